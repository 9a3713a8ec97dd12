/* SPDX-License-Identifier: MIT */
/* Bolts: their designations, dimensions and lengths. */
#include <stdio.h>

#include "support/support.h"

static const struct {
    const char *typed, *standard;
} readable[] = {
    {"ISO 4014 M12x50-8.8", "ISO 4014 M12x50-8.8"},
    {"DIN 912 M12x1.25x50 A2-70", "DIN 912 M12x1.25x50-A2-70"},
    {"DIN EN ISO 4762 - M8 x 30 - 12.9", "ISO 4762 M8x30-12.9"},
    {"iso4017m10x1,5x25 10,9", "ISO 4017 M10x25-10.9"},
    {u8"EN ISO 4014:2011 \u2013 M16 \u00D7 80 mm, grade 8.8", "ISO 4014 M16x80-8.8"},
    {"DIN 933 M8-1.25x30 a4 80", "DIN 933 M8x30-A4-80"},
    {"DIN 931 M12x50 LH 8.8", "DIN 931 M12-LHx50-8.8"},
    {"DIN 931 M12-6g x 50", "DIN 931 M12x50"},
    {u8"M12x50 \u010CSN EN ISO 4014 - 5.6", "ISO 4014 M12x50-5.6"},
    {"M12x50-8.8 DIN 933", "DIN 933 M12x50-8.8"},
};

TEST_EACH(typed_bolt_has_a_standard_form_that_reads_back, readable)
{
    char text[129];

    assert_ok(jst_bolt_designation(readable[row].typed, text, sizeof text));
    ck_assert_str_eq(text, readable[row].standard);
    assert_ok(jst_bolt_designation(readable[row].standard, text, sizeof text));
    ck_assert_str_eq(text, readable[row].standard);
}

static const struct {
    const char *typed, *reason;
} unreadable[] = {
    {"M12x50", "ISO 4014, ISO 4017"},
    {"ISO 4032 M12x50", "known standards"},
    {"ISO 40145 M12x50", "known standard"},
    {"ISO 4014", "write it as"},
    {"ISO 4014 M12", "length"},
    {"ISO 4014 M12-50", "length"},
    {"ISO 4014 M12x1.25", "length"},
    {"ISO 4014 M12x50x1.25", "length"},
    {"ISO 4014 M12x", "number"},
    {"ISO 4014 M13x50", "no standard thread"},
    {"ISO 4014 M12x2x50", "no standard thread"},
    {"ISO 4762 M18x50", "no size M18"},
    {"ISO 4014 M12x50-8.9", "\"8.9\""},
    {"ISO 4014 M12x50 A2", "\"A2\""},
    {"ISO 4014 M12x50 SAE 5", "SAE 5"},
    {"ISO 4014 M12x50 DIN 933", "\"DIN 933\""},
};

TEST_EACH(doubtful_bolt_is_refused_with_the_reason, unreadable)
{
    jst_bolt bolt = {.length = 7};

    assert_refused(jst_bolt_lookup(unreadable[row].typed, &bolt, sizeof bolt), JST_ERR_UNKNOWN,
                   unreadable[row].reason);
    assert_true(bolt.length == 7);
}

static const struct {
    const char *name;
    jst_bolt size;
} bolts[] = {
    {"ISO 4014 M12x120", {JST_HEAD_HEX, 12, 1.75, 120, 30, 7.5, 18, 16.63}},
    {"ISO 4014 M12x130", {JST_HEAD_HEX, 12, 1.75, 130, 36, 7.5, 18, 16.47}},
    {"ISO 4014 M12x25", {JST_HEAD_HEX, 12, 1.75, 25, 25, 7.5, 18, 16.63}},
    {"ISO 4014 M24x160", {JST_HEAD_HEX, 24, 3, 160, 60, 15, 36, 33.25}},
    {"ISO 4014 M30x220", {JST_HEAD_HEX, 30, 3.5, 220, 85, 18.7, 46, 42.75}},
    {"ISO 4014 M1.6x12", {JST_HEAD_HEX, 1.6, 0.35, 12, 9, 1.1, 3.2, 2.27}},
    {"ISO 4017 M12x1.5x80", {JST_HEAD_HEX, 12, 1.5, 80, 80, 7.5, 18, 16.63}},
    {"DIN 931 M12x50", {JST_HEAD_HEX, 12, 1.75, 50, 30, 7.5, 19, 17.4}},
    {"DIN 933 M16x50", {JST_HEAD_HEX, 16, 2, 50, 50, 10, 24, 22.49}},
    {"ISO 4762 M12x60", {JST_HEAD_SOCKET, 12, 1.75, 60, 36, 12, 18, 17.23}},
    {"DIN 912 M18x220", {JST_HEAD_SOCKET, 18, 2.5, 220, 48, 18, 27, 25.87}},
};

TEST_EACH(bolt_has_its_tabulated_dimensions, bolts)
{
    jst_bolt bolt;

    assert_ok(jst_bolt_lookup(bolts[row].name, &bolt, sizeof bolt));
    ck_assert_mem_eq(&bolt, &bolts[row].size, sizeof bolt);
}

static jst_bolt order(const char *standard, const char *size, double length)
{
    char text[64];
    jst_bolt bolt;

    snprintf(text, sizeof text, "%s %sx%g", standard, size, length);
    assert_ok(jst_bolt_lookup(text, &bolt, sizeof bolt));
    return bolt;
}

TEST_ROWS(heads_grow_with_size_and_cover_their_holes, 6)
{
    const char *standard = jst_bolt_standard_name((size_t)row), *size;
    jst_bolt before = {0};
    size_t count = 0;

    for (; (size = jst_standard_size_name(standard, count)) != NULL; count++) {
        double length, hole;

        assert_ok(jst_bolt_preferred_length(standard, size, 0, &length));
        assert_ok(jst_hole_lookup(JST_HOLE_COARSE, size, &hole));

        const jst_bolt bolt = order(standard, size, length), longest = order(standard, size, 500);

        assert_true(bolt.head_height > before.head_height && bolt.head_width > before.head_width);
        assert_true(bolt.bearing_diameter > before.bearing_diameter);
        assert_true(hole < bolt.bearing_diameter && bolt.bearing_diameter < bolt.head_width);
        assert_true(hole < longest.bearing_diameter && longest.bearing_diameter < bolt.head_width);
        before = bolt;
    }
    assert_true(count >= 20 && !jst_bolt_standard_name(6));
}

TEST(preferred_lengths_of_m12)
{
    static const double lengths[] = {50, 55, 60, 65, 70, 80, 90, 100, 110, 120};
    double length;

    for (size_t i = 0; i < COUNT(lengths); i++) {
        assert_ok(jst_bolt_preferred_length("ISO 4014", "M12", i, &length));
        assert_true(length == lengths[i]);
    }
    assert_refused(jst_bolt_preferred_length("ISO 4014", "M12", COUNT(lengths), &length),
                   JST_ERR_NO_SOLUTION, "last");
    assert_refused(jst_bolt_preferred_length("ISO 4762", "M18", 0, &length), JST_ERR_UNKNOWN,
                   "M18");
    assert_ok(jst_bolt_preferred_length("ISO 4017", "M12", 0, &length));
    assert_true(length == 25);
    assert_ok(jst_bolt_preferred_length("ISO 4762", "M12", 0, &length));
    assert_true(length == 20);
}
