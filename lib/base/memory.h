/* SPDX-License-Identifier: MIT */
/* The library's one way to allocate. */
#ifndef JSTI_BASE_MEMORY_H
#define JSTI_BASE_MEMORY_H

#include <stddef.h>

/* Uninitialised memory for free(). On failure null, with the message for JST_ERR_MEMORY set. */
void *jsti_allocate(size_t count, size_t size) __attribute__((malloc));

#endif
