/* SPDX-License-Identifier: MIT */
/* Step R11: the bolt should break before either thread strips. The method is Alexander's. */
#include "base/export.h"
#include "base/result.h"
#include "verify/insert.h"
#include "verify/vdi2230/vdi2230.h"

#define THINNEST_WALL 1.4  /* width over diameter, for which C1 is known */
#define STRONGEST_NUT 1200 /* MPa, the proof stress of a nut of class 12 */

/* ASG/meff: the area for each mm of engagement on which a 60-degree thread shears at a diameter. */
static double thread_shear_area(double diameter, double overlap, double P)
{
    const double tan_30 = 0.57735026918962576451;

    return JSTI_PI * diameter * (0.5 + overlap * tan_30 / P);
}

/* C1, for the dilation of a nut of the width s; from s/d = 1.4. */
static double dilation_factor(double s_over_d)
{
    return s_over_d < 1.9 ? (3.8 - s_over_d) * s_over_d - 2.61 : 1;
}

/* C2, for the bending of the bolt's thread. */
static double bolt_thread_factor(double R_S)
{
    const double r = jsti_min(R_S, 2.2);

    return r <= 1 ? 0.897 : 5.594 + r * (-13.682 + r * (14.107 + r * (-6.057 + r * 0.9353)));
}

/* C3, for the bending of the internal thread. */
static double nut_thread_factor(double R_S)
{
    const double r = jsti_max(R_S, 0.4);

    return r >= 1 ? 0.897 : 0.728 + r * (1.769 + r * (-2.896 + r * 1.296));
}

/* FmS. The threads must outlast the strongest bolt of the class, which has 1.2 times Rm. */
static double breaking_load(double R_m, double A_0)
{
    return 1.2 * R_m * A_0;
}

/* A head with a reduced loadability bears at least its share, so it may hold until the thread
 * breaks. */
static double breaking_area(const jst_joint *joint)
{
    const struct jsti_bolt_section section = jsti_weakest_section(joint);

    return section.area / section.share;
}

/* A nut or a tapped part. */
struct internal_thread {
    bool tapped;
    double length, width;
    double tensile_strength; /* NaN if not known */
    double shear_strength, hot_shear_strength, modulus;
};

/* What keeps the method from being applied. */
struct obstacle {
    jst_status status;
    const char *text; /* null if there is none */
};

static struct internal_thread nut_of(const struct jsti_joint_inputs *in, double height)
{
    return (struct internal_thread){false,
                                    height,
                                    in->nut.width,
                                    NAN,
                                    in->nut.shear_strength,
                                    in->nut.hot_shear_strength,
                                    in->nut.modulus};
}

/* Extension: an insert's own thread is taken to be as strong as the bolt's. */
static struct internal_thread insert_of(const struct jsti_joint_inputs *in)
{
    const double tau_B = jsti_or(in->bolt.shear_strength, INFINITY);

    return (struct internal_thread){true,
                                    jsti_min(in->insert.length, in->tapped.engaged_length),
                                    INFINITY,
                                    in->bolt.tensile_strength,
                                    tau_B,
                                    tau_B * jsti_hot_bolt_ratio(in),
                                    in->bolt.modulus};
}

static struct internal_thread far_end_of(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;

    if (jsti_has_insert(joint))
        return insert_of(in);
    if (in->far_end != JST_FAR_END_TAPPED)
        return nut_of(in, in->nut.height);
    return (struct internal_thread){true,
                                    in->tapped.engaged_length,
                                    jsti_or(in->tapped.outer_diameter, INFINITY),
                                    in->tapped.tensile_strength,
                                    in->tapped.shear_strength,
                                    in->tapped.hot_shear_strength,
                                    in->tapped.modulus};
}

/* The areas for each mm of engagement, with the threads at their least material. */
static double internal_area(const jst_joint *joint)
{
    const jst_thread_limits *limits = &joint->limits;

    return thread_shear_area(limits->min_diameter,
                             limits->min_diameter - limits->nut_max_pitch_diameter,
                             joint->thread.pitch);
}

