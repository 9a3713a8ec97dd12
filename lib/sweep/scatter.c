/* SPDX-License-Identifier: MIT */
#include "sweep/scatter.h"

/* The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
static uint64_t mix(uint64_t bits)
{
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

/* SplitMix64 can jump to any place in its sequence, so it needs no state. */
static uint64_t split_mix(uint64_t key, uint64_t place)
{
    return mix(key + (place + 1) * 0x9e3779b97f4a7c15);
}

uint64_t jsti_stream(uint64_t seed, struct jsti_input input)
{
    uint64_t key = split_mix(seed, 0);

    for (const char *letter = input.quantity->name; *letter; letter++)
        key = split_mix(key, (unsigned char)*letter);
    return split_mix(key, input.index);
}

double jsti_chance(uint64_t stream, size_t sample)
{
    return ((double)(int64_t)(split_mix(stream, sample) >> 12) + 0.5) * 0x1p-52;
}

enum {
    TERMS = 6
};

static double polynomial(const double coefficients[TERMS], double x)
{
    double sum = coefficients[0];

    for (size_t i = 1; i < TERMS; i++)
        sum = sum * x + coefficients[i];
    return sum;
}

/* Acklam's rational approximations, for the centre and for the tails. */
double jsti_normal_quantile(double probability)
{
    static const double centre[2][TERMS] = {
        {-3.969683028665376e+01, 2.209460984245205e+02, -2.759285104469687e+02,
         1.383577518672690e+02, -3.066479806614716e+01, 2.506628277459239e+00},
        {-5.447609879822406e+01, 1.615858368580409e+02, -1.556989798598866e+02,
         6.680131188771972e+01, -1.328068155288572e+01, 1}};
    static const double tail[2][TERMS] = {{-7.784894002430293e-03, -3.223964580411365e-01,
                                           -2.400758277161838e+00, -2.549732539343734e+00,
                                           4.374664141464968e+00, 2.938163982698783e+00},
                                          {0, 7.784695709041462e-03, 3.224671290700398e-01,
                                           2.445134137142996e+00, 3.754408661907416e+00, 1}};
    const double offset = probability - 0.5, beyond = jsti_min(probability, 1 - probability);

    if (beyond >= 0.02425)
        return offset * polynomial(centre[0], offset * offset) /
               polynomial(centre[1], offset * offset);

    const double depth = sqrt(-2 * jsti_log_ratio(jsti_max(beyond, 1e-300), 1));

    return copysign(polynomial(tail[0], depth) / polynomial(tail[1], depth), offset);
}

static double normal_share_below(double deviations)
{
    return erfc(-deviations / sqrt(2)) / 2;
}

/* By inversion. A range above the mean is mirrored, since only the lower tail keeps its digits. */
static void draw_normal(const struct jsti_scatter *scatter, uint64_t stream, size_t first,
                        size_t end, double *values)
{
    const double scale = scatter->least > scatter->mean ? -scatter->deviation : scatter->deviation;
    const double from = normal_share_below((scatter->least - scatter->mean) / scale);
    const double to = normal_share_below((scatter->greatest - scatter->mean) / scale);

    for (size_t i = first; i < end; i++) {
        const double deviations = jsti_normal_quantile(from + (to - from) * jsti_chance(stream, i));

        values[i] =
            jsti_clamp(scatter->mean + scale * deviations, scatter->least, scatter->greatest);
    }
}

void jsti_draw(const struct jsti_scatter *scatter, uint64_t stream, size_t first, size_t end,
               double *values)
{
    const double least = scatter->least, greatest = scatter->greatest;

    if (!scatter->normal)
        for (size_t i = first; i < end; i++)
            values[i] = jsti_min(least + (greatest - least) * jsti_chance(stream, i), greatest);
    else if (scatter->deviation == 0)
        for (size_t i = first; i < end; i++)
            values[i] = scatter->mean;
    else
        draw_normal(scatter, stream, first, end, values);
}
