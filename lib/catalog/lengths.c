/* SPDX-License-Identifier: MIT */
/* The preferred lengths of bolts, mm. */
#include "base/export.h"
#include "base/result.h"
#include "catalog/standard.h"

static const double lengths[] = {2,   3,   4,   5,   6,   8,   10,  12,  16,  20,  25,  30,
                                 35,  40,  45,  50,  55,  60,  65,  70,  80,  90,  100, 110,
                                 120, 130, 140, 150, 160, 180, 200, 220, 240, 260, 280, 300,
                                 320, 340, 360, 380, 400, 420, 440, 460, 480, 500};

/* These rules give about the range of lengths that the standards list for each size. */
static bool is_usual(const struct jsti_standard *standard, double diameter, double length)
{
    if (length > 10 * diameter)
        return false;
    if (standard->head == JST_HEAD_SOCKET)
        return length >= 1.5 * diameter;
    if (standard->fully_threaded)
        return length >= 1.8 * diameter;
    return length - jsti_thread_length(standard, diameter, length) >= 1.5 * diameter;
}

double jsti_bolt_length(const struct jsti_standard *standard, const jst_thread *thread,
                        size_t index)
{
    if (!jsti_standard_has(standard, thread))
        return NAN;
    for (size_t i = 0; i < JSTI_COUNT(lengths); i++)
        if (is_usual(standard, thread->diameter, lengths[i]) && index-- == 0)
            return lengths[i];
    return NAN;
}

JSTI_EXPORT jst_status jst_bolt_preferred_length(const char *standard, const char *thread,
                                                 size_t index, double *length)
{
    const struct jsti_standard *bolts;
    struct jsti_thread size;

    JSTI_TRY(jsti_bolt_standard_parse(standard, &bolts));
    JSTI_TRY(jsti_thread_parse(thread, &size));
    if (!jsti_require_row(bolts, &size.size))
        return JST_ERR_UNKNOWN;

    const double found = jsti_bolt_length(bolts, &size.size, index);

    if (!jsti_known(found))
        return jsti_fail(JST_ERR_NO_SOLUTION, "index %zu is past the last length of %s %s", index,
                         bolts->name, size.designation);
    return jsti_deliver_number("length", length, found);
}
