/* Streams whose file is a block of memory. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include "calls.h"
#include "stream.h"

struct memory {
    struct device device;
    char *bytes;
    size_t capacity, size, position;
    /* For a block that grows: where its owner is told of it. */
    char **shown_bytes;
    size_t *shown_size;
};

static void show(struct memory *memory)
{
    if (!memory->shown_bytes) return;
    *memory->shown_bytes = memory->bytes;
    *memory->shown_size = memory->position < memory->size ? memory->position : memory->size;
}

static long read_memory(struct device *device, void *to, size_t size)
{
    struct memory *memory = (struct memory *)device;
    size_t left = memory->position < memory->size ? memory->size - memory->position : 0;
    if (size > left) size = left;
    memcpy(to, memory->bytes + memory->position, size);
    memory->position += size;
    return (long)size;
}

static long write_memory(struct device *device, const void *from, size_t size)
{
    struct memory *memory = (struct memory *)device;
    size_t end = memory->position + size;
    if (memory->shown_bytes && end >= memory->capacity) {
        char *larger = realloc(memory->bytes, 2 * end);
        if (!larger) return -1;
        memset(larger + memory->size, 0, 2 * end - memory->size);
        memory->bytes = larger;
        memory->capacity = 2 * end;
    }
    if (end > memory->capacity) end = memory->capacity;
    size = end - memory->position;
    if (size == 0) return __fail(ENOSPC);
    memcpy(memory->bytes + memory->position, from, size);
    memory->position = end;
    if (end > memory->size) {
        memory->size = end;
        if (end < memory->capacity) memory->bytes[end] = '\0';
    }
    show(memory);
    return (long)size;
}

static long seek_memory(struct device *device, long offset, int whence)
{
    struct memory *memory = (struct memory *)device;
    long position = offset + (long)(whence == SEEK_SET ? 0 : whence == SEEK_CUR ? memory->position : memory->size);
    if (position < 0 || (!memory->shown_bytes && (size_t)position > memory->capacity)) return -EINVAL;
    memory->position = (size_t)position;
    show(memory);
    return position;
}

static void close_memory(struct device *device) { free(device); }

/* With no bytes, it has a block of its own, which ends with it. */
static FILE *open_memory(struct memory *wanted, const char *mode)
{
    static const struct device device = {read_memory, write_memory, seek_memory, close_memory};
    struct memory *memory = calloc(1, sizeof *memory + (wanted->bytes ? 0 : wanted->capacity));
    FILE *stream;
    if (!memory) return NULL;
    *memory = *wanted;
    memory->device = device;
    if (!memory->bytes) memory->bytes = (char *)(memory + 1);
    stream = __stream_create(-1, &memory->device, mode);
    if (stream) show(memory);
    else free(memory);
    return stream;
}

FILE *fmemopen(void *bytes, size_t size, const char *mode)
{
    struct memory memory = {.bytes = bytes, .capacity = size, .size = *mode == 'r' ? size : 0};
    if (bytes && *mode == 'a') memory.position = memory.size = strnlen(bytes, size);
    if (bytes && size > 0 && *mode == 'w' && strchr(mode, '+')) *memory.bytes = '\0';
    return open_memory(&memory, mode);
}

FILE *open_memstream(char **bytes, size_t *size)
{
    struct memory memory = {.bytes = calloc(1, 1), .capacity = 1, .shown_bytes = bytes, .shown_size = size};
    FILE *stream = memory.bytes ? open_memory(&memory, "w") : NULL;
    if (!stream) free(memory.bytes);
    return stream;
}
