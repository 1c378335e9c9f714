/* What the three precisions of the mathematical functions share. */
#ifndef MATH_SHARED_H
#define MATH_SHARED_H

#include "calls.h"

/* Each sets errno as the result calls for, and gives the result back. See math.c. */
double __math_check(double result, double x, double y);
double __math_check_nonzero(double result, double x, double y);

long double __fused_multiply_add(long double x, long double y, long double z, enum format format);

#endif
