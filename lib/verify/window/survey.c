/* SPDX-License-Identifier: MIT */
/*
 * Which checks fail at which torque. No check is taken to be monotonic: fatigue, for one, fails in
 * a joint that opens, and again under too high a mean stress. So the torque rises in small steps,
 * and each step in which any check changes its state is bisected. That finds a window between two
 * checks however narrow it is.
 */
#include "verify/window/window.h"

#define STEP 1.05

/* Over Rm As d. The usual torque is a tenth of that. */
#define FIRST_TORQUE 1e-3
#define LAST_TORQUE 4
#define NO_TORQUE 1e-12

/* How closely a band's end is found, relatively: if the joint may pass there, and if not. */
#define FINE 1e-10
#define COARSE 1e-5

jst_status jsti_try_torque(const struct jsti_torque_survey *survey, double torque,
                           struct jsti_torque_band *band)
{
    jst_joint *joint = survey->joint;
    jst_verdict verdict;

    joint->given.tightening.torque = torque;
    jsti_joint_update(joint);
    *band = (struct jsti_torque_band){torque, torque, JSTI_NO_PRELOAD, 0, 0};
    if (torque - joint->in.tightening.torque_tolerance <=
        joint->in.tightening.prevailing_torque_max)
        return JST_OK;
    JSTI_TRY(jsti_deliver_verdict(survey->code, joint, &verdict, sizeof verdict));
    band->failed = verdict.failed_checks;
    band->unmade = verdict.unmade_checks;
    band->warnings = verdict.warnings;
    return JST_OK;
}

static bool is_alike(const struct jsti_torque_band *a, const struct jsti_torque_band *b)
{
    return a->failed == b->failed && a->unmade == b->unmade;
}

/* Carries the last band on towards a greater torque, and starts a new one at each change. */
static jst_status advance(struct jsti_torque_survey *survey, double torque, double resolution)
{
    struct jsti_torque_band *last = &survey->bands[survey->count - 1], goal, middle;

    JSTI_TRY(jsti_try_torque(survey, torque, &goal));
    while (!is_alike(last, &goal)) {
        struct jsti_torque_band next = goal;

        while (next.least - last->greatest >
               jsti_max((last->failed & next.failed ? COARSE : FINE) * next.least, resolution)) {
            JSTI_TRY(jsti_try_torque(survey, (last->greatest + next.least) / 2, &middle));
            if (is_alike(last, &middle))
                last->greatest = middle.greatest;
            else
                next = middle;
        }
        if (survey->count == JSTI_MOST_BANDS)
            return jsti_fail(JST_ERR_LIMIT, "the checks change state too often with the torque");
        last = &survey->bands[survey->count++];
        *last = next;
    }
    last->greatest = torque;
    return JST_OK;
}

jst_status jsti_survey_torques(struct jsti_torque_survey *survey)
{
    const jst_joint *joint = survey->joint;
    const struct jsti_joint_inputs *in = &joint->in;
    const double R_m = jsti_or(in->bolt.tensile_strength, in->bolt.yield_strength);
    const double scale = R_m * joint->thread.stress_area * joint->thread.diameter;
    const int steps = (int)ceil(log(LAST_TORQUE / FIRST_TORQUE) / log(STEP));
    const double idle = in->tightening.torque_tolerance + in->tightening.prevailing_torque_max;

    survey->count = 1;
    survey->bands[0] = (struct jsti_torque_band){.failed = JSTI_NO_PRELOAD};
    for (int step = 0; step <= steps; step++)
        JSTI_TRY(advance(survey, idle + FIRST_TORQUE * pow(STEP, step) * scale, NO_TORQUE * scale));
    return JST_OK;
}
