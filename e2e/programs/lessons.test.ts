import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { nodeDriver } from "../../app/node/driver.ts";
import { Judge } from "../../app/run/grade/judge.ts";
import { answeredFiles, choicesOf, shownRuns, taskTrials } from "../../app/run/grade/trials.ts";
import { readLesson } from "../../app/work/lesson.ts";
import { dialectRules } from "../../compiler/dialect/table.ts";
import { compileC, toolchain } from "./support/run-c.ts";

const service = new Judge(toolchain, nodeDriver());

const folder = new URL("../../app/features/lessons/content/", import.meta.url);
const lessons = readdirSync(folder).map((name) => readLesson(name, readFileSync(new URL(name, folder), "utf8")));

const cheats = parse(readFileSync(new URL("lesson-cheats.yaml", import.meta.url), "utf8"));

async function firstShortfall(trials) {
  for (const trial of trials) {
    const { shortfall } = await service.judge(trial);
    if (shortfall) return shortfall;
  }
  return undefined;
}

test("the lessons cover every family of rules, and every ABI", () => {
  const taught = lessons.flatMap(({ rules = [] }) =>
    rules.map((id) => dialectRules.find((rule) => rule.id === id)?.family),
  );
  expect(new Set(taught)).toEqual(new Set(dialectRules.map(({ family }) => family)));
  const flags = lessons.flatMap(shownRuns).flatMap((run) => run.flags);
  expect(flags).toEqual(expect.arrayContaining(["-o32", "-n32", "-64", "-pc"]));
});

describe.each(lessons)("$id", (lesson) => {
  test("its runs do what it says", async () => {
    expect(await firstShortfall(shownRuns(lesson))).toBeUndefined();
    expect(choicesOf(lesson).length).toBeGreaterThan(1);
  });

  test("its program fails the task, and its answer passes", async () => {
    expect(await firstShortfall(taskTrials(lesson, lesson.files))).toBeDefined();
    expect(await firstShortfall(taskTrials(lesson, answeredFiles(lesson)))).toBeUndefined();
  });

  test("its cheats compile, and fail", async () => {
    expect(Object.keys(cheats[lesson.id] ?? {})).not.toEqual([]);
    for (const [name, edits] of Object.entries(cheats[lesson.id])) {
      const answer = Object.entries(edits).map(([replace, text]) => ({ replace, with: text }));
      const files = answeredFiles({ files: lesson.files, task: { answer } });
      expect(await firstShortfall(taskTrials(lesson, files)), name).toBeDefined();
      const dialects = ["-cckr", "-xansi"].map((flag) => compileC(files, { flags: [flag, "-mp", "-O0"] }));
      expect(
        dialects.some(({ executable }) => executable),
        name,
      ).toBe(true);
    }
  });

  test("printing the expected output is not enough", async () => {
    const [{ stdout = "" }] = taskTrials(lesson, lesson.files);
    const printer = `#include <stdio.h>\nint main() { puts(${JSON.stringify(stdout)}); return 0; }`;
    expect(await firstShortfall(taskTrials(lesson, { "main.c": printer }))).toBeDefined();
  });
});

test.each([
  ["int main() { for (;;); }", /still running/],
  ["int main() { return *(volatile int *)0; }", /^Line 1: /],
  ["int main() { return 3; }", /status 3 instead of 0/],
  ["int main() { return x; }", /does not compile\. Line 1/],
])("a student is told what is wrong with %j", async (source, reason) => {
  expect(await firstShortfall([{ files: { "main.c": source }, stdout: "" }])).toMatch(reason);
});

test("a checked run is held to its finding, or to having none", async () => {
  const files = { "main.c": "int main(int count) { int row[2]; row[count + 1] = 0; return 0; }" };
  expect(await firstShortfall([{ files, check: true, finding: "out-of-bounds" }])).toBeUndefined();
  expect(await firstShortfall([{ files, check: true, finding: "leak" }])).toMatch(/should be reported as `leak`/);
  expect(await firstShortfall([{ files, check: true }])).toMatch(/^Line 1: .*"row"/);
});
