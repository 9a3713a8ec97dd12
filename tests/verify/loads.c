/* SPDX-License-Identifier: MIT */
/* Cases that no published example covers, worked by hand on a joint of round numbers. */
#include "verify/joints.h"

TEST(a_closed_joint_follows_the_linear_law)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 12000}, {"cases[0].axial_min", 3000},
        {"cases[0].clamp_load", 5000});

    const jst_verification values = verified(joint);

    assert_close(values.added_bolt_load, 2000, ROUNDING);
    assert_close(values.service_preload, 18000, ROUNDING);
    assert_close(values.residual_clamp_load, 8000, ROUNDING);
    assert_close(values.opening_load, 21600, ROUNDING);
    assert_close(values.mean_bolt_force, 31250, ROUNDING);
    assert_close(values.stress_amplitude, 750 / STRESS_AREA, SIX_DIGITS);
    assert_close(checked(joint, JST_CHECK_PRELOAD).safety, 20.0 / 17, ROUNDING);
    assert_close(checked(joint, JST_CHECK_OPENING).safety, 1.8, ROUNDING);
    assert_close(checked(joint, JST_CHECK_SEALING).safety, 1.6, ROUNDING);
    assert_true(judged(joint).passed && judged(joint).governing_check == JST_CHECK_PRELOAD);
    SET(joint, {"required_safety.opening", 2});
    assert_true(judged(joint).state == JST_STATE_FAILED && judged(joint).required_safety == 2);
    assert_true(judged(joint).governing_check == JST_CHECK_OPENING);
    jst_joint_free(joint);
}

TEST(an_open_joint_leaves_the_load_to_the_bolt)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 40000});

    const jst_verification values = verified(joint);

    assert_close(values.bolt_force, 40000, ROUNDING); /* not 36667 */
    assert_close(values.stress_amplitude, (40000 - 18000) / (2 * STRESS_AREA), SIX_DIGITS);
    assert_true(values.residual_clamp_load == 0 && values.notes & JST_JOINT_NOTE_OPENS);
    assert_true(checked(joint, JST_CHECK_OPENING).state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

TEST(compression_opens_nothing_but_can_slacken_the_bolt)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_min", -6000});
    assert_true(checked(joint, JST_CHECK_OPENING).state == JST_STATE_NOT_APPLICABLE);
    assert_close(checked(joint, JST_CHECK_SLACKENING).safety, 18, ROUNDING);
    assert_close(verified(joint).bolt_force, 30000, ROUNDING);
    assert_true(judged(joint).passed);
    SET(joint, {"cases[0].axial_min", -240000});
    assert_close(verified(joint).stress_amplitude, 15000 / STRESS_AREA, SIX_DIGITS); /* not 20000 */
    assert_true(checked(joint, JST_CHECK_SLACKENING).state == JST_STATE_FAILED);
    assert_true(verified(joint).notes & JST_JOINT_NOTE_SLACKENS);
    jst_joint_free(joint);
}

TEST(transverse_loads_add_as_vectors)
{
    jst_joint *joint = round_joint();

    SET(joint, {"friction.interface", 0.1});
    assert_ok(jst_joint_add_transverse_load(joint, 0, 300, 0));
    assert_ok(jst_joint_add_transverse_load(joint, 0, 0, 400));
    assert_close(verified(joint).transverse_load, 500, ROUNDING);
    assert_close(checked(joint, JST_CHECK_SLIP).safety, 18000.0 / 5000, ROUNDING);
    SET(joint, {"interface.shear_planes", 2}, {"cases[0].torque", -8000},
        {"interface.friction_radius", 10});
    assert_close(verified(joint).slip_clamp_load, 2500 + 4000, ROUNDING);
    assert_close(checked(joint, JST_CHECK_SHEAR).safety, 0.65 * 800 * PI * 36 / 250, ROUNDING);
    jst_joint_free(joint);
}

