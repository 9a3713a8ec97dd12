/* SPDX-License-Identifier: MIT */
/* Stacks for the tests, described and read by name. */
#ifndef TESTS_DISC_STACKS_H
#define TESTS_DISC_STACKS_H

#include "support/support.h"

/* The disc of Schnorr's example 1, which is B45; and one whose force peaks before it is flat. */
#define EXAMPLE_1 "outer_diameter=45 inner_diameter=22.4 thickness=1.75 free_height=3.05 "
#define TALL_DISC "outer_diameter=50 inner_diameter=25 thickness=1 free_height=3 "

/* From inputs written as "designation=A45 stack.series=4". The next call frees it. */
jst_disc *stack_with(const char *settings);

/* Asserts that the result can be computed. */
double stack_result(const jst_disc *disc, const char *name);

#endif
