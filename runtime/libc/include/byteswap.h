/* Reversing the bytes of a number. */
#ifndef __BYTESWAP_H
#define __BYTESWAP_H
#include <internal/exact-widths.h>

uint16_t __swap_16(uint16_t);
uint32_t __swap_32(uint32_t);
uint64_t __swap_64(uint64_t);
#define bswap_16(x) __swap_16(x)
#define bswap_32(x) __swap_32(x)
#define bswap_64(x) __swap_64(x)

#endif
