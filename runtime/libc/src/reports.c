/* The reports of errors that BSD and GNU add, which begin with the program's name. */
#include <err.h>
#include <errno.h>
#include <error.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "messages.h"

unsigned int error_message_count;

static void report(const char *format, va_list arguments, const char *reason)
{
    fprintf(stderr, "%s: ", __program_name(1));
    if (format) vfprintf(stderr, format, arguments);
    fprintf(stderr, "%s%s\n", format && *reason ? ": " : "", reason);
}

void vwarn(const char *format, va_list arguments) { report(format, arguments, strerror(errno)); }
void vwarnx(const char *format, va_list arguments) { report(format, arguments, ""); }

void verr(int status, const char *format, va_list arguments)
{
    vwarn(format, arguments);
    exit(status);
}

void verrx(int status, const char *format, va_list arguments)
{
    vwarnx(format, arguments);
    exit(status);
}

void warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vwarn(format, arguments);
}

void warnx(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vwarnx(format, arguments);
}

void err(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    verr(status, format, arguments);
}

void errx(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    verrx(status, format, arguments);
}

static void report_at(int status, int number, const char *file, unsigned int line, const char *format, va_list arguments)
{
    fflush(stdout);
    fprintf(stderr, file ? "%s:%s:%u: " : "%s: ", __program_name(0), file, line);
    vfprintf(stderr, format, arguments);
    fprintf(stderr, number ? ": %s\n" : "\n", strerror(number));
    error_message_count++;
    if (status) exit(status);
}

void error(int status, int number, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_at(status, number, NULL, 0, format, arguments);
}

void error_at_line(int status, int number, const char *file, unsigned int line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report_at(status, number, file, line, format, arguments);
}
