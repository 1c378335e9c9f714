/*
 * What the library tells the model of the Origin's memory (runtime/observe/origin/notes.ts). Both host calls do nothing
 * in a run that is not simulated. The model works out the pages itself, and obeys _DSM_OFF and the page sizes.
 *
 *     __builtin_syscall(HOST_DISTRIBUTE, (long)&note)
 *         An array has been distributed, reshaped or redistributed.
 *     __builtin_syscall(HOST_PLACE_PAGES, (long)address, bytes, thread)
 *         "page_place". The thread is already reduced to a member of the team.
 */
#ifndef DSM_MODEL_H
#define DSM_MODEL_H

enum spread { SPREAD_STAR = 0, SPREAD_BLOCK = 1, SPREAD_CYCLIC = 2 };

enum { MOST_DIMENSIONS = 8, PORTION_ALIGNMENT = 128 };

/* All are ints, since every address fits in one under each ABI. */
struct distribution_note {
    int address; /* of the array, or of the first portion of a reshaped one */
    int name;    /* the address of a string */
    int element_size;
    /* 0 unless reshaped. Then thread t's portion is at address + t * portion_stride, a multiple of PORTION_ALIGNMENT. */
    int portion_stride;
    int rank;
    struct {
        int spread, chunk, extent, positions; /* "chunk" is the k of cyclic(k), or 1 */
    } dimensions[MOST_DIMENSIONS];
};

#endif
