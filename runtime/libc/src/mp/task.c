/*
 * OpenMP's tasks. Each member queues a few, and runs any more at once. It takes back its own newest, while idle members
 * take the oldest, which in a recursion are the largest.
 */
#include <stdlib.h>
#include <string.h>
#include "team.h"

/* The deferred children of a task, or all the deferred tasks of a taskgroup. The owner counts as one too. */
struct family {
    int references;
    /* For a taskgroup, the one around it. */
    struct family *outer;
};

/* The code that a thread is running: a task, or a member's share of the region. */
struct running_task {
    /* Null until there is a deferred child. */
    struct family *children;
    struct family *group;
    int is_final;
    /* What this member has queued since the task began descends from it. */
    unsigned int first_descendant;
};

/* A copy of the context follows, at CONTEXT_OFFSET. */
struct deferred_task {
    struct deferred_task *older, *newer;
    outlined_body body;
    struct family *siblings, *group;
    unsigned int position;
    int id, is_final;
};

enum { CONTEXT_OFFSET = (sizeof(struct deferred_task) + 15) & ~15 };

static struct queue {
    struct deferred_task *oldest, *newest;
    int length;
    unsigned int pushed;
} queues[MOST_MEMBERS];

static int queue_lock, queued, last_id;

static void *allocate(size_t size)
{
    void *memory = malloc(size);
    if (!memory) __complain(FATAL, "out-of-memory", "There is no memory left for a task.");
    return memory;
}

static struct family *new_family(struct family *outer)
{
    struct family *family = allocate(sizeof *family);
    family->references = 1;
    family->outer = outer;
    return family;
}

static struct family *join_family(struct family *family)
{
    if (family) __fetch_and_add(&family->references, 1);
    return family;
}

static void leave_family(struct family *family)
{
    int left = family ? __sub_and_fetch(&family->references, 1) : -1;
    if (left == 0) free(family);
    if (left == 1) __ring(&__team.bell);
}

static void start_running(struct running_task *task, const struct member *member, struct family *group, int is_final)
{
    task->children = NULL;
    task->group = group;
    task->is_final = is_final;
    task->first_descendant = queues[member->number].pushed;
}

static struct running_task *running_task(struct member *member)
{
    static _Thread_local struct running_task in_team, alone;
    if (!member->task) {
        member->task = member->team_size > 1 ? &in_team : &alone;
        start_running(member->task, member, NULL, 0);
    }
    return member->task;
}

void __mp_forget_tasks(struct member *member)
{
    if (member->task) leave_family(member->task->children);
    member->task = NULL;
}

static void run(outlined_body body, void *context, int id, struct family *group, int is_final)
{
    struct member *member = THIS_MEMBER();
    struct running_task *outer = member->task, task;
    start_running(&task, member, group, is_final);
    member->task = &task;
    REPORT_AT(body, EVENT_TASK_BEGIN, 0, id, 0);
    body(context);
    REPORT_AT(body, EVENT_TASK_END, 0, id, 0);
    member->task = outer;
    leave_family(task.children);
}

static void run_deferred(struct deferred_task *task)
{
    run(task->body, (char *)task + CONTEXT_OFFSET, task->id, task->group, task->is_final);
    leave_family(task->siblings);
    leave_family(task->group);
    free(task);
    __mp_reach_barrier();
    __mp_reach_end();
}

static void push(struct queue *queue, struct deferred_task *task)
{
    __fetch_and_add(&__team.before_barrier, 1);
    __fetch_and_add(&__team.before_end, 1);
    __lock_take(&queue_lock, FOR_LIBRARY, NULL);
    task->position = queue->pushed++;
    task->older = queue->newest;
    task->newer = NULL;
    *(queue->newest ? &queue->newest->newer : &queue->oldest) = task;
    queue->newest = task;
    queue->length++;
    queued++;
    __lock_give(&queue_lock);
    __ring(&__team.bell);
    __ring(&__team.idle_bell);
}

/* With the lock held. */
static struct deferred_task *unlink_task(struct queue *queue, struct deferred_task *task)
{
    *(task->older ? &task->older->newer : &queue->oldest) = task->newer;
    *(task->newer ? &task->newer->older : &queue->newest) = task->older;
    queue->length--;
    queued--;
    return task;
}

