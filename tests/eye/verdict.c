/* SPDX-License-Identifier: MIT */
/* The verdict on an eye, and lifts. */
#include <stdio.h>
#include <stdlib.h>

#include "eye/fixtures.h"

#define STEEL "material.modulus=210000;material.shear_modulus=81000;"
#define MILD STEEL "material.yield_strength=235;"
#define STRONG STEEL "material.yield_strength=900;"
#define RING "ring.inner_diameter=15;ring.wire_diameter=8.9;shank.length=10;shank.diameter=8.9;"
#define THESIS                                                                                     \
    "ring.kind=closed;" RING "material.modulus=200000;material.shear_modulus=77000;material."      \
    "yield_strength=190;load.force=500;"
#define MOUNT "mount.thread=M16;mount.load_factor=0.2;"
#define LIFT "lift.mass=1000;lift.legs=2;lift.angle=0.785398163397448;"

static jst_eye *eye_of(const char *design)
{
    jst_eye *eye = jst_eye_new();
    char name[64], text[64];

    for (; sscanf(design, "%63[^=]=%63[^;]", name, text) == 2; design = strchr(design, ';') + 1)
        if (jst_eye_set_text(eye, name, text) != JST_OK)
            assert_ok(jst_eye_set(eye, name, strtod(text, NULL)));
    return eye;
}

static double result_of(const jst_eye *eye, const char *name)
{
    double value;

    assert_ok(jst_eye_evaluate(eye, 1, &name, &value));
    return value;
}

static const struct {
    const char *inputs, *message;
} incomplete_lifts[] = {
    {"lift.legs=2;", "lift.mass is not set. Also missing: lift.angle"},
    {"lift.mass=100;ring.kind=closed;ring.inner_diameter=15;",
     "ring.wire_diameter is not set. Also missing: shank.length, shank.diameter, material.name"},
};

TEST_EACH(an_eye_in_a_lift_names_all_that_it_lacks, incomplete_lifts)
{
    jst_eye *eye = eye_of(incomplete_lifts[row].inputs);
    jst_verdict verdict;

    assert_refused(jst_eye_verdict(eye, &verdict, sizeof verdict), JST_ERR_MISSING,
                   incomplete_lifts[row].message);
    jst_eye_free(eye);
}

TEST(all_missing_inputs_are_named_at_once)
{
    jst_eye *eye = eye_of("ring.kind=open;ring.inner_diameter=15;mount.preload=900;");
    jst_verdict verdict;

    assert_refused(jst_eye_verdict(eye, &verdict, sizeof verdict), JST_ERR_MISSING,
                   "ring.wire_diameter is not set. Also missing: shank.length, shank.diameter, "
                   "material.name, mount.thread, mount.load_factor, load.force");
    jst_eye_free(eye);
}

TEST(the_thesis_eye_is_judged_by_its_shank)
{
    jst_eye *eye = eye_of(THESIS "load.angle=0.785398163397448;required_safety=1.5;");

    assert_true(verdict_of(eye).passed);
    assert_close(verdict_of(eye).utilisation, 1.5 * 117.813 / 190, SIX_DIGITS);
    assert_close(result_of(eye, "check.ring.demand"), 65.278, SIX_DIGITS);
    assert_true(result_of(eye, "check.thread.state") == JST_STATE_NOT_COVERED);
    assert_ok(jst_eye_set(eye, "required_safety.ring", 3));
    assert_true(verdict_of(eye).state == JST_STATE_FAILED);
    assert_ok(jst_eye_set(eye, "load.force", 0));
    assert_true(verdict_of(eye).passed);
    jst_eye_free(eye);
}

