import { readFileSync } from "node:fs";
import { fragmentOf } from "./support/ide.ts";
import { mainWith } from "./support/programs.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const game = (name: string) => readFileSync(new URL(`../programs/console/${name}.c`, import.meta.url), "utf8");

test("games are played by the arrow keys on a screen that fits them, and the debugger takes keys too", async ({
  ide,
  page,
}) => {
  await ide.open({ code: `#define CONIO\n${game("snake")}` });
  await ide.run();
  await expect(ide.output).toContainText("still at 30,4");
  await expect(ide.status).toHaveText("Running…");
  await expect(ide.button("Leave full screen")).toBeVisible();
  await expect(ide.output).toContainText(`╔${"═".repeat(35)}╗`);
  await page.keyboard.press("ArrowUp");
  await expect(ide.output).toContainText("length 2, up at 30,1");
  await page.keyboard.press("ArrowRight");
  await expect(ide.output).toContainText("length 3, right at 35,1");
  await ide.button("Stop").click();
  await expect(ide.status).toHaveText("Stopped");

  await ide.replaceCode(game("2048"));
  await ide.run();
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await expect(ide.status).toHaveText("Waiting for input");
  for (const key of ["ArrowRight", "ArrowDown", "q", "A", "n", "n", "Enter"]) await page.keyboard.press(key);
  await expect(ide.output).toContainText("score 12 in 2 moves Name: Ann Ann scored 12");

  const busy =
    'int *none = 0; long n = 0; puts("go"); while (!kbhit()) n++; printf("%c%ld\\n", getch(), n); *none = 1;';
  await ide.replaceCode(`#include <conio.h>\n${mainWith(busy)}`);
  await ide.button("Check").click();
  await expect(ide.output).toHaveText("go");
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("x");
  await expect(ide.status).toHaveText("Halted at a fault");
  await expect(ide.output).toHaveText(/^go\s+x\d+/);
  const printed = await ide.output.innerText();
  await ide.button("Open in the debugger").click();
  await expect(ide.status).toHaveText("Debugging");
  await expect(ide.output).toHaveText(printed);
});

test("Ctrl+C copies a selection on any layout, and a flood of marks fills no cell", async ({ ide }) => {
  const body = String.raw`char line[9]; int i; puts("word"); gets(line); printf("[%s]", line);
    for (i = 0; i < 300000; i++) printf("\xcc\x81"); puts("end");`;
  await ide.open({ code: mainWith(body) });
  await ide.run();
  await expect(ide.status).toHaveText("Waiting for input");
  await ide.terminal.locator(".xterm-screen").dblclick({ position: { x: 8, y: 8 } });
  const isLeftToBrowser = (key: string, code: string) =>
    ide.terminal
      .getByRole("textbox")
      .evaluate(
        (field, init) =>
          field.dispatchEvent(
            new KeyboardEvent("keydown", { ...init, ctrlKey: true, bubbles: true, cancelable: true }),
          ),
        { key, code, keyCode: code.charCodeAt(3) },
      );
  for (const [key, code] of [
    ["C", "KeyC"],
    ["с", "KeyC"],
    ["ψ", "KeyC"],
    ["V", "KeyV"],
    ["м", "KeyV"],
  ])
    expect(await isLeftToBrowser(key, code), key).toBe(true);
  await ide.answer("A b");
  await expect(ide.output).toHaveText(`word A b [A b]${"\u0301".repeat(8)}end`);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("the terminal takes composed text, scrolls by a swipe, fills the screen and offers arrows", async ({
    ide,
    page,
  }) => {
    const body = String.raw`char line[80]; int i; gets(line);
      for (i = 1; i <= 30; i++) printf("row %d\n", i);
      printf("[%s]\n", line); gets(line); printf("%d", getch()); printf(" %d\n", getch());`;
    await page.goto(ide.address + fragmentOf({ code: `#include <conio.h>\n${mainWith(body)}` }));
    await ide.button("Run").tap();
    await expect(ide.terminal.getByRole("textbox")).toBeFocused();

    const cdp = await page.context().newCDPSession(page);
    const asAndroid = async (edit: () => Promise<unknown>) => {
      const key = { key: "Unidentified", windowsVirtualKeyCode: 229 };
      await cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...key });
      await edit();
      await cdp.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
    };
    const compose = (text: string, range = {}) =>
      asAndroid(() =>
        cdp.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length, ...range }),
      );
    const commit = (text: string) => asAndroid(() => cdp.send("Input.insertText", { text }));
    for (const text of ["t", "te", "teh"]) await compose(text);
    await expect(ide.output).toHaveText("teh");
    for (const text of ["the", " ", "1", "1", " "]) await commit(text);
    for (const text of ["c", "ca", "cax", "ca", "caf", "cafe"]) await compose(text);
    await commit("cafe");
    await compose("café", { replacementStart: 7, replacementEnd: 11 });
    await page.keyboard.press("Enter");
    await expect(ide.output).toContainText("row 30 [the 11 café]");

    const rows = ide.terminal.locator(".xterm-rows");
    const box = await rows.boundingBox();
    const swipe = async (from: number, to: number) => {
      const at = (share: number) => [{ x: 150, y: box.y + box.height * (from + (to - from) * share) }];
      await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await cdp.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await expect(ide.button("More output above")).toBeVisible();
    for (let count = 0; count < 5; count++) await swipe(0.1, 0.9);
    await expect(rows).toContainText("row 1row 2");
    await expect(ide.button("More output above")).toBeHidden();
    await ide.button("More output below").tap();
    await expect(rows).toContainText("[the 11 café]");

    await ide.button("Full screen").tap();
    expect(await ide.terminal.boundingBox()).toMatchObject({ width: 390, height: 720 });
    await expect(rows).toContainText(/row 5row 6.*\[the 11/);
    await commit("\n");
    await expect(ide.button("Up")).toBeVisible();
    for (const control of await ide.terminal.locator("button:visible").all()) {
      const { width, height } = await control.boundingBox();
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    }
    await expectAccessible(page, '[aria-label="Terminal"]');
    await ide.button("Up").tap();
    await expect(ide.output).toContainText("224 72");
    await ide.button("Leave full screen").tap();
    await expect(ide.button("Share")).toBeVisible();
  });
});
