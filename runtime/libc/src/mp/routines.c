/* The mp_ routines that a program calls itself (manual 11.1). */
#include <signal.h>
#include "team.h"

static int ready_made_lock;

static int is_serial(const char *routine)
{
    if (!__in_team && __thread_number == 0) return 1;
    __complain(WARNING, "mp-call-in-region", "\"%s\" does nothing unless the first thread calls it in serial code.", routine);
    return 0;
}

/* Idle slaves always sleep, so blocking them changes only what these two routines say. */
void mp_block(void)
{
    if (!is_serial("mp_block")) return;
    if (__mp_settings()->is_blocked) __complain(WARNING, "mp-block", "\"mp_block\" was called while the slaves were blocked already.");
    __mp_settings()->is_blocked = 1;
}

void mp_unblock(void)
{
    if (!is_serial("mp_unblock")) return;
    if (!__mp_settings()->is_blocked) __complain(WARNING, "mp-block", "\"mp_unblock\" was called while the slaves were not blocked.");
    __mp_settings()->is_blocked = 0;
}

void mp_blocktime(int spins) { __mp_settings()->block_time = spins; }

void __mp_set_up(void)
{
    const struct settings *settings = __mp_settings();
    __mp_ensure_threads(settings->count_in_force ? settings->count_in_force : settings->default_count);
}

void mp_setup(void)
{
    if (is_serial("mp_setup")) __mp_set_up();
}

void mp_create(int count)
{
    if (!is_serial("mp_create")) return;
    __mp_dismiss_slaves();
    __mp_settings()->default_count = __mp_allow(count);
    __mp_set_up();
}

void mp_destroy(void)
{
    int had_slaves = __mp_threads > 1;
    if (!is_serial("mp_destroy")) return;
    __mp_dismiss_slaves();
    if (had_slaves) raise(SIGCLD);
}

int mp_numthreads(void) { return __innermost ? __innermost->team_size : __mp_next_size(); }

void mp_set_numthreads(int count) { __mp_settings()->default_count = __mp_allow(count); }

void mpc_set_numthreads(int count) { mp_set_numthreads(count); }

unsigned int mp_suggested_numthreads(unsigned int count)
{
    int previous = __mp_next_size();
    if (count > 0) __mp_settings()->suggested_count = __mp_clamp(count);
    return (unsigned int)previous;
}

int mp_my_threadnum(void) { return __in_team ? __in_team->number : 0; }

int mp_is_master(void) { return mp_my_threadnum() == 0; }

int mp_in_doacross_loop(void) { return __in_team != NULL; }

void mp_setlock(void) { __lock_enter(&ready_made_lock, FOR_MP_LOCK); }

void mp_unsetlock(void) { __lock_leave(&ready_made_lock, FOR_MP_LOCK); }

void mp_barrier(void) { __mp_barrier(); }

void mp_set_slave_stacksize(int bytes) { __mp_settings()->stack_size = bytes > 0 ? (size_t)bytes : 0; }
