/* Byte order. */
#ifndef __ENDIAN_H
#define __ENDIAN_H
#include <byteswap.h>

#define __LITTLE_ENDIAN 1234
#define __BIG_ENDIAN 4321
#define __BYTE_ORDER __BYTE_ORDER__
#define LITTLE_ENDIAN __LITTLE_ENDIAN
#define BIG_ENDIAN __BIG_ENDIAN
#define BYTE_ORDER __BYTE_ORDER

#if __BYTE_ORDER == __BIG_ENDIAN
#define __BIG(bits, x) ((uint##bits##_t)(x))
#define __LITTLE(bits, x) __swap_##bits(x)
#else
#define __BIG(bits, x) __swap_##bits(x)
#define __LITTLE(bits, x) ((uint##bits##_t)(x))
#endif

#define htobe16(x) __BIG(16, x)
#define be16toh(x) __BIG(16, x)
#define htobe32(x) __BIG(32, x)
#define be32toh(x) __BIG(32, x)
#define htobe64(x) __BIG(64, x)
#define be64toh(x) __BIG(64, x)
#define htole16(x) __LITTLE(16, x)
#define le16toh(x) __LITTLE(16, x)
#define htole32(x) __LITTLE(32, x)
#define le32toh(x) __LITTLE(32, x)
#define htole64(x) __LITTLE(64, x)
#define le64toh(x) __LITTLE(64, x)

#endif
