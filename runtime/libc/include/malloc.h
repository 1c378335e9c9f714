/* The System V home of the allocation functions. */
#ifndef __MALLOC_H
#define __MALLOC_H
#include <internal/size.h>

void *malloc(size_t);
void *calloc(size_t, size_t);
void *realloc(void *, size_t);
void *memalign(size_t, size_t);
void free(void *);
void cfree(void *);

#endif
