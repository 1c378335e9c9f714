import { isSystemFile } from "../source/span.ts";
import type { Checked } from "./check.ts";

/** Whether the unit refers to a function of <fenv.h>. Including the header is not enough. */
export function usesFloatEnvironment({ scopes: [file], occurrences }: Checked): boolean {
  const header = file.symbols.get("fenv_t")?.span.file;
  if (header === undefined || !isSystemFile(header)) return false;
  return occurrences.some(
    (each) =>
      each.kind === "symbol" && !each.declares && each.entity.kind === "function" && each.entity.span.file === header,
  );
}
