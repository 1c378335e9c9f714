/*
 * Arithmetic on the long double of -n32 and -64: a pair of doubles, the first being the value rounded and the second
 * the rest. The compiler calls these, and the result may be one of the operands.
 */
#include <limits.h>
#include <math.h>

#if _MIPS_SIM != 1

#define IS_FINITE(x) ((x) - (x) == 0)
#define TWO_TO_32 4294967296.0
#define TWO_TO_63 9223372036854775808.0
#define TWO_TO_64 18446744073709551616.0

/* Stores high + low, where low is the smaller. Infinities, NaN and zeros live in the first part alone. */
static void store(double *result, double high, double low)
{
    double sum = low == 0 || !IS_FINITE(high) ? high : high + low;
    result[0] = sum;
    result[1] = IS_FINITE(sum) && low != 0 ? high - sum + low : 0;
}

/* What rounding took from a + b (Knuth's two-sum). */
static double sum_error(double a, double b, double sum)
{
    double part_of_b = sum - a;
    return (a - (sum - part_of_b)) + (b - part_of_b);
}

/* The leading 26 bits, rounded, so that they and the rest multiply exactly. */
static double upper_half(double x)
{
    return __builtin_cast_ll2d((__builtin_cast_d2ll(x) + (1LL << 26)) & -(1LL << 27));
}

/* What rounding took from a * b (Dekker's product). */
static double product_error(double a, double b, double product)
{
    double a_high = upper_half(a), a_low = a - a_high, b_high = upper_half(b), b_low = b - b_high;
    double error = a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low;
    if (IS_FINITE(error) || !IS_FINITE(product)) return error;
    /* Rounding a half up has overflowed, at the very top of the range. */
    return 4 * (fabs(a) > fabs(b) ? product_error(a / 4, b, product / 4) : product_error(a, b / 4, product / 4));
}

static void add(double *result, double a_high, double a_low, double b_high, double b_low)
{
    double high = a_high + b_high, low = a_low + b_low;
    double high_error = sum_error(a_high, b_high, high), low_error = sum_error(a_low, b_low, low);
    double middle = high_error + low;
    double rest = sum_error(high_error, low, middle) + low_error;
    store(result, high, middle);
    store(result, result[0], result[1] + rest);
}

void __q_add(double *result, const double *a, const double *b) { add(result, a[0], a[1], b[0], b[1]); }

void __q_sub(double *result, const double *a, const double *b) { add(result, a[0], a[1], -b[0], -b[1]); }

void __q_mul(double *result, const double *a, const double *b)
{
    double high = a[0] * b[0];
    store(result, high, high == 0 ? 0 : product_error(a[0], b[0], high) + (a[0] * b[1] + a[1] * b[0] + a[1] * b[1]));
}

/* Takes digit * divisor from the remainder, exactly but for what lies beyond both parts of the difference. */
static void subtract_multiple(double *remainder, const double *divisor, double digit)
{
    int part;
    for (part = 0; part < 2; part++) {
        double product = digit * divisor[part];
        add(remainder, remainder[0], remainder[1], -product, -product_error(digit, divisor[part], product));
    }
}

/* Long division, with three doubles for digits. */
void __q_div(double *result, const double *a, const double *b)
{
    double first = a[0] / b[0], second, remainder[2];
    remainder[0] = a[0];
    remainder[1] = a[1];
    subtract_multiple(remainder, b, first);
    if (first == 0 || !IS_FINITE(remainder[0])) {
        store(result, first, 0);
        return;
    }
    second = remainder[0] / b[0];
    subtract_multiple(remainder, b, second);
    add(result, first, 0, second, remainder[0] / b[0]);
}

/* The second part matters only if the first is whole; it then rounds in the direction of zero for the sum. */
static long long whole_part_of_rest(const double *a)
{
    if (a[0] != floor(a[0])) return 0;
    return (long long)(a[0] < 0 ? ceil(a[1]) : floor(a[1]));
}

/* As with the instructions, NaN and a value out of range give the largest integer. */
long long __q_to_ll(const double *a)
{
    if (a[0] == TWO_TO_63 && a[1] < 0) return LLONG_MAX + (whole_part_of_rest(a) + 1);
    if (!(a[0] >= -TWO_TO_63 && a[0] < TWO_TO_63) || (a[0] == -TWO_TO_63 && a[1] <= -1)) return LLONG_MAX;
    return (long long)a[0] + whole_part_of_rest(a);
}

unsigned long long __q_to_ull(const double *a)
{
    if (!(a[0] >= TWO_TO_63)) return (unsigned long long)__q_to_ll(a);
    if (a[0] > TWO_TO_64 || (a[0] == TWO_TO_64 && a[1] >= 0)) return ULLONG_MAX;
    return (unsigned long long)((long long)(a[0] - TWO_TO_64) + whole_part_of_rest(a));
}

void __ll_to_q(double *result, long long value)
{
    store(result, (double)(value >> 32) * TWO_TO_32, (double)(value & UINT_MAX));
}

void __ull_to_q(double *result, unsigned long long value)
{
    store(result, (double)(long long)(value >> 32) * TWO_TO_32, (double)(long long)(value & UINT_MAX));
}

/* Making the first part odd, on the side of the second, keeps it from looking like a tie between two floats. */
float __q_to_f(const double *a)
{
    long long bits = __builtin_cast_d2ll(a[0]);
    if (a[1] != 0 && IS_FINITE(a[0]) && !(bits & 1)) bits += (a[0] < 0) == (a[1] < 0) ? 1 : -1;
    return (float)__builtin_cast_ll2d(bits);
}

#endif
