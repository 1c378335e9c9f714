import { expect, expectAccessiblePanel, test } from "./support/test.ts";

test("Threads draws a run, leads to the source, and shows it again under another schedule", async ({ ide, page }) => {
  await ide.open({ code: "int main(void) { return 0; }", panel: "threads" });
  const panel = page.getByRole("tabpanel", { name: "Threads" });
  await ide.button("Open an example").click();
  await expect(panel.getByRole("status")).toContainText(/4 threads.*An ordinary run/);
  await expect(panel).toContainText("Load balance 57%");
  const tops = await page
    .getByRole("tablist", { name: "Panels" })
    .getByRole("tab")
    .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
  expect(new Set(tops).size).toBe(1);

  const timeline = panel.getByRole("application", { name: "Timeline" });
  const caption = panel.getByRole("figure", { name: "Timeline" });
  const { width, height } = await timeline.boundingBox();
  await timeline.click({ position: { x: width * 0.6, y: height * (7 / 8) } });
  await expect(caption).toContainText("Thread 3: Loop chunk, iterations 30–39, line 11.");
  await expect(page.getByText(/^Line 11,/)).toBeVisible();
  for (let row = 0; row < 3; row++) await page.keyboard.press("ArrowUp");
  await expect(caption).toContainText("Thread 0: Waiting at a barrier");
  await expectAccessiblePanel(page);

  await panel.getByRole("combobox", { name: "Schedule" }).selectOption("static, in chunks");
  await expect(ide.code).toContainText("schedule(static, 1)");
  await expect(panel).toContainText("Load balance 93%");
  await panel.getByRole("radio", { name: "Table" }).check();
  const owners = panel.getByRole("table", { name: "Which thread ran each iteration" }).locator("td:nth-child(2)");
  await expect(owners).toHaveText([..."0123012301"]);
  await expectAccessiblePanel(page);

  await ide.editor.focus();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(ide.code).not.toContainText("schedule(static");
  await expect(panel.getByRole("status")).toContainText("The program has changed since.");
});

test("Check names a race, and Threads shows the run up to it and steps each thread", async ({ ide, page }) => {
  const code =
    "int sum;\nint main(void) {\n#pragma omp parallel for\nfor (int i = 0; i < 99; i++) sum += i;\nreturn 0;\n}\n";
  await ide.open({ code, flags: ["-mp"], seed: 1, panel: "threads" });
  await ide.button("Check").click();
  await expect(ide.terminal.getByRole("alert")).toContainText(/main\.c:4 Data race on "sum".*reduction\(\+:sum\)/s);
  await expect(page.getByRole("tabpanel", { name: "Threads" }).getByRole("status")).toContainText("A checked run");

  await ide.button("Open in the debugger").click();
  await expect(ide.tab("Memory")).toHaveAttribute("aria-selected", "true");
  await ide.tab("Threads").click();
  await page
    .getByRole("button", { name: /^Step thread/, disabled: false })
    .first()
    .click();
  await expect(page.getByRole("radio", { name: "Any thread" })).not.toBeChecked();
  await expect(page.getByRole("rowheader", { name: /0: main › main \(parallel\)/ })).toBeVisible();
  await expectAccessiblePanel(page);
});
