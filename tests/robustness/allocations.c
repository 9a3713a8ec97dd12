/* SPDX-License-Identifier: MIT */
/* Every allocation of every public function fails in turn. make_call() checks that a failure leaves
 * handles and outputs alone. */
#include "robustness/cases.h"

enum {
    SLOW_FAILURES = 24,  /* spread over a call that solves an elasticity problem */
    ELASTIC_FAILURES = 4 /* spread over a call that may solve many times */
};

/* Of the first release's functions, embedders may rely on all others not to allocate. */
static const char may_allocate[] =
    "*_new|*_copy|*_sweep|jst_study_of_*|jst_study_run|jst_study_importance|jst_fit_opening*|"
    "jst_fit_slope|*elastic*|jst_fit_rank_member_models|jst_joint_select_bolt|"
    "jst_joint_add_pattern|jst_spring_apply_sizing";

#ifndef HAVE_WRAP
#define blocks_in_use() 0 /* leaks go unseen with this linker */
#endif

static size_t count_allocations(struct sample *sample)
{
    renew_sample(sample);

    const size_t before = allocation_count();

    assert_ok(make_call(&sample->call));
    return allocation_count() - before;
}

static void fail_one(struct sample *sample, size_t allocation)
{
    const char *name = sample->call.function->name;

    renew_sample(sample);

    const size_t before = blocks_in_use();

    fail_allocation(allocation);

    const jst_status status = make_call(&sample->call);

    fail_allocation(SIZE_MAX);
    REQUIRE(status == JST_ERR_MEMORY && strstr(jst_last_error(), "memory"),
            "%s gives %s when allocation %zu fails: %s", name, jst_status_name(status), allocation,
            jst_last_error());
    REQUIRE(blocks_in_use() == before, "%s leaks when allocation %zu fails", name, allocation);
}

static void fail_some(struct sample *sample, size_t allocations, size_t most)
{
    for (size_t i = 0; i < allocations && i < most; i++)
        fail_one(sample, allocations <= most || i == 0 ? i : i * (allocations - 1) / (most - 1));
}

/* Also checks that the successful call leaks nothing. */
static void end_without_leak(struct sample *sample)
{
    end_sample(sample);

    const size_t before = blocks_in_use();

    assert_true(find_sample(sample, sample->call.function, sample->world.elasticity));
    end_sample(sample);
    REQUIRE(blocks_in_use() == before, "%s leaks", sample->call.function->name);
}

TEST(every_allocation_may_fail)
{
    struct sample sample;
    size_t allocating = 0;

    for (const struct function *function = functions; function < functions + function_count;
         function++) {
        first_sample(&sample, function);

        const size_t count = count_allocations(&sample);

        REQUIRE(count == 0 || function->since > 0 || is_like(function->name, may_allocate),
                "%s allocates", function->name);
        fail_some(&sample, count,
                  needs_elasticity(function) ? (size_t)rounds(SLOW_FAILURES) : count);
        end_without_leak(&sample);
        allocating += count > 0;
    }
    assert_true(allocating > 20);
}

/* With an elasticity model as the joint's own, whatever needs its stiffness allocates. */
TEST(no_calculation_hides_that_elasticity_ran_out_of_memory)
{
    size_t allocating = 0;

    for (const struct function *function = functions; function < functions + function_count;
         function++) {
        struct sample sample = {.seed = 0};

        if (needs_elasticity(function) ||
            (!takes(function, "jst_joint") && !is_like(function->name, "jst_study_run")))
            continue;
        REQUIRE(find_sample(&sample, function, ELASTIC_JOINT),
                "%s never succeeds with elasticity: %s", function->name, jst_last_error());

        const size_t count = count_allocations(&sample);

        fail_some(&sample, count, (size_t)rounds(ELASTIC_FAILURES));
        end_sample(&sample);
        allocating += count > 0;
    }
    assert_true(allocating > 13);
}
