/* SPDX-License-Identifier: MIT */
/* Bad, contradictory and missing inputs. */
#include "joint/joint.h"
#include "joint/joints.h"

static const double bad_numbers[] = {NAN, INFINITY, -INFINITY, -1, 1e300};

#define assert_argument(call, name) assert_refused(call, JST_ERR_ARGUMENT, name)

/* Byte for byte, as a copy is made. */
static void assert_unchanged(const void *joint, const void *before)
{
    assert_true(memcmp(joint, before, sizeof(jst_joint)) == 0);
}

TEST_EACH(setters_refuse_bad_numbers_and_change_nothing, bad_numbers)
{
    const double bad = bad_numbers[row];
    jst_joint *joint = reference_joint(), *before = jst_joint_copy(joint);

    assert_argument(jst_joint_set_head(joint, JST_HEAD_SOCKET, bad, 20), "head.height");
    assert_argument(jst_joint_set_head(joint, JST_HEAD_SOCKET, 9, bad), "head.bearing_diameter");
    assert_argument(jst_joint_add_shank(joint, bad, 10, 0), "shanks[1].length");
    assert_argument(jst_joint_add_shank(joint, 5, bad, 0), "shanks[1].diameter");
    assert_argument(jst_joint_add_shank(joint, 5, 10, bad), "shanks[1].bore");
    assert_argument(jst_joint_set_bolt_modulus(joint, bad), "bolt.modulus");
    assert_argument(jst_joint_set_bolt_strength(joint, 800, bad), "bolt.yield_strength");
    assert_argument(jst_joint_set_nut(joint, 9, bad), "nut.bearing_diameter");
    assert_argument(jst_joint_set_tapped(joint, bad, 70000), "tapped.engaged_length");
    assert_argument(jst_joint_set_tapped(joint, 12, bad), "tapped.modulus");
    assert_argument(jst_joint_set_flange(joint, bad, 60), "flange.hole_diameter");
    assert_argument(jst_joint_set_flange(joint, 13, bad), "flange.outer_diameter");
    assert_argument(jst_joint_use_hole(joint, JST_HOLE_FINE, bad), "flange.outer_diameter");
    assert_argument(jst_joint_add_layer(joint, bad, 70000, 0.3), "layers[2].thickness");
    assert_argument(jst_joint_add_layer(joint, 5, bad, 0.3), "layers[2].modulus");
    assert_argument(jst_joint_add_layer(joint, 5, 70000, bad), "layers[2].poisson");
    assert_argument(jst_joint_add_plate(joint, bad, "steel"), "layers[2].thickness");
    assert_argument(jst_joint_add_sleeve(joint, 5, 70000, 0.3, 13, bad),
                    "layers[2].outer_diameter");
    assert_argument(jst_joint_set_washer(joint, JST_END_NUT, 2, bad, 24),
                    "nut_washer.hole_diameter");
    assert_argument(jst_joint_set_friction(joint, 0.1, bad), "friction.bearing");
    assert_argument(jst_joint_set_stiffnesses(joint, 1e5, bad), "model.member_stiffness");
    assert_unchanged(joint, before);
    jst_joint_free(joint);
    jst_joint_free(before);
}

TEST(setters_refuse_the_unknown_and_the_impossible_and_change_nothing)
{
    jst_joint *joint = catalogue_joint(), *before = jst_joint_copy(joint);

    assert_argument(jst_joint_set_bolt_modulus(joint, 2.1e11), "MPa");
    assert_argument(jst_joint_add_layer(joint, 0, 70000, 0.3), "thickness");
    assert_argument(jst_joint_add_layer(joint, 5, 70000, 0.5), "0.499");
    assert_argument(jst_joint_add_plate(joint, 5, NULL), "material");
    assert_refused(jst_joint_add_plate(joint, 5, "stel"), JST_ERR_UNKNOWN, "steel");
    assert_refused(jst_joint_set_thread(joint, "M12x50"), JST_ERR_UNKNOWN, "length");
    assert_refused(jst_joint_use_bolt(joint, "ISO 4014 M13x50"), JST_ERR_UNKNOWN, "M13");
    assert_refused(jst_joint_use_nut(joint, "ISO 1"), JST_ERR_UNKNOWN, "ISO 1");
    assert_refused(jst_joint_set_head(joint, (jst_head)9, 7, 19), JST_ERR_UNKNOWN, "head.kind");
    assert_refused(jst_joint_use_washer(joint, (jst_end)2, "ISO 7089"), JST_ERR_UNKNOWN, "end");
    assert_refused(jst_joint_set_models(joint, JST_BOLT_PLAIN, (jst_member_model)99),
                   JST_ERR_UNKNOWN, "model.member");
    assert_refused(jst_joint_set_flange(joint, 20, 20), JST_ERR_GEOMETRY, "outer_diameter");
    assert_refused(jst_joint_add_shank(joint, 5, 10, 10), JST_ERR_GEOMETRY, "bore");
    assert_refused(jst_joint_add_sleeve(joint, 5, 1e5, 0.3, 20, 19), JST_ERR_GEOMETRY, "sleeve");
    assert_refused(jst_joint_set_washer(joint, JST_END_HEAD, 2, 24, 13), JST_ERR_GEOMETRY,
                   "head_washer");
    assert_refused(jst_joint_set_bolt_strength(joint, 640, 800), JST_ERR_GEOMETRY, "yield");
    assert_unchanged(joint, before);
    jst_joint_free(joint);
    jst_joint_free(before);
}

