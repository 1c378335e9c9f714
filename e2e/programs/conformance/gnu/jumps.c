#include <stdio.h>

#define FIND(wanted) ({ __label__ found; int at; for (at = 0; at < 3; at++) if (row[at] == (wanted)) goto found; at = -1; found: at; })

static int run(const char *program)
{
    static const int offsets[] = {&&add - &&add, &&twice - &&add, &&stop - &&add};
    int value = 0;
    goto *(&&add + offsets[*program++ - '0']);
add:
    value += 3;
    goto *(&&add + offsets[*program++ - '0']);
twice:
    value *= 2;
    goto *(&&add + offsets[*program++ - '0']);
stop:
    return value;
}

static int resume(void)
{
    static void *state = &&start;
    static int n;
    goto *state;
start:
    for (n = 1; n < 3; n++) {
        state = &&inside;
        return n;
    inside:;
    }
    state = &&start;
    return 0;
}

static int calls;
static int next(void) { return calls++; }

int main(void)
{
    static int fixed = 0 ?: 4;
    struct { unsigned small : 2; } bits = {3};
    int row[] = {5, 6, 7}, copy, kept = 8;
    const char *none = NULL;
    long double wide = 0.5;
    void *way = calls ? &&left : (void *)&&right;
    printf("%d %d\n", run("0101012"), run("2"));
    for (int i = 0; i < 4; i++) printf("%d ", resume());
    printf("%d %d %d\n", FIND(7), FIND(1), way == &&right);
    goto *way;
left:
    puts("left");
right:
    printf("%d", next() ?: 9);
    printf(" %.1f", next() ?: 2.5);
    printf(" %d %d %s %d %.1Lf\n", calls, fixed, none ?: none ?: "other", (bits.small ?: 1) - 4 < 0, wide ?: 1);
    asm volatile("" : "=r"(copy), "+m"(kept) : "0"(row[1]), [unused] "r"(next()) : "memory", "cc");
    __asm__("");
    printf("%d %d %d\n", copy, kept, calls);
    return 0;
}
