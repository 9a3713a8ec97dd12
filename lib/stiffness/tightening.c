/* SPDX-License-Identifier: MIT */
/* torque = preload (tan(gamma + rho) d2/2 + bearing friction x its diameter/2) + prevailing torque
 */
#include <jointstiff/tightening.h>

#include "base/export.h"
#include "base/result.h"
#include "screw/incline.h"
#include "stiffness/stiffness.h"

static double lead_slope_of(const jst_thread *thread)
{
    return jsti_lead_slope(thread->lead, thread->pitch_diameter);
}

static double flank_friction_of(const jst_joint *joint, double friction)
{
    return jsti_flank_friction(friction, joint->flank_cosine);
}

static double core_area(const jst_joint *joint)
{
    return jsti_ring_area(joint->thread.root_diameter, joint->geometry.bore);
}

/* A disc touches the face along its inner edge; a washer or another spring, on the shared ring. */
static double friction_diameter_on_spring(const jst_joint *joint, jst_end end, double otherwise)
{
    const struct jsti_joint_spring_inputs *spring = jsti_spring_at(joint, end);
    const bool is_nut = end == JST_END_NUT || joint->in.head.kind == JST_HEAD_NUT;
    const double face = jsti_face_diameter(joint, end);
    const double face_bore = is_nut ? joint->geometry.nut_face_bore : 0;
    const double inner = jsti_max(spring->inner_diameter, face_bore);

    if (jsti_known(spring->washer.thickness))
        return (jsti_max(spring->washer.hole_diameter, face_bore) +
                jsti_min(spring->washer.outer_diameter, face)) /
               2;
    if (!jsti_known(spring->inner_diameter))
        return otherwise;
    if (joint->geometry.springs[end].kind == JSTI_DISC_STACK)
        return inner;
    return (inner + jsti_min(spring->outer_diameter, face)) / 2;
}

/* The nut turns, or the head in a tapped joint. */
static jst_status friction_diameter_of(const jst_joint *joint, double *diameter)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const bool head = geometry->tapped;
    const double bearing = head ? geometry->head_bearing : geometry->far_bearing;
    const double hole = head ? geometry->head_hole : geometry->far_hole;
    const double chamfer = head ? joint->in.head.chamfer_diameter : joint->in.nut.chamfer_diameter;
    const bool has_washer = geometry->has_washer[head ? JST_END_HEAD : JST_END_NUT];
    const char *washer_hole = head ? "head_washer.hole_diameter" : "nut_washer.hole_diameter";

    JSTI_TRY(jsti_require_far_end(joint));
    JSTI_TRY(jsti_require(head ? "head.bearing_diameter" : "nut.bearing_diameter", bearing));
    JSTI_TRY(jsti_require(has_washer ? washer_hole : "flange.hole_diameter", hole));
    *diameter = (bearing + (has_washer ? hole : jsti_max(chamfer, hole))) / 2;
    if (geometry->has_springs)
        *diameter =
            friction_diameter_on_spring(joint, head ? JST_END_HEAD : JST_END_NUT, *diameter);
    return JST_OK;
}

jst_status jsti_torque_arms(const jst_joint *joint, double thread_friction, double bearing_friction,
                            struct jsti_torque_arms *arms)
{
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require("friction.thread", thread_friction));
    JSTI_TRY(jsti_require("friction.bearing", bearing_friction));
    JSTI_TRY(friction_diameter_of(joint, &arms->friction_diameter));

    const double slope = lead_slope_of(&joint->thread);
    const double friction = flank_friction_of(joint, thread_friction);

    if (slope * friction >= 1)
        return jsti_fail(
            JST_ERR_NO_SOLUTION,
            "the thread jams: with friction.thread at %g, its lead and friction angles "
            "reach 90 degrees",
            thread_friction);
    arms->thread = jsti_incline_ratio(slope, friction) * joint->thread.pitch_diameter / 2;
    arms->bearing = jsti_collar_arm(bearing_friction, arms->friction_diameter);
    if (joint->geometry.tapped && jsti_is_countersunk(&joint->in)) /* its cone wedges */
        arms->bearing /= sin(joint->in.head.countersink_angle / 2);
    return JST_OK;
}

static jst_status least_arms(const jst_joint *joint, struct jsti_torque_arms *arms)
{
    JSTI_TRY(jsti_joint_check(joint));
    return jsti_torque_arms(joint, joint->in.friction.thread, joint->in.friction.bearing, arms);
}

JSTI_EXPORT jst_status jst_joint_torque(const jst_joint *joint, double preload, double *torque)
{
    struct jsti_torque_arms arms;

    JSTI_TRY(jsti_check("preload", preload, &jsti_force));
    JSTI_TRY(least_arms(joint, &arms));
    return jsti_deliver_number("torque", torque,
                               jsti_torque_of_preload(preload,
                                                      joint->in.tightening.prevailing_torque,
                                                      arms.thread + arms.bearing));
}

JSTI_EXPORT jst_status jst_joint_preload(const jst_joint *joint, double torque, double *preload)
{
    struct jsti_torque_arms arms;

    JSTI_TRY(jsti_check("torque", torque, &jsti_torque));
    JSTI_TRY(least_arms(joint, &arms));

    const double prevailing = joint->in.tightening.prevailing_torque;

    if (torque < prevailing)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "tightening gives no preload: the torque is %g N mm, but must be above "
                         "the prevailing torque of %g N mm",
                         torque, prevailing);
    return jsti_deliver_number(
        "preload", preload, jsti_preload_of_torque(torque, prevailing, arms.thread + arms.bearing));
}

jst_status jsti_working_preload(const jst_joint *joint, double *preload)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (jsti_known(in->tightening.torque))
        return jst_joint_preload(joint, in->tightening.torque + in->tightening.torque_tolerance,
                                 preload);
    *preload = in->tightening.preload;
    return jsti_require("tightening.preload or tightening.torque", *preload);
}

JSTI_EXPORT jst_status jst_joint_tighten(const jst_joint *joint, double preload,
                                         jst_tightening *tightening, size_t tightening_size)
{
    struct jsti_torque_arms arms;

    JSTI_TRY(jsti_check("preload", preload, &jsti_force));
    JSTI_TRY(least_arms(joint, &arms));

    const jst_tightening result = {
        .preload = preload,
        .torque = jsti_torque_of_preload(preload, joint->in.tightening.prevailing_torque,
                                         arms.thread + arms.bearing),
        .thread_torque = preload * arms.thread,
        .bearing_torque = preload * arms.bearing,
        .lead_angle = atan(lead_slope_of(&joint->thread)),
        .friction_angle = atan(flank_friction_of(joint, joint->in.friction.thread)),
        .friction_diameter = arms.friction_diameter,
        .nut_factor = (arms.thread + arms.bearing) / joint->thread.diameter,
        .core_stress = preload / core_area(joint),
    };

    return jsti_deliver("tightening", tightening, tightening_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_joint_core_preload(const jst_joint *joint, double core_stress,
                                              double *preload)
{
    JSTI_TRY(jsti_check("core_stress", core_stress, &jsti_stress));
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    return jsti_deliver_number("preload", preload, core_stress * core_area(joint));
}
