/* SPDX-License-Identifier: MIT */
/* Load against travel, in both directions. */
#include "spring/body.h"

/* Four times the strain that the best spring wire springs back from. */
static const double greatest_strain = 0.05;

static double initial_tension(const jst_spring *spring)
{
    return jsti_spring_is(spring, JST_SPRING_EXTENSION) ? spring->in.coils.initial_tension : 0;
}

/* The wind-up that no torsion spring survives, or that closes its bore; infinite for the others. */
static double greatest_angle(const struct jsti_spring_body *body)
{
    if (!jsti_spring_is(body->spring, JST_SPRING_TORSION))
        return INFINITY;

    const double index = body->section.index;

    return 2 * JSTI_PI * body->spring->in.coils.active *
           jsti_min(greatest_strain * index, (index - 1) / 2);
}

bool jsti_spring_is_loaded_by_travel(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;

    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return jsti_known(in->load.lower_angle) || jsti_known(in->load.upper_angle);
    return jsti_known(in->load.lower_length) || jsti_known(in->load.upper_length);
}

double jsti_spring_load_at(const struct jsti_spring_body *body, double position)
{
    if (jsti_spring_is(body->spring, JST_SPRING_TORSION))
        return body->rate * position;

    const double travel = jsti_spring_is(body->spring, JST_SPRING_EXTENSION)
                              ? position - body->length
                              : body->length - position;

    return travel < 0 ? 0 : initial_tension(body->spring) + body->rate * travel;
}

double jsti_spring_body_turns(const jst_spring *spring, double angle)
{
    return angle / (2 * JSTI_PI) * spring->in.coils.total / spring->in.coils.active;
}

static double length_at(const struct jsti_spring_body *body, double travel)
{
    const jst_spring *spring = body->spring;

    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return body->length + jsti_spring_body_turns(spring, travel) *
                                  (spring->height + spring->in.wire.tolerance);
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION))
        return body->length + travel;
    return body->length - travel;
}

static uint64_t travel_notes(const struct jsti_spring_body *body, double travel)
{
    const jst_spring *spring = body->spring;
    const double rounding = 1e-12 * body->length;
    const double last_digit =
        1e-4 * body->length; /* of a free length that is typed in as printed */

    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return 0;
    return jsti_note_if(travel >= body->solid_travel - rounding, JST_SPRING_NOTE_SOLID) |
           jsti_note_if(travel > spring->in.coils.usable_travel + last_digit,
                        JST_SPRING_NOTE_BELOW_LEAST_LENGTH);
}

static jst_spring_point point_at(const struct jsti_spring_body *body, double wanted_travel)
{
    const double travel = jsti_min(wanted_travel, body->solid_travel);
    const double start = initial_tension(body->spring), load = start + body->rate * travel;

    return (jst_spring_point){
        .load = load,
        .travel = travel,
        .length = length_at(body, travel),
        .uncorrected_stress = body->unit_stress * load,
        .stress = body->stress_factor * body->unit_stress * load,
        .energy = (start + load) / 2 * travel,
        .notes = body->notes | travel_notes(body, travel),
    };
}

jst_status jsti_spring_load(const struct jsti_spring_body *body, double load,
                            jst_spring_point *point)
{
    const double start = initial_tension(body->spring);
    const double travel = jsti_max(0, load - start) / body->rate;

    if (travel > greatest_angle(body))
        return jsti_fail(
            JST_ERR_MODEL,
            "the moment is %g N mm, but no spring of this shape stays elastic past %g N mm", load,
            body->rate * greatest_angle(body));
    *point = point_at(body, travel);
    if (travel < body->solid_travel)
        point->load = load;
    point->notes |= jsti_note_if(load < start, JST_SPRING_NOTE_CLOSED);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_at_load(const jst_spring *spring, double load,
                                          jst_spring_point *point, size_t point_size)
{
    struct jsti_spring_body body;
    jst_spring_point result;

    JSTI_TRY(jsti_spring_whole(spring, &body));
    JSTI_TRY(jsti_check("load", load,
                        jsti_spring_is(spring, JST_SPRING_TORSION) ? &jsti_torque : &jsti_force));
    JSTI_TRY(jsti_spring_load(&body, load, &result));
    return jsti_deliver("point", point, point_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_spring_at_travel(const jst_spring *spring, double travel,
                                            jst_spring_point *point, size_t point_size)
{
    struct jsti_spring_body body;

    JSTI_TRY(jsti_spring_whole(spring, &body));

    const struct jsti_range angles = {"rad", 0, greatest_angle(&body), false,
                                      "angles are in radians, not degrees"};

    JSTI_TRY(jsti_check("travel", travel,
                        jsti_spring_is(spring, JST_SPRING_TORSION) ? &angles : &jsti_distance));

    const jst_spring_point result = point_at(&body, travel);

    return jsti_deliver("point", point, point_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_spring_characteristic(const jst_spring *spring, size_t count,
                                                 jst_spring_point *points, size_t stride)
{
    struct jsti_spring_body body;
    jst_spring_point last;
    double load = INFINITY;

    JSTI_TRY(jsti_spring_whole(spring, &body));
    JSTI_TRY(jsti_spring_check_samples("points", points, stride, count, 2));
    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        JSTI_TRY(jsti_spring_loads(spring, NULL, &load));
    JSTI_TRY(jsti_spring_load(&body, load, &last));
    for (size_t i = 0; i < count; i++) {
        const jst_spring_point point =
            point_at(&body, (double)i / (double)(count - 1) * last.travel);

        jsti_copy_result((char *)points + i * stride, stride, &point, sizeof point);
    }
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_analyse_working(const jst_spring *spring,
                                                  jst_spring_working *working, size_t working_size)
{
    struct jsti_spring_body body;
    jst_spring_point lower, upper;
    double lower_force, upper_force;

    JSTI_TRY(jsti_spring_whole(spring, &body));
    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return jsti_fail(JST_ERR_MODEL,
                         "kind is torsion, but this calculation is for springs that carry a force");
    JSTI_TRY(jsti_spring_loads(spring, &lower_force, &upper_force));
    JSTI_TRY(jsti_spring_load(&body, lower_force, &lower));
    JSTI_TRY(jsti_spring_load(&body, upper_force, &upper));

    const jst_spring_working result = {
        .lower_force = lower.load,
        .upper_force = upper.load,
        .lower_travel = lower.travel,
        .upper_travel = upper.travel,
        .lower_length = lower.length,
        .upper_length = upper.length,
        .lower_stress = lower.stress,
        .upper_stress = upper.stress,
        .stroke = upper.travel - lower.travel,
        .work = upper.energy - lower.energy,
        .energy = upper.energy,
        .notes = lower.notes | upper.notes,
    };

    return jsti_deliver("working", working, working_size, &result, sizeof result);
}
