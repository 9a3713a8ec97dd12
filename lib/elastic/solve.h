/* SPDX-License-Identifier: MIT */
/* One finite-element solution, on one mesh. */
#ifndef JSTI_ELASTIC_SOLVE_H
#define JSTI_ELASTIC_SOLVE_H

#include "elastic/element.h"

struct jsti_solution {
    double stiffness; /* N/mm */
    double anchors;   /* of all of them together, as a fraction of it */
    size_t unknowns;
};

/* The displacements under a force of 1 N. */
struct jsti_displacements {
    struct jsti_mesh mesh;
    struct jsti_elements elements;
    double *coefficients; /* cell after cell, in the order of its functions */
};

/*
 * JST_ERR_LIMIT if that would take too long. The displacements may be null, which saves most of
 * the memory; otherwise free them after success.
 */
jst_status jsti_solve(const struct jsti_body *body, const struct jsti_fineness *fineness,
                      struct jsti_solution *solution, struct jsti_displacements *displacements);

void jsti_displacements_free(struct jsti_displacements *displacements);

#endif
