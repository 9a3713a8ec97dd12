/* SPDX-License-Identifier: MIT */
/* The screw's life cycle, and its inputs by name. */
#include <stdlib.h>

#include "screw/duty.h"
#include "screw/screw.h"

static jst_status set_thread(void *handle, size_t index, const char *text)
{
    jst_screw *screw = handle;

    (void)index;
    if (text)
        return jsti_thread_parse(text, &screw->thread);
    memset(&screw->thread, 0, sizeof screw->thread);
    return JST_OK;
}

static jst_origin get_thread(const void *handle, size_t index, const char **text)
{
    const jst_screw *screw = handle;

    (void)index;
    *text = screw->thread.designation;
    return jsti_screw_has_thread(screw) ? JST_ORIGIN_EXPLICIT : JST_ORIGIN_UNSET;
}

static jst_status set_class(void *handle, size_t index, const char *text)
{
    jst_screw *screw = handle;

    (void)index;
    if (text)
        return jsti_class_parse(text, &screw->strength_class);
    screw->strength_class = NULL;
    return JST_OK;
}

static jst_origin get_class(const void *handle, size_t index, const char **text)
{
    const jst_screw *screw = handle;

    (void)index;
    if (!screw->strength_class)
        return JST_ORIGIN_UNSET;
    *text = jsti_class_name(screw->strength_class);
    return JST_ORIGIN_EXPLICIT;
}

static const struct jsti_text thread = {set_thread, get_thread};
static const struct jsti_text strength_class = {set_class, get_class};

static JSTI_CHOICES(directions, "tension", "compression");
static JSTI_CHOICES(spindle_ends, "fixed_free", "pinned_pinned", "fixed_pinned", "fixed_fixed");

#define INPUT(input, kind_, text)                                                                  \
    .name = #input, .description = (text), .kind = (kind_),                                        \
    .offset = offsetof(struct jsti_screw_inputs, input)
#define REAL(input, range_, text) INPUT(input, JST_QUANTITY_REAL, text), .range = &(range_)
#define WHOLE(input, range_, text) INPUT(input, JST_QUANTITY_INTEGER, text), .range = &(range_)
#define CHOICE(input, names, text) INPUT(input, JST_QUANTITY_CHOICE, text), .choice = (names)

static const struct jst_quantity inputs[] = {
    {"thread", "Thread, such as Tr24x5", JST_QUANTITY_TEXT, .text = &thread},
    {CHOICE(series, jst_thread_series_name, "Sizes to select from, in place of a thread")},

    {REAL(load.force, jsti_force, "Axial load")},
    {REAL(load.torque, jsti_torque, "Torque that drives the screw, in place of the axial load")},
    {CHOICE(load.direction, directions, "Whether the axial load pulls or pushes")},
    {REAL(load.transverse, jsti_force, "Transverse load")},

    {REAL(friction.thread, jsti_friction, "Friction in the thread")},
    {REAL(friction.thread_min, jsti_friction,
          "Least friction in the thread, for self-locking and load.torque")},
    {CHOICE(friction.section, jsti_flank_section_name,
            "Section in which the flank's angle is taken")},
    {REAL(collar.friction, jsti_friction, "Friction on the collar, or under the head")},
    {REAL(collar.diameter, jsti_distance, "Mean diameter on which the collar rubs")},
    {REAL(lever.arm, jsti_length, "Distance from the screw's axis to the hand")},

    {REAL(axial.allowed_stress, jsti_strength, "Allowed tensile stress")},
    {CHOICE(axial.tightened, jsti_axial_case_name,
            "Whether it is turned under any force, a preload included")},
    {REAL(flank.allowed_pressure, jsti_strength, "Allowed pressure on the flanks")},

    {REAL(slip.allowed_stress, jsti_strength,
          "Allowed tensile stress in a bolt that holds by friction")},
    {REAL(slip.safety, jsti_slip_safety, "Safety against slip")},
    {REAL(slip.friction, jsti_holding_friction, "Friction between the parts")},
    {WHOLE(slip.interfaces, jsti_plane_count, "Pairs of faces that must slip")},

    {REAL(shear.allowed_stress, jsti_strength, "Allowed shear stress in a fitted bolt")},
    {WHOLE(shear.planes, jsti_plane_count, "Sections of the shank that share the load")},
    {REAL(bearing.allowed_pressure, jsti_strength,
          "Allowed pressure between a fitted shank and its hole")},
    {REAL(bearing.contact_length, jsti_length,
          "Shortest length of shank that carries the whole load")},

    {REAL(nut.height, jsti_length, "Engaged length")},
    {REAL(nut.outer_diameter, jsti_length, "Outer diameter of the nut, for the load on each turn")},
    {REAL(nut.modulus, jsti_modulus, "Young's modulus of the nut")},

    {"bolt.class", "Strength class of the screw, such as 5.8", JST_QUANTITY_TEXT,
     .text = &strength_class},
    {REAL(bolt.yield_strength, jsti_strength, "Least yield strength of the screw")},
    {REAL(bolt.safety, jsti_factor, "Yield strength over the allowed stresses; 1.5 unless set")},
    {REAL(bolt.modulus, jsti_modulus, "Young's modulus of the screw")},

    {REAL(spindle.length, jsti_length, "Longest free length under compression")},
    {CHOICE(spindle.ends, spindle_ends, "How the ends of that length are held")},
    {CHOICE(spindle.self_locking, jsti_yes_no, "Whether the thread must hold the load unaided")},
};

static const jst_quantity *required_safety(size_t index)
{
    return jsti_required_safety_at(&jsti_screw_code, index);
}

const struct jsti_handle_type jsti_screw_type = {
    .name = "screw",
    .size = sizeof(jst_screw),
    .given_offset = offsetof(jst_screw, given),
    .in_offset = offsetof(jst_screw, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .further_input = required_safety,
    .update = jsti_screw_update,
};

JSTI_EXPORT jst_screw *jst_screw_new(void)
{
    return jsti_handle_new(&jsti_screw_type);
}

JSTI_EXPORT jst_screw *jst_screw_copy(const jst_screw *screw)
{
    return jsti_handle_copy(&jsti_screw_type, screw);
}

JSTI_EXPORT void jst_screw_free(jst_screw *screw)
{
    free(screw);
}

JSTI_EXPORT const jst_quantity *jst_screw_input(size_t index)
{
    return jsti_input_at(&jsti_screw_type, index);
}

JSTI_EXPORT jst_status jst_screw_set(jst_screw *screw, const char *name, double value)
{
    return jsti_set(&jsti_screw_type, screw, name, value);
}

JSTI_EXPORT jst_status jst_screw_get(const jst_screw *screw, const char *name, double *value)
{
    return jsti_get(&jsti_screw_type, screw, name, value);
}

JSTI_EXPORT jst_status jst_screw_unset(jst_screw *screw, const char *name)
{
    return jsti_unset(&jsti_screw_type, screw, name);
}

JSTI_EXPORT jst_status jst_screw_set_text(jst_screw *screw, const char *name, const char *text)
{
    return jsti_set_text(&jsti_screw_type, screw, name, text);
}

JSTI_EXPORT jst_status jst_screw_get_text(const jst_screw *screw, const char *name, char *buffer,
                                          size_t buffer_size)
{
    return jsti_get_text(&jsti_screw_type, screw, name, buffer, buffer_size);
}

JSTI_EXPORT jst_status jst_screw_origin(const jst_screw *screw, const char *name,
                                        jst_origin *origin)
{
    return jsti_origin(&jsti_screw_type, screw, name, origin);
}
