/* What correct programs do with values that are partly unset, or near a limit. */
#include <assert.h>
#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct padded { char tag; double weight; short unused; };
struct small { char a, b, c; };
struct flags { unsigned on : 1; int level : 5; unsigned long long wide : 40; };

static jmp_buf back;
static volatile sig_atomic_t caught;

static struct padded same(struct padded value) { return value; }
static struct small with_b(struct small value) { value.b = 2; return value; }
static int by_tag(const void *l, const void *r) { return ((struct padded *)l)->tag - ((struct padded *)r)->tag; }
static int says_nothing(int ignored) { }
static void note(int number) { caught = number; }
static void jump(int depth) { int unused[4]; if (depth) jump(depth - 1); longjmp(back, 1); }

static void copies(void)
{
    struct padded all[2], copy;
    struct small small;
    struct flags flags;
    int unset, also = unset;
    FILE *file = tmpfile();
    all[0].tag = 2, all[1].tag = 1, all[1].weight = 0.5;
    qsort(all, 2, sizeof *all, by_tag);
    copy = same(all[0]);
    assert(copy.weight == 0.5 && with_b(small).b == 2);
    memcpy(&copy, all, sizeof copy);
    assert(memcmp(&copy, all, sizeof copy) == 0);
    all[0].unused = all[1].unused = all[1].weight = 0;
    fwrite(all, sizeof all, 1, file);
    rewind(file);
    assert(fread(&copy, sizeof copy, 1, file) == 1 && copy.tag == 1);
    flags.level = -3, flags.wide = 1ULL << 39;
    assert(flags.level == -3 && flags.wide > 0 && (also & 0) == 0);
    says_nothing(also), (void)says_nothing(1);
}

static void limits(void)
{
    int most = INT_MAX, least = INT_MIN, one = 1;
    long long longest = LLONG_MAX;
    signed char c = 127;
    assert(most - one + one == most && least + most == -1 && -most < 0 && least / one == least);
    assert(longest - one + one == longest && (longest / 2) * 2 < longest && (unsigned)most * 4 > 0);
    assert((one << 31) != 0 && (1ULL << (62 + one)) > 0 && (int)-2147483648.5 == least && (unsigned)-0.5 == 0);
    assert(isinf(one / 0.0));
    c++;
}

static double total(const char *format, ...)
{
    va_list list, again;
    char text[64];
    double sum;
    va_start(list, format);
    va_copy(again, list);
    vsnprintf(text, sizeof text, format, again);
    sum = va_arg(list, int);
    sum += va_arg(list, long double);
    sum += va_arg(list, long long);
    return sum + va_arg(list, struct small).b;
}

static void library(void)
{
    struct small small = {1, 2, 3};
    char text[80], word[4], *end;
    time_t now;
    short number;
    double x;
    assert(total("%d %Lf %lld", 1, 2.0L, 3LL, small) == 8);
    sprintf(text, "%hd %*.*f %% %c %zu %p %lx", (short)1, 4, 1, 2.0f, 'c', sizeof text, (void *)text, text);
    assert(sscanf(text, "%hd %lf %*s %3[a-z]", &number, &x, word) == 3 && number + x == 3 && !word[1]);
    sprintf(text + strlen(text), "%.2s", word);
    assert(strtod("1.5", &end) == 1.5 && !*end && frexp(x, &(int){0}) == 0.5);
    time(&now);
    assert(strftime(text, sizeof text, "%Y", localtime(&now)) == 4);
}

int main(void)
{
    int unset, *own = &unset;
    copies(), limits(), library();
    signal(SIGUSR1, note);
    raise(SIGUSR1);
    if (!setjmp(back)) jump(3);
    *own = caught;
    return unset != SIGUSR1;
}
