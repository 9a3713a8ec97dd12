/* SPDX-License-Identifier: MIT */
/* What must hold for every stack. */
#include <stdlib.h>

#include "elastic/stack.h"
#include "elastic/stacks.h"

#define SAME 1e-9

enum {
    ROUNDS = 20
};

static double area_of(const struct jsti_cylinder *part)
{
    return PI / 4 * (pow(part->outer_diameter, 2) - pow(part->hole_diameter, 2));
}

static const struct stack sleeves[] = {
    {20, 20, {{30, 10, 20, STEEL}}},         {60, 25, {{0.01, 10, 20, POLYMER}}},
    {20, TAPPED, {{500, 10, 11, 5, 0.499}}}, {1e6, 1e6, {{1e6, 1e5, 1e6, 2e6, 0}}},
    {1, 1, {{1e-4, 1e-4, 3e-4, 0.1, 0.3}}},
};

TEST_EACH(a_plain_sleeve_gives_ea_over_l, sleeves)
{
    const struct jsti_cylinder *part = sleeves[row].parts;
    const double expected = part->modulus * area_of(part) / part->thickness;

    for (size_t m = 0; m < 2; m++)
        assert_close(stiffness_of(&sleeves[row], both_models[m]), expected, 1e-6);
}

/* With equal ratios of Poisson's ratio to modulus, both layers bulge alike. */
TEST_EACH(matched_sleeves_are_springs_in_series, both_models)
{
    const struct stack stack = {20, 20, {{7, 10, 20, STEEL}, {3, 10, 20, 70000, 0.1}}};

    assert_close(stiffness_of(&stack, both_models[row]),
                 area_of(stack.parts) / (7.0 / 210000 + 3.0 / 70000), SAME);
}

TEST_EACH(splitting_a_plate_changes_nothing, both_models)
{
    uint64_t seed = 1;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct stack whole = random_stack(&seed, round % 2);
        const size_t count = part_count(&whole), cut = random_index(&seed, count);
        struct stack split = whole;

        memcpy(&split.parts[cut + 1], &whole.parts[cut], (count - cut) * sizeof whole.parts[0]);
        split.parts[cut].thickness *= random_uniform(&seed, 0.01, 0.99);
        split.parts[cut + 1].thickness -= split.parts[cut].thickness;
        assert_close(stiffness_of(&split, both_models[row]), stiffness_of(&whole, both_models[row]),
                     SAME);
    }
}

TEST_EACH(turning_the_stack_over_changes_nothing, both_models)
{
    uint64_t seed = 2;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct stack stack = random_stack(&seed, round % 2), turned = turned_over(&stack);

        assert_close(stiffness_of(&turned, both_models[row]),
                     stiffness_of(&stack, both_models[row]), SAME);
    }
}

TEST_EACH(stiffness_scales_with_size_and_modulus, both_models)
{
    uint64_t seed = 3;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct stack stack = random_stack(&seed, round % 2);
        const double size = random_logarithmic(&seed, 0.01, 1000);
        const double modulus = random_logarithmic(&seed, 0.01, 9);
        struct stack scaled = {.head = size * stack.head, .nut = size * stack.nut};

        for (size_t i = 0; i < part_count(&stack); i++) {
            const struct jsti_cylinder *part = &stack.parts[i];

            scaled.parts[i] = (struct jsti_cylinder){
                size * part->thickness, size * part->hole_diameter, size * part->outer_diameter,
                modulus * part->modulus, part->poisson};
        }
        assert_close(stiffness_of(&scaled, both_models[row]),
                     size * modulus * stiffness_of(&stack, both_models[row]), SAME);
    }
}

/* The solver halves a symmetric stack itself, so one that is a hair off is the real test. */
TEST_EACH(a_tapped_stack_is_half_of_its_mirror_image, both_models)
{
    const struct stack tapped = {17, TAPPED, {{3, 11, 24, STEEL}, {9, 12, 50, ALUMINIUM}}};
    struct stack doubled = {
        17, 17, {tapped.parts[0], tapped.parts[1], tapped.parts[1], tapped.parts[0]}};
    const jst_member_model model = both_models[row];

    assert_close(2 * stiffness_of(&doubled, model), stiffness_of(&tapped, model), SAME);
    doubled.nut *= 1 + 1e-9;
    assert_close(2 * solve_to(&doubled, model, 2e-5).stiffness,
                 solve_to(&tapped, model, 2e-5).stiffness, 2e-5);
}

/* A uniform pressure is one of the distributions that a rigid face could take. */
TEST(a_rigid_face_is_stiffer_than_a_uniform_pressure)
{
    uint64_t seed = 4;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct stack stack = random_stack(&seed, round % 2);
        const jst_elastic_stiffness uniform = solve_to(&stack, JST_MEMBER_ELASTIC_UNIFORM, 0.005);

        assert_true(stiffness_of(&stack, JST_MEMBER_ELASTIC_RIGID) >=
                    uniform.stiffness * (1 - uniform.error_estimate - SAME));
    }
}

TEST_EACH(the_default_is_within_its_estimate_of_a_converged_solution, both_models)
{
    uint64_t seed = 5;

    for (int round = 0; round < rounds(ROUNDS); round++) {
        const struct stack stack = random_stack(&seed, round % 2);
        const jst_elastic_stiffness usual = solve_to(&stack, both_models[row], 0.005);
        const double converged = solve_to(&stack, both_models[row], 1e-4).stiffness;

        assert_close(usual.stiffness, converged, usual.error_estimate);
        assert_close(usual.stiffness, converged, 0.0025);
    }
}

TEST_EACH(a_bearing_ends_at_the_edge_of_its_part, both_models)
{
    const struct stack wide = {16, 60, {{12, 11, 30, STEEL}}}, cut = {16, 30, {wide.parts[0]}};

    assert_close(stiffness_of(&wide, both_models[row]), stiffness_of(&cut, both_models[row]), SAME);
}

TEST_EACH(a_bearing_nearly_at_the_edge_is_nearly_a_sleeve, both_models)
{
    for (int digits = 2; digits <= 15; digits++) {
        const double gap = pow(10, -digits);
        const struct stack stack = {20 * (1 - gap), 20, {{8, 10, 20, STEEL}}};

        assert_close(stiffness_of(&stack, both_models[row]), 210000 * area_of(stack.parts) / 8,
                     3 * gap + 1e-6);
    }
}

TEST(the_instruction_set_changes_nothing)
{
    uint64_t seed = 8;

    for (size_t degree = 2; degree <= 5; degree++) {
        const struct stack stack = random_stack(&seed, true);
        const struct jsti_elastic_problem problem = {stack.parts, part_count(&stack), stack.head,
                                                     stack.nut,   degree % 2,         false};
        struct jsti_fineness fineness = jsti_stack_fineness(degree);
        struct jsti_stack_solution fastest, plain;
        struct jsti_bonded_stack body;

        assert_ok(jsti_stack_make(&problem, 0.005, &body));
        assert_ok(jsti_stack_solve(&body, &fineness, &fastest, NULL));
        fineness.kernels = &jsti_plain_kernels;
        assert_ok(jsti_stack_solve(&body, &fineness, &plain, NULL));
        assert_close(plain.stiffness, fastest.stiffness, SAME);
        free(body.rings);
    }
}
