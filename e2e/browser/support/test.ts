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

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}
