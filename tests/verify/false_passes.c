/* SPDX-License-Identifier: MIT */
/* Joints that would not hold, or whose pass rests on something unlikely: one of each kind. */
#include "verify/joints.h"

#define NM 1000.0 /* N mm */

static jst_joint *plates(void)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x50-8.8"));
    SET(joint, {"load_introduction.factor", 0.5}, {"cases[0].axial_max", 8000});
    return joint;
}

static jst_check_state state_of(const jst_joint *joint, const char *mode)
{
    jst_assessment *assessment;
    jst_outcome outcome;
    size_t index = 0;

    assert_ok(jst_joint_assess(joint, JST_CODE_VDI2230, &assessment));
    while (strcmp(jst_assessment_name(assessment, index), mode) != 0)
        index++;
    assert_ok(jst_assessment_outcome(assessment, index, &outcome, sizeof outcome));
    jst_assessment_free(assessment);
    return (jst_check_state)outcome.state;
}

TEST(sound_joints_have_no_warning)
{
    jst_joint *joints[] = {plates(), piston_joint(), plates(), plates()};

    assert_ok(jst_joint_use_washer(joints[2], JST_END_HEAD, "ISO 7089"));
    assert_ok(jst_joint_use_washer(joints[2], JST_END_NUT, "ISO 7089"));
    assert_ok(jst_joint_unset(joints[3], "load_introduction.factor"));
    SET(joints[3], {"temperature.highest", 50}, {"temperature.lowest", -30},
        {"flange.outer_diameter", 200}, {"tightening.torque", 70 * NM});
    for (size_t i = 0; i < COUNT(joints); i++) {
        assert_true(judged(joints[i]).passed && judged(joints[i]).warnings == 0);
        jst_joint_free(joints[i]);
    }
}

TEST(a_tolerance_never_raises_the_least_preload)
{
    jst_joint *joint = plates();

    SET(joint, {"tightening.torque", 60 * NM}, {"cases[0].axial_max", 19000});
    assert_close(assembled(joint).min_preload, 19315, FOUR_DIGITS);
    SET(joint, {"tightening.torque_tolerance", 5 * NM});
    assert_close(assembled(joint).min_preload, 19315, FOUR_DIGITS);
    assert_close(assembled(joint).tightening_factor, 1.6 * 65 / 60, ROUNDING);
    assert_true(judged(joint).state == JST_STATE_FAILED);
    SET(joint, {"tightening.prevailing_torque_max", 6 * NM});
    assert_close(assembled(joint).min_preload, 0.9 * 19315, FOUR_DIGITS);
    jst_joint_free(joint);
}

TEST(the_torque_for_the_drawing_gives_the_same_preloads)
{
    jst_joint *joint = plates();

    SET(joint, {"tightening.torque_tolerance", 5 * NM},
        {"tightening.prevailing_torque_max", 3 * NM});

    const jst_assembly chosen = assembled(joint);

    SET(joint, {"tightening.torque", chosen.torque});
    assert_close(assembled(joint).min_preload, chosen.min_preload, ROUNDING);
    assert_close(assembled(joint).max_preload, chosen.max_preload, ROUNDING);
    jst_joint_free(joint);
}

TEST(compression_crushes_a_tube)
{
    const double area = PI / 4 * (18 * 18 - 13.5 * 13.5);
    jst_joint *joint = plates();

    SET(joint, {"flange.outer_diameter", 18}, {"cases[0].axial_max", -100000},
        {"cases[0].axial_min", -100000});

    const jst_verification values = verified(joint);
    const jst_outcome outcome = checked(joint, JST_CHECK_COMPRESSION);

    assert_close(outcome.demand, (values.max_preload + (1 - values.load_factor) * 100000) / area,
                 ROUNDING);
    assert_true(outcome.capacity == 760 && outcome.state == JST_STATE_FAILED);
    assert_true(state_of(joint, "buckling") == JST_STATE_NOT_COVERED);
    jst_joint_free(joint);
}

