/* scanf_s and its relatives, which take the size of each array after it. */
#include <stdarg.h>
#include <stdio.h>
#include "../scan.h"
#include "../stream.h"

static int scan_bounded(FILE *stream, const char *string, const char *format, va_list arguments)
{
    struct scan_input input = {0};
    int assigned;
    input.stream = stream;
    input.string = string;
    input.is_bounded = 1;
    if (stream) ENTER(&stream->guard);
    assigned = __scan(&input, format, arguments);
    if (stream) LEAVE(&stream->guard);
    return assigned;
}

int scanf_s(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan_bounded(stdin, NULL, format, arguments);
}

int fscanf_s(FILE *stream, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan_bounded(stream, NULL, format, arguments);
}

int sscanf_s(const char *string, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    return scan_bounded(NULL, string, format, arguments);
}
