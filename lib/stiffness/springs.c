/* SPDX-License-Identifier: MIT */
/* How the springs under head and nut deflect, and what that does to preload and load factor. */
#include "stiffness/springs.h"

#include "base/export.h"
#include "base/result.h"

/* A tall disc has no rate at the peak of its curve. This share of its first rate stands for that.
 */
#define LEAST_RATE 1e-3

enum {
    BISECTIONS = 64
};

/* In a coil of round wire under a static load, by EN 13906-1. */
static double coil_stress(double F, double D, double d)
{
    return 8 * F * D / (JSTI_PI * jsti_cube(d));
}

/* n discs are nested in each of i sets. */
static jst_joint_spring press_discs(const struct jsti_disc *disc,
                                    const struct jsti_joint_spring_inputs *in, double F)
{
    const double n = in->parallel, i = in->series, peak = jsti_disc_peak(disc);
    const double s = jsti_disc_deflection(disc, F / n);

    return (jst_joint_spring){
        .deflection = i * s,
        .rate = n / i * jsti_max(jsti_disc_rate(disc, s), LEAST_RATE * jsti_disc_rate(disc, 0)),
        .stress = fabs(jsti_disc_stresses(disc, s).om),
        .usable_force = n * jsti_disc_force(disc, jsti_min(in->usable_share * disc->h0, peak)),
        .flat_force = n * jsti_disc_force(disc, peak),
    };
}

static jst_joint_spring press_linear(double travel, const struct jsti_joint_spring_inputs *in,
                                     double F)
{
    const double R = in->rate, s = jsti_min(F / R, travel), d = in->wire_diameter;

    return (jst_joint_spring){
        .deflection = s,
        .rate = R,
        .stress = coil_stress(R * s, in->outer_diameter - d, d),
        .usable_force = R * in->usable_share * travel,
        .flat_force = R * travel,
    };
}

jst_joint_spring jsti_press_spring(const jst_joint *joint, size_t end, double F,
                                   enum jsti_stroke stroke)
{
    const struct jsti_joint_spring *spring = &joint->geometry.springs[end];
    const struct jsti_joint_spring_inputs *in = jsti_spring_at(joint, end);
    const double elastic_force = F * (1 + (int)stroke * spring->friction);
    jst_joint_spring pressed = spring->kind == JSTI_DISC_STACK
                                   ? press_discs(&spring->disc, in, elastic_force)
                                   : press_linear(spring->travel, in, elastic_force);

    if (elastic_force > pressed.flat_force)
        pressed.rate = INFINITY;
    pressed.force = F;
    pressed.free_length = spring->free_length;
    pressed.length = spring->free_length - pressed.deflection;
    pressed.flat_travel = spring->travel;
    pressed.friction_share = spring->friction;
    return pressed;
}

double jsti_spring_compliance(const jst_joint *joint, double F)
{
    double delta_F = 0;

    for (size_t end = 0; end < 2; end++)
        if (joint->geometry.springs[end].kind)
            delta_F += 1 / jsti_press_spring(joint, end, F, JSTI_FRICTIONLESS).rate;
    return delta_F;
}

/* A disc grows softer as it is pressed, and a coil stays as it is, until either lies flat when hot.
 */
double jsti_least_spring_compliance(const jst_joint *joint, double F_least, double F_greatest)
{
    double delta_F = 0;

    for (size_t end = 0; end < 2; end++) {
        if (!joint->geometry.springs[end].kind)
            continue;

        const jst_joint_spring spring = jsti_press_spring(joint, end, F_least, JSTI_FRICTIONLESS);

        if (F_greatest <= spring.flat_force * jsti_spring_at(joint, end)->hot_modulus_ratio)
            delta_F += 1 / spring.rate;
    }
    return delta_F;
}

