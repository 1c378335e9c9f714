/** Instruction selection: each IR instruction becomes a few machine instructions over virtual registers. */
import type { ProbeValue, ValueLocation } from "../../../runtime/isa/executable.ts";
import { stackPointer } from "../../../runtime/isa/registers.ts";
import type { Instruction, IrFunction, Operand, Terminator } from "../../ir/ir.ts";
import { constant, isRegister } from "../../ir/operands.ts";
import { threadOffset } from "../conventions.ts";
import { isRead, type MachineFunction, type MachineRegister, memoryInstructions } from "../machine-code.ts";
import { access, loadAddress, locate } from "./addresses.ts";
import { selectBinary, selectUnary } from "./arithmetic.ts";
import { type Entry, selectEntry, selectReturn } from "./callee.ts";
import { selectCall, selectSystemCall } from "./calls.ts";
import { selectBranch, selectComparison } from "./comparisons.ts";
import { selectConversion } from "./conversions.ts";
import { type SelectionSettings, Selector } from "./selector.ts";
import { selectSwitch } from "./switches.ts";
import { assign, inRegister, read } from "./values.ts";

export function select(source: IrFunction, settings: SelectionSettings): MachineFunction {
  const code = new Selector(source, settings);
  code.enter(code.blockOf(source.blocks[0]));
  const entry = selectEntry(code);
  for (const block of source.blocks) {
    if (block !== source.blocks[0]) code.enter(code.blockOf(block));
    for (const instruction of block.instructions) {
      code.span = instruction.span;
      selectInstruction(code, instruction, entry);
    }
    code.span = block.terminator.span;
    selectTerminator(code, block.terminator, entry);
  }
  return { blocks: code.blocks, types: code.types, needs: code.needs };
}

function selectInstruction(code: Selector, instruction: Instruction, entry: Entry): void {
  switch (instruction.op) {
    case "copy":
      assign(code, code.typeOf(instruction.result), code.register(instruction.result), code.value(instruction.value));
      break;
    case "unary":
      selectUnary(code, instruction);
      break;
    case "binary":
      selectBinary(code, instruction);
      break;
    case "compare":
      selectComparison(code, instruction, code.register(instruction.result));
      break;
    case "convert":
      selectConversion(code, instruction);
      break;
    case "address":
      loadAddress(code, code.register(instruction.result), locate(code, instruction.address));
      break;
    case "load": {
      const { type, result, address } = instruction;
      access(code, memoryInstructions[type].load, code.register(result), locate(code, address));
      break;
    }
    case "store": {
      const { type, value, address } = instruction;
      access(code, memoryInstructions[type].store, read(code, value), locate(code, address));
      break;
    }
    case "call":
      selectCall(code, instruction);
      break;
    case "syscall":
      selectSystemCall(code, instruction);
      break;
    case "variadic-start":
      loadAddress(code, code.register(instruction.result), entry.unnamedArguments);
      break;
    case "stack-allocate":
      allocateOnStack(code, code.register(instruction.result), read(code, instruction.size));
      break;
    case "stack-save":
      assign(code, code.pointerType, code.register(instruction.result), stackPointer);
      break;
    case "stack-restore":
      assign(code, code.pointerType, stackPointer, code.value(instruction.value));
      break;
    case "load-linked": {
      const { result, pointer } = instruction;
      code.emit(code.typeOf(result) === "i64" ? "lld" : "ll", [code.register(result), 0, read(code, pointer)]);
      break;
    }
    case "store-conditional":
      storeConditionally(code, instruction);
      break;
    case "sync":
      code.emit("sync", []);
      break;
    case "thread-offset":
      assign(code, code.pointerType, code.register(instruction.result), threadOffset);
      break;
    case "probe":
      selectProbe(code, instruction);
      break;
  }
}

function selectTerminator(code: Selector, terminator: Terminator, entry: Entry): void {
  switch (terminator.op) {
    case "jump":
      code.jump(code.blockOf(terminator.target));
      break;
    case "branch":
      selectBranch(code, terminator, code.blockOf(terminator.whenTrue), code.blockOf(terminator.whenFalse));
      break;
    case "switch":
      selectSwitch(code, terminator);
      break;
    case "return":
      selectReturn(code, terminator.value, entry);
      break;
  }
}

/** The room for outgoing arguments stays at the bottom of the stack, so the new room starts above it. */
function allocateOnStack(code: Selector, target: MachineRegister, size: MachineRegister): void {
  const lowered = code.compute(code.pointerType, code.pointer.subtract, stackPointer, size);
  const mask = inRegister(code, constant(code.pointerType, -code.abi.stackAlignment));
  code.emit("and", [stackPointer, lowered, mask]);
  const reference = { kind: "frame", object: code.needs.aboveArguments } as const;
  loadAddress(code, target, { base: stackPointer, offset: 0, reference });
}

/** `sc` puts its verdict in the register that it stored. */
function storeConditionally(
  code: Selector,
  { result, pointer, value }: Instruction & { op: "store-conditional" },
): void {
  const type = code.typeOf(value);
  const register = code.temporary(type);
  assign(code, type, register, code.value(value));
  code.emit(type === "i64" ? "scd" : "sc", [register, 0, read(code, pointer)]);
  assign(code, type, code.register(result), register);
}

function selectProbe(code: Selector, probe: Instruction & { op: "probe" }): void {
  const operands: MachineRegister[] = [];
  const locationOf = (operand: Operand): ValueLocation => {
    if (!isRegister(operand)) return { kind: "constant", value: operand.value };
    const halves = code.typeOf(operand) === "i64" ? code.settings.halves?.ofRegister(operand) : undefined;
    if (halves) return { kind: "pair", high: locationOf(halves[0]), low: locationOf(halves[1]) };
    operands.push(code.register(operand));
    return { kind: "register", register: code.register(operand) };
  };
  const values = probe.values.map((value): ProbeValue => ({ type: code.typeOf(value), location: locationOf(value) }));
  const roles = operands.map(() => isRead);
  code.append({ mnemonic: "probe", operands, roles, span: probe.span, note: probe.note, values });
}
