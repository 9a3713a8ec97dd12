/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A joint's stiffnesses from a tensile test.
 *
 * A curve is the force on the whole rig over the elongation of its bolts. A preloaded joint shows
 * the stiffness of bolt and members together until it opens, and then that of the bolt alone. The
 * load is taken to enter at the bearing faces.
 *
 * The points may come in any order. If they are in the order of recording and the force falls
 * again, those after the peak are left out. The zero of the elongation does not matter; forces are
 * taken as recorded.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_FIT_H
#define JOINTSTIFF_FIT_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The bits of a fit's notes. */
typedef enum jst_fit_note {
    JST_FIT_NOTE_POOR_FIT = 0x1,         /**< The curve strays from the lines beyond its noise. */
    JST_FIT_NOTE_UNLOADING = 0x2,        /**< The force falls again; only the rise was fitted. */
    JST_FIT_NOTE_NOISY_ELONGATION = 0x4, /**< The elongation was fitted over the force. */
    JST_FIT_NOTE_UNCERTAIN = 0x8,        /**< A stiffness has a standard error above 5 %. */
    JST_FIT_NOTE_MAY_BE_YIELD = 0x10,    /**< The slope falls more than opening usually makes it. */
    JST_FIT_NOTE_SINGLE_RUN = 0x20,      /**< One run shows no scatter. */
    /** The frame's stretch is in the elongation. @since 1.1.0 */
    JST_FIT_NOTE_CROSSHEAD = 0x40,
    /** The clamped parts seem softer than the bolt. @since 1.1.0 */
    JST_FIT_NOTE_SOFT_MEMBERS = 0x80,
    /** No model comes near the measurement. @since 1.1.0 */
    JST_FIT_NOTE_FAR_FROM_MODELS = 0x100,
    /** The frame's curve had to be extended. @since 1.1.0 */
    JST_FIT_NOTE_BEYOND_CALIBRATION = 0x200
} jst_fit_note;

/** @brief What the curve of a preloaded joint shows. Errors are standard errors. */
typedef struct jst_opening_fit {
    /** Stiffness of one bolt. @unit{N/mm} */
    double bolt_stiffness;
    /** Stiffness of the parts that one bolt clamps. @unit{N/mm} */
    double member_stiffness;
    /** Opening force on one bolt. @unit{N} */
    double opening_force;
    /** Preload of one bolt, as these three imply. @unit{N} */
    double preload;
    /** Standard error of the bolt's stiffness. @unit{N/mm} */
    double bolt_stiffness_error;
    /** Standard error of the parts' stiffness. @unit{N/mm} */
    double member_stiffness_error;
    /** Standard error of the opening force. @unit{N} */
    double opening_force_error;
    /** Standard error of the preload. @unit{N} */
    double preload_error;
    /** Elongation at the knee, as recorded. @unit{mm} */
    double opening_elongation;
    /** Slope of the whole rig before the knee. @unit{N/mm} */
    double closed_slope;
    /** Slope of the whole rig after the knee. @unit{N/mm} */
    double open_slope;
    /** Root mean square of the rig's force off the lines. @unit{N} */
    double residual;
    /** Points fitted before the knee. */
    int64_t closed_points;
    /** Points fitted after the knee. */
    int64_t open_points;
    /** Notes on validity. @notes{jst_fit_note} */
    uint64_t notes;
    /** Standard error of the slope before the knee. @unit{N/mm} @since 1.1.0 */
    double closed_slope_error;
    /** Standard error of the slope after the knee. @unit{N/mm} @since 1.1.0 */
    double open_slope_error;
} jst_opening_fit;

/** @brief One line through a curve, for the whole rig. */
typedef struct jst_slope_fit {
    double slope;       /**< Slope of the line. @unit{N/mm} */
    double slope_error; /**< Its standard error. @unit{N/mm} */
    double intercept;   /**< The line's force at no elongation. @unit{N} */
    double residual;    /**< Root mean square of the force off the line. @unit{N} */
    int64_t points;     /**< Points fitted. */
    uint64_t notes;     /**< Notes on validity. @notes{jst_fit_note} */
} jst_slope_fit;

/**
 * @brief Mean stiffnesses for one bolt from repeated runs.
 *
 * A scatter is the standard deviation between runs, an error the standard error of the mean. Those
 * that rest on a single run are NaN, with a note.
 */
typedef struct jst_combined_fit {
    /** Stiffness of the bolt, from the slack runs. @unit{N/mm} */
    double bolt_stiffness;
    /** Stiffness of the parts: the difference of the other two. @unit{N/mm} */
    double member_stiffness;
    /** Stiffness of bolt and parts, from the preloaded runs. @unit{N/mm} */
    double joint_stiffness;
    /** Scatter of the bolt's stiffness. @unit{N/mm} @may_be_nan */
    double bolt_stiffness_scatter;
    /** Scatter of one preloaded run less one slack run. @unit{N/mm} @may_be_nan */
    double member_stiffness_scatter;
    /** Scatter of the joint's stiffness. @unit{N/mm} @may_be_nan */
    double joint_stiffness_scatter;
    /** Standard error of the bolt's stiffness. @unit{N/mm} @may_be_nan */
    double bolt_stiffness_error;
    /** Standard error of the parts' stiffness. @unit{N/mm} @may_be_nan */
    double member_stiffness_error;
    /** Standard error of the joint's stiffness. @unit{N/mm} @may_be_nan */
    double joint_stiffness_error;
    /** Notes on validity. @notes{jst_fit_note} */
    uint64_t notes;
} jst_combined_fit;

