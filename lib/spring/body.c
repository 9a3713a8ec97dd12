/* SPDX-License-Identifier: MIT */
/* The coils of any kind of spring: their proportions, stress and rate. */
#include "spring/body.h"

#include "base/missing.h"
#include "spring/ends.h"
#include "spring/formulas.h"

/* EN 13906-3, in pure bending: E d^4 / (64 D n) for each radian. */
static double winding_rate(double modulus, double second_moment, double mean_diameter, double coils)
{
    return modulus * second_moment / (JSTI_PI * mean_diameter * coils);
}

/* Shigley divides by 10.8 for each turn, not by 64 / (2 pi), to allow for friction. */
static const double friction_allowance = 64 / (2 * JSTI_PI) / 10.8;

static jst_status check_wire(const jst_spring *spring)
{
    if (jsti_spring_is_round(spring))
        return JST_OK;
    if (!jsti_known(spring->width) && !jsti_known(spring->height))
        return JSTI_SPRING_REQUIRE(spring, wire.diameter);
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.width));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.height));
    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return jsti_fail(JST_ERR_MODEL,
                         "kind is %s, but rectangular wire is for compression springs",
                         jsti_spring_kind_name((size_t)spring->in.kind));
    return JST_OK;
}

/* The message names the diameter that the caller gave. */
static jst_status check_diameter(const jst_spring *spring)
{
    const double outer = spring->given.coils.outer_diameter, mean = spring->in.coils.mean_diameter;

    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, coils.mean_diameter));
    if (mean / spring->width > 1)
        return JST_OK;
    if (jsti_known(outer))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "coils.outer_diameter is %g mm, but must be above twice the wire's %g mm",
                         outer, spring->width);
    return jsti_fail(JST_ERR_GEOMETRY,
                     "coils.mean_diameter is %g mm, but must be above the wire's %g mm", mean,
                     spring->width);
}

static jst_status check_coils(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double active = in->coils.active, total = in->coils.total;

    JSTI_TRY(check_diameter(spring));
    if (jsti_known(active) != jsti_known(total)) { /* Shigley's loops count as G/E coils */
        JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.modulus));
        JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.shear_modulus));
    }
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, coils.active));
    if (active <= 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "coils.total is %g, but must be above the %g of the ends", total,
                         total - active);
    if (total <= 0)
        return jsti_fail(
            JST_ERR_GEOMETRY,
            "coils.active is %g, but must be above the %g that the loops or legs count as", active,
            active - total);
    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return JST_OK;
    if (total < active)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "coils.total is %g, but must be at least coils.active, %g", total, active);
    if (jsti_spring_solid_length(spring) <= 0)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "coils.total is %g, but must be above the %g that is ground away", total,
                         -jsti_spring_ends(spring)->solid_coils);
    return JST_OK;
}

static uint64_t proportion_notes(const jst_spring *spring, double index)
{
    const bool shigley = jsti_spring_by_shigley(spring);
    const bool compression = jsti_spring_is(spring, JST_SPRING_COMPRESSION);
    const double coils = spring->in.coils.active;
    const bool usual_index = jsti_wire_at_most(JSTI_LEAST_INDEX, index) &&
                             jsti_wire_at_most(index, jsti_greatest_index(spring));
    const bool usual_coils =
        coils >= jsti_least_coils(spring) && !(shigley && compression && coils > 15);

    return jsti_note_if(!usual_index, JST_SPRING_NOTE_INDEX) |
           jsti_note_if(!usual_coils, JST_SPRING_NOTE_COILS) |
           jsti_note_if(!jsti_spring_is_round(spring), JST_SPRING_NOTE_RECTANGULAR);
}

double jsti_spring_bending_factor(const jst_spring *spring, double index)
{
    return jsti_spring_by_shigley(spring) ? jsti_shigley_bending_factor(index)
                                          : jsti_en_bending_factor(index);
}

/* What the curvature of a torsion spring's coils does to their stress and their rate. */
static jst_status bending_curvature(const jst_spring *spring, double index,
                                    struct jsti_curvature *curvature)
{
    const double poisson = spring->in.wire.modulus / (2 * spring->in.wire.shear_modulus) - 1;

    if (spring->in.correction == JST_SPRING_ELASTIC)
        return jsti_exact_bending(index, jsti_clamp(jsti_or(poisson, 0.3), 0, 0.45), curvature);
    *curvature = (struct jsti_curvature){jsti_spring_bending_factor(spring, index), 1};
    return JST_OK;
}

static jst_status find_section(const jst_spring *spring, double index,
                               struct jsti_wire_section *section)
{
    const double aspect = spring->width / spring->height;

    if (jsti_spring_is_round(spring)) {
        *section = jsti_round_wire(spring->width, index);
    } else {
        JSTI_TRY(jsti_spring_check_rectangle(aspect, index));
        *section = jsti_rectangular_wire(spring->width, spring->height, index);
    }
    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return bending_curvature(spring, index, &section->curvature);
    if (spring->in.correction == JST_SPRING_ELASTIC)
        return jsti_exact_curvature(section->round, aspect, index, &section->curvature);
    return JST_OK;
}

double jsti_spring_stress_factor(const struct jsti_spring_body *body,
                                 jst_spring_correction correction)
{
    if (jsti_spring_is(body->spring, JST_SPRING_TORSION))
        return correction == JST_SPRING_UNCORRECTED ? 1 : body->section.curvature.stress_factor;
    return jsti_shear_factor(&body->section, correction);
}

