/* What GCC's __builtin_popcount and its like stand for. GCC leaves clz and ctz of 0 open; here they give the width. */
#include <limits.h>

static int count_ones(unsigned long long bits)
{
    int count = 0;
    for (; bits; bits &= bits - 1) count++;
    return count;
}

static int count_significant(unsigned long long bits)
{
    int count = 0;
    for (; bits; bits >>= 1) count++;
    return count;
}

#define BIT_COUNTS(suffix, type) \
    int __popcount##suffix(type bits) { return count_ones(bits); } \
    int __parity##suffix(type bits) { return count_ones(bits) & 1; } \
    int __clz##suffix(type bits) { return sizeof bits * CHAR_BIT - count_significant(bits); } \
    int __ctz##suffix(type bits) { return count_ones(~bits & (bits - 1)); } \
    int __clrsb##suffix(type bits) { return __clz##suffix(bits > ~bits ? ~bits : bits) - 1; } \
    int __ffs##suffix(type bits) { return count_significant(bits & ~(bits - 1)); }

BIT_COUNTS(, unsigned int)
BIT_COUNTS(l, unsigned long)
BIT_COUNTS(ll, unsigned long long)

unsigned short __bswap16(unsigned short bits) { return bits << 8 | bits >> 8; }

unsigned int __bswap32(unsigned int bits) { return (unsigned int)__bswap16(bits) << 16 | __bswap16(bits >> 16); }

unsigned long long __bswap64(unsigned long long bits)
{
    return (unsigned long long)__bswap32(bits) << 32 | __bswap32(bits >> 32);
}
