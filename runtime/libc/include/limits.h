/* The ranges of the integer types. */
#ifndef __LIMITS_H
#define __LIMITS_H
#include <internal/features.h>

#define CHAR_BIT 8
#ifdef __linux__
#define MB_LEN_MAX 16
#define __PATH_SIZE 4096
#else
#define MB_LEN_MAX 1
#define __PATH_SIZE 1024
#endif
#define SCHAR_MIN (-128)
#define SCHAR_MAX 127
#define UCHAR_MAX 255
#ifdef __CHAR_UNSIGNED__
#define CHAR_MIN 0
#define CHAR_MAX 255
#else
#define CHAR_MIN (-128)
#define CHAR_MAX 127
#endif
#define SHRT_MIN (-32768)
#define SHRT_MAX 32767
#define USHRT_MAX 65535
#define INT_MIN (-2147483647 - 1)
#define INT_MAX 2147483647
#define UINT_MAX 4294967295U
#if _MIPS_SZLONG == 64
#define LONG_MAX 9223372036854775807L
#define ULONG_MAX 18446744073709551615UL
#else
#define LONG_MAX 2147483647L
#define ULONG_MAX 4294967295UL
#endif
#define LONG_MIN (-LONG_MAX - 1L)

#ifdef __WITH_POSIX
#define NAME_MAX 255
#define PATH_MAX __PATH_SIZE
#define SSIZE_MAX LONG_MAX
#endif

#ifdef __WITH_LINUX
#define HOST_NAME_MAX 64
#define LINE_MAX 2048
#define LOGIN_NAME_MAX 256
#define LONG_BIT _MIPS_SZLONG
#define NL_ARGMAX 4096
#define PIPE_BUF 4096
#define WORD_BIT 32
#define _POSIX_NAME_MAX 14
#define _POSIX_PATH_MAX 256
#define _POSIX2_LINE_MAX 2048
#endif

#ifdef __WITH_EXTRAS
#define LLONG_MIN (-9223372036854775807LL - 1LL)
#define LLONG_MAX 9223372036854775807LL
#define ULLONG_MAX 18446744073709551615ULL
#define LONGLONG_MIN LLONG_MIN
#define LONGLONG_MAX LLONG_MAX
#define ULONGLONG_MAX ULLONG_MAX
#endif

#endif
