/* SPDX-License-Identifier: MIT */
/* A joint as bodies in contact. Whatever this reads must be in the key of contact_curve.c. */
#include "stiffness/contact.h"

#include <stdlib.h>

#include "base/memory.h"

/* A step or a length below this many diameters would only add a sliver to the mesh. */
#define NEGLIGIBLE 1e-6

static jst_status require_parts(const jst_joint *joint)
{
    JSTI_TRY(jsti_require_grip(joint));
    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_cylinder *part = &joint->geometry.stack[i];

        if (!jsti_known(part->hole_diameter + part->outer_diameter + part->modulus))
            return jsti_require_members(joint);
    }
    return jsti_require_poisson(joint);
}

static jst_status require_inputs(const jst_joint *joint)
{
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require("bolt.modulus", joint->in.bolt.modulus));
    JSTI_TRY(require_parts(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_require_bearings(joint));
    JSTI_TRY(jsti_require("head.height", joint->in.head.height));
    JSTI_TRY(jsti_require_engagement(joint));
    return joint->geometry.tapped
               ? JST_OK
               : jsti_require("nut.bearing_diameter", joint->in.nut.bearing_diameter);
}

static jst_status refuse_eccentricity(const char *name, double eccentricity)
{
    if (eccentricity != 0)
        return jsti_fail(
            JST_ERR_MODEL,
            "%s is %g mm, but the contact model is symmetric about the bolt's axis, and "
            "needs it to be 0",
            name, eccentricity);
    return JST_OK;
}

static jst_status check_tapped_part(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (in->tapped.thickness < in->tapped.engaged_length * (1 - JSTI_ROUNDING))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "tapped.thickness is %g mm, but must be at least tapped.engaged_length of "
                         "%g mm",
                         in->tapped.thickness, in->tapped.engaged_length);
    if (in->tapped.outer_diameter <= joint->geometry.far_hole)
        return jsti_fail(
            JST_ERR_GEOMETRY,
            "tapped.outer_diameter is %g mm, but must be above the hole of %g mm in the "
            "part that lies on it",
            in->tapped.outer_diameter, joint->geometry.far_hole);
    return JST_OK;
}

static void add_to_fastener(struct jsti_assembly *assembly, double bore, double diameter,
                            double thickness, struct jsti_isotropic material)
{
    const struct jsti_fem_ring *above = &assembly->fastener[assembly->fastener_count];
    const double depth =
        assembly->fastener_count > 0 ? above[-1].depth + above[-1].thickness : -thickness;

    assembly->fastener[assembly->fastener_count++] = (struct jsti_fem_ring){.inner = bore / 2,
                                                                            .outer = diameter / 2,
                                                                            .depth = depth,
                                                                            .thickness = thickness,
                                                                            .material = material};
}

/* A nut or a tapped part, bonded to the thread's core. */
static void add_engagement(const jst_joint *joint, struct jsti_assembly *assembly, double diameter,
                           double length, struct jsti_isotropic material)
{
    struct jsti_fem_ring *ring = &assembly->fastener[assembly->fastener_count];

    add_to_fastener(assembly, joint->in.bolt.bore, diameter, length, material);
    if (material.modulus != joint->in.bolt.modulus || material.poisson != joint->in.bolt.poisson) {
        ring->core_radius = joint->thread.root_diameter / 2;
        ring->core = (struct jsti_isotropic){joint->in.bolt.modulus, joint->in.bolt.poisson};
    }
}

static void pose_fastener(const jst_joint *joint, struct jsti_assembly *assembly)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_isotropic bolt = {in->bolt.modulus, in->bolt.poisson};
    const struct jsti_isotropic nut = {in->nut.modulus, in->bolt.poisson};
    const struct jsti_isotropic tapped = {in->tapped.modulus, in->tapped.poisson};
    const double d3 = joint->thread.root_diameter, outer = jsti_engaged_diameter(joint);
    const double sliver = NEGLIGIBLE * jsti_min(joint->thread.diameter, geometry->grip);
    const double below_bolt = in->tapped.thickness - in->tapped.engaged_length;

    add_engagement(joint, assembly, in->head.bearing_diameter, in->head.height,
                   in->head.kind == JST_HEAD_NUT ? nut : bolt);
    for (const struct jsti_shank *shank = in->shanks; shank < &in->shanks[(size_t)in->shank_count];
         shank++)
        add_to_fastener(assembly, shank->bore, shank->diameter, shank->length, bolt);
    if (geometry->free_thread > sliver)
        add_to_fastener(assembly, in->bolt.bore, d3, geometry->free_thread, bolt);
    assembly->engaged_ring = assembly->fastener_count;
    add_engagement(joint, assembly, outer, geometry->engaged_length,
                   geometry->tapped ? tapped : nut);
    if (geometry->tapped && below_bolt > sliver)
        add_to_fastener(assembly, d3, outer, below_bolt, tapped);
}

static void pose_parts(const struct jsti_joint_geometry *geometry, struct jsti_assembly *assembly)
{
    double depth = 0;

    for (size_t i = 0; i < geometry->count; i++) {
        const struct jsti_cylinder *part = &geometry->stack[i];

        assembly->parts[i] = (struct jsti_fem_ring){.inner = part->hole_diameter / 2,
                                                    .outer = part->outer_diameter / 2,
                                                    .depth = depth,
                                                    .thickness = part->thickness,
                                                    .material = {part->modulus, part->poisson}};
        depth += part->thickness;
    }
}

