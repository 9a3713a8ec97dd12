/* SPDX-License-Identifier: MIT */
/* The checks of a screw, the ways to fail that they leave, and the verdict. */
#include "screw/missing.h"
#include "screw/spindle.h"

static bool has_axial_load(const void *handle)
{
    const jst_screw *screw = handle;

    return screw->in.load.force > 0 || screw->in.load.torque > 0;
}

static bool has_power_thread(const void *handle)
{
    const jst_screw *screw = handle;

    return jsti_is_power_thread(&screw->thread.size);
}

/* A case that is asked for. */
static struct jsti_comparison compare_case(const jst_screw *screw, enum jsti_screw_check which)
{
    if (jsti_screw_case_lacks(screw, which))
        return jsti_not_made(jsti_screw_case_lacks(screw, which));

    const jst_sizing sizing = jsti_screw_case(screw, which);

    if (!jsti_known(sizing.provided))
        return jsti_not_made("DIN 609 has no fitted bolt with this thread");
    return jsti_compare(sizing.stress, sizing.allowed_stress);
}

static struct jsti_comparison axial(const void *screw)
{
    static const char how_to_ask[] = "set axial.allowed_stress or bolt.class for the axial load";

    if (jsti_screw_asks_for(screw, JSTI_SCREW_AXIAL))
        return compare_case(screw, JSTI_SCREW_AXIAL);
    if (!has_axial_load(screw) || jsti_screw_asks_for(screw, JSTI_SCREW_SLIP))
        return JSTI_NOT_APPLICABLE;
    return jsti_screw_is_fitted(screw) ? jsti_not_made(how_to_ask) : jsti_not_covered(how_to_ask);
}

static struct jsti_comparison flank(const void *screw)
{
    if (jsti_screw_asks_for(screw, JSTI_SCREW_FLANK))
        return compare_case(screw, JSTI_SCREW_FLANK);
    return has_axial_load(screw) ? jsti_not_covered("set flank.allowed_pressure")
                                 : JSTI_NOT_APPLICABLE;
}

static struct jsti_comparison slip(const void *handle)
{
    const jst_screw *screw = handle;

    if (jsti_screw_asks_for(screw, JSTI_SCREW_SLIP))
        return compare_case(screw, JSTI_SCREW_SLIP);
    if (screw->in.load.transverse > 0 && !jsti_screw_is_fitted(screw))
        return jsti_not_made("nothing carries load.transverse: set slip.friction, or "
                             "shear.allowed_stress for a fitted bolt");
    return JSTI_NOT_APPLICABLE;
}

static struct jsti_comparison shear(const void *screw)
{
    if (jsti_screw_asks_for(screw, JSTI_SCREW_SHEAR))
        return compare_case(screw, JSTI_SCREW_SHEAR);
    return jsti_screw_is_fitted(screw) ? jsti_not_covered("set shear.allowed_stress")
                                       : JSTI_NOT_APPLICABLE;
}

static struct jsti_comparison bearing(const void *screw)
{
    if (jsti_screw_asks_for(screw, JSTI_SCREW_BEARING))
        return compare_case(screw, JSTI_SCREW_BEARING);
    return jsti_screw_is_fitted(screw)
               ? jsti_not_covered("set bearing.allowed_pressure and bearing.contact_length")
               : JSTI_NOT_APPLICABLE;
}

/* The force of one case, together with the torque that tightens the screw against it. */
static struct jsti_comparison compare_twisted(const jst_screw *screw, enum jsti_screw_check which,
                                              double allowed_stress)
{
    if (!jsti_known(screw->in.friction.thread))
        return jsti_not_covered("set friction.thread");
    if (jsti_screw_case_lacks(screw, which))
        return jsti_not_made(jsti_screw_case_lacks(screw, which));
    if (jsti_screw_torque_lacks(screw))
        return jsti_not_made(jsti_screw_torque_lacks(screw));

    const double force = jsti_screw_case(screw, which).force;
    const double stress = jsti_screw_core_stress(screw, force).equivalent_stress;

    return jsti_known(stress) ? jsti_compare(stress, jsti_screw_limit(screw, allowed_stress))
                              : jsti_not_made("the screw jams, so that no torque turns it");
}

static struct jsti_comparison equivalent_stress(const void *handle)
{
    const jst_screw *screw = handle;
    const struct jsti_screw_inputs *in = &screw->in;
    const bool clamps = jsti_screw_asks_for(screw, JSTI_SCREW_SLIP);
    const bool lifts = jsti_screw_asks_for(screw, JSTI_SCREW_AXIAL) && jsti_screw_is_turned(screw);
    const struct jsti_comparison clamping =
        clamps ? compare_twisted(screw, JSTI_SCREW_SLIP, in->slip.allowed_stress)
               : JSTI_NOT_APPLICABLE;

    if (!lifts || clamping.not_covered)
        return clamping;
    return jsti_worse_comparison(
        clamping, compare_twisted(screw, JSTI_SCREW_AXIAL, in->axial.allowed_stress));
}

static struct jsti_comparison buckling(const void *handle)
{
    const jst_screw *screw = handle;
    const struct jsti_screw_inputs *in = &screw->in;

    if (!jsti_screw_asks_for(screw, JSTI_SCREW_BUCKLING))
        return has_axial_load(screw) && in->load.direction != JST_SCREW_TENSION
                   ? jsti_not_covered("set spindle.length, or load.direction to tension")
                   : JSTI_NOT_APPLICABLE;
    if (jsti_screw_buckling_lacks(screw))
        return jsti_not_made(jsti_screw_buckling_lacks(screw));
    if (!jsti_known(in->load.force))
        return jsti_not_made(jsti_screw_why_no_force(screw));
    return jsti_compare(in->load.force, jsti_screw_buckling(screw).critical_force);
}

