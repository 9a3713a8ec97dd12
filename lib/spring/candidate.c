/* SPDX-License-Identifier: MIT */
#include "spring/candidate.h"

#include "base/missing.h"
#include "spring/ends.h"

static const double usual_coil_step = 0.1, finest_coil_step = 0.001, most_coils = 1000;
static const double usual_index = 8;
static const double printing_margin = 1.001; /* so that rounded dimensions pass too */

static jst_status find_rate(const jst_spring *spring, double *rate)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const bool torsion = jsti_spring_is(spring, JST_SPRING_TORSION);
    const char *load = torsion ? "moment" : "force";
    const double shortening = in->load.lower_length - in->load.upper_length;
    const double between_lengths =
        jsti_spring_is(spring, JST_SPRING_COMPRESSION) ? shortening : -shortening;
    const double travel = torsion ? in->duty.angle : jsti_or(in->duty.stroke, between_lengths);
    const struct jsti_need needs[] = {
        torsion ? JSTI_NEED(in, load.upper_moment) : JSTI_NEED(in, load.upper_force),
        torsion ? JSTI_NEED(in, load.lower_moment) : JSTI_NEED(in, load.lower_force),
        {torsion ? "duty.angle" : "duty.stroke", travel},
    };
    double lower, upper;

    JSTI_TRY(jsti_require_all(needs, JSTI_COUNT(needs)));
    JSTI_TRY(jsti_spring_loads(spring, &lower, &upper));
    if (upper <= lower)
        return jsti_fail(JST_ERR_GEOMETRY,
                         "load.upper_%s is %g, but must be above load.lower_%s, %g", load, upper,
                         load, lower);
    if (!torsion && (travel <= 0 || fabs(travel - between_lengths) > 1e-6 * travel))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "from load.lower_length to load.upper_length is a stroke of %g mm, but it "
                         "must be above 0, and equal to any duty.stroke",
                         between_lengths);
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION) && in->coils.initial_tension > lower)
        return jsti_fail(
            JST_ERR_GEOMETRY,
            "coils.initial_tension is %g N, but must be at most load.lower_force, %g N",
            in->coils.initial_tension, lower);
    *rate = (upper - lower) / travel;
    return JST_OK;
}

static void forget_dimensions(jst_spring *spring)
{
    struct jsti_spring_inputs *given = &spring->given;

    given->wire.diameter = given->wire.width = given->wire.height = NAN;
    given->coils.mean_diameter = given->coils.outer_diameter = NAN;
    given->coils.active = given->coils.total = NAN;
    given->coils.free_length = given->coils.pitch = given->coils.usable_travel = NAN;
    memset(&spring->displaced, 0, sizeof spring->displaced);
    jsti_spring_update(spring);
}

/* A length that is given with its force fixes the length at F1. */
static double wanted_installed_length(const jst_spring *spring, double rate)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double stroke = (in->load.upper_force - in->load.lower_force) / rate;

    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return NAN;
    return jsti_or(in->load.lower_length,
                   in->load.upper_length +
                       (jsti_spring_is(spring, JST_SPRING_COMPRESSION) ? stroke : -stroke));
}

jst_status jsti_spring_duty(const jst_spring *spring, struct jsti_spring_duty *duty)
{
    JSTI_TRY(jsti_check_pointer("spring", spring));

    struct jsti_spring_inputs *given = &duty->spring.given;

    duty->spring = *spring;
    forget_dimensions(&duty->spring);
    JSTI_TRY(find_rate(&duty->spring, &duty->rate));
    if (jsti_known(given->duty.aspect))
        return jsti_fail(JST_ERR_MODEL, "duty.aspect is set, but a design takes only round wire");
    duty->coil_step = jsti_max(finest_coil_step, jsti_or(given->duty.coil_step, usual_coil_step));
    duty->installed_length = wanted_installed_length(&duty->spring, duty->rate);
    given->limits.installed_length = fmin(given->limits.installed_length, duty->installed_length);
    given->load.lower_length = given->load.upper_length = NAN;
    given->load.lower_angle = given->load.upper_angle = NAN;
    if (given->load.frequency > 0) /* so that the spring draws no warning */
        given->required_safety[JSTI_SPRING_SURGE] =
            jsti_or(given->required_safety[JSTI_SPRING_SURGE], JSTI_USUAL_SURGE_RATIO);

    /* EN 13906 has no limits for hooks, and no diagrams for the fatigue of a torsion spring. */
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION) ||
        (jsti_spring_is(spring, JST_SPRING_TORSION) && jsti_spring_is_cycled(spring)))
        given->method = jsti_or(given->method, JST_SPRING_SHIGLEY);
    jsti_spring_update(&duty->spring);
    return JST_OK;
}

