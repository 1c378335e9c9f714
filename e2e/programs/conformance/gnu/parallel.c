#include <stdio.h>

static void count(int *n)
{
#pragma omp atomic
    n[0] += 0;
}

int main(void)
{
    int n = 20, squares[n], scale = 2, total = 0;
    int scaled(int i) { return scale * i * i; }
    void add_up(void)
    {
#pragma omp parallel for reduction(+ : total) num_threads(2)
        for (int i = 0; i < n; i++) total += squares[i] ?: 1000;
    }
#pragma omp parallel for num_threads(2)
    for (int i = 0; i < n; i++) {
        int own __attribute__((cleanup(count))) = i;
        void *way = i % 2 ? &&odd : &&even;
        void store(void) { squares[own] = scaled(own); }
        goto *way;
    odd:
        own = i;
    even:
        store();
    }
    add_up();
    printf("%d\n", total);
    return 0;
}
