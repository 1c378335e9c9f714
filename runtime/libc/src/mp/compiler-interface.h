/*
 * The routines that the compiler's code calls for parallel constructs. SGI's directives, OpenMP and the
 * auto-parallelizer all come down to these. The compiler's side is compiler/parallel/outline/runtime.ts.
 *
 * Every call has the span of its pragma, so the return address leads through the line table to the source.
 * Every routine also works outside any region, for a team of one.
 *
 * Atomic accesses. The intrinsics and "omp atomic" use ll and sc, even to read or to write only, and no other code does.
 * What ll and sc cannot reach is done between __mp_atomic_begin and __mp_atomic_end.
 *
 * Thread-local storage. The linker gathers the -Xlocal, threadprivate and _Thread_local objects into one block, from
 * __thread_data to __thread_data_end, which is the first thread's copy. Code finds its own copy of an object by adding
 * $27 to the linked address, so $27 is 0 in the first thread and "its block minus __thread_data" in any other.
 * __builtin_thread_offset() gives it as a long. A new block starts at a multiple of THREAD_DATA_ALIGNMENT, with the
 * bytes from __thread_template to __thread_template_end and then zeros.
 */
#ifndef COMPILER_INTERFACE_H
#define COMPILER_INTERFACE_H

#include <stddef.h>

enum { THREAD_DATA_ALIGNMENT = 128 };
extern char __thread_data[], __thread_data_end[];
extern const char __thread_template[], __thread_template_end[];

/* The statement of a region or a task, as a function. The context tells it where the outer variables are. */
typedef void (*outlined_body)(void *context);

/* ---- Regions ---- */

enum team_request {
    TEAM_DEFAULT = 0,
    TEAM_EXACTLY = 1, /* "first" threads, not yet clamped. A false "if" asks for exactly 1. */
    TEAM_BETWEEN = 2, /* numthreads(min=first; max=second). A half that was left out is 1 or 64. */
    TEAM_PERCENT = 3  /* numthreads(percent=first) */
};

/* Runs the body in every thread of a new team, the caller as its master, and returns when they and their tasks are done. */
void __mp_parallel(outlined_body body, void *context, int request, int first, int second);

/* Of the innermost team: 1 and 0 in serial code and in a nested region. "master" is a test for member 0. */
int __mp_team_size(void);
int __mp_team_member(void);

/* ---- Loops and sections ---- */

enum schedule {
    SCHEDULE_SIMPLE = 0, /* pieces of ceil(N / P) */
    SCHEDULE_INTERLEAVE = 1,
    SCHEDULE_DYNAMIC = 2,
    SCHEDULE_GSS = 3,
    SCHEDULE_RUNTIME = 4, /* from MP_SCHEDTYPE and CHUNK, or with LOOP_OPENMP from OMP_SCHEDULE */
    SCHEDULE_AFFINITY = 5 /* The compiler's code picks its own iterations, and tells __mp_loop_take. */
};

enum loop_flag {
    LOOP_OPENMP = 1,
    LOOP_ORDERED = 2, /* It has the "ordered" clause. An iteration may skip its ordered block. */
    LOOP_SECTIONS = 4 /* Iteration k is section k. The schedule is dynamic, with chunks of 1. */
};

/* One thread's view of one loop, in that thread's frame. The iterations are numbered from 0. */
struct loop_share {
    long long first, limit; /* the current chunk: first <= k < limit */
    long long state[14];    /* the library's, for whatever it likes; indeterminate at first */
};

/*
 *     __mp_loop_begin(&share, count, schedule, chunk, flags);
 *     while (__mp_loop_next(&share)) { iterations share.first to share.limit - 1 }
 *     last values and reductions
 *     __mp_loop_end(&share, wait);
 *
 * The count is never negative. A chunk size below 1 counts as 1. A thread's chunks rise, and none is empty.
 */
void __mp_loop_begin(struct loop_share *share, long long count, int schedule, long long chunk, int flags);
int __mp_loop_next(struct loop_share *share);
/* In place of __mp_loop_next under SCHEDULE_AFFINITY: the thread is about to run this chunk. */
void __mp_loop_take(struct loop_share *share, long long first, long long limit);
/* With "wait", a barrier follows. */
void __mp_loop_end(struct loop_share *share, int wait);

/* Only in a program compiled to be observed: this iteration or section of the thread's current loop starts. */
void __mp_iteration(long long number);

/* Around an ordered block, which may be in a function that the loop calls: waits until all earlier chunks are done. */
void __mp_ordered_begin(void);
void __mp_ordered_end(void);

/*
 * Each thread merges its partial results into the originals between these two, once for each construct that has
 * reductions. The first waits until all lower-numbered members have called the second.
 */
void __mp_reduce_begin(void);
void __mp_reduce_end(void);

/* ---- Statements for one thread ---- */

enum single_kind {
    SINGLE_OPENMP = 0,        /* The others go on at once. A call of __mp_barrier follows unless there is "nowait". */
    SINGLE_ONE_PROCESSOR = 1, /* The others wait in __mp_single_begin until the statement is done. */
    SINGLE_INDEPENDENT = 2    /* The others go on at once. */
};

/*     if (__mp_single_begin(kind)) { statement; __mp_single_end(kind); }     The first to arrive gets 1. */
int __mp_single_begin(int kind);
void __mp_single_end(int kind);

/*
 * For "copyprivate". A barrier, at which one thread passes a pointer and the others null; all get that pointer.
 * They copy through it, and then call __mp_barrier.
 */
void *__mp_broadcast(void *addresses);

/* ---- Waiting and exclusion ---- */

/* Also waits for the team's tasks. */
void __mp_barrier(void);

/* The n-th exit of a thread waits for the n-th entry of all. Several exits may follow one entry. */
void __mp_enter_gate(void);
void __mp_exit_gate(void);

/* The lock is the lowest byte of a variable that holds 0, or 1 while it is taken. Null means the one lock of all critical sections without a name. */
void __mp_critical_begin(char *lock);
void __mp_critical_end(char *lock);

/* One lock for all atomic accesses to objects of 1, 2 or 16 bytes, and under o32 of 8. It is needed without -mp too. */
void __mp_atomic_begin(void);
void __mp_atomic_end(void);

/* ---- Thread-local data ---- */

/* OpenMP's "copyin": each member fills its own copy, at "address", from the master's. __mp_barrier follows the last. */
void __mp_copy_from_master(void *address, size_t size);

/* SGI's "copyin", in serial code: creates the slaves if need be, and fills their copies from the caller's. */
void __mp_copy_to_slaves(void *address, size_t size);

/* ---- Tasks ---- */

enum task_flag {
    TASK_UNDEFERRED = 1, /* It must be done when __mp_task returns. */
    TASK_FINAL = 2       /* So must all tasks that it creates, at any depth. */
};

/* To run the task later, the library copies the "size" bytes of the context to memory aligned to 16. */
void __mp_task(outlined_body body, void *context, size_t size, int flags);
void __mp_taskwait(void);
void __mp_taskgroup_begin(void);
void __mp_taskgroup_end(void);

#endif
