/* SPDX-License-Identifier: MIT */
/* Choosing a stack for a force and a travel, by trying every size and every number nested. */
#include <stdlib.h>

#include "disc/disc.h"

static const double usual_most_parallel = 3;

struct trial {
    jst_disc_candidate stack;
    double loose_hole; /* Di if the rod is too thin for it, or 0 */
    double cost;       /* by the goal */
    double excess;     /* the greatest utilisation: above 1, the stack will not do */
    const char *limit; /* the check that has it */
};

struct search {
    struct trial found[JSTI_STANDARD_DISCS]; /* the best stack of each size that has one */
    size_t count;
    struct trial nearest; /* of those that will not do */
};

/* The duty with one disc and one stacking. A size of -1 keeps the duty's own disc. */
static jst_disc stack_for(const jst_disc *duty, int64_t size, double n, double i)
{
    jst_disc disc = *duty;

    if (size >= 0)
        disc.standard = jsti_standard_disc_at((size_t)size);
    disc.given.stack.parallel = n;
    disc.given.stack.series = i;
    disc.given.design.standard_series = disc.given.design.goal = disc.given.design.most_parallel =
        NAN;
    jsti_disc_update(&disc);
    return disc;
}

/* More sets than the stroke needs would help in no check. */
static double sets_for_stroke(const jst_disc *one_set)
{
    const struct jsti_disc_inputs *in = &one_set->in;
    const double wanted = in->duty.stroke * in->required_safety[JSTI_DISC_STROKE];

    if (!jsti_known(wanted))
        return 1;
    return jsti_clamp(ceil(wanted / jsti_disc_stroke(one_set)), 1, jsti_disc_count.greatest);
}

static double cost_of(const jst_disc_candidate *stack, double goal)
{
    if (goal == JST_DISC_SHORTEST)
        return stack->free_length;
    return goal == JST_DISC_NARROWEST ? stack->outer_diameter : stack->mass;
}

static jst_status try_stack(const jst_disc *duty, int64_t size, int n, struct trial *trial)
{
    jst_disc disc = stack_for(duty, size, n, 1);
    struct jsti_disc_service service;
    struct jsti_outcomes outcomes;

    JSTI_TRY(jsti_disc_serve(&disc, &service));
    disc.given.stack.series = jsti_or(duty->given.stack.series, sets_for_stroke(&disc));
    jsti_disc_update(&disc);
    jsti_disc_judge(&service, &outcomes); /* forces deflect a disc alike in any number of sets */

    const jst_disc_stack stack = jsti_disc_analyse(&disc);
    const double overtravel = service.s2 / disc.one.h0 / JSTI_DISC_TEST_TRAVEL;
    const bool fails = outcomes.verdict.state == JST_STATE_FAILED;

    trial->stack = (jst_disc_candidate){
        .size = size,
        .parallel = n,
        .series = (int64_t)disc.in.stack.series,
        .outer_diameter = disc.one.De,
        .free_length = stack.free_length,
        .stroke = jsti_disc_stroke(&disc),
        .travel_share = service.s2 / disc.one.h0,
        .mass = stack.mass,
        .passed = outcomes.verdict.passed,
        .notes = outcomes.verdict.notes,
    };
    trial->loose_hole = outcomes.verdict.notes & JST_DISC_NOTE_LOOSE_GUIDE ? disc.one.Di : 0;
    trial->cost = cost_of(&trial->stack, duty->in.design.goal);
    trial->excess = jsti_max(overtravel, outcomes.verdict.utilisation);
    trial->limit = jsti_check_name_at(
        &jsti_disc_code, fails ? (size_t)outcomes.verdict.governing_check : JSTI_DISC_TRAVEL);
    return JST_OK;
}

static int order_of(double a, double b)
{
    return (a > b) - (a < b);
}

static int count_warnings(const struct trial *trial)
{
    return __builtin_popcountll(trial->stack.notes & jsti_disc_code.warnings);
}

