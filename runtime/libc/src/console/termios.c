/* The terminal's settings, and other requests about a descriptor. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#include "../calls.h"
#include "console.h"

/* The bits of c_cflag that hold the speed, and the system's own bits for fcntl. */
enum { SPEED_BITS = 0xf, SYSTEM_APPEND = 0x8, SYSTEM_NONBLOCK = 0x80 };

static int request(int descriptor, enum terminal_request what, const void *data)
{
    return (int)__checked(__builtin_syscall(CALL_TERMINAL, descriptor, what, (long)data));
}

int tcgetattr(int descriptor, struct termios *settings) { return request(descriptor, TERMINAL_GET_SETTINGS, settings); }

int tcsetattr(int descriptor, int when, const struct termios *settings)
{
    if (when < TCSANOW || when > TCSAFLUSH) return __fail(EINVAL);
    if (request(descriptor, TERMINAL_SET_SETTINGS, settings) < 0) return -1;
    return when == TCSAFLUSH ? tcflush(descriptor, TCIFLUSH) : 0;
}

/* Output never waits in the terminal, so there is none to drain or to discard. */
int tcdrain(int descriptor)
{
    struct termios settings;
    return tcgetattr(descriptor, &settings);
}

int tcflush(int descriptor, int queue)
{
    if (queue < TCIFLUSH || queue > TCIOFLUSH) return __fail(EINVAL);
    return queue == TCOFLUSH ? tcdrain(descriptor) : request(descriptor, TERMINAL_DISCARD_INPUT, NULL);
}

void cfmakeraw(struct termios *settings)
{
    settings->c_iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
    settings->c_oflag &= ~OPOST;
    settings->c_lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
    settings->c_cflag = (settings->c_cflag & ~(CSIZE | PARENB)) | CS8;
    settings->c_cc[VMIN] = 1;
    settings->c_cc[VTIME] = 0;
}

speed_t cfgetospeed(const struct termios *settings) { return settings->c_cflag & SPEED_BITS; }

speed_t cfgetispeed(const struct termios *settings) { return cfgetospeed(settings); }

int cfsetospeed(struct termios *settings, speed_t speed)
{
    if (speed > B38400) return __fail(EINVAL);
    settings->c_cflag = (settings->c_cflag & ~SPEED_BITS) | speed;
    return 0;
}

int cfsetispeed(struct termios *settings, speed_t speed) { return speed == B0 ? 0 : cfsetospeed(settings, speed); }

static int window_size(int descriptor, struct winsize *size)
{
    struct cell window;
    if (request(descriptor, TERMINAL_WINDOW, &window) < 0) return -1;
    size->ws_row = (unsigned short)window.row;
    size->ws_col = (unsigned short)window.column;
    size->ws_xpixel = size->ws_ypixel = 0;
    return 0;
}

static int count_unread(int descriptor, int *count)
{
    struct stat status;
    if (__is_standard_input(descriptor)) {
        long input = __await_input(0, 0, BY_SETTINGS);
        *count = input > INPUT_ENDED ? (int)(input - INPUT_ENDED) : 0;
        return 0;
    }
    if (fstat(descriptor, &status) < 0) return -1;
    *count = S_ISREG(status.st_mode) ? (int)(status.st_size - lseek(descriptor, 0, SEEK_CUR)) : 0;
    return 0;
}

static int set_nonblocking(int descriptor, int is_on)
{
    int flags = fcntl(descriptor, F_GETFL);
    return flags < 0 ? -1 : fcntl(descriptor, F_SETFL, is_on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK);
}

int ioctl(int descriptor, unsigned long what, ...)
{
    va_list arguments;
    va_start(arguments, what);
    switch (what) {
    case TCGETS: return tcgetattr(descriptor, va_arg(arguments, void *));
    case TCSETS:
    case TCSETSW:
    case TCSETSF: return tcsetattr(descriptor, (int)(what - TCSETS), va_arg(arguments, void *));
    case TIOCGWINSZ: return window_size(descriptor, va_arg(arguments, void *));
    case FIONREAD: return count_unread(descriptor, va_arg(arguments, int *));
    case FIONBIO: return set_nonblocking(descriptor, *va_arg(arguments, int *));
    default: return __fail(ENOTTY);
    }
}

static int duplicate_from(int descriptor, int lowest)
{
    if (lowest < 0) return __fail(EINVAL);
    while (__builtin_syscall(CALL_STATUS_FLAGS, lowest, -1) >= 0) lowest++;
    return dup2(descriptor, lowest);
}

int fcntl(int descriptor, int command, ...)
{
    int flags = (int)__checked(__builtin_syscall(CALL_STATUS_FLAGS, descriptor, -1));
    va_list arguments;
    va_start(arguments, command);
    if (flags < 0) return -1;
    switch (command) {
    case F_DUPFD: return duplicate_from(descriptor, va_arg(arguments, int));
    case F_GETFL:
        return (flags & O_ACCMODE) | (flags & SYSTEM_APPEND ? O_APPEND : 0) | (flags & SYSTEM_NONBLOCK ? O_NONBLOCK : 0);
    case F_SETFL:
        flags = va_arg(arguments, int);
        flags = (flags & O_APPEND ? SYSTEM_APPEND : 0) | (flags & O_NONBLOCK ? SYSTEM_NONBLOCK : 0);
        __builtin_syscall(CALL_STATUS_FLAGS, descriptor, flags);
        return 0;
    default: return __fail(EINVAL);
    }
}
