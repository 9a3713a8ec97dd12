/* SPDX-License-Identifier: MIT */
/* The standard sizes against the catalogue's forces, and their designations. */
#include <stdlib.h>

#include "support/support.h"

/* Roloff/Matek, Table 10-9: the force at 0.75 h0 in N, h0 in mm, and the group. */
static const struct {
    const char *name;
    double force, cone_height;
    int group;
} catalogue[] = {
    {"A8", 210, 0.2, 1},      {"A10", 325, 0.25, 1},    {"A12.5", 660, 0.3, 1},
    {"A14", 797, 0.3, 1},     {"A16", 1013, 0.35, 1},   {"A18", 1254, 0.4, 1},
    {"A20", 1521, 0.45, 1},   {"A22.5", 1929, 0.5, 2},  {"A25", 2926, 0.55, 2},
    {"A28", 2841, 0.65, 2},   {"A31.5", 3871, 0.7, 2},  {"A35.5", 5187, 0.8, 2},
    {"A40", 6500, 0.9, 2},    {"A45", 7716, 1, 2},      {"A50", 11976, 1.1, 2},
    {"A56", 11388, 1.3, 2},   {"A63", 15025, 1.4, 2},   {"A71", 20535, 1.6, 2},
    {"A80", 33559, 1.7, 2},   {"A90", 31354, 2, 2},     {"A100", 48022, 2.2, 2},
    {"A112", 43707, 2.5, 2},  {"A125", 85926, 2.6, 3},  {"A140", 85251, 3.2, 3},
    {"A160", 138331, 3.5, 3}, {"A180", 125417, 4, 3},   {"A200", 183020, 4.2, 3},
    {"A225", 171016, 5, 3},   {"A250", 248828, 5.6, 3}, {"B8", 118, 0.25, 1},
    {"B10", 209, 0.3, 1},     {"B12.5", 294, 0.35, 1},  {"B14", 279, 0.4, 1},
    {"B16", 410, 0.45, 1},    {"B18", 566, 0.5, 1},     {"B20", 748, 0.55, 1},
    {"B22.5", 707, 0.65, 1},  {"B25", 862, 0.7, 1},     {"B28", 1107, 0.8, 1},
    {"B31.5", 1913, 0.9, 2},  {"B35.5", 1699, 1, 2},    {"B40", 2622, 1.15, 2},
    {"B45", 3646, 1.3, 2},    {"B50", 4762, 1.4, 2},    {"B56", 4438, 1.6, 2},
    {"B63", 7189, 1.75, 2},   {"B71", 6725, 2, 2},      {"B80", 10518, 2.3, 2},
    {"B90", 14161, 2.5, 2},   {"B100", 13070, 2.8, 2},  {"B112", 17752, 3.2, 2},
    {"B125", 29908, 3.5, 2},  {"B140", 27920, 4, 2},    {"B160", 41008, 4.5, 2},
    {"B180", 37502, 5.1, 2},  {"B200", 76378, 5.6, 3},  {"B225", 70749, 6.5, 3},
    {"B250", 119050, 7, 3},   {"C8", 39, 0.25, 1},      {"C10", 58, 0.3, 1},
    {"C12.5", 151, 0.45, 1},  {"C14", 123, 0.45, 1},    {"C16", 154, 0.5, 1},
    {"C18", 214, 0.6, 1},     {"C20", 254, 0.65, 1},    {"C22.5", 426, 0.8, 1},
    {"C25", 600, 0.9, 1},     {"C28", 801, 1, 1},       {"C31.5", 687, 1.05, 1},
    {"C35.5", 832, 1.15, 1},  {"C40", 1017, 1.3, 1},    {"C45", 1891, 1.6, 2},
    {"C50", 1550, 1.6, 2},    {"C56", 2622, 1.95, 2},   {"C63", 4238, 2.35, 2},
    {"C71", 5144, 2.6, 2},    {"C80", 6613, 2.95, 2},   {"C90", 7684, 3.2, 2},
    {"C100", 8609, 3.5, 2},   {"C112", 10489, 3.9, 2},  {"C125", 15416, 4.5, 2},
    {"C140", 17195, 4.9, 2},  {"C160", 21843, 5.6, 2},  {"C180", 26442, 6.2, 2},
    {"C200", 36111, 7, 2},    {"C225", 44580, 7.1, 3},  {"C250", 50466, 7.8, 3},
};

