/* SPDX-License-Identifier: MIT */
/* A study's statistics against closed forms. Sampling errors are allowed five standard errors. */
#include "handles.h"

enum {
    SAMPLES = 100000
};

#define SAMPLING (5 / sqrt(SAMPLES))

static const char *const preload = "tightening.preload", *const load = "cases[0].axial_max";
static const char *const clamp = "share.clamp_force";

/* With a load factor of 0.2, the clamp force is the preload less 0.8 of the load. */
static jst_study *linear_study(void)
{
    jst_joint *joint = loaded_joint();

    assert_ok(jst_joint_set(joint, "model.bolt_stiffness", 5e5));
    assert_ok(jst_joint_set(joint, "model.member_stiffness", 2e6));

    jst_study *study = jst_study_of_joint(joint);

    jst_joint_free(joint);
    assert_ok(jst_study_add_result(study, "load_factor"));
    assert_ok(jst_study_add_result(study, clamp));
    return study;
}

static jst_summary summary_of(const jst_study *study, const char *result)
{
    jst_summary summary;

    assert_ok(jst_study_summary(study, result, &summary, sizeof summary));
    return summary;
}

static double quantile_of(const jst_study *study, const char *result, double fraction)
{
    double quantile;

    assert_ok(jst_study_quantile(study, result, fraction, &quantile));
    return quantile;
}

static jst_probability chance_of(const jst_study *study, const char *result, jst_limit_side side,
                                 double limit)
{
    jst_probability chance;

    assert_ok(jst_study_probability(study, result, side, limit, 0.9999, &chance, sizeof chance));
    return chance;
}

static jst_importance importance_of(const jst_study *study, const char *result, const char *input)
{
    jst_importance importance;

    assert_ok(jst_study_importance(study, result, input, &importance, sizeof importance));
    return importance;
}

/* Deviations of 1600 and 0.8 x 1500 N add up to 2000 N. */
TEST(a_sum_of_normal_inputs_is_normal)
{
    jst_study *study = linear_study();

    assert_ok(jst_study_set_normal(study, preload, 30000, 1600));
    assert_ok(jst_study_set_normal(study, load, 10000, 1500));
    assert_ok(jst_study_set_uniform(study, "friction.thread", 0.1, 0.2));
    assert_ok(jst_study_set_normal(study, "friction.bearing", 0.1, 0));
    assert_ok(jst_study_run(study, SAMPLES, 1, 0));
    assert_ok(jst_study_first_failure(study));

    const jst_summary summary = summary_of(study, clamp);
    const jst_probability low = chance_of(study, clamp, JST_LIMIT_BELOW, 18000);
    const jst_probability high = chance_of(study, clamp, JST_LIMIT_ABOVE, 24000);

    assert_within(summary.mean, 22000, 2000 * SAMPLING);
    assert_close(summary.deviation, 2000, SAMPLING / sqrt(2));
    assert_true(summary.samples == SAMPLES &&
                summary.failed + summary.unchecked + summary.infinite == 0);
    assert_within(quantile_of(study, clamp, 0.5), 22000, 1.26 * 2000 * SAMPLING);
    assert_within(quantile_of(study, clamp, 0.975), 22000 + 1.959964 * 2000,
                  2.68 * 2000 * SAMPLING);
    assert_true(quantile_of(study, clamp, 0) == summary.least);
    assert_true(quantile_of(study, clamp, 1) == summary.greatest);
    assert_true(low.lower < 0.0227501 && 0.0227501 < low.upper);
    assert_true(high.lower < 0.158655 && 0.158655 < high.upper);
    assert_close(high.upper - high.lower, 2 * 3.8906 * sqrt(0.158655 * 0.841345 / SAMPLES), 0.02);

    /* Spearman's correlation of normal variables is (6/pi) asin(r/2). */
    assert_within(importance_of(study, clamp, preload).variance_share, 0.64, SAMPLING);
    assert_within(importance_of(study, clamp, load).variance_share, 0.36, SAMPLING);
    assert_within(importance_of(study, clamp, preload).rank_correlation, 6 / PI * asin(0.4),
                  SAMPLING);
    assert_within(importance_of(study, clamp, load).rank_correlation, -6 / PI * asin(0.3),
                  SAMPLING);
    assert_within(importance_of(study, clamp, "friction.thread").variance_share, 0, 0.0012);
    assert_true(importance_of(study, clamp, "friction.bearing").rank_correlation == 0);

    const jst_importance none = importance_of(study, "load_factor", load);

    assert_true(none.variance_share == 0 && none.rank_correlation == 0);
    assert_true(summary_of(study, "load_factor").deviation == 0);
    jst_study_free(study);
}

