/* Reporting what the threads do. The meanings are in runtime/os/threads/events.ts, and a test keeps the numbers in step. */
#ifndef EVENTS_H
#define EVENTS_H

enum event_kind {
    EVENT_THREAD_CREATE, EVENT_THREAD_START, EVENT_THREAD_END, EVENT_THREAD_JOIN, EVENT_WAIT_BEGIN, EVENT_WAIT_END,
    EVENT_REGION_FORK, EVENT_REGION_JOIN, EVENT_MEMBER_BEGIN, EVENT_MEMBER_END,
    EVENT_BARRIER_ARRIVE, EVENT_BARRIER_LEAVE, EVENT_GATE_ENTER, EVENT_GATE_EXIT,
    EVENT_LOOP_BEGIN, EVENT_CHUNK, EVENT_ITERATION, EVENT_CHUNKS_DONE, EVENT_LOOP_END,
    EVENT_SINGLE_BEGIN, EVENT_SINGLE_END, EVENT_SINGLE_SKIP, EVENT_ACQUIRE, EVENT_RELEASE,
    EVENT_TASK_CREATE, EVENT_TASK_BEGIN, EVENT_TASK_END, EVENT_TASKWAIT, EVENT_TASKGROUP_BEGIN, EVENT_TASKGROUP_END
};

/* What a thread waits for. Those up to FOR_ONCE are also the kinds of lock. */
enum reason {
    FOR_CRITICAL, FOR_OMP_LOCK, FOR_MP_LOCK, FOR_MUTEX, FOR_READ_LOCK, FOR_WRITE_LOCK, FOR_ATOMIC, FOR_ORDERED,
    FOR_REDUCTION, FOR_SEMAPHORE, FOR_CONDITION, FOR_ONCE,
    FOR_BARRIER, FOR_REGION_END, FOR_GATE, FOR_ONE_PROCESSOR, FOR_TASKS, FOR_PTHREAD_BARRIER, FOR_JOIN, FOR_LIBRARY, FOR_IDLE
};

enum team_cause { CAUSE_DEFAULT, CAUSE_REQUESTED, CAUSE_NESTED };

/* A bit for each kind of event that nobody wants. The answer to each report brings it up to date. */
extern int __unwanted_events;

/* A null site stands for the program's innermost call. */
void __report(int code, long long first, long long second, const void *site);

#define IS_WANTED(kind) (!(__unwanted_events & 1 << (kind)))
#define REPORT_AT(site, kind, detail, first, second) \
    (IS_WANTED(kind) ? __report((kind) | (detail) << 8, first, second, (const void *)(site)) : (void)0)
#define REPORT(kind, detail, first, second) REPORT_AT(0, kind, detail, first, second)
#define REPORT_ACQUIRE(lock_kind, address) REPORT(EVENT_ACQUIRE, lock_kind, (long)(address), 0)
#define REPORT_RELEASE(lock_kind, address) REPORT(EVENT_RELEASE, lock_kind, (long)(address), 0)

#endif