void __mp_task(outlined_body body, void *context, size_t size, int flags)
{
    struct member *member = THIS_MEMBER();
    struct running_task *parent = running_task(member);
    struct queue *queue = &queues[member->number];
    struct deferred_task *task;
    int id = IS_WANTED(EVENT_TASK_CREATE) ? __add_and_fetch(&last_id, 1) : 0;
    int is_undeferred = (flags & TASK_UNDEFERRED) || parent->is_final, is_final = (flags & TASK_FINAL) || parent->is_final;

    REPORT(EVENT_TASK_CREATE, is_undeferred, id, 0);
    if (is_undeferred || member->team_size == 1 || PEEK(&queue->length) >= 2 * member->team_size) {
        run(body, context, id, parent->group, is_final);
        return;
    }
    if (!parent->children) parent->children = new_family(NULL);
    task = allocate(CONTEXT_OFFSET + size);
    memcpy((char *)task + CONTEXT_OFFSET, context, size);
    task->body = body;
    task->id = id;
    task->is_final = is_final;
    task->siblings = join_family(parent->children);
    task->group = join_family(parent->group);
    push(queue, task);
}

static int still_holds(const int *word, int value) { return word ? PEEK(word) == value : PEEK(&__team.before_end) != 0; }

/* The word is tested under the lock, so that a thread that is slow to leave takes no task from beyond its barrier. */
static struct deferred_task *take_any(const int *word, int value)
{
    const struct member *member = __in_team;
    struct deferred_task *task = NULL;
    int step;
    __lock_take(&queue_lock, FOR_LIBRARY, NULL);
    for (step = 0; step < member->team_size && !task && still_holds(word, value); step++) {
        struct queue *queue = &queues[(member->number + step) % member->team_size];
        if (queue->oldest) task = unlink_task(queue, queue->oldest);
    }
    __lock_give(&queue_lock);
    return task;
}

void __mp_work_while(const int *word, int value, int *bell, enum reason reason)
{
    while (still_holds(word, value)) {
        struct deferred_task *task = PEEK(&queued) ? take_any(word, value) : NULL;
        int heard;
        if (task) {
            run_deferred(task);
            continue;
        }
        heard = LISTEN(bell);
        if (still_holds(word, value) && !PEEK(&queued)) __wait(bell, heard, reason, NULL);
    }
    __synchronize();
}

/* A task that waits may only give way to its descendants: any other might need a lock that it holds. */
static struct deferred_task *take_descendant(const struct member *member)
{
    struct queue *queue = &queues[member->number];
    struct deferred_task *task;
    __lock_take(&queue_lock, FOR_LIBRARY, NULL);
    task = queue->newest;
    task = task && (int)(task->position - member->task->first_descendant) >= 0 ? unlink_task(queue, task) : NULL;
    __lock_give(&queue_lock);
    return task;
}

static void await_family(const struct member *member, struct family *family)
{
    struct deferred_task *task;
    while (PEEK(&family->references) > 1 && (task = take_descendant(member)) != NULL) run_deferred(task);
    AWAIT(&__team.bell, PEEK(&family->references) == 1, FOR_TASKS);
}

void __mp_taskwait(void)
{
    const struct member *member = THIS_MEMBER();
    if (member->task && member->task->children) await_family(member, member->task->children);
    REPORT(EVENT_TASKWAIT, 0, 0, 0);
}

void __mp_taskgroup_begin(void)
{
    struct member *member = THIS_MEMBER();
    struct running_task *task = running_task(member);
    if (member->team_size > 1) task->group = new_family(task->group);
    REPORT(EVENT_TASKGROUP_BEGIN, 0, 0, 0);
}

void __mp_taskgroup_end(void)
{
    const struct member *member = THIS_MEMBER();
    if (member->team_size > 1) {
        struct family *group = member->task->group;
        await_family(member, group);
        member->task->group = group->outer;
        leave_family(group);
    }
    REPORT(EVENT_TASKGROUP_END, 0, 0, 0);
}

int omp_in_final(void) { return running_task(THIS_MEMBER())->is_final; }
