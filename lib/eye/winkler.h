/* SPDX-License-Identifier: MIT */
/* The curved beam of Winkler and Bach. Fibres count outward from the centroid. */
#ifndef JSTI_EYE_WINKLER_H
#define JSTI_EYE_WINKLER_H

#include "base/error.h"
#include "base/numerics.h"

/* Radius of the centroid less that of the neutral fibre, in a form that does not cancel. */
static inline double jsti_round_eccentricity(double inner_radius, double diameter)
{
    const double radius = inner_radius + diameter / 2;

    return diameter * diameter / (8 * (radius + sqrt(inner_radius * (inner_radius + diameter))));
}

/* The stress from a unit moment that straightens the beam. */
static inline double jsti_winkler_bending(double area, double radius, double eccentricity,
                                          double fibre)
{
    return -(fibre + eccentricity) / (area * eccentricity * (radius + fibre));
}

/* Refuses a fibre outside the section, and moves one that only rounding put there to the edge. */
jst_status jsti_check_fibre(double *fibre, double inner_fibre, double outer_fibre);

#endif
