/* Variable arguments in traditional C: f(va_alist) va_dcl { ... }. */
#ifndef __VARARGS_H
#define __VARARGS_H
#include <internal/arguments.h>

/* va_alist is a parameter that fills one argument slot, and the list starts at that slot. */
#if _MIPS_SIM == 1
#define va_dcl int va_alist;
#else
#define va_dcl long long va_alist;
#endif

#undef va_start
#define va_start(list) (__builtin_va_start(list, va_alist), (void)((list) -= sizeof va_alist))

#endif
