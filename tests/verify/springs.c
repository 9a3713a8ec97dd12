/* SPDX-License-Identifier: MIT */
/* Springs under the head and the nut. */
#include "verify/joints.h"

/* The round joint on a spring of 1e5 N/mm: 1e-5 mm/N beside its own 3e-6, and solid at 50 kN. */
static jst_joint *on_given_rate(void)
{
    jst_joint *joint = round_joint();

    SET(joint, {"nut_spring.rate", 1e5}, {"nut_spring.free_length", 4},
        {"nut_spring.solid_length", 3.5});
    return joint;
}

/* An M20 bolt on the disc of Schnorr's example 1, 45 x 22.4 x 1.75 mm with a height of 3.05 mm. */
static jst_joint *on_example_discs(double parallel, double series, double faces, double edges)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M20x80-8.8"));
    assert_ok(jst_joint_set_flange(joint, 22, 60));
    SET(joint, {"head_spring.outer_diameter", 45}, {"head_spring.inner_diameter", 22.4},
        {"head_spring.thickness", 1.75}, {"head_spring.free_height", 3.05},
        {"head_spring.parallel", parallel}, {"head_spring.series", series},
        {"head_spring.face_friction", faces}, {"head_spring.edge_friction", edges},
        {"tightening.preload", 6000});
    return joint;
}

static jst_joint_spring pressed(const jst_joint *joint, jst_end end, double force)
{
    jst_joint_spring spring;

    assert_ok(jst_joint_press_spring(joint, end, force, &spring, sizeof spring));
    return spring;
}

static double example_force(double deflection)
{
    double force;

    assert_ok(jst_disc_force(45, 22.4, 1.75, 3.05, 206000, deflection, &force));
    return force;
}

TEST(spring_lies_on_the_side_of_the_bolt)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"cases[0].axial_max", 13000});

    const jst_verification values = verified(joint);

    assert_close(result_of(joint, "load_factor"), 0.5 / 13, 1e-10);
    assert_close(result_of(joint, "spring_compliance"), 1e-5, 1e-10);
    assert_close(result_of(joint, "share.bolt_force"), 30500, 1e-10);
    assert_close(values.added_bolt_load, 500, 1e-10);
    assert_close(values.embedding_loss, 0.006 / 13e-6, 1e-10);
    assert_close(values.saved_preload, 2000 - 0.006 / 13e-6, 1e-10);
    assert_close(values.residual_clamp_load, 20000 - 0.006 / 13e-6 - 12500, 1e-10);
    assert_close(checked(joint, JST_CHECK_SPRING_TRAVEL).safety, 0.85 * 50000 / 30500, 1e-10);
    assert_true(checked(joint, JST_CHECK_SPRING_STRESS).state == JST_STATE_NOT_COVERED);
    assert_true(judged(joint).passed);
    jst_joint_free(joint);
}

TEST(springs_at_both_ends_are_in_series)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"head_spring.rate", 2e5}, {"head_spring.free_length", 2},
        {"head_spring.solid_length", 1.9}, {"tightening.preload", 15000});
    assert_close(result_of(joint, "load_factor"), 0.5 / 18, 1e-10);
    assert_close(checked(joint, JST_CHECK_SPRING_TRAVEL).capacity, 0.85 * 20000, 1e-10);
    jst_joint_free(joint);
}

