/* SPDX-License-Identifier: MIT */
/*
 * NASA-STD-5020 and Shigley treat a bolt under concentric tension. This is how both deal with
 * whatever else a joint has, so that none of it passes unseen.
 */
#ifndef JSTI_VERIFY_SCOPE_H
#define JSTI_VERIFY_SCOPE_H

#include "verify/springs.h"

/* The greatest tension and the greatest compression of a load case; 0 if it has none. */
static inline double jsti_tension_of(const struct jsti_load_case *load)
{
    return jsti_max(jsti_greatest_axial_load(load), 0);
}

static inline double jsti_compression_of(const struct jsti_load_case *load)
{
    return jsti_max(-jsti_least_axial_load(load), 0);
}

/* One axial load that alternates between the least and the greatest of all cases. */
struct jsti_load_case jsti_span_of_cases(const struct jsti_joint_inputs *in);

static inline bool jsti_cases_form_one_cycle(const struct jsti_joint_inputs *in)
{
    return in->fatigue.range == JST_FATIGUE_RANGE_ALL_CASES;
}

/* The K with which a given torque has the greatest preload of VDI 2230. NaN if either is missing.
 */
double jsti_nut_factor_by_friction(const jst_joint *joint);

/* Why a case's axial load is not that of a concentric joint with straight springs, or null. */
const char *jsti_prying_reason(const struct jsti_joint_inputs *in,
                               const struct jsti_load_case *load);

static inline bool jsti_must_seal(const jst_joint *joint, const struct jsti_load_case *load)
{
    return load->sealing_pressure > 0 || load->clamp_load > 0 || joint->geometry.has_gasket_data;
}

/* What any of its cases has, or the joint itself. Each takes the joint. */
typedef bool jsti_joint_test(const void *joint);

jsti_joint_test jsti_has_varying_load, jsti_has_transverse_load, jsti_has_torque_load,
    jsti_has_prying, jsti_has_seal, jsti_has_soft_layer, jsti_has_temperature_change;

/* A check that a load beyond the method bears on: it can still fail, but it cannot pass. */
static inline struct jsti_comparison jsti_unless_beyond(struct jsti_comparison comparison,
                                                        const char *beyond)
{
    if (!beyond)
        return comparison;
    if (comparison.demand <= 0)
        return jsti_not_made(beyond);
    comparison.reason = beyond;
    return comparison;
}

/* The pressure in the weakest layer when a compressive load adds to the clamp force. */
struct jsti_comparison jsti_check_compression(const jst_joint *joint, double preload,
                                              double load_factor, double compression);

/* The notes on the joint's inputs and on the code's required safeties. */
uint64_t jsti_scope_notes(const jst_joint *joint, const struct jsti_code *code,
                          const double *required);

/*
 * Adds BEYOND_CODE if VDI 2230 can verify the joint, and fails it in a check whose bit is not in
 * `covered`. Only a lack of memory is an error.
 */
jst_status jsti_note_vdi_failures(const jst_joint *joint, uint64_t covered, uint64_t *notes);

/* Inputs that a code does not use, by the start of their names. A table ends with a null name. */
struct jsti_idle_inputs {
    const char *name, *reason;
    jsti_joint_test *unless; /* null if they are never used */
};

/* Lists those that are set: of this table, of those for VDI 2230, and of those that no code uses.
 */
void jsti_list_idle_inputs(const jst_joint *joint, const struct jsti_idle_inputs *table,
                           struct jsti_unused_inputs *unused);

#endif
