/* Critical sections, and the lock behind the atomic accesses that ll and sc cannot make. */
#include <stdlib.h>
#include "team.h"

/* A lock variable may only ever hold 0 or 1, so the lock itself is kept beside it, in a list that only grows. */
struct named_lock {
    struct named_lock *next;
    char *variable;
    int word;
};

static struct named_lock *volatile named_locks;
static int list_lock, unnamed_lock, atomic_lock;

static struct named_lock *find(char *variable)
{
    struct named_lock *lock = named_locks;
    while (lock && lock->variable != variable) lock = lock->next;
    return lock;
}

static int *word_for(char *variable)
{
    struct named_lock *lock = find(variable);
    if (lock) return &lock->word;
    __lock_take(&list_lock, FOR_LIBRARY, NULL);
    lock = find(variable);
    if (!lock) {
        lock = calloc(1, sizeof *lock);
        if (!lock) __complain(FATAL, "out-of-memory", "There is no memory left for the lock of a critical section.");
        lock->variable = variable;
        lock->next = named_locks;
        __synchronize();
        named_locks = lock;
    }
    __lock_give(&list_lock);
    return &lock->word;
}

void __mp_critical_begin(char *variable)
{
    __lock_take(variable ? word_for(variable) : &unnamed_lock, FOR_CRITICAL, NULL);
    REPORT_ACQUIRE(FOR_CRITICAL, variable ? variable : (char *)&unnamed_lock);
    if (variable) *variable = 1;
}

void __mp_critical_end(char *variable)
{
    if (variable) *variable = 0;
    REPORT_RELEASE(FOR_CRITICAL, variable ? variable : (char *)&unnamed_lock);
    __lock_give(variable ? word_for(variable) : &unnamed_lock);
}

void __mp_atomic_begin(void) { __lock_enter(&atomic_lock, FOR_ATOMIC); }

void __mp_atomic_end(void) { __lock_leave(&atomic_lock, FOR_ATOMIC); }
