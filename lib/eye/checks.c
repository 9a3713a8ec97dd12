/* SPDX-License-Identifier: MIT */
/* The checks of an eye bolt. */
#include <jointstiff/eye_verdict.h>

#include "base/export.h"
#include "base/missing.h"
#include "eye/analysis.h"
#include "eye/coverage.h"
#include "eye/lift.h"
#include "eye/mounting.h"
#include "eye/rating.h"
#include "generated/fields.h"

/* The stresses are equivalent ones; all are 0 for an eye that only its rating judges. */
struct load_case {
    const jst_eye *eye;
    double rating;               /* N; NaN if there is none */
    double ring, shank;          /* for each newton of pull */
    double thread, rated_thread; /* MPa, under the pull and under the rated load */
    uint64_t notes;
};

/* A rating rests on tests to breaking. It stands in for yield unless more safety is required. */
static bool rating_governs(const struct load_case *load_case, enum jsti_eye_check check)
{
    return jsti_known(load_case->rating) && load_case->eye->in.check_safety[check] <= 1;
}

static struct jsti_comparison against_yield(const struct load_case *load_case,
                                            enum jsti_eye_check check, double stress,
                                            double rated_stress)
{
    const double strength = load_case->eye->in.yield_strength;
    const double proven = rated_stress * (1 + 1e-12); /* so that rated_load governs in a tie */

    return jsti_compare(stress,
                        rating_governs(load_case, check) ? jsti_max(proven, strength) : strength);
}

static struct jsti_comparison rated_load(const void *data)
{
    const struct load_case *load_case = data;
    const jst_eye *eye = load_case->eye;

    if (!eye->size)
        return JSTI_NOT_APPLICABLE;

    struct jsti_comparison comparison = jsti_compare(eye->in.force, load_case->rating);

    comparison.reason = jsti_eye_why_unrated(eye);
    return comparison;
}

static struct jsti_comparison ring(const void *data)
{
    const struct load_case *c = data;

    return against_yield(c, JSTI_EYE_CHECK_RING, c->ring * c->eye->in.force, c->ring * c->rating);
}

static struct jsti_comparison shank(const void *data)
{
    const struct load_case *c = data;

    return against_yield(c, JSTI_EYE_CHECK_SHANK, c->shank * c->eye->in.force,
                         c->shank * c->rating);
}

static struct jsti_comparison thread(const void *data)
{
    const struct load_case *c = data;

    if (jsti_eye_is_mounted(c->eye))
        return against_yield(c, JSTI_EYE_CHECK_THREAD, c->thread, c->rated_thread);
    if (jsti_known(c->rating) || c->eye->in.force == 0)
        return JSTI_NOT_APPLICABLE;
    return jsti_not_covered("mount the eye on a joint to have its thread checked");
}

#define CHECK(number, name, unit)                                                                  \
    JSTI_CHECK_NAMED("", name, unit, JSTI_EYE_INPUT(check_safety[number]))

static const struct jsti_check checks[JSTI_EYE_CHECKS] = {
    {CHECK(JSTI_EYE_CHECK_RATED_LOAD, "rated_load", "N"), 1, rated_load,
     "The pull exceeds the working load limit of DIN 580."},
    {CHECK(JSTI_EYE_CHECK_RING, "ring", "MPa"), 1, ring, "The ring yields."},
    {CHECK(JSTI_EYE_CHECK_SHANK, "shank", "MPa"), 1, shank, "The shank yields."},
    {CHECK(JSTI_EYE_CHECK_THREAD, "thread", "MPa"), 1, thread, "The threaded section yields."},
};

/* A size of DIN 580 implies its steel, so it needs no material where its rating decides alone. */
static jst_status check_rating_suffices(const struct load_case *load_case)
{
    const jst_eye *eye = load_case->eye;
    const char *reason = jsti_eye_why_unrated(eye);

    if (jsti_eye_is_in_lift(eye))
        JSTI_TRY(jsti_eye_check_lift(eye));
    if (!reason && jsti_eye_is_mounted(eye))
        reason = "the eye is mounted";
    if (!reason && !(rating_governs(load_case, JSTI_EYE_CHECK_RING) &&
                     rating_governs(load_case, JSTI_EYE_CHECK_SHANK)))
        reason = "a safety above 1 is required";
    if (reason)
        return jsti_fail(
            JST_ERR_MISSING,
            "material.name is not set, nor are material.modulus, material.shear_modulus and "
            "material.yield_strength; the stresses are needed, since %s",
            reason);
    return JST_OK;
}

