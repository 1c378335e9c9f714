/** The caller's side of a call. */
import type { Argument, Call, Instruction } from "../../ir/ir.ts";
import { isFloat } from "../../ir/operands.ts";
import {
  conventions,
  firstFloatArgument,
  firstIntegerArgument,
  floatResult,
  integerResult,
  isReturnedInMemory,
  placeArguments,
  placeResult,
  slotOffset,
} from "../conventions.ts";
import { loadAddress, locate } from "./addresses.ts";
import { fromWords, toWords } from "./conversions.ts";
import { type Delivery, deliver, passedTypeOf, prepare, receivePieces } from "./passing.ts";
import type { Selector } from "./selector.ts";
import { assign, read } from "./values.ts";

export function selectCall(code: Selector, call: Call): void {
  const { abi, needs } = code;
  const { callee, result, variadic } = call;
  const hidden = result?.kind === "aggregate" && isReturnedInMemory(abi, result.shape) ? [addressOf(code, result)] : [];
  const passed = [...hidden, ...call.arguments];
  const types = passed.map((argument) => passedTypeOf(code, argument));
  const namedCount = call.namedCount === undefined ? undefined : call.namedCount + hidden.length;
  const { placements, slotCount } = placeArguments(abi, { types, namedCount, variadic });
  const slotsNeeded = Math.max(slotCount, conventions[abi.convention].registerSlots);
  needs.outgoingSize = Math.max(needs.outgoingSize, slotOffset(abi, slotsNeeded));
  needs.makesCalls = true;

  const deliveries: Delivery[] = [];
  for (let index = 0; index < passed.length; index++)
    deliveries.push(...prepare(code, passed[index], placements[index]));
  const pieces = result && hidden.length === 0 ? placeResult(abi, passedTypeOf(code, result)) : [];
  const implied = { reads: deliver(code, deliveries), writes: pieces.map(({ register }) => register) };
  if (callee.kind === "symbol") code.emit("jal", [0], { kind: "jump", symbol: callee.symbol, addend: 0 }, implied);
  else code.emit("jalr", [read(code, callee.value)], undefined, implied);
  if (result) receivePieces(code, result, pieces);
}

function addressOf(code: Selector, { slot }: { readonly slot: number }): Argument {
  const value = code.newRegister(code.pointerType);
  loadAddress(code, code.register(value), locate(code, { kind: "slot", slot, offset: 0 }));
  return { kind: "scalar", value };
}

export function selectSystemCall(code: Selector, call: Instruction & { op: "syscall" }): void {
  const deliveries: Delivery[] = [{ register: integerResult, type: "i32", value: code.value(call.number) }];
  let [integers, floats] = [0, 0];
  for (const argument of call.arguments) {
    const type = code.typeOf(argument);
    if (isFloat(type)) {
      deliveries.push({ register: firstFloatArgument + 2 * floats++, type, value: code.value(argument) });
    } else {
      // A system call takes one register for each integer, so a pair gives its low word.
      const words = toWords(code, argument);
      deliveries.push({ register: firstIntegerArgument + integers++, type, value: words[words.length - 1] });
    }
  }
  code.emit("syscall", [], undefined, { reads: deliver(code, deliveries), writes: [integerResult, floatResult] });
  const type = code.typeOf(call.result);
  if (isFloat(type)) assign(code, type, code.register(call.result), floatResult);
  else if (type === "i32" || code.wordType === "i64") fromWords(code, call.result, [integerResult]);
  else fromWords(code, call.result, [code.compute("i32", "sra", integerResult, 31), integerResult]);
}
