/* SPDX-License-Identifier: MIT */
/* Judging comparisons, keeping the worst, and concluding. */
#include "verdict/verdict.h"

#include "base/export.h"

/* A safety that misses the required one by less than this fraction misses it only by rounding. */
#define SAFETY_ROUNDING 1e-9

static const char unknown_number[] = "its demand or its capacity is not known";

JSTI_EXPORT const char *jst_check_state_name(size_t index)
{
    static const char *const names[] = {[JST_STATE_NOT_MADE] = "not_made",
                                        [JST_STATE_FAILED] = "failed",
                                        [JST_STATE_PASSED] = "passed",
                                        [JST_STATE_NOT_APPLICABLE] = "not_applicable",
                                        [JST_STATE_NOT_COVERED] = "not_covered"};

    return index < JSTI_COUNT(names) ? names[index] : NULL;
}

static const char *reason_of(const struct jsti_comparison *comparison)
{
    if (comparison->demand <= 0)
        return NULL;
    if (comparison->reason)
        return comparison->reason;
    return jsti_reason_unless_known(comparison->capacity / comparison->demand, unknown_number);
}

struct jsti_comparison jsti_worse_comparison(struct jsti_comparison a, struct jsti_comparison b)
{
    if (a.demand <= 0 || b.demand <= 0)
        return a.demand <= 0 ? b : a;

    const struct jsti_comparison *unmade = reason_of(&a) ? &a : reason_of(&b) ? &b : NULL;
    const bool b_is_worse = jsti_known(a.capacity / a.demand)
                                ? b.capacity * a.demand < a.capacity * b.demand
                                : jsti_known(b.capacity / b.demand);
    struct jsti_comparison worse = b_is_worse ? b : a;

    if (unmade) {
        worse.reason = reason_of(unmade);
        worse.reason_index = unmade->reason_index;
    }
    return worse;
}

/* A number that is not known never passes, even if the check gave no reason. */
static inline void judge(const struct jsti_comparison *comparison, double required,
                         size_t load_case, jst_outcome *outcome)
{
    outcome->required_safety = required;
    outcome->load_case = (int64_t)load_case;
    if (comparison->demand <= 0) {
        outcome->state = JST_STATE_NOT_APPLICABLE;
        outcome->demand = outcome->utilisation = 0;
        outcome->capacity = outcome->safety = INFINITY;
        return;
    }

    const double safety = comparison->capacity / comparison->demand;

    outcome->demand = comparison->demand;
    outcome->capacity = comparison->capacity;
    outcome->safety = safety;
    if (safety < required * (1 - SAFETY_ROUNDING)) {
        outcome->state = JST_STATE_FAILED;
        outcome->utilisation = safety > 0 ? required / safety : INFINITY;
    } else if (comparison->reason || !jsti_known(safety)) {
        outcome->state = comparison->not_covered ? JST_STATE_NOT_COVERED : JST_STATE_NOT_MADE;
        outcome->safety = outcome->utilisation = NAN;
    } else {
        outcome->state = JST_STATE_PASSED;
        outcome->utilisation = jsti_min(required / safety, 1);
    }
}

/* Failed is worse than not made, and that is worse than passed. */
static int severity(int64_t state)
{
    static const int severities[] = {[JST_STATE_NOT_APPLICABLE] = 0,
                                     [JST_STATE_NOT_COVERED] = 1,
                                     [JST_STATE_PASSED] = 2,
                                     [JST_STATE_NOT_MADE] = 3,
                                     [JST_STATE_FAILED] = 4};

    return severities[state];
}

static bool is_worse(const jst_outcome *a, const jst_outcome *b)
{
    if (a->state != b->state)
        return severity(a->state) > severity(b->state);
    return a->safety * b->required_safety < b->safety * a->required_safety;
}

bool jsti_is_worse_verdict(const jst_verdict *a, const jst_verdict *b)
{
    if (a->state != b->state)
        return severity(a->state) > severity(b->state);
    return a->utilisation > b->utilisation;
}