static double external_area(const jst_joint *joint)
{
    const jst_thread_limits *limits = &joint->limits;

    return thread_shear_area(limits->nut_max_minor_diameter,
                             limits->min_pitch_diameter - limits->nut_max_minor_diameter,
                             joint->thread.pitch);
}

static struct obstacle obstacle_to(const jst_joint *joint, const struct internal_thread *part)
{
    const char *missing = NULL;

    if (!jsti_known(joint->limits.min_diameter) || internal_area(joint) <= 0 ||
        external_area(joint) <= 0)
        return (struct obstacle){JST_ERR_MODEL, "the tolerances of this thread are not known"};
    if (part->width < THINNEST_WALL * joint->thread.diameter * (1 - JSTI_ROUNDING))
        return (struct obstacle){JST_ERR_MODEL, part->tapped
                                                    ? "tapped.outer_diameter is below 1.4 diameters"
                                                    : "nut.width is below 1.4 diameters"};
    if (!jsti_known(part->shear_strength))
        missing = part->tapped ? "tapped.shear_strength is not set"
                               : "nut.shear_strength is not set, nor nut.proof_load";
    else if (!jsti_known(part->length))
        missing = part->tapped ? "tapped.engaged_length is not set" : "the nut's height is not set";
    else if (!jsti_known(part->width))
        missing = "nut.width is not set";
    else if (!jsti_known(joint->in.bolt.tensile_strength))
        missing = "bolt.tensile_strength is not set";
    else if (!jsti_known(joint->in.bolt.shear_strength))
        missing = "bolt.shear_strength is not set";
    return (struct obstacle){JST_ERR_MISSING, missing};
}

/* RS at room temperature. Extension: without tensile strengths, the shear strengths serve. */
static double strength_ratio(const jst_joint *joint, const struct internal_thread *part)
{
    const jst_thread *thread = &joint->thread;
    const double d = thread->diameter, d2 = thread->pitch_diameter, d1 = thread->nut_minor_diameter;

    return thread_shear_area(d, d - d2, thread->pitch) /
           thread_shear_area(d1, d2 - d1, thread->pitch) *
           jsti_or(part->tensile_strength / joint->in.bolt.tensile_strength,
                   part->shear_strength / joint->in.bolt.shear_strength);
}

/* With the strengths of the bolt and of the part at these fractions of their own. */
static jst_stripping stripping_at(const jst_joint *joint, const struct internal_thread *part,
                                  double bolt_share, double part_share)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double R_S = strength_ratio(joint, part) * part_share / bolt_share;
    const double C_1 = dilation_factor(part->width / joint->thread.diameter);
    const double C_2 = bolt_thread_factor(R_S), C_3 = nut_thread_factor(R_S);
    const double load_per_length =
        C_1 * jsti_min(C_3 * part_share * part->shear_strength * internal_area(joint),
                       C_2 * bolt_share * in->bolt.shear_strength * external_area(joint));
    const double F_mS = breaking_load(bolt_share * in->bolt.tensile_strength, breaking_area(joint));
    const double run_in = 2 * joint->thread.pitch, length = jsti_max(part->length - run_in, 0);

    return (jst_stripping){
        .strength_ratio = R_S,
        .dilation_factor = C_1,
        .bolt_thread_factor = C_2,
        .nut_thread_factor = C_3,
        .breaking_load = F_mS,
        .stripping_load = load_per_length * length,
        .effective_length = length,
        .required_engagement = F_mS / load_per_length + run_in,
    };
}

static struct jsti_hot_strength hot_strength_of(const jst_joint *joint,
                                                const struct internal_thread *part, uint64_t *notes)
{
    return jsti_hot_strength_of(&joint->in, jsti_thread_warming(&joint->in), part->modulus,
                                part->hot_shear_strength, notes);
}

