/* SPDX-License-Identifier: MIT */
/* Extension: whether a gasket is seated, and stays tight. Step R10 has its crushing. */
#include "verify/vdi2230/vdi2230.h"

/* The data sheet's least stress, or m times the pressure, and never less than the pressure. */
static double tightness_stress(const struct jsti_part *gasket, double p)
{
    return jsti_max(gasket->service_stress, jsti_max(gasket->gasket_factor, 1) * p);
}

/* Off the body's axis, the preload presses the edge at u by this factor more than the mean. */
static double edge_stress_factor(double s_sym, double u, double A_D, double I_BT)
{
    return 1 + s_sym * u * A_D / I_BT;
}

void jsti_vdi_gasket_edges(struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    const double s_sym = in->eccentricity.clamping;
    const double A_D = in->interface.area, I_BT = in->interface.second_moment;

    vdi->least_edge_stress = vdi->greatest_edge_stress = 1;
    if (s_sym == 0 || !vdi->joint->geometry.has_gasket_data)
        return;

    const double at_edge = edge_stress_factor(s_sym, in->interface.edge, A_D, I_BT);
    const double at_far_edge = edge_stress_factor(s_sym, -in->interface.far_edge, A_D, I_BT);

    vdi->least_edge_stress = jsti_min(at_edge, at_far_edge);
    vdi->greatest_edge_stress = jsti_max(at_edge, at_far_edge);
}

double jsti_vdi_gasket_clamp_load(const struct jsti_vdi_joint *vdi, double p)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    double F_K = 0;

    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        F_K = jsti_max(in->layers[i].area_per_bolt * tightness_stress(&in->layers[i], p), F_K);
    return F_K / vdi->least_edge_stress;
}

typedef struct jsti_comparison gasket_check(const struct jsti_vdi_case *c,
                                            const struct jsti_part *gasket);

/* A gasket without data is not covered. Beside one with data, it keeps the check from being made.
 */
struct jsti_comparison jsti_vdi_with_bare_gaskets(const jst_joint *joint,
                                                  struct jsti_comparison worst)
{
    if (!joint->geometry.has_gasket_data)
        return jsti_not_covered("give the gasket as a layer with the figures of its data sheet");
    for (size_t i = 0; i < (size_t)joint->in.layer_count; i++) {
        if (joint->in.layers[i].gasket != 0 && !jsti_has_gasket_data(&joint->in.layers[i])) {
            struct jsti_comparison bare = jsti_not_made(JSTI_NO_GASKET_AREA);

            bare.reason_index = (uint16_t)i;
            return jsti_worse_comparison(worst, bare);
        }
    }
    return worst;
}

static struct jsti_comparison worst_gasket(const struct jsti_vdi_case *c, gasket_check *check)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    struct jsti_comparison worst = JSTI_NOT_APPLICABLE;

    if (!c->vdi->joint->geometry.has_gasket)
        return worst;
    for (size_t i = 0; i < (size_t)in->layer_count; i++) {
        if (!jsti_has_gasket_data(&in->layers[i]))
            continue;

        struct jsti_comparison comparison = check(c, &in->layers[i]);

        if (!jsti_known(in->layers[i].area_per_bolt))
            comparison = jsti_not_made(JSTI_NO_GASKET_AREA);
        comparison.place = "layers[]";
        comparison.reason_index = comparison.place_index = (uint16_t)i;
        worst = jsti_worse_comparison(worst, comparison);
    }
    return jsti_vdi_with_bare_gaskets(c->vdi->joint, worst);
}

static double least_stress(const struct jsti_vdi_case *c, const struct jsti_part *gasket,
                           double F_K)
{
    return c->vdi->least_edge_stress * F_K / gasket->area_per_bolt;
}

static struct jsti_comparison seating(const struct jsti_vdi_case *c, const struct jsti_part *gasket)
{
    return (struct jsti_comparison){
        gasket->seating_stress, least_stress(c, gasket, c->values.min_preload),
        .reason =
            jsti_reason_unless_known(gasket->seating_stress, "layers[].seating_stress is not set")};
}

static bool is_pressure_given(const jst_joint *joint)
{
    for (size_t i = 0; i < (size_t)joint->in.case_count; i++)
        if (jsti_known(joint->given.cases[i].sealing_pressure))
            return true;
    return false;
}

/* Whether an area that is given, with the axial load, leaves out the pull on the ring's bore. */
static bool lacks_end_force(const struct jsti_vdi_case *c, const struct jsti_part *gasket)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    const double bore =
        jsti_or(jsti_circle_area(gasket->ring_inner_diameter) / in->flange.bolts, 0);

    return in->flange.pressure_area <= bore &&
           c->cycle.upper.axial_load <= c->load->sealing_pressure * bore;
}

/* A gasket that softens takes preload away, so its modulus at room temperature will not do. */
static bool lacks_hot_modulus(const jst_joint *joint, const struct jsti_part *gasket)
{
    const struct jsti_part *given = &joint->given.layers[gasket - joint->in.layers];
    const double temperature = jsti_temperature_after(&joint->in, gasket->hot_temperature);

    return gasket->hot_modulus == gasket->modulus && !jsti_known(given->hot_modulus) &&
           gasket->hot_temperature > 0 &&
           jsti_unknown_hot_strength(temperature, gasket->modulus).is_beyond_data;
}

static const char *tightness_reason(const struct jsti_vdi_case *c, const struct jsti_part *gasket)
{
    const jst_joint *joint = c->vdi->joint;

    if (!jsti_known(gasket->service_stress) && !jsti_known(gasket->gasket_factor))
        return "layers[].service_stress or its gasket_factor is not set";
    if (!is_pressure_given(joint))
        return "no case has a sealing_pressure; set it, to 0 if there is none";
    if (c->load->sealing_pressure > 0 && !jsti_known(joint->in.flange.pressure_area))
        return "flange.pressure_area is not set, so the pressure's end force is not known";
    if (c->load->sealing_pressure > 0 && lacks_end_force(c, gasket))
        return "flange.pressure_area and the axial load together give less than the pressure's end "
               "force";
    if (lacks_hot_modulus(joint, gasket))
        return "no modulus is known at that heat; set layers[].hot_modulus";
    return jsti_reason_unless_known(gasket->settling, "layers[].settling is not set");
}

static struct jsti_comparison tightness(const struct jsti_vdi_case *c,
                                        const struct jsti_part *gasket)
{
    const double F_K = jsti_max(c->values.residual_clamp_load - c->values.opening_clamp_load, 0);
    const double needed = tightness_stress(gasket, c->load->sealing_pressure);
    const char *reason = tightness_reason(c, gasket);

    if (reason && needed <= 0)
        return jsti_not_made(reason);
    return (struct jsti_comparison){needed, least_stress(c, gasket, F_K), .reason = reason};
}

struct jsti_comparison jsti_vdi_check_gasket_seating(const void *load_case)
{
    return worst_gasket(load_case, seating);
}

struct jsti_comparison jsti_vdi_check_gasket_tightness(const void *load_case)
{
    return worst_gasket(load_case, tightness);
}
