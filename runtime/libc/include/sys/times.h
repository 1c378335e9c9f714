/* Processor time, in units of CLK_TCK. All of the run's time counts as the program's own. */
#ifndef __SYS_TIMES_H
#define __SYS_TIMES_H
#include <time.h>

struct tms {
    clock_t tms_utime, tms_stime, tms_cutime, tms_cstime;
};

clock_t times(struct tms *);

#endif
