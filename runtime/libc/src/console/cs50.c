/* <cs50.h>. At the end of the input, get_string gives null, and each of the others the largest value of its type. */
#include <cs50.h>
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "../thread/threads.h"

#undef get_string

enum { FIRST_LINE_SIZE = 16 };

/* The library's own plain char is always unsigned, and a program's is not under -pc. */
#ifdef __linux__
#define LARGEST_CHAR SCHAR_MAX
#else
#define LARGEST_CHAR CHAR_MAX
#endif

/* A line ends at CR, LF or both. Null at the end of the input, or if memory runs out. */
static char *ask(const char *format, va_list arguments)
{
    size_t length = 0, size = FIRST_LINE_SIZE;
    char *line = malloc(size), *moved;
    int character;

    if (!line) return NULL;
    if (format) vprintf(format, arguments);
    fflush(stdout);
    while ((character = getchar()) != EOF && character != '\n' && character != '\r') {
        line[length++] = (char)character;
        if (length < size) continue;
        moved = realloc(line, size *= 2);
        if (!moved) {
            free(line);
            return NULL;
        }
        line = moved;
    }
    if (length == 0 && character == EOF) {
        free(line);
        return NULL;
    }
    if (character == '\r' && (character = getchar()) != '\n') ungetc(character, stdin);
    line[length] = '\0';
    /* With no room to spare, Check finds a step past the end of the string. */
    moved = realloc(line, length + 1);
    return moved ? moved : line;
}

/* The course's header passes null first. Without it, or with an older one, the prompt comes first. */
string get_string(va_list *none, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!none) return ask(format, arguments);
    fputs((const char *)none, stdout);
    return ask(NULL, arguments);
}

char get_char(const char *format, ...)
{
    va_list arguments;
    char *line;
    va_start(arguments, format);
    while ((line = ask(format, arguments)) != NULL) {
        char first = line[0];
        int fits = strlen(line) == 1;
        free(line);
        if (fits) return first;
    }
    return LARGEST_CHAR;
}

static int starts_number(const char *line) { return *line && !isspace((unsigned char)*line); }

/* The largest value stands for the end of the input, so it cannot be typed. */
static long long ask_integer(const char *format, va_list arguments, long long largest, int is_long)
{
    char *line, *end;
    while ((line = ask(format, arguments)) != NULL) {
        long long value;
        int is_number;
        errno = 0;
        value = strtoll(line, &end, 10);
        is_number = starts_number(line) && !*end && errno == 0;
        free(line);
        if (is_number && value >= -largest - 1 && value < largest) return value;
        if (is_number && is_long && largest < LLONG_MAX)
            __complain(LEANS_ON_PC, "number-too-large",
                       "get_long asked again, because %lld does not fit this machine's 32-bit long. "
                       "Choose the PC, with -pc, for the 64-bit long of the course.", value);
    }
    return largest;
}

int get_int(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return (int)ask_integer(format, arguments, INT_MAX, 0);
}

long get_long(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return (long)ask_integer(format, arguments, LONG_MAX, 1);
}

long long get_long_long(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return ask_integer(format, arguments, LLONG_MAX, 0);
}

/* Only plain decimals count: no exponent, no hexadecimal, and no infinity. */
static double ask_decimal(const char *format, va_list arguments, int is_float)
{
    double largest = is_float ? FLT_MAX : DBL_MAX;
    char *line, *end;
    while ((line = ask(format, arguments)) != NULL) {
        double value;
        int fits;
        errno = 0;
        value = is_float ? strtof(line, &end) : strtod(line, &end);
        fits = starts_number(line) && !*end && errno == 0 && !line[strspn(line, "+-.0123456789")] && value < largest;
        free(line);
        if (fits) return value;
    }
    return largest;
}

float get_float(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return (float)ask_decimal(format, arguments, 1);
}

double get_double(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return ask_decimal(format, arguments, 0);
}
