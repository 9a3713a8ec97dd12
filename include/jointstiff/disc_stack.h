/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A stack of disc springs by EN 16984: its curve, its verdict, and choosing one.
 *
 * A stack has `stack.series` sets that face each other, each of `stack.parallel` nested discs. Both
 * are 1 unless set. Deflections and forces are those of the whole stack.
 *
 * OM is the point of the upper face above the centre about which a disc's section turns.
 *
 * The checks are numbered in this order: `travel`, `static`, `fatigue`, `preload`, `snap_through`,
 * `stroke`, `rod`, `bore` and `installed_length`.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_DISC_STACK_H
#define JOINTSTIFF_DISC_STACK_H

#include <jointstiff/disc.h>
#include <jointstiff/quantity.h>
#include <jointstiff/study.h>
#include <jointstiff/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief One disc spring or a stack of equal ones, with its loads and limits. */
typedef struct jst_disc jst_disc;

/** @brief The bits of `notes` in the results for disc springs. */
typedef enum jst_disc_note {
    JST_DISC_NOTE_NEARLY_FLAT = 0x1,        /**< Past three quarters of the travel. */
    JST_DISC_NOTE_PRESSED_FLAT = 0x2,       /**< The load is more than the stack can spring. */
    JST_DISC_NOTE_UNUSUAL_SHAPE = 0x4,      /**< The proportions are outside the method's range. */
    JST_DISC_NOTE_FALLING_FORCE = 0x8,      /**< The force falls again before the disc is flat. */
    JST_DISC_NOTE_UNEVEN_SETS = 0x10,       /**< Tall discs in series may deflect unevenly. */
    JST_DISC_NOTE_LONG_STACK = 0x20,        /**< It is longer than three outer diameters. */
    JST_DISC_NOTE_MANY_NESTED = 0x40,       /**< More than three discs are nested. */
    JST_DISC_NOTE_NOT_AS_DESIGNATED = 0x80, /**< A dimension is not that of the designation. */
    JST_DISC_NOTE_SET_WHEN_FLAT = 0x100,    /**< Pressing it flat would leave a set. */
    JST_DISC_NOTE_LOOSE_GUIDE = 0x200,      /**< The rod is too thin to guide the stack. */
    JST_DISC_NOTE_MAY_BE_CYCLED = 0x400,    /**< It has two loads, but no number of cycles. */
    JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL = 0x800, /**< A strength or the modulus suits no spring. */
    JST_DISC_NOTE_LOW_SAFETY = 0x1000,          /**< A required safety is below 1. */
    JST_DISC_NOTE_UNUSED_INPUT = 0x2000         /**< An input has no effect. */
} jst_disc_note;

/** @brief The series of EN 16983, for the input `design.standard_series`. */
typedef enum jst_disc_series {
    JST_DISC_SERIES_A = 0, /**< Thick and stiff, with a nearly straight curve. */
    JST_DISC_SERIES_B = 1, /**< Between the other two. */
    JST_DISC_SERIES_C = 2  /**< Thin and soft, with a curve that levels off. */
} jst_disc_series;

/** @brief Which stack is best, for the input `design.goal`. */
typedef enum jst_disc_goal {
    JST_DISC_LIGHTEST = 0, /**< The least mass; the default. */
    JST_DISC_SHORTEST = 1, /**< The least free length. */
    JST_DISC_NARROWEST = 2 /**< The least outer diameter. */
} jst_disc_goal;

/**
 * @brief Name a note.
 * @param note One bit of a result's `notes`. @notes{jst_disc_note}
 * @return Its name, such as "nearly_flat"; null if there is no such note.
 */
const char *jst_disc_note_name(uint64_t note);

/**
 * @brief Explain a note.
 * @param note One bit of a result's `notes`. @notes{jst_disc_note}
 * @return A sentence; null if there is no such note.
 */
const char *jst_disc_note_text(uint64_t note);

