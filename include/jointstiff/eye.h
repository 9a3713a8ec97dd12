/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Open and closed eye bolts under a pull in any direction.
 *
 * A ring of round wire sits on a straight shank, which is clamped at its far end. Angles and
 * positions on the ring count from the bolt axis, 0 at the top, and reach the shank at -pi and pi.
 * An open eye is attached at -pi and has its free end at pi. The pull acts radially, at the point
 * that lies in its direction. With `load.tilt` it has a part across the ring's plane. A collar may
 * hold the ring rigidly over `ring.held_angle` to either side of the shank.
 *
 * Fibres count from the centroid: outward on the ring, toward the positive angles on the shank. The
 * inner fibre is the most negative one, and a positive moment puts it in tension. Points count
 * across the ring's plane toward the side that a positive tilt pulls to.
 *
 * Calculations fail with JST_ERR_MISSING if an input that they need is not set, and with
 * JST_ERR_GEOMETRY if the thread of the mounting does not fit the eye, or a lift contradicts
 * itself. Only the elastic theory allocates, and so can fail with JST_ERR_MEMORY. It fails with
 * JST_ERR_MODEL if the ring's inner diameter is below a fifth of the wire's diameter.
 *
 * A computed safety factor is an elastic estimate, never a working load limit.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_EYE_H
#define JOINTSTIFF_EYE_H

#include <jointstiff/joint.h>
#include <jointstiff/quantity.h>
#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief An eye bolt and its load. */
typedef struct jst_eye jst_eye;

/** @brief The kinds of eye. */
typedef enum jst_eye_kind {
    JST_EYE_OPEN = 0,  /**< Bent from wire, with a gap beside the shank. */
    JST_EYE_CLOSED = 1 /**< Forged or welded shut. */
} jst_eye_kind;

/** @brief The theories of bending for the ring. */
typedef enum jst_beam_theory {
    JST_BEAM_STRAIGHT = 0, /**< Stress linear over the depth, after Navier; too low on a ring. */
    JST_BEAM_CURVED = 1,   /**< Hyperbolic, after Winkler and Bach; the default. */
    /** Exact away from loads and supports: the theory of elasticity. @since 1.1.0 */
    JST_BEAM_ELASTIC = 2
} jst_beam_theory;

/** @brief The equivalent stresses that safety can be judged by. */
typedef enum jst_eye_criterion {
    JST_EYE_VON_MISES = 0, /**< sqrt(sigma^2 + 3 tau^2); the default. */
    JST_EYE_TRESCA = 1     /**< sqrt(sigma^2 + 4 tau^2). */
} jst_eye_criterion;

/** @brief The parts of an eye bolt. */
typedef enum jst_eye_part {
    JST_EYE_RING = 0,  /**< Positions are angles from -pi to pi, rad. */
    JST_EYE_SHANK = 1, /**< Positions are distances below the ring's centreline, mm. */
    JST_EYE_THREAD = 2 /**< The threaded section of a mounted eye; it has no positions. */
} jst_eye_part;

