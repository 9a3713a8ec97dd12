/* SPDX-License-Identifier: MIT */
/* Samples in rising order. */
#ifndef JSTI_SWEEP_ORDER_H
#define JSTI_SWEEP_ORDER_H

#include <stddef.h>

/* Copies the values to `sorted`, with NaN last. `spare` has room for as many. */
void jsti_sort(const double *values, size_t count, double *sorted, double *spare);

/* How many of the sorted values, none of them NaN, are below a limit, and how many above. */
size_t jsti_count_below(const double *sorted, size_t count, double limit);
size_t jsti_count_above(const double *sorted, size_t count, double limit);

#endif
