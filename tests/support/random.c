/* SPDX-License-Identifier: MIT */
#include <stdlib.h>

#include "support/support.h"

/* Knuth's 64-bit linear congruential generator, with the high bits folded down. */
static double next_fraction(uint64_t *state)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;

    const uint64_t mixed = (*state ^ (*state >> 32)) * 0x9e3779b97f4a7c15U;

    return (double)(mixed >> 11) * 0x1p-53;
}

double random_uniform(uint64_t *state, double least, double greatest)
{
    return least + (greatest - least) * next_fraction(state);
}

double random_logarithmic(uint64_t *state, double least, double greatest)
{
    return least * pow(greatest / least, next_fraction(state));
}

/* Box and Muller. */
double random_normal(uint64_t *state)
{
    const double radius = sqrt(-2 * log(1 - next_fraction(state)));

    return radius * cos(2 * PI * next_fraction(state));
}

size_t random_index(uint64_t *state, size_t count)
{
    return (size_t)(next_fraction(state) * (double)count);
}

int rounds(int usual)
{
    const char *text = getenv("TEST_THINNING");
    const long thinning = text ? strtol(text, NULL, 10) : 1;

    if (thinning < 1)
        fail_at(__FILE__, __LINE__, "TEST_THINNING must be a whole number, and at least 1");
    return (int)((usual - 1) / thinning + 1);
}
