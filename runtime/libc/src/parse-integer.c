/* From text to integers. */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include "calls.h"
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

static long long clamp_signed(const struct integer *integer, long long largest)
{
    if (integer->overflowed || integer->magnitude > (unsigned long long)largest + integer->is_negative) {
        errno = ERANGE;
        return integer->is_negative ? -largest - 1 : largest;
    }
    return (long long)(integer->is_negative ? -integer->magnitude : integer->magnitude);
}

static unsigned long long clamp_unsigned(const struct integer *integer, unsigned long long largest)
{
    if (integer->overflowed || integer->magnitude > largest) {
        errno = ERANGE;
        return largest;
    }
    return integer->is_negative ? -integer->magnitude : integer->magnitude;
}

/* Tells of a number that a PC's long would hold, and this target's does not. */
static void parse_noting(struct integer *integer, const char *text, char **end, int base, unsigned long long largest)
{
    int is_signed = largest == LONG_MAX;
    int extra;
    char *stop;
    parse(integer, text, &stop, base);
    if (end) *end = stop;
    if (integer->magnitude <= largest || largest > UINT_MAX || integer->overflowed) return;
    extra = is_signed && integer->is_negative;
    if (integer->magnitude > largest + extra && integer->magnitude <= (ULLONG_MAX >> is_signed) + extra)
        __builtin_syscall(CALL_NARROW_LONG, (long)text, stop - text, 1);
}

static long long parse_signed(const char *text, char **end, int base, long long largest)
{
    struct integer integer;
    parse_noting(&integer, text, end, base, largest);
    return clamp_signed(&integer, largest);
}

static unsigned long long parse_unsigned(const char *text, char **end, int base, unsigned long long largest)
{
    struct integer integer;
    parse_noting(&integer, text, end, base, largest);
    return clamp_unsigned(&integer, largest);
}

/* For scanf and atoi a number that does not fit is undefined behaviour, of which an observer is told. */
static void parse_fitting(struct integer *integer, const char *text, int base, enum length length, int is_signed)
{
    static const unsigned long long largest[] = {UCHAR_MAX, USHRT_MAX, UINT_MAX, ULONG_MAX, ULLONG_MAX};
    int extra, fits_longest;
    char *end;
    parse(integer, text, &end, base);
    extra = is_signed && integer->is_negative;
    if (!integer->overflowed && integer->magnitude <= (largest[length] >> is_signed) + extra) return;
    fits_longest = !integer->overflowed && integer->magnitude <= (ULLONG_MAX >> is_signed) + extra;
    __builtin_syscall(HOST_NUMBER_TOO_LARGE, (long)text, end - text, length, is_signed | fits_longest << 1);
    if (length == LENGTH_LONG && fits_longest) __builtin_syscall(CALL_NARROW_LONG, (long)text, end - text, 0);
}

long long __read_integer(const char *text, int base, enum length length, int is_signed)
{
    struct integer integer;
    parse_fitting(&integer, text, base, length, is_signed);
    return is_signed ? clamp_signed(&integer, LLONG_MAX) : (long long)clamp_unsigned(&integer, ULLONG_MAX);
}

static long read_long(const char *text, enum length length)
{
    struct integer integer;
    parse_fitting(&integer, text, 10, length, 1);
    return (long)clamp_signed(&integer, LONG_MAX);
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

int atoi(const char *text) { return (int)read_long(text, LENGTH_PLAIN); }
long atol(const char *text) { return read_long(text, LENGTH_LONG); }
long long atoll(const char *text) { return __read_integer(text, 10, LENGTH_LONGEST, 1); }
