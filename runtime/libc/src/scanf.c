/* scanf and its relatives (C89 4.9.6.2). They look one character ahead, and leave it unread if it does not fit. */
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include "conversion.h"
#include "numbers.h"
#include "stream.h"

enum outcome { MATCHED, MISMATCHED, INPUT_ENDED };

struct scanner {
    /* The input is the stream, or else the string. */
    FILE *stream;
    const char *string;
    int count;
    /* How many more characters the current field may take. */
    int width;
    /* Not so after a "*". A null target is no sign of that: it is a missing &, and should fault. */
    int assigns;
    /* The characters of a number, which may be any number of digits long. */
    char *text;
    size_t length, capacity;
    char local[64];
};

static int peek(struct scanner *scanner)
{
    if (scanner->width == 0) return EOF;
    if (scanner->stream) return STREAM_PEEK(scanner->stream);
    return *scanner->string ? *scanner->string : EOF;
}

/* Takes the character that peek has just shown. */
static char take(struct scanner *scanner)
{
    scanner->count++;
    scanner->width--;
    return scanner->stream ? (char)*scanner->stream->read_at++ : *scanner->string++;
}

static void skip_spaces(struct scanner *scanner)
{
    while (isspace(peek(scanner))) take(scanner);
}

/* Takes a character into the text of a number. If memory runs out, the field ends there. */
static void keep(struct scanner *scanner)
{
    scanner->text[scanner->length++] = take(scanner);
    scanner->text[scanner->length] = '\0';
    if (scanner->length + 1 == scanner->capacity) {
        char *larger = malloc(2 * scanner->capacity);
        if (!larger) {
            scanner->width = 0;
            return;
        }
        strcpy(larger, scanner->text);
        if (scanner->text != scanner->local) free(scanner->text);
        scanner->text = larger;
        scanner->capacity *= 2;
    }
}

/* A letter, given in lower case, matches in either case. */
static int keep_if(struct scanner *scanner, int wanted)
{
    if (tolower(peek(scanner)) != wanted) return 0;
    keep(scanner);
    return 1;
}

static int keep_word(struct scanner *scanner, const char *word)
{
    while (*word && keep_if(scanner, *word)) word++;
    return *word == '\0';
}

static void keep_sign(struct scanner *scanner)
{
    if (!keep_if(scanner, '-')) keep_if(scanner, '+');
}

static int keep_digits(struct scanner *scanner, int base)
{
    int count = 0;
    for (; __digit_value(peek(scanner)) < base; count++) keep(scanner);
    return count;
}

static enum outcome scan_integer(struct scanner *scanner, int letter, enum length length, void *to)
{
    int base = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10, has_zero;
    int is_signed = letter == 'd' || letter == 'i';

    keep_sign(scanner);
    has_zero = keep_if(scanner, '0');
    if (has_zero && letter == 'i') base = 8;
    if (has_zero && (letter == 'i' || base == 16) && keep_if(scanner, 'x')) base = 16;
    if (has_zero + keep_digits(scanner, base) == 0) return MISMATCHED;
    if (!scanner->assigns) return MATCHED;
    if (is_signed) __store_integer(to, length, strtoll(scanner->text, NULL, base));
    else __store_integer(to, length, (long long)strtoull(scanner->text, NULL, base));
    return MATCHED;
}

static int keep_finite(struct scanner *scanner)
{
    int digits = keep_if(scanner, '0'), base = 10;
    if (digits > 0 && scanner->width > 1 && keep_if(scanner, 'x')) {
        base = 16;
        digits = 0;
    }
    digits += keep_digits(scanner, base);
    if (keep_if(scanner, '.')) digits += keep_digits(scanner, base);
    if (digits == 0) return 0;
    if (!keep_if(scanner, base == 16 ? 'p' : 'e')) return 1;
    /* The "e" cannot be given back, so with no digits after it, it is dropped, as the GNU library does. */
    keep_sign(scanner);
    keep_digits(scanner, 10);
    return 1;
}

static int keep_float(struct scanner *scanner)
{
    keep_sign(scanner);
    switch (tolower(peek(scanner))) {
    case 'i': return keep_word(scanner, "inf") && (!keep_if(scanner, 'i') || keep_word(scanner, "nity"));
    case 'n': return keep_word(scanner, "nan");
    default: return keep_finite(scanner);
    }
}

static enum outcome scan_float(struct scanner *scanner, enum length length, void *to)
{
    if (!keep_float(scanner)) return MISMATCHED;
    if (!scanner->assigns) return MATCHED;
    if (length == LENGTH_LONGEST) *(long double *)to = strtold(scanner->text, NULL);
    else if (length == LENGTH_LONG) *(double *)to = strtod(scanner->text, NULL);
    else *(float *)to = strtof(scanner->text, NULL);
    return MATCHED;
}

/* The list of a %[ conversion starts after the "[", and its first member may be "]". Gives the closing "]", or NULL. */
static const char *end_of_set(const char *list)
{
    if (*list == '^') list++;
    return *list ? strchr(list + 1, ']') : NULL;
}

