/* The cancellation of a POSIX thread, which takes effect only at a cancellation point. */
#ifndef CANCEL_H
#define CANCEL_H
#include "threads.h"

struct cancellation {
    int is_requested, state, type;
    /* It is in a wait that a request must cut short. */
    int is_waiting;
};

/* That of the running thread. */
struct cancellation *__own_cancellation(void);

int __is_cancelled(void);
/* Like __wait, but comes back early once the thread is cancelled. */
void __wait_unless_cancelled(int *word, int value, enum reason reason, const struct deadline *deadline);
long __sleep_as_cancellation_point(long seconds, long microseconds);
/* Returns once the thread with this number is in no wait that began before the request. */
void __request_cancellation(struct cancellation *cancellation, int number);

#endif
