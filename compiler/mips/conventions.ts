/** The three calling conventions. Arguments are laid out in slots, as if in a struct; the first slots go in registers. */

import type { Abi, ConventionName } from "../../runtime/isa/abi.ts";
import type { RegisterNumber } from "../../runtime/isa/executable.ts";
import { firstFloatRegister } from "../../runtime/isa/registers.ts";
import type { Aggregate, ValueType } from "../ir/ir.ts";
import { isFloat } from "../ir/operands.ts";
import { roundUp } from "./numbers.ts";

interface Convention {
  readonly registerSlots: number;
  /** Whether the caller leaves room on the stack for the slots that travel in registers. */
  readonly reservesRegisterSlots: boolean;
  /** `leading`: the first two arguments, if nothing but floats comes before. `by-slot`: slot n may use `$f(12+n)`. */
  readonly floatArguments: "leading" | "by-slot";
  readonly largestAggregateResult: number;
  /** The registers that the allocator may use, each list in order of preference. */
  readonly callerSaved: readonly RegisterNumber[];
  readonly calleeSaved: readonly RegisterNumber[];
}

const floats = (...numbers: number[]): RegisterNumber[] => numbers.map((number) => firstFloatRegister + number);

export const assemblerTemporary = 1;
/** Added to the address of a thread-local object, it gives the running thread's copy. */
export const threadOffset = 27;
export const integerResult = 2;
export const firstIntegerArgument = 4;
export const [floatResult, firstFloatArgument] = floats(0, 12);

/** Never allocated: a spilled value passes through them. `$26` to `$28` belong to the system and stay untouched. */
export const integerScratch: readonly RegisterNumber[] = [24, 25, assemblerTemporary];
export const floatScratch: readonly RegisterNumber[] = floats(8, 10);

// Registers that carry arguments and results come last, so that they are free for the values that want them.
const savedIntegers = [16, 17, 18, 19, 20, 21, 22, 23, 30];
const newTemporaries = [12, 13, 14, 15, 11, 10, 9, 8, 3, 2, 7, 6, 5, 4];
const newFloatTemporaries = floats(4, 5, 6, 7, 9, 11, 1, 3, 2, 19, 18, 17, 16, 15, 14, 13, 0, 12);
const newConvention = {
  registerSlots: 8,
  reservesRegisterSlots: false,
  floatArguments: "by-slot",
  largestAggregateResult: 16,
} as const;

export const conventions: Readonly<Record<ConventionName, Convention>> = {
  o32: {
    registerSlots: 4,
    reservesRegisterSlots: true,
    floatArguments: "leading",
    largestAggregateResult: -1,
    callerSaved: [8, 9, 10, 11, 12, 13, 14, 15, 3, 2, 7, 6, 5, 4, ...floats(4, 6, 16, 18, 2, 0, 14, 12)],
    calleeSaved: [...savedIntegers, ...floats(20, 22, 24, 26, 28, 30)],
  },
  n32: {
    ...newConvention,
    callerSaved: [...newTemporaries, ...newFloatTemporaries, ...floats(21, 23, 25, 27, 29, 31)],
    calleeSaved: [...savedIntegers, ...floats(20, 22, 24, 26, 28, 30)],
  },
  n64: {
    ...newConvention,
    callerSaved: [...newTemporaries, ...newFloatTemporaries, ...floats(20, 21, 22, 23)],
    calleeSaved: [...savedIntegers, ...floats(24, 25, 26, 27, 28, 29, 30, 31)],
  },
};

export type PassedType = ValueType | Aggregate;

/** A register, and the part of a value that it carries: what is `offset` bytes into it. */
export interface Piece {
  readonly register: RegisterNumber;
  readonly offset: number;
  readonly type: ValueType;
}

export interface Placement {
  readonly pieces: readonly Piece[];
  /** The value's bytes from `from` on lie on the stack, `offset` bytes above the stack pointer at the call. */
  readonly stack?: { readonly offset: number; readonly from: number };
}

