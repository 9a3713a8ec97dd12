/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Describing a helical spring.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SPRING_H
#define JOINTSTIFF_SPRING_H

#include <jointstiff/quantity.h>
#include <jointstiff/wire.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief A helical spring, its loads and the duty that it is sized for. */
typedef struct jst_spring jst_spring;

/** @brief The kinds of helical spring. */
typedef enum jst_spring_kind {
    JST_SPRING_COMPRESSION = 0, /**< Pressed along its axis. */
    JST_SPRING_EXTENSION = 1,   /**< Pulled by two loops. */
    JST_SPRING_TORSION = 2      /**< Wound tighter by two legs. */
} jst_spring_kind;

/** @brief The methods of checking. Each pairs its own stress with its own limit. */
typedef enum jst_spring_method {
    JST_SPRING_EN13906 = 0, /**< EN 13906, parts 1 to 3. */
    JST_SPRING_SHIGLEY = 1  /**< Shigley's Mechanical Engineering Design, chapter 10. */
} jst_spring_method;

/** @brief The ends of a compression spring, with total coils nt and solid length Lc. */
typedef enum jst_spring_ends {
    JST_SPRING_ENDS_OPEN = 0,          /**< Shigley: nt = n, Lc = (nt + 1) d. */
    JST_SPRING_ENDS_OPEN_GROUND = 1,   /**< Shigley: nt = n + 1, Lc = nt d. */
    JST_SPRING_ENDS_CLOSED = 2,        /**< Shigley: nt = n + 2, Lc = (nt + 1) d. */
    JST_SPRING_ENDS_CLOSED_GROUND = 3, /**< Shigley: nt = n + 2, Lc = nt d. */
    JST_SPRING_ENDS_COLD_GROUND = 4,   /**< EN 13906-1: nt = n + 2, Lc = nt dmax. */
    JST_SPRING_ENDS_COLD_UNGROUND = 5, /**< EN 13906-1: nt = n + 2, Lc = (nt + 1.5) dmax. */
    JST_SPRING_ENDS_HOT_GROUND = 6,    /**< EN 13906-1: nt = n + 1.5, Lc = (nt - 0.3) dmax. */
    JST_SPRING_ENDS_HOT_UNGROUND = 7,  /**< EN 13906-1: nt = n + 1.5, Lc = (nt + 1.1) dmax. */
    JST_SPRING_ENDS_CLASSICAL = 8,     /**< Closed and ground: nt = n + 1.5, Lc = nt d. */
    JST_SPRING_ENDS_NONE = 9           /**< The active coils alone: nt = n, Lc = n d. */
} jst_spring_ends;

/** @brief The factors on the shear stress 8 F D / (pi d^3), for the index w = D/d. */
typedef enum jst_spring_correction {
    JST_SPRING_UNCORRECTED = 0,   /**< A factor of 1. @spelled{none} */
    JST_SPRING_DIRECT_SHEAR = 1,  /**< 1 + 0.5/w. */
    JST_SPRING_WAHL = 2,          /**< (4w - 1)/(4w - 4) + 0.615/w; elasticity for a rectangle. */
    JST_SPRING_BERGSTRAESSER = 3, /**< (w + 0.5)/(w - 0.75); elasticity for a rectangle. */
    /** Solved on the section by elasticity; it corrects the rate too. @since 1.1.0 */
    JST_SPRING_ELASTIC = 4
} jst_spring_correction;

/** @brief How the ends of a compression spring are held, with the seating coefficient. */
typedef enum jst_spring_seating {
    JST_SPRING_PARALLEL_PLATES = 0, /**< Both clamped and guided: 0.5. */
    JST_SPRING_CLAMPED_PIVOTED = 1, /**< One clamped, one pivoted and guided: 0.707. */
    JST_SPRING_PIVOTED = 2,         /**< Both pivoted, or clamped but free to shift: 1. */
    JST_SPRING_CLAMPED_FREE = 3,    /**< One clamped, one free: 2. */
    JST_SPRING_GUIDED = 4           /**< In a sleeve or on a rod, so that it cannot buckle. */
} jst_spring_seating;

