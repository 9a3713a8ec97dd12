/* SPDX-License-Identifier: MIT */
#define _GNU_SOURCE /* for sched_getaffinity */

#include "sweep/threads.h"

#include "base/lock.h"

#ifdef JST_NO_THREADS

size_t jsti_job_threads(const struct jsti_job *job, unsigned wanted)
{
    (void)job;
    (void)wanted;
    return 1;
}

void jsti_job_run(const struct jsti_job *job, size_t threads)
{
    (void)threads;
    if (job->rows > 0)
        job->work(job->context, 0, 0, job->rows);
}

#else

/* Libtool defines this, and MinGW's header would then insist on libwinpthread-1.dll. */
#undef DLL_EXPORT

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
    STACK_SIZE = 2 << 20, /* musl's default is too small for copies of a joint */
    CLAIMS_PER_THREAD = 4
};

/* The cores that this thread may run on. */
static long count_cores(void)
{
#ifdef _WIN32
    return pthread_num_processors_np();
#else
#ifdef CPU_COUNT
    cpu_set_t allowed;

    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
#endif
}

size_t jsti_job_threads(const struct jsti_job *job, unsigned wanted)
{
    const size_t grains = job->rows / job->grain;
    size_t threads = wanted;

    if (wanted == 0) {
        const long cores = count_cores();

        threads = cores > 0 ? (size_t)cores : 1;
    }
    if (threads > JSTI_THREAD_LIMIT)
        threads = JSTI_THREAD_LIMIT;
    if (threads > grains)
        threads = grains;
    return threads ? threads : 1;
}

struct queue {
    const struct jsti_job *job;
    size_t threads;
    atomic_size_t next_row, next_thread;
};

/* Claims shrink as the rows run out, so that the threads end together however uneven the rows. */
static size_t claim_end(const struct queue *queue, size_t first)
{
    const size_t left = queue->job->rows - first, grain = queue->job->grain;
    const size_t claim = (left / (queue->threads * CLAIMS_PER_THREAD) / grain + 1) * grain;

    return first + (claim < left ? claim : left);
}

static void drain(struct queue *queue, size_t thread)
{
    size_t first = atomic_load(&queue->next_row);

    while (first < queue->job->rows) {
        const size_t end = claim_end(queue, first);

        if (atomic_compare_exchange_weak(&queue->next_row, &first, end)) {
            queue->job->work(queue->job->context, thread, first, end);
            first = end;
        }
    }
}

static void *help(void *argument)
{
    struct queue *queue = argument;

    drain(queue, atomic_fetch_add(&queue->next_thread, 1));
    return NULL;
}

void jsti_job_run(const struct jsti_job *job, size_t threads)
{
    struct queue queue = {job, threads, 0, 1};
    pthread_t helpers[JSTI_THREAD_LIMIT];
    pthread_attr_t attributes;
    size_t started = 0;

    if (threads > 1 && pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_SIZE);
        while (started + 1 < threads &&
               pthread_create(&helpers[started], &attributes, help, &queue) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    drain(&queue, 0);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}

#endif