jst_status jsti_spring_shape(const jst_spring *spring, struct jsti_spring_body *body)
{
    JSTI_TRY(jsti_check_pointer("spring", spring));
    JSTI_TRY(check_wire(spring));
    JSTI_TRY(check_coils(spring));

    const double mean_diameter = spring->in.coils.mean_diameter;
    const double index = mean_diameter / spring->width;

    JSTI_TRY(find_section(spring, index, &body->section));
    body->spring = spring;
    body->unit_stress = jsti_spring_is(spring, JST_SPRING_TORSION)
                            ? jsti_bending_stress(1, spring->width)
                            : jsti_shear_stress(&body->section, 1, mean_diameter);
    body->stress_factor =
        jsti_spring_stress_factor(body, (jst_spring_correction)spring->in.correction);
    body->rate = body->length = body->solid_travel = NAN;
    body->notes = proportion_notes(spring, index);
    return JST_OK;
}

/* Passes a status on. To the message of JST_ERR_MISSING it adds all else that the rate needs. */
static jst_status name_all_missing(const jst_spring *spring, jst_status status)
{
    if (status != JST_ERR_MISSING)
        return status;

    const struct jsti_spring_inputs *in = &spring->in;
    struct jsti_missing missing;

    jsti_missing_start(&missing);
    jsti_missing_need(&missing, "coils.mean_diameter",
                      jsti_or(in->coils.mean_diameter, in->coils.outer_diameter));
    jsti_missing_need(&missing, "coils.active", jsti_or(in->coils.active, in->coils.total));
    if (!spring->grade && jsti_spring_is(spring, JST_SPRING_TORSION))
        jsti_missing_need(&missing, "wire.grade or wire.modulus", in->wire.modulus);
    else if (!spring->grade)
        jsti_missing_need(&missing, "wire.grade or wire.shear_modulus", in->wire.shear_modulus);
    jsti_missing_report(&missing, "");
    return status;
}

jst_status jsti_spring_elastic(const jst_spring *spring, struct jsti_spring_body *body)
{
    JSTI_TRY(name_all_missing(spring, jsti_spring_shape(spring, body)));

    const struct jsti_spring_inputs *in = &spring->in;
    const double modulus = in->wire.modulus, shear_modulus = in->wire.shear_modulus;

    JSTI_TRY(jsti_spring_check_moduli(modulus, shear_modulus));
    if (jsti_spring_is(spring, JST_SPRING_TORSION)) {
        JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.modulus));
        body->rate = (jsti_spring_by_shigley(spring) ? friction_allowance : 1) *
                     body->section.curvature.rate_factor *
                     winding_rate(modulus, body->section.axial_moment, in->coils.mean_diameter,
                                  in->coils.active);
    } else {
        JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.shear_modulus));
        body->rate = jsti_axial_rate(&body->section, shear_modulus, in->coils.mean_diameter,
                                     in->coils.active);
    }
    body->notes |= jsti_note_if(modulus < 1000 || shear_modulus < 400, JST_SPRING_NOTE_MODULUS);
    return JST_OK;
}

static jst_status check_longer(double free_length, const char *what, double length)
{
    if (free_length <= length)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "coils.free_length is %g mm, but must be above the %s length, %g mm",
                         free_length, what, length);
    return JST_OK;
}

static jst_status measure_compression(const jst_spring *spring, struct jsti_spring_body *body)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double solid_length = jsti_spring_solid_length(spring);

    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, coils.free_length));
    JSTI_TRY(check_longer(in->coils.free_length, "solid", solid_length));
    body->length = in->coils.free_length;
    body->solid_travel = body->length - solid_length;
    body->notes |=
        jsti_note_if(in->coils.pitch > JSTI_STEEPEST_HELIX * JSTI_PI * in->coils.mean_diameter,
                     JST_SPRING_NOTE_STEEP);
    return JST_OK;
}

jst_status jsti_spring_whole(const jst_spring *spring, struct jsti_spring_body *body)
{
    JSTI_TRY(jsti_spring_elastic(spring, body));
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return measure_compression(spring, body);

    const struct jsti_spring_inputs *in = &spring->in;
    struct jsti_stress_raiser loop;

    body->solid_travel = INFINITY;
    body->length = jsti_closed_length(in->coils.total, spring->height + in->wire.tolerance);
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION)) {
        JSTI_TRY(jsti_spring_loop(body, &loop));
        JSTI_TRY(check_longer(in->coils.free_length, "body's", body->length));
        body->length = in->coils.free_length;
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_rate(const jst_spring *spring, double *rate)
{
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_elastic(spring, &body));
    return jsti_deliver_number("rate", rate, body.rate);
}

JSTI_EXPORT jst_status jst_spring_stress(const jst_spring *spring, double load, double *stress)
{
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_shape(spring, &body));
    JSTI_TRY(jsti_check("load", load,
                        jsti_spring_is(spring, JST_SPRING_TORSION) ? &jsti_torque : &jsti_force));
    return jsti_deliver_number("stress", stress, body.stress_factor * body.unit_stress * load);
}

JSTI_EXPORT jst_status jst_spring_analyse_body(const jst_spring *spring, jst_spring_body *body,
                                               size_t body_size)
{
    struct jsti_spring_body coils;

    JSTI_TRY(jsti_spring_shape(spring, &coils));

    const jst_spring_body result = {
        .index = coils.section.index,
        .outer_diameter = spring->in.coils.outer_diameter,
        .inner_diameter = spring->in.coils.mean_diameter - spring->width,
        .active_coils = spring->in.coils.active,
        .total_coils = spring->in.coils.total,
        .stress_factor = coils.stress_factor,
        .notes = coils.notes,
    };

    return jsti_deliver("body", body, body_size, &result, sizeof result);
}
