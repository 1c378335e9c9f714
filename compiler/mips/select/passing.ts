/** Moving a value to and from the registers and the stack slots that a convention gives it. */
import { lowPartOffset } from "../../../runtime/isa/byte-order.ts";
import type { RegisterNumber } from "../../../runtime/isa/executable.ts";
import { stackPointer } from "../../../runtime/isa/registers.ts";
import type { Argument, Parameter, ValueType } from "../../ir/ir.ts";
import { isFloat } from "../../ir/operands.ts";
import type { PassedType, Piece, Placement } from "../conventions.ts";
import { memoryInstructions } from "../machine-code.ts";
import { access, advance, inFrame, type Location } from "./addresses.ts";
import { type Bytes, bytesAt, bytesFrom, copyBytes, loadPiece, storePiece } from "./aggregates.ts";
import { fromWords, toWords } from "./conversions.ts";
import type { Selector, Value } from "./selector.ts";
import { assign, inRegister, read } from "./values.ts";

/** A value that is ready to be put in a real register. */
export interface Delivery {
  readonly register: RegisterNumber;
  readonly type: ValueType;
  readonly value: Value;
}

export function passedTypeOf(code: Selector, item: Argument | Parameter): PassedType {
  if (item.kind === "aggregate") return item.shape;
  return code.typeOf("value" in item ? item.value : item.register);
}

/** Stores what goes on the stack, and computes the rest. This may take a loop, so no real register is set yet. */
export function prepare(code: Selector, argument: Argument, { pieces, stack }: Placement): Delivery[] {
  const slot: Location = { base: stackPointer, offset: stack?.offset ?? 0 };
  if (argument.kind === "aggregate") {
    const bytes = bytesAt(code, argument.address, argument.shape);
    if (stack) copyBytes(code, stackBytes(code, slot, bytes.size - stack.from), bytesFrom(bytes, stack.from));
    return pieces.map((piece) => ({ ...piece, value: loadPiece(code, bytes, piece) }));
  }
  const { value } = argument;
  const type = code.typeOf(value);
  if (stack && isFloat(type)) {
    access(code, memoryInstructions[type].store, read(code, value), slot);
    return [];
  }
  const words = stack || pieces.some((piece) => !isFloat(piece.type)) ? toWords(code, value) : [];
  for (let index = 0; stack && index < words.length; index++) {
    const location = advance(slot, index * code.abi.registerSize);
    access(code, memoryInstructions[code.wordType].store, inRegister(code, words[index]), location);
  }
  return pieces.map(({ register, type, offset }) => ({
    register,
    type,
    value: isFloat(type) ? code.value(value) : words[offset / code.abi.registerSize],
  }));
}

/** Sets the real registers, and names them. */
export function deliver(code: Selector, deliveries: readonly Delivery[]): RegisterNumber[] {
  for (const { register, type, value } of deliveries) assign(code, type, register, value);
  return deliveries.map(({ register }) => register);
}

/** Takes what came in registers. It emits no branch, since a real register keeps its value only within a block. */
export function receivePieces(code: Selector, target: Parameter, pieces: readonly Piece[]): void {
  if (pieces.length === 0) return;
  if (target.kind === "aggregate") {
    const bytes = bytesOfSlot(code, target);
    for (const piece of pieces) storePiece(code, bytes, piece, piece.register);
  } else if (isFloat(pieces[0].type)) {
    assign(code, pieces[0].type, code.register(target.register), pieces[0].register);
  } else {
    const registers = pieces.map(({ register }) => register);
    fromWords(code, target.register, registers);
  }
}

export function receiveFromStack(code: Selector, target: Parameter, { stack }: Placement): void {
  if (!stack) return;
  const slot = inFrame(code, code.needs.top, stack.offset);
  if (target.kind === "aggregate") {
    const rest = bytesFrom(bytesOfSlot(code, target), stack.from);
    copyBytes(code, rest, stackBytes(code, slot, rest.size));
    return;
  }
  const type = code.typeOf(target.register);
  const halves = type === "i64" ? code.settings.halves?.ofRegister(target.register) : undefined;
  if (halves) {
    for (const [index, half] of halves.entries()) access(code, "lw", code.register(half), advance(slot, 4 * index));
  } else {
    // An integer is widened to fill its slot, while a float sits at the start.
    const padding = type === "i32" ? lowPartOffset(code.abi.byteOrder, code.abi.registerSize, 4) : 0;
    access(code, memoryInstructions[type].load, code.register(target.register), advance(slot, padding));
  }
}

const stackBytes = (code: Selector, location: Location, size: number): Bytes => ({
  location,
  size,
  alignment: code.abi.registerSize,
});

const bytesOfSlot = (code: Selector, { slot, shape }: Parameter & { kind: "aggregate" }): Bytes =>
  bytesAt(code, { kind: "slot", slot, offset: 0 }, shape);
