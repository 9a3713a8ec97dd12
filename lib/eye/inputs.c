/* SPDX-License-Identifier: MIT */
/* The eye's inputs: their names, defaults and setters. */
#include <stdlib.h>

#include "base/export.h"
#include "eye/lift.h"

static JSTI_CHOICES(kind_name, "open", "closed");
static JSTI_CHOICES(criterion_name, "von_mises", "tresca");
JSTI_CHOICES(jsti_beam_theory_name, "straight", "curved", "elastic");
JSTI_CHOICES(jsti_eye_part_name, "ring", "shank", "thread");

static jst_status set_size(void *handle, size_t index, const char *text)
{
    jst_eye *eye = handle;

    (void)index;
    if (text)
        return jsti_eye_bolt_parse(text, &eye->given_size);
    eye->given_size = NULL;
    return JST_OK;
}

static jst_origin get_size(const void *handle, size_t index, const char **text)
{
    const jst_eye *eye = handle;

    (void)index;
    if (!eye->size)
        return JST_ORIGIN_UNSET;
    *text = eye->size->name;
    return eye->given_size ? JST_ORIGIN_EXPLICIT : JST_ORIGIN_DEFAULT;
}

static jst_status set_material(void *handle, size_t index, const char *text)
{
    jst_eye *eye = handle;

    (void)index;
    if (text)
        return jsti_material_parse(text, &eye->material);
    eye->material = NULL;
    return JST_OK;
}

static jst_origin get_material(const void *handle, size_t index, const char **text)
{
    const jst_eye *eye = handle;

    (void)index;
    if (!eye->material)
        return JST_ORIGIN_UNSET;
    *text = eye->material->name;
    return JST_ORIGIN_EXPLICIT;
}

static jst_status set_thread(void *handle, size_t index, const char *text)
{
    jst_eye *eye = handle;

    (void)index;
    if (text)
        return jsti_thread_parse(text, &eye->thread);
    memset(&eye->thread, 0, sizeof eye->thread);
    return JST_OK;
}

static jst_origin get_thread(const void *handle, size_t index, const char **text)
{
    const jst_eye *eye = handle;

    (void)index;
    *text = eye->thread.designation;
    return jsti_eye_has_thread(eye) ? JST_ORIGIN_EXPLICIT : JST_ORIGIN_UNSET;
}

static const struct jsti_text size_text = {set_size, get_size};
static const struct jsti_text material_text = {set_material, get_material};
static const struct jsti_text thread_text = {set_thread, get_thread};

/* A joint that is loaded off its axis can have a load factor below 0 or above 1. */
static const struct jsti_range load_factors = {"", -1e3, 1e3, false, NULL};

static const char in_radians[] = "angles are in radians, not degrees";
static const struct jsti_range held_angles = {"rad", 0, JSTI_PI / 2, false, in_radians};
static const struct jsti_range tilts = {"rad", -JSTI_PI / 2, JSTI_PI / 2, false, in_radians};
static const struct jsti_range leg_angles = {"rad", 0, 1.5, false, in_radians};
static const struct jsti_range masses = {"kg", 0, 1e9, false, NULL};
static const struct jsti_range leg_counts = {"", 1, 16, true, NULL};

#define WHOLE(field, range_) JST_QUANTITY_INTEGER, JSTI_EYE_INPUT(field), .range = &(range_)
#define REAL(field, range_) JST_QUANTITY_REAL, JSTI_EYE_INPUT(field), .range = &(range_)
#define CHOICE(field, names) JST_QUANTITY_CHOICE, JSTI_EYE_INPUT(field), .choice = (names)

