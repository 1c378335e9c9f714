/* Cancellation points, and the requests that end a thread at one. */
#include <errno.h>
#include <pthread.h>
#include "../calls.h"
#include "cancel.h"

int __is_cancelled(void)
{
    const struct cancellation *own = __own_cancellation();
    return own->state == PTHREAD_CANCEL_ENABLE && PEEK(&own->is_requested);
}

void pthread_testcancel(void)
{
    if (__is_cancelled()) pthread_exit(PTHREAD_CANCELED);
}

/* Either the thread sees the request here, or whoever makes it sees that the thread waits. */
static int begin_wait(struct cancellation *own)
{
    own->is_waiting = own->state == PTHREAD_CANCEL_ENABLE;
    __synchronize();
    return !__is_cancelled();
}

void __wait_unless_cancelled(int *word, int value, enum reason reason, const struct deadline *deadline)
{
    struct cancellation *own = __own_cancellation();
    if (begin_wait(own)) __wait(word, value, reason, deadline);
    own->is_waiting = 0;
}

long __sleep_as_cancellation_point(long seconds, long microseconds)
{
    struct cancellation *own = __own_cancellation();
    long left = begin_wait(own) ? __builtin_syscall(CALL_SLEEP, seconds, microseconds) : 0;
    own->is_waiting = 0;
    pthread_testcancel();
    return left;
}

void __request_cancellation(struct cancellation *cancellation, int number)
{
    __fetch_and_or(&cancellation->is_requested, 1);
    while (PEEK(&cancellation->is_waiting)) {
        __builtin_syscall(CALL_ROUSE, number);
        sched_yield();
    }
}

static int choose(int *setting, int value, int *old)
{
    if (value != 0 && value != 1) return EINVAL;
    if (old) *old = *setting;
    *setting = value;
    return 0;
}

int pthread_setcancelstate(int state, int *old) { return choose(&__own_cancellation()->state, state, old); }

/* POSIX lets an asynchronous request take effect at any time, so the next cancellation point will do. */
int pthread_setcanceltype(int type, int *old) { return choose(&__own_cancellation()->type, type, old); }
