/* SPDX-License-Identifier: MIT */
/* The models within the joint, bad input, and failing allocation. */
#ifndef JST_NO_THREADS
#include <pthread.h>
#endif

#include "elastic/stacks.h"
#include "stiffness/elastic.h"

#define RIGID JST_MEMBER_ELASTIC_RIGID

TEST_EACH(the_load_factor_uses_the_chosen_model, both_models)
{
    jst_joint *joint = joint_of(&reference_stack);
    const double member = stiffness_of(&reference_stack, both_models[row]);
    double load_factor;

    assert_ok(jst_joint_set_thread(joint, "M12"));
    assert_ok(jst_joint_set_text(joint, "model.member", row ? "elastic_uniform" : "elastic_rigid"));
    assert_ok(jst_joint_set(joint, "model.bolt_stiffness", 4e5));
    assert_ok(jst_joint_load_factor(joint, &load_factor));
    assert_close(load_factor, 4e5 / (4e5 + member), ROUNDING);
    jst_joint_free(joint);
}

TEST(washers_are_part_of_the_stack)
{
    const struct stack plate = {18, 18, {{20, 13.5, 60, ALUMINIUM}}};
    const struct stack with_washer = {18, 18, {plate.parts[0], {2.5, 13, 24, STEEL}}};
    jst_joint *joint = joint_of(&plate);
    double stiffness;

    assert_ok(jst_joint_set_washer(joint, JST_END_NUT, 2.5, 13, 24));
    assert_ok(jst_joint_set(joint, "nut_washer.modulus", 210000));
    assert_ok(jst_member_stiffness_elastic_rigid(joint, &stiffness));
    assert_close(stiffness, stiffness_of(&with_washer, RIGID), ROUNDING);
    jst_joint_free(joint);
}

TEST_EACH(results_by_name_are_those_of_the_call, both_models)
{
    const struct jsti_result_table *table = jsti_elastic_results((size_t)row);
    const jst_elastic_stiffness expected = solve_to(&reference_stack, both_models[row], 0.1);
    jst_joint *joint = joint_of(&reference_stack);
    jst_elastic_stiffness result;

    assert_true(table->field_count * 8 == table->size && table->size == sizeof result);
    assert_ok(table->compute(joint, table->argument, &result));
    assert_true(result.stiffness == expected.stiffness && result.unknowns == expected.unknowns);
    assert_true(jsti_elastic_results(3) == NULL);
    jst_joint_free(joint);
}

TEST(a_modulus_in_gigapascals_gets_a_note)
{
    const struct stack stack = {19, 19, {{32, 12.2, 55, 210, 0.3}}};

    assert_true(solve_to(&stack, RIGID, 0.005).notes == JST_JOINT_NOTE_LOW_MODULUS);
    assert_true(solve_to(&reference_stack, RIGID, 0.005).notes == 0);
}

TEST(bad_arguments_are_refused)
{
    jst_joint *joint = joint_of(&reference_stack);
    jst_elastic_stiffness result;
    jst_elastic_interface face;
    jst_elastic_point point;
    const double good = 8, bad = NAN, off = 10;
    double pressure = -1;

    assert_refused(jst_joint_elastic_stiffness(NULL, RIGID, 1e-3, &result, sizeof result),
                   JST_ERR_ARGUMENT, "joint");
    assert_refused(jst_joint_elastic_stiffness(joint, RIGID, 0.5, &result, sizeof result),
                   JST_ERR_ARGUMENT, "fraction");
    assert_refused(jst_joint_elastic_stiffness(joint, RIGID, 1e-3, NULL, sizeof result),
                   JST_ERR_ARGUMENT, "result");
    assert_refused(
        jst_joint_elastic_stiffness(joint, JST_MEMBER_BACH, 1e-3, &result, sizeof result),
        JST_ERR_MODEL, "bach");
    assert_refused(
        jst_joint_elastic_stiffness(joint, (jst_member_model)99, 1e-3, &result, sizeof result),
        JST_ERR_UNKNOWN, "99");
    assert_refused(
        jst_joint_elastic_field(joint, RIGID, -1, 1, &good, 1, &good, &point, sizeof point),
        JST_ERR_ARGUMENT, "force");
    assert_refused(
        jst_joint_elastic_field(joint, RIGID, 1, 1, &bad, 1, &good, &point, sizeof point),
        JST_ERR_ARGUMENT, "radius");
    assert_refused(
        jst_joint_elastic_field(joint, RIGID, 1, 1, &good, 1, NULL, &point, sizeof point),
        JST_ERR_ARGUMENT, "depths");
    assert_refused(jst_joint_elastic_interface(joint, RIGID, 1, 3, &face, sizeof face),
                   JST_ERR_ARGUMENT, "0 to 2");
    assert_refused(jst_joint_elastic_pressure(joint, RIGID, 1, 0, 1, &off, &pressure),
                   JST_ERR_ARGUMENT, "radius");
    assert_true(pressure == -1);
    jst_joint_free(joint);
}

