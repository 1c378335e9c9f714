import { describe, expect, it } from "vitest";
import { sgiAbiNames } from "../support/abis.ts";
import { runC } from "../support/run-c.ts";

/** Values on both sides of each limit that the choice of instructions turns on. */
const edges = [
  0n,
  1n,
  5n,
  31n,
  32n,
  63n,
  0x7fffn,
  0x8000n,
  0xffffn,
  0x7fff_ffffn,
  0xffff_ffffn,
  1n << 32n,
  0x1234_5678_9abc_def1n,
];
const values = [...edges, -1n, -0x8000n, -0x8001n, -(1n << 31n), -(1n << 63n)];

const operators: Record<string, (a: bigint, b: bigint, bits: bigint) => bigint | boolean> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b, bits) => a << (b & (bits - 1n)),
  ">>": (a, b, bits) => a >> (b & (bits - 1n)),
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const types = [
  { name: "int", wrap: (value: bigint) => BigInt.asIntN(32, value), bits: 32n },
  { name: "unsigned", wrap: (value: bigint) => BigInt.asUintN(32, value), bits: 32n },
  { name: "long long", wrap: (value: bigint) => BigInt.asIntN(64, value), bits: 64n },
  { name: "unsigned long long", wrap: (value: bigint) => BigInt.asUintN(64, value), bits: 64n },
];

const literal = (value: bigint): string => `(T) 0x${BigInt.asUintN(64, value).toString(16)}ULL`;

/** The program prints, for each operator and right operand, a hash of the results with a variable and with a constant. */
function programFor({ name, wrap, bits }: (typeof types)[number]): { source: string; expected: string } {
  const cases = Object.entries(operators).flatMap(([operator, compute]) =>
    values
      .filter((right) => wrap(right) !== 0n || !"/%".includes(operator))
      .map((right) => {
        const label = `${operator} ${right}`;
        const results = values.map((left) => wrap(BigInt(compute(wrap(left), wrap(right), bits))));
        const hash = results.reduce((sum, result) => BigInt.asUintN(64, sum * 31n + result), 0n);
        const branch = typeof compute(1n, 1n, bits) === "boolean" ? `(x ${operator} ${literal(right)} ? one : 0)` : "";
        const forms = [`x ${operator} y`, `x ${operator} ${literal(right)}`, branch || `x ${operator} y`];
        return {
          code: `TRY("${label}", ${literal(right)}, ${forms.join(", ")})`,
          line: `${label}:${` ${hash}`.repeat(3)}\n`,
        };
      }),
  );
  const source = `#include <stdio.h>
    typedef ${name} T;
    volatile T values[] = { ${values.map(literal).join(", ")} }, right, one = 1;
    #define TRY(label, value, first, second, third) { unsigned long long a = 0, b = 0, c = 0; right = value; \\
      for (int i = 0; i < ${values.length}; i++) { T x = values[i], y = right; \\
        a = a * 31 + (T) (first); b = b * 31 + (T) (second); c = c * 31 + (T) (third); } \\
      printf("%s: %llu %llu %llu\\n", label, a, b, c); }
    int main(void) { ${cases.map(({ code }) => code).join("\n")} }`;
  return { source, expected: cases.map(({ line }) => line).join("") };
}

// -64 selects the same instructions for these as -n32.
describe.each(sgiAbiNames.filter((abi) => abi !== "64"))("under -%s, every operator", (abi) => {
  it.each(types)("is exact on $name", (type) => {
    const { source, expected } = programFor(type);
    expect(runC(source, { flags: [`-${abi}`, "-O0", "-w"], engine: "interpreter" }).stdout).toBe(expected);
  });
});
