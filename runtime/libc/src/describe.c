/*
 * What the debugger must know to show the library's objects: the role of each type, and where it keeps its state.
 * Only a program that is compiled to be observed links this. runtime/debug/picture/library-facts.ts reads it.
 */
#include <omp.h>
#include <pthread.h>
#include <semaphore.h>
#include <stddef.h>
#include "stream.h"
#include "thread/record.h"
#include "thread/waiter.h"

/* The subject is the name of a type or of a function. */
struct fact {
    const char *subject, *role, *name;
    const void *value;
};

#define VALUE(subject, role, name, value) {#subject, role, name, (const void *)(value)}
#define OFFSET(subject, role, name, holder, member) VALUE(subject, role, name, offsetof(holder, member))
#define MEMBER(type, role, name, member) OFFSET(type, role, name, type, member)
/* The program owns the blocks that this function allocates. */
#define GIVES(function) VALUE(function, "allocator", "", 0)

const struct fact __library_facts[] = {
    VALUE(FILE, "stream", "stdout", &__stdout),
    MEMBER(FILE, "stream", "storage", storage),
    MEMBER(FILE, "stream", "descriptor", descriptor),
    MEMBER(FILE, "stream", "flags", flags),
    MEMBER(FILE, "stream", "readAt", read_at),
    MEMBER(FILE, "stream", "readEnd", read_end),
    MEMBER(FILE, "stream", "writeAt", write_at),
    VALUE(FILE, "stream", "reads", STREAM_READS),
    VALUE(FILE, "stream", "writes", STREAM_WRITES),
    VALUE(FILE, "stream", "appends", STREAM_APPENDS),
    VALUE(FILE, "stream", "atEnd", STREAM_AT_END),
    VALUE(FILE, "stream", "failed", STREAM_FAILED),

    MEMBER(pthread_mutex_t, "mutex", "word", __word),
    MEMBER(pthread_spinlock_t, "lock", "word", __word),
    MEMBER(pthread_rwlock_t, "read-write lock", "word", __word),
    MEMBER(omp_lock_t, "lock", "word", __word),
    MEMBER(omp_nest_lock_t, "lock", "word", __lock.__word),
    MEMBER(sem_t, "semaphore", "word", __word),
    MEMBER(pthread_cond_t, "condition", "waiters", __waiters),
    OFFSET(pthread_cond_t, "condition", "next", struct __waiter, next),
    MEMBER(pthread_barrier_t, "barrier", "count", __count),
    MEMBER(pthread_barrier_t, "barrier", "arrived", __arrived),
    MEMBER(pthread_once_t, "once", "isDone", __is_done),
    OFFSET(pthread_t, "thread", "number", struct record, number),
    OFFSET(pthread_t, "thread", "life", struct record, life),
    VALUE(pthread_attr_t, "attributes", "", 0),
    VALUE(pthread_mutexattr_t, "attributes", "", 0),
    VALUE(pthread_condattr_t, "attributes", "", 0),

    GIVES(malloc), GIVES(calloc), GIVES(realloc), GIVES(reallocarray), GIVES(aligned_alloc), GIVES(memalign),
    GIVES(posix_memalign), GIVES(valloc), GIVES(strdup), GIVES(strndup), GIVES(wcsdup), GIVES(getline), GIVES(getdelim),
    GIVES(asprintf), GIVES(vasprintf)
};
