/* SPDX-License-Identifier: MIT */
/* Each check and each warning, on either side of its limit. */
#include <stdio.h>

#include "disc/stacks.h"

#define PASSED JST_STATE_PASSED
#define FAILED JST_STATE_FAILED
#define NOT_MADE JST_STATE_NOT_MADE

/* Schnorr's example 1: the stress at III goes from 452.0 to 803.5 MPa. */
#define CYCLED EXAMPLE_1 "load.lower_deflection=0.34 load.upper_deflection=0.64 load.cycles=2e6 "
#define A45 "designation=A45 stack.series=4 load.upper_deflection=3 "

/* A demand of NaN is not compared. The verdict has the state of the check. */
static const struct {
    const char *settings, *check;
    jst_check_state state;
    double demand, capacity;
} checks[] = {
    {A45, "travel", PASSED, 3, 4},
    {A45 "load.upper_deflection=4.1", "travel", FAILED, 4.1, 4},
    {EXAMPLE_1 "load.upper_force=4475", "travel", PASSED, 1.3, 1.3},
    {EXAMPLE_1 "load.upper_force=8951", "travel", FAILED, 2.6, 1.3},
    {A45, "static", PASSED, 0.75 * 1534, 1600},
    {A45 "allowed_stress=1100", "static", FAILED, 0.75 * 1534, 1100},
    {A45 "modulus=190000", "static", NOT_MADE, NAN, NAN},
    {A45 "free_height=3.8", "static", FAILED, 1.3 * 1534, 1600},
    {"designation=A160 load.upper_deflection=2.625", "static", PASSED, 0.75 * 1753, 1600},
    {"designation=A160 load.upper_deflection=3.5", "static", FAILED, 1753, 1600},
    {CYCLED, "fatigue", NOT_MADE, NAN, NAN},
    {CYCLED "fatigue.allowed_stress=920", "fatigue", PASSED, 803.5, 920},
    {CYCLED "fatigue.allowed_stress=800", "fatigue", FAILED, 803.5, 800},
    {CYCLED "fatigue.allowed_range=360", "fatigue", PASSED, 351.5, 360},
    {CYCLED "fatigue.allowed_stress=920 fatigue.allowed_range=350", "fatigue", FAILED, 351.5, 350},
    {A45 "load.lower_deflection=1 fatigue.allowed_stress=1200", "fatigue", FAILED, 1296, 1200},
    {CYCLED "fatigue.allowed_stress=920", "preload", PASSED, 0.195, 0.34},
    {CYCLED "load.lower_deflection=0.19", "preload", FAILED, 0.195, 0.19},
    {A45 "load.dynamic=yes", "preload", FAILED, 0.6, 0},
    /* It peaks at s = 2 - sqrt(2/3). */
    {TALL_DISC "stack.series=2 load.upper_deflection=2.3", "snap_through", PASSED, 2.3, 2.367},
    {TALL_DISC "stack.series=2 load.upper_deflection=2.4", "snap_through", FAILED, 2.4, 2.367},
    {TALL_DISC "load.upper_force=3000", "snap_through", FAILED, 2, 1.1835},
    {TALL_DISC "load.upper_deflection=1.4", "travel", PASSED, 1.4, 2},
    {A45 "load.lower_deflection=1 duty.stroke=2", "stroke", PASSED, 2, 2},
    {A45 "load.lower_deflection=1 duty.stroke=2.1", "stroke", FAILED, 2.1, 2},
    /* One disc takes 2700.8 N at 0.65 mm: 2813.3 N while pressed, and 2596.9 N while released. */
    {EXAMPLE_1 "load.upper_force=2813.3 duty.stroke=0.64", "stroke", PASSED, 0.64, 0.65},
    {EXAMPLE_1 "load.upper_force=2813.3 duty.stroke=0.66", "stroke", FAILED, 0.66, 0.65},
    {EXAMPLE_1 "load.lower_force=2596.9 load.upper_deflection=0.95 duty.stroke=0.31", "stroke",
     FAILED, 0.31, 0.3},
    {EXAMPLE_1 "load.lower_force=2813.3 load.upper_deflection=0.95 limits.installed_length=2.39",
     "installed_length", FAILED, 2.4, 2.39},
    {A45 "limits.rod=22", "rod", PASSED, 22.4, 22.4},
    {A45 "limits.rod=22.2", "rod", FAILED, 22.6, 22.4},
    {A45 "limits.bore=45.6", "bore", PASSED, 45.6, 45.6},
    {A45 "limits.bore=45.3", "bore", FAILED, 45.6, 45.3},
    {A45 "load.lower_deflection=1 limits.installed_length=13", "installed_length", PASSED, 13, 13},
    {A45 "limits.installed_length=13", "installed_length", FAILED, 14, 13},
};

