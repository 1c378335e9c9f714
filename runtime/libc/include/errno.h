/* Error reporting. */
#ifndef __ERRNO_H
#define __ERRNO_H
#include <sys/errno.h>

int *__errno_address(void);
#define errno (*__errno_address())

#ifdef _GNU_SOURCE
char *__program_name(int);
#define program_invocation_name __program_name(0)
#define program_invocation_short_name __program_name(1)
#endif

#endif
