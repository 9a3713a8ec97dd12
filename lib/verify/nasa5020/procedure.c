/* SPDX-License-Identifier: MIT */
/* The whole analysis: the joint once, then each load case, keeping the worst margins. */
#include "base/export.h"
#include "base/result.h"
#include "stiffness/load_factor.h"
#include "verify/missing.h"
#include "verify/nasa5020/nasa5020.h"

/* MPa; VDI 2230's fatigue limit of a steel thread falls toward this as the size grows. */
#define SAFE_AMPLITUDE 38

/* The checks of VDI 2230 whose failures the margins also cover. */
#define COVERED                                                                                    \
    (1u << JST_CHECK_PRELOAD | 1u << JST_CHECK_ASSEMBLY | 1u << JST_CHECK_YIELD |                  \
     1u << JST_CHECK_STRIPPING | 1u << JST_CHECK_SLIP | 1u << JST_CHECK_SHEAR |                    \
     1u << JST_CHECK_OPENING | 1u << JST_CHECK_SLACKENING | 1u << JST_CHECK_COMPRESSION |          \
     1u << JST_CHECK_SPRING_TRAVEL | 1u << JST_CHECK_SPRING_STRESS)

/* (9), phi = kb/(kb + kc): the joint's load factor with n = 1. */
static double stiffness_factor(const jst_stiffness *stiffness, double delta_F)
{
    return jsti_load_factor(1, stiffness->bolt_compliance + delta_F, stiffness->clamping_compliance,
                            stiffness->loading_compliance, stiffness->tapped_compliance);
}

/* Extension: a spring that lies flat before the bolt breaks is of no help to the margins. */
static void find_stiffness_factors(struct jsti_nasa_joint *nasa, const jst_stiffness *stiffness)
{
    const double P_min = nasa->preloads.min_preload, P_max = nasa->preloads.max_preload;
    const double P_tu = jsti_max(jsti_or(nasa->ultimate.load, INFINITY), P_max);

    nasa->phi = stiffness_factor(stiffness, jsti_least_spring_compliance(nasa->joint, P_min, P_tu));
    nasa->working_phi =
        stiffness_factor(stiffness, jsti_least_spring_compliance(nasa->joint, P_min, P_max));
}

static jst_status prepare(const jst_joint *joint, struct jsti_nasa_joint *nasa)
{
    jst_stiffness stiffness;

    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_require_far_end(joint));
    JSTI_TRY(jsti_require_grip(joint));
    JSTI_TRY(jsti_require_cases(joint));
    JSTI_TRY(jsti_unsprung_stiffness(joint, &stiffness));
    JSTI_TRY(jsti_nasa_preloads(joint, &stiffness, &nasa->preloads));
    JSTI_TRY(jsti_nasa_load_introduction(joint, &nasa->n));
    nasa->joint = joint;
    nasa->notes = stiffness.notes | nasa->preloads.notes | jsti_nasa_note_untested(joint) |
                  jsti_scope_notes(joint, &jsti_nasa5020, joint->in.nasa.required_safety);
    jsti_nasa_allowables(nasa);
    find_stiffness_factors(nasa, &stiffness);
    return jsti_note_vdi_failures(joint, COVERED, &nasa->notes);
}

static struct jsti_nasa_case limit_loads(const struct jsti_nasa_joint *nasa, size_t index)
{
    const struct jsti_joint_inputs *in = &nasa->joint->in;
    const struct jsti_load_case *load = &in->cases[index];

    return (struct jsti_nasa_case){nasa, load, .P_tL = jsti_tension_of(load),
                                   .P_sL = jsti_transverse_load(load) / in->interface.shear_planes};
}

static double range_of(const struct jsti_load_case *load)
{
    return fabs(jsti_axial_load(load) - jsti_other_axial_load(load));
}

