/* A time in seconds and nanoseconds. */
#ifndef __INTERNAL_TIMESPEC_H
#define __INTERNAL_TIMESPEC_H
#include <internal/clocks.h>

struct timespec {
    time_t tv_sec;
    long tv_nsec;
};

#endif
