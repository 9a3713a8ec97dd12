/* SPDX-License-Identifier: MIT */
/* The worked examples of VDI 2230 Part 1 (2015), against their printed figures. */
#include "verify/joints.h"

static jst_stiffness stiffness_of(const jst_joint *joint)
{
    jst_stiffness stiffness;

    assert_ok(jst_joint_stiffness(joint, &stiffness, sizeof stiffness));
    return stiffness;
}

static jst_bending bending_of(const jst_joint *joint)
{
    jst_bending bending;

    assert_ok(jst_joint_bending(joint, &bending, sizeof bending));
    return bending;
}

TEST(example_b1_hydraulic_piston)
{
    jst_joint *joint = piston_joint();
    const jst_verification values = verified(joint);
    double area, diameter;

    assert_close(stiffness_of(joint).bolt_compliance, 2.95e-6, PRINTED);
    assert_close(stiffness_of(joint).member_compliance, 0.363e-6, PRINTED);
    assert_close(values.load_factor, 0.056, PRINTED);
    assert_close(values.embedding, 0.008, ROUNDING);
    assert_close(values.embedding_loss, 2415, PRINTED);
    assert_close(values.required_min_preload, 26921, PRINTED);
    assert_close(values.required_max_preload, 48458, PRINTED);
    assert_close(values.permissible_preload, 64800, PRINTED);
    assert_close(values.bolt_force, 66194, PRINTED);
    assert_close(values.tensile_stress, 785.2, PRINTED);
    assert_close(assembled(joint).thread_torque, 58700, PRINTED);
    assert_close(values.torsional_stress, 269.3, PRINTED);
    assert_close(values.equivalent_stress, 819, PRINTED);
    assert_close(checked(joint, JST_CHECK_YIELD).safety, 1.15, PRINTED);
    assert_close(values.stress_amplitude, 8.3, PRINTED);
    assert_close(checked(joint, JST_CHECK_FATIGUE).capacity, 48.9, PRINTED);
    assert_ok(jst_joint_bearing_area(joint, JST_END_HEAD, &area));
    assert_close(area, 90, PRINTED);
    assert_close(checked(joint, JST_CHECK_HEAD_PRESSURE).demand, 720, PRINTED);
    assert_close(stripped(joint).strength_ratio, 0.93, PRINTED);
    assert_close(stripped(joint).effective_length, 14.5, ROUNDING);
    assert_close(values.torque, 108000, PRINTED);
    assert_true(judged(joint).passed && judged(joint).governing_check == JST_CHECK_YIELD);
    assert_true(values.notes == 0);
    assert_ok(jst_joint_estimate_size(joint, "10.9", &diameter));
    assert_true(diameter == 14); /* from the column of 25 kN, one for dynamic and one for torque */
    jst_joint_free(joint);
}

TEST(example_b3_flywheel_with_a_hollow_bolt)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M27x2"));
    assert_ok(jst_joint_use_class(joint, "8.8"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 10, 36));
    assert_ok(jst_joint_add_shank(joint, 16, 24, 16));
    assert_ok(jst_joint_set_tapped(joint, 20, 205000));
    assert_ok(jst_joint_set_flange(joint, 29, 48));
    assert_ok(jst_joint_add_layer(joint, 7, 205000, 0.3));
    assert_ok(jst_joint_add_layer(joint, 9, 205000, 0.3));
    assert_ok(jst_joint_set_friction(joint, 0.12, 0.1));
    SET(joint, {"bolt.modulus", 205000}, {"flange.surrounding_diameter", 72},
        {"tapped.tensile_strength", 1000}, {"tapped.shear_strength", 650},
        {"tapped.outer_diameter", 50}, {"friction.interface", 0.1},
        {"interface.friction_radius", 19.5}, {"tightening.factor", 1.6},
        {"embedding.roughness", 0.016}, {"cases.count", 1}, {"cases[0].torque", 110000});

    const jst_verification values = verified(joint);

    assert_close(values.required_clamp_load, 56400, PRINTED);
    assert_close(stiffness_of(joint).bolt_compliance, 0.80566e-6, PRINTED);
    assert_close(stiffness_of(joint).member_compliance, 0.10808e-6, FOUR_DIGITS); /* see the docs */
    assert_close(values.embedding, 0.0125, ROUNDING);
    assert_close(values.embedding_loss, 13700, PRINTED);
    assert_close(values.required_min_preload, 70100, PRINTED);
    assert_close(values.required_max_preload, 112200, PRINTED);
    assert_close(values.permissible_preload, 140300, PRINTED);
    assert_close(values.residual_clamp_load, 74000, PRINTED);
    assert_close(checked(joint, JST_CHECK_SLIP).safety, 1.31, PRINTED);
    assert_close(stripped(joint).strength_ratio, 1.52, PRINTED);
    assert_close(stripped(joint).dilation_factor, 1, PRINTED);
    assert_close(stripped(joint).bolt_thread_factor, 1.1146, FOUR_DIGITS); /* printed as 1.1 */

    SET(joint, {"layers[0].hole_diameter", 28}); /* the ring under the head */
    assert_close(checked(joint, JST_CHECK_HEAD_PRESSURE).demand, 348.9, PRINTED);
    assert_close(verified(joint).torque, 520000, PRINTED);
    jst_joint_free(joint);
}