/* Solid at 19 kN: the first 1000 N cost 0.003 mm, and the other 0.003 mm cost 0.003/13e-6 N. */
TEST(solid_spring_is_rigid_and_fails)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"nut_spring.solid_length", 3.81}, {"cases[0].axial_max", 6000});
    assert_close(verified(joint).embedding_loss, 1000 + 0.003 / 13e-6, 1e-9);
    assert_close(verified(joint).load_factor, 1.0 / 6, 1e-10);
    assert_close(result_of(joint, "load_factor"), 1.0 / 6, 1e-10);
    assert_true(isinf(pressed(joint, JST_END_NUT, 30000).rate));
    assert_true(checked(joint, JST_CHECK_SPRING_TRAVEL).state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

/* The load lengthens the bolt by 0.5e-6 mm/N. 100 N take 0.0013 mm, and the rest meets 3e-6 mm/N.
 */
TEST(shared_load_presses_the_spring_solid_on_its_way)
{
    jst_joint *joint = on_given_rate();
    jst_load_share share;

    assert_ok(jst_joint_share_load(joint, 49900, 20000, &share, sizeof share));
    assert_close(share.bolt_force, 50000 + (0.01 - 0.0013) / 3e-6, 1e-9);
    jst_joint_free(joint);
}

TEST(spring_without_a_solid_length_does_not_pass)
{
    jst_joint *joint = on_given_rate();

    assert_ok(jst_joint_unset(joint, "nut_spring.solid_length"));
    assert_true(is_unmade(joint, JST_CHECK_SPRING_TRAVEL, "nut_spring.solid_length"));
    jst_joint_free(joint);
}

/* 32 mm of parts grow by 1e-5/K more than the bolt, and the spring keeps 0.9 of its force. */
TEST(heat_acts_through_the_spring_and_weakens_it)
{
    jst_joint *joint = on_given_rate();
    const double least = 20000 - 0.006 / 13e-6, hot = 3e-6 + 1e-5 / 0.9;

    SET(joint, {"temperature.hot", 100}, {"bolt.expansion", 1e-5}, {"nut_spring.expansion", 2e-5},
        {"layers[0].expansion", 2e-5}, {"layers[1].expansion", 2e-5}, {"bolt.hot_modulus", 205000},
        {"bolt.modulus", 205000}, {"layers[0].modulus", 2e5}, {"layers[0].hot_modulus", 2e5},
        {"layers[1].modulus", 2e5}, {"layers[1].hot_modulus", 2e5},
        {"nut_spring.hot_modulus_ratio", 0.9});
    assert_close(verified(joint).hot_change, (13e-6 * least + 36 * 1e-3) / hot - least, 1e-9);
    assert_close(checked(joint, JST_CHECK_SPRING_TRAVEL).safety,
                 0.9 * 42500 / ((13e-6 * 30000 + 36 * 1e-3) / hot), 1e-9);
    jst_joint_free(joint);
}

/* ASME B31.1 has 192400 MPa at 204 degrees C, and 204800 MPa at 21. */
TEST(hot_spring_softens_like_alloy_steel_as_far_as_the_table_goes)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"temperature.assembly", 21}, {"temperature.highest", 204});
    assert_close(input_of(joint, "nut_spring.hot_modulus_ratio"), 192400.0 / 204800, FOUR_DIGITS);
    SET(joint, {"temperature.highest", 500});
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "nut_spring.hot_modulus_ratio");
    jst_joint_free(joint);
}

TEST(stack_has_the_published_figures)
{
    jst_joint *joint = on_example_discs(2, 4, 0, 0), *rough = on_example_discs(3, 1, 0.03, 0.05);
    const jst_joint_spring stack = pressed(joint, JST_END_HEAD, 4386.9);

    assert_close(stack.free_length, 19.2, ROUNDING);
    assert_close(stack.deflection, 2.0, 1e-4);
    assert_close(stack.length, 17.2, 1e-4);
    assert_close(stack.rate, 1786.0, 1e-4);
    assert_close(stack.flat_force, 2 * 4475.4, 1e-4);
    assert_close(pressed(joint, JST_END_HEAD, 2 * 2700.8).stress, 697.8, 1e-4);
    assert_close(pressed(rough, JST_END_HEAD, 12514).deflection, 1.0, 1e-4);
    assert_close(result_of(joint, "head_spring.force"), 6000, ROUNDING);
    jst_joint_free(joint);
    jst_joint_free(rough);
}

