import { expect, expectAccessiblePanel, test } from "./support/test.ts";

const mainWith = (body: string): string => `#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\n${body}\n}\n`;

const useAfterFree = mainWith(`int stage = 1, *cell = malloc(sizeof *cell);
*cell = 7;
stage = 2;
free(cell);
stage = 3;
return *cell;`);

test("what goes wrong brings its help forward: warnings, errors, a crash's cause and a finding's picture", async ({
  ide,
  page,
}) => {
  const picture = page.getByRole("region", { name: "Picture of memory" });
  const finding = page.getByRole("region", { name: "Finding" });
  const expectOpen = (name: string) => expect(page.getByRole("tabpanel", { name })).toBeVisible();

  await ide.open({ code: mainWith('printf("%d", 82.5);\nreturn 0;') });
  await ide.run();
  await expect(ide.terminal.getByRole("alert")).toContainText(/main\.c:4.*%d/);
  await expectOpen("Promotions");

  await ide.replaceCode(mainWith("return nothing;"));
  await ide.run();
  await expectOpen("Diagnostics");

  await ide.replaceCode(mainWith('int row[2] = {4, 5}, index;\nscanf("%d", &index);\nreturn row[index];'));
  await ide.run();
  await ide.answer("50000000");
  await expect(finding).toContainText('Index 50000000 is past the end of "row"');
  await expect(picture).toContainText("index is 50000000");
  await expect(ide.status).toHaveText("Crashed with SIGSEGV");

  await ide.replaceCode(useAfterFree);
  await ide.button("Check").click();
  await expect(picture).toContainText("stage is 3");
  await expect(picture.locator('rect[stroke="var(--red)"][stroke-width="2.5"]')).toBeInViewport();
  await expect(ide.button("Stop")).toBeDisabled();
  await expectAccessiblePanel(page);
  await ide.button("It was freed here.").click();
  await expect(picture).toContainText("stage is 2");
  await page.getByRole("radio", { name: "Allocated" }).check();
  await expect(picture).toContainText("stage is 1");
  await ide.button("Step from here").click();
  await expect(page.getByText(/^(Next|In):.*malloc/)).toBeVisible();
  await ide.button("Freed").click();
  await expect(page.getByText("Next: free(cell);")).toBeVisible();

  await ide.tab("AST").click();
  await ide.button("Check").click();
  await expect(ide.status).toHaveText("Halted at a fault");
  await expectOpen("AST");
  await page.setViewportSize({ width: 390, height: 720 });
  await ide.button("Show memory").click();
  await expect(picture).toContainText("stage is 3");
});
