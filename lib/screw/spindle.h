/* SPDX-License-Identifier: MIT */
/* The core of a screw as a shaft and as a column. What follows from a missing input is NaN. */
#ifndef JSTI_SCREW_SPINDLE_H
#define JSTI_SCREW_SPINDLE_H

#include "screw/screw.h"

struct jsti_core_stress {
    double axial_stress, torsional_stress, equivalent_stress;
};

/* Of a force and a torque on the stress area. */
struct jsti_core_stress jsti_core_stress(const jst_thread *thread, double force, double torque);

/* In the part of the screw that is worst off, while it is tightened against this force. */
struct jsti_core_stress jsti_screw_core_stress(const jst_screw *screw, double force);

enum jsti_column_formula {
    JSTI_EULER,
    JSTI_JOHNSON
};

struct jsti_spindle_buckling {
    double effective_length, slenderness, transition_slenderness;
    int64_t formula;
    double critical_stress, critical_force;
};

/* The yield strength. An allowed stress is below that, so it can safely stand in for it. */
double jsti_column_strength(const jst_screw *screw);

struct jsti_spindle_buckling jsti_screw_buckling(const jst_screw *screw);

const char *jsti_column_formula_name(size_t value);

#endif