static const char *const needed[] = {"layers[1].poisson", "nut.bearing_diameter",
                                     "head.bearing_diameter"};

TEST_EACH(a_missing_input_is_named, needed)
{
    jst_joint *joint = joint_of(&reference_stack);
    double stiffness;

    assert_ok(jst_joint_set_text(joint, "model.cones", "single"));
    assert_ok(jst_joint_unset(joint, needed[row]));
    assert_refused(jst_member_stiffness_elastic_rigid(joint, &stiffness), JST_ERR_MISSING,
                   needed[row]);
    jst_joint_free(joint);
}

TEST(parts_that_do_not_touch_are_refused)
{
    const struct jsti_cylinder parts[] = {{5, 10, 20, STEEL}, {5, 20, 40, STEEL}};
    struct jsti_elastic_problem problem = {parts, 2, 15, 30, true, false};
    struct jsti_elastic_stiffness result;

    assert_refused(jsti_elastic_stiffness(&problem, 0.005, &result), JST_ERR_GEOMETRY,
                   "do not touch");
    problem.bottom_bearing = 20;
    assert_refused(jsti_elastic_stiffness(&problem, 0.005, &result), JST_ERR_GEOMETRY, "bearing");
}

/* The sanitizers' runs see whether each failure frees everything. */
TEST(every_allocation_may_fail)
{
    jst_joint *joint = joint_of(&(struct stack){19, TAPPED, {{2, 12, 200, STEEL}}});
    const double radius = 8;
    const size_t before = allocation_count();
    double pressure;

    assert_ok(jst_joint_elastic_pressure(joint, RIGID, 1, 1, 1, &radius, &pressure));
    const size_t count = allocation_count() - before;

    assert_true(count > 0);
    for (size_t skipped = 0; skipped < count; skipped++) {
        pressure = -1;
        fail_allocation(skipped);
        assert_refused(jst_joint_elastic_pressure(joint, RIGID, 1, 1, 1, &radius, &pressure),
                       JST_ERR_MEMORY, "out of memory");
        assert_true(pressure == -1);
    }
    jst_joint_free(joint);
}

#ifndef JST_NO_THREADS
struct job {
    const jst_joint *joint;
    double stiffness;
    jst_status status;
};

static void *run_job(void *argument)
{
    struct job *job = argument;

    for (int round = 0; round < 20 && job->status == JST_OK; round++)
        job->status = jst_member_stiffness_elastic_rigid(job->joint, &job->stiffness);
    return NULL;
}

TEST(threads_may_share_a_joint)
{
    jst_joint *joint = joint_of(&reference_stack);
    struct job jobs[4];
    pthread_t threads[COUNT(jobs)];

    for (size_t i = 0; i < COUNT(jobs); i++) {
        jobs[i] = (struct job){.joint = joint};
        assert_true(pthread_create(&threads[i], NULL, run_job, &jobs[i]) == 0);
    }
    for (size_t i = 0; i < COUNT(jobs); i++) {
        assert_true(pthread_join(threads[i], NULL) == 0);
        assert_ok(jobs[i].status);
        assert_true(jobs[i].stiffness == stiffness_of(&reference_stack, RIGID));
    }
    jst_joint_free(joint);
}
#endif
