/** Questions about an executable by address. */
import type { SourceSpan } from "../isa/debug-info.ts";
import { decode } from "../isa/decode.ts";
import { type Executable, type FunctionInfo, type ObjectInfo, textAddress } from "../isa/executable.ts";
import type { Instruction } from "../isa/instructions.ts";

/** The index of the last item whose key is at most `value`, or -1. */
function lastAtOrBefore<Item>(items: readonly Item[], value: number, keyOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function indexHolding(items: readonly (FunctionInfo | ObjectInfo)[], address: number): number {
  const index = lastAtOrBefore(items, address, (item) => item.address);
  return index >= 0 && address < items[index].address + items[index].size ? index : -1;
}

/** -1 outside every function. */
export function functionIndexAt({ functions }: Executable, address: number): number {
  return indexHolding(functions, address);
}

export function functionAt({ functions }: Executable, address: number): FunctionInfo | undefined {
  return functions[indexHolding(functions, address)];
}

export function objectAt({ objects }: Executable, address: number): ObjectInfo | undefined {
  return objects[indexHolding(objects, address)];
}

export function spanAt({ lines, address: start }: FunctionInfo, address: number): SourceSpan | undefined {
  const index = lastAtOrBefore(lines, address - start, (line) => line.offset);
  return lines[Math.max(index, 0)]?.span;
}

export function instructionAt({ text }: Executable, address: number): Instruction | undefined {
  const word: number | undefined = text[(address - textAddress) / 4];
  return word === undefined ? undefined : decode(word, address);
}
