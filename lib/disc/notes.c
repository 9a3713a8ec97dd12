/* SPDX-License-Identifier: MIT */
/* The notes on disc springs, when each applies, and the inputs that are unused. */
#include "disc/disc.h"
#include "verdict/unused.h"

const struct jsti_note jsti_disc_notes[] = {
    {JST_DISC_NOTE_NEARLY_FLAT, "nearly_flat",
     "Beyond three quarters of the travel the discs roll onto their seats, so the real force is "
     "higher than calculated."},
    {JST_DISC_NOTE_PRESSED_FLAT, "pressed_flat",
     "The load is more than the stack can spring; the figures are those of the flat stack."},
    {JST_DISC_NOTE_UNUSUAL_SHAPE, "unusual_shape",
     "The method suits an outer diameter of 1.75 to 2.5 inner diameters, and of up to 50 "
     "thicknesses; the force of this disc is less certain."},
    {JST_DISC_NOTE_FALLING_FORCE, "falling_force",
     "The disc is so tall that its force falls again before it is flat, so it can snap through."},
    {JST_DISC_NOTE_UNEVEN_SETS, "uneven_sets",
     "Discs whose cone is over 1.25 thicknesses high may not share the travel evenly in series."},
    {JST_DISC_NOTE_LONG_STACK, "long_stack",
     "The stack is longer than three outer diameters, so friction on the guide overloads the discs "
     "at its moving end; take larger discs, or divide it with guided washers."},
    {JST_DISC_NOTE_MANY_NESTED, "many_nested",
     "With more than three nested discs, friction takes much of the force, and heats a stack that "
     "is cycled."},
    {JST_DISC_NOTE_NOT_AS_DESIGNATED, "not_as_designated",
     "A dimension is set that the designated disc does not have; the results are for that "
     "dimension."},
    {JST_DISC_NOTE_SET_WHEN_FLAT, "set_when_flat",
     "Pressed flat, this disc would exceed the allowed stress and take a slight set; keep it from "
     "that, also during assembly."},
    {JST_DISC_NOTE_LOOSE_GUIDE, "loose_guide",
     "The rod is too thin to centre the discs; add a sleeve, or take discs with a smaller "
     "hole."},
    {JST_DISC_NOTE_MAY_BE_CYCLED, "may_be_cycled",
     "The stack works between two loads, but is checked as a static one; set load.cycles, or "
     "load.dynamic to no."},
    {JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL, "implausible_material",
     "An allowed stress or the modulus is unlike that of any spring metal; it may not be in MPa."},
    {JST_DISC_NOTE_LOW_SAFETY, "low_safety",
     "A required safety is below 1, so a stack that is overloaded can pass."},
    {JST_DISC_NOTE_UNUSED_INPUT, "unused_input",
     "An input is set that has no bearing on the verdict."},
    {0, NULL, NULL},
};

JSTI_EXPORT const char *jst_disc_note_name(uint64_t note)
{
    return jsti_note_find(jsti_disc_notes, note)->name;
}

JSTI_EXPORT const char *jst_disc_note_text(uint64_t note)
{
    return jsti_note_find(jsti_disc_notes, note)->text;
}

uint64_t jsti_disc_stack_notes(const jst_disc *disc)
{
    const struct jsti_disc *one = &disc->one;
    const double n = disc->in.stack.parallel, i = disc->in.stack.series, q = one->De / one->Di;

    return jsti_note_if(q < 1.75 || q > 2.5 || one->De > 50 * one->t, JST_DISC_NOTE_UNUSUAL_SHAPE) |
           jsti_note_if(jsti_disc_peak(one) < one->h0, JST_DISC_NOTE_FALLING_FORCE) |
           jsti_note_if(i > 1 && one->h0 > 1.25 * one->t, JST_DISC_NOTE_UNEVEN_SETS) |
           jsti_note_if(jsti_disc_stack_length(one, n, i) > 3 * one->De, JST_DISC_NOTE_LONG_STACK) |
           jsti_note_if(n > 3, JST_DISC_NOTE_MANY_NESTED) |
           jsti_note_if(disc->standard && !jsti_standard_disc_matches(disc->standard, one),
                        JST_DISC_NOTE_NOT_AS_DESIGNATED);
}

