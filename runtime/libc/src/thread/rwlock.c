/* Read-write locks. Readers are preferred, so that one may take the lock again while a writer waits. */
#include <errno.h>
#include <pthread.h>
#include "threads.h"

/* The word is that of an ordinary lock while a writer holds it. Each reader takes 2 from it, so that it is negative. */
enum { WAITED_FOR = 1, READER = -2 };

int pthread_rwlock_init(pthread_rwlock_t *lock, const pthread_rwlockattr_t *attributes) { return lock->__word = 0; }

int pthread_rwlock_destroy(pthread_rwlock_t *lock) { return PEEK(&lock->__word) ? EBUSY : 0; }

static int take(int *word, enum reason kind, int may_wait)
{
    for (;;) {
        int seen = PEEK(word);
        if (kind == FOR_READ_LOCK ? seen <= 0 : seen == 0) {
            if (__compare_and_swap(word, seen, kind == FOR_READ_LOCK ? seen + READER : MARK_OF(__thread_number))) break;
        } else if (!may_wait) {
            return EBUSY;
        } else if (IS_MINE(word)) {
            return EDEADLK;
        } else if (__compare_and_swap(word, seen, seen | WAITED_FOR)) {
            __wait(word, seen | WAITED_FOR, kind, NULL);
        }
    }
    REPORT_ACQUIRE(kind, word);
    return 0;
}

int pthread_rwlock_rdlock(pthread_rwlock_t *lock) { return take(&lock->__word, FOR_READ_LOCK, 1); }
int pthread_rwlock_tryrdlock(pthread_rwlock_t *lock) { return take(&lock->__word, FOR_READ_LOCK, 0); }
int pthread_rwlock_wrlock(pthread_rwlock_t *lock) { return take(&lock->__word, FOR_WRITE_LOCK, 1); }
int pthread_rwlock_trywrlock(pthread_rwlock_t *lock) { return take(&lock->__word, FOR_WRITE_LOCK, 0); }

int pthread_rwlock_unlock(pthread_rwlock_t *lock)
{
    int *word = &lock->__word;
    int seen = PEEK(word), left;
    if (seen >= 0 && !IS_MINE(word)) return EPERM;
    REPORT_RELEASE(seen < 0 ? FOR_READ_LOCK : FOR_WRITE_LOCK, word);
    do {
        seen = PEEK(word);
        left = (seen & ~WAITED_FOR) < READER ? seen - READER : 0;
    } while (!__compare_and_swap(word, seen, left));
    if (left == 0 && (seen & WAITED_FOR)) __wake(word, EVERY_THREAD);
    return 0;
}