/*
 * A tensile strength falls less with heat than the yield strength in the catalogue's tables does,
 * so those do not lower the load that the threads must outlast. An insert weakens with the bolt.
 */
static double hot_breaking_share(const jst_joint *joint, const struct internal_thread *part)
{
    const bool is_insert = part->tapped && jsti_has_insert(joint);

    return is_insert || jsti_known(joint->given.bolt.hot_yield_strength)
               ? jsti_hot_bolt_ratio(&joint->in)
               : 1;
}

static jst_stripping worse_stripping(const jst_joint *joint, const struct internal_thread *part)
{
    const double bolt_share = hot_breaking_share(joint, part);
    const double part_share = jsti_or(part->hot_shear_strength / part->shear_strength, 1);
    jst_stripping worse = stripping_at(joint, part, 1, 1);

    if (bolt_share != 1 || part_share != 1) {
        const jst_stripping hot = stripping_at(joint, part, bolt_share, part_share);

        if (hot.required_engagement > worse.required_engagement)
            worse = hot;
    }
    worse.notes = 0;
    hot_strength_of(joint, part, &worse.notes);
    if (joint->thread.family != JST_THREAD_METRIC)
        worse.notes |= JST_JOINT_NOTE_METRIC_TOLERANCES;
    return worse;
}

/* The load that strips the thread when it is weakest, whatever the bolt can take then. */
static double least_stripping_load(const jst_joint *joint, const struct internal_thread *part)
{
    const double part_share = jsti_min(part->hot_shear_strength / part->shear_strength, 1);

    return stripping_at(joint, part, jsti_hot_bolt_ratio(&joint->in), part_share).stripping_load;
}

/* Why the strength of a hot nut or tapped part cannot be relied on, or null. */
static const char *too_hot(const jst_joint *joint, const struct internal_thread *part,
                           double *hot_share, uint64_t *notes)
{
    const struct jsti_hot_strength hot = hot_strength_of(joint, part, notes);

    *hot_share = jsti_min(*hot_share, hot.least_share);
    if (!hot.is_beyond_data)
        return NULL;
    return part->tapped ? "no strength is known at that heat; set tapped.hot_shear_strength"
                        : "no strength is known at that heat; set nut.hot_shear_strength";
}

/* Extension: a nut's proof load must reach the least load at which the bolt may break. */
static struct jsti_comparison compare_proof_load(const jst_joint *joint,
                                                 const struct internal_thread *nut, double force,
                                                 double *hot_share, uint64_t *notes)
{
    const struct jsti_hot_strength hot =
        jsti_hot_strength_of(&joint->in, jsti_thread_warming(&joint->in), nut->modulus, NAN, notes);
    const double F_m = jsti_or(force, joint->in.bolt.tensile_strength * breaking_area(joint));

    if (!jsti_known(F_m))
        return jsti_not_made("bolt.tensile_strength is not set");
    *hot_share = jsti_min(*hot_share, hot.least_share);
    return (struct jsti_comparison){F_m, joint->in.nut.proof_load,
                                    .reason = hot.is_beyond_data
                                                  ? "no proof load is known at that heat; set "
                                                    "nut.shear_strength and nut.hot_shear_strength"
                                                  : NULL};
}

/* The demand is the force, or FmS if that is NaN. */
static struct jsti_comparison compare_thread(const jst_joint *joint, struct internal_thread part,
                                             double force, double *hot_share, uint64_t *notes)
{
    const struct obstacle obstacle = obstacle_to(joint, &part);

    if (!part.tapped && !jsti_known(part.shear_strength) && jsti_known(joint->in.nut.proof_load))
        return compare_proof_load(joint, &part, force, hot_share, notes);
    if (obstacle.text)
        return jsti_not_made(obstacle.text);

    const jst_stripping stripping = worse_stripping(joint, &part);
    const char *reason = too_hot(joint, &part, hot_share, notes);

    *notes |= stripping.notes;
    if (jsti_known(force))
        return (struct jsti_comparison){force, least_stripping_load(joint, &part),
                                        .reason = reason};
    return (struct jsti_comparison){stripping.breaking_load, stripping.stripping_load,
                                    .reason = reason};
}

