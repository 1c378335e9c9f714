/* The inside of libmp. There is one level of parallelism, so there is one team; any other region is a team of one. */
#ifndef TEAM_H
#define TEAM_H

#include "../thread/threads.h"
#include "compiler-interface.h"

enum { MOST_MEMBERS = 64 };

struct loop;
struct running_task;

/* One thread's part in one region, or in serial code. It counts the constructs that it meets, as all the others do. */
struct member {
    int number, team_size;
    int region, depth;
    int barriers, gates, singles, reductions;
    /* The chunks of all its earlier dynamic loops, and of all its earlier ordered ones. */
    unsigned int dynamic_chunks, ordered_chunks;
    struct loop *loop;
    /* Null until it has to do with tasks. */
    struct running_task *task;
};

/* What the others need to know of a member. */
struct seat {
    int gates_entered, reductions_done;
    /* Rung for this member when the one before it has merged its results. */
    int reduction_bell;
    /* While the slave exists: its $27, its number in the system, and the word on which to wait for its end. */
    long data_offset;
    int thread, life;
};

struct team {
    /* A count and the size of the team in one word, so that a slave outside the team reads both at once. */
    int summons;
    int region, depth;
    outlined_body body;
    void *context;
    /* Slaves wait on the first between regions; members wait on the second for most other things. */
    int idle_bell, bell;
    /* Tasks that have not ended, plus members that have not come to the next barrier, or to the end of the region. */
    int before_barrier, before_end;
    int barriers_passed;
    int singles_claimed, singles_finished;
    int dynamic_chunks, ordered_chunks;
    void *broadcast;
    struct seat seats[MOST_MEMBERS];
};

extern struct team __team;

#define SUMMONS(count, size) ((int)((count) << 8 | (size)))
#define SIZE_IN(summons) ((summons) & 0xff)

/* This thread's innermost part, and its part in the team, which is null unless that is running. */
extern _Thread_local struct member *__innermost, *__in_team;
extern _Thread_local struct member __serial;
#define THIS_MEMBER() (__innermost ? __innermost : &__serial)

struct loop_schedule {
    int kind;
    /* 0 if none was given. */
    int chunk;
};

struct settings {
    int processors;
    /* The count for the next mp_setup, and the one in force since the last, which is 0 while there are no slaves. */
    int default_count, count_in_force;
    /* 0 unless mp_suggested_numthreads has been given one. */
    int suggested_count;
    /* MP_SUGNUMTHD and its relatives; a limit of 0 was not given. */
    int follows_load, fewest, most, tells_of_changes;
    /* MP_SIMPLE_SCHED=EQUAL: the pieces of a simple schedule differ by one iteration at most. */
    int shares_equally;
    int is_blocked, block_time, is_dynamic, is_nested;
    /* 0 leaves it to the size of the team. */
    size_t stack_size;
    struct loop_schedule sgi_schedule, openmp_schedule;
};

/* The first call reads the environment. */
struct settings *__mp_settings(void);
void __mp_read_environment(struct settings *settings);
/* A team has 1 to 64 members. The second also keeps to 1 in a program compiled without -mp. */
int __mp_clamp(long long count);
int __mp_allow(long long count);

/* The size of a region that asks for none. */
int __mp_next_size(void);

/* How many threads there are, the master included. */
extern int __mp_threads;
/* Both are for the master, in serial code. The first gives the number of threads that there are, up to `count`. */
int __mp_ensure_threads(int count);
void __mp_dismiss_slaves(void);
/* Creates the default number of threads, unless they exist. */
void __mp_set_up(void);

/* Counts a member or a task as having come to the next barrier, or to the end of the region. */
void __mp_reach_barrier(void);
void __mp_reach_end(void);

/*
 * Runs the team's tasks, or sleeps on the bell when there are none, for as long as the word holds the value.
 * A null word stands for the rest of the region.
 */
void __mp_work_while(const int *word, int value, int *bell, enum reason reason);

/* Lets go of what the member's own code kept for its tasks. */
void __mp_forget_tasks(struct member *member);

#endif
