/* SPDX-License-Identifier: MIT */
/* Which kinds of load a joint has in any of its cases. */
#include "joint/loads.h"

unsigned jsti_load_kinds(const struct jsti_joint_inputs *in)
{
    unsigned kinds = 0;

    for (const struct jsti_load_case *load = in->cases; load < in->cases + (size_t)in->case_count;
         load++) {
        const double one = jsti_axial_load(load), other = jsti_other_axial_load(load);

        if (one > 0 || other > 0)
            kinds |= JSTI_PULLED;
        if (one < 0 || other < 0)
            kinds |= JSTI_PUSHED;
        if (one != other || load->moment != load->moment_at_min)
            kinds |= JSTI_VARYING;
        if (load->transverse_x != 0 || load->transverse_y != 0)
            kinds |= JSTI_SHEARED;
        if (load->torque != 0)
            kinds |= JSTI_SHEARED | JSTI_TWISTED;
        if (load->moment != 0 || load->moment_at_min != 0)
            kinds |= JSTI_BENT;
        if (load->sealing_pressure > 0)
            kinds |= JSTI_SEALED;
    }
    return kinds;
}
