/* The few system parameters and macros that portable programs take from here. */
#ifndef __SYS_PARAM_H
#define __SYS_PARAM_H
#include <limits.h>
#include <sys/types.h>

#define HZ 100
#define MAXPATHLEN __PATH_SIZE
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* Later programs take these names for their own. */
#ifndef __STDC__
#include <sys/sysmacros.h>
#define BSIZE 512
#endif

#endif
