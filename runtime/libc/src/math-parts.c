/* Taking doubles apart: classes, signs, exponents and whole numbers. All of this is exact. */
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include "calls.h"
#include "float-control.h"

#define BITS(x) __builtin_cast_d2ll(x)
#define FROM_BITS(bits) __builtin_cast_ll2d(bits)

/* From here up every double is whole, so adding this to a smaller magnitude rounds its fraction away. */
#define TWO_TO_52 4503599627370496.0

int (isnan)(double x) { return x != x; }
int (isinf)(double x) { return x == HUGE_VAL ? 1 : x == -HUGE_VAL ? -1 : 0; }
int (isfinite)(double x) { return fabs(x) <= DBL_MAX; }
int __sign_bit(double x) { return BITS(x) < 0; }

int __classify(double x, int is_float)
{
    if (isnan(x)) return FP_NAN;
    if (isinf(x)) return FP_INFINITE;
    if (x == 0) return FP_ZERO;
    return fabs(x) < (is_float ? FLT_MIN : DBL_MIN) ? FP_SUBNORMAL : FP_NORMAL;
}

int __order(long double x, long double y) { return x < y ? 1 : x == y ? 2 : x > y ? 4 : 0; }

double fabs(double x) { return __builtin_dabs(x); }

double copysign(double x, double sign) { return FROM_BITS((BITS(x) & LLONG_MAX) | (BITS(sign) & LLONG_MIN)); }

double nan(const char *tag) { return __builtin_nan(""); }

#define SHIFT(x) ((x) < 0 ? -TWO_TO_52 : TWO_TO_52)

/* A macro, since the machine tells by the function that holds the code whether it follows <fenv.h>: see float-care.ts. */
#define WHOLE(x) (fabs(x) < TWO_TO_52 ? copysign((x) + SHIFT(x) - SHIFT(x), x) : (x))

double rint(double x) { return WHOLE(x); }
double nearbyint(double x) { return WHOLE(x); }

double floor(double x)
{
    double nearest = fabs(x) < TWO_TO_52 ? copysign(fabs(x) + TWO_TO_52 - TWO_TO_52, x) : x;
    return nearest > x ? nearest - 1 : nearest;
}

double ceil(double x) { return -floor(-x); }

double trunc(double x) { return copysign(floor(fabs(x)), x); }

double round(double x)
{
    double whole = floor(fabs(x));
    return copysign(fabs(x) - whole >= 0.5 ? whole + 1 : whole, x);
}

/* On a PC and under -o32, a conversion to 64 bits tests the range itself, so no instruction raises the flag. */
static long long to_long_long(double whole)
{
    if (!(whole >= -0x1p63 && whole < 0x1p63)) __builtin_syscall(HOST_FLOAT_CONTROL, INVALID_FLAG, INVALID_FLAG);
    return (long long)whole;
}

#define TO_LONG(whole) (sizeof(long) == 8 ? (long)to_long_long(whole) : (long)(whole))

long lrint(double x) { return TO_LONG(rint(x)); }
long long llrint(double x) { return to_long_long(rint(x)); }
long lround(double x) { return TO_LONG(round(x)); }
long long llround(double x) { return to_long_long(round(x)); }

double modf(double x, double *whole)
{
    *whole = trunc(x);
    return copysign(isinf(x) ? 0 : x - *whole, x);
}

double frexp(double x, int *exponent)
{
    *exponent = 0;
    if (x == 0 || !isfinite(x)) return x;
    if (fabs(x) < DBL_MIN) {
        x *= TWO_TO_52;
        *exponent = -52;
    }
    *exponent += (int)(BITS(x) >> 52 & 0x7ff) - 1022;
    return FROM_BITS((BITS(x) & ~(0x7ffLL << 52)) | 1022LL << 52);
}

int ilogb(double x)
{
    int exponent;
    if (x == 0 || !isfinite(x)) {
        errno = EDOM;
        return x == 0 ? FP_ILOGB0 : INT_MAX;
    }
    frexp(x, &exponent);
    return exponent - 1;
}

double logb(double x)
{
    if (x == 0) return -1 / fabs(x);
    return isfinite(x) ? ilogb(x) : fabs(x);
}

double nextafter(double x, double toward)
{
    double next;
    if (isnan(x) || isnan(toward)) return x + toward;
    if (x == toward) return toward;
    if (x == 0) return copysign(FROM_BITS(1), toward);
    next = FROM_BITS(BITS(x) + ((x < toward) == (x > 0) ? 1 : -1));
    if (!isnormal(next)) errno = ERANGE;
    return next;
}

double fmax(double x, double y) { return x > y || isnan(y) ? x : y; }
double fmin(double x, double y) { return x < y || isnan(y) ? x : y; }
double fdim(double x, double y) { return x <= y ? 0 : x - y; }
