/* SPDX-License-Identifier: MIT */
/* Curves that have a knee. */
#include "fit/lines.h"
#include "fit/synthetic.h"

static struct curve curve;

static const size_t exact_points[] = {6, 7, 20, 2000};

TEST_EACH(an_exact_curve_gives_its_knee_between_two_points, exact_points)
{
    uint64_t seed = 1;
    jst_opening_fit fit;

    make_curve(&curve, (struct recipe){exact_points[row], .knee = 0.4321}, &seed);
    assert_ok(fit_curve(&curve, &fit));
    assert_close(fit.bolt_stiffness, BOLT, 1e-10);
    assert_close(fit.member_stiffness, MEMBER, 1e-10);
    assert_close(fit.opening_force, 0.4321 * PEAK / 2, 1e-10);
    assert_close(fit.preload, fit.opening_force * MEMBER / (BOLT + MEMBER), 1e-10);
    assert_close(fit.opening_elongation, fit.opening_force / (BOLT + MEMBER), 1e-10);
    assert_close(fit.closed_slope, 2 * (BOLT + MEMBER), 1e-10);
    assert_close(fit.open_slope, 2 * BOLT, 1e-10);
    assert_true(fit.residual < 1e-6 && fit.notes == 0);
    assert_true(fit.closed_points + fit.open_points == (int64_t)curve.points);
}

TEST(noisy_curves_give_both_stiffnesses_within_three_per_cent)
{
    uint64_t seed = 2;
    jst_opening_fit fit;

    for (int i = 0; i <= 600; i++) {
        make_curve(&curve, (struct recipe){2000, 0.2 + 0.001 * i, .force_noise = 0.005}, &seed);
        assert_ok(fit_curve(&curve, &fit));
        assert_close(fit.bolt_stiffness, BOLT, 0.03);
        assert_close(fit.member_stiffness, MEMBER, 0.03);
        assert_close(fit.residual, 0.005 * PEAK, 0.1);
        assert_true(fit.notes == 0);
    }
}

TEST(order_and_large_offsets_do_not_matter)
{
    static struct curve moved;
    uint64_t seed = 3;
    jst_opening_fit fit, other;

    make_curve(&curve, (struct recipe){2000, 0.5, .force_noise = 0.005}, &seed);
    moved.points = curve.points;
    for (size_t i = 0; i < curve.points; i++) {
        moved.elongation[i] = curve.elongation[i * 777 % 2000] + 1e5;
        moved.force[i] = curve.force[i * 777 % 2000] + 2e9;
    }
    assert_ok(fit_curve(&curve, &fit));
    assert_ok(fit_curve(&moved, &other));
    assert_close(other.bolt_stiffness, fit.bolt_stiffness, 1e-8);
    assert_close(other.member_stiffness, fit.member_stiffness, 1e-8);
    assert_close(other.opening_force - 1e9, fit.opening_force, 1e-8);
    assert_true(other.notes == 0);
}

/* Least squares with a fixed knee, by Gram and Schmidt on 1, x and max(x - knee, 0). */
static double squares_with_knee(const struct jsti_point *points, size_t count, double knee)
{
    double columns[4][40], squares = 0;

    for (size_t i = 0; i < count; i++) {
        columns[0][i] = 1;
        columns[1][i] = points[i].x;
        columns[2][i] = fmax(points[i].x - knee, 0);
        columns[3][i] = points[i].y;
    }
    for (size_t a = 0; a < 3; a++) {
        for (size_t b = a + 1; b < 4; b++) {
            double product = 0, norm = 0;

            for (size_t i = 0; i < count; i++) {
                product += columns[a][i] * columns[b][i];
                norm += columns[a][i] * columns[a][i];
            }
            for (size_t i = 0; i < count; i++)
                columns[b][i] -= product / norm * columns[a][i];
        }
    }
    for (size_t i = 0; i < count; i++)
        squares += columns[3][i] * columns[3][i];
    return squares;
}

TEST(no_other_knee_has_smaller_squares)
{
    uint64_t seed = 4;

    for (int trial = 0; trial < 300; trial++) {
        const size_t count = 12 + random_index(&seed, 28);
        struct jsti_point points[40] = {{0, 0}};
        struct jsti_two_lines fit;

        for (size_t i = 1; i < count; i++) {
            points[i].x = points[i - 1].x + (i % 4 == 3 ? 0 : random_uniform(&seed, 0.01, 1));
            points[i].y = (trial % 3) * fmin(points[i].x, 3) + random_normal(&seed);
        }
        assert_true(jsti_fit_two_lines((struct jsti_points){points, count}, &fit));

        const double squares = jsti_residual_squares(fit.points[0], fit.lines[0]) +
                               jsti_residual_squares(fit.points[1], fit.lines[1]);

        assert_close(squares, squares_with_knee(points, count, fit.knee), 1e-9);
        for (int i = 1; i < 400; i++)
            assert_true(squares_with_knee(points, count, points[count - 1].x * i / 400) >
                        squares * (1 - 1e-9));
    }
}

/* Of the truths, 95.4 % should lie within two errors; mixed noise adds a bound on its bias. */
static const struct {
    struct recipe recipe;
    double least_force, most;
} coverages[] = {
    {{400, 0.3, 0.005, 0, 0, 0}, -INFINITY, 0.98},
    {{60, 0.6, 0.005, 0, 0, 0}, -INFINITY, 0.98},
    {{400, 0.5, 0, 0.002, 0, 0}, -INFINITY, 0.98},
    {{400, 0.5, 0.005, 0.002, 0, 0}, -INFINITY, 0.99},
    {{1000, 0.4, 0.005, 0, 0.1, 0}, 0.15 * PEAK, 0.98},
};