/* Member by member: copying the whole comparison would take as long as judging it. */
static inline void keep_texts(const struct jsti_comparison *comparison,
                              struct jsti_check_texts *texts)
{
    texts->reason = comparison->reason;
    texts->place = comparison->place;
    texts->reason_index = comparison->reason_index;
    texts->place_index = comparison->place_index;
}

static size_t checks_in_use(const struct jsti_code *code, const void *load_case)
{
    return code->checks_in_use ? code->checks_in_use(load_case) : code->check_count;
}

void jsti_make_checks(const struct jsti_code *code, const double *required, const void *load_case,
                      size_t index, struct jsti_outcomes *outcomes)
{
    const size_t count = checks_in_use(code, load_case);

    for (size_t i = 0; i < count; i++) {
        const struct jsti_comparison comparison = code->checks[i].compare(load_case);

        judge(&comparison, required[i], index, &outcomes->checks[i]);
        keep_texts(&comparison, &outcomes->texts[i]);
    }
    for (size_t i = count; i < code->check_count; i++) {
        judge(&JSTI_NOT_APPLICABLE, required[i], index, &outcomes->checks[i]);
        keep_texts(&JSTI_NOT_APPLICABLE, &outcomes->texts[i]);
    }
}

void jsti_add_load_case(const struct jsti_code *code, const double *required, const void *load_case,
                        size_t index, struct jsti_outcomes *outcomes)
{
    const size_t count = checks_in_use(code, load_case);

    for (size_t i = 0; i < count; i++) {
        const struct jsti_comparison comparison = code->checks[i].compare(load_case);
        jst_outcome outcome = {.notes = 0};

        judge(&comparison, required[i], index, &outcome);
        if (is_worse(&outcome, &outcomes->checks[i])) {
            outcomes->checks[i] = outcome;
            keep_texts(&comparison, &outcomes->texts[i]);
        }
    }
}

void jsti_conclude(const struct jsti_code *code, uint64_t notes, struct jsti_outcomes *outcomes)
{
    const jst_outcome *governing = outcomes->checks;
    uint64_t failed = 0, unmade = 0;
    double utilisation = 0;

    for (size_t i = 0; i < code->check_count; i++) {
        jst_outcome *outcome = &outcomes->checks[i];

        outcome->notes = notes;
        if (outcome->state == JST_STATE_NOT_APPLICABLE)
            continue;
        failed |= (uint64_t)(outcome->state == JST_STATE_FAILED) << i;
        unmade |= (uint64_t)(outcome->state == JST_STATE_NOT_MADE) << i;
        if (outcome->utilisation > utilisation)
            utilisation = outcome->utilisation;
        if (is_worse(outcome, governing))
            governing = outcome;
    }

    /* A part under no load passes. */
    const int64_t state =
        governing->state == JST_STATE_NOT_APPLICABLE ? JST_STATE_PASSED : governing->state;

    outcomes->verdict = (jst_verdict){
        .passed = state == JST_STATE_PASSED,
        .state = state,
        .governing_check = governing - outcomes->checks,
        .load_case = governing->load_case,
        .safety = governing->safety,
        .required_safety = governing->required_safety,
        .failed_checks = failed,
        .unmade_checks = unmade,
        .notes = notes,
        .utilisation = utilisation,
        .warnings = notes & code->warnings,
    };
}

void jsti_reason_text(const struct jsti_outcomes *outcomes, size_t check, char *buffer)
{
    const struct jsti_check_texts *texts = &outcomes->texts[check];
    const int64_t state = outcomes->checks[check].state;
    const bool unmade = state == JST_STATE_NOT_MADE || state == JST_STATE_NOT_COVERED;

    jsti_name_member(buffer,
                     !unmade         ? ""
                     : texts->reason ? texts->reason
                                     : unknown_number,
                     texts->reason_index);
}
