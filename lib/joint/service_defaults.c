/* SPDX-License-Identifier: MIT */
/* Filling in the inputs that describe how a joint is tightened and loaded. */
#include "joint/defaults.h"

/* VDI 2230, step R1: the upper end of each method's range. */
static const double tightening_factors[] = {
    [JST_TIGHTEN_TORQUE] = 2.0,       [JST_TIGHTEN_CALIBRATED_TORQUE] = 1.6,
    [JST_TIGHTEN_LOW_FRICTION] = 2.5, [JST_TIGHTEN_IMPULSE] = 2.0,
    [JST_TIGHTEN_IMPACT] = 4.0,       [JST_TIGHTEN_ULTRASONIC] = 1.2,
    [JST_TIGHTEN_ELONGATION] = 1.5,   [JST_TIGHTEN_HYDRAULIC] = 1.4,
    [JST_TIGHTEN_YIELD] = 1.0,        [JST_TIGHTEN_ANGLE] = 1.0,
};

/* Classes A to E. The last has no upper end. */
static const struct {
    double least, greatest;
} friction_classes[] = {{0.04, 0.10}, {0.08, 0.16}, {0.14, 0.24}, {0.20, 0.35}, {0.30, NAN}};

static void fill_friction(struct jsti_joint_inputs *in)
{
    if (!jsti_known(in->friction.class))
        return;

    const size_t row = (size_t)in->friction.class;

    fill(&in->friction.thread, friction_classes[row].least);
    fill(&in->friction.bearing, friction_classes[row].least);
    fill(&in->friction.thread_max, friction_classes[row].greatest);
    fill(&in->friction.bearing_max, friction_classes[row].greatest);
}

static void fill_tightening(struct jsti_joint_inputs *in)
{
    if (jsti_known(in->tightening.method))
        fill(&in->tightening.factor, tightening_factors[(size_t)in->tightening.method]);
    fill(&in->tightening.utilisation, jsti_is_past_yield(in) ? 1 : 0.9);
    fill(&in->tightening.hardening, 1.15);
    fill(&in->tightening.torque_tolerance, 0);
    fill(&in->tightening.prevailing_torque, 0);
    fill(&in->tightening.prevailing_torque_max, in->tightening.prevailing_torque);
    fill(&in->shigley.proof_fraction, 0.75);
    fill(&in->shigley.nut_factor, 0.2);
}

/* A hot strength has no default, so that its absence can be noted. */
static void fill_part(const struct jsti_joint_inputs *in, struct jsti_part *part)
{
    fill(&part->gasket, false);
    fill(&part->hot_temperature, in->temperature.hot);
    fill(&part->cold_temperature, in->temperature.cold);
    fill(&part->hot_modulus, part->modulus);
    fill(&part->cold_modulus, part->modulus);
}

static void fill_parts(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    fill(&in->temperature.hot, 0);
    fill(&in->temperature.cold, 0);
    fill(&in->bolt.rolled, JST_ROLLED_BEFORE);
    fill(&in->bolt.hot_temperature, in->temperature.hot);
    fill(&in->bolt.cold_temperature, in->temperature.cold);
    fill(&in->bolt.hot_modulus, in->bolt.modulus);
    fill(&in->bolt.cold_modulus, in->bolt.modulus);
    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        fill_part(in, &in->layers[i]);
    if (joint->geometry.has_washer[JST_END_HEAD])
        fill_part(in, &in->head_washer);
    if (joint->geometry.has_washer[JST_END_NUT])
        fill_part(in, &in->nut_washer);
}

/* The rectangle if either side is given, otherwise the circle of the narrowest layer. */
static void fill_interface(struct jsti_joint_inputs *in)
{
    const double length = in->interface.length, width = in->interface.width;
    const bool round = !jsti_known(length) && !jsti_known(width);
    const double diameter = jsti_interface_diameter(in), extent = round ? diameter : length;
    const double gross_area = round ? jsti_circle_area(diameter) : length * width;

    fill(&in->interface.area, gross_area - jsti_circle_area(in->flange.hole_diameter));
    fill(&in->interface.second_moment,
         round ? jsti_ring_moment(diameter, 0) : width * jsti_cube(length) / 12);
    fill(&in->interface.edge, jsti_or(extent - in->interface.far_edge, extent / 2));
    fill(&in->interface.far_edge, extent - in->interface.edge);
    fill(&in->interface.shear_planes, 1);
    fill(&in->interface.torque_planes, in->interface.shear_planes);
}

/* An axial load that is given alone comes and goes. */
static void fill_case(struct jsti_load_case *load)
{
    fill(&load->axial_max, jsti_max(load->axial_min, 0));
    fill(&load->axial_min, jsti_min(load->axial_max, 0));
    fill(&load->moment, 0);
    fill(&load->moment_at_min, 0);
    fill(&load->transverse_x, 0);
    fill(&load->transverse_y, 0);
    fill(&load->torque, 0);
    fill(&load->sealing_pressure, 0);
    fill(&load->clamp_load, 0);
}

static void fill_required_safeties(double *required)
{
    fill(&required[JST_CHECK_FATIGUE], 1.2);
    fill(&required[JST_CHECK_SLIP], 1.2);
    fill(&required[JST_CHECK_SHEAR], 1.1);
    for (size_t check = 0; check < JSTI_CHECK_COUNT; check++)
        fill(&required[check], 1);
}

void jsti_joint_fill_service(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    fill_friction(in);
    fill_tightening(in);
    fill_parts(joint);
    fill_interface(in);
    for (size_t i = 0; i < (size_t)in->case_count; i++)
        fill_case(&in->cases[i]);
    fill_required_safeties(in->required_safety);
}
