/* The locks by which the library protects its own data. Until a second thread exists, each costs one test. */
#ifndef GUARD_H
#define GUARD_H

/* Its holder may take it again, as a signal handler might. All zeros is free. */
struct guard {
    int word;
    int depth;
};

extern int __has_threads;
/* Null until there is a POSIX thread, whose sleep is a cancellation point. */
extern long (*__sleep_in_thread)(long seconds, long microseconds);

void __guard_take(struct guard *guard);
int __guard_try(struct guard *guard);
void __guard_give(struct guard *guard);

#define ENTER(guard) (__has_threads ? __guard_take(guard) : (void)0)
#define LEAVE(guard) (__has_threads ? __guard_give(guard) : (void)0)

#endif
