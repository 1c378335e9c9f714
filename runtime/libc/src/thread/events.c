/* Telling the system about events and about misuse. */
#include <stdarg.h>
#include <stdio.h>
#include "../calls.h"
#include "threads.h"

enum { LONGEST_COMPLAINT = 240 };

int __unwanted_events;

void __report(int code, long long first, long long second, const void *site)
{
    long long values[2];
    int unwanted;
    values[0] = first;
    values[1] = second;
    unwanted = ~(int)__builtin_syscall(CALL_EVENT, code, (long)values, (long)site);
    if (unwanted != __unwanted_events) __unwanted_events = unwanted;
}

void __complain(enum gravity gravity, const char *id, const char *format, ...)
{
    char message[LONGEST_COMPLAINT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    __builtin_syscall(CALL_COMPLAIN, (long)id, (long)message, gravity);
}
