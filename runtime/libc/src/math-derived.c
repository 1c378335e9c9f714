/* The mathematical functions that are made of others. */
#define _GNU_SOURCE
#include <limits.h>
#include <math.h>

static int clamp(long exponent) { return exponent > INT_MAX ? INT_MAX : exponent < INT_MIN ? INT_MIN : (int)exponent; }

double scalbln(double x, long exponent) { return scalbn(x, clamp(exponent)); }
float scalblnf(float x, long exponent) { return scalbnf(x, clamp(exponent)); }
long double scalblnl(long double x, long exponent) { return scalbnl(x, clamp(exponent)); }

/* A goal on the same side of x, which a double can hold. */
static double side_of(double x, long double toward)
{
    return x < toward ? HUGE_VAL : x > toward ? -HUGE_VAL : (double)toward;
}

double nexttoward(double x, long double toward) { return nextafter(x, side_of(x, toward)); }
float nexttowardf(float x, long double toward) { return nextafterf(x, (float)side_of(x, toward)); }
long double nexttowardl(long double x, long double toward) { return nextafterl(x, toward); }

/* Gives the last three bits of the quotient, as the standard asks: taking away multiples of 8y leaves them alone. */
long double remquol(long double x, long double y, int *quotient)
{
    long double rest = remainderl(x, y), reduced = isnan(rest) ? 0 : fmodl(x, 8 * y);
    *quotient = isnan(rest) || isinf(y) ? 0 : (int)roundl(reduced / y - rest / y);
    return rest;
}

double remquo(double x, double y, int *quotient) { return (double)remquol(x, y, quotient); }
float remquof(float x, float y, int *quotient) { return (float)remquol(x, y, quotient); }

double exp10(double x) { return pow(10, x); }
float exp10f(float x) { return powf(10, x); }
long double exp10l(long double x) { return powl(10, x); }

void sincos(double x, double *sine, double *cosine) { *sine = sin(x), *cosine = cos(x); }
void sincosf(float x, float *sine, float *cosine) { *sine = sinf(x), *cosine = cosf(x); }
void sincosl(long double x, long double *sine, long double *cosine) { *sine = sinl(x), *cosine = cosl(x); }
