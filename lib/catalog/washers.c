/* SPDX-License-Identifier: MIT */
/* The dimensions of plain washers, mm. */
#include "base/export.h"
#include "base/result.h"
#include "catalog/standard.h"

/* clang-format off */
static const struct washer {
    double diameter;
    jst_washer size; /* h, d1, d2 */
} plain_washers[] = {
    {1.6, {0.3, 1.7, 4}}, {2, {0.3, 2.2, 5}},   {2.5, {0.5, 2.7, 6}},
    {3, {0.5, 3.2, 7}},   {3.5, {0.5, 3.7, 8}}, {4, {0.8, 4.3, 9}},
    {5, {1, 5.3, 10}},    {6, {1.6, 6.4, 12}},  {8, {1.6, 8.4, 16}},
    {10, {2, 10.5, 20}},  {12, {2.5, 13, 24}},  {14, {2.5, 15, 28}},
    {16, {3, 17, 30}},    {18, {3, 19, 34}},    {20, {3, 21, 37}},
    {22, {3, 23, 39}},    {24, {4, 25, 44}},    {27, {4, 28, 50}},
    {30, {4, 31, 56}},    {33, {5, 34, 60}},    {36, {5, 37, 66}},
    {39, {6, 42, 72}},    {42, {8, 45, 78}},    {45, {8, 48, 85}},
    {48, {8, 52, 92}},    {52, {8, 56, 98}},    {56, {10, 62, 105}},
    {60, {10, 66, 110}},  {64, {10, 70, 115}},
};
/* clang-format on */

const struct jsti_standard jsti_iso7089 = {"ISO 7089", JSTI_WASHER,
                                           .rows = JSTI_ROWS(plain_washers)};

jst_status jsti_washer_size(const struct jsti_standard *standard, const jst_thread *thread,
                            jst_washer *washer)
{
    const struct washer *row = jsti_require_row(standard, thread);

    if (!row)
        return JST_ERR_UNKNOWN;
    *washer = row->size;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_washer_lookup(const char *standard, const char *thread,
                                         jst_washer *washer, size_t washer_size)
{
    const struct jsti_standard *washers;
    struct jsti_thread size;
    jst_washer found;

    JSTI_TRY(jsti_washer_standard_parse(standard, &washers));
    JSTI_TRY(jsti_thread_parse(thread, &size));
    JSTI_TRY(jsti_washer_size(washers, &size.size, &found));
    return jsti_deliver("washer", washer, washer_size, &found, sizeof found);
}
