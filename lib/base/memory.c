/* SPDX-License-Identifier: MIT */
#include "base/memory.h"

#include <stdlib.h>

#include "base/error.h"

void *jsti_allocate(size_t count, size_t size)
{
    size_t bytes;
    void *memory = NULL;

    if (!__builtin_mul_overflow(count, size, &bytes))
        memory = malloc(bytes ? bytes : 1);
    if (!memory)
        jsti_set_message("out of memory: %g bytes are needed", (double)count * (double)size);
    return memory;
}
