/* Finds the iterations of a loop nest that one thread owns, in the order of the source, and leaps over the others. */
#include <limits.h>
#include "distribution.h"

#define ENDLESS LLONG_MAX

/* The library's part of an affinity. */
struct walk {
    struct axis axes[MOST_DIMENSIONS];
    /* This thread's place in the grid. */
    int home[MOST_DIMENSIONS];
    /* For each loop, the number of its next iteration. */
    long long at[MOST_DIMENSIONS];
    int member, team_size, owners, is_done;
    /* If the thread's chunks of the innermost loop come at even steps: their size, the gap, and where that stops. */
    long long even_size, even_gap, even_end;
};

#define WALK_OF(affinity) ((struct walk *)(affinity)->state)

/* Splits the first so many loops into blocks, as if they were the dimensions of an array. */
static void spread_loops(struct affinity *affinity, int depth, int has_onto)
{
    struct request request;
    int level;
    affinity->rank = request.rank = depth;
    for (level = 0; level < depth; level++) {
        request.dimensions[level].spread = SPREAD_BLOCK;
        request.dimensions[level].extent = affinity->counts[level] < INT_MAX ? (int)affinity->counts[level] : INT_MAX;
        request.dimensions[level].onto = has_onto ? (int)affinity->subscripts[level].scale : 0;
        affinity->subscripts[level].level = level;
        affinity->subscripts[level].scale = 1;
        affinity->subscripts[level].origin = 0;
    }
    __dsm_spread(WALK_OF(affinity)->axes, &request, __mp_team_size());
}

/* They do when the loop moves one spread dimension by one element, and the thread has one place in the grid. */
static void look_for_even_steps(struct affinity *affinity)
{
    struct walk *walk = WALK_OF(affinity);
    int dimension, moving = 0, innermost = (int)affinity->depth - 1;
    walk->even_size = walk->even_gap = walk->even_end = 0;
    for (dimension = 0; dimension < affinity->rank; dimension++) {
        const struct axis *axis = &walk->axes[dimension];
        long long scale = affinity->subscripts[dimension].scale, end = axis->extent - affinity->subscripts[dimension].origin;
        if (affinity->subscripts[dimension].level != innermost || scale == 0 || axis->positions == 1) continue;
        walk->even_size = axis->chunk;
        walk->even_gap = (long long)axis->chunk * (axis->positions - 1);
        walk->even_end = end < affinity->counts[innermost] ? end : affinity->counts[innermost];
        if (++moving > 1 || scale != 1 || walk->owners > walk->team_size) walk->even_end = 0;
    }
}

void __dsm_loop_begin(struct affinity *affinity, void *key)
{
    struct walk *walk = WALK_OF(affinity);
    struct distribution array;
    int dimension, level;
    if (!key) spread_loops(affinity, (int)affinity->depth, 1);
    else if (!__dsm_find(key, &array) || array.rank != affinity->rank) spread_loops(affinity, 1, 0);
    else for (dimension = 0; dimension < array.rank; dimension++) walk->axes[dimension] = array.axes[dimension];

    walk->member = __mp_team_member();
    walk->team_size = __mp_team_size();
    walk->owners = 1;
    for (dimension = (int)affinity->rank - 1; dimension >= 0; dimension--) {
        walk->home[dimension] = walk->member / walk->owners % walk->axes[dimension].positions;
        walk->owners *= walk->axes[dimension].positions;
    }
    walk->is_done = walk->member >= walk->owners;
    for (level = 0; level < affinity->depth; level++) {
        walk->at[level] = 0;
        if (affinity->counts[level] == 0) walk->is_done = 1;
    }
    look_for_even_steps(affinity);
}

static long long index_in(const struct affinity *affinity, int dimension)
{
    long long number = WALK_OF(affinity)->at[affinity->subscripts[dimension].level];
    return affinity->subscripts[dimension].origin + affinity->subscripts[dimension].scale * number;
}

/* An index outside the array counts as the nearest one inside. */
static int chunk_number(const struct axis *axis, long long index)
{
    return (index < 0 ? 0 : index < axis->extent ? (int)index : axis->extent - 1) / axis->chunk;
}

static int position_in(const struct affinity *affinity, int dimension)
{
    const struct axis *axis = &WALK_OF(affinity)->axes[dimension];
    return chunk_number(axis, index_in(affinity, dimension)) % axis->positions;
}