/** @brief The bits of an eye's notes. */
typedef enum jst_eye_note {
    JST_EYE_NOTE_STRAIGHT_THEORY = 0x1,   /**< Straight theory below 5 wire diameters of radius. */
    JST_EYE_NOTE_THICK_RING = 0x2,        /**< Curved theory below 2 wire diameters of radius. */
    JST_EYE_NOTE_UNUSUAL_MODULI = 0x4,    /**< No isotropic material has these two moduli. */
    JST_EYE_NOTE_UNDER_LOAD = 0x8,        /**< The ring's critical place is the load point. */
    JST_EYE_NOTE_YIELDS = 0x10,           /**< The stress is above the yield strength. */
    JST_EYE_NOTE_NOT_A_RATING = 0x20,     /**< A standard eye: its rated load governs lifting. */
    JST_EYE_NOTE_THREAD_UNCHECKED = 0x40, /**< A standard eye that is not mounted. */
    JST_EYE_NOTE_JOINT_OPEN = 0x80,       /**< The axial part of the pull opens the joint. */
    JST_EYE_NOTE_SIDE_PULL = 0x100,       /**< The thread is taken to carry all the bending. */
    /** The ring's critical place is where it is held. @since 1.1.0 */
    JST_EYE_NOTE_AT_COLLAR = 0x200,
    /** An unaltered standard eye is judged by its rating. @since 1.1.0 */
    JST_EYE_NOTE_RATING_GOVERNS = 0x400,
    /** An input has no bearing on the verdict. @since 1.1.0 */
    JST_EYE_NOTE_UNUSED_INPUT = 0x800,
    /** Not all legs of the lift are taken to bear. @since 1.1.0 */
    JST_EYE_NOTE_IDLE_LEGS = 0x1000,
    /** The ring passes only because beam theory is low. @since 1.1.0 */
    JST_EYE_NOTE_BEAM_THEORY_LOW = 0x2000,
    /** No material has this strength with this modulus. @since 1.1.0 */
    JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH = 0x4000,
    /** The strength given exceeds the named material's. @since 1.1.0 */
    JST_EYE_NOTE_ABOVE_MATERIAL = 0x8000,
    /** The named material breaks without yielding. @since 1.1.0 */
    JST_EYE_NOTE_BRITTLE = 0x10000,
    /** The shank ends within the ring's wire. @since 1.1.0 */
    JST_EYE_NOTE_SHORT_SHANK = 0x20000,
    /** The shank is too thin to hold so much of the ring. @since 1.1.0 */
    JST_EYE_NOTE_NARROW_COLLAR = 0x40000,
    /** The pull acts where the collar holds the ring. @since 1.1.0 */
    JST_EYE_NOTE_PULL_ON_COLLAR = 0x80000,
    /** The load factor is outside 0 to 1. @since 1.1.0 */
    JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR = 0x100000,
    /** A required safety is below 1. @since 1.1.0 */
    JST_EYE_NOTE_LOW_SAFETY = 0x200000,
    /** More than three legs are taken to bear alike. @since 1.1.0 */
    JST_EYE_NOTE_EQUAL_LEGS = 0x400000,
    /** The legs are more than 60 degrees from the vertical. @since 1.1.0 */
    JST_EYE_NOTE_FLAT_LEGS = 0x800000,
    /** The pull is nearer the bolt axis than the leg is to the vertical. @since 1.1.0 */
    JST_EYE_NOTE_LEANING_EYE = 0x1000000,
    /** An eye without a rating lifts with a required safety below 2. @since 1.1.0 */
    JST_EYE_NOTE_UNRATED_LIFT = 0x2000000
} jst_eye_note;

/** @brief The forces and stresses in one section. */
typedef struct jst_eye_section {
    /**
     * Position of the cut. It is an angle on the ring, and a length on the shank.
     * @unit{rad or mm} @varies
     */
    double position;
    /**
     * Place of the cut across the bolt axis. It counts from the ring's centre to the centroid,
     * toward pi/2.
     * @unit{mm}
     */
    double lateral;
    /**
     * Place of the cut along the bolt axis. It counts from the ring's centre to the centroid, away
     * from the shank.
     * @unit{mm}
     */
    double axial;
    /** Normal force at the cut. Tension is positive. @unit{N} */
    double normal_force;
    /**
     * Shear force at the cut. It acts on the side nearer the attachment, toward the outer fibre.
     * @unit{N}
     */
    double shear_force;
    /** Moment at the cut. It is positive if it puts the inner fibre in tension. @unit{N mm} */
    double moment;
    /** Stress at the cut's inner fibre. @unit{MPa} */
    double inner_stress;
    /** Stress at the cut's outer fibre. @unit{MPa} */
    double outer_stress;
    /** Shear stress at the cut's centroid. It is the part in the ring's plane. @unit{MPa} */
    double shear_stress;
    /** Notes on validity. @notes{jst_eye_note} */
    uint64_t notes;
    /** Shear force across the ring's plane. @unit{N} @since 1.1.0 */
    double across_force;
    /**
     * Moment across the ring's plane. It is positive with tension on the positive side.
     * @unit{N mm} @since 1.1.0
     */
    double across_moment;
    /**
     * Twisting moment at the cut. It is positive if it shears the inner fibre toward the positive
     * side.
     * @unit{N mm} @since 1.1.0
     */
    double twisting_moment;
} jst_eye_section;

