/* Dates from text. */
#include <ctype.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include "calendar.h"

struct reading {
    struct tm *date;
    int is_afternoon, has_twelve_hours, century, has_short_year, has_day, has_day_of_year;
};

/* A conversion that is one number: the member that it sets, its range, and what is taken off it. */
static const struct {
    char letter, member;
    short least, most, base;
} numbers[] = {
    {'d', offsetof(struct tm, tm_mday), 1, 31}, {'e', offsetof(struct tm, tm_mday), 1, 31},
    {'H', offsetof(struct tm, tm_hour), 0, 23}, {'k', offsetof(struct tm, tm_hour), 0, 23},
    {'I', offsetof(struct tm, tm_hour), 1, 12}, {'l', offsetof(struct tm, tm_hour), 1, 12},
    {'j', offsetof(struct tm, tm_yday), 1, 366, 1}, {'m', offsetof(struct tm, tm_mon), 1, 12, 1},
    {'M', offsetof(struct tm, tm_min), 0, 59}, {'S', offsetof(struct tm, tm_sec), 0, 61},
    {'w', offsetof(struct tm, tm_wday), 0, 6}, {'u', offsetof(struct tm, tm_wday), 1, 7},
    {'y', offsetof(struct tm, tm_year), 0, 99}, {'Y', offsetof(struct tm, tm_year), 0, 9999, TM_BASE_YEAR},
};

/* Each of these gives the rest of the text, or NULL. */
static const char *skip_spaces(const char *text)
{
    while (isspace(*text)) text++;
    return text;
}

static const char *read_number(const char *text, int least, int most, int *result)
{
    int value = 0, room = most;
    if (!isdigit(*(text = skip_spaces(text)))) return NULL;
    for (; room > 0 && isdigit(*text) && value * 10 <= most; room /= 10) value = value * 10 + *text++ - '0';
    *result = value;
    return value >= least && value <= most ? text : NULL;
}

/* The names are those that strftime gives for the letter. */
static const char *read_name(const char *text, int letter, int count, int *result)
{
    struct tm date;
    for (date.tm_mon = 0; date.tm_mon < count; date.tm_mon++) {
        const char *name;
        date.tm_wday = date.tm_mon;
        date.tm_hour = 12 * date.tm_mon;
        name = __date_expansion(letter, &date);
        if (strncasecmp(text, name, letter == 'p' ? 2 : 3) != 0) continue;
        *result = date.tm_mon;
        return text + (strncasecmp(text, name, strlen(name)) == 0 ? strlen(name) : 3);
    }
    return NULL;
}

static const char *read_offset(const char *text, struct tm *date)
{
    int sign = *(text = skip_spaces(text)), hours = 0, minutes = 0;
    if (sign != 'Z' && sign != '+' && sign != '-') return NULL;
    text = sign == 'Z' ? text + 1 : read_number(text + 1, 0, 99, &hours);
    if (text && sign != 'Z' && isdigit(text[*text == ':'])) text = read_number(text + (*text == ':'), 0, 59, &minutes);
#ifdef __linux__
    date->tm_gmtoff = (sign == '-' ? -1 : 1) * (hours * HOUR + minutes * MINUTE);
#endif
    return text;
}

static const char *read_format(const char *text, const char *format, struct reading *reading);

static const char *read_field(const char *text, int letter, struct reading *reading)
{
    struct tm *date = reading->date;
    size_t i;
    int value;
    time_t moment;
    char *end;

    if (strchr("bBCdehmyY", letter)) reading->has_day = 1;
    if (strchr("HIkl", letter)) reading->has_twelve_hours = letter == 'I' || letter == 'l';
    if (strchr("yY", letter)) reading->has_short_year = letter == 'y';
    if (letter == 'j') reading->has_day_of_year = 1;
    for (i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (numbers[i].letter != letter) continue;
        text = read_number(text, numbers[i].least, numbers[i].most, &value);
        if (text) *(int *)((char *)date + numbers[i].member) = letter == 'u' ? value % 7 : value - numbers[i].base;
        return text;
    }
    switch (letter) {
    case 'a': case 'A': return read_name(text, 'A', 7, &date->tm_wday);
    case 'b': case 'B': case 'h': return read_name(text, 'B', 12, &date->tm_mon);
    case 'p': case 'P': return read_name(text, 'p', 2, &reading->is_afternoon);
    case 'C': return read_number(text, 0, 99, &reading->century);
    case 'U': case 'V': case 'W': return read_number(text, 0, 53, &value);
    case 'z': return read_offset(text, date);
    case 'Z': return text + strcspn(text, " \t\n");
    case '%': return *text == '%' ? text + 1 : NULL;
    case 's':
        moment = strtol(text, &end, 10);
        return isdigit(*text) && localtime_r(&moment, date) ? end : NULL;
    default: return __date_expansion(letter, date) ? read_format(text, __date_expansion(letter, date), reading) : NULL;
    }
}

static const char *read_format(const char *text, const char *format, struct reading *reading)
{
    for (; text && *format; format++) {
        if (isspace(*format)) text = skip_spaces(text);
        else if (*format != '%') text = *text == *format ? text + 1 : NULL;
        else if (*(format += 1 + strspn(format + 1, "-_0^EO"))) text = read_field(text, *format, reading);
        else return NULL;
    }
    return text;
}

/* As in glibc, the day of the week and of the year follow from the date. */
char *strptime(const char *text, const char *format, struct tm *date)
{
    struct reading reading = {.date = date, .century = -1};
    long long year, day;
    if (!(text = read_format(text, format, &reading))) return NULL;
    if (reading.has_twelve_hours) date->tm_hour = date->tm_hour % 12 + 12 * reading.is_afternoon;
    if (reading.century >= 0) date->tm_year = 100 * reading.century - TM_BASE_YEAR + (reading.has_short_year ? date->tm_year : 0);
    else if (reading.has_short_year && date->tm_year < 69) date->tm_year += 100;
    if (!reading.has_day) return (char *)text;
    year = date->tm_year + TM_BASE_YEAR;
    if (reading.has_day_of_year) {
        day = __first_day(year, 0) + date->tm_yday;
        for (date->tm_mon = 11; __first_day(year, date->tm_mon) > day;) date->tm_mon--;
        date->tm_mday = (int)(day - __first_day(year, date->tm_mon)) + 1;
    }
    day = __first_day(year, date->tm_mon) + date->tm_mday - 1;
    date->tm_yday = (int)(day - __first_day(year, 0));
    date->tm_wday = __weekday(day);
    return (char *)text;
}
