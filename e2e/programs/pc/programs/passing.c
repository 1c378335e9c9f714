/* Values that travel in registers and stack slots, through a jmp_buf and to other threads. */
#include <pthread.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

struct three { char c[3]; };
struct six { short s[3]; };
struct pair { int a, b; };
struct twelve { int a, b, c; };
struct mixed { float f; char c; double d; };

static struct three three(struct three t) { return t.c[0]--, t.c[2]++, t; }
static struct six six(struct six s) { return s.s[1] = -s.s[2], s; }
static struct twelve twelve(const struct pair *p) { return (struct twelve){p->b, p->a, -3}; }
static long pair(struct pair p) { return p.a * 100L + p.b; }

static void many(int a, int b, int c, int d, int e, int f, int g, struct twelve h, int i, float j, char k, short l)
{
    printf("%d %d %d %d %d %g %d %d\n", a + b + c + d + e + f + g, h.a, h.b, h.c, i, j, k, l);
}

static void variadic(int count, ...)
{
    va_list list;
    va_start(list, count);
    while (count--) {
        int i = va_arg(list, int);
        struct three t = va_arg(list, struct three);
        struct mixed m = va_arg(list, struct mixed);
        long double q = va_arg(list, long double);
        printf("%d %d %g %d %g %.3Lf\n", i, t.c[2], m.f, m.c, m.d, q);
    }
    va_end(list);
}

static _Atomic short counter;
static _Thread_local long own = 0x100000002;
static void *work(void *argument) { return counter += 300, (void *)(own += (long)argument); }

static jmp_buf back;
static void leave(void) { longjmp(back, 7); }

int main(int argc, char **argv)
{
    struct three t = three((struct three){{-1, 2, -3}});
    struct six s = six((struct six){{-1, 2, 3}});
    struct pair *p = malloc(sizeof *p);
    struct mixed m = {1.5f, -2, 1e100};
    volatile long kept = -0x123456789;
    pthread_t thread;
    void *result;

    p->a = -1, p->b = 2;
    printf("%d %d %d %d %d %d %ld\n", t.c[0], t.c[1], t.c[2], s.s[0], s.s[1], s.s[2], pair(*p));
    many(1, 2, 3, 4, 5, 6, 7, twelve(p), -8, 9.5f, -10, -11);
    variadic(2, -1, t, m, 1.0L / 8, 2, three(t), m, -2.25L);
    free(p);
    if (setjmp(back) == 0) leave();
    pthread_create(&thread, NULL, work, (void *)5);
    pthread_join(thread, &result);
    printf("%ld %lx %d %d\n", kept, (long)result, counter, argv[argc] == NULL && argv[0][0]);
    return 0;
}
