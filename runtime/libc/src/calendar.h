/* Dates and time zones. Seconds and days are counted from the start of 1970, and months from zero. */
#ifndef CALENDAR_H
#define CALENDAR_H

#include <time.h>

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR, TM_BASE_YEAR = 1900 };

#define IS_LEAP(year) ((year) % 4 == 0 && ((year) % 100 != 0 || (year) % 400 == 0))

/* The day on which a month starts. The month may lie outside 0 to 11. */
long long __first_day(long long year, long long month);

long long __year_of_day(long long day);

/* Sunday is 0. */
int __weekday(long long day);

/* The text or the other conversions that a letter of strftime stands for, in the "C" locale, or NULL. */
const char *__date_expansion(int letter, const struct tm *date);

/* Whether daylight saving time is in effect at a moment of a year, by the rules that tzset last read. */
int __is_daylight_time(long long moment, long long year);

#endif
