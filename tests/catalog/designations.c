/* SPDX-License-Identifier: MIT */
/* Threads as people type them. */
#include <locale.h>

#include "support/support.h"

static const struct {
    const char *typed, *standard;
} readable[] = {
    {"M20x1,5", "M20x1.5"},
    {"m20 X 1.5", "M20x1.5"},
    {"M 20\u00D71.5", "M20x1.5"},
    {"M20x1.5-6g", "M20x1.5"},
    {" M20\u00A0*\u202F1,50 \u2013 6H/5g6g\n", "M20x1.5"},
    {"M20-1.5", "M20x1.5"},
    {"M20xP1.5", "M20x1.5"},
    {"M12x1.75", "M12"},
    {"M2,5", "M2.5"},
    {"M64-6g", "M64"},
    {"M12 RH", "M12"},
    {"M12LH-6g", "M12-LH"},
    {"M12-6g left hand", "M12-LH"},
    {"M40x0.75", "M40x0.75"},
    {"M1x.25", "M1x0.25"},
    {"M16x3(P1.5)", "M16xPh3P1.5"},
    {"M4xPh2.1P0.7", "M4xPh2.1P0.7"},
    {"TR 24 x 5 - 7e", "Tr24x5"},
    {"Tr24x15 (P5) LH", "Tr24x15(P5)-LH"},
    {"Tr24x15P5", "Tr24x15(P5)"},
    {"Tr24x5(P5)", "Tr24x5"},
    {"s24x10(p5)", "S24x10(P5)"},
    {"1/2-13", "1/2-13 UNC"},
    {"1/2\" unf", "1/2-20 UNF"},
    {"UNC 1/2", "1/2-13 UNC"},
    {"1/2x13-UNC-2A-LH", "1/2-13 UNC-LH"},
    {"1/2-13 RH", "1/2-13 UNC"},
    {".250-20", "1/4-20 UNC"},
    {"1 1/4-7", "1-1/4-7 UNC"},
    {"1\u00BD in UNF", "1-1/2-12 UNF"},
    {"1-8", "1-8 UNC"},
    {"1\" UNC", "1-8 UNC"},
    {"1-64", "No.1-64 UNC"},
    {"#10-32", "No.10-32 UNF"},
    {"10-24", "No.10-24 UNC"},
    {"no 4 UNC", "No.4-40 UNC"},
    {"0-80", "No.0-80 UNF"},
    {"10 UNF", "No.10-32 UNF"},
    {"1/2-28 UNEF", "0.5-28 UN"},
    {"1\"-14 UNS", "1.0-14 UN"},
    {"#12-32 UNEF", "No.12-32 UN"},
    {"2\"-4 1/2 UN", "2.0-4.5 UN"},
    {"W 1/2\"", "W1/2"},
    {"1/2-12 BSW", "W1/2"},
    {"BSW 1.1/4", "W1-1/4"},
    {"G 1/2 A", "G1/2"},
    {"g1 1/2", "G1-1/2"},
    {"1/4 BSPP", "G1/4"},
    {"3/4\" BSPT", "R3/4"},
    {"Rc 1/2", "Rc1/2"},
    {"RP2 LH", "Rp2-LH"},
    {"1/2-13 NC", "1/2-13 UNC"},
    {"1 acme", "1-5 ACME"},
    {".75-5 Acme-2G LH", "3/4-5 ACME-LH"},
    {"1/2-10 ACME-2G, 2 starts", "1/2-10 ACME (2 starts)"},
};

static void assert_reads_as(const char *typed, const char *standard)
{
    char text[129];
    jst_thread first, second;

    assert_ok(jst_thread_designation(typed, text, sizeof text));
    ck_assert_str_eq(text, standard);
    assert_ok(jst_thread_lookup(typed, &first, sizeof first));
    assert_ok(jst_thread_lookup(standard, &second, sizeof second));
    ck_assert_mem_eq(&first, &second, sizeof first);
}

TEST_EACH(typed_thread_has_a_standard_form, readable)
{
    assert_reads_as(readable[row].typed, readable[row].standard);
}

/* Turkish also has another lower case of I. With none installed, this tries the environment's. */
static const char *const locales[] = {"de_DE.UTF-8", "cs_CZ.UTF-8", "fr_FR.UTF-8", "tr_TR.UTF-8"};

TEST_EACH(locale_changes_nothing, locales)
{
    char text[129];

    if (!setlocale(LC_ALL, locales[row]) && !setlocale(LC_ALL, ""))
        assert_true(setlocale(LC_ALL, "C"));
    for (size_t i = 0; i < COUNT(readable); i++)
        assert_reads_as(readable[i].typed, readable[i].standard);
    assert_ok(jst_bolt_designation("din iso 4017 M2,5x12,5 8,8", text, sizeof text));
    ck_assert_str_eq(text, "ISO 4017 M2.5x12.5-8.8");
    assert_ok(jst_material_designation("TITANIUM", text, sizeof text));
    assert_refused(jst_thread_designation("M6x4", text, sizeof text), JST_ERR_UNKNOWN, "1.5 mm");
    assert_true(setlocale(LC_ALL, "C"));
}

