/* SPDX-License-Identifier: MIT */
/* Embedding and temperature. */
#include "verify/joints.h"

static const struct {
    double roughness, transverse, micrometres;
} embeddings[] = {{0.005, 0, 3 + 2 * 2.5 + 1.5}, {0.005, 1, 3 + 2 * 3 + 2},
                  {0.010, 0, 3 + 2 * 3 + 2},     {0.039, 1, 3 + 2 * 4.5 + 2.5},
                  {0.040, 0, 3 + 2 * 4 + 3},     {0.160, 1, 3 + 2 * 6.5 + 3.5}};

TEST_EACH(embedding_follows_roughness_and_loading, embeddings)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"embedding.roughness", embeddings[row].roughness},
        {"cases[0].transverse_y", embeddings[row].transverse});
    assert_close(verified(joint).embedding, 1e-3 * embeddings[row].micrometres, ROUNDING);
    jst_joint_free(joint);
}

TEST(washers_and_a_second_nut_embed_too)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_use_washer(joint, JST_END_HEAD, "ISO 7089"));
    assert_close(verified(joint).embedding, 0.013, ROUNDING);
    SET(joint, {"head.kind", JST_HEAD_NUT});
    assert_close(verified(joint).embedding, 0.016, ROUNDING);
    jst_joint_free(joint);
}

TEST(hot_and_cold_are_both_checked)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19));
    assert_ok(jst_joint_set_nut(joint, 10, 19));
    assert_ok(jst_joint_unset(joint, "flange.hole_series"));
    assert_ok(jst_joint_set_flange(joint, 12.2, 55));
    assert_ok(jst_joint_set_text(joint, "layers[0].material", "aluminium"));
    assert_ok(jst_joint_set_text(joint, "layers[1].material", "aluminium"));

    const jst_verification mild = verified(joint);

    assert_ok(jst_joint_set_temperatures(joint, -60, 80));

    const jst_verification values = verified(joint);

    assert_close(values.cold_change, -6160, FOUR_DIGITS);
    assert_close(mild.service_preload - values.service_preload, 6160, FOUR_DIGITS);
    assert_close(values.required_min_preload - mild.required_min_preload, 6160, FOUR_DIGITS);
    assert_close(values.bolt_force - mild.bolt_force, 8220, FOUR_DIGITS);
    assert_true(values.notes & JST_JOINT_NOTE_GUIDE_VALUES && mild.notes == 0);
    SET(joint, {"bolt.hot_modulus", 210000});
    assert_close(verified(joint).hot_change, 8220, FOUR_DIGITS);
    jst_joint_free(joint);
}

/* The bolt alone grows by 11.5e-6 x 30 x 32 mm, over 3e-6 mm/N. */
TEST(a_part_can_have_its_own_temperature)
{
    jst_joint *joint = round_joint();

    SET(joint, {"bolt.hot_temperature", 30}, {"bolt.hot_modulus", 210000});
    assert_close(verified(joint).thermal_loss, 3680, ROUNDING);
    assert_true(verified(joint).thermal_gain == 0);
    SET(joint, {"layers[1].cold_temperature", -100}, {"layers[1].expansion", 15e-6});
    assert_close(verified(joint).thermal_loss, 8000, ROUNDING);
    jst_joint_free(joint);
}

/* The same stretch takes less force when the springs soften. */
TEST(the_preload_follows_the_moduli)
{
    jst_joint *joint = round_joint();

    SET(joint, {"bolt.hot_modulus", 210000 / 1.2});
    assert_close(verified(joint).service_preload, 18000 * 3 / 3.5, ROUNDING);
    SET(joint, {"layers[0].hot_modulus", 205000 / 3.0}); /* half of a symmetric stack */
    assert_close(verified(joint).service_preload, 18000 * 3 / 4.0, ROUNDING);
    SET(joint, {"layers[0].cold_modulus", 410000}, {"layers[1].cold_modulus", 410000});
    assert_close(verified(joint).thermal_gain, 30000 * (3 / 2.75 - 1), ROUNDING);
    jst_joint_free(joint);
}

TEST(unequal_softening_equals_a_joint_of_the_softened_parts)
{
    jst_joint *joint = standard_joint();
    jst_stiffness cool, hot;

    SET(joint, {"layers[0].thickness", 5}, {"layers[1].thickness", 27},
        {"layers[0].hot_modulus", 90000}, {"embedding.amount", 0});

    const jst_verification values = verified(joint);

    assert_ok(jst_joint_stiffness(joint, &cool, sizeof cool));
    SET(joint, {"layers[0].modulus", 90000});
    assert_ok(jst_joint_stiffness(joint, &hot, sizeof hot));
    assert_close(values.service_preload * (hot.bolt_compliance + hot.member_compliance),
                 values.min_preload * (cool.bolt_compliance + cool.member_compliance), ROUNDING);
    jst_joint_free(joint);
}

TEST(hot_strengths_meet_the_hot_forces)
{
    jst_joint *joint = round_joint();
    const jst_outcome cool = checked(joint, JST_CHECK_YIELD);
    double area;

    assert_ok(jst_joint_bearing_area(joint, JST_END_HEAD, &area));
    SET(joint, {"temperature.hot", 200}, {"bolt.expansion", 12.6e-6},
        {"bolt.hot_yield_strength", 480}, {"layers[0].hot_limiting_pressure", 500});
    assert_close(checked(joint, JST_CHECK_YIELD).safety, 0.75 * cool.safety, 1e-9);
    assert_close(checked(joint, JST_CHECK_HEAD_PRESSURE).safety, 500 * area / 28000, 1e-9);
    assert_true(verified(joint).notes & JST_JOINT_NOTE_ROOM_STRENGTH);
    SET(joint, {"layers[1].hot_limiting_pressure", 750});
    assert_true(verified(joint).notes == JST_JOINT_NOTE_GUIDE_VALUES);   /* on the moduli */
    assert_true(checked(joint, JST_CHECK_NUT_PRESSURE).capacity == 760); /* before embedding */
    jst_joint_free(joint);
}

TEST(a_temperature_needs_every_expansion)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_add_layer(joint, 2, 70000, 0.33));
    assert_ok(try_verdict(joint));
    assert_ok(jst_joint_set_temperatures(joint, -40, 0));
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "layers[2].expansion");
    assert_refused(jst_joint_set_temperatures(joint, 20, 80), JST_ERR_ARGUMENT, "from assembly");
    jst_joint_free(joint);
}

TEST(a_hot_modulus_needs_the_one_at_assembly)
{
    jst_joint *joint = round_joint();

    assert_ok(jst_joint_clear_layers(joint));
    SET(joint, {"layers.count", 1}, {"layers[0].thickness", 32}, {"layers[0].hot_modulus", 1e5});
    assert_refused(try_verdict(joint), JST_ERR_MISSING, "layers[0].modulus");
    jst_joint_free(joint);
}
