/* SPDX-License-Identifier: MIT */
/* Listing, finding and computing results by name. */
#include "base/names.h"
#include "elastic/memo.h"
#include "sweep/subject.h"

const jst_quantity *jsti_result_at(const struct jsti_subject *subject, size_t index)
{
    const struct jsti_result_table *table;

    for (size_t i = 0; (table = subject->table(i)); i++) {
        if (index < table->field_count)
            return &table->fields[index];
        index -= table->field_count;
    }
    return NULL;
}

static void explain_unknown(const struct jsti_subject *subject, const char *name)
{
    struct jsti_suggestion suggestion = {.wanted = name};
    const jst_quantity *result;

    for (size_t i = 0; (result = jsti_result_at(subject, i)); i++)
        jsti_suggest(&suggestion, result->name);
    jsti_explain_unknown("result", &suggestion);
}

jst_status jsti_output_find(const struct jsti_subject *subject, const char *name,
                            struct jsti_output *output)
{
    const struct jsti_result_table *table;

    JSTI_TRY(jsti_check_text("the result's name", name));
    for (size_t i = 0; (table = subject->table(i)); i++) {
        for (size_t j = 0; j < table->field_count; j++) {
            if (strcmp(table->fields[j].name, name) == 0) {
                *output =
                    (struct jsti_output){table, &table->fields[j], table->fields[j].offset, 0};
                if (subject->combine)
                    subject->combine(output);
                return JST_OK;
            }
        }
    }
    explain_unknown(subject, name);
    return JST_ERR_UNKNOWN;
}

void jsti_output_add(struct jsti_output *outputs, size_t count, struct jsti_output output)
{
    size_t place = 0;

    while (place < count && outputs[place].table != output.table)
        place++;
    memmove(&outputs[place + 1], &outputs[place], (count - place) * sizeof *outputs);
    outputs[place] = output;
    outputs[place].column = count;
}

jst_status jsti_check_output_count(size_t count)
{
    if (count >= 1 && count <= JSTI_OUTPUT_LIMIT)
        return JST_OK;
    return jsti_fail(count ? JST_ERR_LIMIT : JST_ERR_ARGUMENT,
                     "the number of results is %zu, but must be from 1 to %d", count,
                     JSTI_OUTPUT_LIMIT);
}

jst_status jsti_outputs_find(const struct jsti_subject *subject, size_t count,
                             const char *const *names, struct jsti_output *outputs)
{
    JSTI_TRY(jsti_check_pointer("the list of the results' names", names));
    for (size_t i = 0; i < count; i++) {
        struct jsti_output output;

        JSTI_TRY(jsti_output_find(subject, names[i], &output));
        jsti_output_add(outputs, i, output);
    }
    return JST_OK;
}

static double read_field(const unsigned char *result, const struct jsti_output *output)
{
    union {
        double real;
        int64_t whole;
    } value;

    memcpy(&value, result + output->offset, sizeof value);
    return output->field->kind == JST_QUANTITY_REAL ? value.real : (double)value.whole;
}

jst_status jsti_outputs_compute(const void *handle, const struct jsti_output *outputs, size_t count,
                                double *values)
{
    _Alignas(max_align_t) unsigned char result[JSTI_LARGEST_RESULT];

    for (size_t i = 0; i < count; i++) {
        const struct jsti_result_table *table = outputs[i].table;

        if (i == 0 || table != outputs[i - 1].table)
            JSTI_TRY(table->compute(handle, table->argument, result));
        values[outputs[i].column] = read_field(result, &outputs[i]);
    }
    return JST_OK;
}

jst_status jsti_evaluate(const struct jsti_subject *subject, const void *handle, size_t count,
                         const char *const *names, double *values)
{
    struct jsti_output outputs[JSTI_OUTPUT_LIMIT];
    double computed[JSTI_OUTPUT_LIMIT];
    struct jsti_elastic_memo memo;

    JSTI_TRY(jsti_check_pointer(subject->type->name, handle));
    JSTI_TRY(jsti_check_output_count(count));
    JSTI_TRY(jsti_check_pointer("values", values));
    JSTI_TRY(jsti_outputs_find(subject, count, names, outputs));
    memo.count = 0;
    jsti_elastic_use_memo(&memo);

    const jst_status status = jsti_outputs_compute(handle, outputs, count, computed);

    jsti_elastic_use_memo(NULL);
    if (status == JST_OK)
        memcpy(values, computed, count * sizeof *values);
    return status;
}
