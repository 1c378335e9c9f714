import { expect, test } from "vitest";
import { record, tryExercise, warningsOf } from "../../app/features/setting/trying.ts";
import { nodeDriver } from "../../app/node/driver.ts";
import { Judge } from "../../app/run/grade/judge.ts";
import { toolchain } from "./support/run-c.ts";

const service = new Judge(toolchain, nodeDriver());
const judge = (trial) => service.judge(trial);
const program = (body: string) => ({ "main.c": `#include <stdio.h>\n#include <stdlib.h>\nint main(void) { ${body} }` });

test.each([
  [
    'FILE *f = fopen("out", "w"); fputs("x", f); fclose(f); puts("hi"); return 3;',
    { writes: { out: "" } },
    { expected: { stdout: "hi\n", status: 3, writes: { out: "x" } } },
  ],
  ["return 3;", { status: "any" }, { expected: { stdout: "" } }],
  ['malloc(4); puts("a");', { check: true, leaks: "remark" }, { expected: { stdout: "a\n" } }],
  ['malloc(4); puts("a");', { check: true }, { problem: expect.any(String) }],
  ["return x;", {}, { problem: expect.stringContaining("does not compile") }],
  ["int *p = 0; return *p;", {}, { problem: expect.stringContaining("Line 3") }],
  ["for (;;) ;", { mostInstructions: 100_000 }, { problem: expect.stringContaining("instructions") }],
])("records %s with %j", async (body, setup, recording) => {
  expect(await record(judge, { files: program(body), ...setup })).toEqual(recording);
});

const [silent, right] = [program(""), program('puts("1");')];
const one = { stdout: "1" };

test.each([
  [[], { solution: right }, [one]],
  [["Your solution fails “Check 2”"], { solution: right }, [one, { ...one, uses: ["loop"] }]],
  [["Your solution fails “Check 1”"], { solution: right }, [{ ...one, under: [{}, { flags: ["-Dputs=atoi"] }] }]],
  [["The starter passes every check."], { solution: right }, [{}]],
  [["that students can see"], { solution: right }, [{}, { ...one, hidden: true }]],
  [["Every check is hidden"], { solution: right }, [{ ...one, hidden: true }]],
  [["the same as the starter"], {}, [one]],
  [['"data.txt", which students do not get'], { solution: { ...right, "data.txt": "" } }, [one]],
  [["Run 1 of the prediction"], { solution: right, predict: { runs: [one] } }, [one]],
])("warns of %j", async (warnings, fields, checks) => {
  const tried = await tryExercise(judge, { title: "-", files: silent, task: { text: "-", checks }, ...fields });
  expect(warningsOf(tried)).toEqual(warnings.map((part) => expect.stringContaining(part)));
});
