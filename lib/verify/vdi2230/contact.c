/* SPDX-License-Identifier: MIT */
/*
 * Extension: the steps that use the load factor, by the curve of the whole joint with contact. The
 * bolt's force never falls as the preload rises, and neither does the clamp force. So the greatest
 * preload is worst for the bolt, and the least for the clamp load. Over the loads of a case, an
 * extreme need not lie at either end.
 */
#include "stiffness/contact.h"
#include "verify/vdi2230/vdi2230.h"

enum {
    PRELOAD_STEPS = 8
};

jst_status jsti_vdi_contact_stiffness(struct jsti_vdi_joint *vdi)
{
    const jst_joint *joint = vdi->joint;

    if (vdi->load_kinds & JSTI_BENT)
        return jsti_fail(
            JST_ERR_MODEL,
            "cases[].moment or moment_at_min is set, but model.sharing = contact takes "
            "only loads along the bolt's axis; use linear");
    JSTI_TRY(jsti_stiffness_by_contact(joint, &vdi->curve, &vdi->stiffness));
    vdi->least_load_factor = vdi->stiffness.load_factor;
    return JST_OK;
}

/* The joint also stands unloaded, so the range includes 0. */
static struct jsti_force_range loads_of(const struct jsti_vdi_cycle *cycle)
{
    return (struct jsti_force_range){jsti_min(cycle->lower.axial_load, 0),
                                     jsti_max(cycle->upper.axial_load, 0)};
}

static struct jsti_force_range bolt_forces(const struct jsti_vdi_joint *vdi, double F_V,
                                           struct jsti_force_range F_A)
{
    return jsti_curve_bolt_force_range(vdi->curve, F_V, F_A.least, F_A.greatest);
}

/* Interfaces between the two loaded parts carry FS - FA, and any others FS. */
static double least_clamp_load(const struct jsti_vdi_joint *vdi, double F_V,
                               struct jsti_force_range F_A)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    const double parting =
        jsti_curve_parting_force_range(vdi->curve, F_V, F_A.least, F_A.greatest).least;
    const double parted = in->load_entry.far_layer - in->load_entry.head_layer;

    if (F_A.least == 0 || parted == (double)jsti_interface_count(vdi->joint))
        return parting;
    return jsti_min(parting, bolt_forces(vdi, F_V, F_A).least);
}

void jsti_vdi_contact_load_shares(struct jsti_vdi_case *c)
{
    const struct jsti_vdi_joint *vdi = c->vdi;
    const struct jsti_force_range F_A = loads_of(&c->cycle);
    const double F_Vmin = jsti_service_preload(vdi);
    const double F_PA = F_Vmin - least_clamp_load(vdi, F_Vmin, F_A);

    c->values.relief = c->cycle.upper.relief = c->cycle.lower.relief = jsti_max(F_PA, 0);
    c->slackening_preload = F_A.least / vdi->curve->slack_load;
    if (F_A.greatest > 0)
        c->values.least_load_factor = 1 - F_PA / F_A.greatest;
}

/* Where plates lever, the clamp load rises again, so that its least lies at a kink of the curve. */
static double preload_that_leaves(const struct jsti_load_curve *curve, double F_K, double F_Amax)
{
    double F_V = jsti_max(jsti_curve_preload_for(curve, F_Amax, F_K), F_K);

    if (F_K == 0 ||
        jsti_curve_parting_force_range(curve, F_V, 0, F_Amax).least >= F_K * (1 - JSTI_ROUNDING))
        return F_V;
    for (size_t i = 1; i < curve->count; i++) {
        const double kink = curve->pieces[i].start;
        const double at_kink = F_K / jsti_curve_at(curve, 1, kink).parting_force;

        if (kink > 0 && at_kink * kink <= F_Amax)
            F_V = jsti_max(F_V, at_kink);
    }
    return F_V;
}

