/* SPDX-License-Identifier: MIT */
/* Properties of the verdict over random stacks. */
#include <stdlib.h>

#include "screw/handle_properties.h"

static struct design random_stack(uint64_t *seed)
{
    struct design design = start_design(&jsti_disc_subject);
    const char *name = jst_disc_size_name(random_index(seed, 87));
    const double n = 1 + (double)random_index(seed, 3), i = 1 + (double)random_index(seed, 12);
    const bool by_force = random_index(seed, 2), cycled = random_index(seed, 2);
    jst_disc_size size;

    assert_ok(jst_disc_size_lookup(name, &size, sizeof size));

    const double upper =
        random_uniform(seed, 0.3, 1.4) * (by_force ? n * size.test_force : i * size.cone_height);

    put_text(&design, "designation", name);
    put_number(&design, "stack.parallel", n);
    put_number(&design, "stack.series", i);
    put_number(&design, by_force ? "load.upper_force" : "load.upper_deflection", upper);
    if (random_index(seed, 3) == 0)
        put_number(&design, "free_height", size.free_height * random_uniform(seed, 0.9, 1.4));
    if (cycled) {
        put_number(&design, by_force ? "load.lower_force" : "load.lower_deflection",
                   upper * random_uniform(seed, 0.1, 0.7));
        put_number(&design, "load.cycles", 1e6);
        put_number(&design,
                   random_index(seed, 2) ? "fatigue.allowed_range" : "fatigue.allowed_stress",
                   random_uniform(seed, 500, 1300));
    }
    if (random_index(seed, 2))
        put_number(&design, "limits.rod", size.inner_diameter * random_uniform(seed, 0.8, 1));
    return design;
}

static const struct worsening worsenings[] = {
    {"load.upper_force", 1.3},
    {"load.upper_deflection", 1.3},
    {"load.lower_force", 0.7},
    {"load.lower_deflection", 0.7},
    {"load.cycles", 10},
    {"allowed_stress", 0.7},
    {"fatigue.allowed_range", 0.7},
    {"fatigue.allowed_stress", 0.7},
    {"limits.rod", 1.1},
    {"load.lower_force", NAN},
    {"load.lower_deflection", NAN},
    {"load.cycles", NAN},
    {"fatigue.allowed_range", NAN},
    {"fatigue.allowed_stress", NAN},
};

TEST(a_worse_stack_never_passes_where_a_better_one_does_not)
{
    uint64_t seed = 21;
    int passed = 0;

    for (int i = 0; i < 1000; i++) {
        const struct design design = random_stack(&seed);

        passed += verdict_state(design.subject, design.handle) == JST_STATE_PASSED;
        assert_no_worsening_passes(&design, worsenings, COUNT(worsenings));
        assert_inputs_read_back(&design);
        free(design.handle);
    }
    assert_true(passed > 200 && passed < 800);
}

TEST(every_input_of_a_stack_changes_a_result_or_is_listed_as_unused)
{
    uint64_t seed = 22;

    for (int i = 0; i < 40; i++) {
        const struct design design = random_stack(&seed);

        assert_every_input_counts(&design);
        free(design.handle);
    }
}
