/* SPDX-License-Identifier: MIT */
/* One disc spring, by Almen and Laszlo (1936) as EN 16984 gives them. */
#include "disc/formulas.h"

#include <jointstiff/disc.h>

#include "base/export.h"
#include "base/result.h"

/* The method keeps it for every material. */
static const double poisson = 0.3;

const struct jsti_range jsti_disc_count = {"", 1, 1000, true, NULL};
const struct jsti_range jsti_disc_friction_range = {"", 0, 0.5, false, "0.03 is usual"};

/* K4 gives a disc with contact flats the force of the plain one at 0.75 h0. */
static double flats_factor(double t, double t_reduced, double l0)
{
    if (t_reduced == t)
        return 1;

    const double r = t_reduced / t, l = l0 / t;
    const double C1 = r * r / (((l - 1) / 4 + (1 - r)) * (5 * (l - 1) / 8 + (1 - r)));
    const double C2 = C1 / jsti_cube(r) * (5.0 / 32 * jsti_square(l - 1) + 1);

    return sqrt(C2 / (C1 / 2 + sqrt(C1 * C1 / 4 + C2)));
}

struct jsti_disc jsti_disc_make(double De, double Di, double t, double t_reduced, double l0,
                                double E)
{
    const double q = De / Di, ln_q = log(q);

    return (struct jsti_disc){
        .De = De,
        .Di = Di,
        .t = t,
        .t_reduced = t_reduced,
        .l0 = l0,
        .E = E,
        .h0 = l0 - t,
        .K1 = jsti_square((q - 1) / q) / ((q + 1) / (q - 1) - 2 / ln_q) / JSTI_PI,
        .K2 = 6 / JSTI_PI * ((q - 1) / ln_q - 1) / ln_q,
        .K3 = 3 / JSTI_PI * (q - 1) / ln_q,
        .K4 = flats_factor(t, t_reduced, l0),
    };
}

static jst_status require(const char *prefix, const char *name, double value)
{
    return jsti_known(value) ? JST_OK : jsti_fail(JST_ERR_MISSING, "%s%s is not set", prefix, name);
}

jst_status jsti_disc_check(const struct jsti_disc *disc, const char *prefix)
{
    JSTI_TRY(require(prefix, "outer_diameter", disc->De));
    JSTI_TRY(require(prefix, "inner_diameter", disc->Di));
    JSTI_TRY(require(prefix, "thickness", disc->t));
    JSTI_TRY(require(prefix, "reduced_thickness", disc->t_reduced));
    JSTI_TRY(require(prefix, "free_height", disc->l0));
    JSTI_TRY(require(prefix, "modulus", disc->E));
    if (disc->Di > 0.999 * disc->De) /* K1 is lost to rounding in a narrower ring */
        return jsti_fail(JST_ERR_GEOMETRY,
                         "%sinner_diameter is %g mm, but must be clearly less than "
                         "%souter_diameter, %g mm",
                         prefix, disc->Di, prefix, disc->De);
    if (disc->h0 <= 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "%sfree_height is %g mm, but must be more than %sthickness, %g mm; it is "
                         "the overall height, not that of the cone",
                         prefix, disc->l0, prefix, disc->t);
    if (disc->t_reduced > disc->t || disc->t_reduced < 0.8 * disc->t)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "%sreduced_thickness is %g mm, but must be from 0.8 to 1 times "
                         "%sthickness, %g mm",
                         prefix, disc->t_reduced, prefix, disc->t);
    return JST_OK;
}

/* 4 E / ((1 - nu^2) K1 De^2), in N/mm4. */
static double Q(const struct jsti_disc *disc)
{
    return 4 * disc->E / ((1 - poisson * poisson) * disc->K1 * jsti_square(disc->De));
}

/* a: the cone's height over the real thickness. */
static double cone_ratio(const struct jsti_disc *disc)
{
    return (disc->l0 - disc->t_reduced) / disc->t_reduced;
}

double jsti_disc_force(const struct jsti_disc *disc, double s)
{
    const double t = disc->t_reduced, K4_2 = jsti_square(disc->K4);
    const double a = cone_ratio(disc), x = s / t;

    return Q(disc) * jsti_square(t * t) * K4_2 * x * (K4_2 * (a - x) * (a - x / 2) + 1);
}

