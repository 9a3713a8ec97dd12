/* SPDX-License-Identifier: MIT */
/* The units and limits of the values that the library accepts. */
#ifndef JSTI_BASE_RANGE_H
#define JSTI_BASE_RANGE_H

#include <stdbool.h>

#include "base/error.h"

struct jsti_range {
    const char *unit;
    double least, greatest; /* both allowed */
    bool whole;             /* whole numbers only */
    const char *hint;       /* the usual mistake behind a value past the limits, or null */
};

extern const struct jsti_range jsti_length;       /* above zero */
extern const struct jsti_range jsti_distance;     /* a length, or zero */
extern const struct jsti_range jsti_coordinate;   /* a length of either sign */
extern const struct jsti_range jsti_area;         /* above zero */
extern const struct jsti_range jsti_modulus;      /* above zero */
extern const struct jsti_range jsti_poisson;      /* 0 to 0.499 */
extern const struct jsti_range jsti_strength;     /* a stress above zero */
extern const struct jsti_range jsti_stress;       /* or zero */
extern const struct jsti_range jsti_force;        /* a magnitude, or zero */
extern const struct jsti_range jsti_signed_force; /* either sign */
extern const struct jsti_range jsti_torque;       /* a magnitude, or zero */
extern const struct jsti_range jsti_moment;       /* either sign */
extern const struct jsti_range jsti_stiffness;    /* above zero */
extern const struct jsti_range jsti_friction;     /* 0 to 2 */
extern const struct jsti_range jsti_angle;        /* -pi to pi */
extern const struct jsti_range jsti_fraction;     /* 0 to 1 */
extern const struct jsti_range jsti_factor;       /* 0.001 to 1000 */
extern const struct jsti_range jsti_expansion;    /* either sign */

static inline bool jsti_in_range(double value, const struct jsti_range *range)
{
    return value >= range->least && value <= range->greatest &&
           (!range->whole || value == (double)(int64_t)value);
}

void jsti_explain_range(const char *name, double value, const struct jsti_range *range);

/* JST_ERR_ARGUMENT for a value outside the range, NaN included. */
static inline jst_status jsti_check(const char *name, double value, const struct jsti_range *range)
{
    if (jsti_in_range(value, range))
        return JST_OK;
    jsti_explain_range(name, value, range);
    return JST_ERR_ARGUMENT;
}

#endif
