/* SPDX-License-Identifier: MIT */
/* Published examples. The six-digit figures were worked out separately from the books' inputs. */
#include "spring/springs.h"

/* The book's inch examples use the inch constants of its strength law and endurance point. */
static jst_spring *shigley_spring(double wire, double outer_diameter, double coefficient,
                                  double exponent)
{
    jst_spring *spring = SPRING(NUMBER("wire.diameter", wire * INCH),
                                NUMBER("coils.outer_diameter", outer_diameter * INCH));

    assert_ok(jst_spring_set_method(spring, JST_SPRING_SHIGLEY));
    assert_ok(jst_spring_set_strength(spring, JST_WIRE_COLD_DRAWN,
                                      coefficient / pow(wire, exponent) * KPSI));
    return spring;
}

static void use_zimmerli_in_inches(jst_spring *spring)
{
    SET(spring, NUMBER("fatigue.amplitude", 35 * KPSI), NUMBER("fatigue.mean", 55 * KPSI));
}

TEST(shigley_example_10_1)
{
    jst_spring *spring =
        SET(shigley_spring(0.037, 0.4375, 201, 0.145), TEXT("coils.ends", "closed"),
            NUMBER("coils.total", 12.5), NUMBER("wire.shear_modulus", 11.85e6 * PSI),
            NUMBER("coils.free_length", 2.0657 * INCH));

    assert_result(spring, "body.active_coils", 10.5);
    assert_result(spring, "solid_static.stress_factor", 1.12408);
    assert_result(spring, "solid_static.allowed_load", 6.44593 * POUND_FORCE);
    assert_result(spring, "solid_static.safety", 1);
    assert_result(spring, "rate", 4.11565 * POUND_FORCE / INCH);
    assert_result(spring, "compression.solid_length", 0.4995 * INCH);
    assert_result(spring, "compression.pitch", 0.186162 * INCH);
    jst_spring_free(spring);
}

TEST(shigley_problems_10_3_and_10_4)
{
    jst_spring *spring =
        SPRING(TEXT("method", "shigley"), TEXT("wire.grade", "music wire"),
               NUMBER("wire.diameter", 2.5), NUMBER("coils.outer_diameter", 31),
               TEXT("coils.ends", "open_ground"), NUMBER("coils.total", 14),
               NUMBER("coils.free_length", 162.72), NUMBER("load.upper_force", 130));

    assert_result(spring, "rate", 1.31425);
    assert_result(spring, "compression.solid_force", 167.856);
    assert_result(spring, "solid_static.allowed_stress", 0.45 * 1935.92);
    assert_result(spring, "body_static.stress", 674.692);
    assert_result(spring, "body_static.safety", 1.2912);
    assert_result(spring, "static.place", JST_SPRING_SOLID);
    assert_ok(jst_spring_set_moduli(spring, 207000, 79300));
    assert_close(result(spring, "buckling.stable_length"), 149.9, 2e-3); /* 2.63 has three digits */
    jst_spring_free(spring);
}

TEST(shigley_example_10_4)
{
    const double pound = 0.45359237; /* kg */
    jst_spring *spring = SET(shigley_spring(0.092, 0.5625, 201, 0.145), NUMBER("coils.active", 21),
                             NUMBER("wire.shear_modulus", 11.75e6 * PSI),
                             NUMBER("wire.density", 0.284 * pound / pow(0.0254, 3)));

    assert_ok(jst_spring_set_forces(spring, 5 * POUND_FORCE, 35 * POUND_FORCE));
    assert_within(result(spring, "fatigue.safety"), 1.21, 0.007); /* with the metric point */
    use_zimmerli_in_inches(spring);
    assert_result(spring, "fatigue.amplitude", 29.6901 * KPSI);
    assert_result(spring, "fatigue.mean_stress", 39.5869 * KPSI);
    assert_result(spring, "fatigue.endurance_amplitude", 38.1887 * KPSI);
    assert_result(spring, "fatigue.safety", 1.2054);
    assert_result(SET(spring, TEXT("fatigue.criterion", "sines")), "fatigue.safety", 1.17884);
    assert_result(SET(spring, TEXT("fatigue.criterion", "goodman")), "fatigue.safety", 1.23282);
    assert_result(spring, "rate", 48.1062 * POUND_FORCE / INCH);
    assert_result(spring, "dynamics.active_mass", 0.058602 * pound);
    assert_result(spring, "dynamics.surge_frequency", 281.487);
    jst_spring_free(spring);
}

