/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

/* The plain spring's uncorrected stress under 1 N, and Bergstraesser's factor. */
static const double unit_stress = 20 / PI, factor = 10.5 / 9.25;

static jst_spring *loaded_spring(const char *grade, const char *method)
{
    return SET(plain_spring(), TEXT("wire.grade", grade), TEXT("method", method),
               NUMBER("load.lower_force", 40), NUMBER("load.upper_force", 100),
               NUMBER("load.lower_moment", 100), NUMBER("load.upper_moment", 500));
}

TEST(each_method_pairs_its_own_stress_with_its_own_limit)
{
    jst_spring *spring = loaded_spring("DH", "en13906");

    for (int correction = 0; correction < 4; correction++) {
        SET(spring, NUMBER("correction", correction), TEXT("method", "en13906"));
        assert_result(spring, "body_static.safety", 0.5 * 1980 / (100 * unit_stress));
        assert_result(spring, "solid_static.allowed_stress", 0.56 * 1980);
        assert_result(spring, "fatigue.upper_stress", factor * 100 * unit_stress);
        SET(spring, TEXT("method", "shigley"));
        assert_result(spring, "static.stress_factor",
                      correction == JST_SPRING_WAHL ? 39.0 / 36 + 0.0615 : factor);
        assert_result(spring, "static.allowed_stress", 0.45 * 1980);
    }
    SET(spring, TEXT("coils.preset", "yes"));
    assert_result(spring, "body_static.safety", 0.60 * 1980 / (1.05 * 100 * unit_stress));
    assert_result(spring, "fatigue.upper_stress", factor * 100 * unit_stress);
    jst_spring_free(spring);
}

TEST(no_load_is_infinitely_safe_and_overload_stops_at_solid)
{
    jst_spring *spring = loaded_spring("SL", "shigley");

    assert_ok(jst_spring_set_forces(spring, 0, 0));
    assert_result(spring, "body_static.safety", INFINITY);
    assert_result(spring, "fatigue.safety", INFINITY);
    assert_ok(jst_spring_set_forces(spring, 0, 500));
    assert_result(spring, "body_static.stress", result(spring, "compression.solid_stress"));
    assert_result(spring, "fatigue.notes", JST_SPRING_NOTE_SOLID | JST_SPRING_NOTE_OVERSTRESSED);
    jst_spring_free(spring);
}

TEST(a_place_that_was_not_checked_is_reported)
{
    jst_spring *spring = loaded_spring("DH", "en13906");

    assert_result(spring, "static.notes", 0);
    assert_ok(jst_spring_unset(spring, "coils.free_length"));
    assert_result(spring, "static.notes", JST_SPRING_NOTE_PLACE_NOT_CHECKED);
    assert_no_result(spring, "solid_static.safety", JST_ERR_MISSING, "coils.free_length");
    SET(spring, TEXT("kind", "extension"));
    assert_result(spring, "static.notes", JST_SPRING_NOTE_PLACE_NOT_CHECKED);
    assert_result(spring, "static.allowed_stress", 0.45 * 1980);
    assert_no_result(spring, "loop_static.safety", JST_ERR_MODEL, "only shigley");
    assert_result(SET(spring, TEXT("method", "shigley")), "static.notes",
                  JST_SPRING_NOTE_PLACE_NOT_CHECKED);
    jst_spring_free(spring);
}

TEST(torsion_springs_by_en_13906_3)
{
    jst_spring *spring = SET(loaded_spring("DH", "en13906"), TEXT("kind", "torsion"));

    assert_result(spring, "static.safety", 0.7 * 1980 / (32 * 500 / (PI * 8)));
    assert_result(SET(spring, TEXT("load.dynamic", "yes")), "static.stress_factor", 10.07 / 9.25);
    SET(spring, NUMBER("legs.bend_radius", 3)); /* 2 mm on the inside */
    assert_result(spring, "static.place", JST_SPRING_BEND);
    assert_result(spring, "static.stress_factor", (2 + 1.07) / (2 + 0.25));
    jst_spring_free(spring);
}

