/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

TEST(the_safety_valve_spring)
{
    jst_spring *spring = valve_duty();
    jst_spring_sizing sizing;

    assert_ok(jst_spring_size(spring, &sizing, sizeof sizing));
    assert_within(sizing.least_wire_width, 2.708, 5e-4);
    assert_true(sizing.wire_width == 2.8 && sizing.wire_height == 2.8);
    assert_close(sizing.mean_diameter, 2 * 8.4, ROUNDING);
    assert_close(sizing.wanted_rate, 6, ROUNDING);
    assert_within(sizing.exact_coils, 21.605, 5e-4);
    assert_true(sizing.active_coils == 21.5 && sizing.total_coils == 23);
    assert_close(sizing.rate, 6.0293, SIX_DIGITS);
    assert_within(sizing.travel, 39.806, 5e-4);
    assert_close(sizing.stroke, 150 / 6.0293, SIX_DIGITS);
    assert_within(sizing.lower_force, 240 - 25 * 6.0293, 2e-3);
    assert_close(sizing.gap, 0.5, ROUNDING);
    assert_close(sizing.free_length, 114.456, SIX_DIGITS);
    assert_close(sizing.stress, 467.72, SIX_DIGITS);
    assert_close(sizing.peak_stress, 579.08, SIX_DIGITS);
    assert_true(sizing.notes == JST_SPRING_NOTE_PEAK_STRESS);
    jst_spring_free(spring);
}

TEST(coils_that_are_already_set_do_not_change_the_sizing)
{
    jst_spring *spring = SET(valve_duty(), NUMBER("coils.active", 14.5));

    assert_result(spring, "sizing.total_coils", 23);
    assert_result(spring, "sizing.free_length", 114.456);
    jst_spring_free(spring);
}

TEST(the_valve_spring_as_it_was_printed)
{
    jst_spring *spring =
        SPRING(NUMBER("wire.diameter", 2.8), NUMBER("coils.mean_diameter", 16.8),
               NUMBER("coils.active", 14.5), TEXT("coils.ends", "none"),
               NUMBER("wire.shear_modulus", 80000), NUMBER("coils.usable_travel", 40));

    assert_result(spring, "compression.free_length", 87.35);
    assert_within(result(spring, "rate"), 8.940, 5e-4);
    jst_spring_free(spring);
}

TEST(the_procedure_can_be_varied)
{
    jst_spring *spring = SET(valve_duty(), NUMBER("duty.coil_step", 0), NUMBER("gaps.ratio", 0.2));

    assert_result(spring, "sizing.rate", 6);
    assert_result(spring, "sizing.travel", 40);
    assert_result(spring, "sizing.gap", 0.56);
    SET(spring, TEXT("duty.correction", "bergstraesser"), NUMBER("duty.coil_step", 1));
    assert_result(spring, "sizing.wire_width", 3.2); /* 2.708 sqrt(6.5/5.25) is 3.013 */
    assert_result(spring, "sizing.active_coils", 25);
    assert_result(spring, "sizing.notes", 0);
    SET(spring, TEXT("gaps.rule", "en13906"), TEXT("coils.ends", "cold_unground"));
    assert_result(spring, "sizing.upper_length", 28.5 * 3.2 + 25 * (0.0015 * 36 + 0.1) * 3.2);
    jst_spring_free(spring);
}

TEST(a_duty_from_no_force_may_leave_the_rounded_spring_slack)
{
    jst_spring *spring =
        SET(valve_duty(), NUMBER("load.lower_force", 0), NUMBER("duty.stroke", 40));

    assert_result(spring, "sizing.lower_force", 0);
    assert_true(noted(spring, "sizing.notes", JST_SPRING_NOTE_SLACK));
    jst_spring_free(spring);
}

