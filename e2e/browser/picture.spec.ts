import type { Locator, Page } from "@playwright/test";
import { fragmentOf } from "./support/ide.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const code = `#include <stdio.h>
#include <stdlib.h>
int main(void) {
    int n = 14, i, j;
    FILE *notes = fopen("notes.txt", "w");
    double **m = malloc(n * sizeof *m), *last = NULL;
    for (i = 0; i < n; i++) {
        m[i] = malloc(n * sizeof **m);
        for (j = 0; j < n; j++) m[i][j] = (i + 1.0) / (j + 3);
    }
    printf("no newline");
    m[13][13] = 777;
    n = 999;
    return 0;
}
`;

const pictureOn = (page: Page) => page.getByRole("region", { name: "Picture of memory" });
const widthOf = async (picture: Locator) => (await picture.locator("svg").boundingBox())?.width ?? 0;
const scrollOf = (picture: Locator) => picture.evaluate(({ scrollLeft }) => scrollLeft);

/** Goes to the step before the one that stores 777. */
async function goToTheEnd(page: Page): Promise<void> {
  const slider = page.getByRole("slider", { name: "Step" });
  await expect(page.getByText(/^Step 1 of \d+$/)).toBeVisible();
  await slider.fill(`${Number(await slider.getAttribute("max")) - 3}`);
  await expect(page.getByText("Next: m[13][13] = 777;")).toBeVisible();
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("the picture follows each change, and is zoomed and panned by mouse and keyboard", async ({ ide, page }) => {
  const picture = pictureOn(page);
  await ide.open({ code });
  await ide.button("Debug").click();
  await expect(page.getByText("Next: int n = 14")).toBeVisible();
  await goToTheEnd(page);
  await expect(page.getByText(/^Not printed yet.*"no newline"$/)).toBeVisible();
  await expect(ide.output).toBeEmpty();
  await expect(picture.getByText('"notes.txt"', { exact: true })).toBeAttached();
  await expect(picture.getByText("0.33…").first()).toBeAttached();
  await expect(picture.locator("title", { hasText: /^m\[0\]\[0\] = 0.3333333333333333/ })).toBeAttached();

  const fitted = await widthOf(picture);
  await picture.press("-");
  expect(await widthOf(picture)).toBe(fitted);
  await ide.button("Zoom in").click();
  await picture.press("+");
  await picture.hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await widthOf(picture)) / fitted).toBeCloseTo(1.25 ** 3, 1);

  await ide.button("Step in").click();
  await expect(picture.getByText("777.0", { exact: true })).toBeInViewport({ ratio: 1 });
  await ide.button("Step in").click();
  await expect(picture.getByText("999", { exact: true })).toBeInViewport({ ratio: 1 });
  await expect(picture.getByText("777.0", { exact: true })).not.toBeInViewport();

  const before = await scrollOf(picture);
  await page.mouse.move(1100, 400);
  await page.mouse.down();
  await page.mouse.move(900, 400, { steps: 2 });
  await page.mouse.up();
  expect(await scrollOf(picture)).toBeCloseTo(before + 200, -1);
  await expect(page.getByRole("region", { name: "Selected object" })).toBeHidden();
  await ide.button("Fit").click();
  await expect.poll(() => widthOf(picture)).toBe(fitted);

  await ide.button("Picture in full screen").click();
  await expect(picture.locator("svg")).toBeInViewport({ ratio: 1 });
  await expectAccessible(page, '[role="dialog"]');
  await ide.button("Step back").click();
  await expect(page.getByRole("dialog")).toContainText("Next: n = 999;");
  await page.keyboard.press("Escape");
  await expect(ide.button("Picture in full screen")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("the picture is tapped, dragged and pinched", async ({ ide, page, context }) => {
    const picture = pictureOn(page);
    const device = await context.newCDPSession(page);
    /** Each finger goes from one x to another. */
    const swipe = async (...fingers: [number, number][]) => {
      const at = (share: number) => fingers.map(([from, to], id) => ({ id, x: from + (to - from) * share, y: 400 }));
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await page.goto(ide.address + fragmentOf({ code }));
    await ide.button("Debug").tap();
    await goToTheEnd(page);
    expect(await ide.button("Picture in full screen").boundingBox()).toMatchObject({ width: 44, height: 44 });
    await ide.button("Picture in full screen").tap();

    await picture.locator("rect", { hasText: /^m\[0\]\[0\] =/ }).tap();
    await expect(page.getByRole("region", { name: "Selected object" })).toContainText("0.3333333333333333");
    const fitted = await widthOf(picture);
    await swipe([150, 100], [250, 300]);
    await expect.poll(async () => (await widthOf(picture)) / fitted).toBeCloseTo(2, 1);
    expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);
    const before = await scrollOf(picture);
    await swipe([300, 100]);
    await expect.poll(() => scrollOf(picture)).toBeGreaterThan(before + 100);
  });
});
