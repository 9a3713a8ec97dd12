/* SPDX-License-Identifier: MIT */
/* The notes of a screw's verdict: what could make a pass untrue, and the inputs that are unused. */
#include "screw/cases.h"
#include "screw/spindle.h"
#include "verdict/unused.h"

/* Beyond these, a figure is more likely a slip of the unit than a property of a screw. */
static const double greatest_strength = 2000, greatest_modulus = 250000; /* MPa */

/* The friction of sliding threads, and the most that bare faces can be relied on for. */
static const double least_thread_friction = 0.02, greatest_thread_friction = 0.3;
static const double greatest_face_friction = 0.8;

static const double weakest_class_yield = 240; /* MPa, of class 4.6 */

static bool has_no_friction(const void *screw)
{
    return !jsti_known(((const jst_screw *)screw)->in.friction.thread);
}

static bool has_no_force(const void *handle)
{
    const struct jsti_screw_inputs *in = &((const jst_screw *)handle)->in;

    return !jsti_known(in->load.force) && !jsti_known(in->load.torque);
}

static bool has_no_torque(const void *screw)
{
    return has_no_force(screw) && !jsti_screw_asks_for(screw, JSTI_SCREW_SLIP);
}

static bool ignores_friction(const void *screw)
{
    return has_no_torque(screw) && ((const jst_screw *)screw)->in.spindle.self_locking != 1;
}

static bool has_torque(const void *screw)
{
    return jsti_known(((const jst_screw *)screw)->in.load.torque);
}

static bool has_thread(const void *screw)
{
    return jsti_screw_has_thread(screw);
}

static bool may_ignore_least_friction(const void *handle)
{
    const jst_screw *screw = handle;

    return screw->in.spindle.self_locking != 1 && !jsti_known(screw->in.load.torque);
}

static bool has_no_nut_load(const void *handle)
{
    const struct jsti_screw_inputs *in = &((const jst_screw *)handle)->in;

    return !jsti_known(in->nut.height + in->nut.outer_diameter + in->nut.modulus +
                       in->bolt.modulus);
}

static bool ignores_nut_height(const void *screw)
{
    return !jsti_screw_asks_for(screw, JSTI_SCREW_FLANK) && has_no_nut_load(screw);
}

static bool cannot_buckle(const void *screw)
{
    return !jsti_screw_asks_for(screw, JSTI_SCREW_BUCKLING);
}

static bool ignores_modulus(const void *screw)
{
    return cannot_buckle(screw) && has_no_nut_load(screw);
}

static bool has_no_yield_strength(const void *screw)
{
    return !jsti_known(((const jst_screw *)screw)->in.bolt.yield_strength);
}

#define AT(member) JSTI_INPUTS_AT(struct jsti_screw_inputs, member)

static const char without_friction[] = "friction.thread is not set";
static const char without_force[] = "there is no axial load";
static const char without_nut[] =
    "the load on each turn needs the nut's height and outer diameter, and both moduli";

static const struct jsti_unused_rule unused_rules[] = {
    {AT(series), has_thread, "the thread is set"},
    {AT(friction.section), has_no_friction, without_friction},
    {AT(collar), has_no_friction, without_friction},
    {AT(lever), has_no_friction, without_friction},
    {AT(friction), ignores_friction, without_force},
    {AT(collar), has_no_torque, without_force},
    {AT(lever), has_no_force, without_force},
    {AT(load.direction), has_no_force, without_force},
    {AT(friction.thread_min), may_ignore_least_friction, "self-locking is not checked"},
    {AT(axial.tightened), has_torque, "load.torque turns the screw under load"},
    {AT(nut.height), ignores_nut_height, "flank.allowed_pressure is not set"},
    {AT(nut.outer_diameter), has_no_nut_load, without_nut},
    {AT(nut.modulus), has_no_nut_load, without_nut},
    {AT(bolt.modulus), ignores_modulus, "buckling is not checked"},
    {AT(bolt.safety), has_no_yield_strength, "no yield strength is known"},
    {AT(spindle.length), cannot_buckle, "the load is tension"},
    {AT(spindle.ends), cannot_buckle, "the load is tension"},
    {.reason = NULL},
};

