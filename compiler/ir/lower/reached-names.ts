/** What a unit refers to before it is optimized, so that a missing definition is an error at every level. */
import type { IrData, IrFunction } from "../ir.ts";

/** Every name that an external definition leads to. */
export function reachedNames(functions: readonly IrFunction[], data: readonly IrData[]): string[] {
  const definitions = new Map([...functions, ...data].map((definition) => [definition.name, definition]));
  const reached = new Set(
    [...definitions.values()].filter(({ binding }) => binding === "global").map(({ name }) => name),
  );
  for (const name of reached) {
    const definition = definitions.get(name);
    if (!definition) continue;
    if ("pointers" in definition) for (const { symbol } of definition.pointers) reached.add(symbol);
    else
      for (const { instructions } of definition.blocks)
        for (const instruction of instructions) {
          const target =
            instruction.op === "call" ? instruction.callee : "address" in instruction ? instruction.address : undefined;
          if (target?.kind === "symbol") reached.add(target.symbol);
        }
  }
  return [...reached];
}
