/* SPDX-License-Identifier: MIT */
#include "base/lock.h"

#if defined(JST_NO_THREADS)

void jsti_lock(struct jsti_lock *lock)
{
    (void)lock;
}

void jsti_unlock(struct jsti_lock *lock)
{
    (void)lock;
}

void jsti_await_change(struct jsti_lock *lock)
{
    (void)lock;
}

void jsti_announce_change(struct jsti_lock *lock)
{
    (void)lock;
}

void jsti_lock_free(struct jsti_lock *lock)
{
    (void)lock;
}

#elif defined(_WIN32)

/* MinGW's pthread_mutex_lock() allocates, and so can fail. The locks of Windows cannot. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

void jsti_lock(struct jsti_lock *lock)
{
    AcquireSRWLockExclusive((SRWLOCK *)&lock->mutex);
}

void jsti_unlock(struct jsti_lock *lock)
{
    ReleaseSRWLockExclusive((SRWLOCK *)&lock->mutex);
}

void jsti_await_change(struct jsti_lock *lock)
{
    SleepConditionVariableSRW((CONDITION_VARIABLE *)&lock->changed, (SRWLOCK *)&lock->mutex,
                              INFINITE, 0);
}

void jsti_announce_change(struct jsti_lock *lock)
{
    WakeAllConditionVariable((CONDITION_VARIABLE *)&lock->changed);
}

void jsti_lock_free(struct jsti_lock *lock)
{
    (void)lock;
}

#else

void jsti_lock(struct jsti_lock *lock)
{
    pthread_mutex_lock(&lock->mutex);
}

void jsti_unlock(struct jsti_lock *lock)
{
    pthread_mutex_unlock(&lock->mutex);
}

void jsti_await_change(struct jsti_lock *lock)
{
    pthread_cond_wait(&lock->changed, &lock->mutex);
}

void jsti_announce_change(struct jsti_lock *lock)
{
    pthread_cond_broadcast(&lock->changed);
}

void jsti_lock_free(struct jsti_lock *lock)
{
    pthread_cond_destroy(&lock->changed);
    pthread_mutex_destroy(&lock->mutex);
}

#endif
