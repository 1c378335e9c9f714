/** Which accesses may touch the same bytes. Types play no part: any pointer may point at an object of any type. */
import type { MemoryType, UnaryOperator } from "../ir.ts";
import type { MemoryValue, Value } from "./graph.ts";

const sizes: Record<MemoryType, number> = { i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, f32: 4, i64: 8, f64: 8 };

export const sizeOfAccess = (type: MemoryType): number => sizes[type];

const extensions: Partial<Record<MemoryType, UnaryOperator>> = {
  i8: "sext8",
  u8: "zext8",
  i16: "sext16",
  u16: "zext16",
};

/** What happens to a value that is stored, and then loaded as a type of the same size. */
export const conversionOnLoad = (stored: Value, type: MemoryType): UnaryOperator | "bits" | undefined =>
  extensions[type] ?? (stored.type === type ? undefined : "bits");

const deepestAddress = 4;

/** The slot or symbol that an address was plainly computed from. */
function objectOf(address: Value, depth = 0): Value | undefined {
  if (address.op === "slot" || address.op === "symbol") return address;
  if (address.op !== "add" || depth === deepestAddress) return undefined;
  return objectOf(address.inputs[0], depth + 1) ?? objectOf(address.inputs[1], depth + 1);
}

export function mayAlias(first: MemoryValue, second: MemoryValue): boolean {
  const a = first.detail;
  const b = second.detail;
  if (first.inputs[0] === second.inputs[0]) {
    return a.offset < b.offset + sizes[b.type] && b.offset < a.offset + sizes[a.type];
  }
  if (a.aliasGroup !== undefined && b.aliasGroup !== undefined && a.aliasGroup !== b.aliasGroup) return false;
  const firstObject = objectOf(first.inputs[0]);
  const secondObject = firstObject && objectOf(second.inputs[0]);
  return !secondObject || firstObject === secondObject;
}