TEST_EACH(calculations_refuse_bad_numbers_and_write_nothing, bad_numbers)
{
    const double bad = bad_numbers[row];
    jst_joint *joint = reference_joint();
    jst_load_share share = {.bolt_force = 7};
    double value = 7;

    assert_ok(jst_joint_set_friction(joint, 0.1, 0.1));
    assert_argument(jst_joint_torque(joint, bad, &value), "preload");
    assert_argument(jst_joint_preload(joint, bad, &value), "torque");
    assert_argument(jst_joint_core_preload(joint, bad, &value), "core_stress");
    assert_argument(jst_joint_share_load(joint, bad, 0, &share, sizeof share), "preload");
    assert_argument(jst_joint_share_load(joint, 1, bad * 1e20, &share, sizeof share), "load");
    assert_true(value == 7 && share.bolt_force == 7);
    jst_joint_free(joint);
}

TEST(null_pointers_and_unknown_models_are_refused)
{
    jst_joint *joint = reference_joint();
    jst_bolt_compliance bolt;
    jst_member_compliance member;
    double value;

    assert_argument(jst_joint_set_thread(NULL, "M12"), "joint is null");
    assert_argument(jst_joint_add_layer(NULL, 1, 1e5, 0.3), "joint is null");
    assert_argument(jst_joint_set_flange(NULL, 13, 50), "joint is null");
    assert_argument(jst_joint_set_thread(joint, NULL), "bolt.thread is null");
    assert_argument(jst_joint_get(joint, NULL, &value), "name is null");
    assert_argument(jst_bolt_stiffness_birger(NULL, &value), "joint is null");
    assert_argument(jst_member_stiffness_bach(NULL, &value), "joint is null");
    assert_argument(jst_joint_torque(NULL, 1, &value), "joint is null");
    assert_argument(jst_bolt_stiffness_birger(joint, NULL), "stiffness is null");
    assert_argument(jst_member_stiffness_bach(joint, NULL), "stiffness is null");
    assert_argument(jst_joint_load_factor(joint, NULL), "load_factor is null");
    assert_refused(jst_joint_bolt_compliance(joint, (jst_bolt_model)99, &bolt, sizeof bolt),
                   JST_ERR_UNKNOWN, "99");
    assert_refused(jst_joint_member_compliance(joint, (jst_member_model)-1, &member, sizeof member),
                   JST_ERR_UNKNOWN, "-1");
    assert_true(jst_joint_copy(NULL) == NULL);
    jst_joint_free(NULL);
    jst_joint_free(joint);
}

struct change {
    const char *name;
    double value;
    const char *words;
};

static const struct change contradictions[] = {
    {"flange.hole_diameter", 11.9, "flange.hole_diameter is 11.9"},
    {"flange.outer_diameter", 12.2, "flange.outer_diameter"},
    {"flange.surrounding_diameter", 54, "flange.surrounding_diameter"},
    {"head.bearing_diameter", 12.2, "head.bearing_diameter"},
    {"nut.bearing_diameter", 12, "nut.bearing_diameter"},
    {"layers[1].hole_diameter", 11, "layers[1].hole_diameter"},
    {"layers[1].outer_diameter", 12, "layers[1].outer_diameter"},
    {"shanks[0].diameter", 12.3, "shanks[0].diameter"},
    {"shanks[0].bore", 9.9, "bore"},
    {"shanks[0].length", 32.001, "does not reach the grip"},
    {"bolt.length", 41.9, "too short"},
};

TEST_EACH(a_contradiction_stops_every_calculation, contradictions)
{
    const struct change *change = &contradictions[row];
    jst_joint *joint = reference_joint();
    double value = 7;

    assert_argument(jst_joint_load_factor(NULL, &value), "joint is null");
    assert_ok(jst_joint_set(joint, change->name, change->value));
    ck_assert_str_eq(jst_last_error(), "joint is null");
    assert_refused(jst_bolt_stiffness_plain(joint, &value), JST_ERR_GEOMETRY, change->words);
    assert_refused(jst_member_stiffness_bach(joint, &value), JST_ERR_GEOMETRY, change->words);
    assert_refused(jst_joint_torque(joint, 1, &value), JST_ERR_GEOMETRY, change->words);
    assert_true(value == 7);
    jst_joint_free(joint);
}

