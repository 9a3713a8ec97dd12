/* SPDX-License-Identifier: MIT */
/* The typed setters. The table of inputs holds each value's name and range. */
#include "base/export.h"
#include "joint/joint.h"

#define AT JSTI_JOINT_AT

static const struct jsti_handle_type *const type = &jsti_joint_type;

static jst_status check_wall(const char *part, const char *inner_name, double inner,
                             const char *outer_name, double outer)
{
    if (inner < outer)
        return JST_OK;
    return jsti_fail(JST_ERR_GEOMETRY, "%s of %s is %g mm, but must be above its %s of %g mm",
                     outer_name, part, outer, inner_name, inner);
}

static jst_status check_ring(const char *part, double hole_diameter, double outer_diameter)
{
    return check_wall(part, "hole_diameter", hole_diameter, "outer_diameter", outer_diameter);
}

JSTI_EXPORT jst_status jst_joint_use_bolt(jst_joint *joint, const char *designation)
{
    return jst_joint_set_text(joint, "bolt.designation", designation);
}

JSTI_EXPORT jst_status jst_joint_use_class(jst_joint *joint, const char *strength_class)
{
    return jst_joint_set_text(joint, "bolt.class", strength_class);
}

JSTI_EXPORT jst_status jst_joint_use_nut(jst_joint *joint, const char *standard)
{
    return jst_joint_set_text(joint, "nut.standard", standard);
}

JSTI_EXPORT jst_status jst_joint_use_washer(jst_joint *joint, jst_end end, const char *standard)
{
    JSTI_TRY(jsti_check_choice("end", end, jsti_end_name));
    return jst_joint_set_text(
        joint, end == JST_END_HEAD ? "head_washer.standard" : "nut_washer.standard", standard);
}

JSTI_EXPORT jst_status jst_joint_use_hole(jst_joint *joint, jst_hole_series series,
                                          double outer_diameter)
{
    const struct jsti_setting hole[] = {{AT(flange.hole_series), series},
                                        {AT(flange.outer_diameter), outer_diameter}};

    return jsti_set_inputs(type, joint, hole, JSTI_COUNT(hole));
}

JSTI_EXPORT jst_status jst_joint_set_thread(jst_joint *joint, const char *designation)
{
    return jst_joint_set_text(joint, "bolt.thread", designation);
}

JSTI_EXPORT jst_status jst_joint_set_head(jst_joint *joint, jst_head kind, double height,
                                          double bearing_diameter)
{
    const struct jsti_setting head[] = {{AT(head.kind), kind},
                                        {AT(head.height), height},
                                        {AT(head.bearing_diameter), bearing_diameter}};

    return jsti_set_inputs(type, joint, head, JSTI_COUNT(head));
}

JSTI_EXPORT jst_status jst_joint_add_shank(jst_joint *joint, double length, double diameter,
                                           double bore)
{
    const struct jsti_setting shank[] = {{AT(shanks[0].length), length},
                                         {AT(shanks[0].diameter), diameter},
                                         {AT(shanks[0].bore), bore}};

    JSTI_TRY(jsti_check_inputs(type, joint, shank, JSTI_COUNT(shank)));
    JSTI_TRY(check_wall("the new shank", "bore", bore, "diameter", diameter));
    return jsti_append(type, joint, shank, JSTI_COUNT(shank));
}

JSTI_EXPORT jst_status jst_joint_clear_shanks(jst_joint *joint)
{
    return jst_joint_unset(joint, "shanks.count");
}

JSTI_EXPORT jst_status jst_joint_set_bolt_modulus(jst_joint *joint, double modulus)
{
    return jst_joint_set(joint, "bolt.modulus", modulus);
}

JSTI_EXPORT jst_status jst_joint_set_bolt_strength(jst_joint *joint, double tensile_strength,
                                                   double yield_strength)
{
    const struct jsti_setting strengths[] = {{AT(bolt.tensile_strength), tensile_strength},
                                             {AT(bolt.yield_strength), yield_strength}};

    JSTI_TRY(jsti_check_inputs(type, joint, strengths, JSTI_COUNT(strengths)));
    JSTI_TRY(jsti_check_bolt_strength("yield_strength", yield_strength, tensile_strength));
    return jsti_set_inputs(type, joint, strengths, JSTI_COUNT(strengths));
}

JSTI_EXPORT jst_status jst_joint_set_nut(jst_joint *joint, double height, double bearing_diameter)
{
    const struct jsti_setting nut[] = {{AT(nut.height), height},
                                       {AT(nut.bearing_diameter), bearing_diameter}};

    return jsti_set_inputs(type, joint, nut, JSTI_COUNT(nut));
}

