/* SPDX-License-Identifier: MIT */
/* The checks of a stack, the ways to fail that they leave, and the verdict. */
#include "disc/disc.h"

static const double least_preload = 0.15; /* of h0 */

static const char how_to_state_the_duty[] = "set load.cycles, or load.dynamic to no";

/* The stack's deflection when each disc has s, which stops at flat. */
static double stack_deflection(const jst_disc *disc, double s)
{
    return disc->in.stack.series * jsti_min(s, disc->one.h0);
}

static struct jsti_comparison travel(const void *load_case)
{
    const struct jsti_disc_service *service = load_case;
    const double i = service->disc->in.stack.series;

    return jsti_compare(i * service->s2, jsti_disc_stack_travel(&service->disc->one, i));
}

/* Every disc is pressed flat once, when it is made. Standard ones are known to bear that. */
static struct jsti_comparison static_stress(const void *load_case)
{
    const struct jsti_disc_service *service = load_case;
    const jst_disc *disc = service->disc;
    const bool when_flat = service->s2 >= disc->one.h0 || !jsti_disc_is_standard(disc);

    return (struct jsti_comparison){
        .demand = -jsti_disc_stresses(&disc->one, when_flat ? disc->one.h0 : service->s2).om,
        .capacity = disc->in.allowed_stress,
        .reason = jsti_reason_unless_known(
            disc->in.allowed_stress, "the modulus is not that of spring steel: set allowed_stress"),
        .place = when_flat ? "OM, when flat" : "OM"};
}

/* Against those of the two limits that are set. */
static struct jsti_comparison compare_cycle(const jst_disc *disc, double least, double greatest,
                                            const char *place)
{
    const struct jsti_comparison upper = {greatest, disc->in.fatigue.allowed_stress,
                                          .place = place};
    const struct jsti_comparison range = {greatest - least, disc->in.fatigue.allowed_range,
                                          .place = place};

    if (!jsti_known(range.capacity))
        return upper;
    return jsti_known(upper.capacity) ? jsti_worse_comparison(upper, range) : range;
}

/* Cracks start on the underside. The stress at III rises steadily, but that at II may dip first. */
static struct jsti_comparison fatigue(const void *load_case)
{
    const struct jsti_disc_service *service = load_case;
    const jst_disc *disc = service->disc;
    const struct jsti_disc *one = &disc->one;

    if (jsti_disc_may_be_cycled(disc))
        return jsti_not_covered(how_to_state_the_duty);
    if (!jsti_disc_is_cycled(disc))
        return JSTI_NOT_APPLICABLE;
    if (!jsti_known(jsti_or(disc->in.fatigue.allowed_stress, disc->in.fatigue.allowed_range)))
        return jsti_not_made("no fatigue strength is built in: set fatigue.allowed_stress or "
                             "fatigue.allowed_range from the maker's diagram");

    const double s1 = jsti_min(service->s1, one->h0), s2 = jsti_min(service->s2, one->h0);
    const struct jsti_disc_stresses lower = jsti_disc_stresses(one, s1);
    const struct jsti_disc_stresses upper = jsti_disc_stresses(one, s2);
    const double least_ii =
        jsti_disc_stresses(one, jsti_clamp(jsti_disc_trough_of_ii(one), s1, s2)).ii;

    return jsti_worse_comparison(compare_cycle(disc, least_ii, jsti_max(lower.ii, upper.ii), "II"),
                                 compare_cycle(disc, lower.iii, upper.iii, "III"));
}

/* Presetting leaves tension at I, which the lower load must outweigh. */
static struct jsti_comparison preload(const void *load_case)
{
    const struct jsti_disc_service *service = load_case;
    const jst_disc *disc = service->disc;

    if (jsti_disc_may_be_cycled(disc))
        return jsti_not_covered(how_to_state_the_duty);
    if (!jsti_disc_is_cycled(disc))
        return JSTI_NOT_APPLICABLE;
    return jsti_compare(stack_deflection(disc, least_preload * disc->one.h0),
                        stack_deflection(disc, service->s1));
}

/* Past the peak of the force, only one set that is held at its deflection stays where it is. */
static struct jsti_comparison snap_through(const void *load_case)
{
    const struct jsti_disc_service *service = load_case;
    const jst_disc *disc = service->disc;
    const double peak = jsti_disc_peak(&disc->one);
    const bool is_held = disc->in.stack.series == 1 && jsti_known(disc->in.load.upper_deflection);

    if (peak == disc->one.h0 || is_held)
        return JSTI_NOT_APPLICABLE;
    return jsti_compare(stack_deflection(disc, service->s2), stack_deflection(disc, peak));
}

static struct jsti_comparison stroke(const void *load_case)
{
    const jst_disc *disc = ((const struct jsti_disc_service *)load_case)->disc;

    return jsti_compare(jsti_or(disc->in.duty.stroke, 0), jsti_disc_stroke(disc));
}

static struct jsti_comparison rod(const void *load_case)
{
    const jst_disc *disc = ((const struct jsti_disc_service *)load_case)->disc;

