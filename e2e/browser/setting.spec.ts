import { readFileSync } from "node:fs";
import { readExercises } from "../../app/work/exercise-file.ts";
import { decodeLink } from "../../app/work/link.ts";
import { SettingForm, sumProgram } from "./support/setting.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const second = `title: Quiet
files: { q.c: "int main(void) { return 0; }" }
task:
  text: Draw no warning.
  checks:
    - { quiet: true, keeps: main }
`;

const workIn = (link: string) => {
  const decoded = decodeLink(new URL(link).hash);
  if (decoded.kind !== "work") throw new Error("The link holds no program.");
  return decoded.work;
};

test("a teacher sets, tests, previews and saves a sheet, and its link gives nothing away", async ({ ide, page }) => {
  const form = new SettingForm(ide);
  const { dialog } = form;
  const linked = JSON.stringify(workIn(await form.setSum()));
  expect(linked).toContain("Small");
  expect(linked).not.toMatch(/a \+ b|Negative/);
  await expect(dialog).toContainText("A link cannot hide its checks.");

  await form.press("Preview");
  await expect(page.getByRole("heading", { name: "Add two numbers" })).toBeVisible();
  await expect(ide.code).toContainText("Your code goes here.");
  await ide.button("Close the exercise").click();
  await expect(form.field("Link for students")).toBeVisible();

  // An edit withdraws the result, and the next test finds the fault.
  await form.press("Starter");
  await form.field("Your solution, which stays out of the link").fill(sumProgram("a - b"));
  await form.press("Checks");
  await expect(dialog).toContainText("Not tested as it is now.");
  await expect(dialog).not.toContainText("Solution passes");
  await form.press("Test");
  await expect(dialog).toContainText("Your solution fails “Small” and 1 more.");

  // What is not yet valid gives no link, and survives a reload.
  await dialog.getByRole("button", { name: /^Small/ }).click();
  await form.field("Points").fill("-1");
  await expectAccessible(page, '[role="dialog"]');
  await form.press("Get the link");
  await expect(dialog.getByRole("alert")).toHaveText("Small, Points: This must be a number from 0 to 10000.");
  await form.field("Name").fill("Little");
  await page.reload();
  await ide.choose("Project", "Edit the exercise…");
  await form.press("Checks");
  await dialog.getByRole("button", { name: /^Little/ }).click();
  await expect(form.field("Points")).toHaveValue("-1");
  await form.field("Points").fill("");
  await form.press("Remove");
  await form.press("Undo");

  await form.press("Add an exercise");
  const give = async (text: string) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Open a YAML file" }).click();
    await (await chooser).setFiles({ name: "q.yaml", mimeType: "text/yaml", buffer: Buffer.from(text) });
  };
  await give(second.replace("quiet:", "quiett:"));
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    'q.yaml, line 6: There is no field "quiett".',
  );
  await give(second);
  await expect(form.field("Title")).toHaveValue("Quiet");
  await form.press("Checks");
  await form.field("Name").fill("No warning");
  await form.press("Get the link");
  await expect(dialog).toContainText("The starter passes every check.");
  expect(workIn(await form.field("Link for students").inputValue()).assignment?.exercises).toHaveLength(2);

  const [sum, quiet] = readExercises(readFileSync(await form.saveAsYaml(), "utf8"));
  expect(sum.solution).toEqual({ "main.c": sumProgram("a - b") });
  expect(sum.task.checks).toEqual([
    { name: "Little", stdin: "2 3", stdout: "5\n" },
    { name: "Negative", stdin: "-7 3", stdout: "-4\n", points: 2, hidden: true },
  ]);
  expect(quiet.task.checks).toEqual([{ name: "No warning", quiet: true, keeps: ["main"] }]);

  // Share gives the program alone, and the sheet can be found from any other program.
  await form.press("Close");
  await ide.button("Share").click();
  expect(workIn(await page.getByRole("textbox", { name: "Link" }).inputValue()).authoring).toBeUndefined();
  await ide.button("Close").click();
  await ide.choose("Project", "New program");
  await ide.choose("Project", "Set an exercise…");
  await dialog.getByRole("button", { name: /^Add two numbers 2 exercises/ }).click();
  await dialog.getByRole("combobox", { name: "Exercise" }).selectOption("1. Add two numbers");
  await expect(ide.code).toContainText("a - b");
});
