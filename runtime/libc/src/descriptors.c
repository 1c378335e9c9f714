/* Files by descriptor and by name. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <unistd.h>
#include "calls.h"
#include "stream.h"

int __restarts_calls;

ssize_t read(int descriptor, void *to, size_t size)
{
    long count;
    /* On a terminal, a prompt shows before a read waits, even if the program mixes printf with read. */
    if (descriptor == STDIN_FILENO && __stdout.buffering == _IOLBF) fflush(&__stdout);
    do {
        __restarts_calls = 0;
        count = __builtin_syscall(CALL_READ, descriptor, (long)to, (long)size);
    } while (count == -EINTR && __restarts_calls);
    return __checked(count);
}

ssize_t write(int descriptor, const void *from, size_t size)
{
    return __checked(__builtin_syscall(CALL_WRITE, descriptor, (long)from, (long)size));
}

struct attributes {
    int changed, permissions;
};

static long identify(int descriptor, struct attributes *attributes)
{
    return __checked(__builtin_syscall(CALL_IDENTIFY, descriptor, (long)attributes));
}

static mode_t creation_mask = 022;

mode_t umask(mode_t mask)
{
    mode_t old = creation_mask;
    creation_mask = mask & 0777;
    return old;
}

/* The system takes IRIX's flags. */
static long open_file(const char *path, int flags)
{
#ifdef __linux__
    flags = (flags & O_ACCMODE) | (flags & O_APPEND ? 0x8 : 0) | (flags & O_CREAT ? 0x100 : 0) |
            (flags & O_TRUNC ? 0x200 : 0) | (flags & O_EXCL ? 0x400 : 0);
#endif
    return __builtin_syscall(CALL_OPEN, (long)path, flags);
}

/* Whether a file exists whose owner may not do all that is wanted. Only a PC looks. */
static int is_forbidden(const char *path, int wanted)
{
#ifdef __linux__
    struct stat status;
    int error = errno;
    if (stat(path, &status) == 0) return (wanted & ~(status.st_mode >> 6)) != 0;
    errno = error;
#endif
    return 0;
}

int open(const char *path, int flags, ...)
{
    int access = flags & O_ACCMODE;
    long descriptor = flags & O_CREAT ? open_file(path, flags | O_EXCL) : -EEXIST;
    va_list arguments;
    va_start(arguments, flags);
    if (descriptor >= 0) __builtin_syscall(CALL_CHMOD, (long)path, va_arg(arguments, mode_t) & ~creation_mask);
    if (descriptor != -EEXIST || (flags & O_CREAT && flags & O_EXCL)) return (int)__checked(descriptor);
    if (is_forbidden(path, (access != O_WRONLY ? R_OK : 0) | (access != O_RDONLY ? W_OK : 0))) return __fail(EACCES);
    return (int)__checked(open_file(path, flags));
}

int creat(const char *path, mode_t mode) { return open(path, O_WRONLY | O_CREAT | O_TRUNC, mode); }

int close(int descriptor) { return (int)__checked(__builtin_syscall(CALL_CLOSE, descriptor)); }

off_t lseek(int descriptor, off_t offset, int whence)
{
    return __checked(__builtin_syscall(CALL_SEEK, descriptor, offset, whence));
}

static ssize_t transfer_at(ssize_t (*transfer)(), int descriptor, const void *bytes, size_t size, off_t offset)
{
    off_t position = lseek(descriptor, 0, SEEK_CUR);
    ssize_t count;
    if (position < 0 || lseek(descriptor, offset, SEEK_SET) < 0) return -1;
    count = transfer(descriptor, bytes, size);
    lseek(descriptor, position, SEEK_SET);
    return count;
}

ssize_t pread(int descriptor, void *to, size_t size, off_t offset) { return transfer_at(read, descriptor, to, size, offset); }

ssize_t pwrite(int descriptor, const void *from, size_t size, off_t offset) { return transfer_at(write, descriptor, from, size, offset); }

/* Files are in memory, so nothing waits to be written. */
int fsync(int descriptor)
{
    struct attributes attributes;
    return identify(descriptor, &attributes) < 0 ? -1 : 0;
}

int fdatasync(int descriptor) { return fsync(descriptor); }

int ftruncate(int descriptor, off_t size) { return (int)__checked(__builtin_syscall(CALL_TRUNCATE, descriptor, size)); }

int truncate(const char *path, off_t size)
{
    int descriptor = open(path, O_WRONLY), result;
    if (descriptor < 0) return -1;
    result = ftruncate(descriptor, size);
    close(descriptor);
    return result;
}

int dup(int descriptor) { return (int)__checked(__builtin_syscall(CALL_DUP, descriptor, -1)); }

int dup2(int descriptor, int wanted)
{
    return wanted < 0 ? __fail(EBADF) : (int)__checked(__builtin_syscall(CALL_DUP, descriptor, wanted));
}

int isatty(int descriptor)
{
    struct attributes attributes;
    if (__builtin_syscall(CALL_ISATTY, descriptor) > 0) return 1;
    if (identify(descriptor, &attributes) > 0) errno = ENOTTY;
    return 0;
}

int unlink(const char *path) { return (int)__checked(__builtin_syscall(CALL_UNLINK, (long)path)); }

int remove(const char *path) { return unlink(path); }

int rename(const char *from, const char *to)
{
    return (int)__checked(__builtin_syscall(CALL_RENAME, (long)from, (long)to));
}

int chmod(const char *path, mode_t mode) { return (int)__checked(__builtin_syscall(CALL_CHMOD, (long)path, mode)); }

char *ttyname(int descriptor)
{
    static char names[][12] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    struct attributes attributes;
    long serial = identify(descriptor, &attributes);
    return isatty(descriptor) ? names[serial - 1] : NULL;
}

#define NULL_DEVICE_SERIAL 4

/* What cannot seek is one of the standard streams. They and /dev/null are the devices. */
int fstat(int descriptor, struct stat *status)
{
    struct attributes attributes;
    long serial = identify(descriptor, &attributes), position;
    if (serial < 0) return -1;
    position = serial == NULL_DEVICE_SERIAL ? -1 : __builtin_syscall(CALL_SEEK, descriptor, 0, SEEK_CUR);
    status->st_dev = 1;
    status->st_ino = (ino_t)serial;
    status->st_mode = (position < 0 ? S_IFCHR : S_IFREG) | attributes.permissions;
    status->st_nlink = 1;
    status->st_uid = getuid();
    status->st_gid = getgid();
    status->st_rdev = position < 0 ? (dev_t)serial : 0;
    status->st_atime = status->st_mtime = status->st_ctime = attributes.changed;
    status->st_size = 0;
    if (position >= 0) {
        status->st_size = lseek(descriptor, 0, SEEK_END);
        lseek(descriptor, position, SEEK_SET);
    }
    return 0;
}

int stat(const char *path, struct stat *status)
{
    int descriptor = (int)__checked(open_file(path, O_RDONLY));
    if (descriptor < 0) return -1;
    fstat(descriptor, status);
    return close(descriptor);
}

/* There are no symbolic links. */
int lstat(const char *path, struct stat *status)
{
    return stat(path, status);
}

int access(const char *path, int wanted)
{
    struct stat status;
    if (stat(path, &status) < 0) return -1;
    return (wanted & X_OK && !(status.st_mode & S_IXUSR)) || is_forbidden(path, wanted) ? __fail(EACCES) : 0;
}
