/* SPDX-License-Identifier: MIT */
/* Power screws: equivalent stress, buckling, self-locking, and solving for what is missing. */
#include "screw/screws.h"

#define PRESS "load.force=45e3 axial.allowed_stress=140 axial.tightened=loaded "

static bool warns(const jst_screw *screw, jst_screw_note note)
{
    return ((uint64_t)screw_result(screw, "verdict.warnings") & note) != 0;
}

/* d2 = 29 and d3 = 25. The rule of 70 % passes it, but its own torque gives 185 MPa. */
TEST(the_real_torque_refutes_the_rule_of_thumb)
{
    const double torque = 45e3 * 14.5 * tan(atan(24 / (PI * 29)) + atan(0.15 / cos(15 * DEGREE)));
    const double sigma = 45e3 / (PI / 4 * 625), tau = 16 * torque / (PI * 15625);
    jst_screw *screw = screw_with(PRESS "thread=Tr32x24(P6)");

    assert_screw(screw, "check.equivalent_stress.state", JST_STATE_NOT_COVERED);
    assert_true(warns(screw, JST_SCREW_NOTE_TORSION));
    set_screw(screw, "friction.thread=0.15");
    assert_screw(screw, "check.axial.state", JST_STATE_PASSED);
    assert_screw(screw, "core.equivalent_stress", sqrt(sigma * sigma + 3 * tau * tau));
    assert_within(screw_result(screw, "check.equivalent_stress.demand"), 185, 0.5);
    assert_screw(screw, "verdict.state", JST_STATE_FAILED);
    assert_true(warns(set_screw(screw, "axial.tightened=unloaded"), JST_SCREW_NOTE_TORSION));
    assert_screw(set_screw(screw, "axial.tightened=loaded collar.friction=0.3 collar.diameter=200"),
                 "core.torsional_stress", tau * (torque + 45e3 * 30) / torque);
    jst_screw_free(screw);
}

static bool names_preload(const jst_screw *screw)
{
    jst_assessment *assessment;
    jst_outcome outcome = {.state = JST_STATE_NOT_APPLICABLE};

    assert_ok(jst_screw_assess(screw, &assessment));
    for (size_t i = 0; jst_assessment_name(assessment, i); i++)
        if (strcmp(jst_assessment_name(assessment, i), "preload") == 0)
            assert_ok(jst_assessment_outcome(assessment, i, &outcome, sizeof outcome));
    jst_assessment_free(assessment);
    return outcome.state == JST_STATE_NOT_COVERED;
}

/* With a greased thread, tan(14.8 + 5.9 degrees) gives tau = 80 MPa beside sigma = 92 MPa. */
TEST(a_spindle_that_is_said_to_be_unloaded_is_doubted_but_a_hook_is_not)
{
    jst_screw *spindle = screw_with(PRESS "thread=Tr32x24(P6) axial.tightened=unloaded");
    jst_screw *hook = screw_with("thread=M16 load.force=2.5e4 axial.allowed_stress=160");

    assert_screw(spindle, "verdict.passed", 1);
    assert_screw(spindle, "verdict.warnings", JST_SCREW_NOTE_TORSION);
    assert_screw(set_screw(spindle, "load.force=3e4"), "verdict.warnings", 0);
    assert_true(!names_preload(hook));
    assert_screw(set_screw(hook, "axial.tightened=unloaded"), "verdict.passed", 1);
    assert_screw(hook, "verdict.warnings", 0);
    assert_true(names_preload(hook));
    jst_screw_free(spindle);
    jst_screw_free(hook);
}

static const struct {
    const char *inputs, *result, *message;
} incomplete[] = {
    {"thread=M12", "turning.lead_angle", "load.force is not set. Also missing: friction.thread"},
    {"thread=M12 load.torque=5 collar.friction=0.1", "turning.lead_angle",
     "friction.thread is not set. Also missing: collar.diameter"},
    {"thread=M12 slip.friction=0.1", "slip.stress",
     "load.transverse is not set. Also missing: slip.allowed_stress, slip.safety"},
    {"thread=M12 slip.friction=0.1 bearing.contact_length=5", "largest_transverse",
     "slip.allowed_stress is not set. Also missing: slip.safety, bearing.allowed_pressure"},
    {"thread=M12", "buckling.slenderness",
     "spindle.length is not set. Also missing: bolt.modulus, bolt.yield_strength"},
    {"thread=M12 bolt.class=8.8", "nut.turns",
     "nut.height is not set. Also missing: nut.outer_diameter, nut.modulus"},
};

