/* SPDX-License-Identifier: MIT */
#include "elastic/mesh.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/memory.h"
#include "base/numerics.h"
#include "elastic/corners.h"
#include "elastic/grading.h"

enum {
    CUT_LIMIT = 256, /* of one level, or of one ring's thickness */
    CELL_LIMIT = 200000
};

/* A segment may be this many times as wide as it is far above or below a corner. */
#define SPREAD 1.1
/* The axis counts as a weak corner, whose length is this many widths of the top annulus. */
#define AXIS 16

struct mesher {
    const struct jsti_body *body;
    const struct jsti_fineness *fineness;
    struct jsti_mesh *mesh;
    struct jsti_corner *corners;
    struct jsti_focus *foci;
    size_t corner_count, node_room, cell_room;
};

static jst_status fail_too_large(void)
{
    return jsti_fail(JST_ERR_LIMIT,
                     "the clamped parts need a mesh of more than %d cells, or %d in a row",
                     CELL_LIMIT, CUT_LIMIT);
}

/* The array, or a larger one in its place with room for CUT_LIMIT * 2 more; null on failure. */
static void *with_room(void *array, size_t count, size_t *room, size_t size)
{
    const size_t needed = count + 2 * (size_t)CUT_LIMIT;

    if (needed <= *room)
        return array;
    void *larger = jsti_allocate(2 * needed, size);

    if (larger && array)
        memcpy(larger, array, count * size);
    free(array);
    *room = 2 * needed;
    return larger;
}

/* Depths within a ring, from its top. */
static size_t cut_thickness(const struct mesher *mesher, const struct jsti_ring *ring, double *cuts)
{
    const struct jsti_grading grading = {mesher->foci, mesher->corner_count,
                                         mesher->fineness->growth};

    for (size_t i = 0; i < mesher->corner_count; i++) {
        const struct jsti_corner *corner = &mesher->corners[i];
        const double size = mesher->fineness->smallest * corner->length;

        mesher->foci[i] = (struct jsti_focus){corner->depth - ring->depth, size, size};
    }
    cuts[0] = 0;
    cuts[1] = ring->thickness;
    return jsti_grade(&grading, cuts, 2, CUT_LIMIT);
}

/* One focus for each radius that has corners, after one for the axis, where 1/r is singular. */
static size_t find_radial_foci(const struct mesher *mesher, double depth)
{
    const struct jsti_body *body = mesher->body;
    const double core = mesher->fineness->smallest * AXIS * (body->top_edge - body->rings[0].inner);
    struct jsti_focus *focus = mesher->foci;

    *focus = (struct jsti_focus){0, core, core};
    for (size_t i = 0; i < mesher->corner_count; i++) {
        const struct jsti_corner *corner = &mesher->corners[i];
        const double size = mesher->fineness->smallest * corner->length;

        if (corner->radius != focus->position)
            *++focus = (struct jsti_focus){corner->radius, INFINITY, INFINITY};
        focus->size = jsti_min(focus->size, jsti_max(size, SPREAD * fabs(depth - corner->depth)));
        focus->rung = jsti_min(focus->rung, size);
    }
    return (size_t)(focus - mesher->foci) + 1;
}

/* A level between two rings or within one. An end face has a node at the edge of its annulus. */
static jst_status add_level(struct mesher *mesher, const struct jsti_ring *above,
                            const struct jsti_ring *below, double depth, double edge)
{
    struct jsti_mesh *mesh = mesher->mesh;
    const struct jsti_grading grading = {mesher->foci, find_radial_foci(mesher, depth),
                                         mesher->fineness->growth};
    const double fixed[] = {
        jsti_min(above->inner, below->inner), jsti_max(above->inner, below->inner), edge,
        jsti_min(above->outer, below->outer), jsti_max(above->outer, below->outer)};
    size_t count = 0;

    mesh->nodes = with_room(mesh->nodes, mesh->node_count, &mesher->node_room, sizeof(double));
    if (!mesh->nodes)
        return JST_ERR_MEMORY;
    double *radii = &mesh->nodes[mesh->node_count];

    for (size_t i = 0; i < JSTI_COUNT(fixed); i++)
        if (count == 0 || fixed[i] > radii[count - 1])
            radii[count++] = fixed[i];
    count = jsti_grade(&grading, radii, count, CUT_LIMIT);
    mesh->bottom_start = mesh->node_count;
    mesh->node_count += count;
    return count ? JST_OK : fail_too_large();
}

