#define _GNU_SOURCE
#include <stdlib.h>
#include <wchar.h>
#include "check.h"

int main(void)
{
    int first = 0, second = 0, count = 0;
    char *word, *rest, *letters, expected[80], line[300];
    wchar_t *wide;

    PRINTS("b a b", "%2$s %1$s %2$s", "a", "b");
    PRINTS("[   12][1.50  ]", "[%2$*1$d][%3$-*4$.*5$f]", 5, 12, 1.5, 6, 2);
    PRINTS("x 7 2.5 9000000000 1.5 3 %", "%6$s %5$d %4$Lg %3$lld %2$g %1$d %%", 3, 1.5, 9000000000LL, 2.5L, 7, "x");
    PRINTS("%1$d 2 1", "%%1$d %2$d %1$d", 1, 2);
    PRINTS("1234567 1234.5", "%'d %'.1f", 1234567, 1234.5);
    sprintf(expected, "%s 5 %.4s", strerror(ENOENT), strerror(ENOENT));
    errno = ENOENT;
    PRINTS(expected, "%m %d %.4m", 5);
    PRINTS("ab|  c|d", "%ls|%3lc|%.1ls", L"ab", L'c', L"de");

    CHECK(sscanf("1 2", "%2$d %1$d%3$n", &first, &second, &count) == 2 && first == 2 && second == 1 && count == 3);
    CHECK(sscanf("one two, three", "%ms %m[^,]%3mc", &word, &rest, &letters) == 3);
    SAME(word, "one");
    SAME(rest, "two");
    CHECK(memcmp(letters, ", t", 3) == 0);
    free(word), free(rest), free(letters);
    memset(line, 'x', sizeof line - 1);
    line[sizeof line - 1] = '\0';
    CHECK(sscanf(line, "%ms", &word) == 1 && strlen(word) == sizeof line - 1);
    free(word);
    CHECK(sscanf("abc def", "%*ms %2mls", &wide) == 1 && wcscmp(wide, L"de") == 0);
    free(wide);
    CHECK(sscanf("", "%ms", &word) == EOF && sscanf("1", "%m[a-z]", &word) == 0);
    CHECK(sscanf("12", "%'d", &first) == 1 && first == 12);
    return done();
}
