import { inMain } from "../../check/messages/example.ts";
import type { Explanation } from "../../diagnostics/diagnostic.ts";

/** A wrong and a right body for a `main` that has `i` and `sum`, and an array `a` of 100, compiled with -mp. */
export function inParallel(text: string, wrong: string, right: string, outside = "int a[100];"): Explanation {
  const body = (statements: string): string => `int i, sum = 0;\n${statements}`;
  return { ...inMain(text, body(wrong), body(right), outside), flags: ["-mp"] };
}

export const fillLoop = "for (i = 0; i < 100; i++) a[i] = i;";
export const sumLoop = "for (i = 0; i < 100; i++) sum += a[i];";
