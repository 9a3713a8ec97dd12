/* SPDX-License-Identifier: MIT */
/* The closed forms against brute-force integration of each body's definition. */
#include "joint/joints.h"

enum {
    STEPS = 4000,
    JOINTS = 40
};

static double grip_of(const struct design *design)
{
    double grip = 0;

    for (size_t i = 0; i < design->count; i++)
        grip += design->layers[i].thickness;
    return grip;
}

struct cones {
    double head, nut, slope;
};

static double cone_diameter(const struct design *design, struct cones cones, double depth)
{
    double diameter = cones.head + 2 * cones.slope * depth, top = 0;

    for (size_t i = 0; i < design->count; i++) {
        const double bottom = top + design->layers[i].thickness;
        const double distance = fmax(0, fmax(top - depth, depth - bottom));

        diameter = fmin(diameter, design->layers[i].outer + 2 * cones.slope * distance);
        top = bottom;
    }
    return design->tapped ? diameter : fmin(diameter, cones.nut + 2 * cones.slope * (top - depth));
}

static double cone_integral(const struct design *design, struct cones cones)
{
    double compliance = 0, top = 0;

    for (size_t i = 0; i < design->count; i++) {
        const struct layer *layer = &design->layers[i];
        const double step = layer->thickness / STEPS;

        for (int k = 0; k < STEPS; k++)
            compliance +=
                step / (layer->modulus *
                        area(cone_diameter(design, cones, top + (k + 0.5) * step), layer->hole));
        top += layer->thickness;
    }
    return compliance;
}

static struct cones own_cones(const struct design *design, double slope)
{
    return (struct cones){fmin(design->head_bearing, design->layers[0].outer),
                          fmin(design->nut_bearing, design->layers[design->count - 1].outer),
                          slope};
}

TEST(cones_of_a_given_slope)
{
    uint64_t seed = 11;

    for (int i = 0; i < JOINTS; i++) {
        const struct design design = random_design(&seed, true);
        const struct cones cones = own_cones(&design, 0.7);
        const double depth = random_uniform(&seed, 0, grip_of(&design));
        jst_joint *joint = build(&design);
        double diameter;

        assert_close(member_of(joint, JST_MEMBER_FREE_CONE).compliance,
                     cone_integral(&design, cones), 1e-5);
        assert_ok(jst_joint_cone_outline(joint, JST_MEMBER_FREE_CONE, 1, &depth, &diameter));
        assert_close(diameter, cone_diameter(&design, cones, depth), ROUNDING);
        jst_joint_free(joint);
    }
}

TEST(cones_of_vdi_2230)
{
    uint64_t seed = 12;

    for (int i = 0; i < JOINTS; i++) {
        const struct design design = random_design(&seed, true);
        const struct cones own = own_cones(&design, 0);
        const double grip = grip_of(&design);
        const double dw = design.tapped ? own.head : (own.head + own.nut) / 2;
        const double slope =
            design.tapped ? 0.348 + 0.013 * log(grip / dw) + 0.193 * log(design.outer / dw)
                          : 0.362 + 0.032 * log(grip / (2 * dw)) + 0.153 * log(design.outer / dw);
        jst_joint *joint = build(&design);

        assert_close(member_of(joint, JST_MEMBER_VDI2230_2015).compliance,
                     cone_integral(&design, (struct cones){dw, dw, slope}), 1e-5);
        jst_joint_free(joint);
    }
}

static double paraboloid_integral(const struct design *design)
{
    const double grip = grip_of(design);
    double compliance = 0, top = 0;

    for (size_t i = 0; i < design->count; i++) {
        const struct layer *layer = &design->layers[i];
        const double step = layer->thickness / STEPS;
        const double widening = 11.375 * pow(layer->modulus / 9806.65, -0.32);

        for (int k = 0; k < STEPS; k++) {
            const double depth = top + (k + 0.5) * step;
            const double x = design->tapped ? depth : fmin(depth, grip - depth);
            const double zone =
                area(layer->hole, 0) * (widening * pow(2 * x / layer->hole, 0.84) + 1);

            compliance += step / (layer->modulus * fmin(zone, area(layer->outer, layer->hole)));
        }
        top += layer->thickness;
    }
    return compliance;
}

TEST(paraboloid)
{
    uint64_t seed = 13;

    for (int i = 0; i < JOINTS; i++) {
        const struct design design = random_design(&seed, true);
        jst_joint *joint = build(&design);

        assert_close(member_of(joint, JST_MEMBER_PARABOLOID).compliance,
                     paraboloid_integral(&design), 1e-4);
        jst_joint_free(joint);
    }
}

TEST(an_outline_needs_cones_and_depths_within_the_grip)
{
    jst_joint *joint = reference_joint();
    const double depths[] = {16, 33};
    double diameters[] = {7, 7};

    assert_refused(jst_joint_cone_outline(joint, JST_MEMBER_WILEMAN, 1, depths, diameters),
                   JST_ERR_MODEL, "no cones");
    assert_refused(jst_joint_cone_outline(joint, JST_MEMBER_BACH, 2, depths, diameters),
                   JST_ERR_ARGUMENT, "33");
    assert_true(diameters[0] == 7);
    jst_joint_free(joint);
}