static jst_joint *connecting_rod(void)
{
    const double waist = 0.9 * 6.4664;
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M8"));
    assert_ok(jst_joint_use_class(joint, "12.9"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 5.3, 12.3));
    assert_ok(jst_joint_add_shank(joint, 22, waist, 0));
    assert_ok(jst_joint_add_shank(joint, 6, 9, 0));
    assert_ok(jst_joint_add_shank(joint, 15, waist, 0));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_ok(jst_joint_set_flange(joint, 9, sqrt(4 * 272 / PI)));
    assert_ok(jst_joint_add_plate(joint, 25, "38MnSiVS5"));
    assert_ok(jst_joint_add_plate(joint, 20, "38MnSiVS5"));
    assert_ok(jst_joint_set_friction(joint, 0.08, 0.08));
    assert_ok(jst_joint_set_tightening(joint, JST_TIGHTEN_ANGLE));
    assert_ok(jst_joint_add_case(joint, 0, 5000, 2440, 0));
    SET(joint, {"nut.bearing_diameter", 12.3}, {"friction.thread_max", 0.14},
        {"friction.interface", 0.15}, {"interface.length", 12}, {"interface.width", 25},
        {"interface.area", 208.4}, {"eccentricity.clamping", 0.5}, {"eccentricity.loading", 9.6},
        {"load_introduction.type", JST_LOAD_INTRODUCTION_SV1}, {"load_introduction.arm", 2.95},
        {"embedding.roughness", 0.008}, {"required_safety.slip", 1});
    return joint;
}

TEST(example_b4_connecting_rod_in_bending)
{
    jst_joint *joint = connecting_rod();
    const jst_bending bending = bending_of(joint);

    assert_close(bending.limiting_size, 32.3, ROUNDING);
    assert_close(bending.interface_moment, 3600, ROUNDING);
    assert_close(bending.cone_moment, 2424.5, PRINTED);
    assert_close(bending.eccentric_cone_moment, 2492.4, PRINTED);
    assert_close(bending.body_moment, 3157.8, PRINTED);
    assert_close(bending.net_moment, 2837.8, PRINTED);

    /* The printed lers is 1.7 % lower than its own formula gives, so these are recomputed. */
    assert_close(bending.bolt_length, 67.066, FOUR_DIGITS);
    assert_close(verified(joint).upper_stress, 52.844, 2e-3);
    assert_close(checked(joint, JST_CHECK_FATIGUE).safety, 2.0508, 2e-3);
    jst_joint_free(joint);
}

TEST(example_b4_connecting_rod_past_yield)
{
    jst_joint *joint = connecting_rod();
    const jst_verification values = verified(joint);

    assert_close(values.slip_clamp_load, 16267, PRINTED);
    assert_close(values.opening_clamp_load, 13465, PRINTED);
    assert_close(values.load_factor, 0.098, PRINTED);
    assert_close(values.embedding_loss, 1103, PRINTED);
    assert_close(values.required_min_preload, 21880, PRINTED);
    assert_close(0.9 * values.max_preload, 23800, PRINTED);
    assert_close(0.9 * values.min_preload, 21500, PRINTED);
    assert_close(assembled(joint).thread_torque, 14043, PRINTED);
    assert_close(values.preload_limit, 31011, PRINTED);
    assert_close(values.residual_clamp_load, 18276, PRINTED);
    assert_close(checked(joint, JST_CHECK_SLIP).safety, 18276.0 / 16267, PRINTED); /* 1.12 */
    assert_close(checked(joint, JST_CHECK_HEAD_PRESSURE).demand, 603, PRINTED);
    assert_true(checked(joint, JST_CHECK_YIELD).state == JST_STATE_NOT_APPLICABLE);
    assert_true(judged(joint).passed);

    SET(joint, {"friction.thread_max", 0.08});
    assert_close(verified(joint).preload_limit, 31467, PRINTED);
    assert_ok(jst_joint_unset(joint, "nut.bearing_diameter"));
    assert_close(checked(joint, JST_CHECK_NUT_PRESSURE).demand, 791, PRINTED);
    jst_joint_free(joint);
}

