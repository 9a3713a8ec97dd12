/* SPDX-License-Identifier: MIT */
/* The table of the checks of NASA-STD-5020B, and the failure modes that they leave. */
#include "verify/insert.h"
#include "verify/nasa5020/nasa5020.h"

#define CHECK(check, name, unit, function, failure)                                                \
    [check] = {JSTI_CHECK_NAMED("nasa.", name, unit, JSTI_JOINT_AT(nasa.required_safety[check])),  \
               1, function, failure}

static const struct jsti_check checks[JSTI_NASA_CHECKS] = {
    CHECK(JSTI_NASA_PRELOAD, "preload", "N", jsti_nasa_check_preload,
          "The greatest preload alone yields the bolt or a thread."),
    CHECK(JSTI_NASA_SEPARATION, "separation", "N", jsti_nasa_check_separation,
          "The joint separates at its least preload."),
    CHECK(JSTI_NASA_ULTIMATE, "ultimate", "N", jsti_nasa_check_ultimate,
          "The bolt breaks in tension, a thread strips, or the insert pulls out."),
    CHECK(JSTI_NASA_YIELD, "yield", "N", jsti_nasa_check_yield, "The bolt yields in tension."),
    CHECK(JSTI_NASA_SHEAR, "shear", "N", jsti_nasa_check_shear, "The bolt is sheared off."),
    CHECK(JSTI_NASA_INTERACTION, "interaction", "", jsti_nasa_check_interaction,
          "The bolt breaks under tension, shear and bending together."),
    CHECK(JSTI_NASA_SLIP, "slip", "N", jsti_nasa_check_slip, "The clamped parts slip."),
    CHECK(JSTI_NASA_SLACKENING, "slackening", "N", jsti_nasa_check_slackening,
          "Compression takes all tension out of the bolt."),
    CHECK(JSTI_NASA_COMPRESSION, "compression", "MPa", jsti_nasa_check_compression,
          "Compression crushes a clamped part."),
    CHECK(JSTI_NASA_SPRING_TRAVEL, "spring_travel", "N", jsti_nasa_check_spring_travel,
          JSTI_SPRING_TRAVEL_FAILURE),
    CHECK(JSTI_NASA_SPRING_STRESS, "spring_stress", "MPa", jsti_nasa_check_spring_stress,
          JSTI_SPRING_STRESS_FAILURE),
};

_Static_assert(sizeof(struct jsti_nasa_results) <= JSTI_LARGEST_RESULT, "the results must fit");

static bool may_bend(const void *joint)
{
    return jsti_has_transverse_load(joint) &&
           !(((const jst_joint *)joint)->in.nasa.bending_arm > 0);
}

static bool has_unrated_insert(const void *joint)
{
    return jsti_has_insert(joint) &&
           !jsti_known(((const jst_joint *)joint)->in.insert.allowable_load);
}

static const struct jsti_uncovered_mode uncovered[] = {
    {"fatigue", "The bolt breaks by fatigue, or from a flaw.", jsti_has_varying_load},
    {"surface_pressure", "The head or the nut sinks into the parts under it.", NULL},
    {"tightening_torsion", "Torsion adds to the bolt's tension while it is tightened.", NULL},
    {"loosening", "The bolt turns loose; the standard asks for a locking feature.", NULL},
    {"hole_bearing", "The bolt crushes the wall of a hole, or tears out to an edge.",
     jsti_has_transverse_load},
    {"bolt_bending", "Shear across a gap bends the bolt; nasa.bending_arm has that checked.",
     may_bend},
    {"prying", "The parts bend and pry on the bolt; that counts only as part of the axial load.",
     jsti_has_prying},
    {"twisting", "A torque about the bolt's axis turns the parts.", jsti_has_torque_load},
    {"sealing", "Too little clamp load remains for sealing, or less than is specified.",
     jsti_has_seal},
    {"insert_thread", "An insert that is weaker than the bolt strips its own thread.",
     has_unrated_insert},
    {"gasket", "A gasket or another soft layer is not seated, creeps or is crushed.",
     jsti_has_soft_layer},
    JSTI_UNCOVERED_SPRING_WEAR,
};

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_nasa5020, index);
}

static const struct jst_quantity verdict_fields[] = {
    JSTI_VERDICT_FIELDS("nasa.verdict.", check_name)};

static const struct jst_quantity margin_fields[] = {JSTI_NASA_MARGINS_FIELDS("nasa.margins.")};

static jst_status verify(const void *joint, int unused, void *results)
{
    (void)unused;
    return jsti_nasa_verify(joint, results);
}

const struct jsti_code jsti_nasa5020 = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = uncovered,
    .uncovered_count = JSTI_COUNT(uncovered),
    .notes = jsti_joint_notes,
    .warnings = JSTI_JOINT_WARNINGS,
    .list_unused = jsti_nasa_list_unused,
    .verdict = {verify, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
    .quantities = margin_fields,
    .quantity_count = JSTI_COUNT(margin_fields),
    .quantities_offset = offsetof(struct jsti_nasa_results, margins),
};
