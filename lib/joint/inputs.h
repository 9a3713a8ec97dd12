/* SPDX-License-Identifier: MIT */
/* A joint's numeric inputs. The path of each member is its public name. */
#ifndef JSTI_JOINT_INPUTS_H
#define JSTI_JOINT_INPUTS_H

#include "base/handle.h"

enum {
    JSTI_LIST_LIMIT = 256
};

/* A layer or a washer. */
struct jsti_part {
    double thickness, hole_diameter, outer_diameter;
    double modulus, poisson;
};

struct jsti_shank {
    double length, diameter, bore;
};

struct jsti_load_case {
    double axial_max;
};

struct jsti_joint_inputs {
    struct {
        double length, bore, modulus;
        double tensile_strength, yield_strength, proof_strength;
    } bolt;
    struct {
        double kind, height, bearing_diameter;
    } head;
    struct {
        double height, bearing_diameter, modulus;
    } nut;
    struct {
        double engaged_length, modulus, seat_diameter;
    } tapped;
    double far_end;
    struct {
        double hole_series, hole_diameter, outer_diameter, surrounding_diameter;
    } flange;
    struct jsti_part head_washer, nut_washer;
    struct {
        double bolt, member, bolt_stiffness, member_stiffness;
        double cones, cone_slope, thread_factor, tapped_term;
    } model;
    struct jsti_load_introduction {
        double factor, type, offset, arm, height;
    } load_introduction;
    struct {
        double clamping, loading;
    } eccentricity;
    struct {
        double length, width;
    } interface;
    struct {
        double thread, bearing;
    } friction;
    struct {
        double preload, torque;
    } tightening;
    double shank_count, layer_count, case_count;

    /* The lists come last, so that all above can be copied at once. */
    struct jsti_shank shanks[JSTI_LIST_LIMIT];
    struct jsti_part layers[JSTI_LIST_LIMIT];
    struct jsti_load_case cases[JSTI_LIST_LIMIT];
};

#define JSTI_JOINT_AT(member) offsetof(struct jsti_joint_inputs, member)

extern const struct jsti_handle_type jsti_joint_type;

/* The text inputs, and what their lists need of them. */
extern const struct jsti_text jsti_thread_text, jsti_bolt_text, jsti_class_text, jsti_nut_text,
    jsti_washer_text, jsti_material_text;

void jsti_clear_layer_material(void *handle, size_t index);

const char *jsti_bolt_model_name(size_t model);
const char *jsti_member_model_name(size_t model);

#endif
