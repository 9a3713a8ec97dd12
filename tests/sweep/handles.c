/* SPDX-License-Identifier: MIT */
#include "handles.h"

jst_joint *loaded_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M12"));
    assert_ok(jst_joint_use_class(joint, "8.8"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19));
    assert_ok(jst_joint_add_shank(joint, 20, 12, 0));
    assert_ok(jst_joint_set_nut(joint, 10, 19));
    assert_ok(jst_joint_set_flange(joint, 12.2, 55));
    assert_ok(jst_joint_add_layer(joint, 16, 210000, 0.3));
    assert_ok(jst_joint_add_layer(joint, 16, 210000, 0.3));
    assert_ok(jst_joint_set_friction(joint, 0.12, 0.12));
    assert_ok(jst_joint_set_tightening(joint, JST_TIGHTEN_CALIBRATED_TORQUE));
    assert_ok(jst_joint_set(joint, "embedding.amount", 0.008));
    assert_ok(jst_joint_set(joint, "tightening.preload", 30000));
    assert_ok(jst_joint_set(joint, "cases.count", 1));
    assert_ok(jst_joint_set(joint, "cases[0].axial_max", 10000));
    return joint;
}

jst_eye *loaded_eye(void)
{
    jst_eye *eye = jst_eye_new();

    assert_ok(jst_eye_set_ring(eye, JST_EYE_CLOSED, 30, 10));
    assert_ok(jst_eye_set_shank(eye, 20, 12));
    assert_ok(jst_eye_set_material(eye, 210000, 81000, 300));
    assert_ok(jst_eye_set_load(eye, 2000, 0.3));
    return eye;
}

jst_spring *loaded_spring(void)
{
    jst_spring *spring = jst_spring_new();

    assert_ok(jst_spring_set_round_wire(spring, 2));
    assert_ok(jst_spring_set_coils(spring, 20, 8));
    assert_ok(jst_spring_set_moduli(spring, 206000, 80000));
    assert_ok(jst_spring_set_free_length(spring, 70));
    assert_ok(jst_spring_set_forces(spring, 20, 80));
    return spring;
}

bool same(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}
