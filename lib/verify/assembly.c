/* SPDX-License-Identifier: MIT */
/* Steps R1, R7 and R13: the preloads that tightening gives, and its torque. */
#include "base/export.h"
#include "base/result.h"
#include "screw/incline.h"
#include "verify/verify.h"

struct jsti_section jsti_weakest_section(const jst_joint *joint)
{
    struct jsti_section weakest = {jsti_stress_diameter(&joint->thread), joint->geometry.bore,
                                   jsti_stress_area(joint)};

    for (size_t i = 0; i < (size_t)joint->in.shank_count; i++) {
        const struct jsti_shank *shank = &joint->in.shanks[i];
        const double area = jsti_ring_area(shank->diameter, shank->bore);

        if (area < weakest.area)
            weakest = (struct jsti_section){shank->diameter, shank->bore, area};
    }
    return weakest;
}

static double torsion_arm(const jst_joint *joint, double friction)
{
    const jst_thread *thread = &joint->thread;

    return jsti_torsion_arm(thread->pitch_diameter,
                            jsti_lead_slope(thread->lead, thread->pitch_diameter),
                            jsti_flank_friction(friction, joint->flank_cosine));
}

/* The preload at which tension and fully plastic torsion together reach the stress. */
static double preload_at_stress(struct jsti_section section, double arm, double stress)
{
    return stress / jsti_equivalent_stress(
                        1 / section.area,
                        arm / jsti_plastic_torsion_modulus(section.diameter, section.bore));
}

static jst_status require_bolt(const jst_joint *joint)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require_shanks(joint));

    const struct jsti_class *strength_class = jsti_joint_class(joint);
    struct jsti_properties properties;

    if (strength_class && !jsti_known(joint->in.bolt.yield_strength))
        JSTI_TRY(jsti_class_properties(strength_class, joint->thread.diameter, &properties));
    JSTI_TRY(jsti_require("bolt.class or bolt.yield_strength", joint->in.bolt.yield_strength));
    return jsti_require("friction.thread", joint->in.friction.thread);
}

JSTI_EXPORT jst_status jst_joint_permissible_preload(const jst_joint *joint, double utilisation,
                                                     double *preload)
{
    JSTI_TRY(jsti_check("utilisation", utilisation, &jsti_utilisation));
    JSTI_TRY(require_bolt(joint));

    const double arm = torsion_arm(joint, joint->in.friction.thread);

    return jsti_deliver_number("preload", preload,
                               preload_at_stress(jsti_weakest_section(joint), arm,
                                                 utilisation * joint->in.bolt.yield_strength));
}

/* The torque's upper limit gives the greatest preload at the least friction. */
static jst_status find_max_preload(const struct jsti_joint_inputs *in, double least_arm,
                                   jst_assembly *assembly)
{
    const double offset = in->tightening.prevailing_torque - in->tightening.torque_tolerance;

    if (jsti_known(in->tightening.torque)) {
        assembly->torque = in->tightening.torque;
        assembly->max_preload = (assembly->torque - offset) / least_arm;
    } else {
        assembly->max_preload = jsti_or(in->tightening.preload, assembly->permissible_preload);
        assembly->torque = assembly->max_preload * least_arm + offset;
    }
    if (assembly->max_preload <= 0 ||
        assembly->torque - in->tightening.torque_tolerance <= in->tightening.prevailing_torque_max)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "tightening gives no preload: the torque is %g N mm, but must be above "
                         "its tolerance of %g N mm plus the prevailing torque of %g N mm",
                         assembly->torque, in->tightening.torque_tolerance,
                         in->tightening.prevailing_torque_max);
    return JST_OK;
}

static bool has_torque_scatter(const struct jsti_joint_inputs *in)
{
    return jsti_known(in->friction.bearing_max) || in->tightening.torque_tolerance > 0 ||
           in->tightening.prevailing_torque_max > jsti_or(in->tightening.prevailing_torque, 0);
}

/* ECSS: the torque's lower limit, against the greatest friction and prevailing torque. */
static jst_status least_preload_by_torque(const jst_joint *joint, double torque, double *preload)
{
    const struct jsti_joint_inputs *in = &joint->in;
    struct jsti_torque_arms arms;

    JSTI_TRY(jsti_torque_arms(joint, jsti_or(in->friction.thread_max, in->friction.thread),
                              jsti_or(in->friction.bearing_max, in->friction.bearing), &arms));
    *preload = (torque - in->tightening.torque_tolerance - in->tightening.prevailing_torque_max) /
               (arms.thread + arms.bearing);
    return JST_OK;
}

