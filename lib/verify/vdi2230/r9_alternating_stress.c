/* SPDX-License-Identifier: MIT */
/* Step R9: the alternating stress in the thread, and its fatigue strength. */
#include "verify/vdi2230/vdi2230.h"

#define N_D 2e6              /* cycles, from which the strength is endured for ever */
#define FEWEST_CYCLES 1e4    /* of the finite-life line */
#define LEAST_MEAN_RATIO 0.3 /* FSm/(Rp As), from which the fatigue strengths hold */

/* sigma a, from the range of the bolt's force and that of its bending stress. */
static double stress_amplitude(double delta_F_S, double A_S, double delta_sigma_b)
{
    return (delta_F_S / A_S + delta_sigma_b) / 2;
}

/* sigma ASV, of a thread rolled before heat treatment; d is in mm. */
static double endurance_rolled_before(double d)
{
    return 0.85 * (150 / d + 45);
}

/* sigma ASG, of a thread rolled after heat treatment; the mean ratio is FSm/(Rp As). */
static double endurance_rolled_after(double sigma_ASV, double mean_ratio)
{
    return (2 - jsti_clamp(mean_ratio, LEAST_MEAN_RATIO, 1)) * sigma_ASV;
}

/* sigma AZSV/sigma ASV = (ND/NZ)^(1/3). For sigma AZSG the power is 1/6. */
static double finite_life_factor(double N_Z)
{
    return N_Z < N_D ? cbrt(N_D / jsti_max(N_Z, FEWEST_CYCLES)) : 1;
}

/* A given strength holds at any life. NaN for a stainless bolt: the formulas are not for it. */
static double fatigue_strength(const jst_joint *joint, double mean_ratio, double N_Z)
{
    const struct jsti_class *strength_class = jsti_joint_class(joint);

    if (jsti_known(joint->in.bolt.fatigue_strength))
        return joint->in.bolt.fatigue_strength;
    if (strength_class && jsti_class_is_stainless(strength_class))
        return NAN;

    const double sigma_ASV = endurance_rolled_before(joint->thread.diameter);
    const double factor = finite_life_factor(N_Z);

    if (joint->in.bolt.rolled != JST_ROLLED_AFTER)
        return sigma_ASV * factor;
    return jsti_max(endurance_rolled_after(sigma_ASV, mean_ratio) * sqrt(factor),
                    sigma_ASV * factor);
}

/* FS - FV, also for an open or a slack joint. A small FSA is not lost in rounding. */
static double added_force(double F_V, const struct jsti_vdi_load *load)
{
    return jsti_max(jsti_max(load->added_load, load->axial_load - F_V), -F_V);
}

static double force_range(double F_V, const struct jsti_vdi_cycle *cycle)
{
    return fabs(added_force(F_V, &cycle->upper) - added_force(F_V, &cycle->lower));
}

/* Extension: while discs stick, the load factor has no springs in its denominator. */
static double range_on_springs(const struct jsti_vdi_joint *vdi, double F_V,
                               const struct jsti_vdi_cycle *cycle, double sliding_range)
{
    const double rigid_range = fabs(cycle->upper.added_load - cycle->lower.added_load) *
                               (1 + vdi->stiffness.spring_compliance / vdi->rigid_compliance);

    return jsti_sticking_range(
        sliding_range, rigid_range,
        jsti_friction_band(vdi->joint, jsti_bolt_force_under(F_V, &cycle->upper)));
}

/*
 * Extension: opening widens the range of the bolt's force, and slackening narrows it. So of the
 * least and the greatest preload, the one with the wider range counts.
 */
static void set_amplitude(const struct jsti_vdi_joint *vdi, const struct jsti_vdi_cycle *cycle,
                          jst_verification *values)
{
    const struct jsti_vdi_load *upper = &cycle->upper, *lower = &cycle->lower;
    const double A_S = jsti_stress_area(vdi->joint);
    const double F_Vmin = values->service_preload;
    const double F_Vmax = values->max_preload + values->thermal_gain;
    const double F_V = force_range(F_Vmin, cycle) > force_range(F_Vmax, cycle) ? F_Vmin : F_Vmax;

    values->mean_bolt_force =
        (jsti_bolt_force_under(F_Vmax, upper) + jsti_bolt_force_under(F_Vmax, lower)) / 2;
    values->upper_stress = added_force(F_V, upper) / A_S + upper->bending_stress;
    values->lower_stress = added_force(F_V, lower) / A_S + lower->bending_stress;
    values->stress_amplitude =
        stress_amplitude(vdi->joint->geometry.has_springs
                             ? range_on_springs(vdi, F_Vmax, cycle, force_range(F_V, cycle))
                             : force_range(F_V, cycle),
                         A_S, fabs(upper->bending_stress - lower->bending_stress));
}

