/* SPDX-License-Identifier: MIT */
/* Nothing that NASA-STD-5020 or Shigley leaves out gives a clean pass. */
#include "codes/codes.h"

static const jst_code codes[] = {JST_CODE_NASA5020, JST_CODE_SHIGLEY};

static jst_joint *loaded_joint(void)
{
    jst_joint *joint = nasa_joint();

    SET(joint, {"cases[0].axial_max", 5000});
    return joint;
}

static const struct {
    jst_code code;
    struct setting load;
    const char *mode;
} ignored[] = {
    {JST_CODE_NASA5020, {"cases[0].moment", 1}, "prying"},
    {JST_CODE_NASA5020, {"cases[0].moment_at_min", 1}, "prying"},
    {JST_CODE_NASA5020, {"eccentricity.loading", 1}, "prying"},
    {JST_CODE_NASA5020, {"cases[0].torque", -1}, "twisting"},
    {JST_CODE_NASA5020, {"cases[0].sealing_pressure", 1}, "sealing"},
    {JST_CODE_NASA5020, {"cases[0].clamp_load", 1}, "sealing"},
    {JST_CODE_NASA5020, {"model.sharing", JST_SHARING_CONTACT}, "prying"},
    {JST_CODE_SHIGLEY, {"cases[0].moment", 1}, "prying"},
    {JST_CODE_SHIGLEY, {"eccentricity.clamping", 1}, "prying"},
    {JST_CODE_SHIGLEY, {"cases[0].torque", 1}, "twisting"},
    {JST_CODE_SHIGLEY, {"cases[0].transverse_y", -1}, "slip_and_shear"},
    {JST_CODE_SHIGLEY, {"cases[0].sealing_pressure", 1}, "sealing"},
    {JST_CODE_SHIGLEY, {"cases[0].clamp_load", 1}, "sealing"},
    {JST_CODE_SHIGLEY, {"temperature.cold", -1}, "temperature"},
    {JST_CODE_SHIGLEY, {"bolt.hot_temperature", 1}, "temperature"},
    {JST_CODE_SHIGLEY, {"layers[1].hot_temperature", 1}, "temperature"},
};

