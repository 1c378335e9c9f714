#include <stdio.h>
#include <stdlib.h>

#define NOTED __attribute__((cleanup(note)))
struct pair { int a, b; };

static void note(int *n) { printf("%d ", *n); *n = -1; }
static void wipe(struct pair *p) { p->a = 0; }
static void release(void *p) { free(*(void **)p); }

static int early(int n)
{
    NOTED int a = 1, b = 2;
    if (n) {
        int c NOTED = 3;
        return c + a;
    }
    return b;
}

static struct pair whole(void)
{
    struct pair p __attribute__((cleanup(wipe))) = {7, 8};
    return p;
}

int main(void)
{
    int rounds = 0, outer NOTED = 99;
    char *text __attribute__((cleanup(release))) = malloc(8);
    printf("= %d\n", early(1));
    printf("= %d %d\n", early(0), whole().a);
    for (int i NOTED = 0; i < 5; i++) {
        int turn NOTED = 10 + i;
        switch (i) {
        case 0: continue;
        case 1: { int inner NOTED = 20; break; }
        case 2: goto next;
        }
        if (i == 3) break;
    next:;
    }
again:;
    int repeated NOTED = 30 + rounds;
    {
        int deep NOTED = 40;
        if (++rounds < 3) goto again;
        goto out;
    }
out:
    printf("= %d\n", ({ int value NOTED = 50; value + 1; }));
    {
        void count(int *n) { rounds += *n; }
        int step __attribute__((cleanup(count))) = 4;
    }
    printf("%d\n", rounds);
    return 0;
}
