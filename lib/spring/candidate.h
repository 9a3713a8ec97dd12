/* SPDX-License-Identifier: MIT */
/* The springs that a design search chooses from: one for each wire and number of coils. */
#ifndef JSTI_SPRING_CANDIDATE_H
#define JSTI_SPRING_CANDIDATE_H

#include <jointstiff/spring_design.h>

#include "spring/service.h"

enum {
    JSTI_SPRING_LIMITS = (int)JST_SPRING_LIMIT_STATIC + JSTI_SPRING_CHECKS
};

/* A spring without wire and coils, and what its duty asks of it. */
struct jsti_spring_duty {
    jst_spring spring;
    double rate;
    double installed_length; /* at F1, if the duty fixes it; otherwise NaN */
    double coil_step;
};

/* One grade and size of wire for that duty. Its coils are counted in steps. */
struct jsti_spring_wire {
    const struct jsti_wire_grade *grade; /* or null */
    double diameter;
    double coils_at_index_one; /* n w^3, or n w for a torsion spring, which gives the duty's rate */
    long fewest_steps, most_steps; /* a little beyond the method's range on either side */
};

struct jsti_spring_trial {
    jst_spring_candidate figures;
    double cost;                            /* what the goal makes least */
    double utilisation[JSTI_SPRING_LIMITS]; /* above 1 past a limit; NaN if it cannot be checked */
    const char *reason;                     /* why one cannot be checked, or null */
};

jst_status jsti_spring_duty(const jst_spring *spring, struct jsti_spring_duty *duty);

/* Each uses `spring` as its workspace, and leaves it as the spring that was tried. */
jst_status jsti_spring_take_wire(const struct jsti_spring_duty *duty,
                                 const struct jsti_wire_grade *grade, double diameter,
                                 jst_spring *spring, struct jsti_spring_wire *wire);
jst_status jsti_spring_try(const struct jsti_spring_duty *duty, const struct jsti_spring_wire *wire,
                           long steps, jst_spring *spring, struct jsti_spring_trial *trial);

#endif
