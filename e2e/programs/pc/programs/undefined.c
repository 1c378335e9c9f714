/* What C does not define, and a PC does the same way every time. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static int least = -1e18;
static volatile double values[] = {1e10, -1e10, -1, 3e9, 1e19, 1e30, -2147483648.5, 70000.5};

int main(void)
{
    unsigned char *bytes = malloc(70000);
    unsigned long sum = 0;
    int most = INFINITY;

    printf("%d %d %u %d\n", most, least, (unsigned)-1.0, (signed char)1e3);
    for (int i = 0; i < 8; i++) {
        double x = values[i];
        float f = x;
        printf("%d %u %ld %lu %d %d\n", (int)x, (unsigned)x, (long)x, (unsigned long)x, (short)x, (int)f);
    }
    for (int i = 0; i < 70000; i++) bytes[i] = i * 7;
    for (int i = 16000; i < 34000; i += 3) {
        *(int *)(bytes + i + 1) += *(short *)(bytes + i + 9);
        *(long *)(bytes + i) ^= *(unsigned *)(bytes + i + 21);
        *(double *)(bytes + i + 40) = i;
        *(unsigned short *)(bytes + i + 30) = *(double *)(bytes + i + 40);
        sum = sum * 31 + *(long *)(bytes + i + 2);
    }
    printf("%lx\n", sum);
    return 0;
}
