/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Checks, their outcomes and the verdict, for any part and any design code.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_VERDICT_H
#define JOINTSTIFF_VERDICT_H

#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief How a check ended. */
typedef enum jst_check_state {
    JST_STATE_NOT_MADE = 0,       /**< It applies, but lacks data or is beyond its method. */
    JST_STATE_FAILED = 1,         /**< The safety is below that required. */
    JST_STATE_PASSED = 2,         /**< The safety is at least that required. */
    JST_STATE_NOT_APPLICABLE = 3, /**< The design has no such load or part. */
    /** The design can fail in this way, but no check covers it. @since 1.1.0 */
    JST_STATE_NOT_COVERED = 4
} jst_check_state;

/**
 * @brief The outcome of one check.
 *
 * If it was not made, its safety and utilisation are NaN, as is whichever of demand and capacity is
 * not known. If it does not apply, its demand is 0, and its capacity and safety are infinite. For a
 * failure mode that is not covered, safety, utilisation, demand and capacity are NaN.
 */
typedef struct jst_outcome {
    /** How the check ended. @choice{jst_check_state} */
    int64_t state;
    /** Capacity over demand. @may_be_nan @may_be_infinite */
    double safety;
    /** Safety required. It is the input `required_safety.NAME`, and NaN for a failure mode that has
     * no check. @may_be_nan */
    double required_safety;
    /** What is asked of the part. It has the check's unit. @varies @may_be_nan */
    double demand;
    /** What the part can bear. It has the check's unit. @varies @may_be_nan @may_be_infinite */
    double capacity;
    /** Index of the worst load case. Of equals, it is the first. @index */
    int64_t load_case;
    /**
     * Notes on validity. They are those of the whole verification.
     * @notes{jst_joint_note} @varies
     */
    uint64_t notes;
    /**
     * Required safety divided by the safety reached. It is above 1 if the check failed.
     * @may_be_nan @may_be_infinite @since 1.1.0
     */
    double utilisation;
} jst_outcome;

/**
 * @brief The verdict of all checks over all load cases.
 *
 * Checks are numbered as their part or code lists them: for VDI 2230 by jst_check.
 */
typedef struct jst_verdict {
    /** 1 if every check that applies was made and passed. @flag */
    int64_t passed;
    /**
     * State of the worst check. That is failed, else not made, else passed.
     * @choice{jst_check_state}
     */
    int64_t state;
    /**
     * The check with the least margin. It is one of those in that state.
     * @choice{jst_check} @varies
     */
    int64_t governing_check;
    /** Index of the worst load case. @index */
    int64_t load_case;
    /**
     * Safety in the governing check. It is NaN if that was not made.
     * @may_be_nan @may_be_infinite
     */
    double safety;
    /** Safety required in the governing check. */
    double required_safety;
    /** One bit for each check that failed. @set_of{jst_check} @varies */
    uint64_t failed_checks;
    /** One bit for each check that was not made. @set_of{jst_check} @varies */
    uint64_t unmade_checks;
    /** Notes on validity. @notes{jst_joint_note} @varies */
    uint64_t notes;
    /**
     * Greatest utilisation of any check. It is taken over the checks made, and is above 1
     * exactly if one failed. It says nothing of a check that was not made.
     * @may_be_infinite @since 1.1.0
     */
    double utilisation;
    /** Notes that can make a pass untrue. @notes{jst_joint_note} @varies @since 1.1.0 */
    uint64_t warnings;
} jst_verdict;

/**
 * @brief A verdict with all that it rests on: every way in which the design can fail.
 *
 * These failure modes are numbered from 0. The checks come first, in their own order, and then the
 * modes that no check covers. Each part has a function that makes an assessment, such as
 * jst_joint_assess(). It does not refer to that part afterwards, and any number of threads may read
 * it.
 * @since 1.1.0
 */
typedef struct jst_assessment jst_assessment;

/**
 * @brief Name the state of a check or a verdict.
 * @param index Its number. @choice{jst_check_state}
 * @return A constant string such as "not_made", or null past the last.
 */
const char *jst_check_state_name(size_t index);

