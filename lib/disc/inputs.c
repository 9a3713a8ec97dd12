/* SPDX-License-Identifier: MIT */
/* A stack's life cycle, and its inputs by name. */
#include <stdlib.h>

#include "disc/disc.h"

static jst_status set_designation(void *handle, size_t index, const char *text)
{
    jst_disc *disc = handle;

    (void)index;
    if (text)
        return jsti_standard_disc_parse(text, &disc->standard);
    disc->standard = NULL;
    return JST_OK;
}

static jst_origin get_designation(const void *handle, size_t index, const char **text)
{
    const jst_disc *disc = handle;

    (void)index;
    if (!disc->standard)
        return JST_ORIGIN_UNSET;
    *text = disc->standard->name;
    return JST_ORIGIN_EXPLICIT;
}

static const struct jsti_text designation = {set_designation, get_designation};

static const struct jsti_range cycles = {"", 1, 1e15, false, NULL};
static const struct jsti_range nested = {"", 1, 10, true, NULL};

static JSTI_CHOICES(standard_series, "A", "B", "C");
static JSTI_CHOICES(goals, "lightest", "shortest", "narrowest");

#define INPUT(input, kind_, text)                                                                  \
    .name = #input, .description = (text), .kind = (kind_),                                        \
    .offset = offsetof(struct jsti_disc_inputs, input)
#define REAL(input, range_, text) INPUT(input, JST_QUANTITY_REAL, text), .range = &(range_)
#define WHOLE(input, range_, text) INPUT(input, JST_QUANTITY_INTEGER, text), .range = &(range_)
#define CHOICE(input, names, text) INPUT(input, JST_QUANTITY_CHOICE, text), .choice = (names)

static const struct jst_quantity inputs[] = {
    {"designation", "Standard disc, such as EN 16983 A45", JST_QUANTITY_TEXT, .text = &designation},
    {REAL(outer_diameter, jsti_length, "Outer diameter De")},
    {REAL(inner_diameter, jsti_length, "Inner diameter Di")},
    {REAL(thickness, jsti_length, "Nominal thickness t")},
    {REAL(reduced_thickness, jsti_length, "Real thickness t' of a disc with contact flats")},
    {REAL(free_height, jsti_length, "Overall height l0 of one disc without load")},
    {REAL(modulus, jsti_modulus, "Young's modulus; that of spring steel unless set")},
    {REAL(allowed_stress, jsti_strength, "Static stress allowed at the point OM")},

    {WHOLE(stack.parallel, jsti_disc_count, "Discs nested in each set, n")},
    {WHOLE(stack.series, jsti_disc_count, "Sets that face each other in series, i")},
    {REAL(friction.faces, jsti_disc_friction_range, "Friction between nested discs, wM")},
    {REAL(friction.edges, jsti_disc_friction_range, "Friction at the loaded edges, wR")},

    {REAL(load.lower_force, jsti_force, "Lower working force F1, the preload")},
    {REAL(load.upper_force, jsti_force, "Upper working force F2")},
    {REAL(load.lower_deflection, jsti_distance, "Deflection of the stack, in place of F1")},
    {REAL(load.upper_deflection, jsti_distance, "Deflection of the stack, in place of F2")},
    {REAL(load.cycles, cycles, "Load cycles in its life; from 10000 on, the load is cyclic")},
    {CHOICE(load.dynamic, jsti_yes_no, "Whether the load is cyclic")},
    {REAL(duty.stroke, jsti_length, "Least travel from the lower load to the upper one")},

    {REAL(fatigue.allowed_stress, jsti_strength, "Upper stress allowed at II and III in a cycle")},
    {REAL(fatigue.allowed_range, jsti_strength, "Range of stress allowed at II and III")},

    {REAL(limits.rod, jsti_length, "Rod or bolt that guides the stack")},
    {REAL(limits.bore, jsti_length, "Bore that it must fit in")},
    {REAL(limits.installed_length, jsti_length, "Greatest length at the lower load")},

    {CHOICE(design.standard_series, standard_series,
            "Series that a design chooses from; all unless set")},
    {CHOICE(design.goal, goals, "Which stack a design prefers; the lightest unless set")},
    {WHOLE(design.most_parallel, nested, "Most discs that a design nests; 3 unless set")},
};

static const jst_quantity *required_safety(size_t index)
{
    return jsti_required_safety_at(&jsti_disc_code, index);
}

const struct jsti_handle_type jsti_disc_type = {
    .name = "disc",
    .size = sizeof(jst_disc),
    .given_offset = offsetof(jst_disc, given),
    .in_offset = offsetof(jst_disc, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .further_input = required_safety,
    .update = jsti_disc_update,
};

JSTI_EXPORT jst_disc *jst_disc_new(void)
{
    return jsti_handle_new(&jsti_disc_type);
}

JSTI_EXPORT jst_disc *jst_disc_copy(const jst_disc *disc)
{
    return jsti_handle_copy(&jsti_disc_type, disc);
}

JSTI_EXPORT void jst_disc_free(jst_disc *disc)
{
    free(disc);
}

JSTI_EXPORT const jst_quantity *jst_disc_input(size_t index)
{
    return jsti_input_at(&jsti_disc_type, index);
}

JSTI_EXPORT jst_status jst_disc_set(jst_disc *disc, const char *name, double value)
{
    return jsti_set(&jsti_disc_type, disc, name, value);
}

JSTI_EXPORT jst_status jst_disc_get(const jst_disc *disc, const char *name, double *value)
{
    return jsti_get(&jsti_disc_type, disc, name, value);
}

JSTI_EXPORT jst_status jst_disc_unset(jst_disc *disc, const char *name)
{
    return jsti_unset(&jsti_disc_type, disc, name);
}

JSTI_EXPORT jst_status jst_disc_set_text(jst_disc *disc, const char *name, const char *text)
{
    return jsti_set_text(&jsti_disc_type, disc, name, text);
}

JSTI_EXPORT jst_status jst_disc_get_text(const jst_disc *disc, const char *name, char *buffer,
                                         size_t buffer_size)
{
    return jsti_get_text(&jsti_disc_type, disc, name, buffer, buffer_size);
}

JSTI_EXPORT jst_status jst_disc_origin(const jst_disc *disc, const char *name, jst_origin *origin)
{
    return jsti_origin(&jsti_disc_type, disc, name, origin);
}
