import type { Page } from "@playwright/test";
import { readExercises } from "../../app/work/exercise-file.ts";
import { encodeLink } from "../../app/work/link.ts";
import { workForStudents } from "../../app/work/sheet.ts";
import type { Ide } from "./support/ide.ts";
import { mainWith } from "./support/programs.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const exercises = readExercises(String.raw`
title: Twice
flags: -c99 -pc
files:
  twice.c: |
    #include "twice.h"
    int twice(int n) { return n; }
  twice.h: "int twice(int n);"
readOnly: twice.h
check: true
mostInstructions: 10000000000
main: |
  #include <stdio.h>
  int main(void) { int n; scanf("%d", &n); printf("twice %d\n", twice(n)); return 0; }
task:
  text: |
    Make **twice** double its argument. <img src="x.png"> ![A hint](https://example.org/hint.png)

    | n | result |
    | - | ------ |
    | 2 | 4      |
  checks:
    - { name: Zero, stdin: "0", stdout: twice 0 }
    - { name: Positive, stdin: "21\n", stdout: "twice 42\n", points: 2.5 }
    - { stdin: "-1", stdout: twice -2, hidden: true }
---
title: Greeting
files: { hello.c: "int main(void) { return 0; }" }
predict: { runs: [{ stdout: "" }], decoys: [hello] }
task: { text: Say hello., checks: [{ stdout: hello }] }
`);
const fragment = encodeLink(workForStudents({ title: "Week 1", exercises }));

async function expectDrafts(ide: Ide, page: Page, titles: readonly RegExp[]): Promise<void> {
  await ide.choose("Project", "Drafts…");
  await expect(page.getByRole("list", { name: "Drafts" }).getByRole("listitem")).toHaveText([...titles]);
  await page.keyboard.press("Escape");
}

test("an exercise is tested, debugged, solved, resumed and handed in", async ({ ide, page }) => {
  const pane = page.getByRole("region", { name: "Exercise" });
  await ide.open();
  await ide.replaceCode(`/* My own work */\n${mainWith("")}`);
  await ide.expectSaved();
  await page.goto(ide.address + fragment);
  await expect(pane.getByRole("cell", { name: "4" })).toBeVisible();
  await expect(pane.getByRole("link")).toHaveText("A hint (example.org)");
  await expect(pane.locator("img")).toHaveCount(0);

  await ide.tab("twice.h").click();
  await ide.editor.press("x");
  await expect(page.getByText("Read-only", { exact: true })).toBeVisible();
  await expect(ide.code).toHaveText("int twice(int n);");
  await ide.tab("twice.c").click();
  await page.getByLabel("Dialect", { exact: true }).selectOption("cckr");
  await expect(pane).toContainText("The checks use -c99 -pc, but Run uses your -cckr -pc.");

  await ide.button("Test my answer").click();
  await expect(pane.getByRole("status")).toHaveText("1 of 2 open checks failed: 1 of 3.5 points.");
  await expect(pane.locator("mark")).toHaveText(["4", "2"]);
  await expect(pane).toContainText("1 hidden check will be run only when the work is graded.");
  await expectAccessible(page, '[aria-label="Exercise"]');
  await ide.button("Debug this check").click();
  await expect(ide.code).toContainText("scanf");
  await ide.button("Continue").click();
  await expect(ide.output).toContainText("twice 21");
  await ide.tab("twice.c").click();
  await ide.replaceCode("int twice(int n) { return 3 * n; }");
  await ide.button("Restart with your edits").click();
  await expect(ide.code).toContainText("scanf");
  await ide.button("Continue").click();
  await expect(ide.output).toContainText("twice 63");
  await ide.button("Stop").click();
  await expect(page.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText([/twice.c/, /twice.h/]);
  await expect(page.getByLabel("Dialect", { exact: true })).toHaveValue("cckr");

  await ide.button("Switch to -c99 -pc").click();
  await ide.replaceCode("int twice(int n) { for (;;); }");
  await ide.button("Test my answer").click();
  await ide.button("Stop testing").click();
  await expect(pane.getByRole("status")).toHaveText(/^Stopped after [01] of 2 checks/);
  await ide.replaceCode("int twice(int n) { return n + n; }");
  await ide.button("Test my answer").click();
  await expect(pane.getByRole("status")).toHaveText("All 2 open checks pass.");
  await ide.button("Next exercise").click();
  await expect(ide.tab("hello.c")).toBeVisible();
  await expect(page.getByText("Predict first")).toBeVisible();
  await expect(pane).toContainText("Week 1 · 1 of 2 done");
  await ide.button("Close the exercise").click();
  await expect(ide.code).toContainText("My own work");

  await page.goto("about:blank");
  await ide.visit(`${ide.address}?embed${fragment}`);
  await expect(ide.code).toContainText("n + n");
  await ide.button("Hand in").click();
  await page.getByLabel("Your name").fill("Student 7");
  const [download] = await Promise.all([page.waitForEvent("download"), ide.button("Download file").click()]);
  expect(download.suggestedFilename()).toBe("Student-7-Twice.zip");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  await page.evaluate(() => localStorage.clear());
  await ide.visit(link);
  await expect(pane).toContainText("Handed in by Student 7");
  await ide.button("Test this answer").click();
  await expect(pane.getByRole("status")).toHaveText("All 2 open checks pass.");
  await ide.button("Close the exercise").click();
  await expect(ide.code).toContainText("My own work");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    ide.choose("Project", "Open files or a zip…"),
  ]);
  await download.saveAs(test.info().outputPath("answer.zip"));
  await chooser.setFiles(test.info().outputPath("answer.zip"));
  await expect(pane).toContainText("Handed in by Student 7");
  await expectDrafts(ide, page, [/^TwiceExercise/, /^My own work/]);
  await page.goto(ide.address + fragment);
  await expect(pane).toContainText("Week 1 · 0 of 2 done");
});
