/* SPDX-License-Identifier: MIT */
/* Over random designs of every kind: setting any input and unsetting it changes nothing. */
#include <stdlib.h>

#include "robustness/cases.h"

enum {
    VARIANTS = 2,   /* of each starting design, which is the first */
    VARIATIONS = 6, /* inputs that a variant changes */
    TRIES = 4
};

/* Gives an input a plausible value. False if none was accepted. */
static bool set_drawn(struct world *world, void *handle, const jst_quantity *input,
                      const char *name)
{
    const struct jsti_handle_type *type = subjects[world->family]->type;
    char text[TEXT_ROOM];

    for (size_t try = 0; try < TRIES; try++) {
        draw_designation(&world->source, input->name, text);
        if ((input->text
                 ? jsti_set_text(type, handle, name, text)
                 : jsti_set(type, handle, name,
                            draw_input_value(world, &world->source, input, name))) == JST_OK)
            return true;
    }
    return false;
}

static void vary(struct world *world)
{
    char name[TEXT_ROOM];

    for (size_t i = 0; i < VARIATIONS; i++) {
        const jst_quantity *input = draw_input(world, name);

        if (input->kind != JST_QUANTITY_COUNT)
            set_drawn(world, world->handles[world->family], input, name);
    }
}

/* Counts the inputs that were tried. */
static size_t set_and_unset_each(struct world *world, size_t design)
{
    const struct jsti_handle_type *type = subjects[world->family]->type;
    const void *original = world->handles[world->family];
    void *changed = jsti_handle_copy(type, original);
    const jst_quantity *input;
    char name[TEXT_ROOM];
    size_t tried = 0;

    for (size_t i = 0; (input = jsti_input_at(type, i)); i++) {
        jst_origin origin;

        name_input(input, 0, name);
        memcpy(changed, original, type->size);
        if (jsti_origin(type, changed, name, &origin) != JST_OK || origin == JST_ORIGIN_EXPLICIT ||
            !set_drawn(world, changed, input, name))
            continue;
        assert_ok(jsti_unset(type, changed, name));
        tried++;
        if (memcmp(original, changed, type->size) == 0)
            continue;

        const char *different = first_different_input(world, original, changed);

        different = different ? different : first_different_result(world, original, changed);
        REQUIRE(!different, "in design %zu of the %s, setting and unsetting %s changes %s", design,
                type->name, name, different);
    }
    free(changed);
    return tried;
}

TEST_ROWS(setting_an_input_and_unsetting_it_changes_nothing, FAMILIES)
{
    const enum family family = (enum family)row;
    struct world world = {.source = {.tame = true}, .family = family};
    const size_t variants = (size_t)rounds(VARIANTS);
    size_t tried = 0;

    for (size_t i = 0; (world.handles[family] = starting_design(family, i / variants)); i++) {
        if (i % variants > 0)
            vary(&world);
        tried += set_and_unset_each(&world, i / variants);
        free(world.handles[family]);
    }
    assert_true(tried > jsti_input_total(subjects[family]->type));
}