TEST(every_size_gives_the_catalogue_force)
{
    jst_disc_size size;

    for (size_t i = 0; i < COUNT(catalogue); i++) {
        ck_assert_str_eq(jst_disc_size_name(i), catalogue[i].name);
        assert_ok(jst_disc_size_lookup(catalogue[i].name, &size, sizeof size));
        assert_within(size.test_force, catalogue[i].force, fmin(3, 0.5 + 0.002 * size.test_force));
        assert_close(size.cone_height, catalogue[i].cone_height, ROUNDING);
        assert_true(size.group == catalogue[i].group);
    }
    assert_true(COUNT(catalogue) == 87 && !jst_disc_size_name(87));
}

/* The force at 0.75 h0 does not depend on t', so it needs a test of its own. */
TEST(sizes_keep_the_proportions_of_their_series)
{
    static const double slenderness[] = {18, 28, 40}, cone_ratio[] = {0.4, 0.75, 1.3};
    jst_disc_size size, in_series_a;

    for (size_t i = 0; i < COUNT(catalogue); i++) {
        assert_ok(jst_disc_size_lookup(jst_disc_size_name(i), &size, sizeof size));
        assert_ok(jst_disc_size_lookup(jst_disc_size_name(i % 29), &in_series_a, sizeof size));
        assert_true(size.outer_diameter == strtod(jst_disc_size_name(i) + 1, NULL));
        assert_true(size.inner_diameter == in_series_a.inner_diameter);
        assert_close(size.outer_diameter / size.thickness, slenderness[i / 29], 0.15);
        assert_close(size.cone_height / size.thickness, cone_ratio[i / 29], 0.26);
        if (size.group == 3)
            assert_within(size.reduced_thickness / size.thickness, i < 58 ? 0.9375 : 0.955, 0.003);
        else
            assert_true(size.reduced_thickness == size.thickness);
    }
}

static const struct {
    const char *text;
    double outer_diameter, thickness;
} spellings[] = {
    {"A45", 45, 2.5},
    {"EN 16983 A45", 45, 2.5},
    {"DIN 2093 B 40", 40, 1.5},
    {"din2093-c-31,5", 31.5, 0.8},
    {"Tellerfeder DIN EN 16983 - A 12.5", 12.5, 0.7},
    {"Disc spring B 100 DIN 2093", 100, 3.5},
    {"Tal\xc3\xad\xc5\x99ov\xc3\xa1 pru\xc5\xbeina C50", 50, 1.25},
};

TEST_EACH(designations_are_read_as_people_write_them, spellings)
{
    jst_disc_size size;

    assert_ok(jst_disc_size_lookup(spellings[row].text, &size, sizeof size));
    assert_true(size.outer_diameter == spellings[row].outer_diameter);
    assert_true(size.thickness == spellings[row].thickness);
}

TEST(what_is_not_understood_is_refused_by_name)
{
    jst_disc_size size;

    assert_refused(jst_disc_size_lookup("B44", &size, sizeof size), JST_ERR_UNKNOWN, "is B45");
    assert_refused(jst_disc_size_lookup("D45", &size, sizeof size), JST_ERR_UNKNOWN, "A, B or C");
    assert_refused(jst_disc_size_lookup("", &size, sizeof size), JST_ERR_UNKNOWN, "A, B or C");
    assert_refused(jst_disc_size_lookup("DIN 6796 A45", &size, sizeof size), JST_ERR_UNKNOWN,
                   "DIN 6796");
    assert_refused(jst_disc_size_lookup("A45 stainless", &size, sizeof size), JST_ERR_UNKNOWN,
                   "\"stainless\" is not understood");
}
