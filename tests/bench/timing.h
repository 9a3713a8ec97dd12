/* SPDX-License-Identifier: MIT */
/* Timing for the benchmarks. Include it first, since it asks for POSIX. */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#define _POSIX_C_SOURCE 200809L

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <jointstiff/jointstiff.h>

struct contestant {
    void (*run)(void *context);
    void *context;
    double seconds; /* its best round */
};

static inline double now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

/* Runs the contestants in turn, so that all meet the same machine, and keeps the best of each. */
static inline void race(struct contestant *contestants, size_t count, int rounds)
{
    for (size_t i = 0; i < count; i++)
        contestants[i].seconds = INFINITY;
    for (int round = 0; round < rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            const double start = now();

            contestants[i].run(contestants[i].context);
            contestants[i].seconds = fmin(contestants[i].seconds, now() - start);
        }
    }
}

static inline void must(jst_status status)
{
    if (status != JST_OK) {
        fprintf(stderr, "%s\n", jst_last_error());
        exit(EXIT_FAILURE);
    }
}

static inline const char *verdict(bool met)
{
    return met ? "met" : "MISSED";
}

#endif
