/** `goto *pointer` is a switch over the labels whose addresses are taken, so the optimizer sees every way on. */

import type { ComputedGoto } from "../../check/tree.ts";
import type { Lowering } from "./context.ts";

export function lowerComputedGoto(lowering: Lowering, { target, owner, labels, span }: ComputedGoto): void {
  const { code, data, targets } = lowering;
  const pointer = lowering.scalar(target);
  const start = code.pointerTo({ kind: "symbol", symbol: data.nameOf(owner, span), offset: 0 });
  const cases = [...labels].map(([label, offset]) => ({ value: BigInt(offset), target: targets.blockOf(label) }));
  const otherwise = code.newBlock();
  code.terminate({ op: "switch", value: code.binary("sub", pointer, start), cases, otherwise, span });
  // A pointer that is no label's is followed all the same, and crashes as it would have.
  code.enter(otherwise);
  const callee = { kind: "pointer", value: pointer } as const;
  code.emit({ op: "call", callee, arguments: [], namedCount: 0, variadic: false, result: undefined, span });
  code.terminate({ op: "return", value: undefined, span });
}
