/* SPDX-License-Identifier: MIT */
/* Displacements and stresses of the bodies in contact. */
#include "contact/joints.h"

#define PRELOAD 20000.0

enum {
    STEPS = 2000
};

static const struct whole_joint *const joints[] = {&reference_joint, &levering_joint,
                                                   &tapped_joint};

static jst_elastic_point point_at(const jst_contact *contact, double load, double radius,
                                  double depth)
{
    jst_elastic_point point;

    assert_ok(
        jst_contact_field(contact, PRELOAD, load, 1, &radius, 1, &depth, &point, sizeof point));
    return point;
}

TEST_EACH(the_stress_in_the_bolt_adds_up_to_its_force, joints)
{
    static double radii[STEPS];
    static jst_elastic_point points[STEPS];
    const double depth = joints[row]->parts[0].thickness / 4,
                 step = joints[row]->bolt.diameter / 2 / STEPS;
    jst_contact *contact = solve(joint_of(joints[row]), 2e-3);
    double force = 0;

    for (size_t i = 0; i < STEPS; i++)
        radii[i] = ((double)i + 0.5) * step;
    assert_ok(jst_contact_field(contact, PRELOAD, PRELOAD, STEPS, radii, 1, &depth, points,
                                sizeof *points));
    for (size_t i = 0; i < STEPS && points[i].inside; i++)
        force += 2 * PI * radii[i] * step * points[i].axial_stress;
    assert_close(force, share_of(contact, PRELOAD, PRELOAD).bolt_force, 0.01);
    jst_contact_free(contact);
}

/* Closed, open and, where that can happen, slack. */
TEST_EACH(the_bodies_are_as_far_apart_as_their_gaps_say, joints)
{
    static const double loads[] = {0, 0.8 * PRELOAD, 2 * PRELOAD, -30 * PRELOAD};
    jst_contact *contact = solve(joint_of(joints[row]), 0);

    for (size_t i = 0; i < COUNT(loads); i++) {
        for (size_t k = 0; k <= part_count(joints[row]); k++) {
            const jst_contact_zone zone = zone_of(contact, PRELOAD, loads[i], k);
            const double radius = zone.outer_radius;
            const double above =
                point_at(contact, loads[i], radius, zone.depth - 1e-9).axial_displacement;
            double gap;

            assert_ok(jst_contact_gap(contact, PRELOAD, loads[i], k, 1, &radius, &gap));
            assert_within(point_at(contact, loads[i], radius, zone.depth).axial_displacement -
                              above,
                          gap, 1e-6 + 1e-5 * gap);
        }
    }
    jst_contact_free(contact);
}

/* Whatever the load, the thread has been drawn into the nut by the same interference. */
TEST(the_jump_at_the_thread_is_the_interference)
{
    static const double loads[] = {0, 0.5 * PRELOAD, 3 * PRELOAD, -20 * PRELOAD};
    const double root = (12 - 1.226869 * 1.75) / 2;
    struct whole_joint whole = reference_joint;

    whole.entry.kind = BEARING;
    jst_joint *joint = joint_of(&whole);

    assert_ok(jst_joint_set(joint, "model.thread_compliance", 0));
    jst_contact *contact = solve(joint, 0);

    for (size_t i = 0; i < COUNT(loads); i++)
        assert_close(point_at(contact, loads[i], root - 1e-5, 38).axial_displacement -
                         point_at(contact, loads[i], root + 1e-5, 38).axial_displacement,
                     PRELOAD * summary_of(contact).total_compliance, 2e-4);
    assert_true(!point_at(contact, 0, 5.5, 25).inside && !point_at(contact, 0, 10, -1).inside);
    assert_true(point_at(contact, 0, 0, 10).radial_displacement == 0);
    jst_contact_free(contact);
}

TEST(the_outline_lists_the_fastener_and_then_the_parts)
{
    const double root = (12 - 1.226869 * 1.75) / 2;
    const double expected[][4] = {{0, 9, -12, 12}, {0, 6, 0, 10},      {0, root, 10, 10},
                                  {0, 25, 20, 12}, {root, 25, 32, 18}, {6.75, 25, 0, 20}};
    jst_contact *contact = solve(joint_of(&tapped_joint), 0);
    jst_contact_ring ring;

    for (size_t i = 0; i < COUNT(expected); i++) {
        assert_ok(jst_contact_outline(contact, i, &ring, sizeof ring));
        assert_true(ring.ring_count == COUNT(expected) && ring.clamped == (i == 5));
        assert_close(ring.inner_radius, expected[i][0], 1e-6);
        assert_close(ring.outer_radius, expected[i][1], 1e-6);
        assert_true(ring.depth == expected[i][2] && ring.thickness == expected[i][3]);
    }
    assert_refused(jst_contact_outline(contact, 6, &ring, sizeof ring), JST_ERR_ARGUMENT, "0 to 5");
    jst_contact_free(contact);
}
