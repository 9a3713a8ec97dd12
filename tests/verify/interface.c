/* SPDX-License-Identifier: MIT */
/* Names, refusals, cost, and what holds for any input. */
#include <stdio.h>

#include "sweep/subject.h"
#include "verify/joints.h"
#include "verify/verify.h"

TEST(every_result_and_check_has_its_names)
{
    jst_joint *joint = piston_joint(), *sprung = round_joint();
    const struct jsti_result_table *table;
    double result[64], required, demand;
    char name[TEXT_SIZE];

    SET(joint, {"tightening.preload", 60000}, {"nasa.preload_variation", 0.25});
    SET(sprung, {"head_spring.rate", 1e5}, {"head_spring.free_length", 2}, {"nut_spring.rate", 1e5},
        {"nut_spring.free_length", 2});
    for (size_t index = 0; (table = jsti_verify_results(index)); index++) {
        assert_true(table->field_count * 8 == table->size && table->size <= sizeof result);
        for (size_t i = 0; i < table->field_count; i++)
            assert_true(table->fields[i].offset == 8 * i);
        assert_ok(table->compute(strstr(table->fields[0].name, "_spring.") ? sprung : joint,
                                 table->argument, result));
    }
    for (size_t check = 0; check < CHECKS; check++) {
        struct jsti_output output;

        snprintf(name, sizeof name, "check.%s.demand", jst_check_name((size_t)check));
        assert_ok(jsti_output_find(&jsti_joint_subject, name, &output));
        assert_true(strcmp(output.field->unit, jst_check_unit((size_t)check)) == 0);
        assert_ok(jst_joint_evaluate(joint, 1, (const char *[]){name}, &demand));
        assert_true(demand == checked(joint, (jst_check)check).demand);
        snprintf(name, sizeof name, "required_safety.%s", jst_check_name((size_t)check));
        SET(joint, {name, 2.0 + (double)check});
        assert_ok(jst_joint_get(joint, name, &required));
        assert_true(checked(joint, (jst_check)check).required_safety == required);
    }
    assert_true(!jst_check_name((size_t)CHECKS) && !jst_check_unit((size_t)CHECKS));
    assert_true(strcmp(jst_check_state_name(JST_STATE_NOT_MADE), "not_made") == 0);
    jst_joint_free(sprung);
    jst_joint_free(joint);
}

static const struct {
    struct setting first, second;
    jst_status status;
    const char *words;
} clashes[] = {
    {{"cases[0].axial_max", 5}, {"cases[0].axial_min", 6}, JST_ERR_GEOMETRY, "axial_min is 6 N"},
    {{"friction.thread_max", 0.1}, {0}, JST_ERR_GEOMETRY, "friction.thread_max of 0.1"},
    {{"friction.bearing_max", 0.1}, {0}, JST_ERR_GEOMETRY, "friction.bearing_max of 0.1"},
    {{"head.chamfer_diameter", 17}, {0}, JST_ERR_GEOMETRY, "head.chamfer_diameter is 17 mm"},
    {{"bolt.shear_strength", 900}, {0}, JST_ERR_GEOMETRY, "bolt.shear_strength is 900 MPa"},
    {{"tightening.torque", 1}, {"tightening.torque_tolerance", 1}, JST_ERR_GEOMETRY, "below"},
    {{"tightening.torque", 1}, {"tightening.method", JST_TIGHTEN_ANGLE}, JST_ERR_GEOMETRY, "yield"},
    {{"tightening.torque", 9}, {"tightening.prevailing_torque", 9}, JST_ERR_NO_SOLUTION, "9 N mm"},
    {{"tightening.preload", 0}, {0}, JST_ERR_NO_SOLUTION, "no preload"},
    {{"cases.count", 0}, {0}, JST_ERR_MISSING, "no load cases"},
};

TEST_EACH(inputs_that_do_not_fit_are_named, clashes)
{
    jst_joint *joint = standard_joint();

    SET(joint, clashes[row].first, clashes[row].second);
    assert_refused(try_verdict(joint), clashes[row].status, clashes[row].words);
    jst_joint_free(joint);
}

TEST(bad_arguments_are_refused)
{
    jst_joint *joint = piston_joint();
    jst_outcome outcomes[CHECKS + 1];
    jst_verification values;
    double area;

    assert_refused(try_verdict(NULL), JST_ERR_ARGUMENT, "null");
    assert_refused(jst_joint_verify_case(joint, 1, &values, sizeof values), JST_ERR_UNKNOWN,
                   "cases[1]");
    assert_refused(jst_joint_check(joint, (jst_check)CHECKS, outcomes, sizeof *outcomes),
                   JST_ERR_UNKNOWN, "the check is 18");
    assert_refused(jst_joint_checks(joint, COUNT(outcomes), outcomes, sizeof *outcomes),
                   JST_ERR_UNKNOWN, "count");
    assert_refused(jst_joint_bearing_area(joint, JST_END_NUT, &area), JST_ERR_MODEL, "no nut");
    assert_refused(jst_joint_add_case(joint, 2, 1, 0, 0), JST_ERR_GEOMETRY, "cases[1].axial_min");
    assert_refused(jst_joint_add_transverse_load(joint, 0, NAN, 0), JST_ERR_ARGUMENT, "_x");
    assert_refused(jst_joint_set_torque(joint, 10, 10), JST_ERR_GEOMETRY, "tolerance");
    assert_refused(jst_joint_set(joint, "embedding.amount", 8), JST_ERR_ARGUMENT, "micrometres");
    assert_refused(jst_joint_set(joint, "embedding.roughness", 16), JST_ERR_ARGUMENT, "0.016");
    assert_ok(jst_joint_unset(joint, "embedding.roughness"));
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "embedding.roughness");
    jst_joint_free(joint);
}