TEST(friction_resists_a_torque_only_as_far_as_the_pressure_reaches)
{
    const double bearing = (16.63 + 16.6) / 2;
    const double slope = 0.362 + 0.032 * log(16 / bearing) + 0.153 * log(55 / bearing);
    jst_joint *joint = round_joint();

    SET(joint, {"friction.interface", 0.1}, {"cases[0].torque", 1000});
    assert_close(verified(joint).slip_clamp_load, 4e4 / (bearing + 32 * slope + 13.5), 1e-9);
    SET(joint, {"layers[1].outer_diameter", 26.5});
    assert_close(verified(joint).slip_clamp_load, 1000, ROUNDING);
    jst_joint_free(joint);
}

TEST(the_bolt_shears_in_whatever_section_lies_in_an_interface)
{
    const double root_area = PI / 4 * pow(9.852979, 2);
    jst_joint *joint = round_joint(); /* its shank is 20 mm long */

    assert_close(verified(joint).shear_area, PI * 36, ROUNDING);
    SET(joint, {"layers[0].thickness", 21}, {"layers[1].thickness", 11});
    assert_close(verified(joint).shear_area, root_area, SIX_DIGITS);
    SET(joint, {"layers.count", 1}, {"layers[0].thickness", 32});
    assert_close(verified(joint).shear_area, root_area, SIX_DIGITS);
    jst_joint_free(joint);
}

TEST(sealing_takes_the_pressure_over_the_interface)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].sealing_pressure", 2});
    assert_close(verified(joint).sealing_clamp_load, PI / 2 * (55 * 55 - 13.5 * 13.5), ROUNDING);
    SET(joint, {"interface.length", 30});
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "interface.area");
    SET(joint, {"interface.width", 40});
    assert_close(verified(joint).sealing_clamp_load, 2400 - PI / 2 * 13.5 * 13.5, ROUNDING);
    SET(joint, {"interface.width", 4});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "no area");
    jst_joint_free(joint);
}

static jst_joint *beam_joint(void)
{
    jst_joint *joint = round_joint();

    SET(joint, {"interface.length", 30}, {"interface.width", 40}, {"interface.area", 1200});
    return joint;
}

/* The pressure F/A must equal the bending stress M/W, so F = 6 M/cT. */
TEST(either_edge_can_open)
{
    jst_joint *joint = beam_joint();

    SET(joint, {"cases[0].moment", 50000});
    assert_close(verified(joint).opening_clamp_load, 10000, ROUNDING);
    SET(joint, {"cases[0].moment", -50000});
    assert_close(checked(joint, JST_CHECK_OPENING).safety, 1.8, ROUNDING);
    assert_true(verified(joint).notes == 0);

    /* A bolt 2 mm off the centre presses the far edge with only 1 - 6 x 2/30 of the mean. */
    SET(joint, {"cases[0].moment", 0}, {"cases[0].axial_max", 3000}, {"eccentricity.clamping", 2});
    assert_close(verified(joint).opening_clamp_load, 6 * 3000 * 2 / 30.0 / 0.6, ROUNDING);
    SET(joint, {"eccentricity.clamping", 5.5});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "below 5 mm in size");
    SET(joint, {"eccentricity.clamping", 1}, {"interface.edge", 31});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "far_edge is -1 mm");
    jst_joint_free(joint);
}

