/* The types of POSIX threads. */
#ifndef __INTERNAL_THREADS_H
#define __INTERNAL_THREADS_H
#include <internal/size.h>

typedef unsigned long pthread_t;
typedef unsigned int pthread_key_t;

typedef struct {
    size_t __stack_size;
    int __detach_state, __scope;
} pthread_attr_t;

typedef struct {
    int __word, __type, __depth;
} pthread_mutex_t, pthread_spinlock_t;

typedef struct {
    struct __waiter *__waiters;
    int __is_monotonic;
} pthread_cond_t;

typedef struct {
    int __word;
} pthread_rwlock_t;

typedef struct {
    int __lock, __count, __arrived, __round, __inside;
} pthread_barrier_t;

typedef struct {
    int __word, __is_done;
} pthread_once_t;

typedef struct {
    int __type;
} pthread_mutexattr_t;

typedef struct {
    int __clock;
} pthread_condattr_t;

typedef int pthread_rwlockattr_t, pthread_barrierattr_t;

#endif
