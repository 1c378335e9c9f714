/* The inside of a FILE, and the few operations that all of stdio goes through. */
#ifndef STREAM_H
#define STREAM_H

#include <stdio.h>
#include "thread/guard.h"

enum stream_flag {
    STREAM_READS = 1,
    STREAM_WRITES = 2,
    STREAM_APPENDS = 4,
    STREAM_AT_END = 8,
    STREAM_FAILED = 16,
    STREAM_ALLOCATED = 32,
    /* The first input or output settles whether the stream is one of bytes or of wide characters. */
    STREAM_ORIENTED = 64,
    STREAM_WIDE = 128
};

enum {
    /* How the standard streams start: the choice waits for the first write, and depends on the terminal. */
    BUFFERING_UNDECIDED = -1,
    /* Room before the buffered input, for ungetc. */
    PUSHBACK = 8,
    /* glibc's BUFSIZ is larger, but its streams too take the size of a disk block. */
    STREAM_CAPACITY = 4096,
    STREAM_STORAGE = PUSHBACK + STREAM_CAPACITY
};

/* What a stream in memory has in place of a descriptor. Each does what its namesake in <unistd.h> does. */
struct device {
    long (*read)(struct device *, void *to, size_t size);
    long (*write)(struct device *, const void *from, size_t size);
    long (*seek)(struct device *, long offset, int whence);
    void (*close)(struct device *);
};

/* One buffer serves both directions, and holds either unread input or unwritten output, never both. */
struct __stream {
    struct __stream *next;
    unsigned char *storage;
    int descriptor;
    int flags;
    int buffering;
    int capacity;
    unsigned char *read_at, *read_end;
    /* Both are null unless the stream is writing. */
    unsigned char *write_at, *write_end;
    /* Held throughout each call of a public function. Those declared here expect it to be. */
    struct guard guard;
    struct device *device;
};

/* Every stream that is open, and the three standard ones in any case. */
extern FILE *__streams;
extern struct guard __streams_guard;

/* Refills an empty buffer, and gives the next byte without taking it, or EOF. */
int __stream_fill(FILE *stream);

#define STREAM_PEEK(stream) ((stream)->read_at < (stream)->read_end ? *(stream)->read_at : __stream_fill(stream))

/* Gives the number of bytes that were accepted. */
size_t __stream_put(FILE *stream, const void *bytes, size_t size);

#ifdef __linux__
/* The same for the narrow functions, which glibc does not let write to a wide stream. */
size_t __stream_write(FILE *stream, const void *bytes, size_t size);

/* Warns that a stream is used both ways, and gives 0. */
int __refuse_other_width(void);
#else
#define __stream_write __stream_put
#endif

/* Gives the new position, or minus an error number. */
long __stream_seek(FILE *stream, long offset, int whence);

/* A stream over a descriptor or a device, for a mode that fopen takes. */
FILE *__stream_create(int descriptor, struct device *device, const char *mode);

/* Empties the buffer: writes its output, or gives its input back to a file that can seek. Gives 0 or EOF. */
int __stream_settle(FILE *stream);

/* Makes the stream ready for input, and says whether it allows any. */
int __stream_start_reading(FILE *stream);

#endif
