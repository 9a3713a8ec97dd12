/* SPDX-License-Identifier: MIT */
/* Stacks against published figures, and inputs that contradict each other. */
#include "disc/stacks.h"

TEST(four_sets_of_two_discs)
{
    const jst_disc *disc = stack_with(EXAMPLE_1 "stack.series=4 stack.parallel=2");
    jst_disc_point point, back;

    assert_ok(jst_disc_at_deflection(disc, 2, &point, sizeof point));
    assert_close(stack_result(disc, "stack.free_length"), 19.2, ROUNDING);
    assert_close(stack_result(disc, "stack.flat_travel"), 5.2, ROUNDING);
    assert_within(stack_result(disc, "stack.flat_force"), 2 * 4475, 1);
    assert_within(stack_result(disc, "stack.test_force"), 2 * 3646, 1);
    assert_close(point.length, 17.2, ROUNDING);
    assert_within(point.force, 4386.9, 0.05);
    assert_within(point.rate, 1786.0, 0.05);
    assert_within(point.work, 4682, 0.5);
    assert_ok(jst_disc_at_force(disc, 4386.9, &back, sizeof back));
    assert_within(back.deflection, 2, 1e-4);
    assert_true(point.notes == 0);
}

TEST(friction_raises_the_force_on_loading_and_lowers_it_on_unloading)
{
    const jst_disc *disc = stack_with(
        EXAMPLE_1
        "stack.parallel=3 friction.faces=0.03 friction.edges=0.05 load.upper_deflection=1");

    assert_within(stack_result(disc, "upper.force"), 11137, 0.5);
    assert_within(stack_result(disc, "upper.loading_force"), 12514, 0.5);
    disc = stack_with(
        EXAMPLE_1
        "stack.parallel=2 friction.faces=0.003 friction.edges=0.02 load.upper_deflection=1");
    assert_within(stack_result(disc, "upper.unloading_force"), 7258, 0.5);
}

TEST(every_standard_disc_has_the_friction_of_its_series_and_no_note)
{
    static const double of_two_nested[] = {0.03 + 0.05, 0.02 + 0.04, 0.015 + 0.03};
    jst_disc *disc = stack_with("stack.parallel=2");
    int beyond_1600 = 0;

    for (size_t i = 0; jst_disc_size_name(i); i++) {
        assert_ok(jst_disc_set_text(disc, "designation", jst_disc_size_name(i)));
        assert_close(stack_result(disc, "stack.friction_share"), of_two_nested[i / 29], ROUNDING);
        assert_true(stack_result(disc, "stack.notes") == 0);
        beyond_1600 += stack_result(disc, "stack.flat_stress") < -1600;
    }
    assert_true(beyond_1600 == 11);
}

TEST(the_stresses_are_those_of_one_disc)
{
    const jst_disc *disc =
        stack_with("designation=B45 stack.series=10 stack.parallel=2 load.upper_deflection=6.5");

    assert_within(stack_result(disc, "upper.stress_om"), -697.8, 0.05);
    assert_within(stack_result(disc, "upper.stress_i"), -1506.5, 0.05);
    assert_within(stack_result(disc, "upper.stress_ii"), 511.8, 0.05);
    assert_within(stack_result(disc, "upper.stress_iii"), 814.5, 0.05);
    assert_within(stack_result(disc, "upper.stress_iv"), -190.2, 0.05);
}

TEST(nested_discs_with_flats_add_their_reduced_thickness)
{
    const jst_disc *disc = stack_with("designation=A200 stack.parallel=2 stack.series=3");

    assert_close(stack_result(disc, "stack.free_length"), 3 * (16.2 + 11.25), ROUNDING);
    assert_close(stack_result(disc, "stack.flat_travel"), 3 * 4.2, ROUNDING);
    assert_close(stack_result(disc, "stack.mass"), 6 * 2.053, FOUR_DIGITS); /* 23245 mm2 each */
    assert_close(stack_result(disc, "stack.guide_rod"), 101, ROUNDING);
    assert_close(stack_result(disc, "stack.guide_bore"), 201.6, ROUNDING);
}

TEST(the_characteristic_runs_from_free_to_flat)
{
    jst_disc_point points[5];

    assert_ok(jst_disc_characteristic(stack_with(EXAMPLE_1), 5, points, sizeof *points));
    assert_true(points[0].force == 0 && points[3].notes == 0);
    assert_within(points[2].force, 2701, 0.5);
    assert_within(points[4].force, 4475, 0.5);
    assert_true(points[4].notes == JST_DISC_NOTE_NEARLY_FLAT);
}

TEST(a_point_past_flat_is_refused)
{
    const jst_disc *disc = stack_with(EXAMPLE_1 "stack.series=2");
    jst_disc_point point;

    assert_ok(jst_disc_at_deflection(disc, 2.6, &point, sizeof point));
    assert_refused(jst_disc_at_deflection(disc, 2.61, &point, sizeof point), JST_ERR_GEOMETRY,
                   "flat at 2.6 mm");
    assert_refused(jst_disc_at_force(disc, 4476, &point, sizeof point), JST_ERR_NO_SOLUTION,
                   "more than 4475.");
}

static const struct {
    const char *settings;
    jst_status status;
    const char *words;
} refusals[] = {
    {"thickness=2", JST_ERR_MISSING, "Also missing: inner_diameter, free_height. A designation"},
    {"designation=A45", JST_ERR_MISSING, "neither load.upper_force nor"},
    {"designation=A45 thickness=4", JST_ERR_GEOMETRY, "free_height is 3.5 mm"},
    {"designation=A45 stack.parallel=40", JST_ERR_GEOMETRY, "lock"},
    {"designation=A45 load.upper_force=9 load.upper_deflection=1", JST_ERR_GEOMETRY, "both set"},
    {"designation=A45 load.lower_force=9 load.upper_force=8", JST_ERR_GEOMETRY, "at most"},
    {"designation=A45 load.lower_deflection=0.5 load.upper_force=900", JST_ERR_GEOMETRY,
     "load.lower_deflection compresses the stack further"},
    {"designation=A45 load.upper_force=900 load.dynamic=no load.cycles=1e6", JST_ERR_GEOMETRY,
     "load.dynamic is no"},
};

TEST_EACH(what_is_missing_or_contradictory_is_named, refusals)
{
    jst_verdict verdict;

    assert_refused(jst_disc_verdict(stack_with(refusals[row].settings), &verdict, sizeof verdict),
                   refusals[row].status, refusals[row].words);
}
