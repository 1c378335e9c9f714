#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef int line __attribute__((aligned(64)));
typedef struct { char c; } lone __attribute__((aligned(16)));
struct padded { char c; line n; int __attribute__((packed)) after; };
struct tight { char c; __attribute__((packed)) int n; };
static char before, buffer[3] __attribute__((aligned(256)));
static line counter;

static void late(void) __attribute__((constructor));
static void late(void) { puts("late"); }
__attribute__((constructor(200))) static void second(void) { puts("second"); }
__attribute__((constructor(101), destructor(101))) static void outermost(void) { puts("outermost"); }
__attribute__((destructor)) void first_out(void) { puts("first out"); }
__attribute__((weak)) int fallback(void) { return 3; }
__attribute__((aligned(64))) int placed(void);
int placed(void) { return 0; }

static void at_exit(void) { puts("at exit"); }
static int offset(volatile const void *address, int alignment) { return (uintptr_t)address % alignment; }

int main(int argc, char **argv)
{
    char odd = before, local[5] __attribute__((aligned(128))), sized[argc + 2] __attribute__((aligned(64)));
    line own = odd;
    lone one;
    atexit(at_exit);
    printf("%d %d %d %d\n", (int)sizeof(struct padded), (int)sizeof(struct tight), (int)_Alignof(line), (int)sizeof one);
    printf("%d %d %d %d\n", offset(buffer, 256), offset(&counter, 64), offset(&one, 16), offset((void *)placed, 64));
    printf("%d %d %d %d\n", offset(local, 128), offset(&own, 64), offset(sized, 64), fallback());
    for (int i = 0; i < 2; i++) {
        line again = i;
        printf("%d\n", again + offset(&again, 64));
    }
    exit(0);
}
