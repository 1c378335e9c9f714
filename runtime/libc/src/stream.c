/* The standard streams, and buffering. */
#include <errno.h>
#include <stdio_ext.h>
#include <string.h>
#include <unistd.h>
#include "calls.h"
#include "stream.h"

static unsigned char input_storage[STREAM_STORAGE], output_storage[STREAM_STORAGE], error_storage[STREAM_STORAGE];

FILE __stdin = {NULL, input_storage, STDIN_FILENO, STREAM_READS, BUFFERING_UNDECIDED, STREAM_CAPACITY};
FILE __stderr = {&__stdin, error_storage, STDERR_FILENO, STREAM_WRITES, _IONBF, STREAM_CAPACITY};
FILE __stdout = {&__stderr, output_storage, STDOUT_FILENO, STREAM_WRITES, BUFFERING_UNDECIDED, STREAM_CAPACITY};

#ifdef __linux__
/* A program may assign these. The library's own housekeeping uses the streams above, which are never freed. */
FILE *stdin = &__stdin, *stdout = &__stdout, *stderr = &__stderr;
#endif

FILE *__streams = &__stdout;
struct guard __streams_guard;

static int refuse(FILE *stream)
{
    stream->flags |= STREAM_FAILED;
    errno = EBADF;
    return 0;
}

long __stream_seek(FILE *stream, long offset, int whence)
{
    if (stream->device) return stream->device->seek(stream->device, offset, whence);
    return __builtin_syscall(CALL_SEEK, stream->descriptor, offset, whence);
}

static size_t write_through(FILE *stream, const unsigned char *bytes, size_t size)
{
    size_t done = 0;
    struct device *device = stream->device;
    /* The descriptor that fdopen was given need not append. */
    if (size > 0 && (stream->flags & STREAM_APPENDS)) __stream_seek(stream, 0, SEEK_END);
    while (done < size) {
        ssize_t count = device ? device->write(device, bytes + done, size - done) : write(stream->descriptor, bytes + done, size - done);
        if (count <= 0) {
            stream->flags |= STREAM_FAILED;
            break;
        }
        done += (size_t)count;
    }
    return done;
}

static int drain(FILE *stream)
{
    size_t size = (size_t)(stream->write_at - stream->storage);
    stream->write_at = stream->storage;
    return write_through(stream, stream->storage, size) == size ? 0 : EOF;
}

int __stream_settle(FILE *stream)
{
    long unread = stream->read_end - stream->read_at;
    if (stream->write_at) {
        int result = drain(stream);
        stream->write_at = stream->write_end = NULL;
        return result;
    }
    if (unread > 0 && __stream_seek(stream, -unread, SEEK_CUR) >= 0)
        stream->read_at = stream->read_end;
    return 0;
}

int __stream_start_reading(FILE *stream)
{
    if (!(stream->flags & STREAM_READS)) return refuse(stream);
    stream->flags |= STREAM_ORIENTED;
    if (stream->write_at && __stream_settle(stream) == EOF) return 0;
    if (stream->read_at == stream->read_end) stream->read_at = stream->read_end = stream->storage + PUSHBACK;
    return 1;
}

int __stream_fill(FILE *stream)
{
    ssize_t count = stream->buffering == _IONBF ? 1 : stream->capacity;
    if (!__stream_start_reading(stream) || (stream->flags & STREAM_AT_END)) return EOF;
    /* Whoever supplies the input, person or pipe, must see the prompt before the program waits. */
    if (stream->descriptor == STDIN_FILENO) {
        ENTER(&__stdout.guard);
        if (__stdout.write_at) drain(&__stdout);
        LEAVE(&__stdout.guard);
    }
    count = stream->device ? stream->device->read(stream->device, stream->read_at, count) : read(stream->descriptor, stream->read_at, count);
    if (count <= 0) {
        stream->flags |= count == 0 ? STREAM_AT_END : STREAM_FAILED;
        return EOF;
    }
    stream->read_end += count;
    return *stream->read_at;
}

static int start_writing(FILE *stream)
{
    if (!(stream->flags & STREAM_WRITES)) return refuse(stream);
    stream->flags |= STREAM_ORIENTED;
    if (stream->buffering == BUFFERING_UNDECIDED)
        stream->buffering = __builtin_syscall(CALL_ISATTY, stream->descriptor) > 0 ? _IOLBF : _IOFBF;
    __stream_settle(stream);
    stream->read_at = stream->read_end = NULL;
    stream->write_at = stream->storage;
    stream->write_end = stream->storage + (stream->buffering == _IONBF ? 0 : stream->capacity);
    return 1;
}