/* Sets the stresses of a cycle, and gives its fatigue strength. */
static double endure(const struct jsti_vdi_joint *vdi, const struct jsti_vdi_cycle *cycle,
                     jst_verification *values)
{
    const jst_joint *joint = vdi->joint;
    const double hot_ratio = vdi->bolt_strength_ratio[JSTI_HOT], N_Z = cycle->cycles;

    if (vdi->curve)
        jsti_vdi_contact_amplitude(vdi, cycle, values);
    else
        set_amplitude(vdi, cycle, values);
    if (values->stress_amplitude == 0)
        return INFINITY;

    const double mean_ratio = values->mean_bolt_force /
                              (hot_ratio * joint->in.bolt.yield_strength * jsti_stress_area(joint));

    if (N_Z < FEWEST_CYCLES || mean_ratio < LEAST_MEAN_RATIO || mean_ratio >= 1)
        values->notes |= JST_JOINT_NOTE_FATIGUE_RANGE;
    if (!jsti_joint_class(joint) && !jsti_known(joint->in.bolt.fatigue_strength))
        values->notes |= JST_JOINT_NOTE_ASSUMED_STEEL;
    return hot_ratio * fatigue_strength(joint, mean_ratio, N_Z);
}

void jsti_r9_alternating_stress(struct jsti_vdi_case *c)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;
    const bool as_one = in->case_count > 1 && in->fatigue.range == JST_FATIGUE_RANGE_ALL_CASES;

    c->fatigue_strength = endure(c->vdi, as_one ? &c->vdi->all_cases : &c->cycle, &c->values);
}

static void widen(struct jsti_vdi_cycle *cycle, const struct jsti_vdi_load *load)
{
    cycle->upper.axial_load = jsti_max(cycle->upper.axial_load, load->axial_load);
    cycle->lower.axial_load = jsti_min(cycle->lower.axial_load, load->axial_load);
    cycle->upper.added_load = jsti_max(cycle->upper.added_load, load->added_load);
    cycle->lower.added_load = jsti_min(cycle->lower.added_load, load->added_load);
    cycle->upper.bending_stress = jsti_max(cycle->upper.bending_stress, load->bending_stress);
    cycle->lower.bending_stress = jsti_min(cycle->lower.bending_stress, load->bending_stress);
}

/* Extension: the cycle that spans all load cases, as often as the most frequent of them. */
void jsti_r9_span_all_cases(struct jsti_vdi_joint *vdi)
{
    const struct jsti_joint_inputs *in = &vdi->joint->in;
    struct jsti_vdi_cycle *all = &vdi->all_cases;

    for (size_t i = 0; i < (size_t)in->case_count; i++) {
        const struct jsti_vdi_cycle cycle = jsti_r3_cycle_of(vdi, &in->cases[i]);

        if (i == 0)
            *all = (struct jsti_vdi_cycle){cycle.upper, cycle.upper, cycle.cycles};
        widen(all, &cycle.upper);
        widen(all, &cycle.lower);
        if (!jsti_known(cycle.cycles) || cycle.cycles > all->cycles)
            all->cycles = cycle.cycles;
    }
}

/* Unless the caller has said whether the cases form one cycle, tell what it would mean. */
uint64_t jsti_r9_notes_on_all_cases(const struct jsti_vdi_case *c, double greatest_amplitude)
{
    const struct jsti_joint_inputs *in = &c->vdi->joint->in;

    if (in->case_count == 1 || jsti_known(in->fatigue.range))
        return 0;

    jst_verification values = c->values;
    const double strength = endure(c->vdi, &c->vdi->all_cases, &values);

    if (values.stress_amplitude <= greatest_amplitude * (1 + JSTI_ROUNDING))
        return 0;
    if (strength >= in->required_safety[JST_CHECK_FATIGUE] * values.stress_amplitude)
        return JST_JOINT_NOTE_SEPARATE_CASES;
    return JST_JOINT_NOTE_SEPARATE_CASES | JST_JOINT_NOTE_ONE_CYCLE;
}

/* SD = sigma AS/sigma a. */
struct jsti_comparison jsti_r9_check_fatigue(const void *load_case)
{
    const struct jsti_vdi_case *c = load_case;
    const char *reason = c->edge_lifts ? JSTI_PRYING : jsti_hot_bolt_reason(c->vdi);

    if (!reason && !jsti_known(c->fatigue_strength))
        reason = "bolt.fatigue_strength is not set for a stainless bolt";
    return (struct jsti_comparison){c->values.stress_amplitude, c->fatigue_strength,
                                    .reason = reason};
}
