/* SPDX-License-Identifier: MIT */
/* Sizing a compression spring: each step sets inputs on a copy, and the next reads what follows. */
#include "base/missing.h"
#include "spring/body.h"
#include "spring/ends.h"

#define AT JSTI_SPRING_AT

static jst_status check_duty(const jst_spring *spring)
{
    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_COMPRESSION));

    const struct jsti_spring_inputs *in = &spring->in;
    const struct jsti_need needs[] = {
        JSTI_NEED(in, load.lower_force),    JSTI_NEED(in, load.upper_force),
        JSTI_NEED(in, duty.stroke),         JSTI_NEED(in, duty.index),
        JSTI_NEED(in, duty.allowed_stress),
    };

    JSTI_TRY(jsti_require_all(needs, JSTI_COUNT(needs)));
    JSTI_TRY(jsti_spring_check_duty(in->load.lower_force, in->load.upper_force, in->duty.index));
    if (jsti_known(in->duty.aspect))
        return jsti_spring_check_rectangle(in->duty.aspect, in->duty.index);
    return JST_OK;
}

/* At a given index the stress falls with the square of the wire's size, so try a width of 1. */
static jst_status least_width(const struct jsti_spring_inputs *in, double *width)
{
    const double index = in->duty.index, aspect = jsti_or(in->duty.aspect, 1);
    struct jsti_wire_section unit = jsti_known(in->duty.aspect)
                                        ? jsti_rectangular_wire(1, 1 / aspect, index)
                                        : jsti_round_wire(1, index);

    if (in->correction == JST_SPRING_ELASTIC)
        JSTI_TRY(jsti_exact_curvature(unit.round, aspect, index, &unit.curvature));
    *width = sqrt(jsti_shear_factor(&unit, (jst_spring_correction)in->duty.correction) *
                  jsti_shear_stress(&unit, in->load.upper_force, index) / in->duty.allowed_stress);
    return JST_OK;
}

static jst_status choose_wire(jst_spring *spring, jst_spring_sizing *sizing)
{
    const double aspect = spring->in.duty.aspect;
    const struct jsti_wire_grade *grade = jsti_known(aspect) ? NULL : spring->grade;
    const double thinnest = grade ? jsti_or(grade->least_diameter, 0) : 0;
    const jst_wire_series series = (jst_wire_series)spring->in.wire.series;

    JSTI_TRY(least_width(&spring->in, &sizing->least_wire_width));

    const double diameter =
        jsti_wire_round_up(series, jsti_max(sizing->least_wire_width, thinnest));

    if (!jsti_known(diameter) || (grade && !jsti_wire_is_made(grade, diameter)))
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the duty needs wire of %.4g mm, but no standard wire up to %g mm is "
                         "large enough: lower duty.index or raise duty.allowed_stress",
                         sizing->least_wire_width,
                         fmin(grade ? grade->greatest_diameter : NAN, jsti_wire_thickest(series)));
    if (jsti_known(aspect))
        return jst_spring_set_rectangular_wire(spring, diameter, diameter / aspect);
    return jst_spring_set_round_wire(spring, diameter);
}

static jst_status choose_coils(jst_spring *spring, jst_spring_sizing *sizing)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double mean_diameter = in->duty.index * spring->width, step = in->duty.coil_step;
    struct jsti_spring_body one_coil;

    /* The default ends depend on whether coils are set, so fix them before setting any. */
    spring->given.coils.active = spring->given.coils.total = NAN;
    jsti_spring_update(spring);
    JSTI_TRY(JSTI_SPRING_SET(spring, {AT(coils.ends), in->coils.ends},
                             {AT(coils.mean_diameter), mean_diameter}, {AT(coils.active), 1}));
    JSTI_TRY(jsti_spring_elastic(spring, &one_coil));
    sizing->wanted_rate = (in->load.upper_force - in->load.lower_force) / in->duty.stroke;
    sizing->exact_coils = one_coil.rate / sizing->wanted_rate;

    const double coils = step > 0 ? step * round(sizing->exact_coils / step) : sizing->exact_coils;

    if (!(coils >= 1 && coils <= 1e4))
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the duty needs %.4g active coils, but rounded they must be from 1 to "
                         "10000: change duty.index or duty.stroke",
                         sizing->exact_coils);
    return jst_spring_set_coils(spring, mean_diameter, coils);
}

