/* SPDX-License-Identifier: MIT */
/* Solving an assembly ever more finely, until its curve is known well enough. */
#include "elastic/assembly_curve.h"

#include "base/error.h"
#include "base/numerics.h"
#include "elastic/refinement.h"

/* The share of the tolerance that is spent on drawing the curve with chords. */
#define CHORD_SHARE 0.03

/* The estimate covers loads of up to this many preloads, either way. */
#define LOAD_RANGE 2

/*
 * A step leaves about an eighth of the compliance's error, so this much of its change is taken to
 * remain. The force converges unevenly, as the edges of contact move between the nodes, and so its
 * whole change counts.
 */
#define COMPLIANCE_REMAINDER 0.25

#define USUAL_TOLERANCE 0.002
/* Narrow rings of contact converge slowly, and would yield in a real joint. */
#define LEVERING_TOLERANCE 0.005
/* That applies if a load of one preload takes FS/FV this far above the straight line with n = 1. */
#define STRONG_LEVERING 0.15

/* Products, which take some seconds. A tolerance that cannot be met then ends in an error. */
#ifndef JSTI_WORK_FOR_EACH_PART
#define JSTI_WORK_FOR_EACH_PART 5e9
#endif

static double least_accuracy(const struct jsti_load_curve *curve)
{
    const double phi =
        jsti_max(curve->member_compliance, curve->bearing_compliance) / curve->total_compliance;

    return jsti_curve_at(curve, 1, 1).bolt_force > 1 + phi + STRONG_LEVERING ? LEVERING_TOLERANCE
                                                                             : USUAL_TOLERANCE;
}

static double force_change(const struct jsti_load_curve *fine, const struct jsti_load_curve *coarse,
                           double load)
{
    const double within = jsti_clamp(load, -LOAD_RANGE, LOAD_RANGE);
    const double force = jsti_curve_at(fine, 1, within).bolt_force;

    return fabs(jsti_curve_at(coarse, 1, within).bolt_force - force) / jsti_max(1, force);
}

/* Two curves differ most at a bend of one of them, or at an end of the range. */
static double estimate_error(const struct jsti_load_curve *fine,
                             const struct jsti_load_curve *coarse)
{
    double force = force_change(fine, coarse, LOAD_RANGE);

    for (size_t i = 0; i < fine->count; i++)
        force = jsti_max(force, force_change(fine, coarse, fine->pieces[i].start));
    for (size_t i = 0; i < coarse->count; i++)
        force = jsti_max(force, force_change(fine, coarse, coarse->pieces[i].start));
    return jsti_max(force, COMPLIANCE_REMAINDER *
                               fabs(coarse->total_compliance / fine->total_compliance - 1));
}

static jst_status solve_once(const struct jsti_assembly *assembly, size_t degree, double tolerance,
                             double *work_left, struct jsti_load_curve *curve,
                             struct jsti_assembly_mesh *mesh)
{
    jst_status status = jsti_assembly_mesh_make(assembly, degree, mesh);

    if (status == JST_OK)
        status = jsti_trace_curve(mesh, CHORD_SHARE * jsti_min(tolerance, USUAL_TOLERANCE),
                                  work_left, curve);
    if (status != JST_OK)
        jsti_assembly_mesh_free(mesh);
    return status;
}

jst_status jsti_assembly_solve(const struct jsti_assembly *assembly, double tolerance,
                               struct jsti_load_curve *curve, struct jsti_assembly_mesh *mesh)
{
    const size_t first = jsti_first_degree(assembly->parts, assembly->part_count);
    struct jsti_load_curve coarse;
    double work_left = JSTI_WORK_FOR_EACH_PART * (double)assembly->part_count;
    double best = INFINITY, wanted = jsti_min(tolerance, USUAL_TOLERANCE);

    for (size_t degree = first; degree <= JSTI_DEGREE_LIMIT; degree++) {
        const jst_status status = solve_once(assembly, degree, tolerance, &work_left, curve, mesh);

        if (status == JST_ERR_LIMIT)
            return jsti_fail_to_converge(wanted, best,
                                         "a finer mesh would be too large or too slow");
        JSTI_TRY(status);
        wanted = jsti_min(tolerance, least_accuracy(curve));
        if (degree > first) {
            curve->error += estimate_error(curve, &coarse);
            if (curve->error <= wanted)
                return JST_OK;
            best = jsti_min(curve->error, best);
        }
        jsti_assembly_mesh_free(mesh);
        coarse = *curve;
    }
    return jsti_fail_to_converge(wanted, best, "the highest degree has been used");
}
