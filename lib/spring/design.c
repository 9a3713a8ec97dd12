/* SPDX-License-Identifier: MIT */
/*
 * The search for the best spring. With the wire and the rate fixed, the number of coils fixes all
 * else. Over that number, each limit's utilisation and the cost have no more than one minimum, so a
 * bisection finds the best spring of each wire.
 */
#include <jointstiff/spring_verdict.h>

#include "generated/fields.h"
#include "spring/candidate.h"

enum {
    MOST_RANKED = 32
};

/* The best spring of one wire. */
struct finalist {
    struct jsti_spring_wire wire;
    long steps;
    double cost;
};

struct search {
    struct jsti_spring_duty duty;
    uint32_t limits; /* a bit for each that is imposed */
    bool any_will_do;
    struct finalist ranking[MOST_RANKED];
    size_t ranked;
    uint32_t exceeded;  /* limits that some spring was past */
    bool checked_any;   /* whether all checks of some spring could be made */
    const char *reason; /* why those of another could not, or null */
    jst_status failure; /* of the last wire that could not be calculated at all */
    jst_spring workspace;
};

static uint32_t exceeded_limits(const struct search *search, const struct jsti_spring_trial *trial)
{
    uint32_t exceeded = 0;

    for (size_t i = 0; i < JSTI_SPRING_LIMITS; i++)
        exceeded |= (uint32_t)(!(trial->utilisation[i] <= 1)) << i;
    return exceeded & search->limits;
}

static bool try_coils(struct search *search, const struct jsti_spring_wire *wire, long steps,
                      struct jsti_spring_trial *trial)
{
    const jst_status status =
        jsti_spring_try(&search->duty, wire, steps, &search->workspace, trial);

    if (status != JST_OK) {
        search->failure = status;
        return false;
    }
    search->exceeded |= exceeded_limits(search, trial);
    search->checked_any |= !trial->reason;
    if (trial->reason)
        search->reason = trial->reason;
    return true;
}

/* Where a better spring than `here` may be: 1 for more coils, -1 for fewer, 0 for nowhere. */
static int direction(uint32_t exceeded, const struct jsti_spring_trial *here,
                     const struct jsti_spring_trial *next)
{
    uint32_t eased = 0;

    if (!exceeded)
        return next->cost < here->cost ? 1 : -1;
    for (size_t i = 0; i < JSTI_SPRING_LIMITS; i++)
        eased |= (uint32_t)(next->utilisation[i] < here->utilisation[i]) << i;
    if ((eased & exceeded) == exceeded)
        return 1;
    return eased & exceeded ? 0 : -1;
}

/* The cost stays infinite if no spring of this wire is within the limits. */
static struct finalist best_of_wire(struct search *search, const struct jsti_spring_wire *wire)
{
    struct finalist best = {*wire, 0, INFINITY};
    struct jsti_spring_trial here, next;
    long low = wire->fewest_steps, high = wire->most_steps;

    /* The ends come first, since they rule out most wires. */
    for (int round = 0; low <= high; round++) {
        const long steps = round == 0 ? high : round == 1 ? low : low + (high - low) / 2;

        if (!try_coils(search, wire, steps, &here) || !try_coils(search, wire, steps + 1, &next))
            break;

        const uint32_t exceeded = exceeded_limits(search, &here);
        const int way = direction(exceeded, &here, &next);

        if (!exceeded && here.cost < best.cost)
            best = (struct finalist){*wire, steps, here.cost};
        if (way == 0 || (!exceeded && search->any_will_do))
            break;
        if (way > 0)
            low = steps + 1;
        else
            high = steps - 1;
    }
    return best;
}

static void enter_in_ranking(struct search *search, struct finalist finalist)
{
    size_t place = search->ranked;

    if (isinf(finalist.cost))
        return;
    for (; place > 0 && finalist.cost < search->ranking[place - 1].cost; place--)
        if (place < MOST_RANKED)
            search->ranking[place] = search->ranking[place - 1];
    if (place < MOST_RANKED)
        search->ranking[place] = finalist;
    if (search->ranked < MOST_RANKED)
        search->ranked++;
}

static void search_grade(struct search *search, const struct jsti_wire_grade *grade)
{
    const struct jsti_spring_inputs *in = &search->duty.spring.in;
    const jst_wire_series series = (jst_wire_series)in->wire.series;
    const double thinnest = in->coils.peened != 0 ? JSTI_THINNEST_PEENED_WIRE : 0;
    struct jsti_spring_wire wire;

    for (size_t i = 0; jsti_known(jsti_wire_diameter(series, i)); i++) {
        const double diameter = jsti_wire_diameter(series, i);

        if (diameter < thinnest || (grade && !jsti_wire_is_made(grade, diameter)))
            continue;

        const jst_status status =
            jsti_spring_take_wire(&search->duty, grade, diameter, &search->workspace, &wire);

        if (status == JST_OK)
            enter_in_ranking(search, best_of_wire(search, &wire));
        else
            search->failure = status;
        if (search->any_will_do && search->ranked > 0)
            return;
    }
}

static void search_all_grades(struct search *search)
{
    const jst_spring *spring = &search->duty.spring;
    const bool has_moduli =
        jsti_known(spring->given.wire.modulus) || jsti_known(spring->given.wire.shear_modulus);

    search->ranked = 0;
    if (!spring->design_grades.set)
        search_grade(search, spring->grade || has_moduli ? spring->grade : jsti_usual_wire_grade());
    for (size_t i = 0; jsti_wire_grade_at(i); i++)
        if (spring->design_grades.set >> i & 1 && !(search->any_will_do && search->ranked > 0))
            search_grade(search, jsti_wire_grade_at(i));
}

