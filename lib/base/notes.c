/* SPDX-License-Identifier: MIT */
#include "base/notes.h"

const struct jsti_note *jsti_note_find(const struct jsti_note *table, uint64_t bit)
{
    while (table->bit && table->bit != bit)
        table++;
    return table;
}
