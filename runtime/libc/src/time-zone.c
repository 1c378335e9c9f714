/* The TZ variable (manual A.14.11), in POSIX's form: EST5EDT, or CET-1CEST,M3.5.0,M10.5.0/3. Without it, GMT. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include "calendar.h"
#include "conversion.h"

enum { NAME_SIZE = 16 };

#ifdef __linux__
#define UNIVERSAL "UTC"
#else
#define UNIVERSAL "GMT"
#endif

/* When the clocks change: "Mmonth.week.weekday", "Jday" with no 29 February, or a day counted from zero. */
struct rule {
    int form; /* 'M', 'J' or 0 */
    int month, week, day;
    int local_time;
};

static char names[2][NAME_SIZE] = {"GMT", "GMT"};
static struct rule start, end;

/* The offsets are in seconds west of Greenwich. */
long _timezone, _altzone;
int _daylight;
char *_tzname[2] = {names[0], names[1]};

static int accept(const char **text, int wanted)
{
    if (**text != wanted) return 0;
    ++*text;
    return 1;
}

static int parse_name(const char **text, char *name)
{
    int is_quoted = accept(text, '<');
    size_t length = 0;
    for (; is_quoted ? **text && **text != '>' : isalpha(**text); ++*text)
        if (length < NAME_SIZE - 1) name[length++] = **text;
    name[length] = '\0';
    accept(text, '>');
    return length >= 3;
}

static int starts_time(const char *text) { return isdigit(text[*text == '+' || *text == '-']); }

static int parse_time(const char **text)
{
    int is_negative = !accept(text, '+') && accept(text, '-');
    int seconds = __parse_count(text) * HOUR;
    if (accept(text, ':')) seconds += __parse_count(text) * MINUTE;
    if (accept(text, ':')) seconds += __parse_count(text);
    return is_negative ? -seconds : seconds;
}

static void parse_rule(const char **text, struct rule *rule)
{
    accept(text, ',');
    rule->form = accept(text, 'M') ? 'M' : accept(text, 'J') ? 'J' : 0;
    if (rule->form == 'M') {
        rule->month = __parse_count(text) - 1;
        accept(text, '.');
        rule->week = __parse_count(text);
        accept(text, '.');
    }
    rule->day = __parse_count(text);
    rule->local_time = accept(text, '/') ? parse_time(text) : 2 * HOUR;
}

void tzset(void)
{
    const char *text = getenv("TZ");

    if (!text || !parse_name(&text, names[0]) || (*text && !starts_time(text))) {
        strcpy(names[0], UNIVERSAL);
        text = "";
    }
    _altzone = _timezone = parse_time(&text);
    _daylight = parse_name(&text, names[1]);
    if (!_daylight) {
        strcpy(names[1], names[0]);
        return;
    }
    _altzone = starts_time(text) ? parse_time(&text) : _timezone - HOUR;
    /* With no rules given, those of the United States since 2007 apply. */
    if (*text != ',') text = ",M3.2.0,M11.1.0";
    parse_rule(&text, &start);
    parse_rule(&text, &end);
}

static long long day_of_change(const struct rule *rule, long long year)
{
    long long first, day;
    if (rule->form == 0) return __first_day(year, 0) + rule->day;
    if (rule->form == 'J') return __first_day(year, 0) + rule->day - 1 + (rule->day >= 60 && IS_LEAP(year));
    first = __first_day(year, rule->month);
    day = first + (rule->day - __weekday(first) + 7) % 7 + 7 * (rule->week - 1);
    /* Week 5 is the last, which may be the fourth. */
    return day < __first_day(year, rule->month + 1) ? day : day - 7;
}

int __is_daylight_time(long long moment, long long year)
{
    long long from = day_of_change(&start, year) * DAY + start.local_time + _timezone;
    long long until = day_of_change(&end, year) * DAY + end.local_time + _altzone;
    /* South of the equator, summer spans the new year. */
    return from < until ? moment >= from && moment < until : moment >= from || moment < until;
}
