/* SPDX-License-Identifier: MIT */
/* Bolts, nuts and washers as parts lists write them. */
#include <stdio.h>

#include "support/support.h"

static const struct {
    const char *typed, *standard;
} readable[] = {
    {"ISO 4014 M12x50-8.8", "ISO 4014 M12x50-8.8"},
    {"DIN 912 M12x1.25x50 A2-70", "DIN 912 M12x1.25x50-A2-70"},
    {"DIN EN ISO 4762 - M8 x 30 - 12.9", "ISO 4762 M8x30-12.9"},
    {"iso4017m10x1,5x25 10,9", "ISO 4017 M10x25-10.9"},
    {"EN ISO 4014:2011 \u2013 M16 \u00D7 80 mm, grade 8.8", "ISO 4014 M16x80-8.8"},
    {"DIN 933 M8-1.25x30 a4 80", "DIN 933 M8x30-A4-80"},
    {"DIN 931 M12x50 LH 8.8", "DIN 931 M12-LHx50-8.8"},
    {"DIN 931 M12-6g x 50", "DIN 931 M12x50"},
    {"M12x50 \u010CSN EN ISO 4014 - 5.6", "ISO 4014 M12x50-5.6"},
    {"M12x50 DIN 933/8.8", "DIN 933 M12x50-8.8"},
    {"ISO4762 Screw M5x16", "ISO 4762 M5x16"},
    {"Hexagon head bolt ISO 4014 - M12 x 70", "ISO 4014 M12x70"},
    {"Zylinderschraube DIN 912 - M5 x 18 mm - A2-70", "DIN 912 M5x18-A2-70"},
    {"DIN 933 M10x40 8.8 tZn", "DIN 933 M10x40-8.8"},
    {"M8x25 SHCS Fe/Zn5 8.8 (4 pcs)", "ISO 4762 M8x25-8.8"},
    {"ISO 4762 M6 x 20 --- 20N", "ISO 4762 M6x20"},
    {"ISO 4014 - M12 x 50 x 30-N", "ISO 4014 M12x50"},
    {"ISO_4762_M8x25.step", "ISO 4762 M8x25"},
    {"DIN 912 M6x20<3>", "DIN 912 M6x20"},
    {"DIN 912 M6x20 A2", "DIN 912 M6x20-A2"},
    {"SHCS, M6X1.0X20, SS", "ISO 4762 M6x20-stainless"},
    {"M5 x 20 Socket Head Cap Screw - A4-80 Stainless Steel", "ISO 4762 M5x20-A4-80"},
    {"ISO 7380 M6x16-10.9", "ISO 7380-1 M6x16-10.9"},
    {"M5x10 BHCS 010.9", "ISO 7380-1 M5x10-10.9"},
    {"M6x20 flanged button head", "ISO 7380-2 M6x20"},
    {"M5x16mm-socket-head", "ISO 4762 M5x16"},
    {"M18x60 SHCS", "DIN 912 M18x60"},
    {"4x M3x8 low head socket cap screw, black oxide", "DIN 7984 M3x8"},
    {"M3 x 0.5 mm Thread, 8 mm Long, Socket Head Screw", "ISO 4762 M3x8"},
    {"M4x12 FHCS", "ISO 10642 M4x12"},
    {"M4x12 flat socket cap screw", "ISO 10642 M4x12"},
    {"M6x20 flange bolt", "EN 1665 M6x20"},
    {"hex bolt M12 L=60 class 10.9", "ISO 4014 M12x60-10.9"},
    {"hex bolt M12x30", "ISO 4017 M12x30"},
    {"hexagon head screw M12x60", "ISO 4017 M12x60"},
    {"DIN 912 / ISO 4762 M8x60 Vollgewinde", "DIN 912 M8x60, fully threaded"},
    {"DIN 6914 M20x80", "EN 14399-4 M20x80-10.9"},
    {"ISO 8765 M12x1.5x80", "ISO 4014 M12x1.5x80"},
    {"Innensechskantschraube M4x10 Edelstahl V2A", "ISO 4762 M4x10-A2"},
    {"Senkschraube mit Innensechskant M5x12 Linksgewinde", "ISO 10642 M5-LHx12"},
    {"\u0160roub M12x50 \u010CSN 02 1101.55", "ISO 4014 M12x50-8.8"},
    {"M10x30 02 1103", "ISO 4017 M10x30"},
    {"\u0160ROUB M8 x 25 \u010CSN 02 1143", "ISO 4762 M8x25"},
    {"\u0161roub s v\u00E1lcovou hlavou M6x20 nerez A2", "ISO 4762 M6x20-A2"},
    {"1/4-20 x 1 SHCS", "ASME B18.3 1/4-20 UNC x 1 in"},
    {"1/2-13 x 2-1/2 hex cap screw grade 5", "ASME B18.2.1 1/2-13 UNC x 2-1/2 in, SAE 5"},
    {"5/8\"-11 UNC-2A x 2 1/4\" LG HHCS GR 8 ZP", "ASME B18.2.1 5/8-11 UNC x 2-1/4 in, SAE 8"},
    {"SCREW, CAP, SOCKET HEAD, .250-20 UNC X .75 LG", "ASME B18.3 1/4-20 UNC x 3/4 in"},
    {"18-8 Socket Head Screw, 1/4\"-20 Thread, .3\" Long", "ASME B18.3 1/4-20 UNC x 0.3 in, A2"},
    {"1/4 x 1 UNF hex bolt", "ASME B18.2.1 1/4-28 UNF x 1 in"},
    {"#10-32 x 20 mm SHCS A286", "ASME B18.3 No.10-32 UNF x 0.787402 in, A286"},
    {"1-1/8-8 UN x 6 hex ASTM A193 Gr. B7", "ASME B18.2.1 1.125-8 UN x 6 in, A193 B7"},
    {"BOLT, HEX HD, 3/8-16 UNC X 1-1/4 LG, GR 5, ZINC PLTD",
     "ASME B18.2.1 3/8-16 UNC x 1-1/4 in, SAE 5"},
    {"hex bolt 1/2 x 2 G8", "ASME B18.2.1 1/2-13 UNC x 2 in, SAE 8"},
    {"Hex head set screw M10x60 8.8 BZP", "ISO 4017 M10x60-8.8"},
    {"M12 x 40 setscrew DIN 933", "DIN 933 M12x40"},
    {"M5-10 SHCS v2", "ISO 4762 M5x10"},
    {"DIN 912,M8x20,12.9 (4x)", "DIN 912 M8x20-12.9"},
    {"ISO 4762 M6x20 8.8 ISO 898-1 Zn-Ni", "ISO 4762 M6x20-8.8"},
    {"6kt-Schraube DIN 933 M10x25 Fkl. 8.8 SW17 gal Zn", "DIN 933 M10x25-8.8"},
    {"Sechskantschraube mit Gewinde bis zum Kopf M8x60 1.4301", "ISO 4017 M8x60-A2"},
    {"Sechskantmutter hohe Form M12 SW18 Kl. 12", "ISO 4033 M12-12"},
    {"3/4-10 hex nut A194 2H", "ASME B18.2.2 3/4-10 UNC, A193 B7"},
    {"DIN 125 A 4,3", "DIN 125 M4"},
    {"DIN 125 A2,2 A4", "DIN 125 M2-A4"},
    {"DIN 125 B8,4", "DIN 125 M8"},
    {"DIN 125 B 8", "DIN 125 M8"},
    {"Scheibe ISO 7089 8,4x16x1,6", "ISO 7089 M8"},
    {"ISO 4033", "ISO 4033"},
    {"Hexagon Nut ISO 4032 - M16 - W - N", "ISO 4032 M16"},
    {"Sicherungsmutter DIN 985 M8-8 verzinkt", "DIN 985 M8-8"},
    {"M8 nylon insert lock nut", "DIN 985 M8"},
    {"M36-4 nut", "ISO 4032 M36-4"},
    {"flange nut M10x1.25 10.9", "EN 1661 M10x1.25-10"},
    {"Matice M12 \u010CSN 02 1401.25", "ISO 4032 M12-5"},
    {"EN 14399-4 M20", "EN 14399-4 M20"},
    {"1/2-13 hex nut grade 8", "ASME B18.2.2 1/2-13 UNC, SAE 8"},
    {"DIN 125 A 8,4 140 HV", "DIN 125 M8-140 HV"},
    {"ISO 7090-12-200 HV-A2", "ISO 7090 M12-200 HV-A2"},
    {"ISO 7093", "ISO 7093-1"},
    {"Unterlegscheibe M10 DIN 9021 A2", "ISO 7093-1 M10-A2"},
    {"Podlo\u017Eka 13 \u010CSN 02 1702.15", "ISO 7089 M12"},
    {"1/2 SAE flat washer", "ASME B18.21.1 SAE 1/2"},
    {"#10 washer", "ASME B18.21.1 SAE No.10"},
    {"ASME B18.21.1 wide 1\"", "ASME B18.21.1 USS 1"},
};

