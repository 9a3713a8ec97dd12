/* SPDX-License-Identifier: MIT */
#include "screw/cases.h"

static bool has_strength(const jst_screw *screw)
{
    return screw->strength_class || jsti_known(screw->given.bolt.yield_strength);
}

static bool has_slip_input(const struct jsti_screw_inputs *given)
{
    return jsti_known(given->slip.allowed_stress) || jsti_known(given->slip.safety) ||
           jsti_known(given->slip.friction) || jsti_known(given->slip.interfaces);
}

static bool has_shear_input(const struct jsti_screw_inputs *given)
{
    return jsti_known(given->shear.allowed_stress) || jsti_known(given->shear.planes);
}

static bool has_bearing_input(const struct jsti_screw_inputs *given)
{
    return jsti_known(given->bearing.allowed_pressure) || jsti_known(given->bearing.contact_length);
}

/* A strength asks for the axial case too, unless the only load is a transverse one. */
static bool asks_for_axial(const jst_screw *screw)
{
    const struct jsti_screw_inputs *given = &screw->given;

    if (jsti_known(given->axial.allowed_stress) || jsti_known(given->axial.tightened))
        return true;
    if (!has_strength(screw))
        return false;
    return jsti_known(given->load.force) || jsti_known(given->load.torque) ||
           !(has_slip_input(given) || has_shear_input(given) || has_bearing_input(given));
}

bool jsti_screw_asks_for(const jst_screw *screw, enum jsti_screw_check which)
{
    const struct jsti_screw_inputs *given = &screw->given;

    switch (which) {
    case JSTI_SCREW_AXIAL:
        return asks_for_axial(screw);
    case JSTI_SCREW_FLANK:
        return jsti_known(given->flank.allowed_pressure);
    case JSTI_SCREW_SLIP:
        return has_slip_input(given);
    case JSTI_SCREW_SHEAR:
        return has_shear_input(given) || (has_strength(screw) && has_bearing_input(given));
    case JSTI_SCREW_BEARING:
        return has_bearing_input(given);
    case JSTI_SCREW_BUCKLING:
        return jsti_known(given->load.direction)
                   ? given->load.direction == JST_SCREW_COMPRESSION
                   : jsti_known(given->spindle.length) || jsti_known(given->spindle.ends);
    default:
        return false;
    }
}

double jsti_screw_limit(const jst_screw *screw, double allowed_stress)
{
    return jsti_min(screw->in.bolt.yield_strength / jsti_or(screw->given.bolt.safety, 1),
                    allowed_stress);
}

/* An axial load takes its own size off the clamp force, so the bolt must carry both. */
static struct jsti_duty slip_duty(const jst_screw *screw)
{
    const struct jsti_screw_inputs *in = &screw->in;
    struct jsti_duty duty =
        jsti_friction_duty(in->load.transverse, jsti_screw_limit(screw, in->slip.allowed_stress),
                           in->slip.safety, in->slip.friction, in->slip.interfaces);

    duty.force += jsti_or(in->load.force, 0);
    return duty;
}

/*
 * A fitted shank under tension too must keep (tau/tau_allowed)^2 + (sigma/sigma_allowed)^2 within
 * 1. That is a shear force which is greater by the tension, weighted with the two limits.
 */
static struct jsti_duty shear_duty(const jst_screw *screw)
{
    const struct jsti_screw_inputs *in = &screw->in;
    const double allowed = jsti_screw_limit(screw, sqrt(3) * in->shear.allowed_stress) / sqrt(3);
    const double tension = in->load.force * in->shear.planes * allowed /
                           jsti_screw_limit(screw, in->axial.allowed_stress);

    return jsti_shear_duty(hypot(in->load.transverse, jsti_or(tension, 0)), allowed,
                           in->shear.planes);
}

static struct jsti_duty duty_of(const jst_screw *screw, enum jsti_screw_check which)
{
    const struct jsti_screw_inputs *in = &screw->in;

    switch (which) {
    case JSTI_SCREW_AXIAL:
        return jsti_axial_duty(in->load.force, jsti_screw_limit(screw, in->axial.allowed_stress),
                               jsti_screw_is_turned(screw));
    case JSTI_SCREW_FLANK:
        return jsti_flank_duty(in->load.force, in->flank.allowed_pressure, in->nut.height);
    case JSTI_SCREW_SLIP:
        return slip_duty(screw);
    case JSTI_SCREW_SHEAR:
        return shear_duty(screw);
    default:
        return jsti_bearing_duty(in->load.transverse, in->bearing.allowed_pressure,
                                 in->bearing.contact_length);
    }
}

jst_sizing jsti_screw_case(const jst_screw *screw, enum jsti_screw_check which)
{
    const struct jsti_duty duty = duty_of(screw, which);
    jst_sizing sizing = duty.judge_thread ? duty.judge_thread(&duty, &screw->thread.size)
                                          : duty.judge_shank(&duty, screw->fitted_shank);

    if (jsti_known(screw->in.friction.thread)) /* then the real torque has a check of its own */
        sizing.notes &= ~(uint64_t)JST_SCREW_NOTE_TORSION;
    return sizing;
}
