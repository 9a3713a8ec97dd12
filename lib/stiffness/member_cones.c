/* SPDX-License-Identifier: MIT */
/* The member models with cones, and the one routine that integrates them. */
#include "stiffness/bolt.h"
#include "stiffness/member.h"

/* With a single cone, the far diameter is not used. */
static void place_cones(const jst_joint *joint, double head_diameter, double far_diameter,
                        double slope, struct jsti_cone_body *body)
{
    body->head_diameter = head_diameter;
    body->far_diameter = joint->geometry.single_cone ? INFINITY : far_diameter;
    body->slope = slope;
    body->count = joint->geometry.count;
    body->notes = 0;
}

/* Cones from the joint's own bearing faces. */
static jst_status cones_of_slope(const jst_joint *joint, double slope, struct jsti_cone_body *body)
{
    place_cones(joint, joint->geometry.head_bearing, joint->geometry.far_bearing, slope, body);
    return JST_OK;
}

jst_status jsti_member_bach(const jst_joint *joint, struct jsti_cone_body *body)
{
    return cones_of_slope(joint, JSTI_BACH_SLOPE, body);
}

jst_status jsti_member_birger(const jst_joint *joint, struct jsti_cone_body *body)
{
    return cones_of_slope(joint, JSTI_BIRGER_SLOPE, body);
}

jst_status jsti_member_free_cone(const jst_joint *joint, struct jsti_cone_body *body)
{
    JSTI_TRY(jsti_require("model.cone_slope", joint->in.model.cone_slope));
    return cones_of_slope(joint, joint->in.model.cone_slope, body);
}

/* A cap screw's grip reaches into the tapped part, where a second cone starts like the head's. */
jst_status jsti_member_shigley(const jst_joint *joint, struct jsti_cone_body *body)
{
    JSTI_TRY(cones_of_slope(joint, JSTI_SHIGLEY_SLOPE, body));
    if (joint->geometry.single_cone) {
        JSTI_TRY(jsti_require_thread(joint));
        JSTI_TRY(jsti_require_engagement(joint));
        body->far_diameter = body->head_diameter;
        body->tapped_slice = (struct jsti_cylinder){
            jsti_shigley_reach(joint->geometry.engaged_length, joint->thread.diameter),
            joint->in.flange.hole_diameter, joint->in.flange.outer_diameter,
            joint->geometry.engaged_modulus, NAN};
        body->count++;
    }
    return JST_OK;
}

/* A body that fills the whole stack has no cones, so their slope is of no account. */
static bool is_plain_sleeve(const struct jsti_joint_geometry *geometry)
{
    for (size_t i = 0; i < geometry->count; i++)
        if (geometry->stack[i].outer_diameter != geometry->mean_bearing)
            return false;
    return true;
}

jst_status jsti_member_vdi2230_2015(const jst_joint *joint, struct jsti_cone_body *body)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const bool single = geometry->single_cone;
    const double bearing = geometry->mean_bearing;
    const double surrounding = joint->in.flange.surrounding_diameter;
    const double slope =
        jsti_vdi_slope(jsti_vdi_slope_fit(single), geometry->grip, bearing, surrounding);
    const double limit = jsti_limiting_diameter(bearing, geometry->grip, slope, single);

    place_cones(joint, bearing, bearing, slope, body);
    if (slope <= 0) {
        if (!is_plain_sleeve(geometry))
            return jsti_fail(JST_ERR_MODEL,
                             "vdi2230_2015 gives the cones a slope of %.3g, which must be above 0: "
                             "a grip of %g mm is too thin for a bearing diameter of %g mm",
                             slope, geometry->grip, bearing);
        body->slope = 1;
    } else if (jsti_is_wide_flange(surrounding, limit) && !is_plain_sleeve(geometry)) {
        body->notes = JST_JOINT_NOTE_WIDE_FLANGE;
    }
    return JST_OK;
}

static jst_status refuse_hole(const jst_joint *joint, size_t position,
                              const struct jsti_cone_layer *layer)
{
    const bool in_stack = position < joint->geometry.count;

    return jsti_fail(JST_ERR_MODEL,
                     "the model's cone is %g mm wide where it meets %s.hole_diameter of %g mm, "
                     "so it carries no load there",
                     jsti_min(layer->top, layer->bottom),
                     in_stack ? jsti_stack_label(joint, position).text : "flange",
                     layer->part->hole_diameter);
}

jst_status jsti_integrate_cones(const jst_joint *joint, struct jsti_cones *cones,
                                jst_member_compliance *member)
{
    const struct jsti_cone_body *body = &cones->body;
    struct jsti_cone_layer *layers = cones->layers;
    const double slope = body->slope;
    double cone = 0, sleeve = 0, widest = 0;

    jsti_walk_cones(joint, body, layers);
    for (size_t i = 0; i < body->count; i++) {
        if (jsti_cone_misses(&layers[i]))
            return refuse_hole(joint, i, &layers[i]);

        const double delta_V = jsti_layer_cone_compliance(&layers[i], slope);
        const double delta_H = jsti_layer_sleeve_compliance(&layers[i], slope);

        layers[i].compliance = delta_V + delta_H;
        cone += delta_V;
        sleeve += delta_H;
        widest = jsti_max(widest, layers[i].peak);
    }
    member->cone = cone;
    member->sleeve = sleeve;
    member->body_diameter = widest;
    member->cone_slope = cone > 0 ? slope : 0;
    member->notes = body->notes;
    return JST_OK;
}

jst_status jsti_need_vdi_cones(const jst_joint *joint, struct jsti_cones *cones)
{
    if (cones->are_of_vdi)
        return JST_OK;
    JSTI_TRY(jsti_require_members(joint));
    JSTI_TRY(jsti_member_vdi2230_2015(joint, &cones->body));
    jsti_walk_cones(joint, &cones->body, cones->layers);
    for (struct jsti_cone_layer *layer = cones->layers; layer < cones->layers + cones->body.count;
         layer++)
        layer->compliance = jsti_cone_misses(layer)
                                ? NAN
                                : jsti_layer_cone_compliance(layer, cones->body.slope) +
                                      jsti_layer_sleeve_compliance(layer, cones->body.slope);
    cones->are_of_vdi = true;
    return JST_OK;
}

double jsti_cone_diameter_at(const jst_joint *joint, const struct jsti_cone_body *body,
                             double depth)
{
    double diameter = body->head_diameter + 2 * body->slope * depth, bottom = 0;

    for (size_t i = 0; i < body->count; i++) {
        const struct jsti_cylinder *layer = jsti_cone_part(joint, body, i);
        const double top = bottom;

        bottom += layer->thickness;
        diameter = jsti_min(diameter, layer->outer_diameter +
                                          2 * body->slope *
                                              jsti_max(0, jsti_max(top - depth, depth - bottom)));
    }
    return jsti_min(diameter, body->far_diameter + 2 * body->slope * (bottom - depth));
}
