import { expect, test } from "vitest";
import { finish } from "../../../runtime/debug/replay/position.ts";
import { Walk } from "./walk.ts";

const squares = `#include <stdio.h>
int square(int n) {
    int result = n * n;
    return result;
}
int main(void) {
    int total = 0, i;
    for (i = 1; i <= 4; i++) {
        total += square(i);
        printf("%d\\n", total);
    }

    return 0;
}`;

const trail = (walk: Walk, ...moves: Parameters<Walk["move"]>) => moves.map((move) => walk.move(move).here());

test("stepping in visits each statement, and the call again when it has returned", () => {
  const walk = new Walk(squares);
  expect([walk.here(), ...trail(walk, ...Array(8).fill("into"))]).toEqual([
    "total = 0",
    "i = 1;",
    "i <= 4",
    "total += square(i);",
    "result = n * n",
    "return result;",
    "square(i)",
    'printf("%d\\n", total);',
    "i++",
  ]);
});

test("stepping over and out, forwards and back", () => {
  const walk = new Walk(squares).seek(4);
  expect(trail(walk, "over", "back-over", "into", "out", "back", "back-over", "back-over")).toEqual([
    'printf("%d\\n", total);',
    "total += square(i);",
    "result = n * n",
    "square(i)",
    "return result;",
    "result = n * n",
    "total += square(i);",
  ]);
});

test.each([["-o32"], ["-64"]])("a step after a call tells what it returned, under %s", (abi) => {
  const source = `long long wide(void) { return -5000000000LL; }\nfloat half(void) { return 0.5; }
int main(void) { return wide() * half() > 0; }`;
  const walk = new Walk(source, { flags: [abi] });
  expect([1, 2].map(() => walk.move("into", "out").look().returned)).toMatchObject([
    { function: "wide", result: { text: "-5000000000" } },
    { function: "half", result: { text: "0.5" } },
  ]);
});

test("a variable is not shown with what an earlier call left in its place", () => {
  const walk = new Walk(squares).runTo("int result", "n == 2");
  expect([walk.watch("result"), walk.move("into").watch("result")]).toEqual(['"result" is not declared.', "4"]);
});

test("the output follows the step", () => {
  const walk = new Walk(squares).move("continue");
  expect([walk.look().outcome?.status, walk.output]).toEqual([0, "1\n5\n14\n30\n"]);
  expect(walk.breakAt("printf").move("back-continue", "back-continue").output).toBe("1\n5\n");
});

test("a breakpoint stops once for each visit to its line, and one on an empty line moves down", () => {
  const walk = new Walk(squares).breakAt("for (");
  expect(trail(walk, "continue", "continue", "continue")).toEqual(["i = 1;", "i++", "i++"]);
  walk.breakpoints = [{ file: "main.c", line: 12 }];
  expect(walk.move("continue").here()).toBe("return 0;");
});

test("a condition is computed in the call that reaches it, and one that cannot be stops the run", () => {
  const walk = new Walk(squares).runTo("return result", "result > 5 && n % 2 == 0");
  expect([walk.watch("n"), walk.watch("total", 0)]).toEqual(["4", "14"]);
  expect(walk.seek(1).runTo("printf", "totl > 1").look().remark).toContain('"totl" is not declared.');
});

test("a function without a frame has its call on the stack at its first statement", () => {
  const walk = new Walk("int g;\nvoid f(void) { g = 1; }\nint main(void) { f(); return g; }").move("into");
  expect(walk.here()).toBe("g = 1;");
});

test("running back to the last change passes over writes that change nothing", () => {
  const walk = new Walk(`#include <string.h>
struct { unsigned low : 3, high : 5; char name[4]; } s;
int main(void) {
    s.low = 5;
    strcpy(s.name, "ab");
    s.low = 5;
    s.high = 9;
    return 0;
}`);
  const changeOf = (expression: string) => {
    const [watched] = walk.look({ watches: [expression] }).watches;
    if (!("cell" in watched) || !watched.cell.place) throw new Error("It names no object.");
    return walk.move({ kind: "last-change", place: watched.cell.place }).look();
  };
  walk.runTo("return");
  expect(changeOf("s.name[1]").position.step).toBe(2);
  walk.runTo("return");
  expect(changeOf("s.low").position.step).toBe(1);
  expect(changeOf("s.low")).toMatchObject({ position: { step: 1 }, remark: expect.stringContaining("Nothing") });
});

