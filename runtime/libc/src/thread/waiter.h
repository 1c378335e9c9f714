#ifndef WAITER_H
#define WAITER_H

/*
 * Each thread that waits for a condition queues a record in its own frame, and a signal takes the oldest off. So no wake-up
 * is spurious or goes to a later waiter, and a thread that has been signalled no longer touches the variable.
 */
struct __waiter {
    struct __waiter *next;
    int is_waiting;
};

#endif
