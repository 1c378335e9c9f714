#include <stdio.h>

struct point { int x, y; };
union value { int whole; double real; };

static struct point corner = {y: 2, x: 1};
static union value fixed = (union value)2.5;
static int whole_of(union value v) { return v.whole; }

int main(void)
{
    char small = 1;
    double none = __builtin_nan("");
    printf("%d %d %.1f %d\n", corner.x, corner.y, fixed.real, whole_of((union value)corner.y));
    printf("%d", __sync_fetch_and_add(&small, 2));
    printf(" %d %d\n", small, __INCLUDE_LEVEL__);
    printf("%d%d%d\n", __builtin_isless(1.0, 2.0), __builtin_isgreaterequal(none, 2.0), __builtin_isunordered(none, 2.0));
    return 0;
}
