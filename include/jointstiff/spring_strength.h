/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Static and fatigue safety of a spring.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SPRING_STRENGTH_H
#define JOINTSTIFF_SPRING_STRENGTH_H

#include <jointstiff/spring.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Where a spring is checked. */
typedef enum jst_spring_place {
    JST_SPRING_WEAKEST = 0, /**< Whichever of the others has the least safety. */
    JST_SPRING_BODY = 1,    /**< The coils, under the working loads. */
    JST_SPRING_SOLID = 2,   /**< The coils of a compression spring pressed solid; static only. */
    JST_SPRING_LOOP = 3,    /**< The loop of an extension spring, in bending. */
    JST_SPRING_BEND = 4     /**< The bend from body to loop, or in a torsion spring's leg. */
} jst_spring_place;

/** @brief The limit lines of Shigley's fatigue check, for the input `fatigue.criterion`. */
typedef enum jst_spring_criterion {
    JST_SPRING_GERBER = 0,  /**< A parabola to the ultimate strength; the default. */
    JST_SPRING_GOODMAN = 1, /**< A straight line to the ultimate strength. */
    JST_SPRING_SINES = 2    /**< The same amplitude at any mean stress. */
} jst_spring_criterion;

/** @brief A static check. */
typedef struct jst_spring_strength {
    int64_t method;        /**< The method used. @choice{jst_spring_method} */
    int64_t place;         /**< The place checked. @choice{jst_spring_place} */
    double stress_factor;  /**< Factor that the method puts on the stress. */
    double stress;         /**< Stress, with that factor. @unit{MPa} */
    double allowed_stress; /**< Limit that the method sets. @unit{MPa} */
    double safety;         /**< Allowed stress over stress. @may_be_infinite */
    double allowed_load;   /**< Force or moment that reaches the limit. @unit{N or N mm} */
    uint64_t notes;        /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_strength;

/**
 * @brief Check the stress at the upper load, or at the solid length, by the chosen method.
 *
 * EN 13906 limits the uncorrected stress and Shigley the corrected one.
 * @param spring The spring.
 * @param place Where to check it.
 * @param[out] strength The result.
 * @param strength_size `sizeof *strength`.
 * @return As jst_spring_rate(); JST_ERR_UNKNOWN for an unknown place; JST_ERR_MODEL if the spring
 * has no such place, or the method no limit for it.
 */
jst_status jst_spring_check_static(const jst_spring *spring, jst_spring_place place,
                                   jst_spring_strength *strength, size_t strength_size);

/** @brief A fatigue check, and the working point of its diagram. */
typedef struct jst_spring_fatigue {
    /** The method used. @choice{jst_spring_method} */
    int64_t method;
    /** The place checked. @choice{jst_spring_place} */
    int64_t place;
    /** Corrected stress at the lower load. @unit{MPa} */
    double lower_stress;
    /** Corrected stress at the upper load. @unit{MPa} */
    double upper_stress;
    /** Mean of the lower and the upper stress. @unit{MPa} */
    double mean_stress;
    /** Half the difference of upper and lower stress. @unit{MPa} */
    double amplitude;
    /** Upper stress on the limit line. @unit{MPa} */
    double allowed_upper_stress;
    /** Amplitude at the start of the limit line. @unit{MPa} */
    double endurance_amplitude;
    /** Allowed upper stress over upper stress. @may_be_infinite */
    double safety;
    /** Life that the limit holds for. It may be infinite. @may_be_infinite */
    double cycles;
    /** Notes on validity. @notes{jst_spring_note} */
    uint64_t notes;
} jst_spring_fatigue;

/**
 * @brief Check the cycle between the two working loads by the chosen method.
 *
 * EN 13906-1 keeps the lower stress and raises the upper one to its Goodman diagram. Shigley raises
 * both in proportion, to the line of `fatigue.criterion` through Zimmerli's endurance point; a
 * torsion spring has its own point.
 * @param spring The spring.
 * @param place Where to check it.
 * @param[out] fatigue The result.
 * @param fatigue_size `sizeof *fatigue`.
 * @return As jst_spring_rate(); JST_ERR_UNKNOWN for an unknown place; JST_ERR_MODEL if the spring
 * has no such place, or the method no limit for it.
 */
jst_status jst_spring_check_fatigue(const jst_spring *spring, jst_spring_place place,
                                    jst_spring_fatigue *fatigue, size_t fatigue_size);

/** @brief A cycle of stress, in the axes of both kinds of fatigue diagram. */
typedef struct jst_spring_cycle {
    double lower_stress; /**< Lower stress: the abscissa of EN 13906-1. @unit{MPa} */
    double upper_stress; /**< Upper stress: its ordinate. @unit{MPa} */
    double mean_stress;  /**< Mean stress: Shigley's abscissa. @unit{MPa} */
    double amplitude;    /**< Stress amplitude: his ordinate. @unit{MPa} */
} jst_spring_cycle;

/**
 * @brief Sample the limit line of jst_spring_check_fatigue(), for plotting.
 * @param spring The spring.
 * @param place Where it is checked.
 * @param count Number of points, from 3 to a million. One of them lies on the line's knee, if any.
 * @param[out] cycles The points, by rising mean stress. @length{count}
 * @param stride `sizeof *cycles`.
 * @return As jst_spring_check_fatigue().
 */
jst_status jst_spring_fatigue_line(const jst_spring *spring, jst_spring_place place, size_t count,
                                   jst_spring_cycle *cycles, size_t stride);

#ifdef __cplusplus
}
#endif

#endif
