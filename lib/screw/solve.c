/* SPDX-License-Identifier: MIT */
/* Finding whichever is missing: the size of a screw, the height of its nut, or its safe load. */
#include "screw/missing.h"

static bool lacks_nut_height(const jst_screw *screw)
{
    return jsti_screw_asks_for(screw, JSTI_SCREW_FLANK) && !jsti_known(screw->in.nut.height);
}

static bool lacks_force(const jst_screw *screw)
{
    return !jsti_known(screw->given.load.force) && !jsti_known(screw->given.load.torque) &&
           (jsti_screw_asks_for(screw, JSTI_SCREW_AXIAL) ||
            jsti_screw_asks_for(screw, JSTI_SCREW_FLANK) ||
            jsti_screw_asks_for(screw, JSTI_SCREW_BUCKLING));
}

static bool lacks_transverse(const jst_screw *screw)
{
    return !jsti_known(screw->in.load.transverse) &&
           (jsti_screw_asks_for(screw, JSTI_SCREW_SLIP) || jsti_screw_is_fitted(screw));
}

/* A nut needs one full turn, however light its load. */
static double least_nut_height(const jst_screw *screw)
{
    const double height = jsti_screw_case(screw, JSTI_SCREW_FLANK).required *
                          screw->in.required_safety[JSTI_SCREW_FLANK];

    return jsti_max(screw->thread.size.pitch, height);
}

jst_status jsti_screw_least_nut_height(const jst_screw *screw, double *height)
{
    JSTI_TRY(jsti_screw_require_force(screw));
    JSTI_TRY(JSTI_SCREW_REQUIRE(screw, flank.allowed_pressure));
    *height = least_nut_height(screw);
    if (*height > jsti_length.greatest)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the nut would be %.4g mm high, but the limit is %g mm", *height,
                         jsti_length.greatest);
    return JST_OK;
}

/* Whether a check fails under this value of one of the screw's loads. No load affects self-locking.
 */
static bool is_overloaded(jst_screw *screw, double *load, double value,
                          struct jsti_outcomes *outcomes)
{
    *load = value;
    jsti_screw_update(screw);
    jsti_screw_make_checks(screw, outcomes);
    for (size_t i = 0; i < JSTI_SCREW_CHECKS; i++)
        if (i != JSTI_SCREW_SELF_LOCKING &&
            outcomes->checks[i].safety < outcomes->checks[i].required_safety)
            return true;
    return false;
}

static const char *first_reason_not_made(const struct jsti_outcomes *outcomes)
{
    for (size_t i = 0; i < JSTI_SCREW_CHECKS; i++)
        if (outcomes->checks[i].state == JST_STATE_NOT_MADE)
            return outcomes->texts[i].reason ? outcomes->texts[i].reason : "a check cannot be made";
    return NULL;
}

/* By bisection, since an axial and a transverse load can add up in one check. */
jst_status jsti_screw_largest_load(const jst_screw *screw, bool transverse, double *largest_load)
{
    const char *name = transverse ? "load.transverse" : "load.force";
    double safe = 1e-6, unsafe = jsti_force.greatest;
    struct jsti_outcomes outcomes;

    JSTI_TRY(jsti_screw_check_inputs(screw));

    jst_screw trial = *screw;
    double *load = transverse ? &trial.given.load.transverse : &trial.given.load.force;

    if (!transverse)
        trial.given.load.torque = NAN;
    if (is_overloaded(&trial, load, safe, &outcomes))
        return jsti_fail(JST_ERR_NO_SOLUTION, "the screw fails even without %s", name);
    if (first_reason_not_made(&outcomes))
        return jsti_screw_fail_unchecked(&trial, first_reason_not_made(&outcomes));
    if (!is_overloaded(&trial, load, unsafe, &outcomes))
        return jsti_fail(JST_ERR_MISSING, "no check limits %s: set an allowed stress", name);
    while (unsafe > safe * (1 + 1e-14)) {
        const double middle = sqrt(safe * unsafe);

        *(is_overloaded(&trial, load, middle, &outcomes) ? &unsafe : &safe) = middle;
    }
    *largest_load = safe;
    return JST_OK;
}

