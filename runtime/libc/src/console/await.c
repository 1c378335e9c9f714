/* Asking whether there is input. */
#include <stdio.h>
#include "../calls.h"
#include "../stream.h"
#include "console.h"

enum { STANDARD_INPUT_SERIAL = 1 };

/* As before a read, a prompt shows before the program waits. */
long __await_input(long seconds, long microseconds, enum input_kind kind)
{
    if (__stdout.write_at && (kind == AS_KEYS || __stdout.buffering == _IOLBF)) fflush(&__stdout);
    return __builtin_syscall(CALL_AWAIT_INPUT, seconds, microseconds, kind);
}

int __is_standard_input(int descriptor)
{
    int attributes[2];
    return __builtin_syscall(CALL_IDENTIFY, descriptor, (long)attributes) == STANDARD_INPUT_SERIAL;
}
