/* SPDX-License-Identifier: MIT */
/* Load cycles, the machine's frame, and runs that are evaluated together. */
#include "fit/synthetic.h"

#define FRAME 4e5 /* N/mm */

static size_t find_branches(const double *force, size_t points, jst_curve_branch *branches)
{
    size_t count;

    assert_ok(jst_fit_branches(force, points, 8, branches, sizeof *branches, &count));
    return count;
}

static void assert_branch(jst_curve_branch branch, int64_t first, int64_t points, bool rising)
{
    assert_true(branch.first == first && branch.last == first + points - 1 &&
                branch.rising == rising);
}

TEST(cycles_are_split_at_their_tips)
{
    double force[61];
    jst_curve_branch branches[8];
    size_t count;

    for (size_t i = 0; i < COUNT(force); i++)
        force[i] = 1000 * (10 - fabs((double)(i % 20) - 10));
    assert_true(find_branches(force, COUNT(force), branches) == 6);
    for (int i = 0; i < 6; i++)
        assert_branch(branches[i], 10 * (int64_t)i, 11, i % 2 == 0);
    assert_true(find_branches(force + 10, 21, branches) == 2);
    assert_branch(branches[0], 0, 11, false);
    assert_refused(jst_fit_branches(force, 61, 5, branches, sizeof *branches, &count),
                   JST_ERR_LIMIT, "6 branches");
}

TEST(a_jump_between_runs_is_no_branch)
{
    double force[30];
    jst_curve_branch branches[8];

    for (size_t i = 0; i < COUNT(force); i++)
        force[i] = 1000 * (double)(i % 10);
    assert_true(find_branches(force, COUNT(force), branches) == 3);
    for (int i = 0; i < 3; i++)
        assert_branch(branches[i], 10 * (int64_t)i, 10, true);
}

TEST(noise_spikes_and_shuffling_make_no_turn)
{
    static struct curve curve;
    uint64_t seed = 31;
    jst_curve_branch branches[8];

    make_curve(&curve, (struct recipe){2000, 0.5, .force_noise = 0.05}, &seed);
    curve.force[500] = PEAK;
    curve.force[1500] = 0;
    assert_true(find_branches(curve.force, 2000, branches) == 1);
    assert_branch(branches[0], 0, 2000, true);
    for (size_t i = 0; i < 2000; i++)
        curve.force[i] = random_uniform(&seed, 0, PEAK);
    assert_true(find_branches(curve.force, 2000, branches) == 1);
    assert_true(branches[0].last == 1999);
}

/* Grips that bed in make a frame soft at first. */
static double frame_stretch(double force, double bedding)
{
    return force / FRAME + bedding * (1 - exp(-force / (0.3 * PEAK)));
}

/* Both sensors have noise of their own. */
static void record(struct curve *curve, double bedding, bool with_joint, uint64_t *seed)
{
    make_curve(curve, (struct recipe){1000, .knee = 0.5}, seed);
    for (size_t i = 0; i < curve->points; i++) {
        curve->elongation[i] = (with_joint ? curve->elongation[i] : 0) +
                               frame_stretch(curve->force[i], bedding) + 1e-4 * random_normal(seed);
        curve->force[i] += 10 * random_normal(seed);
    }
}

static jst_rig_fit evaluate(const struct curve *curve, double frame, double frame_error)
{
    jst_opening_fit fit;
    jst_rig_fit result;

    assert_ok(fit_curve(curve, &fit));

    const jst_rig_run run = {fit.closed_slope,     fit.closed_slope_error, fit.open_slope,
                             fit.open_slope_error, fit.opening_force,      fit.opening_force_error,
                             fit.preload_error};

    assert_ok(jst_fit_combine_runs(&run, 1, 2, JST_SENSOR_CROSSHEAD, frame, frame_error, &result,
                                   sizeof result));
    if (frame == 0) {
        assert_close(result.member_stiffness_error, fit.member_stiffness_error, ROUNDING);
        assert_close(result.preload, fit.preload, ROUNDING);
    }
    return result;
}

TEST(travel_with_the_frame_in_it_has_a_warning)
{
    static struct curve curve;
    uint64_t seed = 32;

    record(&curve, 0, true, &seed);

    const jst_rig_fit result = evaluate(&curve, 0, 0);

    assert_close(result.bolt_stiffness, 1 / (1 / BOLT + 2 / FRAME), 0.01);
    assert_true(result.warnings == JST_FIT_NOTE_CROSSHEAD && (result.notes & result.warnings));
}

