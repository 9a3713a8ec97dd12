/* SPDX-License-Identifier: MIT */
/* What a screw's calculations lack: one reason for a check that is not made, or all for an error.
 */
#include "screw/missing.h"

#include "base/missing.h"
#include "screw/spindle.h"

static const char class_lacks_size[] =
    "bolt.class has no strength at this diameter: set bolt.yield_strength";

const char *jsti_screw_torque_lacks(const jst_screw *screw)
{
    const struct jsti_screw_inputs *in = &screw->in;

    if (!jsti_known(in->friction.thread))
        return "friction.thread is not set";
    if (jsti_known(in->collar.friction) == jsti_known(in->collar.diameter))
        return NULL;
    return jsti_known(in->collar.friction) ? "collar.diameter is not set"
                                           : "collar.friction is not set";
}

const char *jsti_screw_buckling_lacks(const jst_screw *screw)
{
    if (!jsti_known(screw->in.spindle.length))
        return "spindle.length is not set";
    if (!jsti_known(screw->in.bolt.modulus))
        return "neither bolt.modulus nor bolt.class is set";
    if (!jsti_known(jsti_column_strength(screw)))
        return screw->strength_class ? class_lacks_size : "bolt.yield_strength is not set";
    return NULL;
}

const char *jsti_screw_why_no_force(const jst_screw *screw)
{
    if (!jsti_known(screw->in.load.torque))
        return "load.force is not set";
    return jsti_screw_torque_lacks(screw) ? jsti_screw_torque_lacks(screw)
                                          : "the screw jams, so that load.torque gives no force";
}

#define NEEDS(input) offsetof(struct jsti_screw_inputs, input), #input, #input " is not set"

static const struct need {
    enum jsti_screw_check which;
    bool from_class; /* a strength class gives it a default */
    size_t offset;
    const char *name, *reason;
} needs[] = {
    {JSTI_SCREW_AXIAL, true, NEEDS(axial.allowed_stress)},
    {JSTI_SCREW_FLANK, false, NEEDS(flank.allowed_pressure)},
    {JSTI_SCREW_FLANK, false, NEEDS(nut.height)},
    {JSTI_SCREW_SLIP, false, NEEDS(load.transverse)},
    {JSTI_SCREW_SLIP, true, NEEDS(slip.allowed_stress)},
    {JSTI_SCREW_SLIP, false, NEEDS(slip.safety)},
    {JSTI_SCREW_SLIP, false, NEEDS(slip.friction)},
    {JSTI_SCREW_SHEAR, false, NEEDS(load.transverse)},
    {JSTI_SCREW_SHEAR, true, NEEDS(shear.allowed_stress)},
    {JSTI_SCREW_BEARING, false, NEEDS(load.transverse)},
    {JSTI_SCREW_BEARING, false, NEEDS(bearing.allowed_pressure)},
    {JSTI_SCREW_BEARING, false, NEEDS(bearing.contact_length)},
};

const char *jsti_screw_case_lacks(const jst_screw *screw, enum jsti_screw_check which)
{
    const bool needs_force =
        which == JSTI_SCREW_AXIAL || which == JSTI_SCREW_FLANK || jsti_known(screw->in.load.torque);

    if (needs_force && !jsti_known(screw->in.load.force))
        return jsti_screw_why_no_force(screw);
    for (const struct need *need = needs; need < needs + JSTI_COUNT(needs); need++)
        if (need->which == which && !jsti_known(jsti_value_at(&screw->in, need->offset)))
            return need->from_class && screw->strength_class ? class_lacks_size : need->reason;
    return NULL;
}

jst_status jsti_screw_require_force(const jst_screw *screw)
{
    JSTI_TRY(jsti_screw_check_inputs(screw));
    if (!jsti_known(screw->in.load.force))
        return jsti_fail(JST_ERR_MISSING, "%s", jsti_screw_why_no_force(screw));
    return JST_OK;
}

static void list_for_check(struct jsti_missing *missing, const jst_screw *screw,
                           enum jsti_screw_check which)
{
    for (const struct need *need = needs; need < needs + JSTI_COUNT(needs); need++)
        if (need->which == which && !(need->from_class && screw->strength_class))
            jsti_missing_need(missing, need->name, jsti_value_at(&screw->in, need->offset));
    if (which == JSTI_SCREW_BUCKLING) {
        jsti_missing_need(missing, "spindle.length", screw->in.spindle.length);
        if (!screw->strength_class) {
            jsti_missing_need(missing, "bolt.modulus", screw->in.bolt.modulus);
            jsti_missing_need(missing, "bolt.yield_strength", jsti_column_strength(screw));
        }
    }
}

/* Fails for this reason, and adds all else that the checks with these bits lack. */
static jst_status fail_for_checks(const jst_screw *screw, const char *reason, unsigned checks)
{
    struct jsti_missing missing;

    jsti_set_message("%s", reason);
    jsti_missing_start(&missing);
    for (enum jsti_screw_check which = 0; which < JSTI_SCREW_CHECKS; which++)
        if (checks >> which & 1)
            list_for_check(&missing, screw, which);
    jsti_missing_report(&missing, "");
    return JST_ERR_MISSING;
}

jst_status jsti_screw_require_check(const jst_screw *screw, enum jsti_screw_check which)
{
    JSTI_TRY(jsti_screw_check_inputs(screw));

    const char *reason = which == JSTI_SCREW_BUCKLING ? jsti_screw_buckling_lacks(screw)
                                                      : jsti_screw_case_lacks(screw, which);

    return reason ? fail_for_checks(screw, reason, 1U << which) : JST_OK;
}

jst_status jsti_screw_fail_unchecked(const jst_screw *screw, const char *reason)
{
    unsigned asked_for = 0;

    for (enum jsti_screw_check which = 0; which < JSTI_SCREW_CHECKS; which++)
        asked_for |= (unsigned)jsti_screw_asks_for(screw, which) << which;
    return fail_for_checks(screw, reason, asked_for);
}

jst_status jsti_screw_require_turning(const jst_screw *screw)
{
    JSTI_TRY(jsti_screw_check_inputs(screw));

    const struct jsti_screw_inputs *in = &screw->in;
    const bool has_collar = jsti_known(in->collar.friction) || jsti_known(in->collar.diameter);
    const struct jsti_need turning[] = {
        {"load.force", jsti_or(in->load.force, in->load.torque)},
        JSTI_NEED(in, friction.thread),
        {"collar.friction", has_collar ? in->collar.friction : 0},
        {"collar.diameter", has_collar ? in->collar.diameter : 0},
    };

    JSTI_TRY(jsti_require_all(turning, JSTI_COUNT(turning)));
    return jsti_screw_require_force(screw);
}