static const struct {
    const char *design;
    jst_check_state state;
    const char *governing, *reason;
} judged[] = {
    /* The rating governs, even where the model exceeds the yield strength. */
    {"size=M16;" MILD "load.force=6864;", JST_STATE_PASSED, "rated_load", ""},
    {"size=M64;" MILD "load.force=156900;", JST_STATE_PASSED, "rated_load", ""},
    {"size=M64;load.force=156900;", JST_STATE_PASSED, "rated_load", ""},
    {"size=M64;" MILD "load.force=157000;", JST_STATE_FAILED, "rated_load", ""},
    {"size=M16;" STRONG "load.force=5000;load.angle=0.1;", JST_STATE_FAILED, "rated_load", ""},
    {"size=M16;ring.wire_diameter=14;ring.kind=closed;" MILD "load.force=6864;", JST_STATE_PASSED,
     "rated_load", ""},
    {"size=M16;" MILD MOUNT "mount.preload=9000;load.force=4900;load.angle=0.7;", JST_STATE_PASSED,
     "thread", ""},
    /* It does not stand in for a safety that is asked for, nor for a preload. */
    {"size=M64;" MILD "load.force=70000;required_safety=1.5;", JST_STATE_FAILED, "ring", ""},
    {"size=M16;" MILD MOUNT "mount.preload=40000;load.force=10;load.angle=0.7;", JST_STATE_FAILED,
     "thread", ""},
    /* Nor does it cover the thread of an eye that is not tightened onto its collar. */
    {"size=M16;" MILD MOUNT "mount.preload=0;load.force=3400;load.angle=1.57;", JST_STATE_FAILED,
     "thread", ""},
    /* It holds for no other eye and no other pull. */
    {"size=M16;ring.kind=open;" STRONG "load.force=6800;", JST_STATE_NOT_MADE, "rated_load",
     "ring.kind"},
    {"size=M16;ring.inner_diameter=40;" STRONG "load.force=99;", JST_STATE_NOT_MADE, "rated_load",
     "inner_diameter"},
    {"size=M16;ring.wire_diameter=13;" STRONG "load.force=99;", JST_STATE_NOT_MADE, "rated_load",
     "wire_diameter"},
    {"size=M16;shank.length=50;" STRONG "load.force=99;", JST_STATE_NOT_MADE, "rated_load",
     "shank.length"},
    {"size=M16;shank.diameter=16;" STRONG "load.force=99;", JST_STATE_NOT_MADE, "rated_load",
     "shank.diameter is not that of DIN 580; without size, its stresses decide"},
    {"size=M16;material.name=7075;load.force=99;", JST_STATE_NOT_MADE, "rated_load", "material"},
    {"size=M64;" STEEL "material.yield_strength=100;load.force=99999;", JST_STATE_FAILED, "ring",
     ""},
    {"size=M16;" STRONG "load.force=99;load.tilt=0.01;", JST_STATE_NOT_MADE, "rated_load",
     "across"},
    {"size=M16;" STRONG "load.force=99;load.angle=2;", JST_STATE_NOT_MADE, "rated_load",
     "beyond 90"},
    {"size=M14;" STRONG "load.force=99;", JST_STATE_NOT_MADE, "rated_load", "maker"},
    /* A thread that yields when it is tightened, though a push then relieves it. */
    {THESIS "mount.thread=M6;mount.load_factor=1;mount.preload=4000;load.angle=3.14159265358979;",
     JST_STATE_FAILED, "thread", ""},
    {LIFT, JST_STATE_PASSED, "rated_load", ""},
    {LIFT "size=M16;", JST_STATE_FAILED, "rated_load", ""},
    {"lift.mass=41000;", JST_STATE_FAILED, "rated_load", ""},
};

TEST_EACH(designs_get_their_verdicts, judged)
{
    jst_eye *eye = eye_of(judged[row].design);
    const jst_verdict verdict = verdict_of(eye);
    jst_assessment *assessment;
    char reason[129];

    assert_ok(jst_eye_assess(eye, &assessment));
    assert_true(verdict.state == judged[row].state && verdict.warnings == 0);
    ck_assert_str_eq(jst_assessment_name(assessment, (size_t)verdict.governing_check),
                     judged[row].governing);
    assert_ok(
        jst_assessment_reason(assessment, (size_t)verdict.governing_check, reason, sizeof reason));
    assert_true(strstr(reason, judged[row].reason));
    jst_assessment_free(assessment);
    jst_eye_free(eye);
}

