/* SPDX-License-Identifier: MIT */
/* The joints that these tests start from, and short ways to ask about them. */
#ifndef TESTS_VERIFY_JOINTS_H
#define TESTS_VERIFY_JOINTS_H

#include "support/support.h"

#define PRINTED 0.01 /* the books round at every step */

enum {
    CHECKS = JST_CHECK_SPRING_STRESS + 1,
    TEXT_SIZE = 129
};

struct setting {
    const char *name;
    double value;
};

#define SET(joint, ...) set_all(joint, (const struct setting[]){__VA_ARGS__, {NULL, 0}})
void set_all(jst_joint *joint, const struct setting *settings);

/* ISO 4014 M12x50-8.8 with a nut through 16 + 16 mm of S355; one case, without any load yet. */
jst_joint *standard_joint(void);

/*
 * The same in round numbers: compliances of 2.5e-6 and 0.5e-6 mm/N, so a load factor of 1/6; a
 * preload from 20 to 30 kN; and embedding that costs 2 kN of it.
 */
jst_joint *round_joint(void);

/* An M12x60-10.9 screw through 42 mm into a tapped rod: example B1 of VDI 2230. */
jst_joint *piston_joint(void);

/* Of an M12 thread, mm2 and mm. */
#define STRESS_AREA 84.2665
#define STRESS_DIAMETER 10.35816

double result_of(const jst_joint *joint, const char *name);
double input_of(const jst_joint *joint, const char *name);
jst_verification verified(const jst_joint *joint);
jst_outcome checked(const jst_joint *joint, jst_check check);
jst_verdict judged(const jst_joint *joint);
jst_assembly assembled(const jst_joint *joint);
jst_stripping stripped(const jst_joint *joint);

/* The check is not made for a reason that contains the words, and so the joint does not pass. */
bool is_unmade(const jst_joint *joint, jst_check check, const char *words);

jst_status try_verdict(const jst_joint *joint);

#endif
