/* SPDX-License-Identifier: MIT */
/*
 * Four doubles that are computed side by side. Lanes never mix, so every instruction set gives the
 * same bits.
 */
#ifndef JSTI_ELASTIC_LANES_H
#define JSTI_ELASTIC_LANES_H

#include <stddef.h>
#include <stdint.h>

#define JSTI_LANES ((size_t)4)

typedef double jsti_lanes __attribute__((vector_size(32), aligned(8), may_alias));

enum {
    JSTI_CACHE_LINE = 64
};

/* The first whole cache line of an allocation that is JSTI_CACHE_LINE bytes larger than needed. */
static inline void *jsti_align(void *memory)
{
    return (char *)memory + (-(uintptr_t)memory & (JSTI_CACHE_LINE - 1));
}

#endif