/* The collar's friction is left out, since a bearing may take its place. */
static struct jsti_comparison self_locking(const void *handle)
{
    const jst_screw *screw = handle;
    const struct jsti_screw_inputs *in = &screw->in;
    const jst_screw_forces forces = jsti_screw_forces(screw, 1, in->friction.thread_min);

    if (in->spindle.self_locking == 1)
        return jsti_known(in->friction.thread_min)
                   ? jsti_compare(forces.lead_angle, forces.friction_angle)
                   : jsti_not_made("friction.thread is not set");

    const bool may_run_back =
        jsti_known(in->friction.thread_min) ? !forces.self_locking : has_power_thread(screw);

    return may_run_back && has_axial_load(screw) && !jsti_known(in->spindle.self_locking)
               ? jsti_not_covered("set spindle.self_locking to say whether the thread must hold "
                                  "the load")
               : JSTI_NOT_APPLICABLE;
}

#define CHECK(number, name, unit)                                                                  \
    JSTI_CHECK_NAMED("", name, unit, offsetof(struct jsti_screw_inputs, required_safety[number]))

static const struct jsti_check checks[JSTI_SCREW_CHECKS] = {
    {CHECK(JSTI_SCREW_AXIAL, "axial", "MPa"), 1, axial, "The screw yields under its axial load."},
    {CHECK(JSTI_SCREW_FLANK, "flank", "MPa"), 1, flank,
     "The flanks of the thread are crushed or seize."},
    {CHECK(JSTI_SCREW_SLIP, "slip", "MPa"), 1, slip,
     "The bolt cannot clamp hard enough for friction to hold the transverse load."},
    {CHECK(JSTI_SCREW_SHEAR, "shear", "MPa"), 1, shear, "The shank of a fitted bolt shears off."},
    {CHECK(JSTI_SCREW_BEARING, "bearing", "MPa"), 1, bearing,
     "The shank of a fitted bolt crushes its hole."},
    {CHECK(JSTI_SCREW_EQUIVALENT_STRESS, "equivalent_stress", "MPa"), 1, equivalent_stress,
     "The core yields under its force and the torque that turns it."},
    {CHECK(JSTI_SCREW_BUCKLING, "buckling", "N"), 3, buckling,
     "The spindle buckles under compression."},
    {CHECK(JSTI_SCREW_SELF_LOCKING, "self_locking", "rad"), 1, self_locking,
     "The load turns the screw back once the drive lets go."},
};

static bool is_fastener(const void *screw)
{
    return !has_power_thread(screw);
}

static bool is_said_to_be_unloaded(const void *screw)
{
    return has_axial_load(screw) && !jsti_screw_is_turned(screw);
}

static const struct jsti_uncovered_mode uncovered[] = {
    {"fatigue", "The screw breaks under a load that comes and goes.", NULL},
    {"stripping", "The thread of the nut or of the screw shears off.", NULL},
    {"bending", "A load off the axis bends the screw.", has_axial_load},
    {"loosening", "Vibration or settling lets the screw work loose.", is_fastener},
    {"wear", "The flanks wear or overheat as they slide.", has_power_thread},
    {"whirling", "A long spindle whirls at its critical speed.", has_power_thread},
    {"nut_wall", "The wall of the nut yields or bursts.", has_axial_load},
    {"preload", "The screw is tightened against its parts after all, which adds force and torque.",
     is_said_to_be_unloaded},
};

void jsti_screw_make_checks(const jst_screw *screw, struct jsti_outcomes *outcomes)
{
    jsti_make_checks(&jsti_screw_code, screw->in.required_safety, screw, 0, outcomes);
}

static jst_status judge(const void *screw, int argument, void *outcomes)
{
    (void)argument;
    JSTI_TRY(jsti_screw_check_inputs(screw));
    jsti_screw_make_checks(screw, outcomes);
    jsti_conclude(&jsti_screw_code, jsti_screw_verdict_notes(screw, outcomes), outcomes);
    return JST_OK;
}

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_screw_code, index);
}

static const struct jst_quantity verdict_fields[] = {JSTI_VERDICT_FIELDS("verdict.", check_name)};

const struct jsti_code jsti_screw_code = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = uncovered,
    .uncovered_count = JSTI_COUNT(uncovered),
    .notes = jsti_screw_notes,
    .warnings = JST_SCREW_NOTE_LOW_SLIP_SAFETY | JST_SCREW_NOTE_SOLID_PIPE |
                JST_SCREW_NOTE_PART_TURN | JST_SCREW_NOTE_TORSION | JST_SCREW_NOTE_TALL_NUT |
                JST_SCREW_NOTE_UNCHECKED_CORE | JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL |
                JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION | JST_SCREW_NOTE_LOW_SAFETY |
                JST_SCREW_NOTE_WEAK_NUT,
    .list_unused = jsti_screw_list_unused,
    .verdict = {judge, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
};

JSTI_EXPORT jst_status jst_screw_verdict(const jst_screw *screw, jst_verdict *verdict,
                                         size_t verdict_size)
{
    return jsti_deliver_verdict(&jsti_screw_code, screw, verdict, verdict_size);
}

JSTI_EXPORT jst_status jst_screw_assess(const jst_screw *screw, jst_assessment **assessment)
{
    return jsti_assess(&jsti_screw_code, screw, assessment);
}
