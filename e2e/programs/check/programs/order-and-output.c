/* Correct code that comes close to unsequenced changes, unrelated pointers and unset output. */
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node { struct node *next; int value; };
struct record { char tag; int number; char name[12]; union { char small; double large; } either; unsigned flag : 1; };
struct text { int length; char letters[]; };

static int counter;
static int next(void) { return counter++; }
static int same(int value) { return value; }
static int depth(int *cells, int n) { return n ? cells[n]++ + depth(cells, n - 1) + cells[0] : cells[0]; }
static void step(int *p, int *q) { *p = (*q)++; }

static int sequenced(void)
{
    int a[4] = {0}, m[2][2], i = 0, j = 1, other = 0;
    struct node second = {NULL, 2}, first = {&second, 1}, *p = &first;
    i = same(i++);
    i = (i++, 0);
    j = i++ && i++ ? i++ : i--;
    counter = next() + next();
    a[a[0]] = 1;
    p = p->next->next = &second;
    first.next = &first;
    first.next->value = (first.next = &first) != NULL;
    step(&i, &other);
    for (i = 0; i < 2; i++)
        for (j = 0; j < 2; j++) m[i][j] = m[j][i] = i;
    for (i = 0; i < 2; i++) j = (i ? other++ : 0) + (i ? 0 : other);
    int list[2] = {i++, i++};
    return depth(a, 3) + m[0][0] + list[0] + (int)sizeof(i++ + i++);
}

static int related(void)
{
    static int fixed[4], after[4], *end = fixed + 4;
    struct record one;
    int grid[2][3], count = 0;
    char *old = malloc(4), *inside = old + 2, *grown = realloc(old, 4000);
    for (int *p = fixed; p < end; p++) count++;
    count += (char *)&one.number > &one.tag && one.name - &one.tag > 0 && grid[1] - grid[0] == 3;
    count += (uintptr_t)fixed < (uintptr_t)after;
    inside = grown + (inside - old);
    count += inside >= grown;
    free(grown);
    return count;
}

static void say(FILE *file, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    vfprintf(file, format, list);
    va_end(list);
}

static void written(FILE *file)
{
    struct record one, *many = malloc(2 * sizeof *many);
    struct text *text = malloc(sizeof *text + 20);
    char line[40], raw[sizeof one], names[2][4] = {"ab", "cd"};
    int part[8];
    one.tag = 'a', one.number = 1, one.either.small = 2, one.flag = 1;
    strcpy(one.name, "Ada");
    many[0] = many[1] = one;
    memcpy(raw, &one, sizeof one);
    text->length = sprintf(text->letters, "%s", strcpy(line, "hi"));
    part[0] = part[1] = 3;
    fwrite(&one, sizeof one, 1, file);
    fwrite(&one.tag, sizeof one, 1, file);
    fwrite(many, sizeof *many, 2, file);
    fwrite(raw, 1, sizeof raw, file);
    fwrite(text, sizeof *text + 20, 1, file);
    fwrite(line, 1, sizeof line, file);
    fwrite(part, sizeof *part, 2, file);
    say(file, "%s %ld", names[0] + 4, (void *)7L);
    free(many);
    free(text);
}

int main(void)
{
    sequenced();
    related();
    fclose(stdout);
    if (!freopen("out", "w", stdout)) return 1;
    written(stdout);
    return fclose(stdout) + fclose(stdin);
}
