/* Locks and bells. A thread that must wait sleeps in the system, which is how a deadlock can be seen. */
#include "../calls.h"
#include "threads.h"

/* On another worker, a holder often lets go sooner than a thread could fall asleep. */
enum { SPINS = 20 };

int __has_threads;
long (*__sleep_in_thread)(long, long);
_Thread_local int __thread_number;

void __wait(int *word, int value, enum reason reason, const struct deadline *deadline)
{
    __builtin_syscall(CALL_WAIT, (long)word, value, reason, (long)deadline);
}

void __wake(int *word, int count) { __builtin_syscall(CALL_WAKE, (long)word, count); }

int __lock_try(int *word) { return __compare_and_swap(word, 0, MARK_OF(__thread_number)); }

/* One round of waiting. A thread that has waited cannot know whether others still do, so it leaves the flag set. */
static int contend(int *word, enum reason reason, const struct deadline *deadline)
{
    int seen = PEEK(word);
    if (seen == 0) return __compare_and_swap(word, 0, MARK_OF(__thread_number) | 1);
    if (__compare_and_swap(word, seen, seen | 1)) __wait(word, seen | 1, reason, deadline);
    return 0;
}

static void take(int *word, enum reason reason)
{
    int spins = SPINS;
    while (spins > 0 && PEEK(word) != 0) spins--;
    if (__lock_try(word)) return;
    while (!contend(word, reason, NULL)) continue;
}

int __lock_take(int *word, enum reason reason, const struct deadline *deadline)
{
    if (!deadline) take(word, reason);
    else if (!__lock_try(word))
        while (!contend(word, reason, deadline))
            if (__has_passed(deadline)) return contend(word, reason, deadline);
    return 1;
}

void __lock_give(int *word)
{
    if (__fetch_and_and(word, 0) & 1) __wake(word, 1);
}

void __lock_enter(int *word, enum reason kind)
{
    take(word, kind);
    REPORT_ACQUIRE(kind, word);
}

void __lock_leave(int *word, enum reason kind)
{
    REPORT_RELEASE(kind, word);
    __lock_give(word);
}

void __ring(int *bell)
{
    int seen;
    __synchronize();
    seen = PEEK(bell);
    if ((seen & 1) && __compare_and_swap(bell, seen, seen + 1)) __wake(bell, EVERY_THREAD);
}

void __guard_take(struct guard *guard)
{
    if (IS_MINE(&guard->word)) guard->depth++;
    else take(&guard->word, FOR_LIBRARY);
}

int __guard_try(struct guard *guard)
{
    if (!IS_MINE(&guard->word)) return __lock_try(&guard->word);
    guard->depth++;
    return 1;
}

void __guard_give(struct guard *guard)
{
    if (guard->depth > 0) guard->depth--;
    else __lock_give(&guard->word);
}
