import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type Page } from "@playwright/test";
import { builtSite, Host } from "./host.ts";
import { Ide } from "./ide.ts";

export { expect };

/** Gives each test the page, and fails it if the page throws, breaks its security policy or asks another origin. */
export const test = base.extend<{ ide: Ide }, { host: Host }>({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = await Host.start(builtSite);
      await use(host);
      host.stop();
    },
    { scope: "worker" },
  ],

  ide: async ({ context, page, host }, use) => {
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => {
      const isOurs = new URL(request.url()).origin === new URL(host.address).origin;
      if (!isOurs) faults.push(`The page asked for ${request.url()}`);
    });
    await use(new Ide(page, host.address));
    expect(faults).toEqual([]);
  },
});

/** Runs axe on the page, or on the part that `selector` names: all its rules in light, and those of contrast in dark. */
export async function expectAccessible(page: Page, selector = "html"): Promise<void> {
  const axe = (options: Parameters<AxeBuilder["options"]>[0]): AxeBuilder =>
    new AxeBuilder({ page })
      .setLegacyMode()
      .include(selector)
      .options({ resultTypes: ["violations"], ...options });
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const { violations } = await axe(colorScheme === "dark" ? { runOnly: ["color-contrast"] } : {}).analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} in ${colorScheme}: ${node.target} ${node.failureSummary}`),
    );
    expect(found).toEqual([]);
  }
}

/** Much quicker than the whole page, with its editor. */
export const expectAccessiblePanel = (page: Page): Promise<void> =>
  expectAccessible(page, '[aria-label="What the compiler made of it"]');
