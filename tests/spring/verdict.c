/* SPDX-License-Identifier: MIT */
/* The verdict on a spring. */
#include "spring/springs.h"

/* Wire 2 of DH, whose Rm is 1980 MPa; mean diameter 20, 8 active coils. */
static jst_spring *drawn_spring(void)
{
    return SPRING(TEXT("wire.grade", "DH"), NUMBER("wire.diameter", 2),
                  NUMBER("coils.mean_diameter", 20), NUMBER("coils.active", 8));
}

TEST(all_missing_inputs_are_named_at_once)
{
    jst_spring *spring = SPRING(NUMBER("wire.diameter", 2));
    jst_verdict verdict;

    assert_refused(jst_spring_verdict(spring, &verdict, sizeof verdict), JST_ERR_MISSING,
                   "coils.mean_diameter is not set. Also missing: coils.active, wire.grade or");
    jst_spring_free(spring);
}

static void assert_unmade(const jst_spring *spring, const char *check, const char *words)
{
    jst_assessment *assessment;
    char reason[129];
    size_t index = 0;

    assert_ok(jst_spring_assess(spring, &assessment));
    while (strcmp(jst_assessment_name(assessment, index), check) != 0)
        index++;
    assert_ok(jst_assessment_reason(assessment, index, reason, sizeof reason));
    ck_assert_msg(strstr(reason, words), "%s: %s", check, reason);
    assert_result(spring, "verdict.passed", 0);
    jst_assessment_free(assessment);
}

TEST(the_checks_of_a_compression_spring)
{
    const double rate = 81500 * 16 / (8 * 8000.0 * 8), solid_force = rate * (70 - 10 * 2.025);
    jst_spring *spring = SET(drawn_spring(), NUMBER("coils.free_length", 70));
    jst_verdict verdict;

    assert_refused(jst_spring_verdict(spring, &verdict, sizeof verdict), JST_ERR_MISSING,
                   "load.upper_force");
    SET(spring, NUMBER("load.upper_force", 100));
    assert_result(spring, "check.static.demand", 8 * solid_force * 20 / (PI * 8));
    assert_result(spring, "check.static.capacity", 0.56 * 1980);
    assert_result(spring, "check.buckling.demand", 100 / rate);
    assert_result(spring, "verdict.utilisation", 100 / solid_force);
    assert_result(spring, "verdict.state", JST_STATE_PASSED);
    assert_result(SET(spring, NUMBER("required_safety.static", 1.4)), "check.static.state",
                  JST_STATE_FAILED);
    assert_result(SET(spring, NUMBER("load.upper_force", 200)), "check.solid_force.state",
                  JST_STATE_FAILED);
    jst_spring_free(spring);
}

TEST(a_check_that_is_not_made_says_what_it_lacks)
{
    jst_spring *spring = SET(drawn_spring(), NUMBER("load.upper_force", 20));

    assert_unmade(spring, "static", "coils.free_length");
    assert_unmade(spring, "buckling", "coils.free_length");
    assert_unmade(SET(spring, NUMBER("load.cycles", 1e6)), "fatigue", "load.lower_force");
    SET(spring, NUMBER("load.lower_force", 10), TEXT("wire.grade", "1.4310"));
    assert_unmade(spring, "fatigue", "set method to shigley");
    assert_unmade(spring, "static", "wire.tensile_strength");
    SET(spring, TEXT("wire.grade", "B159"), TEXT("method", "shigley"), TEXT("kind", "extension"));
    assert_unmade(spring, "static", "hooks.bend_radius");
    assert_unmade(spring, "fatigue", "fatigue.amplitude");
    jst_spring_free(spring);
}

static bool warns(const jst_spring *spring, jst_spring_note note)
{
    return noted(spring, "verdict.warnings", note);
}

/* It surges at 536.4 Hz. */
static jst_spring *sound_spring(void)
{
    return SPRING(TEXT("wire.grade", "DH"), NUMBER("wire.diameter", 4),
                  NUMBER("coils.mean_diameter", 26), NUMBER("coils.active", 4),
                  NUMBER("coils.free_length", 46), NUMBER("load.lower_force", 250),
                  NUMBER("load.upper_force", 450));
}

