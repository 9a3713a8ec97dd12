/* SPDX-License-Identifier: MIT */
/* The springs under head and nut, in series with the bolt. */
#ifndef JSTI_STIFFNESS_SPRINGS_H
#define JSTI_STIFFNESS_SPRINGS_H

#include <jointstiff/joint_spring.h>

#include "stiffness/stiffness.h"

/* Friction gives a stack of discs two curves. Between them, it sticks. */
enum jsti_stroke {
    JSTI_LOADING = -1,
    JSTI_FRICTIONLESS = 0,
    JSTI_UNLOADING = 1
};

/* The bolt and the clamped parts in one state, and the curve that the springs are on. */
struct jsti_sprung_state {
    double compliance; /* of bolt and parts, without the springs */
    enum jsti_stroke stroke;
    bool is_hot;
};

/* What is known of the spring at one end, which must have one. */
jst_joint_spring jsti_press_spring(const jst_joint *joint, size_t end, double F,
                                   enum jsti_stroke stroke);

/* The compliance of both springs for a small change of this force; 0 once they are flat. */
double jsti_spring_compliance(const jst_joint *joint, double F);

/* The least compliance that the springs have between two forces, and the greatest in use. */
double jsti_least_spring_compliance(const jst_joint *joint, double F_least, double F_greatest);
double jsti_greatest_spring_compliance(const jst_joint *joint);

/* The force that takes the usable travel of the weaker spring. */
double jsti_usable_spring_force(const jst_joint *joint);

/* By how much the force in sticking springs can change before they move. */
double jsti_friction_band(const jst_joint *joint, double F);

/* The preload after the parts have grown by a length, and the state has changed. */
double jsti_sprung_preload(const jst_joint *joint, double F_V, struct jsti_sprung_state before,
                           double growth, struct jsti_sprung_state after);

/* Gives a stiffness springs of this compliance, in place of those that it has. */
void jsti_set_spring_compliance(jst_stiffness *stiffness, double delta_F);

/* The load factor that a stiffness would have with springs of this compliance. */
static inline double jsti_load_factor_with(jst_stiffness stiffness, double delta_F)
{
    jsti_set_spring_compliance(&stiffness, delta_F);
    return stiffness.load_factor;
}

#endif
