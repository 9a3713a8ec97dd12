/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The whole joint with contact: the true bolt force at any preload and load.
 *
 * The bolt with its head, the nut or the tapped part, and every washer and layer are elastic bodies
 * of revolution. They touch without friction, and can part. The inputs `load_entry.*` say where the
 * axial load enters them. A positive load pulls the parts apart, and a negative one presses them.
 * The interference is the length by which tightening draws the bolt into the nut or tapped part.
 *
 * Depths run from the head's bearing face, and radii from the bolt's axis. Interface 0 lies under
 * the head, interface 1 after the first washer or layer, and so on to the nut or the tapped part.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_CONTACT_H
#define JOINTSTIFF_CONTACT_H

#include <jointstiff/elastic.h>
#include <jointstiff/loading.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief A joint that is solved for every preload and load.
 *
 * It does not refer to the joint after it is made, and any number of threads may read it.
 */
typedef struct jst_contact jst_contact;

/** @brief What holds for a whole joint at every preload. */
typedef struct jst_contact_summary {
    /** Compliance of the whole joint. It is the interference over the preload. @unit{mm/N} */
    double total_compliance;
    /**
     * Compliance of the bolt. It includes head, thread, and nut or tapped part.
     * @unit{mm/N}
     */
    double bolt_compliance;
    /** Compliance of the washers and layers. It is from their strain energy. @unit{mm/N} */
    double member_compliance;
    /** Stiffness of the bolt. @unit{N/mm} */
    double bolt_stiffness;
    /** Stiffness of the washers and layers. @unit{N/mm} */
    double member_stiffness;
    /**
     * Bolt's compliance for a connector element. That is a spring or beam that stands for the bolt
     * in a larger finite-element model. The two connector compliances add up to the total.
     * @unit{mm/N}
     */
    double connector_bolt_compliance;
    /**
     * Parts' compliance for a connector element. It is the mean approach of the bearing faces, over
     * the preload. An element that is coupled evenly to those faces sees it. @unit{mm/N}
     */
    double connector_member_compliance;
    /** Compliance that the thread's teeth add. It is part of the bolt's. @unit{mm/N} */
    double thread_compliance;
    /** Load factor of a small load. It is negative if the bolt force falls at first. */
    double load_factor;
    /** Bolt force over preload, at a load of one preload. */
    double force_ratio;
    /** Opening load over preload. It is infinite if the joint never opens. @may_be_infinite */
    double opening_ratio;
    /**
     * Slackening load over preload. It is minus infinity if the bolt never slackens.
     * @may_be_infinite
     */
    double slack_ratio;
    /**
     * Estimated error, as a fraction. It covers the total compliance, and the bolt force over the
     * greater of itself and the preload, for loads of up to two preloads either way.
     */
    double error_estimate;
    /** Degree of the polynomials. */
    int64_t degree;
    /** Number of unknowns. */
    int64_t unknowns;
    /** Interfaces in the joint. That is one more than its layers and washers. */
    int64_t interface_count;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_contact_summary;

/** @brief A whole joint at one preload and load. */
typedef struct jst_contact_share {
    /** Force in the bolt. @unit{N} */
    double bolt_force;
    /** Clamp force between the loaded parts. All other interfaces carry the bolt force. @unit{N} */
    double clamp_force;
    /** Separation of the loaded surfaces. It counts from the state without stress. @unit{mm} */
    double separation;
    /** Secant load factor. It is the rise of the bolt force over the load. */
    double secant_load_factor;
    /** Tangent load factor. It is the slope of the bolt force toward a greater load. */
    double tangent_load_factor;
    /**
     * Equivalent load introduction factor. With it, the straight line of this joint's compliances
     * gives this bolt force.
     */
    double introduction_factor;
    /** Load at which the joint opens. It is infinite if there is none. @unit{N} @may_be_infinite */
    double opening_load;
    /**
     * Load at which the bolt slackens. It is minus infinity if there is none.
     * @unit{N} @may_be_infinite
     */
    double slack_load;
    /** State of the loaded joint. @choice{jst_joint_state} */
    int64_t state;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_contact_share;

/** @brief Where an interface is closed, at one preload and load. */
typedef struct jst_contact_zone {
    /** Depth of the interface. @unit{mm} */
    double depth;
    /** Inner radius of the face that both bodies share. @unit{mm} */
    double inner_radius;
    /** Outer radius of that face. @unit{mm} */
    double outer_radius;
    /** Force that the interface carries. @unit{N} */
    double clamp_force;
    /** Least radius of contact. It is NaN if there is no force. @unit{mm} @may_be_nan */
    double contact_inner_radius;
    /** Greatest radius of contact. It is NaN if there is no force. @unit{mm} @may_be_nan */
    double contact_outer_radius;
    /** Area of contact. There may be several rings of it between those radii. @unit{mm2} */
    double contact_area;
    /** Widest gap. @unit{mm} */
    double widest_gap;
} jst_contact_zone;

/** @brief One of the cylinders of which the bodies are made, before they deform. */
typedef struct jst_contact_ring {
    /** 1 for a washer or a layer; 0 for a piece of the bolt, the nut or the tapped part. @flag */
    int64_t clamped;
    /** Inner radius. @unit{mm} */
    double inner_radius;
    /** Outer radius. @unit{mm} */
    double outer_radius;
    /** Depth of its top. It is negative for the head. @unit{mm} */
    double depth;
    /** Thickness. @unit{mm} */
    double thickness;
    /** Number of rings in the whole joint. */
    int64_t ring_count;
} jst_contact_ring;

/**
 * @brief Solve a whole joint.
 * @param joint The joint.
 * @param tolerance For the estimated error, as a fraction from 1e-5 to 0.1, or 0 for the default.
 * The default is 0.002, or 0.005 if the plates lever strongly on the bolt. @typical{0.002}
 * @param[out] contact The solution, to be freed with jst_contact_free().
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL for an
 * eccentric joint; JST_ERR_NO_SOLUTION, with the reason, if the contact does not settle or the
 * tolerance cannot be met; JST_ERR_MEMORY.
 */
jst_status jst_contact_new(const jst_joint *joint, double tolerance, jst_contact **contact);

/**
 * @brief Free a solution.
 * @param contact The solution, or null.
 */
void jst_contact_free(jst_contact *contact);

/**
 * @brief Give the compliance of the whole joint: the interference that 1 N of preload takes.
 * @param contact The solution.
 * @param[out] total_compliance The compliance, mm/N.
 * @return JST_OK, or JST_ERR_ARGUMENT for a null pointer.
 */
jst_status jst_contact_compliance(const jst_contact *contact, double *total_compliance);

/**
 * @brief Give the force in the bolt. It is read from the solved curve, so it costs little.
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param[out] bolt_force The force, N.
 * @return JST_OK, or JST_ERR_ARGUMENT.
 */
jst_status jst_contact_bolt_force(const jst_contact *contact, double preload, double load,
                                  double *bolt_force);

/**
 * @brief Give the compliances, and all else that holds at every preload.
 * @param contact The solution.
 * @param[out] summary The result.
 * @param summary_size `sizeof *summary`.
 * @return JST_OK, or JST_ERR_ARGUMENT.
 */
jst_status jst_contact_summarise(const jst_contact *contact, jst_contact_summary *summary,
                                 size_t summary_size);

/**
 * @brief Share a load between bolt and parts. It costs as little as jst_contact_bolt_force().
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param[out] share The result.
 * @param share_size `sizeof *share`.
 * @return JST_OK, or JST_ERR_ARGUMENT.
 */
jst_status jst_contact_share_load(const jst_contact *contact, double preload, double load,
                                  jst_contact_share *share, size_t share_size);

/**
 * @brief Find where an interface is closed.
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param index The interface. @index
 * @param[out] zone The result.
 * @param zone_size `sizeof *zone`.
 * @return JST_OK; JST_ERR_ARGUMENT for an index past the last; JST_ERR_NO_SOLUTION if the contact
 * does not settle; JST_ERR_MEMORY.
 */
jst_status jst_contact_interface(const jst_contact *contact, double preload, double load,
                                 size_t index, jst_contact_zone *zone, size_t zone_size);

/**
 * @brief Sample the pressure along an interface.
 *
 * It is infinite at a sharp edge that presses on a wider body, so values right there mean little.
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param index The interface. @index
 * @param count Number of radii.
 * @param radii From the interface's inner to its outer radius, mm. @length{count}
 * @param[out] pressures At each radius, MPa; 0 where there is a gap. @length{count}
 * @return As jst_contact_interface(); JST_ERR_ARGUMENT for a radius off the interface.
 */
jst_status jst_contact_pressure(const jst_contact *contact, double preload, double load,
                                size_t index, size_t count, const double *radii, double *pressures);

/**
 * @brief Sample the gap along an interface.
 *
 * Where several interfaces have lost their force, the parts between them float, and are taken to
 * share the free play equally.
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param index The interface. @index
 * @param count Number of radii.
 * @param radii From the interface's inner to its outer radius, mm. @length{count}
 * @param[out] gaps At each radius, mm; 0 where there is a pressure. @length{count}
 * @return As jst_contact_pressure().
 */
jst_status jst_contact_gap(const jst_contact *contact, double preload, double load, size_t index,
                           size_t count, const double *radii, double *gaps);

/**
 * @brief Give the outline of the bodies, such as to draw them.
 * @param contact The solution.
 * @param index From 0: the bolt's rings from its head to the nut or the tapped part, and then the
 * washers and layers. @index
 * @param[out] ring The result.
 * @param ring_size `sizeof *ring`.
 * @return JST_OK; JST_ERR_ARGUMENT for an index past the last.
 */
jst_status jst_contact_outline(const jst_contact *contact, size_t index, jst_contact_ring *ring,
                               size_t ring_size);

/**
 * @brief Sample displacements and stresses on a grid. Each call takes some milliseconds.
 *
 * A point on an interface belongs to the body further from the head. Axial displacements count from
 * the inner edge of the last interface, on the nut or the tapped part. Tightening draws the bolt
 * into that body, so they jump at the thread.
 * @param contact The solution.
 * @param preload The bolt force without a load, N.
 * @param load The axial load, N.
 * @param radius_count Number of radii.
 * @param radii Distances from the axis, mm. @length{radius_count}
 * @param depth_count Number of depths.
 * @param depths Distances from the head's bearing face, mm. @length{depth_count}
 * @param[out] points For depth i and radius j, element `i * radius_count + j`.
 * @length{radius_count * depth_count}
 * @param stride `sizeof *points`.
 * @return As jst_contact_interface(); JST_ERR_LIMIT if a body's solution is too large to keep.
 */
jst_status jst_contact_field(const jst_contact *contact, double preload, double load,
                             size_t radius_count, const double *radii, size_t depth_count,
                             const double *depths, jst_elastic_point *points, size_t stride);

#ifdef __cplusplus
}
#endif

#endif
