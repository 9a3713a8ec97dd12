/* SPDX-License-Identifier: MIT */
/* How the compliance of bolt and parts changes with their moduli, when hot and when cold. */
#include "stiffness/member.h"

static bool soften_alike(const struct jsti_joint_geometry *geometry, size_t moduli)
{
    for (size_t i = 1; i < geometry->count; i++)
        if (geometry->softening[i][moduli] != geometry->softening[0][moduli])
            return false;
    return true;
}

/* Parts that soften unequally count by their shares in the compliance of the cones. */
static jst_status mean_softening(const jst_joint *joint, struct jsti_cones *cones, size_t moduli,
                                 double *ratio)
{
    double delta_P = 0, delta_P_T = 0;

    JSTI_TRY(jsti_need_vdi_cones(joint, cones));
    for (size_t i = 0; i < joint->geometry.count; i++) {
        double delta = cones->layers[i].compliance;

        if (!jsti_known(delta))
            return jsti_fail(JST_ERR_MODEL, "the VDI cones miss %s, so its modulus has no weight",
                             jsti_stack_label(joint, i).text);
        if (joint->geometry.has_gasket_data)
            delta += jsti_or(jsti_gasket_compliance(jsti_stack_part(joint, i)), 0);
        delta_P += delta;
        delta_P_T += delta * joint->geometry.softening[i][moduli];
    }
    *ratio = delta_P_T / delta_P;
    return JST_OK;
}

static double greatest_change(const struct jsti_joint_geometry *geometry, size_t moduli)
{
    double ratio = geometry->softening[0][moduli];

    for (size_t i = 1; i < geometry->count; i++)
        if (fabs(geometry->softening[i][moduli] - 1) > fabs(ratio - 1))
            ratio = geometry->softening[i][moduli];
    return ratio;
}

/* EP/EPT. If the cones cannot weigh moduli from the tables, the part that changes most counts. */
static jst_status member_softening(const jst_joint *joint, struct jsti_cones *cones, size_t moduli,
                                   double *ratio)
{
    char unseen[JSTI_MESSAGE_SIZE];

    *ratio = joint->geometry.softening[0][moduli];
    if (soften_alike(&joint->geometry,
                     moduli)) /* a modulus may be unset beside a given stiffness */
        return jsti_require("layers[0].modulus", *ratio);
    if (moduli == JSTI_HOT_AS_GIVEN || moduli == JSTI_COLD_AS_GIVEN)
        return mean_softening(joint, cones, moduli, ratio);

    char *const destination = jsti_divert_messages(unseen);

    if (mean_softening(joint, cones, moduli, ratio) != JST_OK)
        *ratio = greatest_change(&joint->geometry, moduli);
    jsti_divert_messages(destination);
    return JST_OK;
}

jst_status jsti_compliances_in_service(const jst_joint *joint, const jst_stiffness *stiffness,
                                       struct jsti_cones *cones, double delta_T[JSTI_MODULI])
{
    for (size_t moduli = 0; moduli < JSTI_MODULI; moduli++) {
        const double of_bolt = joint->geometry.bolt_softening[moduli];
        double of_members;

        JSTI_TRY(member_softening(joint, cones, moduli, &of_members));
        JSTI_TRY(jsti_require("bolt.modulus", of_bolt));
        delta_T[moduli] =
            stiffness->bolt_compliance * of_bolt + stiffness->member_compliance * of_members;
    }
    return JST_OK;
}
