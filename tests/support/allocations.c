/* SPDX-License-Identifier: MIT */
/* Counts the library's allocations, and makes them fail. */
#include <stdatomic.h>
#include <stdlib.h>

#include "support/support.h"

static atomic_size_t made;
static atomic_size_t failing = SIZE_MAX;

static bool next_one_fails(void)
{
    return made++ == failing;
}

size_t allocation_count(void)
{
    return made;
}

void fail_allocation(size_t skipped)
{
    failing = skipped == SIZE_MAX ? SIZE_MAX : made + skipped;
}

#ifdef HAVE_WRAP

/* The linker's --wrap sends all calls of malloc and free here. */
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);
void __real_free(void *memory);
void __wrap_free(void *memory);

static atomic_size_t in_use;

void *__wrap_malloc(size_t size)
{
    void *memory = next_one_fails() ? NULL : __real_malloc(size);

    in_use += memory != NULL;
    return memory;
}

void __wrap_free(void *memory)
{
    in_use -= memory != NULL;
    __real_free(memory);
}

size_t blocks_in_use(void)
{
    return in_use;
}

#else

/* The library allocates in one file only, and the linker takes this copy of it instead. */
#define malloc(size) (next_one_fails() ? NULL : malloc(size))
#include "base/memory.c" /* NOLINT(bugprone-suspicious-include) */

#endif
