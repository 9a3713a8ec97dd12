/* SPDX-License-Identifier: MIT */
/* Steps R2 to R12 for one load case: its forces and stresses. */
#include "verify/verify.h"

/* One extreme of a load case, and what it does to a closed joint. */
struct extreme {
    double axial_load;
    double added_load;     /* FSA */
    double relief;         /* FPA */
    double edge_load;      /* FKA */
    double bending_stress; /* in the thread, on the load's side */
};

static double edge_load(const struct jsti_tilt *tilt, double moment_about_bolt)
{
    return jsti_max(tilt->leverage[0] * moment_about_bolt, tilt->leverage[1] * moment_about_bolt);
}

static struct extreme extreme_of(const struct jsti_basis *basis, double axial_load, double moment)
{
    const double s = basis->joint->in.eccentricity.clamping;
    const double a = basis->joint->in.eccentricity.loading;
    const double added_load =
        basis->stiffness.load_factor * axial_load + basis->tilt.moment_share * moment;

    return (struct extreme){
        .axial_load = axial_load,
        .added_load = added_load,
        .relief = axial_load - added_load,
        .edge_load = edge_load(&basis->tilt, axial_load * (a - s) + moment),
        .bending_stress =
            basis->tilt.stress_per_moment * (axial_load * a + moment - added_load * s),
    };
}

/* The joint also stands unloaded, so no load is credited with helping. */
static double worst_of(double upper, double lower)
{
    return jsti_max(jsti_max(upper, lower), 0);
}

static double force_at(double preload, const struct extreme *extreme)
{
    return jsti_bolt_force(preload, extreme->added_load, extreme->axial_load);
}

static double greatest_force(double preload, const struct extreme *upper,
                             const struct extreme *lower)
{
    return jsti_max(jsti_max(force_at(preload, upper), force_at(preload, lower)), preload);
}

static void copy_basis(const struct jsti_basis *basis, jst_verification *values)
{
    values->tightening_factor = basis->assembly.tightening_factor;
    values->load_factor = basis->stiffness.load_factor;
    values->embedding = basis->embedding;
    values->embedding_loss = basis->embedding_loss;
    values->hot_change = basis->hot_change;
    values->cold_change = basis->cold_change;
    values->thermal_loss = basis->thermal_loss;
    values->thermal_gain = jsti_max(basis->thermal_gain[JSTI_COOL], basis->thermal_gain[JSTI_HOT]);
    values->permissible_preload = basis->assembly.permissible_preload;
    values->max_preload = basis->assembly.max_preload;
    values->min_preload = basis->assembly.min_preload;
    values->shear_area = basis->shear_area;
    values->torque = basis->assembly.torque;
    values->notes = basis->notes;
}

/* R2 */
static void find_clamp_loads(const struct jsti_basis *basis, const struct jsti_load_case *load,
                             struct jsti_working *working)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;
    jst_verification *values = &working->values;
    const double sealing = load->sealing_pressure * basis->sealed_area;

    values->transverse_load = jsti_transverse_load(load);
    values->slip_clamp_load =
        values->transverse_load == 0 && load->torque == 0
            ? 0
            : jsti_slip_clamp_load(values->transverse_load / in->interface.shear_planes,
                                   fabs(load->torque) / in->interface.torque_planes,
                                   basis->friction_radius, in->friction.interface);
    values->sealing_clamp_load = jsti_max(sealing, load->clamp_load);
    values->opening_clamp_load = jsti_max(working->closing_preload - values->relief, 0);
    values->required_clamp_load =
        jsti_max(values->sealing_clamp_load + values->opening_clamp_load, values->slip_clamp_load);
}

/* R8: past yield, the worst load of any case stretches the bolt for good, and leaves it FV1. */
double jsti_preload_limit(const struct jsti_basis *basis)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;
    const struct jsti_section *section = &basis->section;
    double limit = INFINITY, added_load = 0;

    if (!jsti_is_past_yield(in))
        return limit;
    for (size_t i = 0; i < (size_t)in->case_count; i++) {
        const struct jsti_load_case *load = &in->cases[i];
        const double upper = extreme_of(basis, load->axial_max, load->moment).added_load;
        const double lower = extreme_of(basis, load->axial_min, load->moment_at_min).added_load;

        added_load = jsti_max(added_load, worst_of(upper, lower));
    }

    /* At the greatest friction, the torsion took what the least preload left of the strength. */
    const double strength = in->tightening.utilisation * in->bolt.yield_strength;
    const double tension = basis->assembly.min_preload * in->tightening.factor / section->area;
    const double torsion = sqrt(jsti_max(strength * strength - tension * tension, 0) / 3);

    for (size_t heat = 0; heat < JSTI_HEATS; heat++) {
        const double hardened =
            in->tightening.hardening * basis->bolt_strength_ratio[heat] * in->bolt.yield_strength;
        const double capacity =
            section->area * jsti_tension_beside(hardened, jsti_service_torsion(torsion));

        limit = jsti_min(limit, capacity - basis->thermal_gain[heat]);
    }
    return jsti_max(limit - added_load - basis->embedding_loss, 0);
}