/* The standard asks for a fatigue analysis, but has none. This tells when one surely matters. */
static uint64_t note_fatigue(const struct jsti_nasa_joint *nasa)
{
    const struct jsti_joint_inputs *in = &nasa->joint->in;
    const struct jsti_load_case span = jsti_span_of_cases(in);
    double range = jsti_cases_form_one_cycle(in) ? range_of(&span) : 0;

    for (size_t i = 0; i < (size_t)in->case_count; i++)
        range = jsti_max(range, range_of(&in->cases[i]));

    const double amplitude =
        nasa->n * nasa->phi * range / (2 * jsti_weakest_section(nasa->joint).area);

    return amplitude > jsti_or(in->bolt.fatigue_strength, SAFE_AMPLITUDE)
               ? JST_JOINT_NOTE_BEYOND_CODE
               : 0;
}

/* Whether a check passes on a room strength, with less margin than heat may take. */
static uint64_t note_hot_margin(const struct jsti_nasa_joint *nasa, const jst_outcome *checks)
{
    const double share = nasa->hot_share;
    const double P_b = nasa->preloads.max_preload, n_phi = nasa->n * nasa->phi;
    const double P_tu = checks[JSTI_NASA_ULTIMATE].demand, P_ty = checks[JSTI_NASA_YIELD].demand;
    const double closed_yield = nasa->joint->in.nasa.yield_critical != 0 ? P_b + n_phi * P_ty : P_b;
    const bool is_narrow = jsti_bolt_force(P_b, n_phi * P_tu, P_tu) > share * nasa->ultimate.load ||
                           jsti_max(closed_yield, P_ty) > share * nasa->yield.load ||
                           checks[JSTI_NASA_INTERACTION].utilisation > share;

    return share < 1 && is_narrow ? JST_JOINT_NOTE_HOT_MARGIN : 0;
}

static double margin_of(const struct jsti_outcomes *outcomes, enum jsti_nasa_check check)
{
    return outcomes->checks[check].safety - 1;
}

jst_status jsti_nasa_verify(const jst_joint *joint, struct jsti_nasa_results *results)
{
    struct jsti_outcomes *outcomes = &results->outcomes;
    jst_nasa_margins *margins = &results->margins;
    struct jsti_nasa_joint nasa;

    JSTI_TRY(jsti_name_all_missing(joint, JST_CODE_NASA5020, prepare(joint, &nasa)));

    const double *required = joint->in.nasa.required_safety;
    struct jsti_nasa_case c = limit_loads(&nasa, 0);
    struct jsti_comparison slip = jsti_nasa_slip(&c);

    jsti_make_checks(&jsti_nasa5020, required, &c, 0, outcomes);
    for (size_t index = 1; index < (size_t)joint->in.case_count; index++) {
        c = limit_loads(&nasa, index);
        slip = jsti_worse_comparison(slip, jsti_nasa_slip(&c));
        jsti_add_load_case(&jsti_nasa5020, required, &c, index, outcomes);
    }
    nasa.notes |= note_fatigue(&nasa) | note_hot_margin(&nasa, outcomes->checks);
    jsti_conclude(&jsti_nasa5020, nasa.notes, outcomes);
    jsti_nasa_capacities(&nasa, margins);
    margins->separation_margin = margin_of(outcomes, JSTI_NASA_SEPARATION);
    margins->ultimate_margin = margin_of(outcomes, JSTI_NASA_ULTIMATE);
    margins->yield_margin = margin_of(outcomes, JSTI_NASA_YIELD);
    margins->shear_margin = margin_of(outcomes, JSTI_NASA_SHEAR);
    margins->interaction_margin = margin_of(outcomes, JSTI_NASA_INTERACTION);
    margins->slip_margin = slip.reason ? NAN : jsti_safety_factor(slip.capacity, slip.demand) - 1;
    margins->notes = nasa.notes;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_nasa_margins(const jst_joint *joint, jst_nasa_margins *margins,
                                              size_t margins_size)
{
    struct jsti_nasa_results results;

    JSTI_TRY(jsti_nasa_verify(joint, &results));
    return jsti_deliver("margins", margins, margins_size, &results.margins, sizeof results.margins);
}
