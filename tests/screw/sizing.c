/* SPDX-License-Identifier: MIT */
/* The six classical sizing cases. */
#include "support/support.h"

static const jst_thread_series coarse = JST_SERIES_METRIC_COARSE;
static const char *size;
static jst_sizing s;

#define RESULT &s, sizeof s
#define assert_selects(call, name) (assert_ok(call), assert_true(strcmp(size, name) == 0))

TEST(axial_load_tightened_unloaded)
{
    assert_selects(
        jst_screw_select_axial(coarse, 20000, 160, JST_TIGHTENED_UNLOADED, &size, RESULT), "M16");
    assert_close(s.required, 125, ROUNDING);
    assert_close(s.provided, 156.668, SIX_DIGITS);
    assert_ok(jst_screw_check_axial("M14", 20000, 160, JST_TIGHTENED_UNLOADED, RESULT));
    assert_close(s.utilisation, 125 / 115.439, SIX_DIGITS);
    assert_true(s.notes == 0);
}

TEST(axial_load_tightened_under_load)
{
    assert_selects(jst_screw_select_axial(coarse, 20000, 160, JST_TIGHTENED_LOADED, &size, RESULT),
                   "M18");
    assert_close(s.required, 178.57, SIX_DIGITS);
    assert_close(s.allowed_stress, 112, ROUNDING);
    assert_selects(jst_screw_select_axial(JST_SERIES_METRIC_PREFERRED, 20000, 160,
                                          JST_TIGHTENED_LOADED, &size, RESULT),
                   "M20");
}

TEST(flank_pressure_gives_the_height_of_the_nut)
{
    assert_ok(jst_screw_check_flank("Tr24x5", 20000, 10, 50, RESULT));
    assert_within(s.required, 59.22, 0.005);
    assert_close(s.stress, 20000 / (PI * 21.5 * 2.5 * 10), ROUNDING);
    assert_ok(jst_screw_check_flank("Tr24x15(P5)", 20000, 10, 50, RESULT));
    assert_within(s.required, 59.22, 0.005);
    assert_selects(jst_screw_select_flank(JST_SERIES_TRAPEZOIDAL, 20000, 10, 60, &size, RESULT),
                   "Tr24x5");
    assert_selects(jst_screw_select_flank(JST_SERIES_TRAPEZOIDAL, 20000, 10, 59, &size, RESULT),
                   "Tr26x5");
    assert_true(s.notes == 0);
    assert_ok(jst_screw_check_flank("Tr24x5", 100, 10, 4, RESULT));
    assert_true(s.notes == JST_SCREW_NOTE_PART_TURN);
}

TEST(transverse_load_held_by_friction)
{
    assert_selects(jst_screw_select_friction(coarse, 3000, 320, 2.5, 0.15, 1, &size, RESULT),
                   "M16");
    assert_close(s.force, 50000, ROUNDING);
    assert_close(s.required, 156.25, ROUNDING);
    assert_true(s.notes == 0);
    assert_ok(jst_screw_check_friction("M16", 3000, 320, 2, 0.15, 2, RESULT));
    assert_close(s.force, 20000, ROUNDING);
    assert_true(s.notes == JST_SCREW_NOTE_LOW_SLIP_SAFETY);
}

TEST(fitted_bolt_in_shear)
{
    assert_selects(jst_screw_select_shear(coarse, 12000, 100, 1, &size, RESULT), "M12");
    assert_within(s.required, 12.361, 0.0005);
    assert_within(s.stress, 90.41, 0.005);
    assert_true(s.provided == 13);
    assert_ok(jst_screw_check_shear(13, 24000, 100, 2, RESULT));
    assert_within(s.required, 12.361, 0.0005);
    assert_within(s.utilisation, 0.9041, 0.00005);
    assert_selects(jst_screw_select_shear(coarse, 1, 100, 1, &size, RESULT), "M8");
}

TEST(fitted_bolt_in_bearing)
{
    assert_ok(jst_screw_check_bearing(13, 12000, 100, 10, RESULT));
    assert_within(s.stress, 92.31, 0.005);
    assert_close(s.required, 12, ROUNDING);
    assert_selects(jst_screw_select_bearing(coarse, 12000, 100, 10, &size, RESULT), "M12");
}