/* The rate falls with this power of the mean diameter. */
static double diameter_exponent(const jst_spring *spring)
{
    return jsti_spring_is(spring, JST_SPRING_TORSION) ? 1 : 3;
}

static jst_status coil(jst_spring *spring, double mean_diameter, double coils,
                       struct jsti_spring_body *body)
{
    spring->given.coils.mean_diameter = mean_diameter;
    spring->given.coils.active = coils;
    jsti_spring_update(spring);
    return jsti_spring_elastic(spring, body);
}

static void start_over(const struct jsti_spring_duty *duty, const struct jsti_spring_wire *wire,
                       jst_spring *spring)
{
    *spring = duty->spring;
    spring->grade = wire->grade;
    spring->given.wire.diameter = wire->diameter;
}

jst_status jsti_spring_take_wire(const struct jsti_spring_duty *duty,
                                 const struct jsti_wire_grade *grade, double diameter,
                                 jst_spring *spring, struct jsti_spring_wire *wire)
{
    const double exponent = diameter_exponent(&duty->spring), step = duty->coil_step;
    struct jsti_spring_body body;

    *wire = (struct jsti_spring_wire){.grade = grade, .diameter = diameter};
    start_over(duty, wire, spring);
    JSTI_TRY(coil(spring, usual_index * diameter, most_coils, &body));
    wire->coils_at_index_one = most_coils * body.rate / duty->rate * pow(usual_index, exponent);

    /* The exact rate departs from that power by less than this margin. */
    const double margin = 1.02;
    const double fewest = wire->coils_at_index_one / pow(jsti_greatest_index(spring), exponent);
    const double most = wire->coils_at_index_one / pow(JSTI_LEAST_INDEX, exponent);

    wire->fewest_steps = (long)jsti_max(
        1, ceil(jsti_clamp(fewest / margin, jsti_least_coils(spring), 2 * most_coils) / step) - 1);
    wire->most_steps = (long)(jsti_min(most * margin + step, most_coils) / step);
    return JST_OK;
}

/* Finds the mean diameter that gives the duty's rate. One step does, unless the rate is exact. */
static jst_status match_rate(const struct jsti_spring_duty *duty,
                             const struct jsti_spring_wire *wire, double coils, jst_spring *spring,
                             struct jsti_spring_body *body)
{
    const double root = 1 / diameter_exponent(spring);
    double mean_diameter = wire->diameter * pow(wire->coils_at_index_one / coils, root);

    for (int i = 0; i < 8; i++) {
        JSTI_TRY(coil(spring, mean_diameter, coils, body));
        if (fabs(body->rate - duty->rate) < 1e-8 * duty->rate)
            break;
        mean_diameter *= pow(body->rate / duty->rate, root);
    }
    return JST_OK;
}

/* As short as the gaps and the required solid force allow, unless the duty fixes the length. */
static void finish_compression(const struct jsti_spring_duty *duty, double rate, jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double travel = fmax(in->load.upper_force, in->mount.preload) / rate;
    const double solid_travel =
        jsti_max(travel + jsti_spring_gap_sum(spring, travel),
                 travel * in->required_safety[JSTI_SPRING_SOLID_FORCE] * printing_margin);

    spring->given.coils.free_length = fmax(jsti_spring_solid_length(spring) + solid_travel,
                                           duty->installed_length + in->load.lower_force / rate);
}

