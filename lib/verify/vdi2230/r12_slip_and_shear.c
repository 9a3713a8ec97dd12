/* SPDX-License-Identifier: MIT */
/* Step R12: the clamp load that remains, and the safety against slip, shear and opening. */
#include "verify/vdi2230/vdi2230.h"

/* FKRmin = FMzul/alpha A - FZ - delta FVth - (1 - Phi) FAmax. */
static double residual_clamp_load(double F_Vmin, double F_PAmax)
{
    return jsti_max(F_Vmin - F_PAmax, 0);
}

/* FAab, at which FKR has fallen to FKA; infinite if no load opens the joint. */
static double opening_load(double F_Vmin, double Phi, double F_KA_over_F_A)
{
    return jsti_safety_factor(F_Vmin, 1 - Phi + F_KA_over_F_A);
}

/* tau Q. */
static double shear_stress(double F_Q, double q_F, double A_tau)
{
    return F_Q / (q_F * A_tau);
}

void jsti_r12_residual_clamp_load(struct jsti_vdi_case *c)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    jst_verification *values = &c->values;
    const double F_Vmin = jsti_service_preload(c->vdi);
    const double F_Vmax = values->max_preload - values->embedding_loss - values->thermal_loss;
    const double lever = in->eccentricity.loading - in->eccentricity.clamping;
    const bool opens = F_Vmin < c->closing_preload;

    values->service_preload = F_Vmin;
    values->residual_clamp_load = residual_clamp_load(F_Vmin, values->relief);
    values->opening_load =
        opening_load(F_Vmin, values->least_load_factor, jsti_edge_clamp_load(c->vdi, lever));
    c->edge_lifts = opens && values->opening_clamp_load > 0;
    c->edge_lifts_when_tight = c->edge_lifts && F_Vmax < c->closing_preload;
    if (opens)
        values->notes |= JST_JOINT_NOTE_OPENS;
    if (F_Vmin < c->slackening_preload)
        values->notes |= JST_JOINT_NOTE_SLACKENS;
}

/* SG = FKRmin/FKQ. */
struct jsti_comparison jsti_r12_check_slip(const void *load_case)
{
    const jst_verification *values = &((const struct jsti_vdi_case *)load_case)->values;

    return (struct jsti_comparison){
        values->slip_clamp_load, values->residual_clamp_load,
        .reason = jsti_reason_unless_known(values->slip_clamp_load, JSTI_NO_FRICTION)};
}

/* SA = tau B/tau Q. */
struct jsti_comparison jsti_r12_check_shear(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    const double tau_B = c->vdi->bolt_strength_ratio[JSTI_HOT] * in->bolt.shear_strength;

    return (struct jsti_comparison){
        shear_stress(c->values.transverse_load, in->interface.shear_planes, c->vdi->shear_area),
        tau_B,
        .reason =
            jsti_known(tau_B) ? jsti_hot_bolt_reason(c->vdi) : "bolt.shear_strength is not set"};
}

/* Extension: FVmin/(FPA + FKA), the part of R2 that keeps the joint shut, as a check of its own. */
struct jsti_comparison jsti_r12_check_opening(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    return jsti_compare(c->closing_preload, c->values.service_preload);
}

/* Extension: FKRmin/(FKP + FKA), likewise. */
struct jsti_comparison jsti_r12_check_sealing(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    if (c->sealing_load <= 0)
        return JSTI_NOT_APPLICABLE;
    return jsti_compare(c->sealing_load + c->values.opening_clamp_load,
                        c->values.residual_clamp_load);
}

/* Extension: FVmin/-FSA, so that compression leaves tension in the bolt. */
struct jsti_comparison jsti_r12_check_slackening(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    return jsti_compare(c->slackening_preload, c->values.service_preload);
}
