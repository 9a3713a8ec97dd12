/* SPDX-License-Identifier: MIT */
/* Many threads in one sweep, and on one handle. ThreadSanitizer runs these too. */
#ifndef JST_NO_THREADS
#include <pthread.h>
#endif

#include "handles.h"

enum {
    ROWS = 30011,
    FIRST_BAD = 20000,
    READERS = 6
};

static const char *const outputs[] = {"load_factor", "share.clamp_force"}; /* vector, scalar */

TEST_EACH(the_number_of_threads_changes_nothing, outputs)
{
    static const unsigned threads[] = {2, 3, 0, 7, 1000};
    static double thickness[ROWS], alone[ROWS], shared[ROWS];
    static int32_t statuses_alone[ROWS], statuses[ROWS];
    jst_joint *joint = loaded_joint();
    uint64_t seed = 2;

    for (size_t i = 0; i < ROWS; i++)
        thickness[i] = random_uniform(&seed, i < FIRST_BAD ? 5 : -1, 40);
    thickness[FIRST_BAD] = 3;
    assert_refused(jst_joint_sweep(joint, ROWS, 1, NAMES("layers[0].thickness"), INPUTS(thickness),
                                   1, &outputs[row], OUTPUTS(alone), statuses_alone, 1),
                   JST_ERR_GEOMETRY, "row 20000: ");
    for (size_t k = 0; k < COUNT(threads); k++) {
        memset(shared, 0, sizeof shared);
        memset(statuses, 0xFF, sizeof statuses);
        assert_refused(jst_joint_sweep(joint, ROWS, 1, NAMES("layers[0].thickness"),
                                       INPUTS(thickness), 1, &outputs[row], OUTPUTS(shared),
                                       statuses, threads[k]),
                       JST_ERR_GEOMETRY, "row 20000: the thread does not reach the grip");
        for (size_t i = 0; i < ROWS; i++)
            assert_true(same(shared[i], alone[i]) && statuses[i] == statuses_alone[i]);
    }
    jst_joint_free(joint);
}

#ifndef JST_NO_THREADS
struct reader {
    const jst_joint *joint;
    const jst_eye *eye;
    const jst_spring *spring;
    const jst_study *study;
    double sum;
};

static void add_to(struct reader *reader, jst_status status, const double *value)
{
    reader->sum += status == JST_OK && isfinite(*value)
                       ? *value
                       : (double)strlen(jst_last_error()) * (int)status;
}

static void *read_everything(void *argument)
{
    struct reader *reader = argument;
    const double thickness[20] = {16, 17, 18};
    double out[20];
    const jst_quantity *result;

    for (size_t i = 0; (result = jst_joint_result(i)); i++)
        add_to(reader, jst_joint_evaluate(reader->joint, 1, NAMES(jst_quantity_name(result)), out),
               out);
    for (size_t i = 0; (result = jst_eye_result(i)); i++)
        add_to(reader, jst_eye_evaluate(reader->eye, 1, NAMES(jst_quantity_name(result)), out),
               out);
    for (size_t i = 0; (result = jst_spring_result(i)); i++)
        add_to(reader,
               jst_spring_evaluate(reader->spring, 1, NAMES(jst_quantity_name(result)), out), out);
    add_to(reader,
           jst_joint_sweep(reader->joint, 20, 1, NAMES("layers[0].thickness"), INPUTS(thickness), 1,
                           &outputs[1], OUTPUTS(out), NULL, 2),
           out);
    add_to(reader, jst_study_quantile(reader->study, "load_factor", 0.1, out), out);
    return NULL;
}

TEST(many_threads_may_read_one_handle)
{
    jst_joint *joint = loaded_joint();
    jst_eye *eye = loaded_eye();
    jst_spring *spring = loaded_spring();
    jst_study *study = jst_study_of_joint(joint);
    struct reader alone = {joint, eye, spring, study, 0}, readers[READERS];
    pthread_t threads[READERS];

    assert_ok(jst_study_set_normal(study, "layers[0].thickness", 16, 1));
    assert_ok(jst_study_add_result(study, "load_factor"));
    assert_ok(jst_study_run(study, 20000, 1, 4));
    for (size_t i = 0; i < READERS; i++) {
        readers[i] = alone;
        assert_true(pthread_create(&threads[i], NULL, read_everything, &readers[i]) == 0);
    }
    read_everything(&alone);
    for (size_t i = 0; i < READERS; i++) {
        assert_true(pthread_join(threads[i], NULL) == 0);
        assert_true(readers[i].sum == alone.sum);
    }
    jst_study_free(study);
    jst_spring_free(spring);
    jst_eye_free(eye);
    jst_joint_free(joint);
}
#endif
