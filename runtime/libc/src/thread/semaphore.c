/* POSIX's semaphores. */
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include "../calls.h"
#include "cancel.h"

/* The word is twice the value, plus this while the value is 0 and a thread may be waiting. */
enum { WAITED_FOR = 1, UNIT = 2 };

int sem_init(sem_t *semaphore, int is_shared, unsigned int value)
{
    if (value > SEM_VALUE_MAX) return __fail(EINVAL);
    semaphore->__word = (int)value * UNIT;
    return 0;
}

int sem_destroy(sem_t *semaphore) { return 0; }

int sem_getvalue(sem_t *semaphore, int *value)
{
    *value = PEEK(&semaphore->__word) / UNIT;
    return 0;
}

/* After the swap the semaphore may be gone, so nothing more is read from it. */
int sem_post(sem_t *semaphore)
{
    int *word = &semaphore->__word;
    int seen;
    REPORT_RELEASE(FOR_SEMAPHORE, semaphore);
    do {
        seen = PEEK(word);
        if (seen / UNIT == SEM_VALUE_MAX) return __fail(EOVERFLOW);
    } while (!__compare_and_swap(word, seen, (seen & ~WAITED_FOR) + UNIT));
    if (seen & WAITED_FOR) __wake(word, EVERY_THREAD);
    return 0;
}

static int try_to_take(int *word)
{
    int seen;
    do {
        seen = PEEK(word);
        if (seen == 0 || seen == WAITED_FOR) return 0;
    } while (!__compare_and_swap(word, seen, seen - UNIT));
    REPORT_ACQUIRE(FOR_SEMAPHORE, word);
    return 1;
}

static int wait_until(int *word, const struct deadline *deadline)
{
    for (pthread_testcancel(); !try_to_take(word); pthread_testcancel()) {
        if (__has_passed(deadline)) return __fail(ETIMEDOUT);
        __compare_and_swap(word, 0, WAITED_FOR);
        __wait_unless_cancelled(word, WAITED_FOR, FOR_SEMAPHORE, deadline);
    }
    return 0;
}

int sem_trywait(sem_t *semaphore) { return try_to_take(&semaphore->__word) ? 0 : __fail(EAGAIN); }

int sem_wait(sem_t *semaphore) { return wait_until(&semaphore->__word, NULL); }

int sem_timedwait(sem_t *semaphore, const struct timespec *time)
{
    struct deadline deadline;
    return __deadline_from(&deadline, CLOCK_REALTIME, time) ? __fail(EINVAL) : wait_until(&semaphore->__word, &deadline);
}
