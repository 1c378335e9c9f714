/* The routines of <omp.h>. */
#include <omp.h>
#include "team.h"

/* Unlike mp_set_numthreads, this acts on the next region. Inside one it could only concern nested regions. */
void omp_set_num_threads(int count)
{
    struct settings *settings = __mp_settings();
    if (__in_team || __thread_number != 0) return;
    settings->default_count = __mp_allow(count);
    settings->suggested_count = 0;
    if (settings->count_in_force) settings->count_in_force = settings->default_count;
}

int omp_get_num_threads(void) { return THIS_MEMBER()->team_size; }
int omp_get_max_threads(void) { return __mp_next_size(); }
int omp_get_thread_num(void) { return THIS_MEMBER()->number; }
int omp_get_num_procs(void) { return __mp_settings()->processors; }
int omp_get_thread_limit(void) { return MOST_MEMBERS; }
int omp_in_parallel(void) { return __in_team != NULL; }
int omp_get_level(void) { return THIS_MEMBER()->depth; }
int omp_get_active_level(void) { return omp_in_parallel(); }

static int has_level(int level) { return level >= 0 && level <= omp_get_level(); }

/* Every other level has a team of one. */
static int is_team_level(int level) { return __in_team && __in_team->depth == level; }

int omp_get_ancestor_thread_num(int level) { return is_team_level(level) ? __in_team->number : has_level(level) ? 0 : -1; }
int omp_get_team_size(int level) { return is_team_level(level) ? __in_team->team_size : has_level(level) ? 1 : -1; }

/* Teams never shrink by themselves and nested regions stay serial, which the standard allows whatever these say. */
void omp_set_dynamic(int is_dynamic) { __mp_settings()->is_dynamic = is_dynamic != 0; }
int omp_get_dynamic(void) { return __mp_settings()->is_dynamic; }
void omp_set_nested(int is_nested) { __mp_settings()->is_nested = is_nested != 0; }
int omp_get_nested(void) { return __mp_settings()->is_nested; }
void omp_set_max_active_levels(int levels) { omp_set_nested(levels > 1); }
int omp_get_max_active_levels(void) { return 1; }

void omp_set_schedule(omp_sched_t kind, int chunk)
{
    struct loop_schedule *schedule = &__mp_settings()->openmp_schedule;
    schedule->kind = kind == omp_sched_dynamic ? SCHEDULE_DYNAMIC : kind == omp_sched_guided ? SCHEDULE_GSS : SCHEDULE_SIMPLE;
    schedule->chunk = chunk > 0 && kind != omp_sched_auto ? chunk : 0;
}

void omp_get_schedule(omp_sched_t *kind, int *chunk)
{
    const struct loop_schedule *schedule = &__mp_settings()->openmp_schedule;
    *kind = schedule->kind == SCHEDULE_DYNAMIC ? omp_sched_dynamic : schedule->kind == SCHEDULE_GSS ? omp_sched_guided : omp_sched_static;
    *chunk = schedule->chunk == 0 && *kind != omp_sched_static ? 1 : schedule->chunk;
}

double omp_get_wtime(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double omp_get_wtick(void) { return 1e-6; }

void omp_init_lock(omp_lock_t *lock) { lock->__word = 0; }

void omp_destroy_lock(omp_lock_t *lock)
{
    if (lock->__word) __complain(WARNING, "bad-lock-call", "A lock is destroyed while it is set.");
}

void omp_set_lock(omp_lock_t *lock) { __lock_enter(&lock->__word, FOR_OMP_LOCK); }

void omp_unset_lock(omp_lock_t *lock)
{
    if (PEEK(&lock->__word) == 0) __complain(WARNING, "bad-lock-call", "A lock is unset that was not set.");
    __lock_leave(&lock->__word, FOR_OMP_LOCK);
}

int omp_test_lock(omp_lock_t *lock)
{
    if (!__lock_try(&lock->__word)) return 0;
    REPORT_ACQUIRE(FOR_OMP_LOCK, lock);
    return 1;
}

void omp_init_nest_lock(omp_nest_lock_t *lock) { lock->__lock.__word = lock->__depth = 0; }

void omp_destroy_nest_lock(omp_nest_lock_t *lock) { omp_destroy_lock(&lock->__lock); }

void omp_set_nest_lock(omp_nest_lock_t *lock)
{
    if (!IS_MINE(&lock->__lock.__word)) omp_set_lock(&lock->__lock);
    lock->__depth++;
}

void omp_unset_nest_lock(omp_nest_lock_t *lock)
{
    if (lock->__depth == 0 || --lock->__depth == 0) omp_unset_lock(&lock->__lock);
}

int omp_test_nest_lock(omp_nest_lock_t *lock)
{
    return IS_MINE(&lock->__lock.__word) || omp_test_lock(&lock->__lock) ? ++lock->__depth : 0;
}
