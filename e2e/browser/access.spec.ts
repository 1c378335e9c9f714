import { crasher } from "./support/programs.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

test("axe finds nothing in the page and its dialogs", async ({ ide, page }) => {
  await ide.open({ code: crasher, panel: "diagnostics" });
  await page.getByRole("combobox", { name: "Dialect" }).selectOption("c99");
  await ide.run();
  await expect(ide.status).toHaveText("Crashed with SIGSEGV");
  await expect(ide.button("Find the cause")).toBeInViewport({ ratio: 1 });
  await ide.button("Options").click();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  for (const open of [() => ide.button("Share").click(), () => ide.choose("Project", "Drafts")]) {
    await open();
    await expect(page.getByRole("dialog").getByText(/^(Embed|Delete)$/)).toBeVisible();
    await expectAccessible(page, '[role="dialog"]');
    await page.keyboard.press("Escape");
  }
});

test("Tab indents, the way out of the editor is shown, and neither it nor the terminal traps the keyboard", async ({
  ide,
  page,
}) => {
  await ide.open({ code: "int main() { return getchar(); }" });
  await ide.editor.focus();
  await expect(page.getByText("Esc then Tab leaves the editor")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(page.getByText("Line 1, column 5")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(ide.editor).not.toBeFocused();
  await expect(page.getByText("Line 1, column 5")).toBeVisible();

  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(ide.terminal.getByRole("textbox")).not.toBeFocused();

  await ide.button("Share").press("Enter");
  await page.getByRole("dialog").press("Escape");
  await expect(ide.button("Share")).toBeFocused();
});

test("at 200% zoom, and at any width from a small phone's up, every control stays in view", async ({ ide, page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await ide.open();
  await expect(ide.button("Explain")).toBeInViewport({ ratio: 1 });
  await ide.run();
  await expect(ide.terminal.locator(".xterm-rows")).toContainText("we are 2 short");

  const controls = page.getByRole("banner").locator("button, select");
  const strays = (): Promise<unknown[]> =>
    controls.evaluateAll((all) => {
      const boxes = all.map((control) => control.getBoundingClientRect());
      const overlap = (a: DOMRect, b: DOMRect): boolean =>
        a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const isStray = (box: DOMRect): boolean =>
        box.right > innerWidth || box.bottom > 90 || boxes.some((other) => overlap(box, other));
      return all.filter((_, index) => isStray(boxes[index])).map((control) => control.ariaLabel ?? control.textContent);
    });
  // Each is the narrowest width of one arrangement.
  for (const width of [320, 352, 448, 640, 704, 768, 897, 1121, 1217, 1345]) {
    await page.setViewportSize({ width, height: 360 });
    await expect.poll(strays, `at ${width} pixels`).toEqual([]);
  }
});
