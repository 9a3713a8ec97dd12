/* SPDX-License-Identifier: MIT */
/* What a handle's inputs ask for, and the classical sizing cases with those inputs. */
#ifndef JSTI_SCREW_CASES_H
#define JSTI_SCREW_CASES_H

#include "screw/duty.h"
#include "screw/screw.h"

/* The checks that are sizing cases. */
static const enum jsti_screw_check jsti_screw_cases[] = {
    JSTI_SCREW_AXIAL, JSTI_SCREW_FLANK, JSTI_SCREW_SLIP, JSTI_SCREW_SHEAR, JSTI_SCREW_BEARING};

/*
 * A case, or buckling, is asked for by setting any input of its own. The screw's strength also asks
 * for the axial case, and for the shear of a fitted shank. False for other checks.
 */
bool jsti_screw_asks_for(const jst_screw *screw, enum jsti_screw_check which);

static inline bool jsti_screw_is_fitted(const jst_screw *screw)
{
    return jsti_screw_asks_for(screw, JSTI_SCREW_SHEAR) ||
           jsti_screw_asks_for(screw, JSTI_SCREW_BEARING);
}

/* Whether it is turned under its axial load, as it must be if a torque makes that load. */
static inline bool jsti_screw_is_turned(const jst_screw *screw)
{
    return screw->in.axial.tightened != JST_TIGHTENED_UNLOADED || jsti_known(screw->in.load.torque);
}

/* An allowed tensile stress, but no more than the yield strength and a given safety leave. */
double jsti_screw_limit(const jst_screw *screw, double allowed_stress);

/* A case of a screw that has a thread. What follows from a missing input is NaN. */
jst_sizing jsti_screw_case(const jst_screw *screw, enum jsti_screw_check which);

#endif