/** @brief The bits of a spring result's notes. */
typedef enum jst_spring_note {
    JST_SPRING_NOTE_INDEX = 0x1,               /**< The index is outside the method's range. */
    JST_SPRING_NOTE_COILS = 0x2,               /**< So is the number of active coils. */
    JST_SPRING_NOTE_MODULUS = 0x4,             /**< The moduli are not those of a metal. */
    JST_SPRING_NOTE_RECTANGULAR = 0x8,         /**< Rules for round wire serve a rectangle. */
    JST_SPRING_NOTE_STEEP = 0x10,              /**< The helix is too steep for the theory. */
    JST_SPRING_NOTE_SOLID = 0x20,              /**< The spring is pressed solid. */
    JST_SPRING_NOTE_BELOW_LEAST_LENGTH = 0x40, /**< It is shorter than it should work. */
    JST_SPRING_NOTE_BUCKLES = 0x80,            /**< It buckles within its travel. */
    JST_SPRING_NOTE_SURGE = 0x100,             /**< It is driven too near its surge. */
    JST_SPRING_NOTE_SURGE_NOT_CHECKED = 0x200, /**< No forcing frequency is set. */
    JST_SPRING_NOTE_OVERSTRESSED = 0x400,      /**< The static limit is exceeded. */
    JST_SPRING_NOTE_PLACE_NOT_CHECKED = 0x800, /**< The weakest place may be another. */
    JST_SPRING_NOTE_CHART = 0x1000,            /**< The limit was read off a chart. */
    JST_SPRING_NOTE_PEAK_STRESS = 0x2000,      /**< The peak is above the duty's allowed stress. */
    JST_SPRING_NOTE_SLACK = 0x4000,            /**< The spring comes loose. */
    JST_SPRING_NOTE_CLOSED = 0x8000,           /**< A force is below the initial tension. */
    JST_SPRING_NOTE_INITIAL_TENSION = 0x10000, /**< The initial tension is hard to wind in. */
    /** A figure is unlike any wire's, or its grade's. @since 1.1.0 */
    JST_SPRING_NOTE_IMPLAUSIBLE_WIRE = 0x20000,
    /** The fatigue data are of another wire. @since 1.1.0 */
    JST_SPRING_NOTE_BORROWED_DATA = 0x40000,
    /** This spring can hardly be peened. @since 1.1.0 */
    JST_SPRING_NOTE_PEENING = 0x80000,
    /** Its proportions are outside both methods. @since 1.1.0 */
    JST_SPRING_NOTE_BEYOND_METHOD = 0x100000,
    /** A load or a limit reaches no check. @since 1.1.0 */
    JST_SPRING_NOTE_UNCHECKED_INPUT = 0x200000,
    /** It buckles if its ends can tilt. @since 1.1.0 */
    JST_SPRING_NOTE_ASSUMED_SEATING = 0x400000,
    /** A required safety is below 1. @since 1.1.0 */
    JST_SPRING_NOTE_LOW_SAFETY = 0x800000,
    /** An input has no bearing on the verdict. @since 1.1.0 */
    JST_SPRING_NOTE_UNUSED_INPUT = 0x1000000,
    /** Its bore or rod is too loose to guide it. @since 1.1.0 */
    JST_SPRING_NOTE_LOOSE_GUIDE = 0x2000000,
    /** Fatigue is checked for a limited life only. @since 1.1.0 */
    JST_SPRING_NOTE_ASSUMED_LIFE = 0x4000000,
    /** It needs a guide, whose size is not given. @since 1.1.0 */
    JST_SPRING_NOTE_ASSUMED_GUIDE = 0x8000000
} jst_spring_note;

/**
 * @brief Name a note.
 * @param note One bit of jst_spring_note. @notes{jst_spring_note}
 * @return A constant string such as "solid", or null for an unknown bit.
 */
const char *jst_spring_note_name(uint64_t note);

/**
 * @brief Explain a note in a sentence.
 * @param note One bit of jst_spring_note. @notes{jst_spring_note}
 * @return A constant string, or null for an unknown bit.
 */
const char *jst_spring_note_text(uint64_t note);

/**
 * @brief Create a compression spring with nothing set.
 * @return The spring, for jst_spring_free(); null if memory ran out.
 */
jst_spring *jst_spring_new(void);

/**
 * @brief Copy a spring.
 * @param spring The spring.
 * @return An independent copy, for jst_spring_free(); null for null or if memory ran out.
 */
jst_spring *jst_spring_copy(const jst_spring *spring);

/**
 * @brief Free a spring.
 * @param spring The spring, or null.
 */
void jst_spring_free(jst_spring *spring);

/**
 * @brief Choose the kind of spring, a compression spring unless set.
 * @param spring The spring.
 * @param kind The kind.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_kind(jst_spring *spring, jst_spring_kind kind);

/**
 * @brief Choose the method of every check, EN 13906 unless set.
 * @param spring The spring.
 * @param method The method.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_method(jst_spring *spring, jst_spring_method method);

/**
 * @brief Make the wire round.
 * @param spring The spring.
 * @param diameter Its diameter d, mm.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_round_wire(jst_spring *spring, double diameter);

/**
 * @brief Make the wire of a compression spring rectangular.
 *
 * Calculations take b/h from 0.25 to 4 and D/b from 3.
 * @param spring The spring.
 * @param width Its radial side b, mm.
 * @param height Its axial side h, mm.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_rectangular_wire(jst_spring *spring, double width, double height);

/**
 * @brief Take moduli, density, strength and family from the catalogue, unless they are set.
 * @param spring The spring.
 * @param grade A grade of jst_wire_name(), such as "DH" or "A228".
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown grade.
 */
jst_status jst_spring_use_wire(jst_spring *spring, const char *grade);

/**
 * @brief Set the wire's elastic constants.
 * @param spring The spring.
 * @param modulus Young's modulus E, MPa.
 * @param shear_modulus Shear modulus G, MPa.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY unless G is below E.
 */
jst_status jst_spring_set_moduli(jst_spring *spring, double modulus, double shear_modulus);