/* Published for two nested discs at 1 mm: 7258 N while unloading, with a friction of 0.023. */
TEST(friction_takes_its_share_even_without_settling)
{
    jst_joint *joint = on_example_discs(2, 1, 0.003, 0.02);

    SET(joint, {"model.bolt_stiffness", 1e11}, {"model.member_stiffness", 1e11},
        {"embedding.amount", 0}, {"tightening.factor", 1},
        {"tightening.preload", 2 * example_force(1) / (1 - 0.023)});
    assert_close(verified(joint).service_preload, 7258, 1e-4);
    assert_true(verified(joint).saved_preload < 0);
    jst_joint_free(joint);
}

/* Worked backwards: the settling that takes each disc from one deflection to another. */
TEST(settling_follows_the_curve_of_the_discs)
{
    uint64_t seed = 16;

    for (int i = 0; i < 50; i++) {
        const double n = 1 + (double)random_index(&seed, 3),
                     sets = 1 + (double)random_index(&seed, 3);
        const double f = 0.01 * (n - 1) + 0.02, from = random_uniform(&seed, 0.4, 0.9);
        const double to = from - random_uniform(&seed, 0, 0.3);
        const double before = n * example_force(from) / (1 - f);
        const double after = n * example_force(to) / (1 + f);
        jst_joint *joint = on_example_discs(n, sets, 0.01, 0.02);

        SET(joint, {"tightening.preload", 1.5 * before}, {"embedding.amount", 0},
            {"layers[0].settling", sets * (from - to) + 3e-6 * (before - after)});
        assert_close(verified(joint).service_preload, after, 1e-9);
        jst_joint_free(joint);
    }
}

/* With a friction of 0.05 the discs stick over 2/21 of the force, which is far above 1/6 kN. */
TEST(sticking_discs_do_not_shield_the_bolt_from_fatigue)
{
    jst_joint *smooth = on_example_discs(2, 1, 0, 0), *rough = on_example_discs(2, 1, 0, 0.05);
    const double A_S = 244.794;

    SET(smooth, {"cases[0].axial_max", 1000});
    SET(rough, {"cases[0].axial_max", 1000});
    assert_true(verified(smooth).stress_amplitude < 0.03 * 1000 / 6 / (2 * A_S));
    assert_close(verified(rough).stress_amplitude, 1000.0 / 6 / (2 * A_S), SIX_DIGITS);
    assert_close(result_of(rough, "shigley.stress_amplitude"), 1000.0 / 6 / (2 * A_S), SIX_DIGITS);
    jst_joint_free(smooth);
    jst_joint_free(rough);
}

TEST(clamp_load_counts_on_the_softest_rate_and_the_bolt_on_the_stiffest)
{
    jst_joint *joint = on_example_discs(2, 1, 0, 0);
    const jst_verification values = verified(joint);
    const double step = 1e-6,
                 softest = 2 * (example_force(0.975 + step) - example_force(0.975)) / step;

    assert_close(values.least_load_factor, 0.5e-6 / (3e-6 + 1 / softest), SIX_DIGITS);
    assert_close(values.load_factor,
                 0.5e-6 / (3e-6 + 1 / pressed(joint, JST_END_HEAD, values.service_preload).rate),
                 1e-10);
    jst_joint_free(joint);
}

/* EN 16983 gives A45 7716 N at three quarters of its travel, and 1534 MPa when flat. */
TEST(standard_discs_are_checked_at_three_quarters_of_their_travel)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M20x80-8.8"));
    assert_ok(jst_joint_set_flange(joint, 22, 60));
    assert_ok(jst_joint_set_text(joint, "nut_spring.designation", "DIN 2093 A 45"));
    SET(joint, {"nut_spring.parallel", 4});
    assert_close(checked(joint, JST_CHECK_SPRING_TRAVEL).capacity, 4 * 7716, 1e-4);
    assert_true(judged(joint).passed && !(judged(joint).warnings & JST_JOINT_NOTE_SPRING_RANGE));
    SET(joint, {"tightening.preload", 50000});
    assert_true(judged(joint).failed_checks == 1U << JST_CHECK_SPRING_TRAVEL);
    assert_close(checked(joint, JST_CHECK_SPRING_STRESS).demand, 1534, FOUR_DIGITS);
    SET(joint, {"nut_spring.usable_share", 1});
    assert_true(judged(joint).warnings & JST_JOINT_NOTE_SPRING_RANGE);
    jst_joint_free(joint);
}

