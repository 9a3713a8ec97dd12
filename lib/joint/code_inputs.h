/* SPDX-License-Identifier: MIT */
/* The blocks of a joint's inputs whose rows and defaults are in lib/verify. */
#ifndef JSTI_JOINT_CODE_INPUTS_H
#define JSTI_JOINT_CODE_INPUTS_H

#include "base/quantity.h"

enum {
    JSTI_SHIGLEY_CHECKS = 8,
    JSTI_NASA_CHECKS = 11
};

struct jsti_insert_inputs {
    double length, outer_diameter, shear_area, allowable_load;
};

struct jsti_shigley_inputs {
    double proof_fraction, nut_factor, endurance_strength;
    double required_safety[JSTI_SHIGLEY_CHECKS];
};

/* One factor for each level of load. */
struct jsti_nasa_factors {
    double ultimate, yield, separation, slip;
};

struct jsti_nasa_inputs {
    double nut_factor, preload_variation, bolts, relaxation, creep_loss;
    double separation_critical, yield_critical, slip_critical, tested;
    struct jsti_nasa_factors safety_factor, fitting_factor;
    double tensile_allowable, yield_allowable, shear_allowable;
    double bending_arm, bending_strength;
    double load_introduction, head_plane, far_plane;
    double required_safety[JSTI_NASA_CHECKS];
};

/* The rows that name one of these blocks. */
struct jsti_input_table {
    const struct jst_quantity *rows;
    size_t count;
};

/* The members of such a row. No stiffness depends on these inputs. */
#define JSTI_CODE_INPUT(path, about)                                                               \
    .name = #path, .description = (about), .offset = JSTI_JOINT_AT(path),                          \
    .vector = JSTI_VECTOR_IGNORES
#define JSTI_CODE_REAL(path, limits, about)                                                        \
    JSTI_CODE_INPUT(path, about), .kind = JST_QUANTITY_REAL, .range = &(limits)
#define JSTI_CODE_CHOICE(path, names, about)                                                       \
    JSTI_CODE_INPUT(path, about), .kind = JST_QUANTITY_CHOICE, .choice = (names)

#endif
