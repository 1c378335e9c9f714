/* Facts about the process. */
#include <errno.h>
#include <time.h>
#include <unistd.h>
#include "calls.h"

/* The process number never changes, so that a run can be repeated. */
enum { PROCESS_NUMBER = 1000, PAGE_SIZE = 16384 };

pid_t getpid(void) { return PROCESS_NUMBER; }

int getpagesize(void) { return PAGE_SIZE; }

long sysconf(int name)
{
    switch (name) {
    case _SC_CLK_TCK: return CLK_TCK;
    case _SC_PAGESIZE: return PAGE_SIZE;
    case _SC_NPROC_CONF:
    case _SC_NPROC_ONLN: return __builtin_syscall(CALL_PROCESSORS);
    default: return __fail(EINVAL);
    }
}

void *sbrk(ssize_t increment) { return (void *)__checked(__builtin_syscall(CALL_SBRK, increment)); }