TEST(example_b5_cylinder_cover)
{
    const double load_per_pressure = PI / 4 * 140 * 140 / 15;
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4762 M20x60-10.9"));
    assert_ok(jst_joint_add_shank(joint, 7.5, 20, 0));
    assert_ok(jst_joint_set_text(joint, "tapped.material", "E295"));
    assert_ok(jst_joint_set_flange(joint, 22, 39.1));
    assert_ok(jst_joint_add_plate(joint, 35, "E295"));
    assert_ok(jst_joint_set_friction(joint, 0.1, 0.1));
    assert_ok(jst_joint_add_case(joint, 6 * load_per_pressure, 20 * load_per_pressure, 0, 0));
    SET(joint, {"bolt.modulus", 205000}, {"flange.surrounding_diameter", 87.1},
        {"interface.length", 33}, {"interface.width", 51.4}, {"interface.area", 843},
        {"interface.second_moment", 109875}, {"interface.edge", 13.8},
        {"eccentricity.clamping", -1.7}, {"eccentricity.loading", 24},
        {"load_introduction.factor", 0.28}, {"tightening.factor", 1.7},
        {"embedding.roughness", 0.016});

    const jst_verification values = verified(joint);
    const jst_bending bending = bending_of(joint);

    assert_close(values.required_clamp_load, 68130, PRINTED);
    assert_close(bending.bolt_compliance, 5.93e-8, PRINTED);
    assert_close(bending.bolt_length, 48.7, PRINTED);
    assert_close(bending.body_moment, 112869, PRINTED);
    assert_close(bending.net_moment, 101370, PRINTED);
    assert_close(values.load_factor, 0.057, PRINTED);
    assert_close(values.embedding_loss, 5703, PRINTED);
    assert_close(values.required_min_preload, 93193, PRINTED);
    assert_close(values.required_max_preload, 158428, PRINTED);
    assert_close(values.permissible_preload, 190000, PRINTED);
    assert_close(values.bolt_force, 191170, PRINTED);
    assert_close(values.tensile_stress, 780.3, PRINTED);
    assert_close(values.torsional_stress, 256.7, PRINTED);
    assert_close(values.equivalent_stress, 811.4, PRINTED);
    assert_close(values.upper_stress, 35.7, PRINTED);
    assert_close(values.lower_stress, 10.7, PRINTED);
    assert_close(values.stress_amplitude, 12.5, PRINTED);
    assert_close(checked(joint, JST_CHECK_FATIGUE).safety, 3.57, PRINTED);
    assert_close(checked(joint, JST_CHECK_HEAD_PRESSURE).demand, 692.2, PRINTED);
    assert_close(stripped(joint).strength_ratio, 0.61, PRINTED);
    assert_close(values.torque, 517000, PRINTED);
    jst_joint_free(joint);
}

static const struct {
    const char *bolt;
    double friction, preload, torque; /* kN, N m */
} table_a1[] = {
    {"ISO 4017 M6x20-8.8", 0.12, 10.2, 10.1},  {"ISO 4017 M8x30-8.8", 0.12, 18.6, 24.6},
    {"ISO 4017 M12x50-8.8", 0.12, 43, 84},     {"ISO 4017 M12x50-8.8", 0.14, 41.9, 93},
    {"ISO 4017 M16x60-8.8", 0.12, 80.9, 206},  {"ISO 4017 M20x60-8.8", 0.12, 130, 415},
    {"ISO 4017 M10x40-10.9", 0.14, 42.2, 79},  {"ISO 4017 M12x50-10.9", 0.1, 64.8, 108},
    {"ISO 4017 M24x80-10.9", 0.08, 280, 754},  {"ISO 4017 M12x50-12.9", 0.1, 75.9, 126},
    {"ISO 4017 M36x120-12.9", 0.2, 653, 5902},
};

TEST_EACH(table_of_preloads_and_torques, table_a1)
{
    jst_joint *joint = jst_joint_new();
    double preload;

    assert_ok(jst_joint_use_bolt(joint, table_a1[row].bolt));
    assert_ok(jst_joint_set_friction(joint, table_a1[row].friction, table_a1[row].friction));
    assert_ok(jst_joint_permissible_preload(joint, 0.9, &preload));
    assert_close(preload, 1e3 * table_a1[row].preload, PRINTED);
    SET(joint, {"far_end", JST_FAR_END_TAPPED}, {"flange.hole_series", JST_HOLE_MEDIUM},
        {"tightening.factor", 1.6});
    assert_close(assembled(joint).torque, 1e3 * table_a1[row].torque, PRINTED);
    jst_joint_free(joint);
}

static const struct {
    const char *strength_class;
    double shear_strength, length; /* MPa, diameters */
} engagement_chart[] = {{"8.8", 100, 2.7},  {"8.8", 300, 0.9},   {"10.9", 100, 3.52},
                        {"10.9", 350, 1.0}, {"12.9", 100, 4.12}, {"12.9", 200, 2.06}};

/* The chart leaves out Alexander's factor and the two pitches. */
TEST_EACH(chart_of_engaged_lengths, engagement_chart)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M4"));
    assert_ok(jst_joint_use_class(joint, engagement_chart[row].strength_class));
    SET(joint, {"tapped.engaged_length", 10},
        {"tapped.shear_strength", engagement_chart[row].shear_strength});

    const jst_stripping threads = stripped(joint);

    assert_close((threads.required_engagement - 2 * 0.7) * threads.nut_thread_factor / 4,
                 engagement_chart[row].length, PRINTED);
    jst_joint_free(joint);
}
