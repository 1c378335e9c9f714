/* The conversions of printf (C89 4.9.6.1, with C99's additions). The host makes the digits of floating numbers. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include "conversion.h"
#include "format.h"
#include "multibyte.h"
#include "wide-float.h"

enum flag { FLAG_LEFT = 1, FLAG_PLUS = 2, FLAG_SPACE = 4, FLAG_ALTERNATE = 8, FLAG_ZEROS = 16, FLAG_GROUPS = 32 };

enum {
    /* The most that a floating number needs besides the digits of its precision: those of DBL_MAX, in groups. */
    FLOAT_OVERHEAD = 432,
    USUAL_PRECISION = 64,
    /* Tells the host of the # flag, beside the conversion letter. */
    ALTERNATE_LETTER = 0x100,
    /* Where a "*" with no "n$" finds its amount. */
    NEXT_ARGUMENT = -1
};

struct conversion {
    /* The numbers of the arguments that it names, or 0. */
    int position, width_from, precision_from;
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

static size_t count_characters(const struct sink *sink, const char *text, size_t length)
{
#ifdef __linux__
    const char *end = text + length;
    if (sink->is_wide)
        for (; text < end; text++) length -= IS_CONTINUATION(*text);
#endif
    return length;
}

static void put_text(struct sink *sink, const char *text, size_t length)
{
    sink->count += count_characters(sink, text, length);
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
    size_t zeros = conversion->zeros, used = conversion->prefix_length + zeros + count_characters(sink, text, length);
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

/* For the ' flag: parts the leading digits into threes, if the locale does. Gives the new length. */
static size_t group_digits(const struct conversion *conversion, char *text, size_t length)
{
#ifdef __linux__
    size_t digits = 0;
    if (!(conversion->flags & FLAG_GROUPS) || !__groups_digits) return length;
    while (digits < length && text[digits] >= '0' && text[digits] <= '9') digits++;
    for (; digits > 3; length++) {
        digits -= 3;
        memmove(text + digits + 1, text + digits, length - digits);
        text[digits] = ',';
    }
#endif
    return length;
}

static void put_integer(struct sink *sink, struct conversion *conversion, unsigned long long magnitude)
{
    char buffer[72], *end = buffer + 64;
    int letter = conversion->letter, is_decimal = letter == 'd' || letter == 'i' || letter == 'u';
    char *digits = is_decimal ? decimal_digits(end, magnitude) : binary_digits(end, magnitude, letter);
    int length = (int)(end - digits), least = 1;

    if (is_decimal) length = (int)group_digits(conversion, digits, (size_t)length);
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

#ifdef __linux__
/* A wide character in the sink's own encoding. Gives its length, or fails the sink and gives 0. */
static size_t encode_for(struct sink *sink, char *to, wchar_t character)
{
    size_t length = sink->is_wide ? __encode_utf8(to, character) : __encode(to, character);
    if (length != INVALID) return length;
    sink->failed = 1;
    return 0;
}

/* Converts a string of either kind, up to a precision. With no place to put it, only gives its length in bytes. */
static size_t convert_string(struct sink *sink, char *to, const char *text, int is_wide, size_t limit)
{
    size_t length = 0, used = 0;
    while (used < limit) {
        char bytes[LONGEST_UTF8];
        unsigned int character;
        mbstate_t state = {0};
        size_t step = is_wide ? sizeof(wchar_t) : __decode(&character, text, LONGEST_UTF8, &state), size;
        if (step == INVALID) sink->failed = 1;
        if (is_wide) character = *(const wchar_t *)text;
        if (sink->failed || character == 0) break;
        size = encode_for(sink, bytes, character);
        used += sink->is_wide ? 1 : size;
        if (used > limit) break;
        if (to) memcpy(to + length, bytes, size);
        length += size;
        text += step;
    }
    return length;
}

static void put_converted(struct sink *sink, struct conversion *conversion, const char *text, int is_wide, size_t limit)
{
    size_t length = convert_string(sink, NULL, text, is_wide, limit);
    char *converted = sink->failed ? NULL : malloc(length + 1);
    if (converted) put_words(sink, conversion, converted, convert_string(sink, converted, text, is_wide, limit));
    else sink->failed = 1;
    free(converted);
}

#define TAKES_WIDE(conversion) ((conversion)->length == LENGTH_LONG || (conversion)->letter < 'a')
#endif

static void put_character(struct sink *sink, struct conversion *conversion, int character)
{
    char bytes[LONGEST_UTF8];
    size_t length = 1;
    bytes[0] = (char)character;
#ifdef __linux__
    if (TAKES_WIDE(conversion)) length = encode_for(sink, bytes, character);
    else if (sink->is_wide) length = encode_for(sink, bytes, btowc(character));
    if (length == 0) return;
#endif
    put_words(sink, conversion, bytes, length);
}

static void put_string(struct sink *sink, struct conversion *conversion, const char *text)
{
    size_t limit = conversion->precision < 0 ? (size_t)-1 : (size_t)conversion->precision;
#ifdef __linux__
    if (text && (sink->is_wide || TAKES_WIDE(conversion))) {
        put_converted(sink, conversion, text, TAKES_WIDE(conversion), limit);
        return;
    }
#endif
    if (!text) text = limit >= strlen("(null)") ? "(null)" : "";
    put_words(sink, conversion, text, strnlen(text, limit));
}

/* Manual A.14.2 makes it the same as %x. */
static void put_pointer(struct sink *sink, struct conversion *conversion, unsigned long address)
{
    conversion->letter = 'x';
#ifdef __linux__
    if (address == 0) {
        put_words(sink, conversion, "(nil)", strlen("(nil)"));
        return;
    }
    conversion->flags |= FLAG_ALTERNATE;
    add_sign(conversion, 0);
#endif
    put_integer(sink, conversion, address);
}

static void put_error(struct sink *sink, struct conversion *conversion)
{
    conversion->length = LENGTH_PLAIN;
    put_string(sink, conversion, strerror(errno));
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
    put_field(sink, conversion, digits, group_digits(conversion, digits, (size_t)length));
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
#ifdef __linux__
    add_sign(conversion, signbit(high));
#else
    /* The sign of a NaN is an accident of the host's arithmetic, so it is not shown. */
    add_sign(conversion, !isnan(high) && signbit(high));
#endif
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
    case '\'': return FLAG_GROUPS;
    default: return 0;
    }
}

/* A width or a precision. For a "*", says which argument holds it. */
static int parse_amount(const char **format, int *from)
{
    if (**format != '*') return __parse_count(format);
    ++*format;
    *from = __parse_position(format);
    if (*from == 0) *from = NEXT_ARGUMENT;
    return 0;
}

/* Reads what follows a "%", and gives the place of the conversion letter. */
static const char *parse_conversion(struct conversion *conversion, const char *format)
{
    conversion->position = conversion->width_from = conversion->precision_from = 0;
    conversion->flags = conversion->width = 0;
    conversion->precision = -1;
    conversion->prefix_length = conversion->zeros = 0;
    /* Flags, digits, "*" and "." all come before the letters in ASCII. */
    if (*format < 'A') {
        if (*format > '0') conversion->position = __parse_position(&format);
        for (; flag_of(*format); format++) conversion->flags |= flag_of(*format);
        conversion->width = parse_amount(&format, &conversion->width_from);
        if (*format == '.') {
            format++;
            conversion->precision = parse_amount(&format, &conversion->precision_from);
        }
    }
    conversion->length = __parse_length(&format);
    conversion->letter = *format;
    return format;
}

/* Steps over an argument, whose size is known only from the conversion that names it. No other is wider than a slot. */
static void skip_argument(va_list *arguments, const char *format, int position)
{
    struct conversion conversion;
    int letter;
    conversion.position = 0;
    while (*format && conversion.position != position) {
        if (*format++ != '%') continue;
        format = parse_conversion(&conversion, format);
        if (*format) format++;
    }
    letter = conversion.position == position ? conversion.letter | ('a' - 'A') : 'p';
    if (letter == 'a' || (letter >= 'e' && letter <= 'g')) {
        if (conversion.length == LENGTH_LONGEST) (void)va_arg(*arguments, long double);
        else (void)va_arg(*arguments, double);
    } else if (letter != 'p' && letter != 'n' && conversion.length == LENGTH_LONGEST) {
        (void)va_arg(*arguments, long long);
    } else {
        (void)va_arg(*arguments, long);
    }
}

struct arguments {
    const char *format;
    va_list first, next;
};

static va_list *find_argument(struct arguments *arguments, int position)
{
    int passed;
    if (position > 0) arguments->next = arguments->first;
    for (passed = 1; passed < position; passed++) skip_argument(&arguments->next, arguments->format, passed);
    return &arguments->next;
}

static void fetch_amounts(struct conversion *conversion, struct arguments *arguments)
{
    if (conversion->width_from) conversion->width = va_arg(*find_argument(arguments, conversion->width_from), int);
    if (conversion->width < 0) {
        conversion->flags |= FLAG_LEFT;
        conversion->width = conversion->width == INT_MIN ? INT_MAX : -conversion->width;
    }
    if (conversion->precision_from) conversion->precision = va_arg(*find_argument(arguments, conversion->precision_from), int);
    find_argument(arguments, conversion->position);
}

/* Says whether the letter is a conversion. */
static int convert(struct sink *sink, struct conversion *conversion, va_list *arguments)
{
    switch (conversion->letter) {
    case 'd': case 'i':
        put_signed(sink, conversion, next_signed(arguments, conversion->length));
        return 1;
    case 'u': case 'o': case 'x': case 'X': case 'b':
        put_integer(sink, conversion, next_unsigned(arguments, conversion->length));
        return 1;
    case 'p':
        put_pointer(sink, conversion, (unsigned long)va_arg(*arguments, void *));
        return 1;
    case 'f': case 'F': case 'e': case 'E': case 'g': case 'G': case 'a': case 'A':
        put_float(sink, conversion, arguments);
        return 1;
    case 'c': case 'C':
        put_character(sink, conversion, va_arg(*arguments, int));
        return 1;
    case 's': case 'S':
        put_string(sink, conversion, va_arg(*arguments, const char *));
        return 1;
    case 'm':
        put_error(sink, conversion);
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

int __format(struct sink *sink, const char *format, va_list list)
{
    struct arguments arguments;
    arguments.format = format;
    arguments.first = arguments.next = list;
    sink->count = 0;
    sink->failed = 0;
    while (*format && !sink->failed) {
        const char *start = format;
        if (*format == '%') {
            struct conversion conversion;
            format = parse_conversion(&conversion, format + 1);
#ifdef __linux__
            /* glibc fails at a format that ends inside a conversion, as "100%" does. */
            if (!*format) return __fail(EINVAL);
#endif
            if (*format) format++;
            if (conversion.position | conversion.width_from | conversion.precision_from) fetch_amounts(&conversion, &arguments);
            if (conversion.width == INT_MAX) return __fail(EOVERFLOW);
            /* What is not a conversion is shown as it was written. */
            if (!convert(sink, &conversion, &arguments.next)) put_text(sink, start, (size_t)(format - start));
        } else {
            while (*format && *format != '%') format++;
            put_text(sink, start, (size_t)(format - start));
        }
        if (sink->count > INT_MAX) return __fail(EOVERFLOW);
    }
    return sink->failed ? -1 : (int)sink->count;
}
