/* SPDX-License-Identifier: MIT */
/* Measuring the joint that the inputs describe. */
#include "base/export.h"
#include "base/result.h"
#include "joint/joint.h"

struct jsti_label jsti_stack_label(const jst_joint *joint, size_t position)
{
    const struct jsti_part *part = jsti_stack_part(joint, position);
    struct jsti_label label;

    if (part == &joint->in.head_washer)
        return (struct jsti_label){"head_washer"};
    if (part == &joint->in.nut_washer)
        return (struct jsti_label){"nut_washer"};
    jsti_format(label.text, sizeof label.text, "layers[%zu]", (size_t)(part - joint->in.layers));
    return label;
}

static void measure_stack(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;
    const size_t layers = (size_t)joint->in.layer_count;
    double grip = layers ? 0 : NAN, modulus_sum = 0, least_modulus = INFINITY;

    geometry->count =
        layers + geometry->has_washer[JST_END_HEAD] + geometry->has_washer[JST_END_NUT];
    geometry->has_gasket = false;
    for (size_t i = 0; i < geometry->count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);
        const double thickness = jsti_clamped_thickness(&joint->in, part);

        geometry->stack[i] = (struct jsti_cylinder){
            thickness, part->hole_diameter, part->outer_diameter, part->modulus, part->poisson};
        geometry->has_gasket |= part->gasket != 0;
        grip += thickness;
        modulus_sum += thickness / part->modulus;
        least_modulus = jsti_min(least_modulus, part->modulus);
    }
    geometry->grip = grip;
    geometry->bolt_grip =
        grip + geometry->springs[JST_END_HEAD].height + geometry->springs[JST_END_NUT].height;
    geometry->modulus_sum = modulus_sum;
    geometry->least_modulus = least_modulus;
}

static void measure_shank(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;

    geometry->shank_length = geometry->shank_sum = 0;
    geometry->bore = joint->in.bolt.bore;
    for (size_t i = 0; i < (size_t)joint->in.shank_count; i++) {
        const struct jsti_shank *shank = &joint->in.shanks[i];

        geometry->shank_length += shank->length;
        geometry->shank_sum += shank->length * (1 / jsti_ring_area(shank->diameter, shank->bore));
        geometry->bore = jsti_max(geometry->bore, shank->bore);
    }
    geometry->free_thread = jsti_max(0, geometry->bolt_grip - geometry->shank_length);
}

/* A tapped hole takes all of the bolt that stands out, unless its length is given. */
static void measure_engagement(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;
    struct jsti_joint_inputs *in = &joint->in;
    const double protrusion = in->bolt.length - jsti_sunk_depth(in) - geometry->bolt_grip;

    geometry->protrusion = protrusion;
    geometry->tapped = in->far_end == JST_FAR_END_TAPPED;
    if (geometry->tapped && protrusion >= jsti_length.least)
        in->tapped.engaged_length =
            jsti_or(in->tapped.engaged_length, jsti_min(in->tapped.thickness, protrusion));
    if (geometry->tapped)
        jsti_fill(&in->tapped.thickness, in->tapped.engaged_length + joint->thread.diameter);
    geometry->engaged_length = geometry->tapped ? in->tapped.engaged_length : in->nut.height;
    geometry->engaged_modulus = geometry->tapped ? in->tapped.modulus : in->nut.modulus;
}

/* Before any layer is added, a face without a washer bears on the flange. */
static struct jsti_cylinder borne_on(const jst_joint *joint, jst_end end)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;

    if (joint->in.layer_count > 0 || geometry->has_washer[end])
        return geometry->stack[end == JST_END_HEAD ? 0 : geometry->count - 1];
    return (struct jsti_cylinder){.hole_diameter = joint->in.flange.hole_diameter,
                                  .outer_diameter = joint->in.flange.outer_diameter};
}

static void measure_bearings(jst_joint *joint)
{
    struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_cylinder first = borne_on(joint, JST_END_HEAD);
    const struct jsti_cylinder last = borne_on(joint, JST_END_NUT);
    const double far_face = geometry->tapped ? in->tapped.seat_diameter : in->nut.bearing_diameter;

    geometry->single_cone = in->model.cones == JST_CONES_SINGLE;
    geometry->head_hole = first.hole_diameter;
    geometry->far_hole = last.hole_diameter;
    geometry->head_bearing = jsti_bearing_within(in->head.bearing_diameter, first.outer_diameter);
    geometry->far_bearing = jsti_bearing_within(far_face, last.outer_diameter);
    geometry->mean_bearing =
        jsti_mean_bearing(geometry->head_bearing, geometry->far_bearing, geometry->single_cone);
}

void jsti_joint_measure(jst_joint *joint)
{
    measure_stack(joint);
    jsti_measure_gaskets(joint);
    measure_shank(joint);
    measure_engagement(joint);
    measure_bearings(joint);
}

JSTI_EXPORT jst_status jst_joint_dimensions(const jst_joint *joint, jst_dimensions *dimensions,
                                            size_t dimensions_size)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_grip(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_require_bearings(joint));

    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const jst_dimensions result = {
        .grip = geometry->grip,
        .shank_length = geometry->shank_length,
        .free_thread_length = geometry->free_thread,
        .head_bearing_diameter = geometry->head_bearing,
        .far_bearing_diameter =
            geometry->single_cone ? geometry->head_bearing : geometry->far_bearing,
    };

    return jsti_deliver("dimensions", dimensions, dimensions_size, &result, sizeof result);
}
