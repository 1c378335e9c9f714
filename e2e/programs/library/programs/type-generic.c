/* <tgmath.h>, and the functions of <math.h> that are made of others. */
#define _GNU_SOURCE
#include <float.h>
#include <stdio.h>
#include <tgmath.h>

#define HOLDS(condition) ((condition) || printf("line %d\n", __LINE__))
#define HAS(value, type) HOLDS(_Generic(value, type: 1, default: 0))
#define FOUR(x) fabs(sqrt(pow(fabs(x), 2)))

int main(void)
{
    float f = 2;
    double (*plain)(double) = sqrt, sine, cosine;
    float complex z = -4;
    int count = 0, bits;

    HAS(sin(f), float); HAS(sin(1), double); HAS(sin(1.0L), long double); HAS(log(f), float);
    HAS(pow(f, f), float); HAS(pow(f, 2), double); HAS(pow(z, 2.0L), long double complex); HAS(sqrt(z), float complex);
    HAS(fabs(z), float); HAS(creal(z), float); HAS(cimag(1), double); HAS(conj(f), float complex); HAS(lround(f), long);
    HAS(ldexp(f, 2), float); HAS(frexp(f, &bits), float); HAS(nexttoward(f, 1.0L), float); HAS(fma(f, f, 1), double);
    HOLDS(sqrt(z) == 2 * I && fabs(3 + 4 * I) == 5 && plain(9) == 3 && (sqrt)(16) == 4 && log(f - 1) == 0);
    HOLDS(FOUR(FOUR(FOUR(FOUR(FOUR(FOUR(--count)))))) == 1 && count == -1);

    HOLDS(remquo(29.0, 3, &bits) == -1 && bits % 8 == 2);
    HOLDS(remquo(-7.0f, f, &bits) == 1 && bits == -4);
    HOLDS(scalbln(3.0, 4L) == 48 && nexttoward(1.0, 2.0L) == 1 + DBL_EPSILON && nexttoward(f, 2.0000000001L) > f);
    sincos(0.5, &sine, &cosine);
    HOLDS(sine == sin(0.5) && cosine == cos(0.5) && exp10(3) == 1000 && (double)M_PIl == M_PI);
    puts("done");
    return 0;
}
