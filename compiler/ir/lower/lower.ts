import { sitesOf } from "../../check/sites.ts";
import type { TranslationUnit } from "../../check/tree.ts";
import { outline } from "../../parallel/outline/outline.ts";
import type { IrFunction, IrModule } from "../ir.ts";
import { describedAsWritten } from "./as-written.ts";
import type { LowerSettings } from "./context.ts";
import { DebugTypes } from "./debug-types.ts";
import { lowerFunction } from "./function.ts";
import { UnitData } from "./unit-data.ts";

/** Translates a typed tree that has no errors into IR. */
export function lower(source: TranslationUnit, settings: LowerSettings): IrModule {
  const { unit, originals } = outline(source, settings);
  const storage = new UnitData(settings.abi, settings.observe || settings.describe ? new DebugTypes() : undefined);
  const sites = settings.observe ? sitesOf(source) : undefined;
  for (const [copy, original] of originals) {
    const site = sites?.get(original);
    if (site) sites?.set(copy, site);
  }
  for (const object of unit.objects) storage.define(object);
  const functions = unit.items.flatMap((item) =>
    item.kind === "function" ? [describedAsWritten(lowerFunction(item, storage, sites, settings))] : [],
  );
  if (settings.describe && !settings.observe) for (const each of functions) removeProbes(each);
  const imports = new Map(storage.uses);
  for (const { name } of [...functions, ...storage.data]) imports.delete(name);
  return { file: unit.file, functions, data: storage.data, imports, threadLocals: storage.threadLocals };
}

function removeProbes({ blocks }: IrFunction): void {
  for (const block of blocks) block.instructions = block.instructions.filter(({ op }) => op !== "probe");
}
