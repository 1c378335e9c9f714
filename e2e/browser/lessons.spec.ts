import { mainWith } from "./support/programs.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test("a lesson is predicted, run, solved and remembered, and the draft before it is kept", async ({ ide, page }) => {
  const lesson = page.getByRole("region", { name: "Lesson" });
  await ide.open();
  await ide.replaceCode(`/* My own work */\n${mainWith("")}`);
  await ide.expectSaved();
  await ide.button("Lessons").click();
  await page.getByRole("link", { name: /When 3 − 5 is not negative/ }).click();
  await expect(page).toHaveURL(/#lesson=small-unsigned$/);
  await expect(page.getByText("Predict first")).toBeVisible();

  for (const name of ["With -ansi", "With -cckr"]) {
    await lesson.getByRole("radiogroup", { name }).getByRole("radio", { name: "too few seats" }).check();
  }
  await ide.button("Run and compare").click();
  await expect(ide.tab("Promotions")).toHaveAttribute("aria-selected", "true");
  await expect(lesson).toContainText("As you predicted");
  await expect(lesson).toContainText("everyone sitsYou predicted: too few seats");

  await ide.button("Test my answer").click();
  await expect(lesson.getByRole("status")).toContainText("checks failed");
  await expect(lesson.getByRole("figure")).toHaveText([/Input3 5/, /Expectedtoo few seats/, /Printedeveryone sits/]);
  await expectAccessible(page);
  await ide.replaceCode(mainWith('int a, b; scanf("%d %d", &a, &b); puts(a < b ? "too few seats" : "everyone sits");'));
  await ide.button("Test my answer").click();
  await expect(lesson.getByRole("status")).toHaveText("Solved. All 4 checks pass.");
  await ide.button("Next lesson").click();
  await expect(ide.code).toContainText("long balance;");

  await page.goto("about:blank");
  await ide.visit(`${ide.address}#lesson=small-unsigned`);
  await expect(ide.code).toContainText("int a, b;");
  await ide.button("Lessons").click();
  await expect(page.getByRole("dialog")).toContainText(/1 of \d+ done/);
  await page.keyboard.press("Escape");
  await ide.choose("Project", "Drafts…");
  await expect(page.getByRole("dialog")).toContainText("My own work");

  await page.goto(`${ide.address}#lesson=missing`);
  await expect(page.getByText('There is no lesson named "missing".')).toBeVisible();
});
