/* Error numbers (manual A.14.4). */
#ifndef __SYS_ERRNO_H
#define __SYS_ERRNO_H

#define EPERM 1
#define ENOENT 2
#define ESRCH 3
#define EINTR 4
#define EIO 5
#define ENXIO 6
#define E2BIG 7
#define ENOEXEC 8
#define EBADF 9
#define ECHILD 10
#define EAGAIN 11
#define ENOMEM 12
#define EACCES 13
#define EFAULT 14
#define ENOTBLK 15
#define EBUSY 16
#define EEXIST 17
#define EXDEV 18
#define ENODEV 19
#define ENOTDIR 20
#define EISDIR 21
#define EINVAL 22
#define ENFILE 23
#define EMFILE 24
#define ENOTTY 25
#define ETXTBSY 26
#define EFBIG 27
#define ENOSPC 28
#define ESPIPE 29
#define EROFS 30
#define EMLINK 31
#define EPIPE 32
#define EDOM 33
#define ERANGE 34

#ifdef __linux__
#include <internal/linux-errors.h>
#else
#define ENOMSG 35
#define EIDRM 36
#define EDEADLK 45
#define ENOLCK 46
#define ENOSTR 60
#define ENODATA 61
#define ETIME 62
#define ENOSR 63
#define EPROTO 71
#define EBADMSG 77
#define EOVERFLOW 79
#define EILSEQ 88

/* Above 77 the two lists of manual A.14.4 part ways. */
#if _MIPS_SIM == 1
#define ENOSYS 88
#define EWOULDBLOCK 101
#define EINPROGRESS 102
#define EALREADY 103
#define EMSGSIZE 106
#define EOPNOTSUPP 111
#define ENOBUFS 121
#define ETIMEDOUT 126
#define ECONNREFUSED 127
#define ELOOP 130
#define ENAMETOOLONG 131
#define ENOTEMPTY 132
#else
#define EWOULDBLOCK 11
#define ENAMETOOLONG 78
#define ENOSYS 89
#define ELOOP 90
#define ENOTEMPTY 93
#define EMSGSIZE 97
#define EOPNOTSUPP 122
#define ENOBUFS 132
#define ETIMEDOUT 145
#define ECONNREFUSED 146
#define EALREADY 149
#define EINPROGRESS 150
#endif
#endif
#define ENOTSUP EOPNOTSUPP

#endif
