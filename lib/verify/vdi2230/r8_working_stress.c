/* SPDX-License-Identifier: MIT */
/* Step R8: the working stress of the bolt. */
#include "verify/vdi2230/vdi2230.h"

#define K_TAU 0.5 /* the share of the torsion of tightening that remains in service */

/* FSmax = FV + FSAmax, and no less than the unloaded bolt carries. */
static double max_bolt_force(double F_V, const struct jsti_vdi_case *c)
{
    return jsti_max(jsti_max(jsti_bolt_force_under(F_V, &c->cycle.upper),
                             jsti_bolt_force_under(F_V, &c->cycle.lower)),
                    F_V);
}

/* tau = MG/Wp. */
static double torsional_stress(double M_G, double d_0, double d_b)
{
    const double W_p = 4 * jsti_ring_moment(d_0, d_b) / d_0;

    return M_G / W_p;
}

/* sigma red,B. */
static double working_stress(double sigma_z, double tau)
{
    return sqrt(jsti_square(sigma_z) + 3 * jsti_square(K_TAU * tau));
}

/* FV1: the preload that its first load leaves to a bolt that was tightened past yield. */
static double preload_after_yielding(double A_0, double k_V, double R_p, double tau, double F_SAmax,
                                     double F_Z)
{
    return A_0 * sqrt(jsti_max(jsti_square(k_V * R_p) - 3 * jsti_square(K_TAU * tau), 0)) -
           F_SAmax - F_Z;
}

/* Extension: the worst load of any case, hot or cool, stretches the bolt for all cases. */
double jsti_r8_preload_limit(const struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    const double A_0 = vdi->section.area, R_p = in->bolt.yield_strength;
    double F_V1 = INFINITY, F_SAmax = 0;

    if (!jsti_is_past_yield(in))
        return F_V1;
    for (size_t i = 0; i < (size_t)in->case_count; i++) {
        const struct jsti_vdi_cycle cycle = jsti_r3_cycle_of(vdi, &in->cases[i]);

        F_SAmax = jsti_max(
            F_SAmax, vdi->curve ? jsti_vdi_contact_added_load(vdi, &cycle)
                                : jsti_worst_of(cycle.upper.added_load, cycle.lower.added_load));
    }

    /* At the greatest friction, tension and torsion together reached nu Rp in assembly. */
    const double sigma_red = in->tightening.utilisation * R_p;
    const double sigma_M = vdi->assembly.min_preload * in->tightening.factor / A_0;
    const double tau = sqrt(jsti_max(jsti_square(sigma_red) - jsti_square(sigma_M), 0) / 3);

    for (size_t t = 0; t < JSTI_TEMPERATURES; t++)
        F_V1 = jsti_min(F_V1, preload_after_yielding(
                                  A_0, in->tightening.hardening, vdi->bolt_strength_ratio[t] * R_p,
                                  tau, F_SAmax + vdi->thermal_gain[t], vdi->embedding_loss));
    return jsti_max(F_V1, 0);
}

/* Extension: FK = FV - FPA, and what a moment adds at the edge that it presses. */
static double clamp_force(const struct jsti_vdi_joint *vdi, double F_V,
                          const struct jsti_vdi_load *load)
{
    return jsti_max(F_V - load->relief, -load->axial_load) +
           jsti_edge_clamp_load(vdi, -load->edge_moment);
}

static void set_bolt_forces(struct jsti_vdi_case *c)
{
    const struct jsti_vdi_joint *vdi = c->vdi;

    for (size_t t = 0; t < JSTI_TEMPERATURES; t++) {
        const double F_V = c->values.max_preload + vdi->thermal_gain[t];

        c->bolt_force[t] = max_bolt_force(F_V, c);
        c->settled_bolt_force[t] = max_bolt_force(F_V - vdi->sure_embedding_loss, c);
        if (vdi->inner_faces.count + vdi->gasket_faces.count > 0)
            c->clamp_force[t] = jsti_max(clamp_force(vdi, F_V, &c->cycle.upper),
                                         clamp_force(vdi, F_V, &c->cycle.lower));
    }
}

void jsti_r8_working_stress(struct jsti_vdi_case *c)
{
    const struct jsti_vdi_joint *vdi = c->vdi;
    jst_verification *values = &c->values;

    if (vdi->curve)
        jsti_vdi_contact_bolt_forces(c);
    else
        set_bolt_forces(c);
    values->bolt_force = jsti_max(c->bolt_force[JSTI_COOL], c->bolt_force[JSTI_HOT]);
    values->tensile_stress = values->bolt_force / vdi->section.area;
    values->torsional_stress =
        torsional_stress(vdi->assembly.thread_torque, vdi->section.diameter, vdi->section.bore) /
        vdi->section.share;
    values->equivalent_stress = working_stress(values->tensile_stress, values->torsional_stress);
}

/* SF = Rp/sigma red,B. Past yield, yielding again only costs preload, which other checks see. */
struct jsti_comparison jsti_r8_check_yield(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;
    const struct jsti_vdi_joint *vdi = c->vdi;
    const double tau = c->values.torsional_stress, R_p = vdi->joint->in.bolt.yield_strength;

    if (jsti_is_past_yield(&vdi->joint->in) && !(c->values.notes & JST_JOINT_NOTE_OPENS))
        return vdi->hot_bolt.is_beyond_data ? jsti_not_made(JSTI_HOT_BOLT) : JSTI_NOT_APPLICABLE;

    const double hot_ratio = vdi->bolt_strength_ratio[JSTI_HOT];
    struct jsti_comparison worse = {c->values.equivalent_stress, R_p,
                                    .reason = c->edge_lifts_when_tight ? JSTI_PRYING
                                                                       : jsti_hot_bolt_reason(vdi)};

    if (hot_ratio < 1) {
        const double hot = working_stress(c->bolt_force[JSTI_HOT] / vdi->section.area, tau);

        if (hot > hot_ratio * worse.demand) {
            worse.demand = hot;
            worse.capacity = hot_ratio * R_p;
        }
    }
    return worse;
}
