/* SPDX-License-Identifier: MIT */
/* Turning a screw under load: forces, torques, efficiencies and self-locking. */
#include "screw/incline.h"
#include "screw/missing.h"

JSTI_CHOICES(jsti_flank_section_name, "axial", "normal");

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

/* tan(rho). */
static double flank_friction(const jst_thread *thread, double friction, jst_flank_section section)
{
    const double lead_angle = atan(jsti_lead_slope(thread->lead, thread->pitch_diameter));
    const double flank_angle = section == JST_FLANK_NORMAL
                                   ? normal_flank_angle(thread->flank_angle, lead_angle)
                                   : thread->flank_angle;

    return jsti_flank_friction(friction, cos(flank_angle));
}

static jst_status turn_thread(const struct jsti_thread *thread, double load, double friction,
                              jst_flank_section section, double collar_arm,
                              jst_screw_forces *forces)
{
    const jst_thread *size = &thread->size;
    const double slope = jsti_lead_slope(size->lead, size->pitch_diameter);
    const double wedged = flank_friction(size, friction, section);

    if (slope * wedged >= 1)
        return jsti_fail(
            JST_ERR_NO_SOLUTION,
            "friction is %g, but must be below %.4g, where %s jams and no torque raises the load",
            friction, friction / (slope * wedged), thread->designation);
    *forces = turn(load, size->pitch_diameter / 2, slope, wedged, collar_arm);
    if (wedged > 1.01 * flank_friction(size, friction, JST_FLANK_NORMAL))
        forces->notes = JST_SCREW_NOTE_STEEP_LEAD;
    return JST_OK;
}

static double collar_arm(const struct jsti_screw_inputs *in)
{
    if (!jsti_known(in->collar.friction) && !jsti_known(in->collar.diameter))
        return 0;
    return jsti_collar_arm(in->collar.friction, in->collar.diameter);
}

jst_screw_forces jsti_screw_forces(const jst_screw *screw, double load, double friction)
{
    const jst_thread *size = &screw->thread.size;
    const double slope = jsti_lead_slope(size->lead, size->pitch_diameter);
    const double wedged = flank_friction(
        size, friction, (jst_flank_section)jsti_or(screw->in.friction.section, JST_FLANK_AXIAL));

    return turn(slope * wedged < 1 ? load : NAN, size->pitch_diameter / 2, slope, wedged,
                collar_arm(&screw->in));
}

jst_status jsti_screw_turning(const jst_screw *screw, jst_screw_forces *forces)
{
    JSTI_TRY(jsti_screw_require_turning(screw));

    const struct jsti_screw_inputs *in = &screw->in;

    return turn_thread(&screw->thread, in->load.force, in->friction.thread,
                       (jst_flank_section)in->friction.section, collar_arm(in), forces);
}

JSTI_EXPORT jst_status jst_screw_efficiency_curve(const jst_screw *screw, size_t count,
                                                  jst_screw_efficiency *points, size_t stride)
{
    const struct jsti_range counts = {"", 2, 1e6, true, NULL};

    JSTI_TRY(jsti_screw_check_inputs(screw));
    JSTI_TRY(JSTI_SCREW_REQUIRE(screw, friction.thread));
    JSTI_TRY(jsti_check_result("points", points, stride));
    JSTI_TRY(jsti_check("count", (double)count, &counts));

    const double rho = jsti_screw_forces(screw, 1, screw->in.friction.thread).friction_angle;

    for (size_t i = 0; i < count; i++) {
        const double gamma = JSTI_PI / 2 * (double)(i + 1) / (double)(count + 1);
        const jst_screw_forces forces = turn(1, 1, tan(gamma), tan(rho), 0);
        const jst_screw_efficiency point = {gamma, jsti_max(forces.tightening_thread_efficiency, 0),
                                            forces.loosening_thread_efficiency};

        jsti_copy_result((char *)points + i * stride, stride, &point, sizeof point);
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_screw_turn(const char *thread, double load, double friction,
                                      jst_flank_section section, double collar_friction,
                                      double collar_diameter, jst_screw_forces *forces,
                                      size_t forces_size)
{
    struct jsti_thread parsed;
    jst_screw_forces result;

    JSTI_TRY(jsti_thread_parse(thread, &parsed));
    JSTI_TRY(jsti_check("load", load, &jsti_force));
    JSTI_TRY(jsti_check("friction", friction, &jsti_friction));
    JSTI_TRY(jsti_check_choice("section", (int)section, jsti_flank_section_name));
    JSTI_TRY(jsti_check("collar_friction", collar_friction, &jsti_friction));
    JSTI_TRY(jsti_check("collar_diameter", collar_diameter, &jsti_distance));
    JSTI_TRY(turn_thread(&parsed, load, friction, section,
                         jsti_collar_arm(collar_friction, collar_diameter), &result));
    return jsti_deliver("forces", forces, forces_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_screw_hand_force(double torque, double arm, double *force)
{
    JSTI_TRY(jsti_check("torque", torque, &jsti_moment));
    JSTI_TRY(jsti_check("arm", arm, &jsti_length));
    return jsti_deliver_number("force", force, torque / arm);
}
