/* The heap's few entry points. The allocation functions of allocate.c call them, one thread at a time. */
#ifndef HEAP_H
#define HEAP_H

#include <stddef.h>

enum { HEAP_ALIGNMENT = 16 };

/* Uninitialized memory, or NULL. */
void *__heap_allocate(size_t size);

/* The same, at a multiple of a power of two greater than HEAP_ALIGNMENT. */
void *__heap_allocate_aligned(size_t size, size_t alignment);

/* Ends the run if the memory is not a live block. */
void __heap_release(void *memory);

/* How many bytes a block can hold. Ends the run if the memory is not a live block. */
size_t __heap_capacity(void *memory);

/* Makes a live block hold `size` bytes where it stands, and says whether it could. */
int __heap_resize(void *memory, size_t size);

#endif
