/* The product and the quotient of a + bi and c + di, for the compiler. Neither loses an infinity to NaN (C99 G.5.1). */
#include <math.h>

static REAL unit_if_infinite(REAL x) { return copysign(isinf(x) ? 1 : 0, (double)x); }
static REAL zero_if_nan(REAL x) { return isnan(x) ? copysign(0, (double)x) : x; }
static REAL _Complex plain_product(REAL a, REAL b, REAL c, REAL d)
{
    return __builtin_complex(a * c - b * d, a * d + b * c);
}

static REAL _Complex direction(REAL _Complex z)
{
    REAL x = __real__ z, y = __imag__ z;
    if (isinf(x) || isinf(y)) return __builtin_complex(unit_if_infinite(x), unit_if_infinite(y));
    return __builtin_complex(zero_if_nan(x), zero_if_nan(y));
}

static REAL _Complex product_of_directions(REAL a, REAL b, REAL c, REAL d)
{
    REAL _Complex left = direction(__builtin_complex(a, b)), right = direction(__builtin_complex(c, d));
    return plain_product(__real__ left, __imag__ left, __real__ right, __imag__ right);
}

static int is_lost(REAL _Complex z) { return __real__ z != __real__ z && __imag__ z != __imag__ z; }

REAL _Complex MULTIPLY(REAL a, REAL b, REAL c, REAL d)
{
    REAL _Complex result = plain_product(a, b, c, d);
    if (!is_lost(result)) return result;
    if (isinf(a) || isinf(b) || isinf(c) || isinf(d) || isinf(a * c) || isinf(b * d) || isinf(a * d) || isinf(b * c))
        return product_of_directions(a, b, c, d) * (REAL)HUGE_VAL;
    return result;
}

/* Smith's method: dividing through by the larger part of the divisor keeps its square from overflowing. */
static REAL _Complex plain_quotient(REAL a, REAL b, REAL c, REAL d)
{
    double size = fmax(fabs((double)c), fabs((double)d));
    double scale = size > 0x1p1020 ? 0.25 : size < 0x1p-900 && fabs((double)a) + fabs((double)b) < 0x1p900 ? 0x1p100 : 1;
    REAL ratio;
    a *= scale, b *= scale, c *= scale, d *= scale;
    if (fabs((double)c) < fabs((double)d)) {
        ratio = c / d;
        return __builtin_complex(a * ratio + b, b * ratio - a) / (c * ratio + d);
    }
    ratio = d / c;
    return __builtin_complex(b * ratio + a, b - a * ratio) / (d * ratio + c);
}

REAL _Complex DIVIDE(REAL a, REAL b, REAL c, REAL d)
{
    REAL _Complex result;
    if (c == 0 && d == 0) return __builtin_complex(a, b) / c;
    result = plain_quotient(a, b, c, d);
    if (!is_lost(result)) return result;
    if ((isinf(a) || isinf(b)) && isfinite(c) && isfinite(d)) return product_of_directions(a, b, c, -d) * (REAL)HUGE_VAL;
    if ((isinf(c) || isinf(d)) && isfinite(a) && isfinite(b)) return product_of_directions(a, b, c, -d) * 0;
    return result;
}
