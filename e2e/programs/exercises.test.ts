import { describe, expect, test } from "vitest";
import { nodeDriver } from "../../app/node/driver.ts";
import { Judge } from "../../app/run/grade/judge.ts";
import { answerFrom, mark } from "../../app/run/grade/marks.ts";
import { toExercise } from "../../app/work/exercise.ts";
import { filesOf, toolchain } from "./support/run-c.ts";

const judge = new Judge(toolchain, nodeDriver());

function exerciseWith(checks, rest = {}) {
  const result = toExercise({ title: "T", files: { "main.c": "" }, task: { text: "T", checks }, ...rest });
  if (result.flaw) throw new Error(result.flaw.message);
  return result.exercise;
}

const headers = "#include <stdio.h>\n#include <stdlib.h>\n";

/** What is said against the program, or nothing. */
async function reasonFor(check, source: string, rest = {}) {
  return (await mark(judge, exerciseWith([check], rest), { "main.c": headers + source })).checks[0].reason;
}

test("points add up, and a check passes only under all of its configurations", async () => {
  const checks = [
    { stdout: "4", points: 0.1 },
    { stdout: "4", points: 0.2, name: "Size" },
    { stdout: "4", points: 5, hidden: true, under: [{ flags: "-n32" }, { flags: "-64" }] },
  ];
  const source = `${headers}int main(void) { printf("%zu", sizeof(long)); }`;
  expect(await mark(judge, exerciseWith(checks), { "main.c": source })).toEqual({
    score: 0.3,
    maxScore: 5.3,
    checks: [
      { name: "Check 1", passed: true, points: 0.1, hidden: false },
      { name: "Size", passed: true, points: 0.2, hidden: false },
      {
        ...{ name: "Hidden check 1", passed: false, points: 5, hidden: true },
        ...{ reason: "It prints `8` instead of `4`.", unmet: "stdout", configuration: "-64", trial: 1 },
      },
    ],
  });
});

test("a leak can be a remark, which excuses no other fault", async () => {
  const leaky = (rest: string) => `int main(void) { char *p = malloc(4); p = 0; ${rest} }`;
  const lenient = { check: true, leaks: "remark" };
  expect(await reasonFor({ check: true }, leaky(""))).toMatch(/^Line 3: /);
  const { checks } = await mark(judge, exerciseWith([lenient]), { "main.c": headers + leaky("") });
  expect(checks).toMatchObject([{ passed: true, remarks: [expect.stringMatching(/^Line 3: /)] }]);
  expect(await reasonFor(lenient, leaky("return 3;"))).toMatch(/status 3/);
  expect(await reasonFor(lenient, leaky("*p = 1;"))).toMatch(/null/i);
});

test("a loop and a flood end at limits that no clock decides", async () => {
  expect(await reasonFor({ mostInstructions: 5000 }, "int main(void) { for (;;); }")).toMatch(
    /after 5,000 instructions/,
  );
  expect(await reasonFor({}, 'int main(void) { for (;;) puts("a line that goes on and on and on"); }')).toMatch(
    /wrote more than/,
  );
});

test("under Check an endless loop fails, and a long run is still checked to its end", async () => {
  const after = (rest: string) =>
    `int main(void) { int row[2], i; for (i = 0; i < 600000; i++) row[i & 1] = i; ${rest} }`;
  expect(await reasonFor({ check: true }, after("for (;;);"))).toMatch(/after 100,000,000 instructions/);
  expect(await reasonFor({ check: true }, after("row[i - 599998] = 0;"))).toMatch(/past the end/);
  expect(await reasonFor({ check: true }, after(""))).toBeUndefined();
});

test("a check can ask for a file", async () => {
  const writer = 'int main(void) { fputs("Total: 3\\n", fopen("./out.txt", "w")); }';
  expect(await reasonFor({ writes: { "out.txt": "3" }, match: "numbers" }, writer)).toBeUndefined();
  expect(await reasonFor({ writes: { "out.txt": "Total: 4" } }, writer)).toMatch(/leaves in out.txt `Total: 3`/);
  expect(await reasonFor({ writes: { "sum.txt": "3" } }, writer)).toMatch(/no file named `sum.txt`/);
});

