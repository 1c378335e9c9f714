/*
 * The functions of <complex.h> in one precision: REAL is the type of a part, and F adds its suffix to a name.
 * The special values are those of C99's Annex G. The inverse functions follow Kahan's "Branch Cuts for Complex
 * Elementary Functions", in which the sign of a zero chooses the side of a cut.
 */
#include <complex.h>
#include <float.h>
#include <math.h>

#define COMPLEX REAL complex
#define JOIN(x, y) __builtin_complex((REAL)(x), (REAL)(y))
#define PI ((REAL)3.141592653589793238462643383279502884L)
#define LN2 ((REAL)0.693147180559945309417232121458176568L)
#define LN10 ((REAL)2.302585092994045684017991454684364208L)

/* In both precisions, 1 is lost beside a number larger than this. */
#define LARGE 1e40
/* Beyond this exp overflows, and its reciprocal is lost beside it. */
#define LARGEST_EXPONENT 700

REAL F(creal)(COMPLEX z) { return __real__ z; }
REAL F(cimag)(COMPLEX z) { return __imag__ z; }
COMPLEX F(conj)(COMPLEX z) { return ~z; }
REAL F(cabs)(COMPLEX z) { return F(hypot)(__real__ z, __imag__ z); }

/* Unlike atan2, it takes two zeros for no error. */
static REAL angle(REAL y, REAL x) { return F(atan2)(y, x == 0 && y == 0 ? (signbit(x) ? -1 : 1) : x); }

REAL F(carg)(COMPLEX z) { return angle(__imag__ z, __real__ z); }

COMPLEX F(cproj)(COMPLEX z)
{
    return isinf(__real__ z) || isinf(__imag__ z) ? JOIN(HUGE_VAL, F(copysign)(0, __imag__ z)) : z;
}

COMPLEX F(csqrt)(COMPLEX z)
{
    REAL x = __real__ z, y = __imag__ z, larger, smaller;
    double size = fmax(fabs((double)x), fabs((double)y));
    double scale = size > 0x1p1000 ? 0.25 : size < 0x1p-900 ? 0x1p200 : 1;
    if (isinf(y)) return JOIN(HUGE_VAL, y);
    if (x == 0 && y == 0) return JOIN(0, y);
    larger = isinf(x) ? HUGE_VAL : F(sqrt)((F(fabs)(x * scale) + F(hypot)(x * scale, y * scale)) / 2) / sqrt(scale);
    smaller = x == 0 ? larger : F(fabs)(y) / (2 * larger);
    return x < 0 ? JOIN(smaller, F(copysign)(larger, y)) : JOIN(larger, F(copysign)(smaller, y));
}

/* factor * exp(x), which may be finite even if exp(x) is not. A factor of zero stays zero. */
static REAL times_exp(REAL factor, REAL x)
{
    REAL root;
    if (factor == 0) return factor;
    if (!(x > LARGEST_EXPONENT)) return factor * F(exp)(x);
    root = F(exp)(x / 4);
    return factor * root * root * root * root;
}

COMPLEX F(cexp)(COMPLEX z)
{
    REAL x = __real__ z, y = __imag__ z;
    if (isinf(x) && !isfinite(y)) return x < 0 ? JOIN(0, F(copysign)(0, y)) : JOIN(x, NAN);
    return JOIN(times_exp(F(cos)(y), x), times_exp(F(sin)(y), x));
}

/* The logarithm of the magnitude, which neither overflows nor loses its digits near the unit circle. */
static REAL log_magnitude(REAL x, REAL y)
{
    REAL larger = F(fabs)(x), smaller = F(fabs)(y);
    if (larger < smaller) return log_magnitude(y, x);
    if (larger > LARGE) return F(log)(F(hypot)(x / 2, y / 2)) + LN2;
    if (larger > 0.5 && larger < 2) {
        long double wide = larger;
        return F(log1p)((REAL)((wide - 1) * (wide + 1) + (long double)smaller * smaller)) / 2;
    }
    if (larger < 0x1p-900) return F(log)(F(hypot)(x * 0x1p200, y * 0x1p200)) - 200 * LN2;
    return F(log)(F(hypot)(x, y));
}

COMPLEX F(clog)(COMPLEX z) { return JOIN(log_magnitude(__real__ z, __imag__ z), F(carg)(z)); }
COMPLEX F(clog10)(COMPLEX z) { return F(clog)(z) / LN10; }
COMPLEX F(cpow)(COMPLEX z, COMPLEX power) { return F(cexp)(power * F(clog)(z)); }

static REAL times_cosh(REAL factor, REAL x)
{
    if (F(fabs)(x) > LARGEST_EXPONENT) return times_exp(factor / 2, F(fabs)(x));
    return factor == 0 ? factor : factor * F(cosh)(x);
}

