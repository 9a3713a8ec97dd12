/* SPDX-License-Identifier: MIT */
/* The checks of a spring, the ways to fail that they leave, and the verdict. */
#include <jointstiff/spring_verdict.h>

#include "spring/ends.h"
#include "spring/places.h"
#include "spring/service.h"

static const char unmeasured[] = "coils.free_length is not set, or the load is beyond any wire";

static const char *place_name(int64_t place)
{
    return place == JST_SPRING_WEAKEST ? NULL : jsti_spring_place_name((size_t)place);
}

static struct jsti_comparison static_strength(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    return (struct jsti_comparison){.demand = service->strength.stress,
                                    .capacity = service->strength.allowed_stress,
                                    .reason = service->why_no_strength,
                                    .place = place_name(service->strength.place)};
}

static bool is_said_to_be_static(const jst_spring *spring)
{
    return spring->given.load.dynamic == 0;
}

static struct jsti_comparison fatigue(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    if (!jsti_spring_is_cycled(service->spring))
        return is_said_to_be_static(service->spring)
                   ? JSTI_NOT_APPLICABLE
                   : jsti_not_covered("set load.cycles, or load.dynamic to no");
    return (struct jsti_comparison){.demand = service->fatigue.upper_stress,
                                    .capacity = service->fatigue.allowed_upper_stress,
                                    .reason = service->why_no_fatigue,
                                    .place = place_name(service->fatigue.place)};
}

static struct jsti_comparison buckling(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    if (!jsti_spring_is(service->spring, JST_SPRING_COMPRESSION))
        return JSTI_NOT_APPLICABLE;
    if (service->why_no_buckling)
        return jsti_not_made(service->why_no_buckling);
    return jsti_compare(service->travel, service->buckling_travel);
}

static struct jsti_comparison solid_force(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    if (!jsti_spring_is(service->spring, JST_SPRING_COMPRESSION))
        return JSTI_NOT_APPLICABLE;
    if (!jsti_known(service->body.length))
        return jsti_not_made("coils.free_length is not set");
    return jsti_compare(service->load, service->body.rate * service->body.solid_travel);
}

static struct jsti_comparison compare_with_surge(const struct jsti_spring_service *service,
                                                 double frequency)
{
    const double surge_frequency = service->dynamics.surge_frequency;

    return (struct jsti_comparison){
        frequency, surge_frequency,
        .reason = jsti_reason_unless_known(surge_frequency,
                                           "neither wire.grade nor wire.density is set")};
}

static struct jsti_comparison surge(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;
    const jst_spring *spring = service->spring;

    if (jsti_known(spring->in.load.frequency))
        return compare_with_surge(service, spring->in.load.frequency);
    if (is_said_to_be_static(spring) || jsti_known(spring->in.limits.surge_frequency))
        return JSTI_NOT_APPLICABLE;
    return jsti_not_covered("set load.frequency");
}

static struct jsti_comparison surge_frequency(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    return compare_with_surge(service, jsti_or(service->spring->in.limits.surge_frequency, 0));
}

/* Without a strength, the static check makes this comparison. */
static struct jsti_comparison allowed_stress(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;
    const struct jsti_spring_inputs *in = &service->spring->in;
    const double factor =
        jsti_spring_stress_factor(&service->body, (jst_spring_correction)in->duty.correction);
    uint64_t notes = 0;

    if (!jsti_known(in->duty.allowed_stress) ||
        jsti_spring_has_only_allowed_stress(service->spring))
        return JSTI_NOT_APPLICABLE;
    return jsti_compare(
        factor * service->body.unit_stress *
            jsti_spring_carried(&service->body, JST_SPRING_BODY, service->load, &notes),
        in->duty.allowed_stress);
}

/* A dimension of the spring against the room for it, if that is given. */
static struct jsti_comparison compare_with_room(double size, double room)
{
    if (!jsti_known(room))
        return JSTI_NOT_APPLICABLE;
    return (struct jsti_comparison){size, room,
                                    .reason = jsti_reason_unless_known(size, unmeasured)};
}