/* On a full circle, a moment adds M/W to the mean pressure. */
TEST(a_moment_presses_one_edge)
{
    jst_joint *joint = plates();

    SET(joint, {"cases[0].axial_max", 0}, {"cases[0].moment", 50 * NM});
    assert_close(checked(joint, JST_CHECK_COMPRESSION).demand,
                 verified(joint).max_preload / (PI / 4 * (55 * 55 - 13.5 * 13.5)) +
                     50 * NM / (PI / 32 * 55 * 55 * 55),
                 ROUNDING);
    jst_joint_free(joint);
}

TEST(a_shim_does_not_hide_a_missing_strength)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x50-12.9"));
    assert_ok(jst_joint_clear_layers(joint));
    assert_ok(jst_joint_add_plate(joint, 0.1, "42CrMo4"));
    assert_ok(jst_joint_add_plate(joint, 30, "aluminium"));
    assert_ok(jst_joint_add_plate(joint, 0.1, "42CrMo4"));
    assert_true(is_unmade(joint, JST_CHECK_HEAD_PRESSURE, "layers[1].limiting_pressure"));
    assert_ok(jst_joint_set_text(joint, "layers[1].material", "6082"));
    assert_within(judged(joint).safety, 0.37, 0.01);
    jst_joint_free(joint);
}

TEST(the_weakest_of_many_layers_governs)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_clear_layers(joint));
    for (int i = 0; i < 12; i++)
        assert_ok(jst_joint_add_plate(joint, 0.01, i ? "S235" : "42CrMo4"));
    assert_ok(jst_joint_add_plate(joint, 30, "42CrMo4"));
    SET(joint, {"layers[3].limiting_pressure", 300});
    assert_ok(jst_joint_set_text(joint, "layers[5].material", "steel"));
    assert_true(checked(joint, JST_CHECK_HEAD_PRESSURE).capacity == 300);
    SET(joint, {"tightening.preload", 15000});
    assert_true(is_unmade(joint, JST_CHECK_HEAD_PRESSURE, "layers[5].limiting_pressure"));
    jst_joint_free(joint);
}

TEST(a_tapped_part_without_a_limit_passes_only_below_its_shear_strength)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_set_tapped(joint, 18, 70000));
    SET(joint, {"tapped.shear_strength", 150});
    assert_true(checked(joint, JST_CHECK_HEAD_PRESSURE).state == JST_STATE_PASSED);
    SET(joint, {"layers[0].thickness", 0.5}, {"layers[1].thickness", 0.5});
    assert_true(is_unmade(joint, JST_CHECK_HEAD_PRESSURE, "tapped.limiting_pressure"));
    jst_joint_free(joint);
}

TEST(a_compression_given_alone_alternates_with_no_load)
{
    jst_joint *joint = plates();

    SET(joint, {"cases[0].axial_max", -15000});
    assert_close(checked(joint, JST_CHECK_FATIGUE).demand, 7.84, FOUR_DIGITS);
    assert_true(verified(joint).upper_stress == 0);
    SET(joint, {"cases[0].axial_min", -15000});
    assert_true(checked(joint, JST_CHECK_FATIGUE).state == JST_STATE_NOT_APPLICABLE);
    jst_joint_free(joint);
}

TEST(a_soft_washer_does_not_keep_the_joint_shut)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x65-8.8"));
    assert_ok(jst_joint_set_washer(joint, JST_END_HEAD, 12, 13, 29));
    SET(joint, {"head_washer.modulus", 700}, {"head_washer.limiting_pressure", 1500},
        {"tightening.preload", 20000}, {"cases[0].axial_max", 20000},
        {"cases[0].axial_min", 20000});
    assert_close(verified(joint).opening_load, 12400, PRINTED);
    assert_true(checked(joint, JST_CHECK_OPENING).state == JST_STATE_FAILED);
    assert_true(judged(joint).warnings & JST_JOINT_NOTE_SOFT_WASHER);
    jst_joint_free(joint);
}

TEST(a_torque_does_not_get_the_scatter_of_ultrasound)
{
    jst_joint *joint = plates();

    SET(joint, {"tightening.torque", 60 * NM}, {"cases[0].axial_max", 22000},
        {"tightening.method", JST_TIGHTEN_ULTRASONIC});
    assert_true(!judged(joint).passed && judged(joint).warnings == JST_JOINT_NOTE_LOW_SCATTER);
    jst_joint_free(joint);
}