double jsti_disc_rate(const struct jsti_disc *disc, double s)
{
    const double t = disc->t_reduced, K4_2 = jsti_square(disc->K4);
    const double a = cone_ratio(disc), x = s / t;

    return Q(disc) * jsti_cube(t) * K4_2 * (K4_2 * (a * a - 3 * a * x + 1.5 * x * x) + 1);
}

double jsti_disc_work(const struct jsti_disc *disc, double s)
{
    const double t = disc->t_reduced, K4_2 = jsti_square(disc->K4);
    const double a = cone_ratio(disc), x = s / t;

    return Q(disc) * jsti_cube(t) * K4_2 * s * s * (K4_2 * jsti_square(a - x / 2) + 1) / 2;
}

struct jsti_disc_stresses jsti_disc_stresses(const struct jsti_disc *disc, double s)
{
    const double t = disc->t_reduced, q = disc->De / disc->Di;
    const double K2 = disc->K2, K3 = disc->K3, K4 = disc->K4;
    const double u = cone_ratio(disc) - s / t / 2;
    const double S = -Q(disc) * t * K4 * s;

    return (struct jsti_disc_stresses){
        .om = S * 3 / JSTI_PI,
        .i = S * (K4 * K2 * u + K3),
        .ii = S * (K4 * K2 * u - K3),
        .iii = S / q * (K4 * (K2 - 2 * K3) * u - K3),
        .iv = S / q * (K4 * (K2 - 2 * K3) * u + K3),
    };
}

double jsti_disc_peak(const struct jsti_disc *disc)
{
    const double a = cone_ratio(disc), excess = a * a - 2 / jsti_square(disc->K4);

    return excess > 0 ? jsti_min((a - sqrt(excess / 3)) * disc->t_reduced, disc->h0) : disc->h0;
}

double jsti_disc_trough_of_ii(const struct jsti_disc *disc)
{
    return (cone_ratio(disc) - disc->K3 / (disc->K4 * disc->K2)) * disc->t_reduced;
}

/* The curve is concave up to its peak, so Newton's steps rise to the root and never pass it. */
double jsti_disc_deflection(const struct jsti_disc *disc, double force)
{
    const double peak = jsti_disc_peak(disc);
    double s = 0;

    if (!jsti_known(force))
        return NAN;
    if (force > jsti_disc_force(disc, peak))
        return disc->h0;
    for (int step = 0; step < 100 && s < peak; step++) {
        const double next = s + (force - jsti_disc_force(disc, s)) / jsti_disc_rate(disc, s);

        if (!(next > s))
            break;
        s = jsti_min(next, peak);
    }
    return s;
}

/* Series A, B and C have an h0/t of about 0.4, 0.75 and 1.3. The figures are Schnorr's. */
struct jsti_disc_friction jsti_disc_usual_friction(const struct jsti_disc *disc)
{
    const double ratio = disc->h0 / disc->t;

    if (ratio < 0.55)
        return (struct jsti_disc_friction){.faces = 0.030, .edges = 0.05};
    if (ratio < 1)
        return (struct jsti_disc_friction){.faces = 0.020, .edges = 0.04};
    return (struct jsti_disc_friction){.faces = 0.015, .edges = 0.03};
}

JSTI_EXPORT jst_status jst_disc_force(double outer_diameter, double inner_diameter,
                                      double thickness, double free_height, double modulus,
                                      double deflection, double *force)
{
    JSTI_TRY(jsti_check("outer_diameter", outer_diameter, &jsti_length));
    JSTI_TRY(jsti_check("inner_diameter", inner_diameter, &jsti_length));
    JSTI_TRY(jsti_check("thickness", thickness, &jsti_length));
    JSTI_TRY(jsti_check("free_height", free_height, &jsti_length));
    JSTI_TRY(jsti_check("modulus", modulus, &jsti_modulus));
    JSTI_TRY(jsti_check("deflection", deflection, &jsti_distance));

    const struct jsti_disc disc =
        jsti_disc_make(outer_diameter, inner_diameter, thickness, thickness, free_height, modulus);

    JSTI_TRY(jsti_disc_check(&disc, ""));
    if (deflection > disc.h0 + 1e-12 * free_height) /* l0 - t is rounded */
        return jsti_fail(JST_ERR_GEOMETRY, "deflection is %g mm, but the disc lies flat at %g mm",
                         deflection, disc.h0);
    return jsti_deliver_number("force", force, jsti_disc_force(&disc, deflection));
}
