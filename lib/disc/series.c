/* SPDX-License-Identifier: MIT */
/* The standard disc springs of EN 16983; docs/disc-springs.md names the sources. */
#include "disc/series.h"

#include <jointstiff/disc.h>

#include "base/export.h"
#include "base/names.h"
#include "base/result.h"
#include "catalog/scan.h"

/* Name, De, Di, t, t' and l0. */
/* clang-format off */
static const struct jsti_standard_disc discs[JSTI_STANDARD_DISCS] = {
    {"A8", 8, 4.2, 0.4, 0.4, 0.6},
    {"A10", 10, 5.2, 0.5, 0.5, 0.75},
    {"A12.5", 12.5, 6.2, 0.7, 0.7, 1},
    {"A14", 14, 7.2, 0.8, 0.8, 1.1},
    {"A16", 16, 8.2, 0.9, 0.9, 1.25},
    {"A18", 18, 9.2, 1, 1, 1.4},
    {"A20", 20, 10.2, 1.1, 1.1, 1.55},
    {"A22.5", 22.5, 11.2, 1.25, 1.25, 1.75},
    {"A25", 25, 12.2, 1.5, 1.5, 2.05},
    {"A28", 28, 14.2, 1.5, 1.5, 2.15},
    {"A31.5", 31.5, 16.3, 1.75, 1.75, 2.45},
    {"A35.5", 35.5, 18.3, 2, 2, 2.8},
    {"A40", 40, 20.4, 2.25, 2.25, 3.15},
    {"A45", 45, 22.4, 2.5, 2.5, 3.5},
    {"A50", 50, 25.4, 3, 3, 4.1},
    {"A56", 56, 28.5, 3, 3, 4.3},
    {"A63", 63, 31, 3.5, 3.5, 4.9},
    {"A71", 71, 36, 4, 4, 5.6},
    {"A80", 80, 41, 5, 5, 6.7},
    {"A90", 90, 46, 5, 5, 7},
    {"A100", 100, 51, 6, 6, 8.2},
    {"A112", 112, 57, 6, 6, 8.5},
    {"A125", 125, 64, 8, 7.5, 10.6},
    {"A140", 140, 72, 8, 7.5, 11.2},
    {"A160", 160, 82, 10, 9.4, 13.5},
    {"A180", 180, 92, 10, 9.4, 14},
    {"A200", 200, 102, 12, 11.25, 16.2},
    {"A225", 225, 112, 12, 11.25, 17},
    {"A250", 250, 127, 14, 13.1, 19.6},
    {"B8", 8, 4.2, 0.3, 0.3, 0.55},
    {"B10", 10, 5.2, 0.4, 0.4, 0.7},
    {"B12.5", 12.5, 6.2, 0.5, 0.5, 0.85},
    {"B14", 14, 7.2, 0.5, 0.5, 0.9},
    {"B16", 16, 8.2, 0.6, 0.6, 1.05},
    {"B18", 18, 9.2, 0.7, 0.7, 1.2},
    {"B20", 20, 10.2, 0.8, 0.8, 1.35},
    {"B22.5", 22.5, 11.2, 0.8, 0.8, 1.45},
    {"B25", 25, 12.2, 0.9, 0.9, 1.6},
    {"B28", 28, 14.2, 1, 1, 1.8},
    {"B31.5", 31.5, 16.3, 1.25, 1.25, 2.15},
    {"B35.5", 35.5, 18.3, 1.25, 1.25, 2.25},
    {"B40", 40, 20.4, 1.5, 1.5, 2.65},
    {"B45", 45, 22.4, 1.75, 1.75, 3.05},
    {"B50", 50, 25.4, 2, 2, 3.4},
    {"B56", 56, 28.5, 2, 2, 3.6},
    {"B63", 63, 31, 2.5, 2.5, 4.25},
    {"B71", 71, 36, 2.5, 2.5, 4.5},
    {"B80", 80, 41, 3, 3, 5.3},
    {"B90", 90, 46, 3.5, 3.5, 6},
    {"B100", 100, 51, 3.5, 3.5, 6.3},
    {"B112", 112, 57, 4, 4, 7.2},
    {"B125", 125, 64, 5, 5, 8.5},
    {"B140", 140, 72, 5, 5, 9},
    {"B160", 160, 82, 6, 6, 10.5},
    {"B180", 180, 92, 6, 6, 11.1},
    {"B200", 200, 102, 8, 7.5, 13.6},
    {"B225", 225, 112, 8, 7.5, 14.5},
    {"B250", 250, 127, 10, 9.4, 17},
    {"C8", 8, 4.2, 0.2, 0.2, 0.45},
    {"C10", 10, 5.2, 0.25, 0.25, 0.55},
    {"C12.5", 12.5, 6.2, 0.35, 0.35, 0.8},
    {"C14", 14, 7.2, 0.35, 0.35, 0.8},
    {"C16", 16, 8.2, 0.4, 0.4, 0.9},
    {"C18", 18, 9.2, 0.45, 0.45, 1.05},
    {"C20", 20, 10.2, 0.5, 0.5, 1.15},
    {"C22.5", 22.5, 11.2, 0.6, 0.6, 1.4},
    {"C25", 25, 12.2, 0.7, 0.7, 1.6},
    {"C28", 28, 14.2, 0.8, 0.8, 1.8},
    {"C31.5", 31.5, 16.3, 0.8, 0.8, 1.85},
    {"C35.5", 35.5, 18.3, 0.9, 0.9, 2.05},
    {"C40", 40, 20.4, 1, 1, 2.3},
    {"C45", 45, 22.4, 1.25, 1.25, 2.85},
    {"C50", 50, 25.4, 1.25, 1.25, 2.85},
    {"C56", 56, 28.5, 1.5, 1.5, 3.45},
    {"C63", 63, 31, 1.8, 1.8, 4.15},
    {"C71", 71, 36, 2, 2, 4.6},
    {"C80", 80, 41, 2.25, 2.25, 5.2},
    {"C90", 90, 46, 2.5, 2.5, 5.7},
    {"C100", 100, 51, 2.7, 2.7, 6.2},
    {"C112", 112, 57, 3, 3, 6.9},
    {"C125", 125, 64, 3.5, 3.5, 8},
    {"C140", 140, 72, 3.8, 3.8, 8.7},
    {"C160", 160, 82, 4.3, 4.3, 9.9},
    {"C180", 180, 92, 4.8, 4.8, 11},
    {"C200", 200, 102, 5.5, 5.5, 12.5},
    {"C225", 225, 112, 6.5, 6.2, 13.6},
    {"C250", 250, 127, 7, 6.7, 14.8},
};
/* clang-format on */

