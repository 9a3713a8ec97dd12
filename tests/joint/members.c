/* SPDX-License-Identifier: MIT */
/* The closed-form member models, on the reference joint and its variants. */
#include "joint/joints.h"

#define E 210000.0

/* Worked out apart from the library, and as printed by Hotovy (2013) where he has the model. */
static const struct {
    const char *name;
    jst_status (*call)(const jst_joint *, double *);
    double stiffness, printed;
    uint64_t notes;
} models[] = {
    [JST_MEMBER_ROETSCHER] = {"roetscher", jst_member_stiffness_roetscher, 5546717, 5.547e6, 0},
    [JST_MEMBER_BACH] = {"bach", jst_member_stiffness_bach, 3885994, 3.886e6, 0},
    [JST_MEMBER_BIRGER] = {"birger", jst_member_stiffness_birger, 2528315, 2.528e6, 0},
    [JST_MEMBER_BIRGER_SLEEVE] = {"birger_sleeve", jst_member_stiffness_birger_sleeve, 2990246, 0,
                                  JST_JOINT_NOTE_UNCUT_CONE},
    [JST_MEMBER_PARABOLOID] = {"paraboloid", jst_member_stiffness_paraboloid, 3536768, 0,
                               JST_JOINT_NOTE_REPAIRED_FORMULA},
    [JST_MEMBER_VDI2230_1986] = {"vdi2230_1986", jst_member_stiffness_vdi2230_1986, 3618501,
                                 3.619e6, 0},
    [JST_MEMBER_VDI2230_2015] = {"vdi2230_2015", jst_member_stiffness_vdi2230_2015, 2580898, 0, 0},
    [JST_MEMBER_SHIGLEY] = {"shigley", jst_member_stiffness_shigley, 2740552, 0, 0},
    [JST_MEMBER_WILEMAN] = {"wileman", jst_member_stiffness_wileman, 2519687, 0, 0},
};

TEST_EACH(reference_joint_by_each_model, models)
{
    jst_joint *joint = reference_joint();
    const size_t allocations = allocation_count();
    const jst_member_compliance member = member_of(joint, (jst_member_model)row);
    double stiffness;

    assert_ok(models[row].call(joint, &stiffness));
    assert_true(allocation_count() == allocations);
    assert_within(stiffness, models[row].stiffness, 1);
    if (models[row].printed > 0)
        assert_within(stiffness, models[row].printed, 500);
    assert_close(member.cone + member.sleeve, 1 / stiffness, ROUNDING);
    assert_close(member.substitute_area, stiffness * 32 / E, ROUNDING);
    assert_true(member.notes == models[row].notes);
    ck_assert_str_eq(jst_member_model_name((jst_member_model)row), models[row].name);
    assert_true(strlen(jst_member_model_source((jst_member_model)row)) > 0);
    jst_joint_free(joint);
}

TEST_EACH(one_plate_is_as_stiff_as_two, models)
{
    static const double firsts[] = {32, 1};
    jst_joint *joint = reference_joint();
    const double halves = member_of(joint, (jst_member_model)row).stiffness;

    for (size_t i = 0; i < COUNT(firsts); i++) {
        assert_ok(jst_joint_clear_layers(joint));
        assert_ok(jst_joint_add_layer(joint, firsts[i], E, 0.3));
        if (firsts[i] < 32)
            assert_ok(jst_joint_add_layer(joint, 32 - firsts[i], E, 0.3));
        assert_close(member_of(joint, (jst_member_model)row).stiffness, halves, ROUNDING);
    }
    jst_joint_free(joint);
}

