/* Common definitions. */
#ifndef __STDDEF_H
#define __STDDEF_H
#include <internal/features.h>
#include <internal/size.h>
#include <internal/wide.h>

#if _MIPS_SZLONG == 64
typedef long ptrdiff_t;
#else
typedef int ptrdiff_t;
#endif

#define offsetof(type, member) __builtin_offsetof(type, member)

#ifdef __WITH_MODERN
typedef long double max_align_t;
#endif

#endif
