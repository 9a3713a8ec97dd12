/* SPDX-License-Identifier: MIT */
/* Extension: what the springs under head and nut change in the steps, and their checks. */
#include "verify/vdi2230/vdi2230.h"

/* The bolt's share is taken where the springs are stiffest, and the parts' where they are softest.
 */
void jsti_vdi_add_springs(struct jsti_vdi_joint *vdi)
{
    const jst_joint *joint = vdi->joint;
    const double F_Vmin = jsti_settled_preload(vdi);
    const double F_Vmax = vdi->assembly.max_preload +
                          jsti_max(vdi->thermal_gain[JSTI_COOL], vdi->thermal_gain[JSTI_HOT]);
    jst_stiffness softest = vdi->stiffness;

    vdi->rigid_compliance = vdi->stiffness.bolt_compliance + vdi->stiffness.clamping_compliance;
    softest.load_factor = vdi->least_load_factor;
    jsti_set_spring_compliance(&vdi->stiffness,
                               jsti_least_spring_compliance(joint, F_Vmin, F_Vmax));
    vdi->least_load_factor =
        jsti_min(jsti_load_factor_with(softest, jsti_greatest_spring_compliance(joint)),
                 jsti_load_factor_with(softest, vdi->stiffness.spring_compliance));
}

struct jsti_comparison jsti_vdi_check_spring_travel(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    if (!c->vdi->joint->geometry.has_springs)
        return JSTI_NOT_APPLICABLE;
    return jsti_compare_spring_travel(c->vdi->joint,
                                      jsti_r10_greatest_force(c, JSTI_COOL, c->bolt_force),
                                      jsti_r10_greatest_force(c, JSTI_HOT, c->bolt_force));
}

struct jsti_comparison jsti_vdi_check_spring_stress(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;

    if (!c->vdi->joint->geometry.has_springs)
        return JSTI_NOT_APPLICABLE;
    return jsti_compare_spring_stress(c->vdi->joint,
                                      jsti_r10_greatest_force(c, JSTI_COOL, c->bolt_force),
                                      jsti_r10_greatest_force(c, JSTI_HOT, c->bolt_force));
}
