/* SPDX-License-Identifier: MIT */
/* Each check of one load case, as a demand and a capacity. */
#include "verify/verify.h"

static const char no_friction[] = "friction.interface is not set";
static const char prying[] = "an edge lifts, so the bolt's load is beyond the method";

static const char *gap_unless_known(double value, const char *gap)
{
    return jsti_known(value) ? NULL : gap;
}

/* Without a given preload or torque, the bolt is tightened to just what is permissible. */
static struct jsti_finding assembly(const struct jsti_basis *basis)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;

    if (!jsti_known(in->tightening.preload) && !jsti_known(in->tightening.torque))
        return JSTI_NOT_APPLICABLE;
    return (struct jsti_finding){basis->assembly.max_preload, basis->assembly.permissible_preload,
                                 NULL};
}

/* A bolt tightened past yield may yield again; that costs preload, which the other checks see. */
static struct jsti_finding yield(const struct jsti_basis *basis, const struct jsti_working *working)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;
    const double torsion = jsti_service_torsion(working->values.torsional_stress);
    struct jsti_finding worse = JSTI_NOT_APPLICABLE;

    if (jsti_is_past_yield(in) && !(working->values.notes & JST_JOINT_NOTE_OPENS))
        return worse;
    for (size_t heat = 0; heat < JSTI_HEATS; heat++) {
        const struct jsti_finding finding = {
            jsti_equivalent_stress(working->bolt_force[heat] / basis->section.area, torsion),
            basis->bolt_strength_ratio[heat] * in->bolt.yield_strength,
            working->edge_lifts_when_tight ? prying : NULL};

        worse = jsti_worse_finding(worse, finding);
    }
    return worse;
}

/* A given strength holds at any life. NaN for a stainless bolt: the formulas are not for it. */
static double fatigue_strength(const jst_joint *joint, double mean_ratio, double cycles)
{
    const struct jsti_class *strength_class = jsti_joint_class(joint);
    const double given = joint->in.bolt.fatigue_strength;
    const double life_gain = cycles < JSTI_ENDURANCE_CYCLES ? jsti_finite_life_gain(cycles) : 1;
    const bool rolled_after = joint->in.bolt.rolled == JST_ROLLED_AFTER;

    if (jsti_known(given))
        return given;
    if (strength_class && jsti_class_is_stainless(strength_class))
        return NAN;

    const double endurance = jsti_endurance_amplitude(joint->thread.diameter);

    if (!rolled_after)
        return endurance * life_gain;
    return endurance * jsti_max(jsti_rolling_gain(mean_ratio) * sqrt(life_gain), life_gain);
}

static struct jsti_finding fatigue(const struct jsti_basis *basis, double cycles,
                                   struct jsti_working *working)
{
    const jst_joint *joint = basis->joint;
    jst_verification *values = &working->values;

    if (values->stress_amplitude == 0)
        return JSTI_NOT_APPLICABLE;

    const double hot_ratio = basis->bolt_strength_ratio[JSTI_HOT];
    const double mean_ratio = values->mean_bolt_force /
                              (hot_ratio * joint->in.bolt.yield_strength * jsti_stress_area(joint));
    const double strength = hot_ratio * fatigue_strength(joint, mean_ratio, cycles);

    if (cycles < JSTI_FEWEST_CYCLES || mean_ratio < JSTI_LEAST_MEAN_RATIO || mean_ratio >= 1)
        values->notes |= JST_JOINT_NOTE_FATIGUE_RANGE;
    return (struct jsti_finding){
        values->stress_amplitude, strength,
        working->edge_lifts
            ? prying
            : gap_unless_known(strength, "bolt.fatigue_strength is not set for a stainless bolt")};
}

/* R10: past yield, the strongest bolt gives 1.4 times the preload at a utilisation of 0.9. */
static double greatest_assembly_force(const struct jsti_basis *basis)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;

    return basis->assembly.max_preload *
           (jsti_is_past_yield(in) ? 1.4 * 0.9 / in->tightening.utilisation : 1);
}

static struct jsti_finding pressure(const struct jsti_basis *basis, jst_end end,
                                    const struct jsti_working *working)
{
    const struct jsti_seat *seat = &basis->seats[end];
    const double assembly_force = greatest_assembly_force(basis);
    const double cool = jsti_max(assembly_force, working->settled_bolt_force[JSTI_COOL]);
    const double hot = jsti_is_past_yield(&basis->joint->in)
                           ? jsti_max(assembly_force, working->settled_bolt_force[JSTI_HOT])
                           : working->settled_bolt_force[JSTI_HOT];
    struct jsti_finding worse = JSTI_NOT_APPLICABLE;

    for (const struct jsti_face *face = seat->faces; face < seat->faces + seat->count; face++) {
        const double *limit = face->limiting_pressure;
        const bool when_hot = hot * limit[JSTI_COOL] > cool * limit[JSTI_HOT];
        const struct jsti_finding finding = {(when_hot ? hot : cool) / face->area,
                                             limit[when_hot ? JSTI_HOT : JSTI_COOL],
                                             working->edge_lifts_when_tight ? prying : face->gap};

        worse = jsti_worse_finding(worse, finding);
    }
    return worse;
}

static struct jsti_finding shear(const struct jsti_basis *basis, double transverse_load)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;

    return (struct jsti_finding){
        transverse_load / (in->interface.shear_planes * basis->shear_area),
        basis->bolt_strength_ratio[JSTI_HOT] * in->bolt.shear_strength,
        gap_unless_known(in->bolt.shear_strength, "bolt.shear_strength is not set")};
}

void jsti_find(const struct jsti_basis *basis, const struct jsti_load_case *load,
               struct jsti_working *working, struct jsti_finding *findings)
{
    const jst_verification *values = &working->values;
    const char *grip_gap = gap_unless_known(values->slip_clamp_load, no_friction);
    const double sealing = values->sealing_clamp_load;

    findings[JST_CHECK_PRELOAD] =
        (struct jsti_finding){values->required_min_preload, values->min_preload, grip_gap};
    findings[JST_CHECK_ASSEMBLY] = assembly(basis);
    findings[JST_CHECK_YIELD] = yield(basis, working);
    findings[JST_CHECK_FATIGUE] = fatigue(basis, load->cycles, working);
    findings[JST_CHECK_HEAD_PRESSURE] = pressure(basis, JST_END_HEAD, working);
    findings[JST_CHECK_NUT_PRESSURE] = pressure(basis, JST_END_NUT, working);
    findings[JST_CHECK_STRIPPING] = basis->stripping;
    findings[JST_CHECK_SLIP] =
        (struct jsti_finding){values->slip_clamp_load, values->residual_clamp_load, grip_gap};
    findings[JST_CHECK_SHEAR] = shear(basis, values->transverse_load);
    findings[JST_CHECK_OPENING] =
        (struct jsti_finding){working->closing_preload, values->service_preload, NULL};
    findings[JST_CHECK_SEALING] = (struct jsti_finding){
        sealing > 0 ? sealing + values->opening_clamp_load : 0, values->residual_clamp_load, NULL};
    findings[JST_CHECK_SLACKENING] =
        (struct jsti_finding){working->slackening_preload, values->service_preload, NULL};
}
