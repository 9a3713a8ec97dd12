/* SPDX-License-Identifier: MIT */
/* Both stiffnesses by the joint's chosen models, and the load factor. */
#include "stiffness/load_factor.h"

#include "base/export.h"
#include "base/result.h"
#include "joint/missing.h"
#include "stiffness/contact.h"
#include "stiffness/member.h"
#include "stiffness/springs.h"

static jst_status add_bolt(const jst_joint *joint, jst_stiffness *stiffness)
{
    const jst_bolt_model model = (jst_bolt_model)joint->in.model.bolt;
    const double given = joint->in.model.bolt_stiffness;
    jst_bolt_compliance bolt;

    if (jsti_known(given))
        bolt = (jst_bolt_compliance){.stiffness = given, .compliance = 1 / given};
    else
        JSTI_TRY(jsti_bolt_compliance(joint, model, &bolt));
    stiffness->bolt_stiffness = bolt.stiffness;
    stiffness->bolt_compliance = bolt.compliance;
    stiffness->tapped_compliance = jsti_has_tapped_term(joint) ? bolt.nut : 0;
    stiffness->notes = bolt.notes;
    stiffness->spring_compliance = 0;
    return JST_OK;
}

static jst_status add_members(const jst_joint *joint, struct jsti_cones *cones,
                              jst_stiffness *stiffness)
{
    const double given = joint->in.model.member_stiffness;
    jst_member_compliance member;

    if (jsti_known(given))
        member = (jst_member_compliance){.stiffness = given, .compliance = 1 / given};
    else
        JSTI_TRY(jsti_member_compliance_in(joint, (jst_member_model)joint->in.model.member, cones,
                                           &member));
    stiffness->member_stiffness = member.stiffness;
    stiffness->member_compliance = member.compliance;
    stiffness->notes |= member.notes;
    return JST_OK;
}

/* Off the body's axis, the bolt also feels the parts tilt. */
static jst_status add_eccentricity(const jst_joint *joint, struct jsti_cones *cones,
                                   jst_stiffness *stiffness, struct jsti_member_bending *bending)
{
    const double s = joint->in.eccentricity.clamping, a = joint->in.eccentricity.loading;

    bending->compliance = 0;
    if (s != 0)
        JSTI_TRY(jsti_member_bending(joint, cones, bending));
    stiffness->clamping_compliance = stiffness->member_compliance + s * s * bending->compliance;
    stiffness->loading_compliance = stiffness->member_compliance + a * s * bending->compliance;
    return JST_OK;
}

static jst_status require_load_introduction(const struct jsti_load_introduction *entry)
{
    if (jsti_known(entry->factor))
        return JST_OK;
    JSTI_TRY(jsti_require("load_introduction.type", entry->type));
    return jsti_require("load_introduction.height", entry->height);
}

/* Wherever the load enters the flanges, it relieves the whole gasket between them. */
static double gasket_share(const jst_joint *joint, const jst_stiffness *stiffness)
{
    const double delta_G =
        jsti_min(joint->geometry.gasket_compliance, stiffness->member_compliance);

    return jsti_load_factor(1 - joint->in.load_introduction.factor, stiffness->bolt_compliance,
                            stiffness->clamping_compliance, delta_G, 0);
}

static jst_status combine_models(const jst_joint *joint, struct jsti_cones *cones,
                                 jst_stiffness *stiffness, struct jsti_member_bending *bending)
{
    JSTI_TRY(add_bolt(joint, stiffness));
    JSTI_TRY(add_members(joint, cones, stiffness));
    JSTI_TRY(add_eccentricity(joint, cones, stiffness, bending));
    JSTI_TRY(require_load_introduction(&joint->in.load_introduction));
    stiffness->load_factor =
        jsti_load_factor(joint->in.load_introduction.factor, stiffness->bolt_compliance,
                         stiffness->clamping_compliance, stiffness->loading_compliance,
                         stiffness->tapped_compliance);
    if (joint->geometry.has_gasket_data)
        stiffness->load_factor += gasket_share(joint, stiffness);
    if (stiffness->load_factor >= 1)
        stiffness->notes |= JST_JOINT_NOTE_NEVER_OPENS;
    return JST_OK;
}

jst_status jsti_stiffness_and_bending(const jst_joint *joint, struct jsti_cones *cones,
                                      jst_stiffness *stiffness, struct jsti_member_bending *bending)
{
    JSTI_TRY(jsti_joint_check(joint));
    if (!joint->kept)
        return combine_models(joint, cones, stiffness, bending);

    struct jsti_kept_stiffness *kept = joint->kept->stiffness;

    if (!kept->is_known)
        JSTI_TRY(combine_models(joint, cones, &kept->by_models, &kept->bending));
    kept->is_known = true;
    *stiffness = kept->by_models;
    *bending = kept->bending;
    return JST_OK;
}

jst_status jsti_stiffness_by_contact(const jst_joint *joint, const struct jsti_load_curve **curve,
                                     jst_stiffness *stiffness)
{
    JSTI_TRY(jsti_joint_check(joint));

    struct jsti_kept_stiffness *kept = joint->kept ? joint->kept->stiffness : NULL;

    if (kept && kept->curve) {
        *curve = kept->curve;
        *stiffness = kept->by_contact;
        return JST_OK;
    }
    JSTI_TRY(jsti_contact_curve(joint, curve));

    const double bolt = (*curve)->bolt_compliance, members = (*curve)->member_compliance;

    *stiffness = (jst_stiffness){
        .bolt_stiffness = 1 / bolt,
        .member_stiffness = 1 / members,
        .load_factor = jsti_curve_at(*curve, 1, 0).slope,
        .bolt_compliance = bolt,
        .member_compliance = members,
        .clamping_compliance = members,
        .loading_compliance = members,
        .notes = jsti_contact_notes(joint, *curve),
    };
    if (kept) {
        kept->curve = *curve;
        kept->by_contact = *stiffness;
    }
    return JST_OK;
}

jst_status jsti_unsprung_stiffness(const jst_joint *joint, jst_stiffness *stiffness)
{
    struct jsti_member_bending bending;
    struct jsti_cones cones;

    cones.are_of_vdi = false;
    return jsti_stiffness_and_bending(joint, &cones, stiffness, &bending);
}

jst_status jsti_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness)
{
    double preload;

    JSTI_TRY(jsti_name_missing_parts(joint, jsti_unsprung_stiffness(joint, stiffness)));
    if (!joint->geometry.has_springs)
        return JST_OK;
    preload = jsti_usable_spring_force(joint) / 2;
    if (jsti_has_working_preload(&joint->in))
        JSTI_TRY(jsti_working_preload(joint, &preload));
    jsti_set_spring_compliance(stiffness, jsti_spring_compliance(joint, preload));
    return JST_OK;
}

JSTI_EXPORT jst_status jst_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness,
                                           size_t stiffness_size)
{
    jst_stiffness result;

    JSTI_TRY(jsti_joint_stiffness(joint, &result));
    return jsti_deliver("stiffness", stiffness, stiffness_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_joint_load_factor(const jst_joint *joint, double *load_factor)
{
    jst_stiffness stiffness;

    JSTI_TRY(jsti_joint_stiffness(joint, &stiffness));
    return jsti_deliver_number("load_factor", load_factor, stiffness.load_factor);
}
