/* SPDX-License-Identifier: MIT */
/* Nuts, washers, holes and fitted shanks. */
#include "support/support.h"

TEST(parts_for_m12_have_their_tabulated_dimensions)
{
    const size_t allocations = allocation_count();
    jst_nut nut;
    jst_washer washer;
    double diameter;

    assert_ok(jst_nut_lookup("DIN EN ISO 4032", "M12", &nut, sizeof nut));
    assert_true(nut.height == 10.8 && nut.width == 18);
    assert_true(nut.bearing_diameter == 16.6 && nut.chamfer_diameter == 13);
    assert_ok(jst_nut_lookup("din934", "M12x1.5 LH", &nut, sizeof nut));
    assert_true(nut.height == 10 && nut.width == 19 && nut.bearing_diameter == 17.2);
    assert_ok(jst_washer_lookup("ISO 7089", "M12", &washer, sizeof washer));
    assert_true(washer.thickness == 2.5 && washer.hole_diameter == 13 &&
                washer.outer_diameter == 24);
    assert_ok(jst_hole_lookup(JST_HOLE_MEDIUM, "M12", &diameter));
    assert_true(diameter == 13.5);
    assert_ok(jst_fitted_shank_lookup("M12", &diameter));
    assert_true(diameter == 13);
    assert_true(allocation_count() == allocations);
}

TEST_ROWS(nuts_grow_with_size_and_cover_their_holes, 2)
{
    const char *standard = jst_nut_standard_name((size_t)row), *size;
    jst_nut before = {0}, nut;
    double hole;

    for (size_t i = 0; (size = jst_standard_size_name(standard, i)) != NULL; i++, before = nut) {
        assert_ok(jst_nut_lookup(standard, size, &nut, sizeof nut));
        assert_ok(jst_hole_lookup(JST_HOLE_COARSE, size, &hole));
        assert_true(nut.height > before.height && nut.width > before.width);
        assert_true(nut.bearing_diameter > before.bearing_diameter &&
                    nut.chamfer_diameter > before.chamfer_diameter);
        assert_true(fmax(hole, nut.chamfer_diameter) < nut.bearing_diameter &&
                    nut.bearing_diameter < nut.width);
    }
    assert_true(before.width == 95 && !jst_nut_standard_name(2));
}

TEST(washers_grow_with_size_and_lie_under_their_nuts)
{
    const char *standard = jst_washer_standard_name(0), *size;
    jst_washer before = {0}, washer;
    jst_nut nut;

    for (size_t i = 0; (size = jst_standard_size_name(standard, i)) != NULL; i++, before = washer) {
        assert_ok(jst_washer_lookup(standard, size, &washer, sizeof washer));
        assert_ok(jst_nut_lookup("ISO 4032", size, &nut, sizeof nut));
        assert_true(washer.thickness >= before.thickness &&
                    washer.hole_diameter > before.hole_diameter);
        assert_true(washer.outer_diameter > before.outer_diameter &&
                    washer.outer_diameter > nut.width);
        assert_true(washer.hole_diameter < nut.bearing_diameter);
    }
    assert_true(before.outer_diameter == 115 && !jst_washer_standard_name(1));
}

static double diameter_of(const char *size)
{
    jst_thread thread;

    assert_ok(jst_thread_lookup(size, &thread, sizeof thread));
    return thread.diameter;
}

TEST(holes_widen_from_series_to_series)
{
    double hole = 0;
    const char *size;

    for (size_t i = 0; (size = jst_standard_size_name("ISO 273", i)) != NULL; i++) {
        double narrower = diameter_of(size);

        for (size_t series = 0; jst_hole_series_name(series); series++) {
            assert_ok(jst_hole_lookup((jst_hole_series)series, size, &hole));
            assert_true(hole > narrower && hole < 1.2 * diameter_of(size) + 0.5);
            narrower = hole;
        }
    }
    assert_true(hole == 74);
}

TEST(fitted_shanks_are_a_little_wider_than_their_threads)
{
    double shank = 0;
    const char *size;

    for (size_t i = 0; (size = jst_standard_size_name("DIN 609", i)) != NULL; i++) {
        assert_ok(jst_fitted_shank_lookup(size, &shank));
        assert_within(shank - diameter_of(size), 2, 1);
    }
    assert_true(shank == 55);
}

TEST(unlisted_parts_are_refused)
{
    jst_nut nut;
    jst_washer washer;
    double diameter = 7;

    assert_refused(jst_nut_lookup("ISO 4014", "M12", &nut, sizeof nut), JST_ERR_UNKNOWN,
                   "ISO 4032, DIN 934");
    assert_refused(jst_nut_lookup("ISO 4032", "M7", &nut, sizeof nut), JST_ERR_UNKNOWN,
                   "no size M7");
    assert_refused(jst_nut_lookup("ISO 4032", "Tr24x5", &nut, sizeof nut), JST_ERR_UNKNOWN,
                   "trapezoidal");
    assert_refused(jst_nut_lookup(NULL, "M12", &nut, sizeof nut), JST_ERR_ARGUMENT, "nut standard");
    assert_refused(jst_washer_lookup("ISO 7089 x", "M12", &washer, sizeof washer), JST_ERR_UNKNOWN,
                   "washer standard");
    assert_refused(jst_washer_lookup("ISO 7089", "M40x1", &washer, sizeof washer), JST_ERR_UNKNOWN,
                   "M40");
    assert_refused(jst_hole_lookup(3, "M12", &diameter), JST_ERR_UNKNOWN, "hole series");
    assert_refused(jst_hole_lookup(JST_HOLE_FINE, "1/2-13", &diameter), JST_ERR_UNKNOWN, "metric");
    assert_refused(jst_hole_lookup(JST_HOLE_FINE, "M12", NULL), JST_ERR_ARGUMENT, "diameter");
    assert_refused(jst_fitted_shank_lookup("M6", &diameter), JST_ERR_UNKNOWN, "M6");
    assert_true(diameter == 7 && !jst_standard_size_name("ISO 1", 0) &&
                !jst_standard_size_name(NULL, 0));
}