/** @brief The stresses at one fibre of one section. */
typedef struct jst_eye_fibre {
    /** Normal stress, with tension positive. @unit{MPa} */
    double normal_stress;
    /**
     * Shear stress along the section. It has the sign of the shear force in the plane.
     * @unit{MPa}
     */
    double shear_stress;
    /** Von Mises stress. @unit{MPa} */
    double von_mises;
    /** Tresca stress. @unit{MPa} */
    double tresca;
    /** Notes on validity. @notes{jst_eye_note} */
    uint64_t notes;
} jst_eye_fibre;

/** @brief The peak stresses, where they are, and the safety against yield. */
typedef struct jst_eye_analysis {
    /** Safety of the critical part against yield. It is infinite under no load. @may_be_infinite */
    double safety;
    /**
     * Pull that leaves the required safety. It acts at the same angle, and is 0 if the preload
     * alone leaves less.
     * @unit{N}
     */
    double largest_force;
    /** Part with the highest equivalent stress. @choice{jst_eye_part} */
    int64_t critical_part;
    /** Peak von Mises stress. It is taken over all parts. @unit{MPa} */
    double von_mises;
    /** Peak Tresca stress. It is taken over all parts. @unit{MPa} */
    double tresca;
    /** Largest normal stress in the ring. It is a magnitude. @unit{MPa} */
    double ring_stress;
    /** Largest shear stress in the ring. It is a magnitude. @unit{MPa} */
    double ring_shear;
    /**
     * Safety of the ring. It is the yield strength over the peak equivalent stress.
     * @may_be_infinite
     */
    double ring_safety;
    /** Critical section of the ring. @unit{rad} */
    double ring_position;
    /** Critical fibre of the ring. @unit{mm} */
    double ring_fibre;
    /** Largest normal stress in the shank. It is a magnitude. @unit{MPa} */
    double shank_stress;
    /** Largest shear stress in the shank. It is a magnitude. @unit{MPa} */
    double shank_shear;
    /**
     * Safety of the shank. It is the yield strength over the peak equivalent stress.
     * @may_be_infinite
     */
    double shank_safety;
    /** Critical section of the shank. It is always at the clamped end. @unit{mm} */
    double shank_position;
    /** Critical fibre of the shank. @unit{mm} */
    double shank_fibre;
    /** Notes on the analysis. @notes{jst_eye_note} */
    uint64_t notes;
    /** Critical point of the ring, across its plane. @unit{mm} @since 1.1.0 */
    double ring_across;
    /** Critical point of the shank, across the ring's plane. @unit{mm} @since 1.1.0 */
    double shank_across;
} jst_eye_analysis;

/** @brief How a point of the ring moves against the clamped end of the shank. */
typedef struct jst_eye_movement {
    /**
     * Displacement of the load point along the pull. At any other point, it is the displacement
     * outward.
     * @unit{mm}
     */
    double radial;
    /**
     * Displacement of the load point across the pull. It is positive toward larger angles.
     * @unit{mm}
     */
    double tangential;
    /**
     * Displacement of the load point across the bolt axis. It is positive toward pi/2.
     * @unit{mm}
     */
    double lateral;
    /**
     * Displacement of the load point along the bolt axis. It is positive away from the shank.
     * @unit{mm}
     */
    double axial;
    /** Rotation of the load point. It is positive in the sense of growing angles. @unit{rad} */
    double rotation;
    /** The ring's part of the displacement along the pull. It leaves out the shank. @unit{mm} */
    double ring_radial;
    /** Notes on the displacement. @notes{jst_eye_note} */
    uint64_t notes;
    /** Displacement of the load point across the ring's plane. @unit{mm} @since 1.1.0 */
    double across;
} jst_eye_movement;

