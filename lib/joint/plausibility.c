/* SPDX-License-Identifier: MIT */
/*
 * Warnings on inputs that are possible, but unlikely. A comparison with a value that is not set is
 * false, so such a value draws none.
 */
#include "base/notes.h"
#include "joint/guide_values.h"
#include "screw/incline.h"

#define STRONGEST_BOLT 2500     /* MPa; maraging steel stays below */
#define HARDEST_FACE 3000       /* MPa; a limiting pressure, above that of hardened steel */
#define BEST_THREAD_FATIGUE 250 /* MPa of amplitude, above that of any rolled thread */
#define STIFFEST_PART 700000    /* MPa; tungsten carbide stays below */
#define STIFFEST_BOLT 420000    /* MPa; that of tungsten */
#define GREATEST_EXPANSION 4e-4 /* 1/K; rubber stays below */
#define THREAD_EMBEDDING 0.003  /* mm */
#define COLDEST_CLASS (-50)     /* degrees C, to which ISO 898-1 specifies its classes */
#define SOFTENING_HEAT 450      /* degrees C */
#define LOWEST_HEAD 0.35 /* diameters; below it, the head shears off before the thread breaks */
#define HOTTEST_BOLT 700 /* degrees C */

/* By how much a value may exceed that of its named material or class, and a modulus differ. */
#define ABOVE_CATALOGUE 1.5
#define OTHER_MODULUS 1.3

static bool is_other_modulus(double modulus, double of_material)
{
    return modulus > OTHER_MODULUS * of_material || OTHER_MODULUS * modulus < of_material;
}

static bool is_unlikely_expansion(double expansion)
{
    return expansion > GREATEST_EXPANSION || expansion < -5e-6;
}

/* A hot strength is not above the cold one, and well below it once any metal has softened. */
static bool is_too_strong_hot(const struct jsti_joint_inputs *in, double warming, double hot,
                              double cold)
{
    const bool has_softened = jsti_temperature_after(in, warming) > SOFTENING_HEAT;

    return hot > HARDEST_FACE || hot > (has_softened ? 0.95 : 1.1) * cold;
}

static uint64_t bolt_notes(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;
    const struct jsti_class *strength_class = jsti_joint_class(joint);
    const struct jsti_properties *named = &joint->class_properties;
    const bool too_strong =
        in->bolt.tensile_strength > STRONGEST_BOLT || in->bolt.yield_strength > STRONGEST_BOLT ||
        in->bolt.shear_strength > STRONGEST_BOLT || in->bolt.proof_strength > STRONGEST_BOLT ||
        in->bolt.fatigue_strength > BEST_THREAD_FATIGUE ||
        in->nut.shear_strength > STRONGEST_BOLT ||
        in->bolt.fatigue_strength > in->bolt.tensile_strength / 5 ||
        is_too_strong_hot(in, in->bolt.hot_temperature, in->bolt.hot_yield_strength,
                          in->bolt.yield_strength) ||
        is_too_strong_hot(in, jsti_thread_warming(in), in->nut.hot_shear_strength,
                          in->nut.shear_strength) ||
        in->nut.proof_load > STRONGEST_BOLT * joint->thread.stress_area ||
        (strength_class && (in->bolt.yield_strength > named->tensile_strength ||
                            in->bolt.shear_strength > named->tensile_strength));
    const bool too_stiff = in->bolt.modulus > STIFFEST_BOLT || in->nut.modulus > STIFFEST_PART ||
                           in->bolt.hot_modulus > OTHER_MODULUS * in->bolt.modulus ||
                           is_unlikely_expansion(in->bolt.expansion);
    const bool borrows = strength_class && is_other_modulus(in->bolt.modulus, named->modulus) &&
                         !jsti_known(given->bolt.yield_strength);
    const bool is_brittle = strength_class && !jsti_class_is_stainless(strength_class) &&
                            jsti_temperature_after(in, in->bolt.cold_temperature) < COLDEST_CLASS;
    const bool is_extreme =
        is_brittle || jsti_temperature_after(in, in->bolt.cold_temperature) < JSTI_ABSOLUTE_ZERO ||
        jsti_temperature_after(in, in->bolt.hot_temperature) > HOTTEST_BOLT;

    return jsti_note_if(too_strong, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH) |
           jsti_note_if(too_stiff, JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS) |
           jsti_note_if(borrows, JST_JOINT_NOTE_BORROWED_DATA) |
           jsti_note_if(is_extreme, JST_JOINT_NOTE_EXTREME_TEMPERATURE);
}