static const struct jst_quantity inputs[] = {
    {"size", "Size of DIN 580", JST_QUANTITY_TEXT, .text = &size_text},
    {"ring.kind", "Open or closed", CHOICE(kind, kind_name)},
    {"ring.inner_diameter", "Diameter of the opening", REAL(inner_diameter, jsti_length)},
    {"ring.wire_diameter", "Diameter of the ring's section", REAL(wire_diameter, jsti_length)},
    {"ring.held_angle", "Arc that a collar holds, to either side of the shank",
     REAL(held_angle, held_angles)},
    {"shank.length", "Length from the ring's centreline to the clamped end",
     REAL(shank_length, jsti_length)},
    {"shank.diameter", "Diameter of the shank", REAL(shank_diameter, jsti_length)},
    {"material.name", "Material of the catalogue", JST_QUANTITY_TEXT, .text = &material_text},
    {"material.modulus", "Young's modulus", REAL(modulus, jsti_modulus)},
    {"material.shear_modulus", "Shear modulus", REAL(shear_modulus, jsti_modulus)},
    {"material.yield_strength", "Yield strength", REAL(yield_strength, jsti_strength)},
    {"load.force", "Size of the pull", REAL(force, jsti_force)},
    {"load.angle", "Angle of the pull from the bolt axis", REAL(angle, jsti_angle)},
    {"load.tilt", "Angle of the pull from the ring's plane", REAL(tilt, tilts)},
    {"lift.mass", "Mass that is lifted", REAL(lift.mass, masses)},
    {"lift.legs", "Legs of the sling, each on an eye", WHOLE(lift.legs, leg_counts)},
    {"lift.bearing_legs", "Legs that are sure to share the mass",
     WHOLE(lift.bearing_legs, leg_counts)},
    {"lift.angle", "Angle of each leg from the vertical", REAL(lift.angle, leg_angles)},
    {"theory", "Theory of bending for the ring", CHOICE(theory, jsti_beam_theory_name)},
    {"criterion", "Equivalent stress that judges safety", CHOICE(criterion, criterion_name)},
    {"required_safety", "Safety required against yield", REAL(required_safety, jsti_factor)},
    {"mount.thread", "Thread of the joint", JST_QUANTITY_TEXT, .text = &thread_text},
    {"mount.preload", "Preload of the joint", REAL(preload, jsti_force)},
    {"mount.load_factor", "Load factor of the joint", REAL(load_factor, load_factors)},
};

static void fill_from_size(struct jsti_eye_inputs *in, jst_eye_size size)
{
    jsti_fill(&in->kind, JST_EYE_CLOSED);
    jsti_fill(&in->inner_diameter, size.inner_diameter);
    jsti_fill(&in->wire_diameter, size.wire_diameter);
    jsti_fill(&in->shank_length, jsti_eye_bolt_shank_length(&size));
    jsti_fill(&in->shank_diameter, size.collar_diameter);
}

static void fill_from_material(struct jsti_eye_inputs *in, const struct jsti_properties *material)
{
    jsti_fill(&in->modulus, material->modulus);
    jsti_fill(&in->shear_modulus, in->modulus / (2 * (1 + material->poisson)));
    jsti_fill(&in->yield_strength, material->yield_strength);
}

static void update(void *handle)
{
    jst_eye *eye = handle;
    struct jsti_eye_inputs *in = &eye->in;

    *in = eye->given;
    eye->size = eye->given_size;
    if (jsti_known(in->lift.mass))
        jsti_eye_fill_from_lift(eye);
    if (eye->size)
        fill_from_size(in, jsti_eye_bolt_size(eye->size));
    if (eye->material)
        fill_from_material(in, &eye->material->properties);
    if (jsti_eye_has_thread(eye))
        jsti_fill(&in->shank_diameter, eye->thread.size.diameter);
    jsti_fill(&in->held_angle, 0);
    jsti_fill(&in->angle, 0);
    jsti_fill(&in->tilt, 0);
    jsti_fill(&in->theory, JST_BEAM_CURVED);
    jsti_fill(&in->criterion, JST_EYE_VON_MISES);
    jsti_fill(&in->required_safety, 1);
    jsti_fill(&in->check_safety[JSTI_EYE_CHECK_RING], in->required_safety);
    jsti_fill(&in->check_safety[JSTI_EYE_CHECK_SHANK], in->required_safety);
    jsti_fill(&in->check_safety[JSTI_EYE_CHECK_THREAD], in->required_safety);
    jsti_fill_required_safeties(&jsti_eye_code, in->check_safety);
}

static const jst_quantity *required_safety_at(size_t index)
{
    return jsti_required_safety_at(&jsti_eye_code, index);
}

