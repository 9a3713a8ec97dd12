/* SPDX-License-Identifier: MIT */
/*
 * Step R3: how a load divides into FSA and FPA. The compliances delta S and delta P and the load
 * factor Phi are in lib/stiffness, beside the other models.
 */
#include "stiffness/load_factor.h"
#include "stiffness/member.h"
#include "verify/vdi2230/vdi2230.h"

/* Washers are soft from this share of the bolt's compliance. Plain steel ones stay below it. */
#define SOFT_WASHERS 0.5

/* FSA; Phi_m is the bolt's load for each N mm of external moment. */
static double added_bolt_load(double Phi, double F_A, double Phi_m, double M_B)
{
    return Phi * F_A + Phi_m * M_B;
}

/* FPA, which is (1 - Phi) FA without a moment. */
static double plate_relief(double F_A, double F_SA)
{
    return F_A - F_SA;
}

static inline struct jsti_vdi_load share(const struct jsti_vdi_joint *vdi, double F_A, double M_B)
{
    const double s_sym = vdi->joint->in.eccentricity.clamping;
    const double a = vdi->joint->in.eccentricity.loading, Phi_m = vdi->per_moment.added_load;
    const double F_SA = added_bolt_load(vdi->stiffness.load_factor, F_A, Phi_m, M_B);

    return (struct jsti_vdi_load){
        .axial_load = F_A,
        .added_load = F_SA,
        .relief = plate_relief(F_A, added_bolt_load(vdi->least_load_factor, F_A, Phi_m, M_B)),
        .edge_moment = F_A * (a - s_sym) + M_B,
        .bending_stress = vdi->per_moment.bending_stress * (F_A * a + M_B - F_SA * s_sym),
    };
}

struct jsti_vdi_cycle jsti_r3_cycle_of(const struct jsti_vdi_joint *vdi,
                                       const struct jsti_load_case *load)
{
    const struct jsti_vdi_load given = share(vdi, jsti_axial_load(load), load->moment);
    const struct jsti_vdi_load other = share(vdi, jsti_other_axial_load(load), load->moment_at_min);

    if (given.axial_load < other.axial_load)
        return (struct jsti_vdi_cycle){other, given, load->cycles};
    return (struct jsti_vdi_cycle){given, other, load->cycles};
}

void jsti_r3_load_shares(struct jsti_vdi_case *c)
{
    const struct jsti_vdi_load *upper = &c->cycle.upper, *lower = &c->cycle.lower;

    c->cycle = jsti_r3_cycle_of(c->vdi, c->load);
    c->values.added_bolt_load = jsti_worst_of(upper->added_load, lower->added_load);
    c->values.relief = jsti_worst_of(upper->relief, lower->relief);
    c->slackening_preload = jsti_worst_of(-upper->added_load, -lower->added_load);
}

/* The washers' share in the compliance of the VDI cones. */
static jst_status washers_share(const jst_joint *joint, struct jsti_cones *cones,
                                double *share_of_washers)
{
    double washers = 0, all = 0;

    JSTI_TRY(jsti_need_vdi_cones(joint, cones));
    for (size_t i = 0; i < cones->body.count; i++) {
        const double delta = jsti_or(cones->layers[i].compliance, 0);

        all += delta;
        washers += jsti_is_washer(joint, i) ? delta : 0;
    }
    *share_of_washers = washers / all;
    return JST_OK;
}

/* An upper bound of one washer's compliance: the ring under the bearing face, without cones. */
static double ring_compliance(const jst_joint *joint, jst_end end)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_cylinder *washer =
        &geometry->stack[end == JST_END_HEAD ? 0 : geometry->count - 1];
    const double d_W = end == JST_END_HEAD ? geometry->head_bearing : geometry->far_bearing;

    if (!geometry->has_washer[end])
        return 0;
    return jsti_sleeve_compliance(washer->thickness, d_W, washer->hole_diameter, washer->modulus);
}

/*
 * Extension: no load enters through a washer, so a soft one is a spring on the bolt's side. The
 * clamp load then counts on no more than the load factor of the layers alone.
 */
jst_status jsti_r3_soft_washers(struct jsti_vdi_joint *vdi, struct jsti_cones *cones)
{
    const jst_joint *joint = vdi->joint;
    const double delta_S = vdi->stiffness.bolt_compliance,
                 delta_P = vdi->stiffness.member_compliance;
    const double rings = ring_compliance(joint, JST_END_HEAD) + ring_compliance(joint, JST_END_NUT);
    double of_washers;

    vdi->least_load_factor = vdi->stiffness.load_factor;
    if (!(rings > SOFT_WASHERS * delta_S) || jsti_known(joint->in.model.member_stiffness))
        return JST_OK;
    JSTI_TRY(washers_share(joint, cones, &of_washers));

    const double delta_W = of_washers * delta_P;
    const double Phi = jsti_load_factor(1, delta_S, vdi->stiffness.clamping_compliance,
                                        vdi->stiffness.loading_compliance - delta_W,
                                        vdi->stiffness.tapped_compliance);

    if (delta_W > SOFT_WASHERS * delta_S && Phi < vdi->least_load_factor) {
        vdi->least_load_factor = Phi;
        vdi->notes |= JST_JOINT_NOTE_SOFT_WASHER;
    }
    return JST_OK;
}