void jsti_screw_list_unused(const void *screw, struct jsti_unused_inputs *unused)
{
    struct jsti_outcomes outcomes;

    jsti_screw_make_checks(screw, &outcomes);
    jsti_find_unused(&jsti_screw_type, screw, unused_rules, &jsti_screw_code, &outcomes, unused);
}

static bool has_implausible_material(const struct jsti_screw_inputs *in)
{
    const double stresses[] = {in->bolt.yield_strength,    in->axial.allowed_stress,
                               in->flank.allowed_pressure, in->slip.allowed_stress,
                               in->shear.allowed_stress,   in->bearing.allowed_pressure};

    for (size_t i = 0; i < JSTI_COUNT(stresses); i++)
        if (stresses[i] > greatest_strength)
            return true;
    return in->bolt.modulus > greatest_modulus;
}

/* A class that ends below this diameter is no stronger here than at a size that it has. */
static bool exceeds_its_class(const jst_screw *screw)
{
    const double common_diameter = 16; /* mm */
    const struct jsti_screw_inputs *given = &screw->given;
    struct jsti_properties listed;
    char message[JSTI_MESSAGE_SIZE];

    if (!screw->strength_class ||
        !(jsti_known(given->bolt.yield_strength) || jsti_known(given->bolt.modulus)))
        return false;

    char *const previous = jsti_divert_messages(message);

    if (jsti_class_properties(screw->strength_class, screw->thread.size.diameter, &listed) !=
        JST_OK)
        (void)jsti_class_properties(screw->strength_class, common_diameter, &listed);
    jsti_divert_messages(previous);
    return given->bolt.yield_strength > 1.05 * listed.yield_strength ||
           given->bolt.modulus > 1.1 * listed.modulus;
}

static bool has_implausible_friction(const struct jsti_screw_inputs *in)
{
    const bool relies_on_friction = in->spindle.self_locking == 1 || jsti_known(in->load.torque);

    return in->friction.thread < least_thread_friction ||
           (relies_on_friction && in->friction.thread_min > greatest_thread_friction) ||
           in->slip.friction > greatest_face_friction;
}

static bool has_low_safety(const struct jsti_screw_inputs *in)
{
    return jsti_requires_less_than_one(&jsti_screw_code, in->required_safety) ||
           in->bolt.safety < 1;
}

static jst_screw greased(const jst_screw *screw)
{
    jst_screw copy = *screw;

    copy.given.friction.thread = fmax(JSTI_GREASED_FRICTION, screw->in.friction.thread_min);
    jsti_screw_update(&copy);
    return copy;
}

static bool is_overstressed_by_turning(const jst_screw *screw)
{
    return jsti_screw_core_stress(screw, screw->in.load.force).equivalent_stress >
           screw->in.axial.allowed_stress;
}

/*
 * The screw is said not to be turned under load, and would fail if it were. That is doubted if its
 * friction is given, or if its thread is made for moving loads. A hook or an eye is believed.
 */
static bool would_fail_if_turned(const jst_screw *screw)
{
    if (jsti_screw_is_turned(screw))
        return false;
    if (jsti_known(screw->in.friction.thread) || !jsti_is_power_thread(&screw->thread.size))
        return is_overstressed_by_turning(screw);

    const jst_screw spindle = greased(screw);

    return is_overstressed_by_turning(&spindle);
}

/* The torque is not counted for want of a friction, and even a greased thread would fail. */
static bool would_fail_if_greased(const jst_screw *screw, const struct jsti_outcomes *outcomes)
{
    if (outcomes->checks[JSTI_SCREW_EQUIVALENT_STRESS].state != JST_STATE_NOT_COVERED)
        return false;

    const jst_screw with_friction = greased(screw);
    struct jsti_outcomes trial;

    jsti_screw_make_checks(&with_friction, &trial);
    return trial.checks[JSTI_SCREW_EQUIVALENT_STRESS].state == JST_STATE_FAILED;
}

