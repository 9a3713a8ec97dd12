/* SPDX-License-Identifier: MIT */
/* Step R2: the clamp load that the joint needs, FKerf. */
#include "stiffness/member.h"
#include "verify/vdi2230/vdi2230.h"

/* FKQ, whose friction holds a transverse load and a torque. */
static double slip_clamp_load(double F_Q, double q_F, double M_Y, double q_M, double r_a,
                              double mu_T)
{
    return (F_Q / q_F + M_Y / q_M / r_a) / mu_T;
}

/* FKP, which seals against a pressure. */
static double sealing_clamp_load(double A_D, double p_max)
{
    return A_D * p_max;
}

/* FKA, which keeps the edge at u shut under the moment M = FA (a - s_sym) + MB. */
static double opening_clamp_load(double M, double A_D, double I_BT, double s_sym, double u)
{
    return M * A_D * u / (I_BT + s_sym * u * A_D);
}

/* FKerf. */
static double required_clamp_load(double F_KQ, double F_KP, double F_KA)
{
    return jsti_max(F_KP + F_KA, F_KQ);
}

/* ra, of a ring. */
static double friction_radius(double outer_diameter, double d_h)
{
    return (outer_diameter + d_h) / 4;
}

jst_status jsti_r2_require_area(const struct jsti_joint_inputs *in)
{
    if (in->interface.area <= 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "the interface has no area around flange.hole_diameter of %g mm; check "
                         "interface.length and interface.width",
                         in->flange.hole_diameter);
    return jsti_require("interface.area", in->interface.area);
}

/* Extension: both edges are checked, since the far one opens if a is below s_sym. */
jst_status jsti_r2_edge_clamp_loads(const struct jsti_joint_inputs *in, double per_moment[2])
{
    const double s_sym = in->eccentricity.clamping;
    const double A_D = in->interface.area, I_BT = in->interface.second_moment;
    const double edges[] = {in->interface.edge, -in->interface.far_edge};

    for (size_t i = 0; i < JSTI_COUNT(edges); i++) {
        const double u = edges[i];

        if (I_BT + s_sym * u * A_D <= 0)
            return jsti_fail(JST_ERR_GEOMETRY,
                             "eccentricity.clamping is %g mm, but must be below %g mm in size, or "
                             "the preload alone lifts an edge",
                             s_sym, I_BT / (A_D * fabs(u)));
        per_moment[i] = opening_clamp_load(1, A_D, I_BT, s_sym, u);
    }
    return JST_OK;
}

/* Extension: unless ra is given, the ring under pressure ends at an edge or with the cones. */
static jst_status default_friction_radius(const jst_joint *joint, double *radius)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;
    struct jsti_cone_body body;

    JSTI_TRY(jsti_require_members(joint));
    JSTI_TRY(jsti_member_vdi2230_2015(joint, &body));

    const double D_AGr = jsti_limiting_diameter(geometry->mean_bearing, geometry->grip, body.slope,
                                                geometry->single_cone);
    const double edge =
        jsti_min(in->interface.length, jsti_min(in->interface.width, jsti_interface_diameter(in)));

    *radius = friction_radius(jsti_min(edge, D_AGr), in->flange.hole_diameter);
    return JST_OK;
}

/*
 * Extension: unless the interface is described, AD is the widest contact between two layers. The
 * narrowest layer may be a mere spacer, and would ask for too little clamp load.
 */
static double sealed_area(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const size_t layers = (size_t)in->layer_count;
    double area = in->interface.area;

    if (jsti_known(joint->given.interface.area) || jsti_known(in->interface.length))
        return area;
    if (joint->geometry.has_gasket_data) /* it seals on its own area */
        return 0;
    for (size_t i = 0; i < jsti_interface_count(joint); i++) {
        const struct jsti_part *above = &in->layers[i], *below = above + (i + 1 < layers);

        area = jsti_max(jsti_ring_area(jsti_min(above->outer_diameter, below->outer_diameter),
                                       jsti_max(above->hole_diameter, below->hole_diameter)),
                        area);
    }
    return area;
}

jst_status jsti_r2_interface(struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;

    vdi->friction_radius = jsti_or(in->interface.friction_radius, INFINITY);
    if (vdi->load_kinds & JSTI_TWISTED && !jsti_known(in->interface.friction_radius))
        JSTI_TRY(default_friction_radius(vdi->joint, &vdi->friction_radius));
    vdi->sealed_area = 0;
    if (vdi->load_kinds & JSTI_SEALED) {
        JSTI_TRY(jsti_r2_require_area(in));
        vdi->sealed_area = sealed_area(vdi->joint);
    }
    return JST_OK;
}

/* FPA + FKA. */
static double closing_preload(const struct jsti_vdi_joint *vdi, const struct jsti_vdi_load *load)
{
    return load->relief + jsti_edge_clamp_load(vdi, load->edge_moment);
}

void jsti_r2_clamp_loads(struct jsti_vdi_case *c)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    const double F_Q = jsti_transverse_load(c->load), M_Y = fabs(c->load->torque);
    const double F_KQ =
        F_Q == 0 && M_Y == 0
            ? 0
            : slip_clamp_load(F_Q, in->interface.shear_planes, M_Y, in->interface.torque_planes,
                              c->vdi->friction_radius, in->friction.interface);
    const double p_max = c->load->sealing_pressure;
    double F_KP = jsti_max(sealing_clamp_load(c->vdi->sealed_area, p_max), c->load->clamp_load);

    c->sealing_load = F_KP;
    if (c->vdi->joint->geometry.has_gasket_data)
        F_KP = jsti_max(jsti_vdi_gasket_clamp_load(c->vdi, p_max), F_KP);

    /* Extension: the load that lifts an edge most need not be the one that relieves most. */
    c->closing_preload = jsti_worst_of(closing_preload(c->vdi, &c->cycle.upper),
                                       closing_preload(c->vdi, &c->cycle.lower));

    const double F_KA = jsti_max(c->closing_preload - c->values.relief, 0);

    c->values.transverse_load = F_Q;
    c->values.slip_clamp_load = F_KQ;
    c->values.sealing_clamp_load = F_KP;
    c->values.opening_clamp_load = F_KA;
    c->values.required_clamp_load = required_clamp_load(F_KQ, F_KP, F_KA);
}
