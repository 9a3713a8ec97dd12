/* SPDX-License-Identifier: MIT */
/*
 * An independent solution: section forces from the free body beyond each section, the strain energy
 * as the textbooks write it, Simpson's rule, and Gauss's elimination for the redundants.
 */
#include "eye/fixtures.h"

enum {
    INTERVALS = 400,
    CASES = 150
};

/* A force and a clockwise couple that act at one position on the ring. */
struct load {
    double position, x, y, couple;
};

struct forces {
    double normal, shear, moment;
};

/* The pull, and the three redundants at the free end. */
struct state {
    struct load pull, cut;
};

static struct load radial_load(double position, double force)
{
    return (struct load){position, force * sin(position), force * cos(position), 0};
}

/* What a load causes in the ring at an angle, or in the shank at a depth below the ring. */
static struct forces effect(struct eye_case c, struct load load, jst_eye_part part, double at)
{
    const double r = radius_of(c);
    const bool ring = part == JST_EYE_RING;
    const double arm_x = r * sin(load.position) - (ring ? r * sin(at) : 0);
    const double arm_y = r * cos(load.position) - (ring ? r * cos(at) : -r - at);
    const double clockwise = load.couple + arm_y * load.x - arm_x * load.y;

    if (!ring)
        return (struct forces){load.y, load.x, clockwise};
    return (struct forces){load.x * cos(at) - load.y * sin(at), load.x * sin(at) + load.y * cos(at),
                           -clockwise};
}

static double work_density(struct eye_case c, jst_eye_part part, struct forces a, struct forces b)
{
    const bool ring = part == JST_EYE_RING;
    const double r = radius_of(c), d = ring ? c.wire_diameter : c.shank_diameter;
    const double area = PI * d * d / 4, second_moment = PI * pow(d, 4) / 64;
    const double direct = a.normal * b.normal / (c.modulus * area) +
                          10.0 / 9 * a.shear * b.shear / (c.shear_modulus * area);

    if (!ring || c.theory == JST_BEAM_STRAIGHT)
        return (ring ? r : 1) * (direct + a.moment * b.moment / (c.modulus * second_moment));

    const double eccentricity = r - (r + sqrt(r * r - d * d / 4)) / 2;

    return r * direct + a.moment * b.moment / (c.modulus * area * eccentricity) -
           (a.moment * b.normal + a.normal * b.moment) / (c.modulus * area);
}

/* The work of one load on the strains of another, in one part. */
static double work(struct eye_case c, jst_eye_part part, struct load a, struct load b)
{
    const double from = part == JST_EYE_RING ? -PI : 0;
    const double to = part == JST_EYE_RING ? fmin(a.position, b.position) : c.shank_length;
    const double step = (to - from) / INTERVALS;
    double sum = 0;

    for (int i = 0; i <= INTERVALS; i++) {
        const double at = from + i * step, weight = i % INTERVALS == 0 ? 1 : 2 + 2 * (i % 2);

        sum += weight * work_density(c, part, effect(c, a, part, at), effect(c, b, part, at));
    }
    return sum * step / 3;
}

static struct state solve(struct eye_case c)
{
    const struct load units[] = {{PI, 1, 0, 0}, {PI, 0, 1, 0}, {PI, 0, 0, 1}};
    const struct load pull = radial_load(c.angle, c.force);
    double rows[3][4];

    if (c.kind == JST_EYE_OPEN)
        return (struct state){pull, {PI, 0, 0, 0}};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 4; j++)
            rows[i][j] = work(c, JST_EYE_RING, units[i], j < 3 ? units[j] : pull);
    for (int pivot = 0; pivot < 3; pivot++) {
        for (int i = 0; i < 3; i++) {
            const double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];

            for (int j = 0; j < 4; j++)
                rows[i][j] -= factor * rows[pivot][j];
        }
    }
    return (struct state){
        pull, {PI, -rows[0][3] / rows[0][0], -rows[1][3] / rows[1][1], -rows[2][3] / rows[2][2]}};
}

static struct forces ring_forces(struct eye_case c, struct state state, double at)
{
    const struct forces cut = effect(c, state.cut, JST_EYE_RING, at);
    const struct forces pull = effect(c, state.pull, JST_EYE_RING, at);

    if (at > c.angle)
        return cut;
    return (struct forces){cut.normal + pull.normal, cut.shear + pull.shear,
                           cut.moment + pull.moment};
}

static double displacement(struct eye_case c, struct state state, struct load unit)
{
    return work(c, JST_EYE_RING, state.pull, unit) + work(c, JST_EYE_RING, state.cut, unit) +
           work(c, JST_EYE_SHANK, state.pull, unit);
}

static void assert_forces(struct eye_case c, jst_eye_section actual, struct forces expected)
{
    assert_within(actual.normal_force, expected.normal, 1e-7 * c.force);
    assert_within(actual.shear_force, expected.shear, 1e-7 * c.force);
    assert_within(actual.moment, expected.moment, 1e-7 * c.force * radius_of(c));
}

TEST(section_forces_agree_with_numerical_least_work)
{
    uint64_t seed = 1;

    for (int i = 0; i < CASES; i++) {
        const struct eye_case c = random_case(&seed);
        const struct state state = solve(c);
        const double depth = random_uniform(&seed, 0, c.shank_length);
        jst_eye *eye = make_eye(c);
        jst_eye_section ring[17], cut;

        assert_ok(jst_eye_sample(eye, JST_EYE_RING, COUNT(ring), ring, sizeof *ring));
        for (size_t j = 0; j < COUNT(ring); j++)
            assert_forces(c, ring[j], ring_forces(c, state, -PI + (double)j * PI / 8));
        assert_forces(c, section_of(eye, JST_EYE_SHANK, depth),
                      effect(c, state.pull, JST_EYE_SHANK, depth));
        if (c.kind == JST_EYE_CLOSED) {
            assert_ok(jst_eye_redundants(eye, &cut, sizeof cut));
            assert_forces(c, cut, (struct forces){-state.cut.x, -state.cut.y, -state.cut.couple});
        }
        jst_eye_free(eye);
    }
}

TEST(displacements_agree_with_numerical_least_work)
{
    uint64_t seed = 2;

    for (int i = 0; i < CASES; i++) {
        const struct eye_case c = random_case(&seed);
        const struct state state = solve(c);
        const double at = i % 2 ? c.angle : random_uniform(&seed, -PI, PI);
        const struct load across = radial_load(PI / 2, c.force);
        const double error =
            1e-6 *
            (work(c, JST_EYE_RING, across, across) + work(c, JST_EYE_SHANK, across, across)) /
            c.force;
        jst_eye *eye = make_eye(c);
        const jst_eye_movement movement = movement_of(eye, at);

        assert_within(movement.lateral, displacement(c, state, (struct load){at, 1, 0, 0}), error);
        assert_within(movement.axial, displacement(c, state, (struct load){at, 0, 1, 0}), error);
        assert_within(movement.radial, displacement(c, state, radial_load(at, 1)), error);
        assert_within(movement.rotation, displacement(c, state, (struct load){at, 0, 0, 1}),
                      error / radius_of(c));
        jst_eye_free(eye);
    }
}