TEST_EACH(a_calculation_names_all_that_it_lacks, incomplete)
{
    jst_screw *screw = screw_with(incomplete[row].inputs);
    double value;

    assert_refused(jst_screw_evaluate(screw, 1, &incomplete[row].result, &value), JST_ERR_MISSING,
                   incomplete[row].message);
    jst_screw_free(screw);
}

TEST(a_sound_press_has_no_warning_and_names_buckling)
{
    jst_screw *screw = screw_with(PRESS "thread=Tr32x6 friction.thread=0.1");

    assert_screw(screw, "verdict.state", JST_STATE_PASSED);
    assert_screw(screw, "verdict.notes", 0);
    assert_screw(screw, "check.buckling.state", JST_STATE_NOT_COVERED);
    assert_screw(set_screw(screw, "load.direction=compression"), "verdict.state",
                 JST_STATE_NOT_MADE);
    assert_screw(set_screw(screw, "load.direction=tension"), "check.buckling.state",
                 JST_STATE_NOT_APPLICABLE);
    jst_screw_free(screw);
}

static const struct {
    const char *settings;
    double effective_length;
} columns[] = {
    {"spindle.length=1500", 3000},
    {"spindle.length=1500 spindle.ends=pinned_pinned", 1500},
    {"spindle.length=1500 spindle.ends=fixed_pinned", 1050},
    {"spindle.length=1500 spindle.ends=fixed_fixed", 750},
};

TEST_EACH(a_slender_spindle_buckles_by_euler, columns)
{
    jst_screw *screw =
        screw_with(PRESS "thread=Tr32x6 bolt.modulus=210000 bolt.yield_strength=355");
    const double moment = PI * pow(25, 4) / 64, length = columns[row].effective_length;

    set_screw(screw, columns[row].settings);
    assert_screw(screw, "check.buckling.capacity", PI * PI * 210000 * moment / (length * length));
    assert_screw(screw, "check.buckling.required_safety", 3);
    jst_screw_free(screw);
}

/* Johnson's parabola starts at the yield strength, and has lost an eighth of it halfway to Euler.
 */
TEST(a_short_spindle_buckles_by_johnson)
{
    const double transition = PI * sqrt(2 * 210000 / 355.0);
    jst_screw *screw = screw_with("thread=Tr32x6 bolt.modulus=210000 bolt.yield_strength=355");

    assert_ok(jst_screw_set(screw, "spindle.length", transition / 2 * 6.25 / 2));
    assert_screw(screw, "buckling.critical_stress", 355 * 7 / 8.0);
    assert_screw(screw, "buckling.formula", 1);
    assert_ok(jst_screw_set(screw, "spindle.length", transition * 6.25 / 2));
    assert_screw(screw, "buckling.critical_stress", 355 / 2.0);
    jst_screw_free(screw);
}

TEST(self_locking_is_checked_at_the_least_friction)
{
    jst_screw *screw = screw_with("thread=Tr24x15(P5) load.force=2e4 friction.thread=0.1");

    assert_screw(screw, "check.self_locking.state", JST_STATE_NOT_COVERED);
    assert_screw(set_screw(screw, "spindle.self_locking=yes"), "verdict.safety",
                 5.91064 / 12.52086);
    assert_screw(set_screw(screw, "thread=Tr24x5"), "verdict.safety", 5.91064 / 4.23363);
    assert_screw(set_screw(screw, "friction.thread_min=0.06"), "verdict.state", JST_STATE_FAILED);
    assert_refused(
        jst_screw_solve(set_screw(screw, "friction.thread_min=0.2 flank.allowed_pressure=9")),
        JST_ERR_GEOMETRY, "friction.thread_min");
    jst_screw_free(screw);
}