/** @brief The joint and the threaded section of a mounted eye. */
typedef struct jst_eye_mounting {
    /** Axial part of the pull. @unit{N} */
    double axial_force;
    /** Force in the thread. @unit{N} */
    double bolt_force;
    /** Force left in the joint. @unit{N} */
    double clamp_force;
    /** Axial force that opens the joint. It is infinite if none does. @unit{N} @may_be_infinite */
    double opening_force;
    /** Tensile stress in the thread. It is the bolt force over the stress area. @unit{MPa} */
    double tensile_stress;
    /**
     * Bending stress in the thread. It comes from the moment at the clamped end of the shank.
     * @unit{MPa}
     */
    double bending_stress;
    /**
     * Shear stress in the thread. It comes from the transverse part of the pull, at the centroid.
     * @unit{MPa}
     */
    double shear_stress;
    /**
     * Safety of the thread. It is the yield strength over the equivalent stress on its surface.
     * @may_be_infinite
     */
    double thread_safety;
    /** Notes on the mounting. @notes{jst_eye_note} */
    uint64_t notes;
    /**
     * Shear stress on the thread's surface. It comes from the torque and the force of a tilted
     * pull.
     * @unit{MPa} @since 1.1.0
     */
    double torsional_stress;
} jst_eye_mounting;

/** @brief The dimensions of a DIN 580 eye bolt. */
typedef struct jst_eye_size {
    /** Major diameter of the thread. @unit{mm} */
    double thread_diameter;
    /** Inner diameter of the ring. @unit{mm} @symbol{d4} */
    double inner_diameter;
    /** Outer diameter of the ring. @unit{mm} @symbol{d3} */
    double outer_diameter;
    /** Diameter of the ring's section at the top. @unit{mm} @symbol{k} */
    double wire_diameter;
    /** Height from the seat to the top of the ring. @unit{mm} @symbol{h} */
    double height;
    /** Diameter of the collar. @unit{mm} @symbol{d2} */
    double collar_diameter;
    /** Height of the collar. @unit{mm} @symbol{e} */
    double collar_height;
    /**
     * Arc of the ring within the collar, to either side. It is a value for `ring.held_angle`.
     * @unit{rad} @since 1.1.0
     */
    double held_angle;
} jst_eye_size;

/**
 * @brief Create an eye with nothing set.
 * @return The eye, for jst_eye_free(); null if memory ran out.
 */
jst_eye *jst_eye_new(void);

/**
 * @brief Copy an eye.
 * @param eye The original.
 * @return The copy, for jst_eye_free(); null for a null eye or if memory ran out.
 */
jst_eye *jst_eye_copy(const jst_eye *eye);

/**
 * @brief Free an eye.
 * @param eye The eye, or null.
 */
void jst_eye_free(jst_eye *eye);

/**
 * @brief Set the ring.
 * @param eye The eye.
 * @param kind Open or closed.
 * @param inner_diameter Diameter of the opening, mm.
 * @param wire_diameter Diameter of the ring's section, mm.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown kind.
 */
jst_status jst_eye_set_ring(jst_eye *eye, jst_eye_kind kind, double inner_diameter,
                            double wire_diameter);

/**
 * @brief Set the shank.
 * @param eye The eye.
 * @param length From the lowest point of the ring's centreline to the clamped end, mm.
 * @param diameter Diameter, mm.
 * @return JST_OK or JST_ERR_ARGUMENT.
 */
jst_status jst_eye_set_shank(jst_eye *eye, double length, double diameter);

/**
 * @brief Set the material.
 * @param eye The eye.
 * @param modulus Young's modulus, MPa.
 * @param shear_modulus Shear modulus, MPa.
 * @param yield_strength Yield strength, MPa.
 * @return JST_OK or JST_ERR_ARGUMENT.
 */