JSTI_EXPORT jst_status jst_joint_set_tapped(jst_joint *joint, double engaged_length, double modulus)
{
    const struct jsti_setting tapped[] = {{AT(tapped.engaged_length), engaged_length},
                                          {AT(tapped.modulus), modulus}};

    return jsti_set_inputs(type, joint, tapped, JSTI_COUNT(tapped));
}

JSTI_EXPORT jst_status jst_joint_set_flange(jst_joint *joint, double hole_diameter,
                                            double outer_diameter)
{
    const struct jsti_setting flange[] = {{AT(flange.hole_diameter), hole_diameter},
                                          {AT(flange.outer_diameter), outer_diameter}};

    JSTI_TRY(jsti_check_inputs(type, joint, flange, JSTI_COUNT(flange)));
    JSTI_TRY(check_ring("the flange", hole_diameter, outer_diameter));
    return jsti_set_inputs(type, joint, flange, JSTI_COUNT(flange));
}

JSTI_EXPORT jst_status jst_joint_add_layer(jst_joint *joint, double thickness, double modulus,
                                           double poisson)
{
    const struct jsti_setting layer[] = {{AT(layers[0].thickness), thickness},
                                         {AT(layers[0].modulus), modulus},
                                         {AT(layers[0].poisson), poisson}};

    return jsti_append(type, joint, layer, JSTI_COUNT(layer));
}

JSTI_EXPORT jst_status jst_joint_add_plate(jst_joint *joint, double thickness, const char *material)
{
    const struct jsti_setting layer = {AT(layers[0].thickness), thickness};

    JSTI_TRY(jsti_check_inputs(type, joint, &layer, 1));
    JSTI_TRY(jsti_choose_material(joint, JSTI_MATERIAL_SLOTS, material));
    JSTI_TRY(jsti_append(type, joint, &layer, 1));
    JSTI_TRY(jsti_choose_material(joint, JSTI_FIRST_LAYER_SLOT + (size_t)joint->in.layer_count - 1,
                                  material));
    jsti_joint_update(joint);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_add_sleeve(jst_joint *joint, double thickness, double modulus,
                                            double poisson, double hole_diameter,
                                            double outer_diameter)
{
    const struct jsti_setting layer[] = {{AT(layers[0].thickness), thickness},
                                         {AT(layers[0].modulus), modulus},
                                         {AT(layers[0].poisson), poisson},
                                         {AT(layers[0].hole_diameter), hole_diameter},
                                         {AT(layers[0].outer_diameter), outer_diameter}};

    JSTI_TRY(jsti_check_inputs(type, joint, layer, JSTI_COUNT(layer)));
    JSTI_TRY(check_ring("the new sleeve", hole_diameter, outer_diameter));
    return jsti_append(type, joint, layer, JSTI_COUNT(layer));
}

JSTI_EXPORT jst_status jst_joint_clear_layers(jst_joint *joint)
{
    return jst_joint_unset(joint, "layers.count");
}

JSTI_EXPORT jst_status jst_joint_set_washer(jst_joint *joint, jst_end end, double thickness,
                                            double hole_diameter, double outer_diameter)
{
    const size_t part = end == JST_END_HEAD ? AT(head_washer) : AT(nut_washer);
    const struct jsti_setting washer[] = {
        {part + offsetof(struct jsti_part, thickness), thickness},
        {part + offsetof(struct jsti_part, hole_diameter), hole_diameter},
        {part + offsetof(struct jsti_part, outer_diameter), outer_diameter}};

    JSTI_TRY(jsti_check_choice("end", end, jsti_end_name));
    JSTI_TRY(jsti_check_inputs(type, joint, washer, JSTI_COUNT(washer)));
    JSTI_TRY(check_ring(end == JST_END_HEAD ? "head_washer" : "nut_washer", hole_diameter,
                        outer_diameter));
    return jsti_set_inputs(type, joint, washer, JSTI_COUNT(washer));
}

JSTI_EXPORT jst_status jst_joint_set_friction(jst_joint *joint, double thread, double bearing)
{
    const struct jsti_setting friction[] = {{AT(friction.thread), thread},
                                            {AT(friction.bearing), bearing}};

    return jsti_set_inputs(type, joint, friction, JSTI_COUNT(friction));
}

JSTI_EXPORT jst_status jst_joint_set_models(jst_joint *joint, jst_bolt_model bolt,
                                            jst_member_model member)
{
    const struct jsti_setting models[] = {{AT(model.bolt), bolt}, {AT(model.member), member}};

    return jsti_set_inputs(type, joint, models, JSTI_COUNT(models));
}

JSTI_EXPORT jst_status jst_joint_set_stiffnesses(jst_joint *joint, double bolt, double member)
{
    const struct jsti_setting stiffnesses[] = {{AT(model.bolt_stiffness), bolt},
                                               {AT(model.member_stiffness), member}};

    return jsti_set_inputs(type, joint, stiffnesses, JSTI_COUNT(stiffnesses));
}
