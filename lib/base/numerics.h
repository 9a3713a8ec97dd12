/* SPDX-License-Identifier: MIT */
/* Small numerics. None of them branches, so loops over them vectorise. */
#ifndef JSTI_BASE_NUMERICS_H
#define JSTI_BASE_NUMERICS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#if FLT_EVAL_METHOD == 2
#error "Arithmetic must round to double: on 32-bit x86, compile with -msse2 -mfpmath=sse"
#endif
#if __FINITE_MATH_ONLY__
#error "NaN marks what is not set, and infinity is a result: compile without -ffast-math"
#endif

/* Every input is a double, also a choice, so it is compared with enumerators. That is exact. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wenum-float-conversion"
#endif

#define JSTI_PI 3.14159265358979323846
#define JSTI_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* For formulas that sweeps vectorise: a call that is left in a loop would prevent it. */
#define JSTI_INLINE static inline __attribute__((always_inline))

/* Inside the library, NaN marks a value that is not set or not known. */
JSTI_INLINE bool jsti_known(double value)
{
    return !isnan(value);
}

JSTI_INLINE double jsti_or(double value, double fallback)
{
    return jsti_known(value) ? value : fallback;
}

JSTI_INLINE double jsti_min(double a, double b)
{
    return a < b ? a : b;
}

JSTI_INLINE double jsti_max(double a, double b)
{
    return a > b ? a : b;
}

JSTI_INLINE double jsti_clamp(double value, double least, double greatest)
{
    return jsti_min(jsti_max(value, least), greatest);
}

JSTI_INLINE double jsti_square(double x)
{
    return x * x;
}

JSTI_INLINE double jsti_cube(double x)
{
    return x * x * x;
}

JSTI_INLINE double jsti_ring_area(double diameter, double bore)
{
    return JSTI_PI / 4 * (diameter - bore) * (diameter + bore);
}

JSTI_INLINE double jsti_circle_area(double diameter)
{
    return JSTI_PI / 4 * diameter * diameter;
}

/* Second moment of a ring's area about a diameter. */
JSTI_INLINE double jsti_ring_moment(double diameter, double bore)
{
    return jsti_ring_area(diameter, bore) * (diameter * diameter + bore * bore) / 16;
}

/*
 * Logarithms of a ratio of positive, normal numbers, equal in scalar and vector code. Taking the
 * ratio whole saves its division.
 */

/* Scales y by the power of two that brings it within a factor of 1.51 of x. */
JSTI_INLINE double jsti_scale_towards(double x, double y, double *exponent)
{
    const uint64_t one = 0x3ff0000000000000, half_step = 0x0008000000000000;
    const uint64_t two_to_52 = 0x4330000000000000;
    uint64_t x_bits, y_bits;

    memcpy(&x_bits, &x, sizeof x);
    memcpy(&y_bits, &y, sizeof y);

    const uint64_t biased = (x_bits + (one + half_step - y_bits)) >> 52;
    const uint64_t scaled = y_bits - one + (biased << 52);
    const uint64_t shifted = two_to_52 | biased; /* AVX2 cannot convert 64-bit integers */

    memcpy(exponent, &shifted, sizeof shifted);
    *exponent -= 0x1p52 + 1023;
    memcpy(&y, &scaled, sizeof y);
    return y;
}

/* ln(2^exponent (1 + s)/(1 - s)) for s up to 0.21 either way, by the series of 2 atanh(s). */
JSTI_INLINE double jsti_log_series(double exponent, double s)
{
    const double z = s * s, z2 = z * z, z4 = z2 * z2;
    const double low = (2.0 / 3 + 2.0 / 5 * z) + (2.0 / 7 + 2.0 / 9 * z) * z2;
    const double high = (2.0 / 11 + 2.0 / 13 * z) + (2.0 / 15 + 2.0 / 17 * z) * z2;
    const double tail = (2.0 / 19 + 2.0 / 21 * z) * z4;

    return (exponent * 0.69314718055994530942 + 2 * s) + s * z * (low + (high + tail) * z4);
}

/* ln(x/y). */
JSTI_INLINE double jsti_log_ratio(double x, double y)
{
    double exponent;
    const double near = jsti_scale_towards(x, y, &exponent);

    return jsti_log_series(exponent, (x - near) / (x + near));
}

/* ln(1 + gain/base) for a gain of 0 or more, accurate however small it is. */
JSTI_INLINE double jsti_log_gain(double gain, double base)
{
    double exponent;
    const double near = jsti_scale_towards(base + gain, base, &exponent);

    return jsti_log_series(exponent, (gain - (near - base)) / (base + gain + near));
}

#endif