static struct jsti_comparison bore(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    return compare_with_room(service->outer_diameter, service->spring->in.limits.bore);
}

static struct jsti_comparison rod(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;
    const jst_spring *spring = service->spring;
    const double bolt =
        jsti_spring_is(spring, JST_SPRING_COMPRESSION) ? spring->in.mount.bolt_diameter : NAN;
    const double diameter = fmax(spring->in.limits.rod, bolt);

    if (jsti_known(diameter))
        return (struct jsti_comparison){
            diameter, service->inner_diameter,
            .reason = jsti_reason_unless_known(service->inner_diameter, unmeasured)};
    return jsti_spring_is(spring, JST_SPRING_TORSION) ? jsti_not_covered("set limits.rod")
                                                      : JSTI_NOT_APPLICABLE;
}

static struct jsti_comparison installed_length(const void *load_case)
{
    const struct jsti_spring_service *service = load_case;

    return compare_with_room(service->installed_length,
                             service->spring->in.limits.installed_length);
}

static struct jsti_comparison solid_length(const void *load_case)
{
    const jst_spring *spring = ((const struct jsti_spring_service *)load_case)->spring;

    if (!jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return JSTI_NOT_APPLICABLE;
    return compare_with_room(jsti_spring_solid_length(spring), spring->in.limits.solid_length);
}

#define CHECK(number, name, unit)                                                                  \
    JSTI_CHECK_NAMED("", name, unit, JSTI_SPRING_AT(required_safety[number]))

static const struct jsti_check checks[JSTI_SPRING_CHECKS] = {
    {CHECK(JSTI_SPRING_STATIC, "static", "MPa"), 1, static_strength,
     "The wire yields, so that the spring takes a set."},
    {CHECK(JSTI_SPRING_FATIGUE, "fatigue", "MPa"), 1, fatigue,
     "The wire breaks under repeated load."},
    {CHECK(JSTI_SPRING_BUCKLING, "buckling", "mm"), 1, buckling, "The spring buckles sideways."},
    {CHECK(JSTI_SPRING_SOLID_FORCE, "solid_force", "N"), 1, solid_force,
     "The spring is pressed solid before it reaches its load."},
    /* At a quarter of the surge frequency, a harmonic stroke raises the stress range by 11 %. */
    {CHECK(JSTI_SPRING_SURGE, "surge", "Hz"), 4, surge,
     "The coils resonate with the motion that drives them."},
    {CHECK(JSTI_SPRING_ALLOWED_STRESS, "allowed_stress", "MPa"), 1, allowed_stress,
     "The stress is above that which the duty allows."},
    {CHECK(JSTI_SPRING_BORE, "bore", "mm"), 1, bore, "The spring jams in its bore."},
    {CHECK(JSTI_SPRING_ROD, "rod", "mm"), 1, rod, "The spring binds on its rod or arbor."},
    {CHECK(JSTI_SPRING_INSTALLED_LENGTH, "installed_length", "mm"), 1, installed_length,
     "The spring is too long for its room."},
    {CHECK(JSTI_SPRING_SOLID_LENGTH, "solid_length", "mm"), 1, solid_length,
     "The spring is too long when it is solid."},
    {CHECK(JSTI_SPRING_SURGE_FREQUENCY, "surge_frequency", "Hz"), 1, surge_frequency,
     "The spring surges below the least frequency that is asked for."},
};

static bool is_compressed(const void *spring)
{
    return jsti_spring_is(spring, JST_SPRING_COMPRESSION);
}

static bool has_unchecked_solid_stress(const void *spring)
{
    return is_compressed(spring) && jsti_spring_has_only_allowed_stress(spring);
}

static bool is_wound(const void *spring)
{
    return jsti_spring_is(spring, JST_SPRING_TORSION);
}

static bool can_rub(const void *handle)
{
    const jst_spring *spring = handle;

    return is_wound(spring) || (is_compressed(spring) && spring->in.seating == JST_SPRING_GUIDED);
}

static bool may_move(const void *spring)
{
    return !is_said_to_be_static(spring) || jsti_spring_is_cycled(spring);
}

static const struct jsti_uncovered_mode uncovered[] = {
    {"relaxation", "The spring loses force with time and heat.", NULL},
    {"corrosion", "Corrosion pits the wire, which then breaks far below its fatigue limit.", NULL},
    {"impact", "A blow, or resonance with the mass that the spring carries, overloads it.",
     may_move},
    {"side_load", "A force across the axis adds to the stress.", is_compressed},
    {"set_when_solid", "The spring takes a set if it is pressed solid; that needs its strength.",
     has_unchecked_solid_stress},
    {"unwinding", "A moment that unwinds the coils makes them yield early.", is_wound},
    {"wear", "The coils rub on their guide or on each other.", can_rub},
};

void jsti_spring_make_checks(const struct jsti_spring_service *service,
                             struct jsti_outcomes *outcomes)
{
    jsti_make_checks(&jsti_spring_code, service->spring->in.required_safety, service, 0, outcomes);
}

/* The verdict has been made, so the service can be. */
static void list_unused(const void *spring, struct jsti_unused_inputs *unused)
{
    struct jsti_spring_service service;
    struct jsti_outcomes outcomes;

    if (jsti_spring_service(spring, &service) != JST_OK)
        return;
    jsti_spring_make_checks(&service, &outcomes);
    jsti_spring_find_unused(spring, &outcomes, unused);
}

static jst_status judge(const void *handle, int argument, void *outcomes)
{
    const jst_spring *spring = handle;
    struct jsti_spring_service service;
    struct jsti_unused_inputs unused;

    (void)argument;
    JSTI_TRY(jsti_spring_service(spring, &service));
    jsti_spring_make_checks(&service, outcomes);
    jsti_spring_find_unused(spring, outcomes, &unused);
    jsti_conclude(&jsti_spring_code,
                  service.notes | jsti_spring_input_notes(&service) |
                      jsti_note_if(unused.count > 0, JST_SPRING_NOTE_UNUSED_INPUT),
                  outcomes);
    return JST_OK;
}

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_spring_code, index);
}

