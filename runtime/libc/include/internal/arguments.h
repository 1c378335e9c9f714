/* What <stdarg.h> and <varargs.h> share. */
#ifndef __INTERNAL_ARGUMENTS_H
#define __INTERNAL_ARGUMENTS_H

typedef char *va_list;

#define va_arg(list, type) __builtin_va_arg(list, type)
#define va_end(list) ((void)(list))

#endif
