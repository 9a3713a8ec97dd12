/* SPDX-License-Identifier: MIT */
/* Turning a screw under load: forces, torques, efficiencies and self-locking. */
#include <jointstiff/screw.h>

#include "base/export.h"
#include "base/quantity.h"
#include "base/result.h"
#include "catalog/catalog.h"
#include "screw/incline.h"

static const char *section_name(size_t section)
{
    static const char *const names[] = {"axial", "normal"};

    return section < JSTI_COUNT(names) ? names[section] : NULL;
}

/* Seen across the helix, the flank is less steep. */
static double normal_flank_angle(double flank_angle, double lead_angle)
{
    return atan(tan(flank_angle) * cos(lead_angle));
}

/* The slope is tan(gamma), the friction tan(rho). An arm is a torque for each N of load. */
static jst_screw_forces turn(double load, double radius, double slope, double friction,
                             double collar_arm)
{
    const double up = jsti_incline_ratio(slope, friction);
    const double down = jsti_incline_ratio(slope, -friction);
    const double ideal_arm = slope * radius;
    const double up_arm = up * radius + collar_arm, down_arm = down * radius - collar_arm;

    return (jst_screw_forces){
        .lead_angle = atan(slope),
        .friction_angle = atan(friction),
        .tightening_force = load * up,
        .loosening_force = load * down,
        .tightening_thread_torque = load * (up * radius),
        .loosening_thread_torque = load * (down * radius),
        .collar_torque = load * collar_arm,
        .tightening_torque = load * up_arm,
        .loosening_torque = load * down_arm,
        .tightening_thread_efficiency = slope / up,
        .loosening_thread_efficiency = jsti_max(down / slope, 0),
        .tightening_efficiency = ideal_arm / up_arm,
        .loosening_efficiency = jsti_max(down_arm / ideal_arm, 0),
        .self_locking = down < 0,
        .holds_load = down_arm < 0,
    };
}

JSTI_EXPORT jst_status jst_screw_turn(const char *thread, double load, double friction,
                                      jst_flank_section section, double collar_friction,
                                      double collar_diameter, jst_screw_forces *forces,
                                      size_t forces_size)
{
    struct jsti_thread screw;

    JSTI_TRY(jsti_thread_parse(thread, &screw));
    JSTI_TRY(jsti_check("load", load, &jsti_force));
    JSTI_TRY(jsti_check("friction", friction, &jsti_friction));
    JSTI_TRY(jsti_check_choice("section", (int)section, section_name));
    JSTI_TRY(jsti_check("collar_friction", collar_friction, &jsti_friction));
    JSTI_TRY(jsti_check("collar_diameter", collar_diameter, &jsti_distance));

    const double slope = jsti_lead_slope(screw.size.lead, screw.size.pitch_diameter);
    const double axial = jsti_flank_friction(friction, cos(screw.size.flank_angle));
    const double normal =
        jsti_flank_friction(friction, cos(normal_flank_angle(screw.size.flank_angle, atan(slope))));
    const double flank_friction = section == JST_FLANK_NORMAL ? normal : axial;

    if (slope * flank_friction >= 1)
        return jsti_fail(
            JST_ERR_NO_SOLUTION,
            "friction is %g, but must be below %.4g, where %s jams and no torque raises the load",
            friction, friction / (slope * flank_friction), screw.designation);

    jst_screw_forces result = turn(load, screw.size.pitch_diameter / 2, slope, flank_friction,
                                   jsti_collar_arm(collar_friction, collar_diameter));

    result.notes = flank_friction > 1.01 * normal ? JST_SCREW_NOTE_STEEP_LEAD : 0;
    return jsti_deliver("forces", forces, forces_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_screw_hand_force(double torque, double arm, double *force)
{
    JSTI_TRY(jsti_check("torque", torque, &jsti_moment));
    JSTI_TRY(jsti_check("arm", arm, &jsti_length));
    return jsti_deliver_number("force", force, torque / arm);
}
