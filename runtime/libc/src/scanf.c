/* scanf and its relatives (C89 4.9.6.2). They look one character ahead, and leave it unread if it does not fit. */
#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>
#include "conversion.h"
#include "multibyte.h"
#include "numbers.h"
#include "scan.h"
#include "stream.h"

enum outcome { MATCHED, MISMATCHED, INPUT_ENDED };

#ifdef __linux__
#define READS_WIDE(scanner) ((scanner)->input.read_wide != NULL)
#else
#define READS_WIDE(scanner) 0
#endif

struct scanner {
    struct scan_input input;
    va_list first, next;
    int count, assigned;
    /* How many more characters the current field may take. */
    int width;
    /* Not so after a "*". A null target is no sign of that: it is a missing &, and should fault. */
    int assigns;
    /* After an "m" the characters are kept, and then handed over in a new block. */
    int allocates;
    /* The characters of a number, which may be any number of digits long. */
    char *text;
    size_t length, capacity;
    char local[64];
};

static int peek(struct scanner *scanner)
{
    if (scanner->width == 0) return EOF;
#ifdef __linux__
    if (READS_WIDE(scanner)) return scanner->input.read_wide(&scanner->input, 0);
#endif
    if (scanner->input.stream) return STREAM_PEEK(scanner->input.stream);
    return *scanner->input.string ? *scanner->input.string : EOF;
}

/* Takes the character that peek has just shown. */
static int take(struct scanner *scanner)
{
    scanner->count++;
    scanner->width--;
#ifdef __linux__
    if (READS_WIDE(scanner)) return scanner->input.read_wide(&scanner->input, 1);
#endif
    return scanner->input.stream ? *scanner->input.stream->read_at++ : *scanner->input.string++;
}

static int is_space(const struct scanner *scanner, int character)
{
    return READS_WIDE(scanner) ? iswspace(character) : isspace(character);
}

static void skip_spaces(struct scanner *scanner)
{
    while (is_space(scanner, peek(scanner))) take(scanner);
}

/* Takes a character of the format. */
static int next_in_format(const struct scanner *scanner, const char **format)
{
#ifdef __linux__
    if (READS_WIDE(scanner)) {
        mbstate_t state = {0};
        unsigned int character;
        *format += __decode_utf8(&character, *format, LONGEST_UTF8, &state);
        return (int)character;
    }
#endif
    return *(*format)++;
}

/* If memory runs out, the field ends there. */
static void append(struct scanner *scanner, int byte)
{
    if (scanner->length + 1 == scanner->capacity) {
        char *larger = malloc(2 * scanner->capacity);
        if (!larger) {
            scanner->width = 0;
            return;
        }
        memcpy(larger, scanner->text, scanner->length);
        if (scanner->text != scanner->local) free(scanner->text);
        scanner->text = larger;
        scanner->capacity *= 2;
    }
    scanner->text[scanner->length++] = (char)byte;
    scanner->text[scanner->length] = '\0';
}

/* Takes a character into the text of a number. */
static void keep(struct scanner *scanner) { append(scanner, take(scanner)); }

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
    if (scanner->assigns) __store_integer(to, length, __read_integer(scanner->text, base, length, is_signed));
    return MATCHED;
}

/* Manual A.14.2 makes it the same as %x. */
static enum outcome scan_pointer(struct scanner *scanner, void *to)
{
#ifdef __linux__
    if (peek(scanner) == '(') {
        if (!keep_word(scanner, "(nil)")) return MISMATCHED;
        if (scanner->assigns) *(void **)to = NULL;
        return MATCHED;
    }
#endif
    return scan_integer(scanner, 'x', LENGTH_LONG, to);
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
static int is_in_set(const struct scanner *scanner, const char *list, const char *end, int character)
{
    int is_negated = *list == '^', previous = -1;
    const char *at = list + is_negated;
    while (at < end) {
        int member = next_in_format(scanner, &at), last = -1;
        const char *ahead = at;
        if (member == '-' && previous >= 0 && at < end) last = next_in_format(scanner, &ahead);
        if (last >= 0 && previous <= last ? character >= previous && character <= last : character == member) return !is_negated;
        previous = member;
    }
    return is_negated;
}

/* Where the characters of a field go. Sizes are in bytes. */
struct target {
    char *start;
    size_t size, used;
    int is_wide;
};

static void store_byte(struct scanner *scanner, struct target *target, int byte)
{
    if (scanner->allocates) append(scanner, byte);
    else if (target->used < target->size) target->start[target->used] = (char)byte;
    target->used++;
}

/* Converts a character that has been taken to the target's kind, and stores it. Says whether it is valid. */
static int store(struct scanner *scanner, struct target *target, int character)
{
#ifdef __linux__
    if (target->is_wide || READS_WIDE(scanner)) {
        union { unsigned int code; char bytes[LONGEST_UTF8]; } unit;
        size_t size = sizeof(wchar_t), i;
        mbstate_t state = {0};
        char byte = (char)character;
        unit.code = character;
        if (!target->is_wide) size = __encode(unit.bytes, character);
        while (!READS_WIDE(scanner) && (i = __decode(&unit.code, &byte, 1, &state)) > 1) {
            scanner->width++;
            if (i == INVALID || peek(scanner) == EOF) return 0;
            byte = (char)take(scanner);
        }
        if (size == INVALID) return 0;
        for (i = 0; i < size; i++) store_byte(scanner, target, unit.bytes[i]);
        return 1;
    }
#endif
    store_byte(scanner, target, character);
    return 1;
}

static enum outcome hand_over(struct scanner *scanner, const struct target *target)
{
    char *block = scanner->length == target->used ? malloc(scanner->length) : NULL;
    *(char **)target->start = block ? memcpy(block, scanner->text, scanner->length) : NULL;
    return block ? MATCHED : MISMATCHED;
}

/* %c, %s and %[, where `format` points at the letter. */
static enum outcome scan_characters(struct scanner *scanner, const char *format, struct target *target)
{
    const char *set_end = *format == '[' ? end_of_set(format + 1) : NULL;
    int start = scanner->count, letter = *format | ('a' - 'A'), character;
    int is_direct = !scanner->allocates && !READS_WIDE(scanner) && (sizeof(wchar_t) == 1 || !target->is_wide);