describe("the teacher's main", () => {
  const student = 'struct p { int x; };\nstatic int get(struct p p) { return p.x; }\nint main(void) { puts("mine"); }';

  test("sees all of the student's first file, and replaces its main", async () => {
    const main = 'int main(void) { printf("%d", get((struct p){7})); }';
    expect(await reasonFor({ main, stdout: "7" }, student)).toBeUndefined();
  });

  test("may be a read-only file, which no answer can replace", async () => {
    const files = { "twice.c": "", "test.c": `${headers}int twice(int);\nint main(void) { printf("%d", twice(4)); }` };
    const exercise = exerciseWith([{ stdout: "8" }], { files, readOnly: "test.c" });
    const scoreOf = async (answer) => (await mark(judge, exercise, answer)).score;
    expect(await scoreOf({ "twice.c": "int twice(int n) { return 2 * n; }\nint main(void) { return 1; }" })).toBe(1);
    const forged = `${headers}int main(void) { puts("8"); }`;
    expect(await scoreOf({ "twice.c": "int twice(int n) { return 0; }", "test.c": forged })).toBe(0);
  });
});

describe("what a program uses", () => {
  const even =
    "int odd(int);\nint even(int n) { return n ? odd(n - 1) : 1; }\nint odd(int n) { return n && even(n - 1); }\n";
  const program = `${even}int idle(void) { while (rand()); return 0; }
#define ONCE(x) do { x; } while (0)
const int table[2] = {1, 2};
int main(int argc, char **argv) { /* goto, qsort() */ if (0) exit(5 % 2); ONCE(puts("switch")); return !even(4); }
#if 0
int gone;
#endif`;

  test.each(["recursion", "recursion in odd", "?: in even", "puts()", "even() in main", "array", "-"])(
    "%s is found",
    async (uses) => {
      expect(await reasonFor({ uses }, program)).toBeUndefined();
      expect(await reasonFor({ avoids: uses }, program)).toMatch(/^Line \d+ uses .*, which the task rules out\.$/);
    },
  );

  test.each(["recursion in main", "goto", "switch", "qsort()", "do", "global", "pointer", "#pragma"])(
    "%s is not",
    async (uses) => {
      expect(await reasonFor({ uses }, program)).toMatch(/^It must use [^,]*\.$/);
      expect(await reasonFor({ avoids: uses }, program)).toBeUndefined();
    },
  );

  test.each(["loop", "exit()", "%"])("%s does not count where it cannot run", async (uses) => {
    expect(await reasonFor({ uses }, program)).toMatch(/in code that can run/);
  });

  test("code is kept whatever its spacing, but not in a comment or under #if 0", async () => {
    expect(await reasonFor({ keeps: "return n?odd( n-1 ):1;" }, program)).toBeUndefined();
    for (const keeps of ["qsort()", "int gone;"])
      expect(await reasonFor({ keeps }, program)).toBe(`It must keep \`${keeps}\`.`);
  });
});

test("a loop counts as shared by the threads that ran some of it", async () => {
  const loop = (clause: string) =>
    `int a[8];\nint main(void) {\n#pragma omp parallel for ${clause}\nfor (int i = 0; i < 8; i++) a[i] = i; }`;
  const check = { flags: "-mp", sharedBy: 4 };
  expect(await reasonFor(check, loop("num_threads(4)"))).toBeUndefined();
  expect(await reasonFor(check, loop("num_threads(4) schedule(static, 4)"))).toMatch(/^Only 2 threads/);
  expect(await reasonFor(check, loop("if(0)"))).toMatch(/^No loop is shared/);
  expect(await reasonFor({ ...check, threads: 5 }, loop("num_threads(4)"))).toMatch(/runs 4 threads/);
});

const main = "int main(void) {}";

test.each([
  [{ "list.c": "mine" }, { "prog.c": "starter", "list.c": "mine", "list.h": "starter" }],
  [{ "src/PROG.c": "mine" }, { "prog.c": "mine", "list.c": "starter", "list.h": "starter" }],
  [
    { "lab3.c": "mine", "notes.txt": "n" },
    { "prog.c": "mine", "list.c": "starter", "list.h": "starter", "notes.txt": "n" },
  ],
  [
    { "prog.c": main, "old.c": main },
    { "prog.c": main, "list.c": "starter", "list.h": "starter" },
  ],
  [
    { "a.c": "one", "b.c": "two" },
    { "a.c": "one", "b.c": "two", "list.h": "starter" },
  ],
])("a project's files %j take their places", (submitted, answer) => {
  const exercise = exerciseWith([{}], { files: { "prog.c": "starter", "list.c": "starter", "list.h": "starter" } });
  expect(answerFrom(exercise, filesOf(submitted))).toEqual(answer);
});
