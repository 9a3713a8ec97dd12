/* SPDX-License-Identifier: MIT */
/* The forces in a loaded joint, and its diagram. */
#include "base/export.h"
#include "base/result.h"
#include "stiffness/contact.h"
#include "stiffness/springs.h"

static jst_load_share share_between(const jst_stiffness *stiffness, double preload, double load)
{
    const double phi = stiffness->load_factor;
    jst_load_share share = {
        .bolt_force = preload + phi * load,
        .clamp_force = preload - (1 - phi) * load,
        .load_factor = phi,
        .opening_load = phi < 1 ? preload / (1 - phi) : INFINITY,
        .slack_load = phi > 0 ? -preload / phi : -INFINITY,
        .bolt_stretch = preload * stiffness->bolt_compliance,
        .member_shortening = preload * stiffness->member_compliance,
        .state = JST_JOINT_CLOSED,
        .notes = stiffness->notes,
    };

    if (load > share.opening_load) {
        share.state = JST_JOINT_OPEN;
        share.bolt_force = load;
        share.clamp_force = 0;
    } else if (load < share.slack_load) {
        share.state = JST_JOINT_SLACK;
        share.bolt_force = 0;
        share.clamp_force = -load;
    }
    /* Exactly at either limit, rounding could leave a force just below zero. */
    share.bolt_force = jsti_max(share.bolt_force, 0);
    share.clamp_force = jsti_max(share.clamp_force, 0);
    return share;
}

/* A ratio that is infinite means never, also without a preload. */
static double times_preload(double ratio, double preload)
{
    return isinf(ratio) ? ratio : ratio * preload;
}

/* The load factor is the secant's, up to the load that opens the joint or slackens the bolt. */
static jst_load_share share_by_curve(const struct jsti_load_curve *curve,
                                     const jst_stiffness *stiffness, double preload, double load)
{
    const struct jsti_curve_point point = jsti_curve_at(curve, preload, load);
    jst_load_share share = {
        .bolt_force = jsti_max(point.bolt_force, 0),
        .clamp_force = jsti_max(point.parting_force, 0),
        .load_factor = load == 0 ? stiffness->load_factor : (point.bolt_force - preload) / load,
        .opening_load = times_preload(curve->opening_load, preload),
        .slack_load = times_preload(curve->slack_load, preload),
        .bolt_stretch = preload * stiffness->bolt_compliance,
        .member_shortening = preload * stiffness->member_compliance,
        .state = JST_JOINT_CLOSED,
        .notes = stiffness->notes,
    };

    if (load > share.opening_load) {
        share.state = JST_JOINT_OPEN;
        share.load_factor = 1 - 1 / curve->opening_load;
    } else if (load < share.slack_load) {
        share.state = JST_JOINT_SLACK;
        share.load_factor = -1 / curve->slack_load;
    }
    return share;
}

/*
 * The springs follow their curve, without friction, until they lie flat. The stiffness gets the
 * chord of that curve, up to the bolt's force under the load, as its springs' compliance.
 */
static void add_springs(const jst_joint *joint, double preload, double load,
                        jst_stiffness *stiffness)
{
    const struct jsti_sprung_state state = {
        stiffness->bolt_compliance + stiffness->clamping_compliance, JSTI_FRICTIONLESS, false};
    const double growth = stiffness->load_factor * state.compliance * load;
    const double added = jsti_sprung_preload(joint, preload, state, growth, state) - preload;

    jsti_set_spring_compliance(stiffness, fabs(added) > 1e-6 * preload
                                              ? jsti_max(growth / added - state.compliance, 0)
                                              : jsti_spring_compliance(joint, preload));
}

static jst_status share_load(const jst_joint *joint, double preload, double load,
                             jst_stiffness *stiffness, jst_load_share *share)
{
    JSTI_TRY(jsti_check("preload", preload, &jsti_force));
    JSTI_TRY(jsti_check("load", load, &jsti_signed_force));
    JSTI_TRY(jsti_joint_check(joint));
    if (jsti_shares_by_contact(joint)) {
        const struct jsti_load_curve *curve;

        JSTI_TRY(jsti_stiffness_by_contact(joint, &curve, stiffness));
        *share = share_by_curve(curve, stiffness, preload, load);
        return JST_OK;
    }
    JSTI_TRY(jsti_unsprung_stiffness(joint, stiffness));
    if (joint->geometry.has_springs)
        add_springs(joint, preload, load, stiffness);
    *share = share_between(stiffness, preload, load);
    if (joint->in.eccentricity.loading != joint->in.eccentricity.clamping)
        share->notes |= JST_JOINT_NOTE_ECCENTRIC;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_share_load(const jst_joint *joint, double preload, double load,
                                            jst_load_share *share, size_t share_size)
{
    jst_stiffness stiffness;
    jst_load_share result;

    JSTI_TRY(share_load(joint, preload, load, &stiffness, &result));
    return jsti_deliver("share", share, share_size, &result, sizeof result);
}

/* The load factor divides the whole compliance between the two lines. */
static jst_diagram diagram_of(const jst_stiffness *stiffness, const jst_load_share *share,
                              double preload)
{
    const double whole = stiffness->bolt_compliance + stiffness->clamping_compliance;
    const double member_line = share->load_factor * whole, bolt_line = whole - member_line;
    const double foot = preload * whole;

    return (jst_diagram){
        .apex_displacement = preload * bolt_line,
        .apex_force = preload,
        .foot_displacement = foot,
        .load_displacement = share->state == JST_JOINT_SLACK
                                 ? foot - share->clamp_force * member_line
                                 : share->bolt_force * bolt_line,
        .bolt_force = share->bolt_force,
        .clamp_force = share->clamp_force,
        .notes = share->notes,
    };
}

JSTI_EXPORT jst_status jst_joint_diagram(const jst_joint *joint, double preload, double load,
                                         jst_diagram *diagram, size_t diagram_size)
{
    jst_stiffness stiffness;
    jst_load_share share;

    JSTI_TRY(share_load(joint, preload, load, &stiffness, &share));

    const jst_diagram result = diagram_of(&stiffness, &share, preload);

    return jsti_deliver("diagram", diagram, diagram_size, &result, sizeof result);
}
