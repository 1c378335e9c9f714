/* The floating environment. A PC gives the flags and the roundings other numbers than the machine does. */
#include <fenv.h>
#include "float-control.h"

#define FLAG_COUNT 5

/* In the machine's order. */
static const char flags[FLAG_COUNT] = { FE_INEXACT, FE_UNDERFLOW, FE_OVERFLOW, FE_DIVBYZERO, FE_INVALID };
static const short roundings[] = { FE_TONEAREST, FE_TOWARDZERO, FE_UPWARD, FE_DOWNWARD };

const fenv_t __default_fenv = { ROUND_NEAREST };

static int bits_of(int exceptions)
{
    int bits = 0, i;
    for (i = 0; i < FLAG_COUNT; i++)
        if (exceptions & flags[i]) bits |= FIRST_FLAG << i;
    return bits;
}

static int change(int mask, int bits)
{
    __float_control(mask, bits);
    return 0;
}

int feclearexcept(int exceptions) { return change(bits_of(exceptions), 0); }
int feraiseexcept(int exceptions) { return change(bits_of(exceptions), FLAG_BITS); }
int fesetexceptflag(const fexcept_t *saved, int exceptions) { return change(bits_of(exceptions), bits_of(*saved)); }

int fetestexcept(int exceptions)
{
    int bits = __float_control(0, 0), raised = 0, i;
    for (i = 0; i < FLAG_COUNT; i++)
        if (bits & FIRST_FLAG << i) raised |= flags[i];
    return raised & exceptions;
}

int fegetexceptflag(fexcept_t *saved, int exceptions)
{
    *saved = (fexcept_t)fetestexcept(exceptions);
    return 0;
}

int fegetround(void) { return roundings[__float_control(0, 0) & ROUNDING_BITS]; }

int fesetround(int rounding)
{
    int i;
    for (i = 0; i <= ROUNDING_BITS; i++)
        if (roundings[i] == rounding) return change(ROUNDING_BITS, i);
    return 1;
}

int fegetenv(fenv_t *saved)
{
    saved->__bits = __float_control(0, 0);
    return 0;
}

int feholdexcept(fenv_t *saved)
{
    saved->__bits = __float_control(FLAG_BITS, 0);
    return 0;
}

int fesetenv(const fenv_t *saved) { return change(ROUNDING_BITS | FLAG_BITS, saved->__bits); }
int feupdateenv(const fenv_t *saved) { return change(ROUNDING_BITS | (saved->__bits & FLAG_BITS), saved->__bits); }
