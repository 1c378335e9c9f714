/*
 * Sharing out the iterations of a loop. Under every schedule the chunks and their order follow from the trip count
 * alone; the schedules differ in how big the chunks are, and in who takes which.
 */
#include "team.h"

/* Chunks are numbered in a word, so a loop with more than this gets larger ones. */
enum { MOST_CHUNKS = 1 << 30, ORDER_BELLS = 64 };

/* The library's part of a loop_share. */
struct loop {
    long long count, chunk_size;
    /* Under gss: where chunk number `walked` starts. */
    long long position;
    struct loop *outer;
    struct loop_share *share;
    int schedule, is_ordered;
    /* If not 0, only so many chunks have the full size, and the rest one iteration less. */
    unsigned int full_chunks;
    unsigned int chunks, walked;
    /* The thread's current chunk, and under a fixed schedule its next. */
    unsigned int current, next;
    /* The team's counts when the loop began. */
    unsigned int first_dynamic, first_ordered;
    /* Whether the current chunk has yet to let the next one into its ordered block. */
    int holds_up_order;
};

#define LOOP_OF(share) ((struct loop *)(share)->state)

static int order_bells[ORDER_BELLS];

static long long divide_up(long long count, long long size) { return count / size + (count % size != 0); }

static long long guided_size(const struct loop *loop, long long position, int team_size)
{
    long long size = (loop->count - position) / (2 * team_size);
    return size > loop->chunk_size ? size : loop->chunk_size;
}

static unsigned int count_chunks(const struct loop *loop, int team_size)
{
    long long position = 0, size;
    unsigned int large = 0;
    if (loop->full_chunks) return loop->chunk_size > 1 ? (unsigned int)team_size : loop->full_chunks;
    while (loop->schedule == SCHEDULE_GSS && (size = guided_size(loop, position, team_size)) > loop->chunk_size) {
        position += size;
        large++;
    }
    return large + (unsigned int)divide_up(loop->count - position, loop->chunk_size);
}

static void choose_schedule(struct loop *loop, int schedule, long long chunk, int flags, int team_size)
{
    if (schedule == SCHEDULE_RUNTIME) {
        const struct settings *settings = __mp_settings();
        const struct loop_schedule *chosen = flags & LOOP_OPENMP ? &settings->openmp_schedule : &settings->sgi_schedule;
        chunk = chosen->chunk;
        schedule = (flags & LOOP_OPENMP) && chosen->kind == SCHEDULE_SIMPLE && chunk > 0 ? SCHEDULE_INTERLEAVE : chosen->kind;
    }
    if (schedule == SCHEDULE_SIMPLE) chunk = divide_up(loop->count, team_size);
    if (chunk < 1) chunk = 1;
    if (loop->count > MOST_CHUNKS && loop->count / chunk > MOST_CHUNKS) chunk = divide_up(loop->count, MOST_CHUNKS);
    loop->schedule = schedule;
    loop->chunk_size = chunk;
    loop->full_chunks = schedule == SCHEDULE_SIMPLE && __mp_settings()->shares_equally ? (unsigned int)(loop->count % team_size) : 0;
}

static int is_dynamic(const struct loop *loop) { return loop->schedule == SCHEDULE_DYNAMIC || loop->schedule == SCHEDULE_GSS; }

void __mp_loop_begin(struct loop_share *share, long long count, int schedule, long long chunk, int flags)
{
    struct member *member = THIS_MEMBER();
    struct loop *loop = LOOP_OF(share);
    loop->count = count;
    choose_schedule(loop, schedule, chunk, flags, member->team_size);
    loop->chunks = count_chunks(loop, member->team_size);
    loop->position = loop->walked = loop->holds_up_order = 0;
    loop->next = (unsigned int)member->number;
    loop->is_ordered = (flags & LOOP_ORDERED) && member->team_size > 1;
    loop->first_dynamic = member->dynamic_chunks;
    loop->first_ordered = member->ordered_chunks;
    if (is_dynamic(loop)) member->dynamic_chunks += loop->chunks;
    if (loop->is_ordered) member->ordered_chunks += loop->chunks;
    loop->share = share;
    loop->outer = member->loop;
    member->loop = loop;
    REPORT(EVENT_LOOP_BEGIN, loop->schedule | flags << 3, count, loop->chunk_size);
}

