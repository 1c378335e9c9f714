import { expect, test } from "vitest";
import { besideProject } from "./lent-files.ts";

test("the editor borrows what it lacks, and under another name a unit whose text is not its own", () => {
  const [answer, main, check] = ["answer.c", "main.c", "check.c"].map((name) => ({ name, text: name }));
  const run = { files: [answer, { name: "main.c", text: "other" }, check], units: ["check.c", "main.c"] };
  const lentFiles = [{ name: "main-2.c", text: "other" }, check];
  expect(besideProject(run, { files: [answer, main] })).toEqual({
    description: { files: [answer, ...lentFiles], units: ["check.c", "main-2.c"] },
    lentFiles,
  });
});
