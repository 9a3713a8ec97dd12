/* SPDX-License-Identifier: MIT */
/* What must hold for every joint. */
#include <stdlib.h>

#include "contact/joints.h"
#include "elastic/assembly_curve.h"
#include "stiffness/contact.h"

#define PRELOAD 1000.0

enum {
    ROUNDS = 12,
    SAMPLES = 4000
};

/* Betti's theorem, between the interference and the load. */
TEST(the_first_slope_follows_from_the_separation)
{
    uint64_t seed = 1;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct whole_joint whole = random_joint(&seed);
        jst_contact *contact = solve(joint_of(&whole), 0);
        const jst_contact_summary summary = summary_of(contact);

        assert_within(summary.load_factor,
                      -share_of(contact, 1, 0).separation / summary.total_compliance, 1e-7);
        if (whole.entry.kind == BEARING && whole.end.thickness == 0)
            assert_close(summary.load_factor,
                         summary.connector_member_compliance / summary.total_compliance, 1e-6);
        jst_contact_free(contact);
    }
}

static struct whole_joint enlarged(struct whole_joint whole, double size)
{
    double *lengths[] = {
        &whole.bolt.diameter,    &whole.bolt.pitch,       &whole.bolt.bearing,
        &whole.bolt.head_height, &whole.shanks[0].length, &whole.shanks[0].diameter,
        &whole.end.diameter,     &whole.end.engaged,      &whole.end.thickness,
        &whole.entry.inner,      &whole.entry.outer};

    for (size_t i = 0; i < COUNT(lengths); i++)
        *lengths[i] *= size;
    for (size_t i = 0; i < COUNT(whole.parts); i++) {
        whole.parts[i].thickness *= size;
        whole.parts[i].hole_diameter *= size;
        whole.parts[i].outer_diameter *= size;
    }
    return whole;
}

TEST(results_scale_with_size_modulus_and_preload)
{
    uint64_t seed = 2;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct whole_joint whole = random_joint(&seed);
        const double softer = random_uniform(&seed, 0.1, 1), load = random_uniform(&seed, -2, 2);
        struct whole_joint scaled = enlarged(whole, 3);

        scaled.end.modulus *= softer;
        for (size_t i = 0; i < COUNT(scaled.parts); i++)
            scaled.parts[i].modulus *= softer;
        jst_joint *joint = joint_of(&scaled);

        assert_ok(jst_joint_set(joint, "bolt.modulus", 210000 * softer));
        jst_contact *small = solve(joint_of(&whole), 0), *large = solve(joint, 0);

        assert_close(3 * softer * summary_of(large).total_compliance,
                     summary_of(small).total_compliance, 1e-7);
        assert_close(share_of(large, PRELOAD, PRELOAD * load).bolt_force,
                     PRELOAD * share_of(small, 1, load).bolt_force, 1e-6);
        jst_contact_free(small);
        jst_contact_free(large);
    }
}

static void check_interface(const jst_contact *contact, double load, size_t index, double force)
{
    static double radii[SAMPLES], pressures[SAMPLES], gaps[SAMPLES];
    const jst_contact_zone zone = zone_of(contact, PRELOAD, load, index);
    const double width = zone.outer_radius - zone.inner_radius;
    double sum = 0;

    for (size_t i = 0; i < SAMPLES; i++)
        radii[i] = zone.inner_radius + width * (1 - cos(PI * ((double)i + 0.5) / SAMPLES)) / 2;
    assert_ok(jst_contact_pressure(contact, PRELOAD, load, index, SAMPLES, radii, pressures));
    assert_ok(jst_contact_gap(contact, PRELOAD, load, index, SAMPLES, radii, gaps));
    for (size_t i = 0; i < SAMPLES; i++) {
        const double step = width * PI / 2 / SAMPLES * sin(PI * ((double)i + 0.5) / SAMPLES);

        assert_true(pressures[i] >= 0 && gaps[i] >= 0 && pressures[i] * gaps[i] == 0);
        assert_true(gaps[i] <= zone.widest_gap);
        assert_true(pressures[i] == 0 || (radii[i] >= zone.contact_inner_radius &&
                                          radii[i] <= zone.contact_outer_radius));
        sum += 2 * PI * radii[i] * step * pressures[i];
    }
    assert_within(zone.clamp_force, force, 1e-7 * PRELOAD);
    assert_close(sum, force, 0.002);
    assert_true(!isnan(zone.contact_inner_radius) == (force != 0));
}

TEST(every_interface_carries_its_force_without_tension_or_overlap)
{
    static const double loads[] = {-30, -1, 0, 0.7, 3};
    uint64_t seed = 3;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct whole_joint whole = random_joint(&seed);
        jst_contact *contact = solve(joint_of(&whole), 0);

        for (size_t i = 0; i < COUNT(loads); i++) {
            const jst_contact_share share = share_of(contact, PRELOAD, PRELOAD * loads[i]);

            assert_within(share.bolt_force - share.clamp_force, PRELOAD * loads[i], 1e-9 * PRELOAD);
            assert_true((share.state == JST_JOINT_OPEN) == (share.clamp_force == 0));
            assert_true((share.state == JST_JOINT_SLACK) == (share.bolt_force == 0));
            for (size_t k = 0; k <= part_count(&whole); k++) {
                const bool between =
                    (double)k > whole.entry.head_layer && (double)k <= whole.entry.far_layer;

                check_interface(contact, PRELOAD * loads[i], k,
                                between ? share.clamp_force : share.bolt_force);
            }
        }
        jst_contact_free(contact);
    }
}

