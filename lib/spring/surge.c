/* SPDX-License-Identifier: MIT */
/* The mass of a spring, and the waves that run along it. */
#include "spring/service.h"

/* f1 = sqrt(k/m)/2 with both ends held, from N/mm and kg, or from N mm/rad and kg mm2. */
static double surge_frequency(double rate, double inertia)
{
    return 0.5 * sqrt(1000 * rate / inertia);
}

static double wire_beyond_coils(const jst_spring *spring)
{
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION))
        return 2 * JSTI_PI * spring->in.hooks.loop_diameter;
    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return spring->in.legs.first_length + spring->in.legs.second_length;
    return 0;
}

JSTI_EXPORT jst_status jst_spring_check_surge(const jst_spring *spring,
                                              jst_spring_dynamics *dynamics, size_t dynamics_size)
{
    struct jsti_spring_body body;
    jst_spring_dynamics result;

    JSTI_TRY(jsti_spring_elastic(spring, &body));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.density));

    const struct jsti_spring_inputs *in = &spring->in;
    const double mass_per_length = 1e-9 * in->wire.density * body.section.area;
    const double coil_length = JSTI_PI * in->coils.mean_diameter;
    const double arm = jsti_spring_is(spring, JST_SPRING_TORSION) ? in->coils.mean_diameter / 2 : 1;
    const bool driven = jsti_known(in->load.frequency);

    result.wire_length = in->coils.total * coil_length + wire_beyond_coils(spring);
    result.mass = mass_per_length * result.wire_length;
    result.active_mass = mass_per_length * in->coils.active * coil_length;
    result.surge_frequency = surge_frequency(body.rate, result.active_mass * arm * arm);
    result.surge_ratio =
        driven ? jsti_safety_factor(result.surge_frequency, in->load.frequency) : NAN;
    result.notes = body.notes |
                   jsti_note_if(!driven && !jsti_known(in->limits.surge_frequency),
                                JST_SPRING_NOTE_SURGE_NOT_CHECKED) |
                   jsti_note_if(result.surge_ratio < JSTI_USUAL_SURGE_RATIO, JST_SPRING_NOTE_SURGE);
    return jsti_deliver("dynamics", dynamics, dynamics_size, &result, sizeof result);
}