TEST(pipe_thread_gets_a_note)
{
    assert_ok(jst_screw_check_axial("G1/2", 1000, 100, JST_TIGHTENED_UNLOADED, RESULT));
    assert_true(s.notes == JST_SCREW_NOTE_SOLID_PIPE);
}

TEST(selection_is_the_first_size_that_passes_and_allocates_nothing)
{
    const size_t allocations = allocation_count();
    uint64_t seed = 11;

    for (int i = 0; i < 260; i++) {
        const jst_thread_series series = (jst_thread_series)(i % (JST_SERIES_BUTTRESS_ALL + 1));
        const double force = random_logarithmic(&seed, 10, 1e5);

        assert_ok(jst_screw_select_axial(series, force, 200, JST_TIGHTENED_LOADED, &size, RESULT));
        assert_true(s.provided >= force / 140 && s.utilisation <= 1);
        for (size_t j = 0; jst_thread_name(series, j) != size; j++) {
            assert_ok(jst_screw_check_axial(jst_thread_name(series, j), force, 200,
                                            JST_TIGHTENED_LOADED, RESULT));
            assert_true(s.utilisation > 1);
        }
    }
    assert_true(allocation_count() == allocations);
}

TEST(no_size_is_large_enough)
{
    size = "as it was";
    s.required = 7;
    assert_refused(jst_screw_select_axial(coarse, 1e6, 100, JST_TIGHTENED_UNLOADED, &size, RESULT),
                   JST_ERR_NO_SOLUTION, "M64, has a stress area of 2676 mm2 and needs 10000");
    assert_refused(jst_screw_select_flank(JST_SERIES_BUTTRESS, 1e6, 10, 60, &size, RESULT),
                   JST_ERR_NO_SOLUTION, "no size is large enough");
    assert_refused(jst_screw_select_friction(coarse, 1e6, 320, 2.5, 0.15, 1, &size, RESULT),
                   JST_ERR_NO_SOLUTION, "no size is large enough");
    assert_refused(jst_screw_select_shear(coarse, 1e6, 100, 1, &size, RESULT), JST_ERR_NO_SOLUTION,
                   "M52, has a shank diameter of 55 mm");
    assert_refused(jst_screw_select_bearing(JST_SERIES_UNC, 1, 100, 10, &size, RESULT),
                   JST_ERR_MODEL, "metric");
    assert_true(strcmp(size, "as it was") == 0 && s.required == 7);
}

TEST(bad_sizing_is_refused)
{
    const jst_status bad = JST_ERR_ARGUMENT;

    assert_refused(jst_screw_check_axial("M12x50", 1, 1, 0, RESULT), JST_ERR_UNKNOWN, "length");
    assert_refused(jst_screw_check_axial("M12", -1, 1, 0, RESULT), bad, "force");
    assert_refused(jst_screw_check_axial("M12", 1, 160e6, 0, RESULT), bad, "MPa, not Pa");
    assert_refused(jst_screw_check_axial("M12", 1, 1, 2, RESULT), JST_ERR_UNKNOWN, "tightened");
    assert_refused(jst_screw_check_flank("M12", 1, 0, 10, RESULT), bad, "allowed_pressure");
    assert_refused(jst_screw_check_flank("M12", 1, 1, NAN, RESULT), bad, "nut_height");
    assert_refused(jst_screw_check_friction("M12", 1, 1, 0.5, 0.1, 1, RESULT), bad, "slip_safety");
    assert_refused(jst_screw_check_friction("M12", 1, 1, 3, 0, 1, RESULT), bad, "friction");
    assert_refused(jst_screw_check_friction("M12", 1, 1, 3, 0.1, 0, RESULT), bad, "interfaces");
    assert_refused(jst_screw_check_shear(0, 1, 1, 1, RESULT), bad, "shank_diameter");
    assert_refused(jst_screw_check_shear(13, 1, 1, 0, RESULT), bad, "planes");
    assert_refused(jst_screw_check_bearing(13, 1, 1, 0, RESULT), bad, "contact_length");
    assert_refused(jst_screw_select_axial(99, 1, 1, 0, &size, RESULT), JST_ERR_UNKNOWN, "series");
    assert_refused(jst_screw_select_axial(coarse, 1, 1, 0, NULL, RESULT), bad, "thread");
    assert_refused(jst_screw_select_axial(coarse, 1, 1, 0, &size, &s, 3), bad, "sizing");
}
