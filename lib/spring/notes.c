/* SPDX-License-Identifier: MIT */
/* The notes on springs. */
#include "spring/spring.h"

const struct jsti_note jsti_spring_notes[] = {
    {JST_SPRING_NOTE_INDEX, "index",
     "The spring index is outside the method's range: 4 to 20 for EN 13906, 4 to 12 for Shigley."},
    {JST_SPRING_NOTE_COILS, "coils",
     "The active coils are outside the method's range: from 2, or 3 to 15 for Shigley's "
     "compression springs."},
    {JST_SPRING_NOTE_MODULUS, "modulus",
     "The moduli are far below those of any metal; they are in MPa, not GPa."},
    {JST_SPRING_NOTE_RECTANGULAR, "rectangular",
     "Strengths and gaps follow the rules for round wire, and coiling makes rectangular wire "
     "higher on the inside than the solid length allows for."},
    {JST_SPRING_NOTE_STEEP, "steep",
     "The helix is steeper than 12 degrees, so the formulas for close-coiled springs lose "
     "accuracy."},
    {JST_SPRING_NOTE_SOLID, "solid",
     "The spring is pressed solid; any further force passes from coil to coil."},
    {JST_SPRING_NOTE_BELOW_LEAST_LENGTH, "below_least_length",
     "The spring is shorter than its least working length, so coils may touch."},
    {JST_SPRING_NOTE_BUCKLES, "buckles",
     "The spring buckles within its travel unless it is guided."},
    {JST_SPRING_NOTE_SURGE, "surge",
     "The surge frequency is less than 15 times the forcing frequency."},
    {JST_SPRING_NOTE_SURGE_NOT_CHECKED, "surge_not_checked",
     "No forcing frequency is set, so surge was not checked."},
    {JST_SPRING_NOTE_OVERSTRESSED, "overstressed",
     "The stress is above the method's static limit, so the spring takes a set."},
    {JST_SPRING_NOTE_PLACE_NOT_CHECKED, "place_not_checked",
     "The solid length, a hook or a bend was not checked, for want of an input or of a limit in "
     "the method."},
    {JST_SPRING_NOTE_CHART, "chart",
     "The limit is a third party's reading of a chart, and approximate."},
    {JST_SPRING_NOTE_PEAK_STRESS, "peak_stress",
     "With the curvature of the coil, the stress is above the allowed one; that matters under "
     "repeated load."},
    {JST_SPRING_NOTE_SLACK, "slack",
     "The spring comes loose: the stroke, the settling or an installed length leaves it no "
     "travel."},
    {JST_SPRING_NOTE_CLOSED, "closed",
     "A force is below the initial tension, so the coils stay closed and keep their initial "
     "stress."},
    {JST_SPRING_NOTE_INITIAL_TENSION, "initial_tension",
     "The initial tension is outside the range that coiling gives at this index."},
    {JST_SPRING_NOTE_IMPLAUSIBLE_WIRE, "implausible_wire",
     "A strength, an allowed stress, a modulus, the density or the family is unlike that of any "
     "spring wire, or of this grade; it may be in another unit."},
    {JST_SPRING_NOTE_BORROWED_DATA, "borrowed_data",
     "The fatigue data are for round carbon or low-alloy wire of full strength that is made for "
     "dynamic duty, and this wire is not; give its own with the method shigley."},
    {JST_SPRING_NOTE_PEENING, "peening",
     "Shot cannot reach between the closed coils of an extension spring, and wire below 1 mm is "
     "seldom peened; check the spring unpeened too."},
    {JST_SPRING_NOTE_BEYOND_METHOD, "beyond_method",
     "The limits hold for an index from 4 to 20 and from 2 active coils; by EN 13906, for cold "
     "coiling up to 20 mm and for hot coiling from 8 mm."},
    {JST_SPRING_NOTE_UNCHECKED_INPUT, "unchecked_input",
     "A load or a limit is set that no check of this kind of spring, or of this method, uses."},
    {JST_SPRING_NOTE_ASSUMED_SEATING, "assumed_seating",
     "The ends are taken to sit on parallel plates. If they can tilt, the spring buckles: set "
     "seating."},
    {JST_SPRING_NOTE_LOW_SAFETY, "low_safety",
     "A required safety is below 1, so a spring that is overloaded can pass."},
    {JST_SPRING_NOTE_UNUSED_INPUT, "unused_input",
     "An input is set that has no bearing on the verdict."},
    {JST_SPRING_NOTE_LOOSE_GUIDE, "loose_guide",
     "The spring needs its guide against buckling, but the bore or rod is too loose to be one: set "
     "limits.bore or limits.rod to the size of the guide."},
    {JST_SPRING_NOTE_ASSUMED_LIFE, "assumed_life",
     "The fatigue data end at a million cycles, or at two million for a hot-coiled spring, and the "
     "spring may break after that: set load.cycles to a life that they cover."},
    {JST_SPRING_NOTE_ASSUMED_GUIDE, "assumed_guide",
     "The spring needs its guide against buckling, but nothing shows that the guide fits: set "
     "limits.bore or limits.rod to its size."},
    {0, NULL, NULL},
};

JSTI_EXPORT const char *jst_spring_note_name(uint64_t note)
{
    return jsti_note_find(jsti_spring_notes, note)->name;
}

JSTI_EXPORT const char *jst_spring_note_text(uint64_t note)
{
    return jsti_note_find(jsti_spring_notes, note)->text;
}
