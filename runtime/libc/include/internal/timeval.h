/* A time to the microsecond. */
#ifndef __INTERNAL_TIMEVAL_H
#define __INTERNAL_TIMEVAL_H
#include <internal/clocks.h>

typedef long suseconds_t;

struct timeval {
    time_t tv_sec;
    suseconds_t tv_usec;
};

#endif
