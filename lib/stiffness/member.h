/* SPDX-License-Identifier: MIT */
/* The member models, for their table. Each may assume jsti_require_members(). */
#ifndef JSTI_STIFFNESS_MEMBER_H
#define JSTI_STIFFNESS_MEMBER_H

#include "stiffness/cone.h"
#include "stiffness/stiffness.h"

/* The cones of one model in a joint's stack. */
struct jsti_cone_body {
    double head_diameter, far_diameter; /* where they start; infinite at an end without a cone */
    double slope;
    size_t count; /* cylinders that they cross: those of the stack, and perhaps the next */
    uint64_t notes;
    struct jsti_cylinder tapped_slice; /* the part of a tapped part that counts as clamped */
};

/* A model with cones only places them. */
typedef jst_status jsti_cone_model(const jst_joint *joint, struct jsti_cone_body *body);

jsti_cone_model jsti_member_bach, jsti_member_birger, jsti_member_vdi2230_2015, jsti_member_shigley,
    jsti_member_free_cone;

/* Any other model adds up the compliance of its substitute sleeve, and its notes, from zero. */
struct jsti_sleeve_body {
    double compliance;
    uint64_t notes;
};

typedef jst_status jsti_sleeve_model(const jst_joint *joint, struct jsti_sleeve_body *body);

jsti_sleeve_model jsti_member_roetscher, jsti_member_birger_sleeve, jsti_member_paraboloid,
    jsti_member_vdi2230_1986, jsti_member_wileman, jsti_member_free_sleeve,
    jsti_member_elastic_rigid, jsti_member_elastic_uniform;

static inline const struct jsti_cylinder *
jsti_cone_part(const jst_joint *joint, const struct jsti_cone_body *body, size_t i)
{
    return i < joint->geometry.count ? &joint->geometry.stack[i] : &body->tapped_slice;
}

/* The cones within one cylinder. */
struct jsti_cone_layer {
    const struct jsti_cylinder *part;
    double top, bottom; /* the diameters with which the cones from the two ends enter it */
    double peak;        /* the body's largest diameter */
    struct jsti_slices growths;
    double compliance; /* once it is integrated; NaN if a cone misses the layer */
};

/* A body and its layers. Those of VDI 2230 (2015) serve several steps, which share them. */
struct jsti_cones {
    bool are_of_vdi;
    struct jsti_cone_body body;
    struct jsti_cone_layer layers[JSTI_STACK_LIMIT];
};

/* Makes them those of VDI 2230 (2015), with their compliances, unless they already are. */
jst_status jsti_need_vdi_cones(const jst_joint *joint, struct jsti_cones *cones);

/* Follows both cones through the body's cylinders, and fills in a layer for each. */
JSTI_INLINE void jsti_walk_cones(const jst_joint *joint, const struct jsti_cone_body *body,
                                 struct jsti_cone_layer *layers)
{
    const double slope = body->slope;
    double top = body->head_diameter, bottom = body->far_diameter;

    for (size_t i = body->count; i-- > 0;) {
        const struct jsti_cylinder *part = layers[i].part = jsti_cone_part(joint, body, i);

        layers[i].bottom = jsti_min(bottom, part->outer_diameter);
        bottom = jsti_cone_through(bottom, slope, part->thickness, part->outer_diameter);
    }
    for (struct jsti_cone_layer *layer = layers; layer < layers + body->count; layer++) {
        const double thickness = layer->part->thickness, outer = layer->part->outer_diameter;

        layer->top = top;
        layer->peak = jsti_cone_peak(top, layer->bottom, slope, thickness, outer);
        layer->growths = jsti_cone_growths(top, layer->bottom, slope, thickness, outer);
        top = jsti_cone_through(top, slope, thickness, outer);
    }
}

/* Whether a cone is no wider than the layer's hole, and so carries no load there. */
JSTI_INLINE bool jsti_cone_misses(const struct jsti_cone_layer *layer)
{
    return jsti_min(layer->top, layer->bottom) <= layer->part->hole_diameter;
}

JSTI_INLINE double jsti_layer_cone_compliance(const struct jsti_cone_layer *layer, double slope)
{
    const double hole = layer->part->hole_diameter;

    return jsti_cones_compliance(
        jsti_ratio_of_cones(layer->growths, layer->top, layer->bottom, hole), slope, hole,
        layer->part->modulus);
}

JSTI_INLINE double jsti_layer_sleeve_compliance(const struct jsti_cone_layer *layer, double slope)
{
    const struct jsti_cylinder *part = layer->part;

    return jsti_cut_compliance(layer->growths, slope, part->outer_diameter, part->hole_diameter,
                               part->modulus);
}

/* From the body, fills in the layers, and cone, sleeve, body_diameter, cone_slope and notes. */
jst_status jsti_integrate_cones(const jst_joint *joint, struct jsti_cones *cones,
                                jst_member_compliance *member);

double jsti_cone_diameter_at(const jst_joint *joint, const struct jsti_cone_body *body,
                             double depth);

/* The body of the public function for one model. */
jst_status jsti_member_stiffness_by(const jst_joint *joint, jst_member_model model,
                                    double *stiffness);

#endif
