import { expect, test } from "vitest";
import { finish } from "../../../runtime/debug/replay/position.ts";
import { runC } from "../support/run-c.ts";
import { Walk } from "./walk.ts";

const program = (ending: string) => `#include <stdio.h>
#include <stdlib.h>
#define ROWS 2
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
typedef unsigned char Byte;
enum { UNUSED = 9 };
typedef struct node { int value; struct node *next; } Node;
enum colour { RED, GREEN = 5 } paint = GREEN;
int grid[2][3] = {{1, 2, 3}, {4, 5, 6}}, shadowed = 1;
int other(void) { int paint = 0; return paint; }
int main(void) {
    Node last, first, *p = &first, *gone = (Node *)malloc(sizeof(Node));
    struct { unsigned a : 3; signed int b : 4; } bits;
    unsigned char small = 200;
    unsigned big = 1;
    long wide = -1;
    float third = 1.0 / 3;
    char *text = "hi\\n";
    int unset, shadowed = 2, i = 1;
    last.value = 7; last.next = NULL; first.value = -3; first.next = &last;
    bits.a = 5; bits.b = -2;
    free(gone);
    ${ending}
    return 0;
}`;

const numbers = [
  ...[
    "p->next->value * 2 + first.value",
    "(*p).value / 2",
    "-7 % 3",
    "grid[i][2] - **grid",
    "*(grid[1] + 1)",
    "i[grid][0]",
  ],
  ...["&grid[1][1] - &grid[0][0]", "small - 201 < 0", "bits.a - 6 < 0", "bits.b", "wide < big", "-1 < big", "~small"],
  ...["big - 2", "1 << 31", "wide >> 1", "0xffffffff > 0", "010 + 'a' + '\\377'", "(char)300", "(unsigned short)-1"],
  ...[
    "third * 3",
    "third / 7",
    "7 / 2 + 7 / 2.0",
    "(int)-2.9",
    "i ? 1 : 2.5",
    "i ? -1 : big",
    "sizeof grid / sizeof grid[0]",
  ],
  ...["sizeof(Node)", "sizeof(long) + sizeof(char *)", "sizeof last.next->value", "last.next && last.next->value"],
  ...[
    "!p || p != NULL",
    "text[1] == 'i'",
    "paint == GREEN",
    "shadowed",
    "1 + 2 * 3 << 1 | 1 ^ 8 & 12",
    "((Node *)&first)->value",
    "grid[ROWS - 1][LARGER(i, 2)]",
    "EOF + UNUSED + RAND_MAX",
    "(Byte)wide + sizeof(Byte[ROWS][3])",
    "(*(int (*)[3])grid)[2]",
    "&grid[1][3] - grid[1]",
  ],
];

test.each([[["-ansi"]], [["-cckr"]], [["-64", "-signed"]]])(
  "a watch computes what the program computes under %s",
  (flags) => {
    const source = program(numbers.map((each) => `printf("%.17g\\n", (double)(${each}));`).join(""));
    const expected = runC(source, { flags }).stdout.trim().split("\n").map(Number);
    const walk = new Walk(program(""), { flags }).runTo("return 0");
    const label = (value: number, index: number) => `${numbers[index]}: ${value}`;
    expect(numbers.map((each) => Number(walk.watch(`(double)(${each})`))).map(label)).toEqual(expected.map(label));
  },
);

const walk = new Walk(program("")).runTo("return 0");

test.each([
  ["last", "{value = 7, next = NULL}"],
  ["grid", "{{1, 2, 3}, {4, 5, 6}}"],
  ["paint", "GREEN"],
  ["third", "0.33333334"],
  ["text[2]", "'\\n'"],
  ["unset", "unset"],
  ["other", "other()"],
  ["text", /\(points to "hi\\n"\)$/],
  ["&last", /^0x\w+ \(points to last\)$/],
  ["&grid[1][2]", /points to grid\[1\]\[2\]/],
  ["&p->next", /points to first\.next/],
  ["gone", /dangling/],
  ["unset + 1", '"unset" has no value yet.'],
  ["last.next->value", '"last.next" is NULL.'],
  ["gone->value", '"gone" points to a freed block.'],
  ["*(int *)8", "Nothing lies at address 0x8."],
  ["p.value", /is reached with "->"/],
  ["p->valu", /has no member named "valu"/],
  ["grid[ROWS][0]", /^"grid\[.*\]" is past the end of "grid", which has 2 elements/],
  ["grid[0][-1]", '"grid[0][-1]" is before the start of "grid[0]", which has 3 elements.'],
  ["p[1].value", /^"p\[1\]" is past the end of "first"/],
  ["nowhere", /"nowhere" is not declared/],
  ["i i", '"i" does not belong here.'],
  ["#include <stdio.h>", /./],
  ["i / 0", "This divides by zero."],
  ["i << 32", "Shifting int by 32 is undefined."],
  ["third % 2", /"%" cannot be used on "float"/],
  ["i = 2", /To compare/],
  ["other()", "Functions cannot be called from here."],
  ["grid[1", /A "]" is missing/],
  ["i +", "The expression is not complete."],
  ["09", /"09" is not a valid number/],
  ["(".repeat(9000), "This expression is too long."],
])("watch %#", (expression, expected) => {
  if (typeof expected === "string") expect(walk.watch(expression)).toBe(expected);
  else expect(walk.watch(expression)).toMatch(expected);
});

test("a watch sees the macros and names of its place, and the end of a block", () => {
  const walk = new Walk(
    `void *malloc();
#define K 1
static int sum(int n, int rows[][n]) {
    static int calls = 4;
    return rows[1][K]; }
#undef K
#define K 2
int main(void) {
    int *v = malloc(3 * sizeof *v), table[2][2] = {{1, 2}, {3, 4}};
    for (int i = 0; i < 3; i++)
        v[i] = i * K;
    { typedef char K2; int later = sum(2, table); }
    return 0;
}`,
    { flags: ["-c99"] },
  );
  expect(walk.runTo("v[i] =", "i == K && v != NULL").watch("i")).toBe("2");
  expect(walk.watch("v[K + 1]")).toMatch(/is past the end of a block from "malloc", which has 12 bytes/);
  expect(walk.watch("sizeof(K2)")).toMatch(/"K2" is not declared/);
  walk.runTo("return rows");
  expect(["K", "rows[1][K]", "sizeof rows[0]", "calls"].map((each) => walk.watch(each))).toEqual(["1", "4", "8", "4"]);
  expect(["K", "sizeof(K2)"].map((each) => walk.watch(each, 0))).toEqual(["2", "1"]);
  expect(walk.watch("later", 0)).toMatch(/not declared|unset/);
});

test("in a parallel region a watch finds shared variables and private copies", () => {
  const source = `int main(void) {
    int own = 1, shared[2] = {5, 6};
#pragma omp parallel firstprivate(own)
    { own += 10;
      own = shared[1]; }
    return shared[0];
}`;
  const walk = new Walk(source, { flags: ["-mp"] }).runTo("own = shared");
  expect(["own", "shared"].map((each) => walk.watch(each))).toEqual(["11", "{5, 6}"]);
});

test("a hover means the variable that the source means there", () => {
  const peek = (before: string, name: string) => {
    const start = program("").indexOf(before + name) + before.length;
    const span = { file: "main.c", start, end: start + name.length };
    return finish(walk.debugger.peek(name, span, { watches: [], unfolded: {} }));
  };
  expect(peek("6}}, ", "shadowed")).toMatchObject({ text: "1" });
  expect(peek("unset, ", "shadowed")).toMatchObject({ text: "2" });
  expect(peek("return ", "paint")).toBeUndefined();
});