TEST(a_spring_that_is_driven_near_its_surge_fails)
{
    jst_spring *spring = sound_spring();

    assert_result(spring, "check.surge.state", JST_STATE_NOT_COVERED);
    assert_result(spring, "check.fatigue.state", JST_STATE_NOT_COVERED);
    assert_result(SET(spring, NUMBER("load.frequency", 20)), "verdict.warnings", 0);
    assert_within(result(spring, "check.surge.capacity"), 536.4, 0.05);
    assert_result(SET(spring, NUMBER("load.frequency", 50)), "verdict.passed", 1);
    assert_true(warns(spring, JST_SPRING_NOTE_SURGE));
    for (int harmonic = 1; harmonic <= 3; harmonic++) {
        assert_result(SET(spring, NUMBER("load.frequency", 536.0 / harmonic)), "verdict.state",
                      JST_STATE_FAILED);
        assert_result(SET(spring, NUMBER("load.frequency", 536.0 * harmonic)), "verdict.state",
                      JST_STATE_FAILED);
    }
    jst_spring_free(spring);
}

TEST(a_given_allowed_stress_is_a_limit)
{
    jst_spring *valve = SET(valve_duty(), TEXT("seating", "guided"), NUMBER("limits.rod", 13));

    assert_ok(jst_spring_apply_sizing(valve));
    assert_result(valve, "check.static.demand", 467.72);
    assert_result(valve, "check.static.capacity", 500);
    assert_result(valve, "verdict.passed", 1);
    SET(valve, TEXT("wire.grade", "DH"), NUMBER("load.frequency", 5));
    assert_result(valve, "verdict.warnings", 0);
    SET(valve, NUMBER("duty.allowed_stress", 450));
    assert_result(valve, "check.static.state", JST_STATE_PASSED);
    assert_result(valve, "verdict.utilisation", 467.72 / 450);
    jst_spring_free(valve);
}

TEST(cycles_and_a_preload_reach_a_check_whatever_else_is_said)
{
    jst_spring *spring =
        SET(sound_spring(), TEXT("load.dynamic", "no"), NUMBER("load.lower_force", 0));

    assert_result(spring, "verdict.passed", 1);
    assert_result(SET(spring, NUMBER("load.cycles", 1e7)), "check.fatigue.state", JST_STATE_FAILED);
    assert_result(SET(spring, NUMBER("mount.preload", 5000)), "check.solid_force.demand", 5000);
    jst_spring_free(spring);
}

static const struct {
    struct input changes[3];
    jst_spring_note warning;
} doubts[] = {
    {{NUMBER("wire.tensile_strength", 36000)}, JST_SPRING_NOTE_IMPLAUSIBLE_WIRE},
    {{NUMBER("wire.shear_modulus", 11500)}, JST_SPRING_NOTE_IMPLAUSIBLE_WIRE},
    {{NUMBER("wire.density", 785)}, JST_SPRING_NOTE_IMPLAUSIBLE_WIRE},
    {{NUMBER("duty.allowed_stress", 72000)}, JST_SPRING_NOTE_IMPLAUSIBLE_WIRE},
    {{TEXT("wire.grade", "A313"), TEXT("wire.family", "tempered")},
     JST_SPRING_NOTE_IMPLAUSIBLE_WIRE},
    {{TEXT("wire.grade", "SH")}, JST_SPRING_NOTE_BORROWED_DATA},
    {{NUMBER("wire.tensile_strength", 1400)}, JST_SPRING_NOTE_BORROWED_DATA},
    {{TEXT("wire.grade", "A313"), TEXT("method", "shigley")}, JST_SPRING_NOTE_BORROWED_DATA},
    {{NUMBER("wire.diameter", 0.8), TEXT("coils.peened", "yes")}, JST_SPRING_NOTE_PEENING},
    {{NUMBER("coils.mean_diameter", 13)}, JST_SPRING_NOTE_BEYOND_METHOD},
    {{TEXT("coils.hot_coiled", "yes")}, JST_SPRING_NOTE_BEYOND_METHOD},
    {{NUMBER("load.upper_moment", 1e4)}, JST_SPRING_NOTE_UNCHECKED_INPUT},
    {{NUMBER("fatigue.amplitude", 50)}, JST_SPRING_NOTE_UNCHECKED_INPUT},
    {{NUMBER("required_safety.static", 0.5)}, JST_SPRING_NOTE_LOW_SAFETY},
    {{NUMBER("coils.free_length", 37)}, JST_SPRING_NOTE_BELOW_LEAST_LENGTH},
};

