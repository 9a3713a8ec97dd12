/* SPDX-License-Identifier: MIT */
/* Step R4: how embedding and temperature change the preload. */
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

/* Each disc, any other spring, and a washer on them brings one more interface. */
static double spring_pieces(const jst_joint *joint, jst_end end)
{
    const struct jsti_joint_spring_inputs *spring = jsti_spring_at(joint, end);

    if (!joint->geometry.springs[end].kind)
        return 0;
    return jsti_or(spring->parallel * spring->series, 1) + jsti_known(spring->washer.thickness);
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

/* The free expansion of the parts less that of the bolt. */
struct expansion {
    double hot, cold;
};

/* False if the part's temperature changes, but its alpha is not known. */
static bool add_expansion(struct expansion *delta_l, double alpha, double l, double hot,
                          double cold)
{
    if (hot == 0 && cold == 0)
        return true;
    delta_l->hot += alpha * hot * l;
    delta_l->cold += alpha * cold * l;
    return jsti_known(alpha);
}

/* delta l = sum(alpha P delta TP l) - alpha S delta TS lK. Any springs are as warm as the bolt. */
static jst_status differential_expansion(const jst_joint *joint, struct expansion *delta_l)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const double hot = joint->in.bolt.hot_temperature, cold = joint->in.bolt.cold_temperature;

    *delta_l = (struct expansion){0, 0};
    if (!add_expansion(delta_l, joint->in.bolt.expansion, -geometry->bolt_grip, hot, cold))
        return jsti_require("bolt.expansion", NAN);
    for (size_t end = 0; geometry->has_springs && end < 2; end++)
        if (geometry->springs[end].kind)
            add_expansion(delta_l, jsti_spring_at(joint, end)->expansion,
                          geometry->springs[end].height, hot, cold);
    for (size_t i = 0; i < geometry->count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);

        if (!add_expansion(delta_l, part->expansion, geometry->stack[i].thickness,
                           part->hot_temperature, part->cold_temperature))
            return jsti_fail(JST_ERR_MISSING,
                             "%s.expansion is not set, but its temperature changes",
                             jsti_stack_label(joint, i).text);
    }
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
static jst_status find_thermal_states(const jst_joint *joint, const jst_stiffness *stiffness,
                                      struct jsti_cones *cones, struct thermal_state *hot,
                                      struct thermal_state *cold)
{
    const double delta = stiffness->bolt_compliance + stiffness->member_compliance;
    struct expansion delta_l;
    double delta_T[JSTI_MODULI];

    JSTI_TRY(differential_expansion(joint, &delta_l));
    JSTI_TRY(jsti_compliances_in_service(joint, stiffness, cones, delta_T));
    *hot = (struct thermal_state){true, delta_l.hot, delta, delta_T[JSTI_HOT_BY_TABLES],
                                  delta_T[JSTI_HOT_AS_GIVEN]};
    *cold = (struct thermal_state){false, delta_l.cold, delta, delta_T[JSTI_COLD_AS_GIVEN],
                                   delta_T[JSTI_COLD_BY_TABLES]};
    return JST_OK;
}

/* Extension: the least preload lies on the springs' curve of unloading, and the greatest on the
 * other. */
static inline double change_of(const jst_joint *joint, const struct thermal_state *state,
                               double F_V, enum jsti_stroke stroke, bool with_springs)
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

jst_status jsti_r4_thermal_changes(const jst_joint *joint, const jst_stiffness *stiffness,
                                   struct jsti_preload_range F_V, double *gain, double *loss)
{
    const bool with_springs = joint->geometry.has_springs;
    struct thermal_state states[2];
    struct jsti_cones cones;

    cones.are_of_vdi = false;
    JSTI_TRY(find_thermal_states(joint, stiffness, &cones, &states[0], &states[1]));
    *gain = *loss = 0;
    for (size_t i = 0; i < JSTI_COUNT(states); i++) {
        *gain =
            jsti_max(change_of(joint, &states[i], F_V.greatest, JSTI_LOADING, with_springs), *gain);
        *loss =
            jsti_max(-change_of(joint, &states[i], F_V.least, JSTI_UNLOADING, with_springs), *loss);
    }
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
jst_status jsti_r4_preload_changes(struct jsti_vdi_joint *vdi, struct jsti_cones *cones)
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
    JSTI_TRY(find_thermal_states(joint, &vdi->stiffness, cones, &hot, &cold));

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