/* One count runs through all the dynamic loops of a region, so a thread may be any number of loops ahead. */
static unsigned int claim_chunk(const struct loop *loop)
{
    for (;;) {
        unsigned int seen = (unsigned int)PEEK(&__team.dynamic_chunks);
        if (seen - loop->first_dynamic >= loop->chunks) return loop->chunks;
        if (__compare_and_swap(&__team.dynamic_chunks, (int)seen, (int)(seen + 1))) return seen - loop->first_dynamic;
    }
}

static void await_order(const struct loop *loop)
{
    unsigned int turn = loop->first_ordered + loop->current;
    AWAIT(&order_bells[turn % ORDER_BELLS], (unsigned int)PEEK(&__team.ordered_chunks) == turn, FOR_ORDERED);
}

static void pass_order(struct loop *loop)
{
    await_order(loop);
    loop->holds_up_order = 0;
    __ring(&order_bells[(unsigned int)__add_and_fetch(&__team.ordered_chunks, 1) % ORDER_BELLS]);
}

int __mp_loop_next(struct loop_share *share)
{
    struct loop *loop = LOOP_OF(share);
    int team_size = THIS_MEMBER()->team_size;
    long long size = loop->chunk_size;

    if (loop->holds_up_order) pass_order(loop);
    loop->current = is_dynamic(loop) && team_size > 1 ? claim_chunk(loop) : loop->next;
    if (loop->current >= loop->chunks) {
        REPORT(EVENT_CHUNKS_DONE, 0, 0, 0);
        return 0;
    }
    loop->next += (unsigned int)team_size;
    loop->holds_up_order = loop->is_ordered;
    if (loop->schedule == SCHEDULE_GSS) {
        for (; loop->walked < loop->current; loop->walked++) loop->position += guided_size(loop, loop->position, team_size);
        share->first = loop->position;
        size = guided_size(loop, loop->position, team_size);
    } else if (loop->full_chunks && loop->current >= loop->full_chunks) {
        share->first = loop->current * --size + loop->full_chunks;
    } else {
        share->first = loop->current * size;
    }
    share->limit = size < loop->count - share->first ? share->first + size : loop->count;
    REPORT(EVENT_CHUNK, 0, share->first, share->limit - share->first);
    return 1;
}

void __mp_loop_take(struct loop_share *share, long long first, long long limit)
{
    share->first = first;
    share->limit = limit;
    REPORT(EVENT_CHUNK, 0, first, limit - first);
}

void __mp_loop_end(struct loop_share *share, int wait)
{
    THIS_MEMBER()->loop = LOOP_OF(share)->outer;
    REPORT(EVENT_LOOP_END, 0, 0, 0);
    if (wait) __mp_barrier();
}

void __mp_iteration(long long number) { REPORT(EVENT_ITERATION, 0, number, 0); }

void __mp_ordered_begin(void)
{
    const struct loop *loop = THIS_MEMBER()->loop;
    if (loop && loop->holds_up_order) await_order(loop);
    REPORT_ACQUIRE(FOR_ORDERED, &__team.ordered_chunks);
}

/* An iteration has one ordered block at most, so a chunk of one iteration need not keep the next waiting any longer. */
void __mp_ordered_end(void)
{
    struct loop *loop = THIS_MEMBER()->loop;
    REPORT_RELEASE(FOR_ORDERED, &__team.ordered_chunks);
    if (loop && loop->holds_up_order && loop->share->limit - loop->share->first == 1) pass_order(loop);
}
