/* The life of a POSIX thread, its attributes and its specific data. */
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include "cancel.h"
#include "record.h"

static struct guard guard;
static struct record first = {NULL, NULL, NULL, NULL, MARK_OF(0)};
static struct record *records = &first;
/* The slaves of libmp are not counted: they do not keep the program alive. */
static int living = 1;
static _Thread_local struct record *own;
/* What a slave of libmp calls itself. It can be neither joined nor detached. */
static _Thread_local struct record stranger;

static struct {
    int is_used, generation;
    void (*destructor)(void *);
} keys[PTHREAD_KEYS_MAX];

/* A value counts only if it was set since its key was last created. */
static _Thread_local struct {
    int generation;
    void *value;
} specifics[PTHREAD_KEYS_MAX];

static struct record *self(void) { return own ? own : __thread_number == 0 ? &first : &stranger; }

struct cancellation *__own_cancellation(void) { return &self()->cancellation; }

pthread_t pthread_self(void) { return (pthread_t)self(); }

int pthread_equal(pthread_t one, pthread_t other) { return one == other; }

/* The link that leads to the thread, or the null one at the end of the list. */
static struct record **link_to(pthread_t thread)
{
    struct record **link = &records;
    while (*link && (pthread_t)*link != thread) link = &(*link)->next;
    return link;
}

static void discard(struct record *record)
{
    *link_to((pthread_t)record) = record->next;
    if (record != &first) free(record);
}

static void begin(void *record, int number)
{
    __thread_number = number;
    own = record;
    pthread_exit(own->start(own->argument));
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *), void *argument)
{
    struct record *record = calloc(1, sizeof *record);
    int number;
    if (!record) return EAGAIN;
    __sleep_in_thread = __sleep_as_cancellation_point;
    record->start = start;
    record->argument = argument;
    record->is_detached = attributes && attributes->__detach_state == PTHREAD_CREATE_DETACHED;
    *thread = (pthread_t)record;
    /* The guard keeps the new thread from ending before its record is complete. */
    __guard_take(&guard);
    number = __thread_create(begin, record, attributes ? attributes->__stack_size : 0, NULL);
    if (number >= 0) {
        record->number = number;
        record->life = MARK_OF(number);
        record->next = records;
        records = record;
        living++;
    } else {
        free(record);
    }
    __guard_give(&guard);
    return number < 0 ? EAGAIN : 0;
}

static void destroy_specifics(void)
{
    int round, key, found = 1;
    for (round = 0; found && round < PTHREAD_DESTRUCTOR_ITERATIONS; round++) {
        for (key = found = 0; key < PTHREAD_KEYS_MAX; key++) {
            void *value = pthread_getspecific((pthread_key_t)key);
            if (!value || !keys[key].destructor) continue;
            specifics[key].value = NULL;
            keys[key].destructor(value);
            found = 1;
        }
    }
}

static _Thread_local struct __cleanup *cleanups;

void __cleanup_push(struct __cleanup *cleanup, void (*routine)(void *), void *argument)
{
    cleanup->__routine = routine;
    cleanup->__argument = argument;
    cleanup->__next = cleanups;
    cleanups = cleanup;
}

void __cleanup_pop(int execute)
{
    struct __cleanup *cleanup = cleanups;
    cleanups = cleanup->__next;
    if (execute) cleanup->__routine(cleanup->__argument);
}

/* The program ends, as if by exit(0), with the last of its threads. */
void pthread_exit(void *result)
{
    struct record *record = self();
    int is_last;
    if (record == &stranger) __complain(FATAL, "bad-thread-call", "\"pthread_exit\" cannot end a thread of a parallel region.");
    record->cancellation.state = PTHREAD_CANCEL_DISABLE;
    while (cleanups) __cleanup_pop(1);
    destroy_specifics();
    __guard_take(&guard);
    is_last = --living == 0;
    if (!is_last) {
        REPORT(EVENT_THREAD_END, 0, 0, 0);
        record->result = result;
        record->life = 0;
        if (record->has_joiner) __wake(&record->life, EVERY_THREAD);
        if (record->is_detached) discard(record);
    }
    __guard_give(&guard);
    if (is_last) exit(0);
    __thread_exit();
}

/* With the guard held: 0 if the thread can still be joined or detached. */
static int check_joinable(pthread_t thread)
{
    struct record *record = *link_to(thread);
    if (!record) return ESRCH;
    return record->is_detached || record->has_joiner ? EINVAL : 0;
}

int pthread_join(pthread_t thread, void **result)
{
    struct record *record = (struct record *)thread;
    int error;
    __guard_take(&guard);
    error = record == self() ? EDEADLK : check_joinable(thread);
    if (!error) {
        record->has_joiner = 1;
        while (record->life != 0) {
            int is_cancelled = __is_cancelled();
            if (is_cancelled) record->has_joiner = 0;
            __guard_give(&guard);
            if (is_cancelled) pthread_exit(PTHREAD_CANCELED);
            __wait_unless_cancelled(&record->life, MARK_OF(record->number), FOR_JOIN, NULL);
            __guard_take(&guard);
        }
        REPORT(EVENT_THREAD_JOIN, 0, record->number, 0);
        if (result) *result = record->result;
        discard(record);
    }
    __guard_give(&guard);
    return error;
}

int pthread_detach(pthread_t thread)
{
    struct record *record = (struct record *)thread;
    int error;
    __guard_take(&guard);
    error = check_joinable(thread);
    if (!error) record->is_detached = 1;
    if (!error && record->life == 0) discard(record);
    __guard_give(&guard);
    return error;
}

int pthread_cancel(pthread_t thread)
{
    struct record *record;
    __guard_take(&guard);
    record = *link_to(thread);
    if (record) __request_cancellation(&record->cancellation, record->number);
    __guard_give(&guard);
    return record ? 0 : ESRCH;
}

int pthread_key_create(pthread_key_t *result, void (*destructor)(void *))
{
    int key = 0;
    __guard_take(&guard);
    while (key < PTHREAD_KEYS_MAX && keys[key].is_used) key++;
    if (key < PTHREAD_KEYS_MAX) {
        keys[key].is_used = 1;
        keys[key].generation++;
        keys[key].destructor = destructor;
        *result = (pthread_key_t)key;
    }
    __guard_give(&guard);
    return key < PTHREAD_KEYS_MAX ? 0 : EAGAIN;
}

static int is_key(pthread_key_t key) { return key < PTHREAD_KEYS_MAX && keys[key].is_used; }

int pthread_key_delete(pthread_key_t key)
{
    if (!is_key(key)) return EINVAL;
    keys[key].is_used = 0;
    return 0;
}

void *pthread_getspecific(pthread_key_t key)
{
    return is_key(key) && specifics[key].generation == keys[key].generation ? specifics[key].value : NULL;
}

int pthread_setspecific(pthread_key_t key, const void *value)
{
    if (!is_key(key)) return EINVAL;
    specifics[key].generation = keys[key].generation;
    specifics[key].value = (void *)value;
    return 0;
}