/* With an initial tension in the middle of what coiling gives, and Shigley's bend of 2 d. */
static jst_status finish_extension(const struct jsti_spring_duty *duty, double rate,
                                   jst_spring *spring, double *utilisation)
{
    struct jsti_spring_inputs *given = &spring->given;
    const double lower_force = given->load.lower_force;
    jst_spring_tension range;

    JSTI_TRY(jst_spring_check_initial_tension(spring, &range, sizeof range));

    const double tension = jsti_or(given->coils.initial_tension,
                                   jsti_min(lower_force, (range.least + range.greatest) / 2));
    const double free_length = duty->installed_length - (lower_force - tension) / rate;

    *utilisation = tension > 0 ? tension / range.greatest : 0;
    given->coils.initial_tension = tension;
    given->hooks.bend_radius = jsti_or(given->hooks.bend_radius, 2 * spring->width);
    if (free_length > spring->in.coils.free_length)
        given->coils.free_length = free_length;
    return JST_OK;
}

static double cost_of(const jst_spring *spring, const jst_spring_candidate *figures)
{
    const double costs[] = {[JST_SPRING_LIGHTEST] = figures->mass,
                            [JST_SPRING_SHORTEST] = figures->installed_length,
                            [JST_SPRING_NARROWEST] = figures->outer_diameter};
    const double index = figures->mean_diameter / figures->wire_diameter;

    /* Torsion springs of one wire and rate weigh the same. Among equals, a usual index wins. */
    return costs[(size_t)jsti_or(spring->in.design.goal, JST_SPRING_LIGHTEST)] *
           (1 + 1e-7 * fabs(log(index / usual_index)));
}

static void rate_checks(const struct jsti_spring_service *service, struct jsti_spring_trial *trial)
{
    struct jsti_outcomes outcomes;

    jsti_spring_make_checks(service, &outcomes);
    for (size_t i = 0; i < JSTI_SPRING_CHECKS; i++) {
        const jst_outcome *outcome = &outcomes.checks[i];
        const double utilisation =
            outcome->state == JST_STATE_NOT_COVERED ? 0 : outcome->utilisation;

        trial->utilisation[JST_SPRING_LIMIT_STATIC + i] = utilisation;
        if (outcome->state == JST_STATE_NOT_MADE && !trial->reason)
            trial->reason = outcomes.texts[i].reason;
    }
}

static void rate_proportions(const jst_spring *spring, double index, double *utilisation)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double rounding = 1 - 1e-12;

    utilisation[JST_SPRING_LIMIT_INDEX] =
        rounding * jsti_max(JSTI_LEAST_INDEX / index, index / jsti_greatest_index(spring));
    utilisation[JST_SPRING_LIMIT_COILS] =
        rounding * jsti_least_coils(spring) / jsti_min(in->coils.active, in->coils.total);
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        utilisation[JST_SPRING_LIMIT_HELIX_ANGLE] =
            in->coils.pitch / (JSTI_PI * in->coils.mean_diameter) / JSTI_STEEPEST_HELIX;
}

jst_status jsti_spring_try(const struct jsti_spring_duty *duty, const struct jsti_spring_wire *wire,
                           long steps, jst_spring *spring, struct jsti_spring_trial *trial)
{
    struct jsti_spring_service service;
    struct jsti_spring_body body;

    *trial = (struct jsti_spring_trial){.reason = NULL};
    start_over(duty, wire, spring);
    /* Dividing gives 7.7 for 77 steps of 0.1, where multiplying gives 7.700000000000001. */
    JSTI_TRY(match_rate(duty, wire, (double)steps / (1 / duty->coil_step), spring, &body));
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        finish_compression(duty, body.rate, spring);
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION))
        JSTI_TRY(finish_extension(duty, body.rate, spring,
                                  &trial->utilisation[JST_SPRING_LIMIT_INITIAL_TENSION]));
    jsti_spring_update(spring);
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, wire.density));
    JSTI_TRY(jsti_spring_service(spring, &service));
    trial->figures = (jst_spring_candidate){
        .grade = wire->grade ? (int64_t)jsti_wire_grade_index(wire->grade) : -1,
        .wire_diameter = wire->diameter,
        .mean_diameter = spring->in.coils.mean_diameter,
        .outer_diameter = spring->in.coils.outer_diameter,
        .active_coils = spring->in.coils.active,
        .free_length = service.body.length,
        .installed_length = jsti_or(service.installed_length, service.body.length),
        .mass = service.dynamics.mass,
        .surge_frequency = service.dynamics.surge_frequency,
    };
    trial->cost = cost_of(spring, &trial->figures);
    rate_proportions(spring, body.section.index, trial->utilisation);
    rate_checks(&service, trial);
    return JST_OK;
}
