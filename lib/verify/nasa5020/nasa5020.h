/* SPDX-License-Identifier: MIT */
/*
 * NASA-STD-5020B (2021): what its parts hand to each other. A number in round brackets is the
 * standard's equation. What the standard lacks is marked "Extension".
 */
#ifndef JSTI_VERIFY_NASA5020_H
#define JSTI_VERIFY_NASA5020_H

#include <jointstiff/nasa5020.h>

#include "verify/scope.h"

extern const struct jsti_code jsti_nasa5020;
extern const struct jsti_input_table jsti_nasa_inputs;
extern const struct jsti_result_table jsti_nasa_preload_results, jsti_nasa_introduction_results;

enum jsti_nasa_check {
    JSTI_NASA_PRELOAD,
    JSTI_NASA_SEPARATION,
    JSTI_NASA_ULTIMATE,
    JSTI_NASA_YIELD,
    JSTI_NASA_SHEAR,
    JSTI_NASA_INTERACTION,
    JSTI_NASA_SLIP,
    JSTI_NASA_SLACKENING,
    JSTI_NASA_COMPRESSION,
    JSTI_NASA_SPRING_TRAVEL,
    JSTI_NASA_SPRING_STRESS
};

/* An allowable load. With a reason it is not certain: it is NaN, or an upper bound. */
struct jsti_allowable {
    double load;
    const char *reason;
};

/* All that the load cases have in common. */
struct jsti_nasa_joint {
    const jst_joint *joint;
    jst_nasa_preloads preloads;
    double n, phi;
    double working_phi; /* while any springs have travel; phi holds up to the bolt's rupture */
    struct jsti_allowable ultimate, yield, shear;
    bool thread_in_shear;
    double bending_allowable; /* the moment at which the bolt breaks, N mm */
    double hot_share; /* of these allowables, that a part of unknown hot strength surely keeps */
    uint64_t notes;
};

struct jsti_nasa_case {
    const struct jsti_nasa_joint *nasa;
    const struct jsti_load_case *load;
    double P_tL, P_sL; /* the limit loads: tension, and shear in each plane */
};

struct jsti_nasa_results {
    struct jsti_outcomes outcomes;
    jst_nasa_margins margins;
};

void jsti_nasa_fill_defaults(jst_joint *joint);
uint64_t jsti_nasa_note_untested_preload(const jst_joint *joint);
uint64_t jsti_nasa_note_untested(const jst_joint *joint);
void jsti_nasa_list_unused(const void *joint, struct jsti_unused_inputs *unused);

jst_status jsti_nasa_verify(const jst_joint *joint, struct jsti_nasa_results *results);

/* The steps for the whole joint, in order. Without a stiffness, the first finds one if need be. */
jst_status jsti_nasa_preloads(const jst_joint *joint, const jst_stiffness *stiffness,
                              jst_nasa_preloads *preloads);
jst_status jsti_nasa_load_introduction(const jst_joint *joint, double *n);
void jsti_nasa_allowables(struct jsti_nasa_joint *nasa);

/* Fills in all of the margins' struct that no load case changes. */
void jsti_nasa_capacities(const struct jsti_nasa_joint *nasa, jst_nasa_margins *margins);

/* The checks. Each takes a struct jsti_nasa_case. */
typedef struct jsti_comparison jsti_nasa_check(const void *load_case);

jsti_nasa_check jsti_nasa_check_preload, jsti_nasa_check_separation, jsti_nasa_check_ultimate,
    jsti_nasa_check_yield, jsti_nasa_check_shear, jsti_nasa_check_interaction, jsti_nasa_check_slip,
    jsti_nasa_check_slackening, jsti_nasa_check_compression, jsti_nasa_check_spring_travel,
    jsti_nasa_check_spring_stress;

/* The comparison of (86), whether or not slip is critical. */
struct jsti_comparison jsti_nasa_slip(const struct jsti_nasa_case *c);

#endif
