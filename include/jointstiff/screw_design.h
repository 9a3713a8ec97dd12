/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A screw with its loads and limits: inputs and results by name, and a verdict.
 *
 * Its checks are numbered in this order: `axial`, `flank`, `slip`, `shear`, `bearing`,
 * `equivalent_stress`, `buckling` and `self_locking`.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_SCREW_DESIGN_H
#define JOINTSTIFF_SCREW_DESIGN_H

#include <jointstiff/quantity.h>
#include <jointstiff/sizing.h>
#include <jointstiff/study.h>
#include <jointstiff/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief A power screw, or a bolt that is sized by the classical cases of sizing.h. */
typedef struct jst_screw jst_screw;

/** @brief What the axial load does to the screw, for the input `load.direction`. */
typedef enum jst_screw_direction {
    JST_SCREW_TENSION = 0,    /**< It pulls, so the screw cannot buckle. */
    JST_SCREW_COMPRESSION = 1 /**< It pushes. */
} jst_screw_direction;

/**
 * @brief How the ends of a spindle are held, for the input `spindle.ends`.
 *
 * Each number is the effective length for buckling over the free length, after Euler.
 */
typedef enum jst_spindle_ends {
    JST_SPINDLE_FIXED_FREE = 0,    /**< As in a jack: 2. */
    JST_SPINDLE_PINNED_PINNED = 1, /**< Both can tilt, but not shift: 1. */
    JST_SPINDLE_FIXED_PINNED = 2,  /**< One can tilt: 0.7. */
    JST_SPINDLE_FIXED_FIXED = 3    /**< Neither can tilt or shift: 0.5. */
} jst_spindle_ends;

/**
 * @brief Create a screw with nothing set.
 * @return The screw, for jst_screw_free(); null if memory ran out.
 */
jst_screw *jst_screw_new(void);

/**
 * @brief Copy a screw.
 * @param screw The screw.
 * @return An independent copy, for jst_screw_free(); null for null or if memory ran out.
 */
jst_screw *jst_screw_copy(const jst_screw *screw);

/**
 * @brief Free a screw.
 * @param screw The screw, or null.
 */
void jst_screw_free(jst_screw *screw);

/**
 * @brief List the inputs that can be reached by name.
 * @param index Counts from 0.
 * @return The input, or null past the last.
 */
const jst_quantity *jst_screw_input(size_t index);

/**
 * @brief Set a number or an enumerator by name.
 * @param screw The screw.
 * @param name The input, such as "load.force".
 * @param value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or enumerator.
 */
jst_status jst_screw_set(jst_screw *screw, const char *name, double value);

/**
 * @brief Read the value in force, explicit or default.
 * @param screw The screw.
 * @param name The input.
 * @param[out] value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING if it has no value.
 */
jst_status jst_screw_get(const jst_screw *screw, const char *name, double *value);

/**
 * @brief Forget an explicit value, so that the default applies again.
 * @param screw The screw.
 * @param name The input.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_screw_unset(jst_screw *screw, const char *name);

/**
 * @brief Set a text input, or a choice by its name.
 * @param screw The screw.
 * @param name The input, such as "thread".
 * @param text Its value, such as "Tr24x5".
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or text; JST_ERR_LIMIT.
 */
jst_status jst_screw_set_text(jst_screw *screw, const char *name, const char *text);

/**
 * @brief Read a text input, or the name of a choice.
 * @param screw The screw.
 * @param name The input.
 * @param[out] buffer Receives the text.
 * @param buffer_size Its size in bytes; 129 are always enough.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING; JST_ERR_LIMIT if it does not
 * fit.
 */
jst_status jst_screw_get_text(const jst_screw *screw, const char *name, char *buffer,
                              size_t buffer_size);

/**
 * @brief Tell an explicit value from a default.
 * @param screw The screw.
 * @param name The input.
 * @param[out] origin Where its value comes from.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_screw_origin(const jst_screw *screw, const char *name, jst_origin *origin);

/**
 * @brief Make every check that the screw's inputs ask for, and give the verdict.
 * @param screw The screw.
 * @param[out] verdict The result. Its notes are bits of jst_screw_note.
 * @param verdict_size `sizeof *verdict`.
 * @return JST_OK, also for a screw that fails; JST_ERR_ARGUMENT; JST_ERR_MISSING without a thread;
 * JST_ERR_GEOMETRY if inputs contradict each other.
 */
jst_status jst_screw_verdict(const jst_screw *screw, jst_verdict *verdict, size_t verdict_size);

