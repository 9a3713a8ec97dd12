/* SPDX-License-Identifier: MIT */
#include "joint/joints.h"

#include <stdio.h>

static jst_joint *with_plates(jst_joint *joint, double hole)
{
    assert_ok(jst_joint_set_flange(joint, hole, 55));
    assert_ok(jst_joint_add_layer(joint, 16, 210000, 0.3));
    assert_ok(jst_joint_add_layer(joint, 16, 210000, 0.3));
    return joint;
}

jst_joint *reference_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M12"));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19));
    assert_ok(jst_joint_add_shank(joint, 20, 12, 0));
    assert_ok(jst_joint_set_bolt_modulus(joint, 210000));
    assert_ok(jst_joint_set_nut(joint, 10, 19));
    return with_plates(joint, 12.2);
}

jst_joint *catalogue_joint(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_use_bolt(joint, "ISO 4014 M12x50-8.8"));
    assert_ok(jst_joint_use_nut(joint, "ISO 4032"));
    return with_plates(joint, 13.5);
}

struct design random_design(uint64_t *seed, bool stepped)
{
    struct design design = {.scale = 1};

    design.head_bearing = random_uniform(seed, 16, 30);
    design.nut_bearing = random_uniform(seed, 16, 30);
    design.hole = random_uniform(seed, 12, 14.5);
    design.outer = random_logarithmic(seed, 15.5, 150);
    design.tapped = random_index(seed, 3) == 0;
    design.count = 1 + random_index(seed, MOST_LAYERS - 1);
    for (size_t i = 0; i < design.count; i++) {
        const bool own = stepped && random_index(seed, 2);
        struct layer *layer = &design.layers[i];

        layer->thickness = random_logarithmic(seed, 0.5, 40);
        layer->modulus = random_logarithmic(seed, 3000, 210000);
        layer->poisson = 0.3;
        layer->hole = own ? random_uniform(seed, 12, 15) : design.hole;
        layer->outer = own ? random_logarithmic(seed, 15.5, 80) : design.outer;
    }
    return design;
}

jst_joint *build(const struct design *design)
{
    const double k = design->scale;
    jst_joint *joint = jst_joint_new();
    char thread[32];

    snprintf(thread, sizeof thread, "M%gx%g", 12 * k, 1.75 * k);
    assert_ok(jst_joint_set_thread(joint, thread));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5 * k, design->head_bearing * k));
    assert_ok(jst_joint_set_bolt_modulus(joint, 210000));
    assert_ok(design->tapped ? jst_joint_set_tapped(joint, 10 * k, 70000)
                             : jst_joint_set_nut(joint, 10 * k, design->nut_bearing * k));
    assert_ok(jst_joint_set_flange(joint, design->hole * k, design->outer * k));
    assert_ok(jst_joint_set(joint, "model.cone_slope", 0.7));
    for (size_t i = 0; i < design->count; i++) {
        const struct layer *layer = &design->layers[i];

        assert_ok(jst_joint_add_sleeve(joint, layer->thickness * k, layer->modulus, layer->poisson,
                                       layer->hole * k, layer->outer * k));
    }
    return joint;
}

double area(double diameter, double bore)
{
    return PI / 4 * (diameter * diameter - bore * bore);
}

double input_of(const jst_joint *joint, const char *name)
{
    double value = NAN;

    assert_ok(jst_joint_get(joint, name, &value));
    return value;
}

jst_origin origin_of(const jst_joint *joint, const char *name)
{
    jst_origin origin = JST_ORIGIN_UNSET;

    assert_ok(jst_joint_origin(joint, name, &origin));
    return origin;
}

double load_factor_of(const jst_joint *joint)
{
    double load_factor = NAN;

    assert_ok(jst_joint_load_factor(joint, &load_factor));
    return load_factor;
}

jst_bolt_compliance bolt_of(const jst_joint *joint, jst_bolt_model model)
{
    jst_bolt_compliance bolt = {0};

    assert_ok(jst_joint_bolt_compliance(joint, model, &bolt, sizeof bolt));
    return bolt;
}

jst_member_compliance member_of(const jst_joint *joint, jst_member_model model)
{
    jst_member_compliance member = {0};

    assert_ok(jst_joint_member_compliance(joint, model, &member, sizeof member));
    return member;
}
