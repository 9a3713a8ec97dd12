/* SPDX-License-Identifier: MIT */
/* Step R4: how embedding and temperature change the preload. */
#include "joint/guide_values.h"
#include "stiffness/member.h"
#include "verify/vdi2230/vdi2230.h"

#define MICROMETRE 1e-3 /* mm */

/* FZ. */
static double embedding_loss(double f_Z, double delta_S, double delta_P)
{
    return f_Z / (delta_S + delta_P);
}

/*
 * Minus delta FVth, so that a gain is positive. delta l is the free thermal expansion of the parts
 * less that of the bolt; delta and delta T are delta S + delta P at assembly and in service.
 */
static double thermal_change(double F_V, double delta_l, double delta, double delta_T)
{
    return (delta_l - F_V * (delta_T - delta)) / delta_T;
}

/* Guide values for bare steel in micrometres, by roughness; under axial load, then under shear. */
static const struct embedding {
    double thread, bearing_face, interface;
} guide_values[3][2] = {
    {{3, 2.5, 1.5}, {3, 3, 2}}, /* Rz below 10 micrometres */
    {{3, 3, 2}, {3, 4.5, 2.5}}, /* below 40 */
    {{3, 4, 3}, {3, 6.5, 3.5}}, /* up to 160 */
};

/* fZ, from the guide values. */
static double embedding_amount(const jst_joint *joint, bool sheared)
{
    const double R_z = joint->in.embedding.roughness;
    const struct embedding *each = &guide_values[R_z < 0.010 ? 0 : R_z < 0.040 ? 1 : 2][sheared];
    const double threads = joint->in.head.kind == JST_HEAD_NUT ? 2 : 1;
    const double faces = joint->geometry.tapped ? 1 : 2;
    const double interfaces = (double)joint->geometry.count + 1 - faces;

    return (threads * each->thread + faces * each->bearing_face + interfaces * each->interface) *
           MICROMETRE;
}

/* delta l = sum(alpha P delta TP l) - alpha S delta TS lK. */
static jst_status differential_expansion(const jst_joint *joint, bool hot, double *delta_l)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double delta_T_S = hot ? in->bolt.hot_temperature : in->bolt.cold_temperature;

    *delta_l = 0;
    if (delta_T_S != 0) {
        JSTI_TRY(jsti_require("bolt.expansion", in->bolt.expansion));
        *delta_l = -in->bolt.expansion * delta_T_S * joint->geometry.grip;
    }
    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);
        const double delta_T_P = hot ? part->hot_temperature : part->cold_temperature;

        if (delta_T_P == 0)
            continue;
        if (!jsti_known(part->expansion))
            return jsti_fail(JST_ERR_MISSING,
                             "%s.expansion is not set, but its temperature changes",
                             jsti_stack_label(joint, i).text);
        *delta_l += part->expansion * delta_T_P * joint->geometry.stack[i].thickness;
    }
    return JST_OK;
}

/* Which moduli count: the hot or the cold ones, and with those from the catalogue's tables or not.
 */
struct moduli {
    bool hot, with_tables;
};

/* E/ET, the factor on a compliance in service. */
static double modulus_ratio(double E, double E_T)
{
    return jsti_known(E_T) && E_T != E ? E / E_T : 1;
}

static double part_modulus_ratio(const jst_joint *joint, size_t position, struct moduli moduli)
{
    const struct jsti_part *part = jsti_stack_part(joint, position);

    if (!moduli.with_tables)
        return modulus_ratio(part->modulus,
                             jsti_given_service_modulus(joint, position, moduli.hot));
    return modulus_ratio(part->modulus, moduli.hot ? part->hot_modulus : part->cold_modulus);
}

/* Extension: parts that soften unequally count by their shares in the compliance of the cones. */
static jst_status mean_modulus_ratio(const jst_joint *joint, struct moduli moduli, double *ratio)
{
    struct jsti_cone_body body;
    struct jsti_cone_layer layers[JSTI_STACK_LIMIT];
    double delta_P = 0, delta_P_T = 0;

    JSTI_TRY(jsti_require_members(joint));
    JSTI_TRY(jsti_member_vdi2230_2015(joint, &body));
    jsti_walk_cones(joint, &body, layers);
    for (size_t i = 0; i < body.count; i++) {
        if (jsti_cone_misses(&layers[i]))
            return jsti_fail(JST_ERR_MODEL, "the VDI cones miss %s, so its modulus has no weight",
                             jsti_stack_label(joint, i).text);

        const double delta = jsti_layer_cone_compliance(&layers[i], body.slope) +
                             jsti_layer_sleeve_compliance(&layers[i], body.slope);

        delta_P += delta;
        delta_P_T += delta * part_modulus_ratio(joint, i, moduli);
    }
    *ratio = delta_P_T / delta_P;
    return JST_OK;
}

