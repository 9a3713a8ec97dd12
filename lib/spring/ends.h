/* SPDX-License-Identifier: MIT */
/* The ends of a compression spring, and the lengths that follow from them. */
#ifndef JSTI_SPRING_ENDS_H
#define JSTI_SPRING_ENDS_H

#include "spring/spring.h"

struct jsti_ends {
    double dead_coils;    /* total less active */
    double solid_coils;   /* wire heights in the solid length, less total coils */
    double pitched_coils; /* dead coils that are wound at the pitch of the active ones */
    bool ground;
    bool toleranced; /* the solid length counts the thickest wire */
    bool hot;
};

const struct jsti_ends *jsti_spring_ends(const jst_spring *spring);

/* Each is NaN while an input is missing. */
double jsti_spring_solid_length(const jst_spring *spring);
double jsti_spring_pitch(const jst_spring *spring, double free_length);
double jsti_spring_length_at_pitch(const jst_spring *spring, double pitch);
double jsti_spring_gap_count(const jst_spring *spring);
double jsti_spring_gap_sum(const jst_spring *spring, double usable_travel);
double jsti_spring_usable_travel(const jst_spring *spring, double solid_travel);

#endif
