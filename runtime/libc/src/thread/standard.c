/* The threads of C11, as POSIX threads under other names. */
#include <errno.h>
#include <pthread.h>
#include <threads.h>

static int outcome(int error)
{
    return error == 0 ? thrd_success : error == EBUSY ? thrd_busy : error == ETIMEDOUT ? thrd_timedout : thrd_error;
}

/* An int and a pointer are returned in the same register, so the function needs nothing in between. */
int thrd_create(thrd_t *thread, thrd_start_t start, void *argument)
{
    return pthread_create(thread, NULL, (void *(*)(void *))start, argument) ? thrd_nomem : thrd_success;
}

int thrd_join(thrd_t thread, int *result)
{
    void *value;
    int error = pthread_join(thread, &value);
    if (!error && result) *result = (int)(long)value;
    return outcome(error);
}

int thrd_detach(thrd_t thread) { return outcome(pthread_detach(thread)); }
void thrd_exit(int result) { pthread_exit((void *)(long)result); }
thrd_t thrd_current(void) { return pthread_self(); }
int thrd_equal(thrd_t one, thrd_t other) { return one == other; }
void thrd_yield(void) { sched_yield(); }
void call_once(once_flag *flag, void (*routine)(void)) { pthread_once(flag, routine); }

int thrd_sleep(const struct timespec *wanted, struct timespec *left)
{
    return nanosleep(wanted, left) == 0 ? 0 : errno == EINTR ? -1 : -2;
}

int mtx_init(mtx_t *mutex, int type)
{
    pthread_mutexattr_t attributes = {type & mtx_recursive ? PTHREAD_MUTEX_RECURSIVE : PTHREAD_MUTEX_NORMAL};
    return pthread_mutex_init(mutex, &attributes);
}

void mtx_destroy(mtx_t *mutex) { pthread_mutex_destroy(mutex); }
int mtx_lock(mtx_t *mutex) { return outcome(pthread_mutex_lock(mutex)); }
int mtx_trylock(mtx_t *mutex) { return outcome(pthread_mutex_trylock(mutex)); }
int mtx_timedlock(mtx_t *mutex, const struct timespec *time) { return outcome(pthread_mutex_timedlock(mutex, time)); }
int mtx_unlock(mtx_t *mutex) { return outcome(pthread_mutex_unlock(mutex)); }

int cnd_init(cnd_t *condition) { return pthread_cond_init(condition, NULL); }
void cnd_destroy(cnd_t *condition) { pthread_cond_destroy(condition); }
int cnd_wait(cnd_t *condition, mtx_t *mutex) { return outcome(pthread_cond_wait(condition, mutex)); }
int cnd_signal(cnd_t *condition) { return pthread_cond_signal(condition); }
int cnd_broadcast(cnd_t *condition) { return pthread_cond_broadcast(condition); }

int cnd_timedwait(cnd_t *condition, mtx_t *mutex, const struct timespec *time)
{
    return outcome(pthread_cond_timedwait(condition, mutex, time));
}

int tss_create(tss_t *key, tss_dtor_t destructor) { return outcome(pthread_key_create(key, destructor)); }
void tss_delete(tss_t key) { pthread_key_delete(key); }
void *tss_get(tss_t key) { return pthread_getspecific(key); }
int tss_set(tss_t key, void *value) { return outcome(pthread_setspecific(key, value)); }
