/* Mathematics. */
#ifndef __MATH_H
#define __MATH_H
#include <internal/features.h>

#define HUGE_VAL (__builtin_inf())

double acos(double);
double asin(double);
double atan(double);
double cos(double);
double sin(double);
double tan(double);
double cosh(double);
double sinh(double);
double tanh(double);
double exp(double);
double log(double);
double log10(double);
double sqrt(double);
double ceil(double);
double floor(double);
double fabs(double);
double atan2(double, double);
double pow(double, double);
double fmod(double, double);
double frexp(double, int *);
double ldexp(double, int);
double modf(double, double *);

#ifdef __WITH_EXTRAS
#define M_E 2.7182818284590452354
#define M_LOG2E 1.4426950408889634074
#define M_LOG10E 0.43429448190325182765
#define M_LN2 0.69314718055994530942
#define M_LN10 2.30258509299404568402
#define M_PI 3.14159265358979323846
#define M_PI_2 1.57079632679489661923
#define M_PI_4 0.78539816339744830962
#define M_1_PI 0.31830988618379067154
#define M_2_PI 0.63661977236758134308
#define M_2_SQRTPI 1.12837916709551257390
#define M_SQRT2 1.41421356237309504880
#define M_SQRT1_2 0.70710678118654752440
#define MAXFLOAT 3.40282347e+38F

double acosh(double);
double asinh(double);
double atanh(double);
double cbrt(double);
double erf(double);
double erfc(double);
double expm1(double);
double log1p(double);
double lgamma(double);
double logb(double);
double rint(double);
double copysign(double, double);
double hypot(double, double);
double nextafter(double, double);

float acosf(float);
float asinf(float);
float atanf(float);
float cosf(float);
float sinf(float);
float tanf(float);
float coshf(float);
float sinhf(float);
float tanhf(float);
float expf(float);
float logf(float);
float log10f(float);
float sqrtf(float);
float ceilf(float);
float floorf(float);
float fabsf(float);
float atan2f(float, float);
float powf(float, float);
float fmodf(float, float);
float frexpf(float, int *);
float ldexpf(float, int);
float modff(float, float *);

long double acosl(long double);
long double asinl(long double);
long double atanl(long double);
long double cosl(long double);
long double sinl(long double);
long double tanl(long double);
long double coshl(long double);
long double sinhl(long double);
long double tanhl(long double);
long double expl(long double);
long double logl(long double);
long double log10l(long double);
long double sqrtl(long double);
long double ceill(long double);
long double floorl(long double);
long double fabsl(long double);
long double atan2l(long double, long double);
long double powl(long double, long double);
long double fmodl(long double, long double);
long double frexpl(long double, int *);
long double ldexpl(long double, int);
long double modfl(long double, long double *);
#endif

/* Traditional programs expect these two here. */
#ifndef __STDC__
#define HUGE MAXFLOAT
double atof(const char *);
#endif

#ifdef __WITH_MODERN
typedef float float_t;
typedef double double_t;

#define HUGE_VALF ((float)__builtin_inf())
#define HUGE_VALL ((long double)__builtin_inf())
#define INFINITY ((float)__builtin_inf())
#define NAN ((float)__builtin_nan(""))

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647)
#define FP_ILOGBNAN 2147483647
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling (MATH_ERRNO | MATH_ERREXCEPT)

int __classify(double, int);
int __sign_bit(double);
int __order(long double, long double);
int isnan(double);
int isinf(double);
int isfinite(double);
#define fpclassify(x) __classify((double)(x), sizeof(x) == sizeof(float))
#define isnormal(x) (fpclassify(x) == FP_NORMAL)
#define isnan(x) isnan((double)(x))
#define isinf(x) isinf((double)(x))
#define isfinite(x) isfinite((double)(x))
#define signbit(x) __sign_bit((double)(x))

/* __order gives 1 for less, 2 for equal, 4 for greater, and 0 when either is NaN. */
#define isless(x, y) (__order(x, y) == 1)
#define islessequal(x, y) ((__order(x, y) & 3) != 0)
#define isgreater(x, y) (__order(x, y) == 4)
#define isgreaterequal(x, y) ((__order(x, y) & 6) != 0)
#define islessgreater(x, y) ((__order(x, y) & 5) != 0)
#define isunordered(x, y) (__order(x, y) == 0)

double exp2(double);
double log2(double);
double nearbyint(double);
double round(double);
double tgamma(double);
double trunc(double);
double fdim(double, double);
double fmax(double, double);
double fmin(double, double);
double remainder(double, double);
double fma(double, double, double);
double nan(const char *);
double scalbn(double, int);
double scalbln(double, long);
double remquo(double, double, int *);
double nexttoward(double, long double);
int ilogb(double);
long lrint(double);
long long llrint(double);
long lround(double);
long long llround(double);

float acoshf(float);
float asinhf(float);
float atanhf(float);
float cbrtf(float);
float erff(float);
float erfcf(float);
float expm1f(float);
float log1pf(float);
float lgammaf(float);
float logbf(float);
float rintf(float);
float exp2f(float);
float log2f(float);
float nearbyintf(float);
float roundf(float);
float tgammaf(float);
float truncf(float);
float copysignf(float, float);
float hypotf(float, float);
float nextafterf(float, float);
float fdimf(float, float);
float fmaxf(float, float);
float fminf(float, float);
float remainderf(float, float);
float fmaf(float, float, float);
float nanf(const char *);
float scalbnf(float, int);
float scalblnf(float, long);
float remquof(float, float, int *);
float nexttowardf(float, long double);
int ilogbf(float);
long lrintf(float);
long long llrintf(float);
long lroundf(float);
long long llroundf(float);

long double acoshl(long double);
long double asinhl(long double);
long double atanhl(long double);
long double cbrtl(long double);
long double erfl(long double);
long double erfcl(long double);
long double expm1l(long double);
long double log1pl(long double);
long double lgammal(long double);
long double logbl(long double);
long double rintl(long double);
long double exp2l(long double);
long double log2l(long double);
long double nearbyintl(long double);
long double roundl(long double);
long double tgammal(long double);
long double truncl(long double);
long double copysignl(long double, long double);
long double hypotl(long double, long double);
long double nextafterl(long double, long double);
long double fdiml(long double, long double);
long double fmaxl(long double, long double);
long double fminl(long double, long double);
long double remainderl(long double, long double);
long double fmal(long double, long double, long double);
long double nanl(const char *);
long double scalbnl(long double, int);
long double scalblnl(long double, long);
long double remquol(long double, long double, int *);
long double nexttowardl(long double, long double);
int ilogbl(long double);
long lrintl(long double);
long long llrintl(long double);
long lroundl(long double);
long long llroundl(long double);
#endif

/* GNU's names, which many programs define for themselves. */
#ifdef _GNU_SOURCE
#define M_El 2.718281828459045235360287471352662498L
#define M_LN2l 0.693147180559945309417232121458176568L
#define M_LN10l 2.302585092994045684017991454684364208L
#define M_PIl 3.141592653589793238462643383279502884L
#define M_PI_2l 1.570796326794896619231321691639751442L
#define M_PI_4l 0.785398163397448309615660845819875721L
#define M_SQRT2l 1.414213562373095048801688724209698079L
#define M_PIf 3.14159265358979323846F

double exp10(double);
float exp10f(float);
long double exp10l(long double);
void sincos(double, double *, double *);
void sincosf(float, float *, float *);
void sincosl(long double, long double *, long double *);
#endif

#endif