TEST(hot_coiled_springs_have_their_own_limits)
{
    jst_spring *spring = SPRING(TEXT("wire.grade", "hot-coiled"), NUMBER("wire.diameter", 25),
                                NUMBER("coils.free_length", 400), TEXT("coils.peened", "yes"));

    assert_ok(jst_spring_set_coils(spring, 150, 8));
    assert_ok(jst_spring_set_forces(spring, 0, 15000));
    assert_result(spring, "compression.solid_length", 9.2 * 25);
    assert_result(spring, "static.allowed_stress", (840 + 795) / 2.0);
    assert_result(spring, "fatigue.allowed_upper_stress", 475);
    assert_result(spring, "fatigue.cycles", 2e6);
    SET(spring, NUMBER("wire.diameter", 51), NUMBER("coils.free_length", 600));
    assert_no_result(spring, "static.safety", JST_ERR_MODEL, "end at 50 mm");
    jst_spring_free(spring);
}

TEST(the_charts_do_not_flatter_a_weaker_wire)
{
    static const char *const never_coiled_hot[] = {"B159", "A313", "DH"};
    jst_spring *spring = SPRING(NUMBER("wire.diameter", 5), TEXT("coils.ends", "hot_ground"),
                                TEXT("coils.peened", "yes"));

    assert_ok(jst_spring_set_coils(spring, 40, 6));
    assert_ok(jst_spring_set_forces(spring, 100, 600)); /* 489 MPa */
    for (size_t i = 0; i < sizeof never_coiled_hot / sizeof *never_coiled_hot; i++) {
        SET(spring, TEXT("wire.grade", never_coiled_hot[i]));
        assert_no_result(spring, "static.safety", JST_ERR_MODEL, "is tempered");
        assert_no_result(spring, "fatigue.safety", JST_ERR_MODEL, "is tempered");
    }
    SET(spring, TEXT("wire.grade", "hot-coiled"), NUMBER("wire.tensile_strength", 2000));
    assert_result(spring, "static.allowed_stress", 925);
    assert_true(!noted(spring, "fatigue.notes", JST_SPRING_NOTE_OVERSTRESSED));
    SET(spring, NUMBER("wire.tensile_strength", 900));
    assert_result(spring, "static.allowed_stress", 0.5 * 900);
    assert_true(noted(spring, "fatigue.notes", JST_SPRING_NOTE_OVERSTRESSED));
    SET(spring, TEXT("wire.grade", "DH"), TEXT("coils.hot_coiled", "no"));
    assert_true(noted(spring, "fatigue.notes", JST_SPRING_NOTE_OVERSTRESSED));
    jst_spring_free(spring);
}

static const struct {
    const char *grade, *peened;
    double diameter, cycles;
    double from_zero, plateau, knee;
} charts[] = {
    {"DH", "no", 2, 1e7, 455, 992, 730},  {"DH", "no", 2, 1e5, 455, 992, 730},
    {"SH", "yes", 2, 1e9, 550, 995, 605}, {"DH", "yes", 2, 1e6, 655, 995, 470},
    {"DH", "no", 4, 1e7, 410, 877, 634},  {"DH", "no", 0.9, 1e7, 500, 1120, 842},
    {"FD", "yes", 3, 1e7, 415, 770, 450}, {"VD", "yes", 3, 1e7, 450, 718, 368},
};

TEST_EACH(goodman_diagrams_of_en_13906_1, charts)
{
    jst_spring *spring =
        SET(loaded_spring(charts[row].grade, "en13906"), TEXT("coils.peened", charts[row].peened),
            NUMBER("wire.diameter", charts[row].diameter),
            NUMBER("load.cycles", charts[row].cycles), NUMBER("load.lower_force", 1));
    const double slope = (charts[row].plateau - charts[row].from_zero) / charts[row].knee;
    jst_spring_fatigue fatigue;
    jst_spring_cycle line[3];

    assert_ok(jst_spring_check_fatigue(spring, JST_SPRING_BODY, &fatigue, sizeof fatigue));
    assert_close(fatigue.safety * fatigue.upper_stress,
                 charts[row].from_zero + slope * fatigue.lower_stress, ROUNDING);
    assert_true(fatigue.notes & JST_SPRING_NOTE_CHART);
    assert_ok(jst_spring_fatigue_line(spring, JST_SPRING_WEAKEST, COUNT(line), line, sizeof *line));
    assert_close(line[0].upper_stress, charts[row].from_zero, ROUNDING);
    assert_close(line[1].lower_stress, charts[row].knee, ROUNDING);
    assert_close(line[1].upper_stress, charts[row].plateau, ROUNDING);
    assert_close(line[2].lower_stress, charts[row].plateau, ROUNDING);
    jst_spring_free(spring);
}

