/* SPDX-License-Identifier: MIT */
/* What a joint takes from the catalogue's tables over temperature, and from its estimates. */
#include "joint/guide_values.h"

#include "catalog/heat.h"

#define WARM_ROOM 40 /* degrees C, up to which a bolt that does not warm counts as cool */

/* The bolt, a washer or a layer. */
struct tabled_part {
    const struct jsti_heat_curve *modulus_curve; /* null if there is no table */
    double given_modulus, given_hot_modulus, given_cold_modulus;
};

static const struct jsti_part *part_in(const struct jsti_joint_inputs *inputs, size_t slot)
{
    if (slot >= JSTI_FIRST_LAYER_SLOT)
        return &inputs->layers[slot - JSTI_FIRST_LAYER_SLOT];
    return slot == JST_END_HEAD ? &inputs->head_washer : &inputs->nut_washer;
}

static size_t slot_at(const jst_joint *joint, size_t position)
{
    const struct jsti_part *part = jsti_stack_part(joint, position);

    if (jsti_is_washer(joint, position))
        return part == &joint->in.head_washer ? JST_END_HEAD : JST_END_NUT;
    return JSTI_FIRST_LAYER_SLOT + (size_t)(part - joint->in.layers);
}

static size_t position_of(const jst_joint *joint, size_t slot)
{
    const size_t first_layer = joint->geometry.has_washer[JST_END_HEAD];

    if (slot >= JSTI_FIRST_LAYER_SLOT)
        return first_layer + slot - JSTI_FIRST_LAYER_SLOT;
    return slot == JST_END_HEAD ? 0 : first_layer + (size_t)joint->in.layer_count;
}

/* What the design gives for the material in a slot, if it defines or amends that; or null. */
static const struct jsti_own_material *given_material(const jst_joint *joint, size_t slot)
{
    const struct jsti_own_material *own = jsti_own_material(joint, slot);

    return own ? &joint->given.materials[own - joint->in.materials] : NULL;
}

static struct tabled_part tabled_bolt(const jst_joint *joint)
{
    const struct jsti_joint_inputs *given = &joint->given;

    return (struct tabled_part){
        jsti_joint_class(joint) ? joint->class_properties.modulus_curve : NULL, given->bolt.modulus,
        given->bolt.hot_modulus, given->bolt.cold_modulus};
}

/* A washer with neither a material nor a modulus is of plain steel. */
static struct tabled_part tabled_part(const jst_joint *joint, size_t slot)
{
    const struct jsti_properties *named = jsti_joint_material(joint, slot);
    const struct jsti_own_material *own = given_material(joint, slot);
    const struct jsti_part *given = part_in(&joint->given, slot);
    const bool is_plain = slot < JSTI_TAPPED_SLOT && !jsti_known(given->modulus);
    const struct jsti_heat_curve *unnamed = is_plain ? &jsti_modulus_carbon : NULL;

    return (struct tabled_part){
        named ? named->modulus_curve : unnamed, jsti_or(given->modulus, own ? own->modulus : NAN),
        jsti_or(given->hot_modulus, own ? own->hot_modulus : NAN), given->cold_modulus};
}

/*
 * ET/E after a change from the temperature of assembly. A modulus that the design gives is never
 * raised. Beyond its table a modulus has changed at least as much as at the table's end.
 */
static double modulus_factor(const struct jsti_joint_inputs *in, struct tabled_part part,
                             double change)
{
    if (!part.modulus_curve || change == 0)
        return 1;

    const double factor =
        jsti_nearest_heat_value(part.modulus_curve, jsti_temperature_after(in, change)) /
        jsti_nearest_heat_value(part.modulus_curve, in->temperature.assembly);

    return jsti_known(part.given_modulus) ? jsti_min(factor, 1) : factor;
}

/* E/ET, the factor on a compliance in service. */
static double softening(double E, double E_T)
{
    return jsti_known(E_T) && E_T != E ? E / E_T : 1;
}

static void set_softening(double ratios[JSTI_MODULI], double E, double E_hot, double E_cold,
                          struct tabled_part part)
{
    ratios[JSTI_HOT_BY_TABLES] = softening(E, E_hot);
    ratios[JSTI_HOT_AS_GIVEN] = softening(E, part.given_hot_modulus);
    ratios[JSTI_COLD_BY_TABLES] = softening(E, E_cold);
    ratios[JSTI_COLD_AS_GIVEN] = softening(E, part.given_cold_modulus);
}