TEST(parts_of_the_bodies)
{
    jst_joint *joint = reference_joint();

    assert_within(member_of(joint, JST_MEMBER_VDI2230_1986).substitute_area, 551.4, 0.05);
    assert_close(member_of(joint, JST_MEMBER_ROETSCHER).body_diameter, 35, ROUNDING);
    assert_close(member_of(joint, JST_MEMBER_BACH).body_diameter, 51, ROUNDING);
    assert_true(member_of(joint, JST_MEMBER_BACH).sleeve == 0);

    /* The edge cuts each 45-degree cone after 3 mm. */
    assert_ok(jst_joint_set_flange(joint, 12.2, 25));
    assert_close(member_of(joint, JST_MEMBER_BACH).sleeve, 26 / (E * area(25, 12.2)), ROUNDING);
    assert_close(member_of(joint, JST_MEMBER_BACH).body_diameter, 25, ROUNDING);
    assert_close(member_of(joint, JST_MEMBER_BIRGER_SLEEVE).compliance,
                 (12 / area(22, 12.2) + 20 / area(25, 12.2)) / E, ROUNDING);
    assert_true(member_of(joint, JST_MEMBER_BIRGER_SLEEVE).notes == 0);
    jst_joint_free(joint);
}

TEST(cones_stop_at_the_edge_and_respect_the_hole)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_flange(joint, 12.2, 25));
    assert_within(member_of(joint, JST_MEMBER_SHIGLEY).stiffness, 2.120e6, 500);
    assert_ok(jst_joint_set_flange(joint, 14.5, 55));
    assert_within(member_of(joint, JST_MEMBER_VDI2230_2015).stiffness, 2.172e6, 500);
    jst_joint_free(joint);
}

TEST_ROWS(a_bearing_face_is_cut_to_the_part, JST_MEMBER_WILEMAN)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_flange(joint, 12.2, 30));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 16));
    assert_ok(jst_joint_set_nut(joint, 10, 30));

    const double flush = member_of(joint, (jst_member_model)row).stiffness;

    assert_ok(jst_joint_set_nut(joint, 10, 60));
    assert_close(member_of(joint, (jst_member_model)row).stiffness, flush, ROUNDING);
    jst_joint_free(joint);
}

TEST_ROWS(a_plain_sleeve_is_ea_over_l, JST_MEMBER_WILEMAN)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_flange(joint, 12.2, 17));
    assert_close(member_of(joint, (jst_member_model)row).stiffness, E * area(17, 12.2) / 32,
                 ROUNDING);
    jst_joint_free(joint);
}

TEST(sleeves_of_a_tapped_joint)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_tapped(joint, 12, E));
    assert_close(member_of(joint, JST_MEMBER_ROETSCHER).substitute_area, area(51, 12.2), ROUNDING);
    assert_close(member_of(joint, JST_MEMBER_BIRGER_SLEEVE).substitute_area, area(35, 12.2),
                 ROUNDING);
    assert_within(member_of(joint, JST_MEMBER_VDI2230_1986).substitute_area, 551.4, 0.05);
    jst_joint_free(joint);
}

TEST(a_washer_counts_with_its_own_area_in_a_sleeve)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_washer(joint, JST_END_NUT, 2, 13, 24));
    assert_close(member_of(joint, JST_MEMBER_ROETSCHER).compliance,
                 (32 / area(36, 12.2) + 2 / area(24, 13)) / E, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_free_slope)
{
    jst_joint *joint = reference_joint();
    jst_member_compliance member;

    assert_refused(jst_joint_member_compliance(joint, JST_MEMBER_FREE_CONE, &member, sizeof member),
                   JST_ERR_MISSING, "model.cone_slope");
    assert_refused(jst_joint_set(joint, "model.cone_slope", 30), JST_ERR_ARGUMENT, "tangent");
    assert_ok(jst_joint_set(joint, "model.cone_slope", 0.5));
    assert_within(member_of(joint, JST_MEMBER_FREE_CONE).stiffness, 2528315, 1);
    assert_close(member_of(joint, JST_MEMBER_FREE_SLEEVE).body_diameter, 27, ROUNDING);
    jst_joint_free(joint);
}

