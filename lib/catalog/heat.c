/* SPDX-License-Identifier: MIT */
/* Yield strength and modulus over temperature, as fractions of their values at 20 degrees C. */
#include "catalog/heat.h"

#include "base/numerics.h"
#include "catalog/catalog.h"

#define CURVE(points)                                                                              \
    {                                                                                              \
        points, JSTI_COUNT(points)                                                                 \
    }

/* clang-format off */
/* Guide values of the yield strength: in MPa for ISO 898-1, in per cent for ISO 3506-1. */
static const struct jsti_heat_point
    class_5_6[]  = {{20,  300}, {100,  270}, {200, 230}, {250, 215}, {300, 195}},
    class_8_8[]  = {{20,  640}, {100,  590}, {200, 540}, {250, 510}, {300, 480}},
    class_10_9[] = {{20,  940}, {100,  875}, {200, 790}, {250, 745}, {300, 705}},
    class_12_9[] = {{20, 1100}, {100, 1020}, {200, 925}, {250, 875}, {300, 825}},
    stainless[]  = {{20,  100}, {100,   85}, {200,  80}, {300,  75}, {400,  70}};

/* The moduli of ASME B31.1 in MPa. Its room temperature of 70 degrees F stands for 20 degrees C. */
static const struct jsti_heat_point carbon[] = {
    {-200, 215100}, {-129, 211000}, {-73, 206800}, {20, 202000},  {93, 197200}, {149, 193700},
    {204, 189600},  {260, 186800},  {316, 182700}, {371, 174400}, {427, 165500},
}, chromium_molybdenum[] = {
    {-200, 217900}, {-129, 213700}, {-73, 209600}, {20, 204800},  {93, 199900}, {149, 196500},
    {204, 192400},  {260, 189600},  {316, 185500}, {371, 181300}, {427, 175800},
}, austenitic[] = {
    {-200, 208900}, {-129, 204800}, {-73, 200600}, {20, 195100},  {93, 190300}, {149, 186200},
    {204, 182700},  {260, 177900},  {316, 174400}, {371, 171000}, {427, 166200},
};
/* clang-format on */

const struct jsti_heat_curve jsti_yield_5_6 = CURVE(class_5_6);
const struct jsti_heat_curve jsti_yield_8_8 = CURVE(class_8_8);
const struct jsti_heat_curve jsti_yield_10_9 = CURVE(class_10_9);
const struct jsti_heat_curve jsti_yield_12_9 = CURVE(class_12_9);
const struct jsti_heat_curve jsti_yield_stainless = CURVE(stainless);
const struct jsti_heat_curve jsti_modulus_carbon = CURVE(carbon);
const struct jsti_heat_curve jsti_modulus_chromium_molybdenum = CURVE(chromium_molybdenum);
const struct jsti_heat_curve jsti_modulus_austenitic = CURVE(austenitic);

/* Linear between the points, and NaN outside them. */
static double interpolate(const struct jsti_heat_curve *curve, double temperature)
{
    for (size_t i = 1; i < curve->count; i++) {
        const struct jsti_heat_point *below = &curve->points[i - 1], *above = &curve->points[i];

        if (temperature >= below->temperature && temperature <= above->temperature)
            return below->value + (above->value - below->value) *
                                      (temperature - below->temperature) /
                                      (above->temperature - below->temperature);
    }
    return NAN;
}

static double ratio(const struct jsti_heat_curve *curve, double temperature)
{
    if (temperature == JSTI_ROOM_TEMPERATURE)
        return 1;
    if (!curve)
        return NAN;
    return interpolate(curve, temperature) / interpolate(curve, JSTI_ROOM_TEMPERATURE);
}

double jsti_yield_ratio(const struct jsti_properties *properties, double temperature)
{
    return ratio(properties->yield_curve, temperature);
}

double jsti_modulus_ratio(const struct jsti_properties *properties, double temperature)
{
    return ratio(properties->modulus_curve, temperature);
}

static double nearest_temperature(const struct jsti_heat_curve *curve, double temperature)
{
    return jsti_clamp(temperature, curve->points[0].temperature,
                      curve->points[curve->count - 1].temperature);
}

bool jsti_is_within_heat_curve(const struct jsti_heat_curve *curve, double temperature)
{
    return nearest_temperature(curve, temperature) == temperature;
}

double jsti_nearest_heat_value(const struct jsti_heat_curve *curve, double temperature)
{
    return interpolate(curve, nearest_temperature(curve, temperature));
}
