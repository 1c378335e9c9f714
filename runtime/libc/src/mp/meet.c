/* Where the members of a team wait for each other: barriers, gates, statements for one thread, and reductions. */
#include "team.h"

static int merge_lock;

void __mp_reach_barrier(void)
{
    if (__sub_and_fetch(&__team.before_barrier, 1) != 0) return;
    __team.before_barrier = SIZE_IN(__team.summons);
    __fetch_and_add(&__team.barriers_passed, 1);
    __ring(&__team.bell);
}

void __mp_barrier(void)
{
    struct member *member = THIS_MEMBER();
    int round = member->barriers++;
    REPORT(EVENT_BARRIER_ARRIVE, 0, 0, round);
    if (member->team_size > 1) {
        __mp_reach_barrier();
        __mp_work_while(&__team.barriers_passed, round, &__team.bell, FOR_BARRIER);
    }
    REPORT(EVENT_BARRIER_LEAVE, 0, 0, round);
}

void *__mp_broadcast(void *addresses)
{
    int is_alone = THIS_MEMBER()->team_size == 1;
    if (addresses && !is_alone) __team.broadcast = addresses;
    __mp_barrier();
    return is_alone ? addresses : __team.broadcast;
}

static int have_all_entered(const struct member *member)
{
    int number;
    for (number = 0; number < member->team_size; number++)
        if (PEEK(&__team.seats[number].gates_entered) - member->gates < 0) return 0;
    return 1;
}

void __mp_enter_gate(void)
{
    struct member *member = THIS_MEMBER();
    member->gates++;
    REPORT(EVENT_GATE_ENTER, 0, member->gates, 0);
    if (member->team_size == 1) return;
    __fetch_and_add(&__team.seats[member->number].gates_entered, 1);
    if (have_all_entered(member)) __ring(&__team.bell);
}

void __mp_exit_gate(void)
{
    const struct member *member = THIS_MEMBER();
    AWAIT(&__team.bell, member->team_size == 1 || have_all_entered(member), FOR_GATE);
    REPORT(EVENT_GATE_EXIT, 0, member->gates, 0);
}

int __mp_single_begin(int kind)
{
    struct member *member = THIS_MEMBER();
    int round = ++member->singles;
    if (member->team_size == 1 || __compare_and_swap(&__team.singles_claimed, round - 1, round)) {
        REPORT(EVENT_SINGLE_BEGIN, kind, round, 0);
        return 1;
    }
    AWAIT(&__team.bell, kind != SINGLE_ONE_PROCESSOR || PEEK(&__team.singles_finished) - round >= 0, FOR_ONE_PROCESSOR);
    REPORT(EVENT_SINGLE_SKIP, kind, round, 0);
    return 0;
}

/* No member passes a "one processor" before it is finished, so they finish in order. */
void __mp_single_end(int kind)
{
    const struct member *member = THIS_MEMBER();
    REPORT(EVENT_SINGLE_END, kind, member->singles, 0);
    if (member->team_size == 1 || kind != SINGLE_ONE_PROCESSOR) return;
    __lock_test_and_set(&__team.singles_finished, member->singles);
    __ring(&__team.bell);
}

/* Merging in the order of the members makes a floating-point result repeatable. */
void __mp_reduce_begin(void)
{
    struct member *member = THIS_MEMBER();
    struct seat *seat = &__team.seats[member->number];
    int round = ++member->reductions;
    AWAIT(&seat->reduction_bell, member->number == 0 || PEEK(&seat[-1].reductions_done) - round >= 0, FOR_REDUCTION);
    __lock_enter(&merge_lock, FOR_REDUCTION);
}

void __mp_reduce_end(void)
{
    const struct member *member = THIS_MEMBER();
    struct seat *seat = &__team.seats[member->number];
    __lock_leave(&merge_lock, FOR_REDUCTION);
    if (member->number + 1 == member->team_size) return;
    __fetch_and_add(&seat->reductions_done, 1);
    __ring(&seat[1].reduction_bell);
}