/*
 * The rating proves that a seated collar bears the moment, but not that the thread bears a preload.
 * The collar counts as seated if the preload is at least the rated load.
 */
static void find_thread_stresses(const struct jsti_statics *statics, struct load_case *load_case)
{
    const jst_eye *eye = load_case->eye;
    const double preloaded = eye->in.preload / eye->thread.size.stress_area;
    const jst_eye_mounting pulled = jsti_eye_mounting(eye, statics, eye->in.force);

    load_case->thread = jsti_max(eye->in.yield_strength / pulled.thread_safety, preloaded);
    if (jsti_known(load_case->rating)) {
        const jst_eye_mounting rated = jsti_eye_mounting(eye, statics, load_case->rating);

        if (jsti_max(preloaded, rated.tensile_stress) <= eye->in.yield_strength &&
            eye->in.preload >= load_case->rating)
            load_case->rated_thread = rated.tensile_stress + rated.bending_stress;
    }
}

static jst_status find_stresses(struct load_case *load_case)
{
    const jst_eye *eye = load_case->eye;
    struct jsti_unit_pull unit;

    JSTI_TRY(jsti_eye_unit_pull(eye, &unit));
    JSTI_TRY(jsti_require("load.force", eye->in.force));
    load_case->ring = unit.ring.equivalent[(int)eye->in.criterion];
    load_case->shank = unit.shank.equivalent[(int)eye->in.criterion];
    load_case->notes = jsti_eye_analysis(eye, &unit).notes;
    if (jsti_eye_is_mounted(eye))
        find_thread_stresses(&unit.statics, load_case);
    return JST_OK;
}

/* Beam theory is low. Where that could decide, the elastic theory says whether it does. */
static jst_status compare_with_elasticity(const struct load_case *load_case,
                                          const jst_outcome *outcome, uint64_t *notes)
{
    const struct jsti_eye_inputs *in = &load_case->eye->in;
    const double thickness = 2 * in->wire_diameter / (in->inner_diameter + in->wire_diameter);
    const double greatest_ratio = 1.1 + thickness * thickness * (1 + thickness);
    char message[JSTI_MESSAGE_SIZE];
    struct jsti_statics statics;

    if (in->theory == JST_BEAM_ELASTIC || outcome->state != JST_STATE_PASSED ||
        rating_governs(load_case, JSTI_EYE_CHECK_RING) ||
        outcome->utilisation * greatest_ratio <= 1)
        return JST_OK;

    char *const destination = jsti_divert_messages(message);
    const jst_status status = jsti_eye_statics(load_case->eye, JST_BEAM_ELASTIC, &statics);

    jsti_divert_messages(destination);
    if (status == JST_ERR_MEMORY)
        return jsti_fail(status, "%s", message);
    if (status != JST_OK ||
        outcome->utilisation * jsti_ring_peaks(&statics).equivalent[(int)in->criterion] >
            load_case->ring)
        *notes |= JST_EYE_NOTE_BEAM_THEORY_LOW;
    return JST_OK;
}

static uint64_t verdict_notes(const struct load_case *load_case)
{
    const jst_eye *eye = load_case->eye;
    uint64_t notes = load_case->notes | jsti_eye_design_notes(eye) | jsti_eye_lift_notes(&eye->in);
    struct jsti_unused_inputs unused;

    unused.count = 0;
    jsti_eye_list_unused(eye, &unused);
    if (unused.count > 0)
        notes |= JST_EYE_NOTE_UNUSED_INPUT;
    if (rating_governs(load_case, JSTI_EYE_CHECK_RING))
        notes |= JST_EYE_NOTE_RATING_GOVERNS;
    return notes;
}

