import { expect, it } from "vitest";
import { checkSource } from "../check/testing/check-source.ts";
import { sharingAt } from "./sharing.ts";
import { inFunction } from "./testing/in-function.ts";

function sharingAtMark(body: string): string[] | undefined {
  const text = inFunction(body);
  const found = sharingAt(checkSource(text, "-mp").checked.unit, "main.c", text.indexOf("/*here*/"));
  return found?.variables.map(({ symbol, role, reason }) => `${symbol.name} ${role} ${reason}`).sort();
}

it("tells how a shared loop sees each variable", () => {
  const body =
    "@parallel byvalue(n) pfor reduction(x)$ for (i = 0; i < n; i++) { int t = a[i]; /*here*/ x += t + own; }";
  expect(sharingAtMark(body)).toEqual([
    "a shared default",
    "i lastprivate index",
    "n firstprivate listed",
    "own thread-local declared",
    "t private declared",
    "x reduction listed",
  ]);
});

it("has a task copy what is private around it", () => {
  const body = "@omp parallel firstprivate(j)$ @omp task$ { /*here*/ g = x + j; }";
  expect(sharingAtMark(body)).toEqual(["g shared default", "j firstprivate default", "x shared default"]);
});

it("says nothing of serial code", () => {
  expect(sharingAtMark("/*here*/ x++; @omp parallel$ g++;")).toBeUndefined();
});
