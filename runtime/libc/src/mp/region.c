/* Parallel regions and their slaves (manual 10.2). */
#include <string.h>
#include "team.h"

/* Each slave gets the default stack until together they would take more than this share of the address space. */
enum { DEFAULT_STACK = 16 << 20, ALL_STACKS = 128 << 20 };

struct team __team;
int __mp_threads = 1;
_Thread_local struct member *__innermost, *__in_team;
_Thread_local struct member __serial = {0, 1};

static int regions_begun;
/* The summons that was current when the latest slaves were created, which they must not answer. */
static int summons_at_birth[MOST_MEMBERS];

static void take_part(struct member *member, int region, int number, int size)
{
    memset(member, 0, sizeof *member);
    member->number = number;
    member->team_size = size;
    member->region = region;
    member->depth = THIS_MEMBER()->depth + 1;
    __innermost = member;
}

static void run_body(struct member *member, outlined_body body, void *context)
{
    REPORT_AT(body, EVENT_MEMBER_BEGIN, 0, member->region, member->number);
    body(context);
    __mp_forget_tasks(member);
    REPORT_AT(body, EVENT_MEMBER_END, 0, member->region, member->number);
}

void __mp_reach_end(void)
{
    if (__sub_and_fetch(&__team.before_end, 1) == 0) __ring(&__team.bell);
}

/* A summons for a team of none dismisses the slaves. */
static void serve(void *argument, int thread)
{
    int number = (int)(long)argument, summons = summons_at_birth[number];
    struct member member;
    __thread_number = thread;
    for (;;) {
        AWAIT(&__team.idle_bell, PEEK(&__team.summons) != summons, FOR_IDLE);
        summons = PEEK(&__team.summons);
        if (SIZE_IN(summons) == 0) break;
        if (number >= SIZE_IN(summons)) continue;
        __synchronize();
        take_part(&member, __team.region, number, SIZE_IN(summons));
        member.depth = __team.depth;
        __in_team = &member;
        run_body(&member, __team.body, __team.context);
        __mp_reach_end();
        __mp_work_while(&__team.summons, summons, &__team.idle_bell, FOR_IDLE);
        __innermost = __in_team = NULL;
    }
    REPORT(EVENT_THREAD_END, 0, 0, 0);
    __fetch_and_and(&__team.seats[number].life, 0);
    __wake(&__team.seats[number].life, 1);
    __thread_exit();
}

int __mp_ensure_threads(int count)
{
    struct settings *settings = __mp_settings();
    size_t share = ALL_STACKS / (size_t)count;
    size_t stack_size = settings->stack_size ? settings->stack_size : share < DEFAULT_STACK ? share : DEFAULT_STACK;
    if (settings->count_in_force == 0) settings->count_in_force = settings->default_count;
    for (; __mp_threads < count; __mp_threads++) {
        struct seat *seat = &__team.seats[__mp_threads];
        summons_at_birth[__mp_threads] = __team.summons;
        seat->thread = __thread_create(serve, (void *)(long)__mp_threads, stack_size, &seat->data_offset);
        if (seat->thread < 0) {
            __complain(WARNING, "too-few-threads", "There is memory for only %d of the %d threads.", __mp_threads, count);
            return __mp_threads;
        }
        seat->life = MARK_OF(seat->thread);
    }
    return count;
}

static void summon(int size)
{
    static unsigned int issued;
    __synchronize();
    __team.summons = SUMMONS(++issued, size);
    __ring(&__team.idle_bell);
}

void __mp_dismiss_slaves(void)
{
    summon(0);
    while (__mp_threads > 1) {
        struct seat *seat = &__team.seats[--__mp_threads];
        while (PEEK(&seat->life)) __wait(&seat->life, MARK_OF(seat->thread), FOR_JOIN, NULL);
        REPORT(EVENT_THREAD_JOIN, 0, seat->thread, 0);
    }
    __mp_settings()->count_in_force = 0;
}

static int size_for(int request, int first, int second)
{
    int usual;
    if (request == TEAM_EXACTLY) return __mp_clamp(first);
    if (request == TEAM_PERCENT) return __mp_clamp((long long)__mp_settings()->processors * first / 100);
    usual = __mp_next_size();
    if (request == TEAM_DEFAULT) return usual;
    return usual < first ? 1 : __mp_clamp(usual < second ? usual : second);
}

static void prepare_team(int region, int size, outlined_body body, void *context)
{
    int number;
    __team.region = region;
    __team.depth = __in_team->depth;
    __team.body = body;
    __team.context = context;
    __team.before_barrier = __team.before_end = size;
    __team.barriers_passed = __team.singles_claimed = __team.singles_finished = 0;
    __team.dynamic_chunks = __team.ordered_chunks = 0;
    for (number = 0; number < size; number++) __team.seats[number].gates_entered = __team.seats[number].reductions_done = 0;
    __mp_settings()->is_blocked = 0;
}

/* Only the program's first thread can start a team, and only from serial code. */
void __mp_parallel(outlined_body body, void *context, int request, int first, int second)
{
    struct member *outer = __innermost, member;
    int is_nested = __in_team || __thread_number != 0;
    int size = is_nested ? 1 : __mp_ensure_threads(size_for(request, first, second));
    int region = __add_and_fetch(&regions_begun, 1);

    REPORT(EVENT_REGION_FORK, is_nested ? CAUSE_NESTED : request == TEAM_DEFAULT ? CAUSE_DEFAULT : CAUSE_REQUESTED, region, size);
    take_part(&member, region, 0, size);
    if (size > 1) {
        __in_team = &member;
        prepare_team(region, size, body, context);
        summon(size);
    }
    run_body(&member, body, context);
    if (size > 1) {
        __mp_reach_end();
        __mp_work_while(NULL, 0, &__team.bell, FOR_REGION_END);
        __in_team = NULL;
    }
    __innermost = outer;
    REPORT(EVENT_REGION_JOIN, 0, region, 0);
}

int __mp_team_size(void) { return THIS_MEMBER()->team_size; }

int __mp_team_member(void) { return THIS_MEMBER()->number; }