/* The allowances are for a catalogue's rounded force, and for the rounding of l0 - t. */
uint64_t jsti_disc_travel_notes(const jst_disc *disc, double s)
{
    const double share = s / disc->one.h0;

    if (share > 1 + 1e-9)
        return JST_DISC_NOTE_PRESSED_FLAT;
    return jsti_note_if(share > JSTI_DISC_TEST_TRAVEL + 0.005, JST_DISC_NOTE_NEARLY_FLAT);
}

static bool has_nothing_nested(const void *disc)
{
    return ((const jst_disc *)disc)->in.stack.parallel == 1;
}

static bool is_static(const void *disc)
{
    return !jsti_disc_is_cycled(disc);
}

static bool is_described(const void *disc)
{
    return jsti_disc_is_described(disc);
}

#define AT(member) JSTI_INPUTS_AT(struct jsti_disc_inputs, member)

static const struct jsti_unused_rule unused_rules[] = {
    {AT(friction.faces), has_nothing_nested, "no discs are nested"},
    {AT(fatigue), is_static, "the load is static"},
    {AT(design), is_described, "the stack is given"},
    {.reason = NULL},
};

void jsti_disc_list_unused(const void *disc, struct jsti_unused_inputs *unused)
{
    struct jsti_outcomes outcomes;

    if (jsti_disc_code.verdict.compute(disc, 0, &outcomes) == JST_OK)
        jsti_find_unused(&jsti_disc_type, disc, unused_rules, &jsti_disc_code, &outcomes, unused);
}

static bool guides_loosely(double gap, double diameter)
{
    return !(gap <= jsti_max(3 * jsti_disc_clearance(diameter), 0.1 * diameter));
}

static bool has_loose_guide(const jst_disc *disc)
{
    const struct jsti_disc_inputs *in = &disc->in;

    return jsti_known(in->limits.rod) &&
           guides_loosely(disc->one.Di - in->limits.rod, disc->one.Di) &&
           guides_loosely(in->limits.bore - disc->one.De, disc->one.Di);
}

/* From copper alloys to the strongest steels, in MPa. */
static bool has_implausible_material(const struct jsti_disc_inputs *in)
{
    return in->modulus < 90000 || in->modulus > 250000 || in->allowed_stress > 2200 ||
           fmax(in->fatigue.allowed_stress, in->fatigue.allowed_range) > in->allowed_stress;
}

static bool has_two_loads(const struct jsti_disc_service *service)
{
    const struct jsti_disc_inputs *in = &service->disc->in;

    return jsti_known(jsti_or(in->load.lower_force, in->load.lower_deflection)) &&
           service->s1 < service->s2;
}

uint64_t jsti_disc_verdict_notes(const struct jsti_disc_service *service,
                                 const struct jsti_outcomes *outcomes)
{
    const jst_disc *disc = service->disc;
    const struct jsti_disc_inputs *in = &disc->in;
    const bool set_when_flat =
        outcomes->checks[JSTI_DISC_STATIC].state != JST_STATE_FAILED &&
        -jsti_disc_stresses(&disc->one, disc->one.h0).om > in->allowed_stress;
    struct jsti_unused_inputs unused;

    jsti_find_unused(&jsti_disc_type, disc, unused_rules, &jsti_disc_code, outcomes, &unused);
    return jsti_disc_stack_notes(disc) | jsti_disc_travel_notes(disc, service->s2) |
           jsti_note_if(set_when_flat, JST_DISC_NOTE_SET_WHEN_FLAT) |
           jsti_note_if(has_loose_guide(disc), JST_DISC_NOTE_LOOSE_GUIDE) |
           jsti_note_if(jsti_disc_may_be_cycled(disc) && has_two_loads(service),
                        JST_DISC_NOTE_MAY_BE_CYCLED) |
           jsti_note_if(has_implausible_material(in), JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL) |
           jsti_note_if(jsti_requires_less_than_one(&jsti_disc_code, in->required_safety),
                        JST_DISC_NOTE_LOW_SAFETY) |
           jsti_note_if(unused.count > 0, JST_DISC_NOTE_UNUSED_INPUT);
}
