/* SPDX-License-Identifier: MIT */
/* The torque window, and the survey of all torques that it is read from. */
#ifndef JSTI_VERIFY_WINDOW_H
#define JSTI_VERIFY_WINDOW_H

#include "verify/verify.h"

extern const struct jsti_result_table jsti_window_results;

/* A bit beside those of the checks: tolerance and prevailing torque take all of the torque. */
#define JSTI_NO_PRELOAD ((uint64_t)1 << 63)

enum {
    JSTI_MOST_BANDS = 8 * JSTI_MOST_CHECKS
};

/* A range of torque in which the same checks fail, and the same ones are not made. */
struct jsti_torque_band {
    double least, greatest;
    uint64_t failed, unmade;
    uint64_t warnings; /* of the verdict at the least torque */
};

/* The bands adjoin, from no torque to one that would break any bolt of the size. */
struct jsti_torque_survey {
    const struct jsti_code *code;
    jst_joint *joint; /* a copy, to put each torque into */
    size_t count;
    struct jsti_torque_band bands[JSTI_MOST_BANDS];
};

/* The band of one torque alone. */
jst_status jsti_try_torque(const struct jsti_torque_survey *survey, double torque,
                           struct jsti_torque_band *band);

jst_status jsti_survey_torques(struct jsti_torque_survey *survey);

#endif
