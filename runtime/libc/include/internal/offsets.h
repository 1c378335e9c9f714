/* The POSIX types for a count that may be -1 and for a place in a file. */
#ifndef __INTERNAL_OFFSETS_H
#define __INTERNAL_OFFSETS_H

#if _MIPS_SZLONG == 64
typedef long ssize_t;
#else
typedef int ssize_t;
#endif
typedef long off_t;

#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

#endif
