/* What <wchar.h>, <wctype.h> and <uchar.h> share. */
#ifndef __INTERNAL_WIDE_INTEGER_H
#define __INTERNAL_WIDE_INTEGER_H

#ifdef __linux__
typedef unsigned int wint_t;
#define WEOF 0xffffffffU
#else
typedef int wint_t;
#define WEOF (-1)
#endif

typedef struct { int __needed; unsigned int __value; } mbstate_t;

#endif
