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

#ifndef JST_NO_THREADS

/* Libtool defines this, and MinGW's header would then insist on libwinpthread-1.dll. */
#undef DLL_EXPORT
#include <pthread.h>

struct jsti_lock {
    pthread_mutex_t mutex;
    pthread_cond_t changed;
};

#define JSTI_OPEN_LOCK                                                                             \
    {                                                                                              \
        PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER                                        \
    }

static inline void jsti_lock(struct jsti_lock *lock)
{
    pthread_mutex_lock(&lock->mutex);
}

static inline void jsti_unlock(struct jsti_lock *lock)
{
    pthread_mutex_unlock(&lock->mutex);
}

/* With the lock held, which is open meanwhile. It may also return without a change. */
static inline void jsti_await_change(struct jsti_lock *lock)
{
    pthread_cond_wait(&lock->changed, &lock->mutex);
}

static inline void jsti_announce_change(struct jsti_lock *lock)
{
    pthread_cond_broadcast(&lock->changed);
}

static inline void jsti_lock_free(struct jsti_lock *lock)
{
    pthread_cond_destroy(&lock->changed);
    pthread_mutex_destroy(&lock->mutex);
}

#else

struct jsti_lock {
    char unused;
};

#define JSTI_OPEN_LOCK                                                                             \
    {                                                                                              \
        0                                                                                          \
    }
#define jsti_lock(lock) ((void)(lock))
#define jsti_unlock(lock) ((void)(lock))
#define jsti_await_change(lock) ((void)(lock))
#define jsti_announce_change(lock) ((void)(lock))
#define jsti_lock_free(lock) ((void)(lock))

#endif

#endif
