/* SPDX-License-Identifier: MIT */
/* The spring's results by name. */
#include <jointstiff/spring_mount.h>

#include "spring/spring.h"

#define REAL(group, field, unit, text)                                                             \
    JSTI_REAL_FIELD(#group ".", jst_spring_##group, field, unit, text)
#define NOTES(group)                                                                               \
    JSTI_INTEGER_FIELD(#group ".", jst_spring_##group, notes, "Bits of jst_spring_note")

static const struct jst_quantity rate_fields[] = {
    {"rate", "Rate k", JST_QUANTITY_REAL, 0, .unit = "N/mm or N mm/rad"},
};

static const struct jst_quantity body_fields[] = {
    REAL(body, index, "", "Spring index D/d, or D/b"),
    REAL(body, outer_diameter, "mm", "Outer diameter of the unloaded coils"),
    REAL(body, inner_diameter, "mm", "Inner diameter of the unloaded coils"),
    REAL(body, active_coils, "", "Active coils n"),
    REAL(body, total_coils, "", "All coils; without hooks and legs"),
    REAL(body, stress_factor, "", "Factor on the reported stresses"),
    NOTES(body),
};

static const struct jst_quantity compression_fields[] = {
    REAL(compression, rate, "N/mm", "Rate k"),
    REAL(compression, free_length, "mm", "Unloaded length L0"),
    REAL(compression, pitch, "mm", "Pitch of the unloaded active coils"),
    REAL(compression, solid_length, "mm", "Solid length Lc"),
    REAL(compression, solid_travel, "mm", "Travel to the solid length"),
    REAL(compression, solid_force, "N", "Force at the solid length"),
    REAL(compression, solid_stress, "MPa", "Corrected stress at the solid length"),
    REAL(compression, gap_sum, "mm", "Sum Sa of the gaps that should remain"),
    REAL(compression, least_length, "mm", "Least working length Ln"),
    REAL(compression, usable_travel, "mm", "Travel to the least working length"),
    REAL(compression, usable_force, "N", "Force at the least working length"),
    REAL(compression, diameter_growth, "mm", "Growth when solid, ends free to turn"),
    REAL(compression, held_diameter_growth, "mm", "Growth when solid, ends held"),
    NOTES(compression),
};

static const struct jst_quantity working_fields[] = {
    REAL(working, lower_force, "N", "F1, at most the solid force"),
    REAL(working, upper_force, "N", "F2, at most the solid force"),
    REAL(working, lower_travel, "mm", "Travel at F1"),
    REAL(working, upper_travel, "mm", "Travel at F2"),
    REAL(working, lower_length, "mm", "Length at F1"),
    REAL(working, upper_length, "mm", "Length at F2"),
    REAL(working, lower_stress, "MPa", "Corrected stress at F1"),
    REAL(working, upper_stress, "MPa", "Corrected stress at F2"),
    REAL(working, stroke, "mm", "Travel from F1 to F2"),
    REAL(working, work, "N mm", "Work from F1 to F2"),
    REAL(working, energy, "N mm", "Work from the free length to F2"),
    NOTES(working),
};

static const struct jst_quantity buckling_fields[] = {
    REAL(buckling, stable_length, "mm", "Longest stable free length; infinite if guided"),
    REAL(buckling, travel, "mm", "Travel at which it would buckle, or infinite"),
    REAL(buckling, safety, "", "That over the travel at F2, or else to solid"),
    NOTES(buckling),
};

static const struct jst_quantity dynamics_fields[] = {
    REAL(dynamics, wire_length, "mm", "Length of the wire, loops and legs included"),
    REAL(dynamics, mass, "kg", "Mass of the whole spring"),
    REAL(dynamics, active_mass, "kg", "Mass of the active coils"),
    REAL(dynamics, surge_frequency, "Hz", "Lowest natural frequency, both ends held"),
    REAL(dynamics, surge_ratio, "", "That over load.frequency; infinite for 0, NaN if unset"),
    NOTES(dynamics),
};

static const struct jst_quantity extension_fields[] = {
    REAL(extension, rate, "N/mm", "Rate k"),
    REAL(extension, body_length, "mm", "Length of the closed coils"),
    REAL(extension, free_length, "mm", "Unloaded length L0, inside the loops"),
    REAL(extension, initial_stress, "MPa", "Uncorrected stress of the initial tension"),
    NOTES(extension),
};

static const struct jst_quantity tension_fields[] = {
    REAL(tension, least, "N", "Least initial tension; 0 by EN 13906-2"),
    REAL(tension, greatest, "N", "Greatest initial tension"),
    NOTES(tension),
};

static const struct jst_quantity hooks_fields[] = {
    REAL(hooks, loop_factor, "", "Curvature factor of the loop"),
    REAL(hooks, loop_stress, "MPa", "Bending and tension inside the loop"),
    REAL(hooks, bend_factor, "", "Curvature factor of the bend"),
    REAL(hooks, bend_stress, "MPa", "Shear inside the bend from body to loop"),
    NOTES(hooks),
};

static const struct jst_quantity torsion_fields[] = {
    REAL(torsion, rate, "N mm/rad", "Rate k"),
    REAL(torsion, body_length, "mm", "Length of the unloaded, closed coils"),
    REAL(torsion, lower_angle, "rad", "Wind-up at M1"),
    REAL(torsion, upper_angle, "rad", "Wind-up at M2"),
    REAL(torsion, body_angle, "rad", "Wind-up of the body alone at M2"),
    REAL(torsion, lower_stress, "MPa", "Corrected bending stress at M1"),
    REAL(torsion, upper_stress, "MPa", "Corrected bending stress at M2"),
    REAL(torsion, wound_mean_diameter, "mm", "Mean diameter at M2"),
    REAL(torsion, wound_inner_diameter, "mm", "Inner diameter at M2, to clear the arbor"),
    REAL(torsion, wound_length, "mm", "Length of the body at M2"),
    REAL(torsion, work, "N mm", "Work from M1 to M2"),
    NOTES(torsion),
};

#define STRENGTH_FIELDS(group)                                                                     \
    JSTI_CHOICE_FIELD(group, jst_spring_strength, method, jsti_spring_method_name,                 \
                      "The method used"),                                                          \
        JSTI_CHOICE_FIELD(group, jst_spring_strength, place, jsti_spring_place_name,               \
                          "The place checked"),                                                    \
        JSTI_REAL_FIELD(group, jst_spring_strength, stress_factor, "",                             \
                        "Factor that the method puts on the stress"),                              \
        JSTI_REAL_FIELD(group, jst_spring_strength, stress, "MPa", "Stress, with that factor"),    \
        JSTI_REAL_FIELD(group, jst_spring_strength, allowed_stress, "MPa",                         \
                        "Limit that the method sets"),                                             \
        JSTI_REAL_FIELD(group, jst_spring_strength, safety, "", "Allowed stress over stress"),     \
        JSTI_REAL_FIELD(group, jst_spring_strength, allowed_load, "N or N mm",                     \
                        "Force or moment that reaches the limit"),                                 \
        JSTI_INTEGER_FIELD(group, jst_spring_strength, notes, "Bits of jst_spring_note")

#define FATIGUE_FIELDS(group)                                                                      \
    JSTI_CHOICE_FIELD(group, jst_spring_fatigue, method, jsti_spring_method_name,                  \
                      "The method used"),                                                          \
        JSTI_CHOICE_FIELD(group, jst_spring_fatigue, place, jsti_spring_place_name,                \
                          "The place checked"),                                                    \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, lower_stress, "MPa",                            \
                        "Corrected stress at the lower load"),                                     \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, upper_stress, "MPa",                            \
                        "Corrected stress at the upper load"),                                     \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, mean_stress, "MPa", "Their mean"),              \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, amplitude, "MPa", "Half their difference"),     \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, allowed_upper_stress, "MPa",                    \
                        "Upper stress on the limit line"),                                         \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, endurance_amplitude, "MPa",                     \
                        "Amplitude at the start of the limit line"),                               \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, safety, "",                                     \
                        "Allowed upper stress over upper stress"),                                 \
        JSTI_REAL_FIELD(group, jst_spring_fatigue, cycles, "", "Life that the limit holds for"),   \
        JSTI_INTEGER_FIELD(group, jst_spring_fatigue, notes, "Bits of jst_spring_note")

