/* SPDX-License-Identifier: MIT */
/* The names of the eye's results. */
#include "eye/eye.h"

#define ANALYSIS(...) JSTI_REAL_FIELD("analysis.", jst_eye_analysis, __VA_ARGS__)
#define MOVEMENT(...) JSTI_REAL_FIELD("displacement.", jst_eye_movement, __VA_ARGS__)
#define REDUNDANT(...) JSTI_REAL_FIELD("redundants.", jst_eye_section, __VA_ARGS__)
#define MOUNTING(...) JSTI_REAL_FIELD("mounting.", jst_eye_mounting, __VA_ARGS__)

static const struct jst_quantity analysis_fields[] = {
    ANALYSIS(safety, "", "Safety of the critical part against yield"),
    ANALYSIS(largest_force, "N", "Pull that leaves the required safety"),
    JSTI_CHOICE_FIELD("analysis.", jst_eye_analysis, critical_part, jsti_eye_part_name,
                      "Part with the highest equivalent stress"),
    ANALYSIS(von_mises, "MPa", "Peak von Mises stress"),
    ANALYSIS(tresca, "MPa", "Peak Tresca stress"),
    ANALYSIS(ring_stress, "MPa", "Largest normal stress in the ring"),
    ANALYSIS(ring_shear, "MPa", "Largest shear stress in the ring"),
    ANALYSIS(ring_safety, "", "Safety of the ring"),
    ANALYSIS(ring_position, "rad", "Critical section of the ring"),
    ANALYSIS(ring_fibre, "mm", "Critical fibre of the ring"),
    ANALYSIS(shank_stress, "MPa", "Largest normal stress in the shank"),
    ANALYSIS(shank_shear, "MPa", "Largest shear stress in the shank"),
    ANALYSIS(shank_safety, "", "Safety of the shank"),
    ANALYSIS(shank_position, "mm", "Critical section of the shank"),
    ANALYSIS(shank_fibre, "mm", "Critical fibre of the shank"),
    JSTI_INTEGER_FIELD("analysis.", jst_eye_analysis, notes, "Notes on the analysis"),
};

static const struct jst_quantity movement_fields[] = {
    MOVEMENT(radial, "mm", "Displacement of the load point along the pull"),
    MOVEMENT(tangential, "mm", "Displacement of the load point across the pull"),
    MOVEMENT(lateral, "mm", "Displacement of the load point across the bolt axis"),
    MOVEMENT(axial, "mm", "Displacement of the load point along the bolt axis"),
    MOVEMENT(rotation, "rad", "Rotation of the load point"),
    MOVEMENT(ring_radial, "mm", "The ring's part of the displacement along the pull"),
    JSTI_INTEGER_FIELD("displacement.", jst_eye_movement, notes, "Notes on the displacement"),
};

static const struct jst_quantity redundant_fields[] = {
    REDUNDANT(position, "rad", "Position of the cut"),
    REDUNDANT(lateral, "mm", "Place of the cut across the bolt axis"),
    REDUNDANT(axial, "mm", "Place of the cut along the bolt axis"),
    REDUNDANT(normal_force, "N", "Normal force at the cut"),
    REDUNDANT(shear_force, "N", "Shear force at the cut"),
    REDUNDANT(moment, "N mm", "Moment at the cut"),
    REDUNDANT(inner_stress, "MPa", "Stress at the cut's inner fibre"),
    REDUNDANT(outer_stress, "MPa", "Stress at the cut's outer fibre"),
    REDUNDANT(shear_stress, "MPa", "Shear stress at the cut's centroid"),
    JSTI_INTEGER_FIELD("redundants.", jst_eye_section, notes, "Notes on the redundants"),
};

static const struct jst_quantity mounting_fields[] = {
    MOUNTING(axial_force, "N", "Axial part of the pull"),
    MOUNTING(bolt_force, "N", "Force in the thread"),
    MOUNTING(clamp_force, "N", "Force left in the joint"),
    MOUNTING(opening_force, "N", "Axial force that opens the joint"),
    MOUNTING(tensile_stress, "MPa", "Tensile stress in the thread"),
    MOUNTING(bending_stress, "MPa", "Bending stress in the thread"),
    MOUNTING(shear_stress, "MPa", "Shear stress in the thread"),
    MOUNTING(thread_safety, "", "Safety of the thread"),
    JSTI_INTEGER_FIELD("mounting.", jst_eye_mounting, notes, "Notes on the mounting"),
};

enum calculation {
    ANALYSE,
    DISPLACE,
    CUT,
    MOUNT
};

static jst_status compute(const void *eye, int calculation, void *result)
{
    switch (calculation) {
    case ANALYSE:
        return jst_eye_analyse(eye, result, sizeof(jst_eye_analysis));
    case DISPLACE:
        return jst_eye_displacement(eye, result, sizeof(jst_eye_movement));
    case CUT:
        return jst_eye_redundants(eye, result, sizeof(jst_eye_section));
    default:
        return jst_eye_check_mounting(eye, result, sizeof(jst_eye_mounting));
    }
}

const struct jsti_result_table *jsti_eye_results(size_t index)
{
    static const struct jsti_result_table tables[] = {
        {compute, ANALYSE, sizeof(jst_eye_analysis), analysis_fields, JSTI_COUNT(analysis_fields)},
        {compute, DISPLACE, sizeof(jst_eye_movement), movement_fields, JSTI_COUNT(movement_fields)},
        {compute, CUT, sizeof(jst_eye_section), redundant_fields, JSTI_COUNT(redundant_fields)},
        {compute, MOUNT, sizeof(jst_eye_mounting), mounting_fields, JSTI_COUNT(mounting_fields)},
    };

    return index < JSTI_COUNT(tables) ? &tables[index] : NULL;
}
