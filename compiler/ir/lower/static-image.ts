import type { Abi } from "../../../runtime/isa/abi.ts";
import { type ByteOrder, shiftOfField } from "../../../runtime/isa/byte-order.ts";
import { evaluateConstant } from "../../check/constant.ts";
import type { FunctionSymbol, ObjectSymbol } from "../../check/symbols.ts";
import type { InitializerStore, StringLiteral } from "../../check/tree.ts";
import type { BitField } from "../../check/types.ts";
import type { Span } from "../../source/span.ts";
import type { IrData } from "../ir.ts";
import { fixedSizeOf } from "./representation.ts";
import { saturatedConstant } from "./saturated-constant.ts";

export type Image = Pick<IrData, "bytes" | "pointers">;

export interface Names {
  nameOf(target: ObjectSymbol | FunctionSymbol | StringLiteral, use: Span): string;
}

export const isStringStore = ({ type, value }: InitializerStore): boolean =>
  type.kind === "array" && value.kind === "string";

/** How far into the object a store can put anything but zeros. */
export function extentOf(store: InitializerStore): number {
  const { offset, type, value } = store;
  if (type.kind !== "array" || value.kind !== "string") return offset + (store.bits?.unitSize ?? fixedSizeOf(type));
  return offset + Math.min(value.bytes.length, type.length === undefined ? Infinity : fixedSizeOf(type));
}

/** The bytes that constant stores leave in memory, and the pointers among them. */
export function imageOf(stores: readonly InitializerStore[], names: Names, abi: Abi): Image {
  const order = abi.byteOrder;
  const flat = stores.flatMap(withoutLiterals);
  const bytes = new Uint8Array(flat.reduce((extent, store) => Math.max(extent, extentOf(store)), 0));
  const view = new DataView(bytes.buffer);
  const pointers = new Map<number, Image["pointers"][number]>();
  for (const store of flat) {
    const { offset, type, bits, value } = store;
    pointers.delete(offset);
    if (type.kind === "array" && value.kind === "string") {
      bytes.set(value.bytes.subarray(0, extentOf(store) - offset), offset);
      continue;
    }
    const size = extentOf(store) - offset;
    const known = saturatedConstant(value, abi) ?? evaluateConstant(value);
    if (!known) throw new Error("A static initializer is not constant.");
    if (known.kind === "integer") writeInteger(bytes.subarray(offset, offset + size), known.value, bits, order);
    else if (known.kind === "floating") writeFloating(view, offset, size, known, order);
    else if (known.kind === "complex")
      for (const [index, part] of [known.real, known.imaginary].entries())
        writeFloating(view, offset + (index * size) / 2, size / 2, part, order);
    else pointers.set(offset, { offset, symbol: names.nameOf(known.base, value.span), addend: known.offset });
  }
  return { bytes, pointers: [...pointers.values()] };
}

/** GNU C lets a compound literal initialize a static aggregate, as if its braces stood there. */
function withoutLiterals(store: InitializerStore): InitializerStore | InitializerStore[] {
  const { offset, value } = store;
  if (value.kind !== "compound-literal") return store;
  return value.initializer.stores
    .map((inner) => ({ ...inner, offset: offset + inner.offset }))
    .flatMap(withoutLiterals);
}

function writeInteger(bytes: Uint8Array, value: bigint, bits: BitField | undefined, order: ByteOrder): void {
  const size = bytes.length;
  const shift = bits ? BigInt(shiftOfField(order, size * 8, bits)) : 0n;
  let mask = BigInt.asUintN(bits?.width ?? size * 8, -1n) << shift;
  let rest = (value << shift) & mask;
  for (let done = 0; done < size; done++, mask >>= 8n, rest >>= 8n) {
    const at = order === "little" ? done : size - 1 - done;
    bytes[at] = (bytes[at] & ~Number(mask & 0xffn)) | Number(rest & 0xffn);
  }
}

function writeFloating(
  view: DataView,
  offset: number,
  size: number,
  { value, low }: { value: number; low: number },
  order: ByteOrder,
): void {
  const isLittle = order === "little";
  if (size === 4) view.setFloat32(offset, value, isLittle);
  else view.setFloat64(offset, value, isLittle);
  if (size === 16) view.setFloat64(offset + 8, low, isLittle);
}
