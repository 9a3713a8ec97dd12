/* SPDX-License-Identifier: MIT */
/* The notes of a spring's verdict that come from its inputs: what could make a pass untrue. */
#include "spring/service.h"

static bool is_outside(double value, double least, double greatest)
{
    return value < least || value > greatest;
}

/* 30 % above the strongest grade of EN 10270-1, which leaves room for the best alloyed wire. */
static double greatest_strength(double diameter)
{
    return fmax(1.3 * jsti_wire_strength(jsti_usual_wire_grade(), diameter), 2000);
}

/* The ranges take in spring steels, bronzes, and alloys of nickel and titanium. */
static bool is_unlike_any_wire(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const double strongest = greatest_strength(spring->diameter);
    const double share_allowed = jsti_spring_is(spring, JST_SPRING_TORSION) ? 0.9 : 0.6;

    return is_outside(in->wire.modulus, 9e4, 2.3e5) ||
           is_outside(in->wire.shear_modulus, 3e4, 9e4) ||
           is_outside(in->wire.modulus / in->wire.shear_modulus, 2.2, 3) ||
           is_outside(in->wire.density, 4000, 9500) || in->wire.tensile_strength > strongest ||
           in->duty.allowed_stress >
               share_allowed * jsti_or(in->wire.tensile_strength, strongest) * 1.25 ||
           in->fatigue.amplitude > 0.4 * in->wire.tensile_strength;
}

static bool is_unlike_its_grade(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const jst_wire wire = jsti_wire_properties(spring->grade, spring->diameter);

    return is_outside(in->wire.modulus / wire.modulus, 0.88, 1.12) ||
           is_outside(in->wire.shear_modulus / wire.shear_modulus, 0.88, 1.12) ||
           is_outside(in->wire.density / wire.density, 0.9, 1.1) ||
           in->wire.family != (double)wire.family ||
           in->wire.tensile_strength > 1.25 * jsti_wire_strength(spring->grade, spring->diameter);
}

static bool has_measured_endurance(const jst_spring *spring)
{
    return jsti_known(spring->in.fatigue.amplitude) || jsti_known(spring->in.fatigue.mean);
}

static bool borrows_fatigue_data(const jst_spring *spring)
{
    const struct jsti_wire_grade *grade = spring->grade;
    const double strength = spring->in.wire.tensile_strength;

    if (jsti_spring_by_shigley(spring) && has_measured_endurance(spring))
        return false;
    if (!jsti_spring_is_round(spring) || (grade && grade->for_static_duty))
        return true;
    if (grade && strength < 0.9 * jsti_wire_strength(grade, spring->diameter))
        return true;
    return jsti_spring_by_shigley(spring) && !jsti_spring_is(spring, JST_SPRING_TORSION) &&
           spring->in.wire.family == JST_WIRE_STAINLESS;
}

/* Shot cannot reach between coils that touch, and it distorts thin wire. */
static bool has_doubtful_peening(const jst_spring *spring)
{
    return spring->in.coils.peened != 0 && (jsti_spring_is(spring, JST_SPRING_EXTENSION) ||
                                            spring->diameter < JSTI_THINNEST_PEENED_WIRE);
}

static bool is_beyond_method(const struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;
    const double thinnest_hot_coiled = 8, thickest_cold_coiled = 20; /* mm */
    const double index = service->body.section.index;

    if (!jsti_wire_at_most(JSTI_LEAST_INDEX, index) || !jsti_wire_at_most(index, 20) ||
        spring->in.coils.active < 2)
        return true;
    if (jsti_spring_by_shigley(spring))
        return false;
    return spring->in.coils.hot_coiled != 0 ? spring->diameter < thinnest_hot_coiled
                                            : spring->diameter > thickest_cold_coiled;
}

