/* SPDX-License-Identifier: MIT */
/* The allowable loads of the fastening system, at the temperature at which it is weakest. */
#include "verify/nasa5020/nasa5020.h"
#include "verify/vdi2230/vdi2230.h"

#define TABLE_ROUNDING 0.01 /* by which a specification may have rounded a load up */

/* (18) */
static double yield_allowable(double P_tu_allow, double F_ty, double F_tu)
{
    return P_tu_allow * F_ty / F_tu;
}

/* (12) with the shank's area, and (13) with the thread's minor area. */
static double shear_allowable(double F_su, double A)
{
    return F_su * A;
}

/* M/fb, of a round section. */
static double section_modulus(double diameter, double bore)
{
    return 2 * jsti_ring_moment(diameter, bore) / diameter;
}

static struct jsti_allowable known_or(double load, const char *reason)
{
    return (struct jsti_allowable){load, jsti_reason_unless_known(load, reason)};
}

/* The least of bolt, nut, tapped thread and insert. A specified load covers bolt and nut. */
static struct jsti_allowable ultimate_tension(struct jsti_nasa_joint *nasa, double hot_ratio)
{
    const jst_joint *joint = nasa->joint;
    const struct jsti_joint_inputs *in = &joint->in;
    const double by_area = in->bolt.tensile_strength * jsti_weakest_section(joint).area;
    const struct jsti_comparison threads =
        jsti_r11_threads_under(joint, 1, &nasa->hot_share, &nasa->notes);
    struct jsti_allowable least = known_or(hot_ratio * jsti_or(in->nasa.tensile_allowable, by_area),
                                           "bolt.tensile_strength is not set");

    if (threads.capacity < least.load)
        least.load = threads.capacity;
    if (!least.reason && (joint->geometry.tapped || !jsti_known(in->nasa.tensile_allowable) ||
                          jsti_known(threads.capacity)))
        least.reason = threads.reason;
    return least;
}

static struct jsti_allowable yield_tension(const struct jsti_joint_inputs *in, double hot_ratio,
                                           struct jsti_allowable ultimate)
{
    const double by_ratio =
        yield_allowable(ultimate.load, in->bolt.yield_strength, in->bolt.tensile_strength);
    struct jsti_allowable yield =
        known_or(jsti_or(hot_ratio * in->nasa.yield_allowable, by_ratio),
                 jsti_known(in->bolt.yield_strength) ? "bolt.tensile_strength is not set"
                                                     : "bolt.yield_strength is not set");

    if (ultimate.load < yield.load)
        yield.load = ultimate.load;
    if (!yield.reason)
        yield.reason = ultimate.reason;
    return yield;
}

/* Whether the thread reaches the deepest interface. With a single layer none is known. */
static bool has_thread_in_shear(const jst_joint *joint)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const size_t interfaces = jsti_interface_count(joint);
    double depth = jsti_depth_of_layers(joint);

    for (size_t i = 0; i < interfaces; i++)
        depth += jsti_clamped_thickness(&joint->in, &joint->in.layers[i]);
    return interfaces == 0 || geometry->shank_length <= depth + JSTI_ROUNDING * geometry->grip;
}

/* A specified load is taken as it is, so it must already allow for a head that is weaker. */
static bool overrates_head(const jst_joint *joint)
{
    const struct jsti_joint_inputs *in = &joint->in;
    const double area = (1 + TABLE_ROUNDING) * jsti_weakest_section(joint).area;

    return in->head.loadability < 1 &&
           (in->nasa.tensile_allowable > jsti_or(in->bolt.tensile_strength, 0) * area ||
            in->nasa.yield_allowable > jsti_or(in->bolt.yield_strength, 0) * area);
}

static void allow_for_heat(struct jsti_nasa_joint *nasa)
{
    const struct jsti_joint_inputs *in = &nasa->joint->in;
    const struct jsti_hot_strength hot = jsti_hot_strength_of(
        in, in->bolt.hot_temperature, in->bolt.modulus, in->bolt.hot_yield_strength, &nasa->notes);

    nasa->hot_share = jsti_min(nasa->hot_share, hot.least_share);
    if (hot.is_beyond_data)
        nasa->ultimate.reason = nasa->yield.reason = nasa->shear.reason = JSTI_HOT_BOLT;
}

void jsti_nasa_allowables(struct jsti_nasa_joint *nasa)
{
    const jst_joint *joint = nasa->joint;
    const struct jsti_joint_inputs *in = &joint->in;
    const double hot_ratio = jsti_hot_bolt_ratio(in), bore = joint->geometry.bore;
    const double shear_area = jsti_least_shear_area(joint, jsti_weakest_section(joint).area);
    const double shear_diameter = sqrt(4 / JSTI_PI * shear_area + jsti_square(bore));
    const double by_area = shear_allowable(in->bolt.shear_strength, shear_area);

    nasa->ultimate = ultimate_tension(nasa, hot_ratio);
    nasa->yield = yield_tension(in, hot_ratio, nasa->ultimate);
    nasa->shear = known_or(hot_ratio * jsti_or(in->nasa.shear_allowable, by_area),
                           "bolt.shear_strength is not set");
    nasa->thread_in_shear = has_thread_in_shear(joint);
    nasa->bending_allowable = hot_ratio * section_modulus(shear_diameter, bore) *
                              jsti_or(in->nasa.bending_strength, in->bolt.tensile_strength);
    if (overrates_head(joint))
        nasa->notes |= JST_JOINT_NOTE_WEAK_BEARING;
    allow_for_heat(nasa);
}