/* At the limit, tension and the plastic torsion of both torques reach the yield strength. */
TEST(a_prevailing_torque_twists_the_bolt)
{
    jst_joint *joint = plates();

    SET(joint, {"tightening.prevailing_torque", 5 * NM});
    assert_true(checked(joint, JST_CHECK_ASSEMBLY).state == JST_STATE_NOT_APPLICABLE);
    SET(joint, {"tightening.prevailing_torque", 30 * NM});

    const jst_outcome outcome = checked(joint, JST_CHECK_ASSEMBLY);
    const double arm = assembled(joint).thread_torque / assembled(joint).max_preload;
    const double torsion = (outcome.capacity * arm + 30 * NM) / (PI / 12 * pow(STRESS_DIAMETER, 3));

    assert_true(outcome.state == JST_STATE_FAILED);
    assert_close(hypot(outcome.capacity / STRESS_AREA, sqrt(3) * torsion), 640, SIX_DIGITS);
    jst_joint_free(joint);
}

TEST(no_strength_is_known_at_any_heat)
{
    jst_joint *joint = plates();

    SET(joint, {"temperature.hot", 1400}, {"bolt.expansion", 12.6e-6});
    assert_true(is_unmade(joint, JST_CHECK_YIELD, "bolt.hot_yield_strength"));
    assert_true(is_unmade(joint, JST_CHECK_FATIGUE, "bolt.hot_yield_strength"));
    assert_true(is_unmade(joint, JST_CHECK_NUT_PRESSURE, "layers[1].hot_limiting_pressure"));
    SET(joint, {"tightening.method", JST_TIGHTEN_ANGLE}, {"friction.thread_max", 0.16});
    assert_true(is_unmade(joint, JST_CHECK_YIELD, "bolt.hot_yield_strength"));
    jst_joint_free(joint);
}

TEST(a_standard_nut_of_a_soft_metal_does_not_match_the_bolt)
{
    jst_joint *joint = plates();

    SET(joint, {"nut.modulus", 70000});
    assert_true(is_unmade(joint, JST_CHECK_STRIPPING, "nut.shear_strength"));
    jst_joint_free(joint);
}

static const struct {
    struct setting first, second;
    uint64_t warning;
} unlikely[] = {
    {{"interface.shear_planes", 4},
     {"cases[0].transverse_x", 100},
     JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY},
    {{"interface.friction_radius", 100},
     {"cases[0].torque", 100},
     JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY},
    {{"interface.second_moment", 1e8}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY},
    {{"layers[0].limiting_pressure", 36000}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"layers[0].limiting_pressure", 1400}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"bolt.fatigue_strength", 7000}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"bolt.fatigue_strength", 240}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"bolt.hot_yield_strength", 30000}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"layers[1].hot_limiting_pressure", 900}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH},
    {{"head.height", 2}, {NULL, 0}, JST_JOINT_NOTE_WEAK_BEARING},
    {{"layers[1].outer_diameter", 16.5}, {NULL, 0}, JST_JOINT_NOTE_SLEEVE_YIELDS},
    {{"flange.outer_diameter", 20}, {"cases[0].axial_min", -40000}, JST_JOINT_NOTE_SLEEVE_YIELDS},
    {{"model.member_stiffness", 1e9}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS},
    {{"model.bolt_stiffness", 420}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS},
    {{"friction.interface", 1.5}, {NULL, 0}, JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION},
    {{"tightening.factor", 1.1}, {NULL, 0}, JST_JOINT_NOTE_LOW_SCATTER},
    {{"embedding.amount", 0}, {NULL, 0}, JST_JOINT_NOTE_LOW_EMBEDDING},
    {{"required_safety.yield", 0.8}, {NULL, 0}, JST_JOINT_NOTE_LOW_SAFETY},
    {{"layers[0].modulus", 70000}, {NULL, 0}, JST_JOINT_NOTE_BORROWED_DATA},
    {{"temperature.lowest", -100}, {NULL, 0}, JST_JOINT_NOTE_EXTREME_TEMPERATURE},
    {{"temperature.highest", 280}, {"tightening.utilisation", 0.7}, JST_JOINT_NOTE_HOT_MARGIN},
    {{"load_introduction.factor", 0}, {NULL, 0}, JST_JOINT_NOTE_CONE_MARGIN},
};

