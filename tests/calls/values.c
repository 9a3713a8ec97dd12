/* SPDX-License-Identifier: MIT */
/* The values that a result may take. A name is "struct.field", "function.parameter" or a result's.
 */
#include <stdio.h>

#include "calls/promises.h"

static const char positive[] = "*stiffness|*.rate|rate|*diameter|*.pitch|*area|*.mass|*strength";

/* An interface may be wholly open. */
static const char may_be_zero[] = "contact_zone.contact_area";

/* The force of a tall disc spring falls again, and the friction of discs can cost preload. */
static const char of_either_sign[] = "disc_point.rate|lower.rate|upper.rate|*.saved_preload";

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

void check_value(const struct values *allowed, double value)
{
    const char *name = allowed->name;

    REQUIRE(!isnan(value) || allowed->may_be_nan, "%s is NaN, but lacks @may_be_nan", name);
    REQUIRE(!isinf(value) || allowed->may_be_infinite, "%s is infinite, but lacks @may_be_infinite",
            name);
    REQUIRE(!(value <= 0) || !is_like(name, positive) || is_like(name, of_either_sign) ||
                (value == 0 && is_like(name, may_be_zero)),
            "%s is not positive: %g", name, value);
    REQUIRE(!(value < 0) || !is_like(name, not_negative) || is_like(name, of_either_sign),
            "%s is negative: %g", name, value);
}

void check_named_value(const jst_quantity *result, double value)
{
    struct values allowed = {.name = result->name};

    /* A row that was generated from a field has that field's label. */
    for (size_t i = 0; !isfinite(value) && structs[i]; i++) {
        for (const struct field *field = structs[i]; field->label; field++) {
            if (strcmp(field->label, result->description) == 0) {
                allowed.may_be_nan |= field->values.may_be_nan;
                allowed.may_be_infinite |= field->values.may_be_infinite;
            }
        }
    }
    check_value(&allowed, value);
}

void check_outcome(const jst_outcome *outcome)
{
    const bool made =
        outcome->state != JST_STATE_NOT_MADE && outcome->state != JST_STATE_NOT_COVERED;

    REQUIRE(made == !isnan(outcome->safety + outcome->demand + outcome->capacity),
            "a check is NaN if and only if it is not made");
    REQUIRE(made || isnan(outcome->safety), "a check that is not made has a safety");
    REQUIRE((outcome->state == JST_STATE_FAILED) == (outcome->utilisation > 1),
            "a check fails if and only if its utilisation is above 1");
    REQUIRE(outcome->state != JST_STATE_PASSED ||
                outcome->safety >= outcome->required_safety * (1 - 1e-9),
            "a check passes without its required safety");
}

bool is_same(double first, double second)
{
    return first == second || (isnan(first) && isnan(second));
}
