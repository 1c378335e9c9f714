/*
 * Sorting and searching. qsort is a merge sort of pointers, so it is stable, the comparison always sees elements of
 * the array itself, and each element moves once however large it is.
 */
#include <stdlib.h>
#include <string.h>
#include "heap.h"

typedef int (*comparison)(const void *, const void *);

enum { LOCAL_POINTERS = 128 };

/* Sorts into `to`. Both arrays start with the same pointers, and trade roles at each level. */
static void merge_sort(char **to, char **from, size_t count, comparison compare)
{
    size_t half = count / 2;
    char **left = from, **middle = from + half, **right = middle, **end = from + count;

    if (half > 1) merge_sort(from, to, half, compare);
    if (count - half > 1) merge_sort(middle, to + half, count - half, compare);
    for (;;) {
        if (compare(*left, *right) <= 0) {
            *to++ = *left;
            if (++left == middle) break;
        } else {
            *to++ = *right;
            if (++right == end) break;
        }
    }
    while (left < middle) *to++ = *left++;
    while (right < end) *to++ = *right++;
}

/* Moves the element at sorted[i] to place i, one cycle of the permutation at a time. */
static void arrange(char *base, size_t count, size_t size, char **sorted, char *held)
{
    size_t first;
    for (first = 0; first < count; first++) {
        char *start = base + first * size, *hole = start;
        size_t place = first;
        if (sorted[first] == start) continue;
        memcpy(held, start, size);
        while (sorted[place] != start) {
            char *element = sorted[place];
            sorted[place] = memcpy(hole, element, size);
            hole = element;
            place = (size_t)(element - base) / size;
        }
        sorted[place] = memcpy(hole, held, size);
    }
}

static void swap(char *left, char *right, size_t size)
{
    for (; size > 0; size--) {
        char byte = *left;
        *left++ = *right;
        *right++ = byte;
    }
}

/* For when there is no memory to merge in. It is not stable. */
static void shell_sort(char *base, size_t count, size_t size, comparison compare)
{
    size_t gap = 1, next;
    while (gap < count / 3) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3) {
        size_t stride = gap * size;
        for (next = gap; next < count; next++) {
            char *at = base + next * size;
            for (; at >= base + stride && compare(at - stride, at) > 0; at -= stride) swap(at - stride, at, size);
        }
    }
}

void qsort(void *base, size_t count, size_t size, comparison compare)
{
    char *local[LOCAL_POINTERS], **pointers = local;
    size_t needed = 2 * count * sizeof(char *) + size, i;

    if (count < 2 || size == 0) return;
    if (count > (size_t)-1 / 4 / sizeof(char *)) pointers = NULL;
    else if (needed > sizeof local) pointers = __heap_allocate(needed);
    if (!pointers) {
        shell_sort(base, count, size, compare);
        return;
    }
    for (i = 0; i < count; i++) pointers[i] = pointers[count + i] = (char *)base + i * size;
    merge_sort(pointers, pointers + count, count, compare);
    arrange(base, count, size, pointers, (char *)(pointers + 2 * count));
    if (pointers != local) __heap_release(pointers);
}

void *bsearch(const void *key, const void *base, size_t count, size_t size, comparison compare)
{
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        char *element = (char *)base + middle * size;
        int order = compare(key, element);
        if (order == 0) return element;
        if (order < 0) high = middle;
        else low = middle + 1;
    }
    return NULL;
}

/* A comparison may itself sort, so each call puts back what it found. */
static _Thread_local struct with_context {
    int (*compare)(const void *, const void *, void *);
    void *context;
} current;

static int compare_with_context(const void *left, const void *right) { return current.compare(left, right, current.context); }

void qsort_r(void *base, size_t count, size_t size, int (*compare)(const void *, const void *, void *), void *context)
{
    struct with_context outer = current;
    current.compare = compare;
    current.context = context;
    qsort(base, count, size, compare_with_context);
    current = outer;
}