TEST(discs_of_another_material_or_in_heat_need_their_own_strength)
{
    jst_joint *other = on_example_discs(2, 1, 0, 0), *hot = on_example_discs(2, 1, 0, 0);

    SET(other, {"head_spring.modulus", 190000});
    SET(hot, {"temperature.highest", 150});
    assert_true(is_unmade(other, JST_CHECK_SPRING_STRESS, "head_spring.allowed_stress"));
    assert_true(is_unmade(hot, JST_CHECK_SPRING_STRESS, "head_spring.allowed_stress"));
    jst_joint_free(other);
    jst_joint_free(hot);
}

/* G d^4/(8 D^3 n) = 81500 256/(8 5832 3) N/mm, and 8 F D/(pi d^3) = 8 300 18/(64 pi) MPa. */
TEST(coil_spring_has_its_rate_and_stress)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x80-8.8"));
    SET(joint, {"nut_spring.wire_diameter", 4}, {"nut_spring.outer_diameter", 22},
        {"nut_spring.active_coils", 3}, {"nut_spring.free_length", 32},
        {"tightening.preload", 300});
    assert_close(result_of(joint, "nut_spring.rate"), 149.06264, SIX_DIGITS);
    assert_close(result_of(joint, "nut_spring.flat_travel"), 32 - 6.5 * 4, ROUNDING);
    assert_true(is_unmade(joint, JST_CHECK_SPRING_STRESS, "nut_spring.allowed_stress"));
    SET(joint, {"nut_spring.allowed_stress", 200});
    assert_close(checked(joint, JST_CHECK_SPRING_STRESS).demand, 675 / PI, 1e-10);
    assert_true(checked(joint, JST_CHECK_SPRING_STRESS).state == JST_STATE_FAILED);
    assert_close(result_of(joint, "tightening.friction_diameter"), (14 + 16.63) / 2, 2e-3);
    jst_joint_free(joint);
}

TEST(spring_lengthens_the_bolt)
{
    jst_joint *joint = standard_joint();
    const double plain = result_of(joint, "bolt_compliance");
    const double root_area = PI / 4 * pow(result_of(joint, "thread.root_diameter"), 2);
    const double E = input_of(joint, "bolt.modulus");

    SET(joint, {"head_spring.rate", 1e5}, {"head_spring.free_length", 5});
    assert_close(result_of(joint, "bolt_compliance"), plain + 5 / (E * root_area) + 1e-5, 1e-10);
    SET(joint, {"head_spring.free_length", 3}, {"head_spring.washer.thickness", 2},
        {"head_spring.washer.outer_diameter", 24}, {"head_spring.washer.hole_diameter", 13});
    assert_close(result_of(joint, "bolt_compliance"), plain + 5 / (E * root_area) + 1e-5, 1e-10);
    SET(joint, {"head_spring.washer.thickness", 6});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "too short");
    jst_joint_free(joint);
}

TEST(nut_turns_on_the_inner_edge_of_a_disc)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_set_text(joint, "nut_spring.designation", "A28"));
    assert_close(result_of(joint, "tightening.friction_diameter"), 14.2, ROUNDING);
    jst_joint_free(joint);
}

/* The disc's bore of 16.3 mm is too wide for the bare nut. A washer gives it the nut's whole face.
 */
