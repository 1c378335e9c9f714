/* Dates as text. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "calendar.h"

enum { ASCTIME_SIZE = 26, FIELD_SIZE = 64 };

static const char *day_name(const struct tm *date)
{
    static const char *const names[] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
    return date->tm_wday >= 0 && date->tm_wday < 7 ? names[date->tm_wday] : "???";
}

static const char *month_name(const struct tm *date)
{
    static const char *const names[] = {
        "January", "February", "March", "April", "May", "June",
        "July", "August", "September", "October", "November", "December",
    };
    return date->tm_mon >= 0 && date->tm_mon < 12 ? names[date->tm_mon] : "???";
}

static int days_since_monday(const struct tm *date) { return (date->tm_wday + 6) % 7; }

/* A week of ISO 8601 belongs to the year that has its Thursday. */
static int iso_week(const struct tm *date, int *year)
{
    int thursday = date->tm_yday - days_since_monday(date) + 3;
    *year = date->tm_year + TM_BASE_YEAR;
    if (thursday < 0) {
        --*year;
        thursday += 365 + IS_LEAP(*year);
    } else if (thursday >= 365 + IS_LEAP(*year)) {
        thursday -= 365 + IS_LEAP(*year);
        ++*year;
    }
    return thursday / 7 + 1;
}

/* The conversions that stand for other text, in the "C" locale. */
static const char *expansion_of(int letter, const struct tm *date)
{
    switch (letter) {
    case 'A': return day_name(date);
    case 'B': return month_name(date);
    case 'c': return "%a %b %e %H:%M:%S %Y";
    case 'D': case 'x': return "%m/%d/%y";
    case 'F': return "%Y-%m-%d";
    case 'n': return "\n";
    case 'p': return date->tm_hour < 12 ? "AM" : "PM";
    case 'P': return date->tm_hour < 12 ? "am" : "pm";
    case 'r': return "%I:%M:%S %p";
    case 'R': return "%H:%M";
    case 't': return "\t";
    case 'T': case 'X': return "%H:%M:%S";
    default: return NULL;
    }
}

static int format_offset(char *field, const struct tm *date)
{
    long west = date->tm_isdst > 0 ? _altzone : _timezone, minutes = labs(west) / MINUTE;
    return sprintf(field, "%c%02ld%02ld", west > 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/* Gives the length of the text. */
static int format_field(char *field, int letter, const struct tm *date)
{
    const char *expansion = expansion_of(letter, date);
    int year = date->tm_year + TM_BASE_YEAR, iso_year, week = iso_week(date, &iso_year);

    if (expansion) return (int)strftime(field, FIELD_SIZE, expansion, date);
    switch (letter) {
    case 'a': return sprintf(field, "%.3s", day_name(date));
    case 'b': case 'h': return sprintf(field, "%.3s", month_name(date));
    case 'C': return sprintf(field, "%02d", year / 100);
    case 'd': return sprintf(field, "%02d", date->tm_mday);
    case 'e': return sprintf(field, "%2d", date->tm_mday);
    case 'g': return sprintf(field, "%02d", iso_year % 100);
    case 'G': return sprintf(field, "%d", iso_year);
    case 'H': return sprintf(field, "%02d", date->tm_hour);
    case 'I': return sprintf(field, "%02d", (date->tm_hour + 11) % 12 + 1);
    case 'j': return sprintf(field, "%03d", date->tm_yday + 1);
    case 'k': return sprintf(field, "%2d", date->tm_hour);
    case 'l': return sprintf(field, "%2d", (date->tm_hour + 11) % 12 + 1);
    case 'm': return sprintf(field, "%02d", date->tm_mon + 1);
    case 'M': return sprintf(field, "%02d", date->tm_min);
    case 'S': return sprintf(field, "%02d", date->tm_sec);
    case 'u': return sprintf(field, "%d", days_since_monday(date) + 1);
    case 'U': return sprintf(field, "%02d", (date->tm_yday + 7 - date->tm_wday) / 7);
    case 'V': return sprintf(field, "%02d", week);
    case 'w': return sprintf(field, "%d", date->tm_wday);
    case 'W': return sprintf(field, "%02d", (date->tm_yday + 7 - days_since_monday(date)) / 7);
    case 'y': return sprintf(field, "%02d", year % 100);
    case 'Y': return sprintf(field, "%d", year);
    case 'z': return date->tm_isdst < 0 ? 0 : format_offset(field, date);
    case 'Z': return date->tm_isdst < 0 ? 0 : sprintf(field, "%s", _tzname[date->tm_isdst > 0]);
    case '%': return sprintf(field, "%%");
    default: return sprintf(field, "%%%c", letter);
    }
}

size_t strftime(char *to, size_t size, const char *format, const struct tm *date)
{
    size_t used = 0;
    tzset();
    for (; *format; format++) {
        char field[FIELD_SIZE];
        size_t length = 1;
        field[0] = *format;
        if (*format == '%' && format[1]) {
            /* E and O ask for a locale's other forms, and "C" has none. */
            format += (format[1] == 'E' || format[1] == 'O') && format[2] ? 2 : 1;
            length = (size_t)format_field(field, *format, date);
        }
        if (used + length >= size) return 0;
        memcpy(to + used, field, length);
        used += length;
    }
    if (size > 0) to[used] = '\0';
    return used;
}

char *asctime_r(const struct tm *date, char *to) { return strftime(to, ASCTIME_SIZE, "%c\n", date) ? to : NULL; }

char *asctime(const struct tm *date)
{
    static char shared[FIELD_SIZE];
    return date && strftime(shared, sizeof shared, "%c\n", date) ? shared : NULL;
}

char *ctime_r(const time_t *moment, char *to)
{
    struct tm date;
    return localtime_r(moment, &date) ? asctime_r(&date, to) : NULL;
}

char *ctime(const time_t *moment) { return asctime(localtime(moment)); }
