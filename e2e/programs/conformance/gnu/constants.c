#include <math.h>
#include <stdio.h>
#include <string.h>

struct point { int x, y; char name[4]; unsigned flag : 3; };
static const int side = 4, primes[6] = {2, 3, 5};
static const struct point origin = {1, 2, "ab", 5}, corners[] = {{3, 4}, origin};
static const char *const title = "title", letters[] = "xyz";
static int cells[8] = {[4] = 9};

static struct point copy = origin, more[] = {corners[1], corners[0]};
static int parts[] = {origin.y, primes[side - 2], primes[0], corners[1].flag, origin.name[1], letters[2], "abc"[1]};
static int *middle = &cells[side], *next = cells + side + 1;
static const char *same = title;
static double pi = 4 * atan(1), root = sqrt(4), power = pow(2, 10);
static int length = strlen("four");

int main(void)
{
    const int rows = 2, columns = rows + 1;
    int longest = 7;
    static int area = rows * 3;
    struct { short grid[rows][columns]; char name[longest + 1]; } sheet;
    printf("%d %s %d %d\n", copy.y, more[0].name, more[0].flag, more[1].x);
    for (int i = 0; i < 7; i++) printf("%d ", parts[i]);
    printf("\n%d %d %s %.6f %g %g %d\n", *middle, (int)(next - cells), same, pi, root, power, length);
    printf("%d %d %d\n", area, (int)sizeof sheet.grid, (int)sizeof sheet);
    return 0;
}
