/* The words for errors and signals. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include "messages.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#ifdef __linux__
#define ERROR_TEXTS "linux-error-texts.h"
#else
#define ERROR_TEXTS "error-texts.h"
#endif

/* Manual table 3: these are identical copies under two names. */
#define TEXT(text) text,
char *_sys_errlist[] = {
#include ERROR_TEXTS
};
char *sys_errlist[] = {
#include ERROR_TEXTS
};
int _sys_nerr = COUNT(_sys_errlist);
int sys_nerr = COUNT(sys_errlist);

/* Every printf needs the texts, for %m, and one string of them all gives the linker nothing to do. */
#undef TEXT
#define TEXT(text) text "\0"
static const char joined_texts[] =
#include ERROR_TEXTS
    ;

const char *__error_text(int error)
{
    const char *text = joined_texts;
    if (error < 0 || error >= COUNT(sys_errlist)) return NULL;
    while (error > 0) error -= *text++ == '\0';
    return text;
}

static const char *const signal_texts[] = {
#ifdef __linux__
    NULL, "Hangup", "Interrupt", "Quit", "Illegal instruction", "Trace/breakpoint trap", "Aborted", "Bus error",
    "Floating point exception", "Killed", "User defined signal 1", "Segmentation fault", "User defined signal 2",
    "Broken pipe", "Alarm clock", "Terminated", "Stack fault", "Child exited", "Continued", "Stopped (signal)",
    "Stopped", "Stopped (tty input)", "Stopped (tty output)", "Urgent I/O condition", "CPU time limit exceeded",
    "File size limit exceeded", "Virtual timer expired", "Profiling timer expired", "Window changed", "I/O possible",
    "Power failure", "Bad system call",
#else
    NULL, "Hangup", "Interrupt", "Quit", "Illegal instruction", "Trace/breakpoint trap", "Aborted",
    "Emulation trap", "Arithmetic exception", "Killed", "Bus error", "Segmentation fault", "Bad system call",
    "Broken pipe", "Alarm clock", "Terminated", "User defined signal 1", "User defined signal 2", "Child exited",
    "Power failure", "Window changed", "Urgent I/O condition", "I/O possible", "Stopped (signal)", "Stopped",
    "Continued", "Stopped (tty input)", "Stopped (tty output)", "Virtual timer expired", "Profiling timer expired",
    "CPU time limit exceeded", "File size limit exceeded",
#endif
};

/* Only glibc tells the number that it has no text for. */
static char *unknown(const char *words, int number)
{
#ifdef __linux__
    static _Thread_local char text[32];
    sprintf(text, "%s %d", words, number);
    return text;
#else
    return (char *)words;
#endif
}

char *strerror(int error)
{
    const char *text = __error_text(error);
    return text ? (char *)text : unknown("Unknown error", error);
}

int strerror_r(int error, char *to, size_t size)
{
    if ((size_t)snprintf(to, size, "%s", strerror(error)) >= size) return ERANGE;
    return __error_text(error) ? 0 : EINVAL;
}

#ifdef __linux__
char *__gnu_strerror_r(int error, char *to, size_t size)
{
    if (__error_text(error)) return strerror(error);
    strerror_r(error, to, size);
    return to;
}
#endif

static void report(const char *context, const char *text)
{
    if (context && *context) fprintf(stderr, "%s: %s\n", context, text);
    else fprintf(stderr, "%s\n", text);
}

void perror(const char *context) { report(context, strerror(errno)); }

char *strsignal(int number)
{
    if (number > 0 && number < COUNT(signal_texts)) return (char *)signal_texts[number];
    return number >= SIGRTMIN && number <= SIGRTMAX ? unknown("Real-time signal", number - SIGRTMIN) : unknown("Unknown signal", number);
}

void psignal(int number, const char *context) { report(context, strsignal(number)); }
