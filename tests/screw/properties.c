/* SPDX-License-Identifier: MIT */
/* Properties of the verdict over random screws. */
#include <stdlib.h>

#include "screw/handle_properties.h"
#include "screw/screws.h"

static bool coin(uint64_t *seed)
{
    return random_index(seed, 2) == 1;
}

static void put_strength(struct design *design, uint64_t *seed, const char *allowed_stress)
{
    if (coin(seed))
        put_text(design, "bolt.class", coin(seed) ? "4.6" : "8.8");
    else
        put_number(design, allowed_stress, random_uniform(seed, 60, 300));
}

static void put_spindle(struct design *design, uint64_t *seed, double force)
{
    const bool by_torque = random_index(seed, 4) == 0;

    put_number(design, by_torque ? "load.torque" : "load.force", by_torque ? 2 * force : force);
    put_strength(design, seed, "axial.allowed_stress");
    if (by_torque || coin(seed)) {
        put_number(design, "friction.thread", random_uniform(seed, 0.04, 0.2));
        put_number(design, "spindle.self_locking", coin(seed));
    }
    if (coin(seed)) {
        put_number(design, "spindle.length", random_logarithmic(seed, 50, 1500));
        put_number(design, "spindle.ends", (double)random_index(seed, 4));
        put_number(design, "bolt.modulus", 210000);
    }
    if (coin(seed)) {
        put_number(design, "flank.allowed_pressure", random_uniform(seed, 5, 30));
        put_number(design, "nut.height", random_uniform(seed, 20, 80));
    }
}

static void put_bolt(struct design *design, uint64_t *seed, double force)
{
    put_number(design, "load.transverse", force / 4);
    if (coin(seed)) {
        put_strength(design, seed, "slip.allowed_stress");
        put_number(design, "slip.safety", 2.5);
        put_number(design, "slip.friction", random_uniform(seed, 0.1, 0.4));
    } else {
        put_strength(design, seed, "shear.allowed_stress");
        put_number(design, "shear.planes", 1 + coin(seed));
        put_number(design, "bearing.allowed_pressure", random_uniform(seed, 60, 200));
        put_number(design, "bearing.contact_length", random_uniform(seed, 4, 20));
    }
    if (coin(seed))
        put_number(design, "load.force", random_uniform(seed, 0, force));
}

/* It has no thread yet. */
static struct design random_screw(uint64_t *seed, jst_thread_series *series)
{
    struct design design = start_design(&jsti_screw_subject);
    const double force = random_logarithmic(seed, 2e3, 8e4);

    *series = coin(seed) ? JST_SERIES_TRAPEZOIDAL_ALL : JST_SERIES_METRIC_COARSE;
    if (*series == JST_SERIES_TRAPEZOIDAL_ALL)
        put_spindle(&design, seed, force);
    else
        put_bolt(&design, seed, force);
    return design;
}

static struct design random_sized_screw(uint64_t *seed)
{
    static const char *const spindles[] = {"Tr16x4", "Tr24x5", "Tr32x6", "Tr32x24(P6)", "Tr50x8"};
    static const char *const bolts[] = {"M6", "M10", "M16", "M24"};
    jst_thread_series series;
    struct design design = random_screw(seed, &series);

    put_text(&design, "thread",
             series == JST_SERIES_METRIC_COARSE ? bolts[random_index(seed, COUNT(bolts))]
                                                : spindles[random_index(seed, COUNT(spindles))]);
    return design;
}

/*
 * The exceptions. More friction helps self-locking, and lowers the force that a torque gives.
 * Unsetting the input that asks for a check turns that check into "not covered", which the verdict
 * names. Unsetting one of two limits leaves the other in force.
 */
static const struct worsening worsenings[] = {
    {"load.force", 1.3},
    {"load.torque", 1.3},
    {"load.transverse", 1.3},
    {"spindle.length", 1.3},
    {"slip.safety", 1.3},
    {"slip.friction", 0.7},
    {"axial.allowed_stress", 0.7},
    {"slip.allowed_stress", 0.7},
    {"shear.allowed_stress", 0.7},
    {"flank.allowed_pressure", 0.7},
    {"bearing.allowed_pressure", 0.7},
    {"bolt.yield_strength", 0.7},
    {"bolt.modulus", 0.7},
    {"nut.height", 0.7},
    {"friction.thread_min", 0.7},
    {"nut.height", NAN},
    {"spindle.length", NAN},
    {"spindle.ends", NAN},
    {"bolt.modulus", NAN},
    {"slip.friction", NAN},
    {"shear.allowed_stress", NAN},
    {"bearing.contact_length", NAN},
};

TEST(a_worse_screw_never_passes_where_a_better_one_does_not)
{
    uint64_t seed = 13;
    int states[JST_STATE_NOT_COVERED + 1] = {0};

    for (int i = 0; i < 1000; i++) {
        const struct design design = random_sized_screw(&seed);

        states[verdict_state(design.subject, design.handle)]++;
        assert_no_worsening_passes(&design, worsenings, COUNT(worsenings));
        assert_inputs_read_back(&design);
        free(design.handle);
    }
    assert_true(states[JST_STATE_PASSED] > 200 && states[JST_STATE_FAILED] > 200);
}

TEST(every_input_of_a_screw_changes_a_result_or_is_listed_as_unused)
{
    uint64_t seed = 14;

    for (int i = 0; i < 40; i++) {
        const struct design design = random_sized_screw(&seed);

        assert_every_input_counts(&design);
        free(design.handle);
    }
}

TEST(no_smaller_screw_passes_than_the_one_selected)
{
    uint64_t seed = 15;
    int selected = 0;

    for (int i = 0; i < 60; i++) {
        jst_thread_series series;
        struct design design = random_screw(&seed, &series);
        char thread[129] = "";
        const char *size;

        put_number(&design, "series", series);
        if (jst_screw_solve(design.handle) == JST_OK) {
            assert_ok(jst_screw_get_text(design.handle, "thread", thread, sizeof thread));
            assert_screw(design.handle, "verdict.passed", 1);
            selected++;
        }
        for (size_t n = 0; (size = jst_thread_name(series, n)) && strcmp(size, thread) != 0; n++) {
            assert_ok(jst_screw_set_text(design.handle, "thread", size));
            assert_true(verdict_state(design.subject, design.handle) != JST_STATE_PASSED);
        }
        free(design.handle);
    }
    assert_true(selected > 40);
}