TEST(a_few_samples_give_the_textbook_statistics)
{
    jst_study *study = linear_study();
    double x[2];

    assert_ok(jst_study_set_uniform(study, preload, 20000, 30000));
    assert_ok(jst_study_run(study, 2, 1, 1));
    assert_ok(jst_study_result_samples(study, clamp, 2, x));
    assert_close(summary_of(study, clamp).mean, (x[0] + x[1]) / 2, ROUNDING);
    assert_close(summary_of(study, clamp).deviation, fabs(x[0] - x[1]) / sqrt(2), ROUNDING);
    assert_close(quantile_of(study, clamp, 0.25), fmin(x[0], x[1]) + fabs(x[0] - x[1]) / 4,
                 ROUNDING);
    assert_true(chance_of(study, clamp, JST_LIMIT_BELOW, fmax(x[0], x[1])).beyond == 1);
    assert_true(chance_of(study, clamp, JST_LIMIT_ABOVE, fmax(x[0], x[1])).beyond == 0);
    jst_study_free(study);
}

/* The stress in a closed eye is even in the angle of the pull. */
TEST(the_share_of_variance_finds_what_correlation_misses)
{
    jst_eye *eye = loaded_eye();
    jst_study *study = jst_study_of_eye(eye);

    assert_ok(jst_study_set_uniform(study, "load.angle", -0.5, 0.5));
    assert_ok(jst_study_add_result(study, "analysis.shank_stress"));
    assert_ok(jst_study_run(study, 900, 1, 1));

    const jst_importance angle = importance_of(study, "analysis.shank_stress", "load.angle");

    assert_within(angle.variance_share, 1, 0.01);
    assert_within(angle.rank_correlation, 0, 0.2);
    jst_study_free(study);
    jst_eye_free(eye);
}

/* The rate is 20 N/mm over the number of coils, whose mean reciprocal is ln(2)/5. */
TEST(a_spring_rate_has_the_mean_of_a_reciprocal)
{
    jst_spring *spring = loaded_spring();
    jst_study *study = jst_study_of_spring(spring);

    assert_ok(jst_study_set_uniform(study, "coils.active", 5, 10));
    assert_ok(jst_study_add_result(study, "rate"));
    assert_ok(jst_study_run(study, SAMPLES, 1, 1));
    assert_within(summary_of(study, "rate").mean, 4 * log(2), 0.56 * SAMPLING);
    assert_within(summary_of(study, "rate").deviation, sqrt(8 - 16 * log(2) * log(2)),
                  0.56 * SAMPLING);
    assert_within(importance_of(study, "rate", "coils.active").rank_correlation, -1, 1e-4);
    jst_study_free(study);
    jst_spring_free(spring);
}

/* A first plate below 4 mm leaves the grip shorter than the shank: a quarter of the samples. */
TEST(failed_samples_count_against_the_design)
{
    static int32_t statuses[SAMPLES];
    static double thickness[SAMPLES];
    jst_study *study = linear_study();
    uint64_t failed = 0;

    assert_ok(jst_study_set_uniform(study, "layers[0].thickness", 2, 10));
    assert_ok(jst_study_add_result(study, "dimensions.grip"));
    assert_refused(jst_study_run(NULL, 2, 1, 1), JST_ERR_ARGUMENT, "null");
    assert_ok(jst_study_run(study, SAMPLES, 1, 2));
    assert_true(strcmp(jst_last_error(), "study is null") == 0);
    assert_refused(jst_study_first_failure(study), JST_ERR_GEOMETRY, "of 100000 samples failed");
    assert_ok(jst_study_statuses(study, SAMPLES, statuses));
    assert_ok(jst_study_input_samples(study, "layers[0].thickness", SAMPLES, thickness));
    for (size_t i = 0; i < SAMPLES; i++) {
        assert_true(statuses[i] == (thickness[i] < 4 ? JST_ERR_GEOMETRY : JST_OK));
        failed += thickness[i] < 4;
    }

    const jst_probability thick = chance_of(study, "dimensions.grip", JST_LIMIT_ABOVE, 25);

    assert_true(summary_of(study, "dimensions.grip").failed == failed && thick.undecided == failed);
    assert_within(summary_of(study, "dimensions.grip").mean, 23, 2 * SAMPLING);
    assert_within(thick.probability, 0.125 + 0.25, SAMPLING / 2);
    assert_within(thick.lower, 0.125, SAMPLING);
    assert_within(thick.upper, 0.375, SAMPLING);
    assert_within(importance_of(study, "dimensions.grip", "layers[0].thickness").rank_correlation,
                  1, 1e-4);
    jst_study_free(study);
}

