/* SPDX-License-Identifier: MIT */
/* The lengths of a compression spring, and its buckling. */
#include "spring/body.h"
#include "spring/ends.h"

/* Growth of the diameter by EN 13906-1, 0.1 (m - d)(m + 0.2 d)/D. The opening is m - d. */
static double free_growth(double opening, double height, double mean_diameter)
{
    return 0.1 * opening * (opening + 1.2 * height) / mean_diameter;
}

/* Growth with both ends held against turning: each coil keeps its length as its pitch closes. */
static double held_growth(double pitch, double height, double mean_diameter)
{
    const double gain = (pitch - height) * (pitch + height) / jsti_square(JSTI_PI);

    return gain / (sqrt(jsti_square(mean_diameter) + gain) + mean_diameter);
}

JSTI_EXPORT jst_status jst_spring_analyse_compression(const jst_spring *spring,
                                                      jst_spring_compression *compression,
                                                      size_t compression_size)
{
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_COMPRESSION));
    JSTI_TRY(jsti_spring_whole(spring, &body));

    const struct jsti_spring_inputs *in = &spring->in;
    const double solid_length = jsti_spring_solid_length(spring);
    const double solid_force = body.rate * body.solid_travel;
    const double gap_sum = jsti_spring_gap_sum(spring, in->coils.usable_travel);
    const double unground = jsti_spring_ends(spring)->ground ? 0 : 1.5 * spring->height;
    const double opening = (body.solid_travel + unground) / in->coils.active;
    const jst_spring_compression result = {
        .rate = body.rate,
        .free_length = body.length,
        .pitch = in->coils.pitch,
        .solid_length = solid_length,
        .solid_travel = body.solid_travel,
        .solid_force = solid_force,
        .solid_stress = body.stress_factor * body.unit_stress * solid_force,
        .gap_sum = gap_sum,
        .least_length = solid_length + gap_sum,
        .usable_travel = in->coils.usable_travel,
        .usable_force = body.rate * in->coils.usable_travel,
        .diameter_growth = free_growth(opening, spring->height, in->coils.mean_diameter),
        .held_diameter_growth =
            held_growth(in->coils.pitch, spring->height, in->coils.mean_diameter),
        .notes = body.notes |
                 jsti_note_if(gap_sum > body.solid_travel, JST_SPRING_NOTE_BELOW_LEAST_LENGTH),
    };

    return jsti_deliver("compression", compression, compression_size, &result, sizeof result);
}

/*
 * Haringx's column, which shortens and shears as well as bends. Each ratio is the wire's torsional
 * stiffness over twice a bending stiffness; for round wire both are G/E, as in EN 13906-1.
 */
struct column {
    double shear_ratio, bending_ratio;
    double reference_length; /* pi D / nu, with the seating coefficient nu */
};

static double stable_length(struct column column)
{
    if (column.shear_ratio >= 1)
        return 0;
    return column.reference_length * sqrt((1 - column.shear_ratio) / (0.5 + column.bending_ratio));
}

static double buckling_travel(struct column column, double free_length)
{
    const double stoutness =
        jsti_square(column.reference_length / free_length) / (0.5 + column.bending_ratio);
    const double discriminant = 1 - (1 - column.shear_ratio) * stoutness;

    return discriminant < 0 ? INFINITY : free_length / 2 * stoutness / (1 + sqrt(discriminant));
}

static struct column column_of(const struct jsti_spring_body *body, jst_spring_seating seating)
{
    static const double seating_coefficients[] = {[JST_SPRING_PARALLEL_PLATES] = 0.5,
                                                  [JST_SPRING_CLAMPED_PIVOTED] = 0.707,
                                                  [JST_SPRING_PIVOTED] = 1,
                                                  [JST_SPRING_CLAMPED_FREE] = 2};
    const struct jsti_spring_inputs *in = &body->spring->in;
    const double twisting = in->wire.shear_modulus * body->section.torsion_constant;

    return (struct column){
        .shear_ratio = twisting / (2 * in->wire.modulus * body->section.axial_moment),
        .bending_ratio = twisting / (2 * in->wire.modulus * body->section.radial_moment),
        .reference_length = JSTI_PI * in->coils.mean_diameter / seating_coefficients[seating],
    };
}

double jsti_spring_buckling_travel(const struct jsti_spring_body *body, jst_spring_seating seating)
{
    return seating == JST_SPRING_GUIDED ? INFINITY
                                        : buckling_travel(column_of(body, seating), body->length);
}

JSTI_EXPORT jst_status jst_spring_check_buckling(const jst_spring *spring,
                                                 jst_spring_buckling *buckling,
                                                 size_t buckling_size)
{
    jst_spring_buckling result = {.stable_length = INFINITY, .travel = INFINITY};
    struct jsti_spring_body body;
    jst_spring_point working;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_COMPRESSION));
    JSTI_TRY(jsti_spring_whole(spring, &body));
    JSTI_TRY(jsti_spring_load(&body, jsti_or(spring->in.load.upper_force, INFINITY), &working));

    const jst_spring_seating seating = (jst_spring_seating)spring->in.seating;

    if (seating != JST_SPRING_GUIDED) {
        JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.modulus));
        result.stable_length = stable_length(column_of(&body, seating));
        result.travel = jsti_spring_buckling_travel(&body, seating);
    }
    result.safety = jsti_safety_factor(result.travel, working.travel);
    result.notes = body.notes | jsti_note_if(result.safety <= 1, JST_SPRING_NOTE_BUCKLES);
    return jsti_deliver("buckling", buckling, buckling_size, &result, sizeof result);
}
