/* SPDX-License-Identifier: MIT */
/* The checks of the springs under head and nut, which every code has. */
#ifndef JSTI_VERIFY_SPRINGS_H
#define JSTI_VERIFY_SPRINGS_H

#include "stiffness/springs.h"
#include "verify/verify.h"

#define JSTI_SPRING_TRAVEL_FAILURE "A spring is pressed flat or solid, or beyond its usable travel."
#define JSTI_SPRING_STRESS_FAILURE "A spring is overstressed, and takes a set."

/* A row of a code's failure modes that are not covered. */
#define JSTI_UNCOVERED_SPRING_WEAR                                                                 \
    {                                                                                              \
        "spring_wear", "A spring relaxes, cracks by fatigue, or digs its edge into its seat.",     \
            jsti_has_springs                                                                       \
    }

extern const struct jsti_result_table jsti_joint_spring_results[2]; /* by jst_end */

bool jsti_has_springs(const void *joint);

/* Under the greatest force in the bolt when cool, and that when hot. */
struct jsti_comparison jsti_compare_spring_travel(const jst_joint *joint, double cool, double hot);
struct jsti_comparison jsti_compare_spring_stress(const jst_joint *joint, double cool, double hot);

/*
 * The range of the bolt's force under a range of axial load. Discs stick until it spans their
 * friction, and the bolt meanwhile takes as much as it would without them.
 */
static inline double jsti_sticking_range(double sliding_range, double rigid_range,
                                         double friction_band)
{
    return jsti_max(sliding_range, jsti_min(rigid_range, sliding_range + friction_band));
}

#endif
