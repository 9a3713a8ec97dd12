/* SPDX-License-Identifier: MIT */
/* Heads that are weaker than their thread, and countersunk heads. */
#include "verify/joints.h"

static jst_joint *with_bolt(const char *designation)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_use_bolt(joint, designation));
    SET(joint, {"cases[0].axial_max", 5000});
    return joint;
}

static const char *const weak_heads[] = {"ISO 7380-1 M12x50-8.8", "ISO 7380-2 M12x50-8.8",
                                         "DIN 7984 M12x50-8.8", "ISO 10642 M12x50-8.8",
                                         "DIN 7991 M12x50-8.8"};

TEST_EACH(weak_head_bears_four_fifths_of_a_whole_one, weak_heads)
{
    jst_joint *whole = with_bolt("ISO 4762 M12x50-8.8"), *weak = with_bolt(weak_heads[row]);
    const double preload = assembled(whole).permissible_preload;

    assert_close(assembled(weak).permissible_preload, 0.8 * preload, ROUNDING);
    assert_close(result_of(weak, "shigley.proof_load"), 0.8 * 580 * STRESS_AREA, SIX_DIGITS);
    assert_close(verified(weak).tensile_stress, verified(weak).bolt_force / (0.8 * STRESS_AREA),
                 SIX_DIGITS);
    assert_true(judged(weak).notes & ~judged(weak).warnings & JST_JOINT_NOTE_REDUCED_LOADABILITY);
    SET(weak, {"tightening.preload", 0.9 * preload});
    assert_true(checked(weak, JST_CHECK_ASSEMBLY).state == JST_STATE_FAILED);
    jst_joint_free(whole);
    jst_joint_free(weak);
}

TEST(weak_head_eases_no_thread_and_is_not_tightened_past_yield)
{
    jst_joint *joint = with_bolt("ISO 7380 M12x50-8.8");

    SET(joint, {"nut.shear_strength", 400});
    assert_close(stripped(joint).breaking_load, 1.2 * 800 * STRESS_AREA, SIX_DIGITS);
    assert_ok(jst_joint_set_tightening(joint, JST_TIGHTEN_ANGLE));
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "head.loadability");
    jst_joint_free(joint);
}

/* The head of 7.44 mm bears at 3.72 mm, and the thread of 36 mm begins 24 mm below the surface. */
TEST(countersunk_head_acts_as_a_flat_one_on_a_thinner_plate)
{
    static const char *const names[] = {"bolt_stiffness", "member_stiffness", "verify.hot_change",
                                        "check.head_pressure.safety"};
    jst_joint *sunk = with_bolt("ISO 10642 M12x60-8.8"), *flat = with_bolt("ISO 4762 M12x60-8.8");

    SET(flat, {"layers[0].thickness", 16 - 3.72}, {"shanks.count", 1},
        {"shanks[0].length", 24 - 3.72}, {"shanks[0].diameter", 12},
        {"head.bearing_diameter", 23.12}, {"head.loadability", 0.8}, {"temperature.hot", 50});
    SET(sunk, {"temperature.hot", 50});
    for (size_t i = 0; i < COUNT(names); i++)
        assert_close(result_of(sunk, names[i]), result_of(flat, names[i]), 1e-9);
    assert_true(judged(sunk).notes & JST_JOINT_NOTE_COUNTERSUNK);
    jst_joint_free(sunk);
    jst_joint_free(flat);
}

TEST(countersunk_screw_reaches_from_the_surface_and_wedges_as_it_turns)
{
    jst_joint *joint = piston_joint();
    const double friction_radius = (23.12 + 13.5) / 4;
    double engaged;

    assert_ok(jst_joint_use_bolt(joint, "ISO 10642 M12x60-10.9"));
    assert_ok(jst_joint_get(joint, "tapped.engaged_length", &engaged));
    assert_close(engaged, 60 - 42, ROUNDING);

    const jst_assembly rough = assembled(joint);

    SET(joint, {"friction.bearing", 0});
    assert_close(rough.torque - assembled(joint).torque,
                 rough.max_preload * 0.1 * friction_radius / sin(PI / 4), 1e-9);
    jst_joint_free(joint);
}

TEST(countersunk_head_needs_a_plate_to_sink_into)
{
    jst_joint *joint = with_bolt("ISO 10642 M12x40-8.8");

    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "too short");
    SET(joint, {"layers[0].thickness", 6});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "countersunk head of 7.44 mm");
    SET(joint, {"layers[0].thickness", 10});
    assert_ok(try_verdict(joint));
    assert_ok(jst_joint_set_text(joint, "head_washer.standard", "ISO 7089"));
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "head_washer");
    jst_joint_free(joint);
}