/* Beyond its table, the hot yield strength stays unset. */
void jsti_fill_bolt_in_service(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;
    const struct tabled_part bolt = tabled_bolt(joint);
    const double E = in->bolt.modulus, warming = in->bolt.hot_temperature;
    const double highest = jsti_temperature_after(in, warming);

    jsti_fill(&in->bolt.hot_modulus, E * modulus_factor(in, bolt, warming));
    jsti_fill(&in->bolt.cold_modulus, E * modulus_factor(in, bolt, in->bolt.cold_temperature));
    set_softening(joint->geometry.bolt_softening, E, in->bolt.hot_modulus, in->bolt.cold_modulus,
                  bolt);
    if (jsti_joint_class(joint) && highest > (warming > 0 ? JSTI_ROOM_TEMPERATURE : WARM_ROOM))
        jsti_fill(&in->bolt.hot_yield_strength,
                  in->bolt.yield_strength * jsti_yield_ratio(&joint->class_properties, highest));
}

void jsti_fill_part_in_service(jst_joint *joint, size_t slot, struct jsti_part *part)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const bool changes = part->hot_temperature != part->cold_temperature;
    const struct tabled_part tabled =
        changes ? tabled_part(joint, slot)
                : (struct tabled_part){NULL, NAN, part->hot_modulus, part->cold_modulus};
    const double E = part->modulus;

    jsti_fill(&part->hot_modulus, E * modulus_factor(in, tabled, part->hot_temperature));
    jsti_fill(&part->cold_modulus, E * modulus_factor(in, tabled, part->cold_temperature));
    set_softening(joint->geometry.softening[position_of(joint, slot)], E, part->hot_modulus,
                  part->cold_modulus, tabled);
}

static uint64_t modulus_notes(const struct jsti_joint_inputs *in, struct tabled_part part,
                              double given, double change)
{
    if (jsti_known(given) || modulus_factor(in, part, change) == 1)
        return 0;
    if (jsti_is_within_heat_curve(part.modulus_curve, jsti_temperature_after(in, change)))
        return JST_JOINT_NOTE_GUIDE_VALUES;
    return JST_JOINT_NOTE_GUIDE_VALUES | JST_JOINT_NOTE_EXTREME_TEMPERATURE;
}

static uint64_t moduli_notes(const struct jsti_joint_inputs *in, struct tabled_part part,
                             double warming, double cooling)
{
    return modulus_notes(in, part, part.given_hot_modulus, warming) |
           modulus_notes(in, part, part.given_cold_modulus, cooling);
}

static bool has_estimate(const jst_joint *joint, size_t slot, jst_property property, double given)
{
    const struct jsti_properties *named = jsti_joint_material(joint, slot);

    if (!named || !jsti_is_estimated(named, property) || jsti_known(given))
        return false;

    const struct jsti_own_material *own = given_material(joint, slot);

    return !own || !jsti_known(property == JST_PROPERTY_SHEAR_STRENGTH ? own->shear_strength
                                                                       : own->limiting_pressure);
}

static bool has_tapped_estimate(const jst_joint *joint)
{
    const double tau_B = joint->given.tapped.shear_strength;
    const double p_G = joint->given.tapped.limiting_pressure;

    return has_estimate(joint, JSTI_TAPPED_SLOT, JST_PROPERTY_SHEAR_STRENGTH, tau_B) ||
           has_estimate(joint, JSTI_TAPPED_SLOT, JST_PROPERTY_LIMITING_PRESSURE, p_G);
}

uint64_t jsti_guide_value_notes(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;
    uint64_t notes =
        moduli_notes(in, tabled_bolt(joint), in->bolt.hot_temperature, in->bolt.cold_temperature);

    if (jsti_known(in->bolt.hot_yield_strength) && !jsti_known(given->bolt.hot_yield_strength))
        notes |= JST_JOINT_NOTE_GUIDE_VALUES;
    for (size_t i = 0; i < joint->geometry.count; i++) {
        const struct jsti_part *part = jsti_stack_part(joint, i);
        const size_t slot = slot_at(joint, i);

        if (part->hot_temperature != part->cold_temperature)
            notes |= moduli_notes(in, tabled_part(joint, slot), part->hot_temperature,
                                  part->cold_temperature);
        if (has_estimate(joint, slot, JST_PROPERTY_LIMITING_PRESSURE,
                         part_in(given, slot)->limiting_pressure))
            notes |= JST_JOINT_NOTE_GUIDE_VALUES;
    }
    if (joint->geometry.tapped && has_tapped_estimate(joint))
        notes |= JST_JOINT_NOTE_GUIDE_VALUES;
    return notes;
}

uint64_t jsti_class_estimate_notes(const jst_joint *joint)
{
    const struct jsti_properties *named = &joint->class_properties;
    const struct jsti_joint_inputs *given = &joint->given;

    if (!jsti_joint_class(joint))
        return 0;
    if (jsti_is_estimated(named, JST_PROPERTY_PROOF_STRENGTH) &&
        !jsti_known(given->bolt.proof_strength))
        return JST_JOINT_NOTE_GUIDE_VALUES;
    return jsti_is_estimated(named, JST_PROPERTY_ENDURANCE_STRENGTH) &&
                   !jsti_known(given->shigley.endurance_strength)
               ? JST_JOINT_NOTE_GUIDE_VALUES
               : 0;
}
