/* SPDX-License-Identifier: MIT */
/*
 * A cell of size h at a corner costs an error of about strength * h / width, where the load passes
 * through that width. These rules only spread the effort: the error is measured afterwards.
 */
#include "elastic/corners.h"

#include <stdlib.h>

#include "base/numerics.h"

/* Strengths, against the edge of a rigid annulus. */
#define PRESSURE_EDGE 0.2
#define STEP 0.7
#define NEGLIGIBLE 1e-6

/* Face 0 is the top, face `count` the bottom, and the others lie between two rings. */
struct contact {
    double inner, outer, depth;
};

static struct contact contact_at(const struct jsti_body *body, size_t face)
{
    const struct jsti_ring *rings = body->rings;

    if (face == 0)
        return (struct contact){rings[0].inner, body->top_edge, 0};
    if (face == body->count)
        return (struct contact){rings[face - 1].inner, body->bottom_edge, jsti_body_height(body)};
    return (struct contact){jsti_max(rings[face - 1].inner, rings[face].inner),
                            jsti_min(rings[face - 1].outer, rings[face].outer), rings[face].depth};
}

/* The load spreads from every contact as it gets further away. */
static double loaded_width(const struct jsti_body *body, double radius, double depth)
{
    double width = INFINITY;

    for (size_t face = 0; face <= body->count; face++) {
        const struct contact contact = contact_at(body, face);
        const double aside = jsti_max(0, jsti_max(contact.inner - radius, radius - contact.outer));

        width = jsti_min(width,
                         contact.outer - contact.inner + aside + fabs(depth - contact.depth) / 3);
    }
    return width;
}

/* Where two materials meet at a free face, the one that bulges more is held back by the other. */
static double mismatch(const struct jsti_ring *a, const struct jsti_ring *b)
{
    const double bulge = fabs(a->poisson / a->modulus - b->poisson / b->modulus);
    const struct jsti_ring *soft = a->modulus < b->modulus ? a : b;

    return jsti_square(bulge * soft->modulus / (1 - soft->poisson));
}

static size_t add_corner(const struct jsti_body *body, size_t face, double radius, double strength,
                         struct jsti_corner *corner)
{
    const double depth = contact_at(body, face).depth, width = loaded_width(body, radius, depth);
    const double above = face > 0 ? body->rings[face - 1].thickness : INFINITY;
    const double below = face < body->count ? body->rings[face].thickness : INFINITY;

    /* A thin ring cannot smooth anything out, so its edge acts as a sharp one. */
    strength += jsti_min(strength / PRESSURE_EDGE, 1) / (1 + 20 * jsti_min(above, below) / width);
    if (strength < NEGLIGIBLE)
        return 0;
    *corner = (struct jsti_corner){radius, depth, width / strength};
    return 1;
}

static int by_radius(const void *a, const void *b)
{
    const struct jsti_corner *first = a, *second = b;

    return (first->radius > second->radius) - (first->radius < second->radius);
}

size_t jsti_find_corners(const struct jsti_body *body, struct jsti_corner *corners)
{
    const struct jsti_ring *rings = body->rings;
    const double edge = body->rigid ? 1 : PRESSURE_EDGE;
    size_t count = 0;

    if (body->top_edge < rings[0].outer)
        count += add_corner(body, 0, body->top_edge, edge, &corners[count]);
    if (body->bottom_edge < rings[body->count - 1].outer)
        count += add_corner(body, body->count, body->bottom_edge, edge, &corners[count]);
    for (size_t face = 1; face < body->count; face++) {
        const struct jsti_ring *above = &rings[face - 1], *below = &rings[face];
        const struct contact contact = contact_at(body, face);
        const double flush = mismatch(above, below);

        count += add_corner(body, face, contact.inner, above->inner == below->inner ? flush : STEP,
                            &corners[count]);
        count += add_corner(body, face, contact.outer, above->outer == below->outer ? flush : STEP,
                            &corners[count]);
    }
    qsort(corners, count, sizeof *corners, by_radius);
    return count;
}
