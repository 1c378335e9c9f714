/* The functions that the host computes, and their errors (manual A.14). */
#include <errno.h>
#include <float.h>
#include <math.h>
#include "math-shared.h"

#ifdef __linux__
/* A PC's printf shows the sign of a NaN, which in the host's results is an accident. In glibc most are negative. */
#define NEGATIVE_NAN __builtin_cast_ll2d((long long)0xfff8000000000000)
#define POSITIVE_NAN(result, x) positive_if_made(result, x)
static double positive_if_made(double result, double x) { return result != result && x == x ? fabs(result) : result; }
#else
#define POSITIVE_NAN(result, x) (result)
#endif

/* A NaN made from numbers is a domain error, and an infinity made from finite numbers is a range error. */
double __math_check(double result, double x, double y)
{
#ifdef __linux__
    if (result != result) result = x != x ? x : y != y ? y : NEGATIVE_NAN;
#endif
    if (__builtin_dabs(result) <= DBL_MAX || isnan(x) || isnan(y)) return result;
    if (isnan(result)) errno = EDOM;
    else if (isfinite(x) && isfinite(y)) errno = ERANGE;
    return result;
}

/* For a function whose true value is not zero for these arguments, so that zero means underflow. */
double __math_check_nonzero(double result, double x, double y)
{
    if (result == 0 && x != 0 && isfinite(x) && isfinite(y)) errno = ERANGE;
    return __math_check(result, x, y);
}

#define CHECKED(call, x, y) __math_check(__builtin_host_math(call, x, y), x, y)
#define CHECKED_NONZERO(call, x, y) __math_check_nonzero(__builtin_host_math(call, x, y), x, y)

double sin(double x) { return CHECKED(HOST_SIN, x, 0.0); }
double cos(double x) { return CHECKED(HOST_COS, x, 0.0); }
double tan(double x) { return CHECKED(HOST_TAN, x, 0.0); }
double asin(double x) { return POSITIVE_NAN(CHECKED(HOST_ASIN, x, 0.0), x); }
double acos(double x) { return POSITIVE_NAN(CHECKED(HOST_ACOS, x, 0.0), x); }
double atan(double x) { return CHECKED(HOST_ATAN, x, 0.0); }
double sinh(double x) { return CHECKED(HOST_SINH, x, 0.0); }
double cosh(double x) { return CHECKED(HOST_COSH, x, 0.0); }
double tanh(double x) { return CHECKED(HOST_TANH, x, 0.0); }
double asinh(double x) { return CHECKED(HOST_ASINH, x, 0.0); }
double acosh(double x) { return CHECKED(HOST_ACOSH, x, 0.0); }
double atanh(double x) { return CHECKED(HOST_ATANH, x, 0.0); }
double expm1(double x) { return CHECKED(HOST_EXPM1, x, 0.0); }
double log(double x) { return CHECKED(HOST_LOG, x, 0.0); }
double log2(double x) { return CHECKED(HOST_LOG2, x, 0.0); }
double log10(double x) { return POSITIVE_NAN(CHECKED(HOST_LOG10, x, 0.0), x); }
double log1p(double x) { return CHECKED(HOST_LOG1P, x, 0.0); }
double cbrt(double x) { return CHECKED(HOST_CBRT, x, 0.0); }
double erf(double x) { return CHECKED(HOST_ERF, x, 0.0); }
double lgamma(double x) { return CHECKED(HOST_LGAMMA, x, 0.0); }

double exp(double x) { return CHECKED_NONZERO(HOST_EXP, x, 0.0); }
double exp2(double x) { return CHECKED_NONZERO(HOST_EXP2, x, 0.0); }
double erfc(double x) { return CHECKED_NONZERO(HOST_ERFC, x, 0.0); }
double tgamma(double x) { return POSITIVE_NAN(CHECKED_NONZERO(HOST_TGAMMA, x, 0.0), x); }

double hypot(double x, double y) { return CHECKED(HOST_HYPOT, x, y); }
double fmod(double x, double y) { return CHECKED(HOST_FMOD, x, y); }
double remainder(double x, double y) { return CHECKED(HOST_REMAINDER, x, y); }
double pow(double x, double y) { return CHECKED_NONZERO(HOST_POW, x, y); }
double ldexp(double x, int exponent) { return CHECKED_NONZERO(HOST_LDEXP, x, (double)exponent); }
double scalbn(double x, int exponent) { return ldexp(x, exponent); }

double fma(double x, double y, double z) { return (double)__fused_multiply_add(x, y, z, FORMAT_DOUBLE); }

double sqrt(double x)
{
    if (x < 0) errno = EDOM;
    return __builtin_sqrt(x);
}

double atan2(double y, double x)
{
#ifndef __linux__
    if (x == 0 && y == 0) {
        errno = EDOM;
        return 0;
    }
#endif
    return __builtin_host_math(HOST_ATAN2, y, x);
}
