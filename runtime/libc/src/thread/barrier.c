/* The barriers of POSIX threads. */
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include "threads.h"

int pthread_barrier_init(pthread_barrier_t *barrier, const pthread_barrierattr_t *attributes, unsigned int count)
{
    if ((int)count <= 0) return EINVAL;
    barrier->__count = (int)count;
    barrier->__lock = barrier->__arrived = barrier->__round = barrier->__inside = 0;
    return 0;
}

/* The first thread to leave may destroy the barrier, while the others are still on their way out. */
int pthread_barrier_destroy(pthread_barrier_t *barrier)
{
    if (PEEK(&barrier->__arrived) > 0) return EBUSY;
    while (PEEK(&barrier->__inside) > 0) sched_yield();
    return 0;
}

int pthread_barrier_wait(pthread_barrier_t *barrier)
{
    int round, is_last;
    __fetch_and_add(&barrier->__inside, 1);
    __lock_take(&barrier->__lock, FOR_LIBRARY, NULL);
    round = barrier->__round;
    REPORT(EVENT_BARRIER_ARRIVE, 0, (long)barrier, round);
    is_last = ++barrier->__arrived == barrier->__count;
    if (is_last) {
        barrier->__arrived = 0;
        barrier->__round++;
    }
    __lock_give(&barrier->__lock);
    if (is_last) __wake(&barrier->__round, EVERY_THREAD);
    while (PEEK(&barrier->__round) == round) __wait(&barrier->__round, round, FOR_PTHREAD_BARRIER, NULL);
    REPORT(EVENT_BARRIER_LEAVE, 0, (long)barrier, round);
    __fetch_and_sub(&barrier->__inside, 1);
    return is_last ? PTHREAD_BARRIER_SERIAL_THREAD : 0;
}