static const struct {
    const char *design;
    uint64_t warning;
} doubtful[] = {
    {THESIS, 0},
    {THESIS "theory=elastic;load.tilt=0.3;ring.held_angle=0.78;", 0},
    {"ring.kind=open;" RING "material.name=Ti-6Al-4V;load.force=500;", 0},
    {THESIS "material.modulus=3000;material.shear_modulus=1100;material.yield_strength=80;", 0},
    {"size=M16;" STEEL "material.yield_strength=36000;load.force=5000;",
     JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH},
    {THESIS "material.modulus=200;material.shear_modulus=77;", JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH},
    {THESIS "material.name=S235;material.yield_strength=640;", JST_EYE_NOTE_ABOVE_MATERIAL},
    {"ring.kind=closed;" RING "material.name=GG25;load.force=500;", JST_EYE_NOTE_BRITTLE},
    {THESIS "material.shear_modulus=7700;", JST_EYE_NOTE_UNUSUAL_MODULI},
    {THESIS "theory=straight;", JST_EYE_NOTE_STRAIGHT_THEORY},
    /* Curved-beam theory gives 127.8 MPa, and elasticity 134.7 with a von Mises stress near it. */
    {THESIS "ring.kind=open;material.yield_strength=128;", JST_EYE_NOTE_BEAM_THEORY_LOW},
    {THESIS "ring.kind=open;material.yield_strength=140;", 0},
    {THESIS "ring.inner_diameter=1;material.yield_strength=150;", JST_EYE_NOTE_BEAM_THEORY_LOW},
    {THESIS "shank.length=1;", JST_EYE_NOTE_SHORT_SHANK},
    {THESIS "ring.held_angle=1.5;", JST_EYE_NOTE_NARROW_COLLAR},
    {THESIS "ring.held_angle=0.5;load.angle=3;", JST_EYE_NOTE_PULL_ON_COLLAR},
    {THESIS "mount.thread=M8;mount.preload=99;mount.load_factor=-2;",
     JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR},
    {THESIS "required_safety=0.5;", JST_EYE_NOTE_LOW_SAFETY},
    {LIFT "required_safety.rated_load=0.5;", JST_EYE_NOTE_LOW_SAFETY},
    {LIFT "lift.legs=4;lift.bearing_legs=4;", JST_EYE_NOTE_EQUAL_LEGS},
    {THESIS "lift.mass=50;", JST_EYE_NOTE_UNRATED_LIFT},
    {THESIS "lift.mass=50;required_safety=2;", 0},
    {LIFT "lift.angle=1.2;", JST_EYE_NOTE_FLAT_LEGS},
    {LIFT "load.angle=0;", JST_EYE_NOTE_LEANING_EYE},
};

TEST_EACH(a_doubtful_pass_has_a_warning_and_a_sound_one_has_none, doubtful)
{
    jst_eye *eye = eye_of(doubtful[row].design);
    const jst_verdict verdict = verdict_of(eye);

    assert_true(verdict.passed && verdict.warnings == doubtful[row].warning);
    jst_eye_free(eye);
}

static void assert_not_covered(const char *design, const char *expected)
{
    jst_eye *eye = eye_of(design);
    jst_assessment *assessment;
    char names[256] = "";

    assert_ok(jst_eye_assess(eye, &assessment));
    for (size_t i = 0, length = 0; jst_assessment_name(assessment, i); i++) {
        jst_outcome outcome;

        assert_ok(jst_assessment_outcome(assessment, i, &outcome, sizeof outcome));
        if (outcome.state == JST_STATE_NOT_COVERED)
            length += (size_t)snprintf(names + length, sizeof names - length, "%s ",
                                       jst_assessment_name(assessment, i));
    }
    ck_assert_str_eq(names, expected);
    jst_assessment_free(assessment);
    jst_eye_free(eye);
}

TEST(the_verdict_names_what_it_does_not_cover)
{
    assert_not_covered(THESIS, "thread fatigue stripping temperature notch contact ");
    assert_not_covered(LIFT, "fatigue stripping temperature shock imbalance ");
    assert_not_covered(
        THESIS "ring.kind=open;load.angle=2;load.tilt=1;" MOUNT "mount.preload=1;",
        "fatigue stripping temperature notch contact gap buckling unscrewing seat tightening ");
}

