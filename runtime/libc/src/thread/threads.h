/* What pthreads and libmp are built from: threads, locks and bells. Nothing here reports events unless it says so. */
#ifndef THREADS_H
#define THREADS_H

#include <stddef.h>
#include <time.h>
#include "events.h"
#include "guard.h"

/* The system's number for this thread. The first is 0. */
extern _Thread_local int __thread_number;

/*
 * Starts entry(argument, number), which must first store the number in __thread_number and must never return. Gives the
 * number, or -1. A stack size of 0 leaves the choice to the system. `data_offset` receives the thread's $27.
 */
int __thread_create(void (*entry)(void *, int), void *argument, size_t stack_size, long *data_offset);

/* The caller has reported its end already, before letting anyone know of it. */
void __thread_exit(void);

int __processor_count(void);

/* A time on the run's own clock. Wherever one is asked for, null means never. */
struct deadline {
    int seconds, microseconds;
};

/* Converts a time on one of the clocks of <time.h>. Gives 0 or EINVAL. */
int __deadline_from(struct deadline *deadline, int clock, const struct timespec *time);
int __has_passed(const struct deadline *deadline);

#define PEEK(word) (*(volatile int *)(word))
enum { EVERY_THREAD = 0x7fffffff };

/* Sleeps if the word holds the value. It may come back early, so the caller looks again. */
void __wait(int *word, int value, enum reason reason, const struct deadline *deadline);
void __wake(int *word, int count);

/*
 * A lock is a word: 0 when free, and otherwise the mark of its holder, plus 1 if a thread may be waiting. The system
 * reads the holder from it to explain a deadlock.
 */
#define MARK_OF(number) (((number) + 1) << 1)
#define IS_MINE(word) ((PEEK(word) & ~1) == MARK_OF(__thread_number))

int __lock_try(int *word);
/* Gives 0 if the deadline came first. */
int __lock_take(int *word, enum reason reason, const struct deadline *deadline);
void __lock_give(int *word);

/* The same for a lock that the program knows of, with events. */
void __lock_enter(int *word, enum reason kind);
void __lock_leave(int *word, enum reason kind);

/*
 * A bell is a word on which threads wait for some condition. Whoever may have made that true rings it. The low bit
 * says that a thread is listening, and the rest counts the rings that were heard.
 */
void __ring(int *bell);

#define LISTEN(bell) (__or_and_fetch(bell, 1))
#define AWAIT(bell, condition, reason)                    \
    while (!(condition)) {                                \
        int heard = LISTEN(bell);                         \
        if (!(condition)) __wait(bell, heard, reason, 0); \
    }                                                     \
    __synchronize()

/* Has the system show a message at the program's innermost call. A fatal one ends the run. */
enum gravity { WARNING, FATAL, LEANS_ON_PC };
void __complain(enum gravity gravity, const char *id, const char *format, ...);

#endif
