/* SPDX-License-Identifier: MIT */
/* The tests link with --wrap=malloc, which sends the library's allocations here. */
#include <stdatomic.h>

#include "support/support.h"

void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);

static atomic_size_t count;
static atomic_size_t failing = SIZE_MAX;

void *__wrap_malloc(size_t size)
{
    return count++ == failing ? NULL : __real_malloc(size);
}

size_t allocation_count(void)
{
    return count;
}

void fail_allocation(size_t skipped)
{
    failing = skipped == SIZE_MAX ? SIZE_MAX : count + skipped;
}
