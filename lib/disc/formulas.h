/* SPDX-License-Identifier: MIT */
/* Disc springs and their stacks, by Almen and Laszlo (1936) as EN 16984 gives them. */
#ifndef JSTI_DISC_FORMULAS_H
#define JSTI_DISC_FORMULAS_H

#include "base/numerics.h"
#include "base/range.h"

#define JSTI_DISC_STEEL_MODULUS 206000.0 /* MPa */
#define JSTI_DISC_TEST_TRAVEL 0.75       /* of h0: catalogues give the force there */

/* One disc. Lengths are in mm. */
struct jsti_disc {
    double De, Di;    /* outer and inner diameter */
    double t;         /* nominal thickness */
    double t_reduced; /* t', the real thickness: less than t only with contact flats */
    double l0;        /* free height */
    double E;         /* Young's modulus, MPa */
    double h0;        /* travel to flat, l0 - t */
    double K1, K2, K3, K4;
};

/* Nominal stresses in MPa; tension is positive. */
struct jsti_disc_stresses {
    double om;  /* upper face, above the point that the section turns about */
    double i;   /* upper inner edge */
    double ii;  /* lower inner edge */
    double iii; /* lower outer edge */
    double iv;  /* upper outer edge */
};

/* Coefficients of friction: wM between nested discs, and wR at the loaded edges. */
struct jsti_disc_friction {
    double faces, edges;
};

extern const struct jsti_range jsti_disc_count;          /* in parallel, or in series */
extern const struct jsti_range jsti_disc_friction_range; /* of wM and wR */

/* It never fails: the constants mean something once jsti_disc_check() has passed. */
struct jsti_disc jsti_disc_make(double De, double Di, double t, double t_reduced, double l0,
                                double E);

/*
 * JST_ERR_MISSING for a NaN, and JST_ERR_GEOMETRY unless the dimensions fit together. Messages put
 * the prefix before outer_diameter, inner_diameter, thickness, reduced_thickness, free_height and
 * modulus.
 */
jst_status jsti_disc_check(const struct jsti_disc *disc, const char *prefix);

/* Of one disc at the deflection s, from 0 to h0: in N, N/mm and N mm. */
double jsti_disc_force(const struct jsti_disc *disc, double s);
double jsti_disc_rate(const struct jsti_disc *disc, double s);
double jsti_disc_work(const struct jsti_disc *disc, double s);
struct jsti_disc_stresses jsti_disc_stresses(const struct jsti_disc *disc, double s);

/* The deflection at which the force is greatest: h0, or less for a tall disc. */
double jsti_disc_peak(const struct jsti_disc *disc);

/* The deflection at which the stress at II is least; below 0 if it rises from the start. */
double jsti_disc_trough_of_ii(const struct jsti_disc *disc);

/* The least deflection that takes this force; h0 if none does, since the disc then lies flat. */
double jsti_disc_deflection(const struct jsti_disc *disc, double force);

/* The upper end of the published range, for the standard series that is nearest in h0/t. */
struct jsti_disc_friction jsti_disc_usual_friction(const struct jsti_disc *disc);

/*
 * A stack has i sets in series, each of n discs nested in parallel. It takes n times a disc's force
 * at i times its deflection.
 */
static inline double jsti_disc_stack_length(const struct jsti_disc *disc, double n, double i)
{
    return i * (disc->l0 + (n - 1) * disc->t_reduced);
}

static inline double jsti_disc_stack_travel(const struct jsti_disc *disc, double i)
{
    return i * disc->h0;
}

/* f: the force is n F / (1 - f) while loading, and n F / (1 + f) while unloading. */
static inline double jsti_disc_friction_share(struct jsti_disc_friction w, double n)
{
    return w.faces * (n - 1) + w.edges;
}

#endif
