/* SPDX-License-Identifier: MIT */
/* Solving an assembly for its whole curve. */
#ifndef JSTI_ELASTIC_ASSEMBLY_CURVE_H
#define JSTI_ELASTIC_ASSEMBLY_CURVE_H

#include "elastic/assembly_mesh.h"
#include "elastic/load_curve.h"

/* On one mesh. The curve's error is only that of drawing it with few pieces: about `chord_error`.
 * The work that it does is taken from `work_left`, and JST_ERR_LIMIT tells that none is left. */
jst_status jsti_trace_curve(const struct jsti_assembly_mesh *mesh, double chord_error,
                            double *work_left, struct jsti_load_curve *curve);

/*
 * Refines until the estimated error is within the tolerance, or fails. It is always within 0.002,
 * or 0.005 if the joint levers strongly. The error is that of the total compliance as a fraction,
 * or of FS over the greater of FV and FS. Free the mesh after success; it points to the assembly.
 */
jst_status jsti_assembly_solve(const struct jsti_assembly *assembly, double tolerance,
                               struct jsti_load_curve *curve, struct jsti_assembly_mesh *mesh);

#endif
