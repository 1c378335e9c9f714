/* Where errno lives. Everything in the library reaches it through __errno_address. */
#include "calls.h"

/* It keeps its plain name for traditional programs, which say "extern int errno;" and include no header. */
int errno;

/* That one is the first thread's. */
static _Thread_local int later_errno;

int *__errno_address(void) { return __builtin_thread_offset() ? &later_errno : &errno; }

int __fail(int error)
{
    *__errno_address() = error;
    return -1;
}

long __checked(long result) { return result < 0 ? __fail((int)-result) : result; }
