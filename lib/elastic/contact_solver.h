/* SPDX-License-Identifier: MIT */
/*
 * Which contact nodes are closed, and their forces, for a given bolt force FS and load FA.
 *
 * All is proportional to the forces, so only their ratio matters. It is given as the share
 * t = FK / (FS + FK), where FK = FS - FA is the clamp force between the loaded parts: t is 0 as the
 * joint opens, 1/2 without a load, and 1 as the bolt goes slack. Results are for FS + FK = 1 N.
 */
#ifndef JSTI_ELASTIC_CONTACT_SOLVER_H
#define JSTI_ELASTIC_CONTACT_SOLVER_H

#include "elastic/assembly_mesh.h"

/* Shares stay this far from 0 and 1, so that every interface has a force and no body floats. */
#define JSTI_LEAST_SHARE 1e-5

/* While the same nodes are closed, every result is linear in t. These are its values at 0 and 1. */
typedef double jsti_in_share __attribute__((vector_size(16), aligned(8)));

static inline double jsti_at_share(jsti_in_share ends, double share)
{
    return (1 - share) * ends[0] + share * ends[1];
}

/* A row of the Cholesky factor, from its first column that is not zero. */
struct jsti_factor_row {
    size_t interface, node, reference; /* nodes count from the interface's first */
    size_t first_column;
    double *entries; /* the last is the reciprocal of the diagonal's */
};

struct jsti_interface_rows {
    size_t reference; /* its first closed node, from its own first */
    size_t first, end;
    size_t first_gap, gap_end; /* the nodes whose gaps are being found, besides the reference */
};

struct jsti_contact_solver {
    const struct jsti_assembly_mesh *mesh;
    double work, most_work; /* products spent on factoring, and how many may be */
    bool *closed;
    bool solved;                  /* for the nodes that are closed now */
    jsti_in_share *forces, *gaps; /* of each node, N; of each open one, mm */
    jsti_in_share interference;   /* that the bolt must be too short by, mm */
    jsti_in_share separation;     /* of the loaded surfaces, mm */
    double *node_flexibility;     /* the scale of each node's gap, mm/N */

    struct jsti_factor_row *rows;
    size_t row_count;
    struct jsti_interface_rows *interfaces;
    double *factor;
    jsti_in_share *solution; /* by row */
    void *memory;
};

/* With all nodes closed. The caller frees solver->memory, which is null after a failure. */
jst_status jsti_contact_solver_make(const struct jsti_assembly_mesh *mesh,
                                    struct jsti_contact_solver *solver);

/* The forces and gaps for the nodes that are closed now. False if rounding prevents that. */
bool jsti_contact_solve(struct jsti_contact_solver *solver);

/* Opens and closes nodes until none pulls and none overlaps. JST_ERR_NO_SOLUTION if that fails,
 * and JST_ERR_LIMIT once the work is spent. */
jst_status jsti_contact_settle(struct jsti_contact_solver *solver, double share);

/* The range of shares around a settled one in which the same nodes stay closed. */
void jsti_contact_range(const struct jsti_contact_solver *solver, double share, double *least,
                        double *greatest);

#endif