/* Lifts each check in turn, for good if there is still no spring. Those that stay conflict. */
static uint32_t conflicting_checks(struct search *search)
{
    const uint32_t proportions = (1U << JST_SPRING_LIMIT_STATIC) - 1;

    search->any_will_do = true;
    search->limits &= search->exceeded | proportions;
    search_all_grades(search);
    if (search->ranked > 0) /* a check that no trial happened to fail does matter after all */
        search->limits = (1U << JSTI_SPRING_LIMITS) - 1;
    for (size_t i = JST_SPRING_LIMIT_STATIC; i < JSTI_SPRING_LIMITS; i++) {
        if (!(search->limits >> i & 1))
            continue;
        search->limits ^= 1U << i;
        search_all_grades(search);
        if (search->ranked > 0)
            search->limits ^= 1U << i;
    }
    return search->limits & ~proportions;
}

static jst_status report_conflict(const struct jsti_spring_duty *duty, uint32_t conflict)
{
    const bool several = (conflict & (conflict - 1)) != 0;
    char names[JSTI_MESSAGE_SIZE / 2] = "";

    if (!conflict)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "no standard wire gives the rate %.4g with an index from 4 to %g, %g to "
                         "1000 coils, a helix up to 12 degrees and any initial tension that is set",
                         duty->rate, jsti_greatest_index(&duty->spring),
                         jsti_least_coils(&duty->spring));
    for (size_t i = 0; i < JSTI_SPRING_LIMITS; i++) {
        const size_t length = strlen(names);

        if (conflict >> i & 1)
            jsti_format(names + length, sizeof names - length, "%s%s",
                        length == 0           ? ""
                        : conflict >> (i + 1) ? ", "
                                              : " and ",
                        jsti_name_of_spring_limit(i));
    }
    if (several)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the limits %s conflict: no spring meets them all, but some do without "
                         "any one of them",
                         names);
    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "no spring of standard wire with this rate meets the limit %s", names);
}

/* Keeps the messages of the springs that are tried from the caller, unless all of them fail. */
static jst_status run(const jst_spring *spring, struct search *search)
{
    char message[JSTI_MESSAGE_SIZE] = "", ignored[JSTI_MESSAGE_SIZE];

    *search = (struct search){.limits = (1U << JSTI_SPRING_LIMITS) - 1};
    JSTI_TRY(jsti_spring_duty(spring, &search->duty));

    char *const previous = jsti_divert_messages(message);

    search_all_grades(search);
    jsti_divert_messages(previous);
    if (search->ranked > 0)
        return JST_OK;
    if (!search->checked_any && search->reason)
        return jsti_fail(JST_ERR_MISSING, "no spring can be checked: %s", search->reason);
    if (!search->checked_any && search->failure)
        return jsti_fail(search->failure, "%s", message);
    jsti_divert_messages(ignored);

    const uint32_t conflict = conflicting_checks(search);

    jsti_divert_messages(previous);
    return report_conflict(&search->duty, conflict);
}

static int64_t most_utilised(const struct jsti_spring_trial *trial, size_t first)
{
    size_t most = first;

    for (size_t i = first; i < JSTI_SPRING_LIMITS; i++)
        if (trial->utilisation[i] > trial->utilisation[most])
            most = i;
    return (int64_t)most;
}

/* The limit that a better neighbour exceeds most. If none is better, the check with least margin.
 */
static int64_t governing_limit(struct search *search, const struct finalist *finalist,
                               const struct jsti_spring_trial *trial)
{
    struct jsti_spring_trial neighbour;

    for (long steps = finalist->steps - 1; steps <= finalist->steps + 1; steps += 2)
        if (steps > 0 && try_coils(search, &finalist->wire, steps, &neighbour) &&
            neighbour.cost < trial->cost * (1 - 1e-6))
            return most_utilised(&neighbour, 0);
    return most_utilised(trial, JST_SPRING_LIMIT_STATIC);
}

static jst_status design(const jst_spring *spring, size_t place, jst_spring *designed,
                         jst_spring_candidate *candidate)
{
    struct jsti_spring_trial trial;
    struct search search;
    jst_verdict verdict;
    char ignored[JSTI_MESSAGE_SIZE];

    JSTI_TRY(run(spring, &search));
    if (place >= search.ranked)
        return jsti_fail(JST_ERR_NO_SOLUTION, "rank is %zu, but only %zu springs are ranked", place,
                         search.ranked);

    const struct finalist *finalist = &search.ranking[place];

    JSTI_TRY(jsti_spring_try(&search.duty, &finalist->wire, finalist->steps, designed, &trial));
    designed->given.load = spring->given.load; /* the search had its own form of these */
    designed->given.limits = spring->given.limits;
    designed->given.required_safety[JSTI_SPRING_SURGE] =
        spring->given.required_safety[JSTI_SPRING_SURGE];
    jsti_spring_update(designed);
    JSTI_TRY(jst_spring_verdict(designed, &verdict, sizeof verdict));

    char *const previous = jsti_divert_messages(ignored);

    *candidate = trial.figures;
    candidate->governing_limit = governing_limit(&search, finalist, &trial);
    candidate->utilisation = verdict.utilisation;
    candidate->notes = verdict.notes;
    jsti_divert_messages(previous);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_design(const jst_spring *spring, size_t rank,
                                         jst_spring_candidate *candidate, size_t candidate_size)
{
    jst_spring designed;
    jst_spring_candidate result;

    JSTI_TRY(design(spring, rank, &designed, &result));
    return jsti_deliver("candidate", candidate, candidate_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_spring_apply_design(jst_spring *spring, size_t rank)
{
    jst_spring designed;
    jst_spring_candidate candidate;

    JSTI_TRY(design(spring, rank, &designed, &candidate));
    *spring = designed;
    return JST_OK;
}
