/* SPDX-License-Identifier: MIT */
/* The table of the checks of VDI 2230, and the defaults that the guideline gives. */
#include "verify/vdi2230/vdi2230.h"

#define CHECK(check, name, unit, safety, function, failure)                                        \
    [check] = {JSTI_CHECK_NAMED("", name, unit, JSTI_JOINT_AT(required_safety[check])), safety,    \
               function, failure}

static const struct jsti_check checks[] = {
    CHECK(JST_CHECK_PRELOAD, "preload", "N", 1, jsti_r5_check_preload,
          "The least preload that tightening gives is too low for the loads."),
    CHECK(JST_CHECK_ASSEMBLY, "assembly", "N", 1, jsti_r7_check_assembly,
          "Tightening overloads the bolt."),
    CHECK(JST_CHECK_YIELD, "yield", "MPa", 1, jsti_r8_check_yield, "The bolt yields in service."),
    CHECK(JST_CHECK_FATIGUE, "fatigue", "MPa", 1.2, jsti_r9_check_fatigue,
          "The bolt's thread breaks by fatigue."),
    CHECK(JST_CHECK_HEAD_PRESSURE, "head_pressure", "MPa", 1, jsti_r10_check_head_pressure,
          "The head sinks into the parts under it."),
    CHECK(JST_CHECK_NUT_PRESSURE, "nut_pressure", "MPa", 1, jsti_r10_check_nut_pressure,
          "The nut sinks into the parts under it."),
    CHECK(JST_CHECK_STRIPPING, "stripping", "N", 1, jsti_r11_check_stripping,
          "A thread strips before the bolt breaks."),
    CHECK(JST_CHECK_SLIP, "slip", "N", 1.2, jsti_r12_check_slip, "The clamped parts slip."),
    CHECK(JST_CHECK_SHEAR, "shear", "MPa", 1.1, jsti_r12_check_shear,
          "The bolt is sheared off after a slip."),
    CHECK(JST_CHECK_OPENING, "opening", "N", 1, jsti_r12_check_opening,
          "The joint opens, or one edge lifts."),
    CHECK(JST_CHECK_SEALING, "sealing", "N", 1, jsti_r12_check_sealing,
          "Too little clamp load remains for sealing, or less than is specified."),
    CHECK(JST_CHECK_SLACKENING, "slackening", "N", 1, jsti_r12_check_slackening,
          "Compression takes all tension out of the bolt."),
    CHECK(JST_CHECK_COMPRESSION, "compression", "MPa", 1, jsti_r10_check_compression,
          "Compression or a moment crushes a clamped part."),
    CHECK(JST_CHECK_GASKET_SEATING, "gasket_seating", "MPa", 1, jsti_vdi_check_gasket_seating,
          "Tightening does not press the gasket enough to seat it."),
    CHECK(JST_CHECK_GASKET_TIGHTNESS, "gasket_tightness", "MPa", 1, jsti_vdi_check_gasket_tightness,
          "The gasket keeps too little stress in service, and leaks."),
    CHECK(JST_CHECK_GASKET_CRUSHING, "gasket_crushing", "MPa", 1, jsti_r10_check_gasket_crushing,
          "The gasket is crushed."),
    CHECK(JST_CHECK_SPRING_TRAVEL, "spring_travel", "N", 1, jsti_vdi_check_spring_travel,
          JSTI_SPRING_TRAVEL_FAILURE),
    CHECK(JST_CHECK_SPRING_STRESS, "spring_stress", "MPa", 1, jsti_vdi_check_spring_stress,
          JSTI_SPRING_STRESS_FAILURE),
};

_Static_assert(JSTI_COUNT(checks) <= JSTI_MOST_CHECKS, "the outcomes must have room");
_Static_assert(sizeof(struct jsti_vdi_results) <= JSTI_LARGEST_RESULT, "the results must fit");

static const struct jst_quantity verification_fields[] = {JSTI_VERIFICATION_FIELDS("verify.")};
static const struct jst_quantity verdict_fields[] = {
    JSTI_VERDICT_FIELDS("verdict.", jst_check_name)};

static size_t checks_in_use(const void *load_case)
{
    const struct jsti_joint_geometry *geometry =
        &((const struct jsti_vdi_case *)load_case)->vdi->joint->geometry;

    return geometry->has_gasket || geometry->has_springs ? JSTI_COUNT(checks)
                                                         : JST_CHECK_GASKET_SEATING;
}

static jst_status verify(const void *joint, int unused, void *results)
{
    (void)unused;
    return jsti_vdi_verify(joint, results);
}

const struct jsti_code jsti_vdi2230 = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .checks_in_use = checks_in_use,
    .uncovered = jsti_vdi_uncovered,
    .uncovered_count = JSTI_VDI_UNCOVERED,
    .notes = jsti_joint_notes,
    .warnings = JSTI_JOINT_WARNINGS,
    .list_unused = jsti_list_unused_inputs,
    .verdict = {verify, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
    .quantities = verification_fields,
    .quantity_count = JSTI_COUNT(verification_fields),
    .quantities_offset = offsetof(struct jsti_vdi_results, values),
};

void jsti_vdi_fill_defaults(jst_joint *joint)
{
    struct jsti_joint_inputs *in = &joint->in;

    jsti_r1_fill_defaults(in);
    jsti_fill(&in->tightening.utilisation, jsti_is_past_yield(in) ? 1 : 0.9); /* nu */
    jsti_fill(&in->tightening.hardening, 1.15);                               /* kV */
    jsti_fill_required_safeties(&jsti_vdi2230, in->required_safety);
}
