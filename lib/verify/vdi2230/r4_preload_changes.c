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

/* Each disc, and any other spring, brings one more interface. */
static double spring_pieces(const jst_joint *joint, jst_end end)
{
    const struct jsti_joint_spring_inputs *spring = jsti_spring_at(joint, end);

    return joint->geometry.springs[end].kind ? jsti_or(spring->parallel * spring->series, 1) : 0;
}

/* fZ, from the guide values. */
static double embedding_amount(const jst_joint *joint, bool sheared)
{
    const double R_z = joint->in.embedding.roughness;
    const struct embedding *each = &guide_values[R_z < 0.010 ? 0 : R_z < 0.040 ? 1 : 2][sheared];
    const double threads = joint->in.head.kind == JST_HEAD_NUT ? 2 : 1;
    const double faces = joint->geometry.tapped ? 1 : 2;
    const double interfaces = (double)joint->geometry.count + 1 - faces +
                              spring_pieces(joint, JST_END_HEAD) +
                              spring_pieces(joint, JST_END_NUT);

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
        *delta_l = -in->bolt.expansion * delta_T_S * joint->geometry.bolt_grip;
        for (size_t end = 0; end < 2; end++)
            if (joint->geometry.springs[end].kind)
                *delta_l += jsti_spring_at(joint, end)->expansion * delta_T_S *
                            joint->geometry.springs[end].free_length;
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
                             jsti_layer_sleeve_compliance(&layers[i], body.slope) +
                             jsti_or(jsti_gasket_compliance(jsti_stack_part(joint, i)), 0);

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

/* What heat or cold does to the joint. The compliances are those of bolt and parts. */
struct thermal_state {
    bool hot;
    double delta_l, delta;
    double delta_T_least, delta_T_greatest; /* for the least preload, and for the greatest */
};

/*
 * Extension: the tables' moduli count only where they harm, since the joint also passes through the
 * temperatures in between. Heat lowers the least preload, and cold raises the greatest.
 */
static jst_status find_thermal_state(const jst_joint *joint, const jst_stiffness *stiffness,
                                     bool hot, struct thermal_state *state)
{
    const double delta = stiffness->bolt_compliance + stiffness->member_compliance;
    double delta_l, by_tables, as_given = delta;

    JSTI_TRY(differential_expansion(joint, hot, &delta_l));
    JSTI_TRY(compliance_in_service(joint, stiffness, (struct moduli){hot, true}, &by_tables));
    if (by_tables != delta)
        JSTI_TRY(compliance_in_service(joint, stiffness, (struct moduli){hot, false}, &as_given));
    *state = (struct thermal_state){hot, delta_l, delta, hot ? by_tables : as_given,
                                    hot ? as_given : by_tables};
    return JST_OK;
}

/* Extension: the least preload lies on the springs' curve of unloading, and the greatest on the
 * other. */
static double change_of(const jst_joint *joint, const struct thermal_state *state, double F_V,
                        enum jsti_stroke stroke, bool with_springs)
{
    const double delta_T =
        stroke == JSTI_UNLOADING ? state->delta_T_least : state->delta_T_greatest;

    if (!with_springs)
        return thermal_change(F_V, state->delta_l, state->delta, delta_T);
    return jsti_sprung_preload(joint, F_V, (struct jsti_sprung_state){state->delta, stroke, false},
                               state->delta_l,
                               (struct jsti_sprung_state){delta_T, stroke, state->hot}) -
           F_V;
}

jst_status jsti_r4_thermal_changes(const jst_joint *joint, const jst_stiffness *stiffness, bool hot,
                                   struct jsti_preload_range F_V, double *of_least,
                                   double *of_greatest)
{
    const bool with_springs = joint->geometry.has_springs;
    struct thermal_state state;

    JSTI_TRY(find_thermal_state(joint, stiffness, hot, &state));
    *of_least = change_of(joint, &state, F_V.least, JSTI_UNLOADING, with_springs);
    *of_greatest = change_of(joint, &state, F_V.greatest, JSTI_LOADING, with_springs);
    return JST_OK;
}

/* Extension: springs that have been tightened on their curve of loading go over to the other. */
double jsti_r4_embedding_loss(const jst_joint *joint, const jst_stiffness *stiffness, double F_M,
                              double f_Z)
{
    const double delta = stiffness->bolt_compliance + stiffness->member_compliance;

    if (!joint->geometry.has_springs)
        return embedding_loss(f_Z, stiffness->bolt_compliance, stiffness->member_compliance);
    return F_M - jsti_sprung_preload(joint, F_M,
                                     (struct jsti_sprung_state){delta, JSTI_LOADING, false}, -f_Z,
                                     (struct jsti_sprung_state){delta, JSTI_UNLOADING, false});
}

/* A thermal change counts only where it harms, since the joint also works as assembled. */
static void set_thermal_changes(struct jsti_vdi_joint *vdi, const struct thermal_state *hot,
                                const struct thermal_state *cold, bool with_springs)
{
    const jst_joint *joint = vdi->joint;
    const double F_Vmin = jsti_max(vdi->assembly.min_preload - vdi->embedding_loss, 0);
    const double F_Vmax = vdi->assembly.max_preload;

    vdi->hot_change = change_of(joint, hot, F_Vmin, JSTI_UNLOADING, with_springs);
    vdi->cold_change = change_of(joint, cold, F_Vmin, JSTI_UNLOADING, with_springs);
    vdi->thermal_loss = jsti_max(-jsti_min(vdi->hot_change, vdi->cold_change), 0);
    vdi->thermal_gain[JSTI_COOL] =
        jsti_max(change_of(joint, cold, F_Vmax, JSTI_LOADING, with_springs), 0);
    vdi->thermal_gain[JSTI_HOT] =
        jsti_max(change_of(joint, hot, F_Vmax, JSTI_LOADING, with_springs), 0);
}

/* The changes are first found as if any springs were rigid, which tells what they save. */
jst_status jsti_r4_preload_changes(struct jsti_vdi_joint *vdi)
{
    const jst_joint *joint = vdi->joint;
    const struct jsti_joint_inputs *in = &joint->in;
    const double delta_S = vdi->stiffness.bolt_compliance,
                 delta_P = vdi->stiffness.member_compliance;
    struct thermal_state hot, cold;

    vdi->embedding = in->embedding.amount;
    if (!jsti_known(vdi->embedding)) {
        JSTI_TRY(jsti_require("embedding.roughness or embedding.amount", in->embedding.roughness));
        vdi->embedding = embedding_amount(joint, vdi->load_kinds & JSTI_SHEARED);
    }
    JSTI_TRY(find_thermal_state(joint, &vdi->stiffness, true, &hot));
    JSTI_TRY(find_thermal_state(joint, &vdi->stiffness, false, &cold));

    const double f_Z = vdi->embedding + joint->geometry.settling;

    vdi->embedding_loss = embedding_loss(f_Z, delta_S, delta_P);
    vdi->sure_embedding_loss = embedding_loss(vdi->embedding, delta_S, delta_P);
    vdi->saved_preload = 0;
    set_thermal_changes(vdi, &hot, &cold, false);
    if (joint->geometry.has_springs) {
        const double F_V_rigid = jsti_settled_preload(vdi);

        vdi->embedding_loss =
            jsti_r4_embedding_loss(joint, &vdi->stiffness, vdi->assembly.min_preload, f_Z);
        vdi->sure_embedding_loss = 0;
        set_thermal_changes(vdi, &hot, &cold, true);
        vdi->saved_preload = jsti_settled_preload(vdi) - F_V_rigid;
    }
    vdi->bolt_strength_ratio[JSTI_COOL] = 1;
    vdi->bolt_strength_ratio[JSTI_HOT] = jsti_hot_bolt_ratio(in);
    vdi->hot_bolt = jsti_hot_strength_of(in, in->bolt.hot_temperature, in->bolt.modulus,
                                         in->bolt.hot_yield_strength, &vdi->notes);
    return JST_OK;
}
