/* SPDX-License-Identifier: MIT */
/* The nut factor and the preload variation from measured preloads, (31) to (36). */
#include "base/export.h"
#include "base/result.h"
#include "verify/nasa5020/nasa5020.h"

#define LEAST_SETS 6 /* of parts, that the standard asks for */

static const struct jsti_range measured = {"N", 1e-6, 1e12, false, NULL};

/* s: the deviations either way that hold 90 % of a normal population, with 95 % confidence. */
static const struct {
    size_t count;
    double s;
} tolerance_factors[] = {
    {2, 31.092}, {3, 8.306},  {4, 5.368},  {5, 4.291},  {6, 3.733},   {7, 3.390},  {8, 3.156},
    {9, 2.986},  {10, 2.856}, {11, 2.754}, {12, 2.670}, {13, 2.601},  {14, 2.542}, {15, 2.492},
    {16, 2.449}, {17, 2.410}, {18, 2.376}, {19, 2.346}, {20, 2.319},  {21, 2.294}, {22, 2.272},
    {23, 2.251}, {24, 2.232}, {25, 2.215}, {26, 2.199}, {27, 2.184},  {28, 2.170}, {29, 2.157},
    {30, 2.145}, {35, 2.094}, {40, 2.055}, {45, 2.024}, {50, 1.999},  {55, 1.978}, {60, 1.960},
    {65, 1.944}, {70, 1.931}, {80, 1.908}, {90, 1.890}, {100, 1.875},
};

/* Between two rows, that of the smaller sample holds, which is the cautious one. */
static double tolerance_factor(size_t count)
{
    size_t row = JSTI_COUNT(tolerance_factors) - 1;

    while (tolerance_factors[row].count > count)
        row--;
    return tolerance_factors[row].s;
}

static jst_status check_preloads(size_t count, const double *preloads)
{
    char name[JSTI_TEXT_LIMIT + 1];

    if (count < 2)
        return jsti_fail(JST_ERR_ARGUMENT,
                         "count is %zu, but a variation needs at least 2 preloads", count);
    JSTI_TRY(jsti_check_pointer("preloads", preloads));
    for (size_t i = 0; i < count; i++) {
        if (!jsti_in_range(preloads[i], &measured)) {
            jsti_name_member(name, "preloads[]", i);
            return jsti_check(name, preloads[i], &measured);
        }
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_nasa_analyse_torque_test(size_t count, const double *preloads,
                                                    double torque, double diameter,
                                                    jst_nasa_torque_test *test, size_t test_size)
{
    double sum = 0, squares = 0, least = INFINITY, greatest = 0;

    JSTI_TRY(check_preloads(count, preloads));
    JSTI_TRY(jsti_check("torque", torque, &jsti_torque));
    JSTI_TRY(jsti_check("diameter", diameter, &jsti_length));
    for (size_t i = 0; i < count; i++) {
        sum += preloads[i];
        least = jsti_min(least, preloads[i]);
        greatest = jsti_max(greatest, preloads[i]);
    }

    const double mean = sum / (double)count;

    for (size_t i = 0; i < count; i++)
        squares += jsti_square(preloads[i] - mean);

    const double deviation = sqrt(squares / (double)(count - 1));
    const double Gamma_a_max = greatest / mean - 1, Gamma_a_min = 1 - least / mean;
    const double Gamma_90_95 = tolerance_factor(count) * deviation / mean;
    const jst_nasa_torque_test result = {
        .mean_preload = mean,
        .deviation = deviation,
        .nut_factor = torque / (diameter * mean),
        .upper_variation = Gamma_a_max,
        .lower_variation = Gamma_a_min,
        .statistical_variation = Gamma_90_95,
        .preload_variation = jsti_max(jsti_max(Gamma_a_max, Gamma_a_min), Gamma_90_95),
        .notes = count < LEAST_SETS ? JST_JOINT_NOTE_NEEDS_TESTS : 0,
    };

    return jsti_deliver("test", test, test_size, &result, sizeof result);
}
