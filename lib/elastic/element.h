/* SPDX-License-Identifier: MIT */
/*
 * The stiffness matrices of cells, per radian, with their interior unknowns condensed.
 *
 * A cell's functions are products of a radial and an axial shape function. They are listed as:
 * interior, top, bottom, inner side, outer side. Each has a radial and then an axial unknown.
 */
#ifndef JSTI_ELASTIC_ELEMENT_H
#define JSTI_ELASTIC_ELEMENT_H

#include "elastic/basis.h"
#include "elastic/kernels.h"
#include "elastic/mesh.h"

enum {
    JSTI_FUNCTION_LIMIT = JSTI_SHAPE_LIMIT * JSTI_SHAPE_LIMIT,
    JSTI_BOUNDARY_LIMIT = 8 * JSTI_DEGREE_LIMIT,
    JSTI_RADIAL_INTEGRALS = 6
};

/* Works on several cells at a time. */
struct jsti_elements {
    struct jsti_basis basis;
    size_t interior, boundary;                                             /* numbers of unknowns */
    unsigned char radial[JSTI_FUNCTION_LIMIT], axial[JSTI_FUNCTION_LIMIT]; /* of each function */
    double anchor;
    const struct jsti_kernels *kernels;
    void *integrals; /* the kernel's scratch */
    double *matrix; /* lanes interleaved; the lower triangle, with the interior's Cholesky factor */
    double trace[JSTI_LANE_LIMIT]; /* before condensing */
    size_t lane;                   /* of the cell that was reached last */
    void *memory;
};

static inline double jsti_shear_modulus(const struct jsti_ring *ring)
{
    return ring->modulus / (2 * (1 + ring->poisson));
}

static inline double jsti_lame_modulus(const struct jsti_ring *ring)
{
    return 2 * jsti_shear_modulus(ring) * ring->poisson / (1 - 2 * ring->poisson);
}

/* The caller frees elements->memory, which is null after a failure. */
jst_status jsti_elements_make(const struct jsti_fineness *fineness, struct jsti_elements *elements);

/* Call it for every cell in turn, and the two functions below for that cell. */
void jsti_elements_reach(struct jsti_elements *elements, const struct jsti_mesh *mesh, size_t cell);

/* A cell's boundary matrix, in terms of the segments that the cell lies in. */
void jsti_element_matrix(const struct jsti_elements *elements, const struct jsti_mesh *mesh,
                         size_t cell, double *matrix);

/* All of a cell's own coefficients, from the values of that matrix's unknowns. */
void jsti_element_recover(const struct jsti_elements *elements, const struct jsti_mesh *mesh,
                          size_t cell, const double *boundary, double *coefficients);

#endif
