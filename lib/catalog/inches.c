/* SPDX-License-Identifier: MIT */
/* Reading and writing lengths in inches: 3/4, 1-1/4, 0.25. */
#include <math.h>

#include "base/numerics.h"
#include "catalog/scan.h"
#include "catalog/thread.h"

/* A proper fraction of an inch. "11/2" is refused, since it may be a mistyped "1 1/2". */
static bool read_fraction(const char **at, double *value)
{
    static const char *const eighths[] = {"\u215B", "\u00BC", "\u215C", "\u00BD",
                                          "\u215D", "\u00BE", "\u215E"};
    const char *next = *at;
    double above, below;

    for (size_t i = 0; i < JSTI_COUNT(eighths); i++) {
        if (jsti_scan_word(at, eighths[i])) {
            *value = (double)(i + 1) / 8;
            return true;
        }
    }
    if (!jsti_scan_whole(&next, &above) || !jsti_scan_word(&next, "/") ||
        !jsti_scan_whole(&next, &below) || above < 1 || above >= below || fmod(64, below) > 0)
        return false;
    *value = above / below;
    *at = next;
    return true;
}

/* "1 1/4", "1-1/4" or "1.1/4". */
static bool read_mixed_number(const char **at, double *value)
{
    const char *next = *at;
    double whole, fraction;

    if (!jsti_scan_whole(&next, &whole))
        return false;
    if (!jsti_scan_dash(&next))
        jsti_scan_word(&next, ".");
    if (!read_fraction(&next, &fraction))
        return false;
    *value = whole + fraction;
    *at = next;
    return true;
}

bool jsti_scan_inches(const char **at, double *inches)
{
    return read_fraction(at, inches) || read_mixed_number(at, inches) ||
           jsti_scan_number(at, inches);
}

bool jsti_scan_inch_sign(const char **at)
{
    static const char *const signs[] = {"\"", "''", "\u201D", "\u2033", "inches", "inch", NULL};
    const char *word = *at;

    return jsti_scan_any(at, signs) || (!jsti_scan_word(&word, "inox") && jsti_scan_word(at, "in"));
}

void jsti_spell_inches(double inches, char *text, size_t room)
{
    const double whole = floor(inches);
    double above = (inches - whole) * 64, below = 64;

    if (above == 0 || above != floor(above)) {
        jsti_format(text, room, "%g", inches);
        return;
    }
    while (fmod(above, 2) == 0) {
        above /= 2;
        below /= 2;
    }
    if (whole > 0)
        jsti_format(text, room, "%g-%g/%g", whole, above, below);
    else
        jsti_format(text, room, "%g/%g", above, below);
}
