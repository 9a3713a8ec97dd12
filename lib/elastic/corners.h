/* SPDX-License-Identifier: MIT */
/* The points of a body where the stress is singular, and how fine the mesh must be at each. */
#ifndef JSTI_ELASTIC_CORNERS_H
#define JSTI_ELASTIC_CORNERS_H

#include "elastic/body.h"

struct jsti_corner {
    double radius, depth;
    double length; /* its cells are a fixed fraction of this, mm */
};

static inline size_t jsti_corner_limit(const struct jsti_body *body)
{
    return 2 * body->count;
}

/* Lists the corners by rising radius, and returns their number. */
size_t jsti_find_corners(const struct jsti_body *body, struct jsti_corner *corners);

#endif