/* Gives a radius the value of an edge of these rings, if it is all but that. */
static double snapped(double radius, const struct jsti_fem_ring *rings, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (fabs(radius - rings[i].inner) < NEGLIGIBLE * radius)
            return rings[i].inner;
        if (fabs(radius - rings[i].outer) < NEGLIGIBLE * radius)
            return rings[i].outer;
    }
    return radius;
}

/* The parts follow the fastener's rings in memory. */
static void remove_slivers(struct jsti_fem_ring *rings, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        rings[i].inner = snapped(rings[i].inner, rings, i);
        rings[i].outer = snapped(rings[i].outer, rings, i);
    }
}

/* A chamfer of a layer's hole bears nothing. */
static double chamfer_on(const jst_joint *joint, size_t interface)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;

    if (interface == geometry->has_washer[JST_END_HEAD])
        return jsti_or(joint->in.head.chamfer_diameter, 0);
    if (interface == geometry->count - geometry->has_washer[JST_END_NUT] && !geometry->tapped)
        return jsti_or(joint->in.nut.chamfer_diameter, 0);
    return 0;
}

static jst_status pose_interfaces(const jst_joint *joint, struct jsti_assembly *assembly)
{
    for (size_t i = 0; i <= assembly->part_count; i++) {
        const struct jsti_fem_ring *above = jsti_ring_above(assembly, i),
                                   *below = jsti_ring_below(assembly, i);
        const double hole = jsti_max(above->inner, below->inner),
                     chamfer = chamfer_on(joint, i) / 2;
        const struct jsti_radial_span span = {chamfer > hole * (1 + NEGLIGIBLE) ? chamfer : hole,
                                              jsti_min(above->outer, below->outer)};

        if (!(span.outer > span.inner * (1 + NEGLIGIBLE)))
            return jsti_fail(JST_ERR_GEOMETRY,
                             "nothing bears on interface %zu: its hole or chamfer of %g mm is not "
                             "below its outer diameter of %g mm",
                             i, 2 * span.inner, 2 * span.outer);
        assembly->interfaces[i] = span;
    }
    return JST_OK;
}

static jst_status check_fastener(const struct jsti_assembly *assembly)
{
    for (size_t i = 1; i < assembly->fastener_count; i++) {
        const struct jsti_fem_ring *above = &assembly->fastener[i - 1], *below = above + 1;
        const double bore = jsti_max(above->inner, below->inner);
        const double outer = jsti_min(above->outer, below->outer);

        if (!(outer > bore) || !(below->outer > below->inner))
            return jsti_fail(JST_ERR_GEOMETRY,
                             "the bolt falls apart %g mm below its head: a bore of %g mm meets a "
                             "diameter of %g mm",
                             below->depth, 2 * bore, 2 * outer);
    }
    return JST_OK;
}

static jst_status pose(const jst_joint *joint, struct jsti_assembly *assembly)
{
    pose_fastener(joint, assembly);
    assembly->parts = &assembly->fastener[assembly->fastener_count];
    pose_parts(&joint->geometry, assembly);
    remove_slivers(assembly->fastener, assembly->fastener_count + assembly->part_count);
    JSTI_TRY(check_fastener(assembly));
    JSTI_TRY(pose_interfaces(joint, assembly));
    return jsti_pose_load_entry(joint, assembly);
}

jst_status jsti_pose_assembly(const jst_joint *joint, struct jsti_assembly *assembly)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(refuse_eccentricity("eccentricity.clamping", joint->in.eccentricity.clamping));
    JSTI_TRY(refuse_eccentricity("eccentricity.loading", joint->in.eccentricity.loading));
    if (jsti_is_countersunk(&joint->in))
        return jsti_fail(JST_ERR_MODEL, "head.countersink_angle makes the head countersunk, but "
                                        "the contact model takes only a flat bearing face");
    if (joint->geometry.has_springs)
        return jsti_fail(JST_ERR_MODEL, "head_spring or nut_spring is set, but the contact model "
                                        "takes only a head and a nut that bear on the parts");
    if (joint->geometry.has_gasket_data)
        return jsti_fail(JST_ERR_MODEL, "a layer has a gasket's data, but the contact model takes "
                                        "only layers that are rings about the bolt");
    JSTI_TRY(require_inputs(joint));
    if (joint->geometry.tapped)
        JSTI_TRY(check_tapped_part(joint));

    const size_t parts = joint->geometry.count, rings = (size_t)joint->in.shank_count + 4 + parts;
    struct jsti_fem_ring *memory =
        jsti_allocate(1, rings * sizeof *memory + (parts + 1) * sizeof *assembly->interfaces);

    if (!memory)
        return JST_ERR_MEMORY;
    *assembly = (struct jsti_assembly){.fastener = memory,
                                       .tapped = joint->geometry.tapped,
                                       .root_radius = joint->thread.root_diameter / 2,
                                       .part_count = parts,
                                       .interfaces = (struct jsti_radial_span *)&memory[rings],
                                       .thread_compliance = jsti_thread_compliance(joint)};

    const jst_status status = pose(joint, assembly);

    if (status != JST_OK)
        free(memory);
    return status;
}
