/* SPDX-License-Identifier: MIT */
/* The spring's life cycle and its setters. */
#include <stdlib.h>

#include "spring/body.h"

#define AT JSTI_SPRING_AT

JSTI_EXPORT jst_spring *jst_spring_new(void)
{
    return jsti_handle_new(&jsti_spring_type);
}

JSTI_EXPORT jst_spring *jst_spring_copy(const jst_spring *spring)
{
    return jsti_handle_copy(&jsti_spring_type, spring);
}

JSTI_EXPORT void jst_spring_free(jst_spring *spring)
{
    free(spring);
}

JSTI_EXPORT jst_status jst_spring_use_wire(jst_spring *spring, const char *grade)
{
    return jst_spring_set_text(spring, "wire.grade", grade);
}

JSTI_EXPORT jst_status jst_spring_set_kind(jst_spring *spring, jst_spring_kind kind)
{
    return JSTI_SPRING_SET(spring, {AT(kind), kind});
}

JSTI_EXPORT jst_status jst_spring_set_method(jst_spring *spring, jst_spring_method method)
{
    return JSTI_SPRING_SET(spring, {AT(method), method});
}

JSTI_EXPORT jst_status jst_spring_set_round_wire(jst_spring *spring, double diameter)
{
    return JSTI_SPRING_SET(spring, {AT(wire.diameter), diameter});
}

JSTI_EXPORT jst_status jst_spring_set_rectangular_wire(jst_spring *spring, double width,
                                                       double height)
{
    return JSTI_SPRING_SET(spring, {AT(wire.width), width}, {AT(wire.height), height});
}

JSTI_EXPORT jst_status jst_spring_set_moduli(jst_spring *spring, double modulus,
                                             double shear_modulus)
{
    const struct jsti_setting settings[] = {{AT(wire.modulus), modulus},
                                            {AT(wire.shear_modulus), shear_modulus}};

    JSTI_TRY(jsti_check_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings)));
    JSTI_TRY(jsti_spring_check_moduli(modulus, shear_modulus));
    return jsti_set_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings));
}

JSTI_EXPORT jst_status jst_spring_set_strength(jst_spring *spring, jst_wire_family family,
                                               double tensile_strength)
{
    return JSTI_SPRING_SET(spring, {AT(wire.family), family},
                           {AT(wire.tensile_strength), tensile_strength});
}

JSTI_EXPORT jst_status jst_spring_set_coils(jst_spring *spring, double mean_diameter,
                                            double active_coils)
{
    return JSTI_SPRING_SET(spring, {AT(coils.mean_diameter), mean_diameter},
                           {AT(coils.active), active_coils});
}

JSTI_EXPORT jst_status jst_spring_set_ends(jst_spring *spring, jst_spring_ends ends)
{
    return JSTI_SPRING_SET(spring, {AT(coils.ends), ends});
}

JSTI_EXPORT jst_status jst_spring_set_free_length(jst_spring *spring, double free_length)
{
    return JSTI_SPRING_SET(spring, {AT(coils.free_length), free_length});
}

JSTI_EXPORT jst_status jst_spring_set_seating(jst_spring *spring, jst_spring_seating seating)
{
    return JSTI_SPRING_SET(spring, {AT(seating), seating});
}

JSTI_EXPORT jst_status jst_spring_set_correction(jst_spring *spring,
                                                 jst_spring_correction correction)
{
    return JSTI_SPRING_SET(spring, {AT(correction), correction});
}

JSTI_EXPORT jst_status jst_spring_set_forces(jst_spring *spring, double lower_force,
                                             double upper_force)
{
    const struct jsti_setting settings[] = {{AT(load.lower_force), lower_force},
                                            {AT(load.upper_force), upper_force}};

    JSTI_TRY(jsti_check_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings)));
    JSTI_TRY(jsti_spring_check_order("force", lower_force, upper_force));
    return jsti_set_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings));
}

JSTI_EXPORT jst_status jst_spring_set_moments(jst_spring *spring, double lower_moment,
                                              double upper_moment)
{
    const struct jsti_setting settings[] = {{AT(load.lower_moment), lower_moment},
                                            {AT(load.upper_moment), upper_moment}};

    JSTI_TRY(jsti_check_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings)));
    JSTI_TRY(jsti_spring_check_order("moment", lower_moment, upper_moment));
    return jsti_set_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings));
}

JSTI_EXPORT jst_status jst_spring_set_hooks(jst_spring *spring, double loop_radius,
                                            double bend_radius)
{
    return JSTI_SPRING_SET(spring, {AT(hooks.loop_radius), loop_radius},
                           {AT(hooks.bend_radius), bend_radius});
}

JSTI_EXPORT jst_status jst_spring_set_initial_tension(jst_spring *spring, double initial_tension)
{
    return JSTI_SPRING_SET(spring, {AT(coils.initial_tension), initial_tension});
}

JSTI_EXPORT jst_status jst_spring_set_legs(jst_spring *spring, double first_length,
                                           double second_length)
{
    return JSTI_SPRING_SET(spring, {AT(legs.first_length), first_length},
                           {AT(legs.second_length), second_length});
}

JSTI_EXPORT jst_status jst_spring_set_duty(jst_spring *spring, double lower_force,
                                           double upper_force, double stroke, double index,
                                           double allowed_stress)
{
    const struct jsti_setting settings[] = {{AT(load.lower_force), lower_force},
                                            {AT(load.upper_force), upper_force},
                                            {AT(duty.stroke), stroke},
                                            {AT(duty.index), index},
                                            {AT(duty.allowed_stress), allowed_stress}};

    JSTI_TRY(jsti_check_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings)));
    JSTI_TRY(jsti_spring_check_duty(lower_force, upper_force, index));
    return jsti_set_inputs(&jsti_spring_type, spring, settings, JSTI_COUNT(settings));
}