TEST_EACH(an_unlikely_input_is_accepted_with_a_warning, unlikely)
{
    jst_joint *joint = plates();

    SET(joint, unlikely[row].first, unlikely[row].second);
    assert_true(judged(joint).warnings == unlikely[row].warning);
    assert_true(jst_joint_note_name(unlikely[row].warning) &&
                jst_joint_note_text(unlikely[row].warning));
    jst_joint_free(joint);
}

TEST(a_temperature_given_alone_is_reached)
{
    jst_joint *joint = plates();
    double value;

    SET(joint, {"temperature.lowest", 550});
    assert_true(is_unmade(joint, JST_CHECK_FATIGUE, "bolt.hot_yield_strength"));
    SET(joint, {"temperature.hot", 50});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "must not exceed temperature.highest");
    assert_ok(jst_joint_unset(joint, "temperature.hot"));
    assert_ok(jst_joint_unset(joint, "temperature.lowest"));
    SET(joint, {"temperature.highest", -45});
    assert_ok(jst_joint_get(joint, "temperature.cold", &value));
    assert_true(value == -65 && try_verdict(joint) == JST_OK);
    jst_joint_free(joint);
}

TEST(a_thread_is_no_longer_and_no_cooler_than_its_tapped_part_allows)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_set_text(joint, "tapped.material", "7075"));
    assert_true(checked(joint, JST_CHECK_STRIPPING).state == JST_STATE_PASSED);
    SET(joint, {"bolt.hot_temperature", 250});
    assert_true(is_unmade(joint, JST_CHECK_STRIPPING, "tapped.hot_shear_strength"));
    SET(joint, {"bolt.hot_temperature", 0}, {"tapped.thickness", 6});
    assert_true(checked(joint, JST_CHECK_STRIPPING).state == JST_STATE_FAILED);
    SET(joint, {"tapped.engaged_length", 18});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "tapped.thickness");
    jst_joint_free(joint);
}

TEST(a_pass_that_rests_on_a_stiff_model_says_so)
{
    jst_joint *joint = plates();

    SET(joint, {"bolt.fatigue_strength", 1.1 * verified(joint).stress_amplitude});
    assert_true(!judged(joint).passed);
    SET(joint, {"model.member", JST_MEMBER_ROETSCHER});
    assert_true(judged(joint).passed && judged(joint).warnings == JST_JOINT_NOTE_CONE_MARGIN);
    jst_joint_free(joint);
}

TEST(a_steep_thread_may_unwind)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_set_friction(joint, 0.04, 0.04));
    assert_true(judged(joint).warnings == 0);
    assert_ok(jst_joint_set_thread(joint, "M12xPh5.25P1.75"));
    assert_true(judged(joint).warnings & JST_JOINT_NOTE_NOT_SELF_LOCKING);
    jst_joint_free(joint);
}

TEST(a_bolt_without_a_class_is_only_assumed_to_be_tempered_steel)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x50"));
    assert_ok(jst_joint_set_bolt_strength(joint, 900, 660));
    assert_true(judged(joint).warnings == JST_JOINT_NOTE_ASSUMED_STEEL);
    SET(joint, {"bolt.fatigue_strength", 40});
    assert_true(judged(joint).warnings == 0);
    jst_joint_free(joint);
}

TEST(a_pass_that_rests_on_the_assumed_load_introduction_says_so)
{
    jst_joint *joint = plates();

    assert_ok(jst_joint_unset(joint, "load_introduction.factor"));
    SET(joint, {"cases[0].axial_max", verified(joint).service_preload * 1.05});
    assert_true(judged(joint).passed &&
                judged(joint).warnings == JST_JOINT_NOTE_ASSUMED_INTRODUCTION);
    SET(joint, {"load_introduction.factor", 0.1});
    assert_true(!judged(joint).passed);
    jst_joint_free(joint);
}

