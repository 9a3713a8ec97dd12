/* SPDX-License-Identifier: MIT */
/* Solving a problem only once, however many results or rows of a sweep need it. */
#ifndef JSTI_ELASTIC_MEMO_H
#define JSTI_ELASTIC_MEMO_H

#include "elastic/elastic.h"

enum {
    JSTI_MEMO_SIZE = 4,
    JSTI_MEMO_CYLINDERS = 32 /* a taller stack is solved every time */
};

/* The latest solutions. Start with a count of 0. */
struct jsti_elastic_memo {
    size_t count; /* of all that were ever kept */
    struct jsti_memo_entry {
        struct jsti_elastic_problem problem;
        struct jsti_cylinder cylinders[JSTI_MEMO_CYLINDERS];
        double tolerance;
        struct jsti_elastic_stiffness solution;
    } entries[JSTI_MEMO_SIZE];
};

/* Gives this thread a memo, or with null takes it away. */
void jsti_elastic_use_memo(struct jsti_elastic_memo *memo);

/* As jsti_elastic_stiffness(), but through this thread's memo if it has one. */
jst_status jsti_elastic_recall(const struct jsti_elastic_problem *problem, double tolerance,
                               struct jsti_elastic_stiffness *result);

#endif
