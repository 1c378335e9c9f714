/* Opening files by descriptor. */
#ifndef __FCNTL_H
#define __FCNTL_H
#include <sys/stat.h>

#define O_RDONLY 0
#define O_WRONLY 1
#define O_RDWR 2
#define O_ACCMODE 3
#ifdef __linux__
#define O_CREAT 0100
#define O_EXCL 0200
#define O_TRUNC 01000
#define O_APPEND 02000
#define O_SYNC 04010000
#define O_CLOEXEC 02000000
#define O_NONBLOCK 04000
#else
#define O_APPEND 0x8
#define O_CREAT 0x100
#define O_TRUNC 0x200
#define O_EXCL 0x400
#define O_SYNC 0x10
#define O_CLOEXEC 0x80000
#define O_NONBLOCK 0x80
#endif
#define O_NDELAY O_NONBLOCK

#define F_DUPFD 0
#define F_GETFL 3
#define F_SETFL 4

int fcntl(int, int, ...);
int open(const char *, int, ...);
int creat(const char *, mode_t);

#endif
