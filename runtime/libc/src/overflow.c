/* Whether an exact sum, difference or product misses a type of `width` bits: for __builtin_add_overflow and its kin. */

typedef unsigned long long bits;

/* Which of the three types are signed. A signed operand comes with its sign extended. */
enum { LEFT_SIGNED = 1, RIGHT_SIGNED = 2, RESULT_SIGNED = 4 };

/* Takes the sign off the value, and tells whether there was one. */
static int take_sign(bits *value, int is_signed)
{
    if (!is_signed || (long long)*value >= 0) return 0;
    *value = -*value;
    return 1;
}

static int misses(bits magnitude, int is_negative, int signs, int width)
{
    bits largest = ~0ULL >> (64 - width);
    if (signs & RESULT_SIGNED) return magnitude > largest / 2 + is_negative;
    return magnitude > (is_negative ? 0 : largest);
}

static int sum_misses(bits left, bits right, int subtracts, int signs, int width)
{
    int left_negative = take_sign(&left, signs & LEFT_SIGNED);
    int right_negative = take_sign(&right, signs & RIGHT_SIGNED) ^ subtracts;
    if (left_negative == right_negative) return left + right < left || misses(left + right, left_negative, signs, width);
    if (left >= right) return misses(left - right, left_negative, signs, width);
    return misses(right - left, right_negative, signs, width);
}

int __add_overflows(bits left, bits right, int signs, int width) { return sum_misses(left, right, 0, signs, width); }

int __sub_overflows(bits left, bits right, int signs, int width) { return sum_misses(left, right, 1, signs, width); }

int __mul_overflows(bits left, bits right, int signs, int width)
{
    int is_negative = take_sign(&left, signs & LEFT_SIGNED) ^ take_sign(&right, signs & RIGHT_SIGNED);
    if ((left | right) >> 32 && left != 0 && right > ~0ULL / left) return 1;
    return misses(left * right, is_negative, signs, width);
}
