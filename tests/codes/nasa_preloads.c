/* SPDX-License-Identifier: MIT */
/* NASA-STD-5020B's preloads, torque tests and load-introduction factors, against hand figures. */
#include "codes/codes.h"

static jst_status try_preloads(const jst_joint *joint)
{
    jst_nasa_preloads preloads;

    return jst_joint_nasa_preloads(joint, &preloads, sizeof preloads);
}

/* K D is 2 mm. */
static jst_joint *torqued_bolt(void)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_thread(joint, "M10"));
    SET(joint, {"tightening.torque", 40000}, {"nasa.nut_factor", 0.2},
        {"nasa.preload_variation", 0.3});
    return joint;
}

TEST(preloads_need_only_the_thread_and_the_torque)
{
    jst_joint *joint = torqued_bolt();

    assert_close(result(joint, "nasa.nominal_preload"), 20000, ROUNDING);
    assert_close(result(joint, "nasa.max_preload"), 26000, ROUNDING);
    assert_close(result(joint, "nasa.min_preload"), 0.95 * 14000, ROUNDING);
    SET(joint, {"nasa.creep_loss", 300}, {"nasa.relaxation", 0.1});
    assert_close(result(joint, "nasa.min_preload"), 0.9 * 14000 - 300, ROUNDING);
    SET(joint, {"nasa.creep_loss", 1e6});
    assert_true(result(joint, "nasa.min_preload") == 0);
    jst_joint_free(joint);
}

TEST(the_prevailing_torque_gives_no_preload)
{
    jst_joint *joint = torqued_bolt();

    SET(joint, {"tightening.torque_tolerance", 2000}, {"tightening.prevailing_torque", 1000},
        {"tightening.prevailing_torque_max", 6000});
    assert_close(result(joint, "nasa.max_initial_preload"), 1.3 * 41000 / 2, ROUNDING);
    assert_close(result(joint, "nasa.min_initial_preload"), 0.7 * 32000 / 2, ROUNDING);
    SET(joint, {"tightening.prevailing_torque_max", 38000});
    assert_refused(try_preloads(joint), JST_ERR_NO_SOLUTION, "prevailing torque");
    jst_joint_free(joint);
}

TEST(many_bolts_help_slip_but_not_critical_separation)
{
    jst_joint *joint = torqued_bolt();

    SET(joint, {"nasa.bolts", 9});
    assert_close(result(joint, "nasa.min_preload"), 0.95 * 14000, ROUNDING);
    assert_close(result(joint, "nasa.min_slip_preload"), 0.95 * 18000, ROUNDING);
    SET(joint, {"nasa.separation_critical", 0});
    assert_close(result(joint, "nasa.min_preload"), 0.95 * 18000, ROUNDING);
    assert_close(result(joint, "nasa.max_preload"), 26000, ROUNDING);
    jst_joint_free(joint);
}

TEST(only_a_joint_that_is_not_critical_has_a_default_variation)
{
    jst_joint *joint = torqued_bolt();

    assert_ok(jst_joint_unset(joint, "nasa.preload_variation"));
    assert_refused(try_preloads(joint), JST_ERR_MISSING, "nasa.preload_variation");
    SET(joint, {"nasa.separation_critical", 0}, {"tightening.method", JST_TIGHTEN_ULTRASONIC});
    assert_close(result(joint, "nasa.max_preload"), 1.35 * 20000, ROUNDING); /* it has a torque */
    SET(joint, {"tightening.method", JST_TIGHTEN_IMPACT});
    assert_close(result(joint, "nasa.max_preload"), 1.6 * 20000, ROUNDING);
    assert_ok(jst_joint_unset(joint, "nasa.nut_factor"));
    assert_refused(try_preloads(joint), JST_ERR_MISSING, "nasa.nut_factor");
    assert_ok(jst_joint_unset(joint, "tightening.torque"));
    assert_refused(try_preloads(joint), JST_ERR_MISSING, "tightening.torque or tightening.preload");
    SET(joint, {"tightening.preload", 22000}, {"tightening.method", JST_TIGHTEN_ULTRASONIC});
    assert_close(result(joint, "nasa.max_preload"), 22000, ROUNDING);
    assert_close(result(joint, "nasa.min_initial_preload"), 18000, ROUNDING);
    jst_joint_free(joint);
}

/* 32 mm x 10e-6/K over 3e-6 mm/N is 106.67 N for each kelvin. */
TEST(heat_and_cold_count_only_where_they_harm)
{
    jst_joint *joint = nasa_joint();

    SET(joint, {"bolt.expansion", 12e-6}, {"layers[0].expansion", 22e-6},
        {"layers[1].expansion", 22e-6}, {"temperature.hot", 30});
    assert_close(result(joint, "nasa.max_preload"), 33200, 1e-3); /* the moduli may follow too */
    assert_close(result(joint, "nasa.min_preload"), 18000, ROUNDING);
    SET(joint, {"temperature.hot", 0}, {"temperature.cold", -60});
    assert_close(result(joint, "nasa.max_preload"), 30000, ROUNDING);
    assert_close(result(joint, "nasa.min_preload"), 11600, 1e-3);
    jst_joint_free(joint);
}

