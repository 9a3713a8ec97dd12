/* SPDX-License-Identifier: MIT */
/*
 * A lock for data that the threads of one call share, and a way to wait until that data changes.
 * With JST_NO_THREADS the library starts no thread, so there is nothing to lock or to wait for.
 */
#ifndef JSTI_BASE_LOCK_H
#define JSTI_BASE_LOCK_H

#if defined(__wasm__) && !defined(__wasm_atomics__) && !defined(JST_NO_THREADS)
#define JST_NO_THREADS
#endif

/* clang-format off */
#if defined(JST_NO_THREADS) || defined(_WIN32)

struct jsti_lock {
    void *mutex, *changed; /* on Windows, an SRWLOCK and a CONDITION_VARIABLE */
};
#define JSTI_OPEN_LOCK {0, 0}

#else

#include <pthread.h>

struct jsti_lock {
    pthread_mutex_t mutex;
    pthread_cond_t changed;
};
#define JSTI_OPEN_LOCK {PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER}

#endif
/* clang-format on */

void jsti_lock(struct jsti_lock *lock);
void jsti_unlock(struct jsti_lock *lock);

/* With the lock held, which is open meanwhile. It may also return without a change. */
void jsti_await_change(struct jsti_lock *lock);
void jsti_announce_change(struct jsti_lock *lock);

void jsti_lock_free(struct jsti_lock *lock);

#endif