TEST(square_wire_is_heavier_for_the_same_duty)
{
    jst_spring *spring = SET(valve_duty(), NUMBER("duty.coil_step", 0));
    const double round_volume = result(spring, "sizing.wire_volume");

    SET(spring, NUMBER("duty.aspect", 1));
    assert_result(spring, "sizing.least_wire_width", sqrt(240 * 6 / (2 * 0.208165 * 500)));
    assert_true(result(spring, "sizing.wire_volume") > round_volume);
    jst_spring_free(spring);
}

TEST(a_sized_spring_does_its_duty_when_analysed)
{
    uint64_t seed = 1;

    for (int i = 0; i < 300; i++) {
        const double force = random_logarithmic(&seed, 5, 3000);
        jst_spring *spring =
            SPRING(TEXT("wire.grade", "DH"), NUMBER("coils.ends", (double)random_index(&seed, 10)),
                   NUMBER("gaps.rule", (double)random_index(&seed, 3)),
                   TEXT("duty.correction", "bergstraesser"));
        jst_spring_sizing sizing;

        if (i % 2)
            SET(spring, NUMBER("duty.aspect", random_logarithmic(&seed, 0.25, 4)));
        assert_ok(jst_spring_set_duty(spring, force / 3, force,
                                      random_uniform(&seed, 1, 3) * sqrt(force),
                                      random_uniform(&seed, 4, 8), 800));
        assert_ok(jst_spring_size(spring, &sizing, sizeof sizing));
        assert_ok(jst_spring_apply_sizing(spring));
        assert_true(result(spring, "working.upper_stress") <= 800);
        assert_within(sizing.active_coils, sizing.exact_coils, 0.25);
        assert_result(spring, "working.stroke", sizing.stroke);
        assert_result(spring, "compression.usable_force", force);
        assert_result(spring, "compression.least_length", sizing.upper_length);
        assert_true(!noted(spring, "working.notes", JST_SPRING_NOTE_BELOW_LEAST_LENGTH));
        assert_result(spring, "sizing.free_length", sizing.free_length);
        jst_spring_free(spring);
    }
}

TEST(the_wire_stays_within_the_sizes_of_its_grade)
{
    jst_spring *spring = SPRING(TEXT("wire.grade", "SL"));

    assert_ok(jst_spring_set_duty(spring, 1, 2, 5, 8, 500));
    assert_result(spring, "sizing.wire_width", 1);
    assert_ok(jst_spring_set_duty(spring, 1, 4000, 50, 8, 500));
    assert_no_result(spring, "sizing.rate", JST_ERR_NO_SOLUTION, "up to 10 mm");
    jst_spring_free(spring);
}

static const struct {
    struct input change[4];
    jst_status status;
    const char *words;
} impossible[] = {
    {{NUMBER("load.upper_force", 90)}, JST_ERR_GEOMETRY, "must be above load.lower_force"},
    {{NUMBER("duty.index", 1)}, JST_ERR_GEOMETRY, "duty.index is 1"},
    {{NUMBER("load.upper_force", 1e5)}, JST_ERR_NO_SOLUTION, "no standard wire up to 20 mm"},
    {{NUMBER("duty.stroke", 0.1)}, JST_ERR_NO_SOLUTION, "active coils"},
    {{NUMBER("duty.stroke", 1e6), NUMBER("duty.index", 150)}, JST_ERR_NO_SOLUTION, "free length"},
    {{NUMBER("duty.aspect", 1), NUMBER("duty.index", 2)}, JST_ERR_MODEL, "at least 3"},
    {{TEXT("kind", "torsion")}, JST_ERR_MODEL, "for compression springs"},
};

TEST_EACH(an_impossible_duty_changes_nothing, impossible)
{
    jst_spring *spring = set_inputs(valve_duty(), impossible[row].change);
    jst_origin origin;

    assert_refused(jst_spring_apply_sizing(spring), impossible[row].status, impossible[row].words);
    assert_ok(jst_spring_origin(spring, "wire.diameter", &origin));
    assert_true(origin == JST_ORIGIN_UNSET);
    jst_spring_free(spring);
}
