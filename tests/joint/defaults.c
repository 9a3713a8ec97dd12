/* SPDX-License-Identifier: MIT */
/* Catalogue parts, and how explicit values win over them. */
#include "joint/joints.h"

static jst_dimensions dimensions_of(const jst_joint *joint)
{
    jst_dimensions dimensions = {0};

    assert_ok(jst_joint_dimensions(joint, &dimensions, sizeof dimensions));
    return dimensions;
}

TEST(a_catalogue_bolt_describes_itself)
{
    jst_joint *joint = catalogue_joint();
    const jst_dimensions dimensions = dimensions_of(joint);

    assert_true(dimensions.grip == 32 && dimensions.shank_length == 20 &&
                dimensions.free_thread_length == 12);
    assert_true(dimensions.head_bearing_diameter == 16.63 &&
                dimensions.far_bearing_diameter == 16.6);
    assert_true(input_of(joint, "head.height") == 7.5 && input_of(joint, "nut.height") == 10.8);
    assert_true(input_of(joint, "bolt.modulus") == 210000);
    assert_true(input_of(joint, "bolt.yield_strength") == 640);
    assert_true(input_of(joint, "shanks[0].length") == 20);
    assert_true(origin_of(joint, "shanks[0].length") == JST_ORIGIN_DEFAULT);
    assert_true(origin_of(joint, "bolt.thread") == JST_ORIGIN_DEFAULT);
    assert_true(origin_of(joint, "friction.thread") == JST_ORIGIN_UNSET);

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x50 A2-70"));
    assert_true(dimensions_of(joint).free_thread_length == 32);
    assert_true(input_of(joint, "bolt.modulus") == 200000);
    jst_joint_free(joint);
}

static void set_own_values(jst_joint *joint)
{
    assert_ok(jst_joint_set_thread(joint, "M12x1.25"));
    assert_ok(jst_joint_use_class(joint, "10.9"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 8, 19));
    assert_ok(jst_joint_set_nut(joint, 10, 19));
    assert_ok(jst_joint_add_shank(joint, 9, 10, 0));
    assert_ok(jst_joint_set_bolt_modulus(joint, 205000));
}

TEST_ROWS(explicit_values_win_in_either_order, 2)
{
    jst_joint *joint = jst_joint_new();
    char text[16];

    if (row == 0)
        set_own_values(joint);
    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    if (row == 1)
        set_own_values(joint);
    assert_ok(jst_joint_get_text(joint, "bolt.thread", text, sizeof text));
    ck_assert_str_eq(text, "M12x1.25");
    assert_true(input_of(joint, "bolt.yield_strength") == 940);
    assert_true(input_of(joint, "head.height") == 8 && input_of(joint, "nut.height") == 10);
    assert_true(input_of(joint, "shanks.count") == 1 && input_of(joint, "shanks[0].length") == 9);
    assert_true(input_of(joint, "nut.modulus") == 205000);
    assert_true(origin_of(joint, "head.height") == JST_ORIGIN_EXPLICIT);

    assert_ok(jst_joint_unset(joint, "head.height"));
    assert_ok(jst_joint_clear_shanks(joint));
    assert_true(input_of(joint, "head.height") == 7.5 && input_of(joint, "shanks[0].length") == 20);
    assert_ok(jst_joint_set_bolt_strength(joint, 1100, 950));
    assert_true(input_of(joint, "bolt.yield_strength") == 950);
    jst_joint_free(joint);
}

TEST(hole_nut_and_washers_follow_the_bolt)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_hole(joint, JST_HOLE_MEDIUM, 80));
    assert_ok(jst_joint_use_nut(joint, "DIN 934"));
    assert_ok(jst_joint_use_washer(joint, JST_END_HEAD, "ISO 7089"));
    assert_ok(jst_joint_use_washer(joint, JST_END_NUT, "ISO 7089"));
    assert_ok(jst_joint_add_plate(joint, 30, "GJL-250"));
    assert_ok(jst_joint_use_bolt(joint, "DIN 931 M12x50"));
    assert_true(input_of(joint, "layers[0].hole_diameter") == 13.5 &&
                dimensions_of(joint).grip == 35);
    assert_ok(jst_joint_use_bolt(joint, "DIN 931 M16x60"));
    assert_true(input_of(joint, "layers[0].hole_diameter") == 17.5 &&
                dimensions_of(joint).grip == 36);
    assert_true(input_of(joint, "nut.height") == 13 &&
                input_of(joint, "layers[0].modulus") == 110000);
    assert_ok(jst_joint_unset(joint, "head_washer.standard"));
    assert_true(dimensions_of(joint).grip == 33);
    jst_joint_free(joint);
}

TEST(a_washer_is_a_sleeve_that_takes_no_index)
{
    jst_joint *washer = reference_joint(), *sleeve = reference_joint();

    assert_ok(jst_joint_set_washer(washer, JST_END_NUT, 2.5, 13, 22));
    assert_ok(jst_joint_add_sleeve(sleeve, 2.5, 210000, 0.3, 13, 22));
    assert_true(load_factor_of(washer) == load_factor_of(sleeve));
    assert_true(input_of(washer, "layers.count") == 2);
    jst_joint_free(washer);
    jst_joint_free(sleeve);
}

TEST(of_nut_and_tapped_hole_the_last_wins)
{
    jst_joint *joint = catalogue_joint();
    const double with_nut = load_factor_of(joint);

    assert_ok(jst_joint_set_text(joint, "tapped.material", "aluminium"));
    assert_true(input_of(joint, "far_end") == JST_FAR_END_TAPPED);
    assert_true(input_of(joint, "tapped.engaged_length") == 18);
    assert_true(input_of(joint, "tapped.modulus") == 70000);
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_true(load_factor_of(joint) == with_nut);
    jst_joint_free(joint);
}

TEST(a_stud_takes_both_nuts_from_their_standard)
{
    jst_joint *joint = catalogue_joint();

    assert_ok(jst_joint_set_text(joint, "head.kind", "nut"));
    assert_true(input_of(joint, "head.height") == 10.8);
    assert_true(input_of(joint, "head.bearing_diameter") == 16.6);
    jst_joint_free(joint);
}

TEST(a_new_layer_forgets_the_material_of_a_cleared_one)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_add_plate(joint, 10, "steel"));
    assert_ok(jst_joint_clear_layers(joint));
    assert_ok(jst_joint_set(joint, "layers.count", 1));
    assert_true(origin_of(joint, "layers[0].material") == JST_ORIGIN_UNSET);
    assert_true(origin_of(joint, "layers[0].thickness") == JST_ORIGIN_UNSET);
    jst_joint_free(joint);
}