static REAL times_sinh(REAL factor, REAL x)
{
    if (F(fabs)(x) > LARGEST_EXPONENT) return times_cosh(x < 0 ? -factor : factor, x);
    if (x == 0 && isnan(factor)) return x;
    return factor == 0 && isnan(x) ? factor : factor * F(sinh)(x);
}

COMPLEX F(csinh)(COMPLEX z)
{
    REAL x = __real__ z, y = __imag__ z;
    return isinf(x) && !isfinite(y) ? JOIN(HUGE_VAL, NAN) : JOIN(times_sinh(F(cos)(y), x), times_cosh(F(sin)(y), x));
}

COMPLEX F(ccosh)(COMPLEX z)
{
    REAL x = __real__ z, y = __imag__ z;
    return isinf(x) && !isfinite(y) ? JOIN(HUGE_VAL, NAN) : JOIN(times_cosh(F(cos)(y), x), times_sinh(F(sin)(y), x));
}

COMPLEX F(ctanh)(COMPLEX z)
{
    REAL x = __real__ z, y = __imag__ z, sine, cosine, growth, divisor;
    if (!isfinite(y)) return isinf(x) ? JOIN(F(copysign)(1, x), F(copysign)(0, y)) : JOIN(x == 0 ? x : NAN, NAN);
    sine = F(sin)(y);
    cosine = F(cos)(y);
    if (F(fabs)(x) > 100) return JOIN(F(copysign)(1, x), times_exp(4 * sine * cosine, -2 * F(fabs)(x)));
    growth = F(sinh)(x);
    divisor = growth * growth + cosine * cosine;
    return JOIN(growth * F(cosh)(x) / divisor, y == 0 ? y : sine * cosine / divisor);
}

static int is_large(REAL x, REAL y) { return fabs((double)x) > LARGE || fabs((double)y) > LARGE; }

/* The imaginary part of casin. The two roots are those of 1 - z and 1 + z. */
static REAL arc_height(COMPLEX z, COMPLEX *below, COMPLEX *above)
{
    REAL x = __real__ z, y = __imag__ z;
    if (is_large(x, y)) return F(copysign)(log_magnitude(x, y) + LN2, y);
    *below = F(csqrt)(1 - z);
    *above = F(csqrt)(1 + z);
    return F(copysign)(F(asinh)(__real__ *below * __imag__ *above - __imag__ *below * __real__ *above), y);
}

COMPLEX F(casin)(COMPLEX z)
{
    COMPLEX below, above;
    REAL x = __real__ z, y = __imag__ z, height = arc_height(z, &below, &above);
    if (x == 0) return JOIN(x, height);
    if (is_large(x, y)) return JOIN(angle(x, F(fabs)(y)), height);
    return JOIN(angle(x, __real__ below * __real__ above - __imag__ below * __imag__ above), height);
}

COMPLEX F(cacos)(COMPLEX z)
{
    COMPLEX below, above;
    REAL x = __real__ z, y = __imag__ z, height = arc_height(z, &below, &above);
    if (x == 0) return JOIN(PI / 2, -height);
    return JOIN(is_large(x, y) ? angle(F(fabs)(y), x) : 2 * angle(__real__ below, __real__ above), -height);
}

COMPLEX F(cacosh)(COMPLEX z)
{
    COMPLEX arc = F(cacos)(z);
    return JOIN(F(fabs)(__imag__ arc), F(copysign)(__real__ arc, __imag__ z));
}

COMPLEX F(catanh)(COMPLEX z)
{
    REAL x = F(fabs)(__real__ z), y = __imag__ z, real, imaginary;
    if (is_large(x, y)) {
        REAL half = F(hypot)(x / 2, y / 2);
        real = isinf(half) ? 0 : x / 4 / half / half;
        imaginary = isnan(y) || isnan(half) ? NAN : F(copysign)(PI / 2, y);
    } else {
        if (x == 0) real = 0;
        else if (x == 1 && F(fabs)(y) < 1 / LARGE) real = (LN2 - F(log)(F(fabs)(y))) / 2;
        else real = F(log1p)(4 * x / ((1 - x) * (1 - x) + y * y)) / 4;
        imaginary = angle(2 * y, (1 - x) * (1 + x) - y * y) / 2;
    }
    return JOIN(F(copysign)(real, __real__ z), imaginary);
}

/* Exchanging the parts turns each of these odd functions into its hyperbolic twin, and back. */
static COMPLEX exchange(COMPLEX z) { return JOIN(__imag__ z, __real__ z); }

COMPLEX F(csin)(COMPLEX z) { return exchange(F(csinh)(exchange(z))); }
COMPLEX F(ctan)(COMPLEX z) { return exchange(F(ctanh)(exchange(z))); }
COMPLEX F(catan)(COMPLEX z) { return exchange(F(catanh)(exchange(z))); }
COMPLEX F(casinh)(COMPLEX z) { return exchange(F(casin)(exchange(z))); }
COMPLEX F(ccos)(COMPLEX z) { return F(ccosh)(exchange(~z)); }
