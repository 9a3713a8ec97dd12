/* SPDX-License-Identifier: MIT */
#include "eye/fixtures.h"

static jst_eye *mounted_eye(double preload, double load_factor)
{
    jst_eye *eye = jst_eye_new();

    assert_ok(jst_eye_use_size(eye, "M12"));
    assert_ok(jst_eye_set_material(eye, 210000, 81000, 640));
    assert_ok(jst_eye_set_text(eye, "mount.thread", "M12"));
    assert_ok(jst_eye_set(eye, "mount.preload", preload));
    assert_ok(jst_eye_set(eye, "mount.load_factor", load_factor));
    return eye;
}

static jst_eye_mounting mounting_under(jst_eye *eye, double force, double angle)
{
    jst_eye_mounting mounting;

    assert_ok(jst_eye_set_load(eye, force, angle));
    assert_ok(jst_eye_check_mounting(eye, &mounting, sizeof mounting));
    return mounting;
}

static const struct {
    double force, angle, bolt, clamp;
    uint64_t note;
} states[] = {
    {10000, 0, 31380, 21380, 0},
    {20000, PI / 3, 31380, 21380, JST_EYE_NOTE_SIDE_PULL | JST_EYE_NOTE_YIELDS},
    {40000, 0, 40000, 0, JST_EYE_NOTE_JOINT_OPEN},
    {1000, PI, 29862, 30862, 0},
    {300000, PI, 0, 300000, 0},
};

TEST_EACH(the_joint_is_closed_open_or_slack, states)
{
    jst_eye *eye = mounted_eye(30000, 0.138);
    const jst_eye_mounting mounting = mounting_under(eye, states[row].force, states[row].angle);

    assert_close(mounting.bolt_force, states[row].bolt, ROUNDING);
    assert_close(mounting.clamp_force, states[row].clamp, ROUNDING);
    assert_within(mounting.opening_force, 34803, 0.5);
    assert_true(mounting.notes == (states[row].note | JST_EYE_NOTE_NOT_A_RATING));
    jst_eye_free(eye);
}

/* M12 has a stress area of 84.27 mm2, so a diameter of 10.358 mm; the arm is 21 + 5 mm. */
TEST(a_side_pull_makes_the_thread_critical)
{
    jst_eye *eye = mounted_eye(5000, 0.2);
    const jst_eye_mounting mounting = mounting_under(eye, 1000, PI / 2);
    const double tensile = 5000 / 84.27, bending = 1000 * 26 / (PI * pow(10.358, 3) / 32);
    const jst_eye_analysis analysis = analysis_of(eye);

    assert_close(mounting.tensile_stress, tensile, 1e-4);
    assert_close(mounting.bending_stress, bending, 1e-4);
    assert_close(mounting.shear_stress, 4 * 1000 / (3 * 84.27), 1e-4);
    assert_true(analysis.critical_part == JST_EYE_THREAD);
    assert_close(analysis.safety, 640 / (tensile + bending), 1e-4);
    assert_close(analysis.von_mises, tensile + bending, 1e-4);
    assert_true(!(analysis.notes & JST_EYE_NOTE_THREAD_UNCHECKED));
    jst_eye_free(eye);
}

TEST(the_largest_pull_counts_the_thread)
{
    uint64_t seed = 9;

    for (int i = 0; i < 500; i++) {
        const double preload = random_logarithmic(&seed, 10, 26000);
        jst_eye *eye = mounted_eye(preload, random_uniform(&seed, 0, 1.2));
        double force;

        assert_ok(jst_eye_set(eye, "load.angle", random_uniform(&seed, -PI, PI)));
        assert_ok(jst_eye_largest_force(eye, 2, &force));
        assert_ok(jst_eye_set(eye, "load.force", force));
        assert_close(analysis_of(eye).safety, 2, 1e-10);
        jst_eye_free(eye);
    }
}

TEST(a_mounting_that_is_partial_or_does_not_fit_is_refused)
{
    jst_eye *eye = mounted_eye(30000, 1);
    jst_eye_analysis a;
    double force;

    assert_true(isinf(mounting_under(eye, 1000, 0).opening_force));
    assert_refused(jst_eye_largest_force(eye, 2, &force), JST_ERR_NO_SOLUTION, "mount.preload");
    assert_ok(jst_eye_set_text(eye, "mount.thread", "M100x6"));
    assert_refused(jst_eye_analyse(eye, &a, sizeof a), JST_ERR_GEOMETRY, "size, M12");
    assert_ok(jst_eye_unset(eye, "size"));
    assert_ok(jst_eye_set_ring(eye, JST_EYE_OPEN, 15, 5));
    assert_ok(jst_eye_set(eye, "shank.length", 10));
    assert_refused(jst_eye_analyse(eye, &a, sizeof a), JST_ERR_GEOMETRY, "at most 60 mm");
    assert_ok(jst_eye_set_shank(eye, 10, 8));
    assert_ok(jst_eye_unset(eye, "mount.thread"));
    assert_refused(jst_eye_analyse(eye, &a, sizeof a), JST_ERR_MISSING, "mount.thread");
    jst_eye_free(eye);
}

TEST(an_eye_takes_thread_and_load_factor_from_a_joint_and_outlives_it)
{
    jst_eye *eye = thesis_eye(JST_EYE_CLOSED, JST_BEAM_CURVED, 0);
    jst_joint *joint = jst_joint_new();
    double diameter;

    assert_refused(jst_eye_mount(eye, joint, 7625), JST_ERR_MISSING, "bolt.thread");
    assert_ok(jst_joint_set_thread(joint, "M12"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19));
    assert_ok(jst_joint_add_shank(joint, 20, 12, 0));
    assert_ok(jst_joint_set_bolt_modulus(joint, 210000));
    assert_ok(jst_joint_set_nut(joint, 10, 19));
    assert_ok(jst_joint_set_flange(joint, 12.2, 55));
    assert_ok(jst_joint_add_layer(joint, 32, 210000, 0.3));
    assert_ok(jst_joint_set_models(joint, JST_BOLT_VDI2230_1986, JST_MEMBER_VDI2230_1986));
    assert_refused(jst_eye_mount(eye, joint, -1), JST_ERR_ARGUMENT, "mount.preload is -1");
    assert_refused(jst_eye_mount(eye, NULL, 1), JST_ERR_ARGUMENT, "joint is null");
    assert_refused(jst_eye_mount(NULL, joint, 1), JST_ERR_ARGUMENT, "eye is null");
    assert_true(analysis_of(eye).critical_part == JST_EYE_RING);
    assert_ok(jst_eye_mount(eye, joint, 7625));
    jst_joint_free(joint);

    const jst_eye_mounting mounting = mounting_under(eye, 5000, 0);

    assert_close(mounting.bolt_force, 8147.06, SIX_DIGITS);
    assert_close(mounting.clamp_force, 3147.06, SIX_DIGITS);
    assert_close(mounting.opening_force, 8513.95, SIX_DIGITS);
    assert_ok(jst_eye_unset(eye, "shank.diameter"));
    assert_ok(jst_eye_get(eye, "shank.diameter", &diameter));
    assert_true(diameter == 12);
    jst_eye_free(eye);
}