TEST(a_torque_gives_the_load_and_both_hand_forces)
{
    jst_screw *screw =
        screw_with("thread=Tr24x5 load.torque=38468.7 friction.thread=0.1 lever.arm=400");
    jst_verdict verdict;
    double force;

    assert_ok(jst_screw_get(screw, "load.force", &force));
    assert_close(force, 20000, SIX_DIGITS);
    assert_screw(screw, "loosening_hand_force", -6294.70 / 400);
    assert_refused(jst_screw_verdict(set_screw(screw, "load.force=100"), &verdict, sizeof verdict),
                   JST_ERR_GEOMETRY, "only one");
    jst_screw_free(screw);
}

TEST(a_class_and_a_safety_give_the_allowed_stress)
{
    jst_screw *screw =
        screw_with("thread=M16 load.force=2e4 bolt.class=4.6 axial.tightened=unloaded");

    assert_screw(screw, "check.axial.capacity", 240 / 1.5);
    assert_screw(set_screw(screw, "bolt.safety=2"), "check.axial.capacity", 120);
    assert_screw(set_screw(screw, "axial.allowed_stress=500"), "check.axial.capacity", 120);
    assert_screw(set_screw(screw, "axial.allowed_stress=100"), "check.axial.capacity", 100);
    jst_screw_free(screw);
}

static const struct {
    const char *settings, *missing;
    double value;
} solutions[] = {
    {"thread=Tr24x5 load.force=2e4 flank.allowed_pressure=10", "nut.height", 59.2204},
    {"thread=Tr24x5 nut.height=59.2204 flank.allowed_pressure=10", "load.force", 20000},
    {"thread=Tr24x5 axial.allowed_stress=160", "load.force", 112 * PI / 4 * 18.5 * 18.5},
    {"thread=M12 shear.allowed_stress=100", "load.transverse", 100 * PI / 4 * 169},
    {"thread=M12 shear.allowed_stress=100 bearing.allowed_pressure=90 bearing.contact_length=10",
     "load.transverse", 90 * 13 * 10},
    /* Tr22x5 would need 65.3 mm, which is above 2.5 diameters. */
    {"series=trapezoidal load.force=2e4 flank.allowed_pressure=10", "nut.height", 59.2204},
};

TEST_EACH(whichever_is_missing_is_solved_for, solutions)
{
    jst_screw *screw = screw_with(solutions[row].settings);
    double value;

    assert_ok(jst_screw_solve(screw));
    assert_ok(jst_screw_get(screw, solutions[row].missing, &value));
    assert_close(value, solutions[row].value, SIX_DIGITS);
    assert_screw(screw, "verdict.utilisation", 1);
    assert_screw(screw, "verdict.passed", 1);
    jst_screw_free(screw);
}

static const struct {
    const char *settings, *words;
    jst_status status;
} unsolved[] = {
    {"thread=Tr24x5 flank.allowed_pressure=10", "only one", JST_ERR_MISSING},
    {"series=unc axial.allowed_stress=10", "only one", JST_ERR_MISSING},
    {"thread=Tr24x5 axial.allowed_stress=99 spindle.length=99", "bolt.modulus", JST_ERR_MISSING},
    {"thread=Tr100x12 bolt.class=8.8", "bolt.yield_strength", JST_ERR_MISSING},
    {"thread=M8 load.force=1e5 bolt.class=4.6 shear.planes=1", "even without", JST_ERR_NO_SOLUTION},
    {"thread=M8 load.force=1e12 flank.allowed_pressure=1", "mm high", JST_ERR_NO_SOLUTION},
};

TEST_EACH(what_cannot_be_solved_says_why, unsolved)
{
    jst_screw *screw = screw_with(unsolved[row].settings);

    assert_refused(jst_screw_solve(screw), unsolved[row].status, unsolved[row].words);
    jst_screw_free(screw);
}

