/* SPDX-License-Identifier: MIT */
/* What a joint takes from the tables over temperature, and the estimated strengths of plates. */
#include "verify/joints.h"

/* The tables: class 8.8 yields at 540 of 640 MPa at 200 degrees C; carbon steel's moduli in GPa. */
#define AT_204 (189.6 / 202)
#define AT_427 (165.5 / 202)
#define AT_MINUS_73 (206.8 / 202)

static bool has_note(const jst_joint *joint, uint64_t note)
{
    return (judged(joint).notes & note) != 0;
}

/* All parts expand alike, so that only the moduli change the preload. */
static jst_joint *even_joint(void)
{
    jst_joint *joint = round_joint();

    SET(joint, {"bolt.expansion", 12.6e-6}, {"cases[0].axial_max", 3000});
    return joint;
}

TEST(a_hot_bolt_has_the_strength_of_its_table)
{
    jst_joint *joint = even_joint();

    SET(joint, {"temperature.assembly", 25});
    assert_true(!has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES));
    SET(joint, {"temperature.highest", 200});
    assert_close(checked(joint, JST_CHECK_YIELD).capacity, 540, ROUNDING);
    assert_true(has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES));
    SET(joint, {"bolt.yield_strength", 320});
    assert_close(checked(joint, JST_CHECK_YIELD).capacity, 270, ROUNDING);
    SET(joint, {"bolt.yield_strength", 640}, {"temperature.highest", 301});
    assert_true(is_unmade(joint, JST_CHECK_YIELD, "bolt.hot_yield_strength"));
    SET(joint, {"temperature.highest", 200}, {"bolt.hot_yield_strength", 600});
    assert_close(checked(joint, JST_CHECK_YIELD).capacity, 600, ROUNDING);
    jst_joint_free(joint);
}

TEST(moduli_follow_their_tables_and_a_given_one_is_never_raised)
{
    jst_joint *joint = standard_joint();

    assert_ok(jst_joint_use_washer(joint, JST_END_NUT, "ISO 7089"));
    SET(joint, {"temperature.highest", 204}, {"temperature.lowest", -73});
    assert_close(input_of(joint, "bolt.hot_modulus"), 210000 * AT_204, ROUNDING);
    assert_close(input_of(joint, "nut_washer.hot_modulus"), 210000 * AT_204, ROUNDING);
    assert_close(input_of(joint, "layers[1].cold_modulus"), 205000 * AT_MINUS_73, ROUNDING);
    SET(joint, {"layers[1].modulus", 200000}, {"nut_washer.modulus", 120000},
        {"bolt.hot_modulus", 209000});
    assert_close(input_of(joint, "layers[1].hot_modulus"), 200000 * AT_204, ROUNDING);
    assert_true(input_of(joint, "layers[1].cold_modulus") == 200000);
    assert_true(input_of(joint, "nut_washer.hot_modulus") == 120000); /* of no known material */
    assert_true(input_of(joint, "bolt.hot_modulus") == 209000);
    jst_joint_free(joint);
}

TEST(heat_lowers_the_least_preload_and_cold_raises_the_greatest)
{
    jst_joint *joint = even_joint();

    SET(joint, {"temperature.highest", 204}, {"temperature.lowest", -73});
    assert_close(verified(joint).service_preload, 18000 * AT_204, 1e-9);
    assert_close(verified(joint).thermal_gain, 30000 * (AT_MINUS_73 - 1), 1e-9);
    jst_joint_free(joint);
}

/* The plates grow by 10e-6 x 184 x 32 mm more than the bolt, over 3e-6 mm/N. */
TEST(a_modulus_from_the_tables_relieves_no_bolt)
{
    jst_joint *joint = even_joint();

    SET(joint, {"temperature.highest", 204}, {"bolt.expansion", 2.6e-6});
    assert_close(verified(joint).thermal_gain, 10e-6 * 184 * 32 / 3e-6, 1e-9);
    jst_joint_free(joint);
}

TEST(no_check_gains_from_more_heat)
{
    jst_joint *joint = standard_joint();
    double last[CHECKS] = {0};

    SET(joint, {"cases[0].axial_max", 8000}, {"bolt.expansion", 11.6e-6},
        {"cases[0].clamp_load", 1000});
    for (int highest = 20; highest <= 300; highest += 10) {
        SET(joint, {"temperature.highest", highest});
        for (jst_check check = 0; check < (jst_check)CHECKS; check++) {
            const double utilisation = checked(joint, check).utilisation;

            assert_true(!(utilisation < last[check] - ROUNDING));
            last[check] = utilisation;
        }
    }
    assert_true(last[JST_CHECK_YIELD] > 1);
    jst_joint_free(joint);
}

