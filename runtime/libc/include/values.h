/* The System V names for the limits of the types. */
#ifndef __VALUES_H
#define __VALUES_H
#include <float.h>
#include <limits.h>

#define BITSPERBYTE CHAR_BIT
#define MAXSHORT SHRT_MAX
#define MAXINT INT_MAX
#define MAXLONG LONG_MAX
#define MAXFLOAT 3.40282347e+38F
#define MINFLOAT FLT_MIN
#define MAXDOUBLE DBL_MAX
#define MINDOUBLE DBL_MIN

#endif
