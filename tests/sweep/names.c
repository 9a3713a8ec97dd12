/* SPDX-License-Identifier: MIT */
/* The tables of results, and results by name. */
#include "handles.h"
#include "sweep/subject.h"

static const struct {
    const struct jsti_subject *subject;
    const jst_quantity *(*result)(size_t index);
} kinds[] = {
    {&jsti_joint_subject, jst_joint_result},
    {&jsti_eye_subject, jst_eye_result},
    {&jsti_spring_subject, jst_spring_result},
};

TEST_EACH(every_result_has_its_own_name_a_unit_and_a_description, kinds)
{
    const jst_quantity *result;
    size_t count = 0;

    for (; (result = kinds[row].result(count)); count++) {
        const char *name = jst_quantity_name(result);
        struct jsti_output found;

        assert_true(*name &&
                    strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_.") == strlen(name));
        assert_true(jst_quantity_unit(result) && *jst_quantity_description(result));
        assert_ok(jsti_output_find(kinds[row].subject, name, &found));
        if (found.field != result)
            fail_at(__FILE__, __LINE__, name);
    }
    assert_true(count > 0 && count <= JSTI_OUTPUT_LIMIT);
    assert_true(!kinds[row].result(SIZE_MAX));
}

TEST_EACH(every_table_names_each_field_of_its_struct_once, kinds)
{
    const struct jsti_result_table *table;

    for (size_t i = 0; (table = kinds[row].subject->table(i)); i++) {
        bool named[JSTI_LARGEST_RESULT / 8] = {false};

        assert_true(table->size <= JSTI_LARGEST_RESULT && table->size == 8 * table->field_count);
        for (size_t j = 0; j < table->field_count; j++) {
            const size_t offset = table->fields[j].offset;

            assert_true(offset % 8 == 0 && offset < table->size && !named[offset / 8]);
            named[offset / 8] = true;
        }
    }
}

/* Verification is computed whole for results by name, but in parts by its own tables. */
TEST(every_result_of_a_joint_is_what_its_table_computes)
{
    jst_joint *joint = loaded_joint();
    const struct jsti_result_table *table;
    double values[JSTI_LARGEST_RESULT / 8];

    assert_ok(jst_joint_set(joint, "model.cone_slope", 0.6));
    assert_ok(jst_joint_add_case(joint, 0, 2000, 500, 0));
    for (size_t i = 0; (table = jsti_joint_subject.table(i)); i++) {
        union {
            double real;
            int64_t whole;
        } fields[COUNT(values)];
        const char *names[COUNT(values)];
        const jst_status status = table->compute(joint, table->argument, fields);

        for (size_t j = 0; j < table->field_count; j++)
            names[j] = table->fields[j].name;
        assert_true(jst_joint_evaluate(joint, table->field_count, names, values) == status);
        for (size_t j = 0; j < table->field_count && status == JST_OK; j++) {
            const size_t at = table->fields[j].offset / 8;
            const bool real = table->fields[j].kind == JST_QUANTITY_REAL;

            assert_true(same(values[j], real ? fields[at].real : (double)fields[at].whole));
        }
    }
    assert_true(result_of(joint, "check.yield.safety") > 1);
    jst_joint_free(joint);
}

TEST(results_by_name_are_the_fields_of_the_structs)
{
    jst_joint *joint = loaded_joint();
    jst_stiffness stiffness;
    jst_load_share share;
    double values[6];

    assert_ok(jst_joint_set(joint, "cases[0].axial_max", 50000));
    assert_ok(jst_joint_stiffness(joint, &stiffness, sizeof stiffness));
    assert_ok(jst_joint_share_load(joint, 30000, 50000, &share, sizeof share));

    const size_t allocations = allocation_count();

    assert_ok(jst_joint_evaluate(joint, 6,
                                 NAMES("load_factor", "share.state", "bolt_stiffness",
                                       "bolt.plain.notes", "share.opening_load", "load_factor"),
                                 values));
    assert_true(allocation_count() == allocations);
    assert_true(values[0] == stiffness.load_factor && values[5] == stiffness.load_factor);
    assert_true(values[1] == (double)share.state && share.state != 0);
    assert_true(values[2] == stiffness.bolt_stiffness);
    assert_true(values[3] == JST_JOINT_NOTE_SHORT_GRIP);
    assert_true(values[4] == share.opening_load);
    jst_joint_free(joint);
}

TEST(eyes_and_springs_have_results_by_name)
{
    jst_eye *eye = loaded_eye();
    jst_spring *spring = loaded_spring();
    jst_eye_analysis analysis;
    double value;

    assert_ok(jst_eye_analyse(eye, &analysis, sizeof analysis));
    assert_ok(jst_eye_evaluate(eye, 1, NAMES("analysis.von_mises"), &value));
    assert_true(value == analysis.von_mises);
    assert_ok(jst_spring_evaluate(spring, 1, NAMES("rate"), &value));
    assert_close(value, 80000 * 16 / (8 * 8000.0 * 8), ROUNDING);
    jst_eye_free(eye);
    jst_spring_free(spring);
}

TEST(a_failed_evaluation_writes_nothing)
{
    jst_joint *joint = loaded_joint();
    const char *const names[] = {"load_factor", "share.bolt_force"};
    double values[2] = {-1, -1};

    assert_refused(jst_joint_evaluate(joint, 2, NAMES("load_factor", "loadfactor"), values),
                   JST_ERR_UNKNOWN, "unknown result \"loadfactor\"; did you mean \"load_factor\"?");
    assert_refused(jst_joint_evaluate(joint, 1, NAMES(NULL), values), JST_ERR_ARGUMENT, "null");
    assert_refused(jst_joint_evaluate(NULL, 2, names, values), JST_ERR_ARGUMENT, "joint is null");
    assert_refused(jst_joint_evaluate(joint, 2, NULL, values), JST_ERR_ARGUMENT, "names is null");
    assert_refused(jst_joint_evaluate(joint, 2, names, NULL), JST_ERR_ARGUMENT, "values is null");
    assert_refused(jst_joint_evaluate(joint, 0, names, values), JST_ERR_ARGUMENT, "1 to 1024");
    assert_refused(jst_joint_evaluate(joint, 1025, names, values), JST_ERR_LIMIT, "1 to 1024");
    assert_ok(jst_joint_unset(joint, "tightening.preload"));
    assert_refused(jst_joint_evaluate(joint, 2, names, values), JST_ERR_MISSING, "preload");
    assert_true(values[0] == -1 && values[1] == -1);
    assert_ok(jst_joint_evaluate(joint, 1, names, values));
    jst_joint_free(joint);
}
