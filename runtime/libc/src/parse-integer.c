/* From text to integers. */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include "numbers.h"

struct integer {
    unsigned long long magnitude;
    int is_negative, overflowed;
};

int __digit_value(int character)
{
    if (character >= '0' && character <= '9') return character - '0';
    return isalpha(character) ? tolower(character) - 'a' + 10 : 36;
}

static void append_digit(struct integer *integer, int base, int digit)
{
    /* Below 2^58 no base can overflow, which spares nearly all digits the division. */
    if (integer->magnitude >> 58 && integer->magnitude > (ULLONG_MAX - digit) / base) integer->overflowed = 1;
    integer->magnitude = integer->magnitude * base + digit;
}

static void parse(struct integer *integer, const char *text, char **end, int base)
{
    const char *at = text, *digits;
    int digit;

    integer->magnitude = 0;
    integer->is_negative = integer->overflowed = 0;
    if (base < 0 || base == 1 || base > 36) {
        errno = EINVAL;
        if (end) *end = (char *)text;
        return;
    }
    while (isspace(*at)) at++;
    if (*at == '+' || *at == '-') integer->is_negative = *at++ == '-';
    if ((base == 0 || base == 16) && at[0] == '0' && tolower(at[1]) == 'x' && isxdigit(at[2])) {
        at += 2;
        base = 16;
    }
    if (base == 0) base = *at == '0' ? 8 : 10;
    for (digits = at; (digit = __digit_value(*at)) < base; at++) append_digit(integer, base, digit);
    if (end) *end = (char *)(at == digits ? text : at);
}

static long long parse_signed(const char *text, char **end, int base, long long largest)
{
    struct integer integer;
    parse(&integer, text, end, base);
    if (integer.overflowed || integer.magnitude > (unsigned long long)largest + integer.is_negative) {
        errno = ERANGE;
        return integer.is_negative ? -largest - 1 : largest;
    }
    return (long long)(integer.is_negative ? -integer.magnitude : integer.magnitude);
}

static unsigned long long parse_unsigned(const char *text, char **end, int base, unsigned long long largest)
{
    struct integer integer;
    parse(&integer, text, end, base);
    if (integer.overflowed || integer.magnitude > largest) {
        errno = ERANGE;
        return largest;
    }
    return integer.is_negative ? -integer.magnitude : integer.magnitude;
}

long strtol(const char *text, char **end, int base) { return (long)parse_signed(text, end, base, LONG_MAX); }

long long strtoll(const char *text, char **end, int base) { return parse_signed(text, end, base, LLONG_MAX); }

unsigned long strtoul(const char *text, char **end, int base)
{
    return (unsigned long)parse_unsigned(text, end, base, ULONG_MAX);
}

unsigned long long strtoull(const char *text, char **end, int base)
{
    return parse_unsigned(text, end, base, ULLONG_MAX);
}

intmax_t strtoimax(const char *text, char **end, int base) { return strtoll(text, end, base); }
uintmax_t strtoumax(const char *text, char **end, int base) { return strtoull(text, end, base); }

int atoi(const char *text) { return (int)strtol(text, NULL, 10); }
long atol(const char *text) { return strtol(text, NULL, 10); }
long long atoll(const char *text) { return strtoll(text, NULL, 10); }