TEST(washer_on_the_discs_takes_the_nut_and_its_friction)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_set_text(joint, "nut_spring.designation", "A31.5"));
    assert_ok(jst_joint_unset(joint, "embedding.amount"));
    SET(joint, {"nut.bearing_diameter", 17}, {"embedding.roughness", 0.016},
        {"nut_spring.washer.thickness", 3}, {"nut_spring.washer.outer_diameter", 24},
        {"nut_spring.washer.hole_diameter", 14});
    assert_close(result_of(joint, "tightening.friction_diameter"), (17 + 14) / 2.0, ROUNDING);
    assert_close(verified(joint).embedding, 0.011 + 2 * 0.002, ROUNDING);
    assert_close(result_of(joint, "nut_spring.free_length"), 2.45, ROUNDING);
    SET(joint, {"nut_spring.washer.thickness", 2}); /* it spreads the face to 20.2 mm only */
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "lies off centre");
    SET(joint, {"nut_spring.washer.thickness", 3}, {"nut_spring.washer.outer_diameter", 22});
    assert_refused(try_verdict(joint), JST_ERR_GEOMETRY, "lies off centre");
    jst_joint_free(joint);
}

/* Of the roughness class 10 to 40 micrometres, each further interface embeds by 2. */
TEST(each_disc_embeds)
{
    jst_joint *joint = on_example_discs(2, 3, 0, 0);

    assert_ok(jst_joint_unset(joint, "embedding.amount"));
    SET(joint, {"embedding.roughness", 0.016});
    assert_close(verified(joint).embedding, 0.011 + 6 * 0.002, ROUNDING);
    jst_joint_free(joint);
}

TEST(other_codes_check_the_spring_too)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"cases[0].axial_max", 13000}, {"nasa.preload_variation", 0.25},
        {"nasa.load_introduction", JST_NASA_BASIS_GEOMETRIC});
    assert_close(result_of(joint, "shigley.joint_constant"), 0.5 / 13, 1e-10);
    assert_close(result_of(joint, "shigley.check.spring_travel.demand"), 30500, 1e-10);
    assert_close(result_of(joint, "nasa.margins.stiffness_factor"), 1.0 / 6, 1e-10);
    assert_close(result_of(joint, "nasa.check.spring_travel.demand"),
                 30000 + 0.5 * 0.5 / 13 * 1.15 * 1.25 * 13000, 1e-10);
    SET(joint, {"nut_spring.solid_length", 3.8});
    assert_true(result_of(joint, "shigley.verdict.passed") == 0);
    assert_true(result_of(joint, "nasa.verdict.passed") == 0);
    SET(joint, {"nut_spring.solid_length", 3});
    assert_close(result_of(joint, "nasa.margins.stiffness_factor"), 0.5 / 13, 1e-10);
    jst_joint_free(joint);
}

/* The spring is solid at 50 kN, and at 45 kN when hot. The bolt breaks between the two. */
TEST(spring_that_lies_solid_only_when_hot_is_of_no_help_to_the_margins)
{
    jst_joint *joint = on_given_rate();

    SET(joint, {"nasa.preload_variation", 0.25}, {"nasa.tensile_allowable", 48000},
        {"nasa.load_introduction", JST_NASA_BASIS_GEOMETRIC});
    assert_close(result_of(joint, "nasa.margins.stiffness_factor"), 0.5 / 13, 1e-10);
    SET(joint, {"nut_spring.hot_modulus_ratio", 0.9});
    assert_close(result_of(joint, "nasa.margins.stiffness_factor"), 1.0 / 6, 1e-10);
    jst_joint_free(joint);
}

TEST(contact_model_refuses_a_spring_also_after_it_has_solved_the_joint)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"model.sharing", JST_SHARING_CONTACT});
    assert_ok(try_verdict(joint));
    SET(joint, {"nut_spring.rate", 1e5}, {"nut_spring.free_length", 4});
    assert_refused(try_verdict(joint), JST_ERR_MODEL, "nut_spring");
    jst_joint_free(joint);
}

