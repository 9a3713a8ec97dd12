/* SPDX-License-Identifier: MIT */
/* Rows that differ only in load keep the joint from row to row, and still equal single calls. */
#include "verify/random_joint.h"

enum {
    ROWS = 200,
    INPUTS = 5,
    OUTPUTS = 7
};

static const char *const input_names[INPUTS] = {"cases[0].axial_max", "cases[0].axial_min",
                                                "cases[0].transverse_x", "cases[0].torque",
                                                "cases[0].moment"};
static const char *const output_names[OUTPUTS] = {
    "verdict.state",          "verdict.utilisation",    "verdict.notes",
    "verify.embedding",       "verify.service_preload", "check.compression.demand",
    "verify.stress_amplitude"};

TEST_ROWS(a_sweep_of_loads_equals_single_calls, 8)
{
    static const double scales[INPUTS] = {30000, 30000, 2000, 10000, 30000};
    static double in[INPUTS][ROWS], out[OUTPUTS][ROWS];
    const double *inputs[INPUTS];
    double *outputs[OUTPUTS], single[OUTPUTS];
    int32_t statuses[ROWS];
    uint64_t seed = (uint64_t)row;
    jst_joint *joint = random_loaded_joint(&seed);
    size_t good = 0;

    if (row == 0) {
        assert_ok(jst_joint_unset(joint, "tightening.torque"));
        SET(joint, {"tightening.method", JST_TIGHTEN_ANGLE}, {"friction.thread_max", 0.16});
    }
    if (row == 1)
        SET(joint, {"model.sharing", JST_SHARING_CONTACT}, {"eccentricity.loading", 0});
    for (size_t k = 0; k < INPUTS; k++) {
        for (size_t i = 0; i < ROWS; i++)
            in[k][i] = random_index(&seed, 2) ? 0 : scales[k] * random_uniform(&seed, -1, 1);
        inputs[k] = in[k];
    }
    for (size_t k = 0; k < OUTPUTS; k++)
        outputs[k] = out[k];
    assert_true(jst_joint_sweep(joint, ROWS, INPUTS, input_names, inputs, OUTPUTS, output_names,
                                outputs, statuses,
                                2) != JST_OK); /* some rows contradict themselves */
    for (size_t i = 0; i < ROWS; i++) {
        for (size_t k = 0; k < INPUTS; k++)
            assert_ok(jst_joint_set(joint, input_names[k], in[k][i]));
        assert_true((int32_t)jst_joint_evaluate(joint, OUTPUTS, output_names, single) ==
                    statuses[i]);
        for (size_t k = 0; k < OUTPUTS && statuses[i] == JST_OK; k++)
            assert_true(single[k] == out[k][i]);
        good += statuses[i] == JST_OK;
    }
    assert_true(good > ROWS / 5 && good < ROWS);
    jst_joint_free(joint);
}

/* The torque window, for one, changes a copy of the joint, which must not share what is kept. */
TEST(every_result_of_a_sweep_of_loads_equals_single_calls)
{
    enum {
        FEW_ROWS = 16 /* as many as a sweep needs to keep anything */
    };
    const char *const load = "cases[0].axial_max";
    double in[FEW_ROWS], out[FEW_ROWS], single;
    const double *inputs = in;
    double *outputs = out;
    int32_t statuses[FEW_ROWS];
    jst_joint *joint = standard_joint();
    size_t count = 0, computed = 0;

    SET(joint, {"tightening.torque", 60000}, {"nasa.nut_factor", 0.2},
        {"nasa.preload_variation", 0.25}, {"cases[0].transverse_x", 500},
        {"friction.interface", 0.2}, {"temperature.hot", 40});
    for (size_t i = 0; i < FEW_ROWS; i++)
        in[i] = 500 * (double)(i + 1);
    for (; jst_joint_result(count); count++) {
        const char *const name = jst_quantity_name(jst_joint_result(count));

        jst_joint_sweep(joint, FEW_ROWS, 1, &load, &inputs, 1, &name, &outputs, statuses, 1);
        assert_ok(jst_joint_set(joint, load, in[FEW_ROWS - 1]));
        assert_true((int32_t)jst_joint_evaluate(joint, 1, &name, &single) ==
                    statuses[FEW_ROWS - 1]);
        if (statuses[FEW_ROWS - 1] == JST_OK) {
            ck_assert_msg(single == out[FEW_ROWS - 1] ||
                              (isnan(single) && isnan(out[FEW_ROWS - 1])),
                          "%s differs", name);
            computed++;
        }
    }
    assert_true(computed > count * 3 / 4);
    jst_joint_free(joint);
}