static double outcome_of(const jst_disc *disc, const char *check, const char *field)
{
    char name[64];

    snprintf(name, sizeof name, "check.%s.%s", check, field);
    return stack_result(disc, name);
}

TEST_EACH(each_check_compares_what_it_should, checks)
{
    const jst_disc *disc = stack_with(checks[row].settings);

    assert_true(outcome_of(disc, checks[row].check, "state") == checks[row].state);
    assert_true(stack_result(disc, "verdict.state") == checks[row].state);
    if (isnan(checks[row].demand))
        return;
    assert_close(outcome_of(disc, checks[row].check, "demand"), checks[row].demand, FOUR_DIGITS);
    assert_close(outcome_of(disc, checks[row].check, "capacity"), checks[row].capacity,
                 FOUR_DIGITS);
}

TEST(fatigue_is_not_covered_until_the_duty_is_stated)
{
    assert_true(outcome_of(stack_with(A45), "fatigue", "state") == JST_STATE_NOT_COVERED);
    assert_true(outcome_of(stack_with(A45 "load.cycles=9999"), "fatigue", "state") ==
                JST_STATE_NOT_APPLICABLE);
    assert_true(outcome_of(stack_with(A45 "load.cycles=1e4"), "fatigue", "state") == NOT_MADE);
}

static const struct {
    const char *settings;
    uint64_t warnings, other_notes;
} notes[] = {
    {A45, 0, 0},
    {"designation=A45 load.upper_force=7716", 0, 0},
    {A45 "load.upper_deflection=3.2", JST_DISC_NOTE_NEARLY_FLAT, 0},
    {A45 "load.upper_deflection=5", 0, JST_DISC_NOTE_PRESSED_FLAT},
    {EXAMPLE_1 "inner_diameter=30 load.upper_force=900", JST_DISC_NOTE_UNUSUAL_SHAPE, 0},
    {TALL_DISC "load.upper_force=900", JST_DISC_NOTE_FALLING_FORCE, 0},
    {A45 "designation=C45", 0, JST_DISC_NOTE_UNEVEN_SETS},
    {A45 "stack.series=39", JST_DISC_NOTE_LONG_STACK, 0},
    {A45 "stack.parallel=4", 0, JST_DISC_NOTE_MANY_NESTED},
    {A45 "thickness=2.47", 0, 0},
    {A45 "inner_diameter=20", JST_DISC_NOTE_NOT_AS_DESIGNATED, 0},
    {A45 "designation=A160", JST_DISC_NOTE_SET_WHEN_FLAT, 0},
    {A45 "limits.rod=16", JST_DISC_NOTE_LOOSE_GUIDE, 0},
    {A45 "limits.rod=16 limits.bore=46", 0, 0},
    {A45 "load.lower_deflection=1", JST_DISC_NOTE_MAY_BE_CYCLED, 0},
    {A45 "load.lower_deflection=1 load.dynamic=no", 0, 0},
    {A45 "allowed_stress=90000", JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL, 0},
    {A45 "modulus=206", JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL, 0},
    {CYCLED "fatigue.allowed_range=70000", JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL, 0},
    {A45 "required_safety.travel=0.5", JST_DISC_NOTE_LOW_SAFETY, 0},
    {A45 "friction.faces=0.01", 0, JST_DISC_NOTE_UNUSED_INPUT},
};

TEST_EACH(each_note_has_its_cause, notes)
{
    jst_verdict verdict;

    assert_ok(jst_disc_verdict(stack_with(notes[row].settings), &verdict, sizeof verdict));
    ck_assert_uint_eq(verdict.warnings, notes[row].warnings);
    ck_assert_uint_eq(verdict.notes, notes[row].warnings | notes[row].other_notes);
    assert_true(!verdict.notes ||
                (jst_disc_note_name(verdict.notes) && jst_disc_note_text(verdict.notes)));
}
