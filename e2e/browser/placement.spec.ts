import type { Locator, Page } from "@playwright/test";
import { expect, expectAccessiblePanel, test } from "./support/test.ts";

const [rows, columns] = [24, 20];

const distributed = `double a[${rows}][${columns}];
#pragma distribute_reshape a[cyclic(2)][block]
int main(void) {
    int r, c;
#pragma parallel local(r, c)
#pragma pfor nest(r, c) affinity(r, c) = data(a[r][c])
    for (r = 0; r < ${rows}; r++)
        for (c = 0; c < ${columns}; c++) a[r][c] = r;
    return 0;
}
`;

/** Eight threads make a grid of 4 × 2. */
const ownerOf = (row: number, column: number): number => 2 * (Math.floor(row / 2) % 4) + Math.floor(column / 10);

const expected = (wordsFor: (owner: number) => string): string[][] =>
  Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => wordsFor(ownerOf(row, column))),
  );

const panelOf = (page: Page): Locator => page.getByRole("tabpanel", { name: "Placement" });

const choose = (page: Page, name: string): Promise<void> => panelOf(page).getByRole("radio", { name }).check();

/** Reads each cell's colour off the canvas, near a corner and so clear of any label, and looks it up in the legend. */
function readGrid(page: Page): Promise<(string | undefined)[][]> {
  return panelOf(page).evaluate(
    (panel, size) => {
      const canvas = panel.querySelector("canvas");
      const context = canvas?.getContext("2d");
      if (!canvas?.width || !context) return [];
      const swatches = [...panel.querySelectorAll('[aria-label="Legend"] span')];
      const legend = new Map(
        swatches.map((each) => [getComputedStyle(each).backgroundColor, each.parentElement?.textContent]),
      );
      return Array.from({ length: size.rows }, (_, row) =>
        Array.from({ length: size.columns }, (_, column) => {
          const [x, y] = [((column + 0.4) * canvas.width) / size.columns, ((row + 0.3) * canvas.height) / size.rows];
          return legend.get(`rgb(${context.getImageData(x, y, 1, 1).data.slice(0, 3).join(", ")})`);
        }),
      );
    },
    { rows, columns },
  );
}

test("the grid follows the owner formulas, in the preview and in a run", async ({ ide, page }) => {
  const panel = panelOf(page);
  const threads = expected((owner) => `thread ${owner}`);
  await ide.open({ code: distributed, flags: ["-mp"], panel: "placement" });
  await expect.poll(() => readGrid(page)).toEqual(threads);

  await ide.button("Simulate").click();
  await expect(panel.getByText("Run 1: 8 threads on 8 CPUs.")).toBeVisible();
  await expect.poll(() => readGrid(page)).toEqual(expected((owner) => `node ${owner >> 1}`));
  for (const colouring of ["Owner", "Used by"]) {
    await choose(page, colouring);
    await expect.poll(() => readGrid(page)).toEqual(threads);
  }

  await panel.getByRole("application").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await expect(panel.getByText("a[2][16]: owned by thread 3, on node 1, used by thread 3")).toBeVisible();
  await expectAccessiblePanel(page);

  await choose(page, "Table");
  await panel.getByLabel("First column").fill("6");
  const shown = expected((owner) => `T${owner}`).slice(0, 12);
  await expect(panel.getByRole("table", { name: "a: Used by" }).getByRole("cell")).toHaveText(
    shown.flatMap((row) => row.slice(6, 14)),
  );
  await panel.getByRole("slider", { name: "Part of the run" }).fill("0");
  await expect(panel.getByRole("table", { name: "a: Used by" }).getByRole("cell").first()).toHaveText("–");
});

test("the example is explained, cured, compared and scaled", async ({ ide, page }) => {
  const panel = panelOf(page);
  await ide.open({ code: "int main(void) { return 0; }", panel: "placement" });
  await ide.button("Open an example").click();
  await expect(panel.getByRole("list", { name: "Findings" })).toContainText('All pages of "grid" are on node 0.');
  await expect(ide.output).toContainText("137");
  await expect(ide.code).toContainText(/=\srow;\s+1,02\d\slocal\smisses/);
  await expect(panel.getByRole("table", { name: "Misses by source line" }).getByRole("row").nth(1)).toContainText(
    "line 19",
  );

  await ide.editor.focus();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let line = 1; line < 8; line++) await page.keyboard.press("ArrowDown");
  await ide.paste("#pragma distribute grid[block][*]");
  await expect(ide.code).not.toContainText("misses");
  await ide.button("Simulate").click();
  await expect(panel.getByText("No costly placement")).toBeVisible();

  await choose(page, "Side by side");
  await expect(panel.getByRole("row", { name: /^Remote misses/ })).toContainText(/−9\d%/);
  await choose(page, "Speed-up");
  await ide.button("Measure the speed-up").click();
  await expect(panel.getByRole("row", { name: /^64 64 / })).toContainText(/\d\d\.\d×/);
  await expectAccessiblePanel(page);
});

test("a simulation shows its progress, and Stop keeps what it did", async ({ ide, page }) => {
  const panel = panelOf(page);
  await ide.open({
    code: "volatile int a[64]; int main(void) { for (unsigned i = 0;; i++) a[i % 64]++; }",
    panel: "placement",
  });
  await ide.button("Simulate").click();
  await expect(panel.getByText(/^[1-9][\d,]+ instructions so far/)).toBeVisible();
  await ide.button("Stop").click();
  await expect(panel.getByText("The program did not reach its end.")).toBeVisible();
  await expect(panel.getByRole("table", { name: "Misses by array" })).toContainText(/a[\d,]{6,}/);
});
