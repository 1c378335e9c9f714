/* The types of the system interface. */
#ifndef __SYS_TYPES_H
#define __SYS_TYPES_H
#include <internal/clocks.h>
#include <internal/features.h>
#include <internal/offsets.h>
#include <internal/process.h>
#include <internal/size.h>

typedef int uid_t;
typedef int gid_t;
typedef unsigned int mode_t;
typedef unsigned int dev_t, ino_t, nlink_t;
typedef unsigned int useconds_t;

#ifdef __WITH_EXTRAS
#include <internal/exact-widths.h>
typedef char *caddr_t;
typedef long daddr_t;
typedef unsigned char u_char;
typedef unsigned short u_short, ushort;
typedef unsigned int u_int, uint;
typedef unsigned long u_long, ulong;
typedef uint8_t u_int8_t;
typedef uint16_t u_int16_t;
typedef uint32_t u_int32_t;
typedef uint64_t u_int64_t;
#endif

#ifdef __WITH_MODERN
#include <internal/threads.h>
typedef long blkcnt_t, blksize_t;
#endif

#endif