const struct jsti_standard_disc *jsti_standard_disc_at(size_t index)
{
    return index < JSTI_COUNT(discs) ? &discs[index] : NULL;
}

/* Passes over the part's name and its standard, and the dashes between them. */
static const char *past_name_and_standard(const char *at)
{
    static const char *const names[] = {"disc spring",       "disk spring", "belleville washer",
                                        "belleville spring", "tellerfeder", "talirova pruzina"};
    static const char *const standards[] = {"DIN EN 16983", "BS EN 16983", "EN 16983", "DIN 2093",
                                            NULL};

    for (const char *before = NULL; at != before;) {
        before = at;
        for (size_t i = 0; i < JSTI_COUNT(names); i++)
            (void)jsti_scan_phrase(&at, names[i]);
        (void)jsti_scan_any(&at, standards);
        (void)jsti_scan_dash(&at);
    }
    return at;
}

static char scan_series(const char **at)
{
    static const char *const letters[] = {"A", "B", "C"};

    for (size_t i = 0; i < JSTI_COUNT(letters); i++)
        if (jsti_scan_word(at, letters[i]))
            return letters[i][0];
    return '\0';
}

static const struct jsti_standard_disc *nearest_size(char series, double diameter)
{
    const struct jsti_standard_disc *nearest = discs;

    for (const struct jsti_standard_disc *disc = discs; disc < discs + JSTI_COUNT(discs); disc++)
        if (disc->name[0] == series && (nearest->name[0] != series ||
                                        fabs(disc->De - diameter) < fabs(nearest->De - diameter)))
            nearest = disc;
    return nearest;
}

jst_status jsti_standard_disc_parse(const char *text, const struct jsti_standard_disc **disc)
{
    JSTI_TRY(jsti_check_text("designation", text));

    const char *at = past_name_and_standard(text);
    const char series = scan_series(&at);
    double diameter;

    (void)jsti_scan_dash(&at);
    if (!series || !jsti_scan_number(&at, &diameter))
        return jsti_fail(JST_ERR_UNKNOWN,
                         "unknown disc spring \"%s\"; give the series A, B or C and the outer "
                         "diameter in mm, as in \"EN 16983 A45\"",
                         text);
    at = past_name_and_standard(at);
    if (!jsti_at_end(at))
        return jsti_fail(JST_ERR_UNKNOWN, "in the disc spring \"%s\", \"%s\" is not understood",
                         text, jsti_past_spaces(at));

    const struct jsti_standard_disc *nearest = nearest_size(series, diameter);

    if (nearest->De != diameter)
        return jsti_fail(JST_ERR_UNKNOWN, "EN 16983 has no disc spring \"%s\"; the nearest is %s",
                         text, nearest->name);
    *disc = nearest;
    return JST_OK;
}

struct jsti_disc jsti_standard_disc_make(const struct jsti_standard_disc *disc)
{
    return jsti_disc_make(disc->De, disc->Di, disc->t, disc->t_reduced, disc->l0,
                          JSTI_DISC_STEEL_MODULUS);
}

static bool is_within(double value, double nominal, double share)
{
    return fabs(value - nominal) <= share * nominal;
}

bool jsti_standard_disc_matches(const struct jsti_standard_disc *size, const struct jsti_disc *disc)
{
    return is_within(disc->De, size->De, 0.01) && is_within(disc->Di, size->Di, 0.02) &&
           is_within(disc->t, size->t, 0.03) && is_within(disc->t_reduced, size->t_reduced, 0.03) &&
           is_within(disc->l0, size->l0, 0.03);
}

JSTI_EXPORT const char *jst_disc_size_name(size_t index)
{
    return index < JSTI_COUNT(discs) ? discs[index].name : NULL;
}

JSTI_EXPORT jst_status jst_disc_size_lookup(const char *designation, jst_disc_size *size,
                                            size_t size_size)
{
    const struct jsti_standard_disc *standard;

    JSTI_TRY(jsti_standard_disc_parse(designation, &standard));

    const struct jsti_disc disc = jsti_standard_disc_make(standard);
    const jst_disc_size found = {
        .outer_diameter = disc.De,
        .inner_diameter = disc.Di,
        .thickness = disc.t,
        .reduced_thickness = disc.t_reduced,
        .free_height = disc.l0,
        .cone_height = disc.h0,
        .test_force = jsti_disc_force(&disc, JSTI_DISC_TEST_TRAVEL * disc.h0),
        .group = 1 + (disc.t >= 1.25) + (disc.t > 6),
    };

    return jsti_deliver("size", size, size_size, &found, sizeof found);
}
