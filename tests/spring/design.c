/* SPDX-License-Identifier: MIT */
/* Designing a spring to limits, against a search of every wire and every number of coils. */
#include "spring/springs.h"

#ifndef DUTIES
#define DUTIES 8 /* of each kind; define more for a long run */
#endif

/* 250 to 600 N over 10 mm, within 31 mm, for 1e7 cycles and surging above 325 Hz. */
static jst_spring *valve_spring_duty(void)
{
    return SPRING(NUMBER("load.lower_force", 250), NUMBER("load.upper_force", 600),
                  NUMBER("duty.stroke", 10), NUMBER("limits.bore", 31), NUMBER("load.cycles", 1e7),
                  NUMBER("limits.surge_frequency", 325), TEXT("coils.peened", "yes"),
                  TEXT("wire.grade", "DH"));
}

TEST(a_valve_spring_can_be_had_for_54_grams)
{
    jst_spring *spring = valve_spring_duty();
    jst_spring_candidate best, second;

    assert_ok(jst_spring_design(spring, 0, &best, sizeof best));
    assert_ok(jst_spring_design(spring, 1, &second, sizeof second));
    assert_true(best.mass > 0.053 && best.mass <= 0.054);
    assert_true(best.governing_limit == JST_SPRING_LIMIT_FATIGUE);
    assert_true(second.mass > best.mass && second.wire_diameter != best.wire_diameter);
    assert_result(spring, "design.mass", best.mass);
    assert_refused(jst_spring_apply_design(spring, 31), JST_ERR_NO_SOLUTION, "rank is 31");
    assert_ok(jst_spring_apply_design(spring, 0));
    assert_result(spring, "working.stroke", 10);
    assert_result(spring, "dynamics.mass", best.mass);
    assert_result(spring, "verdict.passed", 1);
    assert_result(spring, "verdict.warnings", JST_SPRING_NOTE_ASSUMED_SEATING);
    assert_result(SET(spring, TEXT("seating", "parallel_plates")), "verdict.warnings", 0);
    jst_spring_free(spring);
}

static double input(const jst_spring *spring, const char *name)
{
    double value = NAN;

    (void)jst_spring_get(spring, name, &value);
    return value;
}

struct duty {
    jst_spring *spring;
    jst_spring_kind kind;
    double lower, upper, rate;
    size_t goal;
};

static struct duty random_duty(uint64_t *seed, jst_spring_kind kind)
{
    const bool torsion = kind == JST_SPRING_TORSION, cycled = random_index(seed, 2) == 1;
    const double upper = random_logarithmic(seed, 20, 1500) * (torsion ? 5 : 1);
    const double lower = upper * random_uniform(seed, 0.1, 0.8), size = sqrt(upper);
    const double travel =
        torsion ? random_uniform(seed, 0.3, 2) : size * random_uniform(seed, 0.2, 2);
    const size_t goal = random_index(seed, 3);
    jst_spring *spring =
        SPRING(NUMBER("kind", kind), TEXT("wire.grade", "DH"), NUMBER("duty.coil_step", 0.5),
               NUMBER("method", kind != JST_SPRING_COMPRESSION || random_index(seed, 3) == 0),
               NUMBER(torsion ? "load.lower_moment" : "load.lower_force", lower),
               NUMBER(torsion ? "load.upper_moment" : "load.upper_force", upper),
               NUMBER(torsion ? "duty.angle" : "duty.stroke", travel),
               NUMBER("design.goal", (double)goal), NUMBER("load.dynamic", cycled));
    const double scale = torsion ? 2 * cbrt(upper) : 1.5 * size;

    if (random_index(seed, 2))
        SET(spring, NUMBER("limits.bore", scale * random_uniform(seed, 0.6, 1.6)));
    if (random_index(seed, 2))
        SET(spring, NUMBER("limits.rod", scale * random_uniform(seed, 0.2, 0.8)));
    if (random_index(seed, 2))
        SET(spring, NUMBER("limits.installed_length", scale * random_uniform(seed, 1, 6)));
    if (random_index(seed, 3) == 0)
        SET(spring, NUMBER("limits.surge_frequency", 3000 / scale));
    return (struct duty){spring, kind, lower, upper, (upper - lower) / travel, goal};
}