#ifdef __linux__
/* As glibc does, it fills the buffer to the brim and writes whole blocks, which shows where stderr cuts in. */
static size_t write_buffered(FILE *stream, const unsigned char *bytes, size_t size)
{
    size_t done = (size_t)(stream->write_end - stream->write_at), blocks;
    if (size <= done) done = size;
    memcpy(stream->write_at, bytes, done);
    stream->write_at += done;
    if (done == size) return size;
    if (drain(stream) == EOF) return 0;
    blocks = stream->buffering == _IONBF ? size : (size - done) / stream->capacity * stream->capacity;
    if (write_through(stream, bytes + done, blocks) < blocks) return done;
    done += blocks;
    return done + write_buffered(stream, bytes + done, size - done);
}
#else
static size_t write_buffered(FILE *stream, const unsigned char *bytes, size_t size)
{
    if (size > (size_t)(stream->write_end - stream->write_at)) {
        if (drain(stream) == EOF) return 0;
        if (size > (size_t)(stream->write_end - stream->write_at)) return write_through(stream, bytes, size);
    }
    memcpy(stream->write_at, bytes, size);
    stream->write_at += size;
    return size;
}
#endif

size_t __stream_put(FILE *stream, const void *block, size_t size)
{
    const unsigned char *bytes = block;
    size_t lines = 0;
    if (!stream->write_at && !start_writing(stream)) return 0;
    if (stream->buffering == _IOLBF) {
        for (lines = size; lines > 0 && bytes[lines - 1] != '\n';) lines--;
        if (lines > 0 && (write_buffered(stream, bytes, lines) < lines || drain(stream) == EOF)) return 0;
    }
    return lines + write_buffered(stream, bytes + lines, size - lines);
}

#ifdef __linux__
int __refuse_other_width(void)
{
    const char *message = "A stream cannot serve both wide and narrow functions, such as wprintf and printf, so this call did nothing.";
    __builtin_syscall(CALL_COMPLAIN, (long)"stream-orientation", (long)message, 0);
    return 0;
}

size_t __stream_write(FILE *stream, const void *block, size_t size)
{
    return stream->flags & STREAM_WIDE ? (size_t)__refuse_other_width() : __stream_put(stream, block, size);
}
#endif

static int flush(FILE *stream)
{
    int result;
    ENTER(&stream->guard);
    result = __stream_settle(stream);
    LEAVE(&stream->guard);
    return result;
}

/* Streams that are not writing are left alone, as a thread that waits for input holds its stream. */
int fflush(FILE *stream)
{
    int result = 0;
    if (stream) return flush(stream);
    ENTER(&__streams_guard);
    for (stream = __streams; stream; stream = stream->next)
        if (stream->write_at && flush(stream) == EOF) result = EOF;
    LEAVE(&__streams_guard);
    return result;
}

/* C89 4.9.5.6 lets the stream keep its own buffer, which cannot go out of scope as the caller's can. */
int setvbuf(FILE *stream, char *buffer, int buffering, size_t size)
{
    int result;
    if (buffering != _IOFBF && buffering != _IOLBF && buffering != _IONBF) return __fail(EINVAL);
    ENTER(&stream->guard);
    result = __stream_settle(stream);
    if (result != EOF) {
        stream->buffering = buffering;
        stream->capacity = buffer && size > 0 && size < STREAM_CAPACITY ? (int)size : STREAM_CAPACITY;
    }
    LEAVE(&stream->guard);
    return result;
}

void setbuf(FILE *stream, char *buffer) { setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ); }

void setbuffer(FILE *stream, char *buffer, size_t size) { setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, size); }

void setlinebuf(FILE *stream) { setvbuf(stream, NULL, _IOLBF, 0); }

size_t __fpending(FILE *stream) { return stream->write_at ? (size_t)(stream->write_at - stream->storage) : 0; }

void __fpurge(FILE *stream)
{
    stream->read_at = stream->read_end;
    if (stream->write_at) stream->write_at = stream->storage;
}

void clearerr(FILE *stream) { stream->flags &= ~(STREAM_AT_END | STREAM_FAILED); }

int feof(FILE *stream) { return (stream->flags & STREAM_AT_END) != 0; }

int ferror(FILE *stream) { return (stream->flags & STREAM_FAILED) != 0; }

int fileno(FILE *stream) { return stream->device ? __fail(EBADF) : stream->descriptor; }

/* These lock even while there is one thread, as it may create another before it unlocks. */
void flockfile(FILE *stream) { __guard_take(&stream->guard); }

int ftrylockfile(FILE *stream) { return !__guard_try(&stream->guard); }

void funlockfile(FILE *stream) { __guard_give(&stream->guard); }
