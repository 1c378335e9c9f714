/* The dsm_ intrinsics, which ask how an array is distributed, and the checks on reshaped arrays. */
#include "../thread/threads.h"
#include "distribution.h"

static struct axis axis_of(const char *query, const void *key, long long dimension)
{
    struct distribution array;
    if (!__dsm_find(key, &array)) __complain(FATAL, "bad-dsm-query", "%s was given an array that is not distributed.", query);
    if (dimension < 0 || dimension >= array.rank)
        __complain(FATAL, "bad-dsm-query", "%s was asked for dimension %lld, but those of \"%s\" are 0 to %d.", query,
                   dimension, array.name, array.rank - 1);
    return array.axes[dimension];
}

struct chunk {
    long long start, end, position;
};

static struct chunk chunk_of(const char *query, const void *key, long long dimension, long long index)
{
    struct axis axis = axis_of(query, key, dimension);
    struct chunk chunk;
    if (index < 0 || index >= axis.extent)
        __complain(FATAL, "bad-dsm-query", "%s was given the index %lld, but that dimension has %d elements.", query, index, axis.extent);
    chunk.start = index / axis.chunk * axis.chunk;
    chunk.end = chunk.start + axis.chunk < axis.extent ? chunk.start + axis.chunk : axis.extent;
    chunk.position = POSITION_OF(&axis, index);
    return chunk;
}

#define AXIS axis_of(__func__, array, dimension)
#define CHUNK chunk_of(__func__, array, dimension, index)

long long dsm_numthreads(void *array, long long dimension) { return AXIS.positions; }

long long dsm_chunksize(void *array, long long dimension) { return AXIS.chunk; }

long long dsm_numchunks(void *array, long long dimension)
{
    struct axis axis = AXIS;
    return (axis.extent - 1) / axis.chunk + 1;
}

long long dsm_this_chunksize(void *array, long long dimension, long long index)
{
    struct chunk chunk = CHUNK;
    return chunk.end - chunk.start;
}

long long dsm_rem_chunksize(void *array, long long dimension, long long index) { return CHUNK.end - index; }

long long dsm_this_startingindex(void *array, long long dimension, long long index) { return CHUNK.start; }

long long dsm_this_threadnum(void *array, long long dimension, long long index) { return CHUNK.position; }

long long dsm_distribution_block(void *array, long long dimension) { return AXIS.spread == SPREAD_BLOCK; }

long long dsm_distribution_cyclic(void *array, long long dimension) { return AXIS.spread == SPREAD_CYCLIC; }

long long dsm_distribution_star(void *array, long long dimension) { return AXIS.spread == SPREAD_STAR; }

long long dsm_isdistributed(void *array)
{
    struct distribution found;
    return __dsm_find(array, &found);
}

long long dsm_isreshaped(void *array)
{
    struct distribution found;
    return __dsm_find(array, &found) && found.is_reshaped;
}

static const char *name_of(const struct layout *layout)
{
    struct distribution array;
    __dsm_find(layout, &array);
    return array.name;
}

long long __dsm_check_index(struct layout *layout, long long index, int dimension)
{
    int extent = layout->dimensions[dimension].extent;
    if (index < 0 || index >= extent)
        __complain(FATAL, "out-of-bounds", "Index %lld is %s of \"%s\", which has %d elements in this dimension.", index,
                   index < 0 ? "before the start" : "past the end", name_of(layout), extent);
    return index;
}

long long __dsm_check_extent(struct layout *layout, long long extent, int dimension)
{
    int actual = layout->dimensions[dimension].extent;
    if (extent != actual)
        __complain(FATAL, "reshape-mismatch", "This parameter has %lld elements in dimension %d, but \"%s\" has %d.", extent,
                   dimension, name_of(layout), actual);
    return extent;
}
