/* SPDX-License-Identifier: MIT */
/* Joints of every build that the vector path serves, and some that it must leave alone. */
#ifndef TESTS_SWEEP_RANDOM_JOINT_H
#define TESTS_SWEEP_RANDOM_JOINT_H

#include "support/support.h"

enum {
    NAME_SIZE = 64
};

jst_joint *random_joint(uint64_t *seed);

/* Puts a random index, up to the list's length, between the brackets of a listed name. */
void random_member(uint64_t *seed, const jst_joint *joint, const char *listed, char *name);

#endif
