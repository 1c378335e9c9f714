/* What console programs use of this header of DOS and Windows: exit, abort, system and getpid. */
#ifndef __PROCESS_H
#define __PROCESS_H
#include <internal/process.h>
#include <stdlib.h>

pid_t getpid(void);
pid_t _getpid(void);

#endif