TEST_EACH(a_load_that_the_code_ignores_is_named_and_holds_up_the_verdict, ignored)
{
    const jst_code code = ignored[row].code;
    jst_joint *joint = loaded_joint();

    assert_true(verdict_by(joint, code).passed);
    SET(joint, ignored[row].load);
    assert_true(verdict_by(joint, code).state == JST_STATE_NOT_MADE);
    assert_true(outcome_by(joint, code, ignored[row].mode).state == JST_STATE_NOT_COVERED);
    SET(joint, {"cases[0].axial_max", 0});
    assert_true(verdict_by(joint, code).state == JST_STATE_NOT_MADE);
    SET(joint, {"cases[0].axial_max", 1e5});
    assert_true(verdict_by(joint, code).state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

/* The tube has 111.3 mm2, and S355 takes 760 MPa. */
TEST_EACH(compression_crushes_a_tube_and_slackens_the_bolt, codes)
{
    jst_joint *joint = nasa_joint();

    SET(joint, {"flange.outer_diameter", 18}, {"cases[0].axial_max", -90000});

    const jst_outcome crushing = outcome_by(joint, codes[row], "compression");

    assert_close(crushing.demand, (30000 + 75000) / (PI / 4 * (18 * 18 - 13.5 * 13.5)), ROUNDING);
    assert_true(crushing.capacity == 760 && crushing.state == JST_STATE_FAILED);
    assert_close(outcome_by(joint, codes[row], "slackening").demand, 15000, ROUNDING);
    SET(joint, {"flange.outer_diameter", 55}, {"cases[0].axial_max", -200000});
    assert_true(outcome_by(joint, codes[row], "slackening").state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

TEST_EACH(a_failure_that_only_vdi_sees_is_a_warning, codes)
{
    jst_joint *joint = loaded_joint();

    assert_true(verdict_by(joint, codes[row]).warnings == 0);
    SET(joint, {"layers[0].limiting_pressure", 100});
    assert_true(verdict_by(joint, codes[row]).passed);
    assert_true(verdict_by(joint, codes[row]).warnings == JST_JOINT_NOTE_BEYOND_CODE);
    jst_joint_free(joint);
}

TEST_EACH(the_warnings_on_a_joints_inputs_reach_every_code, codes)
{
    jst_joint *joint = loaded_joint();

    SET(joint, {"layers[0].gasket", 1});
    assert_true(verdict_by(joint, codes[row]).warnings & JST_JOINT_NOTE_SOFT_LAYER);
    assert_ok(jst_joint_set_bolt_strength(joint, 90000, 80000));
    assert_true(verdict_by(joint, codes[row]).warnings & JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH);
    SET(joint, {"nasa.required_safety.separation", 0.5}, {"shigley.required_safety.proof", 0.5});
    assert_true(verdict_by(joint, codes[row]).warnings & JST_JOINT_NOTE_LOW_SAFETY);
    jst_joint_free(joint);
}

TEST(nasa_warns_of_an_amplitude_that_no_thread_surely_endures)
{
    jst_joint *joint = loaded_joint();

    assert_ok(jst_joint_unset(joint, "friction.thread")); /* so VDI 2230 has no verdict */
    SET(joint, {"cases[0].axial_max", 15000}, {"cases[0].axial_min", -40000});
    assert_true(verdict_by(joint, JST_CODE_NASA5020).passed);
    assert_true(verdict_by(joint, JST_CODE_NASA5020).warnings == JST_JOINT_NOTE_BEYOND_CODE);
    jst_joint_free(joint);
}

TEST(each_code_names_the_inputs_of_the_others_as_unused)
{
    jst_joint *joint = loaded_joint();

    SET(joint, {"shigley.nut_factor", 0.2}, {"required_safety.slip", 2});
    assert_true(is_unused_by(joint, JST_CODE_NASA5020, "shigley.nut_factor"));
    assert_true(is_unused_by(joint, JST_CODE_NASA5020, "required_safety.slip"));
    assert_true(is_unused_by(joint, JST_CODE_NASA5020, "embedding.amount"));
    assert_true(!is_unused_by(joint, JST_CODE_NASA5020, "nasa.preload_variation"));
    assert_true(is_unused_by(joint, JST_CODE_SHIGLEY, "nasa.preload_variation"));
    assert_true(!is_unused_by(joint, JST_CODE_SHIGLEY, "tightening.preload"));
    jst_joint_free(joint);
}

TEST(the_inputs_of_other_codes_leave_the_vdi_verdict_alone)
{
    jst_joint *plain = round_joint(), *joint = loaded_joint();

    SET(plain, {"cases[0].axial_max", 5000}, {"friction.interface", 0.2});
    SET(joint, {"shigley.required_safety.proof", 100}, {"nasa.required_safety.yield", 100});

    const jst_verdict expected = judged(plain), verdict = judged(joint);

    assert_true(verdict.passed && verdict.utilisation == expected.utilisation &&
                verdict.notes == expected.notes);
    jst_joint_free(plain);
    jst_joint_free(joint);
}

TEST(a_weak_head_lowers_the_strength_in_both_codes)
{
    jst_joint *joint = loaded_joint();

    SET(joint, {"head.loadability", 0.8});
    assert_close(result(joint, "nasa.margins.tensile_allowable"), 640 * STRESS_AREA, SIX_DIGITS);
    assert_close(result(joint, "shigley.proof_load"), 464 * STRESS_AREA, SIX_DIGITS);
    SET(joint, {"nasa.tensile_allowable", 640 * STRESS_AREA});
    assert_true(!(verdict_by(joint, JST_CODE_NASA5020).notes & JST_JOINT_NOTE_WEAK_BEARING));
    SET(joint, {"nasa.tensile_allowable", 800 * STRESS_AREA}); /* that of a full head */
    assert_true(verdict_by(joint, JST_CODE_NASA5020).warnings & JST_JOINT_NOTE_WEAK_BEARING);
    jst_joint_free(joint);
}
