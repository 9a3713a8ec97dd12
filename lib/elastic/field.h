/* SPDX-License-Identifier: MIT */
/* Displacements and stresses throughout the stack, under a force of 1 N. */
#ifndef JSTI_ELASTIC_FIELD_H
#define JSTI_ELASTIC_FIELD_H

#include "elastic/solve.h"

struct jsti_field {
    struct jsti_body body;
    struct jsti_displacements displacements;
    double datum; /* the mean axial displacement of the bottom bearing, as solved */
};

/* Axial means downwards, and tension is positive. */
struct jsti_state {
    double radial_displacement, axial_displacement;
    double radial_stress, hoop_stress, axial_stress, shear_stress;
};

/* Free the field after success. */
jst_status jsti_field_make(const struct jsti_elastic_problem *problem, struct jsti_field *field);
void jsti_field_free(struct jsti_field *field);

/* In the row at this depth, the cell at this radius or the nearest to it. */
const struct jsti_cell *jsti_field_cell(const struct jsti_field *field, double radius,
                                        double depth);

/* The state at the nearest point of that cell. */
struct jsti_state jsti_field_at(const struct jsti_field *field, double radius, double depth);

#endif
