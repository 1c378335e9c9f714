/* Complex types and <complex.h>. The expected texts are those of GCC and glibc. */
#include <complex.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void expect(int line, long double complex z, const char *wanted)
{
    char text[80];
    long double x = creall(z), y = cimagl(z);
    sprintf(text, "%.10Lg %.10Lg", isnan(x) ? NAN : x, isnan(y) ? NAN : y);
    if (strcmp(text, wanted) != 0) printf("line %d: %s, not %s\n", line, text, wanted);
}
#define IS(z, wanted) expect(__LINE__, z, wanted)
#define HOLDS(condition) IS(!!(condition), "1 0")
#define KIND(z) _Generic(z, float complex: 'f', double complex: 'd', long double complex: 'l', default: 'r')

struct signal { char tag; float complex gain; double complex taps[2]; };
static const double complex unit = 0.6 + 0.8 * I;
static double complex folded[] = { 1, 2.5i, -I, (1 + 2 * I) * (3 - I), 5 / (1 + 2 * I), CMPLX(-0.0, INFINITY), ~(1 + I) };
static long double complex wide = (1.0L + 2.0iL) / 3;
static struct signal preset = { 'p', 2 - I, { [1] = { 4 * I } } };
static double part = __imag__ (3 + 4 * I) + (double)(1 + I) + (I * I == -1) + !I;

static double complex sum(int count, ...)
{
    va_list list;
    double complex total = 0;
    va_start(list, count);
    while (count--) {
        total += va_arg(list, float complex);
        total += va_arg(list, int);
        total += va_arg(list, long double complex);
        total += va_arg(list, double complex);
    }
    va_end(list);
    return total;
}

static float complex spread(int n, float complex a, double complex b, float x, long double complex c, double complex d)
{
    return n + a + b + x + c + d;
}

#define OPERATORS(T) do { \
    T complex a = 3 + 4 * I, b = 1 - 2 * I, zero = 0, far = CMPLX(INFINITY, NAN), c; \
    T two = 2; \
    IS(a + b, "4 2"); IS(a - b, "2 6"); IS(a * b, "11 -2"); IS(a / b, "-1 2"); IS(5 * b / a, "-1 -2"); \
    IS(two + a, "5 4"); IS(two - a, "-1 -4"); IS(a - two, "1 4"); IS(two * a, "6 8"); IS(a / two, "1.5 2"); \
    IS(25 / a, "3 -4"); IS(-a, "-3 -4"); IS(~a, "3 -4"); IS(+a, "3 4"); IS(-zero, "-0 -0"); IS(two - zero, "2 -0"); \
    IS(a / zero, "inf inf"); IS(far * a, "inf inf"); IS(a / far, "0 0"); IS(far / b, "inf inf"); IS(zero / zero, "nan nan"); \
    HOLDS(a != b && a == a && !(a == 3) && 0 == zero && far != far && !zero && (a - 3 || zero) && (_Bool)(a - 3)); \
    IS(a - 3 ? two : a, "2 0"); IS(zero ? 1 : a, "3 4"); IS((int)a, "3 0"); IS((float complex)a, "3 4"); \
    c = a; IS(c *= c, "-7 24"); IS(c /= a, "3 4"); IS(c++, "3 4"); IS(--c, "3 4"); IS(c -= 'a', "-94 4"); \
    IS(two += a, "5 0"); __real__ c = 7; __imag__ c *= 2; IS(c, "7 8"); IS(*&__imag__ c, "8 0"); \
    IS(__real__ (a * b), "11 0"); IS(((T *)&a)[1], "4 0"); IS(__imag__ two, "0 0"); \
    HOLDS(sizeof a == 2 * sizeof two && _Alignof(T complex) == _Alignof(T)); \
} while (0)

int main(void)
{
    struct signal copy = preset;
    volatile double huge = 1e300, nothing = 0;
    double complex below = CMPLX(-4, -nothing), above = CMPLX(-4, nothing), z = 0.5 - 1.5 * I;

    OPERATORS(float);
    OPERATORS(double);
    OPERATORS(long double);
    HOLDS(KIND(I) == 'f' && KIND(I * 2) == 'f' && KIND(I * 2.0) == 'd' && KIND(1.0L + z) == 'l' && KIND(z == z) == 'r');
    IS(unit, "0.6 0.8"); IS(folded[1], "0 2.5"); IS(folded[2], "-0 -1"); IS(folded[3], "5 5"); IS(folded[4], "1 -2");
    IS(folded[5], "-0 inf"); IS(folded[6], "1 -1"); IS(wide, "0.3333333333 0.6666666667"); IS(part, "6 0");
    IS(copy.gain + copy.taps[0] + copy.taps[1], "2 3"); IS(3 + 4i, "3 4");
    IS(sum(2, I, 1, 2.0L * I, z, 3 * I, 4, 5.0L + I, z), "11 4");
    IS(spread(1, 2 * I, z, 4, 8 * I, 16), "21.5 8.5");
    IS(CMPLX(huge, huge) / CMPLX(huge, -huge), "0 1");

    IS(csqrt(above), "0 2"); IS(csqrt(below), "0 -2"); IS(csqrtf(below), "0 -2"); IS(csqrtl(below), "0 -2");
    IS(clog(below), "1.386294361 -3.141592654"); IS(clog(CMPLX(-nothing, 0)), "-inf 3.141592654");
    IS(casin(above), "-1.570796327 2.063437069"); IS(cacos(below), "3.141592654 2.063437069");
    IS(cacosh(below), "2.063437069 -3.141592654"); IS(catanh(below), "-0.2554128119 -1.570796327");
    IS(cexp(CMPLX(-INFINITY, 2)), "-0 0"); IS(ctanh(CMPLX(huge, 1)), "1 0"); IS(cproj(CMPLX(NAN, -INFINITY)), "inf -0");
    IS(cpow(I, I), "0.2078795764 0"); IS(cabs(CMPLX(huge, huge)), "1.414213562e+300 0"); IS(conj(above), "-4 -0");
    HOLDS(cabs(csin(casin(z)) - z) + cabs(ccos(cacos(z)) - z) + cabs(ctan(catan(z)) - z) < 1e-14);
    HOLDS(cabsl(csinhl(casinhl(z)) - z) + cabsl(ccoshl(cacoshl(z)) - z) + cabsl(cexpl(clogl(z)) - z) < 1e-14);
    puts("done");
    return 0;
}
