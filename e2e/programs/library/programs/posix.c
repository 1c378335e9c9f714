#define _GNU_SOURCE
#include <byteswap.h>
#include <endian.h>
#include <fcntl.h>
#include <libgen.h>
#include <search.h>
#include <stdio_ext.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include "check.h"

static int compare(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
static int compare_by(const void *a, const void *b, void *sign) { return compare(a, b) * *(int *)sign; }
static void keep(void *key) {}

static int visited, deepest, last = -1;

static void visit(const void *node, VISIT when, int depth)
{
    if (depth > deepest) deepest = depth;
    if (when != postorder && when != leaf) return;
    CHECK(**(int *const *)node > last);
    last = **(int *const *)node;
    visited++;
}

static void searches(void)
{
    static int numbers[200];
    int list[4] = {3, 1, 2}, sign = -1, i;
    size_t count = 3;
    void *root = NULL;
    ENTRY item = {"one", list}, missing = {"two"};

    for (i = 0; i < 200; i++) numbers[i] = i, CHECK(*(int **)tsearch(&numbers[i], &root, compare) == &numbers[i]);
    for (i = 0; i < 200; i += 3) CHECK(tdelete(&i, &root, compare) && !tfind(&i, &root, compare) && !tdelete(&i, &root, compare));
    twalk(root, visit);
    CHECK(visited == 133 && deepest < 14);
    tdestroy(root, keep);
    CHECK(hcreate(5) && hsearch(item, ENTER) && hsearch(item, FIND)->data == list && !hsearch(missing, FIND));
    hdestroy();
    CHECK(!lfind(&sign, list, &count, sizeof *list, compare) && lsearch(&sign, list, &count, sizeof *list, compare) == list + 3);
    qsort_r(list, count, sizeof *list, compare_by, &sign);
    CHECK(list[0] == 3 && list[1] == 2 && list[3] == -1);
}

static void strings(void)
{
    static const char *const paths[][3] = {
        {"/usr/lib", "/usr", "lib"}, {"/usr//", "/", "usr"}, {"usr", ".", "usr"}, {"/", "/", "/"}, {"", ".", "."}, {"a//b/", "a", "b"},
    };
    char text[16], options[] = "ro,size=4,odd", *rest = options, *value, *const names[] = {"size", "ro", NULL};
    unsigned int i, big = htobe32(0x01020304);

    for (i = 0; i < sizeof paths / sizeof *paths; i++) {
        SAME(dirname(strcpy(text, paths[i][0])), paths[i][1]);
        SAME(basename(strcpy(text, paths[i][0])), paths[i][2]);
    }
    CHECK(stpncpy(text, "abab", 8) == text + 4 && text[7] == 0 && stpncpy(text, "abab", 2) == text + 2);
    CHECK(memrchr(text, 'a', 4) == text + 2 && memmem(text, 4, "ba", 2) == text + 1 && !memmem(text, 2, "ba", 2));
    CHECK(strchrnul(text, 'z') == text + 4 && mempcpy(text, "xy", 2) == text + 2);
    CHECK(getsubopt(&rest, names, &value) == 1 && !value && getsubopt(&rest, names, &value) == 0 && *value == '4');
    CHECK(getsubopt(&rest, names, &value) == -1 && !strcmp(value, "odd") && !*rest);
    CHECK(*(char *)&big == 1 && be32toh(big) == 0x01020304 && bswap_64(0x0102030405060708ULL) == 0x0807060504030201ULL);
    CHECK(arc4random_uniform(6) < 6 && _POSIX_VERSION >= 200809L && sysconf(_SC_VERSION) == _POSIX_VERSION);
}

static void files(void)
{
    int descriptor = open("posix.tmp", O_RDWR | O_CREAT | O_TRUNC, 0660), number;
    char text[16] = "", *grown;
    struct stat status;
    size_t size;
    FILE *stream;

    CHECK(write(descriptor, "abcdef", 6) == 6 && pwrite(descriptor, "X", 1, 1) == 1 && lseek(descriptor, 0, SEEK_CUR) == 6);
    CHECK(ftruncate(descriptor, 3) == 0 && truncate("posix.tmp", 5) == 0 && fsync(descriptor) == 0);
    CHECK(pread(descriptor, text, 9, 0) == 5 && memcmp(text, "aXc\0\0", 5) == 0);
    CHECK(fstat(descriptor, &status) == 0 && (status.st_mode & 0777) == 0640 && umask(077) == 022);
    close(descriptor);
    descriptor = open("posix.tmp", O_RDONLY);
    SETS_ERRNO(!fdopen(descriptor, "w"), EINVAL);
    SETS_ERRNO(!fopen("posix.tmp", "wx"), EEXIST);
    CHECK(close(descriptor) == 0 && unlink("posix.tmp") == 0);

    stream = fmemopen(strcpy(text, "12 34"), 5, "r");
    CHECK(fscanf(stream, "%d", &number) == 1 && ftell(stream) == 2 && fscanf(stream, "%d", &number) == 1 && number == 34);
    CHECK(fgetc(stream) == EOF && fileno(stream) == -1 && fclose(stream) == 0);
    stream = fmemopen(text, sizeof text, "a");
    CHECK(fputs("!?", stream) >= 0 && __fpending(stream) == 2 && fflush(stream) == 0 && fputs("lost", stream) >= 0);
    __fpurge(stream);
    fclose(stream);
    SAME(text, "12 34!?");
    stream = open_memstream(&grown, &size);
    for (number = 0; number < 3000; number++) fprintf(stream, "%04d", number);
    CHECK(fclose(stream) == 0 && size == 12000 && strcmp(grown + 11996, "2999") == 0);
    free(grown);
}

static void dates(void)
{
    struct tm date = {0};
    struct timespec past = {0, 1};
    char text[64];

    SAME(strptime("29 february 2024 3:07:09 PM!", "%d %B %Y %r", &date), "!");
    strftime(text, sizeof text, "%F %T %j %^a %-m|%_m|%5Y|%-l|%10B", &date);
    SAME(text, "2024-02-29 15:07:09 060 THU 2| 2|02024|3|  February");
    CHECK(strptime("991231", "%y%m%d", &date) && date.tm_year == 99 && date.tm_yday == 364 && !strptime("13", "%m", &date));
    CHECK(strptime("2023 032", "%Y %j", &date) && date.tm_mon == 1 && date.tm_mday == 1 && date.tm_wday == 3);
    CHECK(clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &past, NULL) == 0);
}

int main(void)
{
    searches();
    strings();
    files();
    dates();
    return done();
}
