import { readFileSync } from "node:fs";
import { expect, test } from "./support/test.ts";

const code = `double grid[24][20];
#pragma distribute_reshape grid[cyclic(2)][block]
int main(void) {
    unsigned short stock = 3;
    int row = stock - 5;
#pragma parallel local(row)
#pragma pfor
    for (row = 0; row < 24; row++) grid[row][0] = row;
    return 0;
}
`;

test("each panel's picture is saved whole, as SVG that stands alone and as PNG", async ({ ide, page }) => {
  const save = async (item: string): Promise<Buffer> => {
    await ide.button("Save the picture").first().click();
    const download = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: item }).click();
    return readFileSync(await (await download).path());
  };
  const saveSvg = async (item = "Save as SVG"): Promise<string[]> => {
    const svg = String(await save(item));
    expect(svg.replace(/base64,[^)]*/g, "")).not.toMatch(/foreignObject|<image|var\(|class=|NaN/);
    expect(svg).toContain("data:font/woff2;base64,");
    return page.evaluate((text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      if (parsed.querySelector("parsererror")) throw new Error("The file is not XML.");
      return [...parsed.querySelectorAll("text")].map(({ textContent }) => textContent);
    }, svg);
  };

  await ide.open({ code, flags: ["-mp"], cpus: 4, cursor: code.indexOf("- 5") });
  expect(await saveSvg()).toEqual(expect.arrayContaining(["stock - 5", "unsigned short", "integer promotion"]));
  const png = await save("Save as PNG");
  expect(String(png.subarray(1, 4))).toBe("PNG");
  expect(png.length).toBeGreaterThan(20_000);

  await ide.tab("Placement").click();
  const whole = await saveSvg();
  expect(whole).toEqual(expect.arrayContaining(["0–23", "0–19", "T3", "thread 3"]));
  await ide.button("Zoom in").click();
  expect(await saveSvg("Save all as SVG")).toEqual(whole);
  expect(await saveSvg("Save this part as SVG")).not.toContain("0–23");

  await ide.tab("Threads").click();
  await ide.run();
  expect(await saveSvg()).toEqual(expect.arrayContaining(["Timeline", "Loop chunk", "Thread 3"]));

  await ide.replaceCode("int stock = 3, row = 4; int main(void) { return stock + row; }");
  await ide.button("Debug").click();
  await expect(page.getByRole("region", { name: "Picture of memory" })).toBeVisible();
  expect(await saveSvg()).toEqual(expect.arrayContaining(["main", "stock", "row"]));
});
