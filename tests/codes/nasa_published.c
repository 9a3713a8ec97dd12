/* SPDX-License-Identifier: MIT */
/*
 * Appendix A.2 of NASA-STD-5020B, and Instar's course book Design and Analysis of Bolted Joints
 * (2025), in inches and pounds. Each figure is held to its last printed digit.
 */
#include "codes/codes.h"

#define LBF POUND_FORCE
#define KSI (1e3 * PSI)
#define DIAMETER (0.375 * INCH)
#define FAHRENHEIT (5.0 / 9) /* K */

TEST(appendix_a2_torque_test)
{
    double preloads[] = {7760, 4010, 3587, 4635, 4920, 3797, 4462, 4940, 6220, 4780,
                         7229, 4310, 3900, 4322, 4475, 3812, 4132, 4219, 6100, 4685,
                         6080, 4291, 3054, 4804, 3910, 3303, 4090, 4550, 6062, 5180};
    jst_nasa_torque_test test;

    for (size_t i = 0; i < COUNT(preloads); i++)
        preloads[i] *= LBF;
    assert_ok(jst_nasa_analyse_torque_test(COUNT(preloads), preloads, 450 * LBF * INCH, DIAMETER,
                                           &test, sizeof test));
    assert_within(test.mean_preload / LBF, 4721, 0.5);
    assert_within(test.deviation / LBF, 1097, 0.5);
    assert_within(test.nut_factor, 0.254, 0.0005);
    assert_within(test.upper_variation, 0.644, 0.0005);
    assert_within(test.lower_variation, 0.353, 0.0005);
    assert_within(test.statistical_variation, 0.498, 0.0005);
    assert_true(test.preload_variation == test.upper_variation && test.notes == 0);
}

/* Four A286 bolts in aluminium. The expansions give the book's 7.21 lbf for each degree. */
static jst_joint *four_bolt_joint(void)
{
    const double k_b = 2.39e6 * LBF / INCH, k_c = 4.73e6 * LBF / INCH;
    const double mismatch = 7.21 * LBF / FAHRENHEIT * (1 / k_b + 1 / k_c) / (0.94 * INCH);
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "3/8-24 UNF"));
    assert_ok(jst_joint_set_bolt_strength(joint, 160 * KSI, 120 * KSI));
    assert_ok(jst_joint_add_shank(joint, 0.7 * INCH, DIAMETER, 0));
    assert_ok(jst_joint_set_nut(joint, 0.3 * INCH, 0.523 * INCH));
    assert_ok(jst_joint_add_layer(joint, 0.47 * INCH, 1e7 * PSI, 0.33));
    assert_ok(jst_joint_add_layer(joint, 0.47 * INCH, 1e7 * PSI, 0.33));
    assert_ok(jst_joint_set_stiffnesses(joint, k_b, k_c));
    assert_ok(jst_joint_set_torque(joint, 470 * LBF * INCH, 20 * LBF * INCH));
    assert_ok(jst_joint_set_temperatures(joint, -25 * FAHRENHEIT, 25 * FAHRENHEIT));
    assert_ok(jst_joint_add_case(joint, 0, 5590 * LBF, 1560 * LBF, 0));
    SET(joint, {"bolt.shear_strength", 95 * KSI}, {"bolt.expansion", 16e-6},
        {"layers[0].expansion", 16e-6 + mismatch}, {"layers[1].expansion", 16e-6 + mismatch},
        {"friction.interface", 0.1}, {"nasa.load_introduction", JST_NASA_BASIS_GEOMETRIC},
        {"nasa.nut_factor", 0.15}, {"nasa.preload_variation", 0.25}, {"nasa.bolts", 4},
        {"nasa.separation_critical", 0}, {"nasa.tensile_allowable", 15200 * LBF},
        {"nasa.safety_factor.ultimate", 1.4}, {"nasa.fitting_factor.yield", 1},
        {"nasa.safety_factor.slip", 1});
    return joint;
}

static jst_nasa_margins margins_of(const jst_joint *joint)
{
    jst_nasa_margins margins;

    assert_ok(jst_joint_nasa_margins(joint, &margins, sizeof margins));
    return margins;
}

