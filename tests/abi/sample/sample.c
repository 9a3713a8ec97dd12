/* SPDX-License-Identifier: MIT */
#include <string.h>

#include "jointstiff.h"

struct jst_quantity {
    const char *name;
    const char *unit;
};

void jst_bar_stretch(double force, jst_stretch *stretch, size_t size)
{
    memset(stretch, 0, size);
    stretch->stress = force;
}

double jst_bar_length(const jst_bar *bar)
{
    return bar->length;
}

void jst_bar_reset(void)
{
}

const char *jst_bar_note_name(uint64_t note)
{
    return note == 0x1 ? "slender" : NULL;
}

const jst_quantity *jst_bar_input(size_t index)
{
    static const jst_quantity inputs[] = {{"bar.length", "mm"}, {"bar.end", ""}};

    return index < sizeof inputs / sizeof *inputs ? &inputs[index] : NULL;
}

const char *jst_quantity_name(const jst_quantity *quantity)
{
    return quantity->name;
}

const char *jst_quantity_unit(const jst_quantity *quantity)
{
    return quantity->unit;
}

const char *jst_quantity_choice(const jst_quantity *quantity, size_t value)
{
    return !*quantity->unit && value == 0 ? "free" : NULL;
}
