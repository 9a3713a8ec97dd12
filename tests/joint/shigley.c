/* SPDX-License-Identifier: MIT */
/* The stiffnesses in the examples of Shigley's Mechanical Engineering Design, 9th edition. */
#include "joint/joints.h"

#define MPSI (1e6 * PSI)
#define MLBF_PER_INCH (1e6 * POUND_FORCE / INCH)

/* The book takes bearing faces of 1.5 d, a hole of d and unlimited plates. */
static jst_joint *book_joint(const char *thread, double inches)
{
    const double d = inches * INCH;
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, thread));
    assert_ok(jst_joint_set_bolt_modulus(joint, 30 * MPSI));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 0.6 * d, 1.5 * d));
    assert_ok(jst_joint_set_nut(joint, 0.9 * d, 1.5 * d));
    assert_ok(jst_joint_set_flange(joint, d, 1000));
    assert_ok(jst_joint_set_models(joint, JST_BOLT_SHIGLEY, JST_MEMBER_SHIGLEY));
    return joint;
}

TEST(example_8_2_steel_on_cast_iron)
{
    jst_joint *joint = book_joint("1/2-20 UNF", 0.5);

    assert_ok(jst_joint_add_layer(joint, 0.095 * INCH, 30 * MPSI, 0.291));
    assert_ok(jst_joint_add_layer(joint, 0.5 * INCH, 30 * MPSI, 0.291));
    assert_ok(jst_joint_add_layer(joint, 0.75 * INCH, 14.5 * MPSI, 0.211));
    assert_within(member_of(joint, JST_MEMBER_SHIGLEY).stiffness / MLBF_PER_INCH, 9.378, 5e-4);
    jst_joint_free(joint);
}

TEST(example_8_4_cast_iron_vessel)
{
    jst_joint *joint = book_joint("5/8-11 UNC", 0.625);

    assert_ok(jst_joint_add_shank(joint, 0.75 * INCH, 0.625 * INCH, 0));
    assert_ok(jst_joint_add_layer(joint, 1.5 * INCH, 14 * MPSI, 0.211));
    assert_within(bolt_of(joint, JST_BOLT_SHIGLEY).stiffness / MLBF_PER_INCH, 5.21, 5e-3);
    assert_within(member_of(joint, JST_MEMBER_SHIGLEY).stiffness / MLBF_PER_INCH, 8.95, 5e-3);
    assert_within(member_of(joint, JST_MEMBER_WILEMAN).stiffness / MLBF_PER_INCH, 8.81, 5e-3);
    assert_within(load_factor_of(joint), 0.368, 5e-4);
    jst_joint_free(joint);
}

TEST(example_8_5_cap_screw)
{
    jst_joint *joint = book_joint("5/8-11 UNC", 0.625);

    assert_ok(jst_joint_set_tapped(joint, 0.625 * INCH, 16 * MPSI));
    assert_ok(jst_joint_add_layer(joint, INCH / 16, 30 * MPSI, 0.291));
    assert_ok(jst_joint_add_layer(joint, 0.625 * INCH, 30 * MPSI, 0.291));
    assert_within(bolt_of(joint, JST_BOLT_SHIGLEY).stiffness / MLBF_PER_INCH, 6.78, 5e-3);
    assert_within(member_of(joint, JST_MEMBER_SHIGLEY).stiffness / MLBF_PER_INCH, 17.4, 5e-2);
    assert_within(load_factor_of(joint), 0.280, 5e-4);
    jst_joint_free(joint);
}
