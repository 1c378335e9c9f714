/* The distributions that are in force. */
#ifndef DISTRIBUTION_H
#define DISTRIBUTION_H

#include "compiler-interface.h"

/* Every kind is a cyclic one with some chunk. */
struct axis {
    int spread, extent, chunk, positions;
};

struct distribution {
    void *key, *frame;
    const char *name;
    int is_reshaped, element_size, rank;
    struct axis axes[MOST_DIMENSIONS];
};

/* Fills in a copy, and gives 0 if the array is not distributed. */
int __dsm_find(const void *key, struct distribution *found);

/* Lays the dimensions out on the processor grid for so many threads. */
void __dsm_spread(struct axis *axes, const struct request *request, int threads);

#define POSITION_OF(axis, index) ((index) / (axis)->chunk % (axis)->positions)
#define PORTION_EXTENT(axis) (((axis)->extent - 1) / (axis)->chunk / (axis)->positions * (axis)->chunk + (axis)->chunk)

#endif
