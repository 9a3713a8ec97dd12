/* SPDX-License-Identifier: MIT */
/* The public calls that hand out parts of a report. */
#include "base/export.h"
#include "base/result.h"
#include "verify/verify.h"

static const struct {
    const char *name, *unit;
} checks[JSTI_CHECK_COUNT] = {
    [JST_CHECK_PRELOAD] = {"preload", "N"},
    [JST_CHECK_ASSEMBLY] = {"assembly", "N"},
    [JST_CHECK_YIELD] = {"yield", "MPa"},
    [JST_CHECK_FATIGUE] = {"fatigue", "MPa"},
    [JST_CHECK_HEAD_PRESSURE] = {"head_pressure", "MPa"},
    [JST_CHECK_NUT_PRESSURE] = {"nut_pressure", "MPa"},
    [JST_CHECK_STRIPPING] = {"stripping", "N"},
    [JST_CHECK_SLIP] = {"slip", "N"},
    [JST_CHECK_SHEAR] = {"shear", "MPa"},
    [JST_CHECK_OPENING] = {"opening", "N"},
    [JST_CHECK_SEALING] = {"sealing", "N"},
    [JST_CHECK_SLACKENING] = {"slackening", "N"},
};

JSTI_EXPORT const char *jst_check_name(size_t index)
{
    return index < JSTI_CHECK_COUNT ? checks[index].name : NULL;
}

JSTI_EXPORT const char *jst_check_unit(size_t index)
{
    return index < JSTI_CHECK_COUNT ? checks[index].unit : NULL;
}

JSTI_EXPORT const char *jst_check_state_name(size_t index)
{
    static const char *const names[] = {"not_made", "failed", "passed", "not_applicable"};

    return index < JSTI_COUNT(names) ? names[index] : NULL;
}

static jst_status check_known(jst_check check)
{
    if ((size_t)check >= JSTI_CHECK_COUNT)
        return jsti_refuse_choice("the check", (int)check, jst_check_name);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_verify(const jst_joint *joint, jst_verification *verification,
                                        size_t verification_size)
{
    struct jsti_report report;

    JSTI_TRY(jsti_verify(joint, &report));
    return jsti_deliver("verification", verification, verification_size, &report.values,
                        sizeof report.values);
}

JSTI_EXPORT jst_status jst_joint_verify_case(const jst_joint *joint, size_t load_case,
                                             jst_verification *verification,
                                             size_t verification_size)
{
    struct jsti_report report;

    JSTI_TRY(jsti_verify_case(joint, load_case, &report));
    return jsti_deliver("verification", verification, verification_size, &report.values,
                        sizeof report.values);
}

JSTI_EXPORT jst_status jst_joint_verdict(const jst_joint *joint, jst_verdict *verdict,
                                         size_t verdict_size)
{
    struct jsti_report report;

    JSTI_TRY(jsti_verify(joint, &report));

    const jst_verdict result = jsti_verdict(&report);

    return jsti_deliver("verdict", verdict, verdict_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_joint_check(const jst_joint *joint, jst_check check,
                                       jst_outcome *outcome, size_t outcome_size)
{
    struct jsti_report report;

    JSTI_TRY(check_known(check));
    JSTI_TRY(jsti_verify(joint, &report));
    return jsti_deliver("outcome", outcome, outcome_size, &report.outcomes[check],
                        sizeof(jst_outcome));
}

JSTI_EXPORT jst_status jst_joint_check_case(const jst_joint *joint, jst_check check,
                                            size_t load_case, jst_outcome *outcome,
                                            size_t outcome_size)
{
    struct jsti_report report;

    JSTI_TRY(check_known(check));
    JSTI_TRY(jsti_verify_case(joint, load_case, &report));
    return jsti_deliver("outcome", outcome, outcome_size, &report.outcomes[check],
                        sizeof(jst_outcome));
}

JSTI_EXPORT jst_status jst_joint_checks(const jst_joint *joint, size_t count, jst_outcome *outcomes,
                                        size_t stride)
{
    struct jsti_report report;

    JSTI_TRY(jsti_check_result("outcomes", outcomes, stride));
    if (count > JSTI_CHECK_COUNT)
        return jsti_fail(JST_ERR_UNKNOWN, "count is %zu, but there are only %d checks", count,
                         JSTI_CHECK_COUNT);
    JSTI_TRY(jsti_verify(joint, &report));
    for (size_t check = 0; check < count; check++)
        jsti_copy_result((char *)outcomes + check * stride, stride, &report.outcomes[check],
                         sizeof(jst_outcome));
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_check_reason(const jst_joint *joint, jst_check check, char *buffer,
                                              size_t buffer_size)
{
    struct jsti_report report;

    JSTI_TRY(check_known(check));
    JSTI_TRY(jsti_verify(joint, &report));
    return jsti_deliver_text(buffer, buffer_size, report.gaps[check]);
}