static void assert_load_factor_refused(const jst_joint *joint, jst_status status, const char *words)
{
    double value = 7;

    assert_refused(jst_joint_load_factor(joint, &value), status, words);
    assert_true(value == 7);
}

TEST(a_catalogue_bolt_must_suit_the_grip)
{
    jst_joint *joint = catalogue_joint();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4017 M12x40"));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "too short");
    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x70"));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "does not reach the grip");
    assert_ok(jst_joint_set_thread(joint, "M10"));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "bolt.thread is M10");
    jst_joint_free(joint);
}

TEST(parts_must_meet)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set_washer(joint, JST_END_NUT, 2, 13, 20));
    assert_ok(jst_joint_set(joint, "layers[1].hole_diameter", 21));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "nut_washer.outer_diameter");
    assert_ok(jst_joint_set_tapped(joint, 12, 70000));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "no nut");
    jst_joint_free(joint);
}

TEST(a_shoulder_need_only_fit_the_holes_that_it_passes)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "layers[0].hole_diameter", 15));
    assert_ok(jst_joint_set(joint, "shanks[0].diameter", 15));
    assert_load_factor_refused(joint, JST_ERR_GEOMETRY, "hole of 12.2");
    assert_ok(jst_joint_set(joint, "shanks[0].length", 16));
    assert_close(bolt_of(joint, JST_BOLT_STEPPED).shank, 16 / (210000 * area(15, 0)), ROUNDING);
    jst_joint_free(joint);
}

TEST(rounding_is_not_a_clash)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_set(joint, "layers[0].thickness", 10.1));
    assert_ok(jst_joint_set(joint, "layers[1].thickness", 10.2));
    assert_ok(jst_joint_set(joint, "shanks[0].length", 20.3));
    assert_true(bolt_of(joint, JST_BOLT_STEPPED).free_thread == 0);
    jst_joint_free(joint);
}

static const char *const needed[] = {
    "bolt.thread",
    "bolt.modulus",
    "head.kind",
    "head.height",
    "head.bearing_diameter",
    "shanks[0].length",
    "shanks[0].diameter",
    "nut.height",
    "nut.bearing_diameter",
    "flange.hole_diameter",
    "flange.outer_diameter",
    "layers[1].thickness",
    "layers[1].modulus",
};

TEST_EACH(a_missing_input_is_named, needed)
{
    jst_joint *joint = reference_joint();

    assert_ok(jst_joint_unset(joint, needed[row]));
    assert_load_factor_refused(joint, JST_ERR_MISSING, needed[row]);
    jst_joint_free(joint);
}

TEST(missing_parts_are_named)
{
    jst_joint *joint = jst_joint_new();
    double stiffness;

    assert_refused(jst_member_stiffness_bach(joint, &stiffness), JST_ERR_MISSING, "no layers");
    assert_ok(jst_joint_add_layer(joint, 10, 70000, 0.3));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 8, 19));
    assert_refused(jst_member_stiffness_bach(joint, &stiffness), JST_ERR_MISSING, "neither a nut");
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    assert_refused(jst_member_stiffness_bach(joint, &stiffness), JST_ERR_MISSING, "bolt.thread");
    assert_ok(jst_joint_set_thread(joint, "1/2-13 UNC"));
    assert_refused(jst_member_stiffness_bach(joint, &stiffness), JST_ERR_UNKNOWN, "ISO 4032");
    assert_ok(jst_joint_set_nut(joint, 11, 19));
    assert_ok(jst_joint_set_flange(joint, 14, 50));
    assert_ok(jst_joint_set(joint, "head_washer.thickness", 2));
    assert_refused(jst_member_stiffness_bach(joint, &stiffness), JST_ERR_MISSING,
                   "head_washer.hole");
    jst_joint_free(joint);
}

TEST(lists_end_at_256)
{
    jst_joint *joint = reference_joint();
    const double two_plates = member_of(joint, JST_MEMBER_VDI2230_2015).stiffness;

    assert_ok(jst_joint_clear_layers(joint));
    assert_ok(jst_joint_clear_shanks(joint));
    for (int i = 0; i < 256; i++) {
        assert_ok(jst_joint_add_layer(joint, 0.125, 210000, 0.3));
        assert_ok(jst_joint_add_shank(joint, 0.125, 12, 0));
    }
    assert_refused(jst_joint_add_layer(joint, 1, 210000, 0.3), JST_ERR_LIMIT, "256");
    assert_refused(jst_joint_add_shank(joint, 1, 12, 0), JST_ERR_LIMIT, "256");
    assert_close(member_of(joint, JST_MEMBER_VDI2230_2015).stiffness, two_plates, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_failed_allocation_gives_null)
{
    jst_joint *joint = jst_joint_new();

    fail_allocation(0);
    assert_true(jst_joint_new() == NULL && strstr(jst_last_error(), "out of memory"));
    fail_allocation(0);
    assert_true(jst_joint_copy(joint) == NULL);
    jst_joint_free(joint);
}
