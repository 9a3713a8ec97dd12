/* SPDX-License-Identifier: MIT */
#include "screw/spindle.h"

static const double effective_length_factors[] = {[JST_SPINDLE_FIXED_FREE] = 2,
                                                  [JST_SPINDLE_PINNED_PINNED] = 1,
                                                  [JST_SPINDLE_FIXED_PINNED] = 0.7,
                                                  [JST_SPINDLE_FIXED_FIXED] = 0.5};

JSTI_CHOICES(jsti_column_formula_name, "euler", "johnson");

struct jsti_core_stress jsti_core_stress(const jst_thread *thread, double force, double torque)
{
    const double diameter = sqrt(4 * thread->stress_area / JSTI_PI);
    const double sigma = force / thread->stress_area;
    const double tau = 16 * torque / (JSTI_PI * jsti_cube(diameter));

    return (struct jsti_core_stress){sigma, tau, sqrt(sigma * sigma + 3 * tau * tau)};
}

/*
 * Only the length between nut and collar is under the force. It passes on the torque of whichever
 * of the two is further from the drive. The length next to the drive passes on both torques.
 */
struct jsti_core_stress jsti_screw_core_stress(const jst_screw *screw, double force)
{
    const jst_screw_forces forces = jsti_screw_forces(screw, force, screw->in.friction.thread);
    const struct jsti_core_stress loaded =
        jsti_core_stress(&screw->thread.size, force,
                         jsti_max(forces.collar_torque, forces.tightening_thread_torque));
    const struct jsti_core_stress driven =
        jsti_core_stress(&screw->thread.size, 0, forces.tightening_torque);

    return loaded.equivalent_stress >= driven.equivalent_stress ? loaded : driven;
}

/* sigma_cr = pi^2 E / lambda^2. */
static double euler_stress(double slenderness, double modulus)
{
    return jsti_square(JSTI_PI / slenderness) * modulus;
}

/* sigma_cr = Sy - (Sy lambda / (2 pi))^2 / E, the parabola that touches Euler's curve at Sy/2. */
static double johnson_stress(double slenderness, double modulus, double yield_strength)
{
    return yield_strength - jsti_square(yield_strength * slenderness / (2 * JSTI_PI)) / modulus;
}

double jsti_column_strength(const jst_screw *screw)
{
    return jsti_or(screw->in.bolt.yield_strength, screw->in.axial.allowed_stress);
}

struct jsti_spindle_buckling jsti_screw_buckling(const jst_screw *screw)
{
    const struct jsti_screw_inputs *in = &screw->in;
    const double modulus = in->bolt.modulus, strength = jsti_column_strength(screw);
    const size_t ends = (size_t)jsti_or(in->spindle.ends, JST_SPINDLE_FIXED_FREE);
    const double length = effective_length_factors[ends] * in->spindle.length;
    const double radius_of_gyration = screw->thread.size.root_diameter / 4;
    const double slenderness = length / radius_of_gyration;
    const double transition = JSTI_PI * sqrt(2 * modulus / strength);
    const bool slender = slenderness >= transition;
    const double stress = slender ? euler_stress(slenderness, modulus)
                                  : johnson_stress(slenderness, modulus, strength);

    return (struct jsti_spindle_buckling){
        .effective_length = length,
        .slenderness = slenderness,
        .transition_slenderness = transition,
        .formula = slender ? JSTI_EULER : JSTI_JOHNSON,
        .critical_stress = stress,
        .critical_force = stress * screw->thread.size.root_area,
    };
}
