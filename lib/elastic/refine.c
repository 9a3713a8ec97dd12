/* SPDX-License-Identifier: MIT */
#include "elastic/refine.h"

#include <float.h>
#include <stdlib.h>

#include "base/cpu.h"
#include "base/error.h"
#include "base/numerics.h"
#include "elastic/solve.h"

#define GROWTH 3.2
#define COARSEST 0.055 /* cell at a corner, over the corner's length */
#define ANCHOR (4 * DBL_EPSILON)

struct jsti_fineness jsti_fineness_of(size_t degree)
{
    return (struct jsti_fineness){.degree = degree,
                                  .smallest = COARSEST / pow(GROWTH, (double)degree - 2),
                                  .growth = GROWTH,
                                  .anchor = ANCHOR,
                                  .kernels =
                                      jsti_has_avx2() ? &jsti_avx2_kernels : &jsti_plain_kernels};
}

/* Low degrees lock in a nearly incompressible material, and two locked solutions can agree. */
static size_t first_degree(const struct jsti_body *body)
{
    for (size_t i = 0; i < body->count; i++)
        if (body->rings[i].poisson > 0.45)
            return 3;
    return 2;
}

static double slenderness(const struct jsti_body *body)
{
    double most = 1;

    for (const struct jsti_ring *ring = body->rings; ring < &body->rings[body->count]; ring++)
        most = jsti_max(most,
                        ring->outer / jsti_min(ring->outer - ring->inner, jsti_body_height(body)));
    return most;
}

/*
 * The error from the anchors, which outweighs that from rounding. No point moves more than about
 * slenderness^2 times the approach. Where that bound is not good enough, stiffer anchors tell.
 */
static jst_status find_rounding(const struct jsti_body *body, struct jsti_fineness fineness,
                                const struct jsti_solution *solution, double tolerance,
                                double *rounding)
{
    struct jsti_solution anchored;

    *rounding = solution->anchors * pow(slenderness(body), 4);
    if (!(solution->anchors > 0 && solution->anchors < 1)) {
        *rounding = INFINITY;
    } else if (*rounding > tolerance / 50) {
        fineness.anchor *= 4;
        JSTI_TRY(jsti_solve(body, &fineness, &anchored, NULL));
        *rounding = fabs(anchored.stiffness / solution->stiffness - 1);
    }
    return JST_OK;
}

static jst_status fail_to_converge(double tolerance, double best, const char *reason)
{
    if (best < 1)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the elasticity solution reaches an estimated error of %.2g, not the "
                         "tolerance %g: %s",
                         best, tolerance, reason);
    return jsti_fail(JST_ERR_NO_SOLUTION, "there is no reliable elasticity solution: %s", reason);
}

/*
 * Every solution is too stiff, and a step typically leaves a fifth of the error or less. If it
 * leaves no more than a third, what remains is at most half of the change.
 */
jst_status jsti_refine(const struct jsti_body *body, double tolerance,
                       struct jsti_elastic_stiffness *result)
{
    double previous = INFINITY, best = INFINITY;

    for (size_t degree = first_degree(body); degree <= JSTI_DEGREE_LIMIT; degree++) {
        const struct jsti_fineness fineness = jsti_fineness_of(degree);
        struct jsti_solution solution;
        double rounding = 0;
        const jst_status status = jsti_solve(body, &fineness, &solution, NULL);

        if (status == JST_ERR_LIMIT)
            return fail_to_converge(tolerance, best, "a finer mesh would be too large");
        JSTI_TRY(status);
        if (previous < INFINITY)
            JSTI_TRY(find_rounding(body, fineness, &solution, tolerance, &rounding));
        if (!(rounding < tolerance))
            return fail_to_converge(tolerance, best,
                                    "the parts' proportions or moduli differ so much that rounding "
                                    "errors would exceed the tolerance");
        const double error =
            fabs(previous / solution.stiffness - 1) / 2 + rounding + body->neglected;

        if (error <= tolerance) {
            *result = (struct jsti_elastic_stiffness){solution.stiffness, error, degree,
                                                      solution.unknowns};
            return JST_OK;
        }
        best = jsti_min(error, best);
        previous = solution.stiffness;
    }
    return fail_to_converge(tolerance, best, "the highest degree has been used");
}

jst_status jsti_elastic_stiffness(const struct jsti_elastic_problem *problem, double tolerance,
                                  struct jsti_elastic_stiffness *result)
{
    struct jsti_body body;

    JSTI_TRY(jsti_body_make(problem, tolerance, &body));
    jsti_body_use_symmetry(&body);
    const jst_status status = jsti_refine(&body, tolerance, result);

    free(body.rings);
    return status;
}