TEST_EACH(a_doubtful_spring_has_a_warning, doubts)
{
    jst_spring *spring = SET(sound_spring(), NUMBER("load.cycles", 1e7));

    assert_result(spring, "verdict.warnings", 0);
    assert_true(warns(set_inputs(spring, doubts[row].changes), doubts[row].warning));
    jst_spring_free(spring);
}

TEST(peening_without_a_diagram_is_listed_as_unused)
{
    jst_spring *spring =
        SET(sound_spring(), NUMBER("load.cycles", 1e7), TEXT("coils.peened", "yes"));
    jst_assessment *assessment;

    assert_true(!noted(spring, "verdict.notes", JST_SPRING_NOTE_UNUSED_INPUT));
    assert_true(noted(SET(spring, TEXT("wire.grade", "VD")), "verdict.notes",
                      JST_SPRING_NOTE_UNUSED_INPUT));
    assert_ok(jst_spring_assess(spring, &assessment));
    ck_assert_str_eq(jst_assessment_unused_input(assessment, 0), "coils.peened");
    jst_assessment_free(assessment);
    jst_spring_free(spring);
}

TEST(the_most_favourable_seating_is_not_assumed_in_silence)
{
    jst_spring *spring =
        SET(drawn_spring(), NUMBER("coils.free_length", 70), NUMBER("load.upper_force", 80));

    assert_result(spring, "verdict.warnings", JST_SPRING_NOTE_ASSUMED_SEATING);
    assert_result(SET(spring, TEXT("seating", "parallel_plates")), "verdict.notes", 0);
    assert_result(SET(spring, TEXT("seating", "pivoted")), "verdict.state", JST_STATE_FAILED);
    jst_spring_free(spring);
}

TEST(the_assumed_seating_is_judged_with_the_required_safety)
{
    jst_spring *spring =
        SET(drawn_spring(), NUMBER("coils.free_length", 70), NUMBER("load.upper_force", 20));

    assert_result(spring, "verdict.warnings", 0);
    assert_result(SET(spring, NUMBER("required_safety.buckling", 5)), "verdict.warnings",
                  JST_SPRING_NOTE_ASSUMED_SEATING);
    jst_spring_free(spring);
}

/* The spring is 18 mm wide inside and 22 mm outside. */
static const struct {
    struct input changes[3];
    bool loose;
} guides[] = {
    {{NUMBER("limits.bore", 60)}, true},
    {{NUMBER("limits.rod", 2)}, true},
    {{NUMBER("mount.bolt_diameter", 6)}, true},
    {{NUMBER("limits.bore", 60), NUMBER("limits.rod", 2)}, true},
    {{NUMBER("limits.bore", 24)}, false},
    {{NUMBER("load.upper_force", 20)}, false},
    {{NUMBER("limits.bore", 60), NUMBER("limits.rod", 16)}, false},
    {{NUMBER("limits.bore", 60), NUMBER("load.upper_force", 20)}, false},
};