/* Gives the screw a size, and the nut that it needs if asked to, but none too tall to bear evenly.
 */
static void try_size(jst_screw *screw, const char *name, bool with_nut,
                     struct jsti_outcomes *outcomes)
{
    jsti_format(screw->thread.designation, sizeof screw->thread.designation, "%s", name);
    jsti_screw_update(screw);
    if (with_nut) {
        screw->given.nut.height =
            jsti_min(jsti_tallest_nut(&screw->thread.size), least_nut_height(screw));
        jsti_screw_update(screw);
    }
    jsti_screw_make_checks(screw, outcomes);
    jsti_conclude(&jsti_screw_code, 0, outcomes);
}

/* Tries each size in turn, since a larger one may have a finer pitch and so weaker flanks. */
static jst_status select_size(jst_screw *screw)
{
    const jst_thread_series series = (jst_thread_series)screw->in.series;
    const bool with_nut = lacks_nut_height(screw);
    const char *name, *largest = NULL, *reason = NULL;
    struct jsti_outcomes outcomes;
    jst_verdict last = {0};

    screw->given.series = NAN;
    for (size_t i = 0; (name = jsti_series_thread(series, i, &screw->thread.size)); i++) {
        try_size(screw, name, with_nut, &outcomes);
        if (outcomes.verdict.unmade_checks != 0) {
            reason = first_reason_not_made(&outcomes);
        } else if (outcomes.verdict.failed_checks == 0) {
            return JST_OK;
        } else {
            largest = name;
            last = outcomes.verdict;
        }
    }
    if (!largest)
        return jsti_fail(JST_ERR_MISSING, "no size of the series %s can be checked: %s",
                         jst_thread_series_name(series), reason);
    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "no size passes in the series %s: the largest that can be checked, %s, has a "
                     "safety of %.3g in the check %s, and needs %g",
                     jst_thread_series_name(series), largest, last.safety,
                     jsti_screw_code.checks[last.governing_check].name, last.required_safety);
}

static jst_status solve_for_size(jst_screw *screw)
{
    bool has_case = false;

    if (!jsti_known(screw->in.series))
        return jsti_fail(JST_ERR_MISSING, "neither thread nor series is set");
    for (enum jsti_screw_check which = 0; which < JSTI_SCREW_CHECKS; which++)
        has_case |= jsti_screw_asks_for(screw, which);
    if (!has_case)
        return jsti_fail(JST_ERR_MISSING, "a series needs a case to select by: axial, flank, slip, "
                                          "shear, bearing or buckling");
    JSTI_TRY(select_size(screw));
    return jsti_screw_check_inputs(screw);
}

static jst_status solve(jst_screw *screw)
{
    struct jsti_screw_inputs *given = &screw->given;
    const bool lacks_size = !jsti_screw_has_thread(screw);
    const char *other = lacks_size ? "thread" : lacks_nut_height(screw) ? "nut.height" : NULL;
    const char *load = lacks_force(screw)        ? "load.force"
                       : lacks_transverse(screw) ? "load.transverse"
                                                 : NULL;

    if (lacks_force(screw) && lacks_transverse(screw))
        other = "load.transverse";
    if (load && other)
        return jsti_fail(JST_ERR_MISSING,
                         "%s is not set, and neither is %s; only one of them can be solved for",
                         load, other);
    if (lacks_size)
        return solve_for_size(screw);
    if (lacks_nut_height(screw))
        return jsti_screw_least_nut_height(screw, &given->nut.height);
    if (lacks_force(screw))
        return jsti_screw_largest_load(screw, false, &given->load.force);
    if (lacks_transverse(screw))
        return jsti_screw_largest_load(screw, true, &given->load.transverse);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_screw_solve(jst_screw *screw)
{
    JSTI_TRY(jsti_check_pointer("screw", screw));

    jst_screw solved = *screw;

    JSTI_TRY(solve(&solved));
    jsti_screw_update(&solved);
    *screw = solved;
    return JST_OK;
}
