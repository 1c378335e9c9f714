/* From text to floating point. This side finds where the number ends; the host rounds it, exactly and once. */
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include "numbers.h"
#include "wide-float.h"

static const char *skip_digits(const char *at, int base)
{
    while (__digit_value(*at) < base) at++;
    return at;
}

/* Each of these gives the end of what it recognizes, or NULL. */
static const char *end_of_number(const char *start, int base, int exponent_letter)
{
    const char *at = skip_digits(start, base), *exponent;
    int has_point = *at == '.';
    if (has_point) at = skip_digits(at + 1, base);
    if (at - start == has_point) return NULL;
    if (tolower(*at) != exponent_letter) return at;
    exponent = at + 1 + (at[1] == '+' || at[1] == '-');
    return isdigit(*exponent) ? skip_digits(exponent, 10) : at;
}

static const char *end_of_finite(const char *at)
{
    const char *end = at[0] == '0' && tolower(at[1]) == 'x' ? end_of_number(at + 2, 16, 'p') : NULL;
    return end ? end : end_of_number(at, 10, 'e');
}

static const char *end_of_infinity(const char *at)
{
    if (strncasecmp(at, "infinity", 8) == 0) return at + 8;
    return strncasecmp(at, "inf", 3) == 0 ? at + 3 : NULL;
}

static const char *end_of_nan(const char *at)
{
    const char *close;
    if (strncasecmp(at, "nan", 3) != 0) return NULL;
    at += 3;
    if (*at != '(') return at;
    for (close = at + 1; isalnum(*close) || *close == '_';) close++;
    return *close == ')' ? close + 1 : at;
}

static void parse(const char *text, char **end, enum format format, double *parts)
{
    const char *at = text, *stop;
    int is_negative = 0;

    while (isspace(*at)) at++;
    if (*at == '+' || *at == '-') is_negative = *at++ == '-';
    parts[0] = parts[1] = 0;
    if ((stop = end_of_finite(at)) != NULL) {
        int request = format | is_negative * NEGATIVE_TEXT;
        if (__builtin_syscall(HOST_PARSE_FLOAT, (long)at, stop - at, request, (long)parts)) errno = ERANGE;
    } else if ((stop = end_of_infinity(at)) != NULL) {
        parts[0] = HUGE_VAL;
    } else if ((stop = end_of_nan(at)) != NULL) {
        parts[0] = __builtin_nan("");
    }
    if (stop && is_negative) {
        parts[0] = -parts[0];
        parts[1] = 0 - parts[1];
    }
    if (end) *end = (char *)(stop ? stop : text);
}

float strtof(const char *text, char **end)
{
    double parts[2];
    parse(text, end, FORMAT_SINGLE, parts);
    return (float)parts[0];
}

double strtod(const char *text, char **end)
{
    double parts[2];
    parse(text, end, FORMAT_DOUBLE, parts);
    return parts[0];
}

long double strtold(const char *text, char **end)
{
    union wide wide;
    parse(text, end, FORMAT_LONG_DOUBLE, wide.parts);
    return wide.value;
}

double atof(const char *text) { return strtod(text, NULL); }