static int compare_trials(const void *first, const void *second)
{
    const struct trial *a = first, *b = second;

    if (count_warnings(a) != count_warnings(b))
        return count_warnings(a) - count_warnings(b);
    if (a->loose_hole != b->loose_hole)
        return order_of(a->loose_hole, b->loose_hole);
    if (a->cost != b->cost)
        return order_of(a->cost, b->cost);
    if (a->stack.mass != b->stack.mass)
        return order_of(a->stack.mass, b->stack.mass);
    return (int)(a->stack.size - b->stack.size);
}

static jst_status try_size(const jst_disc *duty, int64_t size, struct search *search)
{
    const double fixed = duty->given.stack.parallel;
    const int most =
        (int)jsti_or(fixed, jsti_or(duty->in.design.most_parallel, usual_most_parallel));
    struct trial *best = &search->found[search->count], trial;
    bool found = false;

    for (int n = (int)jsti_or(fixed, 1); n <= most; n++) {
        JSTI_TRY(try_stack(duty, size, n, &trial));
        if (trial.excess <= 1 && (!found || compare_trials(&trial, best) < 0)) {
            *best = trial;
            found = true;
        }
        if (!search->nearest.limit || trial.excess < search->nearest.excess)
            search->nearest = trial;
    }
    search->count += found;
    return JST_OK;
}

static jst_status try_all_sizes(const jst_disc *duty, struct search *search)
{
    const double series = duty->in.design.standard_series;

    if (jsti_disc_is_described(duty))
        return try_size(duty, -1, search);
    for (size_t size = 0; size < JSTI_STANDARD_DISCS; size++)
        if (!jsti_known(series) || jsti_standard_disc_at(size)->name[0] == 'A' + (int)series)
            JSTI_TRY(try_size(duty, (int64_t)size, search));
    return JST_OK;
}

static jst_status check_duty(const jst_disc *duty)
{
    JSTI_TRY(jsti_check_pointer("disc", duty));
    JSTI_TRY(jsti_disc_check_loads(duty));
    if (!(duty->in.load.upper_force > 0) || jsti_known(duty->in.load.lower_deflection))
        return jsti_fail(JST_ERR_MISSING,
                         "choosing a stack needs load.upper_force above 0, and any preload as "
                         "load.lower_force; its travel is duty.stroke");
    if (jsti_disc_is_cycled(duty) && !(duty->in.load.lower_force > 0))
        return jsti_fail(JST_ERR_MISSING,
                         "a cyclic load needs a preload against cracks: set load.lower_force");
    return JST_OK;
}

static jst_status explain_nothing_found(const struct trial *nearest)
{
    const jst_disc_candidate *stack = &nearest->stack;

    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "no stack meets the duty within three quarters of its travel; the nearest has "
                     "%s discs, %d in parallel and %d in series, and its limit is the check %s",
                     stack->size < 0 ? "the given" : jst_disc_size_name((size_t)stack->size),
                     (int)stack->parallel, (int)stack->series, nearest->limit);
}

static jst_status choose(const jst_disc *duty, size_t rank, jst_disc_candidate *stack)
{
    struct search search = {.count = 0};

    JSTI_TRY(check_duty(duty));
    JSTI_TRY(try_all_sizes(duty, &search));
    if (search.count == 0)
        return explain_nothing_found(&search.nearest);
    if (rank >= search.count)
        return jsti_fail(JST_ERR_NO_SOLUTION, "rank is %zu, but only %zu sizes meet the duty", rank,
                         search.count);
    qsort(search.found, search.count, sizeof *search.found, compare_trials);
    *stack = search.found[rank].stack;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_disc_design(const jst_disc *disc, size_t rank,
                                       jst_disc_candidate *candidate, size_t candidate_size)
{
    jst_disc_candidate stack;

    JSTI_TRY(choose(disc, rank, &stack));
    return jsti_deliver("candidate", candidate, candidate_size, &stack, sizeof stack);
}

JSTI_EXPORT jst_status jst_disc_apply_design(jst_disc *disc, size_t rank)
{
    jst_disc_candidate stack;

    JSTI_TRY(choose(disc, rank, &stack));
    *disc = stack_for(disc, stack.size, (double)stack.parallel, (double)stack.series);
    return JST_OK;
}
