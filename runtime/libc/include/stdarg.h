/* Variable arguments. */
#ifndef __STDARG_H
#define __STDARG_H
#include <internal/arguments.h>
#include <internal/features.h>

#undef va_start
#define va_start(list, last) __builtin_va_start(list, last)

#ifdef __WITH_EXTRAS
#define va_copy(to, from) ((void)((to) = (from)))
#endif

#endif