test("by instruction, back retraces forwards, and over passes a whole call", () => {
  const walk = new Walk(squares).seek(4);
  const state = () => ({ ...walk.look().position, pc: walk.look().processor.pc });
  const forwards = Array.from({ length: 40 }, () => walk.move("instruction") && state());
  const backwards = Array.from({ length: 39 }, () => walk.move("back-instruction") && state());
  expect(backwards.reverse()).toEqual(forwards.slice(0, -1));
  walk.seek(4);
  for (let count = 0; count < 30; count++) expect(walk.move("instruction-over").look().processor.function).toBe("main");
  expect(walk.output).toMatch(/^1\n/);
});

test("a move waits for input and then goes on, and the input is not asked for again", () => {
  const walk = new Walk(`#include <stdio.h>
int ask(void) { int n; scanf("%d", &n); return n; }
int main(void) {
    int answer = ask();
    return answer;
}`).move("over");
  expect(walk.look()).toMatchObject({ needsInput: true, stance: "library", extent: { halt: "input" } });
  expect(walk.move({ kind: "input", piece: new TextEncoder().encode("42\n") }).here()).toBe("return answer;");
  expect(walk.seek(1).move("continue").look().outcome?.status).toBe(42);
});

test("Continue stops before the step that goes wrong, and can go on to the crash", () => {
  const walk = new Walk("int main(void) {\n int *p = 0, n = 1;\n n += *p;\n return n;\n}").move("continue");
  expect([walk.here(), walk.look().mistake?.id]).toEqual(["n += *p;", "null-dereference"]);
  expect(walk.move("continue").look().outcome?.signal).toBe("SIGSEGV");
  expect(walk.move("back").here()).toBe("n += *p;");
});

test("a run without end can be paused, and exploring leaves the student where they are", () => {
  const walk = new Walk("int main(void) { unsigned n = 0; for (;;) n++; }");
  const running = walk.debugger.move({ kind: "continue" });
  for (let slice = 0; slice < 3; slice++) running.next();
  finish(walk.debugger.pause());
  const paused = walk.look();
  expect(paused.position.step).toBeGreaterThan(1000);
  const exploring = walk.debugger.explore();
  for (let slice = 0; slice < 5; slice++) exploring.next();
  expect(walk.look()).toMatchObject({ position: paused.position, picture: paused.picture });
  expect(walk.look().extent.steps).toBeGreaterThan(paused.extent.steps);
});

test("choosing the threads makes a race happen, and the choices replay", () => {
  const source = `int counter;
int main(void) {
    #pragma omp parallel
    {
        int seen = counter;
        counter = seen + 1;
    }
    return counter;
}`;
  const flags = ["-mp"];
  const outcomeWhenSwitchingAt = (text: string) => {
    const walk = new Walk(source, { flags }).runTo("int seen");
    const first = walk.look().focus;
    walk.move({ kind: "choose", thread: first }).runTo(text);
    if (text !== "return") {
      walk.move({ kind: "choose", thread: 1 - first }).move("continue");
      expect(walk.look().picture.stacks.map(({ thread }) => thread)).toEqual([0, 1]);
    }
    walk.breakpoints = [];
    const status = walk.move("continue").look().outcome?.status;
    const { recording } = walk.debugger.replay;
    expect(new Walk(source, { flags, recording }).move("continue").look().outcome?.status).toBe(status);
    return status;
  };
  expect([outcomeWhenSwitchingAt("counter = seen"), outcomeWhenSwitchingAt("return")]).toEqual([1, 2]);
});

test("a macro of several statements is one step, and a region takes one to start and one to enter", () => {
  const source = `#define SWAP(a, b) { int t = a; a = b; b = t; }
int main(void) {
    int x = 1, y = 2;
    SWAP(x, y)
    #pragma omp parallel num_threads(1)
    x++;
    return x;
}`;
  const walk = new Walk(source, { flags: ["-mp"] }).runTo("SWAP(x");
  expect(walk.move("into").watch("x")).toBe("2");
  expect(walk.move("into", "into").here()).toBe("x++;");
});

test("a mistake that is met while stepping has the values of its line, and so has a crash", () => {
  const walk = new Walk("int main(void) { int a[2] = {4, 5}, i = 2, *p = 0, x = a[i]; return *p; }").move("continue");
  expect(walk.look().mistake?.values).toMatchObject([
    { name: "a", value: "{4, 5}" },
    { name: "i", value: "2" },
  ]);
  expect(walk.seek(99).look().outcome?.messages[0].values).toContainEqual(
    expect.objectContaining({ name: "p", flaw: "null" }),
  );
});
