/* SPDX-License-Identifier: MIT */
#include "spring/springs.h"

#include "spring/spring.h"

jst_spring *set_inputs(jst_spring *spring, const struct input *inputs)
{
    for (; inputs->name; inputs++) {
        if (inputs->text)
            assert_ok(jst_spring_set_text(spring, inputs->name, inputs->text));
        else
            assert_ok(jst_spring_set(spring, inputs->name, inputs->value));
    }
    return spring;
}

static jst_status compute_field(const jst_spring *spring, const struct jsti_result_table *table,
                                const struct jst_quantity *field, double *value)
{
    union {
        double real;
        int64_t integer;
    } fields[32];

    assert_true(table->size <= sizeof fields);
    JSTI_TRY(table->compute(spring, table->argument, fields));

    const size_t at = field->offset / sizeof *fields;

    *value = field->kind == JST_QUANTITY_REAL ? fields[at].real : (double)fields[at].integer;
    return JST_OK;
}

jst_status compute(const jst_spring *spring, const char *name, double *value)
{
    for (size_t i = 0; jsti_spring_results(i); i++) {
        const struct jsti_result_table *table = jsti_spring_results(i);

        for (size_t j = 0; j < table->field_count; j++)
            if (strcmp(table->fields[j].name, name) == 0)
                return compute_field(spring, table, &table->fields[j], value);
    }
    fail_at(__FILE__, __LINE__, name);
}

double result(const jst_spring *spring, const char *name)
{
    double value = NAN;

    check_status(__FILE__, __LINE__, name, compute(spring, name, &value), JST_OK, "");
    return value;
}

bool noted(const jst_spring *spring, const char *name, jst_spring_note note)
{
    return ((uint64_t)result(spring, name) & (uint64_t)note) != 0;
}

jst_spring *plain_spring(void)
{
    jst_spring *spring = jst_spring_new();

    assert_ok(jst_spring_set_round_wire(spring, 2));
    assert_ok(jst_spring_set_coils(spring, 20, 8));
    assert_ok(jst_spring_set_moduli(spring, 207000, 79293));
    assert_ok(jst_spring_set_ends(spring, JST_SPRING_ENDS_CLOSED_GROUND));
    assert_ok(jst_spring_set_free_length(spring, 70));
    return spring;
}

jst_spring *valve_duty(void)
{
    jst_spring *spring = SPRING(NUMBER("wire.shear_modulus", 80000));

    assert_ok(jst_spring_set_duty(spring, 90, 240, 25, 6, 500));
    return spring;
}
