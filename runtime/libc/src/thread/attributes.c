/* The attributes of threads, mutexes, condition variables and the rest. */
#include <errno.h>
#include <limits.h>
#include <pthread.h>

/* What the first few threads get when no size is asked for. */
enum { DEFAULT_STACK_SIZE = 8 << 20 };

static int set_within(int *field, int value, int lowest, int highest)
{
    if (value < lowest || value > highest) return EINVAL;
    *field = value;
    return 0;
}

static int tell(int *result, int value)
{
    *result = value;
    return 0;
}

int pthread_attr_init(pthread_attr_t *attributes)
{
    attributes->__stack_size = 0;
    attributes->__detach_state = PTHREAD_CREATE_JOINABLE;
    attributes->__scope = PTHREAD_SCOPE_SYSTEM;
    return 0;
}

int pthread_attr_destroy(pthread_attr_t *attributes) { return 0; }

int pthread_attr_setdetachstate(pthread_attr_t *attributes, int state)
{
    return set_within(&attributes->__detach_state, state, PTHREAD_CREATE_JOINABLE, PTHREAD_CREATE_DETACHED);
}

int pthread_attr_getdetachstate(const pthread_attr_t *attributes, int *state) { return tell(state, attributes->__detach_state); }

/* Both scopes behave alike, as there is no other process to compete with. */
int pthread_attr_setscope(pthread_attr_t *attributes, int scope)
{
    return set_within(&attributes->__scope, scope, PTHREAD_SCOPE_PROCESS, PTHREAD_SCOPE_SYSTEM);
}

int pthread_attr_getscope(const pthread_attr_t *attributes, int *scope) { return tell(scope, attributes->__scope); }

int pthread_attr_setstacksize(pthread_attr_t *attributes, size_t size)
{
    if (size < PTHREAD_STACK_MIN) return EINVAL;
    attributes->__stack_size = size;
    return 0;
}

int pthread_attr_getstacksize(const pthread_attr_t *attributes, size_t *size)
{
    *size = attributes->__stack_size ? attributes->__stack_size : DEFAULT_STACK_SIZE;
    return 0;
}

/* Every thread can run at once, so the level is only remembered. */
static int concurrency;

int pthread_setconcurrency(int level) { return set_within(&concurrency, level, 0, INT_MAX); }
int pthread_getconcurrency(void) { return concurrency; }

int pthread_mutexattr_init(pthread_mutexattr_t *attributes) { return tell(&attributes->__type, PTHREAD_MUTEX_DEFAULT); }

int pthread_mutexattr_destroy(pthread_mutexattr_t *attributes) { return 0; }

int pthread_mutexattr_settype(pthread_mutexattr_t *attributes, int type)
{
    return set_within(&attributes->__type, type, PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_ERRORCHECK);
}

int pthread_mutexattr_gettype(const pthread_mutexattr_t *attributes, int *type) { return tell(type, attributes->__type); }

int pthread_condattr_init(pthread_condattr_t *attributes) { return tell(&attributes->__clock, CLOCK_REALTIME); }

int pthread_condattr_destroy(pthread_condattr_t *attributes) { return 0; }

int pthread_condattr_setclock(pthread_condattr_t *attributes, int clock)
{
    return clock == CLOCK_REALTIME || clock == CLOCK_MONOTONIC ? tell(&attributes->__clock, clock) : EINVAL;
}

int pthread_rwlockattr_init(pthread_rwlockattr_t *attributes) { return tell(attributes, 0); }

int pthread_rwlockattr_destroy(pthread_rwlockattr_t *attributes) { return 0; }

int pthread_barrierattr_init(pthread_barrierattr_t *attributes) { return tell(attributes, 0); }

int pthread_barrierattr_destroy(pthread_barrierattr_t *attributes) { return 0; }