/**
 * @brief Create a stack with nothing set.
 * @return The stack, for jst_disc_free(); null if memory ran out.
 */
jst_disc *jst_disc_new(void);

/**
 * @brief Copy a stack.
 * @param disc The stack.
 * @return An independent copy, for jst_disc_free(); null for null or if memory ran out.
 */
jst_disc *jst_disc_copy(const jst_disc *disc);

/**
 * @brief Free a stack.
 * @param disc The stack, or null.
 */
void jst_disc_free(jst_disc *disc);

/**
 * @brief List the inputs that can be reached by name.
 * @param index Counts from 0.
 * @return The input, or null past the last.
 */
const jst_quantity *jst_disc_input(size_t index);

/**
 * @brief Set a number or an enumerator by name.
 * @param disc The stack.
 * @param name The input, such as "load.upper_force".
 * @param value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or enumerator.
 */
jst_status jst_disc_set(jst_disc *disc, const char *name, double value);

/**
 * @brief Read the value in force, explicit or default.
 * @param disc The stack.
 * @param name The input.
 * @param[out] value In the input's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING if it has no value.
 */
jst_status jst_disc_get(const jst_disc *disc, const char *name, double *value);

/**
 * @brief Forget an explicit value, so that the default applies again.
 * @param disc The stack.
 * @param name The input.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_disc_unset(jst_disc *disc, const char *name);

/**
 * @brief Set a text input, or a choice by its name.
 * @param disc The stack.
 * @param name The input, such as "designation".
 * @param text Its value, such as "EN 16983 A45".
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for an unknown name or text; JST_ERR_LIMIT.
 */
jst_status jst_disc_set_text(jst_disc *disc, const char *name, const char *text);

/**
 * @brief Read a text input, or the name of a choice.
 * @param disc The stack.
 * @param name The input.
 * @param[out] buffer Receives the text.
 * @param buffer_size Its size in bytes; 129 are always enough.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN; JST_ERR_MISSING; JST_ERR_LIMIT if it does not
 * fit.
 */
jst_status jst_disc_get_text(const jst_disc *disc, const char *name, char *buffer,
                             size_t buffer_size);

/**
 * @brief Tell an explicit value from a default.
 * @param disc The stack.
 * @param name The input.
 * @param[out] origin Where its value comes from.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN.
 */
jst_status jst_disc_origin(const jst_disc *disc, const char *name, jst_origin *origin);

/** @brief What a stack is like, whatever its load. Its forces are without friction. */
typedef struct jst_disc_stack {
    /** Length without load. @unit{mm} @symbol{L0} */
    double free_length;
    /** Deflection that presses it flat. @unit{mm} */
    double flat_travel;
    /** Force at three quarters of that travel. @unit{N} */
    double test_force;
    /** Force when flat. @unit{N} */
    double flat_force;
    /** Greatest force on the way. Only tall discs reach it before they are flat. @unit{N} */
    double greatest_force;
    /** Stress at OM when flat. It is negative. @unit{MPa} */
    double flat_stress;
    /** Share of the force that friction takes. @symbol{f} */
    double friction_share;
    /** Thickest rod that leaves the usual clearance. @unit{mm} */
    double guide_rod;
    /** Narrowest bore that leaves the usual clearance. @unit{mm} */
    double guide_bore;
    /** Mass, if it is of steel. @unit{kg} */
    double mass;
    /** Constant of the force. @symbol{K1} */
    double k1;
    /** First constant of the stresses. @symbol{K2} */
    double k2;
    /** Second constant of the stresses. @symbol{K3} */
    double k3;
    /** Constant of the contact flats. It is 1 without them. @symbol{K4} */
    double k4;
    /** Notes on validity. @notes{jst_disc_note} */
    uint64_t notes;
} jst_disc_stack;

/**
 * @brief Compute a stack's length, travel and greatest force.
 * @param disc The stack, with a `designation` or the four dimensions of a disc.
 * @param[out] stack The result.
 * @param stack_size `sizeof *stack`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input.
 */
