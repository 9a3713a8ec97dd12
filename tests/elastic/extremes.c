/* SPDX-License-Identifier: MIT */
/* Extreme stacks end in an accurate result or a clear error. */
#include "elastic/stacks.h"

/*
 * With a pinhole, a thick and wide part is a half-space. Boussinesq's rigid punch of diameter d has
 * the stiffness d E / (1 - nu^2); for the mean under a uniform pressure, multiply by 3 pi^2 / 32.
 */
static const double poisson_ratios[] = {0, 0.3, 0.45, 0.49, 0.499};

TEST_EACH(a_huge_block_is_two_half_spaces, poisson_ratios)
{
    const double poisson = poisson_ratios[row], punch = 10 * 1000 / (1 - poisson * poisson);
    const struct stack block = {10, 10, {{1e4, 1e-3, 3e4, 1000, poisson}}};

    assert_close(stiffness_of(&block, JST_MEMBER_ELASTIC_RIGID), punch / 2, 0.0025);
    assert_close(stiffness_of(&block, JST_MEMBER_ELASTIC_UNIFORM), 3 * PI * PI / 32 * punch / 2,
                 0.0025);
}

/* A thin film that is bonded between stiff blocks cannot bulge, so it shows its confined modulus.
 */
TEST_EACH(a_thin_bonded_film_is_confined, poisson_ratios)
{
    const double poisson = poisson_ratios[row];
    const double confined = 0.1 * (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson));
    const struct jsti_cylinder block = {1, 10, 30, 2e6, 0}, film = {2e-4, 10, 30, 0.1, poisson};
    const struct stack stack = {30, 30, {block, film, block}};

    assert_close(stiffness_of(&stack, JST_MEMBER_ELASTIC_RIGID),
                 PI * 200 / (film.thickness / confined + 2 / 2e6), 0.005);
}

TEST_EACH(a_foil_is_pressed_under_the_bearing_alone, both_models)
{
    const struct stack foil = {19, 19, {{1e-3, 12, 55, 210000, 0}}};

    assert_close(stiffness_of(&foil, both_models[row]),
                 210000 * PI / 4 * (19 * 19 - 12 * 12) / 1e-3, 0.005);
}

TEST_EACH(width_and_length_cost_few_cells, both_models)
{
    const jst_member_model model = both_models[row];
    const struct stack usual = {19, 17, {{10, 12, 600, STEEL}, {10, 12, 600, POLYMER}}};
    const struct stack wide = {19, 17, {{10, 12, 1e6, STEEL}, {10, 12, 1e6, POLYMER}}};
    const struct stack tube = {19, 19, {{1e6, 12, 55, STEEL}}};
    const struct stack plate = {19, 19, {{32, 12.2, 1e6, STEEL}}};
    const int64_t unknowns = solve_to(&reference_stack, model, 0.005).unknowns;

    assert_close(stiffness_of(&wide, model), stiffness_of(&usual, model), 0.003);
    assert_close(stiffness_of(&tube, model), 210000 * PI / 4 * (55 * 55 - 12 * 12) / 1e6, 2e-4);
    assert_true(solve_to(&plate, model, 0.005).unknowns < 3 * unknowns);
    assert_true(solve_to(&tube, model, 0.005).unknowns < 3 * unknowns);
}

/* Without Poisson's effect, a stack is no softer than its common core, nor stiffer than solid. */
TEST(every_one_of_256_layers_may_have_its_own_diameters)
{
    jst_joint *joint = joint_of(&(struct stack){20, 20, {{1, 10, 20, 210000, 0}}});
    double core = 1 / (210000 * PI / 4 * (20 * 20 - 10 * 10)), solid = core, stiffness;
    uint64_t seed = 6;

    for (int layer = 1; layer < 256; layer++) {
        const double hole = random_uniform(&seed, 9.5, 10), outer = random_uniform(&seed, 20, 21);
        const double modulus = random_uniform(&seed, 7e4, 21e4);

        assert_ok(jst_joint_add_sleeve(joint, 1, modulus, 0, hole, outer));
        core += 1 / (modulus * PI / 4 * (20 * 20 - 10 * 10));
        solid += 1 / (modulus * PI / 4 * (outer * outer - hole * hole));
    }
    assert_ok(jst_member_stiffness_elastic_rigid(joint, &stiffness));
    assert_true(stiffness > 1.02 / core && stiffness < 1 / solid);
    jst_joint_free(joint);
}

TEST(rounding_that_would_spoil_the_result_is_an_error)
{
    const struct stack stack = {20, 20, {{1e-4, 10, 1e6, 2e6, 0.499}, {1e6, 10, 21, 0.1, 0.3}}};
    jst_joint *joint = joint_of(&stack);
    jst_elastic_interface face;
    double stiffness = -1;

    assert_refused(jst_member_stiffness_elastic_uniform(joint, &stiffness), JST_ERR_NO_SOLUTION,
                   "rounding");
    assert_true(stiffness == -1);
    assert_refused(
        jst_joint_elastic_interface(joint, JST_MEMBER_ELASTIC_UNIFORM, 1, 0, &face, sizeof face),
        JST_ERR_NO_SOLUTION, "rounding");
    jst_joint_free(joint);
}

TEST(a_tolerance_out_of_reach_is_an_error_that_says_what_was_reached)
{
    jst_joint *joint =
        joint_of(&(struct stack){19, 14, {{2, 12, 600, STEEL}, {5, 12, 20, 0.1, 0.3}}});
    jst_elastic_stiffness result;

    assert_refused(
        jst_joint_elastic_stiffness(joint, JST_MEMBER_ELASTIC_RIGID, 1e-6, &result, sizeof result),
        JST_ERR_NO_SOLUTION, "reaches an estimated error of");
    jst_joint_free(joint);
}

/* No stack is stiffer than its layers, solid and confined, in series. */
TEST_EACH(any_accepted_stack_is_possible_or_refused, both_models)
{
    uint64_t seed = 7;
    int solved = 0;

    for (int round = 0; round < rounds(30); round++) {
        const double hole = random_logarithmic(&seed, 1e-2, 1e4);
        struct stack stack = {.head = hole * (1 + random_logarithmic(&seed, 1e-2, 90))};
        double least_compliance = 0;

        stack.nut = round % 3 ? hole * (1 + random_logarithmic(&seed, 1e-2, 90)) : TAPPED;
        for (int i = 0; i <= round % 2; i++) {
            struct jsti_cylinder *part = &stack.parts[i];

            part->thickness = random_logarithmic(&seed, 1e-4, 1e6);
            part->hole_diameter = hole;
            part->outer_diameter = random_logarithmic(&seed, 1.01 * hole, 1e6);
            part->modulus = random_logarithmic(&seed, 0.1, 2e6);
            part->poisson = 0.5 - random_logarithmic(&seed, 0.001, 0.5);
            least_compliance += part->thickness * (1 - 2 * part->poisson) /
                                (part->modulus * PI / 4 * pow(part->outer_diameter, 2));
        }
        jst_joint *joint = joint_of(&stack);
        jst_member_compliance member;
        const jst_status status =
            jst_joint_member_compliance(joint, both_models[row], &member, sizeof member);

        assert_true(status == JST_OK || status == JST_ERR_NO_SOLUTION);
        if (status == JST_OK) {
            assert_true(member.stiffness > 0 && member.compliance > least_compliance);
            solved++;
        }
        jst_joint_free(joint);
    }
    assert_true(solved >= rounds(10));
}