TEST(problems_9_preloads)
{
    jst_joint *joint = four_bolt_joint();
    jst_nasa_preloads preloads;

    assert_ok(jst_joint_nasa_preloads(joint, &preloads, sizeof preloads));
    assert_within(preloads.max_initial_preload / LBF, 10890, 5);
    assert_within(preloads.min_initial_preload / LBF, 7000, 5);
    assert_within(preloads.max_preload / LBF, 11070, 5);
    assert_within(preloads.min_preload / LBF, 6470, 5);
    assert_true(result(joint, "nasa.max_preload") == preloads.max_preload);
    assert_true(result(joint, "nasa.min_preload") == preloads.min_preload);
    jst_joint_free(joint);
}

TEST(problems_9_margins)
{
    jst_joint *joint = four_bolt_joint();
    const jst_nasa_margins margins = margins_of(joint);

    assert_within(margins.stiffness_factor, 0.336, 0.0005);
    assert_close(margins.introduction_factor, 0.5, ROUNDING);
    assert_within(margins.shear_allowable / LBF, 10490, 5);
    assert_within(margins.ultimate_margin, 0.69, 0.005);
    assert_within(margins.separation_margin, 0.16, 0.005);
    assert_within(margins.shear_margin, 3.18, 0.005);
    assert_within(margins.interaction_margin, 0.59, 0.005);
    assert_true(margins.ultimate_equation == 6 && margins.interaction_equation == 20);
    jst_joint_free(joint);
}

/* The book takes (15), though the preload is 97 % of the yield load. (16) is worked out by hand. */
TEST(problems_9_yield)
{
    jst_joint *joint = four_bolt_joint();

    assert_true(margins_of(joint).yield_equation == 16);
    assert_within(margins_of(joint).yield_margin, -0.718, 0.0005);
    SET(joint, {"nasa.yield_critical", 0});
    assert_true(margins_of(joint).yield_equation == 15);
    assert_within(margins_of(joint).yield_margin, 0.63, 0.005);
    jst_joint_free(joint);
}

TEST(problems_9_slip_of_the_whole_joint)
{
    jst_joint *joint = four_bolt_joint();

    SET(joint, {"cases[0].axial_max", 16090 * LBF / 4}, {"cases[0].transverse_x", 5690 * LBF / 4});
    assert_within(margins_of(joint).slip_margin, -0.65, 0.005);
    assert_true(outcome_by(joint, JST_CODE_NASA5020, "slip").state == JST_STATE_FAILED);
    jst_joint_free(joint);
}

/*
 * The book's springs are Shigley's: a bolt that is 0.4 D longer at each end, and cones that start
 * under the washers. It rounds pi tan(30 degrees) to 1.81, which is 0.2 % off.
 */
TEST(example_8b_stiffnesses)
{
    const double bearing = (0.523 + 2 * 0.07 * tan(30 * DEGREE)) * INCH;
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "3/8-24 UNF"));
    assert_ok(jst_joint_set_bolt_modulus(joint, 29e6 * PSI));
    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 6, bearing));
    assert_ok(jst_joint_set_nut(joint, 8, bearing));
    assert_ok(jst_joint_set_flange(joint, DIAMETER, 10 * INCH));
    assert_ok(jst_joint_add_layer(joint, 0.8 * INCH, 1e7 * PSI, 0.33));
    assert_ok(jst_joint_set_models(joint, JST_BOLT_SHIGLEY, JST_MEMBER_SHIGLEY));

    const double k_c = result(joint, "member_stiffness");

    assert_ok(jst_joint_add_shank(joint, 0.7 * INCH + 0.4 * DIAMETER, DIAMETER, 0));
    SET(joint, {"layers[0].thickness", 0.94 * INCH + 0.8 * DIAMETER});

    const double k_b = result(joint, "bolt_stiffness");

    assert_within(k_b / (LBF / INCH), 2.39e6, 0.005e6);
    assert_close(k_c / (LBF / INCH), 4.73e6, 0.002);
    assert_close(k_b / (k_b + k_c), 0.336, 0.002);
    jst_joint_free(joint);
}
