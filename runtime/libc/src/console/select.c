/* select and poll. Only standard input can keep a program waiting: files and output are always ready. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>
#include "../calls.h"
#include "console.h"

enum { THOUSAND = 1000, MILLION = 1000000, READING = POLLIN | POLLRDNORM, WRITING = POLLOUT | POLLWRNORM };

/* What is ready, given the answer of __await_input. */
static int readiness(int descriptor, long input)
{
    long flags = __builtin_syscall(CALL_STATUS_FLAGS, descriptor, -1);
    if (flags < 0) return POLLNVAL;
    if (__is_standard_input(descriptor)) return input == NO_INPUT ? 0 : READING;
    if ((flags & O_ACCMODE) == O_WRONLY && __builtin_syscall(CALL_SEEK, descriptor, 0, SEEK_CUR) < 0) return WRITING;
    return READING | WRITING;
}

/* Gives what __await_input does. With no input to watch, it only sleeps. */
static long wait_for(int watches_input, long seconds, long microseconds)
{
    struct timespec duration;
    if (watches_input) return __checked(__await_input(seconds, microseconds, BY_SETTINGS));
    if (seconds == FOR_EVER) return pause();
    duration.tv_sec = seconds;
    duration.tv_nsec = microseconds * THOUSAND;
    return nanosleep(&duration, NULL);
}

static int mark_ready(struct pollfd *watches, nfds_t count, long input)
{
    int ready = 0;
    for (; count > 0; count--, watches++) {
        watches->revents = watches->fd < 0 ? 0 : readiness(watches->fd, input) & (watches->events | POLLNVAL);
        ready += watches->revents != 0;
    }
    return ready;
}

int poll(struct pollfd *watches, nfds_t count, int milliseconds)
{
    int watches_input = 0;
    long input;
    nfds_t index;
    for (index = 0; index < count; index++)
        watches_input |= (watches[index].events & READING) && __is_standard_input(watches[index].fd);
    if (mark_ready(watches, count, NO_INPUT) > 0) milliseconds = 0;
    if (milliseconds < 0) input = wait_for(watches_input, FOR_EVER, 0);
    else input = wait_for(watches_input, milliseconds / THOUSAND, milliseconds % THOUSAND * THOUSAND);
    return input < 0 ? -1 : mark_ready(watches, count, input);
}

void __clear_descriptors(fd_set *set) { memset(set, 0, sizeof *set); }

/* Counts the members that are ready, or gives -1 for one that is not open. The others leave the set if it `prunes`. */
static int count_ready(fd_set *set, int limit, int wanted, long input, int prunes)
{
    int ready = 0, descriptor;
    for (descriptor = 0; set && descriptor < limit; descriptor++) {
        int state;
        if (!FD_ISSET(descriptor, set)) continue;
        state = readiness(descriptor, input);
        if (state == POLLNVAL) return -1;
        if (state & wanted) ready++;
        else if (prunes) FD_CLR(descriptor, set);
    }
    return ready;
}

/* As on Linux, the time-out is left holding the time that was not used. */
static void subtract_time_since(struct timeval *timeout, const struct timeval *start)
{
    struct timeval now;
    gettimeofday(&now, NULL);
    timersub(&now, start, &now);
    timersub(timeout, &now, timeout);
    if (timeout->tv_sec < 0) timeout->tv_sec = timeout->tv_usec = 0;
}

int select(int limit, fd_set *reading, fd_set *writing, fd_set *failing, struct timeval *timeout)
{
    int watches_input = 0, readable, writable, descriptor;
    long seconds = FOR_EVER, microseconds = 0, input;
    struct timeval start;

    if (limit < 0 || (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0))) return __fail(EINVAL);
    if (limit > FD_SETSIZE) limit = FD_SETSIZE;
    readable = count_ready(reading, limit, READING, NO_INPUT, 0);
    writable = count_ready(writing, limit, WRITING, NO_INPUT, 0);
    if (readable < 0 || writable < 0 || count_ready(failing, limit, 0, NO_INPUT, 0) < 0) return __fail(EBADF);
    for (descriptor = 0; reading && descriptor < limit; descriptor++)
        watches_input |= FD_ISSET(descriptor, reading) && __is_standard_input(descriptor);
    if (readable + writable > 0) seconds = 0;
    else if (timeout) {
        seconds = timeout->tv_sec < INT_MAX / 2 ? timeout->tv_sec + timeout->tv_usec / MILLION % (INT_MAX / 2) : INT_MAX;
        microseconds = timeout->tv_usec % MILLION;
    }
    gettimeofday(&start, NULL);
    input = wait_for(watches_input, seconds, microseconds);
    if (timeout) subtract_time_since(timeout, &start);
    if (input < 0) return -1;
    count_ready(failing, limit, 0, input, 1);
    return count_ready(reading, limit, READING, input, 1) + count_ready(writing, limit, WRITING, input, 1);
}