/* The stated errors against what a frame that is wrong by its error does to the results. */
TEST(the_error_of_the_frame_is_carried_over)
{
    static struct curve curve;
    jst_rig_fit results[2];

    for (int wrong = 0; wrong < 2; wrong++) {
        const double assumed = FRAME * (1 + 1e-4 * wrong);

        make_curve(&curve, (struct recipe){1001, .knee = 0.5}, &(uint64_t){0});
        for (size_t i = 0; i < curve.points; i++)
            curve.elongation[i] += curve.force[i] / FRAME;
        assert_ok(jst_fit_remove_frame(curve.elongation, curve.force, curve.points, assumed,
                                       curve.elongation));
        results[wrong] = evaluate(&curve, assumed, 1e-4 * FRAME);
    }

    const jst_rig_fit right = results[0], off = results[1];

    assert_close(right.bolt_stiffness, BOLT, 1e-9);
    assert_close(right.member_stiffness, MEMBER, 1e-9);
    assert_close(right.bolt_stiffness_error, BOLT - off.bolt_stiffness, 0.01);
    assert_close(right.member_stiffness_error, MEMBER - off.member_stiffness, 0.01);
    assert_close(right.preload_error, right.preload - off.preload, 0.01);
    assert_true(right.notes == 0);
}

static const double beddings[] = {0, 0.01};

TEST_EACH(a_calibration_gives_the_joint_within_its_errors, beddings)
{
    static struct curve test, empty;
    uint64_t seed = 33;
    double squares = 0;

    for (int trial = 0; trial < 50; trial++) {
        jst_frame_fit frame;

        record(&test, beddings[row], true, &seed);
        record(&empty, beddings[row], false, &seed);
        assert_ok(jst_fit_remove_calibration(test.elongation, test.force, test.points,
                                             empty.elongation, empty.force, empty.points,
                                             test.elongation, &frame, sizeof frame));

        const jst_rig_fit result = evaluate(&test, frame.stiffness, frame.stiffness_error);

        assert_true(frame.notes == 0);
        assert_close(result.bolt_stiffness, BOLT, 0.01);
        assert_close(result.member_stiffness, MEMBER, 0.06);
        squares += pow((result.member_stiffness - MEMBER) / result.member_stiffness_error, 2);
    }
    assert_within(sqrt(squares / 50), 1, 0.4);
}

TEST(a_calibration_must_rise_and_reach_as_far)
{
    const double travel[] = {0, 1, 2}, force[] = {0, 10, 20}, low[] = {0, 5, 10};
    const double falling[] = {2, 1, 0};
    double elongation[3];
    jst_frame_fit frame;

    assert_ok(jst_fit_remove_calibration(travel, force, 3, (double[]){1, 1.1, 1.2}, low, 3,
                                         elongation, &frame, sizeof frame));
    assert_close(frame.stiffness, 50, 1e-9);
    assert_close(elongation[2] - elongation[0], 2 - 20.0 / 50, 1e-9);
    assert_true(frame.notes == JST_FIT_NOTE_BEYOND_CALIBRATION);
    assert_refused(jst_fit_remove_calibration(travel, force, 3, falling, force, 3, elongation,
                                              &frame, sizeof frame),
                   JST_ERR_NO_SOLUTION, "rise");
}

TEST(a_slope_without_the_frame)
{
    double slope;

    assert_ok(jst_fit_slope_without_frame(1.2e5, 2e5, &slope));
    assert_close(slope, 3e5, ROUNDING);
    assert_refused(jst_fit_slope_without_frame(2e5, 2e5, &slope), JST_ERR_GEOMETRY, "stiffer");
}

static jst_status evaluate_runs(const jst_rig_run *runs, size_t count, jst_rig_fit *result)
{
    return jst_fit_combine_runs(runs, count, 2, JST_SENSOR_EXTENSOMETER, 0, 0, result,
                                sizeof *result);
}

/* Hotovy (2013). By hand, the squares about the means add up to 0.758467e12 and 4.66667e8. */
TEST(published_slopes_that_are_typed_in)
{
    const jst_rig_run runs[] = {{.closed_slope = 7.09e6}, {.closed_slope = 8.28e6},
                                {.closed_slope = 7.41e6}, {.open_slope = 1.03e6},
                                {.open_slope = 1.02e6},   {.open_slope = 1.05e6}};
    jst_rig_fit result;

    assert_ok(evaluate_runs(runs, 6, &result));
    assert_close(result.bolt_stiffness, BOLT, FOUR_DIGITS);
    assert_close(result.member_stiffness, MEMBER, FOUR_DIGITS);
    assert_close(result.member_stiffness_error, sqrt((0.758467e12 + 4.66667e8) / 6) / 2,
                 SIX_DIGITS);
    assert_true(isnan(result.opening_force) && result.warnings == 0);
    assert_ok(evaluate_runs(runs + 2, 2, &result));
    assert_true(isnan(result.bolt_stiffness_error) && result.notes == JST_FIT_NOTE_SINGLE_RUN);
    assert_refused(evaluate_runs(runs, 3, &result), JST_ERR_MISSING, "an open slope");
}

