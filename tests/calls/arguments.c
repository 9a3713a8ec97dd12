/* SPDX-License-Identifier: MIT */
/* Drawing the arguments of a call. Each lies in memory of its exact size, for AddressSanitizer. */
#include <stdio.h>
#include <stdlib.h>

#include "calls/call.h"
#include "calls/promises.h"
#include "sweep/study.h"

static void *own(struct call *call, size_t at, size_t bytes)
{
    free(call->arguments[at].memory);
    call->arguments[at].memory = malloc(bytes ? bytes : 1);
    REQUIRE(call->arguments[at].memory, "the test itself is out of memory");
    return call->arguments[at].memory;
}

static double typical_of(const struct values *values)
{
    return values->typical ? strtod(values->typical, NULL)
                           : typical_value(values->name, values->unit);
}

static size_t length_of(const struct call *call, size_t at)
{
    size_t length = 1;

    for (size_t i = 0; i < call->function->parameters[at].dimensions; i++)
        length *= call->count;
    return length;
}

static void *draw_handle(struct call *call, size_t at)
{
    const char *type = call->function->parameters[at].type + strlen("jst_");
    struct argument *argument = &call->arguments[at];

    for (enum family family = 0; family < FAMILIES; family++) {
        if (strcmp(type, subjects[family]->type->name) == 0) {
            own(call, at, argument->stride = subjects[family]->type->size);
            return handle_of(call->world, family);
        }
    }
    own(call, at, argument->stride = offsetof(jst_study, pending)); /* a failure ends that run */
    return study_of(call->world);
}

static void draw_text(struct call *call, const struct values *values, char *text)
{
    const char *name = values->name;
    struct world *world = call->world;
    const jst_quantity *input = call->inputs[0];
    char subject[TEXT_ROOM];

    if (values->typical) {
        snprintf(text, TEXT_ROOM, "%s", values->typical);
    } else if (is_like(name, "input|result") && !draw_mischief(&world->source, 4)) {
        memcpy(text, *name == 'i' ? world->study_input : world->study_result, TEXT_ROOM);
    } else if (is_like(name, "result")) {
        draw_result(world, text);
    } else if (is_like(name, "name|input")) {
        do
            input = call->inputs[0] = draw_input(world, text);
        while (is_like(call->function->name, "*_text") && input->range &&
               !draw_mischief(&world->source, 64));
        memcpy(call->input_names[0], text, TEXT_ROOM);
    } else if (input && input->choice) {
        snprintf(text, TEXT_ROOM, "%s", draw_listed(&world->source, input->choice));
    } else {
        snprintf(subject, sizeof subject, "%s %s", call->function->name, name);
        draw_designation(&world->source, input ? input->name : subject, text);
    }
    /* Suggesting the nearest name is slow, and has a fuzzer of its own. */
    if (!is_like(name, "name|input|result") || draw_mischief(&world->source, 16))
        draw_errors(&world->source, text);
}

static void draw_names(struct call *call, size_t at)
{
    const bool inputs = is_like(call->function->parameters[at].name, "input*");

    for (size_t i = 0; i < call->width; i++) {
        char *name = inputs ? call->input_names[i] : call->result_names[i];

        if (inputs)
            call->inputs[i] = draw_input(call->world, name);
        else
            draw_result(call->world, name);
        if (draw_mischief(&call->world->source, 32))
            draw_errors(&call->world->source, name);
        call->arguments[at].columns[i] = name;
    }
}

/* A tensile test: two straight lines that meet at a knee, with noise. */
static void draw_curve(struct source *source, struct source *noise, size_t count, bool forces,
                       double *values)
{
    const double scale = draw_real(source, forces ? 1e4 : 0.05), knee = draw_real(source, 0.5);
    const double bend = forces ? draw_real(source, 0.2) : 1, scatter = draw_real(source, 1e-3);

    for (size_t i = 0; i < count; i++) {
        const double x = (double)i / (double)count;

        values[i] =
            scale * (fmin(x, knee) + bend * fmax(x - knee, 0) + scatter * draw_fraction(noise));
    }
}

