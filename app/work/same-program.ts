import { viewEntries } from "./link-view.ts";
import { toStored } from "./stored-work.ts";
import type { Work } from "./work.ts";

const viewFields: ReadonlySet<string> = new Set([
  "panel",
  "lesson",
  "moment",
  "activeFile",
  "cursor",
  "main",
  "keepsMain",
  ...Object.keys(viewEntries),
]);

/** The other fields of a work say how the program is looked at. */
export const isProgramField = (name: string): boolean => !viewFields.has(name);

/** A text that two works share exactly when they hold the same files, options and input. */
export function programText(work: Work): string {
  const fields = Object.entries(toStored(work)).filter(([name]) => isProgramField(name));
  return JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const isSameProgram = (a: Work, b: Work): boolean => programText(a) === programText(b);
