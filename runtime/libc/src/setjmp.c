/*
 * Non-local jumps. The system saves the state that the function making the call will return to, so each form of
 * setjmp makes the call itself.
 */
#include <setjmp.h>
#include <signal.h>
#include <stddef.h>
#include "calls.h"

enum { HAS_MASK = 32, MASK = 33 };

int setjmp(jmp_buf buffer) { return (int)__builtin_syscall(CALL_SETJMP, (long)buffer); }

int _setjmp(jmp_buf buffer) { return (int)__builtin_syscall(CALL_SETJMP, (long)buffer); }

void longjmp(jmp_buf buffer, int value) { __builtin_syscall(CALL_LONGJMP, (long)buffer, value ? value : 1); }

void _longjmp(jmp_buf buffer, int value) { longjmp(buffer, value); }

int sigsetjmp(sigjmp_buf buffer, int saves_mask)
{
    buffer[HAS_MASK] = saves_mask;
    sigprocmask(SIG_BLOCK, NULL, (sigset_t *)&buffer[MASK]);
    return (int)__builtin_syscall(CALL_SETJMP, (long)buffer);
}

void siglongjmp(sigjmp_buf buffer, int value)
{
    if (buffer[HAS_MASK]) sigprocmask(SIG_SETMASK, (sigset_t *)&buffer[MASK], NULL);
    longjmp(buffer, value);
}
