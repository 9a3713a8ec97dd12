/* SPDX-License-Identifier: MIT */
/* The whole procedure: the basis once, then each load case, keeping the worst of everything. */
#include "verify/verify.h"

#define SOFT_MODULUS 30000   /* MPa; below magnesium, above plastics and gaskets */
#define STEEL_MODULUS 180000 /* MPa; below any steel, above titanium and bronze */

static bool assumes_load_introduction(const jst_joint *joint)
{
    const struct jsti_load_introduction *entry = &joint->given.load_introduction;

    if (jsti_known(entry->factor) || jsti_known(entry->type))
        return false;
    for (size_t i = 0; i < (size_t)joint->in.case_count; i++)
        if (joint->in.cases[i].axial_max > 0)
            return true;
    return false;
}

static uint64_t scope_notes(const jst_joint *joint)
{
    const struct jsti_class *strength_class = jsti_joint_class(joint);
    const jst_thread *thread = &joint->thread;
    uint64_t notes = 0;

    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);

        if (part->gasket != 0 || part->modulus < SOFT_MODULUS)
            notes |= JST_JOINT_NOTE_SOFT_LAYER;
    }
    if (thread->diameter < 4 || thread->diameter > 39 || joint->in.bolt.yield_strength < 630 ||
        joint->in.bolt.modulus < STEEL_MODULUS ||
        (strength_class && jsti_class_is_stainless(strength_class)))
        notes |= JST_JOINT_NOTE_OUTSIDE_SCOPE;
    if (thread->family != JST_THREAD_METRIC && thread->family != JST_THREAD_UNIFIED)
        notes |= JST_JOINT_NOTE_THREAD_PROFILE;
    if (assumes_load_introduction(joint))
        notes |= JST_JOINT_NOTE_LOAD_AT_FACES;
    return notes;
}

/* The stiffness comes after the cheap requirements, since an elastic model takes long. */
static jst_status find_basis(const jst_joint *joint, struct jsti_basis *basis)
{
    basis->joint = joint;
    JSTI_TRY(jsti_assembly(joint, &basis->assembly));
    JSTI_TRY(jsti_require_grip(joint));
    JSTI_TRY(jsti_require_cases(joint));
    JSTI_TRY(jsti_stiffness_and_bending(joint, &basis->stiffness, &basis->member_bending));
    basis->section = jsti_weakest_section(joint);
    basis->notes = basis->stiffness.notes | basis->assembly.notes | scope_notes(joint);
    JSTI_TRY(jsti_find_preload_changes(basis));
    JSTI_TRY(jsti_find_tilt(basis));
    JSTI_TRY(jsti_find_shear_planes(basis));
    jsti_find_seats(basis);
    basis->preload_limit = jsti_preload_limit(basis);
    basis->stripping = jsti_stripping_finding(joint, &basis->notes);
    return JST_OK;
}

static jst_outcome judge(const struct jsti_finding *finding, double required, size_t load_case)
{
    jst_outcome outcome = {JST_STATE_NOT_APPLICABLE, INFINITY, required, 0, INFINITY,
                           (int64_t)load_case,       0};

    if (finding->demand == 0)
        return outcome;
    outcome.demand = finding->demand;
    outcome.capacity = finding->capacity;
    outcome.safety = finding->capacity / finding->demand;
    if (outcome.safety < required * (1 - JSTI_ROUNDING)) {
        outcome.state = JST_STATE_FAILED;
    } else if (finding->gap) {
        outcome.state = JST_STATE_NOT_MADE;
        outcome.safety = NAN;
    } else {
        outcome.state = JST_STATE_PASSED;
    }
    return outcome;
}

/* Failed is worse than not made, and that is worse than passed. */
static bool is_worse(const jst_outcome *a, const jst_outcome *b)
{
    static const int gravity[] = {[JST_STATE_NOT_APPLICABLE] = 0,
                                  [JST_STATE_PASSED] = 1,
                                  [JST_STATE_NOT_MADE] = 2,
                                  [JST_STATE_FAILED] = 3};

    if (a->state != b->state)
        return gravity[a->state] > gravity[b->state];
    return a->safety * b->required_safety < b->safety * a->required_safety;
}