TEST_EACH(a_guide_that_is_needed_must_fit, guides)
{
    jst_spring *spring = SET(drawn_spring(), NUMBER("coils.free_length", 70),
                             NUMBER("load.upper_force", 80), TEXT("seating", "guided"));

    assert_result(spring, "verdict.warnings", JST_SPRING_NOTE_ASSUMED_GUIDE);
    assert_result(set_inputs(spring, guides[row].changes), "verdict.warnings",
                  guides[row].loose ? JST_SPRING_NOTE_LOOSE_GUIDE : 0);
    jst_spring_free(spring);
}

TEST(the_data_of_hot_coiled_springs_end_at_two_million_cycles)
{
    jst_spring *spring = SPRING(TEXT("wire.grade", "EN 10089"), NUMBER("wire.diameter", 16),
                                NUMBER("coils.mean_diameter", 128), NUMBER("coils.active", 5),
                                NUMBER("coils.free_length", 200), TEXT("coils.hot_coiled", "yes"),
                                TEXT("coils.peened", "yes"), TEXT("load.dynamic", "yes"),
                                NUMBER("load.lower_force", 1000), NUMBER("load.upper_force", 3000));

    assert_result(spring, "check.fatigue.state", JST_STATE_PASSED);
    assert_true(warns(spring, JST_SPRING_NOTE_ASSUMED_LIFE));
    assert_true(warns(SET(spring, NUMBER("load.cycles", 1e7)), JST_SPRING_NOTE_ASSUMED_LIFE));
    assert_true(!warns(SET(spring, NUMBER("load.cycles", 2e6)), JST_SPRING_NOTE_ASSUMED_LIFE));
    SET(spring, TEXT("wire.grade", "DH"), NUMBER("wire.diameter", 8),
        NUMBER("coils.mean_diameter", 40), TEXT("coils.hot_coiled", "no"),
        NUMBER("load.cycles", 1e9));
    assert_result(spring, "fatigue.cycles", 1e7);
    assert_true(!warns(spring, JST_SPRING_NOTE_ASSUMED_LIFE));
    jst_spring_free(spring);
}

TEST(a_duty_names_all_that_it_lacks)
{
    jst_spring *spring = SPRING(NUMBER("load.lower_force", 10));

    assert_refused(jst_spring_apply_design(spring, 0), JST_ERR_MISSING,
                   "load.upper_force is not set. Also missing: duty.stroke");
    assert_refused(jst_spring_apply_sizing(spring), JST_ERR_MISSING,
                   "Also missing: duty.stroke, duty.index, duty.allowed_stress");
    jst_spring_free(spring);
}

TEST(a_limited_life_is_not_assumed_in_silence)
{
    jst_spring *spring = SET(drawn_spring(), TEXT("kind", "torsion"), TEXT("method", "shigley"),
                             TEXT("wire.grade", "A228"), NUMBER("load.lower_moment", 0),
                             NUMBER("load.upper_moment", 600));

    assert_result(spring, "verdict.warnings", 0);
    assert_result(SET(spring, TEXT("load.dynamic", "yes")), "verdict.warnings",
                  JST_SPRING_NOTE_ASSUMED_LIFE);
    assert_true(warns(SET(spring, NUMBER("load.frequency", 1)), JST_SPRING_NOTE_ASSUMED_LIFE));
    assert_result(SET(spring, NUMBER("load.cycles", 1e6)), "verdict.warnings", 0);
    assert_unmade(SET(spring, NUMBER("load.cycles", 1e7)), "fatigue", "fatigue.amplitude");
    jst_spring_free(spring);
}