static void draw_array(struct call *call, const char *name, const jst_quantity *input, double usual,
                       size_t count, double *values)
{
    struct source *source = &call->world->source, filler = draw_source(source);

    if (is_like(name, "elongation|force")) {
        draw_curve(source, &filler, count, *name == 'f', values);
    } else {
        const double typical = input ? 0 : draw_real(source, usual);

        filler.tame = !draw_mischief(source, 4);
        for (size_t i = 0; i < count; i++)
            values[i] = input ? draw_input_value(call->world, &filler, input, name)
                              : draw_real(&filler, typical);
    }
    while (count > 0 && !(input && input->choice) && draw_mischief(source, 4)) {
        double *value = &values[draw_below(source, count)];

        *value = draw_real(source, *value);
    }
}

static void draw_columns(struct call *call, size_t at)
{
    double *values = own(call, at, call->width * call->count * sizeof *values);

    for (size_t i = 0; i < call->width; i++, values += call->count) {
        draw_array(call, call->input_names[i], call->inputs[i], 0, call->count, values);
        call->arguments[at].columns[i] = values;
    }
}

static void *draw_struct(struct call *call, size_t at)
{
    const struct parameter *parameter = &call->function->parameters[at];
    struct source *source = &call->world->source;
    const size_t width = parameter->size / FIELD_BYTES, count = width * length_of(call, at);
    union value *fields = own(call, at, count * FIELD_BYTES);
    const bool section = is_like(parameter->type, "jst_curved_section");

    if (section)
        jst_curved_circle(20, 10, (jst_curved_section *)fields, parameter->size);
    for (size_t i = 0; i < count; i++) {
        const struct field *field = &parameter->fields[i % width];

        if (section && !draw_mischief(source, 8))
            continue;
        if (field->real)
            fields[i].real = draw_real(source, typical_of(&field->values));
        else
            fields[i].integer = draw_below(source, draw_mischief(source, 8) ? 256 : 2);
    }
    return fields;
}

void resize_output(struct call *call, size_t parameter, size_t stride)
{
    struct argument *argument = &call->arguments[parameter];

    argument->stride = stride;
    call->values[parameter].pointer = own(call, parameter, argument->count * stride + GUARD_BYTES);
    if (parameter + 1 < call->function->count &&
        call->function->parameters[parameter + 1].role == ROLE_SIZE)
        call->values[parameter + 1].integer = stride;
}

static void draw_output(struct call *call, size_t at)
{
    const struct parameter *parameter = &call->function->parameters[at];
    struct argument *argument = &call->arguments[at];
    size_t stride = parameter->role == ROLE_OUT_TEXT ? 129 : parameter->size;

    argument->count = length_of(call, at);
    if (parameter->role == ROLE_OUT_COLUMNS) {
        argument->count = call->width * call->count;
        resize_output(call, at, sizeof(double));
        for (size_t i = 0; i < call->width; i++)
            argument->columns[i] = argument->memory + i * call->count * sizeof(double);
        call->values[at].pointer = argument->columns;
        return;
    }
    if ((parameter->role == ROLE_OUT_STRUCT || parameter->role == ROLE_OUT_TEXT) &&
        draw_mischief(&call->world->source, 8))
        stride = 4 * draw_below(&call->world->source, stride / 3);
    resize_output(call, at, stride);
}

static uint64_t draw_enumerator(struct world *world, const struct parameter *parameter)
{
    if (draw_mischief(&world->source, 32))
        return draw_below(&world->source, 2) ? parameter->enumerators : UINT32_MAX;

    const size_t value = draw_below(&world->source, parameter->enumerators);

    if (!is_like(parameter->type, "jst_member_model"))
        return value;
    if (world->elasticity == NO_ELASTICITY)
        return is_like(jst_member_model_name(value), "elastic*") ? JST_MEMBER_VDI2230_2015 : value;
    return draw_below(&world->source, 4) ? JST_MEMBER_ELASTIC_RIGID + value % 2 : value;
}

static uint64_t draw_integer(struct call *call, const struct parameter *parameter)
{
    struct source *source = &call->world->source;

    if (parameter->values.typical && parameter->role != ROLE_COUNT && !draw_mischief(source, 2))
        return (uint64_t)typical_of(&parameter->values);
    switch (parameter->role) {
    case ROLE_ENUMERATOR:
        return draw_enumerator(call->world, parameter);
    case ROLE_COUNT:
        return call->count;
    case ROLE_WIDTH:
        return call->width;
    case ROLE_BITS:
        return (uint64_t)1 << draw_below(source, 64);
    case ROLE_INDEX:
        if (is_like(parameter->name, "samples"))
            return call->count;
        return draw_mischief(source, 4) ? draw_below(source, 256) - 1 : draw_below(source, 3);
    default:
        return draw_mischief(source, 4) ? draw_below(source, 6) - 1 : 1;
    }
}

