/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Finding the best spring of standard wire for a duty, within limits.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_SPRING_DESIGN_H
#define JOINTSTIFF_SPRING_DESIGN_H

#include <jointstiff/spring.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Which spring is best, for the input `design.goal`. */
typedef enum jst_spring_goal {
    JST_SPRING_LIGHTEST = 0, /**< That with the least mass. */
    JST_SPRING_SHORTEST = 1, /**< That with the least installed length. */
    JST_SPRING_NARROWEST = 2 /**< That with the least outer diameter. */
} jst_spring_goal;

/** @brief What can keep a spring from being better: a limit of the method, or one of the checks. */
typedef enum jst_spring_limit {
    JST_SPRING_LIMIT_INDEX = 0,             /**< The method's range of the index D/d. */
    JST_SPRING_LIMIT_COILS = 1,             /**< The method's least number of coils. */
    JST_SPRING_LIMIT_HELIX_ANGLE = 2,       /**< The 12 degrees of a close-coiled spring. */
    JST_SPRING_LIMIT_INITIAL_TENSION = 3,   /**< The initial tension that coiling can give. */
    JST_SPRING_LIMIT_STATIC = 4,            /**< The static strength. */
    JST_SPRING_LIMIT_FATIGUE = 5,           /**< The fatigue strength. */
    JST_SPRING_LIMIT_BUCKLING = 6,          /**< The travel at which it buckles. */
    JST_SPRING_LIMIT_SOLID_FORCE = 7,       /**< The force that presses it solid. */
    JST_SPRING_LIMIT_SURGE = 8,             /**< The margin over the forcing frequency. */
    JST_SPRING_LIMIT_ALLOWED_STRESS = 9,    /**< The duty's allowed stress. */
    JST_SPRING_LIMIT_BORE = 10,             /**< The bore that it must fit in. */
    JST_SPRING_LIMIT_ROD = 11,              /**< The rod that it must fit over. */
    JST_SPRING_LIMIT_INSTALLED_LENGTH = 12, /**< The room for its length. */
    JST_SPRING_LIMIT_SOLID_LENGTH = 13,     /**< The greatest solid length. */
    JST_SPRING_LIMIT_SURGE_FREQUENCY = 14   /**< The least surge frequency. */
} jst_spring_limit;

/** @brief A spring that has the rate of its duty and passes every check. */
typedef struct jst_spring_candidate {
    /** Grade of wire. It is the index for jst_wire_name(). @index @optional */
    int64_t grade;
    double wire_diameter;    /**< Standard wire diameter d. @unit{mm} */
    double mean_diameter;    /**< Mean coil diameter D. @unit{mm} */
    double outer_diameter;   /**< Outer diameter of the unloaded coils. @unit{mm} */
    double active_coils;     /**< Active coils n. */
    double free_length;      /**< Unloaded length; of the body for a torsion spring. @unit{mm} */
    double installed_length; /**< Length at F1; of the wound body for a torsion spring. @unit{mm} */
    double mass;             /**< Mass of the whole spring. @unit{kg} */
    double surge_frequency;  /**< Lowest natural frequency. @unit{Hz} */
    double utilisation;      /**< Utilisation of its verdict, at most 1. */
    /** Limit that keeps a spring of this wire from being better. @choice{jst_spring_limit} */
    int64_t governing_limit;
    uint64_t notes; /**< Notes of its verdict. @notes{jst_spring_note} */
} jst_spring_candidate;

/**
 * @brief Find the lightest, shortest or narrowest spring for a duty, or one of the runners-up.
 *
 * The duty is both working loads and `duty.stroke`, or `duty.angle` for a torsion spring.
 * `design.goal` says what is best, and `design.grades`, `wire.series` and `duty.coil_step` what may
 * be chosen. All other inputs hold as in jst_spring_verdict(), among them `limits.*`. Any wire
 * size, coils and free length that are set are ignored.
 * @param spring The spring.
 * @param rank 0 for the best spring, and up to 31 for the runners-up. Each grade and size of wire
 * gives only its best spring. @index
 * @param[out] candidate The spring of that rank.
 * @param candidate_size `sizeof *candidate`.
 * @return As jst_spring_rate(); JST_ERR_MISSING also if a check can be made for no wire;
 * JST_ERR_NO_SOLUTION, naming the limits that conflict, if there is no spring of this rank.
 */
jst_status jst_spring_design(const jst_spring *spring, size_t rank, jst_spring_candidate *candidate,
                             size_t candidate_size);

/**
 * @brief Design the spring, and set every input that describes the one found, ready for analysis.
 * @param spring The spring.
 * @param rank As for jst_spring_design(). @index
 * @return As jst_spring_design().
 */
jst_status jst_spring_apply_design(jst_spring *spring, size_t rank);

#ifdef __cplusplus
}
#endif

#endif
