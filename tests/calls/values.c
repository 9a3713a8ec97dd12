/* SPDX-License-Identifier: MIT */
/* The values that a result may take. A name is "struct.field", "function.parameter" or a result's.
 */
#include <stdio.h>

#include "calls/promises.h"

static const char may_be_nan[] =
    "*.surge_ratio|elastic_point.*|combined_fit.*_scatter|combined_fit.*_error|"
    "jst_study_result_samples.*|outcome.*|check.*|verdict.safety|selection.smaller_safety|"
    "shigley.goodman_safety|verif*.slip_clamp_load|verif*.required_*";

static const char may_be_infinite[] =
    "*safety|*.opening_load|*.slack_load|*mounting.opening_force|*buckling.stable_length|"
    "*buckling.travel|*fatigue.cycles|summary.mean|summary.least|summary.greatest|"
    "*.surge_ratio|*.capacity|*.preload_limit|jst_study_quantile.*|jst_study_result_samples.*";

static const char positive[] = "*stiffness|*.rate|rate|*diameter|*.pitch|*area|*.mass|*strength";

static const char not_negative[] =
    "*safety|*.bolt_force|*.clamp_force|*preload|*.torque|*.opening_force|*.largest_force|"
    "*.von_mises|*.tresca|*.equivalent_stress|*_error|probability.*|*length|"
    "*.energy|*.utilisation|*.bolt_compliance|*.compliance";

void break_promise(const char *format, ...)
{
    char message[2 * JSTI_MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    report_violation(message);
}

void check_value(const char *name, double value)
{
    REQUIRE(!isnan(value) || is_like(name, may_be_nan), "%s is NaN", name);
    REQUIRE(!isinf(value) || is_like(name, may_be_infinite), "%s is infinite", name);
    REQUIRE(!(value <= 0) || !is_like(name, positive), "%s is not positive: %g", name, value);
    REQUIRE(!(value < 0) || !is_like(name, not_negative), "%s is negative: %g", name, value);
}

void check_outcome(const jst_outcome *outcome)
{
    const bool made = outcome->state != JST_STATE_NOT_MADE;

    REQUIRE(made == !isnan(outcome->safety + outcome->demand + outcome->capacity),
            "a check is NaN if and only if it is not made");
    REQUIRE(made || isnan(outcome->safety), "a check that is not made has a safety");
    REQUIRE(outcome->state != JST_STATE_PASSED ||
                outcome->safety >= outcome->required_safety * (1 - 1e-9),
            "a check passes without its required safety");
}

bool is_same(double first, double second)
{
    return first == second || (isnan(first) && isnan(second));
}
