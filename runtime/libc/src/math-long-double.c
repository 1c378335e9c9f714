/* The long double forms of the mathematical functions. */
#include <errno.h>
#include <float.h>
#include <math.h>
#include "float-control.h"
#include "math-shared.h"
#include "wide-float.h"

static long double compute(enum host_call call, long double x, long double y, double (*check)(double, double, double))
{
    union wide operands[2];
    SET_WIDE(operands[0], x);
    SET_WIDE(operands[1], y);
    __builtin_syscall(HOST_WIDE_MATH, call, (long)operands);
    operands[0].parts[0] = check(operands[0].parts[0], (double)x, (double)y);
    return operands[0].value;
}

#define CHECKED(call, x, y) compute(call, x, y, __math_check)
#define CHECKED_NONZERO(call, x, y) compute(call, x, y, __math_check_nonzero)

long double sinl(long double x) { return CHECKED(HOST_SIN, x, 0); }
long double cosl(long double x) { return CHECKED(HOST_COS, x, 0); }
long double tanl(long double x) { return CHECKED(HOST_TAN, x, 0); }
long double asinl(long double x) { return CHECKED(HOST_ASIN, x, 0); }
long double acosl(long double x) { return CHECKED(HOST_ACOS, x, 0); }
long double atanl(long double x) { return CHECKED(HOST_ATAN, x, 0); }
long double sinhl(long double x) { return CHECKED(HOST_SINH, x, 0); }
long double coshl(long double x) { return CHECKED(HOST_COSH, x, 0); }
long double tanhl(long double x) { return CHECKED(HOST_TANH, x, 0); }
long double asinhl(long double x) { return CHECKED(HOST_ASINH, x, 0); }
long double acoshl(long double x) { return CHECKED(HOST_ACOSH, x, 0); }
long double atanhl(long double x) { return CHECKED(HOST_ATANH, x, 0); }
long double expm1l(long double x) { return CHECKED(HOST_EXPM1, x, 0); }
long double logl(long double x) { return CHECKED(HOST_LOG, x, 0); }
long double log2l(long double x) { return CHECKED(HOST_LOG2, x, 0); }
long double log10l(long double x) { return CHECKED(HOST_LOG10, x, 0); }
long double log1pl(long double x) { return CHECKED(HOST_LOG1P, x, 0); }
long double sqrtl(long double x) { return CHECKED(HOST_SQRT, x, 0); }
long double cbrtl(long double x) { return CHECKED(HOST_CBRT, x, 0); }
long double expl(long double x) { return CHECKED_NONZERO(HOST_EXP, x, 0); }
long double exp2l(long double x) { return CHECKED_NONZERO(HOST_EXP2, x, 0); }

long double hypotl(long double x, long double y) { return CHECKED(HOST_HYPOT, x, y); }
long double fmodl(long double x, long double y) { return CHECKED(HOST_FMOD, x, y); }
long double remainderl(long double x, long double y) { return CHECKED(HOST_REMAINDER, x, y); }
long double powl(long double x, long double y) { return CHECKED_NONZERO(HOST_POW, x, y); }

long double atan2l(long double y, long double x)
{
#ifndef __linux__
    if (x == 0 && y == 0) return atan2(0, 0);
#endif
    return CHECKED(HOST_ATAN2, y, x);
}

/* These four have only the precision of double. */
long double erfl(long double x) { return erf((double)x); }
long double erfcl(long double x) { return erfc((double)x); }
long double lgammal(long double x) { return lgamma((double)x); }
long double tgammal(long double x) { return tgamma((double)x); }

long double __fused_multiply_add(long double x, long double y, long double z, enum format format)
{
    union wide operands[3];
    SET_WIDE(operands[0], x);
    SET_WIDE(operands[1], y);
    SET_WIDE(operands[2], z);
    __builtin_syscall(HOST_FMA, format, (long)operands);
    return operands[0].value;
}

long double fmal(long double x, long double y, long double z)
{
    return __fused_multiply_add(x, y, z, FORMAT_LONG_DOUBLE);
}

