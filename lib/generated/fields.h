/* SPDX-License-Identifier: MIT */
/* Generated from the headers by `make generate`. */
/* clang-format off */
/*
 * For each result struct, the rows of a table of struct jst_quantity. Each name is the prefix and
 * the field's name. Further parameters are the unit or the choice of the fields marked @varies.
 */
#ifndef JSTI_GENERATED_FIELDS_H
#define JSTI_GENERATED_FIELDS_H

#include <jointstiff/jointstiff.h>

#include "base/quantity.h"

static inline const char *jsti_name_of_eye_part(size_t value)
{
    static const char *const names[] = {
        [JST_EYE_RING] = "ring",
        [JST_EYE_SHANK] = "shank",
        [JST_EYE_THREAD] = "thread",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_head(size_t value)
{
    static const char *const names[] = {
        [JST_HEAD_HEX] = "hex",
        [JST_HEAD_SOCKET] = "socket",
        [JST_HEAD_NUT] = "nut",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_joint_state(size_t value)
{
    static const char *const names[] = {
        [JST_JOINT_CLOSED] = "closed",
        [JST_JOINT_OPEN] = "open",
        [JST_JOINT_SLACK] = "slack",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_rejection(size_t value)
{
    static const char *const names[] = {
        [JST_REJECTION_CHECK] = "check",
        [JST_REJECTION_NO_FIT] = "no_fit",
        [JST_REJECTION_SMALLEST] = "smallest",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_spring_method(size_t value)
{
    static const char *const names[] = {
        [JST_SPRING_EN13906] = "en13906",
        [JST_SPRING_SHIGLEY] = "shigley",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_spring_limit(size_t value)
{
    static const char *const names[] = {
        [JST_SPRING_LIMIT_INDEX] = "index",
        [JST_SPRING_LIMIT_COILS] = "coils",
        [JST_SPRING_LIMIT_HELIX_ANGLE] = "helix_angle",
        [JST_SPRING_LIMIT_INITIAL_TENSION] = "initial_tension",
        [JST_SPRING_LIMIT_STATIC] = "static",
        [JST_SPRING_LIMIT_FATIGUE] = "fatigue",
        [JST_SPRING_LIMIT_BUCKLING] = "buckling",
        [JST_SPRING_LIMIT_SOLID_FORCE] = "solid_force",
        [JST_SPRING_LIMIT_SURGE] = "surge",
        [JST_SPRING_LIMIT_ALLOWED_STRESS] = "allowed_stress",
        [JST_SPRING_LIMIT_BORE] = "bore",
        [JST_SPRING_LIMIT_ROD] = "rod",
        [JST_SPRING_LIMIT_INSTALLED_LENGTH] = "installed_length",
        [JST_SPRING_LIMIT_SOLID_LENGTH] = "solid_length",
        [JST_SPRING_LIMIT_SURGE_FREQUENCY] = "surge_frequency",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_spring_place(size_t value)
{
    static const char *const names[] = {
        [JST_SPRING_WEAKEST] = "weakest",
        [JST_SPRING_BODY] = "body",
        [JST_SPRING_SOLID] = "solid",
        [JST_SPRING_LOOP] = "loop",
        [JST_SPRING_BEND] = "bend",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_bolt_model(size_t value)
{
    static const char *const names[] = {
        [JST_BOLT_PLAIN] = "plain",
        [JST_BOLT_STEPPED] = "stepped",
        [JST_BOLT_JUNKER_KLOSE] = "junker_klose",
        [JST_BOLT_BOSCH_FINDEISEN] = "bosch_findeisen",
        [JST_BOLT_VDI2230_1986] = "vdi2230_1986",
        [JST_BOLT_VDI2230_2015] = "vdi2230_2015",
        [JST_BOLT_BIRGER] = "birger",
        [JST_BOLT_SHIGLEY] = "shigley",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_member_model(size_t value)
{
    static const char *const names[] = {
        [JST_MEMBER_ROETSCHER] = "roetscher",
        [JST_MEMBER_BACH] = "bach",
        [JST_MEMBER_BIRGER] = "birger",
        [JST_MEMBER_BIRGER_SLEEVE] = "birger_sleeve",
        [JST_MEMBER_PARABOLOID] = "paraboloid",
        [JST_MEMBER_VDI2230_1986] = "vdi2230_1986",
        [JST_MEMBER_VDI2230_2015] = "vdi2230_2015",
        [JST_MEMBER_SHIGLEY] = "shigley",
        [JST_MEMBER_WILEMAN] = "wileman",
        [JST_MEMBER_FREE_CONE] = "free_cone",
        [JST_MEMBER_FREE_SLEEVE] = "free_sleeve",
        [JST_MEMBER_ELASTIC_RIGID] = "elastic_rigid",
        [JST_MEMBER_ELASTIC_UNIFORM] = "elastic_uniform",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_thread_family(size_t value)
{
    static const char *const names[] = {
        [JST_THREAD_METRIC] = "metric",
        [JST_THREAD_UNIFIED] = "unified",
        [JST_THREAD_WHITWORTH] = "whitworth",
        [JST_THREAD_PIPE_PARALLEL] = "pipe_parallel",
        [JST_THREAD_PIPE_TAPER] = "pipe_taper",
        [JST_THREAD_TRAPEZOIDAL] = "trapezoidal",
        [JST_THREAD_BUTTRESS] = "buttress",
        [JST_THREAD_ACME] = "acme",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_check_state(size_t value)
{
    static const char *const names[] = {
        [JST_STATE_NOT_MADE] = "not_made",
        [JST_STATE_FAILED] = "failed",
        [JST_STATE_PASSED] = "passed",
        [JST_STATE_NOT_APPLICABLE] = "not_applicable",
        [JST_STATE_NOT_COVERED] = "not_covered",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_check(size_t value)
{
    static const char *const names[] = {
        [JST_CHECK_PRELOAD] = "preload",
        [JST_CHECK_ASSEMBLY] = "assembly",
        [JST_CHECK_YIELD] = "yield",
        [JST_CHECK_FATIGUE] = "fatigue",
        [JST_CHECK_HEAD_PRESSURE] = "head_pressure",
        [JST_CHECK_NUT_PRESSURE] = "nut_pressure",
        [JST_CHECK_STRIPPING] = "stripping",
        [JST_CHECK_SLIP] = "slip",
        [JST_CHECK_SHEAR] = "shear",
        [JST_CHECK_OPENING] = "opening",
        [JST_CHECK_SEALING] = "sealing",
        [JST_CHECK_SLACKENING] = "slackening",
        [JST_CHECK_COMPRESSION] = "compression",
        [JST_CHECK_GASKET_SEATING] = "gasket_seating",
        [JST_CHECK_GASKET_TIGHTNESS] = "gasket_tightness",
        [JST_CHECK_GASKET_CRUSHING] = "gasket_crushing",
        [JST_CHECK_SPRING_TRAVEL] = "spring_travel",
        [JST_CHECK_SPRING_STRESS] = "spring_stress",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

static inline const char *jsti_name_of_wire_family(size_t value)
{
    static const char *const names[] = {
        [JST_WIRE_COLD_DRAWN] = "cold_drawn",
        [JST_WIRE_TEMPERED] = "tempered",
        [JST_WIRE_STAINLESS] = "stainless",
        [JST_WIRE_NON_FERROUS] = "non_ferrous",
    };

    return value < sizeof names / sizeof *names ? names[value] : NULL;
}

#define JSTI_CONTACT_SUMMARY_FIELDS(prefix) \
    {.name = prefix "total_compliance", .offset = offsetof(jst_contact_summary, total_compliance), \
     .description = "Compliance of the whole joint", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "bolt_compliance", .offset = offsetof(jst_contact_summary, bolt_compliance), \
     .description = "Compliance of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "member_compliance", .offset = offsetof(jst_contact_summary, member_compliance), \
     .description = "Compliance of the washers and layers", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_contact_summary, bolt_stiffness), \
     .description = "Stiffness of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness", .offset = offsetof(jst_contact_summary, member_stiffness), \
     .description = "Stiffness of the washers and layers", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "connector_bolt_compliance", .offset = offsetof(jst_contact_summary, connector_bolt_compliance), \
     .description = "Bolt's compliance for a connector element", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "connector_member_compliance", .offset = offsetof(jst_contact_summary, connector_member_compliance), \
     .description = "Parts' compliance for a connector element", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "thread_compliance", .offset = offsetof(jst_contact_summary, thread_compliance), \
     .description = "Compliance that the thread's teeth add", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "load_factor", .offset = offsetof(jst_contact_summary, load_factor), \
     .description = "Load factor of a small load", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "force_ratio", .offset = offsetof(jst_contact_summary, force_ratio), \
     .description = "Bolt force over preload, at a load of one preload", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "opening_ratio", .offset = offsetof(jst_contact_summary, opening_ratio), \
     .description = "Opening load over preload", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "slack_ratio", .offset = offsetof(jst_contact_summary, slack_ratio), \
     .description = "Slackening load over preload", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "error_estimate", .offset = offsetof(jst_contact_summary, error_estimate), \
     .description = "Estimated error, as a fraction", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "degree", .offset = offsetof(jst_contact_summary, degree), \
     .description = "Degree of the polynomials", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "unknowns", .offset = offsetof(jst_contact_summary, unknowns), \
     .description = "Number of unknowns", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "interface_count", .offset = offsetof(jst_contact_summary, interface_count), \
     .description = "Interfaces in the joint", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_contact_summary, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_CONTACT_SHARE_FIELDS(prefix) \
    {.name = prefix "bolt_force", .offset = offsetof(jst_contact_share, bolt_force), \
     .description = "Force in the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "clamp_force", .offset = offsetof(jst_contact_share, clamp_force), \
     .description = "Clamp force between the loaded parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "separation", .offset = offsetof(jst_contact_share, separation), \
     .description = "Separation of the loaded surfaces", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "secant_load_factor", .offset = offsetof(jst_contact_share, secant_load_factor), \
     .description = "Secant load factor", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "tangent_load_factor", .offset = offsetof(jst_contact_share, tangent_load_factor), \
     .description = "Tangent load factor", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "introduction_factor", .offset = offsetof(jst_contact_share, introduction_factor), \
     .description = "Equivalent load introduction factor", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "opening_load", .offset = offsetof(jst_contact_share, opening_load), \
     .description = "Load at which the joint opens", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "slack_load", .offset = offsetof(jst_contact_share, slack_load), \
     .description = "Load at which the bolt slackens", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "state", .offset = offsetof(jst_contact_share, state), \
     .description = "State of the loaded joint", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_joint_state}, \
    {.name = prefix "notes", .offset = offsetof(jst_contact_share, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_CONTACT_ZONE_FIELDS(prefix) \
    {.name = prefix "depth", .offset = offsetof(jst_contact_zone, depth), \
     .description = "Depth of the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_radius", .offset = offsetof(jst_contact_zone, inner_radius), \
     .description = "Inner radius of the face that both bodies share", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_radius", .offset = offsetof(jst_contact_zone, outer_radius), \
     .description = "Outer radius of that face", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "clamp_force", .offset = offsetof(jst_contact_zone, clamp_force), \
     .description = "Force that the interface carries", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "contact_inner_radius", .offset = offsetof(jst_contact_zone, contact_inner_radius), \
     .description = "Least radius of contact", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "contact_outer_radius", .offset = offsetof(jst_contact_zone, contact_outer_radius), \
     .description = "Greatest radius of contact", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "contact_area", .offset = offsetof(jst_contact_zone, contact_area), \
     .description = "Area of contact", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "widest_gap", .offset = offsetof(jst_contact_zone, widest_gap), \
     .description = "Widest gap", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_CONTACT_RING_FIELDS(prefix) \
    {.name = prefix "clamped", .offset = offsetof(jst_contact_ring, clamped), \
     .description = "1 for a washer or a layer; 0 for a piece of the bolt, the nut or the tapped part", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "inner_radius", .offset = offsetof(jst_contact_ring, inner_radius), \
     .description = "Inner radius", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_radius", .offset = offsetof(jst_contact_ring, outer_radius), \
     .description = "Outer radius", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "depth", .offset = offsetof(jst_contact_ring, depth), \
     .description = "Depth of its top", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "thickness", .offset = offsetof(jst_contact_ring, thickness), \
     .description = "Thickness", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "ring_count", .offset = offsetof(jst_contact_ring, ring_count), \
     .description = "Number of rings in the whole joint", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_CURVED_SECTION_FIELDS(prefix) \
    {.name = prefix "area", .offset = offsetof(jst_curved_section, area), \
     .description = "Area", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "radius", .offset = offsetof(jst_curved_section, radius), \
     .description = "Radius of the centroid", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "neutral_radius", .offset = offsetof(jst_curved_section, neutral_radius), \
     .description = "Radius of the fibre that pure bending leaves unstressed", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "eccentricity", .offset = offsetof(jst_curved_section, eccentricity), \
     .description = "The first radius less the second, without cancellation", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_fibre", .offset = offsetof(jst_curved_section, inner_fibre), \
     .description = "Position of the inner fibre, outward from the centroid", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_fibre", .offset = offsetof(jst_curved_section, outer_fibre), \
     .description = "Position of the outer fibre, outward from the centroid", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_curved_section, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_DISC_SIZE_FIELDS(prefix) \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_disc_size, outer_diameter), \
     .description = "Outer diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_diameter", .offset = offsetof(jst_disc_size, inner_diameter), \
     .description = "Inner diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "thickness", .offset = offsetof(jst_disc_size, thickness), \
     .description = "Nominal thickness", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "reduced_thickness", .offset = offsetof(jst_disc_size, reduced_thickness), \
     .description = "Real thickness", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "free_height", .offset = offsetof(jst_disc_size, free_height), \
     .description = "Overall height without load", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "cone_height", .offset = offsetof(jst_disc_size, cone_height), \
     .description = "Travel to flat", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "test_force", .offset = offsetof(jst_disc_size, test_force), \
     .description = "Force at three quarters of that travel", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "group", .offset = offsetof(jst_disc_size, group), \
     .description = "Group of the standard", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_DISC_STACK_FIELDS(prefix) \
    {.name = prefix "free_length", .offset = offsetof(jst_disc_stack, free_length), \
     .description = "Length without load", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "flat_travel", .offset = offsetof(jst_disc_stack, flat_travel), \
     .description = "Deflection that presses it flat", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "test_force", .offset = offsetof(jst_disc_stack, test_force), \
     .description = "Force at three quarters of that travel", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "flat_force", .offset = offsetof(jst_disc_stack, flat_force), \
     .description = "Force when flat", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "greatest_force", .offset = offsetof(jst_disc_stack, greatest_force), \
     .description = "Greatest force on the way", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "flat_stress", .offset = offsetof(jst_disc_stack, flat_stress), \
     .description = "Stress at OM when flat", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "friction_share", .offset = offsetof(jst_disc_stack, friction_share), \
     .description = "Share of the force that friction takes", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "guide_rod", .offset = offsetof(jst_disc_stack, guide_rod), \
     .description = "Thickest rod that leaves the usual clearance", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "guide_bore", .offset = offsetof(jst_disc_stack, guide_bore), \
     .description = "Narrowest bore that leaves the usual clearance", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "mass", .offset = offsetof(jst_disc_stack, mass), \
     .description = "Mass, if it is of steel", \
     .kind = JST_QUANTITY_REAL, .unit = "kg"}, \
    {.name = prefix "k1", .offset = offsetof(jst_disc_stack, k1), \
     .description = "Constant of the force", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "k2", .offset = offsetof(jst_disc_stack, k2), \
     .description = "First constant of the stresses", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "k3", .offset = offsetof(jst_disc_stack, k3), \
     .description = "Second constant of the stresses", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "k4", .offset = offsetof(jst_disc_stack, k4), \
     .description = "Constant of the contact flats", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_disc_stack, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_DISC_POINT_FIELDS(prefix) \
    {.name = prefix "deflection", .offset = offsetof(jst_disc_point, deflection), \
     .description = "Deflection from the free length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "travel_share", .offset = offsetof(jst_disc_point, travel_share), \
     .description = "Share of the travel to flat", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "length", .offset = offsetof(jst_disc_point, length), \
     .description = "Length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "force", .offset = offsetof(jst_disc_point, force), \
     .description = "Force without friction", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "loading_force", .offset = offsetof(jst_disc_point, loading_force), \
     .description = "Force with friction, while it is compressed", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "unloading_force", .offset = offsetof(jst_disc_point, unloading_force), \
     .description = "Force with friction, while it is released", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "rate", .offset = offsetof(jst_disc_point, rate), \
     .description = "Slope of the force over the deflection", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "work", .offset = offsetof(jst_disc_point, work), \
     .description = "Work that is stored", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "stress_om", .offset = offsetof(jst_disc_point, stress_om), \
     .description = "Stress at OM, on the upper face", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress_i", .offset = offsetof(jst_disc_point, stress_i), \
     .description = "Stress at I, the upper inner edge", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress_ii", .offset = offsetof(jst_disc_point, stress_ii), \
     .description = "Stress at II, the lower inner edge", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress_iii", .offset = offsetof(jst_disc_point, stress_iii), \
     .description = "Stress at III, the lower outer edge", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress_iv", .offset = offsetof(jst_disc_point, stress_iv), \
     .description = "Stress at IV, the upper outer edge", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_disc_point, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_DISC_CANDIDATE_FIELDS(prefix) \
    {.name = prefix "size", .offset = offsetof(jst_disc_candidate, size), \
     .description = "Standard size", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "parallel", .offset = offsetof(jst_disc_candidate, parallel), \
     .description = "Discs nested in each set", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "series", .offset = offsetof(jst_disc_candidate, series), \
     .description = "Sets in series", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_disc_candidate, outer_diameter), \
     .description = "Outer diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "free_length", .offset = offsetof(jst_disc_candidate, free_length), \
     .description = "Length without load", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "stroke", .offset = offsetof(jst_disc_candidate, stroke), \
     .description = "Travel between the two forces, less what friction takes", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "travel_share", .offset = offsetof(jst_disc_candidate, travel_share), \
     .description = "Share of the travel to flat at the upper force", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "mass", .offset = offsetof(jst_disc_candidate, mass), \
     .description = "Mass, if it is of steel", \
     .kind = JST_QUANTITY_REAL, .unit = "kg"}, \
    {.name = prefix "passed", .offset = offsetof(jst_disc_candidate, passed), \
     .description = "Whether it passes", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_disc_candidate, notes), \
     .description = "Notes of its verdict", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_ELASTIC_STIFFNESS_FIELDS(prefix) \
    {.name = prefix "stiffness", .offset = offsetof(jst_elastic_stiffness, stiffness), \
     .description = "Stiffness of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "error_estimate", .offset = offsetof(jst_elastic_stiffness, error_estimate), \
     .description = "Estimated error of the stiffness, as a fraction", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "degree", .offset = offsetof(jst_elastic_stiffness, degree), \
     .description = "Degree of the polynomials", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "unknowns", .offset = offsetof(jst_elastic_stiffness, unknowns), \
     .description = "Number of unknowns", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_elastic_stiffness, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_ELASTIC_POINT_FIELDS(prefix) \
    {.name = prefix "inside", .offset = offsetof(jst_elastic_point, inside), \
     .description = "1 in a part or on its surface; otherwise 0, and the rest is NaN", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "radial_displacement", .offset = offsetof(jst_elastic_point, radial_displacement), \
     .description = "Displacement outwards", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "axial_displacement", .offset = offsetof(jst_elastic_point, axial_displacement), \
     .description = "Displacement away from the head, against the far bearing face's mean", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "radial_stress", .offset = offsetof(jst_elastic_point, radial_stress), \
     .description = "Radial stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "hoop_stress", .offset = offsetof(jst_elastic_point, hoop_stress), \
     .description = "Hoop stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "axial_stress", .offset = offsetof(jst_elastic_point, axial_stress), \
     .description = "Axial stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shear_stress", .offset = offsetof(jst_elastic_point, shear_stress), \
     .description = "Shear stress in the plane of radius and depth", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "equivalent_stress", .offset = offsetof(jst_elastic_point, equivalent_stress), \
     .description = "Von Mises stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}

#define JSTI_ELASTIC_INTERFACE_FIELDS(prefix) \
    {.name = prefix "interface_count", .offset = offsetof(jst_elastic_interface, interface_count), \
     .description = "Interfaces in the whole joint: one more than its layers and washers", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "depth", .offset = offsetof(jst_elastic_interface, depth), \
     .description = "Depth of the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_radius", .offset = offsetof(jst_elastic_interface, inner_radius), \
     .description = "Inner radius of the face that both parts share", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_radius", .offset = offsetof(jst_elastic_interface, outer_radius), \
     .description = "Outer radius of that face", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lifts", .offset = offsetof(jst_elastic_interface, lifts), \
     .description = "1 if the pressure turns to tension further out, otherwise 0", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "lift_radius", .offset = offsetof(jst_elastic_interface, lift_radius), \
     .description = "Radius at which it does, or else the outer radius", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "tensile_force", .offset = offsetof(jst_elastic_interface, tensile_force), \
     .description = "All the tension on the face, which real parts cannot carry", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_elastic_interface, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_EYE_SECTION_FIELDS(prefix, unit_) \
    {.name = prefix "position", .offset = offsetof(jst_eye_section, position), \
     .description = "Position of the cut", \
     .kind = JST_QUANTITY_REAL, .unit = (unit_)}, \
    {.name = prefix "lateral", .offset = offsetof(jst_eye_section, lateral), \
     .description = "Place of the cut across the bolt axis", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "axial", .offset = offsetof(jst_eye_section, axial), \
     .description = "Place of the cut along the bolt axis", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "normal_force", .offset = offsetof(jst_eye_section, normal_force), \
     .description = "Normal force at the cut", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "shear_force", .offset = offsetof(jst_eye_section, shear_force), \
     .description = "Shear force at the cut", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "moment", .offset = offsetof(jst_eye_section, moment), \
     .description = "Moment at the cut", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "inner_stress", .offset = offsetof(jst_eye_section, inner_stress), \
     .description = "Stress at the cut's inner fibre", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "outer_stress", .offset = offsetof(jst_eye_section, outer_stress), \
     .description = "Stress at the cut's outer fibre", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shear_stress", .offset = offsetof(jst_eye_section, shear_stress), \
     .description = "Shear stress at the cut's centroid", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_section, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "across_force", .offset = offsetof(jst_eye_section, across_force), \
     .description = "Shear force across the ring's plane", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "across_moment", .offset = offsetof(jst_eye_section, across_moment), \
     .description = "Moment across the ring's plane", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "twisting_moment", .offset = offsetof(jst_eye_section, twisting_moment), \
     .description = "Twisting moment at the cut", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}

#define JSTI_EYE_FIBRE_FIELDS(prefix) \
    {.name = prefix "normal_stress", .offset = offsetof(jst_eye_fibre, normal_stress), \
     .description = "Normal stress, with tension positive", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shear_stress", .offset = offsetof(jst_eye_fibre, shear_stress), \
     .description = "Shear stress along the section", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "von_mises", .offset = offsetof(jst_eye_fibre, von_mises), \
     .description = "Von Mises stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "tresca", .offset = offsetof(jst_eye_fibre, tresca), \
     .description = "Tresca stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_fibre, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_EYE_ANALYSIS_FIELDS(prefix) \
    {.name = prefix "safety", .offset = offsetof(jst_eye_analysis, safety), \
     .description = "Safety of the critical part against yield", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "largest_force", .offset = offsetof(jst_eye_analysis, largest_force), \
     .description = "Pull that leaves the required safety", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "critical_part", .offset = offsetof(jst_eye_analysis, critical_part), \
     .description = "Part with the highest equivalent stress", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_eye_part}, \
    {.name = prefix "von_mises", .offset = offsetof(jst_eye_analysis, von_mises), \
     .description = "Peak von Mises stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "tresca", .offset = offsetof(jst_eye_analysis, tresca), \
     .description = "Peak Tresca stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "ring_stress", .offset = offsetof(jst_eye_analysis, ring_stress), \
     .description = "Largest normal stress in the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "ring_shear", .offset = offsetof(jst_eye_analysis, ring_shear), \
     .description = "Largest shear stress in the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "ring_safety", .offset = offsetof(jst_eye_analysis, ring_safety), \
     .description = "Safety of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "ring_position", .offset = offsetof(jst_eye_analysis, ring_position), \
     .description = "Critical section of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "ring_fibre", .offset = offsetof(jst_eye_analysis, ring_fibre), \
     .description = "Critical fibre of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "shank_stress", .offset = offsetof(jst_eye_analysis, shank_stress), \
     .description = "Largest normal stress in the shank", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shank_shear", .offset = offsetof(jst_eye_analysis, shank_shear), \
     .description = "Largest shear stress in the shank", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shank_safety", .offset = offsetof(jst_eye_analysis, shank_safety), \
     .description = "Safety of the shank", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "shank_position", .offset = offsetof(jst_eye_analysis, shank_position), \
     .description = "Critical section of the shank", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "shank_fibre", .offset = offsetof(jst_eye_analysis, shank_fibre), \
     .description = "Critical fibre of the shank", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_analysis, notes), \
     .description = "Notes on the analysis", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "ring_across", .offset = offsetof(jst_eye_analysis, ring_across), \
     .description = "Critical point of the ring, across its plane", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "shank_across", .offset = offsetof(jst_eye_analysis, shank_across), \
     .description = "Critical point of the shank, across the ring's plane", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_EYE_MOVEMENT_FIELDS(prefix) \
    {.name = prefix "radial", .offset = offsetof(jst_eye_movement, radial), \
     .description = "Displacement of the load point along the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "tangential", .offset = offsetof(jst_eye_movement, tangential), \
     .description = "Displacement of the load point across the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lateral", .offset = offsetof(jst_eye_movement, lateral), \
     .description = "Displacement of the load point across the bolt axis", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "axial", .offset = offsetof(jst_eye_movement, axial), \
     .description = "Displacement of the load point along the bolt axis", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "rotation", .offset = offsetof(jst_eye_movement, rotation), \
     .description = "Rotation of the load point", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "ring_radial", .offset = offsetof(jst_eye_movement, ring_radial), \
     .description = "The ring's part of the displacement along the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_movement, notes), \
     .description = "Notes on the displacement", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "across", .offset = offsetof(jst_eye_movement, across), \
     .description = "Displacement of the load point across the ring's plane", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_EYE_MOUNTING_FIELDS(prefix) \
    {.name = prefix "axial_force", .offset = offsetof(jst_eye_mounting, axial_force), \
     .description = "Axial part of the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "bolt_force", .offset = offsetof(jst_eye_mounting, bolt_force), \
     .description = "Force in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "clamp_force", .offset = offsetof(jst_eye_mounting, clamp_force), \
     .description = "Force left in the joint", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "opening_force", .offset = offsetof(jst_eye_mounting, opening_force), \
     .description = "Axial force that opens the joint", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "tensile_stress", .offset = offsetof(jst_eye_mounting, tensile_stress), \
     .description = "Tensile stress in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "bending_stress", .offset = offsetof(jst_eye_mounting, bending_stress), \
     .description = "Bending stress in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shear_stress", .offset = offsetof(jst_eye_mounting, shear_stress), \
     .description = "Shear stress in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "thread_safety", .offset = offsetof(jst_eye_mounting, thread_safety), \
     .description = "Safety of the thread", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_mounting, notes), \
     .description = "Notes on the mounting", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "torsional_stress", .offset = offsetof(jst_eye_mounting, torsional_stress), \
     .description = "Shear stress on the thread's surface", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}

#define JSTI_EYE_SIZE_FIELDS(prefix) \
    {.name = prefix "thread_diameter", .offset = offsetof(jst_eye_size, thread_diameter), \
     .description = "Major diameter of the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_diameter", .offset = offsetof(jst_eye_size, inner_diameter), \
     .description = "Inner diameter of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_eye_size, outer_diameter), \
     .description = "Outer diameter of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wire_diameter", .offset = offsetof(jst_eye_size, wire_diameter), \
     .description = "Diameter of the ring's section at the top", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "height", .offset = offsetof(jst_eye_size, height), \
     .description = "Height from the seat to the top of the ring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "collar_diameter", .offset = offsetof(jst_eye_size, collar_diameter), \
     .description = "Diameter of the collar", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "collar_height", .offset = offsetof(jst_eye_size, collar_height), \
     .description = "Height of the collar", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "held_angle", .offset = offsetof(jst_eye_size, held_angle), \
     .description = "Arc of the ring within the collar, to either side", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}

#define JSTI_EYE_LIFT_FIELDS(prefix) \
    {.name = prefix "pull", .offset = offsetof(jst_eye_lift, pull), \
     .description = "Pull of a leg that bears", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "vertical_force", .offset = offsetof(jst_eye_lift, vertical_force), \
     .description = "Vertical part of the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "horizontal_force", .offset = offsetof(jst_eye_lift, horizontal_force), \
     .description = "Horizontal part of the pull", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "size", .offset = offsetof(jst_eye_lift, size), \
     .description = "Smallest size that is rated for the pull", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "rated_load", .offset = offsetof(jst_eye_lift, rated_load), \
     .description = "Rated load of that size in the pull's direction", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_eye_lift, notes), \
     .description = "Notes on the lift", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_BOLT_FIELDS(prefix) \
    {.name = prefix "head", .offset = offsetof(jst_bolt, head), \
     .description = "Kind of head", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_head}, \
    {.name = prefix "diameter", .offset = offsetof(jst_bolt, diameter), \
     .description = "Nominal diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "pitch", .offset = offsetof(jst_bolt, pitch), \
     .description = "Pitch", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "length", .offset = offsetof(jst_bolt, length), \
     .description = "Length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "thread_length", .offset = offsetof(jst_bolt, thread_length), \
     .description = "Threaded length, at most the whole length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "head_height", .offset = offsetof(jst_bolt, head_height), \
     .description = "Height of the head", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "head_width", .offset = offsetof(jst_bolt, head_width), \
     .description = "Width across flats, or diameter of a socket head", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "bearing_diameter", .offset = offsetof(jst_bolt, bearing_diameter), \
     .description = "Least outer diameter of the bearing face", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "loadability", .offset = offsetof(jst_bolt, loadability), \
     .description = "Loadability", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "countersink_angle", .offset = offsetof(jst_bolt, countersink_angle), \
     .description = "Angle of a countersunk head", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}

#define JSTI_NUT_FIELDS(prefix) \
    {.name = prefix "height", .offset = offsetof(jst_nut, height), \
     .description = "Height", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "width", .offset = offsetof(jst_nut, width), \
     .description = "Width across flats", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "bearing_diameter", .offset = offsetof(jst_nut, bearing_diameter), \
     .description = "Least outer diameter of the bearing face", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "chamfer_diameter", .offset = offsetof(jst_nut, chamfer_diameter), \
     .description = "Greatest inner diameter of the bearing face", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "thread_height", .offset = offsetof(jst_nut, thread_height), \
     .description = "Height of the thread, without any locking insert", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "prevailing_torque", .offset = offsetof(jst_nut, prevailing_torque), \
     .description = "It has a prevailing torque, so it resists turning freely", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_WASHER_FIELDS(prefix) \
    {.name = prefix "thickness", .offset = offsetof(jst_washer, thickness), \
     .description = "Thickness", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "hole_diameter", .offset = offsetof(jst_washer, hole_diameter), \
     .description = "Inner diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_washer, outer_diameter), \
     .description = "Outer diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_OPENING_FIT_FIELDS(prefix) \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_opening_fit, bolt_stiffness), \
     .description = "Stiffness of one bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness", .offset = offsetof(jst_opening_fit, member_stiffness), \
     .description = "Stiffness of the parts that one bolt clamps", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "opening_force", .offset = offsetof(jst_opening_fit, opening_force), \
     .description = "Opening force on one bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload", .offset = offsetof(jst_opening_fit, preload), \
     .description = "Preload of one bolt, as these three imply", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "bolt_stiffness_error", .offset = offsetof(jst_opening_fit, bolt_stiffness_error), \
     .description = "Standard error of the bolt's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness_error", .offset = offsetof(jst_opening_fit, member_stiffness_error), \
     .description = "Standard error of the parts' stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "opening_force_error", .offset = offsetof(jst_opening_fit, opening_force_error), \
     .description = "Standard error of the opening force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload_error", .offset = offsetof(jst_opening_fit, preload_error), \
     .description = "Standard error of the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "opening_elongation", .offset = offsetof(jst_opening_fit, opening_elongation), \
     .description = "Elongation at the knee, as recorded", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "closed_slope", .offset = offsetof(jst_opening_fit, closed_slope), \
     .description = "Slope of the whole rig before the knee", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "open_slope", .offset = offsetof(jst_opening_fit, open_slope), \
     .description = "Slope of the whole rig after the knee", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "residual", .offset = offsetof(jst_opening_fit, residual), \
     .description = "Root mean square of the rig's force off the lines", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "closed_points", .offset = offsetof(jst_opening_fit, closed_points), \
     .description = "Points fitted before the knee", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "open_points", .offset = offsetof(jst_opening_fit, open_points), \
     .description = "Points fitted after the knee", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_opening_fit, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "closed_slope_error", .offset = offsetof(jst_opening_fit, closed_slope_error), \
     .description = "Standard error of the slope before the knee", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "open_slope_error", .offset = offsetof(jst_opening_fit, open_slope_error), \
     .description = "Standard error of the slope after the knee", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}

#define JSTI_SLOPE_FIT_FIELDS(prefix) \
    {.name = prefix "slope", .offset = offsetof(jst_slope_fit, slope), \
     .description = "Slope of the line", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "slope_error", .offset = offsetof(jst_slope_fit, slope_error), \
     .description = "Its standard error", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "intercept", .offset = offsetof(jst_slope_fit, intercept), \
     .description = "The line's force at no elongation", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "residual", .offset = offsetof(jst_slope_fit, residual), \
     .description = "Root mean square of the force off the line", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "points", .offset = offsetof(jst_slope_fit, points), \
     .description = "Points fitted", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_slope_fit, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_COMBINED_FIT_FIELDS(prefix) \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_combined_fit, bolt_stiffness), \
     .description = "Stiffness of the bolt, from the slack runs", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness", .offset = offsetof(jst_combined_fit, member_stiffness), \
     .description = "Stiffness of the parts: the difference of the other two", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "joint_stiffness", .offset = offsetof(jst_combined_fit, joint_stiffness), \
     .description = "Stiffness of bolt and parts, from the preloaded runs", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "bolt_stiffness_scatter", .offset = offsetof(jst_combined_fit, bolt_stiffness_scatter), \
     .description = "Scatter of the bolt's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness_scatter", .offset = offsetof(jst_combined_fit, member_stiffness_scatter), \
     .description = "Scatter of one preloaded run less one slack run", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "joint_stiffness_scatter", .offset = offsetof(jst_combined_fit, joint_stiffness_scatter), \
     .description = "Scatter of the joint's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "bolt_stiffness_error", .offset = offsetof(jst_combined_fit, bolt_stiffness_error), \
     .description = "Standard error of the bolt's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness_error", .offset = offsetof(jst_combined_fit, member_stiffness_error), \
     .description = "Standard error of the parts' stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "joint_stiffness_error", .offset = offsetof(jst_combined_fit, joint_stiffness_error), \
     .description = "Standard error of the joint's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_combined_fit, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_MODEL_RANK_FIELDS(prefix) \
    {.name = prefix "model", .offset = offsetof(jst_model_rank, model), \
     .description = "The model", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "stiffness", .offset = offsetof(jst_model_rank, stiffness), \
     .description = "Stiffness by that model", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "deviation", .offset = offsetof(jst_model_rank, deviation), \
     .description = "That over the measured stiffness, less 1", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_model_rank, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_JOINT_SPRING_FIELDS(prefix) \
    {.name = prefix "force", .offset = offsetof(jst_joint_spring, force), \
     .description = "Force in the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "length", .offset = offsetof(jst_joint_spring, length), \
     .description = "Length of the spring under that force", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "deflection", .offset = offsetof(jst_joint_spring, deflection), \
     .description = "Deflection of the spring under that force", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "rate", .offset = offsetof(jst_joint_spring, rate), \
     .description = "Rate of the spring under that force", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "stress", .offset = offsetof(jst_joint_spring, stress), \
     .description = "Stress in the spring", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "free_length", .offset = offsetof(jst_joint_spring, free_length), \
     .description = "Length of the unloaded spring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "flat_travel", .offset = offsetof(jst_joint_spring, flat_travel), \
     .description = "Travel of the spring until it is flat or solid", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "usable_force", .offset = offsetof(jst_joint_spring, usable_force), \
     .description = "Force that takes the usable part of that travel", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "flat_force", .offset = offsetof(jst_joint_spring, flat_force), \
     .description = "Force that presses the spring flat or solid", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "friction_share", .offset = offsetof(jst_joint_spring, friction_share), \
     .description = "Share of the force that friction takes in either direction", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_joint_spring, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_STIFFNESS_FIELDS(prefix) \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_stiffness, bolt_stiffness), \
     .description = "Stiffness of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness", .offset = offsetof(jst_stiffness, member_stiffness), \
     .description = "Stiffness of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "load_factor", .offset = offsetof(jst_stiffness, load_factor), \
     .description = "The bolt's share of an axial load", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "bolt_compliance", .offset = offsetof(jst_stiffness, bolt_compliance), \
     .description = "Compliance of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "member_compliance", .offset = offsetof(jst_stiffness, member_compliance), \
     .description = "Compliance of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "clamping_compliance", .offset = offsetof(jst_stiffness, clamping_compliance), \
     .description = "Compliance of the parts under eccentric clamping", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "loading_compliance", .offset = offsetof(jst_stiffness, loading_compliance), \
     .description = "Compliance of the parts under eccentric loading", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "tapped_compliance", .offset = offsetof(jst_stiffness, tapped_compliance), \
     .description = "Compliance of a tapped part that the load relieves", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_stiffness, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "spring_compliance", .offset = offsetof(jst_stiffness, spring_compliance), \
     .description = "Compliance of the springs under head and nut", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}

#define JSTI_LOAD_SHARE_FIELDS(prefix) \
    {.name = prefix "bolt_force", .offset = offsetof(jst_load_share, bolt_force), \
     .description = "Tension in the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "clamp_force", .offset = offsetof(jst_load_share, clamp_force), \
     .description = "Compression in the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "load_factor", .offset = offsetof(jst_load_share, load_factor), \
     .description = "The bolt's share of the load while the joint is closed", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "opening_load", .offset = offsetof(jst_load_share, opening_load), \
     .description = "Axial load that opens the joint", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "slack_load", .offset = offsetof(jst_load_share, slack_load), \
     .description = "Axial load that unloads the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "bolt_stretch", .offset = offsetof(jst_load_share, bolt_stretch), \
     .description = "Stretch of the bolt under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "member_shortening", .offset = offsetof(jst_load_share, member_shortening), \
     .description = "Shortening of the parts under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "state", .offset = offsetof(jst_load_share, state), \
     .description = "State of the loaded joint", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_joint_state}, \
    {.name = prefix "notes", .offset = offsetof(jst_load_share, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_DIAGRAM_FIELDS(prefix) \
    {.name = prefix "apex_displacement", .offset = offsetof(jst_diagram, apex_displacement), \
     .description = "Where the lines of bolt and parts cross", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "apex_force", .offset = offsetof(jst_diagram, apex_force), \
     .description = "Preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "foot_displacement", .offset = offsetof(jst_diagram, foot_displacement), \
     .description = "Where the line of the parts reaches zero", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "load_displacement", .offset = offsetof(jst_diagram, load_displacement), \
     .description = "Where the load stands", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "bolt_force", .offset = offsetof(jst_diagram, bolt_force), \
     .description = "The load's end on the line of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "clamp_force", .offset = offsetof(jst_diagram, clamp_force), \
     .description = "The load's end on the line of the parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_diagram, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_NASA_PRELOADS_FIELDS(prefix) \
    {.name = prefix "nominal_preload", .offset = offsetof(jst_nasa_preloads, nominal_preload), \
     .description = "Nominal initial preload (24)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "max_initial_preload", .offset = offsetof(jst_nasa_preloads, max_initial_preload), \
     .description = "Greatest initial preload (3)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "min_initial_preload", .offset = offsetof(jst_nasa_preloads, min_initial_preload), \
     .description = "Least initial preload, for separation", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "relaxation_loss", .offset = offsetof(jst_nasa_preloads, relaxation_loss), \
     .description = "Preload lost by relaxation", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "thermal_gain", .offset = offsetof(jst_nasa_preloads, thermal_gain), \
     .description = "Greatest thermal gain of preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "thermal_loss", .offset = offsetof(jst_nasa_preloads, thermal_loss), \
     .description = "Greatest thermal loss of preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "max_preload", .offset = offsetof(jst_nasa_preloads, max_preload), \
     .description = "Greatest preload in service (1)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "min_preload", .offset = offsetof(jst_nasa_preloads, min_preload), \
     .description = "Least preload in service, for separation (2)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "min_slip_preload", .offset = offsetof(jst_nasa_preloads, min_slip_preload), \
     .description = "Least preload in service, for slip (2, 5)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_nasa_preloads, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_NASA_INTRODUCTION_FIELDS(prefix) \
    {.name = prefix "geometric", .offset = offsetof(jst_nasa_introduction, geometric), \
     .description = "Geometric load-introduction factor (37)", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "stiffness_based", .offset = offsetof(jst_nasa_introduction, stiffness_based), \
     .description = "Stiffness-based load-introduction factor (53, 56)", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_nasa_introduction, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_NASA_MARGINS_FIELDS(prefix) \
    {.name = prefix "stiffness_factor", .offset = offsetof(jst_nasa_margins, stiffness_factor), \
     .description = "Stiffness factor (9)", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "introduction_factor", .offset = offsetof(jst_nasa_margins, introduction_factor), \
     .description = "Load-introduction factor in force", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "tensile_allowable", .offset = offsetof(jst_nasa_margins, tensile_allowable), \
     .description = "Allowable ultimate tension of bolt and threads", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "yield_allowable", .offset = offsetof(jst_nasa_margins, yield_allowable), \
     .description = "Allowable yield tension (18)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "shear_allowable", .offset = offsetof(jst_nasa_margins, shear_allowable), \
     .description = "Allowable ultimate shear in one plane (12, 13)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "bending_allowable", .offset = offsetof(jst_nasa_margins, bending_allowable), \
     .description = "Bending moment that alone breaks the bolt in that plane", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "separation_load", .offset = offsetof(jst_nasa_margins, separation_load), \
     .description = "Load that separates the joint at its greatest preload (11)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "rupture_load", .offset = offsetof(jst_nasa_margins, rupture_load), \
     .description = "Load that breaks the bolt of a closed joint (10)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "yield_load", .offset = offsetof(jst_nasa_margins, yield_load), \
     .description = "Load that yields the bolt of a closed joint (17)", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "separation_margin", .offset = offsetof(jst_nasa_margins, separation_margin), \
     .description = "Margin against separation (19)", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "ultimate_margin", .offset = offsetof(jst_nasa_margins, ultimate_margin), \
     .description = "Margin of ultimate tension", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "ultimate_equation", .offset = offsetof(jst_nasa_margins, ultimate_equation), \
     .description = "Equation of the ultimate margin", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "yield_margin", .offset = offsetof(jst_nasa_margins, yield_margin), \
     .description = "Margin against yield", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "yield_equation", .offset = offsetof(jst_nasa_margins, yield_equation), \
     .description = "Equation of the yield margin", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "shear_margin", .offset = offsetof(jst_nasa_margins, shear_margin), \
     .description = "Margin of ultimate shear (14)", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "interaction_margin", .offset = offsetof(jst_nasa_margins, interaction_margin), \
     .description = "Margin of tension, shear and bending together", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "interaction_equation", .offset = offsetof(jst_nasa_margins, interaction_equation), \
     .description = "Equation of the interaction margin", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "slip_margin", .offset = offsetof(jst_nasa_margins, slip_margin), \
     .description = "Margin against slip (86), even if that is not critical", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_nasa_margins, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_NASA_TORQUE_TEST_FIELDS(prefix) \
    {.name = prefix "mean_preload", .offset = offsetof(jst_nasa_torque_test, mean_preload), \
     .description = "Mean of the preloads", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "deviation", .offset = offsetof(jst_nasa_torque_test, deviation), \
     .description = "Standard deviation of the preloads", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "nut_factor", .offset = offsetof(jst_nasa_torque_test, nut_factor), \
     .description = "Nut factor", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "upper_variation", .offset = offsetof(jst_nasa_torque_test, upper_variation), \
     .description = "Variation up to the greatest preload measured", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "lower_variation", .offset = offsetof(jst_nasa_torque_test, lower_variation), \
     .description = "Variation down to the least preload measured", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "statistical_variation", .offset = offsetof(jst_nasa_torque_test, statistical_variation), \
     .description = "Variation that holds 90 % of all preloads with 95 % confidence", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "preload_variation", .offset = offsetof(jst_nasa_torque_test, preload_variation), \
     .description = "Greatest of the three variations", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_nasa_torque_test, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_PART_LOAD_FIELDS(prefix) \
    {.name = prefix "force_x", .offset = offsetof(jst_part_load, force_x), \
     .description = "Force along x", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "force_y", .offset = offsetof(jst_part_load, force_y), \
     .description = "Force along y", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "force_z", .offset = offsetof(jst_part_load, force_z), \
     .description = "Force along z", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "moment_x", .offset = offsetof(jst_part_load, moment_x), \
     .description = "Moment about x", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "moment_y", .offset = offsetof(jst_part_load, moment_y), \
     .description = "Moment about y", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "moment_z", .offset = offsetof(jst_part_load, moment_z), \
     .description = "Moment about z", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "x", .offset = offsetof(jst_part_load, x), \
     .description = "Where the force acts", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "y", .offset = offsetof(jst_part_load, y), \
     .description = "Where the force acts", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "z", .offset = offsetof(jst_part_load, z), \
     .description = "Its height above the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_BOLT_LOAD_FIELDS(prefix) \
    {.name = prefix "axial", .offset = offsetof(jst_bolt_load, axial), \
     .description = "Axial load, positive in tension", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "transverse_x", .offset = offsetof(jst_bolt_load, transverse_x), \
     .description = "Transverse load along x", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "transverse_y", .offset = offsetof(jst_bolt_load, transverse_y), \
     .description = "Transverse load along y", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "transverse", .offset = offsetof(jst_bolt_load, transverse), \
     .description = "Their resultant", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}

#define JSTI_ASSEMBLY_FIELDS(prefix) \
    {.name = prefix "tightening_factor", .offset = offsetof(jst_assembly, tightening_factor), \
     .description = "Tightening factor", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "permissible_preload", .offset = offsetof(jst_assembly, permissible_preload), \
     .description = "Permissible assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "max_preload", .offset = offsetof(jst_assembly, max_preload), \
     .description = "Greatest assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "min_preload", .offset = offsetof(jst_assembly, min_preload), \
     .description = "Least assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "torque", .offset = offsetof(jst_assembly, torque), \
     .description = "Tightening torque", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "thread_torque", .offset = offsetof(jst_assembly, thread_torque), \
     .description = "Torque in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "section_diameter", .offset = offsetof(jst_assembly, section_diameter), \
     .description = "Diameter of the weakest section", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "section_area", .offset = offsetof(jst_assembly, section_area), \
     .description = "Area of the weakest section", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "notes", .offset = offsetof(jst_assembly, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_VERIFICATION_FIELDS(prefix) \
    {.name = prefix "tightening_factor", .offset = offsetof(jst_verification, tightening_factor), \
     .description = "Tightening factor", \
     .kind = JST_QUANTITY_REAL, .unit = "", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "transverse_load", .offset = offsetof(jst_verification, transverse_load), \
     .description = "Resultant transverse load", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "slip_clamp_load", .offset = offsetof(jst_verification, slip_clamp_load), \
     .description = "Clamp load for friction grip", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "sealing_clamp_load", .offset = offsetof(jst_verification, sealing_clamp_load), \
     .description = "Clamp load for sealing, or as specified", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "opening_clamp_load", .offset = offsetof(jst_verification, opening_clamp_load), \
     .description = "Clamp load that keeps both edges shut", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "required_clamp_load", .offset = offsetof(jst_verification, required_clamp_load), \
     .description = "Required clamp load", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "load_factor", .offset = offsetof(jst_verification, load_factor), \
     .description = "The bolt's share of an axial load", \
     .kind = JST_QUANTITY_REAL, .unit = "", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "added_bolt_load", .offset = offsetof(jst_verification, added_bolt_load), \
     .description = "Load added to the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "relief", .offset = offsetof(jst_verification, relief), \
     .description = "Relief of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "embedding", .offset = offsetof(jst_verification, embedding), \
     .description = "Amount of embedding of the faces", \
     .kind = JST_QUANTITY_REAL, .unit = "mm", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "embedding_loss", .offset = offsetof(jst_verification, embedding_loss), \
     .description = "Preload lost by embedding", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "hot_change", .offset = offsetof(jst_verification, hot_change), \
     .description = "Change of the least preload when hot", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "cold_change", .offset = offsetof(jst_verification, cold_change), \
     .description = "Change of the least preload when cold", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "thermal_loss", .offset = offsetof(jst_verification, thermal_loss), \
     .description = "Worst thermal loss of preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "thermal_gain", .offset = offsetof(jst_verification, thermal_gain), \
     .description = "Worst thermal gain of preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "required_min_preload", .offset = offsetof(jst_verification, required_min_preload), \
     .description = "Least assembly preload required", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "required_max_preload", .offset = offsetof(jst_verification, required_max_preload), \
     .description = "Greatest assembly preload required", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "permissible_preload", .offset = offsetof(jst_verification, permissible_preload), \
     .description = "Permissible assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "max_preload", .offset = offsetof(jst_verification, max_preload), \
     .description = "Greatest assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "min_preload", .offset = offsetof(jst_verification, min_preload), \
     .description = "Least assembly preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "bolt_force", .offset = offsetof(jst_verification, bolt_force), \
     .description = "Greatest force in the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "tensile_stress", .offset = offsetof(jst_verification, tensile_stress), \
     .description = "Greatest tensile stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "torsional_stress", .offset = offsetof(jst_verification, torsional_stress), \
     .description = "Torsional stress of tightening", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "equivalent_stress", .offset = offsetof(jst_verification, equivalent_stress), \
     .description = "Working stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_GREATEST}, \
    {.name = prefix "preload_limit", .offset = offsetof(jst_verification, preload_limit), \
     .description = "Greatest preload left after the bolt yields further", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "mean_bolt_force", .offset = offsetof(jst_verification, mean_bolt_force), \
     .description = "Mean force in the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_AT_GREATEST_AMPLITUDE}, \
    {.name = prefix "upper_stress", .offset = offsetof(jst_verification, upper_stress), \
     .description = "Stress added by the greatest load", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_AT_GREATEST_AMPLITUDE}, \
    {.name = prefix "lower_stress", .offset = offsetof(jst_verification, lower_stress), \
     .description = "Stress added by the least load", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_AT_GREATEST_AMPLITUDE}, \
    {.name = prefix "stress_amplitude", .offset = offsetof(jst_verification, stress_amplitude), \
     .description = "Stress amplitude", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa", .over_cases = JSTI_AT_GREATEST_AMPLITUDE}, \
    {.name = prefix "service_preload", .offset = offsetof(jst_verification, service_preload), \
     .description = "Least preload after all losses", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_LEAST}, \
    {.name = prefix "residual_clamp_load", .offset = offsetof(jst_verification, residual_clamp_load), \
     .description = "Least residual clamp load", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_LEAST}, \
    {.name = prefix "opening_load", .offset = offsetof(jst_verification, opening_load), \
     .description = "Axial load at which opening starts", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_LEAST}, \
    {.name = prefix "shear_area", .offset = offsetof(jst_verification, shear_area), \
     .description = "Least section of the bolt in an interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "torque", .offset = offsetof(jst_verification, torque), \
     .description = "Tightening torque", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm", .over_cases = JSTI_SAME_IN_ALL}, \
    {.name = prefix "notes", .offset = offsetof(jst_verification, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER, .over_cases = JSTI_UNION}, \
    {.name = prefix "least_load_factor", .offset = offsetof(jst_verification, least_load_factor), \
     .description = "Load factor that the clamp load counts on", \
     .kind = JST_QUANTITY_REAL, .unit = "", .over_cases = JSTI_LEAST}, \
    {.name = prefix "saved_preload", .offset = offsetof(jst_verification, saved_preload), \
     .description = "Preload that the springs save", \
     .kind = JST_QUANTITY_REAL, .unit = "N", .over_cases = JSTI_SAME_IN_ALL}

#define JSTI_BENDING_FIELDS(prefix) \
    {.name = prefix "limiting_size", .offset = offsetof(jst_bending, limiting_size), \
     .description = "Largest interface that the method covers", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "interface_area", .offset = offsetof(jst_bending, interface_area), \
     .description = "Area of the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "interface_moment", .offset = offsetof(jst_bending, interface_moment), \
     .description = "Second moment of the interface", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "cone_moment", .offset = offsetof(jst_bending, cone_moment), \
     .description = "Second moment of the cones", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "eccentric_cone_moment", .offset = offsetof(jst_bending, eccentric_cone_moment), \
     .description = "Second moment of the cones under eccentric clamping", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "sleeve_moment", .offset = offsetof(jst_bending, sleeve_moment), \
     .description = "Second moment of the sleeve", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "body_moment", .offset = offsetof(jst_bending, body_moment), \
     .description = "Second moment of the substitute body", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "net_moment", .offset = offsetof(jst_bending, net_moment), \
     .description = "Second moment of the substitute body less the hole", \
     .kind = JST_QUANTITY_REAL, .unit = "mm4"}, \
    {.name = prefix "member_compliance", .offset = offsetof(jst_bending, member_compliance), \
     .description = "Bending compliance of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "1/(N mm)"}, \
    {.name = prefix "bolt_compliance", .offset = offsetof(jst_bending, bolt_compliance), \
     .description = "Bending compliance of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "1/(N mm)"}, \
    {.name = prefix "bolt_length", .offset = offsetof(jst_bending, bolt_length), \
     .description = "Substitute bending length of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_bending, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_STRIPPING_FIELDS(prefix) \
    {.name = prefix "strength_ratio", .offset = offsetof(jst_stripping, strength_ratio), \
     .description = "Strength of the internal thread over the bolt's", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "dilation_factor", .offset = offsetof(jst_stripping, dilation_factor), \
     .description = "Alexander's factor C1 for the widening of the nut", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "bolt_thread_factor", .offset = offsetof(jst_stripping, bolt_thread_factor), \
     .description = "Alexander's factor C2 for bending of the bolt's teeth", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "nut_thread_factor", .offset = offsetof(jst_stripping, nut_thread_factor), \
     .description = "Alexander's factor C3 for bending of the nut's teeth", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "breaking_load", .offset = offsetof(jst_stripping, breaking_load), \
     .description = "Breaking load of the strongest bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "stripping_load", .offset = offsetof(jst_stripping, stripping_load), \
     .description = "Load that strips the weaker thread", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "effective_length", .offset = offsetof(jst_stripping, effective_length), \
     .description = "Engaged length that carries load", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "required_engagement", .offset = offsetof(jst_stripping, required_engagement), \
     .description = "Engaged length at which the bolt breaks first", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_stripping, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_CURVE_BRANCH_FIELDS(prefix) \
    {.name = prefix "first", .offset = offsetof(jst_curve_branch, first), \
     .description = "Its first point", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "last", .offset = offsetof(jst_curve_branch, last), \
     .description = "Its last point", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "rising", .offset = offsetof(jst_curve_branch, rising), \
     .description = "Whether the force rises", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_FRAME_FIT_FIELDS(prefix) \
    {.name = prefix "stiffness", .offset = offsetof(jst_frame_fit, stiffness), \
     .description = "Stiffness of the frame, by one line through the whole curve", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "stiffness_error", .offset = offsetof(jst_frame_fit, stiffness_error), \
     .description = "Standard error of that stiffness, as it bears on a slope of the test", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_frame_fit, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_RIG_RUN_FIELDS(prefix) \
    {.name = prefix "closed_slope", .offset = offsetof(jst_rig_run, closed_slope), \
     .description = "Slope of the whole rig while the joint is closed", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "closed_slope_error", .offset = offsetof(jst_rig_run, closed_slope_error), \
     .description = "Standard error of the closed slope", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "open_slope", .offset = offsetof(jst_rig_run, open_slope), \
     .description = "Slope of the whole rig once it is open, or without preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "open_slope_error", .offset = offsetof(jst_rig_run, open_slope_error), \
     .description = "Standard error of the open slope", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "opening_force", .offset = offsetof(jst_rig_run, opening_force), \
     .description = "Opening force on one bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "opening_force_error", .offset = offsetof(jst_rig_run, opening_force_error), \
     .description = "Standard error of the opening force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload_error", .offset = offsetof(jst_rig_run, preload_error), \
     .description = "Standard error of the preload that the run implies", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}

#define JSTI_RIG_FIT_FIELDS(prefix) \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_rig_fit, bolt_stiffness), \
     .description = "Stiffness of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness", .offset = offsetof(jst_rig_fit, member_stiffness), \
     .description = "Stiffness of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "joint_stiffness", .offset = offsetof(jst_rig_fit, joint_stiffness), \
     .description = "Stiffness of both together", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "opening_force", .offset = offsetof(jst_rig_fit, opening_force), \
     .description = "Opening force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload", .offset = offsetof(jst_rig_fit, preload), \
     .description = "Preload, as the opening force implies", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "bolt_stiffness_error", .offset = offsetof(jst_rig_fit, bolt_stiffness_error), \
     .description = "Standard error of the bolt's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "member_stiffness_error", .offset = offsetof(jst_rig_fit, member_stiffness_error), \
     .description = "Standard error of the parts' stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "joint_stiffness_error", .offset = offsetof(jst_rig_fit, joint_stiffness_error), \
     .description = "Standard error of the joint's stiffness", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "opening_force_error", .offset = offsetof(jst_rig_fit, opening_force_error), \
     .description = "Standard error of the opening force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload_error", .offset = offsetof(jst_rig_fit, preload_error), \
     .description = "Standard error of the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_rig_fit, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "warnings", .offset = offsetof(jst_rig_fit, warnings), \
     .description = "Those of the notes that put the stiffnesses in doubt", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_MODEL_AGREEMENT_FIELDS(prefix) \
    {.name = prefix "bolt_deviation", .offset = offsetof(jst_model_agreement, bolt_deviation), \
     .description = "Deviation of the nearest bolt model", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "member_deviation", .offset = offsetof(jst_model_agreement, member_deviation), \
     .description = "Deviation of the nearest model of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_model_agreement, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "warnings", .offset = offsetof(jst_model_agreement, warnings), \
     .description = "Those of the notes that put the stiffnesses in doubt", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SCREW_FORCES_FIELDS(prefix) \
    {.name = prefix "lead_angle", .offset = offsetof(jst_screw_forces, lead_angle), \
     .description = "Lead angle on the pitch diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "friction_angle", .offset = offsetof(jst_screw_forces, friction_angle), \
     .description = "Friction angle, with the wedging of the flank", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "tightening_force", .offset = offsetof(jst_screw_forces, tightening_force), \
     .description = "Tightening force around the pitch circle", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "loosening_force", .offset = offsetof(jst_screw_forces, loosening_force), \
     .description = "Loosening force around the pitch circle", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "tightening_thread_torque", .offset = offsetof(jst_screw_forces, tightening_thread_torque), \
     .description = "Tightening torque in the thread alone", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "loosening_thread_torque", .offset = offsetof(jst_screw_forces, loosening_thread_torque), \
     .description = "Loosening torque in the thread alone", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "collar_torque", .offset = offsetof(jst_screw_forces, collar_torque), \
     .description = "Size of the friction torque on the collar", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "tightening_torque", .offset = offsetof(jst_screw_forces, tightening_torque), \
     .description = "Tightening torque of thread and collar", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "loosening_torque", .offset = offsetof(jst_screw_forces, loosening_torque), \
     .description = "Loosening torque of thread and collar", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "tightening_thread_efficiency", .offset = offsetof(jst_screw_forces, tightening_thread_efficiency), \
     .description = "Efficiency of the thread alone", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "loosening_thread_efficiency", .offset = offsetof(jst_screw_forces, loosening_thread_efficiency), \
     .description = "Efficiency as the load drives it; 0 if self-locking", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "tightening_efficiency", .offset = offsetof(jst_screw_forces, tightening_efficiency), \
     .description = "Efficiency of thread and collar", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "loosening_efficiency", .offset = offsetof(jst_screw_forces, loosening_efficiency), \
     .description = "Efficiency as the load drives both; 0 if it cannot", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "self_locking", .offset = offsetof(jst_screw_forces, self_locking), \
     .description = "1 if the thread alone holds the load, else 0", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "holds_load", .offset = offsetof(jst_screw_forces, holds_load), \
     .description = "1 if thread and collar hold the load, else 0", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_screw_forces, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_NUT_LOAD_FIELDS(prefix) \
    {.name = prefix "turns", .offset = offsetof(jst_nut_load, turns), \
     .description = "Turns in the nut, of which the last may be a part", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "first_turn_share", .offset = offsetof(jst_nut_load, first_turn_share), \
     .description = "Share of the load on the turn at the bearing face", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "peak_ratio", .offset = offsetof(jst_nut_load, peak_ratio), \
     .description = "Greatest load per length, over its mean", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "decay", .offset = offsetof(jst_nut_load, decay), \
     .description = "The rate lambda at which the load falls along the nut", \
     .kind = JST_QUANTITY_REAL, .unit = "1/mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_nut_load, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SCREW_EFFICIENCY_FIELDS(prefix) \
    {.name = prefix "lead_angle", .offset = offsetof(jst_screw_efficiency, lead_angle), \
     .description = "Lead angle", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "tightening", .offset = offsetof(jst_screw_efficiency, tightening), \
     .description = "Efficiency as the screw raises the load; 0 where it jams", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "loosening", .offset = offsetof(jst_screw_efficiency, loosening), \
     .description = "Efficiency as the load drives the screw; 0 where it is self-locking", \
     .kind = JST_QUANTITY_REAL, .unit = ""}

#define JSTI_SELECTION_FIELDS(prefix) \
    {.name = prefix "diameter", .offset = offsetof(jst_selection, diameter), \
     .description = "Nominal diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "length", .offset = offsetof(jst_selection, length), \
     .description = "Length under the head", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "torque", .offset = offsetof(jst_selection, torque), \
     .description = "Tightening torque", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "governing_check", .offset = offsetof(jst_selection, governing_check), \
     .description = "The check with the least margin", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_check}, \
    {.name = prefix "safety", .offset = offsetof(jst_selection, safety), \
     .description = "Its safety", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "rejection", .offset = offsetof(jst_selection, rejection), \
     .description = "Why the next smaller size was rejected", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_rejection}, \
    {.name = prefix "smaller_check", .offset = offsetof(jst_selection, smaller_check), \
     .description = "The check that governs there, if any was made", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_check}, \
    {.name = prefix "smaller_safety", .offset = offsetof(jst_selection, smaller_safety), \
     .description = "Its safety; NaN if no check was made", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_selection, notes), \
     .description = "Notes on the selected bolt", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SHIGLEY_FIELDS(prefix) \
    {.name = prefix "joint_constant", .offset = offsetof(jst_shigley, joint_constant), \
     .description = "The bolt's share of the load", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "proof_load", .offset = offsetof(jst_shigley, proof_load), \
     .description = "Proof load", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "preload", .offset = offsetof(jst_shigley, preload), \
     .description = "Preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "torque", .offset = offsetof(jst_shigley, torque), \
     .description = "Tightening torque", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "preload_stress", .offset = offsetof(jst_shigley, preload_stress), \
     .description = "Stress under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "bolt_stress", .offset = offsetof(jst_shigley, bolt_stress), \
     .description = "Stress under the greatest load", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress_amplitude", .offset = offsetof(jst_shigley, stress_amplitude), \
     .description = "Stress amplitude", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "proof_safety", .offset = offsetof(jst_shigley, proof_safety), \
     .description = "Proof load over the bolt's force", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "overload_safety", .offset = offsetof(jst_shigley, overload_safety), \
     .description = "Factor on the load up to the proof load", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "separation_safety", .offset = offsetof(jst_shigley, separation_safety), \
     .description = "Factor on the load up to separation", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "goodman_safety", .offset = offsetof(jst_shigley, goodman_safety), \
     .description = "Safety against fatigue by Goodman", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "goodman_made", .offset = offsetof(jst_shigley, goodman_made), \
     .description = "1 if the fatigue check was made", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_shigley, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SIZING_FIELDS(prefix, unit_) \
    {.name = prefix "required", .offset = offsetof(jst_sizing, required), \
     .description = "The least dimension that is enough", \
     .kind = JST_QUANTITY_REAL, .unit = (unit_)}, \
    {.name = prefix "provided", .offset = offsetof(jst_sizing, provided), \
     .description = "The dimension that this size has", \
     .kind = JST_QUANTITY_REAL, .unit = (unit_)}, \
    {.name = prefix "force", .offset = offsetof(jst_sizing, force), \
     .description = "Force that the stress comes from", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "stress", .offset = offsetof(jst_sizing, stress), \
     .description = "The stress or pressure in this size", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "allowed_stress", .offset = offsetof(jst_sizing, allowed_stress), \
     .description = "Allowed stress, after any reduction for torsion", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "utilisation", .offset = offsetof(jst_sizing, utilisation), \
     .description = "Stress over allowed stress; the size is enough up to 1", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_sizing, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_POINT_FIELDS(prefix) \
    {.name = prefix "load", .offset = offsetof(jst_spring_point, load), \
     .description = "Force, at most the solid force; or moment", \
     .kind = JST_QUANTITY_REAL, .unit = "N or N mm"}, \
    {.name = prefix "travel", .offset = offsetof(jst_spring_point, travel), \
     .description = "Travel or wind-up from the unloaded state", \
     .kind = JST_QUANTITY_REAL, .unit = "mm or rad"}, \
    {.name = prefix "length", .offset = offsetof(jst_spring_point, length), \
     .description = "Length of the spring, or of a torsion spring's body", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "uncorrected_stress", .offset = offsetof(jst_spring_point, uncorrected_stress), \
     .description = "Uncorrected stress in the coils", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stress", .offset = offsetof(jst_spring_point, stress), \
     .description = "Stress in the coils, with the chosen correction", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "energy", .offset = offsetof(jst_spring_point, energy), \
     .description = "Work from the unloaded state", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_point, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_BODY_FIELDS(prefix) \
    {.name = prefix "index", .offset = offsetof(jst_spring_body, index), \
     .description = "Spring index D/d, or D/b", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_spring_body, outer_diameter), \
     .description = "Outer diameter of the unloaded coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "inner_diameter", .offset = offsetof(jst_spring_body, inner_diameter), \
     .description = "Inner diameter of the unloaded coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "active_coils", .offset = offsetof(jst_spring_body, active_coils), \
     .description = "Active coils n", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "total_coils", .offset = offsetof(jst_spring_body, total_coils), \
     .description = "All coils; without hooks and legs", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "stress_factor", .offset = offsetof(jst_spring_body, stress_factor), \
     .description = "Factor on the reported stresses", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_body, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_COMPRESSION_FIELDS(prefix) \
    {.name = prefix "rate", .offset = offsetof(jst_spring_compression, rate), \
     .description = "Rate k", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "free_length", .offset = offsetof(jst_spring_compression, free_length), \
     .description = "Unloaded length L0", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "pitch", .offset = offsetof(jst_spring_compression, pitch), \
     .description = "Pitch of the unloaded active coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "solid_length", .offset = offsetof(jst_spring_compression, solid_length), \
     .description = "Solid length Lc", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "solid_travel", .offset = offsetof(jst_spring_compression, solid_travel), \
     .description = "Travel to the solid length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "solid_force", .offset = offsetof(jst_spring_compression, solid_force), \
     .description = "Force at the solid length", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "solid_stress", .offset = offsetof(jst_spring_compression, solid_stress), \
     .description = "Corrected stress at the solid length", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "gap_sum", .offset = offsetof(jst_spring_compression, gap_sum), \
     .description = "Sum Sa of the gaps that should remain", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "least_length", .offset = offsetof(jst_spring_compression, least_length), \
     .description = "Least working length Ln", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "usable_travel", .offset = offsetof(jst_spring_compression, usable_travel), \
     .description = "Travel to the least working length", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "usable_force", .offset = offsetof(jst_spring_compression, usable_force), \
     .description = "Force at the least working length", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "diameter_growth", .offset = offsetof(jst_spring_compression, diameter_growth), \
     .description = "Growth of the diameter when solid, ends free to turn", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "held_diameter_growth", .offset = offsetof(jst_spring_compression, held_diameter_growth), \
     .description = "Growth of the diameter when solid, ends held", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_compression, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_WORKING_FIELDS(prefix) \
    {.name = prefix "lower_force", .offset = offsetof(jst_spring_working, lower_force), \
     .description = "F1, at most the solid force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "upper_force", .offset = offsetof(jst_spring_working, upper_force), \
     .description = "F2, at most the solid force", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "lower_travel", .offset = offsetof(jst_spring_working, lower_travel), \
     .description = "Travel at F1", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "upper_travel", .offset = offsetof(jst_spring_working, upper_travel), \
     .description = "Travel at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lower_length", .offset = offsetof(jst_spring_working, lower_length), \
     .description = "Length at F1", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "upper_length", .offset = offsetof(jst_spring_working, upper_length), \
     .description = "Length at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lower_stress", .offset = offsetof(jst_spring_working, lower_stress), \
     .description = "Corrected stress at F1", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "upper_stress", .offset = offsetof(jst_spring_working, upper_stress), \
     .description = "Corrected stress at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "stroke", .offset = offsetof(jst_spring_working, stroke), \
     .description = "Travel from F1 to F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "work", .offset = offsetof(jst_spring_working, work), \
     .description = "Work from F1 to F2", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "energy", .offset = offsetof(jst_spring_working, energy), \
     .description = "Work from the free length to F2", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_working, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_BUCKLING_FIELDS(prefix) \
    {.name = prefix "stable_length", .offset = offsetof(jst_spring_buckling, stable_length), \
     .description = "Longest stable free length; infinite if guided", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "travel", .offset = offsetof(jst_spring_buckling, travel), \
     .description = "Travel at which it would buckle, or infinite", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "safety", .offset = offsetof(jst_spring_buckling, safety), \
     .description = "Buckling travel over the travel at F2, or else to solid", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_buckling, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_DYNAMICS_FIELDS(prefix) \
    {.name = prefix "wire_length", .offset = offsetof(jst_spring_dynamics, wire_length), \
     .description = "Length of the wire, loops and legs included", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "mass", .offset = offsetof(jst_spring_dynamics, mass), \
     .description = "Mass of the whole spring", \
     .kind = JST_QUANTITY_REAL, .unit = "kg"}, \
    {.name = prefix "active_mass", .offset = offsetof(jst_spring_dynamics, active_mass), \
     .description = "Mass of the active coils", \
     .kind = JST_QUANTITY_REAL, .unit = "kg"}, \
    {.name = prefix "surge_frequency", .offset = offsetof(jst_spring_dynamics, surge_frequency), \
     .description = "Lowest natural frequency, both ends held", \
     .kind = JST_QUANTITY_REAL, .unit = "Hz"}, \
    {.name = prefix "surge_ratio", .offset = offsetof(jst_spring_dynamics, surge_ratio), \
     .description = "Surge frequency over load.frequency; infinite for 0, NaN if unset", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_dynamics, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_EXTENSION_FIELDS(prefix) \
    {.name = prefix "rate", .offset = offsetof(jst_spring_extension, rate), \
     .description = "Rate k", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "body_length", .offset = offsetof(jst_spring_extension, body_length), \
     .description = "Length of the closed coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "free_length", .offset = offsetof(jst_spring_extension, free_length), \
     .description = "Unloaded length L0, inside the loops", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "initial_stress", .offset = offsetof(jst_spring_extension, initial_stress), \
     .description = "Uncorrected stress of the initial tension", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_extension, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_TENSION_FIELDS(prefix) \
    {.name = prefix "least", .offset = offsetof(jst_spring_tension, least), \
     .description = "Least initial tension; 0 by EN 13906-2", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "greatest", .offset = offsetof(jst_spring_tension, greatest), \
     .description = "Greatest initial tension", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_tension, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_HOOKS_FIELDS(prefix) \
    {.name = prefix "loop_factor", .offset = offsetof(jst_spring_hooks, loop_factor), \
     .description = "Curvature factor of the loop", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "loop_stress", .offset = offsetof(jst_spring_hooks, loop_stress), \
     .description = "Bending and tension inside the loop", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "bend_factor", .offset = offsetof(jst_spring_hooks, bend_factor), \
     .description = "Curvature factor of the bend", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "bend_stress", .offset = offsetof(jst_spring_hooks, bend_stress), \
     .description = "Shear inside the bend from body to loop", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_hooks, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_TORSION_FIELDS(prefix) \
    {.name = prefix "rate", .offset = offsetof(jst_spring_torsion, rate), \
     .description = "Rate k", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm/rad"}, \
    {.name = prefix "body_length", .offset = offsetof(jst_spring_torsion, body_length), \
     .description = "Length of the unloaded, closed coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lower_angle", .offset = offsetof(jst_spring_torsion, lower_angle), \
     .description = "Wind-up at M1", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "upper_angle", .offset = offsetof(jst_spring_torsion, upper_angle), \
     .description = "Wind-up at M2", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "body_angle", .offset = offsetof(jst_spring_torsion, body_angle), \
     .description = "Wind-up of the body alone at M2", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "lower_stress", .offset = offsetof(jst_spring_torsion, lower_stress), \
     .description = "Corrected bending stress at M1", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "upper_stress", .offset = offsetof(jst_spring_torsion, upper_stress), \
     .description = "Corrected bending stress at M2", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "wound_mean_diameter", .offset = offsetof(jst_spring_torsion, wound_mean_diameter), \
     .description = "Mean diameter at M2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wound_inner_diameter", .offset = offsetof(jst_spring_torsion, wound_inner_diameter), \
     .description = "Inner diameter at M2, to clear the arbor", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wound_length", .offset = offsetof(jst_spring_torsion, wound_length), \
     .description = "Length of the body at M2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "work", .offset = offsetof(jst_spring_torsion, work), \
     .description = "Work from M1 to M2", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_torsion, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_CANDIDATE_FIELDS(prefix) \
    {.name = prefix "grade", .offset = offsetof(jst_spring_candidate, grade), \
     .description = "Grade of wire", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "wire_diameter", .offset = offsetof(jst_spring_candidate, wire_diameter), \
     .description = "Standard wire diameter d", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "mean_diameter", .offset = offsetof(jst_spring_candidate, mean_diameter), \
     .description = "Mean coil diameter D", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_spring_candidate, outer_diameter), \
     .description = "Outer diameter of the unloaded coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "active_coils", .offset = offsetof(jst_spring_candidate, active_coils), \
     .description = "Active coils n", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "free_length", .offset = offsetof(jst_spring_candidate, free_length), \
     .description = "Unloaded length; of the body for a torsion spring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "installed_length", .offset = offsetof(jst_spring_candidate, installed_length), \
     .description = "Length at F1; of the wound body for a torsion spring", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "mass", .offset = offsetof(jst_spring_candidate, mass), \
     .description = "Mass of the whole spring", \
     .kind = JST_QUANTITY_REAL, .unit = "kg"}, \
    {.name = prefix "surge_frequency", .offset = offsetof(jst_spring_candidate, surge_frequency), \
     .description = "Lowest natural frequency", \
     .kind = JST_QUANTITY_REAL, .unit = "Hz"}, \
    {.name = prefix "utilisation", .offset = offsetof(jst_spring_candidate, utilisation), \
     .description = "Utilisation of its verdict, at most 1", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "governing_limit", .offset = offsetof(jst_spring_candidate, governing_limit), \
     .description = "Limit that keeps a spring of this wire from being better", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_spring_limit}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_candidate, notes), \
     .description = "Notes of its verdict", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_MOUNTING_FIELDS(prefix) \
    {.name = prefix "bolt_stiffness", .offset = offsetof(jst_spring_mounting, bolt_stiffness), \
     .description = "Stiffness of bolt and spring in series", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "load_factor", .offset = offsetof(jst_spring_mounting, load_factor), \
     .description = "Share of an axial load that the bolt takes", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "preload_loss", .offset = offsetof(jst_spring_mounting, preload_loss), \
     .description = "Preload lost to mount.settling", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "plain_preload_loss", .offset = offsetof(jst_spring_mounting, plain_preload_loss), \
     .description = "Preload that would be lost without the spring", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "remaining_preload", .offset = offsetof(jst_spring_mounting, remaining_preload), \
     .description = "Preload after settling", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "travel", .offset = offsetof(jst_spring_mounting, travel), \
     .description = "The spring's travel under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "length", .offset = offsetof(jst_spring_mounting, length), \
     .description = "Its length under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "stress", .offset = offsetof(jst_spring_mounting, stress), \
     .description = "Its corrected stress under the preload", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_mounting, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_SIZING_FIELDS(prefix) \
    {.name = prefix "least_wire_width", .offset = offsetof(jst_spring_sizing, least_wire_width), \
     .description = "Diameter, or radial side, that the duty needs", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wire_width", .offset = offsetof(jst_spring_sizing, wire_width), \
     .description = "Standard diameter, or radial side", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wire_height", .offset = offsetof(jst_spring_sizing, wire_height), \
     .description = "The same diameter, or the axial side", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "mean_diameter", .offset = offsetof(jst_spring_sizing, mean_diameter), \
     .description = "Mean coil diameter D", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "outer_diameter", .offset = offsetof(jst_spring_sizing, outer_diameter), \
     .description = "Outer diameter of the coils", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "wanted_rate", .offset = offsetof(jst_spring_sizing, wanted_rate), \
     .description = "Rate that the duty asks for", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "exact_coils", .offset = offsetof(jst_spring_sizing, exact_coils), \
     .description = "Active coils that would give that rate", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "active_coils", .offset = offsetof(jst_spring_sizing, active_coils), \
     .description = "Active coils, rounded", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "total_coils", .offset = offsetof(jst_spring_sizing, total_coils), \
     .description = "Active and end coils", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "rate", .offset = offsetof(jst_spring_sizing, rate), \
     .description = "Rate of the rounded spring", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "travel", .offset = offsetof(jst_spring_sizing, travel), \
     .description = "Its travel at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "stroke", .offset = offsetof(jst_spring_sizing, stroke), \
     .description = "Its travel from F1 to F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lower_force", .offset = offsetof(jst_spring_sizing, lower_force), \
     .description = "Its force one wanted stroke back from F2", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "gap", .offset = offsetof(jst_spring_sizing, gap), \
     .description = "Each gap between coils at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "gap_sum", .offset = offsetof(jst_spring_sizing, gap_sum), \
     .description = "All gaps at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "solid_length", .offset = offsetof(jst_spring_sizing, solid_length), \
     .description = "Solid length Lc", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "upper_length", .offset = offsetof(jst_spring_sizing, upper_length), \
     .description = "Length at F2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "free_length", .offset = offsetof(jst_spring_sizing, free_length), \
     .description = "Unloaded length L0", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "stress", .offset = offsetof(jst_spring_sizing, stress), \
     .description = "Stress at F2 with duty.correction", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "peak_stress", .offset = offsetof(jst_spring_sizing, peak_stress), \
     .description = "Stress at F2 with the curvature", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "wire_volume", .offset = offsetof(jst_spring_sizing, wire_volume), \
     .description = "Volume of the wire, to compare designs", \
     .kind = JST_QUANTITY_REAL, .unit = "mm3"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_sizing, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_STRENGTH_FIELDS(prefix) \
    {.name = prefix "method", .offset = offsetof(jst_spring_strength, method), \
     .description = "The method used", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_spring_method}, \
    {.name = prefix "place", .offset = offsetof(jst_spring_strength, place), \
     .description = "The place checked", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_spring_place}, \
    {.name = prefix "stress_factor", .offset = offsetof(jst_spring_strength, stress_factor), \
     .description = "Factor that the method puts on the stress", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "stress", .offset = offsetof(jst_spring_strength, stress), \
     .description = "Stress, with that factor", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "allowed_stress", .offset = offsetof(jst_spring_strength, allowed_stress), \
     .description = "Limit that the method sets", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "safety", .offset = offsetof(jst_spring_strength, safety), \
     .description = "Allowed stress over stress", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "allowed_load", .offset = offsetof(jst_spring_strength, allowed_load), \
     .description = "Force or moment that reaches the limit", \
     .kind = JST_QUANTITY_REAL, .unit = "N or N mm"}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_strength, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_FATIGUE_FIELDS(prefix) \
    {.name = prefix "method", .offset = offsetof(jst_spring_fatigue, method), \
     .description = "The method used", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_spring_method}, \
    {.name = prefix "place", .offset = offsetof(jst_spring_fatigue, place), \
     .description = "The place checked", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_spring_place}, \
    {.name = prefix "lower_stress", .offset = offsetof(jst_spring_fatigue, lower_stress), \
     .description = "Corrected stress at the lower load", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "upper_stress", .offset = offsetof(jst_spring_fatigue, upper_stress), \
     .description = "Corrected stress at the upper load", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "mean_stress", .offset = offsetof(jst_spring_fatigue, mean_stress), \
     .description = "Mean of the lower and the upper stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "amplitude", .offset = offsetof(jst_spring_fatigue, amplitude), \
     .description = "Half the difference of upper and lower stress", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "allowed_upper_stress", .offset = offsetof(jst_spring_fatigue, allowed_upper_stress), \
     .description = "Upper stress on the limit line", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "endurance_amplitude", .offset = offsetof(jst_spring_fatigue, endurance_amplitude), \
     .description = "Amplitude at the start of the limit line", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "safety", .offset = offsetof(jst_spring_fatigue, safety), \
     .description = "Allowed upper stress over upper stress", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "cycles", .offset = offsetof(jst_spring_fatigue, cycles), \
     .description = "Life that the limit holds for", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_spring_fatigue, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SPRING_CYCLE_FIELDS(prefix) \
    {.name = prefix "lower_stress", .offset = offsetof(jst_spring_cycle, lower_stress), \
     .description = "Lower stress: the abscissa of EN 13906-1", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "upper_stress", .offset = offsetof(jst_spring_cycle, upper_stress), \
     .description = "Upper stress: its ordinate", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "mean_stress", .offset = offsetof(jst_spring_cycle, mean_stress), \
     .description = "Mean stress: Shigley's abscissa", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "amplitude", .offset = offsetof(jst_spring_cycle, amplitude), \
     .description = "Stress amplitude: his ordinate", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}

#define JSTI_DIMENSIONS_FIELDS(prefix) \
    {.name = prefix "grip", .offset = offsetof(jst_dimensions, grip), \
     .description = "Thickness of layers and washers together", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "shank_length", .offset = offsetof(jst_dimensions, shank_length), \
     .description = "Plain shank within the grip", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "free_thread_length", .offset = offsetof(jst_dimensions, free_thread_length), \
     .description = "Thread within the grip", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "head_bearing_diameter", .offset = offsetof(jst_dimensions, head_bearing_diameter), \
     .description = "Bearing diameter under the head", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "far_bearing_diameter", .offset = offsetof(jst_dimensions, far_bearing_diameter), \
     .description = "Bearing diameter at the far end", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_BOLT_COMPLIANCE_FIELDS(prefix) \
    {.name = prefix "stiffness", .offset = offsetof(jst_bolt_compliance, stiffness), \
     .description = "Stiffness of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "compliance", .offset = offsetof(jst_bolt_compliance, compliance), \
     .description = "Compliance of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "head", .offset = offsetof(jst_bolt_compliance, head), \
     .description = "Compliance of the head", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "shank", .offset = offsetof(jst_bolt_compliance, shank), \
     .description = "Compliance of the plain shank", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "free_thread", .offset = offsetof(jst_bolt_compliance, free_thread), \
     .description = "Compliance of the thread within the grip", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "engaged_thread", .offset = offsetof(jst_bolt_compliance, engaged_thread), \
     .description = "Compliance of the engaged thread", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "nut", .offset = offsetof(jst_bolt_compliance, nut), \
     .description = "Compliance of the nut or the tapped part", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "notes", .offset = offsetof(jst_bolt_compliance, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_MEMBER_COMPLIANCE_FIELDS(prefix) \
    {.name = prefix "stiffness", .offset = offsetof(jst_member_compliance, stiffness), \
     .description = "Stiffness of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "N/mm"}, \
    {.name = prefix "compliance", .offset = offsetof(jst_member_compliance, compliance), \
     .description = "Compliance of the clamped parts", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "cone", .offset = offsetof(jst_member_compliance, cone), \
     .description = "Compliance of the conical pieces", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "sleeve", .offset = offsetof(jst_member_compliance, sleeve), \
     .description = "Compliance of the cylindrical pieces", \
     .kind = JST_QUANTITY_REAL, .unit = "mm/N"}, \
    {.name = prefix "substitute_area", .offset = offsetof(jst_member_compliance, substitute_area), \
     .description = "Section of a uniform sleeve that is as stiff", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "body_diameter", .offset = offsetof(jst_member_compliance, body_diameter), \
     .description = "Largest diameter of the stressed body", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "cone_slope", .offset = offsetof(jst_member_compliance, cone_slope), \
     .description = "Tangent of the cones' half angle", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "notes", .offset = offsetof(jst_member_compliance, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_SUMMARY_FIELDS(prefix) \
    {.name = prefix "mean", .offset = offsetof(jst_summary, mean), \
     .description = "Mean of the finite samples; infinite if there are none", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "deviation", .offset = offsetof(jst_summary, deviation), \
     .description = "Standard deviation of the finite samples; 0 with fewer than two", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "least", .offset = offsetof(jst_summary, least), \
     .description = "The lowest sample", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "greatest", .offset = offsetof(jst_summary, greatest), \
     .description = "The highest sample, which may be infinite", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "samples", .offset = offsetof(jst_summary, samples), \
     .description = "All that were drawn", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "failed", .offset = offsetof(jst_summary, failed), \
     .description = "Samples whose calculation failed; see jst_study_first_failure()", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "unchecked", .offset = offsetof(jst_summary, unchecked), \
     .description = "Other samples without a value, as the check was not made", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "infinite", .offset = offsetof(jst_summary, infinite), \
     .description = "Samples with an infinite value, such as a safety under no load", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_PROBABILITY_FIELDS(prefix) \
    {.name = prefix "probability", .offset = offsetof(jst_probability, probability), \
     .description = "The share of all samples that are beyond the limit or undecided", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "lower", .offset = offsetof(jst_probability, lower), \
     .description = "Lower confidence bound, if no undecided sample is beyond the limit", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "upper", .offset = offsetof(jst_probability, upper), \
     .description = "Upper confidence bound, if every undecided sample is beyond the limit", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "samples", .offset = offsetof(jst_probability, samples), \
     .description = "All that were drawn", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "beyond", .offset = offsetof(jst_probability, beyond), \
     .description = "Samples with a value beyond the limit", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "undecided", .offset = offsetof(jst_probability, undecided), \
     .description = "Samples without a value: failed or unchecked", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_IMPORTANCE_FIELDS(prefix) \
    {.name = prefix "variance_share", .offset = offsetof(jst_importance, variance_share), \
     .description = "The variance that the input explains alone, from 0 to 1", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "rank_correlation", .offset = offsetof(jst_importance, rank_correlation), \
     .description = "Estimates Spearman's, -1 to 1; positive if both grow", \
     .kind = JST_QUANTITY_REAL, .unit = ""}

#define JSTI_THREAD_FIELDS(prefix) \
    {.name = prefix "family", .offset = offsetof(jst_thread, family), \
     .description = "Family of the thread", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_thread_family}, \
    {.name = prefix "starts", .offset = offsetof(jst_thread, starts), \
     .description = "Number of starts", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "left_hand", .offset = offsetof(jst_thread, left_hand), \
     .description = "1 for a left-hand thread, otherwise 0", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "diameter", .offset = offsetof(jst_thread, diameter), \
     .description = "Major diameter d", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "pitch", .offset = offsetof(jst_thread, pitch), \
     .description = "Pitch P", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "lead", .offset = offsetof(jst_thread, lead), \
     .description = "Travel in one turn", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "pitch_diameter", .offset = offsetof(jst_thread, pitch_diameter), \
     .description = "Pitch diameter d2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "root_diameter", .offset = offsetof(jst_thread, root_diameter), \
     .description = "Root diameter d3 of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "nut_minor_diameter", .offset = offsetof(jst_thread, nut_minor_diameter), \
     .description = "Minor diameter D1 of the nut", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "flank_angle", .offset = offsetof(jst_thread, flank_angle), \
     .description = "Angle of the loaded flank against the radius", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "stress_area", .offset = offsetof(jst_thread, stress_area), \
     .description = "Tensile stress area As; the root area for Tr, S and Acme", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}, \
    {.name = prefix "root_area", .offset = offsetof(jst_thread, root_area), \
     .description = "Area at the root diameter", \
     .kind = JST_QUANTITY_REAL, .unit = "mm2"}

#define JSTI_THREAD_LIMITS_FIELDS(prefix) \
    {.name = prefix "max_diameter", .offset = offsetof(jst_thread_limits, max_diameter), \
     .description = "Greatest major diameter of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "min_diameter", .offset = offsetof(jst_thread_limits, min_diameter), \
     .description = "Least major diameter of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "max_pitch_diameter", .offset = offsetof(jst_thread_limits, max_pitch_diameter), \
     .description = "Greatest pitch diameter of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "min_pitch_diameter", .offset = offsetof(jst_thread_limits, min_pitch_diameter), \
     .description = "Least pitch diameter of the bolt", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "nut_max_pitch_diameter", .offset = offsetof(jst_thread_limits, nut_max_pitch_diameter), \
     .description = "Greatest pitch diameter of the nut; the least is d2", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "nut_max_minor_diameter", .offset = offsetof(jst_thread_limits, nut_max_minor_diameter), \
     .description = "Greatest minor diameter of the nut; the least is D1", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}

#define JSTI_TIGHTENING_FIELDS(prefix) \
    {.name = prefix "preload", .offset = offsetof(jst_tightening, preload), \
     .description = "Preload", \
     .kind = JST_QUANTITY_REAL, .unit = "N"}, \
    {.name = prefix "torque", .offset = offsetof(jst_tightening, torque), \
     .description = "Tightening torque", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "thread_torque", .offset = offsetof(jst_tightening, thread_torque), \
     .description = "Torque in the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "bearing_torque", .offset = offsetof(jst_tightening, bearing_torque), \
     .description = "Torque under the part that turns", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "lead_angle", .offset = offsetof(jst_tightening, lead_angle), \
     .description = "Lead angle of the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "friction_angle", .offset = offsetof(jst_tightening, friction_angle), \
     .description = "Friction angle of the thread", \
     .kind = JST_QUANTITY_REAL, .unit = "rad"}, \
    {.name = prefix "friction_diameter", .offset = offsetof(jst_tightening, friction_diameter), \
     .description = "Mean diameter of the bearing face that turns", \
     .kind = JST_QUANTITY_REAL, .unit = "mm"}, \
    {.name = prefix "nut_factor", .offset = offsetof(jst_tightening, nut_factor), \
     .description = "Torque over preload and nominal diameter", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "core_stress", .offset = offsetof(jst_tightening, core_stress), \
     .description = "Preload over the thread's root area", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}

#define JSTI_OUTCOME_FIELDS(prefix, unit_) \
    {.name = prefix "state", .offset = offsetof(jst_outcome, state), \
     .description = "How the check ended", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_check_state}, \
    {.name = prefix "safety", .offset = offsetof(jst_outcome, safety), \
     .description = "Capacity over demand", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "required_safety", .offset = offsetof(jst_outcome, required_safety), \
     .description = "Safety required", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "demand", .offset = offsetof(jst_outcome, demand), \
     .description = "What is asked of the part", \
     .kind = JST_QUANTITY_REAL, .unit = (unit_)}, \
    {.name = prefix "capacity", .offset = offsetof(jst_outcome, capacity), \
     .description = "What the part can bear", \
     .kind = JST_QUANTITY_REAL, .unit = (unit_)}, \
    {.name = prefix "load_case", .offset = offsetof(jst_outcome, load_case), \
     .description = "Index of the worst load case", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_outcome, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "utilisation", .offset = offsetof(jst_outcome, utilisation), \
     .description = "Required safety divided by the safety reached", \
     .kind = JST_QUANTITY_REAL, .unit = ""}

#define JSTI_VERDICT_FIELDS(prefix, choice_) \
    {.name = prefix "passed", .offset = offsetof(jst_verdict, passed), \
     .description = "1 if every check that applies was made and passed", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "state", .offset = offsetof(jst_verdict, state), \
     .description = "State of the worst check", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_check_state}, \
    {.name = prefix "governing_check", .offset = offsetof(jst_verdict, governing_check), \
     .description = "The check with the least margin", \
     .kind = JST_QUANTITY_CHOICE, .choice = (choice_)}, \
    {.name = prefix "load_case", .offset = offsetof(jst_verdict, load_case), \
     .description = "Index of the worst load case", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "safety", .offset = offsetof(jst_verdict, safety), \
     .description = "Safety in the governing check", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "required_safety", .offset = offsetof(jst_verdict, required_safety), \
     .description = "Safety required in the governing check", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "failed_checks", .offset = offsetof(jst_verdict, failed_checks), \
     .description = "One bit for each check that failed", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "unmade_checks", .offset = offsetof(jst_verdict, unmade_checks), \
     .description = "One bit for each check that was not made", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "notes", .offset = offsetof(jst_verdict, notes), \
     .description = "Notes on validity", \
     .kind = JST_QUANTITY_INTEGER}, \
    {.name = prefix "utilisation", .offset = offsetof(jst_verdict, utilisation), \
     .description = "Greatest utilisation of any check", \
     .kind = JST_QUANTITY_REAL, .unit = ""}, \
    {.name = prefix "warnings", .offset = offsetof(jst_verdict, warnings), \
     .description = "Notes that can make a pass untrue", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_WINDOW_FIELDS(prefix, choice_) \
    {.name = prefix "state", .offset = offsetof(jst_window, state), \
     .description = "Whether there is a window", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_check_state}, \
    {.name = prefix "least_torque", .offset = offsetof(jst_window, least_torque), \
     .description = "Least nominal torque that passes", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "greatest_torque", .offset = offsetof(jst_window, greatest_torque), \
     .description = "Greatest nominal torque that passes", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "least_check", .offset = offsetof(jst_window, least_check), \
     .description = "The check that limits the torque from below", \
     .kind = JST_QUANTITY_CHOICE, .choice = (choice_)}, \
    {.name = prefix "greatest_check", .offset = offsetof(jst_window, greatest_check), \
     .description = "The check that limits the torque from above", \
     .kind = JST_QUANTITY_CHOICE, .choice = (choice_)}, \
    {.name = prefix "drawing_torque", .offset = offsetof(jst_window, drawing_torque), \
     .description = "Rounded torque for the drawing", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "drawing_tolerance", .offset = offsetof(jst_window, drawing_tolerance), \
     .description = "Tolerance of that torque, either way", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "needed_torque", .offset = offsetof(jst_window, needed_torque), \
     .description = "Torque that least_check needs, if two checks conflict", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "allowed_torque", .offset = offsetof(jst_window, allowed_torque), \
     .description = "Torque that greatest_check allows, if two checks conflict", \
     .kind = JST_QUANTITY_REAL, .unit = "N mm"}, \
    {.name = prefix "warnings", .offset = offsetof(jst_window, warnings), \
     .description = "The warnings of the verdicts at both ends of the window", \
     .kind = JST_QUANTITY_INTEGER}

#define JSTI_WIRE_FIELDS(prefix) \
    {.name = prefix "family", .offset = offsetof(jst_wire, family), \
     .description = "Family of the wire", \
     .kind = JST_QUANTITY_CHOICE, .choice = jsti_name_of_wire_family}, \
    {.name = prefix "modulus", .offset = offsetof(jst_wire, modulus), \
     .description = "Young's modulus E", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "shear_modulus", .offset = offsetof(jst_wire, shear_modulus), \
     .description = "Shear modulus G", \
     .kind = JST_QUANTITY_REAL, .unit = "MPa"}, \
    {.name = prefix "density", .offset = offsetof(jst_wire, density), \
     .description = "Density", \
     .kind = JST_QUANTITY_REAL, .unit = "kg/m3"}

#endif
