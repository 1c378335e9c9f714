import { execFileSync } from "node:child_process";
import { Ide } from "./support/ide.ts";
import { Marking } from "./support/marking.ts";
import { SettingForm, sumProgram } from "./support/setting.ts";
import { expect, test } from "./support/test.ts";

test("an exercise goes from the teacher to a student and back, and the command gives the same marks", async ({
  ide,
  browser,
}) => {
  const form = new SettingForm(ide);
  const link = await form.setSum();
  const yaml = await form.saveAsYaml();
  await ide.page.keyboard.press("Escape");

  const profile = await browser.newContext();
  const student = new Ide(await profile.newPage(), ide.address);
  const verdict = student.page.getByRole("region", { name: "Exercise" }).getByRole("status");
  const handIn = async (name: string, sum: string, result: string): Promise<string> => {
    await student.replaceCode(sumProgram(sum));
    await student.button("Test my answer").click();
    await expect(verdict).toContainText(result);
    await student.button("Hand in").click();
    await student.page.getByLabel("Your name").fill(name);
    const field = student.page.getByRole("textbox", { name: "Link" });
    await expect(field).toHaveValue(/#v1=/);
    const work = await field.inputValue();
    await student.page.keyboard.press("Escape");
    await expect(student.page.getByRole("dialog")).toBeHidden();
    return work;
  };
  await student.visit(link);
  const links = [
    await handIn("Wrong", "a - b", "failed"),
    await handIn("Fixed", "5", "pass"),
    await handIn("Right", "a + b", "pass"),
  ];
  await profile.close();

  const marking = new Marking(ide);
  await marking.open();
  await marking.chooseSaved("Add two numbers");
  await marking.pasteLinks(links.join("\n"));
  await marking.grade();
  await expect(marking.row("Right")).toBeVisible();
  const marksIn = (json) =>
    JSON.parse(json).submissions.map(({ student, score, checks }) => ({ student, score, checks }));
  const marks = marksIn(await marking.exported("JSON"));
  expect(marks.map(({ student, score }) => `${student} ${score}`)).toEqual(["Wrong 0", "Fixed 1", "Right 3"]);
  expect(
    marksIn(execFileSync(process.execPath, ["dist/cli/cprism.cjs", "grade", "--format=json", yaml, ...links])),
  ).toEqual(marks);
});
