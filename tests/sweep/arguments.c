/* SPDX-License-Identifier: MIT */
/* Bad and unusual arguments of a sweep. */
#include <limits.h>

#include "handles.h"

enum {
    ROWS = 40
};

static const char *const thickness[] = {"layers[0].thickness"}, *const factor[] = {"load_factor"};

struct arrays {
    double in[ROWS], out[ROWS];
    int32_t statuses[ROWS];
};

static struct arrays fresh_arrays(void)
{
    struct arrays arrays;

    for (size_t i = 0; i < ROWS; i++) {
        arrays.in[i] = 10 + (double)i;
        arrays.out[i] = -1;
        arrays.statuses[i] = -1;
    }
    return arrays;
}

static bool untouched(const struct arrays *arrays)
{
    for (size_t i = 0; i < ROWS; i++)
        if (arrays->in[i] != 10 + (double)i || arrays->out[i] != -1 || arrays->statuses[i] != -1)
            return false;
    return true;
}

static jst_status sweep_thickness(const jst_joint *joint, struct arrays *a, unsigned threads)
{
    return jst_joint_sweep(joint, ROWS, 1, thickness, INPUTS(a->in), 1, factor, OUTPUTS(a->out),
                           a->statuses, threads);
}

static const struct {
    const char *input, *output;
    jst_status status;
    const char *words;
} bad_names[] = {
    {"layers[0].thicknes", "load_factor", JST_ERR_UNKNOWN, "mean \"layers[0].thickness\""},
    {"layers[2].thickness", "load_factor", JST_ERR_UNKNOWN, "2 layers were added"},
    {"layers[00].thickness", "load_factor", JST_ERR_ARGUMENT, "swept twice"},
    {"bolt.thread", "load_factor", JST_ERR_ARGUMENT, "is text"},
    {"layers.count", "load_factor", JST_ERR_ARGUMENT, "length of a list"},
    {NULL, "load_factor", JST_ERR_ARGUMENT, "name is null"},
    {"nut.height", "member_stifness", JST_ERR_UNKNOWN, "mean \"member_stiffness\""},
    {"nut.height", NULL, JST_ERR_ARGUMENT, "name is null"},
};

TEST_EACH(bad_names_are_refused_even_without_rows, bad_names)
{
    jst_joint *joint = loaded_joint();
    struct arrays a = fresh_arrays();

    for (size_t rows = 0; rows <= ROWS; rows += ROWS)
        assert_refused(jst_joint_sweep(joint, rows, 2, NAMES(thickness[0], bad_names[row].input),
                                       INPUTS(a.in, a.in), 1, &bad_names[row].output,
                                       OUTPUTS(a.out), a.statuses, 1),
                       bad_names[row].status, bad_names[row].words);
    assert_true(untouched(&a));
    jst_joint_free(joint);
}

TEST(null_arrays_and_impossible_counts_are_refused)
{
    jst_joint *joint = loaded_joint();
    struct arrays a = fresh_arrays();
    const double *const in[] = {a.in};
    double *const out[] = {a.out};
    const jst_status bad = JST_ERR_ARGUMENT;

    assert_refused(sweep_thickness(NULL, &a, 1), bad, "joint is null");
    assert_refused(jst_joint_sweep(joint, ROWS, 1, NULL, in, 1, factor, out, NULL, 1), bad,
                   "input_names");
    assert_refused(jst_joint_sweep(joint, ROWS, 1, thickness, NULL, 1, factor, out, NULL, 1), bad,
                   "inputs is null");
    assert_refused(jst_joint_sweep(joint, ROWS, 1, thickness, in, 1, NULL, out, NULL, 1), bad,
                   "names is null");
    assert_refused(jst_joint_sweep(joint, ROWS, 1, thickness, in, 1, factor, NULL, NULL, 1), bad,
                   "outputs is null");
    assert_refused(
        jst_joint_sweep(joint, ROWS, 1, thickness, INPUTS(NULL), 1, factor, out, NULL, 1), bad,
        "layers[0].thickness is null");
    assert_refused(
        jst_joint_sweep(joint, ROWS, 1, thickness, in, 1, factor, OUTPUTS(NULL), NULL, 1), bad,
        "load_factor is null");
    assert_refused(jst_joint_sweep(joint, ROWS, 1, thickness, in, 0, factor, out, NULL, 1), bad,
                   "number of results");
    assert_refused(jst_joint_sweep(joint, SIZE_MAX, 1, thickness, in, 1, factor, out, NULL, 1),
                   JST_ERR_LIMIT, "rows");
    assert_refused(jst_joint_sweep(joint, ROWS, SIZE_MAX, thickness, in, 1, factor, out, NULL, 1),
                   JST_ERR_LIMIT, "number of inputs");
    assert_true(untouched(&a));
    jst_joint_free(joint);
}