static const struct jst_quantity sizing_fields[] = {
    REAL(sizing, least_wire_width, "mm", "Diameter, or radial side, that the duty needs"),
    REAL(sizing, wire_width, "mm", "Standard diameter, or radial side"),
    REAL(sizing, wire_height, "mm", "The same diameter, or the axial side"),
    REAL(sizing, mean_diameter, "mm", "Mean coil diameter D"),
    REAL(sizing, outer_diameter, "mm", "Outer diameter of the coils"),
    REAL(sizing, wanted_rate, "N/mm", "Rate that the duty asks for"),
    REAL(sizing, exact_coils, "", "Active coils that would give that rate"),
    REAL(sizing, active_coils, "", "Active coils, rounded"),
    REAL(sizing, total_coils, "", "Active and end coils"),
    REAL(sizing, rate, "N/mm", "Rate of the rounded spring"),
    REAL(sizing, travel, "mm", "Its travel at F2"),
    REAL(sizing, stroke, "mm", "Its travel from F1 to F2"),
    REAL(sizing, lower_force, "N", "Its force one wanted stroke back from F2"),
    REAL(sizing, gap, "mm", "Each gap between coils at F2"),
    REAL(sizing, gap_sum, "mm", "All gaps at F2"),
    REAL(sizing, solid_length, "mm", "Solid length Lc"),
    REAL(sizing, upper_length, "mm", "Length at F2"),
    REAL(sizing, free_length, "mm", "Unloaded length L0"),
    REAL(sizing, stress, "MPa", "Stress at F2 with duty.correction"),
    REAL(sizing, peak_stress, "MPa", "Stress at F2 with the curvature"),
    REAL(sizing, wire_volume, "mm3", "Volume of the wire, to compare designs"),
    NOTES(sizing),
};

