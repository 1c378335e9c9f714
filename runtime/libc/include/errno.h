/* Error reporting. */
#ifndef __ERRNO_H
#define __ERRNO_H
#include <sys/errno.h>

int *__errno_address(void);
#define errno (*__errno_address())

#endif
