/* Waiting until a descriptor is ready. */
#ifndef __SYS_SELECT_H
#define __SYS_SELECT_H
#include <sys/time.h>

#endif
