/* Distributing and reshaping arrays, and remembering how. The pages are the business of the memory model. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include "../calls.h"
#include "../mp/team.h"
#include "distribution.h"

enum { MOST_ARRAYS = 1024 };

static struct guard guard;
static struct distribution arrays[MOST_ARRAYS];
static int array_count;

static struct distribution *entry_of(const void *key)
{
    int number;
    for (number = array_count - 1; number >= 0; number--)
        if (arrays[number].key == key) return &arrays[number];
    return NULL;
}

int __dsm_find(const void *key, struct distribution *found)
{
    const struct distribution *entry;
    ENTER(&guard);
    entry = entry_of(key);
    if (entry) *found = *entry;
    LEAVE(&guard);
    return entry != NULL;
}

void __dsm_forget(void *frame)
{
    int number;
    ENTER(&guard);
    for (number = array_count - 1; number >= 0; number--)
        if (arrays[number].frame == frame) arrays[number] = arrays[--array_count];
    LEAVE(&guard);
}

/* The guard is held. */
static struct distribution *record(void *key, const struct request *request, const char *name, void *frame)
{
    struct distribution *entry = entry_of(key);
    if (entry && (request->flags & REQUEST_REPLACES)) frame = entry->frame;
    if (!entry && array_count == MOST_ARRAYS)
        __complain(FATAL, "too-many-distributions", "No more than %d arrays can be distributed at one time.", MOST_ARRAYS);
    if (!entry) entry = &arrays[array_count++];
    entry->key = key;
    entry->frame = frame;
    entry->name = name;
    entry->is_reshaped = 0;
    entry->element_size = request->element_size;
    entry->rank = request->rank;
    __dsm_spread(entry->axes, request, __mp_next_size());
    return entry;
}

static void describe(const struct distribution *array)
{
    const struct axis *axis;
    printf("_DSM_VERBOSE: %s", array->name);
    for (axis = array->axes; axis < array->axes + array->rank; axis++) {
        if (axis->spread == SPREAD_CYCLIC) printf("[cyclic(%d)]", axis->chunk);
        else printf(axis->spread == SPREAD_BLOCK ? "[block]" : "[*]");
    }
    printf(" is %s over", array->is_reshaped ? "reshaped" : "distributed");
    for (axis = array->axes; axis < array->axes + array->rank; axis++) printf("%s%d", axis == array->axes ? " " : " x ", axis->positions);
    printf(" threads.\n");
}

static void announce(const struct distribution *array, const void *address, size_t portion_stride)
{
    struct distribution_note note = {0};
    int dimension;
    note.address = (int)(long)address;
    note.name = (int)(long)array->name;
    note.element_size = array->element_size;
    note.portion_stride = (int)portion_stride;
    note.rank = array->rank;
    for (dimension = 0; dimension < array->rank; dimension++) {
        const struct axis *axis = &array->axes[dimension];
        note.dimensions[dimension].spread = axis->spread;
        note.dimensions[dimension].chunk = axis->spread == SPREAD_CYCLIC ? axis->chunk : 1;
        note.dimensions[dimension].extent = axis->extent;
        note.dimensions[dimension].positions = axis->positions;
    }
    __builtin_syscall(HOST_DISTRIBUTE, (long)&note);
    if (getenv("_DSM_VERBOSE")) describe(array);
}

void __dsm_distribute(void *array, const struct request *request, const char *name, void *frame)
{
    ENTER(&guard);
    if (!(request->flags & REQUEST_UNLESS_KNOWN) || !entry_of(array)) announce(record(array, request, name, frame), array, 0);
    LEAVE(&guard);
}

void __dsm_place(void *address, size_t size, int thread)
{
    int threads = __mp_next_size();
    thread = (thread % threads + threads) % threads;
    __builtin_syscall(HOST_PLACE_PAGES, (long)address, (long)size, thread);
    if (getenv("_DSM_VERBOSE")) printf("_DSM_VERBOSE: %lu bytes at %p go to thread %d.\n", (unsigned long)size, address, thread);
}

