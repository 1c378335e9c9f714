/* The operations on long long that -o32 has no instructions for. The compiler calls these. */
#include <limits.h>

#if _MIPS_SIM == 1

typedef unsigned long long bits;

#define HIGH(value) ((unsigned int)((bits)(value) >> 32))
#define LOW(value) ((unsigned int)(value))
#define JOIN(high, low) ((bits)(high) << 32 | (low))
#define MAGNITUDE(value) ((value) < 0 ? -(bits)(value) : (bits)(value))
#define TWO_TO_32 4294967296.0
#define TWO_TO_63 9223372036854775808.0

/* Long division in 16-bit digits, so that each step fits the machine's own division. */
static bits divide_by_small(bits dividend, unsigned int divisor, bits *remainder)
{
    unsigned int upper = HIGH(dividend) % divisor << 16 | LOW(dividend) >> 16;
    unsigned int lower = upper % divisor << 16 | (LOW(dividend) & 0xffff);
    *remainder = lower % divisor;
    return JOIN(HIGH(dividend) / divisor, upper / divisor << 16 | lower / divisor);
}

static bits divide(bits dividend, bits divisor, bits *remainder)
{
    bits quotient = 0;
    int steps = 1;

    /* A divisor of zero takes one of the first two paths, and traps there. */
    if (HIGH(dividend | divisor) == 0) {
        *remainder = LOW(dividend) % LOW(divisor);
        return LOW(dividend) / LOW(divisor);
    }
    if (divisor <= 0xffff) return divide_by_small(dividend, LOW(divisor), remainder);
    for (; divisor <= dividend >> 8; divisor <<= 8) steps += 8;
    for (; divisor <= dividend >> 1; divisor <<= 1) steps++;
    for (; steps > 0; steps--, divisor >>= 1) {
        quotient <<= 1;
        if (dividend >= divisor) {
            dividend -= divisor;
            quotient |= 1;
        }
    }
    *remainder = dividend;
    return quotient;
}

bits __ull_div(bits dividend, bits divisor)
{
    bits remainder;
    return divide(dividend, divisor, &remainder);
}

bits __ull_rem(bits dividend, bits divisor)
{
    bits remainder;
    divide(dividend, divisor, &remainder);
    return remainder;
}

long long __ll_div(long long dividend, long long divisor)
{
    bits quotient = __ull_div(MAGNITUDE(dividend), MAGNITUDE(divisor));
    return (long long)((dividend < 0) != (divisor < 0) ? -quotient : quotient);
}

long long __ll_rem(long long dividend, long long divisor)
{
    bits remainder = __ull_rem(MAGNITUDE(dividend), MAGNITUDE(divisor));
    return (long long)(dividend < 0 ? -remainder : remainder);
}

/* The compiler may convert between unsigned int and double by way of long long, so these go by way of int. */
static double from_unsigned(unsigned int value)
{
    /* Rounding downward would make a zero negative. */
    return __builtin_dabs((double)(int)(value ^ 0x80000000) + TWO_TO_32 / 2);
}

static unsigned int to_unsigned(double value)
{
    if (value < TWO_TO_32 / 2) return (unsigned int)(int)value;
    return (unsigned int)(int)(value - TWO_TO_32 / 2) | 0x80000000;
}

/* Both terms are exact, so the sum is the only rounding. */
double __ll_to_d(long long value) { return (double)(int)HIGH(value) * TWO_TO_32 + from_unsigned(LOW(value)); }

float __ll_to_f(long long value)
{
    /* Bits that a double would round away are folded into one that it keeps, so that rounding happens once. */
    if (MAGNITUDE(value) >> 53 && (value & 0x7ff)) value = (value & ~0x7ffLL) | 0x800;
    return (float)__ll_to_d(value);
}

/* As with the instructions, NaN and a value out of range give the largest integer. */
long long __d_to_ll(double value)
{
    double magnitude = __builtin_dabs(value);
    unsigned int high;
    bits result;
    if (!(value >= -TWO_TO_63 && value < TWO_TO_63)) return LLONG_MAX;
    high = to_unsigned(magnitude / TWO_TO_32);
    result = JOIN(high, to_unsigned(magnitude - from_unsigned(high) * TWO_TO_32));
    return (long long)(value < 0 ? -result : result);
}

long long __f_to_ll(float value) { return __d_to_ll(value); }

#endif
