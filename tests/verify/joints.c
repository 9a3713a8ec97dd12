/* SPDX-License-Identifier: MIT */
#include "verify/joints.h"

void set_all(jst_joint *joint, const struct setting *settings)
{
    for (; settings->name; settings++)
        assert_ok(jst_joint_set(joint, settings->name, settings->value));
}

jst_joint *standard_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_ok(jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 55));
    assert_ok(jst_joint_add_plate(joint, 16, "S355"));
    assert_ok(jst_joint_add_plate(joint, 16, "S355"));
    assert_ok(jst_joint_set_friction(joint, 0.12, 0.12));
    assert_ok(jst_joint_set_tightening(joint, JST_TIGHTEN_CALIBRATED_TORQUE));
    SET(joint, {"embedding.roughness", 0.016}, {"cases.count", 1});
    SET(joint, {"load_introduction.factor", 1});
    return joint;
}

jst_joint *round_joint(void)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_set_stiffnesses(joint, 1 / 2.5e-6, 1 / 0.5e-6));
    SET(joint, {"tightening.preload", 30000}, {"tightening.factor", 1.5},
        {"embedding.amount", 0.006});
    assert_ok(jst_joint_unset(joint, "embedding.roughness"));
    return joint;
}

jst_joint *piston_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4762 M12x60-10.9"));
    assert_ok(jst_joint_set_flange(joint, 13.5, 80));
    assert_ok(jst_joint_add_plate(joint, 42, "16MnCr5"));
    assert_ok(jst_joint_set_text(joint, "tapped.material", "Cq45"));
    assert_ok(jst_joint_set_friction(joint, 0.1, 0.1));
    assert_ok(jst_joint_add_case(joint, 0, 24900, 0, 0));
    SET(joint, {"bolt.modulus", 205000}, {"model.cones", JST_CONES_DOUBLE},
        {"tapped.seat_diameter", 25}, {"load_introduction.factor", 0.35},
        {"tightening.factor", 1.8}, {"embedding.roughness", 0.016}, {"cases[0].clamp_load", 1000});
    return joint;
}

jst_verification verified(const jst_joint *joint)
{
    jst_verification result;

    assert_ok(jst_joint_verify(joint, &result, sizeof result));
    return result;
}

jst_outcome checked(const jst_joint *joint, jst_check check)
{
    jst_outcome result;

    assert_ok(jst_joint_check(joint, check, &result, sizeof result));
    return result;
}

jst_verdict judged(const jst_joint *joint)
{
    jst_verdict result;

    assert_ok(jst_joint_verdict(joint, &result, sizeof result));
    return result;
}

jst_assembly assembled(const jst_joint *joint)
{
    jst_assembly result;

    assert_ok(jst_joint_assembly(joint, &result, sizeof result));
    return result;
}

jst_stripping stripped(const jst_joint *joint)
{
    jst_stripping result;

    assert_ok(jst_joint_stripping(joint, &result, sizeof result));
    return result;
}

bool is_unmade(const jst_joint *joint, jst_check check, const char *words)
{
    const jst_outcome outcome = checked(joint, check);
    const jst_verdict verdict = judged(joint);
    char reason[TEXT_SIZE];

    assert_ok(jst_joint_check_reason(joint, check, reason, sizeof reason));
    return outcome.state == JST_STATE_NOT_MADE && isnan(outcome.safety) && !verdict.passed &&
           (verdict.unmade_checks >> check & 1) && strstr(reason, words);
}

jst_status try_verdict(const jst_joint *joint)
{
    jst_verdict verdict;

    return jst_joint_verdict(joint, &verdict, sizeof verdict);
}

double result_of(const jst_joint *joint, const char *name)
{
    double value;

    assert_ok(jst_joint_evaluate(joint, 1, &name, &value));
    return value;
}

double input_of(const jst_joint *joint, const char *name)
{
    double value;

    assert_ok(jst_joint_get(joint, name, &value));
    return value;
}
