/* Date and time. */
#ifndef __TIME_H
#define __TIME_H
#include <internal/clocks.h>
#include <internal/features.h>
#include <internal/size.h>

#define CLOCKS_PER_SEC 1000000L

struct tm {
    int tm_sec, tm_min, tm_hour;
    int tm_mday, tm_mon, tm_year;
    int tm_wday, tm_yday, tm_isdst;
#ifdef __linux__
    long tm_gmtoff;
    const char *tm_zone;
#endif
};

clock_t clock(void);
time_t time(time_t *);
double difftime(time_t, time_t);
time_t mktime(struct tm *);
struct tm *gmtime(const time_t *);
struct tm *localtime(const time_t *);
char *asctime(const struct tm *);
char *ctime(const time_t *);
size_t strftime(char *, size_t, const char *, const struct tm *);

/* Manual table 3: the plain names are unchanged in traditional C, macros under -xansi, and absent under -ansi. */
extern long _timezone, _altzone;
extern int _daylight;
extern char *_tzname[2];
#ifndef __STDC__
extern long timezone, altzone;
extern int daylight;
extern char *tzname[2];
#else
#ifdef __WITH_EXTRAS
#define timezone _timezone
#define altzone _altzone
#define daylight _daylight
#endif
#ifdef __WITH_POSIX
#define tzname _tzname
#endif
#endif

#ifdef __WITH_POSIX
#define CLK_TCK 100
void tzset(void);
#endif

#ifdef __WITH_EXTRAS
typedef int clockid_t;

#include <internal/timespec.h>

#ifdef __linux__
#define CLOCK_REALTIME 0
#define CLOCK_MONOTONIC 1
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_THREAD_CPUTIME_ID 3
#define CLOCK_MONOTONIC_RAW 4
#else
#define CLOCK_REALTIME 1
#define CLOCK_MONOTONIC 2
#define CLOCK_MONOTONIC_RAW 3
#define CLOCK_PROCESS_CPUTIME_ID 4
#define CLOCK_THREAD_CPUTIME_ID 5
#endif
#define TIME_UTC 1
#define TIMER_ABSTIME 1

int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int nanosleep(const struct timespec *, struct timespec *);
int timespec_get(struct timespec *, int);
time_t timegm(struct tm *);
struct tm *gmtime_r(const time_t *, struct tm *);
struct tm *localtime_r(const time_t *, struct tm *);
char *asctime_r(const struct tm *, char *);
char *ctime_r(const time_t *, char *);
#endif

#ifdef __WITH_MODERN
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);
char *strptime(const char *, const char *, struct tm *);
#endif

#endif
