/* SPDX-License-Identifier: MIT */
/* Materials and strength classes. */
#include "support/support.h"

static double of_class(const char *name, double diameter, jst_property property)
{
    double value;

    assert_ok(jst_class_property(name, diameter, property, &value));
    return value;
}

static double of_material(const char *name, jst_property property)
{
    double value;

    assert_ok(jst_material_property(name, property, &value));
    return value;
}

static const struct {
    const char *name, *nut;
    double tensile, yield;
} nominal[] = {
    {"4.6", "4", 400, 240},  {"4.8", "4", 400, 320},    {"5.6", "5", 500, 300},
    {"5.8", "5", 500, 400},  {"6.8", "6", 600, 480},    {"8.8", "8", 800, 640},
    {"9.8", "10", 900, 720}, {"10.9", "10", 1000, 900}, {"12.9", "12", 1200, 1080},
};

TEST_EACH(name_of_a_class_gives_its_nominal_strengths_and_its_nut, nominal)
{
    const char *name = nominal[row].name;
    char nut[129];

    assert_true(of_class(name, 12, JST_PROPERTY_NOMINAL_TENSILE_STRENGTH) == nominal[row].tensile);
    assert_true(of_class(name, 12, JST_PROPERTY_NOMINAL_YIELD_STRENGTH) == nominal[row].yield);
    assert_true(of_class(name, 12, JST_PROPERTY_TENSILE_STRENGTH) >= nominal[row].tensile);
    assert_true(of_class(name, 12, JST_PROPERTY_YIELD_STRENGTH) >= nominal[row].yield);
    assert_true(of_class(name, 12, JST_PROPERTY_PROOF_STRENGTH) < nominal[row].yield);
    assert_ok(jst_class_nut(name, nut, sizeof nut));
    ck_assert_str_eq(nut, nominal[row].nut);
}

static const struct {
    const char *name;
    double diameter, yield;
} least_yields[] = {
    {"8.8", 1.6, 640},
    {"8.8", 12, 640},
    {"8,8", 16, 640},
    {"class 8.8", 20, 660},
    {"10.9", 39, 940},
    {"a2 70", 12, 450},
    {"SAE 5", 0.25 * INCH, 92000 * PSI},
    {"Grade 5", INCH, 92000 * PSI},
    {"SAE J429 gr. 5", 1.5 * INCH, 81000 * PSI},
    {"SAE 2", 0.75 * INCH, 57000 * PSI},
    {"SAE 2", 0.875 * INCH, 36000 * PSI},
};

TEST_EACH(least_yield_depends_on_the_size, least_yields)
{
    assert_close(
        of_class(least_yields[row].name, least_yields[row].diameter, JST_PROPERTY_YIELD_STRENGTH),
        least_yields[row].yield, ROUNDING);
}

TEST(every_class_yields_before_it_breaks)
{
    size_t count = 0;

    for (const char *name; (name = jst_class_name(count)) != NULL; count++) {
        assert_true(of_class(name, 12, JST_PROPERTY_YIELD_STRENGTH) <
                    of_class(name, 12, JST_PROPERTY_TENSILE_STRENGTH));
        assert_true(of_class(name, 100, JST_PROPERTY_MODULUS) ==
                    (name[0] == 'A' ? 200000 : 210000));
    }
    assert_true(count == 23);
    assert_close(of_class("8.8", 12, JST_PROPERTY_SHEAR_STRENGTH), 0.65 * 800, ROUNDING);
    assert_close(of_class("SAE 5", 15.875, JST_PROPERTY_ENDURANCE_STRENGTH), 18600 * PSI, ROUNDING);
}

