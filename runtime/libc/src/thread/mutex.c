/* Mutexes, condition variables, spin locks and pthread_once. */
#include <errno.h>
#include <pthread.h>
#include "cancel.h"
#include "waiter.h"

int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attributes)
{
    mutex->__word = mutex->__depth = 0;
    mutex->__type = attributes ? attributes->__type : PTHREAD_MUTEX_DEFAULT;
    return 0;
}

int pthread_mutex_destroy(pthread_mutex_t *mutex) { return PEEK(&mutex->__word) ? EBUSY : 0; }

static int is_taken_again(pthread_mutex_t *mutex)
{
    if (mutex->__type != PTHREAD_MUTEX_RECURSIVE || !IS_MINE(&mutex->__word)) return 0;
    mutex->__depth++;
    return 1;
}

static int lock_until(pthread_mutex_t *mutex, const struct deadline *deadline)
{
    if (is_taken_again(mutex)) return 0;
    if (mutex->__type == PTHREAD_MUTEX_ERRORCHECK && IS_MINE(&mutex->__word)) return EDEADLK;
    if (!__lock_take(&mutex->__word, FOR_MUTEX, deadline)) return ETIMEDOUT;
    REPORT_ACQUIRE(FOR_MUTEX, mutex);
    return 0;
}

int pthread_mutex_lock(pthread_mutex_t *mutex) { return lock_until(mutex, NULL); }

int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *time)
{
    struct deadline deadline;
    return __deadline_from(&deadline, CLOCK_REALTIME, time) ? EINVAL : lock_until(mutex, &deadline);
}

int pthread_mutex_trylock(pthread_mutex_t *mutex)
{
    if (is_taken_again(mutex)) return 0;
    if (!__lock_try(&mutex->__word)) return EBUSY;
    REPORT_ACQUIRE(FOR_MUTEX, mutex);
    return 0;
}

/* As elsewhere, a normal mutex can be unlocked by a thread that does not hold it. */
int pthread_mutex_unlock(pthread_mutex_t *mutex)
{
    if (mutex->__type != PTHREAD_MUTEX_NORMAL && !IS_MINE(&mutex->__word)) return EPERM;
    if (PEEK(&mutex->__word) == 0) __complain(WARNING, "bad-lock-call", "A mutex is unlocked that was not locked.");
    if (mutex->__depth > 0) mutex->__depth--;
    else __lock_leave(&mutex->__word, FOR_MUTEX);
    return 0;
}

/* One lock for all the queues, as a variable may be destroyed while a waiter whose time is up is still looking. */
static int queues;

int pthread_cond_init(pthread_cond_t *condition, const pthread_condattr_t *attributes)
{
    condition->__waiters = NULL;
    condition->__is_monotonic = attributes && attributes->__clock == CLOCK_MONOTONIC;
    return 0;
}

int pthread_cond_destroy(pthread_cond_t *condition) { return condition->__waiters ? EBUSY : 0; }

/* Makes the link that leads to `old`, which is null at the end of the queue, lead to `replacement`. */
static void relink(pthread_cond_t *condition, struct __waiter *old, struct __waiter *replacement)
{
    struct __waiter **link = &condition->__waiters;
    while (*link != old) link = &(*link)->next;
    *link = replacement;
}

static int wait_until(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct deadline *deadline)
{
    struct __waiter waiter;
    int depth = mutex->__depth;
    if (mutex->__type != PTHREAD_MUTEX_NORMAL && !IS_MINE(&mutex->__word)) return EPERM;
    waiter.next = NULL;
    waiter.is_waiting = 1;
    __lock_take(&queues, FOR_LIBRARY, NULL);
    relink(condition, NULL, &waiter);
    __lock_give(&queues);
    mutex->__depth = 0;
    __lock_leave(&mutex->__word, FOR_MUTEX);

    while (PEEK(&waiter.is_waiting) && !__has_passed(deadline) && !__is_cancelled())
        __wait_unless_cancelled(&waiter.is_waiting, 1, FOR_CONDITION, deadline);
    __lock_take(&queues, FOR_LIBRARY, NULL);
    if (waiter.is_waiting) relink(condition, &waiter, waiter.next);
    __lock_give(&queues);

    if (!waiter.is_waiting) REPORT_ACQUIRE(FOR_CONDITION, condition);
    __lock_enter(&mutex->__word, FOR_MUTEX);
    mutex->__depth = depth;
    /* A thread that has taken a signal must act on it. */
    if (waiter.is_waiting) pthread_testcancel();
    return waiter.is_waiting ? ETIMEDOUT : 0;
}

int pthread_cond_wait(pthread_cond_t *condition, pthread_mutex_t *mutex) { return wait_until(condition, mutex, NULL); }

int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *time)
{
    struct deadline deadline;
    if (__deadline_from(&deadline, condition->__is_monotonic ? CLOCK_MONOTONIC : CLOCK_REALTIME, time)) return EINVAL;
    return wait_until(condition, mutex, &deadline);
}

static int signal_some(pthread_cond_t *condition, int count)
{
    __lock_take(&queues, FOR_LIBRARY, NULL);
    if (condition->__waiters) REPORT_RELEASE(FOR_CONDITION, condition);
    for (; count > 0 && condition->__waiters; count--) {
        struct __waiter *waiter = condition->__waiters;
        condition->__waiters = waiter->next;
        __fetch_and_and(&waiter->is_waiting, 0);
        __wake(&waiter->is_waiting, 1);
    }
    __lock_give(&queues);
    return 0;
}

int pthread_cond_signal(pthread_cond_t *condition) { return signal_some(condition, 1); }

int pthread_cond_broadcast(pthread_cond_t *condition) { return signal_some(condition, EVERY_THREAD); }

int pthread_spin_init(pthread_spinlock_t *lock, int is_shared) { return pthread_mutex_init(lock, NULL); }
int pthread_spin_destroy(pthread_spinlock_t *lock) { return pthread_mutex_destroy(lock); }
int pthread_spin_lock(pthread_spinlock_t *lock) { return pthread_mutex_lock(lock); }
int pthread_spin_trylock(pthread_spinlock_t *lock) { return pthread_mutex_trylock(lock); }
int pthread_spin_unlock(pthread_spinlock_t *lock) { return pthread_mutex_unlock(lock); }

/* Only the thread that runs the routine releases, so that later callers are not ordered among themselves. */
int pthread_once(pthread_once_t *once, void (*routine)(void))
{
    __lock_take(&once->__word, FOR_ONCE, NULL);
    if (once->__is_done) {
        REPORT_ACQUIRE(FOR_ONCE, once);
    } else {
        routine();
        once->__is_done = 1;
        REPORT_RELEASE(FOR_ONCE, once);
    }
    __lock_give(&once->__word);
    return 0;
}
