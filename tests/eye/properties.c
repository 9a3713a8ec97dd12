/* SPDX-License-Identifier: MIT */
/* What holds for every eye, at seeded random angles and proportions. */
#include "eye/fixtures.h"

/* Adds what a section exerts on the piece before it (sign 1) or after it (sign -1). */
static void add_section(double sums[3], jst_eye_section section, double sign)
{
    const double sine = sin(section.position), cosine = cos(section.position);
    const double x = section.normal_force * cosine + section.shear_force * sine;
    const double y = section.shear_force * cosine - section.normal_force * sine;

    sums[0] += sign * x;
    sums[1] += sign * y;
    sums[2] += sign * (section.axial * x - section.lateral * y - section.moment);
}

TEST(a_piece_of_the_ring_around_the_load_is_in_equilibrium)
{
    uint64_t seed = 3;

    for (int i = 0; i < 1000; i++) {
        const struct eye_case c = random_case(&seed);
        jst_eye *eye = make_eye(c);
        double sums[3] = {c.force * sin(c.angle), c.force * cos(c.angle), 0};

        add_section(sums, section_of(eye, JST_EYE_RING, random_uniform(&seed, -PI, c.angle)), -1);
        add_section(sums, section_of(eye, JST_EYE_RING, random_uniform(&seed, c.angle, PI)), 1);
        assert_within(hypot(sums[0], sums[1]), 0, ROUNDING * c.force);
        assert_within(sums[2], 0, ROUNDING * c.force * radius_of(c));
        jst_eye_free(eye);
    }
}

TEST(displacements_obey_maxwells_reciprocity)
{
    uint64_t seed = 4;

    for (int i = 0; i < 1000; i++) {
        const struct eye_case c = random_case(&seed);
        const double other = random_uniform(&seed, -PI, PI);
        jst_eye *eye = make_eye(c);
        const double own = movement_of(eye, c.angle).radial, there = movement_of(eye, other).radial;

        assert_ok(jst_eye_set_load(eye, c.force, other));
        assert_true(own > 0);
        assert_within(movement_of(eye, c.angle).radial, there,
                      1e-8 * (own + movement_of(eye, other).radial));
        jst_eye_free(eye);
    }
}

static double equivalent(const jst_eye *eye, jst_eye_criterion criterion, jst_eye_part part,
                         double position, double fibre)
{
    jst_eye_fibre stresses;

    assert_ok(jst_eye_fibre_at(eye, part, position, fibre, &stresses, sizeof stresses));
    return criterion == JST_EYE_TRESCA ? stresses.tresca : stresses.von_mises;
}

struct scan {
    double normal, shear, equivalent;
};

static void scan(struct scan *found, const jst_eye *eye, jst_eye_criterion criterion,
                 jst_eye_part part, double from, double to, double diameter)
{
    const int sections = part == JST_EYE_RING ? 90 : 2, fibres = 24;

    for (int i = 0; i <= sections; i++) {
        const double position = fmin(from + (to - from) * i / sections, to);
        const jst_eye_section s = section_of(eye, part, position);

        found->normal = fmax(found->normal, fmax(fabs(s.inner_stress), fabs(s.outer_stress)));
        found->shear = fmax(found->shear, fabs(s.shear_stress));
        for (int j = 0; j <= fibres; j++)
            found->equivalent =
                fmax(found->equivalent, equivalent(eye, criterion, part, position,
                                                   diameter * (1.0 * j / fibres - 0.5)));
    }
}

/* Nothing on the grid is higher, and the grid comes as near as its spacing allows. */
static void assert_peaks(struct scan found, double normal, double shear, double peak)
{
    const double actual[] = {normal, shear, peak};
    const double scanned[] = {found.normal, found.shear, found.equivalent};

    for (size_t i = 0; i < COUNT(actual); i++)
        assert_true(scanned[i] <= actual[i] * (1 + 1e-9) && scanned[i] >= 0.995 * actual[i]);
}

/* A pull close to the shank has little arm, so shear can govern. */
static struct eye_case sheared_case(uint64_t *seed)
{
    struct eye_case c = random_case(seed);

    c.angle =
        copysign(PI - random_uniform(seed, 0.05, 0.5) * c.wire_diameter / radius_of(c), c.angle);
    return c;
}

