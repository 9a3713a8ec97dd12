/* SPDX-License-Identifier: MIT */
/* What the files that fill in defaults share. */
#ifndef JSTI_JOINT_DEFAULTS_H
#define JSTI_JOINT_DEFAULTS_H

#include "joint/joint.h"

static inline void fill(double *input, double fallback)
{
    *input = jsti_or(*input, fallback);
}

/* Tightening, temperatures, interface, loads and required safeties; after the parts. */
void jsti_joint_fill_service(jst_joint *joint);

#endif
