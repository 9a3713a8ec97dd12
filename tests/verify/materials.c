/* SPDX-License-Identifier: MIT */
/* The materials of a joint: the design's own, and the catalogue's when they are hot. */
#include "verify/joints.h"

static jst_joint *defining(const char *name)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"materials.count", 1}, {"cases[0].axial_max", 5000});
    assert_ok(jst_joint_set_text(joint, "materials[0].name", name));
    return joint;
}

TEST(own_material_is_defined_once_and_used_by_name)
{
    jst_joint *joint = defining("Bronze CC483K"), *copy;
    char text[TEXT_SIZE];

    SET(joint, {"materials[0].modulus", 95000}, {"materials[0].shear_strength", 180},
        {"materials[0].hot_limiting_pressure", 250});
    assert_ok(jst_joint_set_text(joint, "layers[0].material", "bronze-cc483k"));
    assert_ok(jst_joint_set_text(joint, "tapped.material", "Bronze CC483K"));
    assert_ok(jst_joint_add_plate(joint, 2, "Bronze CC483K"));
    assert_true(is_unmade(joint, JST_CHECK_HEAD_PRESSURE, "limiting_pressure"));
    SET(joint, {"materials[0].limiting_pressure", 300}, {"temperature.hot", 100},
        {"materials[0].expansion", 18e-6});
    copy = jst_joint_copy(joint);
    jst_joint_free(joint);
    assert_true(input_of(copy, "layers[0].limiting_pressure") == 300 &&
                input_of(copy, "layers[0].hot_limiting_pressure") == 250);
    assert_true(input_of(copy, "layers[1].modulus") == 205000 &&
                input_of(copy, "layers[2].modulus") == 95000);
    assert_true(input_of(copy, "tapped.shear_strength") == 180);
    assert_true(checked(copy, JST_CHECK_HEAD_PRESSURE).capacity == 250);
    assert_ok(jst_joint_get_text(copy, "layers[0].material", text, sizeof text));
    ck_assert_str_eq(text, "Bronze CC483K");
    SET(copy, {"materials.count", 0});
    assert_refused(try_verdict(copy), JST_ERR_MISSING, "no longer defined");
    jst_joint_free(copy);
}

TEST(name_from_the_catalogue_amends_that_material_for_every_part)
{
    jst_joint *joint = defining("1.0553");

    SET(joint, {"materials[0].tensile_strength", 441});
    assert_true(input_of(joint, "layers[1].modulus") == 205000);
    assert_close(input_of(joint, "layers[1].limiting_pressure"), 0.9 * 760, ROUNDING);
    assert_true(!judged(joint).warnings);
    SET(joint, {"materials[0].limiting_pressure", 2000});
    assert_true(judged(joint).warnings & JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH);
    SET(joint, {"materials.count", 2});
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "materials[1].name");
    assert_refused(jst_joint_set_text(joint, "materials[1].name", "S355"), JST_ERR_ARGUMENT,
                   "already");
    assert_refused(jst_joint_set_text(joint, "materials[1].name", " "), JST_ERR_ARGUMENT, "empty");
    jst_joint_free(joint);
}

TEST(material_that_no_part_uses_draws_a_note)
{
    jst_joint *joint = defining("PEEK");

    assert_true(judged(joint).notes & JST_JOINT_NOTE_UNUSED_INPUT);
    assert_refused(jst_joint_add_plate(joint, 2, "PEAK"), JST_ERR_UNKNOWN, "not in the catalogue");
    assert_true(input_of(joint, "layers.count") == 2);
    jst_joint_free(joint);
}
