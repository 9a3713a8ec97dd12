/* SPDX-License-Identifier: MIT */
/* Step R10: the pressure under head and nut, between the layers, and on a gasket. */
#include "verify/vdi2230/vdi2230.h"

/* Past yield, the strongest bolt of the class gives 1.4 times FMzul at a utilisation of 0.9. */
static double force_past_yield(double F_Mzul, double nu)
{
    return F_Mzul * (1.4 * 0.9 / nu);
}

/* p = F/Ap against pG on each face, under the force when cool or when hot, whichever is worse. */
static inline struct jsti_comparison compare_faces(const struct jsti_vdi_case *c,
                                                   const struct jsti_bearing_faces *all,
                                                   double cool, double hot, jst_check check)
{
    const double required = c->vdi->joint->in.required_safety[check];
    struct jsti_comparison worst = JSTI_NOT_APPLICABLE;

    for (const struct jsti_bearing_face *face = all->faces; face < all->faces + all->count;
         face++) {
        const double *p_G = face->limiting_pressure;
        const bool when_hot = hot * p_G[JSTI_COOL] > cool * p_G[JSTI_HOT];
        struct jsti_comparison comparison = {(when_hot ? hot : cool) / face->area,
                                             p_G[when_hot ? JSTI_HOT : JSTI_COOL],
                                             c->edge_lifts_when_tight ? JSTI_PRYING : face->reason,
                                             face->place,
                                             face->layer,
                                             face->layer,
                                             false};

        if (face->is_lower_bound) {
            if (comparison.capacity >= required * comparison.demand)
                continue;
            comparison.capacity = NAN;
        }
        worst = face > all->faces ? jsti_worse_comparison(worst, comparison) : comparison;
    }
    return worst;
}

/* The greater of a force in service and that of assembly. Heat finds the joint already assembled.
 */
double jsti_r10_greatest_force(const struct jsti_vdi_case *c, enum jsti_temperature t,
                               const double *in_service)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    const double F_M = c->values.max_preload;

    if (jsti_is_past_yield(in))
        return jsti_max(force_past_yield(F_M, in->tightening.utilisation), in_service[t]);
    return jsti_max(t == JSTI_COOL ? F_M : 0, in_service[t]);
}

/* SP = pG/p, with p = F/Ap in assembly or in service, cool or hot, whichever is worst. */
static struct jsti_comparison check_pressure(const struct jsti_vdi_case *c, jst_end end)
{
    return compare_faces(c, &c->vdi->bearing_faces[end],
                         jsti_r10_greatest_force(c, JSTI_COOL, c->settled_bolt_force),
                         jsti_r10_greatest_force(c, JSTI_HOT, c->settled_bolt_force),
                         end == JST_END_HEAD ? JST_CHECK_HEAD_PRESSURE : JST_CHECK_NUT_PRESSURE);
}

struct jsti_comparison jsti_r10_check_head_pressure(const void *load_case)
{
    return check_pressure(load_case, JST_END_HEAD);
}

struct jsti_comparison jsti_r10_check_nut_pressure(const void *load_case)
{
    return check_pressure(load_case, JST_END_NUT);
}

struct jsti_comparison jsti_r10_check_compression(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    if (c->vdi->inner_faces.count == 0 ||
        (c->cycle.lower.axial_load >= 0 && c->load->moment == 0 && c->load->moment_at_min == 0))
        return JSTI_NOT_APPLICABLE;
    return compare_faces(c, &c->vdi->inner_faces, c->clamp_force[JSTI_COOL],
                         c->clamp_force[JSTI_HOT], JST_CHECK_COMPRESSION);
}

/* A gasket that would lose half its thickness is no linear spring, or its modulus is in GPa. */
static void doubt_strain(const struct jsti_joint_inputs *in, double F_K,
                         struct jsti_comparison *worst)
{
    for (size_t i = 0; i < (size_t)in->layer_count && !worst->reason; i++) {
        if (F_K * jsti_gasket_compliance(&in->layers[i]) > in->layers[i].thickness / 2) {
            worst->reason =
                "layers[].modulus is so low that the gasket would lose half its thickness";
            worst->reason_index = (uint16_t)i;
        }
    }
}

/*
 * Extension: the gasket may get hot before it has settled. The joint also stands without any load,
 * and with a moment but no pressure.
 */
struct jsti_comparison jsti_r10_check_gasket_crushing(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;
    const struct jsti_vdi_joint *vdi = c->vdi;
    const struct jsti_vdi_load *upper = &c->cycle.upper;
    const double without_pressure =
        jsti_edge_clamp_load(vdi, -upper->edge_moment) - (upper->relief - c->load->end_force);
    double F_K[JSTI_TEMPERATURES];

    if (!vdi->joint->geometry.has_gasket)
        return JSTI_NOT_APPLICABLE;
    if (vdi->gasket_faces.count == 0)
        return jsti_vdi_with_bare_gaskets(vdi->joint, JSTI_NOT_APPLICABLE);
    for (size_t t = 0; t < JSTI_TEMPERATURES; t++)
        F_K[t] = jsti_max(c->clamp_force[t], c->values.max_preload + vdi->thermal_gain[t] +
                                                 jsti_max(without_pressure, 0));

    const double cool = vdi->greatest_edge_stress * jsti_r10_greatest_force(c, JSTI_COOL, F_K);
    const double hot = vdi->greatest_edge_stress * jsti_r10_greatest_force(c, JSTI_HOT, F_K);
    struct jsti_comparison worst =
        compare_faces(c, &vdi->gasket_faces, cool, hot, JST_CHECK_GASKET_CRUSHING);

    doubt_strain(&vdi->joint->in, jsti_max(cool, hot), &worst);
    return jsti_vdi_with_bare_gaskets(vdi->joint, worst);
}

struct jsti_comparison jsti_r10_layers_under(const jst_joint *joint, double force,
                                             double *hot_share, uint64_t *notes)
{
    struct jsti_vdi_joint vdi = {.joint = joint, .hot_face_share = 1};
    const struct jsti_vdi_case c = {.vdi = &vdi};

    jsti_r10_inner_faces(&vdi);
    *hot_share = vdi.hot_face_share;
    *notes |= vdi.notes;
    return compare_faces(&c, &vdi.inner_faces, force, force, JST_CHECK_COMPRESSION);
}