    while ((character = peek(scanner)) != EOF) {
        if (letter == 's' && is_space(scanner, character)) break;
        if (set_end && !is_in_set(scanner, format + 1, set_end, character)) break;
        take(scanner);
        if (is_direct && target->used < target->size) target->start[target->used++] = (char)character;
        else if (!store(scanner, target, character)) return MISMATCHED;
    }
    if (scanner->count == start) return MISMATCHED;
    if (!scanner->assigns) return MATCHED;
    if (letter != 'c') store(scanner, target, '\0');
    if (scanner->allocates) return hand_over(scanner, target);
    if (target->used <= target->size) return MATCHED;
    if (target->size > 0) memset(target->start, 0, target->is_wide ? sizeof(wchar_t) : 1);
    return MISMATCHED;
}

static enum outcome scan_field(struct scanner *scanner, const char *format, int width, enum length length, void *to)
{
    int is_character = *format == 'c' || *format == 'C';
    struct target target;

    if (!is_character && *format != '[') skip_spaces(scanner);
    if (peek(scanner) == EOF) return INPUT_ENDED;
    scanner->width = width > 0 ? width : is_character ? 1 : INT_MAX;
    scanner->length = 0;
    switch (*format) {
    case 'd': case 'i': case 'u': case 'o': case 'x': case 'X':
        return scan_integer(scanner, *format, length, to);
    case 'p':
        return scan_pointer(scanner, to);
    case 'f': case 'F': case 'e': case 'E': case 'g': case 'G': case 'a': case 'A':
        return scan_float(scanner, length, to);
    case 'c': case 'C': case 's': case 'S': case '[':
        target.start = to;
        target.used = 0;
        target.is_wide = length == LENGTH_LONG || *format == 'C' || *format == 'S';
        target.size = scanner->assigns ? (size_t)-1 : 0;
        if (scanner->assigns && scanner->input.is_bounded)
            target.size = va_arg(scanner->next, unsigned int) * (target.is_wide ? sizeof(wchar_t) : 1);
        return scan_characters(scanner, format, &target);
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

/* Every argument is a pointer, so one that is named can be found by counting. */
static void *next_target(struct scanner *scanner, int position)
{
    if (!scanner->assigns) return NULL;
    if (position > 0) scanner->next = scanner->first;
    for (; position > 1; position--) (void)va_arg(scanner->next, void *);
    return va_arg(scanner->next, void *);
}

/* Carries out the conversion after a "%", and moves the format past it. */
static enum outcome scan_conversion(struct scanner *scanner, const char **format)
{
    int position = **format <= '9' ? __parse_position(format) : 0, width;
    enum length length;
    enum outcome outcome;
    const char *letter;
    void *to;

    for (scanner->assigns = 1; **format == '*' || **format == '\''; ++*format)
        if (**format == '*') scanner->assigns = 0;
    width = __parse_count(format);
    scanner->allocates = **format == 'm' && scanner->assigns;
    if (**format == 'm') ++*format;
    length = __parse_length(format);
    letter = *format;
    if (*letter == '[') *format = end_of_set(letter + 1);
    if (*letter == '\0' || !*format) return MISMATCHED;
    ++*format;
    if (*letter == '%') {
        skip_spaces(scanner);
        return scan_literal(scanner, '%');
    }
    to = next_target(scanner, position);
    if (*letter == 'n') {
        if (scanner->assigns) __store_integer(to, length, scanner->count);
        return MATCHED;
    }
    if (scanner->allocates) *(char **)to = NULL;
    outcome = scan_field(scanner, letter, width, length, to);
    if (scanner->assigns && outcome == MATCHED) scanner->assigned++;
    return outcome;
}

int __scan(const struct scan_input *input, const char *format, va_list arguments)
{
    struct scanner scanner;
    enum outcome outcome = MATCHED;

    scanner.input = *input;
    scanner.first = scanner.next = arguments;
    scanner.count = scanner.assigned = 0;
    scanner.text = scanner.local;
    scanner.capacity = sizeof scanner.local;
    while (outcome == MATCHED && *format) {
        int character = next_in_format(&scanner, &format);
        scanner.width = INT_MAX;
        if (is_space(&scanner, character)) skip_spaces(&scanner);
        else outcome = character == '%' ? scan_conversion(&scanner, &format) : scan_literal(&scanner, character);
    }
    if (scanner.text != scanner.local) free(scanner.text);
    return outcome == INPUT_ENDED && scanner.assigned == 0 ? EOF : scanner.assigned;
}

int vfscanf(FILE *stream, const char *format, va_list arguments)
{
    struct scan_input input = {stream};
    int assigned;
    ENTER(&stream->guard);
    assigned = __scan(&input, format, arguments);
    LEAVE(&stream->guard);
    return assigned;
}

int vscanf(const char *format, va_list arguments) { return vfscanf(stdin, format, arguments); }

int vsscanf(const char *string, const char *format, va_list arguments)
{
    struct scan_input input = {NULL, string};
    return __scan(&input, format, arguments);
}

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