TEST(shigley_examples_10_6_and_10_7)
{
    jst_spring *spring = SET(shigley_spring(0.035, 0.248, 140, 0.190), NUMBER("coils.total", 12.17),
                             NUMBER("hooks.loop_diameter", 0.213 * INCH));

    assert_ok(jst_spring_set_kind(spring, JST_SPRING_EXTENSION));
    assert_ok(jst_spring_set_moduli(spring, 28.7e6 * PSI, 11.6e6 * PSI));
    assert_ok(jst_spring_set_hooks(spring, 0.106 * INCH, 0.089 * INCH));
    assert_ok(jst_spring_set_initial_tension(spring, 1.19 * POUND_FORCE));
    assert_ok(jst_spring_set_forces(spring, 0, 5.25 * POUND_FORCE));
    assert_result(spring, "body.active_coils", 12.5742);
    assert_result(spring, "extension.rate", 17.907 * POUND_FORCE / INCH);
    assert_result(spring, "extension.free_length", 0.81695 * INCH);
    assert_result(spring, "working.upper_travel", 0.226728 * INCH);
    assert_result(spring, "extension.initial_stress", 15.0544 * KPSI);
    assert_true(!noted(spring, "tension.notes", JST_SPRING_NOTE_INITIAL_TENSION));
    assert_result(spring, "hooks.loop_stress", 156.905 * KPSI);
    assert_result(spring, "body_static.safety", 1.45306);
    assert_result(spring, "loop_static.safety", 1.26526);
    assert_result(spring, "bend_static.safety", 1.34694);
    assert_result(spring, "static.place", JST_SPRING_LOOP);

    use_zimmerli_in_inches(spring);
    assert_ok(jst_spring_set_forces(spring, 1.5 * POUND_FORCE, 5 * POUND_FORCE));
    assert_result(spring, "body_fatigue.safety", 1.23903);
    assert_result(spring, "loop_fatigue.safety", 1.08121);
    assert_result(spring, "bend_fatigue.safety", 1.29211);
    assert_result(spring, "fatigue.safety", 1.08121);
    jst_spring_free(spring);
}

TEST(shigley_example_10_8)
{
    jst_spring *spring = SET(shigley_spring(0.072, 0.59375, 201, 0.145), TEXT("kind", "torsion"),
                             NUMBER("coils.total", 4.25), NUMBER("wire.modulus", 28.5e6 * PSI));

    assert_ok(jst_spring_set_legs(spring, INCH, INCH));
    assert_ok(jst_spring_set_moments(spring, 0, 7.5488 * POUND_INCH));
    assert_result(spring, "static.stress_factor", 1.11454);
    assert_result(spring, "static.allowed_load", 7.5488 * POUND_INCH);
    assert_result(spring, "body.active_coils", 4.65672);
    assert_result(spring, "torsion.rate", 29.1883 * POUND_INCH / TURN);
    assert_result(spring, "torsion.body_angle", 0.236036 * TURN);
    assert_result(spring, "torsion.wound_mean_diameter", 0.494298 * INCH);
    assert_result(spring, "torsion.wound_length", (5.25 + 0.236036) * 0.072 * INCH);

    assert_ok(jst_spring_set_moments(spring, 1 * POUND_INCH, 5 * POUND_INCH));
    assert_result(spring, "fatigue.amplitude", 60.8317 * KPSI);
    assert_result(spring, "fatigue.endurance_amplitude", 78.4967 * KPSI);
    assert_result(spring, "fatigue.safety", 1.13161);
    jst_spring_free(spring);
}

TEST(helispring_compression_reports)
{
    jst_spring *spring = SPRING(TEXT("wire.grade", "DM"), NUMBER("wire.diameter", 5),
                                NUMBER("wire.tolerance", 0.025), TEXT("load.dynamic", "yes"),
                                NUMBER("coils.free_length", 110));

    assert_ok(jst_spring_set_coils(spring, 34.6, 9.5));
    assert_ok(jst_spring_set_forces(spring, 280, 620));
    assert_result(spring, "rate", 16.1806);
    assert_result(spring, "compression.gap_sum", 12.2429);
    assert_result(spring, "working.lower_travel", 17.3046);
    assert_result(spring, "working.upper_travel", 38.3174);
    assert_ok(jst_spring_set_coils(spring, 35, 9.5));
    assert_result(spring, "rate", 15.6322);
    assert_result(spring, "compression.gap_sum", 12.3619);
    assert_result(spring, "compression.solid_length", 57.7875);
    assert_result(spring, "compression.least_length", 70.1494);
    jst_spring_free(spring);
}

TEST(helispring_extension_and_torsion_reports)
{
    jst_spring *spring = SPRING(
        TEXT("kind", "extension"), TEXT("wire.grade", "1.4310"), NUMBER("wire.diameter", 1.6),
        NUMBER("wire.tolerance", 0.02), NUMBER("wire.tensile_strength", 1910),
        TEXT("coils.bench_coiled", "yes"), NUMBER("coils.initial_tension", 25.364));

    assert_ok(jst_spring_set_coils(spring, 11.1, 21));
    assert_result(spring, "rate", 1.99664);
    assert_close(result(spring, "tension.greatest"), 25.364, 2e-5);
    assert_close(result(spring, "extension.initial_stress"), 175.034, 2e-5);
    assert_result(spring, "extension.body_length", 35.64);
    SET(spring, TEXT("kind", "torsion"), NUMBER("wire.diameter", 7),
        NUMBER("wire.modulus", 206000));
    assert_ok(jst_spring_set_coils(spring, 53, 168));
    assert_result(spring, "rate", 5453.49 / TURN);
    jst_spring_free(spring);
}