/* R5, R6 and R12 */
static void find_preloads(const struct jsti_basis *basis, jst_verification *values)
{
    const struct jsti_joint_inputs *in = &basis->joint->in;
    const double settled = values->min_preload - values->embedding_loss;
    const double limit = basis->preload_limit;
    const double losses =
        values->embedding_loss + jsti_max(settled - limit, 0) + values->thermal_loss;
    const double lever = in->eccentricity.loading - in->eccentricity.clamping;

    values->preload_limit = limit;
    values->required_min_preload = values->required_clamp_load + values->relief + losses;
    values->required_max_preload = values->tightening_factor * values->required_min_preload;
    values->service_preload = jsti_max(values->min_preload - losses, 0);
    values->residual_clamp_load = jsti_max(values->service_preload - values->relief, 0);
    values->opening_load = jsti_safety(values->service_preload,
                                       1 - values->load_factor + edge_load(&basis->tilt, lever));
}

/* R8 and R10 */
static void find_stresses(const struct jsti_basis *basis, const struct extreme *upper,
                          const struct extreme *lower, struct jsti_working *working)
{
    const struct jsti_section *section = &basis->section;
    jst_verification *values = &working->values;

    for (size_t heat = 0; heat < JSTI_HEATS; heat++) {
        const double preload = values->max_preload + basis->thermal_gain[heat];

        working->bolt_force[heat] = greatest_force(preload, upper, lower);
        working->settled_bolt_force[heat] =
            greatest_force(preload - values->embedding_loss, upper, lower);
    }
    values->bolt_force = jsti_max(working->bolt_force[JSTI_COOL], working->bolt_force[JSTI_HOT]);
    values->tensile_stress = values->bolt_force / section->area;
    values->torsional_stress = basis->assembly.thread_torque /
                               jsti_elastic_torsion_modulus(section->diameter, section->bore);
    values->equivalent_stress = jsti_equivalent_stress(
        values->tensile_stress, jsti_service_torsion(values->torsional_stress));
}

/* What an extreme adds to the bolt's force; written so that a small load is not lost in rounding.
 */
static double gain_at(double preload, const struct extreme *extreme)
{
    return jsti_max(jsti_max(extreme->added_load, extreme->axial_load - preload), -preload);
}

static double swing_at(double preload, const struct extreme *upper, const struct extreme *lower)
{
    return fabs(gain_at(preload, upper) - gain_at(preload, lower));
}

/* R9: opening widens the swing of a loose bolt, and slackening narrows it, so both ends count. */
static void find_amplitude(const struct jsti_basis *basis, const struct extreme *upper,
                           const struct extreme *lower, jst_verification *values)
{
    const double per_area = 1 / jsti_stress_area(basis->joint);
    const double loose = values->service_preload;
    const double tight = values->max_preload + values->thermal_gain;
    const double preload =
        swing_at(loose, upper, lower) > swing_at(tight, upper, lower) ? loose : tight;

    values->mean_bolt_force = (force_at(tight, upper) + force_at(tight, lower)) / 2;
    values->upper_stress = gain_at(preload, upper) * per_area + upper->bending_stress;
    values->lower_stress = gain_at(preload, lower) * per_area + lower->bending_stress;
    values->stress_amplitude = (swing_at(preload, upper, lower) * per_area +
                                fabs(upper->bending_stress - lower->bending_stress)) /
                               2;
}

static void find_state(struct jsti_working *working)
{
    jst_verification *values = &working->values;
    const bool opens = values->service_preload < working->closing_preload;
    const double tight = values->max_preload - values->embedding_loss - values->thermal_loss;

    working->edge_lifts = opens && values->opening_clamp_load > 0;
    working->edge_lifts_when_tight = working->edge_lifts && tight < working->closing_preload;
    if (opens)
        values->notes |= JST_JOINT_NOTE_OPENS;
    if (values->service_preload < working->slackening_preload)
        values->notes |= JST_JOINT_NOTE_SLACKENS;
}

void jsti_work(const struct jsti_basis *basis, const struct jsti_load_case *load,
               struct jsti_working *working)
{
    const struct extreme upper = extreme_of(basis, load->axial_max, load->moment);
    const struct extreme lower = extreme_of(basis, load->axial_min, load->moment_at_min);
    jst_verification *values = &working->values;

    copy_basis(basis, values);
    values->added_bolt_load = worst_of(upper.added_load, lower.added_load);
    values->relief = worst_of(upper.relief, lower.relief);
    working->closing_preload =
        worst_of(upper.relief + upper.edge_load, lower.relief + lower.edge_load);
    working->slackening_preload = worst_of(-upper.added_load, -lower.added_load);
    find_clamp_loads(basis, load, working);
    find_preloads(basis, values);
    find_stresses(basis, &upper, &lower, working);
    find_amplitude(basis, &upper, &lower, values);
    find_state(working);
}
