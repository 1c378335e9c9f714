/* Integer arithmetic. */
#include <byteswap.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

int abs(int value) { return value < 0 ? -value : value; }
long labs(long value) { return value < 0 ? -value : value; }
long long llabs(long long value) { return value < 0 ? -value : value; }
intmax_t imaxabs(intmax_t value) { return llabs(value); }

#define DIVISION(name, result_type, type) \
    result_type name(type dividend, type divisor) \
    { \
        result_type result; \
        result.quot = dividend / divisor; \
        result.rem = dividend % divisor; \
        return result; \
    }

DIVISION(div, div_t, int)
DIVISION(ldiv, ldiv_t, long)
DIVISION(lldiv, lldiv_t, long long)
DIVISION(imaxdiv, imaxdiv_t, intmax_t)

int ffsll(long long value)
{
    int place = 1;
    if (value == 0) return 0;
    for (; !(value & 1); value >>= 1) place++;
    return place;
}

int ffs(int value) { return ffsll(value); }
int ffsl(long value) { return ffsll(value); }

uint16_t __swap_16(uint16_t value) { return (uint16_t)(value << 8 | value >> 8); }
uint32_t __swap_32(uint32_t value) { return (uint32_t)__swap_16((uint16_t)value) << 16 | __swap_16(value >> 16); }
uint64_t __swap_64(uint64_t value) { return (uint64_t)__swap_32((uint32_t)value) << 32 | __swap_32(value >> 32); }