static const struct {
    const char *disc;
    struct setting settings[6];
    jst_status status;
    const char *words;
} faults[] = {
    {NULL, {{"nut_spring.outer_diameter", 30}}, JST_ERR_MISSING, "no rate"},
    {NULL, {{"nut_spring.rate", 1e5}}, JST_ERR_MISSING, "nut_spring.free_length"},
    {NULL, {{"nut_spring.parallel", 2}}, JST_ERR_MISSING, "nut_spring.outer_diameter"},
    {NULL, {{"nut_spring.wire_diameter", 2}}, JST_ERR_MISSING, "nut_spring.active_coils"},
    {"A28", {{"nut_spring.rate", 1e5}}, JST_ERR_GEOMETRY, "keep one"},
    {"A28", {{"nut_spring.free_length", 3}}, JST_ERR_GEOMETRY, "follow from the discs"},
    {"A28", {{"nut_spring.parallel", 40}}, JST_ERR_GEOMETRY, "friction locks"},
    {"A28", {{"flange.outer_diameter", 25}}, JST_ERR_GEOMETRY, "edge must lie on layers[1]"},
    {"A28", {{"tapped.engaged_length", 12}}, JST_ERR_GEOMETRY, "no nut at that end"},
    {"A28",
     {{"head_spring.rate", 1e5},
      {"head_spring.free_length", 1},
      {"head.countersink_angle", PI / 2}},
     JST_ERR_GEOMETRY,
     "countersunk"},
    {"A20", {{NULL, 0}}, JST_ERR_GEOMETRY, "nut_spring.inner_diameter"},
    {"A31.5", {{NULL, 0}}, JST_ERR_GEOMETRY, "lies off centre"},
    {"A28", {{"nut_spring.washer.thickness", 2}}, JST_ERR_MISSING, "washer.outer_diameter"},
    {"A28",
     {{"nut_spring.washer.thickness", 2},
      {"nut_spring.washer.outer_diameter", 24},
      {"nut_spring.washer.hole_diameter", 11}},
     JST_ERR_GEOMETRY,
     "nut_spring.washer.hole_diameter"},
    {"A28", {{"nut_spring.free_height", 3.65}}, JST_ERR_GEOMETRY, "not of a set"},
    {NULL,
     {{"nut_spring.rate", 1e5}, {"nut_spring.free_length", 3}, {"nut_spring.solid_length", 3}},
     JST_ERR_GEOMETRY,
     "above its solid_length"},
    {NULL,
     {{"nut_spring.rate", 1e5}, {"nut_spring.allowed_stress", 900}},
     JST_ERR_GEOMETRY,
     "no known stress"},
    {NULL,
     {{"nut_spring.rate", 1e5}, {"nut_spring.free_length", 3}, {"nut_spring.outer_diameter", 13}},
     JST_ERR_GEOMETRY,
     "falls through"},
    {NULL,
     {{"nut_spring.wire_diameter", 2},
      {"nut_spring.active_coils", 3},
      {"nut_spring.outer_diameter", 20},
      {"nut_spring.inner_diameter", 14}},
     JST_ERR_GEOMETRY,
     "twice its wire_diameter"},
    {NULL,
     {{"nut_spring.wire_diameter", 2},
      {"nut_spring.active_coils", 3},
      {"nut_spring.outer_diameter", 20},
      {"nut_spring.solid_length", 5}},
     JST_ERR_GEOMETRY,
     "active coils alone"},
};

TEST_EACH(spring_that_cannot_be_is_refused_by_name, faults)
{
    jst_joint *joint = round_joint();

    if (faults[row].disc)
        assert_ok(jst_joint_set_text(joint, "nut_spring.designation", faults[row].disc));
    set_all(joint, faults[row].settings);
    assert_refused(try_verdict(joint), faults[row].status, faults[row].words);
    jst_joint_free(joint);
}
