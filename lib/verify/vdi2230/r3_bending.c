/* SPDX-License-Identifier: MIT */
/* Step R3 for a joint that an eccentric load or a moment bends. beta P is in lib/stiffness. */
#include "base/export.h"
#include "base/result.h"
#include "stiffness/bolt.h"
#include "stiffness/member.h"
#include "verify/vdi2230/vdi2230.h"

/* beta = l/(E I), of one round piece of the bolt. */
static double beta(double l, double E, double diameter, double bore)
{
    return l / (E * jsti_ring_moment(diameter, bore));
}

/* beta G + beta M, of the engaged thread and its nut or tapped part. */
static double engagement_beta(const jst_joint *joint, bool tapped, double E_M)
{
    const double d = joint->thread.diameter, d_3 = joint->thread.root_diameter;

    return beta(JSTI_VDI_ENGAGED_THREAD * d, joint->in.bolt.modulus, d_3, joint->geometry.bore) +
           beta(jsti_vdi_nut_length(tapped) * d, E_M, d, 0);
}

/* beta S = beta SK + sum beta i + beta Gew + beta G + beta M, with the pieces of delta S. */
static double bolt_bending_compliance(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;
    const double d = joint->thread.diameter, d_3 = joint->thread.root_diameter;
    const double E_S = in->bolt.modulus, l_SK = jsti_vdi_head_length(jsti_has_socket(joint)) * d;
    const double beta_SK = in->head.kind == JST_HEAD_NUT
                               ? engagement_beta(joint, false, in->nut.modulus)
                               : beta(l_SK, E_S, d, geometry->bore);
    double beta_i = 0;

    for (size_t i = 0; i < (size_t)in->shank_count; i++)
        beta_i += beta(in->shanks[i].length, E_S, in->shanks[i].diameter, in->shanks[i].bore);
    return beta_SK + beta_i + beta(geometry->free_thread, E_S, d_3, geometry->bore) +
           engagement_beta(joint, geometry->tapped, geometry->engaged_modulus);
}

/* lers, of a plain bar of the root diameter that bends as much as the bolt. */
static double substitute_bending_length(double beta_S, double E_S, double I_3)
{
    return beta_S * E_S * I_3;
}

/* FSA/MB. */
static double moment_load_factor(double n, double s_sym, double beta_P, double delta_S,
                                 double delta_P_star)
{
    return n * s_sym * beta_P / (delta_S + delta_P_star);
}

/* sigma b/M, for step R9: the bolt tilts with the parts, whose hole is deducted in Inet. */
static double bending_stress_per_moment(double E_S, double beta_P, double I_Bers, double I_net,
                                        double l_ers, double d_S)
{
    return E_S * (beta_P * I_Bers / I_net) / l_ers * d_S / 2;
}

static jst_status check_edges(const struct jsti_joint_inputs *in)
{
    const double s = in->eccentricity.clamping;

    if (in->interface.edge <= jsti_max(s, 0) || in->interface.far_edge <= jsti_max(-s, 0))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "interface.edge is %g mm and interface.far_edge is %g mm, but the body's "
                         "axis and eccentricity.clamping of %g mm must lie between them",
                         in->interface.edge, in->interface.far_edge, s);
    return JST_OK;
}

static jst_status describe_bending(const jst_joint *joint,
                                   const struct jsti_member_bending *members, jst_bending *bending)
{
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require("bolt.modulus", joint->in.bolt.modulus));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_r2_require_area(&joint->in));
    JSTI_TRY(check_edges(&joint->in));

    const struct jsti_joint_inputs *in = &joint->in;
    const double bolt = bolt_bending_compliance(joint), limit = jsti_r0_limiting_size(joint);
    const bool wide = in->interface.edge + in->interface.far_edge > limit * (1 + JSTI_ROUNDING);

    *bending = (jst_bending){
        .limiting_size = limit,
        .interface_area = in->interface.area,
        .interface_moment = in->interface.second_moment,
        .cone_moment = members->cone_moment,
        .eccentric_cone_moment = members->eccentric_cone_moment,
        .sleeve_moment = members->sleeve_moment,
        .body_moment = members->moment,
        .net_moment = members->moment - jsti_ring_moment(in->flange.hole_diameter, 0),
        .member_compliance = members->compliance,
        .bolt_compliance = bolt,
        .bolt_length = substitute_bending_length(
            bolt, in->bolt.modulus,
            jsti_ring_moment(joint->thread.root_diameter, joint->geometry.bore)),
        .notes = wide ? JST_JOINT_NOTE_WIDE_INTERFACE : 0,
    };
    if (bending->net_moment <= 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "flange.hole_diameter of %g mm takes all of the clamped parts' moment of "
                         "area of %g mm4; check interface.length and interface.width",
                         in->flange.hole_diameter, members->moment);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_bending(const jst_joint *joint, jst_bending *bending,
                                         size_t bending_size)
{
    struct jsti_member_bending members;
    struct jsti_cones cones;
    jst_bending result;

    cones.are_of_vdi = false;
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_member_bending(joint, &cones, &members));
    JSTI_TRY(describe_bending(joint, &members, &result));
    return jsti_deliver("bending", bending, bending_size, &result, sizeof result);
}

jst_status jsti_r3_bending(struct jsti_vdi_joint *vdi, struct jsti_cones *cones)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    jst_bending bending;

    vdi->per_moment = (struct jsti_moment_effects){0};
    if (!(vdi->load_kinds & JSTI_BENT) && !jsti_is_eccentric(in))
        return JST_OK;
    if (vdi->member_bending.compliance == 0)
        JSTI_TRY(jsti_member_bending(vdi->joint, cones, &vdi->member_bending));
    JSTI_TRY(describe_bending(vdi->joint, &vdi->member_bending, &bending));
    JSTI_TRY(jsti_r2_edge_clamp_loads(in, vdi->per_moment.edge_clamp_load));
    vdi->per_moment.bending_stress = bending_stress_per_moment(
        in->bolt.modulus, bending.member_compliance, bending.body_moment, bending.net_moment,
        bending.bolt_length, jsti_stress_diameter(&vdi->joint->thread));
    vdi->per_moment.added_load = moment_load_factor(
        in->load_introduction.factor, in->eccentricity.clamping, bending.member_compliance,
        vdi->stiffness.bolt_compliance, vdi->stiffness.clamping_compliance);
    vdi->notes |= bending.notes;
    return JST_OK;
}