/* Builds one spring as the manual describes it, and gives its cost; infinite unless it is sound. */
static double cost_of(const struct duty *duty, jst_spring *spring, double d, double coils)
{
    const bool torsion = duty->kind == JST_SPRING_TORSION, shigley = input(spring, "method") == 1;
    const double mean =
        torsion ? 206000 * pow(d, 4) / ((shigley ? 10.8 * 2 * PI : 64) * coils * duty->rate)
                : cbrt(81500 * pow(d, 4) / (8 * coils * duty->rate));
    const uint64_t assumptions = JST_SPRING_NOTE_ASSUMED_SEATING | JST_SPRING_NOTE_ASSUMED_LIFE;
    jst_verdict verdict;

    if (mean < 4 * d || mean > (shigley ? 12 : 20) * d)
        return INFINITY;
    assert_ok(jst_spring_set_round_wire(spring, d));
    assert_ok(jst_spring_set_coils(spring, mean, coils));
    if (duty->kind == JST_SPRING_COMPRESSION)
        SET(spring, NUMBER("coils.usable_travel", duty->upper / duty->rate));
    if (duty->kind == JST_SPRING_EXTENSION) {
        const double middle =
            (result(spring, "tension.least") + result(spring, "tension.greatest")) / 2;

        SET(spring, NUMBER("coils.initial_tension", fmin(duty->lower, middle)),
            NUMBER("hooks.bend_radius", 2 * d));
    }
    assert_ok(jst_spring_verdict(spring, &verdict, sizeof verdict));
    if (!verdict.passed || (verdict.warnings & ~assumptions) || input(spring, "coils.total") < 2 ||
        (shigley && duty->kind == JST_SPRING_COMPRESSION && coils < 3))
        return INFINITY;
    if (duty->goal == 1)
        return result(spring, torsion ? "torsion.wound_length" : "working.lower_length");
    return duty->goal == 0 ? result(spring, "dynamics.mass") : mean + d;
}

static double brute_force(const struct duty *duty)
{
    jst_spring *spring = jst_spring_copy(duty->spring);
    double best = INFINITY, d = 0.01;

    while (jst_wire_standard_diameter(d * 1.001, &d) == JST_OK)
        for (int halves = 4; halves <= 2000; halves++)
            best = fmin(best, cost_of(duty, spring, d, halves / 2.0));
    jst_spring_free(spring);
    return best;
}

static const jst_spring_kind kinds[] = {JST_SPRING_COMPRESSION, JST_SPRING_EXTENSION,
                                        JST_SPRING_TORSION};

TEST_EACH(the_search_finds_what_brute_force_finds, kinds)
{
    uint64_t seed = 31;
    int found = 0;

    for (int i = 0; i < rounds(DUTIES); i++) {
        const struct duty duty = random_duty(&seed, kinds[row]);
        const double best = brute_force(&duty);
        jst_spring_candidate spring;

        if (isinf(best)) {
            assert_refused(jst_spring_design(duty.spring, 0, &spring, sizeof spring),
                           JST_ERR_NO_SOLUTION, "");
        } else {
            assert_ok(jst_spring_design(duty.spring, 0, &spring, sizeof spring));

            const double costs[] = {spring.mass, spring.installed_length, spring.outer_diameter};

            assert_close(costs[duty.goal], best, 1e-6);
            found++;
        }
        jst_spring_free(duty.spring);
    }
    assert_true(found >= rounds(DUTIES) / 3);
}

static const struct {
    struct input change;
    jst_status status;
    const char *words;
} refusals[] = {
    {NUMBER("limits.bore", 17), JST_ERR_NO_SOLUTION, "the limits fatigue and bore conflict"},
    {NUMBER("limits.rod", 29), JST_ERR_NO_SOLUTION, "bore and rod conflict"},
    {NUMBER("limits.installed_length", 9), JST_ERR_NO_SOLUTION, "meets the limit installed_length"},
    {NUMBER("duty.stroke", 1e-3), JST_ERR_NO_SOLUTION, "no standard wire gives the rate"},
    {TEXT("wire.grade", "A228"), JST_ERR_MISSING, "set method to shigley"},
    {NUMBER("load.lower_force", 600), JST_ERR_GEOMETRY, "load.upper_force"},
    {NUMBER("wire.modulus", 100), JST_ERR_GEOMETRY, "wire.shear_modulus"},
    {NUMBER("duty.aspect", 1), JST_ERR_MODEL, "round wire"},
    {TEXT("kind", "torsion"), JST_ERR_MISSING, "load.upper_moment"},
};

TEST_EACH(a_design_that_finds_nothing_says_why, refusals)
{
    jst_spring *spring = valve_spring_duty();

    if (row < 2)
        assert_ok(jst_spring_unset(spring, "limits.surge_frequency"));
    SET(spring, TEXT("seating", "guided"), refusals[row].change);
    assert_refused(jst_spring_apply_design(spring, 0), refusals[row].status, refusals[row].words);
    jst_spring_free(spring);
}

static const struct {
    jst_spring_kind kind;
    double lower_length, upper_length;
} installations[] = {{JST_SPRING_COMPRESSION, 60, 40}, {JST_SPRING_EXTENSION, 90, 110}};

TEST_EACH(a_design_meets_its_forces_at_their_lengths, installations)
{
    jst_spring *spring =
        SPRING(NUMBER("kind", installations[row].kind), NUMBER("load.lower_force", 40),
               NUMBER("load.upper_force", 100), TEXT("design.grades", "music wire, A401"),
               NUMBER("load.lower_length", installations[row].lower_length),
               NUMBER("load.upper_length", installations[row].upper_length),
               TEXT("wire.series", "inch"), TEXT("correction", "elastic"));

    assert_ok(jst_spring_apply_design(spring, 0));
    assert_result(spring, "working.lower_length", installations[row].lower_length);
    assert_result(spring, "working.upper_length", installations[row].upper_length);
    assert_result(spring, "verdict.passed", 1);
    assert_within(remainder(input(spring, "wire.diameter") / INCH, 0.0005), 0, 1e-12);
    jst_spring_free(spring);
}
