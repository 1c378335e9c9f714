/* Where errno lives. Everything in the library reaches it through __errno_address. */
#include <sys/errno.h>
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

/* The system gives IRIX's numbers. Of those that it gives, only this one is not the same everywhere. */
enum { SYSTEM_NAME_TOO_LONG = 78 };

long __checked(long result)
{
    return result >= 0 ? result : __fail(result == -SYSTEM_NAME_TOO_LONG ? ENAMETOOLONG : (int)-result);
}
