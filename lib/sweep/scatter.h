/* SPDX-License-Identifier: MIT */
/* Drawing an input's values. */
#ifndef JSTI_SWEEP_SCATTER_H
#define JSTI_SWEEP_SCATTER_H

#include "base/handle.h"

struct jsti_scatter {
    bool normal; /* or uniform */
    double mean, deviation;
    double least, greatest; /* infinite for a whole normal distribution */
};

/* The key to an input's own sequence of random numbers. */
uint64_t jsti_stream(uint64_t seed, struct jsti_input input);

/* A number of that sequence, evenly spread over (0, 1) and independent of the others. */
double jsti_chance(uint64_t stream, size_t sample);

/* Fills in the values from `first` up to `end`. A value rises with its chance. */
void jsti_draw(const struct jsti_scatter *scatter, uint64_t stream, size_t first, size_t end,
               double *values);

/* The inverse of the standard normal distribution, to 1.2e-9 of its value. */
double jsti_normal_quantile(double probability);

#endif
