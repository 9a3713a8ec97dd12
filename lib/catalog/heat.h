/* SPDX-License-Identifier: MIT */
/* The tables over temperature, which materials and strength classes share. */
#ifndef JSTI_CATALOG_HEAT_H
#define JSTI_CATALOG_HEAT_H

#include <stdbool.h>
#include <stddef.h>

struct jsti_heat_point {
    double temperature; /* degrees C, rising */
    double value;       /* only its ratio to the value at room temperature is used */
};

struct jsti_heat_curve {
    const struct jsti_heat_point *points;
    size_t count;
};

extern const struct jsti_heat_curve jsti_yield_5_6, jsti_yield_8_8, jsti_yield_10_9,
    jsti_yield_12_9, jsti_yield_stainless, jsti_modulus_carbon, jsti_modulus_chromium_molybdenum,
    jsti_modulus_austenitic;

bool jsti_is_within_heat_curve(const struct jsti_heat_curve *curve, double temperature);
/* The table's value at a temperature, or at its nearer end. */
double jsti_nearest_heat_value(const struct jsti_heat_curve *curve, double temperature);

#endif