/* Fills the row between two levels with cells; `cell` brings their first nodes. */
static jst_status add_row(struct mesher *mesher, struct jsti_cell cell)
{
    struct jsti_mesh *mesh = mesher->mesh;
    const double *nodes = mesh->nodes, resolution = mesher->body->resolution / 2;

    if (mesh->cell_count > CELL_LIMIT)
        return fail_too_large();
    mesh->cells = with_room(mesh->cells, mesh->cell_count, &mesher->cell_room, sizeof cell);
    if (!mesh->cells)
        return JST_ERR_MEMORY;
    cell.outer = cell.ring->inner;
    while (cell.outer < cell.ring->outer) {
        cell.inner = cell.outer;
        for (size_t level = 0; level < 2; level++) {
            const double *end = &nodes[cell.segment[level] + 1];

            for (; *end < cell.ring->outer && *end <= cell.inner + resolution; end++)
                cell.segment[level]++;
        }
        cell.outer = jsti_min(nodes[cell.segment[0] + 1], nodes[cell.segment[1] + 1]);
        cell.side = mesh->side_count++;
        mesh->cells[mesh->cell_count++] = cell;
    }
    mesh->side_count++;
    return JST_OK;
}

static jst_status add_ring(struct mesher *mesher, const struct jsti_ring *ring)
{
    const struct jsti_body *body = mesher->body;
    const struct jsti_mesh *mesh = mesher->mesh;
    const bool last_ring = ring == &body->rings[body->count - 1];
    double cuts[CUT_LIMIT];
    const size_t count = cut_thickness(mesher, ring, cuts);

    if (count == 0)
        return fail_too_large();
    for (size_t i = 1; i < count; i++) {
        const bool face = i == count - 1;
        const struct jsti_cell first = {.ring = ring,
                                        .depth = ring->depth + cuts[i - 1],
                                        .height = cuts[i] - cuts[i - 1],
                                        .segment = {mesh->bottom_start, mesh->node_count}};

        JSTI_TRY(add_level(mesher, ring, face && !last_ring ? ring + 1 : ring,
                           ring->depth + cuts[i], face && last_ring ? body->bottom_edge : 0));
        JSTI_TRY(add_row(mesher, first));
    }
    return JST_OK;
}

static jst_status add_body(struct mesher *mesher)
{
    const struct jsti_body *body = mesher->body;

    mesher->corner_count = jsti_find_corners(body, mesher->corners);
    JSTI_TRY(add_level(mesher, body->rings, body->rings, 0, body->top_edge));
    mesher->mesh->top_count = mesher->mesh->node_count;
    for (size_t i = 0; i < body->count; i++)
        JSTI_TRY(add_ring(mesher, &body->rings[i]));
    return JST_OK;
}

jst_status jsti_mesh_make(const struct jsti_body *body, const struct jsti_fineness *fineness,
                          struct jsti_mesh *mesh)
{
    struct mesher mesher = {.body = body, .fineness = fineness, .mesh = mesh};

    *mesh = (struct jsti_mesh){0};
    mesher.corners = jsti_allocate(jsti_corner_limit(body), sizeof *mesher.corners);
    mesher.foci = jsti_allocate(jsti_corner_limit(body) + 1, sizeof *mesher.foci);
    const jst_status status = mesher.corners && mesher.foci ? add_body(&mesher) : JST_ERR_MEMORY;

    free(mesher.corners);
    free(mesher.foci);
    return status;
}

void jsti_mesh_free(struct jsti_mesh *mesh)
{
    free(mesh->nodes);
    free(mesh->cells);
}