TEST_EACH(typed_part_has_a_standard_form_that_reads_back, readable)
{
    char text[129];

    assert_ok(jst_part_designation(readable[row].typed, text, sizeof text));
    ck_assert_str_eq(text, readable[row].standard);
    assert_ok(jst_part_designation(readable[row].standard, text, sizeof text));
    ck_assert_str_eq(text, readable[row].standard);
}

/* A word that is not understood spoils any text, wherever it stands. */
TEST_EACH(unknown_word_is_refused_by_name, readable)
{
    char typed[160], text[129];

    snprintf(typed, sizeof typed, "brass %s", readable[row].standard);
    assert_refused(jst_part_designation(typed, text, sizeof text), JST_ERR_UNKNOWN, ": \"brass\"");
    snprintf(typed, sizeof typed, "%s nylon", readable[row].standard);
    assert_refused(jst_part_designation(typed, text, sizeof text), JST_ERR_UNKNOWN, ": \"nylon\"");
}

TEST(pieces_may_come_in_any_order)
{
    static const char *const pieces[] = {"Sechskantschraube", "DIN 933", "M10x40", "8.8",
                                         "verzinkt"};
    char typed[96], text[129];

    for (int code = 0; code < 5 * 5 * 5 * 5 * 5; code++) {
        const int a = code % 5, b = code / 5 % 5, c = code / 25 % 5, d = code / 125 % 5,
                  e = code / 625;

        if ((1 << a | 1 << b | 1 << c | 1 << d | 1 << e) != 31)
            continue;
        snprintf(typed, sizeof typed, "%s %s %s %s %s", pieces[a], pieces[b], pieces[c], pieces[d],
                 pieces[e]);
        assert_ok(jst_bolt_designation(typed, text, sizeof text));
        assert_true(strcmp(text, "DIN 933 M10x40-8.8") == 0);
    }
}