jst_status jst_eye_set_material(jst_eye *eye, double modulus, double shear_modulus,
                                double yield_strength);

/**
 * @brief Set the pull.
 * @param eye The eye.
 * @param force Its size, N.
 * @param angle From the bolt axis, -pi to pi, positive toward an open eye's free end, rad.
 * @return JST_OK or JST_ERR_ARGUMENT.
 */
jst_status jst_eye_set_load(jst_eye *eye, double force, double angle);

/**
 * @brief Choose the theory for all calculations but jst_eye_peak_stress().
 * @param eye The eye.
 * @param theory The theory; curved unless set.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown theory.
 */
jst_status jst_eye_set_theory(jst_eye *eye, jst_beam_theory theory);

/**
 * @brief Choose how safety is judged.
 * @param eye The eye.
 * @param criterion The equivalent stress; von Mises unless set.
 * @param required_safety The factor that the analysis finds the largest pull for; 1 unless set.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown criterion.
 */
jst_status jst_eye_set_safety(jst_eye *eye, jst_eye_criterion criterion, double required_safety);

/**
 * @brief Take the defaults of ring and shank from DIN 580.
 *
 * The ring is closed and has its top section all round; the shank is the collar, down to the seat.
 * @param eye The eye.
 * @param designation Such as "M12" or "DIN 580 M12".
 * @return As jst_eye_size_lookup().
 */
jst_status jst_eye_use_size(jst_eye *eye, const char *designation);

/**
 * @brief Mount the eye on a joint, as its bolt.
 *
 * The joint's thread and load factor are copied into the inputs `mount.thread` and
 * `mount.load_factor`, so later changes to the joint do not reach the eye. Unset these two and
 * `mount.preload` to take the eye off again. The shank's diameter defaults to the thread's.
 * @param eye The eye.
 * @param joint The joint, complete enough for jst_joint_load_factor().
 * @param preload Its preload, or 0, N.
 * @return JST_OK; JST_ERR_ARGUMENT; otherwise as jst_joint_load_factor().
 */
jst_status jst_eye_mount(jst_eye *eye, const jst_joint *joint, double preload);

/**
 * @brief Find the largest magnitudes of normal stress.
 * @param eye The eye, with ring, shank and load; a closed one also needs its moduli.
 * @param theory The theory for the ring.
 * @param[out] ring In the ring, MPa.
 * @param[out] shank In the shank, MPa.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING; JST_ERR_UNKNOWN for an unknown theory.
 */
jst_status jst_eye_peak_stress(const jst_eye *eye, jst_beam_theory theory, double *ring,
                               double *shank);

/**
 * @brief Find the critical place over all sections and fibres, and the safety against yield.
 *
 * The threaded section of a mounted eye is included.
 * @param eye The eye, with ring, shank, material and load.
 * @param[out] analysis The results.
 * @param analysis_size `sizeof *analysis`.
 * @return JST_OK, JST_ERR_ARGUMENT, JST_ERR_MISSING or JST_ERR_GEOMETRY.
 */
jst_status jst_eye_analyse(const jst_eye *eye, jst_eye_analysis *analysis, size_t analysis_size);

/**
 * @brief Find the largest pull, at the eye's angle, that leaves a safety against yield.
 * @param eye The eye, with ring, shank and material; it needs no force.
 * @param safety The wanted factor.
 * @param[out] force The pull, N.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING; JST_ERR_GEOMETRY; JST_ERR_NO_SOLUTION if the
 * preload of a mounted eye alone leaves less.
 */
jst_status jst_eye_largest_force(const jst_eye *eye, double safety, double *force);

/**
 * @brief Compute the forces and stresses in one section.
 *
 * The shear force jumps at the load point, where it is that on the side toward -pi. Where a
 * collar holds the ring, all forces and stresses are 0.
 * @param eye The eye.
 * @param part The ring or the shank.
 * @param position On the ring, rad; on the shank, mm.
 * @param[out] section The results.
 * @param section_size `sizeof *section`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING; JST_ERR_UNKNOWN for an unknown part.
 */