TEST(a_moment_acts_as_the_load_on_its_arm)
{
    jst_joint *joint = beam_joint();

    SET(joint, {"eccentricity.clamping", 1.5}, {"eccentricity.loading", 8},
        {"load_introduction.factor", 0.6}, {"cases[0].axial_max", 5000},
        {"cases[0].axial_min", -2000});

    const jst_verification on_arm = verified(joint);

    SET(joint, {"eccentricity.loading", 0}, {"cases[0].moment", 40000},
        {"cases[0].moment_at_min", -16000});

    const jst_verification with_moment = verified(joint);

    assert_close(with_moment.added_bolt_load, on_arm.added_bolt_load, ROUNDING);
    assert_close(with_moment.required_min_preload, on_arm.required_min_preload, ROUNDING);
    assert_close(with_moment.stress_amplitude, on_arm.stress_amplitude, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_lifted_edge_ends_the_linear_law)
{
    jst_joint *joint = beam_joint();

    SET(joint, {"eccentricity.loading", 10}, {"cases[0].axial_max", 6000});

    const double opening_load = verified(joint).opening_load;

    assert_close(opening_load, 18000 / (5.0 / 6 + 2), ROUNDING);
    assert_true(judged(joint).passed);
    SET(joint, {"cases[0].axial_max", 1.01 * opening_load});
    assert_true(is_unmade(joint, JST_CHECK_FATIGUE, "edge lifts"));
    assert_true(checked(joint, JST_CHECK_YIELD).state == JST_STATE_PASSED);
    SET(joint, {"cases[0].axial_max", 11000});
    assert_true(is_unmade(joint, JST_CHECK_YIELD, "edge lifts"));
    assert_true(judged(joint).state == JST_STATE_FAILED);
    SET(joint, {"interface.length", 33});
    assert_true(verified(joint).notes & JST_JOINT_NOTE_WIDE_INTERFACE);
    jst_joint_free(joint);
}

TEST(each_check_finds_its_own_worst_case)
{
    jst_joint *joint = round_joint();
    jst_outcome outcomes[CHECKS], second;

    SET(joint, {"friction.interface", 0.2}, {"cases[0].axial_max", 9000});
    assert_ok(jst_joint_add_case(joint, 12000, 12000, 0, 0));
    assert_ok(jst_joint_add_case(joint, 0, 0, 0, 2000));
    assert_ok(jst_joint_add_case(joint, -6000, 6000, 100, 0));
    assert_ok(jst_joint_checks(joint, CHECKS, outcomes, sizeof *outcomes));
    assert_true(outcomes[JST_CHECK_OPENING].load_case == 1);
    assert_true(outcomes[JST_CHECK_SLIP].load_case == 2);
    assert_true(outcomes[JST_CHECK_FATIGUE].load_case == 3);
    assert_close(outcomes[JST_CHECK_SLIP].safety, 1.8,
                 ROUNDING); /* not with the relief of case 1 */
    assert_close(verified(joint).residual_clamp_load, 8000, ROUNDING);
    assert_close(verified(joint).lower_stress, -1000 / STRESS_AREA, SIX_DIGITS);
    assert_ok(jst_joint_check_case(joint, JST_CHECK_SLIP, 1, &second, sizeof second));
    assert_true(second.state == JST_STATE_NOT_APPLICABLE && second.safety == INFINITY);
    jst_joint_free(joint);
}

TEST(fatigue_strength_follows_rolling_and_life)
{
    const double endurance = 0.85 * (150.0 / 12 + 45), mean_ratio = 30500 / (640 * STRESS_AREA);
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 6000}, {"cases[0].cycles", 1e9});
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, endurance, ROUNDING);
    SET(joint, {"cases[0].cycles", 2e6 / 64});
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, 4 * endurance, ROUNDING);
    SET(joint, {"bolt.rolled", JST_ROLLED_AFTER}); /* never below the thread rolled before */
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, 4 * endurance, ROUNDING);
    SET(joint, {"cases[0].cycles", 1e6});
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity,
                 (2 - mean_ratio) * pow(2, 1.0 / 6) * endurance, SIX_DIGITS);
    assert_true(verified(joint).notes == 0);
    SET(joint, {"bolt.rolled", JST_ROLLED_BEFORE}, {"cases[0].cycles", 10});
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, endurance * cbrt(200), ROUNDING);
    assert_true(verified(joint).notes == JST_JOINT_NOTE_FATIGUE_RANGE);
    SET(joint, {"bolt.fatigue_strength", 30});
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, 30, ROUNDING);
    jst_joint_free(joint);
}

TEST(an_assumed_load_introduction_is_noted_under_a_pull)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_unset(joint, "load_introduction.factor"));
    SET(joint, {"cases[0].axial_max", 0});
    assert_true(verified(joint).notes == 0);
    SET(joint, {"cases[0].axial_max", 1000});
    assert_true(verified(joint).notes == JST_JOINT_NOTE_LOAD_AT_FACES);
    jst_joint_free(joint);
}
