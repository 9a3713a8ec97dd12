/* SPDX-License-Identifier: MIT */
#include "eye/lift.h"

#include <jointstiff/eye_lift.h>

#include "base/export.h"
#include "base/missing.h"
#include "base/result.h"

/* A rigid mass can hang from two legs alone, however many there are. */
static const double sure_legs = 2, determinate_legs = 3;
static const double flattest_legs = JSTI_PI / 3; /* from the vertical; slings are rated up to it */

static double pull_of(const struct jsti_lift_inputs *lift)
{
    return lift->mass * JSTI_STANDARD_GRAVITY / (lift->bearing_legs * cos(lift->angle));
}

void jsti_eye_fill_from_lift(jst_eye *eye)
{
    struct jsti_eye_inputs *in = &eye->in;
    struct jsti_lift_inputs *lift = &in->lift;

    jsti_fill(&lift->legs, 1);
    jsti_fill(&lift->bearing_legs, jsti_min(lift->legs, sure_legs));
    if (lift->legs == 1)
        jsti_fill(&lift->angle, 0);
    jsti_fill(&in->force, pull_of(lift));
    jsti_fill(&in->angle, lift->angle);
    if (!eye->size && jsti_known(in->force) && !jsti_known(in->inner_diameter) &&
        !jsti_known(in->wire_diameter))
        eye->size = jsti_eye_bolt_at(jsti_eye_bolt_select(in->force, in->angle));
}

jst_status jsti_eye_check_lift(const jst_eye *eye)
{
    const struct jsti_lift_inputs *lift = &eye->in.lift;
    const struct jsti_need needs[] = {{"lift.mass", lift->mass}, {"lift.angle", lift->angle}};

    JSTI_TRY(jsti_require_all(needs, JSTI_COUNT(needs)));
    if (lift->bearing_legs > lift->legs)
        return jsti_fail(JST_ERR_GEOMETRY, "lift.bearing_legs is %g, but lift.legs is only %g",
                         lift->bearing_legs, lift->legs);
    if (lift->legs == 1 && lift->angle > 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "lift.angle is %g rad, but a single leg hangs plumb; set lift.legs, or "
                         "load.angle for an eye that is not upright",
                         lift->angle);
    if (eye->in.force < pull_of(lift) * (1 - 1e-9))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "load.force is %g N, but the lift pulls each eye by %.6g N; leave it out",
                         eye->in.force, pull_of(lift));
    return JST_OK;
}

uint64_t jsti_eye_lift_notes(const struct jsti_eye_inputs *in)
{
    const struct jsti_lift_inputs *lift = &in->lift;
    uint64_t notes = 0;

    if (lift->bearing_legs < lift->legs)
        notes |= JST_EYE_NOTE_IDLE_LEGS;
    if (lift->bearing_legs > determinate_legs)
        notes |= JST_EYE_NOTE_EQUAL_LEGS;
    if (lift->angle > flattest_legs + JSTI_ANGLE_ROUNDING)
        notes |= JST_EYE_NOTE_FLAT_LEGS;
    if (hypot(in->angle, in->tilt) < lift->angle - JSTI_ANGLE_ROUNDING)
        notes |= JST_EYE_NOTE_LEANING_EYE;
    return notes;
}

JSTI_EXPORT jst_status jst_eye_analyse_lift(const jst_eye *eye, jst_eye_lift *lift,
                                            size_t lift_size)
{
    JSTI_TRY(jsti_check_pointer("eye", eye));
    JSTI_TRY(jsti_eye_check_lift(eye));

    const struct jsti_eye_inputs *in = &eye->in;
    const double pull = pull_of(&in->lift);
    const size_t size = jsti_eye_bolt_select(in->force, in->angle);
    const double rating = jsti_eye_bolt_rating(jsti_eye_bolt_at(size), in->angle);
    const bool is_rated = jsti_pull_is_in_plane(in) && jsti_eye_bolt_bears(rating, in->force);
    const jst_eye_lift result = {
        .pull = pull,
        .vertical_force = pull * cos(in->lift.angle),
        .horizontal_force = pull * sin(in->lift.angle),
        .size = is_rated ? (int64_t)size : -1,
        .rated_load = is_rated ? rating : NAN,
        .notes = jsti_eye_lift_notes(in),
    };

    return jsti_deliver("lift", lift, lift_size, &result, sizeof result);
}
