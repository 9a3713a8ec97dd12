/* SPDX-License-Identifier: MIT */
/*
 * Solving each problem only once, however many results, rows or threads of one call need it. A
 * problem is known by its key: all the numbers that its answer depends on.
 */
#ifndef JSTI_ELASTIC_MEMO_H
#define JSTI_ELASTIC_MEMO_H

#include <stdatomic.h>
#include <stddef.h>

#include <jointstiff/status.h>

#include "base/lock.h"

enum {
    JSTI_MEMO_BUCKETS = 512
};

/* Past 64 MB of answers, further problems are solved every time. */
struct jsti_memo {
    _Atomic(struct jsti_memo_entry *) buckets[JSTI_MEMO_BUCKETS];
    struct jsti_lock lock; /* finding an answer does not need it */
    size_t bytes;
};

#define JSTI_EMPTY_MEMO                                                                            \
    {                                                                                              \
        .lock = JSTI_OPEN_LOCK                                                                     \
    }

struct jsti_question {
    const double *key;
    size_t key_count;
    /* Writes the answer, and the number of its bytes that matter. */
    jst_status (*solve)(const void *problem, void *answer, size_t *size);
    const void *problem;
};

/* Gives this thread a memo, which other threads may share, or with null takes it away. */
void jsti_memo_use(struct jsti_memo *memo);

/* Once no thread uses it. */
void jsti_memo_free(struct jsti_memo *memo);

/*
 * Points to the answer in this thread's memo, or else solves into `room` and points there. A
 * failure is remembered too, with its message.
 */
jst_status jsti_recall(const struct jsti_question *question, void *room, const void **answer);

#endif
