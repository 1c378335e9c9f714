/** The linker: joins the user's object files with as much of the library as they need. */
import type { Executable } from "../../runtime/isa/executable.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { ObjectFile } from "../mips/object-file.ts";
import type { Archive } from "./archive.ts";
import { Image } from "./image.ts";
import { initializerTables } from "./initializers.ts";
import { layOut, sizeOf } from "./layout.ts";
import { programTooLarge } from "./messages.ts";
import { Symbols } from "./symbols.ts";
import { checkThreadLocals } from "./thread-local.ts";
import { type Item, type LinkContext, siteOf, type UserItem } from "./unit.ts";
import { reportMissingMain, reportRivalShapes, reportUndefined } from "./unresolved.ts";

/** The size of the machine's address space, which the heap and the stack must share too. */
const highestAddress = 0x2000_0000;

export function link(objects: readonly ObjectFile[], library: Archive, context: LinkContext): Executable | undefined {
  const { dialect, reporter } = context;
  const errorsBefore = reporter.errorCount;
  const table = initializerTables(objects, dialect.abi.pointerSize);
  const symbols = new Symbols(table ? [...objects, table] : objects, library, context);
  const entryName = table ? "__start_with_initializers" : "__start";
  const entry = symbols.resolve(entryName, undefined);
  if (typeof entry !== "object") throw new Error(`The C library has no ${entryName}.`);
  const userItems = symbols.userItems();
  const roots: Item[] = userItems.filter(isAlwaysKept);
  if (symbols.resolve("main", undefined)) roots.push(entry);
  else reportMissingMain(symbols, reporter);
  reportRivalShapes(symbols, reporter);
  checkThreadLocals(symbols, context);
  const needed = findNeeded(roots, symbols, reporter);
  if (reporter.errorCount > errorsBefore) return undefined;

  const own = userItems.filter((item) => needed.has(item));
  const layout = layOut([...own, ...[...needed].filter(({ unit }) => !unit)]);
  if (layout.sections.zeroed.end > highestAddress) {
    reportTooLarge(own, layout.sections.zeroed.end, reporter);
    return undefined;
  }
  const image = new Image(layout, symbols, dialect.abi.byteOrder);
  return { abi: dialect.abi.name, entry: image.addressOf(entry), ...image.contents() };
}

/** An external definition must have all that it uses even if nothing calls it, and a debugger shows every variable. */
function isAlwaysKept({ definition }: Item): boolean {
  const { binding } = definition;
  return binding === "global" || binding === "tentative" || (definition.kind === "data" && !!definition.variable);
}

function findNeeded(roots: readonly Item[], symbols: Symbols, reporter: Reporter): Set<Item> {
  const needed = new Set(roots);
  const missing = new Set<string>();
  for (const item of needed) {
    for (const { symbol } of item.definition.relocations) {
      const target = symbols.resolve(symbol, item.unit);
      if (typeof target === "object") needed.add(target);
      if (target || missing.has(symbol)) continue;
      missing.add(symbol);
      reportUndefined(symbol, item, symbols, reporter);
    }
  }
  for (const item of roots.filter(({ unit }, index) => unit !== roots[index - 1]?.unit)) {
    for (const name of item.unit?.object.required ?? []) {
      if (missing.has(name) || symbols.resolve(name, item.unit)) continue;
      missing.add(name);
      reportUndefined(name, item, symbols, reporter);
    }
  }
  return needed;
}

function reportTooLarge(items: readonly UserItem[], needed: number, reporter: Reporter): void {
  const largest = items.reduce((a, b) => (sizeOf(b.definition) > sizeOf(a.definition) ? b : a));
  // A static variable in a function has a number after its name.
  const name = largest.definition.name.replace(/\.\d+$/, "");
  reporter.report(programTooLarge, { needed, room: highestAddress, name, largest: siteOf(largest) });
}
