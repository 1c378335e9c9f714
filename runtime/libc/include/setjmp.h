/* Non-local jumps. */
#ifndef __SETJMP_H
#define __SETJMP_H
#include <internal/features.h>

/* 256 bytes of registers, then the signal mask. */
typedef long long jmp_buf[34];

int setjmp(jmp_buf);
void longjmp(jmp_buf, int);
int _setjmp(jmp_buf);
void _longjmp(jmp_buf, int);

#ifdef __WITH_POSIX
typedef jmp_buf sigjmp_buf;
int sigsetjmp(sigjmp_buf, int);
void siglongjmp(sigjmp_buf, int);
#endif

#endif