/* A NaN stays, since the worst of all is then not known. */
static void raise_to(double *worst, double value)
{
    if (value > *worst || !jsti_known(value))
        *worst = value;
}

static void keep_worst_values(jst_verification *worst, const jst_verification *values)
{
    if (values->stress_amplitude > worst->stress_amplitude) {
        worst->stress_amplitude = values->stress_amplitude;
        worst->upper_stress = values->upper_stress;
        worst->lower_stress = values->lower_stress;
        worst->mean_bolt_force = values->mean_bolt_force;
    }
    raise_to(&worst->transverse_load, values->transverse_load);
    raise_to(&worst->slip_clamp_load, values->slip_clamp_load);
    raise_to(&worst->sealing_clamp_load, values->sealing_clamp_load);
    raise_to(&worst->opening_clamp_load, values->opening_clamp_load);
    raise_to(&worst->required_clamp_load, values->required_clamp_load);
    raise_to(&worst->added_bolt_load, values->added_bolt_load);
    raise_to(&worst->relief, values->relief);
    raise_to(&worst->required_min_preload, values->required_min_preload);
    raise_to(&worst->required_max_preload, values->required_max_preload);
    raise_to(&worst->bolt_force, values->bolt_force);
    raise_to(&worst->tensile_stress, values->tensile_stress);
    raise_to(&worst->equivalent_stress, values->equivalent_stress);
    worst->service_preload = jsti_min(worst->service_preload, values->service_preload);
    worst->residual_clamp_load = jsti_min(worst->residual_clamp_load, values->residual_clamp_load);
    worst->opening_load = jsti_min(worst->opening_load, values->opening_load);
    worst->notes |= values->notes;
}

static void add_case(const struct jsti_basis *basis, size_t index, bool first,
                     struct jsti_report *report)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;
    struct jsti_finding findings[JSTI_CHECK_COUNT];
    struct jsti_working working;

    jsti_work(basis, &in->cases[index], &working);
    jsti_find(basis, &in->cases[index], &working, findings);
    if (first)
        report->values = working.values;
    else
        keep_worst_values(&report->values, &working.values);
    for (size_t check = 0; check < JSTI_CHECK_COUNT; check++) {
        const jst_outcome outcome = judge(&findings[check], in->required_safety[check], index);

        if (first || is_worse(&outcome, &report->outcomes[check])) {
            report->outcomes[check] = outcome;
            report->gaps[check] = outcome.state == JST_STATE_NOT_MADE ? findings[check].gap : "";
        }
        report->outcomes[check].notes = report->values.notes;
    }
}

static jst_status verify_cases(const jst_joint *joint, size_t first, size_t end,
                               struct jsti_report *report)
{
    struct jsti_basis basis;

    JSTI_TRY(find_basis(joint, &basis));
    add_case(&basis, first, true, report);
    for (size_t index = first + 1; index < end; index++)
        add_case(&basis, index, false, report);
    return JST_OK;
}

jst_status jsti_verify(const jst_joint *joint, struct jsti_report *report)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    return verify_cases(joint, 0, (size_t)joint->in.case_count, report);
}

jst_status jsti_verify_case(const jst_joint *joint, size_t load_case, struct jsti_report *report)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    JSTI_TRY(jsti_check_case_index(joint, load_case));
    return verify_cases(joint, load_case, load_case + 1, report);
}

jst_verdict jsti_verdict(const struct jsti_report *report)
{
    const jst_outcome *governing = report->outcomes;
    uint64_t failed = 0, unmade = 0;

    for (size_t check = 0; check < JSTI_CHECK_COUNT; check++) {
        const jst_outcome *outcome = &report->outcomes[check];

        failed |= (uint64_t)(outcome->state == JST_STATE_FAILED) << check;
        unmade |= (uint64_t)(outcome->state == JST_STATE_NOT_MADE) << check;
        if (is_worse(outcome, governing))
            governing = outcome;
    }
    return (jst_verdict){
        .passed = !failed && !unmade,
        .state = governing->state,
        .governing_check = governing - report->outcomes,
        .load_case = governing->load_case,
        .safety = governing->safety,
        .required_safety = governing->required_safety,
        .failed_checks = failed,
        .unmade_checks = unmade,
        .notes = report->values.notes,
    };
}
