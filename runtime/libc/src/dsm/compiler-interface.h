/*
 * The routines that the compiler's code calls for distributed arrays and for affinity. The compiler's side is
 * compiler/parallel/outline/runtime.ts.
 *
 * The library knows an array by a key: the address of a regular array, and that of the layout of a reshaped one.
 */
#ifndef DSM_COMPILER_INTERFACE_H
#define DSM_COMPILER_INTERFACE_H

#include "../mp/compiler-interface.h"
#include "model.h"

/* A pragma's operands, as an array of ints. */
struct request {
    int flags, element_size, rank;
    struct {
        /* "onto" is 0 if there is no such clause, and -1 for its star. */
        int spread, chunk, extent, onto;
    } dimensions[MOST_DIMENSIONS];
};

enum request_flag {
    REQUEST_UNLESS_KNOWN = 1, /* for a parameter or a static array: an earlier distribution stands */
    REQUEST_REPLACES = 2      /* "redistribute": the array keeps the frame that it had */
};

/*
 * Where the elements of a reshaped array are. With c = i / chunk, index i of a dimension adds
 * i * per_index + c * per_chunk + (c / positions) * per_round bytes to the base, in arithmetic that wraps.
 */
struct layout {
    char *base;
    struct {
        unsigned int chunk, positions, per_index, per_chunk, per_round;
        int extent;
    } dimensions[MOST_DIMENSIONS];
};

/* "frame" is null, or for an automatic array what its function will pass to __dsm_forget before it returns. */
void __dsm_distribute(void *array, const struct request *request, const char *name, void *frame);
void __dsm_forget(void *frame);

/* Gives a static array its memory, the first time. */
void __dsm_reshape_static(struct layout *layout, const struct request *request, const char *name);

/* The first gives the bytes that an automatic array needs, and the second takes them and gives the base. */
size_t __dsm_reshape_automatic(struct layout *layout, const struct request *request, const char *name, void *frame);
void *__dsm_settle(struct layout *layout, void *room);

/* Each ends the run if something is wrong, and else gives its second argument back. */
long long __dsm_check_index(struct layout *layout, long long index, int dimension);
long long __dsm_check_extent(struct layout *layout, long long extent, int dimension);
void *__dsm_check_part(struct layout *layout, void *element, size_t size);

void __dsm_place(void *address, size_t size, int thread);

/* A loop nest with affinity, as an array of long long. In each dimension an iteration has the index origin + scale * n. */
struct affinity {
    long long depth, rank;
    /* The trip counts, outermost first. */
    long long counts[MOST_DIMENSIONS];
    struct {
        /* n counts the iterations of this loop. Without an array, the loops are the dimensions and "scale" is "onto". */
        long long level, scale, origin;
    } subscripts[MOST_DIMENSIONS];
    long long state[64]; /* the library's */
};

/* Follows __mp_loop_begin with SCHEDULE_AFFINITY. The second then takes the place of __mp_loop_next. */
void __dsm_loop_begin(struct affinity *affinity, void *array);
int __dsm_loop_next(struct affinity *affinity, struct loop_share *share);

#endif