TEST(axial_and_transverse_loads_add_up)
{
    jst_screw *bolt = screw_with("thread=M16 load.transverse=3000 slip.allowed_stress=320 "
                                 "slip.safety=2.5 slip.friction=0.15");
    jst_screw *fitted = screw_with("thread=M20 load.transverse=3e4 shear.allowed_stress=100");
    const double area = PI / 4 * 21 * 21;

    assert_screw(bolt, "verdict.state", JST_STATE_PASSED);
    assert_screw(set_screw(bolt, "load.force=2e4"), "slip.force", 70000);
    assert_screw(bolt, "verdict.state", JST_STATE_FAILED);
    assert_screw(set_screw(fitted, "load.force=3e4"), "verdict.state", JST_STATE_NOT_MADE);
    assert_screw(set_screw(fitted, "axial.allowed_stress=160 axial.tightened=unloaded"),
                 "check.shear.utilisation", hypot(3e4 / area / 100, 3e4 / area / 160));
    jst_screw_free(bolt);
    jst_screw_free(fitted);
}

TEST(a_transverse_load_that_nothing_carries_does_not_pass)
{
    jst_screw *screw = screw_with(PRESS "thread=Tr32x6 load.transverse=5e4");

    assert_screw(screw, "verdict.state", JST_STATE_NOT_MADE);
    jst_screw_free(screw);
}

static const struct {
    const char *settings;
    unsigned warnings;
} doubts[] = {
    {"axial.allowed_stress=20000", JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL},
    {"flank.allowed_pressure=2 nut.height=400", JST_SCREW_NOTE_TALL_NUT},
    {"friction.thread=0.4 spindle.self_locking=yes", JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION},
    {"bolt.class=4.6 bolt.safety=0.5", JST_SCREW_NOTE_LOW_SAFETY},
    {"thread=M8 flank.allowed_pressure=400 nut.height=16", JST_SCREW_NOTE_UNCHECKED_CORE},
    /* 186 MPa from the force alone, but 323 with the torque. */
    {"load.force=5e4 friction.thread=0.25", JST_SCREW_NOTE_UNCHECKED_CORE},
    {"bolt.class=4.6 bolt.yield_strength=1900", JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL},
    {"bolt.class=4.6 bolt.yield_strength=300", JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL},
    {"bolt.class=4.6 bolt.yield_strength=240", 0},
    {"thread=Tr100x12 bolt.class=8.8 bolt.yield_strength=900", JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL},
    {"thread=Tr100x12 bolt.class=8.8 bolt.yield_strength=600", 0},
    {"bolt.class=5.8 bolt.modulus=245000", JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL},
    /* The wall has 240 MPa at an outer diameter of 26.1, and the teeth 240/sqrt(3) at 4.27 high. */
    {"bolt.class=5.8 nut.outer_diameter=26", JST_SCREW_NOTE_WEAK_NUT},
    {"bolt.class=5.8 nut.outer_diameter=26.2", 0},
    {"bolt.class=5.8 nut.outer_diameter=20", JST_SCREW_NOTE_WEAK_NUT},
    {"bolt.class=5.8 nut.height=4.2", JST_SCREW_NOTE_WEAK_NUT | JST_SCREW_NOTE_PART_TURN},
    {"bolt.class=5.8 nut.height=4.4", JST_SCREW_NOTE_PART_TURN},
    {"thread=M12 bolt.class=10.9 load.force=36e3 nut.height=10.8 nut.outer_diameter=18", 0},
    {"thread=G1 axial.allowed_stress=100", JST_SCREW_NOTE_SOLID_PIPE},
};

TEST_EACH(only_a_doubtful_screw_has_a_warning, doubts)
{
    jst_screw *screw = set_screw(screw_with("thread=Tr24x5 load.force=2e4"), doubts[row].settings);

    assert_screw(screw, "verdict.warnings", doubts[row].warnings);
    jst_screw_free(screw);
}

