/* Creating and ending threads, and the deadlines of their waits. */
#include <errno.h>
#include <limits.h>
#include <sched.h>
#include "../calls.h"
#include "../mp/compiler-interface.h"
#include "threads.h"

enum { MILLION = 1000000, BILLION = 1000000000, LARGEST_STACK = 1 << 30 };

/* Words in every ABI, as no address needs more. The system fills in the last. */
struct thread_request {
    int entry, argument, stack_size, template, template_size, data_offset;
};

int __thread_create(void (*entry)(void *, int), void *argument, size_t stack_size, long *data_offset)
{
    struct thread_request request;
    long number;
    request.entry = (int)(long)entry;
    request.argument = (int)(long)argument;
    request.stack_size = stack_size < LARGEST_STACK ? (int)stack_size : LARGEST_STACK;
    request.template = (int)(long)__thread_template;
    request.template_size = (int)(__thread_template_end - __thread_template);
    __has_threads = 1;
    number = __builtin_syscall(CALL_THREAD_CREATE, (long)&request);
    if (number < 0) return -1;
    if (data_offset) *data_offset = request.data_offset;
    return (int)number;
}

void __thread_exit(void) { __builtin_syscall(CALL_THREAD_EXIT); }

int __processor_count(void) { return (int)__builtin_syscall(CALL_PROCESSORS); }

int sched_yield(void) { return (int)__builtin_syscall(CALL_YIELD); }

int sched_getcpu(void) { return __thread_number % __processor_count(); }

static long long microseconds_on(int clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (long long)now.tv_sec * MILLION + now.tv_nsec / 1000;
}

int __deadline_from(struct deadline *deadline, int clock, const struct timespec *time)
{
    long long seconds = time->tv_sec < INT_MAX ? time->tv_sec : INT_MAX, until;
    if (time->tv_nsec < 0 || time->tv_nsec >= BILLION) return EINVAL;
    until = seconds * MILLION + (time->tv_nsec + 999) / 1000 - microseconds_on(clock);
    until += microseconds_on(CLOCK_MONOTONIC);
    if (until < 0) until = 0;
    deadline->seconds = (int)(until / MILLION);
    deadline->microseconds = (int)(until % MILLION);
    return 0;
}

int __has_passed(const struct deadline *deadline)
{
    return deadline && microseconds_on(CLOCK_MONOTONIC) >= (long long)deadline->seconds * MILLION + deadline->microseconds;
}
