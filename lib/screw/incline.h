/* SPDX-License-Identifier: MIT */
/* The thread as an inclined plane. Joints and power screws share these formulas. */
#ifndef JSTI_SCREW_INCLINE_H
#define JSTI_SCREW_INCLINE_H

#include "base/numerics.h"

/* tan(gamma), the slope of the helix on the pitch diameter. */
JSTI_INLINE double jsti_lead_slope(double lead, double pitch_diameter)
{
    return lead / (JSTI_PI * pitch_diameter);
}

/* tan(rho): an inclined flank wedges, which raises the friction. */
JSTI_INLINE double jsti_flank_friction(double friction, double flank_cosine)
{
    return friction / flank_cosine;
}

/* tan(gamma + rho), or with a negative friction tan(gamma - rho). It needs slope x friction < 1. */
JSTI_INLINE double jsti_incline_ratio(double lead_slope, double flank_friction)
{
    return (lead_slope + flank_friction) / (1 - lead_slope * flank_friction);
}

/* Torque for each N of axial force, mm, of friction on a ring with this mean diameter. */
JSTI_INLINE double jsti_collar_arm(double friction, double mean_diameter)
{
    return friction * mean_diameter / 2;
}

#endif
