/* Where errno lives. Everything in the library reaches it through __errno_address. */
#include "calls.h"

/* It keeps its plain name for traditional programs, which say "extern int errno;" and include no header. */
int errno;

int *__errno_address(void) { return &errno; }

int __fail(int error)
{
    *__errno_address() = error;
    return -1;
}

long __checked(long result) { return result < 0 ? __fail((int)-result) : result; }