/* `named` is what its material gives, or null. */
static uint64_t part_notes(const struct jsti_joint_inputs *in, const struct jsti_part *part,
                           const struct jsti_part *given, const struct jsti_properties *named)
{
    const bool too_strong =
        part->limiting_pressure > HARDEST_FACE ||
        is_too_strong_hot(in, part->hot_temperature, part->hot_limiting_pressure,
                          part->limiting_pressure) ||
        (named && part->limiting_pressure > ABOVE_CATALOGUE * named->limiting_pressure);
    const bool too_stiff = part->modulus > STIFFEST_PART || is_unlikely_expansion(part->expansion);
    const bool takes_strength =
        jsti_known(part->limiting_pressure) && !jsti_known(given->limiting_pressure);
    const bool takes_expansion =
        part->hot_temperature != part->cold_temperature && !jsti_known(given->expansion);
    const bool borrows = named && is_other_modulus(part->modulus, named->modulus) &&
                         (takes_strength || takes_expansion);

    return jsti_note_if(too_strong, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH) |
           jsti_note_if(too_stiff, JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS) |
           jsti_note_if(borrows, JST_JOINT_NOTE_BORROWED_DATA) |
           jsti_note_if(jsti_temperature_after(in, part->hot_temperature) > HOTTEST_BOLT,
                        JST_JOINT_NOTE_EXTREME_TEMPERATURE);
}

static const struct jsti_properties *material_in(const jst_joint *joint, size_t slot,
                                                 const struct jsti_properties *fallback)
{
    const struct jsti_properties *named = jsti_joint_material(joint, slot);

    return named ? named : fallback;
}

static uint64_t stack_notes(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;
    uint64_t notes = 0;

    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        notes |= part_notes(in, &in->layers[i], &given->layers[i],
                            material_in(joint, JSTI_FIRST_LAYER_SLOT + i, NULL));
    if (joint->geometry.has_washer[JST_END_HEAD])
        notes |= part_notes(in, &in->head_washer, &given->head_washer,
                            material_in(joint, JST_END_HEAD, &jsti_plain_steel));
    if (joint->geometry.has_washer[JST_END_NUT])
        notes |= part_notes(in, &in->nut_washer, &given->nut_washer,
                            material_in(joint, JST_END_NUT, &jsti_plain_steel));
    return notes;
}

/* Only grey iron has more shear than tensile strength, by a sixth. */
static uint64_t tapped_notes(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in, *given = &joint->given;
    const struct jsti_properties *named = material_in(joint, JSTI_TAPPED_SLOT, NULL);
    const bool too_strong =
        in->tapped.tensile_strength > STRONGEST_BOLT ||
        in->tapped.shear_strength > STRONGEST_BOLT || in->tapped.limiting_pressure > HARDEST_FACE ||
        is_too_strong_hot(in, jsti_thread_warming(in), in->tapped.hot_shear_strength,
                          in->tapped.shear_strength) ||
        in->tapped.shear_strength > 1.25 * in->tapped.tensile_strength ||
        (named && (in->tapped.shear_strength > ABOVE_CATALOGUE * named->shear_strength ||
                   in->tapped.limiting_pressure > ABOVE_CATALOGUE * named->limiting_pressure));
    const bool borrows = named ? is_other_modulus(in->tapped.modulus, named->modulus) &&
                                     !jsti_known(given->tapped.shear_strength)
                               : !jsti_known(given->tapped.modulus);

    return jsti_note_if(too_strong, JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH) |
           jsti_note_if(in->tapped.modulus > STIFFEST_PART, JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS) |
           jsti_note_if(borrows, JST_JOINT_NOTE_BORROWED_DATA);
}

/*
 * The parts are no stiffer than their whole section, and the bolt is no stiffer than a bar of its
 * nominal diameter over the grip, nor ten times softer than such a bar with its head and nut.
 */
static bool has_unlikely_stiffness(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double d = joint->thread.diameter, grip = joint->geometry.bolt_grip;
    const double bar = in->bolt.modulus * jsti_circle_area(d);
    const double section = jsti_circle_area(in->flange.surrounding_diameter);

    return in->model.member_stiffness * joint->geometry.modulus_sum > section ||
           in->model.bolt_stiffness * grip > OTHER_MODULUS * bar ||
           10 * in->model.bolt_stiffness * (grip + 1.5 * d) < bar;
}

