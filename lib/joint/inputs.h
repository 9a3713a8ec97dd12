/* SPDX-License-Identifier: MIT */
/* A joint's numeric inputs. The path of each member is its public name. */
#ifndef JSTI_JOINT_INPUTS_H
#define JSTI_JOINT_INPUTS_H

#include <jointstiff/verify.h>

#include "base/handle.h"
#include "joint/code_inputs.h"
#include "verdict/verdict.h"

enum {
    JSTI_LIST_LIMIT = 256,
    JSTI_MOST_MATERIALS = 8
};

#define JSTI_ABSOLUTE_ZERO (-273.15) /* degrees C */

/* What must hold for an input to have a bearing on a verdict. */
enum jsti_condition {
    JSTI_ALWAYS,
    JSTI_IF_NUT,
    JSTI_IF_FAR_NUT,
    JSTI_IF_NUT_BY_PROOF_LOAD,
    JSTI_IF_MATERIALS_NAMED,
    JSTI_IF_TAPPED,
    JSTI_IF_TAPPED_SEAT,
    JSTI_IF_NO_HOLE_DIAMETER,
    JSTI_IF_BOLT_MODEL,
    JSTI_IF_MEMBER_MODEL,
    JSTI_IF_FREE_SLOPE,
    JSTI_IF_BIRGER_BOLT,
    JSTI_IF_CONTACT,
    JSTI_IF_TAPPED_CONTACT,
    JSTI_IF_LINEAR,
    JSTI_IF_JOINT_TYPE,
    JSTI_IF_NO_PRELOAD,
    JSTI_IF_NO_INTRODUCTION_FACTOR,
    JSTI_IF_SHEARED,
    JSTI_IF_TWISTED,
    JSTI_IF_VARYING,
    JSTI_IF_VDI_FATIGUE_STRENGTH,
    JSTI_IF_SEVERAL_CASES,
    JSTI_IF_FRICTION_MISSING,
    JSTI_IF_BY_TORQUE,
    JSTI_IF_FRICTION_SCATTERS,
    JSTI_IF_PAST_YIELD,
    JSTI_IF_NO_EMBEDDING_AMOUNT,
    JSTI_IF_THERMAL,
    JSTI_IF_SEALED,
    JSTI_IF_GASKET_RING
};

/* A layer or a washer. */
struct jsti_part {
    double thickness, hole_diameter, outer_diameter;
    double modulus, poisson, expansion, limiting_pressure, gasket;
    double hot_temperature, hot_modulus, hot_limiting_pressure;
    double cold_temperature, cold_modulus;

    /* Of layers only. */
    double settling;
    double ring_inner_diameter, ring_outer_diameter, area_per_bolt;
    double seating_stress, service_stress, gasket_factor;
};

/* A spring under the head or the nut: a stack of discs, a coil, or any other of a given rate. */
struct jsti_joint_spring_inputs {
    double outer_diameter, inner_diameter, free_length, solid_length;
    double thickness, reduced_thickness, free_height, modulus;
    double parallel, series, face_friction, edge_friction;
    double wire_diameter, active_coils, shear_modulus;
    double rate;
    double usable_share, allowed_stress, expansion, hot_modulus_ratio;
    struct {
        double thickness, outer_diameter, hole_diameter;
    } washer; /* between the spring and the head or nut */
};

/* A material that the design defines, or one of the catalogue's that it amends. */
struct jsti_own_material {
    double modulus, poisson, expansion, tensile_strength, shear_strength, limiting_pressure;
    double hot_modulus, hot_shear_strength, hot_limiting_pressure;
};

struct jsti_shank {
    double length, diameter, bore;
};

struct jsti_load_case {
    double axial_max, axial_min, moment, moment_at_min;
    double transverse_x, transverse_y, torque;
    double sealing_pressure, clamp_load, cycles;
    double end_force; /* no input: the pull of that pressure */
};

struct jsti_joint_inputs {
    struct {
        double length, bore, modulus, poisson, expansion;
        double tensile_strength, yield_strength, proof_strength, shear_strength;
        double fatigue_strength, rolled;
        double hot_temperature, hot_modulus, hot_yield_strength;
        double cold_temperature, cold_modulus;
    } bolt;
    struct {
        double kind, height, bearing_diameter, chamfer_diameter;
        double loadability, countersink_angle;
    } head;
    struct {
        double height, bearing_diameter, chamfer_diameter, width, modulus;
        double shear_strength, hot_shear_strength, proof_load;
    } nut;
    struct {
        double engaged_length, modulus, poisson, thickness, seat_diameter, outer_diameter;
        double tensile_strength, shear_strength, hot_shear_strength, limiting_pressure;
    } tapped;
    double far_end;
    struct {
        double hole_series, hole_diameter, outer_diameter, surrounding_diameter;
        double bolts, pressure_area;
    } flange;
    struct jsti_part head_washer, nut_washer;
    struct jsti_joint_spring_inputs head_spring, nut_spring;
    struct {
        double bolt, member, bolt_stiffness, member_stiffness;
        double cones, cone_slope, thread_factor, tapped_term;
        double sharing, thread_compliance;
    } model;
    struct {
        double kind, head_layer, far_layer, inner_diameter, outer_diameter;
    } load_entry;
    struct jsti_load_introduction {
        double factor, type, offset, arm, height;
    } load_introduction;
    struct {
        double clamping, loading;
    } eccentricity;
    struct {
        double length, width, area, second_moment, edge, far_edge;
        double shear_planes, torque_planes, friction_radius;
    } interface;
    struct {
        double class, thread, bearing, thread_max, bearing_max, interface;
    } friction;
    struct {
        double method, factor, utilisation, hardening;
        double preload, torque, torque_tolerance, prevailing_torque, prevailing_torque_max;
    } tightening;
    struct {
        double roughness, amount;
    } embedding;
    struct {
        double hot, cold, assembly, highest, lowest;
    } temperature;
    struct {
        double range;
    } fatigue;
    double required_safety[JSTI_MOST_CHECKS]; /* by jst_check; its table names them */
    struct jsti_insert_inputs insert;
    struct jsti_shigley_inputs shigley;
    struct jsti_nasa_inputs nasa;
    double shank_count, layer_count, case_count, material_count;

    /* The lists come last, so that all above can be copied at once. */
    struct jsti_shank shanks[JSTI_LIST_LIMIT];
    struct jsti_part layers[JSTI_LIST_LIMIT];
    struct jsti_load_case cases[JSTI_LIST_LIMIT];
    struct jsti_own_material materials[JSTI_MOST_MATERIALS];
};

#define JSTI_JOINT_AT(member) offsetof(struct jsti_joint_inputs, member)

extern const struct jsti_handle_type jsti_joint_type;

/* The inputs that follow from the codes' tables of checks; supplied by verify/codes.c. */
const jst_quantity *jsti_joint_code_input(size_t index);

jsti_choice_name jsti_end_name;
extern const struct jsti_range jsti_utilisation, jsti_nut_factor;

/* The text inputs, and what their lists need of them. */
extern const struct jsti_text jsti_thread_text, jsti_bolt_text, jsti_class_text, jsti_nut_text,
    jsti_washer_text, jsti_material_text, jsti_material_name_text, jsti_joint_spring_text;

void jsti_clear_layer_material(void *handle, size_t index);
void jsti_clear_material_name(void *handle, size_t index);

#endif
