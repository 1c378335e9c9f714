/** What memory is known to hold at a point: the latest loads and stores that nothing since may have overwritten. */

import { unsignedFrom } from "../../../runtime/isa/byte-order.ts";
import { conversionOnLoad, mayAlias, sizeOfAccess } from "./alias.ts";
import type { DataTable } from "./effects.ts";
import type { Graph, MemoryValue, Value } from "./graph.ts";
import type { Maker } from "./maker.ts";

export type KnownMemory = readonly MemoryValue[];

const capacity = 16;

export function remember(known: KnownMemory, access: MemoryValue): KnownMemory {
  const kept = access.op === "load" ? known.slice() : known.filter((earlier) => !mayAlias(earlier, access));
  if (kept.length === capacity) kept.shift();
  kept.push(access);
  return kept;
}

export const knownOnBothPaths = (first: KnownMemory, second: KnownMemory): KnownMemory =>
  first === second || first.length === 0 ? first : first.filter((access) => second.includes(access));

/** What the load would give, if that is known. */
export function recall(maker: Maker, known: KnownMemory, load: MemoryValue): Value | undefined {
  const { type, offset } = load.detail;
  for (const earlier of known) {
    if (earlier.inputs[0] !== load.inputs[0] || earlier.detail.offset !== offset) continue;
    if (sizeOfAccess(earlier.detail.type) !== sizeOfAccess(type)) continue;
    return asLoaded(maker, earlier.op === "load" ? earlier : earlier.inputs[1], load);
  }
  return undefined;
}

/** What a load from a fixed place in a literal or a constant object gives. */
export function readConstantData(maker: Maker, data: DataTable, load: MemoryValue): Value | undefined {
  const base = load.inputs[0];
  const object = base.op === "symbol" ? data.get(base.detail) : undefined;
  if (!object?.readOnly || object.binding === "weak" || object.binding === "tentative") return undefined;
  const { type, offset } = load.detail;
  const size = sizeOfAccess(type);
  if (object.pointers.length > 0 || offset < 0 || offset + size > object.size || offset % size !== 0) return undefined;
  return asLoaded(maker, readBits(maker.graph, object.bytes, offset, size), load);
}

function asLoaded(maker: Maker, held: Value, load: MemoryValue): Value {
  const op = conversionOnLoad(held, load.detail.type);
  return op ? maker.make(op, load.type, held) : held;
}

function readBits(graph: Graph, bytes: Uint8Array, offset: number, size: number): Value {
  const held = Array.from({ length: size }, (_, index) => bytes.at(offset + index) ?? 0);
  return graph.constant(size === 8 ? "i64" : "i32", unsignedFrom(graph.abi.byteOrder, held));
}