jst_status jst_disc_analyse(const jst_disc *disc, jst_disc_stack *stack, size_t stack_size);

/** @brief A stack at one deflection. The stresses are nominal, and tension is positive. */
typedef struct jst_disc_point {
    /** Deflection from the free length. @unit{mm} */
    double deflection;
    /** Share of the travel to flat. @symbol{s/h0} */
    double travel_share;
    /** Length. @unit{mm} */
    double length;
    /** Force without friction. @unit{N} @symbol{F} */
    double force;
    /** Force with friction, while it is compressed. @unit{N} */
    double loading_force;
    /** Force with friction, while it is released. @unit{N} */
    double unloading_force;
    /** Slope of the force over the deflection. @unit{N/mm} @symbol{R} */
    double rate;
    /** Work that is stored. @unit{N mm} @symbol{W} */
    double work;
    /** Stress at OM, on the upper face. @unit{MPa} */
    double stress_om;
    /** Stress at I, the upper inner edge. @unit{MPa} */
    double stress_i;
    /** Stress at II, the lower inner edge. @unit{MPa} */
    double stress_ii;
    /** Stress at III, the lower outer edge. @unit{MPa} */
    double stress_iii;
    /** Stress at IV, the upper outer edge. @unit{MPa} */
    double stress_iv;
    /** Notes on validity. @notes{jst_disc_note} */
    uint64_t notes;
} jst_disc_point;

/**
 * @brief Compute a stack's force and stresses at a deflection.
 * @param disc The stack.
 * @param deflection From 0 to the travel to flat, mm. @typical{0.5}
 * @param[out] point The result.
 * @param point_size `sizeof *point`.
 * @return As jst_disc_analyse(); JST_ERR_GEOMETRY also past flat.
 */
jst_status jst_disc_at_deflection(const jst_disc *disc, double deflection, jst_disc_point *point,
                                  size_t point_size);

/**
 * @brief Find the least deflection at which a stack takes a force, and the stresses there.
 * @param disc The stack.
 * @param force Without friction, N. @typical{2000}
 * @param[out] point The result.
 * @param point_size `sizeof *point`.
 * @return As jst_disc_analyse(); JST_ERR_NO_SOLUTION if the force presses the stack flat.
 */
jst_status jst_disc_at_force(const jst_disc *disc, double force, jst_disc_point *point,
                             size_t point_size);

/**
 * @brief Sample a stack's curve from its free length to flat, for plotting.
 * @param disc The stack.
 * @param count Number of points, from 2 to a million, at even steps of deflection.
 * @param[out] points The points. @length{count}
 * @param stride `sizeof *points`.
 * @return As jst_disc_analyse().
 */
jst_status jst_disc_characteristic(const jst_disc *disc, size_t count, jst_disc_point *points,
                                   size_t stride);

/**
 * @brief Make every check that applies to a stack under its loads, and give the verdict.
 * @param disc The stack, with `load.upper_force` or `load.upper_deflection`.
 * @param[out] verdict The result. Its notes are bits of jst_disc_note.
 * @param verdict_size `sizeof *verdict`.
 * @return As jst_disc_analyse(). A stack that fails is still JST_OK.
 */
jst_status jst_disc_verdict(const jst_disc *disc, jst_verdict *verdict, size_t verdict_size);

/**
 * @brief Give the verdict on a stack together with each way in which it can fail.
 * @param disc The stack.
 * @param[out] assessment The result, for jst_assessment_free().
 * @return As jst_disc_verdict(); JST_ERR_MEMORY.
 */
jst_status jst_disc_assess(const jst_disc *disc, jst_assessment **assessment);

