/* SPDX-License-Identifier: MIT */
/* The body that is meshed: a problem, reduced to the simplest one with the same answer. */
#ifndef JSTI_ELASTIC_BODY_H
#define JSTI_ELASTIC_BODY_H

#include "elastic/elastic.h"

/* A cylinder in its place. Depths run from the top face. */
struct jsti_ring {
    double inner, outer; /* radii */
    double depth, thickness;
    double modulus, poisson;
};

struct jsti_body {
    struct jsti_ring *rings;
    size_t count;
    double top_edge, bottom_edge; /* outer radii of the pressed annuli */
    bool rigid, on_plane;
    double resolution; /* radii that differ by less are the same, mm */
    double share;      /* of the problem's compliance: 1, or 0.5 once it is halved */
    double neglected;  /* a bound on the error from trimming, as a fraction */
};

/*
 * Trims plates that are too wide to matter at this tolerance, and joins equal neighbours into one
 * ring. The caller frees body->rings after success.
 */
jst_status jsti_body_make(const struct jsti_elastic_problem *problem, double tolerance,
                          struct jsti_body *body);

/* Halves a symmetric body. Turns any other so that it is the same as its mirror image, turned. */
void jsti_body_use_symmetry(struct jsti_body *body);

static inline double jsti_body_height(const struct jsti_body *body)
{
    return body->rings[body->count - 1].depth + body->rings[body->count - 1].thickness;
}

#endif