static const struct {
    const char *typed, *reason;
} unreadable[] = {
    {"M12x50", "looks like a length"},
    {"M12x8", "looks like a length"},
    {"M6x4", "looks like a length"},
    {"M12x1.25x50", "\"x50\""},
    {"M36-8.8", "\"-8.8\""},
    {"M1 2", "coarse pitch"},
    {"M13", "coarse pitch"},
    {"M", "diameter"},
    {"M-12", "diameter"},
    {"MJ12", "does not cover MJ"},
    {"M12x", "pitch"},
    {"M12x0", "from 0.0001"},
    {"M12x-1", "pitch"},
    {"M12x1e0", "\"e0\""},
    {"M12x1.2.5", "\".5\""},
    {"M12x1.0000000001", "pitch"},
    {"M9999999x1", "1000000 mm"},
    {"M12 LH RH", "RH"},
    {"M12-6g-6g", "6g"},
    {"M16xPh3", "pitch"},
    {"Tr24", "needs a pitch"},
    {"S235", "needs a pitch"},
    {"Tr8x8", "Tr8x8(P2)"},
    {"Tr8x4", "lead"},
    {"Tr24x12(P5)", "starts"},
    {"Tr24x0(P5)", "starts"},
    {"Tr24x15(P5", "pitch"},
    {"Tr0.4x0.1", "core"},
    {"", "write it as"},
    {"nan", "write it as"},
    {"12", "not enough"},
    {"1/2", "not enough"},
    {"1/2 BSP", "not enough"},
    {"1/2-20 UNC", "13 threads to the inch, not 20"},
    {"1/2-13 BSW", "12 threads"},
    {"1/2-12", "neither"},
    {"1/2x2", "neither"},
    {"10-16", "neither"},
    {"1 UNC", "No.1 or 1 in"},
    {"1-32 UN", "No.1 or 1 in"},
    {"1/2-2 UN", "no thread"},
    {"1/2-0 UN", "no thread"},
    {"No.13-20 UN", "write it as"},
    {"G11/2", "write it as"},
    {"G1/0", "write it as"},
    {"W1/3", "write it as"},
    {"G7", "no such size"},
    {"R5/8", "no such size"},
    {"G#1", "no such size"},
    {"W1/2 UNC", "UNC"},
    {"1/2-14 NPT", "does not cover American taper"},
    {"NPTF 1/4", "does not cover American taper"},
    {"1/2-10 stub Acme", "does not cover stub"},
    {"1/2-16 BSF", "does not cover British fine"},
    {"1/4-28 UNJF", "does not cover UNJ"},
    {"1/2-26 BSC", "\"BSC\" is no series"},
    {"1/2-14", "may be G1/2"},
    {"9/16 ACME", "threads to the inch"},
    {"1/2-2 ACME", "no Acme thread"},
    {"1/2-10 ACME 0 starts", "starts"},
};

TEST_EACH(doubtful_thread_is_refused_with_the_reason, unreadable)
{
    jst_thread thread = {.diameter = 7};

    assert_refused(jst_thread_lookup(unreadable[row].typed, &thread, sizeof thread),
                   JST_ERR_UNKNOWN, unreadable[row].reason);
    assert_true(strstr(jst_last_error(), unreadable[row].typed) && thread.diameter == 7);
}

TEST(mistyped_thread_is_refused_or_is_possible_and_reads_back)
{
    static const char slips[] = "0123456789.,-/x( )P#\"\xC3";
    uint64_t seed = 2;
    int accepted = 0;

    for (int i = 0; i < 20000; i++) {
        const char *typed = readable[random_index(&seed, COUNT(readable))].typed;
        char text[64] = "", standard[129];
        jst_thread t;

        memcpy(text, typed, strlen(typed) + 1);
        for (int slip = i % 2; slip < 2; slip++)
            text[random_index(&seed, strlen(typed) + 1)] = slips[random_index(&seed, sizeof slips)];
        if (jst_thread_lookup(text, &t, sizeof t) != JST_OK)
            continue;
        accepted++;
        assert_true(0 < t.root_diameter && t.root_diameter < t.pitch_diameter &&
                    t.pitch_diameter < t.diameter);
        assert_ok(jst_thread_designation(text, standard, sizeof standard));
        assert_reads_as(text, standard);
    }
    assert_true(accepted > 500);
}

TEST(bad_arguments_of_a_look_up_are_refused)
{
    char text[130] = "";
    jst_thread thread;

    assert_refused(jst_thread_lookup(NULL, &thread, sizeof thread), JST_ERR_ARGUMENT, "thread");
    assert_refused(jst_thread_lookup("M12", NULL, sizeof thread), JST_ERR_ARGUMENT, "thread");
    assert_refused(jst_thread_designation("M12", text, 3), JST_ERR_LIMIT, "buffer");
    memset(text, '1', 129);
    assert_refused(jst_thread_lookup(text, &thread, sizeof thread), JST_ERR_LIMIT, "128 bytes");
}
