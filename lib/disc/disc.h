/* SPDX-License-Identifier: MIT */
/* The handle of a stack of disc springs. */
#ifndef JSTI_DISC_DISC_H
#define JSTI_DISC_DISC_H

#include <jointstiff/disc_stack.h>

#include "base/export.h"
#include "base/handle.h"
#include "base/result.h"
#include "disc/series.h"
#include "verdict/verdict.h"

/* The rows of the table in checks.c. Their numbers are results, so new ones go at the end. */
enum jsti_disc_check {
    JSTI_DISC_TRAVEL,
    JSTI_DISC_STATIC,
    JSTI_DISC_FATIGUE,
    JSTI_DISC_PRELOAD,
    JSTI_DISC_SNAP_THROUGH,
    JSTI_DISC_STROKE,
    JSTI_DISC_ROD,
    JSTI_DISC_BORE,
    JSTI_DISC_INSTALLED_LENGTH,
    JSTI_DISC_CHECKS
};

/* Each is described in the table of inputs.c. */
struct jsti_disc_inputs {
    double outer_diameter, inner_diameter, thickness, reduced_thickness, free_height;
    double modulus, allowed_stress;
    struct {
        double parallel, series;
    } stack;
    struct jsti_disc_friction friction;
    struct {
        double lower_force, upper_force, lower_deflection, upper_deflection, cycles, dynamic;
    } load;
    struct {
        double stroke;
    } duty;
    struct {
        double allowed_stress, allowed_range;
    } fatigue;
    struct {
        double rod, bore, installed_length;
    } limits;
    struct {
        double standard_series, goal, most_parallel;
    } design;
    double required_safety[JSTI_DISC_CHECKS];
};

struct jst_disc {
    struct jsti_disc_inputs given, in;
    const struct jsti_standard_disc *standard; /* of its designation, or null */
    struct jsti_disc one;                      /* each of its discs */
};

/*
 * A stack between its two loads. s1 and s2 are the deflections of one disc without friction, which
 * would only lessen the stresses. They exceed h0 as far as a load exceeds what the stack can take.
 */
struct jsti_disc_service {
    const jst_disc *disc;
    double s1, s2;
};

extern const struct jsti_handle_type jsti_disc_type;
extern const struct jsti_code jsti_disc_code;
extern const struct jsti_note jsti_disc_notes[];

/* The results by name; null past the last. */
const struct jsti_result_table *jsti_disc_results(size_t index);

void jsti_disc_update(void *handle);

/* Whether a designation or any dimension is set. */
bool jsti_disc_is_described(const jst_disc *disc);
/* Of spring steel, and with the dimensions of a standard size to within their tolerances. */
bool jsti_disc_is_standard(const jst_disc *disc);
bool jsti_disc_is_cycled(const jst_disc *disc);
/* The inputs say neither that the load is cyclic nor that it is static. */
bool jsti_disc_may_be_cycled(const jst_disc *disc);

/* Checks the pointer, and that the stack is complete and possible. */
jst_status jsti_disc_check_stack(const jst_disc *disc);
/* Checks that the loads do not contradict each other, whatever the stack. */
jst_status jsti_disc_check_loads(const jst_disc *disc);
/* Checks both, and finds the working deflections. */
jst_status jsti_disc_serve(const jst_disc *disc, struct jsti_disc_service *service);

/* The stack's least travel between its loads, and its greatest length under the lower one, mm. */
double jsti_disc_stroke(const jst_disc *disc);
double jsti_disc_installed_length(const jst_disc *disc);

/* For a stack that has been checked. s is the deflection of one disc; it stops at flat. */
jst_disc_stack jsti_disc_analyse(const jst_disc *disc);
jst_disc_point jsti_disc_point(const jst_disc *disc, double s);

/* The total clearance that a guide of about this diameter needs, mm. */
double jsti_disc_clearance(double diameter);

void jsti_disc_judge(const struct jsti_disc_service *service, struct jsti_outcomes *outcomes);
uint64_t jsti_disc_stack_notes(const jst_disc *disc);
uint64_t jsti_disc_travel_notes(const jst_disc *disc, double s);
uint64_t jsti_disc_verdict_notes(const struct jsti_disc_service *service,
                                 const struct jsti_outcomes *outcomes);
void jsti_disc_list_unused(const void *disc, struct jsti_unused_inputs *unused);

#endif
