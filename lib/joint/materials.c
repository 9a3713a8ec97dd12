/* SPDX-License-Identifier: MIT */
/* The materials of a joint's parts: the catalogue's, and those that the design defines by name. */
#include "catalog/class.h"
#include "catalog/scan.h"
#include "joint/joint.h"

#define NONE ((size_t)JSTI_MOST_MATERIALS)

/* The design's material of this name, or the one that amends this material of the catalogue. */
static size_t find_own(const jst_joint *joint, const char *text, const struct jsti_material *listed)
{
    for (size_t i = 0; i < NONE; i++) {
        const struct jsti_material_name *name = &joint->choices.material_names[i];

        if (name->is_set &&
            (listed ? name->listed == listed
                    : jsti_same_name(text, name->text) || strcmp(text, name->text) == 0))
            return i;
    }
    return NONE;
}

static size_t own_in(const jst_joint *joint, size_t slot)
{
    const struct jsti_joint_choices *choices = &joint->choices;

    if (choices->own_materials[slot])
        return choices->own_materials[slot] - 1U;
    return joint->in.material_count > 0 && choices->materials[slot]
               ? find_own(joint, NULL, choices->materials[slot])
               : NONE;
}

const struct jsti_own_material *jsti_own_material(const jst_joint *joint, size_t slot)
{
    const size_t own = own_in(joint, slot);

    return own < (size_t)joint->in.material_count ? &joint->in.materials[own] : NULL;
}

const struct jsti_properties *jsti_joint_material(const jst_joint *joint, size_t slot)
{
    const size_t own = own_in(joint, slot);

    if (own < (size_t)joint->in.material_count)
        return &joint->own_properties[own];
    return joint->choices.materials[slot] ? &joint->choices.materials[slot]->properties : NULL;
}

bool jsti_uses_every_own_material(const jst_joint *joint)
{
    unsigned used = 1U << NONE;

    for (size_t slot = 0; slot < JSTI_FIRST_LAYER_SLOT + (size_t)joint->in.layer_count; slot++)
        used |= 1U << own_in(joint, slot);
    return (~used & ((1U << (size_t)joint->in.material_count) - 1)) == 0;
}

jst_status jsti_choose_material(jst_joint *joint, size_t slot, const char *name)
{
    JSTI_TRY(jsti_check_text("material", name));

    const struct jsti_material *listed = jsti_find_material(name);
    const size_t own = listed ? NONE : find_own(joint, name, NULL);

    if (!listed && own == NONE)
        return jsti_material_parse(name, &listed); /* which says why it is not known */
    if (slot < JSTI_MATERIAL_SLOTS) {
        joint->choices.materials[slot] = listed;
        joint->choices.own_materials[slot] = (uint8_t)(listed ? 0 : own + 1);
    }
    return JST_OK;
}

static void clear_material(jst_joint *joint, size_t slot)
{
    joint->choices.materials[slot] = NULL;
    joint->choices.own_materials[slot] = 0;
}

static jst_status set_material(void *handle, size_t slot, const char *text)
{
    if (text)
        return jsti_choose_material(handle, slot, text);
    clear_material(handle, slot);
    return JST_OK;
}

static jst_origin get_material(const void *handle, size_t slot, const char **text)
{
    const struct jsti_joint_choices *choices = &((const jst_joint *)handle)->choices;

    if (choices->own_materials[slot])
        *text = choices->material_names[choices->own_materials[slot] - 1].text;
    else if (choices->materials[slot])
        *text = choices->materials[slot]->name;
    else
        return JST_ORIGIN_UNSET;
    return JST_ORIGIN_EXPLICIT;
}

void jsti_clear_layer_material(void *handle, size_t index)
{
    clear_material(handle, JSTI_FIRST_LAYER_SLOT + index);
}

void jsti_clear_material_name(void *handle, size_t index)
{
    ((jst_joint *)handle)->choices.material_names[index].is_set = false;
}

static jst_status set_name(void *handle, size_t index, const char *text)
{
    jst_joint *joint = handle;
    struct jsti_material_name *name = &joint->choices.material_names[index];

    if (!text) {
        jsti_clear_material_name(handle, index);
        return JST_OK;
    }
    JSTI_TRY(jsti_check_text("material name", text));

    const struct jsti_material *listed = jsti_find_material(text);
    const size_t earlier = find_own(joint, text, listed);

    if (jsti_same_name(text, ""))
        return jsti_fail(JST_ERR_ARGUMENT, "materials[%zu].name is empty", index);
    if (earlier != NONE && earlier != index)
        return jsti_fail(
            JST_ERR_ARGUMENT,
            "materials[%zu].name is \"%s\", but materials[%zu] already defines that material",
            index, text, earlier);
    *name = (struct jsti_material_name){.is_set = true, .listed = listed};
    jsti_format(name->text, sizeof name->text, "%s", text);
    return JST_OK;
}

static jst_origin get_name(const void *handle, size_t index, const char **text)
{
    const struct jsti_material_name *name =
        &((const jst_joint *)handle)->choices.material_names[index];

    *text = name->text;
    return name->is_set ? JST_ORIGIN_EXPLICIT : JST_ORIGIN_UNSET;
}

const struct jsti_text jsti_material_text = {set_material, get_material};
const struct jsti_text jsti_material_name_text = {set_name, get_name};

/* What the design does not give comes from the material that it amends, if there is one. */
static struct jsti_properties fill_own(struct jsti_own_material *own,
                                       const struct jsti_material *listed)
{
    static const struct jsti_properties unknown = {NAN, NAN, NAN, NAN,
                                                   NAN, NAN, NAN, .yield_curve = NULL};
    struct jsti_properties properties = listed ? listed->properties : unknown;
    const double R_m = properties.tensile_strength;

    jsti_fill(&own->modulus, properties.modulus);
    jsti_fill(&own->poisson, properties.poisson);
    jsti_fill(&own->expansion, properties.expansion);
    jsti_fill(&own->tensile_strength, R_m);
    jsti_fill(&own->shear_strength,
              jsti_weakened(properties.shear_strength, own->tensile_strength, R_m));
    jsti_fill(&own->limiting_pressure,
              jsti_weakened(properties.limiting_pressure, own->tensile_strength, R_m));
    properties.modulus = own->modulus;
    properties.poisson = own->poisson;
    properties.expansion = own->expansion;
    properties.tensile_strength = own->tensile_strength;
    properties.shear_strength = own->shear_strength;
    properties.limiting_pressure = own->limiting_pressure;
    return properties;
}

jst_status jsti_fill_own_materials(jst_joint *joint)
{
    const struct jsti_material_name *names = joint->choices.material_names;
    const size_t count = (size_t)joint->in.material_count;

    for (size_t i = 0; i < count; i++)
        joint->own_properties[i] =
            fill_own(&joint->in.materials[i], names[i].is_set ? names[i].listed : NULL);
    for (size_t i = 0; i < count; i++)
        if (!names[i].is_set)
            return jsti_fail(JST_ERR_MISSING, "materials[%zu].name is not set", i);
    for (size_t slot = 0; slot < JSTI_FIRST_LAYER_SLOT + (size_t)joint->in.layer_count; slot++)
        if (joint->choices.own_materials[slot] > count)
            return jsti_fail(JST_ERR_MISSING,
                             "a part is made of \"%s\", which is no longer defined",
                             names[joint->choices.own_materials[slot] - 1].text);
    return JST_OK;
}
