/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

static const double rate = 79293.0 * 16 / (8 * 8000 * 8); /* of the plain spring */

TEST(a_spring_stops_at_its_solid_length)
{
    jst_spring *spring = plain_spring();
    jst_spring_point by_load, by_travel;

    assert_ok(jst_spring_at_load(spring, 150, &by_load, sizeof by_load));
    assert_ok(jst_spring_at_travel(spring, 60, &by_travel, sizeof by_travel));
    assert_close(by_load.length, 20, ROUNDING);
    assert_within(by_load.load, 123.9, 0.05);
    assert_true(by_load.notes == (JST_SPRING_NOTE_SOLID | JST_SPRING_NOTE_BELOW_LEAST_LENGTH));
    assert_true(by_travel.load == by_load.load && by_travel.notes == by_load.notes);
    assert_result(spring, "compression.solid_stress", by_load.stress);
    jst_spring_free(spring);
}

TEST(force_and_travel_are_inverse_and_energy_is_their_integral)
{
    static const char *const kinds[] = {"compression", "extension", "torsion"};

    for (size_t kind = 0; kind < COUNT(kinds); kind++) {
        jst_spring *spring =
            SET(plain_spring(), TEXT("kind", kinds[kind]), NUMBER("coils.initial_tension", 9),
                NUMBER("load.upper_force", 80), NUMBER("load.upper_moment", 600));
        jst_spring_point points[9], back;
        double area = 0;

        assert_ok(jst_spring_characteristic(spring, COUNT(points), points, sizeof *points));
        assert_true(points[0].travel == 0 && points[0].load == (kind == 1 ? 9 : 0));
        assert_close(points[8].load, ((double[]){50 * rate, 80, 600})[kind], ROUNDING);
        assert_true((points[8].length < points[0].length) == (kind == 0));
        for (size_t i = 1; i < COUNT(points); i++) {
            area += (points[i].load + points[i - 1].load) / 2 *
                    (points[i].travel - points[i - 1].travel);
            assert_close(points[i].energy, area, ROUNDING);
            assert_ok(jst_spring_at_load(spring, points[i].load, &back, sizeof back));
            assert_close(back.travel, points[i].travel, ROUNDING);
        }
        jst_spring_free(spring);
    }
}

TEST(surge_and_mass)
{
    jst_spring *spring = plain_spring();

    assert_no_result(spring, "dynamics.mass", JST_ERR_MISSING, "wire.density");
    SET(spring, NUMBER("wire.density", 7860));
    assert_within(result(spring, "dynamics.surge_frequency"), 223.4, 0.05);
    assert_result(spring, "dynamics.mass", 7860e-9 * PI * PI * 20 * 10);
    assert_true(isnan(result(spring, "dynamics.surge_ratio")));
    assert_result(spring, "dynamics.notes", JST_SPRING_NOTE_SURGE_NOT_CHECKED);
    assert_result(SET(spring, NUMBER("load.frequency", 14)), "dynamics.notes", 0);
    assert_result(SET(spring, NUMBER("load.frequency", 16)), "dynamics.notes",
                  JST_SPRING_NOTE_SURGE);

    /* A bending wave along the wire: d / (4 pi n D^2) sqrt(E / rho). */
    SET(spring, TEXT("kind", "torsion"));
    assert_result(spring, "dynamics.surge_frequency",
                  2 / (4 * PI * 8 * 400) * sqrt(207000 / 7860e-12));
    assert_result(SET(spring, TEXT("kind", "extension")), "dynamics.wire_length", 10 * PI * 20);
    jst_spring_free(spring);
}

static const double factors[][5] = {{4, 1, 1.1250, 1.4038, 1.3846},
                                    {6, 1, 1.0833, 1.2525, 1.2381},
                                    {8, 1, 1.0625, 1.1840, 1.1724},
                                    {12, 1, 1.0417, 1.1194, 1.1111}};

TEST_EACH(stress_corrections, factors)
{
    jst_spring *spring = SET(plain_spring(), NUMBER("coils.mean_diameter", 2 * factors[row][0]));

    for (int correction = 0; correction < 4; correction++) {
        assert_ok(jst_spring_set_correction(spring, (jst_spring_correction)correction));
        assert_within(result(spring, "body.stress_factor"), factors[row][1 + correction], 6e-5);
    }
    jst_spring_free(spring);
}

/* For 8 active coils of 2 mm wire; Shigley's free lengths are for a pitch of 5 mm. */
static const struct {
    const char *name;
    double total_coils, solid_length, free_length;
} ends[] = {
    {"open", 8, 18, 42},
    {"open_ground", 9, 18, 45},
    {"closed", 10, 22, 46},
    {"closed_ground", 10, 20, 44},
    {"cold_ground", 10, 10 * 2.025, 44},
    {"cold_unground", 10, 11.5 * 2.025, 47},
    {"hot_ground", 9.5, 9.2 * 2.025, 42.4},
    {"hot_unground", 9.5, 10.6 * 2.025, 45.2},
    {"classical", 9.5, 19, 43},
    {"none", 8, 16, 40},
};

TEST_EACH(end_types, ends)
{
    jst_spring *spring = SET(plain_spring(), TEXT("wire.grade", "SM"),
                             TEXT("coils.ends", ends[row].name), NUMBER("coils.pitch", 5));

    assert_result(spring, "body.total_coils", ends[row].total_coils);
    assert_result(spring, "compression.solid_length", ends[row].solid_length);
    assert_result(spring, "compression.free_length", ends[row].free_length);
    jst_spring_free(spring);
}