/* Passes a status on. To the message of JST_ERR_MISSING it adds all else that the stresses need. */
static jst_status name_all_missing(const jst_eye *eye, jst_status status)
{
    const struct jsti_eye_inputs *in = &eye->in;
    const bool in_lift = jsti_eye_is_in_lift(eye);
    const bool lift_chooses_size =
        in_lift && !jsti_known(in->inner_diameter) && !jsti_known(in->wire_diameter);
    struct jsti_missing missing;

    if (status != JST_ERR_MISSING || lift_chooses_size)
        return status;
    jsti_missing_start(&missing);
    jsti_missing_need(&missing, "ring.inner_diameter", in->inner_diameter);
    jsti_missing_need(&missing, "ring.wire_diameter", in->wire_diameter);
    jsti_missing_need(&missing, "ring.kind", in->kind);
    jsti_missing_need(&missing, "shank.length", in->shank_length);
    jsti_missing_need(&missing, "shank.diameter", in->shank_diameter);
    if (!jsti_eye_has_material(in)) {
        if (!eye->size) /* otherwise the rating may suffice */
            jsti_missing_add(&missing, "material.name");
    } else {
        if (in->kind == JST_EYE_CLOSED) {
            jsti_missing_need(&missing, "material.modulus", in->modulus);
            jsti_missing_need(&missing, "material.shear_modulus", in->shear_modulus);
        }
        jsti_missing_need(&missing, "material.yield_strength", in->yield_strength);
    }
    if (jsti_eye_is_mounted(eye)) {
        if (!jsti_eye_has_thread(eye))
            jsti_missing_add(&missing, "mount.thread");
        jsti_missing_need(&missing, "mount.preload", in->preload);
        jsti_missing_need(&missing, "mount.load_factor", in->load_factor);
    }
    if (!in_lift)
        jsti_missing_need(&missing, "load.force", in->force);
    jsti_missing_report(&missing, jsti_known(in->inner_diameter)
                                      ? ""
                                      : "A DIN 580 size gives ring and shank at once");
    return status;
}

static jst_status verify(const void *handle, int unused, void *result)
{
    const jst_eye *eye = handle;
    struct jsti_outcomes *outcomes = result;

    (void)unused;
    JSTI_TRY(jsti_check_pointer("eye", eye));

    struct load_case load_case = {
        eye,
        .rating = jsti_eye_is_rated(eye) ? jsti_eye_bolt_rating(eye->size, eye->in.angle) : NAN};

    if (eye->size && !jsti_eye_has_material(&eye->in))
        JSTI_TRY(name_all_missing(eye, check_rating_suffices(&load_case)));
    else
        JSTI_TRY(name_all_missing(eye, find_stresses(&load_case)));
    JSTI_TRY(jsti_require("load.force", eye->in.force));

    uint64_t notes = verdict_notes(&load_case);

    jsti_make_checks(&jsti_eye_code, eye->in.check_safety, &load_case, 0, outcomes);
    JSTI_TRY(compare_with_elasticity(&load_case, &outcomes->checks[JSTI_EYE_CHECK_RING], &notes));
    jsti_conclude(&jsti_eye_code, notes, outcomes);
    return JST_OK;
}

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_eye_code, index);
}

static const struct jst_quantity verdict_fields[] = {JSTI_VERDICT_FIELDS("verdict.", check_name)};

const struct jsti_code jsti_eye_code = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = jsti_eye_uncovered,
    .uncovered_count = JSTI_COUNT(jsti_eye_uncovered),
    .notes = jsti_eye_notes,
    .warnings =
        JST_EYE_NOTE_STRAIGHT_THEORY | JST_EYE_NOTE_UNUSUAL_MODULI | JST_EYE_NOTE_BEAM_THEORY_LOW |
        JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH | JST_EYE_NOTE_ABOVE_MATERIAL | JST_EYE_NOTE_BRITTLE |
        JST_EYE_NOTE_SHORT_SHANK | JST_EYE_NOTE_NARROW_COLLAR | JST_EYE_NOTE_PULL_ON_COLLAR |
        JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR | JST_EYE_NOTE_LOW_SAFETY | JST_EYE_NOTE_EQUAL_LEGS |
        JST_EYE_NOTE_FLAT_LEGS | JST_EYE_NOTE_LEANING_EYE | JST_EYE_NOTE_UNRATED_LIFT,
    .list_unused = jsti_eye_list_unused,
    .verdict = {verify, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
};

JSTI_EXPORT jst_status jst_eye_verdict(const jst_eye *eye, jst_verdict *verdict,
                                       size_t verdict_size)
{
    return jsti_deliver_verdict(&jsti_eye_code, eye, verdict, verdict_size);
}

JSTI_EXPORT jst_status jst_eye_assess(const jst_eye *eye, jst_assessment **assessment)
{
    return jsti_assess(&jsti_eye_code, eye, assessment);
}
