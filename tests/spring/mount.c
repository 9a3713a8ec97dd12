/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

static const double rate = 79293.0 * 16 / (8 * 8000 * 8), solid_force = 50 * rate;

static jst_joint *m12_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_ok(jst_joint_set_flange(joint, 13.5, 55));
    assert_ok(jst_joint_add_layer(joint, 32, 210000, 0.3));
    return joint;
}

TEST(a_mounted_spring_acts_as_a_softer_bolt)
{
    jst_joint *joint = m12_joint();
    jst_spring *spring = plain_spring();
    jst_stiffness plain;
    double load_factor;

    assert_ok(jst_joint_stiffness(joint, &plain, sizeof plain));
    assert_ok(jst_spring_mount(spring, joint, 80, 0.01));

    const double in_series = 1 / (plain.bolt_compliance + 1 / rate);

    assert_ok(jst_joint_set_stiffnesses(joint, in_series, plain.member_stiffness));
    assert_ok(jst_joint_load_factor(joint, &load_factor));
    jst_joint_free(joint);
    assert_close(result(spring, "mounting.load_factor"), load_factor, ROUNDING);
    assert_close(result(spring, "mounting.bolt_stiffness"), in_series, ROUNDING);
    assert_close(result(spring, "mounting.preload_loss"),
                 0.01 / (1 / in_series + plain.member_compliance), ROUNDING);
    assert_result(spring, "mounting.plain_preload_loss", 80);
    assert_result(spring, "mounting.length", 70 - 80 / rate);
    assert_result(spring, "mounting.notes", 0);
    jst_spring_free(spring);
}

TEST(a_solid_spring_is_rigid_until_settling_opens_it)
{
    jst_joint *joint = jst_joint_new();
    jst_spring *spring = plain_spring();

    assert_ok(jst_joint_set_stiffnesses(joint, 1 / 2.5e-6, 1 / 0.5e-6));
    assert_ok(jst_spring_mount(spring, joint, 10000, 0.006));
    assert_true(noted(spring, "mounting.notes", JST_SPRING_NOTE_SOLID));
    assert_result(spring, "mounting.load_factor", 1.0 / 6);
    assert_result(spring, "mounting.preload_loss", 2000);

    /* Bolt, plates and spring together give back the settling. */
    const double left =
        result(SET(spring, NUMBER("mount.settling", 1)), "mounting.remaining_preload");

    assert_close((10000 - left) * 3e-6 + (solid_force - left) / rate, 1, 1e-10);
    assert_result(SET(spring, NUMBER("mount.settling", 51)), "mounting.remaining_preload", 0);
    assert_true(noted(spring, "mounting.notes", JST_SPRING_NOTE_SLACK));
    jst_joint_free(joint);
    jst_spring_free(spring);
}

TEST(a_mounting_that_cannot_be_is_refused)
{
    jst_joint *joint = m12_joint();
    jst_spring *spring = SET(plain_spring(), NUMBER("coils.mean_diameter", 13));

    assert_refused(jst_spring_mount(spring, NULL, 80, 0), JST_ERR_ARGUMENT, "joint is null");
    assert_refused(jst_spring_mount(NULL, joint, 80, 0), JST_ERR_ARGUMENT, "spring is null");
    assert_refused(jst_spring_mount(spring, joint, 80, -1), JST_ERR_ARGUMENT, "mount.settling");
    assert_no_result(spring, "mounting.load_factor", JST_ERR_MISSING, "mount.preload");
    assert_ok(jst_spring_mount(spring, joint, 80, 0));
    assert_no_result(spring, "mounting.load_factor", JST_ERR_GEOMETRY, "inner diameter is 11 mm");
    jst_joint_free(joint);
    jst_spring_free(spring);
}
