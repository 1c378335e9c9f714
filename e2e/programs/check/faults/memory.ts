import { type Fault, program } from "../support.ts";

const person = "struct person { char name[8]; int age; int marks[3]; };";
const node = "struct node { struct node *next; int value; };";
const neighbours = "int a[4] = {0}, b[4] = {0}, c[4] = {0};";

// biome-ignore format: a table reads best with a program on each line
export const memoryFaults: Readonly<Record<string, readonly Fault[]>> = {
  "out-of-bounds": [
    ["a string in a later row", program('char t[3][4], *p = t[0]; strcpy(p + 4, "abc");\nstrcpy(p + 4, "abcd"); /*!*/'), 'a row of "t"'],
    ["a negative index", program("int a[3] = {0}, i = -1;\nreturn a[i]; /*!*/"), 'Index -1 is before the start of "a"'],
    ["into a neighbour, through a parameter", program(`${neighbours} put(b, 5);`, "void put(int *p, int i) { p[i] = 1; /*!*/ }"), 'element 5, past the end of "b", which has 4 elements'],
    ["into a global neighbour", program("int *p = a;\np[6] = 1; /*!*/", neighbours), '"a"'],
    ["through a static initializer", program("return p[4]; /*!*/", "int a[4] = {1}, b[4] = {2}, *p = a + 1 - 0;"), '"a"'],
    ["a static local", program("static int a[2], b[2]; int *p = a;\np[2] = b[0]; /*!*/"), '"a"'],
    ["into the next row", program("int m[3][4] = {{0}}, j = 4;\nm[0][j] = 1; /*!*/"), 'a row of "m"'],
    ["past the last row", program("int m[3][4] = {{0}}, i = 3;\nm[i][0] = 1; /*!*/"), "3 rows"],
    ["a row passed to a function", program("int m[3][4], i = 1; put(m[i]);", "void put(int *row) { row[4] = 1; /*!*/ }"), 'a row of "m"'],
    ["a string too long for its row", program('char names[3][4];\nstrcpy(names[0], "Grace"); /*!*/'), 'a row of "names"'],
    ["into the next member", program("struct person p; int i = 8;\np.name[i] = 0; /*!*/", person), 'the member "name"'],
    ["scanf into the next member", program('struct person p;\nscanf("%s", p.name); /*!*/', person), 'the member "name"', { stdin: "Alexandra" }],
    ["a last member, into the next struct", program("struct person *p = malloc(2 * sizeof *p);\np->marks[3] = 1; /*!*/", person), 'the member "marks"'],
    ["a variable length array", program("int n = 3, a[n], *p = a;\np[n] = 1; /*!*/"), '"a", which has 3 elements'],
    ["a variable length row", program("int n = 3, m[n][n];\nm[0][n] = 1; /*!*/"), 'a row of "m"'],
    ["alloca", program("char *p = alloca(3);\np[3] = 1; /*!*/", "#include <alloca.h>"), '"alloca"'],
    ["a string literal", program('const char *s = "abc";\nreturn s[4]; /*!*/'), "a string literal"],
    ["the size of a pointer", program("struct person *p = malloc(sizeof p);\np->age = 1; /*!*/", person), "one struct person takes 24"],
    ["a block of no bytes", program("char *p = malloc(0);\n*p = 1; /*!*/"), "0 bytes"],
    ["after realloc has shrunk it", program("int *p = calloc(9, 4); p = realloc(p, 8);\nreturn p[2]; /*!*/"), '"realloc"'],
    ["a string with no end", program("char s[3] = {'a', 'b', 'c'};\nputs(s); /*!*/"), '"puts" tried to read'],
    ["sprintf", program('char s[4];\nsprintf(s, "%d", 1234); /*!*/'), '"sprintf" tried to write'],
    ["gets", program("char s[4];\ngets(s); /*!*/"), '"gets"', { stdin: "too long\n" }],
    ["memset", program("int a[4];\nmemset(a, 0, 17); /*!*/"), '"memset"'],
    ["read", program("char s[4];\nread(0, s, 9); /*!*/", "#include <unistd.h>"), '"read"', { stdin: "123456789" }],
    ["through a struct passed and returned by value", program(`${neighbours} struct two t = {a, b}; t = same(t);\nt.p[4] = t.q[3]; /*!*/`, "struct two { int *p, *q; }; struct two same(struct two t) { return t; }"), '"a"'],
    ["through memcpy", program(`${neighbours} int *from[3] = {a, b, c}, *to[3]; memcpy(to, from, sizeof to);\nto[1][4] = 1; /*!*/`), '"b"'],
    ["through qsort", program(`int a[2] = {3}, b[2] = {1}, c[2] = {2}, *all[3] = {a, b, c}; qsort(all, 3, sizeof *all, order);\nall[0][2] = 1; /*!*/`, "int order(const void *l, const void *r) { return **(int **)l - **(int **)r; }"), '"b"'],
    ["through realloc", program(`${neighbours} int **all = malloc(sizeof *all); *all = b; malloc(1); all = realloc(all, 999);\nall[0][4] = 1; /*!*/`), '"b"'],
    ["through a variable argument", program(`${neighbours} put(1, b);`, "#include <stdarg.h>\nvoid put(int n, ...) { va_list l; va_start(l, n); va_arg(l, int *)[4] = n; /*!*/ }"), '"b"'],
    ["past argv", "int main(int argc, char **argv) {\nreturn argv[argc + 1] != 0; /*!*/\n}", "the argument list"],
  ],
  "use-after-free": [
    ["printing after stdout is closed", program('fclose(stdout);\nprintf("x"); /*!*/'), '"printf" uses stdout'],
    ["closing stderr twice", program("FILE *f = stderr; fclose(f);\nfclose(stderr); /*!*/"), "already closed"],
    ["after its memory is used again", program("int *p = malloc(4), *q; free(p); q = malloc(4); *q = 1;\nreturn *p; /*!*/"), "already freed"],
    ["printed", program('char *s = strdup("x"); free(s);\nprintf("%s", s); /*!*/'), '"printf" tried to read'],
    ["a pointer from before realloc", program("int *p = calloc(1, 4), *old = p; p = realloc(p, 8);\nreturn *old; /*!*/"), '"realloc" has replaced'],
    ["a struct copy", program("struct big *p = calloc(1, sizeof *p), b; free(p);\nb = *p; /*!*/", "struct big { int a[99]; };"), "The program tried to read"],
    ["through an integer", program("long n = (long)malloc(32); n = (n + 15) & ~15L; free((void *)n);\n*(int *)n = 1; /*!*/"), "already freed"],
    ["a closed stream", program("FILE *f = tmpfile(); fclose(f);\nfclose(f); /*!*/"), "already closed"],
  ],
  "use-after-return": [
    ["a string", program("puts(name()); /*!*/", 'char *name(void) { char s[] = "Ada", *p = s; return p; }'), '"name", has returned'],
    ["in a later call of the same function", program("f(); f();", "int *kept; void f(void) { int n = 1; if (kept) *kept = 2; /*!*/\nkept = &n; }"), '"n"'],
    ["a parameter", program("keep(1);\nreturn *kept; /*!*/", "int *kept; void keep(int n) { kept = &n; }"), '"n"'],
    ["a frame that longjmp left", program("if (!setjmp(back)) leave();\nreturn *kept; /*!*/", "#include <setjmp.h>\njmp_buf back; int *kept; void leave(void) { int n = 1; kept = &n; longjmp(back, 1); }"), '"leave"'],
    ["longjmp into a function that has returned", program("set();\nlongjmp(back, 1); /*!*/", "#include <setjmp.h>\njmp_buf back; void set(void) { setjmp(back); }"), '"set"'],
  ],
  "use-after-scope": [
    ["a block", program("int *p; { int n = 1; p = &n; }\nreturn *p; /*!*/"), '"n"'],
    ["the last time round a loop", program("int *p = 0, i; for (i = 0; i < 2; i++) { int n = i;\nif (p) *p = 1; /*!*/\np = &n; continue; }"), '"n"'],
    ["left by break", program("int *p; while (1) { int n = 1; p = &n; break; }\nreturn *p; /*!*/"), '"n"'],
    ["left by goto", program("int *p; { int n = 1; p = &n; goto out; }\nout: return *p; /*!*/"), '"n"'],
    ["a compound literal", program("int *p; { p = (int[]){1, 2}; }\nreturn *p; /*!*/"), "a compound literal"],
  ],
  "double-free": [
    ["after its memory is used again", program("char *p = malloc(4), *q; free(p); q = malloc(4);\nfree(p); /*!*/"), "already freed"],
    ["after realloc", program("char *p = malloc(4), *q = realloc(p, 8);\nfree(p); /*!*/"), '"realloc" has replaced'],
    ["realloc of a freed block", program("char *p = malloc(4); free(p);\np = realloc(p, 8); /*!*/"), '"realloc" was given'],
  ],
  "invalid-free": [
    ["a local array", program("int a[2], *p = a;\nfree(p); /*!*/"), '"a"'],
    ["a literal", program('char *s = "x";\nfree(s); /*!*/'), "a string literal"],
    ["a number", program("free((void *)64); /*!*/"), "0x00000040"],
  ],
  leak: [
    ["a list whose head is lost", program("struct node *list = 0; int i; for (i = 0; i < 3; i++) {\nstruct node *n = malloc(sizeof *n); /*!*/\nn->next = list; list = n; }", node), "3 blocks"],
    ["a cycle", program("struct node *n = malloc(sizeof *n); /*!*/\nn->next = n;", node), "never freed"],
    ["a member of a freed struct", program('char **box = malloc(sizeof *box);\n*box = strdup("x"); /*!*/\nfree(box);'), '"strdup"'],
    ["before exit", program("char *p = malloc(5); /*!*/\np = 0; exit(0);"), "5 bytes"],
    ["getline", program("char *line = 0; size_t size;\ngetline(&line, &size, stdin); /*!*/"), '"getline"', { stdin: "x\n" }],
  ],
  "null-dereference": [
    ["a member", program("struct node *n = 0;\nreturn n->value; /*!*/", node), "null pointer"],
    ["a stream that did not open", program('char s[9];\nfgets(s, 9, fopen("missing", "r")); /*!*/'), '"fgets"'],
    ["a string to print", program('printf("%d %s", 1, getenv("MISSING")); /*!*/'), "%s"],
    ["a function pointer", program("void (*f)(void) = 0;\nf(); /*!*/"), "null pointer"],
  ],
  "write-to-literal": [
    ["strtok", program('char *s = "a b";\nstrtok(s, " "); /*!*/'), '"strtok" tried to write into the string literal "a b"'],
    ["a const variable", program("*(int *)&limit = 2; /*!*/", "const int limit = 1;"), '"limit"'],
  ],
  "misaligned-access": [
    ["an int in a buffer", program("char s[16] = {0};\nreturn *(int *)(s + 1); /*!*/"), '1 byte into "s"'],
  ],
  "stack-overflow": [
    ["a huge array", program("big();", "void big(void) { /*!*/ char s[1 << 30]; s[0] = 1; }"), "overflowed"],
    ["a huge variable length array", program("int n = 1 << 28;\nchar s[n]; s[0] = 1; /*!*/"), "overflowed"],
  ],
  overlap: [
    ["memcpy", program("int a[4] = {0};\nmemcpy(a, a + 1, 12); /*!*/"), '"a"'],
    ["strcpy", program('char s[] = "abc";\nstrcpy(s, s + 1); /*!*/'), '"strcpy"'],
    ["strcat", program('char s[9] = "abc";\nstrcat(s, s); /*!*/'), '"strcat"'],
    ["sprintf", program('char s[9] = "a";\nsprintf(s, "%s!", s); /*!*/'), '"sprintf"'],
  ],
};
