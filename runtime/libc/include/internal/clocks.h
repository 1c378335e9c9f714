/* The types of the calendar and of the processor clock. */
#ifndef __INTERNAL_CLOCKS_H
#define __INTERNAL_CLOCKS_H

typedef long time_t;
#if _MIPS_SZLONG == 64 && !defined(__linux__)
typedef int clock_t;
#else
typedef long clock_t;
#endif

#endif
