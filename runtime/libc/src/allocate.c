/* The allocation functions. Manual A.14.5: a size of zero gives a distinct pointer. */
#include <errno.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include "heap.h"
#include "thread/guard.h"

static struct guard guard;

static void *out_of_memory(void)
{
    errno = ENOMEM;
    return NULL;
}

static int overflows(size_t count, size_t size) { return size != 0 && count > (size_t)-1 / size; }

void *malloc(size_t size)
{
    void *memory;
    ENTER(&guard);
    memory = __heap_allocate(size);
    LEAVE(&guard);
    return memory ? memory : out_of_memory();
}

void free(void *memory)
{
    if (!memory) return;
    ENTER(&guard);
    __heap_release(memory);
    LEAVE(&guard);
}

void cfree(void *memory) { free(memory); }

void *calloc(size_t count, size_t size)
{
    void *memory = overflows(count, size) ? out_of_memory() : malloc(count * size);
    return memory ? memset(memory, 0, count * size) : NULL;
}

static void *reallocate(void *memory, size_t size)
{
    size_t capacity;
    void *moved = NULL;

    if (__heap_resize(memory, size)) return memory;
    /* A block that grows by small steps is given room ahead, or each step would copy all of it. */
    capacity = __heap_capacity(memory);
    if (size < capacity + capacity / 4) moved = __heap_allocate(capacity + capacity / 4);
    if (!moved) moved = malloc(size);
    if (!moved) return NULL;
    memcpy(moved, memory, capacity);
    free(memory);
    return moved;
}

void *realloc(void *memory, size_t size)
{
    if (!memory) return malloc(size);
#ifdef __linux__
    if (size == 0) {
        free(memory);
        return NULL;
    }
#endif
    ENTER(&guard);
    memory = reallocate(memory, size);
    LEAVE(&guard);
    return memory;
}

void *reallocarray(void *memory, size_t count, size_t size)
{
    return overflows(count, size) ? out_of_memory() : realloc(memory, count * size);
}

void *aligned_alloc(size_t alignment, size_t size)
{
    void *memory;
    if (alignment == 0 || (alignment & (alignment - 1)) != 0) {
        errno = EINVAL;
        return NULL;
    }
    if (alignment <= HEAP_ALIGNMENT) return malloc(size);
    ENTER(&guard);
    memory = __heap_allocate_aligned(size, alignment);
    LEAVE(&guard);
    return memory ? memory : out_of_memory();
}

void *memalign(size_t alignment, size_t size) { return aligned_alloc(alignment, size); }

int posix_memalign(void **result, size_t alignment, size_t size)
{
    void *memory;
    if (alignment < sizeof(void *)) return EINVAL;
    memory = aligned_alloc(alignment, size);
    if (!memory) return errno;
    *result = memory;
    return 0;
}