/* An explicit factor decides. Otherwise the wider of the method's scatter and the ranges' does. */
static jst_status scatter_by_torque(const jst_joint *joint, jst_assembly *assembly)
{
    const struct jsti_joint_inputs *in = &joint->in;
    double least;

    if (!jsti_known(in->tightening.factor)) {
        JSTI_TRY(jsti_require("tightening.method, tightening.factor or friction.thread_max",
                              in->friction.thread_max));
        JSTI_TRY(jsti_require("friction.bearing_max", in->friction.bearing_max));
    } else if (!jsti_known(in->friction.thread_max) && !has_torque_scatter(in)) {
        return JST_OK;
    }
    JSTI_TRY(least_preload_by_torque(joint, assembly->torque, &least));
    if (least >= assembly->min_preload * (1 - JSTI_ROUNDING))
        return JST_OK;
    if (jsti_known(joint->given.tightening.factor)) {
        assembly->notes |= JST_JOINT_NOTE_WIDER_SCATTER;
    } else {
        assembly->min_preload = jsti_min(least, assembly->max_preload);
        assembly->tightening_factor = assembly->max_preload / assembly->min_preload;
    }
    return JST_OK;
}

/* The bolt yields soonest at the greatest friction. */
static jst_status scatter_past_yield(const jst_joint *joint, struct jsti_section section,
                                     jst_assembly *assembly)
{
    const struct jsti_joint_inputs *in = &joint->in;

    JSTI_TRY(jsti_require("friction.thread_max", in->friction.thread_max));
    assembly->min_preload =
        preload_at_stress(section, torsion_arm(joint, in->friction.thread_max),
                          in->tightening.utilisation * in->bolt.yield_strength) /
        in->tightening.factor;
    return JST_OK;
}

static bool is_by_torque(const struct jsti_joint_inputs *in)
{
    return jsti_known(in->tightening.torque) ||
           jsti_or(in->tightening.method, JST_TIGHTEN_TORQUE) <= JST_TIGHTEN_IMPACT;
}

static bool has_unused_input(const jst_joint *joint)
{
    const struct jsti_joint_inputs *given = &joint->given;
    const bool past_yield = jsti_is_past_yield(given);

    if (!past_yield && jsti_known(given->tightening.hardening))
        return true;
    return !is_by_torque(given) &&
           (has_torque_scatter(given) || (!past_yield && jsti_known(given->friction.thread_max)));
}

jst_status jsti_assembly(const jst_joint *joint, jst_assembly *assembly)
{
    struct jsti_torque_arms arms;

    JSTI_TRY(require_bolt(joint));

    const struct jsti_joint_inputs *in = &joint->in;
    const struct jsti_section section = jsti_weakest_section(joint);
    const double arm = torsion_arm(joint, in->friction.thread);

    JSTI_TRY(jsti_torque_arms(joint, in->friction.thread, in->friction.bearing, &arms));
    assembly->section_diameter = section.diameter;
    assembly->section_area = section.area;
    assembly->permissible_preload =
        preload_at_stress(section, arm, in->tightening.utilisation * in->bolt.yield_strength);
    JSTI_TRY(find_max_preload(in, arms.thread + arms.bearing, assembly));
    assembly->thread_torque = assembly->max_preload * arm;
    assembly->tightening_factor = in->tightening.factor;
    assembly->min_preload = assembly->max_preload / in->tightening.factor;
    assembly->notes = has_unused_input(joint) ? JST_JOINT_NOTE_UNUSED_INPUT : 0;
    if (jsti_is_past_yield(in))
        return scatter_past_yield(joint, section, assembly);
    return is_by_torque(in) ? scatter_by_torque(joint, assembly) : JST_OK;
}

JSTI_EXPORT jst_status jst_joint_assembly(const jst_joint *joint, jst_assembly *assembly,
                                          size_t assembly_size)
{
    jst_assembly result;

    JSTI_TRY(jsti_assembly(joint, &result));
    return jsti_deliver("assembly", assembly, assembly_size, &result, sizeof result);
}
