import type { AddressInfo } from "node:net";
import { chromium, type Page } from "@playwright/test";
import { siteDirectory } from "../../app/cli/paths.ts";
import { createSiteServer } from "../../app/cli/site-server.ts";
import { findChromium } from "../browser/support/chromium.ts";

/** Serves a folder on loopback, isolated, and gives a page of a fresh Chromium with the folder's address. */
export async function withPage<Result>(
  use: (page: Page, address: string) => Promise<Result>,
  folder = siteDirectory,
): Promise<Result> {
  const server = createSiteServer(folder);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ serviceWorkers: "block", viewport: { width: 1440, height: 900 } });
    return await use(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}