TEST(class_refuses_what_it_does_not_have)
{
    const jst_property yield = JST_PROPERTY_YIELD_STRENGTH;
    double value = 7;
    char nut[129];

    assert_refused(jst_class_property("9.8", 20, yield, &value), JST_ERR_MISSING, "16 mm");
    assert_refused(jst_class_property("8.8", 42, yield, &value), JST_ERR_MISSING, "39 mm");
    assert_refused(jst_class_property("SAE 8", 4.826, yield, &value), JST_ERR_MISSING, "6.35");
    assert_refused(jst_class_property("A2-70", 8, JST_PROPERTY_PROOF_STRENGTH, &value),
                   JST_ERR_MISSING, "proof_strength");
    assert_refused(jst_class_property("8.9", 8, yield, &value), JST_ERR_UNKNOWN, "did you mean");
    assert_refused(jst_class_property("8", 8, yield, &value), JST_ERR_UNKNOWN, "strength class");
    assert_refused(jst_class_property("8.8", NAN, yield, &value), JST_ERR_ARGUMENT, "diameter");
    assert_refused(jst_class_property("8.8", 8, 11, &value), JST_ERR_UNKNOWN, "property");
    assert_refused(jst_class_nut("SAE 5", nut, sizeof nut), JST_ERR_MISSING, "nut class");
    assert_true(value == 7);
}

static const struct {
    const char *typed, *name;
} aliases[] = {
    {"Steel", "steel"},          {"aluminum", "aluminium"},
    {"Cast_Iron", "cast iron"},  {"stainless steel", "stainless"},
    {"s 235", "S235JRG1"},       {"1,0036", "S235JRG1"},
    {"6082", "AlMgSi1 F31"},     {"EN AW-7075 T6", "AlZnMgCu1.5"},
    {"EN-GJL-250", "GJL-250"},   {"GGG 40", "GJS-400"},
    {"AISI 304", "X5CrNi18-10"}, {"Ti6Al4V", "TiAl6V4"},
};

TEST_EACH(material_is_found_by_alias_or_number, aliases)
{
    char name[129];

    assert_ok(jst_material_designation(aliases[row].typed, name, sizeof name));
    ck_assert_str_eq(name, aliases[row].name);
}

TEST(every_material_is_found_by_its_name_and_is_plausible)
{
    size_t count = 0;
    char found[129];
    double tensile;

    for (const char *name; (name = jst_material_name(count)) != NULL; count++) {
        assert_ok(jst_material_designation(name, found, sizeof found));
        ck_assert_str_eq(found, name);
        assert_within(of_material(name, JST_PROPERTY_MODULUS), 135000, 90000);
        assert_within(of_material(name, JST_PROPERTY_EXPANSION), 18e-6, 10e-6);
        if (jst_material_property(name, JST_PROPERTY_TENSILE_STRENGTH, &tensile) == JST_OK) {
            assert_true(of_material(name, JST_PROPERTY_YIELD_STRENGTH) < tensile);
            assert_within(of_material(name, JST_PROPERTY_SHEAR_STRENGTH) / tensile, 0.85, 0.35);
            assert_true(of_material(name, JST_PROPERTY_LIMITING_PRESSURE) > 0.85 * tensile);
        }
    }
    assert_true(count == 33);
}

TEST(material_has_its_values_and_no_others)
{
    double value = 7;

    assert_true(of_material("steel", JST_PROPERTY_MODULUS) == 210000);
    assert_true(of_material("aluminium", JST_PROPERTY_POISSON) == 0.33);
    assert_true(of_material("E295", JST_PROPERTY_LIMITING_PRESSURE) == 710);
    assert_refused(jst_material_property("steel", JST_PROPERTY_LIMITING_PRESSURE, &value),
                   JST_ERR_MISSING, "limiting_pressure for steel");
    assert_refused(jst_material_property("SINT-D30", JST_PROPERTY_POISSON, &value), JST_ERR_MISSING,
                   "poisson");
    assert_refused(jst_material_property("stel", JST_PROPERTY_MODULUS, &value), JST_ERR_UNKNOWN,
                   "\"steel\"");
    assert_refused(jst_material_property("steel", JST_PROPERTY_MODULUS, NULL), JST_ERR_ARGUMENT,
                   "value");
    assert_true(value == 7);
}