TEST(the_vdi_slope_follows_the_surrounding_solid)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "flange.surrounding_diameter", 120));

    const jst_member_compliance member = member_of(joint, JST_MEMBER_VDI2230_2015);

    assert_close(member.cone_slope, 0.362 + 0.032 * log(32.0 / 38) + 0.153 * log(120.0 / 19),
                 ROUNDING);
    assert_true(member.notes == JST_JOINT_NOTE_WIDE_FLANGE);
    jst_joint_free(joint);
}

TEST(a_vdi_slope_below_zero_matters_only_where_there_are_cones)
{
    jst_joint *joint = reference_joint();
    double stiffness;

    assert_ok(jst_joint_clear_shanks(joint));
    assert_ok(jst_joint_clear_layers(joint));
    assert_ok(jst_joint_add_layer(joint, 1e-4, E, 0.3));
    assert_ok(jst_joint_set_flange(joint, 12.2, 20));
    assert_refused(jst_member_stiffness_vdi2230_2015(joint, &stiffness), JST_ERR_MODEL, "slope");
    assert_ok(jst_joint_set_flange(joint, 12.2, 19));
    assert_ok(jst_member_stiffness_vdi2230_2015(joint, &stiffness));
    assert_close(stiffness, E * area(19, 12.2) / 1e-4, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_body_that_misses_a_wide_hole_is_refused)
{
    jst_joint *joint = reference_joint();
    double stiffness;

    assert_ok(jst_joint_set_washer(joint, JST_END_HEAD, 1, 13, 50));
    assert_ok(jst_joint_set(joint, "layers[0].hole_diameter", 40));
    assert_refused(jst_member_stiffness_birger(joint, &stiffness), JST_ERR_MODEL, "layers[0].hole");
    assert_refused(jst_member_stiffness_roetscher(joint, &stiffness), JST_ERR_MODEL,
                   "layers[0].hole");
    jst_joint_free(joint);
}

TEST(wileman_keeps_to_its_range)
{
    jst_joint *joint = reference_joint();
    double stiffness;

    assert_ok(jst_joint_set_flange(joint, 14, 55));
    assert_true(member_of(joint, JST_MEMBER_WILEMAN).notes == JST_JOINT_NOTE_OUTSIDE_FIT);
    assert_ok(jst_joint_set_flange(joint, 12.2, 22));
    assert_refused(jst_member_stiffness_wileman(joint, &stiffness), JST_ERR_MODEL, "whole stack");
    assert_ok(jst_joint_set_flange(joint, 12.2, 500));
    assert_ok(jst_joint_set(joint, "layers[1].thickness", 110));
    assert_true(member_of(joint, JST_MEMBER_WILEMAN).notes == JST_JOINT_NOTE_OUTSIDE_FIT);
    assert_ok(jst_joint_set(joint, "layers[1].modulus", 70000));
    assert_refused(jst_member_stiffness_wileman(joint, &stiffness), JST_ERR_MODEL, "one material");

    assert_ok(jst_joint_clear_shanks(joint));
    assert_ok(jst_joint_clear_layers(joint));
    assert_ok(jst_joint_add_layer(joint, 6, 3000, 0.45));
    assert_ok(jst_member_stiffness_wileman(joint, &stiffness));
    assert_close(stiffness, 3000 * 12 * 0.79670 * exp(0.63816 * 2), ROUNDING);
    assert_ok(jst_joint_set(joint, "layers[0].thickness", 5.9));
    assert_refused(jst_member_stiffness_wileman(joint, &stiffness), JST_ERR_MODEL, "grip");
    assert_ok(jst_joint_set_tapped(joint, 12, E));
    assert_refused(jst_member_stiffness_wileman(joint, &stiffness), JST_ERR_MODEL, "tapped");
    jst_joint_free(joint);
}

TEST(a_layer_modulus_in_gpa_gets_a_note)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "layers[1].modulus", 70));
    assert_true(member_of(joint, JST_MEMBER_BACH).notes == JST_JOINT_NOTE_LOW_MODULUS);
    jst_joint_free(joint);
}
