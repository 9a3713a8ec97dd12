/* SPDX-License-Identifier: MIT */
/*
 * Finding the closed nodes, by Judice and Pires' block pivoting: all nodes that pull or overlap are
 * switched at once, and only the last of them (Murty's rule) once that has stopped helping.
 */
#include "elastic/contact_solver.h"

#include "base/error.h"
#include "base/numerics.h"

#define NOISE 1e-10 /* N: a smaller pull, or an overlap that it would remove, is rounding */

enum {
    PATIENCE = 10, /* steps that may leave no fewer nodes wrong */
    STEP_LIMIT = 1000
};

/* What must not be negative, N: a closed node's force, or that which would close an open one. */
static jsti_in_share margin_of(const struct jsti_contact_solver *solver, size_t node)
{
    return NOISE + (solver->closed[node] ? solver->forces[node]
                                         : solver->gaps[node] / solver->node_flexibility[node]);
}

static bool is_wrong(const struct jsti_contact_solver *solver, size_t node, double share)
{
    return jsti_at_share(margin_of(solver, node), share) < 0;
}

static void switch_nodes(struct jsti_contact_solver *solver, double share, bool all)
{
    solver->solved = false;
    for (size_t i = solver->mesh->node_count; i-- > 0;) {
        if (is_wrong(solver, i, share)) {
            solver->closed[i] = !solver->closed[i];
            if (!all)
                return;
        }
    }
}

jst_status jsti_contact_settle(struct jsti_contact_solver *solver, double share)
{
    size_t fewest = SIZE_MAX, patience = PATIENCE;

    for (int step = 0; step < STEP_LIMIT; step++) {
        size_t wrong = 0;

        if (solver->work > solver->most_work)
            return jsti_fail(JST_ERR_LIMIT, "the contact takes too long to solve");
        if (!solver->solved && !jsti_contact_solve(solver))
            return jsti_fail(
                JST_ERR_NO_SOLUTION,
                "the contact cannot be solved: the parts' proportions or moduli differ "
                "so much that rounding errors would spoil it");
        for (size_t i = 0; i < solver->mesh->node_count; i++)
            wrong += is_wrong(solver, i, share);
        if (wrong == 0)
            return JST_OK;
        if (wrong < fewest) {
            fewest = wrong;
            patience = PATIENCE;
        } else if (patience > 0) {
            patience--;
        }
        switch_nodes(solver, share, patience > 0);
    }
    return jsti_fail(JST_ERR_NO_SOLUTION,
                     "the contact between the parts does not settle in %d steps, at a load of %g "
                     "times the bolt force",
                     STEP_LIMIT, (1 - 2 * share) / (1 - share));
}

void jsti_contact_range(const struct jsti_contact_solver *solver, double share, double *least,
                        double *greatest)
{
    *least = 0;
    *greatest = 1;
    for (size_t i = 0; i < solver->mesh->node_count; i++) {
        const jsti_in_share margin = margin_of(solver, i);

        if (margin[0] < 0)
            *least = jsti_max(*least, margin[0] / (margin[0] - margin[1]));
        if (margin[1] < 0)
            *greatest = jsti_min(*greatest, margin[0] / (margin[0] - margin[1]));
    }
    *least = jsti_min(*least, share);
    *greatest = jsti_max(*greatest, share);
}
