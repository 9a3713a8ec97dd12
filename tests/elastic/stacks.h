/* SPDX-License-Identifier: MIT */
/* Stacks of cylinders for the elasticity tests, and the joints that they make. */
#ifndef TESTS_ELASTIC_STACKS_H
#define TESTS_ELASTIC_STACKS_H

#include "elastic/cylinder.h"
#include "support/support.h"

/* Modulus and Poisson's ratio. */
#define STEEL 210000, 0.3
#define ALUMINIUM 70000, 0.33
#define IRON 110000, 0.26
#define TITANIUM 114000, 0.34
#define POLYMER 3000, 0.4

#define TAPPED 0 /* in place of the nut's bearing diameter */

struct stack {
    double head, nut;              /* bearing diameters */
    struct jsti_cylinder parts[8]; /* up to the first without a thickness */
};

extern const jst_member_model both_models[2];
extern const struct stack reference_stack;

size_t part_count(const struct stack *stack);
struct stack turned_over(const struct stack *stack);

/* Up to four layers of everyday proportions, some thin; if stepped, with washers and sleeves. */
struct stack random_stack(uint64_t *seed, bool stepped);

jst_joint *joint_of(const struct stack *stack);
jst_elastic_stiffness solve_to(const struct stack *stack, jst_member_model model, double tolerance);
double stiffness_of(const struct stack *stack, jst_member_model model);

#endif