/** @brief How near one model comes to a measured stiffness. */
typedef struct jst_model_rank {
    int64_t model;    /**< The model. @choice{jst_bolt_model or jst_member_model} */
    double stiffness; /**< Stiffness by that model. @unit{N/mm} */
    double deviation; /**< That over the measured stiffness, less 1. */
    uint64_t notes;   /**< Notes on validity. @notes{jst_joint_note} */
} jst_model_rank;

/**
 * @brief Fit two joined lines to the curve of a preloaded joint, by least squares after Hudson.
 * @param elongation One for each point, mm. @length{points}
 * @param force One for each point, on the whole rig, N. @length{points}
 * @param points How many, from 6 to 1e8.
 * @param bolts How many equal bolts share the force.
 * @param[out] fit The result.
 * @param fit_size `sizeof *fit`.
 * @return JST_OK; JST_ERR_ARGUMENT, also for too few points or constant data; JST_ERR_LIMIT for too
 * many; JST_ERR_NO_SOLUTION for a curve without a knee; JST_ERR_MEMORY.
 */
jst_status jst_fit_opening(const double *elongation, const double *force, size_t points,
                           unsigned bolts, jst_opening_fit *fit, size_t fit_size);

/**
 * @brief Fit two joined lines to a part of the curve, leaving out a soft toe or yield.
 * @param elongation One for each point, mm. @length{points}
 * @param force One for each point, on the whole rig, N. @length{points}
 * @param points How many, from 6 to 1e8.
 * @param bolts How many equal bolts share the force.
 * @param least_force Where the part begins, on the whole rig; -INFINITY for no limit, N.
 * @param greatest_force Where it ends; INFINITY for no limit, N.
 * @param[out] fit The result.
 * @param fit_size `sizeof *fit`.
 * @return As jst_fit_opening(), or JST_ERR_GEOMETRY unless the limits are in order.
 */
jst_status jst_fit_opening_between(const double *elongation, const double *force, size_t points,
                                   unsigned bolts, double least_force, double greatest_force,
                                   jst_opening_fit *fit, size_t fit_size);

/**
 * @brief Fit one line to a curve without a knee: a slack joint, or one that stays closed.
 * @param elongation One for each point, mm. @length{points}
 * @param force One for each point, on the whole rig, N. @length{points}
 * @param points How many, from 3 to 1e8.
 * @param least_force Where the fitted part begins; -INFINITY for no limit, N.
 * @param greatest_force Where it ends; INFINITY for no limit, N.
 * @param[out] fit The result.
 * @param fit_size `sizeof *fit`.
 * @return As jst_fit_opening_between(), with JST_ERR_NO_SOLUTION if the force does not rise.
 */
jst_status jst_fit_slope(const double *elongation, const double *force, size_t points,
                         double least_force, double greatest_force, jst_slope_fit *fit,
                         size_t fit_size);

/**
 * @brief Combine the slopes of repeated runs into stiffnesses for one bolt.
 * @param preloaded_slopes Of the whole rig while it is closed, N/mm. @length{preloaded_runs}
 * @param preloaded_runs How many, from 1 to 1e6.
 * @param slack_slopes Of the whole rig without preload or after opening, N/mm. @length{slack_runs}
 * @param slack_runs How many, from 1 to 1e6.
 * @param bolts How many equal bolts share the force.
 * @param[out] fit The result.
 * @param fit_size `sizeof *fit`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY unless the preloaded runs are the stiffer.
 */
jst_status jst_fit_combine(const double *preloaded_slopes, size_t preloaded_runs,
                           const double *slack_slopes, size_t slack_runs, unsigned bolts,
                           jst_combined_fit *fit, size_t fit_size);

/**
 * @brief Rank the bolt models by their deviation from a measurement, the nearest first.
 *
 * Models that do not apply to the joint, or lack an input of their own, are left out.
 * @param joint The joint that was tested.
 * @param measured The stiffness of one bolt, N/mm.
 * @param capacity Room in the array, at least 1; only so many of the nearest are written.
 * @param[out] ranks The array.
 * @param stride `sizeof *ranks`.
 * @param[out] count How many were written.
 * @return JST_OK; JST_ERR_ARGUMENT; the first model's failure if none applies.
 */
jst_status jst_fit_rank_bolt_models(const jst_joint *joint, double measured, size_t capacity,
                                    jst_model_rank *ranks, size_t stride, size_t *count);

/**
 * @brief Rank the member models by their deviation from a measurement, the nearest first.
 *
 * Models that do not apply to the joint, or lack an input of their own, are left out.
 * @param joint The joint that was tested.
 * @param measured The stiffness of the parts that one bolt clamps, N/mm.
 * @param capacity Room in the array, at least 1; only so many of the nearest are written.
 * @param[out] ranks The array.
 * @param stride `sizeof *ranks`.
 * @param[out] count How many were written.
 * @return JST_OK; JST_ERR_ARGUMENT; the first model's failure if none applies.
 */
jst_status jst_fit_rank_member_models(const jst_joint *joint, double measured, size_t capacity,
                                      jst_model_rank *ranks, size_t stride, size_t *count);

/**
 * @brief Name a note.
 * @param note One bit of jst_fit_note. @notes{jst_fit_note}
 * @return A constant string, or null for an unknown bit.
 */
const char *jst_fit_note_name(uint64_t note);

/**
 * @brief Explain a note in a sentence.
 * @param note One bit of jst_fit_note. @notes{jst_fit_note}
 * @return A constant string, or null for an unknown bit.
 */
const char *jst_fit_note_text(uint64_t note);

#ifdef __cplusplus
}
#endif

#endif
