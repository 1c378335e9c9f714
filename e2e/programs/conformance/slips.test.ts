/** Slips that GCC builds with a warning, and that students' programs therefore hold. */
import { describe, expect, test } from "vitest";
import { runC } from "../support/run-c.ts";
import { accepts, inMain, rejects, warns } from "./claims.ts";

const outcomeOf = (source: string, flags: string[] = []) => {
  const { status, messages } = runC(source, { flags });
  return [status, ...messages.map(({ severity, id }) => `${severity} ${id}`)];
};

describe("an assignment outside a function", () => {
  const warning = "warning assignment-outside-function";

  test.each([
    ["int a[3], top;\ntop=-1;", 9],
    ["int top, rear;\ntop = 2, rear = 3;", 12],
    ["extern signed top;\nenum { FULL = 4 };\ntop = FULL * (int)sizeof(char);", 14],
  ])("gives an int its first value: %s", (outside, status) => {
    expect(outcomeOf(inMain("return top + 10;", outside))).toEqual([status, warning]);
  });

  test("has done so before main starts, though it stands after main", () => {
    expect(outcomeOf(`${inMain("return top;", "int top;")}top = 7;`)).toEqual([7, warning]);
  });

  accepts("is plain C89", inMain("", "int top;\ntop = 1;"), "-ansi|-cckr");

  for (const outside of [
    "float top;\ntop = 1;",
    "static int top;\ntop = 1;",
    "int *top;\ntop = 0;",
    "int top = 0;\nint top;\ntop = 1;",
    "int top, size;\ntop = size - 1;",
    "int top;\ntop = rand();",
  ])
    rejects(`is otherwise out of place: ${outside}`, inMain("", outside), "statement-outside-function");
});

describe("names in place of the types of parameters", () => {
  test("are ignored", () => {
    const source = `${inMain("return sum(3, 4);", "int sum(a, b);")}int sum(int a, int b) { return a + b; }`;
    expect(outcomeOf(source)).toEqual([7, "warning names-without-types"]);
  });

  warns("also in a pointer's type", inMain("int (*pick)(n) = 0; return !pick;"), "names-without-types");
  rejects("but not by the standard", inMain("", "int sum(a, b);"), "invalid-declarator", "-ansi");
});
