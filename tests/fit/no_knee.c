/* SPDX-License-Identifier: MIT */
/* Curves that must not be given a knee, and data that is no curve. */
#include "fit/synthetic.h"

static struct curve curve;

static const struct recipe kneeless[] = {
    {6, 1, 0.005, 0, 0, 0},       {12, 1, 0.02, 0, 0, 0},      {200, 1, 0.05, 0, 0, 0},
    {2000, 1, 0.005, 0, 0, 0},    {2000, 1, 0, 0, 0, 0},       {2000, 1, 0, 0.03, 0, 0},
    {2000, 1, 0.005, 0.01, 0, 0}, {2000, 1, 0.005, 0, 0.1, 0}, {500, 1, 0, 0, 0.3, 0},
    {500, 1, 0.005, 0, 1, 0},
};

TEST_EACH(a_line_a_toe_or_a_stiffening_curve_has_no_knee, kneeless)
{
    uint64_t seed = 11;
    jst_opening_fit fit = {.preload = 7};

    for (size_t points = 0; points < 100000; points += kneeless[row].points) {
        make_curve(&curve, kneeless[row], &seed);
        assert_refused(fit_curve(&curve, &fit), JST_ERR_NO_SOLUTION, "no knee");
    }
    assert_true(fit.preload == 7);
}

TEST(a_spike_or_a_drift_is_no_knee)
{
    uint64_t seed = 12;
    jst_opening_fit fit;

    for (size_t i = 0; i < 200; i++) {
        double drift = 0;

        make_curve(&curve, (struct recipe){500, 1, .force_noise = 0.001}, &seed);
        curve.force[i % 2 ? i / 20 : 499 - i / 20] -= random_uniform(&seed, 0, PEAK);
        assert_refused(fit_curve(&curve, &fit), JST_ERR_NO_SOLUTION, "no knee");
        make_curve(&curve, (struct recipe){500, .knee = 1}, &seed);
        for (size_t j = 0; j < curve.points; j++) {
            drift = 0.98 * drift + 0.002 * PEAK * random_normal(&seed);
            curve.force[j] += drift;
        }
        assert_true(fit_curve(&curve, &fit) == JST_ERR_NO_SOLUTION ||
                    (fit.notes & JST_FIT_NOTE_POOR_FIT));
    }
}

static double parabola(double x)
{
    return x - 0.1 * x * x;
}

static double saturation(double x)
{
    return -expm1(-3 * x);
}

static double plateau(double x)
{
    return fmin(x, 0.6);
}

static double hardening(double x)
{
    return fmin(x, 0.6 + 0.02 * (x - 0.6));
}

static double slight_kink(double x)
{
    return x - 0.05 * fmax(x - 0.5, 0);
}

static double (*const shapes[])(double) = {parabola, saturation, sqrt,      tanh,
                                           log1p,    plateau,    hardening, slight_kink};

TEST_EACH(a_smooth_curve_or_yield_gets_a_refusal_or_a_note, shapes)
{
    uint64_t seed = 13;
    jst_opening_fit fit;

    for (size_t trial = 0; trial < 60; trial++) {
        curve.points = trial % 2 ? 200 : 2000;
        for (size_t i = 0; i < curve.points; i++) {
            curve.elongation[i] = (double)i / (double)curve.points;
            curve.force[i] = shapes[row](curve.elongation[i]) +
                             0.0025 * (double)(trial % 3) * random_normal(&seed);
        }
        assert_true(fit_curve(&curve, &fit) == JST_ERR_NO_SOLUTION ||
                    (fit.notes & (JST_FIT_NOTE_POOR_FIT | JST_FIT_NOTE_MAY_BE_YIELD)));
    }
}

TEST(bad_data_gets_a_clear_error)
{
    const double x[] = {0, 1, 2, 3, 4, 5}, y[] = {0, 4, 8, 10, 11, 12}, flat[] = {2, 2, 2, 2, 2, 2};
    const double gap[] = {0, 1, NAN, 3, 4, 5}, steps[] = {0, 0, 1, 1, 2, 2};
    const double pushed[] = {-20, -16, -12, -10, -9, -8};
    jst_opening_fit fit;
    const size_t size = sizeof fit;

    assert_ok(jst_fit_opening(x, y, 6, 1, &fit, size));
    assert_refused(jst_fit_opening(x, y, 5, 1, &fit, size), JST_ERR_ARGUMENT, "points is 5");
    assert_refused(jst_fit_opening(x, y, SIZE_MAX, 1, &fit, size), JST_ERR_LIMIT, "points");
    assert_refused(jst_fit_opening(x, y, 6, 0, &fit, size), JST_ERR_ARGUMENT, "bolts is 0");
    assert_refused(jst_fit_opening(x, gap, 6, 1, &fit, size), JST_ERR_ARGUMENT, "force[2]");
    assert_refused(jst_fit_opening(x, flat, 6, 1, &fit, size), JST_ERR_ARGUMENT, "constant");
    assert_refused(jst_fit_opening(flat, y, 6, 1, &fit, size), JST_ERR_ARGUMENT, "constant");
    assert_refused(jst_fit_opening(NULL, y, 6, 1, &fit, size), JST_ERR_ARGUMENT, "null");
    assert_refused(jst_fit_opening(x, y, 6, 1, NULL, size), JST_ERR_ARGUMENT, "null");
    assert_refused(jst_fit_opening(steps, y, 6, 1, &fit, size), JST_ERR_NO_SOLUTION, "four");
    assert_refused(jst_fit_opening(x, pushed, 6, 1, &fit, size), JST_ERR_NO_SOLUTION, "pull");
    assert_refused(jst_fit_opening_between(x, y, 6, 1, 9, 1, &fit, size), JST_ERR_GEOMETRY,
                   "least_force is 9");
    assert_refused(jst_fit_opening_between(x, y, 6, 1, NAN, 1, &fit, size), JST_ERR_ARGUMENT,
                   "least_force");
    assert_refused(jst_fit_opening_between(x, y, 6, 1, 1, 9, &fit, size), JST_ERR_ARGUMENT,
                   "2 points lie");
    fail_allocation(0);
    assert_refused(jst_fit_opening(x, y, 6, 1, &fit, size), JST_ERR_MEMORY, "");
    assert_close(fit.member_stiffness, 3, ROUNDING);
}
