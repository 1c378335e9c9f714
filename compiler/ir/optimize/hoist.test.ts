import { expect, test } from "vitest";
import { operatorsInLoops } from "./testing/optimize-c.ts";

const counted = (body: string) => `
  int g, flag, table[99];
  int f(int *p, int *q, int a, int b, int n) { int s = 0; for (int i = 0; i < n; i++) { ${body} } return s; }`;

test.for([
  ["a product", "s += a * b;", "mul"],
  ["a division that comes first", "s += a / b;", "div"],
  ["a load that comes first", "s += *p;", "load"],
  ["a global that no store can reach", "table[i] = g;", "load"],
])("%s leaves the loop", ([, body, operator]) => {
  expect(operatorsInLoops(counted(body))).not.toContain(operator);
});

test.for([
  ["a division that may not run", "if (i == a) s += a / b;", "div"],
  ["a division after a store", "p[i] = 0; s += a / b;", "div"],
  ["a load after another that may fault", "s += q[i] & 1; s += *p;", "load,and,add,load"],
  ["a global that a store may reach", "p[i] = g;", "load"],
  ["a shared counter", "g++;", "load,add,store"],
  ["a flag that ends the loop", "if (flag) break;", "load"],
])("%s stays in the loop", ([, body, operators]) => {
  expect(operatorsInLoops(counted(body)).join()).toContain(operators);
});

test.for(["while (!flag) ;", "while (flag != n) spins++;", "do spins++; while (spins < 9 || !flag);"])(
  "%s loads the flag each time",
  (loop) => {
    expect(operatorsInLoops(`int flag; int f(int n) { int spins = 0; ${loop} return spins; }`)).toContain("load");
  },
);