long double fabsl(long double x) { return signbit(x) ? -x : x; }
long double copysignl(long double x, long double sign) { return signbit(x) == signbit(sign) ? x : -x; }
long double nanl(const char *tag) { return nan(tag); }
long double fmaxl(long double x, long double y) { return x > y || isnan(y) ? x : y; }
long double fminl(long double x, long double y) { return x < y || isnan(y) ? x : y; }
long double fdiml(long double x, long double y) { return x <= y ? 0 : x - y; }

/* The second part matters only when the first is whole. */
long double floorl(long double x)
{
    union wide wide;
    double whole;
    SET_WIDE(wide, x);
    whole = floor(wide.parts[0]);
    return whole != wide.parts[0] || wide.parts[1] == 0 ? whole : (long double)whole + floor(wide.parts[1]);
}

long double ceill(long double x) { return -floorl(-x); }

long double truncl(long double x) { return copysignl(floorl(fabsl(x)), x); }

long double roundl(long double x)
{
    long double whole = floorl(fabsl(x));
    return copysignl(fabsl(x) - whole >= 0.5 ? whole + 1 : whole, x);
}

long double nearbyintl(long double x)
{
    switch (__builtin_syscall(HOST_FLOAT_CONTROL, 0, 0) & ROUNDING_BITS) {
    case ROUND_TOWARD_ZERO: return truncl(x);
    case ROUND_UPWARD: return ceill(x);
    case ROUND_DOWNWARD: return floorl(x);
    default: return fabsl(x - truncl(x)) == 0.5 ? 2 * roundl(x / 2) : roundl(x);
    }
}

long double rintl(long double x)
{
    long double whole = nearbyintl(x);
    if (whole < x || whole > x) __builtin_syscall(HOST_FLOAT_CONTROL, INEXACT_FLAG, INEXACT_FLAG);
    return whole;
}

long lrintl(long double x) { return (long)rintl(x); }
long long llrintl(long double x) { return (long long)rintl(x); }
long lroundl(long double x) { return (long)roundl(x); }
long long llroundl(long double x) { return (long long)roundl(x); }

long double modfl(long double x, long double *whole)
{
    *whole = truncl(x);
    return copysignl(isinf(x) ? 0 : x - *whole, x);
}

/* Scaling the parts one by one keeps a pair exact even if they lie more than LDBL_MANT_DIG bits apart. */
long double ldexpl(long double x, int exponent)
{
    union wide wide;
    SET_WIDE(wide, x);
    wide.parts[0] = ldexp(wide.parts[0], exponent);
    wide.parts[1] = isfinite(wide.parts[0]) ? __builtin_host_math(HOST_LDEXP, wide.parts[1], (double)exponent) : 0;
    return wide.value;
}

long double scalbnl(long double x, int exponent) { return ldexpl(x, exponent); }

long double frexpl(long double x, int *exponent)
{
    /* Just below a power of two, the first part has been rounded up to it. */
    if (fabs(frexp((double)x, exponent)) == 0.5 && fabsl(x) < fabs((double)x)) --*exponent;
    return ldexpl(x, -*exponent);
}

int ilogbl(long double x)
{
    int exponent;
    if (x == 0 || !isfinite(x)) return ilogb((double)x);
    frexpl(x, &exponent);
    return exponent - 1;
}

long double logbl(long double x) { return x == 0 || !isfinite(x) ? logb((double)x) : ilogbl(x); }

/* Steps by the last of LDBL_MANT_DIG bits, although a pair of doubles can also hold some values in between. */
long double nextafterl(long double x, long double toward)
{
    int exponent;
    double step;
    if (isnan(x) || isnan(toward)) return x + toward;
    if (x == toward) return toward;
    if (isinf(x)) return copysignl(LDBL_MAX, x);
    if (x == 0) return nextafter(0, (double)toward);
    if (fabsl(frexpl(x, &exponent)) == 0.5 && (x < toward) != (x > 0)) exponent--;
    exponent -= LDBL_MANT_DIG;
    step = exponent < DBL_MIN_EXP - DBL_MANT_DIG ? DBL_TRUE_MIN : ldexp(1, exponent);
    return x < toward ? x + step : x - step;
}