static void refuse_size(const struct distribution *array)
{
    __complain(FATAL, "reshape-too-large", "There is not enough memory for the portions of \"%s\".", array->name);
}

static size_t portion_stride(const struct distribution *array)
{
    double size = array->element_size, threads = 1;
    const struct axis *axis;
    for (axis = array->axes; axis < array->axes + array->rank; axis++) {
        size *= PORTION_EXTENT(axis);
        threads *= axis->positions;
    }
    if (size * threads > INT_MAX / 2) refuse_size(array);
    return ((size_t)size + PORTION_ALIGNMENT - 1) / PORTION_ALIGNMENT * PORTION_ALIGNMENT;
}

/* Gives the bytes that are needed, with room to align them. */
static size_t lay_out(struct layout *layout, struct distribution *array)
{
    unsigned int per_place = (unsigned int)array->element_size, per_position = (unsigned int)portion_stride(array);
    int dimension;
    array->is_reshaped = 1;
    for (dimension = array->rank - 1; dimension >= 0; dimension--) {
        const struct axis *axis = &array->axes[dimension];
        unsigned int chunk = (unsigned int)axis->chunk, positions = (unsigned int)axis->positions;
        layout->dimensions[dimension].extent = axis->extent;
        layout->dimensions[dimension].chunk = chunk;
        layout->dimensions[dimension].positions = positions;
        layout->dimensions[dimension].per_index = per_place;
        layout->dimensions[dimension].per_chunk = per_position - chunk * per_place;
        layout->dimensions[dimension].per_round = chunk * per_place - positions * per_position;
        per_place *= (unsigned int)PORTION_EXTENT(axis);
        per_position *= positions;
    }
    return per_position + PORTION_ALIGNMENT;
}

size_t __dsm_reshape_automatic(struct layout *layout, const struct request *request, const char *name, void *frame)
{
    size_t size;
    ENTER(&guard);
    size = lay_out(layout, record(layout, request, name, frame));
    LEAVE(&guard);
    return size;
}

void *__dsm_settle(struct layout *layout, void *room)
{
    struct distribution array;
    __dsm_find(layout, &array);
    layout->base = (char *)room + (-(unsigned long)room & (PORTION_ALIGNMENT - 1));
    announce(&array, layout->base, portion_stride(&array));
    return layout->base;
}

/* Memory that is new to the program holds zeros, and no thread has touched it. */
void __dsm_reshape_static(struct layout *layout, const struct request *request, const char *name)
{
    ENTER(&guard);
    if (!layout->base) {
        struct distribution *array = record(layout, request, name, NULL);
        void *room = sbrk((int)lay_out(layout, array));
        if (room == (void *)-1) refuse_size(array);
        __dsm_settle(layout, room);
    }
    LEAVE(&guard);
}

void *__dsm_check_part(struct layout *layout, void *element, size_t size)
{
    struct distribution array;
    long long stride, offset, portion, step, index, end;
    const struct axis *axis;
    __dsm_find(layout, &array);
    stride = (long long)portion_stride(&array);
    portion = ((char *)element - layout->base) / stride;
    offset = ((char *)element - layout->base) % stride;
    /* Neighbours in the array are neighbours in memory up to the end of a chunk of the last dimension that is spread. */
    step = array.element_size;
    for (axis = array.axes + array.rank - 1; axis > array.axes && axis->positions == 1; axis--) step *= axis->extent;
    index = offset / step % PORTION_EXTENT(axis);
    index = (index / axis->chunk * axis->positions + portion % axis->positions) * axis->chunk + index % axis->chunk;
    end = axis->positions == 1 ? axis->extent : index - index % axis->chunk + axis->chunk;
    if (end > axis->extent) end = axis->extent;
    if ((long long)size > (end - index) * step - offset % step)
        __complain(FATAL, "reshape-mismatch", "The parameter has %lu bytes, but this chunk of \"%s\" ends after %lld.",
                   (unsigned long)size, array.name, (end - index) * step - offset % step);
    return element;
}
