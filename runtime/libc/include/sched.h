/* Scheduling. */
#ifndef __SCHED_H
#define __SCHED_H

int sched_yield(void);
int sched_getcpu(void);

#endif
