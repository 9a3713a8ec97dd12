/* SPDX-License-Identifier: MIT */
/* The clamped parts in bending, after VDI 2230 (2015). The hole is not deducted. */
#include "stiffness/cone.h"
#include "stiffness/member.h"

/* Integrals of dz/I along pieces of the body, and of dz/(E I). */
struct flexure {
    double length, geometric, elastic;
};

static void add_piece(struct flexure *sum, double length, double geometric, double modulus)
{
    sum->length += length;
    sum->geometric += geometric;
    sum->elastic += geometric / modulus;
}

/* IH: of the interface's rectangle if it is given, otherwise of the flange's circle. */
static jst_status flange_moment(const struct jsti_joint_inputs *in, double *moment)
{
    if (!jsti_known(in->interface.length) && !jsti_known(in->interface.width)) {
        *moment = jsti_ring_moment(in->flange.outer_diameter, 0);
        return JST_OK;
    }
    JSTI_TRY(jsti_require("interface.length", in->interface.length));
    JSTI_TRY(jsti_require("interface.width", in->interface.width));
    *moment = in->interface.width * jsti_cube(in->interface.length) / 12;
    return JST_OK;
}

jst_status jsti_member_bending(const jst_joint *joint, struct jsti_cones *cones,
                               struct jsti_member_bending *bending)
{
    const struct jsti_cone_body *body = &cones->body;
    struct flexure conical = {0}, sleeves = {0};
    const struct jsti_cone_layer *layers = cones->layers;
    double widest = 0;

    JSTI_TRY(jsti_require_members(joint));
    JSTI_TRY(flange_moment(&joint->in, &bending->sleeve_moment));
    JSTI_TRY(jsti_need_vdi_cones(joint, cones));
    for (const struct jsti_cone_layer *layer = layers; layer < layers + body->count; layer++) {
        const double outer = layer->part->outer_diameter, modulus = layer->part->modulus;
        const struct jsti_slices slices = jsti_cone_lengths(layer->growths, body->slope);
        const double sleeve_moment = outer == joint->in.flange.outer_diameter
                                         ? bending->sleeve_moment
                                         : jsti_ring_moment(outer, 0);

        add_piece(&conical, slices.widening + slices.narrowing,
                  jsti_cone_flexure(layer->top, body->slope, slices.widening) +
                      jsti_cone_flexure(layer->bottom, body->slope, slices.narrowing),
                  modulus);
        add_piece(&sleeves, slices.cylinder, slices.cylinder / sleeve_moment, modulus);
        widest = jsti_max(widest, layer->peak);
    }

    /* IVe = IV + s^2 A is taken for the cones as a whole, so splitting a plate changes nothing. */
    bending->cone_moment =
        conical.length > 0 ? conical.length / conical.geometric : jsti_ring_moment(widest, 0);
    bending->eccentric_cone_moment =
        bending->cone_moment +
        jsti_square(joint->in.eccentricity.clamping) * jsti_circle_area(widest);

    const double relief = bending->cone_moment / bending->eccentric_cone_moment;

    bending->moment = joint->geometry.grip / (relief * conical.geometric + sleeves.geometric);
    bending->compliance = relief * conical.elastic + sleeves.elastic;
    if (joint->geometry.gasket_compliance > 0) /* its area is spread like the interface's */
        bending->compliance += joint->geometry.gasket_compliance * fabs(joint->in.interface.area) /
                               joint->in.interface.second_moment;
    return JST_OK;
}
