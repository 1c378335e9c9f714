/* The standard streams are variables. */
#include <stdio.h>
#include <sys/stat.h>

static void swap(FILE **a, FILE **b)
{
    FILE *kept = *a;
    *a = *b;
    *b = kept;
}

int main(void)
{
    FILE *file = tmpfile(), *keyboard = stdin;
    struct stat status;
    char word[8];
    int number;

    swap(&stdout, &file);
    printf("%d ", 42);
    puts("pears");
    putchar('!');
    swap(&stdout, &file);

    rewind(file);
    stdin = file;
    if (scanf("%d %7s ", &number, word) == 2) printf("%s %d %c\n", word, number, getchar());
    fclose(stdin);
    stdin = keyboard;

    stderr = stdout;
    fprintf(stderr, "%d\n", lstat("no such file", &status));
    if (lstat("/dev/null", &status) == 0) printf("%d %d\n", S_ISLNK(status.st_mode), S_ISCHR(status.st_mode));
    return 0;
}
