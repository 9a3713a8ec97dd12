/* SPDX-License-Identifier: MIT */
/* The ways in which a joint can fail that no check of VDI 2230 covers. */
#include "verify/vdi2230/vdi2230.h"

static bool has_load(const void *joint, unsigned kinds)
{
    return jsti_load_kinds(&((const jst_joint *)joint)->in) & kinds;
}

static bool is_pulled_or_bent(const void *joint)
{
    return has_load(joint, JSTI_PULLED | JSTI_BENT);
}

static bool is_pushed(const void *joint)
{
    return has_load(joint, JSTI_PUSHED);
}

static bool is_sheared(const void *joint)
{
    return has_load(joint, JSTI_SHEARED);
}

static bool lacks_end_force(const void *joint)
{
    return has_load(joint, JSTI_SEALED) &&
           !jsti_known(((const jst_joint *)joint)->in.flange.pressure_area);
}

static bool is_bent(const void *joint)
{
    return has_load(joint, JSTI_BENT) || jsti_is_eccentric(&((const jst_joint *)joint)->in);
}

static bool has_several_cycles(const void *joint)
{
    return ((const jst_joint *)joint)->in.case_count > 1 && has_load(joint, JSTI_VARYING);
}

static bool has_standard_parts(const void *joint)
{
    const struct jsti_joint_choices *choices = &((const jst_joint *)joint)->choices;

    return choices->nut.standard || choices->washers[JST_END_HEAD].standard ||
           choices->washers[JST_END_NUT].standard;
}

static bool is_tapped(const void *joint)
{
    return ((const jst_joint *)joint)->geometry.tapped;
}

static bool has_gasket(const void *joint)
{
    return ((const jst_joint *)joint)->geometry.has_gasket;
}

const struct jsti_uncovered_mode jsti_vdi_uncovered[] = {
    {"flange_bending", "The flanges bend or turn, so that the gasket's stress is uneven.",
     has_gasket},
    JSTI_UNCOVERED_SPRING_WEAR,
    {"end_force", "The pressure's end force pulls the joint apart; flange.pressure_area adds it.",
     lacks_end_force},
    {"prying", "The clamped parts bend, pry on the bolt or break outside the bolt's cones.",
     is_pulled_or_bent},
    {"buckling", "A slender sleeve or spacer buckles under compression.", is_pushed},
    {"hole_bearing", "After a slip, the bolt crushes its hole or tears it out.", is_sheared},
    {"self_loosening", "An alternating transverse load turns the bolt loose.", is_sheared},
    {"bolt_bending", "Bending adds to the bolt's working stress; it counts only in fatigue.",
     is_bent},
    {"damage_sum", "The fatigue damage of several load cases adds up.", has_several_cycles},
    {"weaker_parts", "A standard nut or washer is ordered in a lower class than the bolt needs.",
     has_standard_parts},
    {"bottoming", "The bolt reaches the end of the tapped hole's thread before it clamps.",
     is_tapped},
    {"relaxation", "Creep of the parts, the bolt or a coating takes preload beyond embedding.",
     NULL},
    {"corrosion", "Corrosion or hydrogen embrittlement weakens the bolt.", NULL},
};

_Static_assert(JSTI_COUNT(jsti_vdi_uncovered) == JSTI_VDI_UNCOVERED, "the count must match");