TEST(runs_that_agree_keep_their_own_errors)
{
    const jst_rig_run run = {3e6, 8e4, 2e6, 2e4, 9000, 90, 60}, runs[] = {run, run, run, run};
    jst_rig_fit result;

    assert_ok(evaluate_runs(runs, 4, &result));
    assert_close(result.bolt_stiffness_error, 2e4 / 2 / sqrt(4), ROUNDING);
    assert_close(result.preload, 3000, ROUNDING);
    assert_close(result.preload_error, 30, ROUNDING);
    assert_true(result.warnings == JST_FIT_NOTE_SOFT_MEMBERS);
}

TEST(runs_that_contradict_themselves_are_refused)
{
    const jst_rig_run good = {.closed_slope = 3e6, .open_slope = 1e6};
    jst_rig_fit result;

    assert_refused(evaluate_runs(&(jst_rig_run){.open_slope = -1}, 1, &result), JST_ERR_ARGUMENT,
                   "runs[0].open_slope");
    assert_refused(evaluate_runs(&(jst_rig_run){3e6, .opening_force = 1}, 1, &result),
                   JST_ERR_GEOMETRY, "opening force");
    assert_refused(jst_fit_combine_runs(&good, 1, 1, JST_SENSOR_EXTENSOMETER, FRAME, 0, &result,
                                        sizeof result),
                   JST_ERR_GEOMETRY, "extensometer");
}

static jst_contact *solved_joint(const char *entry)
{
    jst_joint *joint = tested_joint(210000);
    jst_contact *contact;

    assert_ok(jst_joint_set_text(joint, "load_entry.kind", entry));
    assert_ok(jst_contact_new(joint, 0, &contact));
    jst_joint_free(joint);
    return contact;
}

/* Fitted over true, as the manual states them, on curves up to two preloads for each bolt. */
static const struct {
    const char *entry;
    jst_sensor sensor;
    double bolt, members, preload;
} rounded_knees[] = {
    {"bearing", JST_SENSOR_EXTENSOMETER, 1.00, 1.06, 1.00},
    {"bearing", JST_SENSOR_CROSSHEAD, 1.00, 1.15, 1.01},
    {"rim", JST_SENSOR_EXTENSOMETER, 1.01, 3.65, 0.98},
    {"rim", JST_SENSOR_CROSSHEAD, 0.63, 0.31, 0.69},
};

TEST_EACH(how_far_two_lines_are_off_on_a_rounded_knee, rounded_knees)
{
    static struct curve curve = {.points = 400};
    jst_contact *contact = solved_joint(rounded_knees[row].entry);
    jst_contact_summary joint;
    jst_opening_fit fit;

    for (size_t i = 0; i < curve.points; i++)
        curve.force[i] = PEAK * (double)i / (double)(curve.points - 1);
    assert_ok(jst_contact_summarise(contact, &joint, sizeof joint));
    assert_ok(jst_fit_model_curve(contact, PEAK / 4, 2, rounded_knees[row].sensor, curve.force,
                                  curve.points, curve.elongation));
    assert_true(curve.elongation[0] == 0);
    assert_ok(fit_curve(&curve, &fit));
    assert_close(fit.bolt_stiffness / joint.bolt_stiffness, rounded_knees[row].bolt, 0.02);
    assert_close(fit.member_stiffness / joint.member_stiffness, rounded_knees[row].members, 0.03);
    assert_close(fit.preload / (PEAK / 4), rounded_knees[row].preload, 0.02);
    assert_true(!(fit.notes & JST_FIT_NOTE_POOR_FIT) == (row < 2));
    jst_contact_free(contact);
}

/* Once the joint is open, each bolt carries its share of the force alone. */
TEST(the_model_ends_on_the_line_of_the_bolt)
{
    jst_contact *contact = solved_joint("bearing");
    double elongation;

    /* 4.20e5 N/mm is from finite elements with the thread's teeth in contact. */
    assert_ok(jst_fit_model_curve(contact, 1e4, 2, JST_SENSOR_EXTENSOMETER, (double[]){6e4}, 1,
                                  &elongation));
    assert_close(elongation, (3e4 - 1e4) / 4.20e5, 0.01);
    assert_refused(jst_fit_model_curve(contact, 1e4, 2, JST_SENSOR_EXTENSOMETER, (double[]){NAN}, 1,
                                       &elongation),
                   JST_ERR_ARGUMENT, "load");
    jst_contact_free(contact);
}
