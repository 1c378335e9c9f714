/* Variable arguments in traditional C: f(va_alist) va_dcl { ... }. */
#ifndef __VARARGS_H
#define __VARARGS_H
#include <internal/arguments.h>

/* The compiler takes a last parameter named va_alist to stand for all the remaining arguments. */
#define va_dcl int va_alist;

#undef va_start
#define va_start(list) __builtin_va_start(list, va_alist)

#endif