static const struct {
    const char *typed, *reason;
} bad_bolts[] = {
    {"M12x50", "socket (ISO 4762), low head (DIN 7984), button"},
    {"ISO 4032 M12x50", "hexagon nut; the known standards are ISO 4014, ISO 4017"},
    {"ISO 40145 M12x50", "does not have \"ISO 40145\""},
    {"ISO 1207 M4x10-4.8", "does not have \"ISO 1207\""},
    {"ISO 4014", "a thread and a length"},
    {"ISO 4014 M12", "length"},
    {"ISO 4014 M12 50", "length"},
    {"ISO 4017 M10x30 SW17", "is 17 mm, but the standard has 16 mm"},
    {"ISO 4762 M10x30 SW8", "cannot be checked"},
    {"M8x25 low head hex bolt", "no such part"},
    {"1/2 x 12 hex bolt", "is written as in"},
    {"3/4-10 x 4 stud B7", "head.kind"},
    {"CSN 02 1207 M4x10", "does not have \"CSN 02 1207\""},
    {"ISO 4014 M12x1.25", "length"},
    {"ISO 4014 M12x50x1.25", "length"},
    {"ISO 4014 M12x50 L=60", "two lengths"},
    {"ISO 4014 M12x50 M10", "second size"},
    {"ISO 4014 M12x", "number"},
    {"ISO 4014 M13x50", "no standard thread"},
    {"ISO 4014 M12x2x50", "no standard thread"},
    {"ISO 8765 M12x80", "fine pitch"},
    {"ISO 4762 M18x50", "no size M18; it has such a part in DIN 912"},
    {"ISO 4762 1/4-20 x 1", "for metric threads"},
    {"ISO 10642 M10x6", "includes its head"},
    {"ISO 4014 M12x50-8.9", "\"8.9\""},
    {"ISO 4014 M12x50 SAE 5", "SAE 5"},
    {"ISO 4014 M12x50 200 HV", "hardness"},
    {"ISO 4014 M12x50 8.8 10.9", "two classes"},
    {"ISO 4014 M12x50 stainless 8.8", "two classes"},
    {"ISO 4014 M12x50 A2 A4-70", "two classes"},
    {"ISO 4762 M12x50 08.8", "reduced loadability"},
    {"EN 14399-4 M20x80 8.8", "not made in class 8.8"},
    {"ISO 4014 M12x50 DIN 933", "\"DIN 933\""},
    {"ISO 4014 M12x50 socket", "another part"},
    {"ISO 4014 M12x50 fully threaded", "another part"},
    {"ISO 4014 M12x50 with nut", "speaks of a nut"},
    {"\u010CSN 02 1101.85 M12x50", "\".85\""},
    {"M8x25 socket set screw", "\"set\""},
    {"M8x25 Sechskantholzschraube", "\"Sechskantholzschraube\""},
    {"1/4-20 x 1 BHCS", "no such part"},
    {"1/4-20 x 1 SHCS 12.9", "not made in class 12.9"},
    {"1/4-20 x 25 SHCS", "add its unit"},
    {"1/4-21 x 1 SHCS", "neither UNC nor UNF"},
    {"1/4-20 x SHCS", "number"},
};