TEST(a_safety_under_no_load_stays_infinite)
{
    jst_eye *eye = loaded_eye();
    jst_study *study = jst_study_of_eye(eye);

    assert_ok(jst_study_set_uniform(study, "load.force", 0, 0));
    assert_ok(jst_study_add_result(study, "analysis.safety"));
    assert_ok(jst_study_run(study, 10, 1, 1));

    const jst_summary summary = summary_of(study, "analysis.safety");

    assert_true(summary.infinite == 10 && summary.mean == INFINITY && summary.deviation == 0);
    assert_true(quantile_of(study, "analysis.safety", 0.3) == INFINITY);
    assert_true(chance_of(study, "analysis.safety", JST_LIMIT_BELOW, 1e300).beyond == 0);
    jst_study_free(study);
    jst_eye_free(eye);
}

/* Without the friction in the interface, slip cannot be checked. */
TEST(a_check_that_was_not_made_is_never_passed)
{
    const char *const slip = "check.slip.safety";
    jst_study *study = linear_study();
    double median;

    assert_ok(jst_study_set_uniform(study, "cases[0].transverse_x", 100, 200));
    assert_ok(jst_study_add_result(study, slip));
    assert_ok(jst_study_run(study, 50, 1, 1));
    assert_ok(jst_study_first_failure(study));
    assert_refused(jst_study_quantile(study, slip, 0.5, &median), JST_ERR_MISSING, "not made");

    const jst_probability slips = chance_of(study, slip, JST_LIMIT_BELOW, 1);

    assert_true(slips.undecided == 50 && slips.probability == 1 && slips.lower == 0);
    jst_study_free(study);
}

/* Only a load in tension, here 3 in 4, can open the joint. */
TEST(infinite_samples_count_in_quantiles_but_not_in_the_mean)
{
    const char *const opening = "check.opening.safety";
    jst_study *study = linear_study();

    assert_ok(jst_study_set_uniform(study, load, -2000, 6000));
    assert_ok(jst_study_add_result(study, opening));
    assert_ok(jst_study_run(study, 10000, 1, 1));

    const jst_summary summary = summary_of(study, opening);

    assert_within((double)summary.infinite, 2500, 220);
    assert_true(isfinite(summary.mean + summary.deviation) && summary.greatest == INFINITY);
    assert_close(quantile_of(study, opening, 0.375), 2 * summary.least, 0.07);
    assert_true(quantile_of(study, opening, 0.8) == INFINITY);
    assert_true(chance_of(study, opening, JST_LIMIT_ABOVE, 1e300).beyond == summary.infinite);
    assert_within(importance_of(study, opening, load).rank_correlation, -sqrt(1 - pow(0.25, 3)),
                  0.003);
    jst_study_free(study);
}

/* For all but the first, the squares of the results overflow or underflow. */
static const double greatest_forces[] = {10, 1e-159, 1e-200, 1e-300};

/* The force is uniform from F/2 to F. Travel goes with it, and safety with its reciprocal. */
TEST_EACH(statistics_hold_at_any_magnitude, greatest_forces)
{
    const char *const force = "load.upper_force";
    const char *const travel = "working.upper_travel", *const safety = "body_static.safety";
    jst_spring *spring = loaded_spring();

    assert_ok(jst_spring_set(spring, "load.lower_force", 0));
    assert_ok(jst_spring_use_wire(spring, "DH"));

    jst_study *study = jst_study_of_spring(spring);

    assert_ok(jst_study_set_uniform(study, force, greatest_forces[row] / 2, greatest_forces[row]));
    assert_ok(jst_study_add_result(study, travel));
    assert_ok(jst_study_add_result(study, safety));
    assert_ok(jst_study_run(study, SAMPLES, 1, 1));

    const jst_summary small = summary_of(study, travel), large = summary_of(study, safety);

    assert_close(small.deviation / small.mean, 1 / sqrt(12) / 1.5, SAMPLING);
    assert_close(large.deviation / large.mean, sqrt(0.5 - log(2) * log(2)) / log(2), SAMPLING);
    assert_within(importance_of(study, travel, force).variance_share, 1, 1e-3);
    assert_within(importance_of(study, safety, force).variance_share, 1, 1e-3);
    jst_study_free(study);
    jst_spring_free(spring);
}
