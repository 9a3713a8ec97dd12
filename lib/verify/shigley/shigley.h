/* SPDX-License-Identifier: MIT */
/* Shigley's Mechanical Engineering Design, chapter 8. What it lacks is marked "Extension". */
#ifndef JSTI_VERIFY_SHIGLEY_H
#define JSTI_VERIFY_SHIGLEY_H

#include <jointstiff/shigley.h>

#include "verify/scope.h"

extern const struct jsti_code jsti_shigley;
extern const struct jsti_input_table jsti_shigley_inputs;
extern const struct jsti_result_table jsti_shigley_results;

/* The bolt's stress amplitude under an alternating load, and the safety against fatigue. */
struct jsti_shigley_cycle {
    double sigma_a, n_f;
};

/* All that the load cases have in common. */
struct jsti_shigley_joint {
    const jst_joint *joint;
    double C, A_t, F_p;
    double C_least, C_proof,
        C_rigid;         /* C, with any springs at their softest, up to Fp, and rigid */
    double F_i, F_i_min; /* they differ by a torque's tolerance and its prevailing torque's range */
    struct jsti_shigley_cycle all_cases;
    uint64_t notes;
};

/* One load case, and the book's factors of safety in it. */
struct jsti_shigley_case {
    const struct jsti_shigley_joint *shigley;
    const struct jsti_load_case *load;
    double P, F_b; /* the greatest tension, and the bolt's greatest force */
    double n_p, n_L, n_0;
    struct jsti_shigley_cycle cycle;
    uint64_t notes;
};

void jsti_shigley_fill_defaults(jst_joint *joint);
jst_status jsti_shigley_prepare(const jst_joint *joint, struct jsti_shigley_joint *shigley);
struct jsti_shigley_case jsti_shigley_load(const struct jsti_shigley_joint *shigley, size_t index);

/* Which of a case's loads the book's checks leave out, or null. */
const char *jsti_shigley_ignored_load(const jst_joint *joint, const struct jsti_load_case *load);

#endif