/** @brief A stack that fails no check. */
typedef struct jst_disc_candidate {
    /** Standard size. It is the index for jst_disc_size_name(). @index @optional */
    int64_t size;
    /** Discs nested in each set. @symbol{n} */
    int64_t parallel;
    /** Sets in series. @symbol{i} */
    int64_t series;
    /** Outer diameter. @unit{mm} @symbol{De} */
    double outer_diameter;
    /** Length without load. @unit{mm} @symbol{L0} */
    double free_length;
    /** Travel between the two forces, less what friction takes. @unit{mm} */
    double stroke;
    /** Share of the travel to flat at the upper force. */
    double travel_share;
    /** Mass, if it is of steel. @unit{kg} */
    double mass;
    /** Whether it passes. If not, a check cannot be made, as for want of a strength. @flag */
    int64_t passed;
    /** Notes of its verdict. @notes{jst_disc_note} */
    uint64_t notes;
} jst_disc_candidate;

/**
 * @brief Choose a stack for a force and a travel, or one of the runners-up.
 *
 * The stack takes `load.upper_force` within three quarters of its travel, moves by at least
 * `duty.stroke` from `load.lower_force` to there, and fails no check. A disc, `stack.parallel` or
 * `stack.series` that is set is kept. Otherwise every standard size is tried. Stacks with the
 * fewest warnings come first, then those that fit `limits.rod` best, and then `design.goal`
 * decides.
 * @param disc The duty and its limits.
 * @param rank 0 for the best stack. The runners-up are the best of each other size, so
 * the rank is at most 86. @index
 * @param[out] candidate The stack of that rank.
 * @param candidate_size `sizeof *candidate`.
 * @return As jst_disc_analyse(); JST_ERR_NO_SOLUTION, with the reason, if there is no stack of this
 * rank.
 */
jst_status jst_disc_design(const jst_disc *disc, size_t rank, jst_disc_candidate *candidate,
                           size_t candidate_size);

/**
 * @brief Set the disc and the stacking that jst_disc_design() chooses, and unset `design.*`.
 * @param disc The duty and its limits.
 * @param rank As for jst_disc_design(). @index
 * @return As jst_disc_design().
 */
jst_status jst_disc_apply_design(jst_disc *disc, size_t rank);

/**
 * @brief List the results of a stack.
 * @param index Counts from 0.
 * @return The result's description, or null past the last.
 */
const jst_quantity *jst_disc_result(size_t index);

/**
 * @brief Compute named results of a stack.
 * @param disc The stack.
 * @param count The number of results, from 1 to 1024.
 * @param names Their names, as listed by jst_disc_result().
 * @param[out] values One for each name, in that result's unit.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT; JST_ERR_UNKNOWN, with the nearest name; or the
 * status of the first calculation that fails.
 */
jst_status jst_disc_evaluate(const jst_disc *disc, size_t count, const char *const *names,
                             double *values);

/**
 * @brief Compute results of a stack for many rows of inputs.
 *
 * The rules are those of jst_joint_sweep().
 * @param base The stack that gives all other inputs. It need not be complete without the swept
 * ones.
 * @param rows The length of every array.
 * @param n_inputs The number of swept inputs, from 0 to 8192.
 * @param input_names Their names, as for jst_disc_set().
 * @param inputs An array for each input, in its unit.
 * @param n_outputs The number of results, from 1 to 1024.
 * @param output_names Their names, as listed by jst_disc_result().
 * @param[out] outputs An array for each result, in its unit.
 * @param[out] statuses The jst_status of each row; may be null.
 * @param threads The most threads to use: 1 stays on the calling thread, and 0 uses every core.
 * @return As jst_joint_sweep().
 */
jst_status jst_disc_sweep(const jst_disc *base, size_t rows, size_t n_inputs,
                          const char *const *input_names, const double *const *inputs,
                          size_t n_outputs, const char *const *output_names, double *const *outputs,
                          int32_t *statuses, unsigned threads);

/**
 * @brief Start a study of a stack.
 * @param disc The stack, which is copied.
 * @return The study, for jst_study_free(); null for a null stack or if memory ran out.
 */
jst_study *jst_study_of_disc(const jst_disc *disc);

#ifdef __cplusplus
}
#endif

#endif
