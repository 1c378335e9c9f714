/* Blocks of memory. Nothing here touches a byte outside the block, and aligned pointers are copied whole. */
#define _GNU_SOURCE
#include <string.h>
#include <strings.h>
#include <unistd.h>

/* The widest thing that one instruction moves. */
#if _MIPS_SIM == 1
typedef unsigned int word;
#else
typedef unsigned long long word;
#endif

#define IS_ALIGNED(bits, type) (((unsigned long)(bits) & (sizeof(type) - 1)) == 0)

/* Copies upward, which memmove relies on. */
void *memcpy(void *destination, const void *source, size_t size)
{
    unsigned char *to = destination;
    const unsigned char *from = source;
    unsigned long distance = (unsigned long)to ^ (unsigned long)from;

    if (size >= sizeof(int) && IS_ALIGNED(distance, int)) {
        for (; !IS_ALIGNED(to, int); size--) *to++ = *from++;
        if (IS_ALIGNED(distance, word)) {
            if (!IS_ALIGNED(to, word) && size >= sizeof(int)) {
                *(int *)to = *(const int *)from;
                to += sizeof(int), from += sizeof(int), size -= sizeof(int);
            }
            for (; size >= 4 * sizeof(word); size -= 4 * sizeof(word)) {
                ((word *)to)[0] = ((const word *)from)[0];
                ((word *)to)[1] = ((const word *)from)[1];
                ((word *)to)[2] = ((const word *)from)[2];
                ((word *)to)[3] = ((const word *)from)[3];
                to += 4 * sizeof(word), from += 4 * sizeof(word);
            }
            for (; size >= sizeof(word); size -= sizeof(word)) {
                *(word *)to = *(const word *)from;
                to += sizeof(word), from += sizeof(word);
            }
        }
        for (; size >= sizeof(int); size -= sizeof(int)) {
            *(int *)to = *(const int *)from;
            to += sizeof(int), from += sizeof(int);
        }
    }
    for (; size > 0; size--) *to++ = *from++;
    return destination;
}

/* The two pointers stand just past the ends of the blocks. */
static void copy_downward(unsigned char *to, const unsigned char *from, size_t size)
{
    if (size >= sizeof(long) && IS_ALIGNED((unsigned long)to ^ (unsigned long)from, long)) {
        for (; !IS_ALIGNED(to, long); size--) *--to = *--from;
        for (; size >= sizeof(long); size -= sizeof(long)) {
            to -= sizeof(long), from -= sizeof(long);
            *(long *)to = *(const long *)from;
        }
    }
    for (; size > 0; size--) *--to = *--from;
}

void *memmove(void *to, const void *from, size_t size)
{
    if ((unsigned long)to - (unsigned long)from >= size) return memcpy(to, from, size);
    copy_downward((unsigned char *)to + size, (const unsigned char *)from + size, size);
    return to;
}

void *memset(void *destination, int byte, size_t size)
{
    unsigned char *to = destination;
    if (size >= sizeof(word)) {
        word pattern = (unsigned char)byte * (~(word)0 / 0xff);
        for (; !IS_ALIGNED(to, word); size--) *to++ = (unsigned char)byte;
        for (; size >= 4 * sizeof(word); size -= 4 * sizeof(word), to += 4 * sizeof(word)) {
            ((word *)to)[0] = pattern;
            ((word *)to)[1] = pattern;
            ((word *)to)[2] = pattern;
            ((word *)to)[3] = pattern;
        }
        for (; size >= sizeof(word); size -= sizeof(word), to += sizeof(word)) *(word *)to = pattern;
    }
    for (; size > 0; size--) *to++ = (unsigned char)byte;
    return destination;
}

int memcmp(const void *first, const void *second, size_t size)
{
    const unsigned char *left = first, *right = second;
    for (; size > 0; size--, left++, right++)
        if (*left != *right) return *left - *right;
    return 0;
}

void *memchr(const void *block, int byte, size_t size)
{
    const unsigned char *at = block;
    for (; size > 0; size--, at++)
        if (*at == (unsigned char)byte) return (void *)at;
    return NULL;
}

void *memccpy(void *to, const void *from, int last, size_t size)
{
    const char *found = memchr(from, last, size);
    if (found) size = (size_t)(found - (const char *)from) + 1;
    memcpy(to, from, size);
    return found ? (char *)to + size : NULL;
}

void *mempcpy(void *to, const void *from, size_t size) { return (char *)memcpy(to, from, size) + size; }

void explicit_bzero(void *to, size_t size) { memset(to, 0, size); }

int bcmp(const void *left, const void *right, size_t size) { return memcmp(left, right, size); }

void bcopy(const void *from, void *to, size_t size) { memmove(to, from, size); }

void bzero(void *to, size_t size) { memset(to, 0, size); }

/* The compiler calls these two for large structures and initializers. */
void __copy_bytes(void *to, const void *from, size_t size) { memcpy(to, from, size); }

void __zero_bytes(void *to, size_t size) { memset(to, 0, size); }

void swab(const void *from, void *to, ssize_t size)
{
    const char *source = from;
    char *target = to;
    for (; size > 1; size -= 2, source += 2, target += 2) {
        char first = source[0];
        target[0] = source[1];
        target[1] = first;
    }
}