TEST(written_arrays_may_touch_others_but_not_overlap_them)
{
    jst_joint *joint = loaded_joint();
    struct arrays a = fresh_arrays();
    const char *const twice[] = {"load_factor", "load_factor"};

    for (size_t start = 1; start < 20; start++)
        assert_refused(jst_joint_sweep(joint, 10, 1, thickness, INPUTS(a.in + 10), 1, factor,
                                       OUTPUTS(a.in + start), NULL, 1),
                       JST_ERR_ARGUMENT, "load_factor overlaps that for layers[0].thickness");
    assert_refused(jst_joint_sweep(joint, 10, 1, thickness, INPUTS(a.in), 2, twice,
                                   OUTPUTS(a.out, a.out + 9), NULL, 1),
                   JST_ERR_ARGUMENT, "overlaps");
    assert_refused(jst_joint_sweep(joint, 10, 1, thickness, INPUTS(a.in), 1, factor, OUTPUTS(a.out),
                                   (int32_t *)a.out, 1),
                   JST_ERR_ARGUMENT, "statuses overlaps");
    assert_true(untouched(&a));
    assert_ok(jst_joint_sweep(joint, 10, 1, thickness, INPUTS(a.in + 10), 2, twice,
                              OUTPUTS(a.in, a.in + 20), NULL, 1));
    assert_true(a.in[9] < 1 && a.in[9] == a.in[29] && a.in[10] == 20 && a.in[30] == 40);
    jst_joint_free(joint);
}

TEST(no_rows_no_inputs_and_any_number_of_threads_are_fine)
{
    jst_joint *joint = loaded_joint();
    struct arrays a = fresh_arrays();

    assert_ok(jst_joint_sweep(joint, 0, 1, thickness, NULL, 1, factor, NULL, NULL, 0));
    assert_ok(jst_joint_sweep(joint, ROWS, 0, NULL, NULL, 1, factor, OUTPUTS(a.out), NULL, 0));
    assert_close(a.out[ROWS - 1], result_of(joint, "load_factor"), ROUNDING);
    assert_ok(sweep_thickness(joint, &a, UINT_MAX));
    assert_close(a.out[6], result_of(joint, "load_factor"), ROUNDING);
    jst_joint_free(joint);
}

/* The last allocation is the vector path's, which the sweep can do without. */
TEST(lack_of_memory_writes_nothing)
{
    jst_joint *joint = loaded_joint();
    struct arrays a = fresh_arrays();
    const size_t before = allocation_count();

    assert_ok(sweep_thickness(joint, &a, 1));

    const size_t allocations = allocation_count() - before;

    a = fresh_arrays();
    for (size_t skipped = 0; skipped + 1 < allocations; skipped++) {
        fail_allocation(skipped);
        assert_refused(sweep_thickness(joint, &a, 1), JST_ERR_MEMORY, "out of memory");
        assert_true(untouched(&a));
    }
    assert_refused(sweep_thickness(NULL, &a, 1), JST_ERR_ARGUMENT, "null");
    fail_allocation(allocations - 1);
    assert_ok(sweep_thickness(joint, &a, 1));
    assert_close(a.out[6], result_of(joint, "load_factor"), ROUNDING);
    assert_true(strcmp(jst_last_error(), "joint is null") == 0);
    jst_joint_free(joint);
}
