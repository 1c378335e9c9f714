/* Facts about the process. */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include "calls.h"

/* The process number never changes, so that a run can be repeated. */
enum { PROCESS_NUMBER = 1000, MOST_DESCRIPTORS = 200 };

#ifdef __linux__
enum { USER_NUMBER = 1000, GROUP_NUMBER = 1000, PAGE_SIZE = 4096 };
#else
enum { USER_NUMBER = 100, GROUP_NUMBER = 20, PAGE_SIZE = 16384 };
#endif

pid_t getpid(void) { return PROCESS_NUMBER; }

uid_t getuid(void) { return USER_NUMBER; }

uid_t geteuid(void) { return USER_NUMBER; }

gid_t getgid(void) { return GROUP_NUMBER; }

gid_t getegid(void) { return GROUP_NUMBER; }

char *getlogin(void) { return "student"; }

int gethostname(char *to, size_t size) { return strlcpy(to, "cprism", size) < size ? 0 : __fail(ENAMETOOLONG); }

int getpagesize(void) { return PAGE_SIZE; }

long sysconf(int name)
{
    switch (name) {
    case _SC_CLK_TCK: return CLK_TCK;
    case _SC_OPEN_MAX: return MOST_DESCRIPTORS;
    case _SC_VERSION: return _POSIX_VERSION;
    case _SC_LINE_MAX: return LINE_MAX;
    case _SC_PAGESIZE: return PAGE_SIZE;
    case _SC_NPROC_CONF:
    case _SC_NPROC_ONLN: return __builtin_syscall(CALL_PROCESSORS);
    default: return __fail(EINVAL);
    }
}

void *sbrk(ssize_t increment) { return (void *)__checked(__builtin_syscall(CALL_SBRK, increment)); }

int brk(void *end) { return sbrk((char *)end - (char *)sbrk(0)) == (void *)-1 ? -1 : 0; }