/* EP/EPT. If the cones cannot weigh moduli from the tables, the part that changes most counts. */
static jst_status member_modulus_ratio(const jst_joint *joint, struct moduli moduli, double *ratio)
{
    const double first = part_modulus_ratio(joint, 0, moduli);
    char unseen[JSTI_MESSAGE_SIZE];
    bool are_alike = true;

    *ratio = first;
    for (size_t i = 1; i < joint->geometry.count; i++) {
        const double next = part_modulus_ratio(joint, i, moduli);

        are_alike &= next == first;
        if (fabs(next - 1) > fabs(*ratio - 1))
            *ratio = next;
    }
    if (are_alike) /* the modulus may be unset beside a given stiffness */
        return jsti_require("layers[0].modulus", first);
    if (!moduli.with_tables)
        return mean_modulus_ratio(joint, moduli, ratio);

    char *const destination = jsti_divert_messages(unseen);

    (void)mean_modulus_ratio(joint, moduli, ratio);
    jsti_divert_messages(destination);
    return JST_OK;
}

/* delta T = delta S ES/EST + delta P EP/EPT. */
static jst_status compliance_in_service(const jst_joint *joint, const jst_stiffness *stiffness,
                                        struct moduli moduli, double *delta_T)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_joint_inputs *source = moduli.with_tables ? in : &joint->given;
    const double E_ST = moduli.hot ? source->bolt.hot_modulus : source->bolt.cold_modulus;
    double member_ratio;

    JSTI_TRY(member_modulus_ratio(joint, moduli, &member_ratio));
    if (jsti_known(E_ST))
        JSTI_TRY(jsti_require("bolt.modulus", in->bolt.modulus));
    *delta_T = stiffness->bolt_compliance * modulus_ratio(in->bolt.modulus, E_ST) +
               stiffness->member_compliance * member_ratio;
    return JST_OK;
}

/*
 * Extension: the tables' moduli count only where they harm, since the joint also passes through the
 * temperatures in between. Heat lowers the least preload, and cold raises the greatest.
 */
jst_status jsti_r4_thermal_changes(const jst_joint *joint, const jst_stiffness *stiffness, bool hot,
                                   struct jsti_preload_range F_V, double *of_least,
                                   double *of_greatest)
{
    const double delta = stiffness->bolt_compliance + stiffness->member_compliance;
    double delta_l, by_tables, as_given = delta;

    JSTI_TRY(differential_expansion(joint, hot, &delta_l));
    JSTI_TRY(compliance_in_service(joint, stiffness, (struct moduli){hot, true}, &by_tables));
    if (by_tables != delta)
        JSTI_TRY(compliance_in_service(joint, stiffness, (struct moduli){hot, false}, &as_given));
    *of_least = thermal_change(F_V.least, delta_l, delta, hot ? by_tables : as_given);
    *of_greatest = thermal_change(F_V.greatest, delta_l, delta, hot ? as_given : by_tables);
    return JST_OK;
}

static jst_status thermal_changes(const struct jsti_vdi_joint *vdi, bool hot, double *of_least,
                                  double *of_greatest)
{
    const struct jsti_preload_range F_V = {
        jsti_max(vdi->assembly.min_preload - vdi->embedding_loss, 0), vdi->assembly.max_preload};

    return jsti_r4_thermal_changes(vdi->joint, &vdi->stiffness, hot, F_V, of_least, of_greatest);
}

/* A thermal change counts only where it harms, since the joint also works as assembled. */
jst_status jsti_r4_preload_changes(struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    double hot_gain, cold_gain;

    vdi->embedding = in->embedding.amount;
    if (!jsti_known(vdi->embedding)) {
        JSTI_TRY(jsti_require("embedding.roughness or embedding.amount", in->embedding.roughness));
        vdi->embedding = embedding_amount(vdi->joint, vdi->load_kinds & JSTI_SHEARED);
    }
    vdi->embedding_loss = embedding_loss(vdi->embedding, vdi->stiffness.bolt_compliance,
                                         vdi->stiffness.member_compliance);

    JSTI_TRY(thermal_changes(vdi, true, &vdi->hot_change, &hot_gain));
    JSTI_TRY(thermal_changes(vdi, false, &vdi->cold_change, &cold_gain));
    vdi->thermal_loss = jsti_max(-jsti_min(vdi->hot_change, vdi->cold_change), 0);
    vdi->thermal_gain[JSTI_COOL] = jsti_max(cold_gain, 0);
    vdi->thermal_gain[JSTI_HOT] = jsti_max(hot_gain, 0);
    vdi->bolt_strength_ratio[JSTI_COOL] = 1;
    vdi->bolt_strength_ratio[JSTI_HOT] = jsti_hot_bolt_ratio(in);
    vdi->hot_bolt = jsti_hot_strength_of(in, in->bolt.hot_temperature, in->bolt.modulus,
                                         in->bolt.hot_yield_strength, &vdi->notes);
    return JST_OK;
}