static bool has_unlikely_geometry(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double interfaces = jsti_max(in->layer_count - !joint->geometry.tapped, 1);
    const double edge = jsti_max(in->interface.edge, in->interface.far_edge);
    const double gross_area = in->interface.area + jsti_circle_area(in->flange.hole_diameter);
    const double corner = (in->interface.length + in->interface.width) / 2;
    const double reach = jsti_max(corner, in->flange.surrounding_diameter / 2);
    const double widest_face = 4 * joint->thread.diameter;

    return in->interface.shear_planes > interfaces || in->interface.torque_planes > interfaces ||
           in->interface.friction_radius > reach ||
           in->interface.second_moment > gross_area * jsti_square(edge) ||
           in->head.bearing_diameter > widest_face ||
           (!joint->geometry.tapped && in->nut.bearing_diameter > widest_face);
}

static bool has_weak_bearing(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_inputs *in = &joint->in;

    if (in->head.kind != JST_HEAD_NUT && in->head.height < LOWEST_HEAD * joint->thread.diameter)
        return true;
    return in->layer_count > 0 &&
           (geometry->head_bearing <= in->layers[0].hole_diameter ||
            (!geometry->tapped &&
             geometry->far_bearing <= in->layers[(size_t)in->layer_count - 1].hole_diameter));
}

/* The friction under the head helps, on an arm that is at least that of the thread. */
static bool can_unwind(const jst_joint *joint)
{
    const double thread = jsti_flank_friction(joint->in.friction.thread, joint->flank_cosine);

    return jsti_lead_slope(joint->thread.lead, joint->thread.pitch_diameter) >
           thread + joint->in.friction.bearing;
}

/* The ranges of VDI 2230's tables. */
static bool has_unlikely_friction(const struct jsti_joint_inputs *in)
{
    return in->friction.interface > 0.5 || in->friction.thread < 0.04 ||
           in->friction.bearing < 0.04 || in->friction.thread > 0.35 || in->friction.bearing > 0.35;
}

static bool lacks_prevailing_torque(const jst_joint *joint)
{
    const struct jsti_standard *nut = joint->choices.nut.standard;

    return nut && jsti_has_prevailing_torque(nut) && !joint->geometry.tapped &&
           jsti_is_by_torque(&joint->in) && joint->in.tightening.prevailing_torque_max == 0;
}

/* A material of the catalogue that the design amends is held against what it was. */
static uint64_t amendment_notes(const jst_joint *joint)
{
    uint64_t notes = 0;

    for (size_t i = 0; i < (size_t)joint->in.material_count; i++) {
        const struct jsti_material *listed = joint->choices.material_names[i].listed;
        const struct jsti_own_material *own = &joint->in.materials[i];

        if (listed)
            notes |= jsti_note_if(own->limiting_pressure >
                                          ABOVE_CATALOGUE * listed->properties.limiting_pressure ||
                                      own->shear_strength >
                                          ABOVE_CATALOGUE * listed->properties.shear_strength,
                                  JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH) |
                     jsti_note_if(is_other_modulus(own->modulus, listed->properties.modulus),
                                  JST_JOINT_NOTE_BORROWED_DATA);
    }
    return notes;
}

uint64_t jsti_plausibility_notes(const jst_joint *joint)
{
    return amendment_notes(joint) | jsti_joint_spring_notes(joint) | bolt_notes(joint) |
           stack_notes(joint) | jsti_guide_value_notes(joint) |
           jsti_note_if(joint->in.head.loadability < 1, JST_JOINT_NOTE_REDUCED_LOADABILITY) |
           jsti_note_if(jsti_is_countersunk(&joint->in), JST_JOINT_NOTE_COUNTERSUNK) |
           (joint->geometry.tapped ? tapped_notes(joint) : 0) |
           jsti_note_if(lacks_prevailing_torque(joint), JST_JOINT_NOTE_PREVAILING_TORQUE) |
           jsti_note_if(has_weak_bearing(joint), JST_JOINT_NOTE_WEAK_BEARING) |
           jsti_note_if(can_unwind(joint), JST_JOINT_NOTE_NOT_SELF_LOCKING) |
           jsti_note_if(has_unlikely_stiffness(joint), JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS) |
           jsti_note_if(has_unlikely_geometry(joint), JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY) |
           jsti_note_if(has_unlikely_friction(&joint->in), JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION) |
           jsti_note_if(joint->in.embedding.amount < THREAD_EMBEDDING,
                        JST_JOINT_NOTE_LOW_EMBEDDING);
}
