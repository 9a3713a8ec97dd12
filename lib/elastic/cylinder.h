/* SPDX-License-Identifier: MIT */
/* The bodies that are clamped. */
#ifndef JSTI_ELASTIC_CYLINDER_H
#define JSTI_ELASTIC_CYLINDER_H

/* A hollow, isotropic cylinder, in mm and MPa. */
struct jsti_cylinder {
    double thickness, hole_diameter, outer_diameter;
    double modulus, poisson;
};

#endif
