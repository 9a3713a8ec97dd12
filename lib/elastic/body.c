/* SPDX-License-Identifier: MIT */
#include "elastic/body.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/memory.h"
#include "base/numerics.h"

/* A step this small, against the narrowest section, would only add a sliver to the mesh. */
#define NEGLIGIBLE_STEP 1e-7

/* -1, 0 or 1, taking what differs by rounding as equal. */
static int compare(double a, double b)
{
    return fabs(a - b) <= 1e-13 * jsti_max(a, b) ? 0 : a < b ? -1 : 1;
}

static int compare_sections(const struct jsti_ring *a, const struct jsti_ring *b)
{
    int order = compare(a->modulus, b->modulus);

    order = order ? order : compare(a->poisson, b->poisson);
    order = order ? order : compare(a->inner, b->inner);
    return order ? order : compare(a->outer, b->outer);
}

static void stack_up(struct jsti_body *body)
{
    double depth = 0;

    for (size_t i = 0; i < body->count; i++) {
        body->rings[i].depth = depth;
        depth += body->rings[i].thickness;
    }
}

/* The least radial width through which the whole load passes. */
static jst_status find_narrowest(const struct jsti_body *body, double *narrowest)
{
    const struct jsti_ring *rings = body->rings;

    *narrowest =
        jsti_min(body->top_edge - rings[0].inner, body->bottom_edge - rings[body->count - 1].inner);
    if (!(*narrowest > 0))
        return jsti_fail(JST_ERR_GEOMETRY, "a bearing diameter is not above the hole under it");
    for (size_t i = 1; i < body->count; i++) {
        const double inner = jsti_max(rings[i - 1].inner, rings[i].inner);
        const double outer = jsti_min(rings[i - 1].outer, rings[i].outer);

        if (!(outer > inner))
            return jsti_fail(JST_ERR_GEOMETRY,
                             "two clamped parts do not touch: an outer diameter of %g mm is not "
                             "above the next part's hole of %g mm",
                             2 * outer, 2 * inner);
        *narrowest = jsti_min(*narrowest, outer - inner);
    }
    return JST_OK;
}

/*
 * A load spreads over no more than the shear lag of the stiffest ring on the softest. Further out,
 * stresses fall as 1/r^2, and so does the energy outside r.
 */
static void trim(struct jsti_body *body, double error)
{
    double loaded = jsti_max(body->top_edge, body->on_plane ? 0 : body->bottom_edge);
    double stiffest = 0, softest = INFINITY;

    for (size_t i = 0; i < body->count; i++) {
        loaded = jsti_max(loaded, body->rings[i].inner);
        stiffest = jsti_max(stiffest, body->rings[i].modulus);
        softest = jsti_min(softest, body->rings[i].modulus);
    }
    const double reach = (loaded + jsti_body_height(body) * sqrt(stiffest / softest)) / sqrt(error);

    for (size_t i = 0; i < body->count; i++) {
        if (body->rings[i].outer > reach) {
            body->rings[i].outer = reach;
            body->neglected = error;
        }
    }
}

static void snap(double *radius, double target, double resolution)
{
    if (fabs(*radius - target) < resolution)
        *radius = target;
}

static void remove_slivers(struct jsti_body *body)
{
    struct jsti_ring *rings = body->rings;

    for (size_t i = 1; i < body->count; i++) {
        snap(&rings[i].inner, rings[i - 1].inner, body->resolution);
        snap(&rings[i].outer, rings[i - 1].outer, body->resolution);
    }
    snap(&body->top_edge, rings[0].outer, body->resolution);
    snap(&body->bottom_edge, rings[body->count - 1].outer, 2 * body->resolution);
    body->bottom_edge = jsti_min(body->bottom_edge, rings[body->count - 1].outer);
}

static void join_equal_rings(struct jsti_body *body)
{
    size_t last = 0;

    for (size_t i = 1; i < body->count; i++) {
        if (compare_sections(&body->rings[last], &body->rings[i]) == 0)
            body->rings[last].thickness += body->rings[i].thickness;
        else
            body->rings[++last] = body->rings[i];
    }
    body->count = last + 1;
}

jst_status jsti_body_make(const struct jsti_elastic_problem *problem, double tolerance,
                          struct jsti_body *body)
{
    struct jsti_ring *rings = jsti_allocate(problem->count, sizeof *rings);
    double narrowest;

    if (!rings)
        return JST_ERR_MEMORY;
    for (size_t i = 0; i < problem->count; i++) {
        const struct jsti_cylinder *cylinder = &problem->cylinders[i];

        rings[i] = (struct jsti_ring){.inner = cylinder->hole_diameter / 2,
                                      .outer = cylinder->outer_diameter / 2,
                                      .thickness = cylinder->thickness,
                                      .modulus = cylinder->modulus,
                                      .poisson = cylinder->poisson};
    }
    const double top_outer = problem->cylinders[0].outer_diameter;
    const double bottom_outer = problem->cylinders[problem->count - 1].outer_diameter;
    const double bottom_bearing = problem->on_plane ? bottom_outer : problem->bottom_bearing;

    *body = (struct jsti_body){.rings = rings,
                               .count = problem->count,
                               .top_edge = jsti_min(problem->top_bearing, top_outer) / 2,
                               .bottom_edge = jsti_min(bottom_bearing, bottom_outer) / 2,
                               .rigid = problem->rigid,
                               .on_plane = problem->on_plane,
                               .share = 1};
    const jst_status status = find_narrowest(body, &narrowest);

    if (status != JST_OK) {
        free(rings);
        return status;
    }
    body->resolution = NEGLIGIBLE_STEP * narrowest;
    stack_up(body);
    trim(body, tolerance / 100);
    remove_slivers(body);
    join_equal_rings(body);
    stack_up(body);
    return JST_OK;
}

static int compare_with_mirror_image(const struct jsti_body *body)
{
    int order = compare(body->top_edge, body->bottom_edge);

    for (size_t i = 0; order == 0 && i < body->count / 2; i++) {
        const struct jsti_ring *ring = &body->rings[i], *image = &body->rings[body->count - 1 - i];

        order = compare_sections(ring, image);
        order = order ? order : compare(ring->thickness, image->thickness);
    }
    return order;
}

static void turn_over(struct jsti_body *body)
{
    const double top_edge = body->top_edge;

    for (size_t i = 0, j = body->count - 1; i < j; i++, j--) {
        const struct jsti_ring ring = body->rings[i];

        body->rings[i] = body->rings[j];
        body->rings[j] = ring;
    }
    body->top_edge = body->bottom_edge;
    body->bottom_edge = top_edge;
    stack_up(body);
}

/* Equal neighbours have been joined, so the plane of symmetry cuts the middle ring. */
static void halve(struct jsti_body *body)
{
    struct jsti_ring *middle = &body->rings[body->count / 2];

    middle->thickness /= 2;
    body->count = body->count / 2 + 1;
    body->bottom_edge = middle->outer;
    body->on_plane = true;
    body->share = 0.5;
}

void jsti_body_use_symmetry(struct jsti_body *body)
{
    if (body->on_plane)
        return;
    const int order = compare_with_mirror_image(body);

    if (order == 0)
        halve(body);
    else if (order > 0)
        turn_over(body);
}