/* The shank of an M8 is 9 mm thick. */
TEST(a_fitted_shank_that_would_shear_off_does_not_pass_on_bearing_alone)
{
    jst_screw *bolt = screw_with("thread=M8 load.transverse=6e4 bearing.allowed_pressure=200 "
                                 "bearing.contact_length=40");

    assert_screw(bolt, "verdict.warnings", JST_SCREW_NOTE_UNCHECKED_CORE);
    assert_screw(set_screw(bolt, "load.transverse=8000"), "verdict.warnings", 0);
    set_screw(bolt, "load.transverse=6e4 bolt.class=4.6");
    assert_screw(bolt, "verdict.state", JST_STATE_FAILED);
    assert_screw(bolt, "verdict.utilisation", 6e4 / (PI / 4 * 81) / (160 / sqrt(3)));
    jst_screw_free(bolt);
}

/* The clamp force alone gives 623 MPa. */
TEST(a_bolt_that_its_tightening_torque_would_overload_has_a_warning)
{
    jst_screw *bolt = screw_with("thread=M12 bolt.class=8.8 load.transverse=3000 slip.friction=0.2 "
                                 "slip.safety=2.5 slip.allowed_stress=640");

    assert_screw(bolt, "verdict.warnings", 0);
    assert_screw(set_screw(bolt, "load.transverse=4200"), "verdict.warnings",
                 JST_SCREW_NOTE_TORSION);
    assert_screw(set_screw(bolt, "friction.thread=0.1"), "verdict.state", JST_STATE_FAILED);
    assert_true(warns(set_screw(bolt, "nut.height=5"), JST_SCREW_NOTE_WEAK_NUT));
    jst_screw_free(bolt);
}

/* Shigley's T = F dm/2 (l + pi f dm sec a)/(pi dm - f l sec a), with dm = d - p/2 and a = 14.5. */
TEST(an_acme_thread_has_the_torque_of_shigleys_formula)
{
    const double dm = 1.15 * INCH, lead = 0.2 * INCH, f = 0.15 / cos(14.5 * DEGREE);
    jst_screw *screw = screw_with("load.force=1e4 friction.thread=0.15");

    assert_ok(jst_screw_set_text(screw, "thread", "1 1/4-5 ACME"));
    assert_screw(screw, "turning.tightening_torque",
                 1e4 * dm / 2 * (lead + PI * f * dm) / (PI * dm - f * lead));
    jst_screw_free(screw);
}

/* tan^2(45 degrees - rho/2) is the greatest efficiency of an inclined plane. */
TEST(the_efficiency_peaks_just_below_45_degrees)
{
    static jst_screw_efficiency points[899];
    jst_screw *screw = screw_with("thread=Tr24x5 friction.thread=0.1");
    double best = 0;

    assert_ok(jst_screw_efficiency_curve(screw, COUNT(points), points, sizeof *points));
    for (size_t i = 0; i < COUNT(points); i++)
        best = fmax(best, points[i].tightening);
    assert_close(best, pow(tan((45 - 5.91064 / 2) * DEGREE), 2), SIX_DIGITS);
    assert_true(points[58].loosening == 0 && points[59].loosening > 0);
    assert_true(points[839].tightening > 0 && points[840].tightening == 0);
    jst_screw_free(screw);
}

TEST(the_load_along_a_trapezoidal_nut)
{
    jst_screw *screw = screw_with("thread=Tr24x5 nut.height=40 nut.outer_diameter=45 "
                                  "nut.modulus=210000 bolt.modulus=210000");
    const double steel = screw_result(screw, "nut.first_turn_share");
    double shares[8], sum = 0;

    assert_true(steel > 0.3 && steel < 0.45); /* Shigley quotes 38 % from tests on power screws */
    assert_ok(jst_screw_nut_shares(set_screw(screw, "nut.modulus=1e5"), COUNT(shares), shares));
    for (size_t i = 0; i < COUNT(shares); i++)
        sum += shares[i];
    assert_close(sum, 1, ROUNDING);
    assert_true(shares[0] < steel && shares[7] < shares[6]);
    assert_refused(jst_screw_nut_shares(set_screw(screw, "thread=S24x5"), 1, shares), JST_ERR_MODEL,
                   "S24x5");
    jst_screw_free(screw);
}
