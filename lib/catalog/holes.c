/* SPDX-License-Identifier: MIT */
/* Clearance holes, and the shanks of fitted bolts, which fill their holes; mm. */
#include "base/export.h"
#include "base/quantity.h"
#include "base/result.h"
#include "catalog/standard.h"

/* clang-format off */
static const struct hole {
    double diameter;
    double by_series[3];
} holes[] = {
    {1.6, {1.7, 1.8, 2}},   {1.8, {2, 2.1, 2.2}},   {2, {2.2, 2.4, 2.6}},
    {2.5, {2.7, 2.9, 3.1}}, {3, {3.2, 3.4, 3.6}},   {3.5, {3.7, 3.9, 4.2}},
    {4, {4.3, 4.5, 4.8}},   {5, {5.3, 5.5, 5.8}},   {6, {6.4, 6.6, 7}},
    {7, {7.4, 7.6, 8}},     {8, {8.4, 9, 10}},      {10, {10.5, 11, 12}},
    {12, {13, 13.5, 14.5}}, {14, {15, 15.5, 16.5}}, {16, {17, 17.5, 18.5}},
    {18, {19, 20, 21}},     {20, {21, 22, 24}},     {22, {23, 24, 26}},
    {24, {25, 26, 28}},     {27, {28, 30, 32}},     {30, {31, 33, 35}},
    {33, {34, 36, 38}},     {36, {37, 39, 42}},     {39, {40, 42, 45}},
    {42, {43, 45, 48}},     {45, {46, 48, 52}},     {48, {50, 52, 56}},
    {52, {54, 56, 62}},     {56, {58, 62, 66}},     {60, {62, 66, 70}},
    {64, {66, 70, 74}},
};

static const struct fitted_shank {
    double diameter, shank;
} fitted_shanks[] = {
    {8, 9},   {10, 11}, {12, 13}, {14, 15}, {16, 17}, {18, 19}, {20, 21}, {22, 23}, {24, 25},
    {27, 28}, {30, 32}, {33, 34}, {36, 38}, {39, 40}, {42, 44}, {45, 46}, {48, 50}, {52, 55},
};
/* clang-format on */

const struct jsti_standard jsti_iso273 = {"ISO 273", JSTI_HOLE, .rows = JSTI_ROWS(holes)};
const struct jsti_standard jsti_din609 = {"DIN 609", JSTI_FITTED_SHANK,
                                          .rows = JSTI_ROWS(fitted_shanks)};

JSTI_EXPORT const char *jst_hole_series_name(size_t index)
{
    static const char *const names[] = {"fine", "medium", "coarse"};

    return index < JSTI_COUNT(names) ? names[index] : NULL;
}

jst_status jsti_hole_size(jst_hole_series series, const jst_thread *thread, double *diameter)
{
    JSTI_TRY(jsti_check_choice("hole series", (int)series, jst_hole_series_name));

    const struct hole *row = jsti_require_row(&jsti_iso273, thread);

    if (!row)
        return JST_ERR_UNKNOWN;
    *diameter = row->by_series[series];
    return JST_OK;
}

bool jsti_has_fitted_shank(const jst_thread *thread)
{
    return jsti_standard_has(&jsti_din609, thread);
}

jst_status jsti_fitted_shank_size(const jst_thread *thread, double *diameter)
{
    const struct fitted_shank *row = jsti_require_row(&jsti_din609, thread);

    if (!row)
        return JST_ERR_UNKNOWN;
    *diameter = row->shank;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_hole_lookup(jst_hole_series series, const char *thread, double *diameter)
{
    struct jsti_thread size;

    JSTI_TRY(jsti_check_pointer("diameter", diameter));
    JSTI_TRY(jsti_thread_parse(thread, &size));
    return jsti_hole_size(series, &size.size, diameter);
}

JSTI_EXPORT jst_status jst_fitted_shank_lookup(const char *thread, double *diameter)
{
    struct jsti_thread size;

    JSTI_TRY(jsti_check_pointer("diameter", diameter));
    JSTI_TRY(jsti_thread_parse(thread, &size));
    return jsti_fitted_shank_size(&size.size, diameter);
}
