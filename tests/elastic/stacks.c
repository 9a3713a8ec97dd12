/* SPDX-License-Identifier: MIT */
#include "elastic/stacks.h"

const jst_member_model both_models[2] = {JST_MEMBER_ELASTIC_RIGID, JST_MEMBER_ELASTIC_UNIFORM};
const struct stack reference_stack = {19, 19, {{16, 12.2, 55, STEEL}, {16, 12.2, 55, STEEL}}};

size_t part_count(const struct stack *stack)
{
    size_t count = 0;

    while (count < COUNT(stack->parts) && stack->parts[count].thickness > 0)
        count++;
    return count;
}

struct stack turned_over(const struct stack *stack)
{
    const size_t count = part_count(stack);
    struct stack turned = {.head = stack->nut, .nut = stack->head};

    for (size_t i = 0; i < count; i++)
        turned.parts[i] = stack->parts[count - 1 - i];
    return turned;
}

static bool chance(uint64_t *seed, double probability)
{
    return random_uniform(seed, 0, 1) < probability;
}

struct stack random_stack(uint64_t *seed, bool stepped)
{
    static const double materials[][2] = {{STEEL}, {ALUMINIUM}, {IRON}, {TITANIUM}, {POLYMER}};
    struct stack stack = {.head = random_uniform(seed, 12, 22)};
    struct jsti_cylinder *part = stack.parts;

    stack.nut = chance(seed, 0.5) ? stack.head : random_uniform(seed, 12, 22);

    const double bearing = fmax(stack.head, stack.nut);
    const double outer = bearing * (chance(seed, 0.1) ? 1 : 1 + random_logarithmic(seed, 0.01, 5));
    const double grip = random_logarithmic(seed, 5, 100);
    const size_t layers = 1 + random_index(seed, 4);

    if (stepped)
        *part++ = (struct jsti_cylinder){2, 10.5, random_uniform(seed, 15, 30), STEEL};
    for (size_t i = 0; i < layers; i++, part++) {
        const double *material = materials[random_index(seed, COUNT(materials))];
        const double share = i > 0 && chance(seed, 0.3) ? 0.02 : 1;

        *part = (struct jsti_cylinder){share * grip / (double)layers, 10, outer, material[0],
                                       material[1]};
        if (stepped && chance(seed, 0.4)) {
            part->hole_diameter = random_uniform(seed, 9, 11.5);
            part->outer_diameter = random_uniform(seed, 14, 60);
        }
    }
    return stack;
}

jst_joint *joint_of(const struct stack *stack)
{
    jst_joint *joint = jst_joint_new();

    assert_ok(jst_joint_set_head(joint, JST_HEAD_HEX, 5, stack->head));
    assert_ok(stack->nut == TAPPED ? jst_joint_set_tapped(joint, 10, 210000)
                                   : jst_joint_set_nut(joint, 8, stack->nut));
    assert_ok(
        jst_joint_set_flange(joint, stack->parts[0].hole_diameter, stack->parts[0].outer_diameter));
    for (size_t i = 0; i < part_count(stack); i++) {
        const struct jsti_cylinder *part = &stack->parts[i];

        assert_ok(jst_joint_add_sleeve(joint, part->thickness, part->modulus, part->poisson,
                                       part->hole_diameter, part->outer_diameter));
    }
    return joint;
}

jst_elastic_stiffness solve_to(const struct stack *stack, jst_member_model model, double tolerance)
{
    jst_joint *joint = joint_of(stack);
    jst_elastic_stiffness result;

    assert_ok(jst_joint_elastic_stiffness(joint, model, tolerance, &result, sizeof result));
    jst_joint_free(joint);
    return result;
}

double stiffness_of(const struct stack *stack, jst_member_model model)
{
    jst_joint *joint = joint_of(stack);
    double stiffness;

    assert_ok(model == JST_MEMBER_ELASTIC_RIGID
                  ? jst_member_stiffness_elastic_rigid(joint, &stiffness)
                  : jst_member_stiffness_elastic_uniform(joint, &stiffness));
    jst_joint_free(joint);
    return stiffness;
}