/* A load or a limit that this kind of spring, or its method, has no check for. */
static bool ignores_load_or_limit(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const bool pushed = in->load.lower_force > 0 || in->load.upper_force > 0 ||
                        jsti_known(in->load.lower_length) || jsti_known(in->load.upper_length);
    const bool twisted = in->load.lower_moment > 0 || in->load.upper_moment > 0 ||
                         in->load.lower_angle > 0 || in->load.upper_angle > 0;

    if (jsti_spring_is(spring, JST_SPRING_TORSION) ? pushed : twisted)
        return true;
    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION) &&
        (in->mount.preload > 0 || jsti_known(in->limits.solid_length)))
        return true;
    return !jsti_spring_by_shigley(spring) && has_measured_endurance(spring);
}

/* It passes the check of buckling as it is seated, but would not with ends that can tilt. */
static bool would_buckle_if_pivoted(const struct jsti_spring_service *service)
{
    const double needed =
        service->travel * service->spring->in.required_safety[JSTI_SPRING_BUCKLING];

    return service->buckling_travel >= needed &&
           !(jsti_spring_buckling_travel(&service->body, JST_SPRING_PIVOTED) >= needed);
}

/* The default seating is the most favourable one without a guide. */
static bool rests_on_assumed_seating(const struct jsti_spring_service *service)
{
    return !jsti_known(service->spring->given.seating) && would_buckle_if_pivoted(service);
}

/* A spring that needs its guide is held only by a bore or a rod that fits. */
static uint64_t guide_notes(const struct jsti_spring_service *service)
{
    const double most_play = 0.2; /* of the mean diameter; a guide usually has up to half that */
    const struct jsti_spring_inputs *in = &service->spring->in;
    const double rod = fmax(in->limits.rod, in->mount.bolt_diameter);
    const double play =
        fmin(in->limits.bore - service->outer_diameter, service->inner_diameter - rod);

    if (in->seating != JST_SPRING_GUIDED || !would_buckle_if_pivoted(service))
        return 0;
    if (!jsti_known(in->limits.bore) && !jsti_known(rod))
        return JST_SPRING_NOTE_ASSUMED_GUIDE;
    return jsti_note_if(play > most_play * in->coils.mean_diameter, JST_SPRING_NOTE_LOOSE_GUIDE);
}

/* Data for ten million cycles count as endurance. Those of hot-coiled springs end at two million.
 */
static bool rests_on_assumed_life(const struct jsti_spring_service *service)
{
    const double endurance = 1e7, covered = service->fatigue.cycles;

    return covered < endurance && !(service->spring->in.load.cycles <= covered);
}

uint64_t jsti_spring_input_notes(const struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;
    const bool fatigue_checked = jsti_known(service->fatigue.upper_stress);
    const bool unlikely =
        is_unlike_any_wire(spring) || (spring->grade && is_unlike_its_grade(spring));

    return jsti_note_if(unlikely, JST_SPRING_NOTE_IMPLAUSIBLE_WIRE) |
           jsti_note_if(fatigue_checked && borrows_fatigue_data(spring),
                        JST_SPRING_NOTE_BORROWED_DATA) |
           jsti_note_if(fatigue_checked && has_doubtful_peening(spring), JST_SPRING_NOTE_PEENING) |
           jsti_note_if(is_beyond_method(service), JST_SPRING_NOTE_BEYOND_METHOD) |
           jsti_note_if(ignores_load_or_limit(spring), JST_SPRING_NOTE_UNCHECKED_INPUT) |
           jsti_note_if(rests_on_assumed_seating(service), JST_SPRING_NOTE_ASSUMED_SEATING) |
           guide_notes(service) |
           jsti_note_if(fatigue_checked && rests_on_assumed_life(service),
                        JST_SPRING_NOTE_ASSUMED_LIFE) |
           jsti_note_if(jsti_requires_less_than_one(&jsti_spring_code, spring->in.required_safety),
                        JST_SPRING_NOTE_LOW_SAFETY);
}
