import { alignmentOf } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { CType, VariableLength } from "../../check/types.ts";
import type { Span } from "../../source/span.ts";
import type { Address, Instruction, MemoryAccess, Operand, Register } from "../ir.ts";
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
  private usesAlloca = false;

  constructor(
    private readonly code: Builder,
    scope: Span,
    /** Present when variables are to be described. */
    private readonly debugTypes: DebugTypes | undefined,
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

  /** The slot of a variable length array holds the array's address. */
  slotOf(symbol: ObjectSymbol): number {
    let slot = this.variables.get(symbol);
    if (slot === undefined) {
      const { name, type, span, isParameter } = symbol;
      const isIndirect = hasVariableSize(type);
      const debugType = this.debugTypes?.describe(type, (length) => this.lengthSlot(length));
      slot = this.code.newSlot({
        size: isIndirect ? this.pointerSize : fixedSizeOf(type),
        alignment: isIndirect ? this.pointerSize : placementAlignment(type, symbol.alignment),
        variable: debugType && { name, type: debugType, span, scope: this.openScopes.at(-1), isParameter, isIndirect },
      });
      this.variables.set(symbol, slot);
    }
    return slot;
  }

  existingSlotOf(symbol: ObjectSymbol): number | undefined {
    return this.variables.get(symbol);
  }

  addressOf(symbol: ObjectSymbol): Address {
    const slot = this.slotOf(symbol);
    return hasVariableSize(symbol.type) ? this.code.addressIn(this.code.load(this.word(slot))) : slotAddress(slot);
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
    const slot = this.slotOf(symbol);
    code.store(this.word(slot), this.allocate(size, slot));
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

  private allocate(size: Operand, slot?: number): Register {
    const { code } = this;
    const { span } = code;
    const result = code.newRegister(code.pointerType);
    code.emit({ op: "stack-allocate", result, size, span });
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