jst_status jst_eye_section_at(const jst_eye *eye, jst_eye_part part, double position,
                              jst_eye_section *section, size_t section_size);

/**
 * @brief Compute evenly spaced sections for a plot, from one end of a part to the other.
 * @param eye The eye.
 * @param part The ring or the shank.
 * @param count How many, from 2 to 1e7.
 * @param[out] sections An array of that many. @length{count}
 * @param stride `sizeof *sections`.
 * @return As jst_eye_section_at(), or JST_ERR_LIMIT for too many.
 */
jst_status jst_eye_sample(const jst_eye *eye, jst_eye_part part, size_t count,
                          jst_eye_section *sections, size_t stride);

/**
 * @brief Compute the stresses at any fibre of a section, in the ring's plane.
 * @param eye The eye.
 * @param part The ring or the shank.
 * @param position On the ring, rad; on the shank, mm.
 * @param fibre From the centroid, at most half the diameter either way, mm.
 * @param[out] stresses The results.
 * @param stresses_size `sizeof *stresses`.
 * @return As jst_eye_section_at().
 */
jst_status jst_eye_fibre_at(const jst_eye *eye, jst_eye_part part, double position, double fibre,
                            jst_eye_fibre *stresses, size_t stresses_size);

/**
 * @brief Compute the stresses at any point of a section.
 * @param eye The eye.
 * @param part The ring or the shank.
 * @param position On the ring, rad; on the shank, mm.
 * @param fibre From the centroid, in the ring's plane, mm.
 * @param across From the centroid, across that plane; the point must lie in the section, mm.
 * @typical{0}
 * @param[out] stresses The results.
 * @param stresses_size `sizeof *stresses`.
 * @return As jst_eye_section_at().
 * @since 1.1.0
 */
jst_status jst_eye_stress_at(const jst_eye *eye, jst_eye_part part, double position, double fibre,
                             double across, jst_eye_fibre *stresses, size_t stresses_size);

/**
 * @brief Find a closed ring's redundants by least work, after Castigliano.
 *
 * They are the forces and moments at pi less `ring.held_angle`, where the ring meets its support.
 * @param eye The eye.
 * @param[out] section That section.
 * @param section_size `sizeof *section`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING; JST_ERR_MODEL for an open eye.
 */
jst_status jst_eye_redundants(const jst_eye *eye, jst_eye_section *section, size_t section_size);

/**
 * @brief Compute the displacement and rotation of the load point, after Castigliano.
 * @param eye The eye, with ring, shank, moduli and load.
 * @param[out] movement The results.
 * @param movement_size `sizeof *movement`.
 * @return JST_OK, JST_ERR_ARGUMENT or JST_ERR_MISSING.
 */
jst_status jst_eye_displacement(const jst_eye *eye, jst_eye_movement *movement,
                                size_t movement_size);

/**
 * @brief Compute the displacement and rotation of any point of the ring.
 * @param eye The eye, with ring, shank, moduli and load.
 * @param position From -pi to pi, rad.
 * @param[out] movement The results.
 * @param movement_size `sizeof *movement`.
 * @return JST_OK, JST_ERR_ARGUMENT or JST_ERR_MISSING.
 */
jst_status jst_eye_displacement_at(const jst_eye *eye, double position, jst_eye_movement *movement,
                                   size_t movement_size);

/**
 * @brief Check the joint and the threaded section of a mounted eye.
 * @param eye The eye, with ring, shank, material, load and mounting.
 * @param[out] mounting The results.
 * @param mounting_size `sizeof *mounting`.
 * @return JST_OK, JST_ERR_ARGUMENT, JST_ERR_MISSING or JST_ERR_GEOMETRY.
 */
jst_status jst_eye_check_mounting(const jst_eye *eye, jst_eye_mounting *mounting,
                                  size_t mounting_size);

