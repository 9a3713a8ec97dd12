/* SPDX-License-Identifier: MIT */
/*
 * Rows of rectangular cells. Each level between two rows is divided on its own into segments, fine
 * only near a corner. A row is cut wherever either of its levels is, so the top and the bottom of a
 * cell each lie within one segment, and take their displacement from it.
 */
#ifndef JSTI_ELASTIC_MESH_H
#define JSTI_ELASTIC_MESH_H

#include "elastic/body.h"
#include "elastic/kernels.h"

struct jsti_fineness {
    size_t degree;
    double smallest; /* cell at a corner, over the corner's length */
    double growth;   /* from one cell to the next */
    /*
     * Every unknown is held by a spring of this fraction of its own stiffness. That keeps the
     * matrix definite, in spite of rounding, where the body or a thin, wide plate is free to move.
     */
    double anchor;
    const struct jsti_kernels *kernels;
};

struct jsti_cell {
    const struct jsti_ring *ring;
    double inner, outer, depth, height;
    size_t segment[2]; /* above and below: the node at its inner end */
    size_t side;       /* the number of its inner side; the outer one is the next */
};

struct jsti_mesh {
    double *nodes;           /* radii, level after level from the top */
    struct jsti_cell *cells; /* row after row, outwards */
    size_t node_count, cell_count, side_count;
    size_t top_count, bottom_start; /* the nodes of the first and the last level */
};

/* Free the mesh afterwards, whatever the status. */
jst_status jsti_mesh_make(const struct jsti_body *body, const struct jsti_fineness *fineness,
                          struct jsti_mesh *mesh);
void jsti_mesh_free(struct jsti_mesh *mesh);

#endif