TEST(gaps_by_each_rule)
{
    jst_spring *spring = SET(plain_spring(), TEXT("coils.hot_coiled", "yes"));

    assert_result(spring, "compression.gap_sum", 0.02 * 8 * 22);
    assert_result(SET(spring, NUMBER("load.cycles", 1e6)), "compression.gap_sum", 0.04 * 8 * 22);
    assert_result(SET(spring, TEXT("method", "shigley")), "compression.usable_force",
                  50 * rate / 1.15);
    assert_result(SET(spring, NUMBER("gaps.size", 8)), "compression.usable_travel", 0);
    assert_result(spring, "compression.notes", JST_SPRING_NOTE_BELOW_LEAST_LENGTH);
    jst_spring_free(spring);
}

TEST(diameter_growth)
{
    jst_spring *spring = plain_spring();
    const double m = 66.0 / 8, unground_m = (47 + 9.5 * 2) / 8;
    const double solid_diameter = 20 + result(spring, "compression.held_diameter_growth");

    assert_result(spring, "compression.diameter_growth", 0.1 * (m * m - 1.6 * m - 0.8) / 20);
    assert_close(hypot(PI * solid_diameter, 2), hypot(PI * 20, 8.25), ROUNDING);
    SET(spring, TEXT("coils.ends", "cold_unground"));
    assert_result(spring, "compression.diameter_growth",
                  0.1 * (unground_m * unground_m - 1.6 * unground_m - 0.8) / 20);
    jst_spring_free(spring);
}

static const double seatings[] = {0.5, 0.707, 1, 2};

TEST_EACH(buckling_follows_en_13906_and_begins_at_shigleys_length, seatings)
{
    const double g = 79293.0 / 207000, span = PI * 20 / seatings[row];
    const double limit = span * sqrt(2 * (207000.0 - 79293) / (207000 + 2 * 79293));
    const double x = (1 - g) / (0.5 + g) * pow(span / 150, 2);
    jst_spring *spring = SET(plain_spring(), NUMBER("coils.free_length", 0.999 * limit));

    assert_ok(jst_spring_set_seating(spring, (jst_spring_seating)row));
    assert_result(spring, "buckling.stable_length", limit);
    assert_result(spring, "buckling.safety", INFINITY);
    SET(spring, NUMBER("coils.free_length", 150));
    assert_result(spring, "buckling.travel", 75 / (1 - g) * (1 - sqrt(1 - x)));
    assert_true(noted(spring, "buckling.notes", JST_SPRING_NOTE_BUCKLES));
    assert_true(!noted(SET(spring, NUMBER("load.upper_force", 1)), "buckling.notes",
                       JST_SPRING_NOTE_BUCKLES));
    assert_result(SET(spring, TEXT("seating", "guided")), "buckling.travel", INFINITY);
    jst_spring_free(spring);
}

TEST(unusual_springs_are_noted)
{
    jst_spring *spring = plain_spring();

    assert_result(SET(spring, NUMBER("coils.free_length", 120)), "compression.notes",
                  JST_SPRING_NOTE_STEEP);
    assert_result(SET(spring, NUMBER("coils.mean_diameter", 30), NUMBER("coils.active", 20)),
                  "compression.notes", 0);
    assert_result(SET(spring, TEXT("method", "shigley")), "body.notes",
                  JST_SPRING_NOTE_INDEX | JST_SPRING_NOTE_COILS);
    assert_ok(jst_spring_set_moduli(spring, 207, 79));
    assert_true(noted(spring, "compression.notes", JST_SPRING_NOTE_MODULUS));
    jst_spring_free(spring);
}

TEST(an_extension_spring_stays_closed_below_its_initial_tension)
{
    jst_spring *spring =
        SET(plain_spring(), TEXT("kind", "extension"), NUMBER("wire.tensile_strength", 1800),
            NUMBER("coils.initial_tension", 20));

    assert_ok(jst_spring_set_forces(spring, 5, 10));
    assert_result(spring, "working.upper_length", 70);
    assert_result(spring, "working.upper_force", 10);
    assert_result(spring, "working.notes", JST_SPRING_NOTE_CLOSED);
    assert_result(spring, "body_static.stress", 8 * 20 * 20 / (PI * 8));
    assert_result(spring, "tension.greatest", 0.0375 * 1800 * PI * 8 / (8 * 20));
    assert_result(spring, "tension.notes", JST_SPRING_NOTE_INITIAL_TENSION);
    jst_spring_free(spring);
}

TEST(a_radial_leg_flexes_as_en_13906_3_has_it)
{
    const double z = 40.0 / 20; /* the arm over the mean diameter */
    jst_spring *spring = SET(plain_spring(), TEXT("kind", "torsion"), TEXT("legs.radial", "yes"),
                             NUMBER("legs.first_length", 30));

    assert_result(spring, "body.total_coils", 8 - pow(2 * z - 1, 3) / (24 * PI * z * z));
    jst_spring_free(spring);
}

TEST(a_wind_up_in_degrees_is_refused)
{
    jst_spring *spring = SET(plain_spring(), TEXT("kind", "torsion"));
    jst_spring_point point;

    assert_ok(jst_spring_at_travel(spring, 270 * DEGREE, &point, sizeof point));
    assert_refused(jst_spring_at_travel(spring, 45, &point, sizeof point), JST_ERR_ARGUMENT,
                   "radians, not degrees");
    assert_refused(jst_spring_at_load(spring, 1e5, &point, sizeof point), JST_ERR_MODEL,
                   "stays elastic");
    assert_close(point.travel, 270 * DEGREE, ROUNDING);
    jst_spring_free(spring);
}