/**
 * @brief Set the strength of a wire that is not in the catalogue.
 * @param spring The spring.
 * @param family Its family.
 * @param tensile_strength Its least tensile strength Rm, MPa.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_strength(jst_spring *spring, jst_wire_family family,
                                   double tensile_strength);

/**
 * @brief Set the coils.
 *
 * `coils.outer_diameter` and `coils.total` can be set by name instead.
 * @param spring The spring.
 * @param mean_diameter Mean coil diameter D, mm.
 * @param active_coils Number n of active coils. It includes what hooks and legs add, so those do
 * not change the rate.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_coils(jst_spring *spring, double mean_diameter, double active_coils);

/**
 * @brief Choose the ends of a compression spring.
 *
 * Unless set they are closed and ground as the method counts them, or JST_SPRING_ENDS_CLASSICAL for
 * a spring that has a duty and no coils yet.
 * @param spring The spring.
 * @param ends The ends.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_ends(jst_spring *spring, jst_spring_ends ends);

/**
 * @brief Set the unloaded length.
 *
 * For a compression spring, `coils.pitch` or `coils.usable_travel` can be set by name instead.
 * @param spring The spring.
 * @param free_length L0, inside the loops for an extension spring, mm.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_free_length(jst_spring *spring, double free_length);

/**
 * @brief Say how a compression spring is held, between parallel plates unless set.
 * @param spring The spring.
 * @param seating The seating.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_seating(jst_spring *spring, jst_spring_seating seating);

/**
 * @brief Choose the factor on reported stresses, Bergstraesser's unless set.
 *
 * Checks use the factor of their method instead; Shigley's takes Wahl's if that is chosen here.
 * @param spring The spring.
 * @param correction The factor.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown enumerator.
 */
jst_status jst_spring_set_correction(jst_spring *spring, jst_spring_correction correction);

/**
 * @brief Set the working forces of a compression or extension spring.
 * @param spring The spring.
 * @param lower_force F1, N.
 * @param upper_force F2, N.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY if F2 is below F1.
 */
jst_status jst_spring_set_forces(jst_spring *spring, double lower_force, double upper_force);

/**
 * @brief Set the working moments of a torsion spring, which wind it tighter.
 * @param spring The spring.
 * @param lower_moment M1, N mm.
 * @param upper_moment M2, N mm.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY if M2 is below M1.
 */
jst_status jst_spring_set_moments(jst_spring *spring, double lower_moment, double upper_moment);

/**
 * @brief Set the hooks of an extension spring.
 * @param spring The spring.
 * @param loop_radius Radius r1 of the loop, to the wire's centre, mm; D/2 for a full loop.
 * @param bend_radius Radius r2 of the bend from body to loop, to the wire's centre, mm.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_hooks(jst_spring *spring, double loop_radius, double bend_radius);

/**
 * @brief Set the force that holds the coils of an extension spring together, 0 unless set.
 * @param spring The spring.
 * @param initial_tension Fi, N.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_initial_tension(jst_spring *spring, double initial_tension);

/**
 * @brief Set the flexing legs of a torsion spring, none unless set.
 * @param spring The spring.
 * @param first_length From the body to the load, mm; 0 for a clamped leg.
 * @param second_length The same for the other leg, mm.
 * @return JST_OK; JST_ERR_ARGUMENT.
 */
jst_status jst_spring_set_legs(jst_spring *spring, double first_length, double second_length);

/**
 * @brief List the inputs that can be reached by name.
 * @param index Counts from 0.
 * @return The input, or null past the last.
 */
const jst_quantity *jst_spring_input(size_t index);

/**
 * @brief Set a number or an enumerator by name.
 * @param spring The spring.
 * @param name The input, such as "wire.diameter".
 * @param value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or enumerator.
 */
jst_status jst_spring_set(jst_spring *spring, const char *name, double value);

/**
 * @brief Read the value in force, explicit or default.
 * @param spring The spring.
 * @param name The input.
 * @param[out] value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING if it has no value.
 */
jst_status jst_spring_get(const jst_spring *spring, const char *name, double *value);

/**
 * @brief Forget an explicit value, so that the default applies again.
 * @param spring The spring.
 * @param name The input.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_spring_unset(jst_spring *spring, const char *name);

/**
 * @brief Set the grade, or a choice by its name.
 * @param spring The spring.
 * @param name The input, such as "coils.ends".
 * @param text Its value, such as "closed_ground".
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or text; JST_ERR_LIMIT.
 */
jst_status jst_spring_set_text(jst_spring *spring, const char *name, const char *text);

/**
 * @brief Read the grade, or the name of a choice.
 * @param spring The spring.
 * @param name The input.
 * @param[out] buffer Receives the text.
 * @param buffer_size Its size in bytes.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING; JST_ERR_LIMIT if it does not
 * fit.
 */
jst_status jst_spring_get_text(const jst_spring *spring, const char *name, char *buffer,
                               size_t buffer_size);

/**
 * @brief Tell an explicit value from a default.
 * @param spring The spring.
 * @param name The input.
 * @param[out] origin Where its value comes from.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_spring_origin(const jst_spring *spring, const char *name, jst_origin *origin);

#ifdef __cplusplus
}
#endif

#endif
