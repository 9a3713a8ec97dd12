/* SPDX-License-Identifier: MIT */
/* Choosing a stack, against a search through every stack. */
#include "disc/stacks.h"

static const struct {
    const char *duty, *cost;
} duties[] = {
    {"load.upper_force=5000 duty.stroke=6", "stack.mass"},
    {"load.upper_force=40000 duty.stroke=3 design.goal=shortest", "stack.free_length"},
    {"load.upper_force=9000 duty.stroke=2 limits.rod=20 design.goal=narrowest", "stack.guide_bore"},
    {"load.lower_force=800 load.upper_force=2000 duty.stroke=3 fatigue.allowed_range=500 "
     "limits.bore=52",
     "stack.mass"},
};

static bool will_do(const jst_disc *disc)
{
    jst_verdict verdict;

    assert_ok(jst_disc_verdict(disc, &verdict, sizeof verdict));
    return verdict.passed && !verdict.warnings && stack_result(disc, "upper.travel_share") <= 0.75;
}

TEST_EACH(no_stack_is_better_than_the_one_chosen, duties)
{
    jst_disc *disc = stack_with(duties[row].duty);

    assert_ok(jst_disc_apply_design(disc, 0));
    assert_true(will_do(disc));

    const double cost = stack_result(disc, duties[row].cost);

    for (size_t size = 0; jst_disc_size_name(size); size++) {
        assert_ok(jst_disc_set_text(disc, "designation", jst_disc_size_name(size)));
        for (int n = 1; n <= 3; n++) {
            assert_ok(jst_disc_set(disc, "stack.parallel", n));
            for (int i = 1; i <= 70; i++) { /* any more would make a long stack */
                assert_ok(jst_disc_set(disc, "stack.series", i));
                assert_true(!will_do(disc) || stack_result(disc, duties[row].cost) >= cost);
            }
        }
    }
}

/* Two nested discs take 2 x 2701 N at 0.65 mm, and friction 6 % more. So 6 mm need ten sets. */
TEST(a_given_disc_is_only_stacked)
{
    const jst_disc *disc = stack_with(EXAMPLE_1 "load.upper_force=5746.4 duty.stroke=6");
    jst_disc_candidate stack;

    assert_ok(jst_disc_design(disc, 0, &stack, sizeof stack));
    assert_true(stack.size == -1 && stack.parallel == 2 && stack.series == 10 && stack.passed);
    assert_close(stack.stroke, 6.5, FOUR_DIGITS);
    assert_close(stack.free_length, 48, ROUNDING);
    assert_refused(jst_disc_design(disc, 1, &stack, sizeof stack), JST_ERR_NO_SOLUTION,
                   "rank is 1");
}

TEST(runners_up_keep_the_series_and_the_stacking_that_are_set)
{
    const jst_disc *disc =
        stack_with("load.upper_force=5000 design.standard_series=C stack.parallel=2");
    jst_disc_candidate stack;
    size_t rank = 0;

    /* C56 is the first to take 2500 N, and thirteen more follow it. */
    for (; jst_disc_design(disc, rank, &stack, sizeof stack) == JST_OK; rank++) {
        ck_assert_str_eq(jst_disc_size_name((size_t)stack.size), jst_disc_size_name(73 + rank));
        assert_true(stack.parallel == 2 && stack.series == 1);
    }
    assert_true(rank == 14);
}

/* No disc for this rod takes the force. A71 is the first of which three do: 3 x 20535 N. */
TEST(a_rod_that_is_too_thin_gets_the_smallest_hole)
{
    const jst_disc *disc = stack_with("load.upper_force=5e4 limits.rod=20 design.goal=shortest");

    assert_true(stack_result(disc, "design.outer_diameter") == 71);
    assert_true(stack_result(disc, "design.notes") == JST_DISC_NOTE_LOOSE_GUIDE);
}

TEST(a_cycled_stack_is_chosen_but_does_not_pass_without_a_strength)
{
    const jst_disc *disc =
        stack_with("load.lower_force=2000 load.upper_force=5000 duty.stroke=4 load.cycles=1e6");

    assert_true(stack_result(disc, "design.stroke") >= 4);
    assert_true(stack_result(disc, "design.passed") == 0);
}

static const struct {
    const char *duty;
    jst_status status;
    const char *words;
} impossible[] = {
    {"duty.stroke=5", JST_ERR_MISSING, "load.upper_force"},
    {"load.upper_force=900 load.dynamic=yes", JST_ERR_MISSING, "set load.lower_force"},
    {"load.upper_force=900 thickness=1", JST_ERR_MISSING, "outer_diameter"},
    {"load.upper_force=8e5", JST_ERR_NO_SOLUTION, "A250 discs, 3 in parallel"},
    {"load.upper_force=900 limits.rod=130", JST_ERR_NO_SOLUTION, "check rod"},
    {"load.lower_force=900 load.upper_force=900 duty.stroke=1", JST_ERR_NO_SOLUTION, "no stack"},
};

TEST_EACH(a_duty_that_cannot_be_met_is_explained, impossible)
{
    assert_refused(jst_disc_apply_design(stack_with(impossible[row].duty), 0),
                   impossible[row].status, impossible[row].words);
}
