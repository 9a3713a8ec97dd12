/* SPDX-License-Identifier: MIT */
/* Filling in the inputs that describe how a joint is tightened and loaded. */
#include "joint/guide_values.h"

static void fill_tightening(struct jsti_joint_inputs *in)
{
    jsti_fill(&in->tightening.torque_tolerance, 0);
    jsti_fill(&in->tightening.prevailing_torque, 0);
    jsti_fill(&in->tightening.prevailing_torque_max, in->tightening.prevailing_torque);
}

/* The temperatures in service are given as they are, or as changes from that of assembly. */
static void fill_temperatures(struct jsti_joint_inputs *in)
{
    jsti_fill(&in->temperature.assembly, 20);

    /* If only one is given, it is reached whether it lies above or below that of assembly. */
    const double assembly = in->temperature.assembly;
    const double highest = jsti_or(in->temperature.highest, in->temperature.lowest);
    const double lowest = jsti_or(in->temperature.lowest, in->temperature.highest);

    jsti_fill(&in->temperature.hot, jsti_max(highest - assembly, 0));
    jsti_fill(&in->temperature.cold, jsti_min(lowest - assembly, 0));
    jsti_fill(&in->temperature.highest, assembly + in->temperature.hot);
    if (assembly + in->temperature.cold >= JSTI_ABSOLUTE_ZERO)
        jsti_fill(&in->temperature.lowest, assembly + in->temperature.cold);
}

/* A part's hot strength has no default, so that its absence can be noted. */
static void fill_part(jst_joint *joint, size_t slot, struct jsti_part *part)
{
    const struct jsti_joint_inputs *in = &joint->in;

    jsti_fill(&part->gasket, false);
    jsti_fill(&part->hot_temperature, in->temperature.hot);
    jsti_fill(&part->cold_temperature, in->temperature.cold);
    jsti_fill_part_in_service(joint, slot, part);
}

static void fill_parts(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    jsti_fill(&in->bolt.rolled, JST_ROLLED_BEFORE);
    jsti_fill(&in->bolt.hot_temperature, in->temperature.hot);
    jsti_fill(&in->bolt.cold_temperature, in->temperature.cold);
    jsti_fill_bolt_in_service(joint);
    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        fill_part(joint, JSTI_FIRST_LAYER_SLOT + i, &in->layers[i]);
    if (joint->geometry.has_washer[JST_END_HEAD])
        fill_part(joint, JST_END_HEAD, &in->head_washer);
    if (joint->geometry.has_washer[JST_END_NUT])
        fill_part(joint, JST_END_NUT, &in->nut_washer);
}

/* The rectangle if either side is given, otherwise the circle of the narrowest layer. */
static void fill_interface(struct jsti_joint_inputs *in)
{
    const double length = in->interface.length, width = in->interface.width;
    const bool round = !jsti_known(length) && !jsti_known(width);
    const double diameter = jsti_interface_diameter(in), extent = round ? diameter : length;
    const double gross_area = round ? jsti_circle_area(diameter) : length * width;

    jsti_fill(&in->interface.area, gross_area - jsti_circle_area(in->flange.hole_diameter));
    jsti_fill(&in->interface.second_moment,
              round ? jsti_ring_moment(diameter, 0) : width * jsti_cube(length) / 12);
    jsti_fill(&in->interface.edge, jsti_or(extent - in->interface.far_edge, extent / 2));
    jsti_fill(&in->interface.far_edge, extent - in->interface.edge);
    jsti_fill(&in->interface.shear_planes, 1);
    jsti_fill(&in->interface.torque_planes, in->interface.shear_planes);
}

/* If only one axial load is given, the other is 0: the load is applied and taken off again. */
static void fill_case(struct jsti_load_case *load)
{
    jsti_fill(&load->axial_max, jsti_max(load->axial_min, 0));
    if (load->axial_max >= 0)
        jsti_fill(&load->axial_min, 0);
    jsti_fill(&load->moment, 0);
    jsti_fill(&load->moment_at_min, 0);
    jsti_fill(&load->transverse_x, 0);
    jsti_fill(&load->transverse_y, 0);
    jsti_fill(&load->torque, 0);
    jsti_fill(&load->sealing_pressure, 0);
    jsti_fill(&load->clamp_load, 0);
}

bool jsti_joint_fill_loads(jst_joint *joint)
{
    bool fit = true;

    for (size_t i = 0; i < (size_t)joint->in.case_count; i++) {
        struct jsti_load_case *load = &joint->in.cases[i];

        *load = joint->given.cases[i];
        fill_case(load);
        load->end_force = load->sealing_pressure * jsti_or(joint->in.flange.pressure_area, 0);
        fit &= !(load->axial_min > load->axial_max);
    }
    return fit;
}

void jsti_joint_fill_service(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    fill_tightening(in);
    fill_temperatures(in);
    fill_parts(joint);
    fill_interface(in);
    jsti_joint_fill_loads(joint);
}
