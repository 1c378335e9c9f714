/* The words for errors and signals. */
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* Manual table 3: these are identical copies under two names. */
char *_sys_errlist[] = {
#include "error-texts.h"
};
char *sys_errlist[] = {
#include "error-texts.h"
};
int _sys_nerr = COUNT(_sys_errlist);
int sys_nerr = COUNT(sys_errlist);

static const char *const signal_texts[] = {
    "Unknown signal", "Hangup", "Interrupt", "Quit", "Illegal instruction", "Trace/breakpoint trap", "Aborted",
    "Emulation trap", "Arithmetic exception", "Killed", "Bus error", "Segmentation fault", "Bad system call",
    "Broken pipe", "Alarm clock", "Terminated", "User defined signal 1", "User defined signal 2", "Child exited",
    "Power failure", "Window changed", "Urgent I/O condition", "I/O possible", "Stopped (signal)", "Stopped",
    "Continued", "Stopped (tty input)", "Stopped (tty output)", "Virtual timer expired", "Profiling timer expired",
    "CPU time limit exceeded", "File size limit exceeded",
};

char *strerror(int error) { return error >= 0 && error < _sys_nerr ? _sys_errlist[error] : "Unknown error"; }

int strerror_r(int error, char *to, size_t size) { return strlcpy(to, strerror(error), size) < size ? 0 : ERANGE; }

void perror(const char *context)
{
    const char *text = strerror(errno);
    if (context && *context) fprintf(stderr, "%s: %s\n", context, text);
    else fprintf(stderr, "%s\n", text);
}

char *strsignal(int number) { return (char *)signal_texts[number > 0 && number < COUNT(signal_texts) ? number : 0]; }
