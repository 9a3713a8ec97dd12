/* SPDX-License-Identifier: MIT */
#include "support/support.h"

static double stress_at(jst_curved_section section, double normal, double moment, double fibre)
{
    double stress;

    assert_ok(jst_curved_stress(&section, normal, moment, fibre, &stress));
    return stress;
}

static jst_curved_section rectangle(double inner_radius, double depth, double width)
{
    jst_curved_section section;

    assert_ok(jst_curved_rectangle(inner_radius, depth, width, &section, sizeof section));
    return section;
}

TEST(eccentricities_keep_every_digit)
{
    jst_curved_section section;

    assert_close(rectangle(0.5, 1, 1).eccentricity, 0.0897607733731626, 1e-14);
    assert_close(rectangle(9.5, 1, 1).eccentricity, 0.00833889617583702, 1e-14);
    assert_close(rectangle(1e6 - 0.5, 1, 1).eccentricity, 8.33333333333389e-8, 1e-14);
    assert_ok(jst_curved_circle(20, 20, &section, sizeof section));
    assert_close(section.eccentricity, 0.85786437626905, 1e-14);
    assert_ok(jst_curved_ellipse(20, 20, 7, &section, sizeof section));
    assert_close(section.eccentricity, 0.85786437626905, 1e-14);
    assert_close(section.area, PI * 10 * 3.5, ROUNDING);
    assert_ok(jst_curved_hollow_circle(20, 20, 12, &section, sizeof section));
    assert_close(section.eccentricity, 1.16092591956998, 1e-14);
    assert_close(section.area, PI * 64, ROUNDING);
    assert_true(section.notes == (JST_CURVED_NOTE_THICK | JST_CURVED_NOTE_THIN_WALL));
    assert_ok(jst_curved_hollow_circle(200, 20, 12, &section, sizeof section));
    assert_true(section.notes == 0);
    assert_ok(jst_curved_circle(7.5, 8.9, &section, sizeof section));
    assert_within(section.eccentricity, 0.429732, 5e-7);
}

TEST(shigleys_crane_hook)
{
    const jst_curved_section hook = rectangle(2 * INCH, 4 * INCH, 0.75 * INCH);
    const double force = 5000 * POUND_FORCE, moment = force * hook.radius;

    assert_close(hook.neutral_radius, 3.64096 * INCH, SIX_DIGITS);
    assert_close(hook.eccentricity, 0.359043 * INCH, SIX_DIGITS);
    assert_close(stress_at(hook, force, moment, hook.inner_fibre), 16901.2 * PSI, SIX_DIGITS);
    assert_close(stress_at(hook, force, moment, hook.outer_fibre), -5633.74 * PSI, SIX_DIGITS);
}

TEST(shigleys_circle_juvinalls_rectangle_and_a_trapezoid)
{
    jst_curved_section section = rectangle(0.5, 1, 1);

    assert_close(stress_at(section, 0, 1, -0.5), 9.14072, SIX_DIGITS);
    assert_close(stress_at(section, 0, 1, 0.5), -4.38024, SIX_DIGITS);
    assert_ok(jst_curved_circle(2 * INCH, 2 * INCH, &section, sizeof section));
    assert_close(section.neutral_radius, 2.91421 * INCH, SIX_DIGITS);
    assert_close(section.eccentricity, 0.0857864 * INCH, SIX_DIGITS);
    assert_ok(jst_curved_trapezoid(30, 40, 30, 10, &section, sizeof section));
    assert_close(section.eccentricity, 2.537023, 1e-6);
    assert_close(stress_at(section, 2000, 500000, section.inner_fibre), 118.5287, 1e-6);
    assert_close(stress_at(section, 2000, 500000, section.outer_fibre), -88.5458, 1e-6);
}

static const double slenderness[] = {1, 1.5, 2, 3, 5, 10, 100};

TEST_EACH(pure_bending_is_within_half_a_per_cent_of_golovins_solution, slenderness)
{
    const double inner = slenderness[row] - 0.5, ratio = log1p(1 / inner);
    const double exact = (2 * ratio + expm1(-2 * ratio)) /
                         (inner * inner * (sinh(ratio) * sinh(ratio) - ratio * ratio));

    assert_close(stress_at(rectangle(inner, 1, 1), 0, 1, -0.5), exact, 0.005);
}

TEST(the_stresses_in_any_trapezoid_add_up_to_its_loads)
{
    uint64_t seed = 8;

    for (int i = 0; i < 100; i++) {
        const double inner = i % 5 == 0 ? 0 : random_uniform(&seed, 1, 30);
        const double outer = i % 5 == 1 ? 0 : random_uniform(&seed, 1, 30);
        const double radius = random_logarithmic(&seed, 1, 1e6);
        jst_curved_section section;
        double force = 0, moment = 0;

        assert_ok(jst_curved_trapezoid(radius, 10, inner, outer, &section, sizeof section));
        for (int j = 0; j <= 2000; j++) {
            const double share = j / 2000.0, fibre = section.inner_fibre + 10 * share;
            const double simpson = (j % 2000 == 0 ? 1 : 2 + 2 * (j % 2)) * 10.0 / 6000;
            const double part =
                simpson * (inner + share * (outer - inner)) * stress_at(section, 700, 9000, fibre);

            force += part;
            moment -= part * fibre;
        }
        assert_close(force, 700, 1e-8);
        assert_close(moment, 9000, 1e-8);
    }
}

TEST(impossible_sections_and_fibres_are_refused)
{
    jst_curved_section s = rectangle(5, 2, 1);
    double stress = 7;

    assert_refused(jst_curved_circle(-1, 2, &s, sizeof s), JST_ERR_ARGUMENT, "inner_radius is -1");
    assert_refused(jst_curved_hollow_circle(9, 2, 2, &s, sizeof s), JST_ERR_GEOMETRY, "bore is 2");
    assert_refused(jst_curved_ellipse(9, 2, NAN, &s, sizeof s), JST_ERR_ARGUMENT, "width");
    assert_refused(jst_curved_trapezoid(9, 2, 0, 0, &s, sizeof s), JST_ERR_GEOMETRY, "width");
    assert_refused(jst_curved_stress(&s, 1, 1, 6, &stress), JST_ERR_ARGUMENT, "from the centroid");
    assert_refused(jst_curved_stress(&s, 1, 1, NAN, &stress), JST_ERR_ARGUMENT, "fibre");
    assert_refused(jst_curved_stress(NULL, 1, 1, 0, &stress), JST_ERR_ARGUMENT, "null");
    assert_true(s.radius == 6);
    s.radius = 1;
    assert_refused(jst_curved_stress(&s, 1, 1, 0, &stress), JST_ERR_GEOMETRY, "radius is 1");
    assert_true(stress == 7);
    ck_assert_str_eq(jst_curved_note_name(JST_CURVED_NOTE_THIN_WALL), "thin_wall");
    assert_true(jst_curved_note_text(JST_CURVED_NOTE_THICK) && !jst_curved_note_text(4));
}
