/* Numbers from wide text, and dates into it, by way of the narrow functions. */
#include <inttypes.h>
#include <stdlib.h>
#include <time.h>
#include <wctype.h>
#include "../multibyte.h"

#ifdef __linux__
static const wchar_t *skip_spaces(const wchar_t *text)
{
    while (iswspace(*text)) text++;
    return text;
}

/* A number is all visible ASCII. The narrow copy of it has one byte for each wide character. */
static size_t longest_number(const wchar_t *text)
{
    size_t length = 0;
    while (text[length] > ' ' && text[length] < 0x7f && text[length] != ',') length++;
    return length;
}

static char *narrow(char *to, const wchar_t *text, size_t length)
{
    for (to[length] = '\0'; length > 0; length--) to[length - 1] = (char)text[length - 1];
    return to;
}

#define PARSE(type, call) \
    const wchar_t *start = skip_spaces(text); \
    size_t length = longest_number(start); \
    char *copy = narrow(alloca(length + 1), start, length), *stop; \
    type value = call(copy, &stop); \
    if (end) *end = (wchar_t *)(stop == copy ? text : start + (stop - copy)); \
    return value
#else
#define PARSE(type, call) return call((const char *)text, (char **)end)
#endif

#define STRTOL(text, end) strtol(text, end, base)
#define STRTOUL(text, end) strtoul(text, end, base)
#define STRTOLL(text, end) strtoll(text, end, base)
#define STRTOULL(text, end) strtoull(text, end, base)

long wcstol(const wchar_t *text, wchar_t **end, int base) { PARSE(long, STRTOL); }
unsigned long wcstoul(const wchar_t *text, wchar_t **end, int base) { PARSE(unsigned long, STRTOUL); }
long long wcstoll(const wchar_t *text, wchar_t **end, int base) { PARSE(long long, STRTOLL); }
unsigned long long wcstoull(const wchar_t *text, wchar_t **end, int base) { PARSE(unsigned long long, STRTOULL); }
intmax_t wcstoimax(const wchar_t *text, wchar_t **end, int base) { return wcstoll(text, end, base); }
uintmax_t wcstoumax(const wchar_t *text, wchar_t **end, int base) { return wcstoull(text, end, base); }
float wcstof(const wchar_t *text, wchar_t **end) { PARSE(float, strtof); }
double wcstod(const wchar_t *text, wchar_t **end) { PARSE(double, strtod); }
long double wcstold(const wchar_t *text, wchar_t **end) { PARSE(long double, strtold); }

size_t wcsftime(wchar_t *to, size_t size, const wchar_t *format, const struct tm *date)
{
#ifdef __linux__
    /* All that a conversion gives is ASCII, so the text has no more spare bytes than the format. */
    size_t room = size + UTF8_SIZE(format), count, length;
    char *text = malloc(room), *at = text;
    mbstate_t state = {0};
    if (!text) return 0;
    length = strftime(text, room, __to_utf8(alloca(UTF8_SIZE(format)), format), date);
    text[length] = '\0';
    for (count = 0; count < size; count++) {
        at += __decode_utf8((unsigned int *)&to[count], at, LONGEST_UTF8, &state);
        if (to[count] == 0) break;
    }
    free(text);
    return count < size ? count : 0;
#else
    return strftime((char *)to, size, (const char *)format, date);
#endif
}