/* The Spring Manufacturers Institute's handbook and Carlson's, in inches and pounds; 0 if not
 * given. */
static const struct {
    const char *kind, *correction;
    double wire, mean_diameter, coils, shear_modulus, load;
    double rate, stress;
} handbook[] = {
    {"compression", "wahl", 0.125, 0.80, 6, 11.5e6, 75.1, 114.242, 96738.8},
    {"compression", "wahl", 0.035, 0.153, 6.6, 10e6, 7.2, 79.3531, 89187},
    {"extension", "none", 0.105, 1.0, 17.5, 11.5e6, 6.35, 9.98452, 13968.4},
    {"compression", "wahl", 0.1205, 0.8795, 11, 11.5e6, 60, 0, 92416.9},
    {"compression", "none", 0.142, 1, 16.9411, 10e6, 90, 30, 80041.9},
    {"torsion", "none", 0.063, 1, 5, 11.5e6, 4 * INCH, 0, 162944},
};

TEST_EACH(handbook_springs, handbook)
{
    jst_spring *spring =
        SPRING(TEXT("kind", handbook[row].kind), TEXT("correction", handbook[row].correction),
               NUMBER("wire.diameter", handbook[row].wire * INCH),
               NUMBER("wire.shear_modulus", handbook[row].shear_modulus * PSI));
    double stress;

    assert_ok(
        jst_spring_set_coils(spring, handbook[row].mean_diameter * INCH, handbook[row].coils));
    assert_ok(jst_spring_stress(spring, handbook[row].load * POUND_FORCE, &stress));
    assert_close(stress, handbook[row].stress * PSI, SIX_DIGITS);
    if (handbook[row].rate > 0)
        assert_result(spring, "rate", handbook[row].rate * POUND_FORCE / INCH);
    jst_spring_free(spring);
}

/* Gutekunst's stock springs, as listed. The dynamic length of D-027 is set by its stress instead.
 */
static const struct {
    double wire, mean_diameter, free_length, coils;
    bool ground;
    double rate, least_length, dynamic_length, force;
} stock[] = {
    {0.25, 2, 7.8, 8.5, false, 0.585, 3.42, 3.62, 2.565},   /* D-024 */
    {0.3, 1.9, 13, 12.5, false, 0.962, 5.4, NAN, 7.314},    /* D-027 */
    {0.32, 2.5, 6.5, 5.5, false, 1.243, 3.22, 3.39, 4.081}, /* D-039 */
    {0.4, 3.2, 8.3, 5.5, false, 1.447, 4.03, 4.25, 6.177},  /* D-054 */
    {0.5, 4, 10, 5.5, true, 1.809, 4.29, 4.56, 10.33},      /* D-077 */
    {0.5, 3.2, 7.9, 5.5, true, 3.533, 4.19, 4.42, 13.093},  /* D-082 */
    {0.5, 2.5, 8.7, 8.5, true, 4.794, 5.83, 6.12, 13.738},  /* D-088 */
    {0.63, 5, 12.5, 5.5, true, 2.334, 5.4, 5.73, 16.576},   /* D-102 */
    {0.63, 4, 9.6, 5.5, true, 4.559, 5.28, 5.57, 19.691},   /* D-107 */
    {0.8, 5, 12, 5.5, true, 6.07, 6.7, 7.05, 32.182},       /* D-134 */
    {0.8, 4, 9.7, 5.5, true, 11.855, 6.61, 6.92, 36.69},    /* D-139 */
};

TEST_EACH(stock_springs, stock)
{
    jst_spring *spring =
        SPRING(NUMBER("wire.diameter", stock[row].wire), NUMBER("wire.shear_modulus", 81500),
               NUMBER("coils.free_length", stock[row].free_length),
               TEXT("coils.ends", stock[row].ground ? "cold_ground" : "cold_unground"));

    assert_ok(jst_spring_set_coils(spring, stock[row].mean_diameter, stock[row].coils));
    assert_close(result(spring, "rate"), stock[row].rate, FOUR_DIGITS);
    assert_within(result(spring, "compression.least_length"), stock[row].least_length, 0.01);
    assert_close(result(spring, "compression.usable_force"), stock[row].force, FOUR_DIGITS);
    SET(spring, TEXT("load.dynamic", "yes"));
    if (!isnan(stock[row].dynamic_length))
        assert_within(result(spring, "compression.least_length"), stock[row].dynamic_length, 0.02);
    jst_spring_free(spring);
}
