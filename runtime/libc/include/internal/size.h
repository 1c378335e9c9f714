/* size_t and NULL, which several headers define. */
#ifndef __INTERNAL_SIZE_H
#define __INTERNAL_SIZE_H

#if _MIPS_SZLONG == 64
typedef unsigned long size_t;
#else
typedef unsigned int size_t;
#endif

#ifndef NULL
#ifdef __linux__
#define NULL ((void *)0)
#else
#define NULL 0L
#endif
#endif

#endif