/**
 * @brief Free an assessment.
 * @param assessment The assessment, or null.
 * @since 1.1.0
 */
void jst_assessment_free(jst_assessment *assessment);

/**
 * @brief Give the verdict of an assessment.
 * @param assessment The assessment.
 * @param[out] verdict The result. A design that fails is still JST_OK.
 * @param verdict_size `sizeof *verdict`.
 * @return JST_OK, or JST_ERR_ARGUMENT for a null pointer.
 * @since 1.1.0
 */
jst_status jst_assessment_verdict(const jst_assessment *assessment, jst_verdict *verdict,
                                  size_t verdict_size);

/**
 * @brief Name a failure mode. Counting up from 0 lists them all.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @return A constant string such as "slip", or null past the last.
 * @since 1.1.0
 */
const char *jst_assessment_name(const jst_assessment *assessment, size_t index);

/**
 * @brief Describe a failure mode.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @return A constant sentence, or null past the last.
 * @since 1.1.0
 */
const char *jst_assessment_description(const jst_assessment *assessment, size_t index);

/**
 * @brief Give the unit of a check's demand and capacity.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @return A constant string such as "MPa", empty if there is no unit; null past the last mode.
 * @since 1.1.0
 */
const char *jst_assessment_unit(const jst_assessment *assessment, size_t index);

/**
 * @brief Tell how a failure mode was dealt with, in the load case that is worst for it.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @param[out] outcome The result.
 * @param outcome_size `sizeof *outcome`.
 * @return JST_OK, or JST_ERR_UNKNOWN past the last mode.
 * @since 1.1.0
 */
jst_status jst_assessment_outcome(const jst_assessment *assessment, size_t index,
                                  jst_outcome *outcome, size_t outcome_size);

/**
 * @brief Tell why a check was not made.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @param[out] buffer Receives text such as "friction.interface is not set", or, for a mode that is
 * not covered, what to set to have it checked. Otherwise it is empty. 129 bytes are always enough.
 * @param buffer_size Its size in bytes.
 * @return JST_OK; JST_ERR_UNKNOWN past the last mode; JST_ERR_LIMIT if the text does not fit.
 * @since 1.1.0
 */
jst_status jst_assessment_reason(const jst_assessment *assessment, size_t index, char *buffer,
                                 size_t buffer_size);

/**
 * @brief Tell where in the design a check is worst.
 * @param assessment The assessment.
 * @param index The mode's number. @index
 * @param[out] buffer Receives text such as "layers[1]", which is empty if the check has only one
 * place; 129 bytes are always enough.
 * @param buffer_size Its size in bytes.
 * @return As jst_assessment_reason().
 * @since 1.1.0
 */
jst_status jst_assessment_place(const jst_assessment *assessment, size_t index, char *buffer,
                                size_t buffer_size);

/**
 * @brief Name one of a verdict's notes or warnings, whichever part it is on.
 * @param assessment The assessment.
 * @param note One bit of its notes.
 * @return A constant string such as "soft_layer", or null for an unknown bit.
 * @since 1.1.0
 */
const char *jst_assessment_note_name(const jst_assessment *assessment, uint64_t note);

/**
 * @brief Explain one of a verdict's notes or warnings, whichever part it is on.
 * @param assessment The assessment.
 * @param note One bit of its notes.
 * @return A constant sentence, or null for an unknown bit.
 * @since 1.1.0
 */
const char *jst_assessment_note_text(const jst_assessment *assessment, uint64_t note);

/**
 * @brief List the inputs that are set, but have no bearing on the verdict.
 * @param assessment The assessment.
 * @param index From 0. @index
 * @return A constant name such as "layers[].hot_modulus", or null past the last.
 * @since 1.1.0
 */
const char *jst_assessment_unused_input(const jst_assessment *assessment, size_t index);

/**
 * @brief Tell why an input has no bearing on the verdict.
 * @param assessment The assessment.
 * @param index As for jst_assessment_unused_input(). @index
 * @return A constant clause such as "no part gets hot", or null past the last.
 * @since 1.1.0
 */
const char *jst_assessment_unused_reason(const jst_assessment *assessment, size_t index);

#ifdef __cplusplus
}
#endif

#endif