double jsti_greatest_spring_compliance(const jst_joint *joint)
{
    double delta_F = 0;

    for (size_t end = 0; end < 2; end++) {
        if (!joint->geometry.springs[end].kind)
            continue;

        const double F = jsti_press_spring(joint, end, 0, JSTI_FRICTIONLESS).usable_force;

        delta_F += 1 / jsti_press_spring(joint, end, F, JSTI_FRICTIONLESS).rate;
    }
    return delta_F;
}

double jsti_usable_spring_force(const jst_joint *joint)
{
    double F = INFINITY;

    for (size_t end = 0; end < 2; end++)
        if (joint->geometry.springs[end].kind)
            F = jsti_min(F, jsti_press_spring(joint, end, 0, JSTI_FRICTIONLESS).usable_force);
    return F;
}

/* From n F/(1 - f) down to n F/(1 + f). */
double jsti_friction_band(const jst_joint *joint, double F)
{
    const struct jsti_joint_spring *springs = joint->geometry.springs;
    const double f = jsti_max(springs[JST_END_HEAD].friction, springs[JST_END_NUT].friction);

    return F * 2 * f / (1 + f);
}

/* How far the nut has gone on to give the force F. Heat lowers the springs' force at each length.
 */
static double stretch_under(const jst_joint *joint, double F, struct jsti_sprung_state state)
{
    double stretch = F * state.compliance;

    for (size_t end = 0; end < 2; end++) {
        const double ratio = state.is_hot ? jsti_spring_at(joint, end)->hot_modulus_ratio : 1;

        if (joint->geometry.springs[end].kind)
            stretch += jsti_press_spring(joint, end, F / ratio, state.stroke).deflection;
    }
    return stretch;
}

/* A joint that has come loose is given a negative preload, which tells by how much. */
double jsti_sprung_preload(const jst_joint *joint, double F_V, struct jsti_sprung_state before,
                           double growth, struct jsti_sprung_state after)
{
    const double stretch = stretch_under(joint, F_V, before) + growth;
    double least = 0, greatest = stretch / after.compliance;

    if (stretch <= 0)
        return stretch / (after.compliance + jsti_spring_compliance(joint, 0));
    if (stretch_under(joint, F_V, after) == stretch)
        return F_V;
    for (int step = 0; step < BISECTIONS; step++) {
        const double F = (least + greatest) / 2;

        if (stretch_under(joint, F, after) > stretch)
            greatest = F;
        else
            least = F;
    }
    return least;
}

/* A spring adds to delta S, and so to the denominator of the load factor. */
void jsti_set_spring_compliance(jst_stiffness *stiffness, double delta_F)
{
    const double delta_S = stiffness->bolt_compliance - stiffness->spring_compliance + delta_F;

    stiffness->load_factor *= (stiffness->bolt_compliance + stiffness->clamping_compliance) /
                              (delta_S + stiffness->clamping_compliance);
    stiffness->bolt_compliance = delta_S;
    stiffness->bolt_stiffness = 1 / delta_S;
    stiffness->spring_compliance = delta_F;
    stiffness->notes &= ~(uint64_t)JST_JOINT_NOTE_NEVER_OPENS;
    if (stiffness->load_factor >= 1)
        stiffness->notes |= JST_JOINT_NOTE_NEVER_OPENS;
}

JSTI_EXPORT jst_status jst_joint_press_spring(const jst_joint *joint, jst_end end, double preload,
                                              jst_joint_spring *spring, size_t spring_size)
{
    JSTI_TRY(jsti_check_choice("end", end, jsti_end_name));
    JSTI_TRY(jsti_check("preload", preload, &jsti_force));
    JSTI_TRY(jsti_joint_check(joint));
    if (!joint->geometry.springs[end].kind)
        return jsti_fail(JST_ERR_MISSING, "%s is not set", jsti_spring_label(end));

    jst_joint_spring result = jsti_press_spring(joint, end, preload, JSTI_LOADING);

    result.notes = jsti_joint_spring_notes(joint);
    return jsti_deliver("spring", spring, spring_size, &result, sizeof result);
}
