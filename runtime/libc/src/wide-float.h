/* A view of long double as the pair of doubles that it is. Under -o32 it is just the first of them. */
#ifndef WIDE_FLOAT_H
#define WIDE_FLOAT_H

#include "calls.h"

union wide {
    long double value;
    double parts[2];
};

#if _MIPS_SIM == 1
#define FORMAT_LONG_DOUBLE FORMAT_DOUBLE
#else
#define FORMAT_LONG_DOUBLE FORMAT_WIDE
#endif

#define SET_WIDE(wide, number) ((wide).parts[1] = 0, (wide).value = (number))

#endif
