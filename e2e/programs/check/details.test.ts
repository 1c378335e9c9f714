import { expect, test } from "vitest";
import { formatMessage } from "../../../app/run/format-message.ts";
import { Walk } from "../debug/walk.ts";
import { checkC, projectOf } from "../support/run-c.ts";
import { findingsOf, program } from "./support.ts";

const targets = ["-n32", "-64", "-o32", "-pc"];
const list = "struct node { int value; struct node *next; };";

/** As the command prints it, with addresses blanked. */
function told(source: string, flags: string[] = []): string[] {
  const [finding] = checkC(source, { flags, seed: 1, env: { OMP_NUM_THREADS: "2" } }).outcome?.messages ?? [];
  const lines = formatMessage(finding, projectOf(source), "main.c").split("\n");
  return lines.map((line) => line.trim().replace(/0x\w+/g, "0x"));
}

test.each(
  (
    [
      [
        "the null pointer of a chain, and not one that a condition guards",
        program("struct node a = {1, 0}, *p = 0, *head = &a;\nhead->next->value = p ? p->value : 3;", list),
        [
          "head = &a  (points to {.value = 1, .next = NULL})",
          "head->next = NULL  (this null pointer is followed)",
          "p = NULL",
        ],
      ],
      [
        "the null pointer that the library was given",
        program("char a[9], *s = 0, *other = 0;\nreturn strlen(other ? a : strcpy(a, s));"),
        ['s = NULL  (this null pointer is passed to "strcpy")', "other = NULL"],
      ],
      [
        "the null pointer that is given for %s",
        program('char *s = 0, *p = 0;\nprintf("%p %s", p, s);'),
        ["s = NULL  (this null pointer is passed)", "p = NULL"],
      ],
      [
        "unset elements, and an index that has moved on",
        program("int a[N], i = 4; a[0] = 1;\na[i++] = a[N - 4];", "#define N 4"),
        ["a = {1, unset, unset, unset}", "i = 5  (already changed by this line)", "a[N - 4] = 1"],
      ],
      [
        "a macro, a long array, the loop's header and the arguments",
        program(
          'int a[100] = {5, 4, 3};\nsort(a, 100, "first");',
          `#define SWAP(a, i, j) { int t = a[i]; a[i] = a[j]; a[j] = t; }
          void sort(int v[], int n, char *name) { int i; for (i = 0; i < n; i++) SWAP(v, i, i + 1) }`,
        ),
        [
          'v = &a[0]  (points to 100 elements: {4, 3, 0, 0, 0, 0, 0, 0, 0, 0, ...}, in "main")',
          "i = 99",
          "n = 100",
          expect.stringMatching(/^sort\(v = &a\[0\], n = 100, name = "first"\) at/),
        ],
      ],
      [
        "a fault in the library, with a long string and a freed block",
        program("char s[200], *t = malloc(9); memset(s, 97, 199); s[199] = 0; free(t);\nstrcpy(t, s);"),
        ["t = 0x  (dangling: its block has been freed)", expect.stringMatching(/^s = "a{20,80}"\.\.\.$/)],
      ],
      [
        "bit-fields, enumerators and floating numbers",
        program(
          "struct s x; int zero = 0; x.f = -2; x.e = B; x.g = 0.1f;\nreturn sizeof x + (&x)->f / zero + (x = x).e;",
          "struct s { signed f : 3, u : 3; enum { A, B } e; float g; };",
        ),
        ["x = {.f = -2, .u = unset, .e = B, .g = 0.1}", "zero = 0"],
      ],
      [
        "letters beyond ASCII, and bytes that are none",
        program('char *s = "Rússia \\377 \\\\303";\n*s = 0;'),
        ['s = "Rússia \\377 \\\\303"'],
      ],
      [
        "a deep recursion",
        program("down(5000);", "int down(int n) { return n ? down(n - 1) : 1 / n; }"),
        [expect.stringMatching(/^down\(n = 1\) at .* \(5,000 calls\), the first with n = 5000$/)],
      ],
      [
        "calls on both sides of those that are left out",
        program(
          "even(60);",
          "int odd(int n); int even(int n) { return n ? odd(n - 1) : 1 / n; }\nint odd(int n) { return even(n - 1); }",
        ),
        [
          expect.stringMatching(/^odd\(n = 1\)/),
          expect.stringMatching(/^\(\d+ more calls\)$/),
          expect.stringMatching(/^even\(n = 60\)/),
        ],
      ],
      [
        "shared and private variables of a region",
        program(
          "int n = 8, a[8] = {0}, i; double k = 2.5;\n#pragma omp parallel for firstprivate(k)\nfor (i = 0; i <= n; i++)\nif (i == n) a[i] = k;",
        ),
        ["a = {0, 0, 0, 0, 0, 0, 0, 0}", "i = 8", "k = 2.5", "in thread 1"],
      ],
      [
        "a race that is told after its loop has gone on",
        program(
          "int a[8] = {1, 2, 3}, i;\n#pragma omp parallel for\nfor (i = 0; i < 8; i++)\nif (i < 2) a[i + 1] = a[i];",
        ),
        ["i = 1", "a[i] = 1"],
      ],
    ] as const
  ).map((row, index) => [...row, targets[index % targets.length]] as const),
)("a finding shows %s", (_, source, lines, target) => {
  expect(told(source, [target, "-mp"])).toEqual(expect.arrayContaining([...lines]));
});

test("the notes of a block lead the debugger to the steps that allocated and freed it", () => {
  const source = `#include <stdlib.h>
#include <pthread.h>
int *blocks[3];
void *drop(void *unused) {
    int i;
    for (i = 0; i < 3; i++)
        free(blocks[i]);
    return unused;
}
int main(void) {
    pthread_t other;
    int i;
    for (i = 0; i < 3; i++)
        blocks[i] = malloc(8);
    pthread_create(&other, 0, drop, 0);
    pthread_join(other, 0);
    return *blocks[1];
}`;
  const terminal = { stdin: true, stdout: true };
  const [{ notes = [], object }] = findingsOf(checkC(source, { seed: 7, terminal, env: { OMP_NUM_THREADS: "2" } }));
  expect(notes.map(({ time }) => time)).toEqual([object?.allocatedAt, object?.freedAt]);
  const walk = new Walk(source);
  const seen = notes.map(({ time = 0 }) => [
    walk.move({ kind: "seek", position: { step: 0, time } }).here(),
    walk.watch("i"),
  ]);
  expect(seen).toEqual([
    ["malloc(8)", "1"],
    ["free(blocks[i])", "1"],
  ]);
  expect(walk.watch("(long)blocks[1]")).toBe(`${object?.address}`);
});
