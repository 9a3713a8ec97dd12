/* SPDX-License-Identifier: MIT */
/* Pressure cones, as formulas of plain numbers in mm and MPa. A slope is tan(half angle). */
#ifndef JSTI_JOINT_CONE_H
#define JSTI_JOINT_CONE_H

#include "base/numerics.h"

#define JSTI_BACH_SLOPE 1.0
#define JSTI_BIRGER_SLOPE 0.5
#define JSTI_SHIGLEY_SLOPE 0.57735026918962576451 /* tan(30 degrees) */

/* A bearing face counts as far as the edge of what it bears on, if that is known. */
JSTI_INLINE double jsti_bearing_within(double bearing_diameter, double outer_diameter)
{
    return jsti_min(outer_diameter, bearing_diameter);
}

JSTI_INLINE double jsti_mean_bearing(double head_bearing, double far_bearing, bool single_cone)
{
    return single_cone ? head_bearing : (head_bearing + far_bearing) / 2;
}

/* VDI 2230 (2015): tan(phi) = base + by_length ln(lK/(cones dW)) + by_width ln(DA'/dW). */
struct jsti_slope_fit {
    double cones, base, by_length, by_width;
};

JSTI_INLINE struct jsti_slope_fit jsti_vdi_slope_fit(bool single_cone)
{
    return single_cone ? (struct jsti_slope_fit){1, 0.348, 0.013, 0.193}
                       : (struct jsti_slope_fit){2, 0.362, 0.032, 0.153};
}

JSTI_INLINE double jsti_vdi_slope_by_length(struct jsti_slope_fit fit, double relative_grip)
{
    return fit.base + fit.by_length * jsti_log(relative_grip * (1 / fit.cones));
}

JSTI_INLINE double jsti_vdi_slope_by_width(struct jsti_slope_fit fit, double relative_width)
{
    return fit.by_width * jsti_log(relative_width);
}

JSTI_INLINE double jsti_vdi_slope(struct jsti_slope_fit fit, double grip, double bearing_diameter,
                                  double surrounding_diameter)
{
    const double per_bearing = 1 / bearing_diameter;

    return jsti_vdi_slope_by_length(fit, grip * per_bearing) +
           jsti_vdi_slope_by_width(fit, surrounding_diameter * per_bearing);
}

/* DA,Gr: the diameter that equal cones reach if no edge cuts them. */
JSTI_INLINE double jsti_limiting_diameter(double bearing_diameter, double grip, double slope,
                                          bool single_cone)
{
    return bearing_diameter + (single_cone ? 2 : 1) * grip * slope;
}

/* The VDI slope keeps growing with a solid that the cones no longer feel. */
JSTI_INLINE bool jsti_is_wide_flange(double surrounding_diameter, double limiting_diameter)
{
    return surrounding_diameter > 2 * limiting_diameter;
}

/* The diameter with which a cone leaves a layer. It starts afresh from a narrower layer's edge. */
JSTI_INLINE double jsti_cone_through(double diameter, double slope, double thickness,
                                     double outer_diameter)
{
    return jsti_min(diameter + 2 * slope * thickness, outer_diameter);
}

/*
 * Within one layer, the body widens from the top, is a cylinder where the edge cuts it, and narrows
 * to the bottom. These are the three lengths; any of them may be 0.
 */
struct jsti_slices {
    double widening, cylinder, narrowing;
};

/* `top` and `bottom` are the diameters with which the cones from the two ends enter the layer. */
JSTI_INLINE struct jsti_slices jsti_cone_slices(double top, double bottom, double slope,
                                                double thickness, double outer_diameter)
{
    const double run = 0.5 / slope; /* depth for each mm of diameter */
    const double top_to_edge = jsti_max((outer_diameter - top) * run, 0);
    const double bottom_to_edge = jsti_max((outer_diameter - bottom) * run, 0);
    const double top_to_meeting = jsti_clamp((thickness + (bottom - top) * run) / 2, 0, thickness);

    return (struct jsti_slices){
        .widening = jsti_min(top_to_edge, top_to_meeting),
        .cylinder = jsti_max(thickness - top_to_edge - bottom_to_edge, 0),
        .narrowing = jsti_min(bottom_to_edge, thickness - top_to_meeting),
    };
}

/* The body's largest diameter within that layer. */
JSTI_INLINE double jsti_cone_peak(double top, double bottom, double slope, double thickness,
                                  double outer_diameter)
{
    const double meeting = (top + bottom) / 2 + slope * thickness;

    return jsti_min(meeting,
                    jsti_cone_through(jsti_min(top, bottom), slope, thickness, outer_diameter));
}

/*
 * The compliance of a layer's two cones. One from D1 to D2 around a hole dh has
 *
 *     ln((D1 + dh)(D2 - dh) / ((D1 - dh)(D2 + dh))) / (pi E dh slope).
 *
 * Each fraction is written as 1 + gain/base, which keeps thin slices accurate. This is their
 * product less 1, so that one logarithm serves both.
 */
JSTI_INLINE double jsti_cones_gain(struct jsti_slices slices, double top, double bottom,
                                   double slope, double hole)
{
    const double top_growth = 2 * slope * slices.widening;
    const double top_gain = 2 * hole * top_growth;
    const double top_base = (top - hole) * (top + top_growth + hole);
    const double bottom_growth = 2 * slope * slices.narrowing;
    const double bottom_gain = 2 * hole * bottom_growth;
    const double bottom_base = (bottom - hole) * (bottom + bottom_growth + hole);
    const double gain = top_gain * bottom_base + bottom_gain * top_base + top_gain * bottom_gain;

    return gain / (top_base * bottom_base);
}

JSTI_INLINE double jsti_compliance_of_gain(double gain, double slope, double hole, double modulus)
{
    return jsti_log1p(gain) * (1 / (JSTI_PI * modulus * hole * slope));
}

JSTI_INLINE double jsti_cones_compliance(struct jsti_slices slices, double top, double bottom,
                                         double slope, double hole, double modulus)
{
    return jsti_compliance_of_gain(jsti_cones_gain(slices, top, bottom, slope, hole), slope, hole,
                                   modulus);
}

JSTI_INLINE double jsti_sleeve_compliance(double length, double diameter, double hole,
                                          double modulus)
{
    return length / (modulus * jsti_ring_area(diameter, hole));
}

/* The integral of dz/I over a solid cone, 1/mm3. */
JSTI_INLINE double jsti_cone_flexure(double diameter, double slope, double length)
{
    const double wide = diameter + 2 * slope * length;

    return 64 / (3 * JSTI_PI) * length * (diameter * diameter + diameter * wide + wide * wide) /
           jsti_cube(diameter * wide);
}

#endif
