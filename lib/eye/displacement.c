/* SPDX-License-Identifier: MIT */
/*
 * Displacements by the unit-load form of Castigliano's theorem. The unit load may take any path to
 * the clamp: on a closed ring it takes the shorter one, as if the other were cut.
 */
#include "base/export.h"
#include "base/result.h"
#include "eye/statics.h"

/* A force, and its moment about the ring's centre in the sense of growing angles. */
struct load {
    struct jsti_vector force;
    double moment;
};

/* The integral of sin^2 over a span that is centred on 0; by its series where the rest cancels. */
static double sine_squared_integral(double span)
{
    const double square = span * span;

    if (span < 0.03)
        return span * square / 12 * (1 - square / 20 * (1 - square / 42));
    return (span - sin(span)) / 2;
}

/* The work of a unit load on the strains between two positions of an arc, times E S. */
static double arc_work(const struct jsti_statics *statics, struct jsti_vector force, double from,
                       double to, struct load unit)
{
    const struct jsti_ring_energy energy = jsti_ring_energy(statics);
    const struct jsti_vector middle = jsti_direction((from + to) / 2);
    const double span = to - from, chord = 2 * sin(span / 2);
    const double odd = sine_squared_integral(span), even = span - odd;
    const double normal = jsti_tangential(force, middle), centre = statics->centre_moment;
    const double unit_normal = jsti_tangential(unit.force, middle), unit_centre = -unit.moment;
    const double normals = normal * unit_normal;
    const double shears = jsti_radial(force, middle) * jsti_radial(unit.force, middle);

    return energy.normal * (normals * even + shears * odd) +
           energy.shear * (normals * odd + shears * even) +
           energy.mixed * (normal * unit_centre + centre * unit_normal) * chord +
           energy.centre * centre * unit_centre * span;
}

static double ring_work(const struct jsti_statics *statics, double position, struct load unit)
{
    const bool onward = statics->in->kind == JST_EYE_CLOSED && position > 0;
    double work = 0;

    for (size_t i = 0; i < JSTI_COUNT(statics->arcs); i++) {
        const struct jsti_arc *arc = &statics->arcs[i];
        const double from = onward ? jsti_max(arc->from, position) : arc->from;
        const double to = onward ? arc->to : jsti_min(arc->to, position);

        if (to > from)
            work += (onward ? -1 : 1) * arc_work(statics, arc->force, from, to, unit);
    }
    return work / (statics->in->modulus * statics->ring.area);
}

static double shank_work(const struct jsti_statics *statics, struct load unit)
{
    const struct jsti_vector pull = statics->pull;
    const double length = statics->in->shank_length;
    const double arm = statics->radius + length / 2; /* its mean */
    const double mean_square_arm = arm * arm + length * length / 12;
    const double normal = pull.axial * unit.force.axial;
    const double shear = jsti_shear_weight(statics->in) * pull.lateral * unit.force.lateral;
    const double bending =
        pull.lateral * (unit.force.lateral * mean_square_arm + unit.moment * arm);

    return length / statics->in->modulus *
           ((normal + shear) / statics->shank.area + bending / statics->shank.second_moment);
}

static double displacement(const struct jsti_statics *statics, double position, struct load unit)
{
    return statics->in->force * (ring_work(statics, position, unit) + shank_work(statics, unit));
}

static jst_eye_movement movement_at(const struct jsti_statics *statics, double position)
{
    const struct jsti_vector direction = jsti_direction(position);
    const struct load outward = {direction, 0}, couple = {{0, 0}, 1};
    const struct load onward = {jsti_compose(0, 1, direction), statics->radius};
    const double radial = displacement(statics, position, outward);
    const double tangential = displacement(statics, position, onward);
    const struct jsti_vector total = jsti_compose(radial, tangential, direction);

    return (jst_eye_movement){
        .radial = radial,
        .tangential = tangential,
        .lateral = total.lateral,
        .axial = total.axial,
        .rotation = displacement(statics, position, couple),
        .ring_radial = statics->in->force * ring_work(statics, position, outward),
        .notes = statics->notes,
    };
}

JSTI_EXPORT jst_status jst_eye_displacement_at(const jst_eye *eye, double position,
                                               jst_eye_movement *movement, size_t movement_size)
{
    struct jsti_statics statics;

    JSTI_TRY(jsti_eye_loaded_statics(eye, &statics));
    JSTI_TRY(jsti_eye_require_moduli(&eye->in));
    JSTI_TRY(jsti_check("position", position, &jsti_angle));

    const jst_eye_movement result = movement_at(&statics, position);

    return jsti_deliver("movement", movement, movement_size, &result, sizeof result);
}

JSTI_EXPORT jst_status jst_eye_displacement(const jst_eye *eye, jst_eye_movement *movement,
                                            size_t movement_size)
{
    JSTI_TRY(jsti_check_pointer("eye", eye));
    return jst_eye_displacement_at(eye, eye->in.angle, movement, movement_size);
}