TEST(the_critical_place_is_real_and_no_scan_beats_it)
{
    uint64_t seed = 5;
    int below_the_surface = 0;

    for (int i = 0; i < rounds(600); i++) {
        const struct eye_case c = i % 3 ? random_case(&seed) : sheared_case(&seed);
        const jst_eye_criterion by = (jst_eye_criterion)(i % 2);
        jst_eye *eye = make_eye(c);
        struct scan ring = {0}, shank = {0};

        assert_ok(jst_eye_set_safety(eye, by, 1));

        const jst_eye_analysis a = analysis_of(eye);
        const double beyond = fmin(nextafter(a.ring_position, PI), PI);

        scan(&ring, eye, by, JST_EYE_RING, -PI, c.angle, c.wire_diameter);
        scan(&ring, eye, by, JST_EYE_RING, nextafter(c.angle, PI), PI, c.wire_diameter);
        scan(&shank, eye, by, JST_EYE_SHANK, 0, c.shank_length, c.shank_diameter);
        assert_peaks(ring, a.ring_stress, a.ring_shear, 190 / a.ring_safety);
        assert_peaks(shank, a.shank_stress, a.shank_shear, 190 / a.shank_safety);
        assert_close(fmax(equivalent(eye, by, JST_EYE_RING, a.ring_position, a.ring_fibre),
                          equivalent(eye, by, JST_EYE_RING, beyond, a.ring_fibre)),
                     190 / a.ring_safety, 1e-9);
        assert_close(equivalent(eye, by, JST_EYE_SHANK, a.shank_position, a.shank_fibre),
                     190 / a.shank_safety, 1e-9);
        assert_close(by == JST_EYE_TRESCA ? a.tresca : a.von_mises, 190 / a.safety, ROUNDING);
        assert_true(a.safety == fmin(a.ring_safety, a.shank_safety));
        below_the_surface += fabs(a.ring_fibre) < 0.4 * c.wire_diameter;
        jst_eye_free(eye);
    }
    assert_true(below_the_surface > rounds(30));
}

TEST(the_largest_pull_leaves_the_wanted_safety)
{
    uint64_t seed = 6;

    for (int i = 0; i < 200; i++) {
        const struct eye_case c = random_case(&seed);
        jst_eye *eye = make_eye(c);
        double force;

        assert_ok(jst_eye_set_safety(eye, (jst_eye_criterion)(i % 2), 2.5));
        assert_ok(jst_eye_unset(eye, "load.force"));
        assert_ok(jst_eye_largest_force(eye, 2.5, &force));
        assert_ok(jst_eye_set(eye, "load.force", force));
        assert_close(analysis_of(eye).safety, 2.5, ROUNDING);
        assert_close(analysis_of(eye).largest_force, force, ROUNDING);
        jst_eye_free(eye);
    }
}

TEST(extreme_eyes_give_finite_results_without_allocating)
{
    uint64_t seed = 7;

    for (int i = 0; i < 3000; i++) {
        struct eye_case c = random_case(&seed);

        c.inner_diameter = random_logarithmic(&seed, 1e-4, 1e6);
        c.wire_diameter = random_logarithmic(&seed, 1e-4, 1e6);
        c.shank_diameter = random_logarithmic(&seed, 1e-4, 1e6);
        c.shear_modulus = random_logarithmic(&seed, 0.1, 2e6);
        if (i % 2)
            c.angle = copysign(PI - random_logarithmic(&seed, 1e-17, 1), c.angle);

        jst_eye *eye = make_eye(c);
        const size_t allocations = allocation_count();
        const jst_eye_analysis a = analysis_of(eye);
        const jst_eye_movement movement = movement_of(eye, c.angle);

        assert_true(a.safety > 0 && a.largest_force > 0 && a.tresca >= a.von_mises);
        assert_true(isfinite(a.safety + a.largest_force + a.tresca + a.ring_stress));
        assert_true(fabs(a.ring_position) <= PI);
        assert_true(isfinite(movement.lateral + movement.axial + movement.rotation));
        assert_true(movement.radial > 0 && movement.ring_radial >= 0);
        assert_true(allocation_count() == allocations);
        jst_eye_free(eye);
    }
}

TEST(an_unloaded_part_is_infinitely_safe)
{
    jst_eye *eye = thesis_eye(JST_EYE_CLOSED, JST_BEAM_CURVED, PI);

    assert_true(isinf(analysis_of(eye).ring_safety));
    assert_close(section_of(eye, JST_EYE_SHANK, 0).normal_force, -500, ROUNDING);
    assert_ok(jst_eye_set_load(eye, 0, 0));
    assert_true(isinf(analysis_of(eye).safety) && analysis_of(eye).von_mises == 0);
    assert_close(analysis_of(eye).largest_force, 500 * 190 / 36.763, 2e-5);
    jst_eye_free(eye);
}
