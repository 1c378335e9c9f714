/** Runs integer IR directly, to compare a module with its optimized self. */
import type { SourceSpan } from "../../../../runtime/isa/debug-info.ts";
import type { Address, Instruction, IrFunction, IrModule, MemoryType, Operand, Terminator } from "../../ir.ts";
import { constant, isRegister, resultOf, typeOf } from "../../operands.ts";
import { sizeOfAccess } from "../alias.ts";
import { fold, holds } from "../fold.ts";
import type { Operator } from "../operators.ts";

type Numeric = number | bigint;

class Crash extends Error {}

/** What `main` does: the arguments of each call to a function that is not defined, and any crash with its call stack. */
export function evaluate(module: IrModule): string[] {
  const machine = new Machine(module);
  try {
    machine.call("main", [], []);
  } catch (error) {
    if (!(error instanceof Crash)) throw error;
    machine.trace.push(error.message);
  }
  return machine.trace;
}

const lowestAddress = 0x1000;

class Machine {
  readonly trace: string[] = [];
  readonly memory = new Uint8Array(0x4000);
  readonly symbols = new Map<string, number>();
  top = lowestAddress;

  constructor(private readonly module: IrModule) {
    for (const { name, size } of module.data) this.symbols.set(name, this.allocate(size));
  }

  allocate(size: number): number {
    const address = this.top;
    this.top += (size + 7) & ~7;
    return address;
  }

  call(name: string, passed: Numeric[], stack: string[]): Numeric {
    const callee = this.module.functions.find((each) => each.name === name);
    if (!callee) {
      this.trace.push(`${name}(${passed.join()})`);
      return 0;
    }
    const { top } = this;
    const result = new Frame(this, callee, stack).run(passed);
    this.top = top;
    return result;
  }
}

class Frame {
  private readonly registers: Numeric[] = [];
  private readonly slots: number[];

  constructor(
    private readonly machine: Machine,
    private readonly code: IrFunction,
    private readonly callers: string[],
  ) {
    this.slots = code.slots.map(({ size }) => machine.allocate(size));
  }

  run(passed: Numeric[]): Numeric {
    this.code.parameters.forEach((parameter, index) => {
      if (parameter.kind === "scalar") this.registers[parameter.register] = passed[index];
    });
    for (let block = this.code.blocks[0]; ; ) {
      for (const instruction of block.instructions) this.execute(instruction);
      const { terminator } = block;
      if (terminator.op === "return")
        return terminator.value?.kind === "scalar" ? this.read(terminator.value.value) : 0;
      block = this.successor(terminator);
    }
  }

  private successor(exit: Exclude<Terminator, { op: "return" }>) {
    if (exit.op === "jump") return exit.target;
    if (exit.op === "switch") {
      return exit.cases.find(({ value }) => value === BigInt(this.read(exit.value)))?.target ?? exit.otherwise;
    }
    const type = typeOf(exit.left, this.code.registers);
    return holds(exit.condition, type, this.read(exit.left), this.read(exit.right)) ? exit.whenTrue : exit.whenFalse;
  }

  private execute(instruction: Instruction): void {
    const result = this.perform(instruction);
    const register = resultOf(instruction);
    if (register !== undefined) this.registers[register] = constant(this.code.registers[register], result).value;
  }

  private perform(instruction: Instruction): Numeric {
    switch (instruction.op) {
      case "copy":
        return this.read(instruction.value);
      case "unary":
      case "convert":
        return this.compute(instruction, instruction.operator, instruction.value, instruction.value);
      case "binary":
        return this.compute(instruction, instruction.operator, instruction.left, instruction.right);
      case "compare":
        return this.compute(instruction, instruction.condition, instruction.left, instruction.right);
      case "address":
        return this.address(instruction.address);
      case "load":
        return extend(
          this.bytes(instruction).reduce((bits, byte) => (bits << 8n) | BigInt(byte), 0n),
          instruction.type,
        );
      case "store": {
        const bytes = this.bytes(instruction);
        const bits = BigInt(this.read(instruction.value));
        bytes.set(bytes.map((_, index) => Number((bits >> BigInt(8 * (bytes.length - 1 - index))) & 0xffn)));
        return 0;
      }
      case "call": {
        const passed = instruction.arguments.map((each) => (each.kind === "scalar" ? this.read(each.value) : 0));
        const name = instruction.callee.kind === "symbol" ? instruction.callee.symbol : "";
        return this.machine.call(name, passed, this.stackAt(instruction));
      }
      default:
        throw new Error(`Cannot evaluate ${instruction.op}.`);
    }
  }

  private compute(at: Instruction & { result: number }, op: Operator, left: Operand, right: Operand): Numeric {
    const { registers } = this.code;
    const result = fold(op, typeOf(left, registers), registers[at.result], this.read(left), this.read(right));
    if (result === undefined) throw new Crash(`trap in ${this.stackAt(at)}`);
    return result;
  }

  private bytes(access: Instruction & { op: "load" | "store" }): Uint8Array {
    const address = this.address(access.address);
    if (address < lowestAddress) throw new Crash(`fault in ${this.stackAt(access)}`);
    return this.machine.memory.subarray(address, address + sizeOfAccess(access.type));
  }

  private stackAt(instruction: Instruction): string[] {
    const frames: string[] = [];
    let span: SourceSpan = instruction.span;
    for (; span.inlined; span = span.inlined.callSite) frames.push(`${span.inlined.function}:${span.start}`);
    return [...frames, `${this.code.name}:${span.start}`, ...this.callers];
  }

  private address(address: Address): number {
    if (address.kind === "register") return (Number(this.read(address.base)) + address.offset) | 0;
    return (
      address.offset +
      (address.kind === "slot" ? this.slots[address.slot] : (this.machine.symbols.get(address.symbol) ?? 0))
    );
  }

  private read(operand: Operand): Numeric {
    const value = isRegister(operand) ? this.registers[operand] : operand.value;
    if (value === undefined) throw new Error(`${this.code.name} reads %${operand} before it is set.`);
    return value;
  }
}

const extend = (bits: bigint, type: MemoryType): bigint =>
  type.startsWith("u") ? bits : BigInt.asIntN(8 * sizeOfAccess(type), bits);
