import { expect, test } from "vitest";
import { choicesOf, labelOf, taskTrials } from "../run/grade/trials.ts";
import { lessonIdOf, readLesson } from "./lesson.ts";

const source = `
title: T
topic: T
summary: S
flags: -cckr -DN=1
stdin: "1"
files: { main.c: a }
introduction: I
predict: { runs: [{ stdout: "10" }, { flags: -ansi, error: true }], decoys: ["9"] }
explanation: E
task:
  text: T
  hint: H
  under: [{ flags: -ansi }, { seed: 2 }]
  checks: [{ stdout: x }, { stdin: "2", files: { other.c: b } }]
  answer: [{ replace: a, with: b }]
`;

test("a lesson is named after its file, without the number", () => {
  expect(lessonIdOf("./content/010-two-words.yaml")).toBe("two-words");
});

test("the choices are the right answers and the decoys", () => {
  expect(choicesOf(readLesson("a.yaml", source))).toEqual(["9", "10", "It does not compile."]);
});

test("each check runs under each configuration, on the student's files and its own", () => {
  const trials = taskTrials(readLesson("a.yaml", source), { "main.c": "mine" });
  expect(trials.map((trial) => [labelOf(trial), trial.stdin, Object.values(trial.files).join()])).toEqual([
    ["-DN=1 -ansi", "1", "mine"],
    ["-cckr -DN=1 --seed=2", "1", "mine"],
    ["-DN=1 -ansi", "2", "mine,b"],
    ["-cckr -DN=1 --seed=2", "2", "mine,b"],
  ]);
});

test.each([
  [source.replace("stdout: x", "stdot: x"), /a\.yaml.*task\.checks\.0\.stdot/],
  [source.replace("title: T\n", ""), /At title/],
  [source.replace('"10"', "[10]"), /predict\.runs\.0\.stdout, on line 9/],
  ["title: [", /a\.yaml cannot be read/],
])("a faulty lesson is refused with its place (%#)", (faulty, reason) => {
  expect(() => readLesson("content/a.yaml", faulty)).toThrow(reason);
});
