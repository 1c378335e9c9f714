/* Processor time. All of the run's time counts as the program's own. */
#ifndef __SYS_RESOURCE_H
#define __SYS_RESOURCE_H
#include <sys/time.h>

#define RUSAGE_SELF 0
#define RUSAGE_CHILDREN (-1)

struct rusage {
    struct timeval ru_utime, ru_stime;
};

int getrusage(int, struct rusage *);

#endif
