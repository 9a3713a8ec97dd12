/* SPDX-License-Identifier: MIT */
/* The spring's handle. */
#ifndef JSTI_SPRING_SPRING_H
#define JSTI_SPRING_SPRING_H

#include <jointstiff/spring_analysis.h>
#include <jointstiff/spring_sizing.h>
#include <jointstiff/spring_strength.h>

#include "base/export.h"
#include "base/handle.h"
#include "base/result.h"
#include "catalog/wire.h"
#include "verdict/verdict.h"

/* The rows of the table in checks.c. Their numbers are results, so new ones go at the end.
 * jst_spring_limit has an enumerator for each. */
enum jsti_spring_check {
    JSTI_SPRING_STATIC,
    JSTI_SPRING_FATIGUE,
    JSTI_SPRING_BUCKLING,
    JSTI_SPRING_SOLID_FORCE,
    JSTI_SPRING_SURGE,
    JSTI_SPRING_ALLOWED_STRESS,
    JSTI_SPRING_BORE,
    JSTI_SPRING_ROD,
    JSTI_SPRING_INSTALLED_LENGTH,
    JSTI_SPRING_SOLID_LENGTH,
    JSTI_SPRING_SURGE_FREQUENCY,
    JSTI_SPRING_CHECKS
};

/* Each is described in the table of inputs.c. */
struct jsti_spring_inputs {
    double kind, method, correction, seating;
    struct {
        double diameter, width, height, tolerance, series;
        double modulus, shear_modulus, density, tensile_strength, family;
    } wire;
    struct {
        double mean_diameter, outer_diameter, active, total, ends;
        double free_length, pitch, usable_travel, initial_tension;
        double hot_coiled, bench_coiled, peened, preset;
    } coils;
    struct {
        double rule, ratio, size;
    } gaps;
    struct {
        double loop_diameter, loop_radius, bend_radius;
    } hooks;
    struct {
        double first_length, second_length, radial, bend_radius;
    } legs;
    struct {
        double lower_force, upper_force, lower_moment, upper_moment, cycles, frequency, dynamic;
        double lower_length, upper_length, lower_angle, upper_angle;
    } load;
    struct {
        double criterion, amplitude, mean;
    } fatigue;
    struct {
        double stroke, index, allowed_stress, correction, aspect, coil_step, angle;
    } duty;
    struct {
        double bore, rod, installed_length, solid_length, surge_frequency;
    } limits;
    struct {
        double goal;
    } design;
    struct {
        double preload, settling, bolt_diameter;
        double bolt_stiffness, member_stiffness, clamping_stiffness, load_factor;
    } mount;
    double required_safety[JSTI_SPRING_CHECKS];
};

/* Inputs that gave way to another way of saying the same. They return once that is unset. */
struct jsti_spring_displaced {
    double wire[3];     /* diameter, width, height; 0 for none */
    double diameter[2]; /* mean, outer */
    double length[3];   /* free length, pitch, usable travel */
};

struct jst_spring {
    struct jsti_spring_inputs given, in;
    const struct jsti_wire_grade *grade; /* in the constant catalogue, or null */
    double width, height;                /* of the wire, whatever its shape */
    double diameter;                     /* of round wire with the same area */
    struct jsti_spring_displaced displaced;
    struct jsti_wire_grades design_grades;
};

extern const struct jsti_handle_type jsti_spring_type;
extern const struct jsti_code jsti_spring_code;
extern const struct jsti_note jsti_spring_notes[];

/* The results by name; null past the last. */
const struct jsti_result_table *jsti_spring_results(size_t index);

void jsti_spring_update(void *handle);
void jsti_spring_restore_displaced(jst_spring *spring);

const char *jsti_spring_kind_name(size_t value);
const char *jsti_spring_method_name(size_t value);
const char *jsti_spring_place_name(size_t value);

#define JSTI_SPRING_AT(input) offsetof(struct jsti_spring_inputs, input)
#define JSTI_SPRING_SET(spring, ...)                                                               \
    jsti_set_inputs(&jsti_spring_type, spring, JSTI_SETTINGS(__VA_ARGS__))

/* JST_ERR_MISSING unless the input, whose member is spelt like its name, has a value. */
#define JSTI_SPRING_REQUIRE(spring, input) jsti_require(#input, (spring)->in.input)

static inline bool jsti_spring_is(const jst_spring *spring, jst_spring_kind kind)
{
    return spring->in.kind == (double)kind;
}

static inline bool jsti_spring_by_shigley(const jst_spring *spring)
{
    return spring->in.method == JST_SPRING_SHIGLEY;
}

static inline bool jsti_spring_is_round(const jst_spring *spring)
{
    return jsti_known(spring->in.wire.diameter);
}

/* The proportions that the methods are meant for. */
#define JSTI_LEAST_INDEX 4.0
#define JSTI_STEEPEST_HELIX 0.2126 /* tan 12 degrees */

static inline double jsti_greatest_index(const jst_spring *spring)
{
    return jsti_spring_by_shigley(spring) ? 12 : 20;
}

static inline double jsti_least_coils(const jst_spring *spring)
{
    return jsti_spring_by_shigley(spring) && jsti_spring_is(spring, JST_SPRING_COMPRESSION) ? 3 : 2;
}

#endif
