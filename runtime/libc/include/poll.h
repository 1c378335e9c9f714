/* Waiting until a descriptor is ready. */
#ifndef __POLL_H
#define __POLL_H

typedef unsigned long nfds_t;

struct pollfd {
    int fd;
    short events, revents;
};

#define POLLIN 0x1
#define POLLPRI 0x2
#define POLLOUT 0x4
#define POLLERR 0x8
#define POLLHUP 0x10
#define POLLNVAL 0x20
#define POLLRDNORM 0x40
#define POLLWRNORM 0x100

int poll(struct pollfd *, nfds_t, int);

#endif