static size_t allocations_in_verdict(const jst_joint *joint)
{
    const size_t before = allocation_count();

    assert_ok(try_verdict(joint));
    return allocation_count() - before;
}

TEST(closed_forms_allocate_nothing_and_elasticity_is_solved_once)
{
    jst_joint *joint = standard_joint();
    double load_factor;

    assert_true(allocations_in_verdict(joint) == 0);
    assert_ok(jst_joint_set_text(joint, "model.member", "elastic_rigid"));
    assert_ok(jst_joint_load_factor(joint, &load_factor));
    assert_true(verified(joint).load_factor == load_factor);

    const size_t for_one_case = allocations_in_verdict(joint);

    SET(joint, {"cases.count", 50});
    assert_true(for_one_case > 0 && allocations_in_verdict(joint) == for_one_case);
    jst_joint_free(joint);
}

/* Sets one numeric input to an end of its range, to 0, or to a value of any size within it. */
static void disturb(jst_joint *joint, uint64_t *seed)
{
    const jst_quantity *input =
        jst_joint_input(random_index(seed, jsti_input_total(&jsti_joint_type)));
    const char *pattern = jst_quantity_name(input), *brackets = strstr(pattern, "[]");
    char name[TEXT_SIZE];
    double least, greatest;

    if (jst_quantity_range(input, &least, &greatest) != JST_OK || strstr(pattern, ".count") ||
        strcmp(pattern, "model.member") == 0)
        return;
    snprintf(name, sizeof name, "%.*s%s%s", (int)(brackets ? brackets - pattern : TEXT_SIZE),
             pattern, brackets ? "[0]" : "", brackets ? brackets + 2 : "");

    const double size = random_logarithmic(seed, 1e-6, 1e5);
    const double values[] = {least, greatest, 0, size, -size, floor(fmod(size, greatest + 1))};

    jst_joint_set(joint, name, values[random_index(seed, COUNT(values))]);
}

static void assert_sound(const jst_joint *joint)
{
    const jst_verification values = verified(joint);
    const jst_verdict verdict = judged(joint);
    double fields[sizeof values / sizeof(double) - 1];

    memcpy(fields, &values, sizeof fields);
    for (size_t i = 0; i < COUNT(fields); i++)
        assert_true(!isnan(fields[i]) || verdict.unmade_checks >> JST_CHECK_SLIP & 1);
    assert_true(isfinite(values.equivalent_stress + values.stress_amplitude + values.torque));
    assert_true(values.min_preload > 0 && values.min_preload <= values.max_preload * (1 + 1e-9));
    for (size_t check = 0; check < CHECKS; check++) {
        const jst_outcome outcome = checked(joint, (jst_check)check);
        const bool is_unknown =
            outcome.state == JST_STATE_NOT_MADE || outcome.state == JST_STATE_NOT_COVERED;

        assert_true(is_unknown ? isnan(outcome.safety) : outcome.safety >= 0);
        assert_true(outcome.state >= JST_STATE_PASSED || !verdict.passed);
    }
}

TEST(any_accepted_input_gives_sound_numbers_or_a_refusal)
{
    jst_joint *bases[] = {standard_joint(), piston_joint()};
    uint64_t seed = 2230;
    int sound = 0;

    SET(bases[0], {"cases[0].axial_max", 5000}, {"cases[0].transverse_x", 500});
    for (size_t trial = 0; trial < (size_t)rounds(6000); trial++) {
        jst_joint *joint = jst_joint_copy(bases[trial % 2]);

        for (size_t i = 0; i < 2 + trial % 11; i++)
            disturb(joint, &seed);
        if (try_verdict(joint) == JST_OK) {
            assert_sound(joint);
            sound++;
        }
        jst_joint_free(joint);
    }
    assert_true(sound > rounds(1500));
    jst_joint_free(bases[0]);
    jst_joint_free(bases[1]);
}

TEST(a_spacer_does_not_shrink_the_sealed_area)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_add_sleeve(joint, 4, 210000, 0.3, 13.5, 22));
    SET(joint, {"cases[0].sealing_pressure", 4});
    assert_close(verified(joint).sealing_clamp_load, PI * (55 * 55 - 13.5 * 13.5), ROUNDING);
    SET(joint, {"layers[1].outer_diameter", 30}, {"layers[2].outer_diameter", 55}); /* a ring */
    assert_close(verified(joint).sealing_clamp_load, PI * (30 * 30 - 13.5 * 13.5), ROUNDING);
    SET(joint, {"interface.area", 100});
    assert_close(verified(joint).sealing_clamp_load, 400, ROUNDING);
    jst_joint_free(joint);
}
