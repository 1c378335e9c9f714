import { gzipSync } from "node:zlib";
import { devices } from "@playwright/test";
import { builtSite, Host, type Pages } from "./support/host.ts";
import { fragmentOf, Ide } from "./support/ide.ts";
import { greeter, mainWith } from "./support/programs.ts";
import { expect, test } from "./support/test.ts";
import { smallTargets } from "./support/touch.ts";

const welcomeOutput = "Sorry, we are 2 short.";

test("Run works before Monaco arrives, on less than 1.3 MB gzipped", async ({ page }) => {
  const sizes = new Map<string, number>();
  let releaseMonaco = () => {};
  const released = new Promise<void>((resolve) => {
    releaseMonaco = resolve;
  });
  const host = await Host.start(async (path) => {
    if (/Monaco/.test(path)) await released;
    const body = await builtSite(path);
    if (body) sizes.set(path, gzipSync(body).length);
    return body;
  });
  const ide = new Ide(page, host.address);
  await page.goto(host.address, { waitUntil: "commit" });
  await ide.editor.fill(mainWith('puts("early");'));
  await ide.run();
  await expect(ide.output).toHaveText("early");
  expect([...sizes.values()].reduce((sum, size) => sum + size)).toBeLessThan(1_300_000);

  releaseMonaco();
  await expect(ide.code).toContainText('puts("early");');
  host.stop();
});

