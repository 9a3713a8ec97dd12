/* SPDX-License-Identifier: MIT */
/* Every public function, as data. describe.awk writes the tables from the headers. */
#ifndef TESTS_CALLS_INTERFACE_H
#define TESTS_CALLS_INTERFACE_H

#include <stdbool.h>
#include <stdint.h>

#include <jointstiff/jointstiff.h>

enum {
    MOST_PARAMETERS = 12,
    FIELD_BYTES = 8
};

enum role {
    ROLE_REAL,
    ROLE_ENUMERATOR,
    ROLE_SMALL, /* a number of bolts, planes or threads */
    ROLE_BITS,
    ROLE_INDEX,
    ROLE_COUNT, /* the length of the arrays */
    ROLE_WIDTH, /* a sweep's number of columns */
    ROLE_SIZE,  /* or stride, of the parameter before it */

    /* Pointers. */
    ROLE_HANDLE,
    ROLE_QUANTITY,
    ROLE_TEXT,
    ROLE_NAMES,
    ROLE_REALS,
    ROLE_COLUMNS,
    ROLE_STRUCT,

    /* Outputs. */
    ROLE_OUT_REALS,
    ROLE_OUT_COLUMNS,
    ROLE_OUT_STRUCT,
    ROLE_OUT_TEXT,
    ROLE_OUT_STATUSES,
    ROLE_OUT_OTHER
};

struct field {
    const char *name; /* such as "load_share.bolt_force" */
    bool real;
};

struct parameter {
    enum role role;
    const char *type; /* without const and stars */
    const char *name;
    size_t size; /* of what a struct or an output points to */
    const struct field *fields;
    size_t enumerators;
};

union value {
    double real;
    uint64_t integer;
    void *pointer;
};

enum returns {
    RETURNS_STATUS,
    RETURNS_HANDLE,
    RETURNS_TEXT,
    RETURNS_NOTHING,
    RETURNS_OTHER
};

struct function {
    const char *name;
    union value (*call)(const union value *values);
    enum returns returns;
    size_t count;
    struct parameter parameters[MOST_PARAMETERS];
};

extern const struct function functions[];
extern const size_t function_count;

#endif