static struct jsti_load_curve curve_at_degree(const struct whole_joint *whole, size_t degree)
{
    jst_joint *joint = joint_of(whole);
    struct jsti_assembly assembly;
    struct jsti_assembly_mesh mesh;
    struct jsti_load_curve curve;

    assert_ok(jsti_pose_assembly(joint, &assembly));
    assert_ok(jsti_assembly_mesh_make(&assembly, degree, &mesh));
    assert_ok(jsti_trace_curve(&mesh, 2e-5, &(double){INFINITY}, &curve));
    jsti_assembly_mesh_free(&mesh);
    free(assembly.fastener);
    jst_joint_free(joint);
    return curve;
}

TEST(the_estimate_bounds_the_error)
{
    uint64_t seed = 4;

    for (int round = 0; round < rounds(3); round++) {
        const struct whole_joint whole = random_joint(&seed);
        jst_contact *usual = solve(joint_of(&whole), 0);
        const double estimate = summary_of(usual).error_estimate;
        const struct jsti_load_curve fine =
            curve_at_degree(&whole, (size_t)summary_of(usual).degree + 2);

        assert_close(summary_of(usual).total_compliance, fine.total_compliance, estimate);
        for (int step = -100; step <= 100; step++) {
            const double force = jsti_curve_at(&fine, 1, step / 50.0).bolt_force;

            assert_within(share_of(usual, 1, step / 50.0).bolt_force, force,
                          estimate * fmax(force, 1));
        }
        jst_contact_free(usual);
    }
}

TEST(the_extremes_and_the_inverse_agree_with_the_curve)
{
    uint64_t seed = 5;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct whole_joint whole = round ? random_joint(&seed) : levering_joint;
        const double from = random_uniform(&seed, -3000, 0), to = random_uniform(&seed, 0, 3000);
        jst_joint *joint = joint_of(&whole);
        const struct jsti_load_curve *curve;
        struct jsti_force_range bolt = {INFINITY, 0};
        double least_parting = INFINITY;

        assert_ok(jsti_contact_curve(joint, &curve));
        for (int i = 0; i <= SAMPLES; i++) {
            const double load = from + (to - from) * i / SAMPLES;
            const struct jsti_curve_point point = jsti_curve_at(curve, PRELOAD, load);

            bolt = (struct jsti_force_range){fmin(bolt.least, point.bolt_force),
                                             fmax(bolt.greatest, point.bolt_force)};
            least_parting = fmin(least_parting, point.parting_force);
            assert_true(jsti_curve_at(curve, 1.1 * PRELOAD, load).bolt_force >= point.bolt_force);
            if (point.clamp_force > 0)
                assert_close(jsti_curve_preload_for(curve, load, point.parting_force), PRELOAD,
                             1e-8);
        }
        assert_within(jsti_curve_bolt_force_range(curve, PRELOAD, from, to).least, bolt.least, 0.3);
        assert_within(jsti_curve_bolt_force_range(curve, PRELOAD, from, to).greatest, bolt.greatest,
                      0.3);
        assert_within(jsti_curve_parting_force_range(curve, PRELOAD, from, to).least, least_parting,
                      0.3);
        assert_close(jsti_curve_preload_for(curve, to, 0), to / curve->opening_load, ROUNDING);
        assert_true(jsti_curve_preload_for(curve, from, -from / 2) == 0);
        assert_close(jsti_curve_at(curve, 0, to).bolt_force,
                     jsti_curve_at(curve, 1e-9, to).bolt_force, 1e-9);
        jst_joint_free(joint);
    }
}

/* Long sleeves are springs, but for their ends. */
TEST(long_sleeves_follow_the_straight_line)
{
    const struct whole_joint whole = {{10, 1.5, 16, 7},
                                      {{5000, 10}},
                                      {{2000, 11, 16, STEEL}, {3000, 11, 16, ALUMINIUM}},
                                      {16, 8, STEEL, 0},
                                      {.kind = BEARING}};
    const double bolt = 5000 / (210000 * PI * 25),
                 parts = (2000 / 210000.0 + 3000 / 70000.0) / (PI / 4 * (256 - 121));
    const double phi = parts / (bolt + parts);
    jst_contact *contact = solve(joint_of(&whole), 0);
    const jst_contact_share share = share_of(contact, PRELOAD, 700);

    assert_close(summary_of(contact).member_compliance, parts, 1e-3);
    assert_close(summary_of(contact).bolt_compliance, bolt, 5e-3);
    assert_close(share.secant_load_factor, phi, 2e-3);
    assert_close(share.tangent_load_factor, phi, 2e-3);
    assert_close(share.introduction_factor, 1, 1e-3);
    assert_close(share.opening_load, PRELOAD / (1 - phi), 3e-3);
    assert_close(share.slack_load, -PRELOAD / phi, 2e-3);
    jst_contact_free(contact);
}
