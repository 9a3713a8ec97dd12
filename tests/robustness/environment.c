/* SPDX-License-Identifier: MIT */
/* Every public function gives the same in any floating-point environment, and leaves that alone. */
#define _GNU_SOURCE /* for feenableexcept */

#include <fenv.h>

#include "robustness/cases.h"

#if defined(FE_DOWNWARD) && defined(FE_INVALID)

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

enum {
    WILD_SAMPLES = 6,
    SSE_MASKS = 0x1F80,
    SSE_FLUSH_TO_ZERO = 0x8040
};

static const struct environment {
    int rounding, flags;
    bool traps, flushes;
} environments[] = {
    {FE_TONEAREST, 0, .traps = true},  {FE_DOWNWARD, FE_DIVBYZERO, .flushes = true},
    {FE_UPWARD, 0, .traps = true},     {FE_TOWARDZERO, FE_ALL_EXCEPT, .traps = false},
    {FE_TONEAREST, 0, .traps = false},
};

static const struct environment *chosen;

static void enter(const struct environment *environment)
{
    fesetround(environment->rounding);
    feclearexcept(FE_ALL_EXCEPT);
    feraiseexcept(environment->flags);
#ifdef __GLIBC__
    if (environment->traps)
        feenableexcept(FE_ALL_EXCEPT); /* most ARM processors ignore it */
#endif
#ifdef __SSE2__
    if (environment->traps)
        _mm_setcsr(_mm_getcsr() & ~(unsigned)SSE_MASKS);
    if (environment->flushes)
        _mm_setcsr(_mm_getcsr() | SSE_FLUSH_TO_ZERO);
#endif
}

struct observation {
    int rounding, flags, traps;
    unsigned sse;
};

static struct observation observe(void)
{
    struct observation seen = {.rounding = fegetround(), .flags = fetestexcept(FE_ALL_EXCEPT)};

#ifdef __GLIBC__
    seen.traps = fegetexcept();
#endif
#ifdef __SSE2__
    seen.sse = _mm_getcsr();
#endif
    return seen;
}

static void leave(const fenv_t *usual, struct observation seen)
{
    fesetenv(usual);
#ifdef __SSE2__
    _mm_setcsr(seen.sse);
#else
    (void)seen;
#endif
}

static union value call_in_chosen(const struct call *call)
{
    const struct observation at_first = observe();
    fenv_t usual;

    fegetenv(&usual);
    enter(chosen);

    const struct observation before = observe();
    const union value returned = call->function->call(call->values);
    const struct observation after = observe();

    leave(&usual, at_first);
    REQUIRE(memcmp(&before, &after, sizeof before) == 0, "%s changes the environment",
            call->function->name);
    return returned;
}

/* FNV-1a, after Fowler, Noll and Vo. */
static uint64_t mix(uint64_t digest, const void *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        digest = (digest ^ ((const unsigned char *)data)[i]) * 0x100000001b3;
    return digest;
}

/* Makes the call, and digests its message, its outputs and the inputs of the design that it took.
 */
static uint64_t digest_of(struct call *call)
{
    const jst_status status = make_call(call);
    uint64_t digest = mix(status, jst_last_error(), strlen(jst_last_error()));
    const struct jsti_handle_type *type = subjects[call->function->family]->type;
    const void *design = call->world->handles[call->function->family];
    const jst_quantity *input;

    for (size_t at = 0; at < call->function->count; at++) {
        const struct argument *output = &call->arguments[at];
        const enum role role = call->function->parameters[at].role;

        if (role >= ROLE_OUT_REALS && role != ROLE_OUT_READ_ONLY)
            digest = mix(digest, output->memory, output->count * output->stride);
    }
    for (size_t i = 0; design && (input = jsti_input_at(type, i)); i++)
        if (!input->text)
            digest =
                mix(digest, (const char *)design + type->in_offset + input->offset, FIELD_BYTES);
    return digest;
}

static void compare_environments(struct sample *sample, size_t count)
{
    renew_sample(sample);

    const uint64_t expected = digest_of(&sample->call);

    for (chosen = environments; chosen < environments + count; chosen++) {
        renew_sample(sample);
        sample->call.invoke = call_in_chosen;
        REQUIRE(digest_of(&sample->call) == expected, "%s gives something else in environment %d",
                sample->call.function->name, (int)(chosen - environments));
    }
}

TEST(every_function_works_in_any_environment_and_leaves_it_alone)
{
    const uint64_t wild_samples = (uint64_t)rounds(WILD_SAMPLES);

    for (const struct function *function = functions; function < functions + function_count;
         function++) {
        struct sample sample;

        first_sample(&sample, function);
        compare_environments(&sample, needs_elasticity(function) ? 2 : COUNT(environments));
        sample.wild = true;
        for (sample.seed = 0; sample.seed < wild_samples && !needs_elasticity(function);
             sample.seed++)
            compare_environments(&sample, 2);
        end_sample(&sample);
    }
}

/* A sweep off the vector path, with rows that fail, and enough of them for a second thread. */
TEST(the_threads_of_a_sweep_compute_in_the_library_s_environment)
{
    enum {
        ROWS = 20000
    };
    static double thickness[ROWS], expected[ROWS], actual[ROWS];
    struct world world = {.source = {.tame = true}};
    const char *input = "layers[0].thickness", *result = "member.paraboloid.stiffness";
    const double *column = thickness;
    double *outputs[] = {expected, actual};
    jst_status statuses[2];
    fenv_t usual;

    world.handles[JOINT] = starting_design(JOINT, 0);
    for (size_t i = 0; i < ROWS; i++)
        thickness[i] = i % 100 == 99 ? NAN : 10 + 1e-4 * (double)i;
    for (size_t run = 0; run < 2; run++) {
        const struct observation at_first = observe();

        fegetenv(&usual);
        if (run == 1)
            enter(&environments[2]);
        statuses[run] = jst_joint_sweep(world.handles[JOINT], ROWS, 1, &input, &column, 1, &result,
                                        &outputs[run], NULL, 2);
        leave(&usual, at_first);
    }
    assert_true(statuses[0] == JST_ERR_ARGUMENT && statuses[1] == JST_ERR_ARGUMENT);
    assert_true(expected[0] > 0);
    for (size_t i = 0; i < ROWS; i++)
        assert_true(is_same(expected[i], actual[i]));
    end_world(&world);
}

#endif
