/* SPDX-License-Identifier: MIT */
/* The limit lines of the fatigue diagrams. */
#ifndef JSTI_SPRING_ENDURANCE_H
#define JSTI_SPRING_ENDURANCE_H

#include "spring/body.h"

struct jsti_fatigue_limit {
    bool charted;                   /* by EN 13906-1, or else by Shigley */
    struct jsti_goodman_line chart; /* EN 13906-1 */
    jst_spring_criterion criterion; /* Shigley, with the two stresses below */
    double endurance, ultimate;     /* where his line meets the axes of amplitude and mean */
    double cycles;
};

jst_status jsti_spring_fatigue_limit(const jst_spring *spring, jst_spring_place place,
                                     struct jsti_fatigue_limit *limit);

/* The upper stress on the line that a cycle is measured against. */
double jsti_allowed_upper_stress(const struct jsti_fatigue_limit *limit, jst_spring_cycle cycle);

/* One of `count` cycles along the line. */
jst_spring_cycle jsti_limit_cycle(const struct jsti_fatigue_limit *limit, size_t index,
                                  size_t count);

static inline jst_spring_cycle jsti_cycle_between(double lower, double upper)
{
    return (jst_spring_cycle){lower, upper, (upper + lower) / 2, (upper - lower) / 2};
}

#endif