static jst_status choose_length(jst_spring *spring, jst_spring_sizing *sizing)
{
    JSTI_TRY(jst_spring_rate(spring, &sizing->rate));
    sizing->travel = spring->in.load.upper_force / sizing->rate;
    sizing->gap_sum = jsti_spring_gap_sum(spring, sizing->travel);
    sizing->solid_length = jsti_spring_solid_length(spring);
    sizing->upper_length = sizing->solid_length + sizing->gap_sum;
    sizing->free_length = sizing->upper_length + sizing->travel;
    if (sizing->free_length > jsti_length.greatest)
        return jsti_fail(JST_ERR_NO_SOLUTION,
                         "the duty needs a free length of %.4g mm, but the limit is %g mm",
                         sizing->free_length, jsti_length.greatest);
    return jst_spring_set_free_length(spring, sizing->free_length);
}

/* What the rounded spring really does. */
static jst_status describe(const jst_spring *spring, jst_spring_sizing *sizing)
{
    const struct jsti_spring_inputs *in = &spring->in;
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_whole(spring, &body));

    const double stress = body.unit_stress * in->load.upper_force;
    const double lower_force = in->load.upper_force - body.rate * in->duty.stroke;

    sizing->wire_width = spring->width;
    sizing->wire_height = spring->height;
    sizing->mean_diameter = in->coils.mean_diameter;
    sizing->outer_diameter = in->coils.outer_diameter;
    sizing->active_coils = in->coils.active;
    sizing->total_coils = in->coils.total;
    sizing->stroke = (in->load.upper_force - in->load.lower_force) / body.rate;
    sizing->lower_force = jsti_max(0, lower_force);
    sizing->gap = sizing->gap_sum / jsti_spring_gap_count(spring);
    sizing->stress =
        stress * jsti_shear_factor(&body.section, (jst_spring_correction)in->duty.correction);
    sizing->peak_stress = stress * body.section.curvature.stress_factor;
    sizing->wire_volume = body.section.area * JSTI_PI * in->coils.mean_diameter * in->coils.total;
    sizing->notes =
        body.notes |
        jsti_note_if(lower_force < -1e-12 * in->load.upper_force, JST_SPRING_NOTE_SLACK) |
        jsti_note_if(sizing->peak_stress > in->duty.allowed_stress, JST_SPRING_NOTE_PEAK_STRESS);
    return JST_OK;
}

static jst_status size(const jst_spring *spring, jst_spring *sized, jst_spring_sizing *sizing)
{
    JSTI_TRY(check_duty(spring));
    *sized = *spring;
    sized->given.load.lower_force = spring->in.load.lower_force; /* they may come from lengths */
    sized->given.load.upper_force = spring->in.load.upper_force;
    sized->given.load.lower_length = sized->given.load.upper_length = NAN;
    JSTI_TRY(choose_wire(sized, sizing));
    JSTI_TRY(choose_coils(sized, sizing));
    JSTI_TRY(choose_length(sized, sizing));
    return describe(sized, sizing);
}

JSTI_EXPORT jst_status jst_spring_size(const jst_spring *spring, jst_spring_sizing *sizing,
                                       size_t sizing_size)
{
    jst_spring sized;
    jst_spring_sizing result;

    JSTI_TRY(size(spring, &sized, &result));
    return jsti_deliver("sizing", sizing, sizing_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_spring_apply_sizing(jst_spring *spring)
{
    jst_spring sized;
    jst_spring_sizing sizing;

    JSTI_TRY(size(spring, &sized, &sizing));
    *spring = sized;
    return JST_OK;
}
