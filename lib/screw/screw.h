/* SPDX-License-Identifier: MIT */
/* The screw's handle. */
#ifndef JSTI_SCREW_SCREW_H
#define JSTI_SCREW_SCREW_H

#include <jointstiff/screw_design.h>

#include "base/export.h"
#include "base/handle.h"
#include "base/result.h"
#include "catalog/catalog.h"
#include "verdict/verdict.h"

/* The rows of the table in checks.c. Their numbers are results, so new ones go at the end. */
enum jsti_screw_check {
    JSTI_SCREW_AXIAL,
    JSTI_SCREW_FLANK,
    JSTI_SCREW_SLIP,
    JSTI_SCREW_SHEAR,
    JSTI_SCREW_BEARING,
    JSTI_SCREW_EQUIVALENT_STRESS,
    JSTI_SCREW_BUCKLING,
    JSTI_SCREW_SELF_LOCKING,
    JSTI_SCREW_CHECKS
};

/* Each is described in the table of inputs.c. */
struct jsti_screw_inputs {
    double series;
    struct {
        double force, torque, direction, transverse;
    } load;
    struct {
        double thread, thread_min, section;
    } friction;
    struct {
        double friction, diameter;
    } collar;
    struct {
        double arm;
    } lever;
    struct {
        double allowed_stress, tightened;
    } axial;
    struct {
        double allowed_pressure;
    } flank;
    struct {
        double allowed_stress, safety, friction, interfaces;
    } slip;
    struct {
        double allowed_stress, planes;
    } shear;
    struct {
        double allowed_pressure, contact_length;
    } bearing;
    struct {
        double height, outer_diameter, modulus;
    } nut;
    struct {
        double yield_strength, safety, modulus;
    } bolt;
    struct {
        double length, ends, self_locking;
    } spindle;
    double required_safety[JSTI_SCREW_CHECKS];
};

struct jst_screw {
    struct jsti_screw_inputs given, in;
    struct jsti_thread thread;               /* its designation is empty while it is not set */
    const struct jsti_class *strength_class; /* in the constant catalogue, or null */
    double fitted_shank;                     /* of DIN 609; NaN if no fitted bolt has this thread */
};

extern const struct jsti_handle_type jsti_screw_type;
extern const struct jsti_code jsti_screw_code;
extern const struct jsti_note jsti_screw_notes[];

/* The results by name; null past the last. */
const struct jsti_result_table *jsti_screw_results(size_t index);

void jsti_screw_update(void *handle);

/* JST_ERR_MISSING unless the input, whose member is spelt like its name, has a value. */
#define JSTI_SCREW_REQUIRE(screw, input) jsti_require(#input, (screw)->in.input)

static inline bool jsti_screw_has_thread(const jst_screw *screw)
{
    return screw->thread.designation[0] != '\0';
}

/* Checks the pointer, that there is a thread, and that the inputs agree. */
jst_status jsti_screw_check_inputs(const jst_screw *screw);

/* The steps of a verdict, for a screw that has a thread. They leave no message. */
void jsti_screw_make_checks(const jst_screw *screw, struct jsti_outcomes *outcomes);
uint64_t jsti_screw_verdict_notes(const jst_screw *screw, const struct jsti_outcomes *outcomes);
void jsti_screw_list_unused(const void *screw, struct jsti_unused_inputs *unused);

/* With the screw's collar. Forces and torques are NaN if an input is missing or the screw jams. */
jst_screw_forces jsti_screw_forces(const jst_screw *screw, double load, double friction);

jst_status jsti_screw_turning(const jst_screw *screw, jst_screw_forces *forces);
jst_status jsti_screw_nut_load(const jst_screw *screw, jst_nut_load *load);
jst_status jsti_screw_least_nut_height(const jst_screw *screw, double *height);
jst_status jsti_screw_largest_load(const jst_screw *screw, bool transverse, double *largest_load);

const char *jsti_flank_section_name(size_t value);
const char *jsti_axial_case_name(size_t value);

#endif