TEST(beyond_its_table_a_modulus_stays_low_and_draws_a_warning)
{
    jst_joint *joint = even_joint();

    SET(joint, {"temperature.highest", 427});
    assert_true(!has_note(joint, JST_JOINT_NOTE_EXTREME_TEMPERATURE));
    SET(joint, {"temperature.highest", 500});
    assert_close(verified(joint).service_preload, 18000 * AT_427, 1e-9);
    assert_true(has_note(joint, JST_JOINT_NOTE_EXTREME_TEMPERATURE));
    SET(joint, {"bolt.hot_modulus", 150000}, {"layers[0].hot_modulus", 150000},
        {"layers[1].hot_modulus", 150000});
    assert_true(!has_note(joint, JST_JOINT_NOTE_EXTREME_TEMPERATURE | JST_JOINT_NOTE_GUIDE_VALUES));
    jst_joint_free(joint);
}

TEST(where_the_cones_cannot_weigh_the_parts_the_softest_counts)
{
    jst_joint *joint = even_joint();

    assert_ok(jst_joint_set_text(joint, "layers[0].material", "aluminium"));
    assert_ok(jst_joint_unset(joint, "flange.outer_diameter"));
    SET(joint, {"layers[0].expansion", 12.6e-6}, {"temperature.highest", 204});
    assert_close(verified(joint).service_preload, 18000 * AT_204, 1e-9);
    jst_joint_free(joint);
}

TEST(a_hot_thread_must_outlast_the_bolt_as_strong_as_it_is_cool)
{
    jst_joint *joint = piston_joint();
    const double cool = stripped(joint).breaking_load;

    SET(joint, {"temperature.highest", 250}, {"tapped.hot_shear_strength", 300});
    assert_close(stripped(joint).breaking_load, cool, ROUNDING);
    jst_joint_free(joint);
}

TEST(a_hot_joint_is_told_the_bolt_that_passes_with_less_preload)
{
    jst_joint *joint = standard_joint();
    char bolt[TEXT_SIZE], smaller[TEXT_SIZE];
    jst_selection selection;
    double utilisation;

    SET(joint, {"cases[0].axial_max", 8000}, {"temperature.highest", 250});
    assert_ok(jst_joint_select_utilisation(joint, "ISO 4014", JST_SERIES_METRIC_PREFERRED, "8.8",
                                           bolt, sizeof bolt, &utilisation));
    assert_refused(jst_joint_select_bolt(joint, "ISO 4014", JST_SERIES_METRIC_PREFERRED, "8.8",
                                         smaller, sizeof smaller, smaller, sizeof smaller,
                                         &selection, sizeof selection),
                   JST_ERR_NO_SOLUTION, bolt);
    assert_ok(jst_joint_use_bolt(joint, bolt));
    assert_true(!judged(joint).passed);
    SET(joint, {"tightening.utilisation", utilisation});
    assert_true(judged(joint).passed);
    jst_joint_free(joint);
}

/* Each plate, and the grade of Table A9 that is of its kind and has the least ratios. */
static const struct {
    const char *estimated, *listed;
} kinds[] = {{"S275JR", "S235"},      {"A36", "S235"},          {"C45+N", "Cq45"},
             {"C45+QT", "38MnSiVS5"}, {"1.4404", "1.4401"},     {"316L", "1.4401"},
             {"6061-T6", "7075"},     {"2024-T351", "7075-T6"}, {"A356", "GK-AlSi7Mg wa"}};

static double over_tensile_strength(jst_joint *joint, const char *material, const char *input)
{
    assert_ok(jst_joint_set_text(joint, "tapped.material", material));
    return input_of(joint, input) / input_of(joint, "tapped.tensile_strength");
}

TEST_EACH(an_estimate_is_no_bolder_than_the_table_and_says_what_it_is, kinds)
{
    static const char *const inputs[] = {"tapped.shear_strength", "tapped.limiting_pressure"};
    jst_joint *joint = piston_joint();
    double value;

    for (size_t i = 0; i < 2; i++) {
        const double listed = over_tensile_strength(joint, kinds[row].listed, inputs[i]);

        assert_true(!has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES));
        assert_true(over_tensile_strength(joint, kinds[row].estimated, inputs[i]) <=
                    listed + ROUNDING);
        assert_true(has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES));
    }
    SET(joint, {inputs[0], 150}, {inputs[1], 250});
    assert_true(!has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES));
    assert_ok(jst_joint_set_text(joint, "layers[0].material", kinds[row].estimated));
    assert_true(has_note(joint, JST_JOINT_NOTE_GUIDE_VALUES) && judged(joint).unmade_checks == 0);
    assert_refused(
        jst_material_property(kinds[row].estimated, JST_PROPERTY_LIMITING_PRESSURE, &value),
        JST_ERR_MISSING, "a joint estimates it");
    jst_joint_free(joint);
}
