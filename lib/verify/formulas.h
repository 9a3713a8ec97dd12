/* SPDX-License-Identifier: MIT */
/* VDI 2230 Part 1 (2015), as formulas of plain numbers in mm, N and MPa. */
#ifndef JSTI_VERIFY_FORMULAS_H
#define JSTI_VERIFY_FORMULAS_H

#include "base/numerics.h"

#define JSTI_ENDURANCE_CYCLES 2e6 /* ND */
#define JSTI_FEWEST_CYCLES 1e4    /* of the finite-life line */
#define JSTI_LEAST_MEAN_RATIO 0.3 /* FSm/(Rp As), from which the fatigue strengths hold */

/* R2: the clamp load whose friction holds a transverse load and a torque. */
static inline double jsti_slip_clamp_load(double load_per_plane, double torque_per_plane,
                                          double friction_radius, double friction)
{
    return (load_per_plane + torque_per_plane / friction_radius) / friction;
}

/* R2: the clamp load that keeps the edge at u shut, for each N mm of moment about the bolt. */
static inline double jsti_edge_leverage(double area, double second_moment, double s, double u)
{
    return area * u / (second_moment + s * u * area);
}

/* R4: the preload gained when the parts outgrow the bolt, and both change their compliance. */
static inline double jsti_thermal_change(double preload, double overgrowth, double compliance,
                                         double compliance_then)
{
    return (overgrowth - preload * (compliance_then - compliance)) / compliance_then;
}

/* R7: thread torque for each N of preload, in the guideline's form for small angles. */
static inline double jsti_torsion_arm(double pitch_diameter, double lead_slope,
                                      double flank_friction)
{
    return pitch_diameter / 2 * (lead_slope + flank_friction);
}

static inline double jsti_plastic_torsion_modulus(double diameter, double bore)
{
    return JSTI_PI / 12 * (jsti_cube(diameter) - jsti_cube(bore));
}

static inline double jsti_elastic_torsion_modulus(double diameter, double bore)
{
    return 4 * jsti_ring_moment(diameter, bore) / diameter;
}

/* Von Mises. */
static inline double jsti_equivalent_stress(double tension, double shear)
{
    return sqrt(tension * tension + 3 * shear * shear);
}

/* R8: the tension that a strength leaves beside a shear stress. */
static inline double jsti_tension_beside(double strength, double shear)
{
    return sqrt(jsti_max(strength * strength - 3 * shear * shear, 0));
}

/* R8: half of the torsion of tightening remains in service. */
static inline double jsti_service_torsion(double assembly_torsion)
{
    return 0.5 * assembly_torsion;
}

/* R8: an open joint leaves the whole load to the bolt, and a slack one none. */
static inline double jsti_bolt_force(double preload, double added_load, double axial_load)
{
    return jsti_max(jsti_max(preload + added_load, axial_load), 0);
}

/* R9: sigma ASV, of a thread rolled before heat treatment. */
static inline double jsti_endurance_amplitude(double diameter)
{
    return 0.85 * (150 / diameter + 45);
}

/* R9: sigma ASG over sigma ASV, for a mean force over the yield load of FSm/(Rp As). */
static inline double jsti_rolling_gain(double mean_ratio)
{
    return 2 - jsti_clamp(mean_ratio, JSTI_LEAST_MEAN_RATIO, 1);
}

/* R9: what a finite life adds if rolled before heat treatment; if rolled after, its square root. */
static inline double jsti_finite_life_gain(double cycles)
{
    return cbrt(JSTI_ENDURANCE_CYCLES / jsti_max(cycles, JSTI_FEWEST_CYCLES));
}

/* R10: the diameter to which a washer spreads the pressure. */
static inline double jsti_spread_diameter(double bearing_diameter, double washer_thickness)
{
    return bearing_diameter + 1.6 * washer_thickness;
}

/* R11: the area, for each mm of engagement, on which a 60-degree thread shears at a diameter. */
static inline double jsti_thread_shear_area(double diameter, double overlap, double pitch)
{
    const double flank_slope = 0.57735026918962576451; /* tan(30 degrees) */

    return JSTI_PI * diameter * (0.5 + overlap * flank_slope / pitch);
}

/* R11: Alexander's C1, for the dilation of a nut of this width over diameter, from 1.4. */
static inline double jsti_dilation_factor(double width_ratio)
{
    return width_ratio < 1.9 ? (3.8 - width_ratio) * width_ratio - 2.61 : 1;
}

/* R11: Alexander's C2, for the bending of the bolt's thread. */
static inline double jsti_bolt_thread_factor(double strength_ratio)
{
    const double r = jsti_min(strength_ratio, 2.2);

    return r <= 1 ? 0.897 : 5.594 + r * (-13.682 + r * (14.107 + r * (-6.057 + r * 0.9353)));
}

/* R11: Alexander's C3, for the bending of the internal thread. */
static inline double jsti_nut_thread_factor(double strength_ratio)
{
    const double r = jsti_max(strength_ratio, 0.4);

    return r >= 1 ? 0.897 : 0.728 + r * (1.769 + r * (-2.896 + r * 1.296));
}

/* R11: the threads must outlast the strongest bolt of the class, not the weakest. */
static inline double jsti_breaking_load(double least_tensile_strength, double area)
{
    return 1.2 * least_tensile_strength * area;
}

#endif
