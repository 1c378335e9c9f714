/* Reading the clocks, and sleeping. */
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/times.h>
#include <unistd.h>
#include "calls.h"
#include "thread/guard.h"

enum { MILLION = 1000000, BILLION = 1000000000, NANOSECONDS_PER_TICK = 1000, CLOCK_COUNT = 5 };

/* The run's own clock starts at zero. */
enum system_clock { CALENDAR = 0, RUN = 1 };

struct reading {
    int seconds, microseconds;
};

static struct reading read_clock(enum system_clock which)
{
    struct reading reading;
    __builtin_syscall(CALL_CLOCK, which, (long)&reading);
    return reading;
}

clock_t clock(void)
{
    struct reading now = read_clock(RUN);
    return (clock_t)((unsigned long)now.seconds * MILLION + (unsigned int)now.microseconds);
}

clock_t times(struct tms *usage)
{
    struct reading now = read_clock(RUN);
    memset(usage, 0, sizeof *usage);
    usage->tms_utime = now.seconds * CLK_TCK + now.microseconds / (MILLION / CLK_TCK);
    return usage->tms_utime;
}

int getrusage(int who, struct rusage *usage)
{
    struct reading now = read_clock(RUN);
    if (who != RUSAGE_SELF && who != RUSAGE_CHILDREN) return __fail(EINVAL);
    memset(usage, 0, sizeof *usage);
    if (who == RUSAGE_SELF) {
        usage->ru_utime.tv_sec = now.seconds;
        usage->ru_utime.tv_usec = now.microseconds;
    }
    return 0;
}

time_t time(time_t *result)
{
    time_t now = read_clock(CALENDAR).seconds;
    if (result) *result = now;
    return now;
}

double difftime(time_t end, time_t start) { return (double)end - (double)start; }

int gettimeofday(struct timeval *result, void *zone)
{
    struct reading now = read_clock(CALENDAR);
    struct timezone *description = zone;
    if (result) {
        result->tv_sec = now.seconds;
        result->tv_usec = now.microseconds;
    }
    if (description) description->tz_minuteswest = description->tz_dsttime = 0;
    return 0;
}

int ftime(struct timeb *result)
{
    struct reading now = read_clock(CALENDAR);
    tzset();
    result->time = now.seconds;
    result->millitm = (unsigned short)(now.microseconds / 1000);
    result->timezone = (short)(_timezone / 60);
    result->dstflag = (short)_daylight;
    return 0;
}

void __timer_add(const struct timeval *a, const struct timeval *b, struct timeval *result, int sign)
{
    long microseconds = a->tv_usec + sign * b->tv_usec;
    int carry = microseconds < 0 ? -1 : microseconds >= MILLION;
    result->tv_sec = a->tv_sec + sign * b->tv_sec + carry;
    result->tv_usec = microseconds - carry * MILLION;
}

int clock_getres(clockid_t which, struct timespec *result)
{
    if (which < CLOCK_REALTIME || which >= CLOCK_REALTIME + CLOCK_COUNT) return __fail(EINVAL);
    if (result) {
        result->tv_sec = 0;
        result->tv_nsec = NANOSECONDS_PER_TICK;
    }
    return 0;
}

int clock_gettime(clockid_t which, struct timespec *result)
{
    struct reading now = read_clock(which == CLOCK_REALTIME ? CALENDAR : RUN);
    if (clock_getres(which, NULL) < 0) return -1;
    result->tv_sec = now.seconds;
    result->tv_nsec = now.microseconds * NANOSECONDS_PER_TICK;
    return 0;
}

int timespec_get(struct timespec *result, int base)
{
    return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, result) == 0 ? base : 0;
}

static long sleep_for(unsigned long seconds, long microseconds)
{
    long whole = seconds > INT_MAX ? INT_MAX : (long)seconds;
    return __sleep_in_thread ? __sleep_in_thread(whole, microseconds) : __builtin_syscall(CALL_SLEEP, whole, microseconds);
}

unsigned int sleep(unsigned int seconds) { return (unsigned int)sleep_for(seconds, 0); }

static long long run_microseconds(void)
{
    struct reading now = read_clock(RUN);
    return (long long)now.seconds * MILLION + now.microseconds;
}

int nanosleep(const struct timespec *wanted, struct timespec *left)
{
    long microseconds = (wanted->tv_nsec + NANOSECONDS_PER_TICK - 1) / NANOSECONDS_PER_TICK;
    long long end = run_microseconds() + (long long)wanted->tv_sec * MILLION + microseconds, early;

    if (wanted->tv_sec < 0 || wanted->tv_nsec < 0 || wanted->tv_nsec >= BILLION) return __fail(EINVAL);
    sleep_for((unsigned long)wanted->tv_sec, microseconds);
    /* Only a signal ends a sleep early. The clock is read to the tick, so one tick is no sign of that. */
    early = end - run_microseconds();
    if (early <= 1) return 0;
    if (left) {
        left->tv_sec = (time_t)(early / MILLION);
        left->tv_nsec = (long)(early % MILLION) * NANOSECONDS_PER_TICK;
    }
    return __fail(EINTR);
}

/* Unlike nanosleep, it gives the error's number. */
int clock_nanosleep(clockid_t which, int flags, const struct timespec *wanted, struct timespec *left)
{
    struct timespec now, span = *wanted;
    if (clock_gettime(which, &now) < 0 || span.tv_nsec < 0 || span.tv_nsec >= BILLION) return EINVAL;
    if (flags & TIMER_ABSTIME) {
        int borrows = span.tv_nsec < now.tv_nsec;
        span.tv_sec -= now.tv_sec + borrows;
        span.tv_nsec -= now.tv_nsec - borrows * BILLION;
        if (span.tv_sec < 0) return 0;
        left = NULL;
    }
    return nanosleep(&span, left) < 0 ? errno : 0;
}

int usleep(useconds_t microseconds)
{
    struct timespec wanted;
    wanted.tv_sec = (time_t)(microseconds / MILLION);
    wanted.tv_nsec = (long)(microseconds % MILLION) * NANOSECONDS_PER_TICK;
    return nanosleep(&wanted, NULL);
}
