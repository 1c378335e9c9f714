/* Mathematics that chooses its function by the types of the arguments. */
#ifndef __TGMATH_H
#define __TGMATH_H
#include <complex.h>
#include <math.h>

#define acos(x) __generic_call(acos, x)
#define asin(x) __generic_call(asin, x)
#define atan(x) __generic_call(atan, x)
#define acosh(x) __generic_call(acosh, x)
#define asinh(x) __generic_call(asinh, x)
#define atanh(x) __generic_call(atanh, x)
#define cos(x) __generic_call(cos, x)
#define sin(x) __generic_call(sin, x)
#define tan(x) __generic_call(tan, x)
#define cosh(x) __generic_call(cosh, x)
#define sinh(x) __generic_call(sinh, x)
#define tanh(x) __generic_call(tanh, x)
#define exp(x) __generic_call(exp, x)
#define log(x) __generic_call(log, x)
#define log10(x) __generic_call(log10, x)
#define sqrt(x) __generic_call(sqrt, x)
#define fabs(x) __generic_call(fabs, x)
#define ceil(x) __generic_call(ceil, x)
#define floor(x) __generic_call(floor, x)
#define carg(x) __generic_call(carg, x)
#define cimag(x) __generic_call(cimag, x)
#define conj(x) __generic_call(conj, x)
#define cproj(x) __generic_call(cproj, x)
#define creal(x) __generic_call(creal, x)
#define pow(x, y) __generic_call(pow, x, y)
#define atan2(x, y) __generic_call(atan2, x, y)
#define fmod(x, y) __generic_call(fmod, x, y)
#define frexp(x, y) __generic_call(frexp, x, y)
#define ldexp(x, y) __generic_call(ldexp, x, y)

#ifdef __WITH_EXTRAS
#define cbrt(x) __generic_call(cbrt, x)
#define erf(x) __generic_call(erf, x)
#define erfc(x) __generic_call(erfc, x)
#define expm1(x) __generic_call(expm1, x)
#define lgamma(x) __generic_call(lgamma, x)
#define log1p(x) __generic_call(log1p, x)
#define logb(x) __generic_call(logb, x)
#define rint(x) __generic_call(rint, x)
#define copysign(x, y) __generic_call(copysign, x, y)
#define hypot(x, y) __generic_call(hypot, x, y)
#define nextafter(x, y) __generic_call(nextafter, x, y)
#endif

#ifdef __WITH_MODERN
#define exp2(x) __generic_call(exp2, x)
#define ilogb(x) __generic_call(ilogb, x)
#define llrint(x) __generic_call(llrint, x)
#define llround(x) __generic_call(llround, x)
#define log2(x) __generic_call(log2, x)
#define lrint(x) __generic_call(lrint, x)
#define lround(x) __generic_call(lround, x)
#define nearbyint(x) __generic_call(nearbyint, x)
#define round(x) __generic_call(round, x)
#define tgamma(x) __generic_call(tgamma, x)
#define trunc(x) __generic_call(trunc, x)
#define fdim(x, y) __generic_call(fdim, x, y)
#define fmax(x, y) __generic_call(fmax, x, y)
#define fmin(x, y) __generic_call(fmin, x, y)
#define nexttoward(x, y) __generic_call(nexttoward, x, y)
#define remainder(x, y) __generic_call(remainder, x, y)
#define scalbn(x, y) __generic_call(scalbn, x, y)
#define scalbln(x, y) __generic_call(scalbln, x, y)
#define fma(x, y, z) __generic_call(fma, x, y, z)
#define remquo(x, y, z) __generic_call(remquo, x, y, z)
#endif

#endif