/* Extension: an insert must not pull out either. */
static struct jsti_comparison compare_pull_out(const jst_joint *joint, double force,
                                               double *hot_share, uint64_t *notes)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double F_mS = breaking_load(in->bolt.tensile_strength, breaking_area(joint));
    const struct internal_thread parent = {.tapped = true,
                                           .hot_shear_strength = in->tapped.hot_shear_strength,
                                           .modulus = in->tapped.modulus};
    const char *reason = too_hot(joint, &parent, hot_share, notes);
    struct jsti_comparison pull_out = jsti_insert_pull_out(joint, jsti_or(force, F_mS));

    *notes |= jsti_insert_notes(joint);
    if (!pull_out.reason)
        pull_out.reason = reason;
    return pull_out;
}

/*
 * A standard nut of the bolt's class needs no check. That does not hold once the caller describes
 * it further or makes it of a softer metal, nor for a low nut, nor for a bolt that is stronger
 * than the nut's class or than any class of nut.
 */
static bool is_matching_nut(const jst_joint *joint, double given_height)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;

    return joint->choices.nut.standard && jsti_suits_bolt(joint, &joint->choices.nut) &&
           !jsti_known(given->nut.proof_load) && !jsti_known(given_height) &&
           !jsti_known(given->nut.width) && !jsti_known(given->nut.shear_strength) &&
           !jsti_known(given->nut.hot_shear_strength) &&
           !(in->nut.modulus < 0.8 * in->bolt.modulus) &&
           !(in->bolt.yield_strength > STRONGEST_NUT);
}

struct jsti_comparison jsti_r11_threads_under(const jst_joint *joint, double force,
                                              double *hot_share, uint64_t *notes)
{
    const struct jsti_joint_inputs *in = &joint->in;
    struct jsti_comparison worse = JSTI_NOT_APPLICABLE;

    *hot_share = 1;
    if (joint->geometry.tapped || !is_matching_nut(joint, joint->given.nut.height))
        worse = compare_thread(joint, far_end_of(joint), force, hot_share, notes);
    if (jsti_has_insert(joint))
        worse = jsti_worse_comparison(worse, compare_pull_out(joint, force, hot_share, notes));
    if (in->head.kind == JST_HEAD_NUT && !is_matching_nut(joint, joint->given.head.height))
        worse = jsti_worse_comparison(
            worse, compare_thread(joint, nut_of(in, in->head.height), force, hot_share, notes));
    return worse;
}

struct jsti_comparison jsti_r11_stripping(const jst_joint *joint, double *hot_share,
                                          uint64_t *notes)
{
    return jsti_r11_threads_under(joint, NAN, hot_share, notes);
}

struct jsti_comparison jsti_r11_check_stripping(const void *load_case)
{
    return ((const struct jsti_vdi_case *)load_case)->vdi->stripping;
}

JSTI_EXPORT jst_status jst_joint_stripping(const jst_joint *joint, jst_stripping *stripping,
                                           size_t stripping_size)
{
    JSTI_TRY(jsti_joint_check(joint));
    JSTI_TRY(jsti_require_thread(joint));
    JSTI_TRY(jsti_require_shanks(joint));
    JSTI_TRY(jsti_require_far_end(joint));

    const struct internal_thread part = far_end_of(joint);
    const struct obstacle obstacle = obstacle_to(joint, &part);

    if (obstacle.text)
        return jsti_fail(obstacle.status, "%s", obstacle.text);

    const jst_stripping result = worse_stripping(joint, &part);

    return jsti_deliver("stripping", stripping, stripping_size, &result, sizeof result);
}
