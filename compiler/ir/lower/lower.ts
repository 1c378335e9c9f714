import { sitesOf } from "../../check/sites.ts";
import type { TranslationUnit } from "../../check/tree.ts";
import { outline } from "../../parallel/outline/outline.ts";
import type { Originals } from "../../parallel/outline/rewrite.ts";
import type { IrFunction, IrModule } from "../ir.ts";
import { describedAsWritten } from "./as-written.ts";
import type { LowerSettings } from "./context.ts";
import { DebugTypes } from "./debug-types.ts";
import { lowerFunction } from "./function.ts";
import { passCaptures } from "./nested-functions.ts";
import { reachedNames } from "./reached-names.ts";
import { UnitData } from "./unit-data.ts";

/** Translates a typed tree that has no errors into IR. */
export function lower(source: TranslationUnit, settings: LowerSettings): IrModule {
  const rewritten: Originals = new Map();
  const { unit, originals } = outline(passCaptures(source, settings.abi, rewritten), settings);
  const storage = new UnitData(
    settings.abi,
    settings.observe || settings.describe ? new DebugTypes(source) : undefined,
  );
  const sites = settings.observe ? sitesOf(source) : undefined;
  for (const [copy, original] of [...rewritten, ...originals]) {
    const site = sites?.get(original);
    if (site) sites?.set(copy, site);
  }
  for (const object of unit.objects) storage.define(object);
  for (const item of unit.items)
    if (item.kind === "function") storage.addHooks(item.symbol, unit.file, settings.abi.pointerSize);
  const functions = unit.items.flatMap((item) =>
    item.kind === "function" ? [describedAsWritten(lowerFunction(item, storage, sites, settings))] : [],
  );
  if (settings.describe && !settings.observe) for (const each of functions) removeProbes(each);
  const imports = new Map(storage.uses);
  for (const { name } of [...functions, ...storage.data]) imports.delete(name);
  const required = new Set(reachedNames(functions, storage.data).filter((name) => imports.has(name)));
  return { file: unit.file, functions, data: storage.data, imports, required, threadLocals: storage.threadLocals };
}

function removeProbes({ blocks }: IrFunction): void {
  for (const block of blocks) block.instructions = block.instructions.filter(({ op }) => op !== "probe");
}
