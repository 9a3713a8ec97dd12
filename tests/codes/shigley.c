/* SPDX-License-Identifier: MIT */
/* The verdict of Shigley's checks. The book's examples are in tests/verify. */
#include "codes/codes.h"

#define SHIGLEY JST_CODE_SHIGLEY

TEST(the_checks_have_the_books_factors_of_safety)
{
    jst_joint *joint = round_joint();
    const double F_p = 580 * STRESS_AREA, sigma_a = 1000 / STRESS_AREA;

    SET(joint, {"cases[0].axial_max", 12000});
    assert_close(outcome_by(joint, SHIGLEY, "proof").safety, F_p / 32000, SIX_DIGITS);
    assert_close(outcome_by(joint, SHIGLEY, "overload").safety, (F_p - 30000) / 2000, SIX_DIGITS);
    assert_close(outcome_by(joint, SHIGLEY, "separation").safety, 3, ROUNDING);
    assert_close(outcome_by(joint, SHIGLEY, "fatigue").safety,
                 129 * (800 - 30000 / STRESS_AREA) / (sigma_a * (800 + 129)), SIX_DIGITS);
    assert_true(verdict_by(joint, SHIGLEY).passed && verdict_by(joint, SHIGLEY).warnings == 0);
    SET(joint, {"shigley.required_safety.separation", 3.5});
    assert_true(result(joint, "shigley.verdict.state") == JST_STATE_FAILED);
    jst_joint_free(joint);
}

TEST(fatigue_without_an_endurance_strength_is_not_made)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_use_class(joint, "A2-70"));
    SET(joint, {"cases[0].axial_max", 1000}, {"bolt.proof_strength", 400});
    assert_true(is_unmade_by(joint, SHIGLEY, "fatigue", "shigley.endurance_strength"));
    jst_joint_free(joint);
}

TEST(a_torque_gives_the_same_preload_as_in_assembly)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"tightening.torque", 80000}, {"tightening.prevailing_torque", 20000});
    assert_within(result(joint, "shigley.preload"), 30903, 0.5);
    assert_true(result(joint, "shigley.torque") == 80000);
    SET(joint, {"tightening.torque_tolerance", 5000});
    assert_close(result(joint, "shigley.preload"), result(joint, "assembly.max_preload"), ROUNDING);
    jst_joint_free(joint);
}

TEST(separation_counts_with_the_lower_limit_of_the_torque)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_unset(joint, "tightening.preload"));
    SET(joint, {"tightening.torque", 72000}, {"tightening.torque_tolerance", 12000},
        {"shigley.nut_factor", 0.2}, {"cases[0].axial_max", 12000});
    assert_close(result(joint, "shigley.preload"), 35000, ROUNDING);
    assert_close(result(joint, "shigley.separation_safety"), 2.5, ROUNDING);
    assert_close(outcome_by(joint, SHIGLEY, "separation").safety, 2.5, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_joint_that_would_open_at_its_least_preload_has_a_warning)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_unset(joint, "embedding.amount"));
    assert_ok(jst_joint_unset(joint, "embedding.roughness")); /* so VDI 2230 has no verdict */
    SET(joint, {"cases[0].axial_max", 25000});
    assert_true(verdict_by(joint, SHIGLEY).passed);
    assert_true(verdict_by(joint, SHIGLEY).warnings == JST_JOINT_NOTE_BEYOND_CODE);
    SET(joint, {"cases[0].axial_max", 23000});
    assert_true(verdict_by(joint, SHIGLEY).warnings == 0);
    jst_joint_free(joint);
}

TEST(static_cases_that_would_fail_as_one_cycle_warn_or_fail)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_min", 15000}, {"cases[0].axial_max", 15000});
    assert_ok(jst_joint_add_case(joint, -60000, -60000, 0, 0));
    assert_true(verdict_by(joint, SHIGLEY).passed);
    assert_true(verdict_by(joint, SHIGLEY).warnings == JST_JOINT_NOTE_ONE_CYCLE);
    SET(joint, {"fatigue.range", JST_FATIGUE_RANGE_EACH_CASE});
    assert_true(verdict_by(joint, SHIGLEY).warnings == 0);
    SET(joint, {"fatigue.range", JST_FATIGUE_RANGE_ALL_CASES});
    assert_close(outcome_by(joint, SHIGLEY, "fatigue").demand, 6250 / STRESS_AREA, SIX_DIGITS);
    assert_true(verdict_by(joint, SHIGLEY).state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

TEST(a_bolt_tightened_past_yield_does_not_pass_on_the_books_preload)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_set_tightening(joint, JST_TIGHTEN_ANGLE));
    assert_true(is_unmade_by(joint, SHIGLEY, "proof", "past yield"));
    jst_joint_free(joint);
}

/* A193 states neither a proof nor an endurance strength. B7 yields at 105 ksi. */
TEST(an_astm_bolt_is_checked_on_estimates_and_says_so)
{
    const double ksi = 6.894757;
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_set_text(joint, "bolt.class", "A193 B7"));
    SET(joint, {"cases[0].axial_max", 5000});
    assert_close(result(joint, "shigley.proof_load"), 0.85 * 105 * ksi * STRESS_AREA, SIX_DIGITS);
    assert_true(verdict_by(joint, JST_CODE_SHIGLEY).passed);
    SET(joint, {"bolt.proof_strength", 600});
    assert_true(verdict_by(joint, JST_CODE_SHIGLEY).notes & JST_JOINT_NOTE_GUIDE_VALUES);
    SET(joint, {"shigley.endurance_strength", 120});
    assert_true(!(verdict_by(joint, JST_CODE_SHIGLEY).notes & JST_JOINT_NOTE_GUIDE_VALUES));
    jst_joint_free(joint);
}
