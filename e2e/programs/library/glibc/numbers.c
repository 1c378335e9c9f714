#define _GNU_SOURCE
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <signal.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>

#define SHOW(value) printf("%s = %lld\n", #value, (long long)(value))

static void handle(int number) { printf("caught %d, %s\n", number, strsignal(number)); }

int main(void)
{
    unsigned int seed = 42, hash = 0;
    volatile double zero = 0, negative = -1, two = 2;
    char text[64];
    time_t moment = 5000000000;
    struct tm *date = gmtime(&moment);
    void *pointer = text;
    int i, number = 0;

    SHOW(rand()), SHOW(rand()), SHOW(random()), SHOW(rand_r(&seed)), SHOW(rand_r(&seed)), SHOW(lrand48()), SHOW(lrand48());
    srand(4000000000U), SHOW(rand()), srand(0), SHOW(rand()), srand48(5), SHOW(drand48() * 1e15);
    SHOW(RAND_MAX), SHOW(BUFSIZ), SHOW(FOPEN_MAX), SHOW(FILENAME_MAX), SHOW(L_tmpnam), SHOW(TMP_MAX), SHOW(_IONBF), SHOW(PATH_MAX);
    SHOW(MB_LEN_MAX), SHOW(CLOCKS_PER_SEC), SHOW(sizeof(clock_t)), SHOW(sizeof(struct tm)), SHOW(CLOCK_MONOTONIC), SHOW(WEOF);
    SHOW(sizeof(int_fast16_t)), SHOW(INT_FAST32_MIN), SHOW(WCHAR_MIN), SHOW(WINT_MAX), SHOW(_Alignof(max_align_t));
    SHOW(O_CREAT | O_APPEND), SHOW(O_TRUNC | O_EXCL), SHOW(EAGAIN), SHOW(EDEADLK), SHOW(EILSEQ), SHOW(ENOTSUP), SHOW(ETIMEDOUT);
    SHOW(SIGBUS), SHOW(SIGCHLD), SHOW(SIGSTOP), SHOW(SIGWINCH), SHOW(localeconv()->frac_digits);
    printf("%" PRIdFAST32 " %s\n", INT_FAST32_MAX, SCNuFAST16);
    printf("%d %d %d %d %d %d %d\n", isalpha('a'), isdigit('1'), isspace(' '), isupper('A'), ispunct('!'), isalnum('a'), toupper(-61));
    printf("[%p] [%8p] [%-8p] [%.2p] [%s]\n", (void *)0xabc, NULL, (void *)1, NULL, strerror(200));
    printf("%f %f %F %e %5.1f\n", zero / zero, NAN, 1 / zero, -1 / zero, fabs(zero / zero));
    printf("%f %f %f %f %f\n", sqrt(negative), log(negative), pow(negative, 1 / two), fmod(two, zero), acos(two));
    SHOW(printf("100%")), SHOW(printf("50%\n"));
    SHOW(sscanf("(nil)", "%p", &pointer) + !pointer), SHOW(fputs("text\n", stdout)), SHOW(puts("text"));
    SHOW(sscanf("-", "%d", &number)), SHOW(sscanf("0xg", "%i", &number)), SHOW(sscanf("a", "a%d", &number));
    for (i = 0; i < 140; i++)
        for (const char *at = strerror(i); *at; at++) hash = hash * 31 + *at;
    for (i = 0; i < 32; i++)
        for (const char *at = strsignal(i); *at; at++) hash = hash * 31 + *at;
    printf("%u %s %s\n", hash, strerror_r(ENOMEM, text, sizeof text), strsignal(SIGRTMIN + 1));
    signal(SIGUSR1, handle), signal(SIGCHLD, handle);
    raise(SIGUSR1), raise(SIGUSR1), raise(SIGCHLD), raise(SIGWINCH);
    strftime(text, sizeof text, "%c %Z %z %s", date);
    printf("%s %s\n", text, localtime(&moment)->tm_zone);
    setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1), tzset();
    strftime(text, sizeof text, "%R %Z %z", gmtime(&moment));
    printf("%s %ld\n", text, localtime(&moment)->tm_gmtoff);
    SHOW(realloc(malloc(4), 0) == NULL), SHOW((size_t)(pointer = malloc(0)) % 16);
    free(pointer);

    FILE *file = fopen("modes.tmp", "wt");
    fputs("first", file), fclose(file);
    file = fopen("modes.tmp", "a+b");
    SHOW(ftell(file)), SHOW(fgetc(file)), fclose(file);
    file = fopen("modes.tmp", "ae");
    SHOW(ftell(file)), SHOW(fgetc(file)), SHOW(errno), fclose(file);
    file = fopen("modes.tmp", "rw");
    SHOW(fputc('x', file)), fclose(file);
    SHOW(!fopen("modes.tmp", "z")), SHOW(errno), remove("modes.tmp");
    return 0;
}
