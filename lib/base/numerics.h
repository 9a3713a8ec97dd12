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

/* Splits a positive, normal x into 2^exponent times a mantissa between sqrt(1/2) and sqrt(2). */
JSTI_INLINE double jsti_mantissa(double x, double *exponent)
{
    const uint64_t one = 0x3ff0000000000000, root_half = 0x3fe6a09e667f3bcd;
    const uint64_t two_to_52 = 0x4330000000000000;
    uint64_t bits;

    memcpy(&bits, &x, sizeof bits);
    const uint64_t biased = (bits + (one - root_half)) >> 52;
    const uint64_t mantissa = bits + one - (biased << 52);
    const uint64_t shifted = two_to_52 | biased; /* AVX2 cannot convert 64-bit integers */

    memcpy(exponent, &shifted, sizeof shifted);
    *exponent -= 0x1p52 + 1023;
    memcpy(&x, &mantissa, sizeof x);
    return x;
}

/* ln(2^exponent (1 + f)) for 1 + f between sqrt(1/2) and sqrt(2), by the series of 2 atanh. */
JSTI_INLINE double jsti_log_reduced(double exponent, double f)
{
    const double s = f / (2 + f), z = s * s, z2 = z * z, z4 = z2 * z2;
    const double low = (2.0 / 3 + 2.0 / 5 * z) + (2.0 / 7 + 2.0 / 9 * z) * z2;
    const double high = (2.0 / 11 + 2.0 / 13 * z) + (2.0 / 15 + 2.0 / 17 * z) * z2;

    return exponent * 0.69314718055994530942 +
           (2 * s + s * z * (low + (high + 2.0 / 19 * z4) * z4));
}

/* The natural logarithm of a positive, normal number, equal in scalar and vector code. */
JSTI_INLINE double jsti_log(double x)
{
    double exponent;
    const double mantissa = jsti_mantissa(x, &exponent);

    return jsti_log_reduced(exponent, mantissa - 1);
}

/* ln(1 + x) for x >= 0, accurate however small x is. */
JSTI_INLINE double jsti_log1p(double x)
{
    double exponent;
    const double mantissa = jsti_mantissa(1 + x, &exponent);

    return jsti_log_reduced(exponent, exponent > 0 ? mantissa - 1 : x);
}

#endif