TEST_EACH(doubtful_bolt_is_refused_with_the_reason, bad_bolts)
{
    jst_bolt bolt = {.length = 7};

    assert_refused(jst_bolt_lookup(bad_bolts[row].typed, &bolt, sizeof bolt), JST_ERR_UNKNOWN,
                   bad_bolts[row].reason);
    assert_true(bolt.length == 7);
}

static const struct {
    const char *typed, *reason;
} bad_parts[] = {
    {"M8", "a bolt, a nut or a washer"},    {"ISO 273", "clearance hole"},
    {"M8 lock washer", "no such part"},     {"M8 thin nut", "no such part"},
    {"M8 nylon washer", "\"nylon\""},       {"ISO 4032 M8x25", "no length"},
    {"ISO 4032 M8-7", "no class of nuts"},  {"ISO 4032 M8-8 A2", "its one class"},
    {"1/2 hex nut", "threads to the inch"}, {"ISO 7089 M8 10", "second size"},
    {"ISO 7089 8.5", "no size of 8.5 mm"},  {"ISO 7089 M8 250 HV", "200 and 300 HV"},
    {"M8 cap nut", "closed nuts"},          {"ISO 4032 M8-04", "thin nut"},
    {"ISO 4032 M12 SW19", "has 18 mm"},     {"ISO 7089 8,4x24x2", "has 16 mm"},
    {"ISO 7089 8,4x16x2", "has 1.6 mm"},
};

TEST_EACH(doubtful_nut_or_washer_is_refused_with_the_reason, bad_parts)
{
    char text[129];

    assert_refused(jst_part_designation(bad_parts[row].typed, text, sizeof text), JST_ERR_UNKNOWN,
                   bad_parts[row].reason);
}

static const struct {
    const char *typed, *said[4];
} readings[] = {
    {"ISO 4014 M12x50-8.8", {"hexagon head bolt of ISO 4014."}},
    {"M4x12 FHCS A2-70", {"names no standard", "reduced loadability", "includes the head"}},
    {"DIN 933 M8x25 zinc, yellow",
     {"DIN 933", "\"zinc, yellow\" is a coating", "no strength class"}},
    {"DIN 912 M6x20 A2 --- 20N", {"DIN 912", "\"20N\" is added by a CAD", "not its class"}},
    {"M12 CSN 02 1401", {"nut of ISO 4032", "old sizes"}},
};

TEST_EACH(reading_says_what_was_assumed_and_what_had_no_effect, readings)
{
    char text[129];
    size_t index = 0;

    for (; readings[row].said[index]; index++) {
        assert_ok(jst_part_reading(readings[row].typed, index, text, sizeof text));
        ck_assert_msg(strstr(text, readings[row].said[index]), "%s", text);
    }
    assert_refused(jst_part_reading(readings[row].typed, index, text, sizeof text),
                   JST_ERR_NO_SOLUTION, "last");
}
