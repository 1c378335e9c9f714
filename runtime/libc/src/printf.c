/* printf and its relatives: each gives the formatter a place for its text. */
#define _GNU_SOURCE
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>
#include "format.h"
#include "stream.h"

/* Text is gathered before it goes to the stream, so that an unbuffered one still gets a line in one piece. */
struct stream_sink {
    struct sink sink;
    FILE *stream;
    char buffer[256];
};

static int pass_on(struct sink *sink)
{
    struct stream_sink *whole = (struct stream_sink *)sink;
    size_t length = (size_t)(sink->at - whole->buffer);
    if (__stream_write(whole->stream, whole->buffer, length) < length) sink->failed = 1;
    sink->at = whole->buffer;
    sink->room = sizeof whole->buffer;
    return !sink->failed;
}

int vfprintf(FILE *stream, const char *format, va_list arguments)
{
    struct stream_sink whole;
    int count;
    whole.stream = stream;
    whole.sink.at = whole.buffer;
    whole.sink.room = sizeof whole.buffer;
    whole.sink.empty = pass_on;
    MAKE_NARROW(&whole.sink);
    ENTER(&stream->guard);
    count = __format(&whole.sink, format, arguments);
    if (!pass_on(&whole.sink)) count = -1;
    LEAVE(&stream->guard);
    return count;
}

int vsnprintf(char *to, size_t size, const char *format, va_list arguments)
{
    struct sink sink;
    int count;
    sink.at = to;
    sink.room = size > 0 ? size - 1 : 0;
    sink.empty = NULL;
    MAKE_NARROW(&sink);
    count = __format(&sink, format, arguments);
    if (size > 0) *sink.at = '\0';
    return count;
}

int vprintf(const char *format, va_list arguments) { return vfprintf(stdout, format, arguments); }

int vsprintf(char *to, const char *format, va_list arguments) { return vsnprintf(to, INT_MAX, format, arguments); }

/* A va_list is a plain pointer, so passing it leaves it ready for a second pass. */
int vasprintf(char **result, const char *format, va_list arguments)
{
    int length = vsnprintf(NULL, 0, format, arguments);
    *result = length < 0 ? NULL : malloc((size_t)length + 1);
    return *result ? vsprintf(*result, format, arguments) : -1;
}

int printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfprintf(stdout, format, arguments);
}

int fprintf(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vfprintf(stream, format, arguments);
}

int sprintf(char *to, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsprintf(to, format, arguments);
}

int snprintf(char *to, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vsnprintf(to, size, format, arguments);
}

int asprintf(char **result, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vasprintf(result, format, arguments);
}

char *gcvt(double value, int digits, char *to)
{
    sprintf(to, "%.*g", digits, value);
    return to;
}

int vdprintf(int descriptor, const char *format, va_list arguments)
{
    char *text;
    int length = vasprintf(&text, format, arguments);
    if (length > 0) length = (int)write(descriptor, text, (size_t)length);
    free(text);
    return length;
}

int dprintf(int descriptor, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return vdprintf(descriptor, format, arguments);
}
