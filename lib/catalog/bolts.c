/* SPDX-License-Identifier: MIT */
/* The dimensions of hexagon and socket head bolts, mm. */
#include "catalog/standard.h"

struct head {
    double diameter, width, height;
    double bearing_a, bearing_b; /* dw min of product grades A and B; grade A ends at M24 */
};

/* clang-format off */
static const struct head hexagons[] = {
    {1.6, 3.2, 1.1, 2.27, 2.3},   {2, 4, 1.4, 3.07, 2.95},      {2.5, 5, 1.7, 4.07, 3.95},
    {3, 5.5, 2, 4.57, 4.45},      {3.5, 6, 2.4, 5.07, 4.95},    {4, 7, 2.8, 5.88, 5.74},
    {5, 8, 3.5, 6.88, 6.74},      {6, 10, 4, 8.88, 8.74},       {8, 13, 5.3, 11.63, 11.47},
    {10, 16, 6.4, 14.63, 14.47},  {12, 18, 7.5, 16.63, 16.47},  {14, 21, 8.8, 19.64, 19.15},
    {16, 24, 10, 22.49, 22},      {18, 27, 11.5, 25.34, 24.85}, {20, 30, 12.5, 28.19, 27.7},
    {22, 34, 14, 31.71, 31.35},   {24, 36, 15, 33.61, 33.25},   {27, 41, 17, NAN, 38},
    {30, 46, 18.7, NAN, 42.75},   {33, 50, 21, NAN, 46.55},     {36, 55, 22.5, NAN, 51.11},
    {39, 60, 25, NAN, 55.86},     {42, 65, 26, NAN, 59.95},     {45, 70, 28, NAN, 64.7},
    {48, 75, 30, NAN, 69.45},     {52, 80, 33, NAN, 74.2},      {56, 85, 35, NAN, 78.66},
    {60, 90, 38, NAN, 83.41},     {64, 95, 40, NAN, 88.16},
};

/* The sizes whose DIN width differs. Grade B has the bearing face of the DIN 934 nut. */
static const struct head din_hexagons[] = {
    {10, 17, 6.4, 15.6, 15.3}, {12, 19, 7.5, 17.4, 17.2},
    {14, 22, 8.8, 20.5, 20.2}, {22, 32, 14, 30, 29.5},
};

static const struct head sockets[] = {
    {1.6, 3, 1.6, 2.72, 2.72},   {2, 3.8, 2, 3.48, 3.48},     {2.5, 4.5, 2.5, 4.18, 4.18},
    {3, 5.5, 3, 5.07, 5.07},     {4, 7, 4, 6.53, 6.53},       {5, 8.5, 5, 8.03, 8.03},
    {6, 10, 6, 9.38, 9.38},      {8, 13, 8, 12.33, 12.33},    {10, 16, 10, 15.33, 15.33},
    {12, 18, 12, 17.23, 17.23},  {14, 21, 14, 20.17, 20.17},  {16, 24, 16, 23.17, 23.17},
    {20, 30, 20, 28.87, 28.87},  {24, 36, 24, 34.81, 34.81},  {30, 45, 30, 43.61, 43.61},
    {36, 54, 36, 52.54, 52.54},  {42, 63, 42, 61.34, 61.34},  {48, 72, 48, 70.34, 70.34},
    {56, 84, 56, 82.26, 82.26},  {64, 96, 64, 94.26, 94.26},
};

/* The sizes that ISO 4762 left out. */
static const struct head din_sockets[] = {
    {18, 27, 18, 25.87, 25.87}, {22, 33, 22, 31.81, 31.81},
    {27, 40, 27, 38.61, 38.61}, {33, 50, 33, 48.61, 48.61},
};
/* clang-format on */

const struct jsti_standard jsti_iso4014 = {"ISO 4014", JSTI_BOLT, .rows = JSTI_ROWS(hexagons)};
const struct jsti_standard jsti_iso4017 = {"ISO 4017", JSTI_BOLT, .rows = JSTI_ROWS(hexagons),
                                           .fully_threaded = true};
const struct jsti_standard jsti_iso4762 = {"ISO 4762", JSTI_BOLT, .rows = JSTI_ROWS(sockets),
                                           .head = JST_HEAD_SOCKET};
const struct jsti_standard jsti_din931 = {"DIN 931", JSTI_BOLT, .rows = JSTI_ROWS(hexagons),
                                          .own_rows = JSTI_ROWS(din_hexagons)};
const struct jsti_standard jsti_din933 = {"DIN 933", JSTI_BOLT, .rows = JSTI_ROWS(hexagons),
                                          .own_rows = JSTI_ROWS(din_hexagons),
                                          .fully_threaded = true};
const struct jsti_standard jsti_din912 = {"DIN 912", JSTI_BOLT, .rows = JSTI_ROWS(sockets),
                                          .own_rows = JSTI_ROWS(din_sockets),
                                          .head = JST_HEAD_SOCKET};

double jsti_thread_length(const struct jsti_standard *standard, double diameter, double length)
{
    if (standard->fully_threaded)
        return length;
    if (standard->head == JST_HEAD_SOCKET || (length > 125 && length <= 200))
        return floor(2 * diameter + 12);
    return floor(2 * diameter + (length <= 125 ? 6 : 25));
}

static bool is_grade_a(double diameter, double length)
{
    return diameter <= 24 && length <= jsti_min(10 * diameter, 150);
}

jst_status jsti_bolt_size(const struct jsti_standard *standard, const jst_thread *thread,
                          double length, jst_bolt *bolt)
{
    const struct head *head = jsti_require_row(standard, thread);

    if (!head)
        return JST_ERR_UNKNOWN;
    *bolt = (jst_bolt){
        .head = standard->head,
        .diameter = thread->diameter,
        .pitch = thread->pitch,
        .length = length,
        .thread_length = jsti_min(jsti_thread_length(standard, thread->diameter, length), length),
        .head_height = head->height,
        .head_width = head->width,
        .bearing_diameter =
            is_grade_a(thread->diameter, length) ? head->bearing_a : head->bearing_b,
    };
    return JST_OK;
}