const struct jsti_handle_type jsti_eye_type = {
    .name = "eye",
    .size = sizeof(jst_eye),
    .given_offset = offsetof(jst_eye, given),
    .in_offset = offsetof(jst_eye, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .update = update,
    .further_input = required_safety_at,
};

JSTI_EXPORT jst_eye *jst_eye_new(void)
{
    return jsti_handle_new(&jsti_eye_type);
}

JSTI_EXPORT jst_eye *jst_eye_copy(const jst_eye *eye)
{
    return jsti_handle_copy(&jsti_eye_type, eye);
}

JSTI_EXPORT void jst_eye_free(jst_eye *eye)
{
    free(eye);
}

JSTI_EXPORT jst_status jst_eye_set_ring(jst_eye *eye, jst_eye_kind kind, double inner_diameter,
                                        double wire_diameter)
{
    return jsti_set_inputs(&jsti_eye_type, eye,
                           JSTI_SETTINGS({JSTI_EYE_INPUT(kind), (int)kind},
                                         {JSTI_EYE_INPUT(inner_diameter), inner_diameter},
                                         {JSTI_EYE_INPUT(wire_diameter), wire_diameter}));
}

JSTI_EXPORT jst_status jst_eye_set_shank(jst_eye *eye, double length, double diameter)
{
    return jsti_set_inputs(&jsti_eye_type, eye,
                           JSTI_SETTINGS({JSTI_EYE_INPUT(shank_length), length},
                                         {JSTI_EYE_INPUT(shank_diameter), diameter}));
}

JSTI_EXPORT jst_status jst_eye_set_material(jst_eye *eye, double modulus, double shear_modulus,
                                            double yield_strength)
{
    return jsti_set_inputs(&jsti_eye_type, eye,
                           JSTI_SETTINGS({JSTI_EYE_INPUT(modulus), modulus},
                                         {JSTI_EYE_INPUT(shear_modulus), shear_modulus},
                                         {JSTI_EYE_INPUT(yield_strength), yield_strength}));
}

JSTI_EXPORT jst_status jst_eye_set_load(jst_eye *eye, double force, double angle)
{
    return jsti_set_inputs(
        &jsti_eye_type, eye,
        JSTI_SETTINGS({JSTI_EYE_INPUT(force), force}, {JSTI_EYE_INPUT(angle), angle}));
}

JSTI_EXPORT jst_status jst_eye_set_theory(jst_eye *eye, jst_beam_theory theory)
{
    return jsti_set_inputs(&jsti_eye_type, eye,
                           JSTI_SETTINGS({JSTI_EYE_INPUT(theory), (int)theory}));
}

JSTI_EXPORT jst_status jst_eye_set_safety(jst_eye *eye, jst_eye_criterion criterion,
                                          double required_safety)
{
    return jsti_set_inputs(&jsti_eye_type, eye,
                           JSTI_SETTINGS({JSTI_EYE_INPUT(criterion), (int)criterion},
                                         {JSTI_EYE_INPUT(required_safety), required_safety}));
}

JSTI_EXPORT jst_status jst_eye_use_size(jst_eye *eye, const char *designation)
{
    return jst_eye_set_text(eye, "size", designation);
}

JSTI_EXPORT const jst_quantity *jst_eye_input(size_t index)
{
    return jsti_input_at(&jsti_eye_type, index);
}

JSTI_EXPORT jst_status jst_eye_set(jst_eye *eye, const char *name, double value)
{
    return jsti_set(&jsti_eye_type, eye, name, value);
}

JSTI_EXPORT jst_status jst_eye_get(const jst_eye *eye, const char *name, double *value)
{
    return jsti_get(&jsti_eye_type, eye, name, value);
}

JSTI_EXPORT jst_status jst_eye_unset(jst_eye *eye, const char *name)
{
    return jsti_unset(&jsti_eye_type, eye, name);
}

JSTI_EXPORT jst_status jst_eye_set_text(jst_eye *eye, const char *name, const char *text)
{
    return jsti_set_text(&jsti_eye_type, eye, name, text);
}

JSTI_EXPORT jst_status jst_eye_get_text(const jst_eye *eye, const char *name, char *buffer,
                                        size_t buffer_size)
{
    return jsti_get_text(&jsti_eye_type, eye, name, buffer, buffer_size);
}

JSTI_EXPORT jst_status jst_eye_origin(const jst_eye *eye, const char *name, jst_origin *origin)
{
    return jsti_origin(&jsti_eye_type, eye, name, origin);
}
