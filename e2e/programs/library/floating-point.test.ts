import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { valuesInBothDialects } from "../../../app/run/compare/values.ts";
import { benchFor } from "../compare/support.ts";
import { checkC, compileC, runC } from "../support/run-c.ts";

const inMain = (headers: string, body: string) =>
  `${headers.replace(/\w+ ?/g, (name) => `#include <${name.trim()}.h>\n`)}int main(void) {\n${body}\nreturn 0; }`;
const idsOf = ({ messages }: { messages: readonly { id: string }[] }) => messages.map(({ id }) => id);
const program = (name: string) => readFileSync(join(import.meta.dirname, "programs", name), "utf8");

describe("complex numbers", () => {
  test.each([
    ["z < 1", "invalid-operands"],
    ["z % 2", "invalid-operands"],
    ["(char *)z", "invalid-cast"],
    ["floor(z)", "no-complex-form"],
    ["sin(&z)", "incompatible-types"],
    ["(2 + 3i) / -2", "whole-complex-division"],
    ["__real__ &z", "invalid-operand"],
    ["__imag__ (z + z) = 1", "not-assignable"],
    ['printf("%f", z)', "format-mismatch"],
  ])("%s draws %s", (expression, id) => {
    expect(idsOf(compileC(inMain("tgmath stdio", `double complex z = 3i / 2.0;\n(void)(${expression});`)))).toEqual([
      id,
    ]);
  });

  test("2i lacks its operator unless <complex.h> is included", () => {
    expect(idsOf(compileC(inMain("", "int i = 1; return 2i + i;")))).toEqual(["invalid-number"]);
  });

  test("are no part of strict C89", () => {
    const source = inMain("", "double _Complex z = 1.0i; return !z;");
    expect(idsOf(compileC(source, { flags: ["-ansi"] }))).toEqual(["modern-syntax", "modern-syntax"]);
  });

  test("keep a variable named like a float function from upsetting <tgmath.h>", () => {
    expect(runC(inMain("tgmath", "float sqrtf = 49; return sqrt(sqrtf);")).status).toBe(7);
  });

  test("are checked part by part", () => {
    const source = (part: string) =>
      inMain("complex stdio", `double complex z, w; __real__ z = 1; w = z + 2; printf("%g", ${part}(w));`);
    expect(checkC(source("creal"))).toMatchObject({ stdout: "3", messages: [] });
    expect(idsOf(checkC(source("cimag")))).toEqual(["uninitialized"]);
    expect(checkC(program("complex.c"), { flags: ["-w", "-pc"] })).toMatchObject({ stdout: "done\n", messages: [] });
  });

  test("have their values shown with their conversions", async () => {
    const source = inMain("complex", "float complex f = 1 - 2 * I; long double complex z = 3; z = z * f;");
    const { here } = await valuesInBothDialects(benchFor(source));
    const start = source.indexOf("z * f");
    const [, product] =
      [...(here?.flows ?? [])].find(([site]) => site.includes(`:${start}:`) && site.includes("binary")) ?? [];
    expect(Object.values(product?.evaluations[0] ?? {}).map((steps) => steps.map((value) => value?.text))).toEqual([
      ["3.0 + 0.0i"],
      ["1.0 - 2.0i", "1.0 - 2.0i"],
      ["3.0 - 6.0i"],
    ]);
  });

  test("are reduced by OpenMP", () => {
    const loop = (clause: string) =>
      inMain(
        "complex stdio",
        `double complex sum = 1, step = I; float complex product = 2;
        #pragma omp parallel for num_threads(4) reduction(${clause}:sum) reduction(*:product)
        for (int i = 0; i < 6; i++) { sum += i * step; product *= 1 + I; }
        printf("%g %g %g %g", creal(sum), cimag(sum), creal(product), cimag(product));`,
      );
    expect(runC(loop("+"), { flags: ["-mp"] }).stdout).toBe("1 15 0 -16");
    expect(idsOf(compileC(loop("max"), { flags: ["-mp"] }))).toEqual(["invalid-list-item"]);
  });
});

test("under -pc, the functions' NaNs have glibc's signs", () => {
  const signs = "log(-x) asin(x) fmod(x,0) powf(-x,.5) exp(NAN)".replace(/\S+/g, "putchar('0' + !!signbit($&));");
  expect(runC(inMain("math stdio", `double x = 2; ${signs}`), { flags: ["-pc"] }).stdout).toBe("10110");
});

describe("the floating environment", () => {
  test.each(["interpreter", "translator"] as const)("is followed under -pc by the %s", (engine) => {
    expect(runC(program("float-environment.c"), { flags: ["-w", "-pc"], engine }).stdout).toBe("done\n");
  });

  test("is followed by a file that does not name it", () => {
    const sources = {
      "main.c": inMain("fenv stdio", 'double third(void); fesetround(FE_UPWARD); printf("%a", third());'),
      "third.c": "double third(void) { return 1.0 / 3; }",
    };
    expect(runC(sources, { flags: ["-O3"] }).stdout).toBe("0x1.5555555555556p-2");
  });

  test("costs nothing if its header is only included", () => {
    const [plain, including] = ["", "fenv"].map((header) => compileC(inMain(header, "return 9.0 / 3;")).executable);
    expect(including?.text).toEqual(plain?.text);
  });
});
