/* The types of the functions that end in _s. */
#ifndef __INTERNAL_WINDOWS_ERRORS_H
#define __INTERNAL_WINDOWS_ERRORS_H
#include <internal/size.h>

typedef int errno_t;
typedef size_t rsize_t;

#define _TRUNCATE ((size_t)-1)

#endif