static const struct jst_quantity mounting_fields[] = {
    REAL(mounting, bolt_stiffness, "N/mm", "Of bolt and spring in series"),
    REAL(mounting, load_factor, "", "Share of an axial load that the bolt takes"),
    REAL(mounting, preload_loss, "N", "Preload lost to mount.settling"),
    REAL(mounting, plain_preload_loss, "N", "The same without the spring"),
    REAL(mounting, remaining_preload, "N", "Preload after settling"),
    REAL(mounting, travel, "mm", "The spring's travel under the preload"),
    REAL(mounting, length, "mm", "Its length under the preload"),
    REAL(mounting, stress, "MPa", "Its corrected stress under the preload"),
    NOTES(mounting),
};

static const struct jst_quantity static_fields[] = {STRENGTH_FIELDS("static.")};
static const struct jst_quantity body_static_fields[] = {STRENGTH_FIELDS("body_static.")};
static const struct jst_quantity solid_static_fields[] = {STRENGTH_FIELDS("solid_static.")};
static const struct jst_quantity loop_static_fields[] = {STRENGTH_FIELDS("loop_static.")};
static const struct jst_quantity bend_static_fields[] = {STRENGTH_FIELDS("bend_static.")};
static const struct jst_quantity fatigue_fields[] = {FATIGUE_FIELDS("fatigue.")};
static const struct jst_quantity body_fatigue_fields[] = {FATIGUE_FIELDS("body_fatigue.")};
static const struct jst_quantity loop_fatigue_fields[] = {FATIGUE_FIELDS("loop_fatigue.")};
static const struct jst_quantity bend_fatigue_fields[] = {FATIGUE_FIELDS("bend_fatigue.")};

static jst_status rate(const void *spring, int argument, void *result)
{
    (void)argument;
    return jst_spring_rate(spring, result);
}

static jst_status strength(const void *spring, int place, void *result)
{
    return jst_spring_check_static(spring, (jst_spring_place)place, result,
                                   sizeof(jst_spring_strength));
}

static jst_status fatigue(const void *spring, int place, void *result)
{
    return jst_spring_check_fatigue(spring, (jst_spring_place)place, result,
                                    sizeof(jst_spring_fatigue));
}

/* Adapts a public function that takes nothing but the spring. */
#define COMPUTE(group, function)                                                                   \
    static jst_status group(const void *spring, int argument, void *result)                        \
    {                                                                                              \
        (void)argument;                                                                            \
        return function(spring, result, sizeof(jst_spring_##group));                               \
    }

COMPUTE(body, jst_spring_analyse_body)
COMPUTE(compression, jst_spring_analyse_compression)
COMPUTE(working, jst_spring_analyse_working)
COMPUTE(buckling, jst_spring_check_buckling)
COMPUTE(dynamics, jst_spring_check_surge)
COMPUTE(extension, jst_spring_analyse_extension)
COMPUTE(tension, jst_spring_check_initial_tension)
COMPUTE(hooks, jst_spring_analyse_hooks)
COMPUTE(torsion, jst_spring_analyse_torsion)
COMPUTE(sizing, jst_spring_size)
COMPUTE(mounting, jst_spring_analyse_mounting)

#define TABLE(group, argument, fields)                                                             \
    {                                                                                              \
        group, argument, sizeof(jst_spring_##group), fields, JSTI_COUNT(fields)                    \
    }

static const struct jsti_result_table tables[] = {
    {rate, 0, sizeof(double), rate_fields, JSTI_COUNT(rate_fields)},
    TABLE(body, 0, body_fields),
    TABLE(compression, 0, compression_fields),
    TABLE(working, 0, working_fields),
    TABLE(buckling, 0, buckling_fields),
    TABLE(dynamics, 0, dynamics_fields),
    TABLE(extension, 0, extension_fields),
    TABLE(tension, 0, tension_fields),
    TABLE(hooks, 0, hooks_fields),
    TABLE(torsion, 0, torsion_fields),
    TABLE(sizing, 0, sizing_fields),
    TABLE(mounting, 0, mounting_fields),
    TABLE(strength, JST_SPRING_WEAKEST, static_fields),
    TABLE(strength, JST_SPRING_BODY, body_static_fields),
    TABLE(strength, JST_SPRING_SOLID, solid_static_fields),
    TABLE(strength, JST_SPRING_LOOP, loop_static_fields),
    TABLE(strength, JST_SPRING_BEND, bend_static_fields),
    TABLE(fatigue, JST_SPRING_WEAKEST, fatigue_fields),
    TABLE(fatigue, JST_SPRING_BODY, body_fatigue_fields),
    TABLE(fatigue, JST_SPRING_LOOP, loop_fatigue_fields),
    TABLE(fatigue, JST_SPRING_BEND, bend_fatigue_fields),
};

const struct jsti_result_table *jsti_spring_results(size_t index)
{
    return index < JSTI_COUNT(tables) ? &tables[index] : NULL;
}
