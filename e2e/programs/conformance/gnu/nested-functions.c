#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

struct pair { int a; double b; };

static int walk(int depth, struct pair given)
{
    int visits = 0;
    void visit(void)
    {
        visits += depth + given.a++;
        if (depth > 0) visits += walk(depth - 1, given);
    }
    visit();
    visit();
    return visits;
}

static void grids(int rows, int columns)
{
    int grid[rows][columns];
    typedef char line[columns];
    void fill(void)
    {
        for (int i = 0; i < rows; i++)
            for (int j = 0; j < columns; j++) grid[i][j] = 10 * i + j;
    }
    int last(int row[columns]) { return row[columns - 1]; }
    int sizes(void) { return sizeof grid + sizeof(line); }
    int both(void) { return fill(), sizes(); }
    int size = both();
    columns--;
    printf("%d %d %d\n", size, sizes(), last(grid[1]));
}

int main(void)
{
    register int calls = 0;
    int unset, marks[] = {3, 1, 2};
    static int direction = -1;
    auto int is_odd(int);
    int is_even(int n) { return n == 0 || is_odd(n - 1); }
    int is_odd(int n) { calls++; return n != 0 && is_even(n - 1); }
    int compare(const void *a, const void *b) { return direction * (*(const int *)a - *(const int *)b); }
    void visit(int scale)
    {
        int own = 1;
        void inner(void)
        {
            void innermost(void) { unset = own++ * scale + marks[0]; }
            innermost();
            goto out;
        out:
            puts(__func__);
        }
        inner();
        inner();
    }
    struct pair total(int count, ...)
    {
        va_list list;
        double sum = calls;
        va_start(list, count);
        while (count--) sum += va_arg(list, double);
        va_end(list);
        return (struct pair){unset, sum};
    }
    int older(c, f) char c; float f; { return c + f + calls; }

    printf("%d", is_even(9));
    qsort(marks, 3, sizeof *marks, compare);
    visit(100);
    printf("%d %d %.1f %d\n", calls, unset, total(2, 0.5, 2.0).b, older(1, 2.0));
    printf("%d\n", walk(3, (struct pair){1, 0}));
    grids(2, 3);
    return 0;
}
