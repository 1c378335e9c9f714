/** The functions that run before `main` or after it, and the tables through which the library finds them. */

import type { DataDefinition, ObjectFile } from "../mips/object-file.ts";
import { type Hook, isInitializerName, readHookName } from "../names/initializer-names.ts";

export const initializerTableNames: readonly string[] = ["__initializers", "__constructors", "__destructors"];

/** Undefined if no file has such a function. */
export function initializerTables(objects: readonly ObjectFile[], pointerSize: 4 | 8): ObjectFile | undefined {
  const names = objects.flatMap(({ definitions }) =>
    definitions.filter(({ binding }) => binding === "global").map(({ name }) => name),
  );
  const hooks = (kind: Hook["kind"]): string[] =>
    names
      .filter((name) => readHookName(name)?.kind === kind)
      .sort((a, b) => (readHookName(a)?.priority ?? 0) - (readHookName(b)?.priority ?? 0));
  const lists = [names.filter(isInitializerName), hooks("constructor"), hooks("destructor").reverse()];
  if (lists.every((list) => list.length === 0)) return undefined;
  const definitions = lists.map((list, index) => table(initializerTableNames[index], list, pointerSize));
  return { file: objects[0].file, definitions, imports: new Map() };
}

function table(name: string, symbols: readonly string[], pointerSize: 4 | 8): DataDefinition {
  const kind = pointerSize === 8 ? "doubleword" : "word";
  return {
    kind: "data",
    binding: "global",
    name,
    size: (symbols.length + 1) * pointerSize,
    alignment: pointerSize,
    readOnly: true,
    bytes: new Uint8Array(),
    relocations: symbols.map((symbol, number) => ({ offset: number * pointerSize, kind, symbol, addend: 0 })),
  };
}
