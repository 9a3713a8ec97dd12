/* SPDX-License-Identifier: MIT */
/* Sharing rows out among threads. */
#ifndef JSTI_SWEEP_THREADS_H
#define JSTI_SWEEP_THREADS_H

#include <stddef.h>

enum {
    JSTI_THREAD_LIMIT = 256
};

struct jsti_job {
    /* Does the rows from `first` up to `end`. Each thread meets its rows in rising order. */
    void (*work)(void *context, size_t thread, size_t first, size_t end);
    void *context;
    size_t rows;
    size_t grain; /* the fewest rows that are worth handing out */
};

/* How many threads a job gets when the caller asks for this many, or with 0 for every core. */
size_t jsti_job_threads(const struct jsti_job *job, unsigned wanted);

/* Thread 0 is the caller's, which also does the share of any that cannot be started. */
void jsti_job_run(const struct jsti_job *job, size_t threads);

#endif