TEST(shigleys_lines_pass_through_zimmerlis_point_and_have_a_safety_of_one)
{
    const double stress = factor * unit_stress;
    jst_spring *spring = SET(loaded_spring("A228", "shigley"), TEXT("coils.peened", "yes"));
    jst_spring_cycle line[11];

    assert_ok(jst_spring_unset(spring, "coils.free_length"));
    for (int criterion = 0; criterion < 3; criterion++) {
        SET(spring, NUMBER("fatigue.criterion", criterion));
        assert_ok(jst_spring_set_forces(spring, (534 - 398) / stress, (534 + 398) / stress));
        assert_result(spring, "fatigue.safety", 1);
        assert_ok(
            jst_spring_fatigue_line(spring, JST_SPRING_BODY, COUNT(line), line, sizeof *line));
        for (size_t i = 5; i < COUNT(line); i++) {
            assert_ok(jst_spring_set_forces(spring, line[i].lower_stress / stress,
                                            line[i].upper_stress / stress));
            assert_result(spring, "fatigue.safety", 1);
        }
    }
    jst_spring_free(spring);
}

static const struct {
    const char *grade, *method;
    struct input change[3];
    const char *result;
    jst_status status;
    const char *words;
} unchecked[] = {
    {"SM", "en13906", {{0}}, "fatigue.safety", JST_ERR_MODEL, "no fatigue diagram"},
    {"VD", "en13906", {{0}}, "static.safety", JST_ERR_MISSING, "set wire.tensile_strength"},
    {"DH", "en13906", {{0}}, "loop_static.safety", JST_ERR_MODEL, "place is loop"},
    {"VD",
     "en13906",
     {NUMBER("wire.diameter", 7.5), NUMBER("coils.pitch", 9)},
     "fatigue.safety",
     JST_ERR_MODEL,
     "ends at 7 mm"},
    {"DH", "en13906", {TEXT("kind", "torsion")}, "fatigue.safety", JST_ERR_MODEL, "only shigley"},
    {"EN 10089",
     "en13906",
     {TEXT("kind", "torsion")},
     "static.safety",
     JST_ERR_MODEL,
     "hot_coiled"},
    {"A228",
     "shigley",
     {NUMBER("wire.diameter", 6.6)},
     "static.safety",
     JST_ERR_MISSING,
     "0.1 to 6.5 mm"},
    {"B159", "shigley", {{0}}, "fatigue.safety", JST_ERR_MODEL, "Zimmerli's data are for steel"},
    {"B159", "shigley", {TEXT("kind", "torsion")}, "fatigue.safety", JST_ERR_MODEL, "for steel"},
    {"A227",
     "shigley",
     {NUMBER("wire.diameter", 12), NUMBER("coils.pitch", 13)},
     "fatigue.safety",
     JST_ERR_MODEL,
     "end at 10 mm"},
    {"A228",
     "shigley",
     {TEXT("kind", "torsion"), NUMBER("load.cycles", 1e7)},
     "fatigue.safety",
     JST_ERR_MODEL,
     "end at 1e6"},
    {"A228",
     "shigley",
     {NUMBER("wire.tensile_strength", 600)},
     "fatigue.safety",
     JST_ERR_MODEL,
     "too low"},
    {"A228",
     "shigley",
     {NUMBER("fatigue.amplitude", 200)},
     "fatigue.safety",
     JST_ERR_MISSING,
     "fatigue.mean"},
};

TEST_EACH(a_check_without_data_is_refused, unchecked)
{
    jst_spring *spring = set_inputs(loaded_spring(unchecked[row].grade, unchecked[row].method),
                                    unchecked[row].change);

    assert_no_result(spring, unchecked[row].result, unchecked[row].status, unchecked[row].words);
    jst_spring_free(spring);
}
