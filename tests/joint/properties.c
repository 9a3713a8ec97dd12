/* SPDX-License-Identifier: MIT */
/* What must hold for any joint, tried on seeded random ones. */
#include "joint/joints.h"

enum {
    JOINTS = 300
};

static const jst_member_model models[] = {
    JST_MEMBER_ROETSCHER,     JST_MEMBER_BACH,       JST_MEMBER_BIRGER,
    JST_MEMBER_BIRGER_SLEEVE, JST_MEMBER_PARABOLOID, JST_MEMBER_VDI2230_1986,
    JST_MEMBER_VDI2230_2015,  JST_MEMBER_SHIGLEY,    JST_MEMBER_FREE_CONE,
    JST_MEMBER_FREE_SLEEVE,
};

static double stiffness_of(const struct design *design, jst_member_model model)
{
    jst_joint *joint = build(design);
    const double stiffness = member_of(joint, model).stiffness;

    jst_joint_free(joint);
    return stiffness;
}

static struct design split_a_layer(uint64_t *seed, const struct design *whole)
{
    const size_t cut = random_index(seed, whole->count);
    const double share = random_logarithmic(seed, 1e-3, 0.99);
    struct design split = *whole;

    memcpy(&split.layers[cut + 1], &whole->layers[cut],
           (whole->count - cut) * sizeof(struct layer));
    split.layers[cut].thickness *= share;
    split.layers[cut + 1].thickness *= 1 - share;
    split.count++;
    return split;
}

TEST_EACH(splitting_a_plate_changes_nothing, models)
{
    uint64_t seed = 1;

    for (int i = 0; i < rounds(JOINTS); i++) {
        const struct design whole = random_design(&seed, true);
        const struct design split = split_a_layer(&seed, &whole);

        assert_close(stiffness_of(&split, models[row]), stiffness_of(&whole, models[row]), 1e-11);
    }
}

TEST(splitting_a_plate_leaves_the_eccentric_load_factor)
{
    uint64_t seed = 2;

    for (int i = 0; i < rounds(JOINTS); i++) {
        const struct design whole = random_design(&seed, true);
        const struct design split = split_a_layer(&seed, &whole);
        jst_joint *joints[] = {build(&whole), build(&split)};

        for (size_t k = 0; k < COUNT(joints); k++) {
            assert_ok(jst_joint_set(joints[k], "eccentricity.clamping", 2));
            assert_ok(jst_joint_set(joints[k], "eccentricity.loading", 9));
        }
        assert_close(load_factor_of(joints[1]), load_factor_of(joints[0]), 1e-11);
        jst_joint_free(joints[0]);
        jst_joint_free(joints[1]);
    }
}

TEST_EACH(member_stiffness_grows_with_the_scale, models)
{
    uint64_t seed = 3;

    for (int i = 0; i < rounds(JOINTS); i++) {
        struct design design = random_design(&seed, true);
        const double stiffness = stiffness_of(&design, models[row]);

        design.scale = 3;
        assert_close(stiffness_of(&design, models[row]), 3 * stiffness, 1e-11);
    }
}

TEST_ROWS(bolt_stiffness_grows_with_the_scale, JST_BOLT_SHIGLEY + 1)
{
    uint64_t seed = 4;

    for (int i = 0; i < rounds(JOINTS); i++) {
        struct design design = random_design(&seed, false);
        jst_joint *small = build(&design);

        design.scale = 3;

        jst_joint *large = build(&design);

        assert_close(bolt_of(large, (jst_bolt_model)row).stiffness,
                     3 * bolt_of(small, (jst_bolt_model)row).stiffness, ROUNDING);
        jst_joint_free(small);
        jst_joint_free(large);
    }
}

TEST_EACH(turning_the_stack_over_changes_nothing, models)
{
    uint64_t seed = 5;

    for (int i = 0; i < rounds(JOINTS); i++) {
        struct design design = random_design(&seed, true);

        design.tapped = false;

        struct design mirrored = design;

        mirrored.head_bearing = design.nut_bearing;
        mirrored.nut_bearing = design.head_bearing;
        for (size_t k = 0; k < design.count; k++)
            mirrored.layers[k] = design.layers[design.count - 1 - k];
        assert_close(stiffness_of(&mirrored, models[row]), stiffness_of(&design, models[row]),
                     1e-11);
    }
}

/* A step of 0.1 % in the diameter changes the narrowest ring's area by under 1 %. */
TEST_EACH(stiffness_is_continuous_from_narrow_to_wide_flanges, models)
{
    uint64_t seed = 6;

    for (int i = 0; i < 8; i++) {
        const struct design design = random_design(&seed, false);
        jst_joint *joint = build(&design);
        double previous = NAN;

        assert_ok(jst_joint_clear_layers(joint));
        for (size_t k = 0; k < design.count; k++)
            assert_ok(jst_joint_add_layer(joint, design.layers[k].thickness,
                                          design.layers[k].modulus, 0.3));
        assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, design.head_bearing + 2));
        for (int step = 0; step < 2500; step++) {
            assert_ok(jst_joint_set(joint, "flange.outer_diameter", 17 * pow(1.001, step)));

            const double stiffness = member_of(joint, models[row]).stiffness;

            if (step > 0)
                assert_close(stiffness, previous, 0.01);
            previous = stiffness;
        }
        jst_joint_free(joint);
    }
}

static double solid_stiffness(const struct design *design)
{
    double compliance = 0;

    for (size_t i = 0; i < design->count; i++) {
        const struct layer *layer = &design->layers[i];

        compliance += layer->thickness / (layer->modulus * area(layer->outer, layer->hole));
    }
    return 1 / compliance;
}

/* Every length and modulus anywhere within the library's limits. */
static struct design extreme_design(uint64_t *seed)
{
    struct design design = random_design(seed, false);

    design.hole = 12 + random_logarithmic(seed, 1e-6, 1e4);
    design.outer = design.hole + random_logarithmic(seed, 1e-4, 9e5);
    design.head_bearing = design.hole + random_logarithmic(seed, 1e-4, 9e5);
    design.nut_bearing = design.hole + random_logarithmic(seed, 1e-4, 9e5);
    for (size_t i = 0; i < design.count; i++) {
        design.layers[i] = (struct layer){0, 0, 0.3, design.hole, design.outer};
        design.layers[i].thickness = random_logarithmic(seed, 1e-4, 1e6);
        design.layers[i].modulus = random_logarithmic(seed, 0.1, 2e6);
    }
    return design;
}

TEST_ROWS(no_joint_is_negative_or_stiffer_than_its_solid_stack, JST_MEMBER_FREE_SLEEVE + 1)
{
    uint64_t seed = 7;

    for (int i = 0; i < rounds(10 * JOINTS); i++) {
        const struct design design = i % 2 ? extreme_design(&seed) : random_design(&seed, true);
        jst_joint *joint = build(&design);
        jst_member_compliance member;
        const jst_status status =
            jst_joint_member_compliance(joint, (jst_member_model)row, &member, sizeof member);

        if (status == JST_OK)
            assert_true(member.stiffness > 0 &&
                        member.stiffness <= solid_stiffness(&design) * (1 + 1e-6));
        else
            assert_true(status == JST_ERR_MODEL &&
                        (row == JST_MEMBER_WILEMAN || row == JST_MEMBER_VDI2230_2015));
        jst_joint_free(joint);
    }
}