static void draw_argument(struct call *call, size_t at)
{
    const struct parameter *parameter = &call->function->parameters[at];
    struct world *world = call->world;
    union value *value = &call->values[at];
    char text[TEXT_ROOM] = "";

    switch (parameter->role) {
    case ROLE_SIZE:
        if (parameter[-1].role == ROLE_STRUCT)
            value->integer = parameter[-1].size;
        break;
    case ROLE_REAL:
        value->real = call->inputs[0] ? draw_input_value(world, &world->source, call->inputs[0],
                                                         call->input_names[0])
                                      : draw_real(&world->source, typical_of(&parameter->values));
        if (is_like(call->function->name, "jst_contact_new") && value->real >= 1e-5)
            value->real = fmax(value->real, 1e-3); /* a finer tolerance takes seconds */
        break;
    case ROLE_HANDLE:
        value->pointer = draw_handle(call, at);
        break;
    case ROLE_READ_ONLY:
        value->pointer = draw_read_only(call, at);
        break;
    case ROLE_QUANTITY:
        value->pointer =
            (void *)(draw_below(&world->source, 2) ? draw_input : draw_result)(world, text);
        break;
    case ROLE_TEXT:
        draw_text(call, &parameter->values, text);
        value->pointer = memcpy(own(call, at, strlen(text) + 1), text, strlen(text) + 1);
        break;
    case ROLE_NAMES:
        draw_names(call, at);
        value->pointer = call->arguments[at].columns;
        break;
    case ROLE_COLUMNS:
        draw_columns(call, at);
        value->pointer = call->arguments[at].columns;
        break;
    case ROLE_REALS:
        value->pointer = own(call, at, length_of(call, at) * sizeof(double));
        draw_array(call, parameter->name, NULL, typical_of(&parameter->values), length_of(call, at),
                   value->pointer);
        break;
    case ROLE_STRUCT:
        value->pointer = draw_struct(call, at);
        break;
    default:
        if (parameter->role >= ROLE_OUT_REALS)
            draw_output(call, at);
        else
            value->integer = draw_integer(call, parameter);
    }
}

static size_t draw_count(const struct call *call)
{
    struct source *source = &call->world->source;

    if (is_like(call->function->name, "*_evaluate"))
        return call->width;
    for (size_t at = 0; at < call->function->count; at++) {
        const struct parameter *parameter = &call->function->parameters[at];

        if (parameter->role == ROLE_COUNT && parameter->values.typical && !draw_mischief(source, 2))
            return (size_t)typical_of(&parameter->values);
    }
    if (call->world->elasticity != NO_ELASTICITY)
        return draw_below(source, 3) + source->tame;
    if (is_like(call->function->name, "jst_fit_*") ||
        draw_mischief(source, is_like(call->function->name, "*_sweep") ? 2 : 8))
        return draw_below(source, draw_mischief(source, 8) ? 1200 : 100) + source->tame;
    return draw_below(source, 12) + source->tame;
}

void prepare_call(struct call *call, const struct function *function, struct world *world)
{
    *call = (struct call){.function = function, .world = world};
    call->width = 1 + draw_below(&world->source, MOST_COLUMNS);
    call->count = draw_count(call);
    for (size_t at = 0; at < function->count; at++)
        draw_argument(call, at);
    if (function->count > 0 && draw_mischief(&world->source, 32)) {
        const size_t at = draw_below(&world->source, function->count);

        if (function->parameters[at].role >= ROLE_HANDLE)
            call->values[at].pointer = NULL;
    }
    /* The world frees its own handles. */
    if (is_like(function->name, "*_free"))
        call->values[0].pointer = NULL;
}

void release_call(struct call *call)
{
    for (size_t at = 0; at < call->function->count; at++) {
        const union value read_only = {.pointer = call->arguments[at].read_only};

        if (read_only.pointer)
            call->function->parameters[at].release(&read_only);
        free(call->arguments[at].memory);
    }
}