export interface Signature {
  /** With the address for a result in memory first, if there is one. */
  readonly types: readonly PassedType[];
  /** Undefined for a call without a prototype. */
  readonly namedCount: number | undefined;
  readonly variadic: boolean;
}

export const scalarSize = (type: ValueType): 4 | 8 => (type === "i32" || type === "f32" ? 4 : 8);

export const wordTypeOf = (abi: Abi): "i32" | "i64" => (abi.registerSize === 8 ? "i64" : "i32");

/** Where a slot is, or would be, relative to the stack pointer at the call. */
export function slotOffset(abi: Abi, slot: number): number {
  const { registerSlots, reservesRegisterSlots } = conventions[abi.convention];
  return (reservesRegisterSlots ? slot : slot - registerSlots) * abi.registerSize;
}

export function placeArguments(abi: Abi, signature: Signature): { placements: Placement[]; slotCount: number } {
  const { registerSlots } = conventions[abi.convention];
  let slot = 0;
  const placements = signature.types.map((type, index): Placement => {
    const { size, alignment } =
      typeof type === "string" ? { size: scalarSize(type), alignment: scalarSize(type) } : type;
    if (alignment > abi.registerSize) slot = roundUp(slot, 2);
    const pieces: Piece[] = [];
    let offset = 0;
    for (; offset < size && slot < registerSlots; offset += abi.registerSize, slot++) {
      const inFloat = floatPiece(abi, signature, index, slot, offset);
      if (inFloat) pieces.push(inFloat);
      // Without a prototype the callee may be variadic, and would then look in the integer register.
      const isCovered = pieces.some((piece) => piece.offset + scalarSize(piece.type) > offset);
      if (isCovered && signature.namedCount !== undefined) continue;
      pieces.push({ register: firstIntegerArgument + slot, offset, type: wordTypeOf(abi) });
    }
    if (offset >= size) return { pieces };
    const stack = { offset: slotOffset(abi, slot), from: offset };
    slot += Math.ceil((size - offset) / abi.registerSize);
    return { pieces, stack };
  });
  return { placements, slotCount: slot };
}

function floatPiece(abi: Abi, signature: Signature, index: number, slot: number, offset: number): Piece | undefined {
  const { types, namedCount, variadic } = signature;
  const type = types[index];
  if (conventions[abi.convention].floatArguments === "leading") {
    const isLeading = index < 2 && !variadic && isFloatScalar(types[0]) && offset === 0;
    return isLeading && isFloatScalar(type) ? { register: firstFloatArgument + 2 * index, offset, type } : undefined;
  }
  if (variadic && index >= (namedCount ?? 0)) return undefined;
  const register = firstFloatArgument + slot;
  if (typeof type === "string") return isFloat(type) ? { register, offset, type } : undefined;
  const isDouble = type.floats.some((member) => member.offset === offset && member.type === "f64");
  return isDouble ? { register, offset, type: "f64" } : undefined;
}

const isFloatScalar = (type: PassedType): type is "f32" | "f64" => type === "f32" || type === "f64";

/** Such a result goes to an address that is a hidden first argument, and is handed back in `$2`. */
export const isReturnedInMemory = (abi: Abi, type: PassedType | undefined): type is Aggregate =>
  typeof type === "object" && type.size > conventions[abi.convention].largestAggregateResult;

/** The registers of a result that is not returned in memory. */
export function placeResult(abi: Abi, type: PassedType): Piece[] {
  if (isFloatScalar(type)) return [{ register: floatResult, offset: 0, type }];
  if (typeof type === "object" && type.onlyFloats && type.floats.length <= 2) {
    return type.floats.map((member, index) => ({ register: floatResult + 2 * index, ...member }));
  }
  const size = typeof type === "string" ? scalarSize(type) : type.size;
  return Array.from({ length: Math.ceil(size / abi.registerSize) }, (_, index) => ({
    register: integerResult + index,
    offset: index * abi.registerSize,
    type: wordTypeOf(abi),
  }));
}
