/* The conversions of printf (C89 4.9.6.1, with C99's additions). The host makes the digits of floating numbers. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include "conversion.h"
#include "format.h"
#include "wide-float.h"

enum flag { FLAG_LEFT = 1, FLAG_PLUS = 2, FLAG_SPACE = 4, FLAG_ALTERNATE = 8, FLAG_ZEROS = 16, FLAG_GROUPS = 32 };

enum {
    /* The most that a floating number needs besides the digits of its precision: those of DBL_MAX, and a few more. */
    FLOAT_OVERHEAD = 320,
    USUAL_PRECISION = 64,
    /* Tells the host of the # flag, beside the conversion letter. */
    ALTERNATE_LETTER = 0x100
};

struct conversion {
    int flags;
    int width;
    int precision; /* Negative when there is none. */
    enum length length;
    int letter;
    /* A sign or "0x", and the zeros that go between it and the digits. */
    char prefix[4];
    size_t prefix_length, zeros;
};

static int make_room(struct sink *sink) { return sink->room > 0 || (sink->empty && sink->empty(sink)); }

static void put_text(struct sink *sink, const char *text, size_t length)
{
    sink->count += length;
    while (length > 0 && make_room(sink)) {
        size_t part = length < sink->room ? length : sink->room;
        char *at = sink->at, *end = at + part;
        sink->at = end;
        sink->room -= part;
        length -= part;
        do *at++ = *text++;
        while (at != end);
    }
}

static void put_repeated(struct sink *sink, char character, size_t count)
{
    sink->count += count;
    for (; count > 0 && make_room(sink); count--, sink->room--) *sink->at++ = character;
}

static void put_field(struct sink *sink, const struct conversion *conversion, const char *text, size_t length)
{
    size_t zeros = conversion->zeros, used = conversion->prefix_length + zeros + length;
    size_t padding = (size_t)conversion->width > used ? (size_t)conversion->width - used : 0;

    if (padding > 0 && !(conversion->flags & FLAG_LEFT)) {
        if (conversion->flags & FLAG_ZEROS) zeros += padding;
        else put_repeated(sink, ' ', padding);
        padding = 0;
    }
    if (conversion->prefix_length > 0) put_text(sink, conversion->prefix, conversion->prefix_length);
    if (zeros > 0) put_repeated(sink, '0', zeros);
    put_text(sink, text, length);
    if (padding > 0) put_repeated(sink, ' ', padding);
}

static void add_sign(struct conversion *conversion, int is_negative)
{
    if (is_negative || (conversion->flags & (FLAG_PLUS | FLAG_SPACE)))
        conversion->prefix[conversion->prefix_length++] = is_negative ? '-' : conversion->flags & FLAG_PLUS ? '+' : ' ';
}

static void add_base(struct conversion *conversion, int letter)
{
    conversion->prefix[conversion->prefix_length++] = '0';
    conversion->prefix[conversion->prefix_length++] = (char)letter;
}

/* These two write digits backward from `at`, none for zero, and give the first. */
static char *decimal_digits(char *at, unsigned long long value)
{
    unsigned int small;
    for (; value > UINT_MAX; value /= 10) *--at = (char)('0' + value % 10);
    for (small = (unsigned int)value; small > 0;) {
        unsigned int rest = small / 10;
        *--at = (char)('0' + small - rest * 10);
        small = rest;
    }
    return at;
}

static char *binary_digits(char *at, unsigned long long value, int letter)
{
    const char *digits = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    int bits = letter == 'o' ? 3 : letter == 'b' ? 1 : 4, mask = (1 << bits) - 1;
    for (; value > 0; value >>= bits) *--at = digits[(int)value & mask];
    return at;
}

static void put_integer(struct sink *sink, struct conversion *conversion, unsigned long long magnitude)
{
    char buffer[64], *end = buffer + sizeof buffer;
    int letter = conversion->letter, is_decimal = letter == 'd' || letter == 'i' || letter == 'u';
    char *digits = is_decimal ? decimal_digits(end, magnitude) : binary_digits(end, magnitude, letter);
    int length = (int)(end - digits), least = 1;

    if (conversion->precision >= 0) {
        least = conversion->precision;
        conversion->flags &= ~FLAG_ZEROS;
    }
    if ((conversion->flags & FLAG_ALTERNATE) && !is_decimal) {
        if (letter != 'o' && length > 0) add_base(conversion, letter);
        if (letter == 'o' && least <= length) least = length + 1;
    }
    if (least > length) conversion->zeros = (size_t)(least - length);
    put_field(sink, conversion, digits, (size_t)length);
}

static long long next_signed(va_list *arguments, enum length length)
{
    switch (length) {
    case LENGTH_CHAR: return (signed char)va_arg(*arguments, int);
    case LENGTH_SHORT: return (short)va_arg(*arguments, int);
    case LENGTH_PLAIN: return va_arg(*arguments, int);
    case LENGTH_LONG: return va_arg(*arguments, long);
    default: return va_arg(*arguments, long long);
    }
}

static unsigned long long next_unsigned(va_list *arguments, enum length length)
{
    static const unsigned long long masks[] = {UCHAR_MAX, USHRT_MAX, UINT_MAX, ULONG_MAX, ULLONG_MAX};
    return (unsigned long long)next_signed(arguments, length) & masks[length];
}

static void put_signed(struct sink *sink, struct conversion *conversion, long long value)
{
    add_sign(conversion, value < 0);
    put_integer(sink, conversion, value < 0 ? -(unsigned long long)value : (unsigned long long)value);
}

static void put_words(struct sink *sink, struct conversion *conversion, const char *text, size_t length)
{
    conversion->flags &= ~FLAG_ZEROS;
    put_field(sink, conversion, text, length);
}

