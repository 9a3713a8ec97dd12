/* SPDX-License-Identifier: MIT */
/* Torque and preload. */
#include "joint/joints.h"

static jst_tightening tightening_of(const jst_joint *joint, double preload)
{
    jst_tightening tightening = {0};

    assert_ok(jst_joint_tighten(joint, preload, &tightening, sizeof tightening));
    return tightening;
}

/* Hotovy (2013) prints 9.55, 14.33 and 19.11 N m. */
static const struct {
    double core_stress, preload, torque;
} steps[] = {{50, 3812, 9555}, {75, 5719, 14333}, {100, 7625, 19110}};

TEST_EACH(torque_for_a_core_stress, steps)
{
    jst_joint *joint = reference_joint();
    double preload, torque, back;

    assert_ok(jst_joint_set_friction(joint, 0.13, 0.18));
    assert_ok(jst_joint_core_preload(joint, steps[row].core_stress, &preload));
    assert_ok(jst_joint_torque(joint, preload, &torque));
    assert_ok(jst_joint_preload(joint, torque, &back));
    assert_within(preload, steps[row].preload, 0.5);
    assert_within(torque, steps[row].torque, 0.5);
    assert_close(back, preload, ROUNDING);

    const jst_tightening shares = tightening_of(joint, preload);

    assert_within(shares.lead_angle / DEGREE, 2.935, 5e-4);
    assert_within(shares.friction_angle / DEGREE, 8.537, 5e-4);
    assert_close(shares.bearing_torque, preload * 0.18 * (19 + 12.2) / 4, ROUNDING);
    assert_close(shares.thread_torque + shares.bearing_torque, torque, ROUNDING);
    assert_close(shares.nut_factor * preload * 12, torque, ROUNDING);
    assert_close(shares.core_stress, steps[row].core_stress, ROUNDING);
    jst_joint_free(joint);
}

TEST(without_friction_the_work_goes_into_the_lead)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_thread(joint, "Tr12x6(P3)"));
    assert_ok(jst_joint_set_friction(joint, 0, 0));
    assert_close(2 * PI * tightening_of(joint, 1000).torque, 1000 * 6, ROUNDING);
    jst_joint_free(joint);
}

TEST(the_nut_turns_or_else_the_head)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_friction(joint, 0.1, 0.1));
    assert_ok(jst_joint_set_nut(joint, 10, 17));
    assert_close(tightening_of(joint, 1).friction_diameter, (17 + 12.2) / 2, ROUNDING);
    assert_ok(jst_joint_set_tapped(joint, 12, 70000));
    assert_close(tightening_of(joint, 1).friction_diameter, (19 + 12.2) / 2, ROUNDING);
    assert_ok(jst_joint_set_washer(joint, JST_END_HEAD, 2, 13, 18));
    assert_close(tightening_of(joint, 1).friction_diameter, (18 + 13) / 2.0, ROUNDING);
    jst_joint_free(joint);
}

/* VDI 2230, table A1: 84 N m for 43 kN. */
TEST(torque_needs_no_layers)
{
    jst_joint *joint = jst_joint_new();
    double torque;

    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_refused(jst_joint_torque(joint, 43000, &torque), JST_ERR_MISSING, "friction.thread");
    assert_ok(jst_joint_set_friction(joint, 0.12, 0.12));
    assert_refused(jst_joint_torque(joint, 43000, &torque), JST_ERR_MISSING, "hole_diameter");
    assert_ok(jst_joint_set_text(joint, "flange.hole_series", "medium"));
    assert_ok(jst_joint_torque(joint, 43000, &torque));
    assert_close(torque, 84000, 0.01);
    jst_joint_free(joint);
}

TEST(a_steep_rough_thread_jams)
{
    jst_joint *joint = reference_joint();
    double torque;

    assert_ok(jst_joint_set_thread(joint, "Tr12x18(P3)"));
    assert_ok(jst_joint_set_friction(joint, 2, 0.1));
    assert_refused(jst_joint_torque(joint, 1000, &torque), JST_ERR_NO_SOLUTION, "jams");
    jst_joint_free(joint);
}
