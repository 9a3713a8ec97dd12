/* SPDX-License-Identifier: MIT */
/* What a joint's load cases amount to. */
#ifndef JSTI_JOINT_LOADS_H
#define JSTI_JOINT_LOADS_H

#include "joint/inputs.h"

/* The kinds of load among a joint's cases. */
enum jsti_load_kind {
    JSTI_PULLED = 0x1,
    JSTI_PUSHED = 0x2,
    JSTI_VARYING = 0x4,
    JSTI_SHEARED = 0x8, /* by a transverse load or a torque */
    JSTI_TWISTED = 0x10,
    JSTI_BENT = 0x20,
    JSTI_SEALED = 0x40,
    JSTI_LOAD_KIND_SETS = 0x80
};

unsigned jsti_load_kinds(const struct jsti_joint_inputs *in);

/*
 * The two axial loads between which a case alternates; the first goes with its moment. A
 * compression that is given alone has no axial_min, since it alternates with 0. The pressure's end
 * force is applied and taken off with the greater of the two.
 */
static inline double jsti_axial_load(const struct jsti_load_case *load)
{
    return load->axial_max + (jsti_known(load->axial_min) ? load->end_force : 0);
}

static inline double jsti_other_axial_load(const struct jsti_load_case *load)
{
    return jsti_or(load->axial_min, load->end_force);
}

static inline double jsti_greatest_axial_load(const struct jsti_load_case *load)
{
    return jsti_max(jsti_axial_load(load), jsti_other_axial_load(load));
}

static inline double jsti_least_axial_load(const struct jsti_load_case *load)
{
    return jsti_min(jsti_axial_load(load), jsti_other_axial_load(load));
}

#endif
