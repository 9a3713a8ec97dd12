/* SPDX-License-Identifier: MIT */
/* Each node owns its own function and those of the segment outside it. The sides' come last. */
#include "elastic/unknowns.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/numerics.h"
#include "elastic/element.h"
#include "elastic/front.h"

#define NO_CELL UINT32_MAX

/* The unknowns that enter the front with a cell, and that leave it after that cell. */
struct turnover {
    uint32_t entering, leaving;
};

/* The radial unknown of one of a segment's shape functions; the axial one follows it. */
static size_t segment_unknown(size_t node, size_t shape, size_t degree)
{
    return 2 * (shape < 2 ? (node + shape) * degree : node * degree + shape - 1);
}

void jsti_cell_unknowns(const struct jsti_mesh *mesh, size_t cell, size_t degree, size_t *indices)
{
    const size_t sides = 2 * (mesh->node_count * degree + mesh->cells[cell].side * (degree - 1));

    for (size_t level = 0; level < 2; level++) {
        for (size_t shape = 0; shape <= degree; shape++) {
            const size_t radial = segment_unknown(mesh->cells[cell].segment[level], shape, degree);

            *indices++ = radial;
            *indices++ = radial + 1;
        }
    }
    for (size_t i = 0; i < 4 * (degree - 1); i++)
        *indices++ = sides + i;
}

/* The annulus from a level's first node to `edge`. */
struct annulus {
    const double *nodes;
    size_t first, degree;
    double edge;
};

static struct jsti_unknown *axial(struct jsti_unknown *all, const struct annulus *annulus,
                                  size_t node, size_t shape)
{
    return &all[segment_unknown(node, shape, annulus->degree) + 1];
}

/* Makes it move axially with the unknown in a reserved slot. */
static void tie(struct jsti_unknown *all, const struct annulus *annulus, uint32_t slot)
{
    for (size_t node = annulus->first; annulus->nodes[node] < annulus->edge; node++)
        for (size_t shape = 0; shape <= annulus->degree; shape++)
            axial(all, annulus, node, shape)->slot = shape < 2 ? slot : JSTI_SLOT_GROUND;
}

/* The work of a uniform pressure is the integral of r times a shape function: 0 past the cubic. */
static void press(struct jsti_unknown *all, const struct annulus *annulus, double force)
{
    const double hole = annulus->nodes[annulus->first];
    const double pressure = 2 * force / ((annulus->edge - hole) * (annulus->edge + hole));

    for (size_t node = annulus->first; annulus->nodes[node] < annulus->edge; node++) {
        const double inner = annulus->nodes[node], width = annulus->nodes[node + 1] - inner;
        const double moments[] = {inner / 2 + width / 6, inner / 2 + width / 3,
                                  -inner / 6 - width / 12, -width / 60};

        for (size_t shape = 0; shape <= annulus->degree && shape < JSTI_COUNT(moments); shape++)
            axial(all, annulus, node, shape)->load += pressure * width * moments[shape];
    }
}

static void load_and_support(const struct jsti_body *body, const struct jsti_mesh *mesh,
                             size_t degree, struct jsti_unknown *all)
{
    const struct annulus top = {mesh->nodes, 0, degree, body->top_edge};
    const struct annulus bottom = {mesh->nodes, mesh->bottom_start, degree, body->bottom_edge};

    if (body->rigid)
        tie(all, &top, JSTI_SLOT_DRIVE);
    else
        press(all, &top, 1);
    if (body->rigid || body->on_plane)
        tie(all, &bottom, JSTI_SLOT_GROUND);
    else
        press(all, &bottom, -1);
}

/* Finds each free unknown's last cell. */
static void find_last_cells(const struct jsti_mesh *mesh, size_t degree, struct jsti_unknown *all,
                            struct turnover *turnover)
{
    size_t indices[JSTI_BOUNDARY_LIMIT];

    for (size_t cell = 0; cell < mesh->cell_count; cell++) {
        turnover[cell] = (struct turnover){0};
        jsti_cell_unknowns(mesh, cell, degree, indices);
        for (size_t i = 0; i < 8 * degree; i++) {
            struct jsti_unknown *unknown = &all[indices[i]];

            if (unknown->slot != JSTI_NO_SLOT)
                continue;
            if (unknown->last_cell == NO_CELL)
                turnover[cell].entering++;
            else
                turnover[unknown->last_cell].leaving--;
            unknown->last_cell = (uint32_t)cell;
            turnover[cell].leaving++;
        }
    }
}

static void measure_front(const struct turnover *turnover, size_t cells,
                          struct jsti_unknowns *unknowns)
{
    size_t slots = JSTI_RESERVED_SLOTS;

    for (size_t cell = 0; cell < cells; cell++) {
        slots += turnover[cell].entering;
        if (slots > unknowns->front_size)
            unknowns->front_size = slots;
        unknowns->free_count += turnover[cell].leaving;
        unknowns->work += turnover[cell].leaving * jsti_square((double)slots) / 2;
        slots -= turnover[cell].leaving;
    }
}

jst_status jsti_unknowns_make(const struct jsti_body *body, const struct jsti_mesh *mesh,
                              size_t degree, struct jsti_unknowns *unknowns)
{
    const size_t count = 2 * (mesh->node_count * degree + mesh->side_count * (degree - 1));
    struct turnover *turnover = jsti_allocate(mesh->cell_count, sizeof *turnover);

    *unknowns = (struct jsti_unknowns){.count = count};
    if (!turnover)
        return JST_ERR_MEMORY;
    unknowns->all = jsti_allocate(count, sizeof *unknowns->all);
    if (unknowns->all) {
        for (size_t i = 0; i < count; i++)
            unknowns->all[i] = (struct jsti_unknown){0, JSTI_NO_SLOT, NO_CELL};
        load_and_support(body, mesh, degree, unknowns->all);
        find_last_cells(mesh, degree, unknowns->all, turnover);
        measure_front(turnover, mesh->cell_count, unknowns);
    }
    free(turnover);
    return unknowns->all ? JST_OK : JST_ERR_MEMORY;
}