test("a panel that cannot load leaves the editor and Run alone", async ({ ide, page }) => {
  await ide.open();
  await page.route(/Assembly/, (route) => route.abort());
  await ide.tab("Assembly").click();
  await expect(page.getByText("The Assembly panel could not be shown")).toBeVisible();
  await ide.run();
  await expect(ide.output).toHaveText(welcomeOutput);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the page gains isolation, takes an update without losing work, and works offline", async ({ page }) => {
    let pages: Pages = builtSite;
    const requested: string[] = [];
    const host = await Host.start((path) => {
      requested.push(path);
      return pages(path);
    });
    const ide = new Ide(page, host.address);
    await ide.open();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
    await ide.replaceCode(mainWith('int one = 1; printf("%d %d", (int)sizeof(long), *(char *)&one);'));
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

    pages = async (path) => {
      const body = await builtSite(path);
      if (path === "index.html") return String(body).replace("<html", "<html data-updated");
      return path === "service-worker.js" ? String(body).replaceAll(/(?<=["`])[0-9a-f]{32}(?=["`])/g, "updated") : body;
    };
    await page.reload();
    await expect(page.locator("html[data-updated]")).toBeAttached();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      while (registration.installing || registration.waiting || registration.active?.state !== "activated") {
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    });

    const abi = page.getByRole("combobox", { name: "ABI" });
    expect(requested.filter((path) => path.includes("libc-pc"))).toEqual([]);
    await abi.selectOption("pc");
    await ide.run();
    await expect(ide.output).toHaveText("8 1");
    await abi.selectOption("n32");

    host.stop();
    await page.reload();
    await expect(page.locator("html[data-updated]")).toBeAttached();
    await abi.selectOption("64");
    await ide.run();
    await expect(ide.output).toHaveText("8 0");
    await abi.selectOption("pc");
    await ide.run();
    await expect(ide.output).toHaveText("8 1");

    const [guide] = await Promise.all([
      page.context().waitForEvent("page"),
      ide.choose("Project", "Guide for teachers"),
    ]);
    await guide.getByRole("link", { name: "Grading", exact: true }).first().click();
    await expect(guide.getByRole("heading", { level: 1 })).toHaveText("Grading");
    await expect(guide.getByRole("navigation")).toHaveCSS("display", "flex");
    await guide.getByRole("link", { name: "For students" }).click();
    await expect(guide.getByRole("link", { name: "For students" })).toHaveAttribute("aria-current", "page");
  });
});

test("the snippet from Share works in a frame on another origin, and keeps a student's changes", async ({
  ide,
  page,
  browser,
}) => {
  await ide.open({ code: greeter });
  await ide.button("Share").click();
  const snippet = await page.getByRole("textbox", { name: "Embed" }).inputValue();
  const course = await Host.start(
    async () => `<!doctype html><title>Course</title><div style="width:700px">${snippet}</div>`,
  );

  const visitor = await browser.newPage();
  await visitor.goto(course.address);
  const frame = visitor.frameLocator("iframe");
  await expect(frame.getByRole("button", { name: "Open in a new tab" })).toBeVisible();
  await frame.getByRole("combobox", { name: "Dialect" }).selectOption("c99");
  await frame.getByRole("button", { name: "Run" }).click();
  await expect(frame.getByRole("textbox", { name: "Terminal input" })).toBeFocused();
  await visitor.keyboard.type("Lin\n19\n");
  await expect(frame.getByRole("log")).toContainText("Lin will be 20.");

  await visitor.reload();
  await expect(frame.getByRole("combobox", { name: "Dialect" })).toHaveValue("c99");
  await frame.getByRole("button", { name: "Reset to the original" }).click();
  await expect(frame.getByRole("combobox", { name: "Dialect" })).toHaveValue("xansi");
  await visitor.close();
  course.stop();
});

test.describe("on a phone", () => {
  const { viewport, hasTouch, isMobile } = devices["Pixel 5"];
  test.use({ viewport, hasTouch, isMobile });

  test("a plain editor with a row of symbols writes a program that runs", async ({ ide, page }) => {
    await page.goto(ide.address);
    await ide.editor.fill("int main() {");
    await page.keyboard.type("\nreturn 7");
    await ide.button(";").tap();
    await ide.button("}").tap();
    await expect(ide.editor).toHaveValue("int main() {\n    return 7;}");
    await ide.button("Run").tap();
    await expect(ide.status).toHaveText("Exited with status 7");
    await ide.button("Explain").tap();
    await expect(ide.tab("Promotions")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".monaco-editor")).toHaveCount(0);
  });

  test("taps explain names, marks and verdicts, a panel selects in the code, and fingers can hit every control", async ({
    ide,
    page,
  }) => {
    const code = `double a[9000];\nint main(void)\n{\n    int i, n = 3;\n    for (i = 1; i < 9000; i++)\n        a[i] = a[i - 1];\n\n    if (n = 2) n++;${"\n".repeat(60)}    return${" ".repeat(60)}12345 - n;\n}\n`;
    await page.goto(ide.address + fragmentOf({ code, flags: ["-apo"], panel: "tokens" }));
    await expect(page.locator("[data-hint^=' serial']")).toBeAttached();
    const { x, y } = await ide.editor.boundingBox();
    const tap = (line: number, left: number) => page.touchscreen.tap(x + left, y + 12 + 22 * (line - 0.5));
    const explanation = page.getByRole("complementary", { name: "Explanation" });
    await tap(5, -10);
    await expect(explanation).toContainText("One iteration may use an element that another stores.");
    await expect(ide.editor).not.toBeFocused();
    await tap(1, 60);
    await expect(explanation).toContainText("72,000 bytes");
    await tap(8, -10);
    expect(await smallTargets(page)).toEqual([]);
    await explanation.getByRole("button", { name: /^Try: / }).tap();
    await expect(ide.editor).toHaveValue(/n == 2/);
    await expect(explanation).toBeHidden();

    await ide.button("Explain").tap();
    await page.getByRole("listbox", { name: "Tokens" }).press("End");
    await page.getByRole("option", { name: /12345/ }).tap();
    for (const name of ["AST", "Promotions", "Assembly", "Compare"]) {
      await ide.tab(name).tap();
      await expect(page.getByText("Reading the program…")).toBeHidden();
      expect(await smallTargets(page), name).toEqual([]);
    }
    await ide.button("Code").tap();
    await expect(page.locator("[data-selected=true]")).toHaveText("12345");
    await expect(page.locator("[data-selected=true]")).toBeInViewport({ ratio: 0.9 });

    await ide.button("Debug").tap();
    await expect(ide.tab("Memory")).toBeInViewport({ ratio: 0.9 });
    await expect(page.getByRole("radio", { name: "Variables" })).toBeVisible();
    expect(await smallTargets(page)).toEqual([]);
  });
});
