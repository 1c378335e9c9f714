import { alignmentOf } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { CType, VariableLength } from "../../check/types.ts";
import type { Span } from "../../source/span.ts";
import type { Address, Instruction, MemoryAccess, Operand, Register } from "../ir.ts";
import { constant } from "../operands.ts";
import { type Builder, slotAddress } from "./builder.ts";
import type { DebugTypes } from "./debug-types.ts";
import { fixedSizeOf, hasVariableSize, placementAlignment } from "./representation.ts";

/** The stack storage of one function: its variables, its temporaries and its variable length arrays. */
export class Frame {
  /** Outermost first: that of the parameters, then the body's. */
  readonly openScopes: Span[];
  private readonly variables = new Map<ObjectSymbol, number>();
  private readonly lengths = new Map<number, number>();
  /** Holds the stack pointer as it was after the innermost array that is still in scope. */
  private stackMark: Register | undefined;
  private markOnEntry: Register | undefined;
  private readonly releases = new Set<Instruction>();
  private readonly captured = new Set<ObjectSymbol>();
  private usesAlloca = false;

  constructor(
    private readonly code: Builder,
    scope: Span,
    /** Present when variables are to be described. */
    private readonly debugTypes: DebugTypes | undefined,
    private readonly stackAlignment: number,
    private readonly isObserved: boolean,
  ) {
    this.openScopes = [scope];
  }

  inScope<Result>(scope: Span, lowerBody: () => Result): Result {
    const { stackMark } = this;
    this.openScopes.push(scope);
    const result = lowerBody();
    this.openScopes.pop();
    this.stackMark = stackMark;
    return result;
  }

  /** Whether the variable's slot holds only its address. */
  isIndirect(symbol: ObjectSymbol): boolean {
    return hasVariableSize(symbol.type) || this.captured.has(symbol) || this.floats(symbol);
  }

  /** Probes need a fixed offset for each slot, which one that is more aligned than the stack cannot have. */
  private floats({ type, alignment, isParameter }: ObjectSymbol): boolean {
    return (
      this.isObserved &&
      !isParameter &&
      !hasVariableSize(type) &&
      placementAlignment(type, alignment) > this.stackAlignment
    );
  }

  slotOf(symbol: ObjectSymbol): number {
    let slot = this.variables.get(symbol);
    if (slot === undefined) {
      const { name, type, span } = symbol;
      const isParameter = symbol.isParameter && !this.captured.has(symbol);
      const isIndirect = this.isIndirect(symbol);
      const debugType = this.debugTypes?.describe(type, (length) => this.lengthSlot(length));
      slot = this.code.newSlot({
        size: isIndirect ? this.pointerSize : fixedSizeOf(type),
        alignment: isIndirect ? this.pointerSize : placementAlignment(type, symbol.alignment),
        variable: debugType && { name, type: debugType, span, scope: this.openScopes.at(-1), isParameter, isIndirect },
      });
      this.variables.set(symbol, slot);
      if (this.floats(symbol) && !this.captured.has(symbol))
        this.code.atEntry(() => this.allocateFor(symbol, constant(this.code.pointerType, fixedSizeOf(type))));
    }
    return slot;
  }

  existingSlotOf(symbol: ObjectSymbol): number | undefined {
    return this.variables.get(symbol);
  }

  addressOf(symbol: ObjectSymbol): Address {
    const slot = this.slotOf(symbol);
    return this.isIndirect(symbol) ? this.code.addressIn(this.code.load(this.word(slot))) : slotAddress(slot);
  }

  /** For a variable of an enclosing function. Gives the register in which its address is to arrive. */
  capture(symbol: ObjectSymbol): Register {
    const address = this.code.newRegister(this.code.pointerType);
    this.captured.add(symbol);
    this.code.store(this.word(this.slotOf(symbol)), address);
    return address;
  }

  temporary(type: CType): number {
    return this.code.newSlot({ size: fixedSizeOf(type), alignment: alignmentOf(type) });
  }

  /** Where the element count of a variable length array type is kept. */
  lengthOf(length: VariableLength): MemoryAccess {
    return this.word(this.lengthSlot(length));
  }

  /**
   * Leaving an array's scope emits no code, whichever way control leaves it. Instead each allocation first releases
   * all that was allocated since the arrays that are still in scope, so a loop cannot use up the stack.
   */
  allocateArray(symbol: ObjectSymbol, size: Operand): void {
    const { code } = this;
    const release: Instruction = { op: "stack-restore", value: this.stackMark ?? this.entryMark(), span: code.span };
    this.releases.add(release);
    code.emit(release);
    this.allocateFor(symbol, size);
    this.stackMark = code.newRegister(code.pointerType);
    code.emit({ op: "stack-save", result: this.stackMark, span: code.span });
  }

  alloca(size: Operand): Register {
    this.usesAlloca = true;
    return this.allocate(size);
  }

  /** What `alloca` gives lasts until the function returns, so a function that uses it releases nothing earlier. */
  keeps(instruction: Instruction): boolean {
    return !(this.usesAlloca && this.releases.has(instruction));
  }

  /** At its declaration, tells observers that a variable whose room was made on entry starts its life anew. */
  renew(symbol: ObjectSymbol): void {
    if (!this.floats(symbol)) return;
    const { code } = this;
    const slot = this.slotOf(symbol);
    const address = code.load(this.word(slot));
    const size = constant(code.pointerType, fixedSizeOf(symbol.type));
    code.emit({ op: "probe", note: { kind: "allocation", slot }, values: [address, size], span: code.span });
    code.store(this.word(slot), address);
  }

  private allocateFor(symbol: ObjectSymbol, size: Operand): void {
    const slot = this.slotOf(symbol);
    this.code.store(this.word(slot), this.allocate(size, slot, placementAlignment(symbol.type, symbol.alignment)));
  }

  private allocate(size: Operand, slot?: number, alignment = 1): Register {
    const { code } = this;
    const { span } = code;
    const slack = constant(code.pointerType, alignment - 1);
    const isOverAligned = alignment > this.stackAlignment;
    const room = code.newRegister(code.pointerType);
    code.emit({
      op: "stack-allocate",
      result: room,
      size: isOverAligned ? code.binary("add", size, slack) : size,
      span,
    });
    const result = isOverAligned
      ? code.binary("and", code.binary("add", room, slack), constant(code.pointerType, -alignment))
      : room;
    if (this.debugTypes) code.emit({ op: "probe", note: { kind: "allocation", slot }, values: [result, size], span });
    return result;
  }

  private entryMark(): Register {
    if (this.markOnEntry === undefined) {
      const { entry, pointerType } = this.code;
      this.markOnEntry = this.code.newRegister(pointerType);
      entry.instructions.push({ op: "stack-save", result: this.markOnEntry, span: entry.terminator.span });
    }
    return this.markOnEntry;
  }

  private lengthSlot({ id }: VariableLength): number {
    let slot = this.lengths.get(id);
    if (slot === undefined) {
      slot = this.code.newSlot({ size: this.pointerSize, alignment: this.pointerSize });
      this.lengths.set(id, slot);
    }
    return slot;
  }

  private word(slot: number): MemoryAccess {
    return { type: this.code.pointerType, address: slotAddress(slot) };
  }

  private get pointerSize(): number {
    return this.code.pointerType === "i64" ? 8 : 4;
  }
}
