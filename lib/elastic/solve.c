/* SPDX-License-Identifier: MIT */
#include "elastic/solve.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/memory.h"
#include "base/numerics.h"
#include "elastic/front.h"
#include "elastic/unknowns.h"

#define WORK_LIMIT 4e10    /* multiplications: some seconds */
#define FACTOR_LIMIT 3.2e7 /* numbers of a kept factor: 256 MB */

struct solver {
    const struct jsti_body *body;
    size_t degree;
    struct jsti_displacements parts;
    struct jsti_unknowns unknowns;
    struct jsti_front front;
    double *scratch; /* one cell's boundary matrix, or the values by slot and by unknown */
    double trace;
};

static jst_status prepare(struct solver *solver, const struct jsti_fineness *fineness, bool keep)
{
    struct jsti_mesh *mesh = &solver->parts.mesh;
    const struct jsti_unknowns *unknowns = &solver->unknowns;
    const size_t boundary = 8 * solver->degree;

    JSTI_TRY(jsti_mesh_make(solver->body, fineness, mesh));
    JSTI_TRY(jsti_unknowns_make(solver->body, mesh, solver->degree, &solver->unknowns));
    if (keep && (double)unknowns->free_count * (double)unknowns->front_size > FACTOR_LIMIT)
        return jsti_fail(JST_ERR_LIMIT,
                         "the stresses of so many different parts need over %g MB; only their "
                         "stiffness can be found",
                         FACTOR_LIMIT * sizeof(double) / 1e6);
    if (unknowns->work > WORK_LIMIT)
        return jsti_fail(JST_ERR_LIMIT, "a mesh of %zu cells of degree %zu is too large to solve",
                         mesh->cell_count, solver->degree);
    JSTI_TRY(jsti_elements_make(fineness, &solver->parts.elements));
    JSTI_TRY(jsti_front_make(fineness->kernels, unknowns->front_size,
                             keep ? unknowns->free_count : boundary, keep, &solver->front));
    solver->scratch = jsti_allocate(
        boundary * boundary + (keep ? solver->front.stride + unknowns->count : 0), sizeof(double));
    return solver->scratch ? JST_OK : JST_ERR_MEMORY;
}

/* Adds a cell to the front, and eliminates the unknowns that no later cell has. */
static void advance(struct solver *solver, size_t cell)
{
    struct jsti_front *front = &solver->front;
    struct jsti_elements *elements = &solver->parts.elements;
    size_t indices[JSTI_BOUNDARY_LIMIT], slots[JSTI_BOUNDARY_LIMIT];
    size_t finished[JSTI_BOUNDARY_LIMIT], finished_count = 0;

    jsti_cell_unknowns(&solver->parts.mesh, cell, solver->degree, indices);
    for (size_t i = 0; i < elements->boundary; i++) {
        struct jsti_unknown *unknown = &solver->unknowns.all[indices[i]];

        if (unknown->slot == JSTI_NO_SLOT) {
            unknown->slot = (uint32_t)jsti_front_take_slot(front);
            front->matrix[unknown->slot * front->stride + JSTI_SLOT_DRIVE] = unknown->load;
        }
        slots[i] = unknown->slot;
        if (unknown->last_cell == cell)
            finished[finished_count++] = unknown->slot;
    }
    jsti_elements_reach(elements, &solver->parts.mesh, cell);
    solver->trace += elements->trace[elements->lane];
    jsti_element_matrix(elements, &solver->parts.mesh, cell, solver->scratch);
    jsti_front_add(front, solver->scratch, slots, elements->boundary);
    jsti_front_eliminate(front, finished, finished_count);
}

/*
 * What is left in the driving slot is the stiffness against a rigid annulus, or minus the work of
 * the unit loads.
 */
static struct jsti_solution conclude(const struct solver *solver)
{
    const double left = solver->front.matrix[JSTI_SLOT_DRIVE];
    const double per_radian = solver->body->rigid ? left : -1 / left;

    return (struct jsti_solution){
        .stiffness = 2 * JSTI_PI * per_radian * solver->body->share,
        .anchors = solver->parts.elements.anchor * solver->trace / per_radian,
        .unknowns = solver->unknowns.free_count +
                    solver->parts.mesh.cell_count * solver->parts.elements.interior};
}

/* The value of every shared unknown, in the reverse order of their elimination. */
static void substitute(struct solver *solver, double drive, double *by_slot, double *by_unknown)
{
    size_t indices[JSTI_BOUNDARY_LIMIT];

    memset(by_slot, 0, solver->front.stride * sizeof *by_slot);
    by_slot[JSTI_SLOT_DRIVE] = drive;
    for (size_t cell = solver->parts.mesh.cell_count; cell-- > 0;) {
        jsti_cell_unknowns(&solver->parts.mesh, cell, solver->degree, indices);
        for (size_t i = solver->parts.elements.boundary; i-- > 0;) {
            const struct jsti_unknown *unknown = &solver->unknowns.all[indices[i]];

            if (unknown->last_cell == cell)
                jsti_front_substitute(&solver->front, unknown->slot, by_slot);
            if (unknown->last_cell == cell || unknown->slot < JSTI_RESERVED_SLOTS)
                by_unknown[indices[i]] = by_slot[unknown->slot];
        }
    }
}

static jst_status recover(struct solver *solver, double stiffness)
{
    struct jsti_displacements *parts = &solver->parts;
    const size_t size = parts->elements.interior + parts->elements.boundary;
    double *by_unknown = &solver->scratch[solver->front.stride];

    parts->coefficients = jsti_allocate(parts->mesh.cell_count, size * sizeof(double));
    if (!parts->coefficients)
        return JST_ERR_MEMORY;
    substitute(solver, solver->body->rigid ? 1 / stiffness : -1 / (2 * JSTI_PI), solver->scratch,
               by_unknown);
    for (size_t cell = 0; cell < parts->mesh.cell_count; cell++) {
        size_t indices[JSTI_BOUNDARY_LIMIT];
        double boundary[JSTI_BOUNDARY_LIMIT];

        jsti_cell_unknowns(&parts->mesh, cell, solver->degree, indices);
        for (size_t i = 0; i < parts->elements.boundary; i++)
            boundary[i] = by_unknown[indices[i]];
        jsti_elements_reach(&parts->elements, &parts->mesh, cell);
        jsti_element_recover(&parts->elements, &parts->mesh, cell, boundary,
                             &parts->coefficients[cell * size]);
    }
    return JST_OK;
}

jst_status jsti_solve(const struct jsti_body *body, const struct jsti_fineness *fineness,
                      struct jsti_solution *solution, struct jsti_displacements *displacements)
{
    struct solver solver = {.body = body, .degree = fineness->degree};
    jst_status status = prepare(&solver, fineness, displacements != NULL);

    if (status == JST_OK) {
        for (size_t cell = 0; cell < solver.parts.mesh.cell_count; cell++)
            advance(&solver, cell);
        *solution = conclude(&solver);
        if (displacements)
            status = recover(&solver, solution->stiffness);
    }
    if (status == JST_OK && displacements)
        *displacements = solver.parts;
    else
        jsti_displacements_free(&solver.parts);
    free(solver.unknowns.all);
    free(solver.front.memory);
    free(solver.scratch);
    return status;
}

void jsti_displacements_free(struct jsti_displacements *displacements)
{
    jsti_mesh_free(&displacements->mesh);
    free(displacements->elements.memory);
    free(displacements->coefficients);
}
