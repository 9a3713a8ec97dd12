/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

/* The inch constants of Shigley's table 10-4, which are independent of the metric ones. */
static const struct {
    const char *grade;
    double diameter, coefficient, exponent;
} inch_laws[] = {
    {"A227", 3, 140, 0.190},
    {"a228", 1, 201, 0.145},
    {"A229", 5, 147, 0.187},
    {"A232", 4, 169, 0.168},
    {"A401", 6, 202, 0.108},
    {"A313", 1, 169, 0.146},
    {"A313", 4, 128, 0.263},
    {"A313", 8, 90, 0.478},
    {"B159", 0.3, 145, 0},
    {"B159", 1, 121, 0.028},
    {"Phosphor Bronze", 5, 110, 0.064},
};

TEST_EACH(astm_strengths_agree_with_the_inch_constants, inch_laws)
{
    const double diameter = inch_laws[row].diameter;
    double strength;

    assert_ok(jst_wire_strength(inch_laws[row].grade, diameter, &strength));
    assert_close(strength,
                 inch_laws[row].coefficient * KPSI / pow(diameter / INCH, inch_laws[row].exponent),
                 4e-3);
}

TEST(en_10270_strengths_follow_their_logarithmic_fits)
{
    double diameter, strength;

    assert_ok(jst_wire_standard_diameter(0.3, &diameter));
    do {
        assert_ok(jst_wire_strength("SM", diameter, &strength));
        assert_close(strength, 1980 - 740 * log10(diameter), 5e-3);
        assert_ok(jst_wire_strength("DH", diameter, &strength));
        assert_close(strength, 2220 - 820 * log10(diameter), 12e-3);
        if (jst_wire_strength("SL", diameter, &strength) == JST_OK)
            assert_close(strength, 1720 - 660 * log10(diameter), 5e-3);
        else
            assert_true(diameter < 1 || diameter > 10);
    } while (jst_wire_standard_diameter(diameter * 1.001, &diameter) == JST_OK);
    assert_true(diameter == 20);
}

TEST(a_diameter_between_rows_takes_the_thicker)
{
    double value;

    assert_ok(jst_wire_standard_diameter(3.15, &value));
    assert_true(value == 3.2);
    assert_ok(jst_wire_standard_diameter(0.1 + 0.2, &value));
    assert_true(value == 0.3);
    assert_ok(jst_wire_strength("SH", 2.01, &value));
    assert_true(value == 1970);
}

TEST(every_grade_is_a_plausible_metal)
{
    jst_wire wire;
    size_t count = 0;

    for (; jst_wire_name(count); count++) {
        for (int i = 0; i < 6; i++) {
            assert_ok(jst_wire_lookup(jst_wire_name(count), 0.5 + i, &wire, sizeof wire));
            assert_within(wire.modulus / (2 * wire.shear_modulus) - 1, 0.3, 0.11);
            assert_within(wire.density, 8300, 600);
        }
    }
    assert_true(count == 16);
    assert_refused(jst_wire_lookup("musik wire", 1, &wire, sizeof wire), JST_ERR_UNKNOWN,
                   "did you mean \"music wire\"");
    assert_refused(jst_wire_lookup("DH", -1, &wire, sizeof wire), JST_ERR_ARGUMENT,
                   "diameter is -1");
}
