/** The callee's side of a call: taking the parameters and giving the result. */
import { returnAddress } from "../../../runtime/isa/registers.ts";
import type { Argument, Parameter, Register } from "../../ir/ir.ts";
import {
  conventions,
  firstIntegerArgument,
  integerResult,
  isReturnedInMemory,
  placeArguments,
  placeResult,
  slotOffset,
} from "../conventions.ts";
import { memoryInstructions } from "../machine-code.ts";
import { access, inFrame, type Location } from "./addresses.ts";
import { bytesAt, copyBytes } from "./aggregates.ts";
import { type Delivery, deliver, passedTypeOf, prepare, receiveFromStack, receivePieces } from "./passing.ts";
import type { Selector } from "./selector.ts";

/** What the rest of a function needs to know of how it was entered. */
export interface Entry {
  /** Where a result in memory must go. */
  readonly resultAddress: Register | undefined;
  /** The first argument that matches `...`. */
  readonly unnamedArguments: Location;
}

export function selectEntry(code: Selector): Entry {
  const { abi, source } = code;
  const resultAddress = isReturnedInMemory(abi, source.result) ? code.newRegister(code.pointerType) : undefined;
  const hidden: Parameter[] = resultAddress === undefined ? [] : [{ kind: "scalar", register: resultAddress }];
  const parameters = [...hidden, ...source.parameters];
  const types = parameters.map((parameter) => passedTypeOf(code, parameter));
  const { placements, slotCount } = placeArguments(abi, { types, namedCount: types.length, variadic: source.variadic });
  if (source.blocks.some(({ instructions }) => instructions.some(({ op }) => op === "variadic-start"))) {
    storeUnnamedArguments(code, slotCount);
  }
  for (const [index, parameter] of parameters.entries()) receivePieces(code, parameter, placements[index].pieces);
  for (const [index, parameter] of parameters.entries()) receiveFromStack(code, parameter, placements[index]);
  return { resultAddress, unnamedArguments: inFrame(code, code.needs.top, slotOffset(abi, slotCount)) };
}

/** Puts them just below those on the stack, so that a `va_list` is a plain pointer that walks over all. */
function storeUnnamedArguments(code: Selector, firstSlot: number): void {
  const { abi, needs } = code;
  needs.variadicSize = Math.max(0, -slotOffset(abi, firstSlot));
  for (let slot = firstSlot; slot < conventions[abi.convention].registerSlots; slot++) {
    const home = inFrame(code, needs.top, slotOffset(abi, slot));
    access(code, memoryInstructions[code.wordType].store, firstIntegerArgument + slot, home);
  }
}

export function selectReturn(code: Selector, value: Argument | undefined, { resultAddress }: Entry): void {
  let deliveries: Delivery[] = [];
  if (resultAddress !== undefined) {
    if (value?.kind === "aggregate") {
      const target = bytesAt(code, { kind: "register", base: resultAddress, offset: 0 }, value.shape);
      copyBytes(code, target, bytesAt(code, value.address, value.shape));
    }
    deliveries = [{ register: integerResult, type: code.pointerType, value: code.register(resultAddress) }];
  } else if (value) {
    deliveries = prepare(code, value, { pieces: placeResult(code.abi, passedTypeOf(code, value)) });
  }
  code.emit("jr", [returnAddress], undefined, { reads: deliver(code, deliveries), writes: [] });
  code.leave({ kind: "return" }, []);
}
