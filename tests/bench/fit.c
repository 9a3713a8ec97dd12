/* SPDX-License-Identifier: MIT */
/* How the time of a two-line fit grows with the points, on a synthetic curve. */
#include "bench/timing.h"

enum {
    FEW = 100000,
    MANY = 1000000
};

struct curve {
    size_t points;
    double *elongation, *force;
};

static void fit_curve(void *context)
{
    const struct curve *curve = context;
    jst_opening_fit fit;

    must(jst_fit_opening(curve->elongation, curve->force, curve->points, 1, &fit, sizeof fit));
}

/* A step that shares no factor with the count visits every point, out of order. */
static void fill(struct curve curve, uint64_t step)
{
    uint64_t state = 1;

    for (size_t i = 0; i < curve.points; i++) {
        const double force = 2e4 * (double)(i * step % curve.points) / (double)curve.points;

        state = state * 6364136223846793005U + 1442695040888963407U;
        curve.elongation[i] = fmin(force, 1e4) / 3.8e6 + fmax(force - 1e4, 0) / 5.2e5;
        curve.force[i] = force + 350 * ((double)(state >> 11) * 0x1p-53 - 0.5);
    }
}

/* Half as much again as the ideal growth is allowed, since the larger curve leaves the cache. */
static void compare(const char *name, uint64_t step, double growth, int rounds)
{
    static double elongation[FEW + MANY], force[FEW + MANY];
    struct curve few = {FEW, elongation, force}, many = {MANY, elongation + FEW, force + FEW};
    struct contestant runs[] = {{fit_curve, &few, 0}, {fit_curve, &many, 0}};

    fill(few, step);
    fill(many, step);
    race(runs, 2, rounds);

    const double ratio = runs[1].seconds / runs[0].seconds;

    printf("  %-8s 1e5 points %6.2f ms, 1e6 points %6.1f ms; %4.1f times (ideal %.0f): %s\n", name,
           1e3 * runs[0].seconds, 1e3 * runs[1].seconds, ratio, growth,
           verdict(ratio <= 1.5 * growth));
}

int main(void)
{
    puts("Two-line fit (target: time grows as n if sorted, as n log n if not)");
    compare("sorted", 1, 10, 15);
    compare("unsorted", 618033, 12, 5);
    return EXIT_SUCCESS;
}