/* Manual A.14.2: a "-" that is neither first nor last makes a range. */
static int is_in_set(const char *list, const char *end, int character)
{
    int is_negated = *list == '^';
    const char *first = list + is_negated, *at;
    for (at = first; at < end; at++) {
        int is_range = *at == '-' && at > first && at + 1 < end && at[-1] <= at[1];
        if (is_range ? character >= at[-1] && character <= at[1] : character == *at) return !is_negated;
    }
    return is_negated;
}

/* %c, %s and %[, where `format` points at the letter. */
static enum outcome scan_characters(struct scanner *scanner, const char *format, char *to)
{
    const char *set_end = *format == '[' ? end_of_set(format + 1) : NULL;
    int start = scanner->count, character;

    while ((character = peek(scanner)) != EOF) {
        if (*format == 's' && isspace(character)) break;
        if (set_end && !is_in_set(format + 1, set_end, character)) break;
        take(scanner);
        if (scanner->assigns) *to++ = (char)character;
    }
    if (scanner->count == start) return MISMATCHED;
    if (scanner->assigns && *format != 'c') *to = '\0';
    return MATCHED;
}

static enum outcome scan_field(struct scanner *scanner, const char *format, int width, enum length length, void *to)
{
    if (*format != 'c' && *format != '[') skip_spaces(scanner);
    if (peek(scanner) == EOF) return INPUT_ENDED;
    scanner->width = width > 0 ? width : *format == 'c' ? 1 : INT_MAX;
    scanner->length = 0;
    switch (*format) {
    case 'd': case 'i': case 'u': case 'o': case 'x': case 'X':
        return scan_integer(scanner, *format, length, to);
    case 'p': /* Manual A.14.2: the same as %x. */
        return scan_integer(scanner, 'x', LENGTH_LONG, to);
    case 'f': case 'F': case 'e': case 'E': case 'g': case 'G': case 'a': case 'A':
        return scan_float(scanner, length, to);
    case 'c': case 's': case '[':
        return scan_characters(scanner, format, to);
    default:
        return MISMATCHED;
    }
}

static enum outcome scan_literal(struct scanner *scanner, int wanted)
{
    int character = peek(scanner);
    if (character != wanted) return character == EOF ? INPUT_ENDED : MISMATCHED;
    take(scanner);
    return MATCHED;
}

/* Carries out the conversion after a "%", and leaves the format at its last character. */
static enum outcome scan_conversion(struct scanner *scanner, const char **format, va_list *arguments, int *assigned)
{
    int assigns = **format != '*', width;
    enum length length;
    enum outcome outcome;
    const char *letter;

    scanner->assigns = assigns;
    if (!assigns) ++*format;
    width = __parse_count(format);
    length = __parse_length(format);
    letter = *format;
    if (*letter == '[') *format = end_of_set(letter + 1);
    if (*letter == '\0' || !*format) return MISMATCHED;
    if (*letter == '%') {
        skip_spaces(scanner);
        return scan_literal(scanner, '%');
    }
    if (*letter == 'n') {
        if (assigns) __store_integer(va_arg(*arguments, void *), length, scanner->count);
        return MATCHED;
    }
    outcome = scan_field(scanner, letter, width, length, assigns ? va_arg(*arguments, void *) : NULL);
    if (assigns && outcome == MATCHED) ++*assigned;
    return outcome;
}

static int scan(FILE *stream, const char *string, const char *format, va_list arguments)
{
    struct scanner scanner;
    enum outcome outcome = MATCHED;
    int assigned = 0;

    scanner.stream = stream;
    scanner.string = string;
    scanner.count = 0;
    scanner.text = scanner.local;
    scanner.capacity = sizeof scanner.local;
    for (; outcome == MATCHED && *format; format++) {
        scanner.width = INT_MAX;
        if (isspace(*format)) skip_spaces(&scanner);
        else if (*format != '%') outcome = scan_literal(&scanner, *format);
        else {
            format++;
            outcome = scan_conversion(&scanner, &format, &arguments, &assigned);
        }
    }
    if (scanner.text != scanner.local) free(scanner.text);
    return outcome == INPUT_ENDED && assigned == 0 ? EOF : assigned;
}

int vfscanf(FILE *stream, const char *format, va_list arguments)
{
    int assigned;
    ENTER(&stream->guard);
    assigned = scan(stream, NULL, format, arguments);
    LEAVE(&stream->guard);
    return assigned;
}

int vscanf(const char *format, va_list arguments) { return vfscanf(stdin, format, arguments); }

int vsscanf(const char *string, const char *format, va_list arguments) { return scan(NULL, string, format, arguments); }

int scanf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfscanf(stdin, format, arguments);
}

int fscanf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfscanf(stream, format, arguments);
}

int sscanf(const char *string, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsscanf(string, format, arguments);
}