TEST_EACH(two_standard_errors_cover_the_truth_nineteen_times_in_twenty, coverages)
{
    const double opening = coverages[row].recipe.knee * PEAK / 2, trials = 1000;
    const double preload = opening * MEMBER / (BOLT + MEMBER);
    double covered[4] = {0};
    uint64_t seed = 5;
    jst_opening_fit fit;

    for (int i = 0; i < trials; i++) {
        make_curve(&curve, coverages[row].recipe, &seed);
        assert_ok(jst_fit_opening_between(curve.elongation, curve.force, curve.points, 2,
                                          coverages[row].least_force, INFINITY, &fit, sizeof fit));
        covered[0] += fabs(fit.bolt_stiffness - BOLT) < 2 * fit.bolt_stiffness_error;
        covered[1] += fabs(fit.member_stiffness - MEMBER) < 2 * fit.member_stiffness_error;
        covered[2] += fabs(fit.opening_force - opening) < 2 * fit.opening_force_error;
        covered[3] += fabs(fit.preload - preload) < 2 * fit.preload_error;
    }
    for (size_t i = 0; i < COUNT(covered); i++)
        assert_within(covered[i] / trials, (0.92 + coverages[row].most) / 2,
                      (coverages[row].most - 0.92) / 2);
}

TEST(noise_in_the_elongation_does_not_flatten_the_slope)
{
    uint64_t seed = 6;
    jst_opening_fit fit;

    for (int i = 0; i < 50; i++) {
        make_curve(&curve, (struct recipe){2000, 0.3 + 0.01 * i, 0.002, .elongation_noise = 0.003},
                   &seed);
        assert_ok(fit_curve(&curve, &fit));
        assert_close(fit.member_stiffness, MEMBER, 0.03);
        assert_true(fit.notes == JST_FIT_NOTE_NOISY_ELONGATION);
    }
}

static const struct recipe flawed[] = {
    {2000, 0.5, 0.005, 0, 0.1, 0},
    {2000, 0.5, 0.005, 0, 0, 0.93},
    {2000, 0.5, 0.005, 0, 0.1, 0.93},
    {200, 0.5, 0.002, 0, 0.1, 0},
};

TEST_EACH(a_toe_or_yield_gets_a_note_and_a_range_cures_it, flawed)
{
    uint64_t seed = 7;
    jst_opening_fit fit;

    make_curve(&curve, flawed[row], &seed);
    assert_ok(fit_curve(&curve, &fit));
    assert_true(fit.notes & JST_FIT_NOTE_POOR_FIT);
    assert_ok(jst_fit_opening_between(curve.elongation, curve.force, curve.points, 2, 0.12 * PEAK,
                                      0.9 * PEAK, &fit, sizeof fit));
    assert_close(fit.bolt_stiffness, BOLT, 0.01);
    assert_close(fit.member_stiffness, MEMBER, 0.01);
    assert_true(fit.notes == 0);
}

TEST(unloading_is_left_out_with_a_note)
{
    uint64_t seed = 8;
    jst_opening_fit fit;

    make_curve(&curve, (struct recipe){1500, 0.5, .force_noise = 0.005}, &seed);
    for (size_t i = 0; i < 500; i++, curve.points++) {
        curve.elongation[curve.points] = curve.elongation[1499 - 2 * i] + 0.002;
        curve.force[curve.points] = curve.force[1499 - 2 * i] - 0.02 * PEAK;
    }
    assert_ok(fit_curve(&curve, &fit));
    assert_close(fit.bolt_stiffness, BOLT, 0.01);
    assert_close(fit.member_stiffness, MEMBER, 0.01);
    assert_true(fit.notes == JST_FIT_NOTE_UNLOADING);
}

/* Point i comes from first + i * stride, wrapped round. */
static const struct order {
    size_t first, stride;
} orders[] = {{1000, 1}, {300, 1}, {0, 3}, {0, 37}, {500, 1999}};

TEST_EACH(a_regular_reordering_is_not_taken_for_unloading, orders)
{
    static struct curve reordered = {.points = 2000};
    uint64_t seed = 21;
    jst_opening_fit fit, expected;

    make_curve(&curve, (struct recipe){2000, 0.3, .force_noise = 0.005}, &seed);
    for (size_t i = 0; i < curve.points; i++) {
        const size_t from = (orders[row].first + i * orders[row].stride) % curve.points;

        reordered.elongation[i] = curve.elongation[from];
        reordered.force[i] = curve.force[from];
    }
    assert_ok(fit_curve(&curve, &expected));
    assert_ok(fit_curve(&reordered, &fit));
    assert_close(fit.member_stiffness, expected.member_stiffness, ROUNDING);
    assert_true(fit.notes == 0 && fit.closed_points + fit.open_points == 2000);
}

TEST(a_spike_is_not_the_peak_but_a_fracture_ends_the_curve)
{
    uint64_t seed = 22;
    jst_opening_fit fit;

    make_curve(&curve, (struct recipe){2000, 0.5, .force_noise = 0.005}, &seed);
    curve.force[1200] = 1.05 * PEAK;
    assert_ok(fit_curve(&curve, &fit));
    assert_close(fit.bolt_stiffness, BOLT, 0.01);
    assert_true(!(fit.notes & JST_FIT_NOTE_UNLOADING));
    for (size_t i = 1990; i < curve.points; i++)
        curve.force[i] = 0.1 * PEAK * sin((double)i); /* the rig rings */
    assert_ok(fit_curve(&curve, &fit));
    assert_close(fit.bolt_stiffness, BOLT, 0.01);
    assert_true(fit.notes & JST_FIT_NOTE_UNLOADING);
}
