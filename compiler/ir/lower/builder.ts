import type { Span } from "../../source/span.ts";
import type {
  Address,
  BasicBlock,
  BinaryOperator,
  Condition,
  ConversionOperator,
  Instruction,
  MemoryAccess,
  MemoryType,
  Operand,
  Register,
  Slot,
  Terminator,
  UnaryOperator,
  ValueType,
} from "../ir.ts";
import { constant, isRegister, successorsOf, typeOf } from "../operands.ts";

export const offsetBy = (address: Address, bytes: number): Address =>
  bytes === 0 ? address : { ...address, offset: address.offset + bytes };

export const slotAddress = (slot: number): Address => ({ kind: "slot", slot, offset: 0 });

const registerTypeOf = (type: MemoryType): ValueType =>
  type.endsWith("8") || type.endsWith("16") ? "i32" : (type as ValueType);

/** Appends instructions to the function being lowered. Each gets the current `span`. */
export class Builder {
  readonly registers: ValueType[] = [];
  readonly slots: Slot[] = [];
  /** Holds only what must happen on entry; instructions may be added to it at any time. */
  readonly entry: BasicBlock;
  blockCount = 0;
  private readonly blocks: BasicBlock[] = [];
  private current: BasicBlock | undefined;

  constructor(
    readonly pointerType: "i32" | "i64",
    public span: Span,
  ) {
    this.entry = this.newBlock();
    this.enter(this.entry);
    this.enter(this.newBlock());
  }

  newRegister(type: ValueType): Register {
    return this.registers.push(type) - 1;
  }

  newSlot(slot: Slot): number {
    return this.slots.push(slot) - 1;
  }

  newBlock(): BasicBlock {
    return { id: this.blockCount++, instructions: [], terminator: { op: "return", value: undefined, span: this.span } };
  }

  typeOf(operand: Operand): ValueType {
    return typeOf(operand, this.registers);
  }

  /** Places the block next in the code. Control falls into it from the block before, if that is still open. */
  enter(block: BasicBlock): void {
    this.jump(block);
    this.blocks.push(block);
    this.current = block;
  }

  emit(instruction: Instruction): void {
    if (!this.current) this.enter(this.newBlock());
    this.current?.instructions.push(instruction);
  }

  /** Puts straight-line code at the very start of the function. */
  atEntry(build: () => void): void {
    const { current, entry } = this;
    const later = entry.instructions.splice(0);
    this.current = entry;
    build();
    entry.instructions.push(...later);
    this.current = current;
  }

  terminate(terminator: Terminator): void {
    if (this.current) this.current.terminator = terminator;
    this.current = undefined;
  }

  jump(target: BasicBlock): void {
    this.terminate({ op: "jump", target, span: this.span });
  }

  branch(condition: Condition, left: Operand, right: Operand, whenTrue: BasicBlock, whenFalse: BasicBlock): void {
    this.terminate({ op: "branch", condition, left, right, whenTrue, whenFalse, span: this.span });
  }

  /** The value of one of two computations, of which only the chosen one runs. */
  choose(
    type: ValueType,
    decide: (whenTrue: BasicBlock, whenFalse: BasicBlock) => void,
    first: () => Operand,
    second: () => Operand,
  ): Register {
    const result = this.newRegister(type);
    this.either(
      decide,
      () => this.assign(result, first()),
      () => this.assign(result, second()),
    );
    return result;
  }

  either(decide: (whenTrue: BasicBlock, whenFalse: BasicBlock) => void, first: () => void, second: () => void): void {
    const [whenTrue, whenFalse, after] = [this.newBlock(), this.newBlock(), this.newBlock()];
    decide(whenTrue, whenFalse);
    this.enter(whenTrue);
    first();
    this.jump(after);
    this.enter(whenFalse);
    second();
    this.enter(after);
  }

  assign(result: Register, value: Operand): void {
    this.emit({ op: "copy", result, value, span: this.span });
  }

  unary(operator: UnaryOperator, value: Operand): Register {
    const result = this.newRegister(this.typeOf(value));
    this.emit({ op: "unary", operator, result, value, span: this.span });
    return result;
  }

  binary(operator: BinaryOperator, left: Operand, right: Operand): Register {
    const result = this.newRegister(this.typeOf(left));
    this.emit({ op: "binary", operator, result, left, right, span: this.span });
    return result;
  }

  /** A binary operation whose right operand is a number, given in the left one's type. */
  withNumber(operator: BinaryOperator, left: Operand, right: number | bigint): Operand {
    const isShift = operator === "shl" || operator === "shr" || operator === "sar";
    if (isShift && right === 0) return left;
    return this.binary(operator, left, constant(isShift ? "i32" : this.typeOf(left), right));
  }

  compare(condition: Condition, left: Operand, right: Operand): Register {
    const result = this.newRegister("i32");
    this.emit({ op: "compare", condition, result, left, right, span: this.span });
    return result;
  }

  convert(operator: ConversionOperator, value: Operand, type: ValueType): Register {
    const result = this.newRegister(type);
    this.emit({ op: "convert", operator, result, value, span: this.span });
    return result;
  }

  load({ type, address, isVolatile, aliasGroup }: MemoryAccess): Register {
    const result = this.newRegister(registerTypeOf(type));
    this.emit({ op: "load", result, type, address, isVolatile, aliasGroup, span: this.span });
    return result;
  }

  store({ type, address, isVolatile, aliasGroup }: MemoryAccess, value: Operand): void {
    this.emit({ op: "store", value, type, address, isVolatile, aliasGroup, span: this.span });
  }

  pointerTo(address: Address): Register {
    if (address.kind === "register" && address.offset === 0) return address.base;
    const result = this.newRegister(this.pointerType);
    this.emit({ op: "address", result, address, span: this.span });
    return result;
  }

  addressIn(pointer: Operand): Address {
    if (isRegister(pointer)) return { kind: "register", base: pointer, offset: 0 };
    const base = this.newRegister(this.pointerType);
    this.assign(base, pointer);
    return { kind: "register", base, offset: 0 };
  }

  /** The blocks that control can reach, in the order of the code. */
  finish(): BasicBlock[] {
    const reached = new Set<BasicBlock>([this.entry]);
    for (const block of reached) for (const successor of successorsOf(block.terminator)) reached.add(successor);
    return this.blocks.filter((block) => reached.has(block));
  }
}
