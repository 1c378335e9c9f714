import { describe, expect, test } from "vitest";
import { runC, type Setup } from "../support/run-c.ts";

const headers =
  "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <setjmp.h>\n#include <assert.h>\n";
const headerLines = 5;

/** Each program must die on its line with a `!` comment. */
const crashes: Record<string, { id: string; status: number; source: string; stack?: string[] }> = {
  "a null pointer": {
    id: "null-dereference",
    status: 139,
    stack: ["second", "main"],
    source: `struct node { int value; struct node *next; } only;
      int second(struct node *list) {
        return list->next->value; /* ! */
      }
      int main(void) { return second(&only); }`,
  },
  "a literal written to by the library": {
    id: "write-to-literal",
    status: 139,
    stack: ["strcpy", "main"],
    source: `int main(int argc, char **argv) {
        strcpy("fixed", argv[0]); /* ! */
      }`,
  },
  "endless recursion": {
    id: "stack-overflow",
    status: 139,
    source: `int down(int n) { volatile char room[200]; room[0] = n; return down(n + 1) + room[0]; } /* ! */
      int main(void) { return down(0); }`,
  },
  "a local array larger than the stack": {
    id: "stack-overflow",
    status: 139,
    source: `int main(int argc) { volatile int huge[20000000]; huge[argc] = 1; return huge[0]; } /* ! */`,
  },
  "a zero divisor": {
    id: "divide-by-zero",
    status: 133,
    source: `int main(int argc) {
        return 10 / (argc - 1); /* ! */
      }`,
  },
  "a misaligned pointer": {
    id: "misaligned-access",
    status: 138,
    source: `int words[4];
      int main(int argc) {
        return *(int *)((char *)words + argc); /* ! */
      }`,
  },
  "running off the end of the data": {
    id: "bad-address",
    status: 139,
    source: `int few[4];
      int main(void) {
        for (int i = 0; ; i++) ((volatile int *)few)[i]; /* ! */
      }`,
  },
  "a null function pointer": {
    id: "null-dereference",
    status: 139,
    stack: ["main"],
    source: `void (*action)(void);
      int main(void) {
        action(); /* ! */
      }`,
  },
  "a smashed return address": {
    id: "stack-smashed",
    status: 139,
    stack: ["greet"],
    source: `void greet(int n) { char name[8]; memset(name, 'A', n); } /* ! */
      void (*volatile indirectly)(int) = greet;
      int main(void) { indirectly(64); }`,
  },
  "a double free": {
    id: "double-free",
    status: 134,
    stack: ["free", "main"],
    source: `int main(void) {
        char *block = malloc(10);
        free(block);
        free(block); /* ! */
      }`,
  },
  "a failed assertion": {
    id: "abort",
    status: 134,
    source: `int main(int argc) {
        assert(argc == 2); /* ! */
      }`,
  },
  "longjmp without setjmp": {
    id: "bad-longjmp",
    status: 139,
    source: `jmp_buf nowhere;
      int main(void) { longjmp(nowhere, 1); } /* ! */`,
  },
};

describe.each([
  ["-n32", "-O2"],
  ["-o32", "-O0"],
  ["-64", "-O2"],
])("under %s %s both engines report", (...flags) => {
  test.each(Object.entries(crashes))("%s", (_name, { id, status, source, stack }) => {
    const run = (engine: Setup["engine"]) => runC(headers + source, { flags, engine });
    const [interpreted, translated] = [run("interpreter"), run("translator")];
    const line = headerLines + 1 + source.split("\n").findIndex((text) => text.includes("/* ! */"));
    expect(interpreted.status).toBe(status);
    expect(interpreted.messages.at(-1)).toMatchObject({ id, line });
    if (stack) expect(interpreted.outcome?.messages[0].stack?.map((frame) => frame.function)).toEqual(stack);
    expect(translated.outcome).toEqual(interpreted.outcome);
    expect(translated.guest?.instructions).toBe(interpreted.guest?.instructions);
  });
});

test("recursion is folded, and a long stack keeps both its ends", () => {
  const source = `int odd(int n), *nothing;
    int even(int n) { return n ? odd(n - 1) : *nothing; }
    int odd(int n) { return even(n - 1); }
    int down(int n) { return n ? down(n - 1) : even(1000); }
    int main(void) { return down(500); }`;
  const stack = runC(source, { flags: ["-O0"] }).outcome?.messages[0].stack ?? [];
  expect(stack.map((frame) => frame.function).join()).toBe(
    "even,odd,even,odd,even,(994 more calls),odd,even,down,down,main",
  );
  expect(stack.slice(-2)).toMatchObject([{ function: "down", repeats: 500 }, { function: "main" }]);
});

test("a program too big for the machine is told so", () => {
  const { status, messages } = runC("char all[100 << 20]; int main(void) { return all[0]; }", { memorySize: 64 << 20 });
  expect([status, messages[0].id]).toEqual([1, "out-of-memory"]);
});
