/* SPDX-License-Identifier: MIT */
/* The distributions of a study's inputs. */
#include "sweep/scatter.h"

#include "handles.h"

enum {
    SAMPLES = 40000
};

static const char *const load = "cases[0].axial_max";

static double share_below(double deviations)
{
    return erfc(-deviations / sqrt(2)) / 2;
}

TEST(the_normal_quantile_inverts_the_error_function)
{
    for (int i = -3500; i <= 500; i++)
        assert_within(jsti_normal_quantile(share_below(i / 100.0)), i / 100.0,
                      2e-9 * fmax(1, fabs(i / 100.0)));
}

/* The first outputs of SplitMix64's reference implementation from the state 0. */
TEST(the_random_numbers_are_those_of_split_mix)
{
    assert_within(jsti_chance(0, 0), 0x1p-64 * (double)0xe220a8397b1dcdaf, 0x1p-52);
    assert_within(jsti_chance(0, 1), 0x1p-64 * (double)0x6e789e6aa1b965f4, 0x1p-52);
}

static jst_study *new_study(void)
{
    jst_joint *joint = loaded_joint();
    jst_study *study = jst_study_of_joint(joint);

    jst_joint_free(joint);
    assert_ok(jst_study_add_result(study, "share.bolt_force"));
    return study;
}

/* In deviations from the mean; infinite for a whole distribution. */
static const double truncations[][2] = {
    {-INFINITY, INFINITY}, {-1, 2}, {0.5, 3}, {-13, -12}, {12, 13}};

/* By Dvoretzky, Kiefer and Wolfowitz, a true sample strays 2.7/sqrt(n) once in a million. */
TEST_EACH(normal_draws_follow_their_distribution, truncations)
{
    static double values[SAMPLES];
    const double from = truncations[row][0], to = truncations[row][1], side = from > 0 ? -1 : 1;
    jst_study *study = new_study();

    assert_ok(isinf(to) ? jst_study_set_normal(study, load, 5000, 100)
                        : jst_study_set_truncated_normal(study, load, 5000, 100, 5000 + 100 * from,
                                                         5000 + 100 * to));
    assert_ok(jst_study_run(study, SAMPLES, 3, 1));
    assert_ok(jst_study_input_samples(study, load, SAMPLES, values));
    for (int step = 0; step <= 40; step++) {
        const double cut = isinf(to) ? step / 4.0 - 5 : from + (to - from) * step / 40;
        const double start = share_below(side * from);
        double below = 0;

        for (size_t i = 0; i < SAMPLES; i++)
            below += values[i] <= 5000 + 100 * cut;
        assert_within(below / SAMPLES,
                      (share_below(side * cut) - start) / (share_below(side * to) - start),
                      2.7 / sqrt(SAMPLES));
    }
    for (size_t i = 0; i < SAMPLES; i++)
        assert_true(values[i] >= 5000 + 100 * from && values[i] <= 5000 + 100 * to);
    jst_study_free(study);
}

TEST(a_draw_depends_only_on_seed_input_and_index)
{
    static double first[SAMPLES], again[SAMPLES], other[SAMPLES];
    jst_study *small = new_study(), *large = new_study();
    double correlation = 0;

    assert_ok(jst_study_set_uniform(small, "layers[0].thickness", 15, 17));
    assert_ok(jst_study_run(small, SAMPLES, 5, 1));
    assert_ok(jst_study_set_uniform(large, "layers[1].thickness", 15, 17));
    assert_ok(jst_study_set_normal(large, "layers[0].thickness", 20, 1));
    assert_ok(jst_study_set_uniform(large, "layers[0].thickness", 15, 17));
    assert_ok(jst_study_run(large, SAMPLES + 5, 5, 3));
    assert_ok(jst_study_input_samples(small, "layers[0].thickness", SAMPLES, first));
    assert_ok(jst_study_input_samples(large, "layers[0].thickness", SAMPLES, again));
    assert_ok(jst_study_input_samples(large, "layers[1].thickness", SAMPLES, other));
    for (size_t i = 0; i < SAMPLES; i++) {
        assert_true(first[i] == again[i]);
        correlation += 3 * (first[i] - 16) * (other[i] - 16) / SAMPLES;
    }
    assert_within(correlation, 0, 5 / sqrt(SAMPLES));
    assert_ok(jst_study_run(small, 2, 6, 1));
    assert_ok(jst_study_input_samples(small, "layers[0].thickness", 2, again));
    assert_true(again[0] != first[0] && again[0] != first[1]);
    jst_study_free(small);
    jst_study_free(large);
}

TEST(threads_do_not_change_a_study)
{
    static double alone[SAMPLES], shared[SAMPLES];
    jst_study *study = new_study();

    assert_ok(jst_study_set_normal(study, "layers[0].thickness", 16, 6));
    assert_ok(jst_study_run(study, SAMPLES, 9, 1));
    assert_ok(jst_study_result_samples(study, "share.bolt_force", SAMPLES, alone));
    assert_ok(jst_study_run(study, SAMPLES, 9, 5));
    assert_ok(jst_study_result_samples(study, "share.bolt_force", SAMPLES, shared));
    for (size_t i = 0; i < SAMPLES; i++)
        assert_true(same(alone[i], shared[i]));
    jst_study_free(study);
}
