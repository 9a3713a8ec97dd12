/* SPDX-License-Identifier: MIT */
/* A calculation stops at the first input that it lacks. This names the others along with it. */
#ifndef JSTI_MISSING_H
#define JSTI_MISSING_H

#include "base/handle.h"

struct jsti_missing {
    char message[JSTI_MESSAGE_SIZE];
    size_t count, left_out; /* beyond the first, which the message starts with */
};

/* Starts with the message of the failure that has just occurred. */
void jsti_missing_start(struct jsti_missing *missing);

/* Adds a name, unless the message has it already. */
void jsti_missing_add(struct jsti_missing *missing, const char *name);

/* Adds the name if the value is not known. */
void jsti_missing_need(struct jsti_missing *missing, const char *name, double value);

/* The same for the input PART.FIELD. */
void jsti_missing_need_of(struct jsti_missing *missing, const char *part, const char *field,
                          double value);

/* Makes it the last error. The advice, which may be empty, follows a list that is whole. */
void jsti_missing_report(const struct jsti_missing *missing, const char *advice);

struct jsti_need {
    const char *name;
    double value;
};

/* As jsti_require() for each, but the message names all that are missing. */
jst_status jsti_require_all(const struct jsti_need *needs, size_t count);

/* The need for one member of a handle's inputs, whose path is its name. */
#define JSTI_NEED(inputs, member) ((struct jsti_need){#member, (inputs)->member})

#endif
