/* The float forms of the mathematical functions: each is the double form, rounded. */
#include <errno.h>
#include <math.h>
#include "math-shared.h"

static float narrow(double value)
{
    float result = (float)value;
    if (result != value && (result == 0 || isinf(result))) errno = ERANGE;
    return result;
}

float acosf(float x) { return narrow(acos(x)); }
float asinf(float x) { return narrow(asin(x)); }
float atanf(float x) { return narrow(atan(x)); }
float cosf(float x) { return narrow(cos(x)); }
float sinf(float x) { return narrow(sin(x)); }
float tanf(float x) { return narrow(tan(x)); }
float acoshf(float x) { return narrow(acosh(x)); }
float asinhf(float x) { return narrow(asinh(x)); }
float atanhf(float x) { return narrow(atanh(x)); }
float coshf(float x) { return narrow(cosh(x)); }
float sinhf(float x) { return narrow(sinh(x)); }
float tanhf(float x) { return narrow(tanh(x)); }
float expf(float x) { return narrow(exp(x)); }
float exp2f(float x) { return narrow(exp2(x)); }
float expm1f(float x) { return narrow(expm1(x)); }
float logf(float x) { return narrow(log(x)); }
float log2f(float x) { return narrow(log2(x)); }
float log10f(float x) { return narrow(log10(x)); }
float log1pf(float x) { return narrow(log1p(x)); }
float logbf(float x) { return narrow(logb(x)); }
float sqrtf(float x) { return narrow(sqrt(x)); }
float cbrtf(float x) { return narrow(cbrt(x)); }
float erff(float x) { return narrow(erf(x)); }
float erfcf(float x) { return narrow(erfc(x)); }
float lgammaf(float x) { return narrow(lgamma(x)); }
float tgammaf(float x) { return narrow(tgamma(x)); }

float atan2f(float x, float y) { return narrow(atan2(x, y)); }
float powf(float x, float y) { return narrow(pow(x, y)); }
float hypotf(float x, float y) { return narrow(hypot(x, y)); }
float fdimf(float x, float y) { return narrow(fdim(x, y)); }
float ldexpf(float x, int exponent) { return narrow(ldexp(x, exponent)); }
float scalbnf(float x, int exponent) { return ldexpf(x, exponent); }

/* The results of these are floats already. */
float fabsf(float x) { return (float)fabs(x); }
float ceilf(float x) { return (float)ceil(x); }
float floorf(float x) { return (float)floor(x); }
float truncf(float x) { return (float)trunc(x); }
float roundf(float x) { return (float)round(x); }
float rintf(float x) { return (float)rint(x); }
float nearbyintf(float x) { return (float)nearbyint(x); }
float fmodf(float x, float y) { return (float)fmod(x, y); }
float remainderf(float x, float y) { return (float)remainder(x, y); }
float copysignf(float x, float y) { return (float)copysign(x, y); }
float fmaxf(float x, float y) { return (float)fmax(x, y); }
float fminf(float x, float y) { return (float)fmin(x, y); }
float frexpf(float x, int *exponent) { return (float)frexp(x, exponent); }
float nanf(const char *tag) { return (float)nan(tag); }
float fmaf(float x, float y, float z) { return (float)__fused_multiply_add(x, y, z, FORMAT_SINGLE); }

int ilogbf(float x) { return ilogb(x); }
long lrintf(float x) { return lrint(x); }
long long llrintf(float x) { return llrint(x); }
long lroundf(float x) { return lround(x); }
long long llroundf(float x) { return llround(x); }

float modff(float x, float *whole)
{
    double wider, fraction = modf(x, &wider);
    *whole = (float)wider;
    return (float)fraction;
}

float nextafterf(float x, float toward)
{
    float next;
    if (isnan(x) || isnan(toward)) return x + toward;
    if (x == toward) return toward;
    if (x == 0) return copysignf(__builtin_cast_i2f(1), toward);
    next = __builtin_cast_i2f(__builtin_cast_f2i(x) + ((x < toward) == (x > 0) ? 1 : -1));
    if (!isnormal(next)) errno = ERANGE;
    return next;
}