    return jsti_compare(jsti_or(disc->in.limits.rod + jsti_disc_clearance(disc->one.Di), 0),
                        disc->one.Di);
}

static struct jsti_comparison compare_with_room(double size, double room)
{
    return jsti_known(room) ? jsti_compare(size, room) : JSTI_NOT_APPLICABLE;
}

static struct jsti_comparison bore(const void *load_case)
{
    const jst_disc *disc = ((const struct jsti_disc_service *)load_case)->disc;

    return compare_with_room(disc->one.De + jsti_disc_clearance(disc->one.De),
                             disc->in.limits.bore);
}

static struct jsti_comparison installed_length(const void *load_case)
{
    const jst_disc *disc = ((const struct jsti_disc_service *)load_case)->disc;

    return compare_with_room(jsti_disc_installed_length(disc), disc->in.limits.installed_length);
}

#define CHECK(number, name, unit)                                                                  \
    JSTI_CHECK_NAMED("", name, unit, offsetof(struct jsti_disc_inputs, required_safety[number]))

static const struct jsti_check checks[JSTI_DISC_CHECKS] = {
    {CHECK(JSTI_DISC_TRAVEL, "travel", "mm"), 1, travel,
     "The stack is pressed flat, and springs no further."},
    {CHECK(JSTI_DISC_STATIC, "static", "MPa"), 1, static_stress,
     "The discs yield, and lose height and force."},
    {CHECK(JSTI_DISC_FATIGUE, "fatigue", "MPa"), 1, fatigue,
     "A disc cracks from its underside under a cyclic load."},
    {CHECK(JSTI_DISC_PRELOAD, "preload", "mm"), 1, preload,
     "A disc cracks at its upper inner edge, since a cyclic load releases it too far."},
    {CHECK(JSTI_DISC_SNAP_THROUGH, "snap_through", "mm"), 1, snap_through,
     "A disc passes the peak of its force, and snaps flat."},
    {CHECK(JSTI_DISC_STROKE, "stroke", "mm"), 1, stroke,
     "The stack moves less than is wanted between its two loads."},
    {CHECK(JSTI_DISC_ROD, "rod", "mm"), 1, rod, "The discs bind on the rod."},
    {CHECK(JSTI_DISC_BORE, "bore", "mm"), 1, bore, "The discs bind in the bore."},
    {CHECK(JSTI_DISC_INSTALLED_LENGTH, "installed_length", "mm"), 1, installed_length,
     "The stack is too long for its place."},
};

static bool has_no_guide(const void *handle)
{
    const struct jsti_disc_inputs *in = &((const jst_disc *)handle)->in;

    return in->stack.parallel * in->stack.series > 1 && !jsti_known(in->limits.rod);
}

static const struct jsti_uncovered_mode uncovered[] = {
    {"relaxation", "The discs lose force with time, and more so when they are hot.", NULL},
    {"force_tolerance", "Tolerances shift the force, and with it the travel.", NULL},
    {"guidance", "The discs shift sideways unless a rod or a sleeve guides them.", has_no_guide},
    {"wear", "The edges dig into a soft seat or guide, or the discs corrode.", NULL},
};

void jsti_disc_judge(const struct jsti_disc_service *service, struct jsti_outcomes *outcomes)
{
    jsti_make_checks(&jsti_disc_code, service->disc->in.required_safety, service, 0, outcomes);
    jsti_conclude(&jsti_disc_code, jsti_disc_verdict_notes(service, outcomes), outcomes);
}

static jst_status judge(const void *disc, int argument, void *outcomes)
{
    struct jsti_disc_service service;

    (void)argument;
    JSTI_TRY(jsti_disc_serve(disc, &service));
    jsti_disc_judge(&service, outcomes);
    return JST_OK;
}

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_disc_code, index);
}

static const struct jst_quantity verdict_fields[] = {JSTI_VERDICT_FIELDS("verdict.", check_name)};

const struct jsti_code jsti_disc_code = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = uncovered,
    .uncovered_count = JSTI_COUNT(uncovered),
    .notes = jsti_disc_notes,
    .warnings = JST_DISC_NOTE_NEARLY_FLAT | JST_DISC_NOTE_UNUSUAL_SHAPE |
                JST_DISC_NOTE_FALLING_FORCE | JST_DISC_NOTE_LONG_STACK |
                JST_DISC_NOTE_NOT_AS_DESIGNATED | JST_DISC_NOTE_SET_WHEN_FLAT |
                JST_DISC_NOTE_LOOSE_GUIDE | JST_DISC_NOTE_MAY_BE_CYCLED |
                JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL | JST_DISC_NOTE_LOW_SAFETY,
    .list_unused = jsti_disc_list_unused,
    .verdict = {judge, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
};

JSTI_EXPORT jst_status jst_disc_verdict(const jst_disc *disc, jst_verdict *verdict,
                                        size_t verdict_size)
{
    return jsti_deliver_verdict(&jsti_disc_code, disc, verdict, verdict_size);
}

JSTI_EXPORT jst_status jst_disc_assess(const jst_disc *disc, jst_assessment **assessment)
{
    return jsti_assess(&jsti_disc_code, disc, assessment);
}