TEST(cases_may_form_one_cycle)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases.count", 2}, {"cases[0].axial_max", 6000}, {"cases[1].axial_max", -6000});
    assert_close(verified(joint).stress_amplitude, 500 / STRESS_AREA, SIX_DIGITS);
    assert_true(judged(joint).notes == JST_JOINT_NOTE_SEPARATE_CASES);
    SET(joint, {"bolt.fatigue_strength", 10});
    assert_true(judged(joint).passed && judged(joint).warnings == JST_JOINT_NOTE_ONE_CYCLE);
    SET(joint, {"fatigue.range", JST_FATIGUE_RANGE_EACH_CASE});
    assert_true(judged(joint).passed && judged(joint).notes == 0);
    SET(joint, {"fatigue.range", JST_FATIGUE_RANGE_ALL_CASES});
    assert_close(checked(joint, JST_CHECK_FATIGUE).demand, 1000 / STRESS_AREA, SIX_DIGITS);
    assert_true(!judged(joint).passed);
    jst_joint_free(joint);
}

TEST(a_joint_has_one_preload)
{
    static const char *const names[] = {"assembly.max_preload", "tightening.preload",
                                        "diagram.apex_force"};
    jst_joint *joint = plates();
    double value;

    SET(joint, {"tightening.torque", 80 * NM}, {"tightening.prevailing_torque", 20 * NM});
    for (size_t i = 0; i < COUNT(names); i++)
        assert_close(result_of(joint, names[i]), 30903, FOUR_DIGITS);
    assert_close(result_of(joint, "tightening.torque"), 80 * NM, ROUNDING);
    assert_refused(jst_joint_preload(joint, 10 * NM, &value), JST_ERR_NO_SOLUTION, "prevailing");
    assert_true(result_of(joint, "share.notes") == 0);
    SET(joint, {"cases.count", 2});
    assert_true(result_of(joint, "share.notes") == (double)JST_JOINT_NOTE_FIRST_CASE);
    jst_joint_free(joint);
}

TEST(unsetting_brings_back_the_far_end)
{
    jst_joint *joint = plates();
    double end;

    SET(joint, {"tapped.modulus", 70000}, {"nut.height", 10}, {"tapped.limiting_pressure", 300});
    assert_ok(jst_joint_unset(joint, "tapped.limiting_pressure"));
    assert_ok(jst_joint_get(joint, "far_end", &end));
    assert_true(end == JST_FAR_END_NUT);
    assert_ok(jst_joint_unset(joint, "nut.height"));
    assert_ok(jst_joint_get(joint, "far_end", &end));
    assert_true(end == JST_FAR_END_TAPPED);
    jst_joint_free(joint);
}

TEST(the_verdict_names_what_it_leaves_out_and_what_it_does_not_use)
{
    jst_joint *joint = plates();
    jst_assessment *assessment;

    assert_true(state_of(joint, "gasket_seating") == JST_STATE_NOT_APPLICABLE);
    assert_true(state_of(joint, "relaxation") == JST_STATE_NOT_COVERED);
    SET(joint, {"layers[1].gasket", true}, {"friction.interface", 0.2});
    assert_true(state_of(joint, "gasket_seating") == JST_STATE_NOT_COVERED);
    assert_true(judged(joint).notes & JST_JOINT_NOTE_UNUSED_INPUT);
    assert_ok(jst_joint_assess(joint, JST_CODE_VDI2230, &assessment));
    assert_true(strcmp(jst_assessment_unused_input(assessment, 0), "friction.interface") == 0);
    assert_true(!jst_assessment_unused_input(assessment, 1));
    jst_assessment_free(assessment);
    jst_joint_free(joint);
}

TEST(real_temperatures_give_the_changes)
{
    jst_joint *joint = plates();
    double value;

    SET(joint, {"temperature.assembly", 15}, {"temperature.highest", 95},
        {"temperature.cold", -45});
    assert_ok(jst_joint_get(joint, "temperature.hot", &value));
    assert_true(value == 80);
    assert_ok(jst_joint_get(joint, "temperature.lowest", &value));
    assert_true(value == -30);
    SET(joint, {"temperature.hot", 95});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "makes temperature.hot 80 K");
    SET(joint, {"temperature.lowest", 100});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "must not exceed temperature.highest");
    jst_joint_free(joint);
}
