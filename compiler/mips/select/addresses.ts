import type { Mnemonic } from "../../../runtime/isa/instructions.ts";
import type { Address } from "../../ir/ir.ts";
import { constant } from "../../ir/operands.ts";
import type { FrameObject, MachineRegister, Reference } from "../machine-code.ts";
import type { Selector } from "./selector.ts";
import { assign, inRegister } from "./values.ts";

/** An address as a load or a store takes it. */
export interface Location {
  readonly base: MachineRegister;
  readonly offset: number;
  readonly reference?: Reference;
}

/** Beyond this, an offset might not survive being split into two halves of a 32-bit number. */
const largestOffset = 2 ** 30;

export const inFrame = (code: Selector, object: FrameObject, offset = 0): Location => ({
  base: code.frameBase,
  offset,
  reference: { kind: "frame", object },
});

/** Only for locations from `locateBlock`, `inFrame` or a register. */
export const advance = (location: Location, bytes: number): Location => ({
  ...location,
  offset: location.offset + bytes,
});

export function locate(code: Selector, address: Address): Location {
  const { offset } = address;
  if (Math.abs(offset) > largestOffset) {
    const start = pointerTo(code, locate(code, { ...address, offset: 0 }));
    const distance = inRegister(code, constant(code.pointerType, offset));
    return { base: code.compute(code.pointerType, code.pointer.add, start, distance), offset: 0 };
  }
  switch (address.kind) {
    case "register":
      return { base: code.register(address.base), offset };
    case "slot":
      return locateSlot(code, address.slot, offset);
    case "symbol": {
      const base = code.temporary(code.pointerType);
      code.emit("lui", [base, 0], { kind: "high", symbol: address.symbol, addend: offset });
      return { base, offset: 0, reference: { kind: "low", symbol: address.symbol, addend: offset } };
    }
  }
}

/** A location that can be advanced. That of a symbol cannot, since its high half holds for one offset only. */
export function locateBlock(code: Selector, address: Address): Location {
  const location = locate(code, address);
  return location.reference?.kind === "low" ? { base: pointerTo(code, location), offset: 0 } : location;
}

export function access(code: Selector, mnemonic: Mnemonic, register: MachineRegister, location: Location): void {
  code.emit(mnemonic, [register, location.offset, location.base], location.reference);
}

export function loadAddress(code: Selector, target: MachineRegister, { base, offset, reference }: Location): void {
  if (offset === 0 && !reference) assign(code, code.pointerType, target, base);
  else code.emit(code.pointer.addConstant, [target, base, offset], reference);
}

/** A new register that holds the address. */
export function pointerTo(code: Selector, location: Location): MachineRegister {
  const pointer = code.temporary(code.pointerType);
  loadAddress(code, pointer, location);
  return pointer;
}

function locateSlot(code: Selector, slot: number, offset: number): Location {
  const object = code.needs.objects[slot];
  const { alignment } = code.source.slots[slot];
  if (!code.isOverAligned(alignment)) return inFrame(code, object, offset);
  const unaligned = pointerTo(code, inFrame(code, object, alignment - 1));
  const mask = inRegister(code, constant(code.pointerType, -alignment));
  return { base: code.compute(code.pointerType, "and", unaligned, mask), offset };
}
