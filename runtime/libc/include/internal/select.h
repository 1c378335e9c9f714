/* select, which programs expect from several headers. */
#ifndef __INTERNAL_SELECT_H
#define __INTERNAL_SELECT_H
#include <internal/timeval.h>

#define FD_SETSIZE 1024

typedef struct {
    unsigned int __bits[FD_SETSIZE / 32];
} fd_set;

void __clear_descriptors(fd_set *);
#define FD_ZERO(set) __clear_descriptors(set)
#define FD_SET(descriptor, set) ((void)((set)->__bits[(descriptor) / 32] |= 1u << (descriptor) % 32))
#define FD_CLR(descriptor, set) ((void)((set)->__bits[(descriptor) / 32] &= ~(1u << (descriptor) % 32)))
#define FD_ISSET(descriptor, set) ((int)((set)->__bits[(descriptor) / 32] >> (descriptor) % 32 & 1))

int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);

#endif