/* The relief depends on the preload, so FMmin is the preload that leaves FKerf, and the losses. */
void jsti_vdi_contact_required_preloads(struct jsti_vdi_case *c)
{
    const struct jsti_load_curve *curve = c->vdi->curve;
    const double F_Amax = loads_of(&c->cycle).greatest, F_Kerf = c->values.required_clamp_load;

    c->closing_preload = F_Amax / curve->opening_load;
    if (!jsti_known(F_Kerf))
        return;

    const double F_Verf = preload_that_leaves(curve, F_Kerf, F_Amax);

    c->values.required_min_preload = F_Verf + jsti_preload_losses(c->vdi);
    c->values.required_max_preload = c->values.tightening_factor * c->values.required_min_preload;
}

void jsti_vdi_contact_bolt_forces(struct jsti_vdi_case *c)
{
    const struct jsti_vdi_joint *vdi = c->vdi;
    const struct jsti_force_range F_A = loads_of(&c->cycle);
    jst_verification *values = &c->values;

    for (size_t t = 0; t < JSTI_TEMPERATURES; t++) {
        const double F_V = values->max_preload + vdi->thermal_gain[t];

        if (t > 0 && vdi->thermal_gain[t] == vdi->thermal_gain[0]) {
            c->bolt_force[t] = c->bolt_force[0];
            c->settled_bolt_force[t] = c->settled_bolt_force[0];
            c->clamp_force[t] = c->clamp_force[0];
            continue;
        }
        c->bolt_force[t] = bolt_forces(vdi, F_V, F_A).greatest;
        c->settled_bolt_force[t] =
            bolt_forces(vdi, jsti_max(F_V - vdi->embedding_loss, 0), F_A).greatest;
        c->clamp_force[t] =
            F_A.least < 0
                ? jsti_curve_parting_force_range(vdi->curve, F_V, F_A.least, F_A.greatest).greatest
                : 0;
    }

    const double F_Smax = jsti_max(c->bolt_force[JSTI_COOL], c->bolt_force[JSTI_HOT]);

    values->added_bolt_load = jsti_max(F_Smax - values->max_preload - values->thermal_gain, 0);
    if (values->added_bolt_load < JSTI_ROUNDING * F_Smax)
        values->added_bolt_load = 0;
    if (F_A.greatest > 0)
        values->load_factor = values->added_bolt_load / F_A.greatest;
    values->opening_load = isinf(vdi->curve->opening_load)
                               ? INFINITY
                               : values->service_preload * vdi->curve->opening_load;
}

/* The least preload is the worst here, since it lets the bolt take the most. */
double jsti_vdi_contact_added_load(const struct jsti_vdi_joint *vdi,
                                   const struct jsti_vdi_cycle *cycle)
{
    const double F_V = jsti_max(vdi->assembly.min_preload - vdi->embedding_loss, 0);

    return bolt_forces(vdi, F_V, loads_of(cycle)).greatest - F_V;
}

/*
 * The widest range of the bolt's force at any preload in service. Unless the load starts from 0,
 * that can lie between the least and the greatest preload, where the cycle meets the curve's
 * steepest part.
 */
void jsti_vdi_contact_amplitude(const struct jsti_vdi_joint *vdi,
                                const struct jsti_vdi_cycle *cycle, jst_verification *values)
{
    const struct jsti_force_range F_A = {cycle->lower.axial_load, cycle->upper.axial_load};
    const double A_S = jsti_stress_area(vdi->joint);
    const double F_Vmin = values->service_preload,
                 F_Vmax = values->max_preload + values->thermal_gain;
    const int steps = F_A.least == 0 || F_A.greatest == 0 ? 1 : PRELOAD_STEPS;

    values->stress_amplitude = -1;
    for (int step = 0; step <= steps; step++) {
        const double F_V = F_Vmax - (F_Vmax - F_Vmin) * step / steps;
        const struct jsti_force_range F_S = bolt_forces(vdi, F_V, F_A);
        const double sigma_a = (F_S.greatest - F_S.least) / (2 * A_S);

        if (step == 0)
            values->mean_bolt_force = (F_S.greatest + F_S.least) / 2;
        if (sigma_a > values->stress_amplitude) {
            values->stress_amplitude = sigma_a;
            values->upper_stress = (F_S.greatest - F_V) / A_S;
            values->lower_stress = (F_S.least - F_V) / A_S;
        }
    }
}
