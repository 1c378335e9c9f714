#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <error.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void parse(const char *letters, const char *line, int allows_one_dash)
{
    static const struct option options[] = {{"size", 1, 0, 's'}, {"sign", 0, 0, 'g'}, {"level", 2, 0, 'l'}, {0}};
    char copy[100], *words[20] = {"tool"};
    int count = 1, option;
    for (char *word = strtok(strcpy(copy, line), " "); word; word = strtok(NULL, " ")) words[count++] = word;
    optind = 0;
    while ((option = (allows_one_dash ? getopt_long_only : getopt_long)(count, words, letters, options, NULL)) != -1)
        printf("%d:%s:%d:%d ", option, optarg ? optarg : "", optind, option == '?' || option == ':' ? optopt : 0);
    for (int i = 1; i < count; i++) printf("%s%s ", i == optind ? "| " : "", words[i]);
    printf("%d\n", optind);
}

int main(void)
{
    /* Both streams go to one place, so that the order of their text shows. */
    dup2(STDOUT_FILENO, STDERR_FILENO);
    for (int i = 0; i < 60; i++) printf("%*d", 100, i), i % 20 == 1 && fputs("<>", stderr);
    puts("");
    fflush(stdout);
    setvbuf(stdout, NULL, _IONBF, 0);
    parse("ab:c::", "one -a two -b x three -cy -- -a four", 0);
    parse("ab:", "one two -az -b", 0);
    parse("+ab:", "-a one -b x", 0);
    parse("-:ab:", "one -a two -b", 0);
    parse("a", "--size 4 one --si --sign=1 --lev=2 --level --odd=1 - --size", 0);
    parse("as:", "-size 3 -a -s 2 one -level=1 -as4 -odd", 1);
    parse("a", "one two", 0);
    errno = EACCES;
    perror("open"), warn("file %d", 1), warnx("plain"), error(0, ENOENT, "gnu %s", "style"), error_at_line(0, 0, "a.c", 3, "here");
    return 0;
}
