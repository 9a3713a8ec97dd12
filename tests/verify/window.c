/* SPDX-License-Identifier: MIT */
/* The torque window, against figures worked by hand and against trying one torque after another. */
#include "verify/joints.h"

#define NEWTON_METRE 1000
#define POUND_FOOT (POUND_FORCE * 12 * INCH)
#define JUST 1e-8 /* beyond an end */

static jst_window window_of(const jst_joint *joint)
{
    jst_window window;

    assert_ok(jst_joint_window(joint, JST_CODE_VDI2230, NEWTON_METRE, &window, sizeof window));
    return window;
}

/* A torque that gives no preload is refused, which is no pass either. */
static jst_verdict verdict_at(jst_joint *joint, double torque)
{
    jst_verdict verdict;

    assert_ok(jst_joint_unset(joint, "tightening.preload"));
    SET(joint, {"tightening.torque", torque});
    if (jst_joint_verdict(joint, &verdict, sizeof verdict) != JST_OK)
        return (jst_verdict){.state = JST_STATE_FAILED, .failed_checks = UINT64_MAX};
    return verdict;
}

static bool stops_at(jst_joint *joint, double torque, int64_t check)
{
    const jst_verdict verdict = verdict_at(joint, torque);

    return (verdict.failed_checks | verdict.unmade_checks) >> check & 1;
}

static double torque_for(const jst_joint *joint, double preload)
{
    double torque;

    assert_ok(jst_joint_torque(joint, preload, &torque));
    return torque;
}

TEST(window_carries_the_warnings_that_its_passes_rest_on)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].transverse_x", 1000}, {"friction.interface", 0.2});
    assert_true(!(window_of(joint).warnings & JST_JOINT_NOTE_LOW_SAFETY));
    SET(joint, {"required_safety.slip", 0.8});
    assert_true(window_of(joint).warnings & JST_JOINT_NOTE_LOW_SAFETY);
    jst_joint_free(joint);
}

/* 1.2 x 1000/0.2 N against slip, 5/6 of 6 kN and 2 kN of embedding, times the factor of 1.5. */
TEST(slip_and_assembly_limit_a_joint_in_round_numbers)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 6000}, {"cases[0].transverse_x", 1000},
        {"friction.interface", 0.2});

    const jst_window window = window_of(joint);

    assert_true(window.state == JST_STATE_PASSED && isnan(window.needed_torque));
    assert_close(window.least_torque, torque_for(joint, 1.5 * 13000), JUST);
    assert_close(window.greatest_torque, torque_for(joint, assembled(joint).permissible_preload),
                 JUST);
    assert_true(window.least_check == JST_CHECK_SLIP);
    assert_true(window.greatest_check == JST_CHECK_ASSEMBLY);
    assert_close(assembled(joint).max_preload, 30000, ROUNDING);
    jst_joint_free(joint);
}

/* The window is from 38 to 84 N m, or 28 to 62 lbf ft. */
TEST(the_drawing_has_round_values_at_the_top_of_the_window)
{
    jst_joint *joint = round_joint();
    jst_window window;

    SET(joint, {"cases[0].axial_max", 13000});
    window = window_of(joint);
    assert_within(window.greatest_torque, 84000, 400);
    assert_close(window.drawing_torque, 76000, ROUNDING);
    assert_close(window.drawing_tolerance, 7000, ROUNDING);
    assert_ok(jst_joint_window(joint, JST_CODE_VDI2230, POUND_FOOT, &window, sizeof window));
    assert_close(window.drawing_torque, 56 * POUND_FOOT, ROUNDING);
    assert_close(window.drawing_tolerance, 5 * POUND_FOOT, ROUNDING);
    SET(joint, {"tightening.torque_tolerance", 2500});
    window = window_of(joint);
    assert_close(window.drawing_torque, 81000, ROUNDING);
    assert_true(window.drawing_tolerance == 2500);
    jst_joint_free(joint);
}

