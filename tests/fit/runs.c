/* SPDX-License-Identifier: MIT */
/* Single slopes, and repeated runs. */
#include "fit/synthetic.h"

static const double preloaded[] = {7.09e6, 8.28e6, 7.41e6}, slack[] = {1.03e6, 1.02e6, 1.05e6};

/* By hand: the means are 2 and 4, Sxx is 10, Sxy 20, and the residuals are 0, 1, -2, 1, 0. */
TEST(a_slope_and_its_error)
{
    const double x[] = {0, 1, 2, 3, 4}, y[] = {0, 3, 2, 7, 8}, falling[] = {8, 7, 2, 3, 0};
    const double stuck[] = {1, 1, 1, 1, 2};
    jst_slope_fit fit;

    assert_ok(jst_fit_slope(x, y, 5, -INFINITY, INFINITY, &fit, sizeof fit));
    assert_close(fit.slope, 2, ROUNDING);
    assert_within(fit.intercept, 0, ROUNDING);
    assert_close(fit.slope_error, sqrt(6.0 / 3 / 10), ROUNDING);
    assert_close(fit.residual, sqrt(6.0 / 5), ROUNDING);
    assert_true(fit.points == 5 && fit.notes == JST_FIT_NOTE_UNCERTAIN);
    assert_refused(jst_fit_slope(x, falling, 5, 0, 9, &fit, sizeof fit), JST_ERR_NO_SOLUTION,
                   "rise");
    assert_refused(jst_fit_slope(stuck, y, 5, 0, 7, &fit, sizeof fit), JST_ERR_ARGUMENT,
                   "constant");
}

TEST(one_line_through_a_knee_has_a_note)
{
    static struct curve curve;
    uint64_t seed = 21;
    jst_slope_fit fit;

    make_curve(&curve, (struct recipe){2000, 0.5, .force_noise = 0.005}, &seed);
    assert_ok(jst_fit_slope(curve.elongation, curve.force, 2000, 0, PEAK, &fit, sizeof fit));
    assert_true(fit.notes & JST_FIT_NOTE_POOR_FIT);
    assert_ok(jst_fit_slope(curve.elongation, curve.force, 2000, 0, 0.45 * PEAK, &fit, sizeof fit));
    assert_close(fit.slope, 2 * (BOLT + MEMBER), 0.005);
    assert_true(fit.notes == 0);
}

/* By hand, the squares about the means add up to 0.758467e12 and 4.66667e8. */
TEST(hotovys_six_slopes)
{
    jst_combined_fit fit;

    assert_ok(jst_fit_combine(preloaded, 3, slack, 3, 2, &fit, sizeof fit));
    assert_close(fit.bolt_stiffness, 5.167e5, 1e-4);
    assert_close(fit.member_stiffness, 3.280e6, 1e-4);
    assert_close(fit.joint_stiffness, 3.797e6, 1e-4);
    assert_close(fit.joint_stiffness_scatter, sqrt(0.758467e12 / 2) / 2, SIX_DIGITS);
    assert_close(fit.bolt_stiffness_error, sqrt(4.66667e8 / 6) / 2, SIX_DIGITS);
    assert_close(fit.member_stiffness_error, sqrt((0.758467e12 + 4.66667e8) / 6) / 2, SIX_DIGITS);
    assert_true(fit.notes == JST_FIT_NOTE_UNCERTAIN);
}

TEST(a_single_run_has_no_scatter_and_bad_runs_are_refused)
{
    const double bad[] = {1e6, -1};
    jst_combined_fit fit;

    assert_ok(jst_fit_combine(preloaded, 1, slack, 3, 2, &fit, sizeof fit));
    assert_true(isnan(fit.member_stiffness_scatter) && fit.bolt_stiffness_scatter > 0);
    assert_true(fit.notes == JST_FIT_NOTE_SINGLE_RUN);
    assert_refused(jst_fit_combine(slack, 3, preloaded, 3, 2, &fit, sizeof fit), JST_ERR_GEOMETRY,
                   "above the slack");
    assert_refused(jst_fit_combine(preloaded, 3, bad, 2, 2, &fit, sizeof fit), JST_ERR_ARGUMENT,
                   "slack_slopes[1] is -1");
    assert_refused(jst_fit_combine(preloaded, 0, slack, 3, 2, &fit, sizeof fit), JST_ERR_ARGUMENT,
                   "preloaded_runs");
}

TEST(every_note_has_a_name_and_a_sentence)
{
    for (uint64_t note = 1; note <= JST_FIT_NOTE_SINGLE_RUN; note *= 2)
        assert_true(jst_fit_note_name(note) && jst_fit_note_text(note));
    assert_true(!jst_fit_note_name(3));
}
