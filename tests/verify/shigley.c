/* SPDX-License-Identifier: MIT */
/* Examples 8-3 to 8-5 of Shigley's 9th edition, in inches and kips. */
#include "verify/joints.h"

#define KIP (1e3 * POUND_FORCE)
#define KPSI (1e3 * PSI)
#define MPSI (1e6 * PSI)

static jst_shigley shigley_of(const jst_joint *joint)
{
    jst_shigley result;

    assert_ok(jst_joint_shigley(joint, &result, sizeof result));
    return result;
}

static jst_joint *five_eighths_bolt(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "5/8-11 UNC"));
    assert_ok(jst_joint_use_class(joint, "SAE 5"));
    assert_ok(jst_joint_set_bolt_modulus(joint, 30 * MPSI));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 10, 1.5 * 0.625 * INCH));
    assert_ok(jst_joint_set_flange(joint, 0.625 * INCH, 10 * INCH));
    assert_ok(jst_joint_set_models(joint, JST_BOLT_SHIGLEY, JST_MEMBER_SHIGLEY));
    return joint;
}

TEST(example_8_3_stresses)
{
    jst_joint *joint = jst_joint_new();
    double torque;

    assert_ok(jst_joint_set_thread(joint, "3/4-16 UNF"));
    assert_ok(jst_joint_use_class(joint, "SAE 5"));
    assert_ok(jst_joint_set_stiffnesses(joint, 6.5e3 * KIP / INCH, 13.8e3 * KIP / INCH));
    assert_ok(jst_joint_add_case(joint, 6 * KIP, 6 * KIP, 0, 0));
    SET(joint, {"tightening.preload", 25 * KIP});
    assert_close(shigley_of(joint).joint_constant, 0.32, PRINTED);
    assert_close(shigley_of(joint).preload_stress, 67.02 * KPSI, FOUR_DIGITS);
    assert_close(shigley_of(joint).bolt_stress, 72.17 * KPSI, FOUR_DIGITS);
    assert_close(shigley_of(joint).torque, 3.75 * KIP * INCH, ROUNDING); /* 0.2 x 25 x 0.75 */
    assert_true(shigley_of(joint).goodman_safety == INFINITY);

    assert_ok(jst_nut_factor_torque(0.3, 25 * KIP, 0.75 * INCH, &torque));
    assert_ok(jst_joint_unset(joint, "tightening.preload"));
    SET(joint, {"tightening.torque", torque}, {"shigley.nut_factor", 0.3});
    assert_close(torque, 5.625 * KIP * INCH, ROUNDING);
    assert_close(shigley_of(joint).preload, 25 * KIP, ROUNDING);
    assert_refused(jst_nut_factor_torque(20, 1, 1, &torque), JST_ERR_ARGUMENT, "nut_factor");
    jst_joint_free(joint);
}

TEST(example_8_4_pressure_vessel)
{
    jst_joint *joint = five_eighths_bolt();

    assert_ok(jst_joint_set_nut(joint, 14, 1.5 * 0.625 * INCH));
    assert_ok(jst_joint_add_shank(joint, 0.75 * INCH, 0.625 * INCH, 0));
    assert_ok(jst_joint_add_layer(joint, 1.5 * INCH, 14 * MPSI, 0.211));
    assert_ok(jst_joint_add_case(joint, 6 * KIP, 6 * KIP, 0, 0));

    const jst_shigley result = shigley_of(joint);

    assert_close(result.joint_constant, 0.368, PRINTED);
    assert_close(result.preload, 14.4 * KIP, PRINTED);
    assert_close(result.overload_safety, 2.18, PRINTED);
    assert_close(result.proof_safety, 1.16, PRINTED);
    assert_close(result.separation_safety, 3.8, PRINTED);
    assert_true(result.notes == 0);
    jst_joint_free(joint);
}

TEST(example_8_5_cap_screw_in_fatigue)
{
    jst_joint *joint = five_eighths_bolt();

    assert_ok(jst_joint_set_tapped(joint, 0.625 * INCH, 16 * MPSI));
    assert_ok(jst_joint_add_layer(joint, 0.6875 * INCH, 30 * MPSI, 0.291));
    assert_ok(jst_joint_add_case(joint, 0, 5 * KIP, 0, 0));

    const jst_shigley result = shigley_of(joint);

    assert_close(result.joint_constant, 0.28, PRINTED);
    assert_close(result.proof_safety, 1.22, PRINTED);
    assert_close(result.overload_safety, 3.44, PRINTED);
    assert_close(result.separation_safety, 4, PRINTED);
    assert_close(result.stress_amplitude, 3.1 * KPSI, PRINTED);
    assert_close(result.goodman_safety, 2.44, PRINTED);
    assert_true(result.goodman_made);

    assert_ok(jst_joint_use_class(joint, "SAE 2")); /* which has no endurance strength */
    assert_ok(jst_joint_add_case(joint, 0, 0, 0, 0));
    assert_true(!shigley_of(joint).goodman_made && isnan(shigley_of(joint).goodman_safety));
    jst_joint_free(joint);
}

TEST(the_overload_factor_of_a_closed_joint_is_the_books_even_beyond_separation)
{
    jst_joint *joint = round_joint();

    SET(joint, {"model.bolt_stiffness", 1e5}, {"model.member_stiffness", 9e5},
        {"tightening.preload", 30000}, {"cases[0].axial_max", 10000});
    assert_close(shigley_of(joint).overload_safety, (580 * STRESS_AREA - 30000) / 1000, SIX_DIGITS);
    assert_close(shigley_of(joint).separation_safety, 30000.0 / 9000, ROUNDING);
    jst_joint_free(joint);
}

TEST(shigleys_checks_do_not_stay_linear_after_separation)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 40000});
    assert_close(shigley_of(joint).proof_safety, 580 * STRESS_AREA / 40000, SIX_DIGITS);
    assert_close(shigley_of(joint).overload_safety, 580 * STRESS_AREA / 40000, SIX_DIGITS);
    assert_close(shigley_of(joint).separation_safety, 0.9, ROUNDING);
    assert_true(shigley_of(joint).notes == JST_JOINT_NOTE_OPENS);
    SET(joint, {"cases[0].axial_max", 0}, {"cases[0].axial_min", -2e5}, {"cases[0].torque", 1});
    assert_true(shigley_of(joint).notes == (JST_JOINT_NOTE_SLACKENS | JST_JOINT_NOTE_AXIAL_ONLY));
    jst_joint_free(joint);
}

/* Class 8.8 has 800, 640 and 580 MPa, and endures 129. */
TEST(own_strengths_below_the_class_lower_its_others)
{
    jst_joint *joint = standard_joint();
    jst_shigley checks;
    double endurance;

    assert_ok(jst_joint_set_bolt_strength(joint, 400, 320));
    assert_ok(jst_joint_shigley(joint, &checks, sizeof checks));
    assert_close(checks.proof_load, 290 * STRESS_AREA, SIX_DIGITS);
    assert_ok(jst_joint_get(joint, "shigley.endurance_strength", &endurance));
    assert_close(endurance, 64.5, ROUNDING);
    assert_ok(jst_joint_set_bolt_strength(joint, 900, 800));
    assert_ok(jst_joint_shigley(joint, &checks, sizeof checks));
    assert_close(checks.proof_load, 580 * STRESS_AREA, SIX_DIGITS);
    jst_joint_free(joint);
}
