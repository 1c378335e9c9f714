/* The type of a process number, which <signal.h> needs without the rest of <sys/types.h>. */
#ifndef __INTERNAL_PROCESS_H
#define __INTERNAL_PROCESS_H

typedef int pid_t;

#endif
