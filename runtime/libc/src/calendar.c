/* Between counts of seconds and dates in the Gregorian calendar. */
#include <errno.h>
#include <limits.h>
#include "calendar.h"
#include "calls.h"

enum { THURSDAY = 4, DAYS_IN_400_YEARS = 146097, DAYS_BEFORE_1970 = 719162 };

static struct tm shared_date;

static long long floor_divide(long long value, int divisor) { return value / divisor - (value % divisor < 0); }

long long __first_day(long long year, long long month)
{
    static const short days_before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    long long carry = floor_divide(month, 12), past, leap_days;
    year += carry;
    month -= 12 * carry;
    past = year - 1;
    leap_days = floor_divide(past, 4) - floor_divide(past, 100) + floor_divide(past, 400);
    return 365 * past + leap_days - DAYS_BEFORE_1970 + days_before[month] + (month > 1 && IS_LEAP(year));
}

long long __year_of_day(long long day)
{
    long long year = 1971 + floor_divide(day * 400, DAYS_IN_400_YEARS);
    while (__first_day(year, 0) > day) year--;
    return year;
}

int __weekday(long long day) { return (int)((day % 7 + 7 + THURSDAY) % 7); }

static struct tm *break_down(long long seconds, int is_daylight, struct tm *date)
{
    long long day = floor_divide(seconds, DAY), year = __year_of_day(day);
    int of_day = (int)(seconds - day * DAY), month;

    if (year > INT_MAX || year - TM_BASE_YEAR < INT_MIN) {
        errno = EOVERFLOW;
        return NULL;
    }
    date->tm_yday = (int)(day - __first_day(year, 0));
    month = date->tm_yday / 31;
    if (__first_day(year, month + 1) <= day) month++;
    date->tm_year = (int)(year - TM_BASE_YEAR);
    date->tm_mon = month;
    date->tm_mday = (int)(day - __first_day(year, month)) + 1;
    date->tm_wday = __weekday(day);
    date->tm_hour = of_day / HOUR;
    date->tm_min = of_day % HOUR / MINUTE;
    date->tm_sec = of_day % MINUTE;
    date->tm_isdst = is_daylight;
#ifdef __linux__
    date->tm_gmtoff = 0;
    date->tm_zone = "GMT";
#endif
    return date;
}

static int is_daylight_at(long long moment)
{
    return _daylight && __is_daylight_time(moment, __year_of_day(floor_divide(moment - _timezone, DAY)));
}

struct tm *gmtime_r(const time_t *moment, struct tm *date) { return break_down(*moment, 0, date); }

struct tm *localtime_r(const time_t *moment, struct tm *date)
{
    int is_daylight;
    long west;
    tzset();
    is_daylight = is_daylight_at(*moment);
    west = is_daylight ? _altzone : _timezone;
    if (!break_down((long long)*moment - west, is_daylight, date)) return NULL;
#ifdef __linux__
    date->tm_gmtoff = -west;
    date->tm_zone = _tzname[is_daylight];
#endif
    return date;
}

struct tm *gmtime(const time_t *moment) { return gmtime_r(moment, &shared_date); }

struct tm *localtime(const time_t *moment) { return localtime_r(moment, &shared_date); }

/* Any field may be out of its range. */
static long long seconds_of(const struct tm *date)
{
    long long day = __first_day((long long)date->tm_year + TM_BASE_YEAR, date->tm_mon) + date->tm_mday - 1;
    return day * DAY + (long long)date->tm_hour * HOUR + (long long)date->tm_min * MINUTE + date->tm_sec;
}

/* Rewrites the date in its normal form. A 32-bit time_t covers only 1901 to 2038. */
static time_t normalize(long long seconds, struct tm *date, struct tm *(*convert)(const time_t *, struct tm *))
{
    time_t moment = (time_t)seconds;
    return moment == seconds && convert(&moment, date) ? moment : __fail(EOVERFLOW);
}

time_t timegm(struct tm *date) { return normalize(seconds_of(date), date, gmtime_r); }

time_t mktime(struct tm *date)
{
    long long local = seconds_of(date);
    int is_daylight;
    tzset();
    is_daylight = date->tm_isdst < 0 ? is_daylight_at(local + _altzone) : date->tm_isdst > 0;
    return normalize(local + (is_daylight ? _altzone : _timezone), date, localtime_r);
}
