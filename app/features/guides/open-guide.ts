import { openInNewTab } from "../../page/browser/new-tab.ts";

/** The build makes the guides from `docs`. A tab of their own leaves the program, and any run of it, as it is. */
export function openGuide(name: "students" | "teachers"): void {
  const address = new URL(`guides/${name}.html`, location.href).href;
  if (!openInNewTab(address)) location.assign(address);
}
