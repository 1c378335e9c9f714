/*
 * The functions that end in _s, as Visual Studio has them. It ends a program that breaks their rules. Here the call
 * fails as C11's annex K says, and the run ends with a warning.
 */
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "../stream.h"
#include "../thread/threads.h"

static errno_t refuse_null(const char *function)
{
    __complain(WARNING, "bounds-violation", "%s was given a null pointer or a size of 0, and did nothing.", function);
    return errno = EINVAL;
}

static errno_t refuse_size(const char *function, char *to, size_t size, size_t needed)
{
    *to = '\0';
    __complain(WARNING, "bounds-violation",
               "%s needed %lu bytes and was told of %lu, so it left the destination empty. "
               "Visual Studio would end the program here.", function, (unsigned long)needed, (unsigned long)size);
    return errno = ERANGE;
}

/* Puts at most `most` characters after the first `kept`. */
static errno_t copy(const char *function, char *to, size_t size, size_t kept, const char *from, size_t most, int cuts)
{
    enum { STRUNCATE = 80 };
    size_t length;
    int is_cut;
    if (!to || size == 0) return refuse_null(function);
    if (!from) {
        *to = '\0';
        return refuse_null(function);
    }
    length = strnlen(from, most);
    is_cut = kept + length >= size;
    if (is_cut && (!cuts || kept >= size)) return refuse_size(function, to, size, kept + length + 1);
    if (is_cut) length = size - kept - 1;
    memcpy(to + kept, from, length);
    to[kept + length] = '\0';
    return is_cut ? STRUNCATE : 0;
}

size_t strnlen_s(const char *text, size_t most) { return text ? strnlen(text, most) : 0; }

errno_t strcpy_s(char *to, size_t size, const char *from) { return copy("strcpy_s", to, size, 0, from, INT_MAX, 0); }

errno_t strncpy_s(char *to, size_t size, const char *from, size_t most)
{
    return copy("strncpy_s", to, size, 0, from, most, most == _TRUNCATE);
}

errno_t strcat_s(char *to, size_t size, const char *from)
{
    return copy("strcat_s", to, size, strnlen_s(to, size), from, INT_MAX, 0);
}

errno_t strncat_s(char *to, size_t size, const char *from, size_t most)
{
    return copy("strncat_s", to, size, strnlen_s(to, size), from, most, most == _TRUNCATE);
}

errno_t strerror_s(char *to, size_t size, int error)
{
    return copy("strerror_s", to, size, 0, strerror(error), INT_MAX, 1) == EINVAL ? EINVAL : 0;
}

static errno_t move(const char *function, void *to, size_t size, const void *from, size_t count)
{
    if (count == 0) return 0;
    if (!to || !from || size == 0) return refuse_null(function);
    if (count > size) return refuse_size(function, memset(to, 0, size), size, count);
    memmove(to, from, count);
    return 0;
}

errno_t memcpy_s(void *to, size_t size, const void *from, size_t count) { return move("memcpy_s", to, size, from, count); }

errno_t memmove_s(void *to, size_t size, const void *from, size_t count) { return move("memmove_s", to, size, from, count); }

char *strtok_s(char *text, const char *separators, char **rest) { return strtok_r(text, separators, rest); }

static errno_t convert(const char *function, char *text, size_t size, char *(*change)(char *))
{
    if (!text || size == 0) return refuse_null(function);
    if (strnlen(text, size) == size) return refuse_size(function, text, size, size + 1);
    change(text);
    return 0;
}

errno_t _strupr_s(char *text, size_t size) { return convert("_strupr_s", text, size, _strupr); }

errno_t _strlwr_s(char *text, size_t size) { return convert("_strlwr_s", text, size, _strlwr); }

errno_t _itoa_s(int value, char *to, size_t size, int base)
{
    char digits[CHAR_BIT * sizeof value + 1];
    return copy("_itoa_s", to, size, 0, _itoa(value, digits, base), INT_MAX, 0);
}

int vsprintf_s(char *to, size_t size, const char *format, va_list arguments)
{
    int length;
    if (!to || !format || size == 0) {
        refuse_null("sprintf_s");
        return -1;
    }
    length = vsnprintf(to, size, format, arguments);
    if (length < 0 || (size_t)length < size) return length;
    refuse_size("sprintf_s", to, size, (size_t)length + 1);
    return -1;
}

int sprintf_s(char *to, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsprintf_s(to, size, format, arguments);
}

int printf_s(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vprintf(format, arguments);
}

int fprintf_s(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfprintf(stream, format, arguments);
}

/* A line that is too long is read to its end and thrown away. */
char *gets_s(char *line, size_t size)
{
    size_t length = 0;
    int character;
    if (!line || size == 0) {
        refuse_null("gets_s");
        return NULL;
    }
    for (; (character = getchar()) != EOF && character != '\n'; length++)
        if (length + 1 < size) line[length] = (char)character;
    if (length >= size) {
        refuse_size("gets_s", line, size, length + 1);
        return NULL;
    }
    line[length] = '\0';
    return length == 0 && character == EOF ? NULL : line;
}

errno_t fopen_s(FILE **result, const char *path, const char *mode)
{
    if (!result || !path || !mode) return refuse_null("fopen_s");
    *result = fopen(path, mode);
    return *result ? 0 : errno;
}

errno_t freopen_s(FILE **result, const char *path, const char *mode, FILE *stream)
{
    if (!result || !mode || !stream) return refuse_null("freopen_s");
    *result = freopen(path, mode, stream);
    return *result ? 0 : errno;
}

/* The standard streams stay open. */
int _fcloseall(void)
{
    int count = 0;
    while (__streams != &__stdout) {
        fclose(__streams);
        count++;
    }
    return count;
}
