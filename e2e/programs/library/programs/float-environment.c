/* <fenv.h>. GCC and glibc pass the same checks, given -frounding-math. */
#include <complex.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#pragma STDC FENV_ACCESS ON

#define HOLDS(condition) ((condition) || printf("line %d: %s\n", __LINE__, #condition))
#define RAISES(value, flags) (feclearexcept(FE_ALL_EXCEPT), result = (value), HOLDS(fetestexcept(FE_ALL_EXCEPT) == (flags)))
#define PRINTS(wanted, ...) (sprintf(text, __VA_ARGS__), HOLDS(strcmp(text, wanted) == 0))

static double result, zero = 0, one = 1, three = 3, largest = DBL_MAX, least = DBL_MIN, unknown = NAN;
static char text[200];

static void flags(void)
{
    long double wide = 1;
    float large = 1e30f;
    RAISES(one + three, 0); RAISES(one / three, FE_INEXACT); RAISES(one / zero, FE_DIVBYZERO);
    RAISES(zero / zero, FE_INVALID); RAISES(largest * three, FE_OVERFLOW | FE_INEXACT); RAISES(least / 2, 0);
    RAISES(least / three, FE_UNDERFLOW | FE_INEXACT); RAISES(large * large, FE_OVERFLOW | FE_INEXACT);
    RAISES((int)largest, FE_INVALID); RAISES((float)least, FE_UNDERFLOW | FE_INEXACT);
    RAISES(unknown < one, FE_INVALID); RAISES(unknown == one, 0); RAISES(isless(unknown, one), 0); RAISES(unknown + one, 0);
    RAISES(wide / zero, FE_DIVBYZERO); RAISES(wide / three, FE_INEXACT); RAISES(wide * HUGE_VAL, 0);
    RAISES(sqrt(-one), FE_INVALID); RAISES(sqrt(one + three), 0); RAISES(sqrt(three), FE_INEXACT);
    RAISES(log(zero), FE_DIVBYZERO); RAISES(acos(three), FE_INVALID); RAISES(pow(zero, -one), FE_DIVBYZERO);
    RAISES(exp(1000 * one), FE_OVERFLOW | FE_INEXACT); RAISES(exp(-1000 * one), FE_UNDERFLOW | FE_INEXACT);
    RAISES(expf(100 * one), FE_OVERFLOW | FE_INEXACT); RAISES(logl(-wide), FE_INVALID); RAISES(sin(one), FE_INEXACT);
    RAISES(floor(least), 0); RAISES(round(least), 0); RAISES(nearbyint(least), 0); RAISES(rint(least), FE_INEXACT);
    RAISES(!lround(unknown), FE_INVALID); RAISES(fmax(unknown, one), 0); RAISES(sprintf(text, "%f %f", unknown, least), 0);
    RAISES(strtod("1e999", NULL), FE_OVERFLOW | FE_INEXACT); RAISES(fma(largest, three, one), FE_OVERFLOW | FE_INEXACT);
    RAISES(CMPLX(largest, 0) * CMPLX(three, 0), FE_OVERFLOW | FE_INEXACT);
    RAISES(CMPLX(one, one) / CMPLX(three, 0), FE_INEXACT);
}

static void rounding(int direction, const char *arithmetic, const char *whole, const char *digits)
{
    double half = 2.5, sum = 0;
    long long odd = (1LL << 53) + 1;
    unsigned none = 0;
    int i;
    HOLDS(fesetround(direction) == 0 && fegetround() == direction);
    /* Long enough for the translator to take the loop. */
    for (i = 0; i < 20000; i++) sum += one / three;
    PRINTS(arithmetic, "%a %a %a %a %a %a %g", sum, -one / 10, (float)(one / three), sqrt(three), (double)odd,
           strtod("-0.1", NULL), one - one);
    PRINTS(whole, "%g %g %ld %g %Lg %g %g %g", rint(half), nearbyint(-half), lrint(half + 1), rintf(-0.5f * one),
           rintl(half), floor(half), round(half), (double)none);
    PRINTS(digits, "%.1f %.1f %.2e %g %g", 0.25, -0.25, 1005.0, 0.5, largest * three);
    fesetround(FE_TONEAREST);
}

static void *in_thread(void *unused)
{
    HOLDS(fegetround() == FE_UPWARD);
    fesetround(FE_DOWNWARD);
    RAISES(one / zero, FE_DIVBYZERO);
    return unused;
}

static void environments(void)
{
    pthread_t thread;
    fenv_t held;
    fexcept_t saved;
    fesetround(FE_UPWARD);
    RAISES(zero / zero, FE_INVALID);
    pthread_create(&thread, NULL, in_thread, NULL);
    pthread_join(thread, NULL);
    HOLDS(fegetround() == FE_UPWARD && fetestexcept(FE_ALL_EXCEPT) == FE_INVALID && fesetround(99) != 0);
    feholdexcept(&held);
    HOLDS(fetestexcept(FE_ALL_EXCEPT) == 0);
    fesetround(FE_TOWARDZERO);
    feraiseexcept(FE_DIVBYZERO);
    feupdateenv(&held);
    HOLDS(fegetround() == FE_UPWARD && fetestexcept(FE_ALL_EXCEPT) == (FE_INVALID | FE_DIVBYZERO));
    fegetexceptflag(&saved, FE_ALL_EXCEPT);
    fesetenv(FE_DFL_ENV);
    fesetexceptflag(&saved, FE_INVALID | FE_OVERFLOW);
    HOLDS(fegetround() == FE_TONEAREST && fetestexcept(FE_ALL_EXCEPT) == FE_INVALID);
}

int main(void)
{
    flags();
    rounding(FE_TONEAREST,
             "0x1.a0aaaaaaaa3d3p+12 -0x1.999999999999ap-4 0x1.555556p-2 0x1.bb67ae8584caap+0 0x1p+53 -0x1.999999999999ap-4 0",
             "2 -2 4 -0 2 2 3 0", "0.2 -0.2 1.00e+03 0.5 inf");
    rounding(FE_TOWARDZERO,
             "0x1.a0aaaaaaa9706p+12 -0x1.9999999999999p-4 0x1.555554p-2 0x1.bb67ae8584caap+0 0x1p+53 -0x1.9999999999999p-4 0",
             "2 -2 3 -0 2 2 3 0", "0.2 -0.2 1.00e+03 0.5 1.79769e+308");
    rounding(FE_UPWARD,
             "0x1.a0aaaaaaac527p+12 -0x1.9999999999999p-4 0x1.555556p-2 0x1.bb67ae8584cabp+0 0x1.0000000000001p+53 -0x1.9999999999999p-4 0",
             "3 -2 4 -0 3 2 3 0", "0.3 -0.2 1.01e+03 0.5 inf");
    rounding(FE_DOWNWARD,
             "0x1.a0aaaaaaa9706p+12 -0x1.999999999999ap-4 0x1.555554p-2 0x1.bb67ae8584caap+0 0x1p+53 -0x1.999999999999ap-4 -0",
             "2 -3 3 -1 2 2 3 0", "0.2 -0.3 1.00e+03 0.5 1.79769e+308");
    environments();
    puts("done");
    return 0;
}
