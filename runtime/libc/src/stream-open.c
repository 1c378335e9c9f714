/* Opening, closing and positioning streams (manual A.14.2). Text and binary streams are the same. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "calls.h"
#include "stream.h"

/* Under glibc, a stream opened with "a+" starts to read at the beginning. */
#ifdef __linux__
#define STARTS_AT_END(access) ((access) == O_WRONLY)
#else
#define STARTS_AT_END(access) 1
#endif

enum { USUAL_PERMISSIONS = 0666 };

/* The flags for open, or -1. */
static int parse_mode(const char *mode)
{
    int access = strchr(mode, '+') ? O_RDWR : *mode == 'r' ? O_RDONLY : O_WRONLY;
    switch (*mode) {
    case 'r': return access;
    case 'w': return access | O_CREAT | O_TRUNC | (strchr(mode, 'x') ? O_EXCL : 0);
    case 'a': return access | O_CREAT | O_APPEND | (strchr(mode, 'x') ? O_EXCL : 0);
    default: return __fail(EINVAL);
    }
}

static void attach(FILE *stream, int descriptor, int open_flags)
{
    int access = open_flags & O_ACCMODE;
    stream->descriptor = descriptor;
    stream->flags &= STREAM_ALLOCATED;
    if (access != O_WRONLY) stream->flags |= STREAM_READS;
    if (access != O_RDONLY) stream->flags |= STREAM_WRITES;
    if (open_flags & O_APPEND) stream->flags |= STREAM_APPENDS;
    if ((open_flags & O_APPEND) && STARTS_AT_END(access)) __stream_seek(stream, 0, SEEK_END);
    stream->buffering = stream == &__stderr ? _IONBF : BUFFERING_UNDECIDED;
    stream->capacity = STREAM_CAPACITY;
    stream->read_at = stream->read_end = stream->write_at = stream->write_end = NULL;
}

FILE *__stream_create(int descriptor, struct device *device, const char *mode)
{
    int open_flags = parse_mode(mode);
    FILE *stream;
    if (open_flags < 0) return NULL;
    stream = malloc(sizeof *stream + STREAM_STORAGE);
    if (!stream) return NULL;
    stream->storage = (unsigned char *)(stream + 1);
    stream->flags = STREAM_ALLOCATED;
    stream->device = device;
    attach(stream, descriptor, open_flags);
    stream->guard.word = stream->guard.depth = 0;
    ENTER(&__streams_guard);
    stream->next = __streams;
    __streams = stream;
    LEAVE(&__streams_guard);
    return stream;
}

/* A transfer of no bytes tells whether the descriptor allows one. */
FILE *fdopen(int descriptor, const char *mode)
{
    int open_flags = parse_mode(mode), access = open_flags & O_ACCMODE;
    struct stat status;
    if (open_flags < 0 || fstat(descriptor, &status) < 0) return NULL;
    if (S_ISREG(status.st_mode)) {
        int lacks_input = access != O_WRONLY && __builtin_syscall(CALL_READ, descriptor, (long)&status, 0) < 0;
        if (lacks_input || (access != O_RDONLY && write(descriptor, &status, 0) < 0)) {
            errno = EINVAL;
            return NULL;
        }
    }
    return __stream_create(descriptor, NULL, mode);
}

FILE *fopen(const char *path, const char *mode)
{
    int open_flags = parse_mode(mode);
    int descriptor = open_flags < 0 ? -1 : open(path, open_flags, USUAL_PERMISSIONS);
    FILE *stream = descriptor < 0 ? NULL : __stream_create(descriptor, NULL, mode);
    if (!stream && descriptor >= 0) close(descriptor);
    return stream;
}

/* Closes the file, and leaves a stream that refuses everything. */
static int detach(FILE *stream)
{
    int result = __stream_settle(stream);
    if (stream->device) stream->device->close(stream->device);
    else if (close(stream->descriptor) < 0) result = EOF;
    stream->device = NULL;
    stream->descriptor = -1;
    stream->flags &= STREAM_ALLOCATED;
    stream->read_at = stream->read_end = NULL;
    return result;
}

static FILE *reopen(const char *path, const char *mode, FILE *stream)
{
    int open_flags = parse_mode(mode), descriptor = stream->descriptor;
    if (open_flags < 0) return NULL;
    if (path) {
        if (descriptor >= 0 || stream->device) detach(stream);
        descriptor = open(path, open_flags, USUAL_PERMISSIONS);
    } else {
        __stream_settle(stream);
    }
    if (descriptor < 0) return NULL;
    attach(stream, descriptor, open_flags);
    return stream;
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    FILE *result;
    ENTER(&stream->guard);
    result = reopen(path, mode, stream);
    LEAVE(&stream->guard);
    return result;
}

int fclose(FILE *stream)
{
    FILE **link = &__streams;
    int result;
    ENTER(&stream->guard);
    result = detach(stream);
    LEAVE(&stream->guard);
    if (!(stream->flags & STREAM_ALLOCATED)) return result;
    ENTER(&__streams_guard);
    while (*link && *link != stream) link = &(*link)->next;
    if (*link) *link = stream->next;
    LEAVE(&__streams_guard);
    free(stream);
    return result;
}

static int move(FILE *stream, long offset, int whence)
{
    if (stream->write_at && __stream_settle(stream) == EOF) return -1;
    if (whence == SEEK_CUR) offset -= stream->read_end - stream->read_at;
    if (__checked(__stream_seek(stream, offset, whence)) < 0) return -1;
    stream->read_at = stream->read_end;
    stream->flags &= ~STREAM_AT_END;
    return 0;
}

int fseek(FILE *stream, long offset, int whence)
{
    int result;
    ENTER(&stream->guard);
    result = move(stream, offset, whence);
    LEAVE(&stream->guard);
    return result;
}

static long position_of(FILE *stream)
{
    long unwritten = stream->write_at ? stream->write_at - stream->storage : 0;
    int whence = unwritten > 0 && (stream->flags & STREAM_APPENDS) ? SEEK_END : SEEK_CUR;
    long position = __checked(__stream_seek(stream, 0, whence));
#ifndef __linux__
    /* Manual A.14.4: every failure sets EBADF. */
    if (position < 0) errno = EBADF;
#endif
    return position < 0 ? -1 : position + unwritten - (stream->read_end - stream->read_at);
}

long ftell(FILE *stream)
{
    long result;
    ENTER(&stream->guard);
    result = position_of(stream);
    LEAVE(&stream->guard);
    return result;
}

int fseeko(FILE *stream, off_t offset, int whence) { return fseek(stream, offset, whence); }

off_t ftello(FILE *stream) { return ftell(stream); }

void rewind(FILE *stream)
{
    fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

int fgetpos(FILE *stream, fpos_t *position)
{
    *position = ftell(stream);
    return *position < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *position) { return fseek(stream, *position, SEEK_SET); }