static const struct {
    const char *design, *input;
} idle[] = {
    {LIFT "theory=elastic;", "theory"},
    {LIFT "criterion=tresca;", "criterion"},
    {LIFT "ring.held_angle=0.5;", "ring.held_angle"},
    {THESIS "material.name=S235;", "material.name"},
    {THESIS "required_safety.thread=2;", "required_safety.thread"},
    {THESIS "required_safety.rated_load=2;", "required_safety.rated_load"},
    {THESIS "required_safety=9;required_safety.ring=2;required_safety.shank=2;", "required_safety"},
};

TEST_EACH(an_input_that_plays_no_part_is_named, idle)
{
    jst_eye *eye = eye_of(idle[row].design);
    jst_assessment *assessment;

    assert_true(verdict_of(eye).notes & JST_EYE_NOTE_UNUSED_INPUT);
    assert_ok(jst_eye_assess(eye, &assessment));
    ck_assert_str_eq(jst_assessment_unused_input(assessment, 0), idle[row].input);
    assert_true(!jst_assessment_unused_input(assessment, 1));
    jst_assessment_free(assessment);
    jst_eye_free(eye);
}

static jst_eye_lift lift_of(const char *design)
{
    jst_eye *eye = eye_of(design);
    jst_eye_lift lift;

    assert_ok(jst_eye_analyse_lift(eye, &lift, sizeof lift));
    jst_eye_free(eye);
    return lift;
}

TEST(a_lift_gives_the_pull_and_the_size)
{
    const jst_eye_lift two = lift_of(LIFT), four = lift_of(LIFT "lift.legs=4;");

    /* 707 kg on each eye: M16 is rated for 500 at 45 degrees, and M20 for 860. */
    assert_close(two.pull, 9806.65 / sqrt(2), ROUNDING);
    assert_close(two.horizontal_force, 9806.65 / 2, ROUNDING);
    assert_close(two.rated_load, 860 * 9.80665, ROUNDING);
    ck_assert_str_eq(jst_eye_size_name((size_t)two.size), "M20");
    assert_true(four.pull == two.pull && four.notes == JST_EYE_NOTE_IDLE_LEGS && two.notes == 0);
    assert_close(lift_of(LIFT "lift.legs=4;lift.bearing_legs=3;").pull, two.pull * 2 / 3, ROUNDING);
    ck_assert_str_eq(jst_eye_size_name((size_t)lift_of("lift.mass=340;").size), "M12");
    ck_assert_str_eq(jst_eye_size_name((size_t)lift_of("lift.mass=341;").size), "M16");
    assert_true(lift_of("lift.mass=40001;").size == -1 &&
                lift_of(LIFT "load.tilt=0.1;").size == -1);
}

static const struct {
    const char *design;
    jst_status status;
    const char *words;
} impossible[] = {
    {THESIS "lift.angle=0.5;", JST_ERR_MISSING, "lift.mass"},
    {"size=M16;load.force=1;lift.legs=2;", JST_ERR_MISSING, "lift.mass"},
    {"lift.mass=100;lift.legs=2;", JST_ERR_MISSING, "lift.angle"},
    {"lift.mass=100;lift.angle=0.5;", JST_ERR_GEOMETRY, "plumb"},
    {LIFT "lift.bearing_legs=3;", JST_ERR_GEOMETRY, "only 2"},
    {LIFT "load.force=5000;", JST_ERR_GEOMETRY, "6934"},
    {LIFT "required_safety=2;", JST_ERR_MISSING, "safety above 1"},
    {"size=M16;load.force=1;" MOUNT, JST_ERR_MISSING, "mounted"},
    {"size=M16;ring.kind=open;load.force=1;", JST_ERR_MISSING, "yield_strength"},
    {"ring.kind=open;" RING "material.name=steel;load.force=1;", JST_ERR_MISSING, "yield_strength"},
};

TEST_EACH(an_impossible_design_is_refused, impossible)
{
    jst_eye *eye = eye_of(impossible[row].design);
    jst_verdict verdict;

    assert_refused(jst_eye_verdict(eye, &verdict, sizeof verdict), impossible[row].status,
                   impossible[row].words);
    jst_eye_free(eye);
}