TEST(a_window_is_found_however_narrow_it_is)
{
    jst_joint *joint = round_joint();
    const double clamp_load = assembled(joint).permissible_preload / 1.5 - 2000;

    SET(joint, {"cases[0].clamp_load", clamp_load - 0.02});

    jst_window window = window_of(joint);

    assert_close(window.greatest_torque - window.least_torque, torque_for(joint, 0.03), 0.01);
    assert_true(window.drawing_torque >= window.least_torque);
    SET(joint, {"cases[0].clamp_load", clamp_load + 1000});
    window = window_of(joint);
    assert_true(window.state == JST_STATE_FAILED && isnan(window.least_torque) &&
                isnan(window.greatest_torque) && isnan(window.drawing_torque));
    assert_true(window.least_check == JST_CHECK_SEALING);
    assert_true(window.greatest_check == JST_CHECK_ASSEMBLY);
    assert_within(window.needed_torque - window.allowed_torque, torque_for(joint, 1500), 2);
    jst_joint_free(joint);
}

TEST(a_check_that_no_torque_cures_is_named_alone)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].axial_max", 5000}, {"bolt.fatigue_strength", 1});

    const jst_window window = window_of(joint);

    assert_true(window.state == JST_STATE_FAILED && isnan(window.needed_torque));
    assert_true(window.least_check == JST_CHECK_FATIGUE);
    assert_true(window.greatest_check == JST_CHECK_FATIGUE);
    jst_joint_free(joint);
}

TEST(a_check_that_is_not_made_leaves_no_window)
{
    jst_joint *joint = round_joint();

    SET(joint, {"cases[0].transverse_x", 1000});

    const jst_window window = window_of(joint);

    assert_true(window.state == JST_STATE_NOT_MADE && window.least_check == JST_CHECK_SLIP);
    assert_true(isnan(window.least_torque) && isnan(window.greatest_torque));
    jst_joint_free(joint);
}

static const jst_tightening_method without_torque[] = {JST_TIGHTEN_HYDRAULIC, JST_TIGHTEN_ANGLE};

TEST_EACH(a_bolt_that_no_torque_controls_has_no_window, without_torque)
{
    jst_joint *joint = standard_joint();

    SET(joint, {"tightening.method", without_torque[row]}, {"friction.thread_max", 0.16});
    assert_true(window_of(joint).state == JST_STATE_NOT_APPLICABLE);
    assert_true(isnan(window_of(joint).least_torque));
    jst_joint_free(joint);
}

TEST(without_loads_or_losses_the_window_starts_at_the_prevailing_torque)
{
    jst_joint *joint = round_joint();

    SET(joint, {"embedding.amount", 0}, {"tightening.prevailing_torque", 4000});
    assert_close(window_of(joint).least_torque, 4000, JUST);
    jst_joint_free(joint);
}

TEST(what_a_verdict_refuses_the_window_refuses_too)
{
    jst_joint *joint = jst_joint_new();
    jst_window window;

    assert_refused(jst_joint_window(joint, JST_CODE_VDI2230, 1000, &window, sizeof window),
                   JST_ERR_MISSING, "bolt.thread");
    assert_refused(jst_joint_window(joint, JST_CODE_VDI2230, 0, &window, sizeof window),
                   JST_ERR_ARGUMENT, "drawing_unit");
    jst_joint_free(joint);
}

static void set_sometimes(uint64_t *seed, jst_joint *joint, const char *name, double least,
                          double greatest)
{
    if (random_index(seed, 3) == 0)
        SET(joint, {name, random_uniform(seed, least, greatest)});
}

static jst_joint *random_joint(uint64_t *seed)
{
    jst_joint *joint = random_index(seed, 3) ? standard_joint() : piston_joint();
    const double load = random_logarithmic(seed, 2000, 35000);

    SET(joint, {"cases[0].axial_max", load}, {"friction.interface", 0.2},
        {"cases[0].axial_min", load * random_uniform(seed, -1, 1)},
        {"bolt.rolled", (double)random_index(seed, 2)});
    set_sometimes(seed, joint, "cases[0].transverse_x", 0, 3000);
    set_sometimes(seed, joint, "cases[0].clamp_load", 0, 9000);
    set_sometimes(seed, joint, "eccentricity.loading", 0, 6);
    set_sometimes(seed, joint, "load_introduction.factor", 0.1, 1);
    set_sometimes(seed, joint, "layers[0].limiting_pressure", 250, 700);
    set_sometimes(seed, joint, "layers[0].expansion", 8e-6, 24e-6);
    set_sometimes(seed, joint, "temperature.cold", -60, 0);
    set_sometimes(seed, joint, "tightening.torque_tolerance", 0, 8000);
    set_sometimes(seed, joint, "tightening.prevailing_torque", 0, 9000);
    set_sometimes(seed, joint, "tightening.preload", 20000, 40000);
    set_sometimes(seed, joint, "friction.thread_max", 0.12, 0.25);
    if (random_index(seed, 3) == 0 && checked(joint, JST_CHECK_FATIGUE).safety < 100)
        SET(joint, {"required_safety.fatigue", 1.05 * checked(joint, JST_CHECK_FATIGUE).safety});
    set_sometimes(seed, joint, "required_safety.yield", 1, 1.4);
    return joint;
}