TEST(loads_can_be_given_as_lengths_or_angles)
{
    const double rate = 81500 * 16 / (8 * 8000.0 * 8), winding_rate = 206000 * 16 / (64 * 160.0);
    jst_spring *spring =
        SET(drawn_spring(), NUMBER("load.lower_length", 60), NUMBER("load.upper_length", 40));

    assert_no_result(spring, "verdict.state", JST_ERR_MISSING, "coils.free_length");
    assert_result(SET(spring, NUMBER("coils.free_length", 70)), "working.upper_force", 30 * rate);
    assert_result(SET(spring, NUMBER("load.upper_length", 20)), "check.solid_force.state",
                  JST_STATE_FAILED);
    assert_no_result(SET(spring, NUMBER("load.upper_length", 65)), "verdict.state",
                     JST_ERR_GEOMETRY, "swap");
    SET(spring, TEXT("kind", "extension"), NUMBER("coils.initial_tension", 5),
        NUMBER("load.upper_length", 90));
    assert_result(spring, "working.upper_force", 5 + 20 * rate);
    assert_true(noted(spring, "verdict.notes", JST_SPRING_NOTE_SLACK));
    assert_no_result(SET(spring, NUMBER("load.upper_force", 10)), "verdict.state", JST_ERR_GEOMETRY,
                     "only one");
    SET(spring, TEXT("kind", "torsion"), NUMBER("load.lower_angle", 0),
        NUMBER("load.upper_angle", PI / 2));
    assert_result(spring, "check.static.demand", 32 * winding_rate * PI / 2 / (PI * 8));
    assert_result(SET(spring, NUMBER("limits.rod", 17)), "check.rod.capacity", 20 * 8 / 8.25 - 2);
    jst_spring_free(spring);
}

/* Published solutions of the curved bar: round wire at an index of 6, and square wire at 4. */
TEST(the_exact_correction_holds_for_stress_and_rate)
{
    jst_spring *spring =
        SET(drawn_spring(), NUMBER("coils.mean_diameter", 12), TEXT("correction", "elastic"));

    assert_close(result(spring, "body.stress_factor"), 1.2368, FOUR_DIGITS);
    assert_within(result(spring, "rate") / (81500 * 16 / (8 * 1728.0 * 8)), 1.0053, 1e-4);
    SET(spring, TEXT("kind", "torsion"), NUMBER("wire.shear_modulus", 206000 / 2.6));
    assert_close(result(spring, "body.stress_factor"), 1.1656, FOUR_DIGITS);
    assert_close(result(spring, "rate"), 206000 * 16 / (64 * 96.0), 0.01);
    SET(spring, TEXT("kind", "compression"), NUMBER("wire.width", 3), NUMBER("wire.height", 3));
    assert_close(result(spring, "body.stress_factor"), 1.3433, FOUR_DIGITS);
    jst_spring_free(spring);
}

TEST(unsetting_an_input_brings_back_the_one_that_it_displaced)
{
    jst_spring *spring =
        SET(sound_spring(), NUMBER("coils.pitch", 9), NUMBER("coils.outer_diameter", 40),
            NUMBER("wire.width", 3), NUMBER("wire.height", 2));
    static const char *const names[] = {"wire.width", "coils.pitch", "wire.height",
                                        "coils.outer_diameter"};

    for (size_t i = 0; i < COUNT(names); i++)
        assert_ok(jst_spring_unset(spring, names[i]));
    assert_result(spring, "body.index", 6.5);
    assert_result(spring, "compression.free_length", 46);
    jst_spring_free(spring);
}

TEST(a_grade_is_never_suggested_for_its_spelling)
{
    static const char *const others[] = {"A230", "A877", "1.4568", "316", "TD", "DL", "B197"};
    jst_spring *spring = jst_spring_new();
    char grade[129];

    for (size_t i = 0; i < COUNT(others); i++) {
        assert_refused(jst_spring_use_wire(spring, others[i]), JST_ERR_UNKNOWN, "the grades are");
        assert_true(!strstr(jst_last_error(), "did you mean"));
    }
    assert_refused(jst_spring_use_wire(spring, "musik wire"), JST_ERR_UNKNOWN, "\"music wire\"");
    assert_refused(jst_spring_set_text(spring, "design.grades", "DH,"), JST_ERR_UNKNOWN, "\"\"");
    SET(spring, TEXT("design.grades", "X10CrNi18-8, ASTM A 228,dh"));
    assert_ok(jst_spring_get_text(spring, "design.grades", grade, sizeof grade));
    ck_assert_str_eq(grade, "A228, DH, 1.4310");
    jst_spring_free(spring);
}
