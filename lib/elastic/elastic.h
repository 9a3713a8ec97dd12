/* SPDX-License-Identifier: MIT */
/* Axisymmetric, linear elasticity of a stack of bonded cylinders, pressed on its end faces. */
#ifndef JSTI_ELASTIC_ELASTIC_H
#define JSTI_ELASTIC_ELASTIC_H

#include <stdbool.h>
#include <stddef.h>

#include <jointstiff/status.h>

#include "elastic/cylinder.h"

#define JSTI_ELASTIC_TOLERANCE 0.005 /* of the stiffness, unless the caller asks for another */

/* Each end is pressed from its hole to its bearing diameter, or to its edge if that comes first. */
struct jsti_elastic_problem {
    const struct jsti_cylinder *cylinders; /* from the top; at least one */
    size_t count;
    double top_bearing, bottom_bearing; /* diameters, mm */
    bool rigid;    /* each annulus moves axially as one; otherwise its pressure is uniform */
    bool on_plane; /* the bottom rests on a frictionless, rigid plane, and has no bearing */
};

struct jsti_elastic_stiffness {
    double stiffness; /* N/mm */
    double error;     /* estimated, as a fraction */
    size_t degree;
    size_t unknowns;
};

/* Refines until the estimated error is within the tolerance, or fails. */
jst_status jsti_elastic_stiffness(const struct jsti_elastic_problem *problem, double tolerance,
                                  struct jsti_elastic_stiffness *result);

#endif
