/* SPDX-License-Identifier: MIT */
/* Inputs that are possible, but unlikely enough to make a pass doubtful. */
#include "eye/eye.h"

static const double strongest_metal = 2500;      /* MPa */
static const double least_metal_modulus = 40000; /* MPa: magnesium has more */
static const double metal_yield_strain = 0.015, plastic_yield_strain = 0.1; /* at most */
static const double least_lifting_safety = 2; /* a snatch doubles the pull of a weight */

static bool strength_is_unlikely(const jst_eye *eye)
{
    const double strength = eye->in.yield_strength, modulus = eye->in.modulus;
    const double strain =
        modulus >= least_metal_modulus ? metal_yield_strain : plastic_yield_strain;

    return strength > strongest_metal || strength > strain * modulus;
}

static bool is_brittle(const struct jsti_material *material)
{
    return strncmp(material->name, "GJL", 3) == 0 || strcmp(material->name, "cast iron") == 0;
}

uint64_t jsti_eye_material_notes(const jst_eye *eye)
{
    uint64_t notes = strength_is_unlikely(eye) ? JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH : 0;

    if (eye->material && eye->in.yield_strength > eye->material->properties.tensile_strength)
        notes |= JST_EYE_NOTE_ABOVE_MATERIAL;
    if (eye->material && is_brittle(eye->material))
        notes |= JST_EYE_NOTE_BRITTLE;
    return notes;
}

uint64_t jsti_eye_design_notes(const jst_eye *eye)
{
    const struct jsti_eye_inputs *in = &eye->in;
    const double radius = (in->inner_diameter + in->wire_diameter) / 2;
    uint64_t notes = 0;

    if (!eye->size && in->shank_length < in->wire_diameter / 2)
        notes |= JST_EYE_NOTE_SHORT_SHANK;
    if (radius * sin(in->held_angle) > (in->shank_diameter + in->wire_diameter) / 2)
        notes |= JST_EYE_NOTE_NARROW_COLLAR;
    if (in->load_factor < 0 || in->load_factor > 1)
        notes |= JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR;
    if (jsti_known(in->lift.mass) && !eye->size &&
        jsti_min(in->check_safety[JSTI_EYE_CHECK_RING], in->check_safety[JSTI_EYE_CHECK_SHANK]) <
            least_lifting_safety)
        notes |= JST_EYE_NOTE_UNRATED_LIFT;
    for (size_t i = 0; i < JSTI_EYE_CHECKS; i++)
        if (in->check_safety[i] < 1)
            notes |= JST_EYE_NOTE_LOW_SAFETY;
    return notes;
}
