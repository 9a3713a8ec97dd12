/* SPDX-License-Identifier: MIT */
/* The dimensions of hexagon nuts, mm. */
#include "base/export.h"
#include "base/result.h"
#include "catalog/standard.h"

struct nut {
    double diameter;
    jst_nut size; /* m, s, dw min, da max */
};

/* clang-format off */
static const struct nut iso_nuts[] = {
    {1.6, {1.3, 3.2, 2.4, 1.84}}, {2, {1.6, 4, 3.1, 2.3}},
    {2.5, {2, 5, 4.1, 2.9}},      {3, {2.4, 5.5, 4.6, 3.45}},
    {3.5, {2.8, 6, 5, 4}},        {4, {3.2, 7, 5.9, 4.6}},
    {5, {4.7, 8, 6.9, 5.75}},     {6, {5.2, 10, 8.9, 6.75}},
    {8, {6.8, 13, 11.6, 8.75}},   {10, {8.4, 16, 14.6, 10.8}},
    {12, {10.8, 18, 16.6, 13}},   {14, {12.8, 21, 19.6, 15.1}},
    {16, {14.8, 24, 22.5, 17.3}}, {18, {15.8, 27, 24.9, 19.5}},
    {20, {18, 30, 27.7, 21.6}},   {22, {19.4, 34, 31.4, 23.7}},
    {24, {21.5, 36, 33.3, 25.9}}, {27, {23.8, 41, 38, 29.1}},
    {30, {25.6, 46, 42.8, 32.4}}, {33, {28.7, 50, 46.6, 35.6}},
    {36, {31, 55, 51.1, 38.9}},   {39, {33.4, 60, 55.9, 42.1}},
    {42, {34, 65, 60, 45.4}},     {45, {36, 70, 64.7, 48.6}},
    {48, {38, 75, 69.5, 51.8}},   {52, {42, 80, 74.2, 56.2}},
    {56, {45, 85, 78.7, 60.5}},   {60, {48, 90, 83.4, 64.8}},
    {64, {51, 95, 88.2, 69.1}},
};

static const struct nut din_nuts[] = {
    {1.6, {1.3, 3.2, 2.4, 1.84}}, {2, {1.6, 4, 3.2, 2.3}},
    {2.5, {2, 5, 4.1, 2.9}},      {3, {2.4, 5.5, 4.5, 3.45}},
    {3.5, {2.8, 6, 5, 4}},        {4, {3.2, 7, 5.8, 4.6}},
    {5, {4, 8, 6.8, 5.75}},       {6, {5, 10, 8.8, 6.75}},
    {7, {5.5, 11, 9.5, 7.75}},    {8, {6.5, 13, 11.3, 8.75}},
    {10, {8, 17, 15.3, 10.8}},    {12, {10, 19, 17.2, 13}},
    {14, {11, 22, 20.2, 15.1}},   {16, {13, 24, 22.2, 17.3}},
    {18, {15, 27, 25.3, 19.5}},   {20, {16, 30, 28.2, 21.6}},
    {22, {18, 32, 29.5, 23.7}},   {24, {19, 36, 33.2, 25.9}},
    {27, {22, 41, 38, 29.1}},     {30, {24, 46, 42.7, 32.4}},
    {33, {26, 50, 46.6, 35.6}},   {36, {29, 55, 51.1, 38.9}},
    {39, {31, 60, 55.9, 42.1}},   {42, {34, 65, 60.6, 45.4}},
    {45, {36, 70, 64.7, 48.6}},   {48, {38, 75, 69.4, 51.8}},
    {52, {42, 80, 74.2, 56.2}},   {56, {45, 85, 78.7, 60.5}},
    {60, {48, 90, 83.4, 64.8}},   {64, {51, 95, 88.2, 69.1}},
};
/* clang-format on */

const struct jsti_standard jsti_iso4032 = {"ISO 4032", JSTI_NUT, .rows = JSTI_ROWS(iso_nuts)};
const struct jsti_standard jsti_din934 = {"DIN 934", JSTI_NUT, .rows = JSTI_ROWS(din_nuts)};

jst_status jsti_nut_size(const struct jsti_standard *standard, const jst_thread *thread,
                         jst_nut *nut)
{
    const struct nut *row = jsti_require_row(standard, thread);

    if (!row)
        return JST_ERR_UNKNOWN;
    *nut = row->size;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_nut_lookup(const char *standard, const char *thread, jst_nut *nut,
                                      size_t nut_size)
{
    const struct jsti_standard *nuts;
    struct jsti_thread size;
    jst_nut found;

    JSTI_TRY(jsti_nut_standard_parse(standard, &nuts));
    JSTI_TRY(jsti_thread_parse(thread, &size));
    JSTI_TRY(jsti_nut_size(nuts, &size.size, &found));
    return jsti_deliver("nut", nut, nut_size, &found, sizeof found);
}