static const struct jst_quantity verdict_fields[] = {JSTI_VERDICT_FIELDS("verdict.", check_name)};

const struct jsti_code jsti_spring_code = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = uncovered,
    .uncovered_count = JSTI_COUNT(uncovered),
    .notes = jsti_spring_notes,
    .warnings =
        JST_SPRING_NOTE_MODULUS | JST_SPRING_NOTE_STEEP | JST_SPRING_NOTE_BELOW_LEAST_LENGTH |
        JST_SPRING_NOTE_SURGE | JST_SPRING_NOTE_IMPLAUSIBLE_WIRE | JST_SPRING_NOTE_BORROWED_DATA |
        JST_SPRING_NOTE_PEENING | JST_SPRING_NOTE_BEYOND_METHOD | JST_SPRING_NOTE_UNCHECKED_INPUT |
        JST_SPRING_NOTE_LOW_SAFETY | JST_SPRING_NOTE_ASSUMED_SEATING | JST_SPRING_NOTE_LOOSE_GUIDE |
        JST_SPRING_NOTE_ASSUMED_LIFE | JST_SPRING_NOTE_ASSUMED_GUIDE,
    .list_unused = list_unused,
    .verdict = {judge, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
};

JSTI_EXPORT jst_status jst_spring_verdict(const jst_spring *spring, jst_verdict *verdict,
                                          size_t verdict_size)
{
    return jsti_deliver_verdict(&jsti_spring_code, spring, verdict, verdict_size);
}

JSTI_EXPORT jst_status jst_spring_assess(const jst_spring *spring, jst_assessment **assessment)
{
    return jsti_assess(&jsti_spring_code, spring, assessment);
}