static bool has_unchecked_core(const jst_screw *screw, const struct jsti_outcomes *outcomes)
{
    const double force = screw->in.load.force;

    return outcomes->checks[JSTI_SCREW_AXIAL].state == JST_STATE_NOT_COVERED &&
           fmax(force / screw->thread.size.stress_area,
                jsti_screw_core_stress(screw, force).equivalent_stress) > weakest_class_yield;
}

/* In single shear, by von Mises. */
static bool has_unchecked_shank(const jst_screw *screw, const struct jsti_outcomes *outcomes)
{
    const double tau = screw->in.load.transverse / jsti_circle_area(screw->fitted_shank);

    return outcomes->checks[JSTI_SCREW_SHEAR].state == JST_STATE_NOT_COVERED &&
           sqrt(3) * tau > jsti_or(screw->in.axial.allowed_stress, weakest_class_yield);
}

/*
 * The nut's material is not known. That of a fastener matches its bolt, and that of a spindle is
 * seldom stronger than mild steel. The teeth shear at the pitch diameter, over half the height.
 */
static bool has_weak_nut(const jst_screw *screw)
{
    const struct jsti_screw_inputs *in = &screw->in;
    const jst_thread *size = &screw->thread.size;
    const double force = jsti_screw_asks_for(screw, JSTI_SCREW_SLIP)
                             ? jsti_screw_case(screw, JSTI_SCREW_SLIP).force
                             : in->load.force;
    const double strength = jsti_is_power_thread(size)
                                ? fmin(in->bolt.yield_strength, weakest_class_yield)
                                : jsti_or(in->bolt.yield_strength, weakest_class_yield);
    const double wall_area = jsti_ring_area(in->nut.outer_diameter, size->diameter);
    const double shear_area = JSTI_PI * size->pitch_diameter * in->nut.height / 2;

    return force > strength * wall_area || force > strength / sqrt(3) * shear_area;
}

uint64_t jsti_screw_verdict_notes(const jst_screw *screw, const struct jsti_outcomes *outcomes)
{
    const struct jsti_screw_inputs *in = &screw->in;
    const bool unchecked_core =
        has_unchecked_core(screw, outcomes) || has_unchecked_shank(screw, outcomes);
    const bool torsion = would_fail_if_turned(screw) || would_fail_if_greased(screw, outcomes);
    const bool implausible_material = has_implausible_material(in) || exceeds_its_class(screw);
    struct jsti_unused_inputs unused;
    uint64_t notes = 0;

    for (size_t i = 0; i < JSTI_COUNT(jsti_screw_cases); i++)
        if (jsti_screw_asks_for(screw, jsti_screw_cases[i]))
            notes |= jsti_screw_case(screw, jsti_screw_cases[i]).notes;
    jsti_find_unused(&jsti_screw_type, screw, unused_rules, &jsti_screw_code, outcomes, &unused);
    return notes | jsti_note_if(torsion, JST_SCREW_NOTE_TORSION) |
           jsti_note_if(has_weak_nut(screw), JST_SCREW_NOTE_WEAK_NUT) |
           jsti_note_if(in->nut.height < screw->thread.size.pitch, JST_SCREW_NOTE_PART_TURN) |
           jsti_note_if(unchecked_core, JST_SCREW_NOTE_UNCHECKED_CORE) |
           jsti_note_if(implausible_material, JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL) |
           jsti_note_if(has_implausible_friction(in), JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION) |
           jsti_note_if(has_low_safety(in), JST_SCREW_NOTE_LOW_SAFETY) |
           jsti_note_if(unused.count > 0, JST_SCREW_NOTE_UNUSED_INPUT);
}
