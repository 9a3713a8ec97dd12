/* SPDX-License-Identifier: MIT */
/* The unknowns that cells share, with their loads and supports. */
#ifndef JSTI_ELASTIC_UNKNOWNS_H
#define JSTI_ELASTIC_UNKNOWNS_H

#include <stdint.h>

#include "elastic/mesh.h"

#define JSTI_NO_SLOT UINT32_MAX

struct jsti_unknown {
    double load;        /* its share of a unit force */
    uint32_t slot;      /* in the front: a reserved one if it is prescribed */
    uint32_t last_cell; /* that it belongs to */
};

struct jsti_unknowns {
    struct jsti_unknown *all;
    size_t count;
    size_t free_count; /* that are neither prescribed nor unused */
    size_t front_size; /* the most slots that are needed at once */
    double work;       /* multiplications to eliminate them all */
};

/* The caller frees unknowns->all, which is null after a failure. */
jst_status jsti_unknowns_make(const struct jsti_body *body, const struct jsti_mesh *mesh,
                              size_t degree, struct jsti_unknowns *unknowns);

/* The indices of a cell's 8 * degree unknowns, in the order of its boundary matrix. */
void jsti_cell_unknowns(const struct jsti_mesh *mesh, size_t cell, size_t degree, size_t *indices);

#endif