static void assert_ends_are_sharp(jst_joint *joint, const jst_window *window)
{
    assert_true(verdict_at(joint, window->least_torque).passed);
    assert_true(verdict_at(joint, window->greatest_torque).passed);
    assert_true(stops_at(joint, window->least_torque * (1 - JUST), window->least_check));
    assert_true(stops_at(joint, window->greatest_torque * (1 + JUST), window->greatest_check));
}

static void assert_agrees_with_a_scan(jst_joint *joint, const jst_window *window, int steps)
{
    for (int step = 1; step <= steps; step++) {
        const double torque = 130000.0 * step / steps;

        assert_true(verdict_at(joint, torque).passed ==
                    (torque >= window->least_torque && torque <= window->greatest_torque));
    }
    if (window->state == JST_STATE_PASSED) {
        assert_ends_are_sharp(joint, window);
        SET(joint, {"tightening.torque_tolerance", window->drawing_tolerance});
        assert_true(verdict_at(joint, window->drawing_torque).passed);
    } else if (!isnan(window->needed_torque)) {
        assert_true(window->needed_torque > window->allowed_torque);
        assert_true(stops_at(joint, window->needed_torque * 0.9999, window->least_check));
        assert_true(stops_at(joint, window->allowed_torque * 1.0001, window->greatest_check));
    }
}

TEST(the_window_holds_exactly_the_torques_that_pass)
{
    uint64_t seed = 15, lower_limits = 0, upper_limits = 0;
    int conflicts = 0;

    for (int i = 0; i < rounds(300); i++) {
        jst_joint *joint = random_joint(&seed);
        const jst_window window = window_of(joint);

        assert_agrees_with_a_scan(joint, &window, 400);
        conflicts += !isnan(window.needed_torque);
        if (window.state == JST_STATE_PASSED) {
            lower_limits |= (uint64_t)1 << window.least_check;
            upper_limits |= (uint64_t)1 << window.greatest_check;
        }
        jst_joint_free(joint);
    }
    assert_true(conflicts > rounds(20) && lower_limits >> JST_CHECK_SLIP & 1);
    assert_true(upper_limits >> JST_CHECK_FATIGUE & 1 && upper_limits >> JST_CHECK_YIELD & 1);
}

/* The whole joint shares a load by a curve, so the bolt's load depends on the torque. */
TEST(the_window_holds_for_the_whole_joint_with_contact_too)
{
    enum {
        STEPS = 100,
        TORQUES = STEPS + 4
    };
    static const char *const inputs[] = {"tightening.torque"}, *const results[] = {
                                                                   "verdict.passed"};
    static const double loads[] = {6000, 14000, 19000};
    jst_joint *joint = standard_joint();
    double torques[TORQUES], passed[TORQUES];
    int32_t statuses[TORQUES];

    assert_ok(jst_joint_set_text(joint, "model.sharing", "contact"));
    for (size_t i = 0; i < COUNT(loads); i++) {
        SET(joint, {"cases[0].axial_max", loads[i]});

        const jst_window window = window_of(joint);
        const double least = window.least_torque, greatest = window.greatest_torque;
        const double ends[] = {least * (1 - JUST), least, greatest, greatest * (1 + JUST)};

        assert_true(window.state == JST_STATE_PASSED);
        for (size_t k = 0; k < TORQUES; k++)
            torques[k] = k < STEPS ? 1200.0 * (double)(k + 1) : ends[k - STEPS];
        assert_ok(jst_joint_sweep(joint, TORQUES, 1, inputs, (const double *const[]){torques}, 1,
                                  results, (double *const[]){passed}, statuses, 1));
        for (size_t k = 0; k < TORQUES; k++)
            assert_true((passed[k] == 1) == (torques[k] >= least && torques[k] <= greatest));
    }
    jst_joint_free(joint);
}