/**
 * @brief Give the verdict on a screw together with each way in which it can fail.
 * @param screw The screw.
 * @param[out] assessment The result, for jst_assessment_free().
 * @return As jst_screw_verdict(); JST_ERR_MEMORY.
 */
jst_status jst_screw_assess(const jst_screw *screw, jst_assessment **assessment);

/**
 * @brief Find the size or the load that was left open, and set it.
 *
 * If `thread` is not set, it becomes the smallest size of `series` that passes. If the flanks are
 * checked without `nut.height`, that becomes the least that passes. Thread and nut may both be
 * left open. Otherwise a missing `load.force` or `load.transverse` becomes the greatest that
 * passes. A screw that lacks none of them stays as it is.
 * @param screw The screw.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING if more than that is missing; JST_ERR_GEOMETRY
 * if inputs contradict each other; JST_ERR_NO_SOLUTION, with the reason, if nothing passes.
 */
jst_status jst_screw_solve(jst_screw *screw);

/** @brief The efficiency of a thread at one lead angle. */
typedef struct jst_screw_efficiency {
    double lead_angle; /**< Lead angle. @unit{rad} */
    double tightening; /**< Efficiency as the screw raises the load; 0 where it jams. */
    double loosening;  /**< Efficiency as the load drives the screw; 0 where it is self-locking. */
} jst_screw_efficiency;

/**
 * @brief Sample the efficiency over the lead angle, at the screw's friction angle, for plotting.
 * @param screw The screw.
 * @param count Number of points, from 2 to a million, evenly spaced between 0 and 90 degrees.
 * @param[out] points The points. @length{count}
 * @param stride `sizeof *points`.
 * @return As jst_screw_verdict(); JST_ERR_MISSING without `friction.thread`.
 */
jst_status jst_screw_efficiency_curve(const jst_screw *screw, size_t count,
                                      jst_screw_efficiency *points, size_t stride);

/**
 * @brief Find the share of the load on each turn of the screw's nut.
 *
 * The model is that of jst_screw_nut_load(), here also for trapezoidal and Acme threads.
 * @param screw The screw.
 * @param count The number of shares to write; the result `nut.turns` tells how many there are.
 * @param[out] shares Fractions of the load, from the bearing face on. A turn beyond the nut has 0.
 * @length{count}
 * @return As jst_screw_verdict(); JST_ERR_MISSING if the nut is not described; JST_ERR_MODEL for
 * another family of threads.
 */
jst_status jst_screw_nut_shares(const jst_screw *screw, size_t count, double *shares);

/**
 * @brief List the results of a screw.
 * @param index Counts from 0.
 * @return The result's description, or null past the last.
 */
const jst_quantity *jst_screw_result(size_t index);

/**
 * @brief Compute named results of a screw.
 * @param screw The screw.
 * @param count The number of results, from 1 to 1024.
 * @param names Their names, as listed by jst_screw_result().
 * @param[out] values One for each name, in that result's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT; JST_ERR_UNKNOWN, with the nearest name; or the
 * status of the first calculation that fails.
 */
jst_status jst_screw_evaluate(const jst_screw *screw, size_t count, const char *const *names,
                              double *values);

/**
 * @brief Compute results of a screw for many rows of inputs.
 *
 * The rules are those of jst_joint_sweep().
 * @param base The screw that gives all other inputs. It need not be complete without the swept
 * ones.
 * @param rows The length of every array.
 * @param n_inputs The number of swept inputs, from 0 to 8192.
 * @param input_names Their names, as for jst_screw_set().
 * @param inputs An array for each input, in its unit.
 * @param n_outputs The number of results, from 1 to 1024.
 * @param output_names Their names, as listed by jst_screw_result().
 * @param[out] outputs An array for each result, in its unit.
 * @param[out] statuses The jst_status of each row; may be null.
 * @param threads The most threads to use: 1 stays on the calling thread, and 0 uses every core.
 * @return As jst_joint_sweep().
 */
jst_status jst_screw_sweep(const jst_screw *base, size_t rows, size_t n_inputs,
                           const char *const *input_names, const double *const *inputs,
                           size_t n_outputs, const char *const *output_names,
                           double *const *outputs, int32_t *statuses, unsigned threads);

/**
 * @brief Start a study of a screw.
 * @param screw The screw, which is copied.
 * @return The study, for jst_study_free(); null for a null screw or if memory ran out.
 */
jst_study *jst_study_of_screw(const jst_screw *screw);

#ifdef __cplusplus
}
#endif

#endif