static void put_string(struct sink *sink, struct conversion *conversion, const char *text)
{
    size_t limit = conversion->precision < 0 ? (size_t)-1 : (size_t)conversion->precision;
    if (!text) text = limit >= strlen("(null)") ? "(null)" : "";
    put_words(sink, conversion, text, strnlen(text, limit));
}

static void put_finite(struct sink *sink, struct conversion *conversion, const double *parts)
{
    char local[FLOAT_OVERHEAD + USUAL_PRECISION], *digits = local;
    int letter = conversion->letter | (conversion->flags & FLAG_ALTERNATE ? ALTERNATE_LETTER : 0);
    long length;

    if (conversion->precision > USUAL_PRECISION) digits = malloc((size_t)conversion->precision + FLOAT_OVERHEAD);
    if (!digits) {
        sink->failed = 1;
        return;
    }
    if (conversion->letter == 'a' || conversion->letter == 'A') add_base(conversion, conversion->letter + 'x' - 'a');
    length = __builtin_syscall(HOST_FORMAT_FLOAT, (long)parts, letter, conversion->precision, (long)digits);
    put_field(sink, conversion, digits, (size_t)length);
    if (digits != local) free(digits);
}

static void put_float(struct sink *sink, struct conversion *conversion, va_list *arguments)
{
    union wide wide;
    int is_upper = conversion->letter < 'a';
    double high;

    wide.parts[1] = 0;
    if (conversion->length == LENGTH_LONGEST) wide.value = va_arg(*arguments, long double);
    else wide.parts[0] = va_arg(*arguments, double);
    high = wide.parts[0];
    /* The sign of a NaN is an accident of the host's arithmetic, so it is not shown. */
    add_sign(conversion, !isnan(high) && signbit(high));
    if (isnan(high)) put_words(sink, conversion, is_upper ? "NAN" : "nan", 3);
    else if (isinf(high)) put_words(sink, conversion, is_upper ? "INF" : "inf", 3);
    else put_finite(sink, conversion, wide.parts);
}

static int flag_of(int character)
{
    switch (character) {
    case '-': return FLAG_LEFT;
    case '+': return FLAG_PLUS;
    case ' ': return FLAG_SPACE;
    case '#': return FLAG_ALTERNATE;
    case '0': return FLAG_ZEROS;
    case '\'': return FLAG_GROUPS; /* The "C" locale has none. */
    default: return 0;
    }
}

static int parse_amount(const char **format, va_list *arguments)
{
    if (**format != '*') return __parse_count(format);
    ++*format;
    return va_arg(*arguments, int);
}

/* Reads what follows a "%", and gives the place of the conversion letter. */
static const char *parse_conversion(struct conversion *conversion, const char *format, va_list *arguments)
{
    conversion->flags = conversion->width = 0;
    conversion->precision = -1;
    conversion->prefix_length = conversion->zeros = 0;
    /* Flags, digits, "*" and "." all come before the letters in ASCII. */
    if (*format < 'A') {
        for (; flag_of(*format); format++) conversion->flags |= flag_of(*format);
        conversion->width = parse_amount(&format, arguments);
        if (conversion->width < 0) {
            conversion->flags |= FLAG_LEFT;
            conversion->width = conversion->width == INT_MIN ? INT_MAX : -conversion->width;
        }
        if (*format == '.') {
            format++;
            conversion->precision = parse_amount(&format, arguments);
        }
    }
    conversion->length = __parse_length(&format);
    conversion->letter = *format;
    return format;
}

/* Says whether the letter is a conversion. */
static int convert(struct sink *sink, struct conversion *conversion, va_list *arguments)
{
    char character;
    switch (conversion->letter) {
    case 'd': case 'i':
        put_signed(sink, conversion, next_signed(arguments, conversion->length));
        return 1;
    case 'u': case 'o': case 'x': case 'X': case 'b':
        put_integer(sink, conversion, next_unsigned(arguments, conversion->length));
        return 1;
    case 'p': /* Manual A.14.2: the same as %x. */
        conversion->letter = 'x';
        put_integer(sink, conversion, (unsigned long)va_arg(*arguments, void *));
        return 1;
    case 'f': case 'F': case 'e': case 'E': case 'g': case 'G': case 'a': case 'A':
        put_float(sink, conversion, arguments);
        return 1;
    case 'c': case 'C':
        character = (char)va_arg(*arguments, int);
        put_words(sink, conversion, &character, 1);
        return 1;
    case 's': case 'S':
        put_string(sink, conversion, va_arg(*arguments, const char *));
        return 1;
    case 'n':
        __store_integer(va_arg(*arguments, void *), conversion->length, (long long)sink->count);
        return 1;
    case '%':
        put_text(sink, "%", 1);
        return 1;
    default:
        return 0;
    }
}

int __format(struct sink *sink, const char *format, va_list arguments)
{
    sink->count = 0;
    sink->failed = 0;
    while (*format) {
        const char *start = format;
        if (*format == '%') {
            struct conversion conversion;
            format = parse_conversion(&conversion, format + 1, &arguments);
            if (*format) format++;
            if (conversion.width == INT_MAX) return __fail(EOVERFLOW);
            /* What is not a conversion is shown as it was written. */
            if (!convert(sink, &conversion, &arguments)) put_text(sink, start, (size_t)(format - start));
        } else {
            while (*format && *format != '%') format++;
            put_text(sink, start, (size_t)(format - start));
        }
        if (sink->count > INT_MAX) return __fail(EOVERFLOW);
    }
    return sink->failed ? -1 : (int)sink->count;
}