/**
 * @brief List the sizes of DIN 580.
 * @param index Counting from 0.
 * @return A constant string such as "M12", or null past the last.
 */
const char *jst_eye_size_name(size_t index);

/**
 * @brief Look up the dimensions of a DIN 580 eye bolt.
 * @param designation Such as "M12" or "DIN 580 M12".
 * @param[out] size Its dimensions.
 * @param size_size `sizeof *size`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for no such size; JST_ERR_LIMIT past 128 bytes.
 */
jst_status jst_eye_size_lookup(const char *designation, jst_eye_size *size, size_t size_size);

/**
 * @brief Look up the working load limit of one DIN 580 eye bolt. Nothing is computed.
 *
 * It holds for C15E or stainless steel, from -20 to 200 degrees Celsius, screwed fully home on a
 * flat seat and pulled in the plane of the ring. The marking on the part takes precedence.
 * @param designation Such as "M12" or "DIN 580 M12".
 * @param angle From the bolt axis; the rating is that of the next of 0, pi/4 and pi/2, rad.
 * @param[out] force The limit, N.
 * @return As jst_eye_size_lookup(); JST_ERR_MISSING for a size whose rating the library does not
 * hold; JST_ERR_MODEL beyond pi/2.
 */
jst_status jst_eye_rated_load(const char *designation, double angle, double *force);

/**
 * @brief List the inputs of an eye.
 * @param index Counting from 0.
 * @return The input, or null past the last.
 */
const jst_quantity *jst_eye_input(size_t index);

/**
 * @brief Set a number or a choice by name.
 * @param eye The eye.
 * @param name Such as "ring.wire_diameter".
 * @param value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or enumerator.
 */
jst_status jst_eye_set(jst_eye *eye, const char *name, double value);

/**
 * @brief Read a number or a choice by name, be it explicit or a default.
 * @param eye The eye.
 * @param name The input's name.
 * @param[out] value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING if it has no value.
 */
jst_status jst_eye_get(const jst_eye *eye, const char *name, double *value);

/**
 * @brief Forget an input, so that its default applies again.
 * @param eye The eye.
 * @param name The input's name.
 * @return JST_OK, JST_ERR_ARGUMENT or JST_ERR_UNKNOWN.
 */
jst_status jst_eye_unset(jst_eye *eye, const char *name);

/**
 * @brief Set a text or a choice by name.
 * @param eye The eye.
 * @param name Such as "size" or "theory".
 * @param text Such as "M12" or "straight".
 * @return JST_OK, JST_ERR_ARGUMENT, JST_ERR_UNKNOWN or JST_ERR_LIMIT.
 */
jst_status jst_eye_set_text(jst_eye *eye, const char *name, const char *text);

/**
 * @brief Read a text or a choice by name.
 * @param eye The eye.
 * @param name The input's name.
 * @param[out] buffer Receives the text; 129 bytes are always enough.
 * @param buffer_size Its size in bytes.
 * @return As jst_eye_get(), or JST_ERR_LIMIT if the buffer is too small.
 */
jst_status jst_eye_get_text(const jst_eye *eye, const char *name, char *buffer, size_t buffer_size);

/**
 * @brief Tell where an input's value comes from.
 * @param eye The eye.
 * @param name The input's name.
 * @param[out] origin Unset, default or explicit.
 * @return JST_OK, JST_ERR_ARGUMENT or JST_ERR_UNKNOWN.
 */
jst_status jst_eye_origin(const jst_eye *eye, const char *name, jst_origin *origin);

/**
 * @brief Name a note.
 * @param note One bit of jst_eye_note. @notes{jst_eye_note}
 * @return A constant string, or null for an unknown bit.
 */
const char *jst_eye_note_name(uint64_t note);

/**
 * @brief Explain a note in a sentence.
 * @param note One bit of jst_eye_note. @notes{jst_eye_note}
 * @return A constant string, or null for an unknown bit.
 */
const char *jst_eye_note_text(uint64_t note);

#ifdef __cplusplus
}
#endif

#endif
