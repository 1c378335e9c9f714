/* Dates as text. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "calendar.h"
#include "conversion.h"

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

const char *__date_expansion(int letter, const struct tm *date)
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

/* On a PC a date carries its own zone. */
#ifdef __linux__
#define WEST_OF(date) (-(date)->tm_gmtoff)
#define ZONE_OF(date) ((date)->tm_zone ? (date)->tm_zone : _tzname[(date)->tm_isdst > 0])
#else
#define WEST_OF(date) ((date)->tm_isdst > 0 ? _altzone : _timezone)
#define ZONE_OF(date) (_tzname[(date)->tm_isdst > 0])
#endif

static long seconds_of(struct tm date) { return mktime(&date); }

static int format_offset(char *field, const struct tm *date)
{
    long west = WEST_OF(date), minutes = labs(west) / MINUTE;
    return sprintf(field, "%c%02ld%02ld", west > 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/* Gives the length of the text. */
static int format_field(char *field, int letter, const struct tm *date)
{
    const char *expansion = __date_expansion(letter, date);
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
    case 's': return sprintf(field, "%ld", seconds_of(*date));
    case 'S': return sprintf(field, "%02d", date->tm_sec);
    case 'u': return sprintf(field, "%d", days_since_monday(date) + 1);
    case 'U': return sprintf(field, "%02d", (date->tm_yday + 7 - date->tm_wday) / 7);
    case 'V': return sprintf(field, "%02d", week);
    case 'w': return sprintf(field, "%d", date->tm_wday);
    case 'W': return sprintf(field, "%02d", (date->tm_yday + 7 - days_since_monday(date)) / 7);
    case 'y': return sprintf(field, "%02d", year % 100);
    case 'Y': return sprintf(field, "%d", year);
    case 'z': return date->tm_isdst < 0 ? 0 : format_offset(field, date);
    case 'Z': return date->tm_isdst < 0 ? 0 : sprintf(field, "%.32s", ZONE_OF(date));
    case '%': return sprintf(field, "%%");
    default: return sprintf(field, "%%%c", letter);
    }
}

/* What GNU lets stand before the letter: "-", "_" or "0" for the padding, "^" for capitals, and a width. */
struct style {
    int padding, has_capitals;
    size_t width;
};

static const char *parse_style(const char *format, struct style *style)
{
    for (; *format && strchr("-_0^", *format); format++) {
        if (*format == '^') style->has_capitals = 1;
        else style->padding = *format;
    }
    style->width = (size_t)__parse_count(&format);
    /* E and O ask for a locale's other forms, and "C" has none. */
    return format + ((*format == 'E' || *format == 'O') && format[1]);
}

/* Takes a number's own padding off the field, and settles the style's. Gives the start of what is left. */
static char *apply_style(char *field, int letter, struct style *style)
{
    int is_number = strchr("CdegGHIjklmMSuUVwWyY", letter) != NULL;
    char *at;
    for (at = field; style->has_capitals && *at; at++) *at = (char)toupper(*at);
    if (style->padding != '-' && style->width < strlen(field)) style->width = strlen(field);
    if (style->padding == 0 && is_number && !strchr("ekl", letter)) style->padding = '0';
    if (style->padding != '0') style->padding = ' ';
    while (is_number && (*field == '0' || *field == ' ') && field[1]) field++;
    return field;
}

size_t strftime(char *to, size_t size, const char *format, const struct tm *date)
{
    size_t used = 0;
    tzset();
    for (; *format; format++) {
        char field[FIELD_SIZE], *text = field;
        struct style style = {0};
        size_t length = 1;
        field[0] = *format;
        if (*format == '%' && format[1]) {
            format = parse_style(format + 1, &style);
            if (!*format) format--;
            field[format_field(field, *format, date)] = '\0';
            text = apply_style(field, *format, &style);
            length = strlen(text);
        }
        if (style.width < length) style.width = length;
        if (used + style.width >= size) return 0;
        memset(to + used, style.padding, style.width - length);
        used += style.width;
        memcpy(to + used - length, text, length);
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
