/* What C leaves to the implementation. */
#include <limits.h>
#include <stdio.h>

enum colour { RED, GREEN };
enum sign { MINUS = -1, PLUS = 1 };
enum mask { TOP = 0x80000000 };

static int next(void)
{
    static int count;
    return ++count;
}

int main(void)
{
    enum colour colour = RED;
    enum sign sign = MINUS;
    struct { int plain : 2; char small : 2; enum colour named : 1; } fields = {-1, -1, GREEN};
    char byte = 200;

    printf("%d %d %d\n", next(), next(), next());
    printf("%d %d %d %d\n", colour - 1 < 0, sign < 0, RED - 1 < 0, TOP > 0);
    printf("%d %d %d\n", fields.plain, fields.small, fields.named);
    printf("%d %d %d %x\n", byte, '\377', CHAR_MIN, 'ab');
    printf("%zu %zu %d\n", sizeof 3000000000, sizeof(long double), -7 >> 1);
    puts("What??!");
#if defined linux && defined __unix__ && __GNUC__ >= 4 && !defined __sgi && !defined mips && !defined __CHAR_UNSIGNED__
    puts("Linux");
#endif
    return 0;
}
