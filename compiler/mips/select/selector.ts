import type { Abi } from "../../../runtime/isa/abi.ts";
import type { Mnemonic } from "../../../runtime/isa/instructions.ts";
import { framePointer, stackPointer } from "../../../runtime/isa/registers.ts";
import type { BasicBlock, Constant, IrFunction, Operand, Register, ValueType } from "../../ir/ir.ts";
import { isRegister, typeOf } from "../../ir/operands.ts";
import type { OptimizationLevel } from "../../options/options.ts";
import type { Span } from "../../source/span.ts";
import { wordTypeOf } from "../conventions.ts";
import {
  type Exit,
  emptyBlock,
  type FrameNeeds,
  type FrameObject,
  firstVirtual,
  frameObject,
  type Implied,
  type MachineBlock,
  type MachineInstruction,
  type MachineRegister,
  operation,
  pointerInstructions,
  type Reference,
} from "../machine-code.ts";
import type { UnitPool } from "../unit-pool.ts";
import type { Halves } from "../wide/halves.ts";

export interface SelectionSettings {
  readonly abi: Abi;
  readonly level: OptimizationLevel;
  readonly pool: UnitPool;
  /** Whether the executable will say where each slot is. */
  readonly isObserved: boolean;
  /** Present if the ABI's registers have 32 bits. */
  readonly halves: Halves | undefined;
}

/** What an instruction can be given: an IR operand whose register has become a machine register. */
export type Value = MachineRegister | Constant;

/** Appends machine instructions to the function being selected. Each gets the current `span`. */
export class Selector {
  readonly abi: Abi;
  readonly blocks: MachineBlock[] = [];
  readonly types: ValueType[];
  readonly needs: FrameNeeds;
  readonly pointerType: "i32" | "i64";
  /** The type that fills an integer register. */
  readonly wordType: "i32" | "i64";
  readonly pointer: (typeof pointerInstructions)[4 | 8];
  /** The register from which the frame is addressed. */
  readonly frameBase: MachineRegister;
  span: Span;
  private readonly blocksById: readonly MachineBlock[];
  private current = emptyBlock();
  private transferRoom: FrameObject | undefined;

  constructor(
    readonly source: IrFunction,
    readonly settings: SelectionSettings,
  ) {
    const movesStack = ({ instructions }: BasicBlock): boolean =>
      instructions.some(({ op }) => op === "stack-allocate");
    this.abi = settings.abi;
    this.types = [...source.registers];
    this.pointerType = this.abi.pointerSize === 8 ? "i64" : "i32";
    this.wordType = wordTypeOf(this.abi);
    this.pointer = pointerInstructions[this.abi.pointerSize];
    this.span = source.span;
    this.needs = {
      objects: source.slots.map(({ size, alignment }) => this.slotObject(size, alignment)),
      top: frameObject(0, 1),
      aboveArguments: frameObject(0, 1),
      usesFramePointer: source.blocks.some(movesStack),
      makesCalls: false,
      outgoingSize: 0,
      variadicSize: 0,
    };
    this.frameBase = this.needs.usesFramePointer ? framePointer : stackPointer;
    this.blocksById = Array.from({ length: source.blockCount }, () => emptyBlock());
  }

  register(register: Register): MachineRegister {
    return firstVirtual + register;
  }

  value(operand: Operand): Value {
    return isRegister(operand) ? firstVirtual + operand : operand;
  }

  typeOf(operand: Operand): ValueType {
    return typeOf(operand, this.types);
  }

  newRegister(type: ValueType): Register {
    return this.types.push(type) - 1;
  }

  temporary(type: ValueType): MachineRegister {
    return this.register(this.newRegister(type));
  }

  append(instruction: MachineInstruction): void {
    this.current.instructions.push(instruction);
  }

  emit(mnemonic: Mnemonic, operands: number[], reference?: Reference, implied?: Implied): void {
    if (reference?.kind === "frame") reference.object.isUsed = true;
    this.append(operation(mnemonic, operands, this.span, reference, implied));
  }

  /** Emits an instruction whose first operand is a new register, and gives that register. */
  compute(type: ValueType, mnemonic: Mnemonic, ...operands: number[]): MachineRegister {
    const result = this.temporary(type);
    this.emit(mnemonic, [result, ...operands]);
    return result;
  }

  /** Eight bytes through which a double passes to or from two 32-bit integer registers. */
  get transfer(): FrameObject {
    if (!this.transferRoom) {
      this.transferRoom = frameObject(8, 8);
      this.needs.objects.push(this.transferRoom);
    }
    return this.transferRoom;
  }

  /** The stack pointer cannot promise more than its own alignment, so such a slot finds its place at run time. */
  isOverAligned(alignment: number): boolean {
    return alignment > this.abi.stackAlignment && !this.settings.isObserved;
  }

  blockOf({ id }: BasicBlock): MachineBlock {
    return this.blocksById[id];
  }

  /** Places the block next in the code. The one before must have been left. */
  enter(block: MachineBlock): void {
    block.index = this.blocks.push(block) - 1;
    this.current = block;
  }

  leave(exit: Exit, successors: MachineBlock[]): void {
    this.current.exit = exit;
    this.current.successors = successors;
  }

  jump(target: MachineBlock): void {
    this.leave({ kind: "jump", span: this.span }, [target]);
  }

  branch(mnemonic: Mnemonic, registers: MachineRegister[], whenTrue: MachineBlock, whenFalse: MachineBlock): void {
    this.emit(mnemonic, [...registers, 0]);
    this.leave({ kind: "branch" }, [whenTrue, whenFalse]);
  }

  /** Emits code that the branch skips when it is taken. */
  unless(mnemonic: Mnemonic, registers: MachineRegister[], emitBody: () => void): void {
    const [body, after] = [emptyBlock(), emptyBlock()];
    this.branch(mnemonic, registers, after, body);
    this.enter(body);
    emitBody();
    this.jump(after);
    this.enter(after);
  }

  private slotObject(size: number, alignment: number): FrameObject {
    const room = this.isOverAligned(alignment) ? size + alignment : size;
    return { ...frameObject(room, Math.min(alignment, this.abi.stackAlignment)), isUsed: this.settings.isObserved };
  }
}