TEST(a_small_torque_test_is_noted_and_a_bad_one_refused)
{
    double preloads[33] = {900, 1100};
    jst_nasa_torque_test test;

    assert_ok(jst_nasa_analyse_torque_test(2, preloads, 2000, 10, &test, sizeof test));
    assert_close(test.preload_variation, 31.092 * sqrt(2) / 10, ROUNDING);
    assert_true(test.notes == JST_JOINT_NOTE_NEEDS_TESTS);
    assert_refused(jst_nasa_analyse_torque_test(1, preloads, 2000, 10, &test, sizeof test),
                   JST_ERR_ARGUMENT, "at least 2");
    assert_refused(jst_nasa_analyse_torque_test(3, preloads, 2000, 10, &test, sizeof test),
                   JST_ERR_ARGUMENT, "preloads[2]");
}

/* Howe's approximation, with Wilson and Hilferty's chi-square, catches a shifted row. */
TEST(the_tolerance_factors_follow_their_theory)
{
    double preloads[100];
    jst_nasa_torque_test test;

    for (size_t i = 0; i < COUNT(preloads); i++)
        preloads[i] = 1000 + (double)i;
    for (size_t m = 8; m <= 100; m += m < 30 ? 1 : m < 70 ? 5 : 10) {
        const double freedom = (double)m - 1, h = 2 / (9 * freedom);
        const double chi_square = freedom * pow(1 - h - 1.64485 * sqrt(h), 3);

        assert_ok(jst_nasa_analyse_torque_test(m, preloads, 2000, 10, &test, sizeof test));
        assert_close(test.statistical_variation * test.mean_preload / test.deviation,
                     1.64485 * sqrt(freedom * (1 + 1 / (double)m) / chi_square), 0.007);
    }
}

static jst_nasa_introduction introduction_of(const jst_joint *joint)
{
    jst_nasa_introduction introduction;

    assert_ok(jst_joint_nasa_introduction(joint, &introduction, sizeof introduction));
    return introduction;
}

TEST(in_a_prism_the_factors_differ_only_by_the_moduli)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"flange.outer_diameter", 16});
    assert_close(introduction_of(joint).geometric, 0.5, ROUNDING);
    assert_close(introduction_of(joint).stiffness_based, 0.5, ROUNDING);
    SET(joint, {"layers[0].modulus", 70000}, {"layers[1].modulus", 210000}, {"nasa.head_plane", 0},
        {"nasa.far_plane", 16});
    assert_close(introduction_of(joint).geometric, 0.5, ROUNDING);
    assert_close(introduction_of(joint).stiffness_based, 0.75, ROUNDING);
    jst_joint_free(joint);
}

/* The integral of dx/A along a 30-degree cone around a hole of 13.5 mm, less its constant. */
static double cone_integral(double depth)
{
    const double diameter = 18 + 2 * depth * tan(30 * DEGREE);

    return log((diameter - 13.5) / (diameter + 13.5));
}

TEST(between_cones_the_stiffness_based_factor_is_the_smaller)
{
    const double n =
        (cone_integral(16) - cone_integral(8)) / (cone_integral(16) - cone_integral(0));
    jst_joint *joint = nasa_joint();

    SET(joint, {"head.bearing_diameter", 18}, {"nut.bearing_diameter", 18},
        {"model.member", JST_MEMBER_SHIGLEY}, {"nasa.load_introduction", JST_NASA_BASIS_STIFFNESS});
    assert_true(n < 0.5);
    assert_close(introduction_of(joint).stiffness_based, n, 1e-9);
    assert_close(result(joint, "nasa.margins.introduction_factor"), n, 1e-9);
    jst_joint_free(joint);
}

TEST(loading_planes_must_lie_in_order_within_the_grip)
{
    jst_joint *joint = standard_joint();
    jst_nasa_introduction introduction;

    SET(joint, {"nasa.far_plane", 33});
    assert_refused(jst_joint_nasa_introduction(joint, &introduction, sizeof introduction),
                   JST_ERR_GEOMETRY, "nasa.far_plane");
    SET(joint, {"nasa.far_plane", 4});
    assert_refused(jst_joint_nasa_introduction(joint, &introduction, sizeof introduction),
                   JST_ERR_GEOMETRY, "nasa.head_plane");
    jst_joint_free(joint);
}