/* How many iterations of its loop take the subscript so many chunks further, or else into the last one on its way. */
static long long iterations_across(const struct affinity *affinity, int dimension, int chunks)
{
    const struct axis *axis = &WALK_OF(affinity)->axes[dimension];
    long long scale = affinity->subscripts[dimension].scale, index = index_in(affinity, dimension);
    int now = chunk_number(axis, index), left = scale > 0 ? (axis->extent - 1) / axis->chunk - now : now;
    if (scale == 0 || left == 0 || axis->positions == 1) return ENDLESS;
    if (chunks > left) chunks = left;
    if (scale == 1) return (long long)(now + chunks) * axis->chunk - index;
    if (scale > 0) return ((long long)(now + chunks) * axis->chunk - index - 1) / scale + 1;
    return (index - (long long)(now - chunks + 1) * axis->chunk) / -scale + 1;
}

static void advance(struct affinity *affinity, int level, long long iterations)
{
    struct walk *walk = WALK_OF(affinity);
    int inner;
    while (level >= 0 && iterations >= affinity->counts[level] - walk->at[level]) {
        level--;
        iterations = 1;
    }
    if (level < 0) walk->is_done = 1;
    else walk->at[level] += iterations;
    for (inner = level + 1; inner < affinity->depth; inner++) walk->at[inner] = 0;
}

/* Leaps along the outermost loop that has a subscript away from the thread's place. Gives 0 if there is none. */
static int leap_homewards(struct affinity *affinity)
{
    const struct walk *walk = WALK_OF(affinity);
    int dimension, chosen = -1, distance = 0;
    for (dimension = 0; dimension < affinity->rank; dimension++) {
        int positions = walk->axes[dimension].positions, ahead;
        if (positions == 1 || (chosen >= 0 && affinity->subscripts[dimension].level >= affinity->subscripts[chosen].level)) continue;
        ahead = walk->home[dimension] - position_in(affinity, dimension);
        if (ahead == 0) continue;
        if (affinity->subscripts[dimension].scale < 0) ahead = -ahead;
        chosen = dimension;
        distance = ahead < 0 ? ahead + positions : ahead;
    }
    if (chosen >= 0) advance(affinity, (int)affinity->subscripts[chosen].level, iterations_across(affinity, chosen, distance));
    return chosen >= 0;
}

static int owner_of_next(const struct affinity *affinity)
{
    int dimension, owner = 0;
    for (dimension = 0; dimension < affinity->rank; dimension++)
        owner = owner * WALK_OF(affinity)->axes[dimension].positions + position_in(affinity, dimension);
    return owner;
}

/* How many iterations of the innermost loop, from the next on, have one owner. */
static long long run_length(const struct affinity *affinity)
{
    int dimension, innermost = (int)affinity->depth - 1;
    long long length = affinity->counts[innermost] - WALK_OF(affinity)->at[innermost];
    for (dimension = 0; dimension < affinity->rank; dimension++) {
        long long steady = affinity->subscripts[dimension].level == innermost ? iterations_across(affinity, dimension, 1) : ENDLESS;
        if (steady < length) length = steady;
    }
    return length;
}

/* With fewer threads than owners, a thread stands for several places, and so must look at every run. */
static int search(struct affinity *affinity, struct loop_share *share)
{
    struct walk *walk = WALK_OF(affinity);
    int has_one_place = walk->owners <= walk->team_size;
    while (!walk->is_done) {
        long long first = 0, length;
        int level, is_own;
        if (has_one_place && leap_homewards(affinity)) continue;
        is_own = has_one_place || owner_of_next(affinity) % walk->team_size == walk->member;
        for (level = 0; level < affinity->depth; level++) first = first * affinity->counts[level] + walk->at[level];
        length = run_length(affinity);
        advance(affinity, (int)affinity->depth - 1, length);
        if (!is_own) continue;
        __mp_loop_take(share, first, first + length);
        return 1;
    }
    return 0;
}

int __dsm_loop_next(struct affinity *affinity, struct loop_share *share)
{
    struct walk *walk = WALK_OF(affinity);
    long long *at = &walk->at[affinity->depth - 1], step = walk->even_gap + walk->even_size;
    /* A walk that stands inside the innermost loop has just come to the end of one of the thread's chunks. */
    if (*at == 0 || walk->is_done || *at + step >= walk->even_end) return search(affinity, share);
    *at += step;
    __mp_loop_take(share, share->limit + walk->even_gap, share->limit + step);
    return 1;
}
