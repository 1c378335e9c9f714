import { describe, expect, it } from "vitest";
import { sgiAbiNames } from "../support/abis.ts";
import { runC } from "../support/run-c.ts";

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b);
const settings = sgiAbiNames.flatMap((abi) => ["-O0", "-O2"].map((level) => [`-${abi}`, level]));

describe.each(settings)("under %s %s", (...flags) => {
  const outputOf = (source: string): string => {
    const { stdout, messages } = runC(`#include <stdio.h>\n${source}`, { flags, engine: "interpreter" });
    expect(messages).toEqual([]);
    return stdout;
  };

  it("more values than registers live through a loop with calls, above a huge array", () => {
    const types = ["int", "long long", "double", "float"];
    const source = `volatile int one = 1;
      void touch(volatile char *p) { p[99999] = one; }
      void (*volatile call)(volatile char *) = touch;
      int main(void) {
        volatile char huge[100000];
        ${range(80)
          .map((n) => `${types[n % 4]} v${n} = one * ${n};`)
          .join("")}
        for (int round = 0; round < 10 * one; round++) {
          if (round % 4 == 0) call(huge);
          for (int i = 0; i < 3 * one; i++) { ${range(80)
            .map((n) => `v${n} += huge[99999] + (v${n} < 0);`)
            .join("")} }
        }
        printf("%.0f", ${range(80)
          .map((n) => `v${n}`)
          .join(" + ")});
      }`;
    expect(outputOf(source)).toBe(String(sum(range(80)) + 80 * 30));
  });

  it("a huge struct is passed and returned by value beside a variable length array", () => {
    const source = `struct big { short cells[40001]; };
      struct big bump(int a, struct big b, int c) { b.cells[0] += a; b.cells[40000] += c; return b; }
      int main(void) {
        static struct big first = {{1}};
        volatile int n = 3;
        int room[n];
        room[0] = 8;
        struct big second = bump(10, first, 20);
        printf("%d %d %d %d", first.cells[0], second.cells[0], second.cells[40000], room[0]);
      }`;
    expect(outputOf(source)).toBe("1 11 20 8");
  });

  it("a switch finds each case among dense, sparse and extreme ones", () => {
    const dense = range(40).flatMap((n) => [n - 20, 1000 + 3 * n, 2 ** 31 - 1 - n, n - 2 ** 31, 7919 * n * n + 5000]);
    const wide = dense.flatMap((value) => [BigInt(value), (BigInt(value) << 32n) + 0x9000_0000n]);
    const finder = (type: string, cases: readonly (number | bigint)[], name: string): string => `
      int ${name}(${type} value) { switch (value) { ${cases.map((value, at) => `case ${value}LL: return ${at};`).join("")} } return -1; }
      int try_${name}(void) {
        static volatile ${type} cases[] = { ${cases.map((value) => `${value}LL`).join()} };
        int right = 0;
        for (int i = 0; i < ${cases.length}; i++) right += ${name}(cases[i]) == i;
        return right + (${name}(cases[1] + 1) == -1) + (${name}(cases[0] - 1) == -1);
      }`;
    const main = 'int main(void) { printf("%d %d", try_narrow(), try_wide()); }';
    expect(outputOf(finder("int", dense, "narrow") + finder("long long", wide, "wide") + main)).toBe("202 402");
  });

  it("a local keeps an alignment stricter than the stack's", () => {
    const source = `int offset(int depth) { _Alignas(64) volatile char c = 0; return depth ? offset(depth - 1) + (long) &c % 64 : c; }
      int main(void) { printf("%d", offset(5)); }`;
    expect(outputOf(source)).toBe("0");
  });
});

it("branches reach across a function too long for their offsets", () => {
  const body = "n += n;".repeat(9000);
  const source = `volatile int n, skip; int main(void) { int i; for (i = 0; i < 3; i++) if (!skip++) { ${body} } return i + skip; }`;
  expect(runC(source, { flags: ["-O1"], engine: "interpreter" }).status).toBe(6);
});

it("values stay right when there are too many to follow through all the blocks", () => {
  const names = range(400).map((n) => `v${n}`);
  const source = `volatile int one = 1, seen; int main(void) {
    ${names.map((name, n) => `int ${name} = one + ${n}; if (one) seen++;`).join("")}
    return ${names.join(" + ")} == ${sum(range(401))}; }`;
  expect(runC(source, { flags: ["-O2"] }).status).toBe(1);
});

it.each(["-O0", "-O2"])("a handler returns to just after a division by zero at %s", (level) => {
  const source = `#include <signal.h>
    volatile int zero, code, result;
    void caught(int signal, int why) { code = why; }
    int main(void) { signal(SIGTRAP, (void (*)(int)) caught); result = 1 / zero; return code; }`;
  expect(runC(source, { flags: [level] }).status).toBe(7);
});
