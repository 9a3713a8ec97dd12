/* SPDX-License-Identifier: MIT */
/* Tables of notes. Each family of results has its own 64 bits. */
#ifndef JSTI_BASE_NOTES_H
#define JSTI_BASE_NOTES_H

#include <stdbool.h>
#include <stdint.h>

struct jsti_note {
    uint64_t bit;
    const char *name;
    const char *text;
};

/* The row for one bit, in a table that ends with a row of zeros; that last row if there is none. */
const struct jsti_note *jsti_note_find(const struct jsti_note *table, uint64_t bit);

static inline uint64_t jsti_note_if(bool condition, uint64_t note)
{
    return condition ? note : 0;
}

#endif
