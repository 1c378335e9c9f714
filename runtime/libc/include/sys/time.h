/* The time of day, to the microsecond. */
#ifndef __SYS_TIME_H
#define __SYS_TIME_H
#include <internal/select.h>
#include <time.h>

/* Where <time.h> makes timezone a macro, this tag follows it, and so does the program's use of the tag. */
struct timezone {
    int tz_minuteswest, tz_dsttime;
};

int gettimeofday(struct timeval *, void *);

void __timer_add(const struct timeval *, const struct timeval *, struct timeval *, int);
#define timeradd(a, b, sum) __timer_add(a, b, sum, 1)
#define timersub(a, b, difference) __timer_add(a, b, difference, -1)

#endif
