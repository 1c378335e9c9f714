import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDraft } from "../../work/draft.ts";
import { readExercises } from "../../work/exercise-file.ts";
import { draftSheetIn, finished, programOf, withProgram } from "./draft-sheet.ts";

/** As the page stored it. It must never change. */
const frozen = String.raw`{"id":"k1","revision":"r1","writer":"w1","savedAt":1798214400000,"work":{
  "files":[{"name":"main.c","text":"int main() { return 7; }\n"},{"name":"a.h","text":"int b;\n"}],"flags":["-ansi"],"title":"Week 1",
  "authoring":{"at":1,"exercises":[
    {"title":"","files":{"x.c":""},"solution":{"x.c":"main(){}"},"task":{"text":"","checks":[{"points":-1}]}},
    {"title":"Seven","files":{"main.c":"int main() {}\n","a.h":"int a;\n"},"readOnly":["a.h"],
     "task":{"text":"Return 7.","checks":[{"status":7,"hidden":true,"quiet":true}]}}]}}}`;

test("a stored draft opens with its unfinished exercises, and its program is the solution of the chosen one", () => {
  const { exercises, at } = draftSheetIn(readDraft(JSON.parse(frozen)).work);
  expect(at).toBe(1);
  expect(exercises).toEqual([
    { title: "", files: { "x.c": "" }, solution: { "x.c": "main(){}" }, task: { text: "", checks: [{ points: -1 }] } },
    {
      title: "Seven",
      flags: ["-ansi"],
      files: { "main.c": "int main() {}\n", "a.h": "int b;\n" },
      readOnly: ["a.h"],
      solution: { "main.c": "int main() { return 7; }\n" },
      task: { text: "Return 7.", checks: [{ status: 7, hidden: true, quiet: true }] },
    },
  ]);
  expect(finished(exercises)).toMatchObject({ flaw: { at: 0, path: ["title"] } });
  expect(finished(exercises.slice(1))).toEqual({ exercises: exercises.slice(1) });
});

test("exercises of the wrong shape are not opened", () => {
  const files = [{ name: "main.c", text: "" }];
  for (const exercises of [[], [null], [{ title: "", files: {}, task: { text: "", checks: [{ args: 3 }] } }]])
    expect(draftSheetIn({ files, authoring: { exercises, at: 0 } })).toBeUndefined();
});

test("every lesson passes through the editor unchanged", () => {
  const folder = "app/features/lessons/content";
  for (const name of readdirSync(folder)) {
    const exercises = readExercises(readFileSync(`${folder}/${name}`, "utf8"));
    const sheet = draftSheetIn({ ...programOf(exercises[0]), authoring: { exercises, at: 0 } });
    expect(sheet?.exercises, name).toEqual(exercises);
  }
});

test("a data file keeps its line endings until it is edited", () => {
  const exercise = { title: "", files: { "a.c": "", d: "1\r\n" }, readOnly: ["d"], task: { text: "", checks: [] } };
  const after = (text: string) => withProgram(exercise, { files: [{ name: "d", text }] }).files.d;
  expect([after("1\n"), after("2\n")]).toEqual(["1\r\n", "2\n"]);
});
