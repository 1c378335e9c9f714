/**
 * The optimizer's form of a function: static single assignment, in which an edge passes arguments to the parameters
 * of the block that it enters. Constants and the addresses of slots and symbols belong to no block, and each exists
 * once, so `===` compares them.
 */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type { SourceSpan } from "../../../runtime/isa/debug-info.ts";
import type { Aggregate, Call, Condition, IrFunction, MemoryType, Slot, ValueType } from "../ir.ts";
import { constant } from "../operands.ts";
import { isOperator, type Operator } from "./operators.ts";

interface Access {
  readonly type: MemoryType;
  /** Added to the address, which is the first input. */
  readonly offset: number;
  readonly isVolatile: boolean;
  readonly aliasGroup: number | undefined;
}

export const plainAccess = (type: MemoryType, offset: number): Access => ({
  type,
  offset,
  isVolatile: false,
  aliasGroup: undefined,
});

/** Instructions that the optimizer does not move. All but `thread-offset` may touch any memory, and are never removed. */
export type SystemOperator =
  | "syscall"
  | "variadic-start"
  | "stack-allocate"
  | "stack-save"
  | "stack-restore"
  | "load-linked"
  | "store-conditional"
  | "sync"
  | "thread-offset";

/** Every kind has the same two fields, so that all values share one shape in the JavaScript engine. */
type Operation =
  | { readonly op: "constant"; readonly detail: number | bigint }
  | { readonly op: "slot"; readonly detail: number }
  | { readonly op: "symbol"; readonly detail: string }
  /** A `copy` holds a constant or an address in a register. */
  | { readonly op: "parameter" | "copy" | Operator | SystemOperator; readonly detail: undefined }
  /** A store's second input is what it stores. */
  | { readonly op: "load" | "store"; detail: Access }
  /** Inputs: the callee, each argument or its address, and the slot of an aggregate result. The detail gives their kinds. */
  | { readonly op: "call"; readonly detail: Call };

export type Value = Operation & {
  /** Unique in the graph, and below its `valueCount`. */
  readonly id: number;
  /** Of the result, if there is one. */
  readonly type: ValueType;
  inputs: Value[];
  readonly span: SourceSpan;
  block: SsaBlock | undefined;
  /** What its users should use instead. `applyReplacements` tells them. */
  replacement: Value | undefined;
};

export type MemoryValue = Value & { readonly op: "load" | "store" };

export interface Edge {
  /** Set by `analyzeFlow`. */
  from: SsaBlock;
  to: SsaBlock;
  arguments: Value[];
}

export type ExitOperation =
  | { readonly op: "jump"; readonly detail: undefined }
  /** Takes the first edge if the condition holds between the two inputs, else the second. */
  | { readonly op: "branch"; readonly detail: Condition }
  /** The index of the edge for each case. Any other value takes the first edge. */
  | { readonly op: "switch"; readonly detail: ReadonlyMap<bigint, number> }
  /** With a shape, the input is the address of the result. */
  | { readonly op: "return"; readonly detail: Aggregate | undefined };

export type Exit = ExitOperation & { readonly inputs: Value[]; readonly edges: Edge[]; readonly span: SourceSpan };

export interface SsaBlock {
  /** Its place in the source, which settles the order of the code where the flow leaves a choice. */
  readonly rank: number;
  parameters: Value[];
  values: Value[];
  exit: Exit;
  /** Its place in the graph's `blocks`. This and `incoming` are set by `analyzeFlow`. */
  index: number;
  incoming: Edge[];
  /** The immediate dominator, and the range of preorder numbers of the blocks it dominates. Set by `findDominators`. */
  dominator: SsaBlock | undefined;
  preorder: number;
  dominatedCount: number;
}

const hugeSlotSize = 0x4000;

export class Graph {
  /** In reverse postorder after `analyzeFlow`. The entry comes first, and has the function's scalar parameters. */
  blocks: SsaBlock[] = [];
  readonly slots: Slot[];
  readonly pointerType: "i32" | "i64";
  /** The slots that hold an argument on entry. */
  readonly incomingSlots = new Set<number>();
  /** The slots that stay in the frame whatever is done with them, since they may be what overflows the stack. */
  readonly hugeSlots: readonly number[];
  valueCount = 0;
  /** How many variables that live through much of the function `promoteSlots` has moved out of the frame. */
  longLivedCount = 0;
  private readonly constants: Record<ValueType, Map<number | bigint | "-0", Value>> = {
    i32: new Map(),
    i64: new Map(),
    f32: new Map(),
    f64: new Map(),
  };
  private readonly addresses = new Map<number | string, Value>();

  constructor(
    readonly source: IrFunction,
    readonly abi: Abi,
  ) {
    this.pointerType = abi.pointerSize === 8 ? "i64" : "i32";
    this.slots = [...source.slots];
    this.hugeSlots = [...source.slots.keys()].filter((slot) => source.slots[slot].size >= hugeSlotSize);
    for (const parameter of source.parameters) {
      if (parameter.kind === "aggregate") this.incomingSlots.add(parameter.slot);
    }
  }

  /** A value that is in no block yet. */
  create({ op, detail }: Operation, type: ValueType, inputs: Value[], span: SourceSpan): Value {
    return { op, detail, id: this.valueCount++, type, inputs, span, block: undefined, replacement: undefined } as Value;
  }

  operate(op: Operator | SystemOperator | "copy", type: ValueType, inputs: Value[], span: SourceSpan): Value {
    return this.create({ op, detail: undefined }, type, inputs, span);
  }

  /** The number is wrapped or rounded to the type. */
  constant(type: ValueType, number: number | bigint): Value {
    const detail = constant(type, number).value;
    const key = Object.is(detail, -0) ? "-0" : detail;
    let value = this.constants[type].get(key);
    if (!value) {
      value = this.create({ op: "constant", detail }, type, [], this.source.span);
      this.constants[type].set(key, value);
    }
    return value;
  }

  /** The address of a slot, by its number, or of a symbol. */
  addressOf(detail: number | string): Value {
    let value = this.addresses.get(detail);
    if (!value) {
      const operation: Operation = typeof detail === "number" ? { op: "slot", detail } : { op: "symbol", detail };
      value = this.create(operation, this.pointerType, [], this.source.span);
      this.addresses.set(detail, value);
    }
    return value;
  }

  addSlot(slot: Slot): Value {
    return this.addressOf(this.slots.push(slot) - 1);
  }

  addParameter(block: SsaBlock, type: ValueType): Value {
    const parameter = this.create({ op: "parameter", detail: undefined }, type, [], block.exit.span);
    parameter.block = block;
    block.parameters.push(parameter);
    return parameter;
  }
}

/** An empty block that returns. It joins the graph when `analyzeFlow` finds an edge to it. */
export function createBlock(rank: number, span: SourceSpan): SsaBlock {
  return {
    rank,
    parameters: [],
    values: [],
    exit: createExit({ op: "return", detail: undefined }, [], [], span),
    index: -1,
    incoming: [],
    dominator: undefined,
    preorder: 0,
    dominatedCount: 0,
  };
}

export const createExit = ({ op, detail }: ExitOperation, inputs: Value[], edges: Edge[], span: SourceSpan): Exit =>
  ({ op, detail, inputs, edges, span }) as Exit;

export const createEdge = (from: SsaBlock, to: SsaBlock, passed: Value[]): Edge => ({ from, to, arguments: passed });

export function setJump(from: SsaBlock, to: SsaBlock, passed: Value[], span: SourceSpan): void {
  from.exit = createExit({ op: "jump", detail: undefined }, [], [createEdge(from, to, passed)], span);
}

export function append(block: SsaBlock, value: Value): Value {
  value.block = block;
  block.values.push(value);
  return value;
}

export const isMemoryAccess = (value: Value): value is MemoryValue => value.op === "load" || value.op === "store";

/** Whether the value depends on nothing but its inputs. */
export const isOperation = (value: Value): value is Value & { readonly op: Operator } => isOperator(value.op);

export function resolve(value: Value): Value {
  let final = value;
  while (final.replacement) final = final.replacement;
  // Shortening the chain keeps a long run of copies from being walked again.
  for (let link = value; link.replacement && link.replacement !== final; ) {
    const next: Value = link.replacement;
    link.replacement = final;
    link = next;
  }
  return final;
}

export function resolveAll(values: Value[]): void {
  for (let index = 0; index < values.length; index++) {
    if (values[index].replacement) values[index] = resolve(values[index]);
  }
}

/** Visits every list of values that the block reads. */
export function forEachInputList(block: SsaBlock, visit: (inputs: Value[]) => void): void {
  for (const value of block.values) visit(value.inputs);
  visit(block.exit.inputs);
  for (const edge of block.exit.edges) visit(edge.arguments);
}

export function applyReplacements(graph: Graph): void {
  for (const block of graph.blocks) forEachInputList(block, resolveAll);
}

/** How often each value is read, by id. */
export function countUses(graph: Graph): Int32Array {
  const counts = new Int32Array(graph.valueCount);
  const count = (inputs: Value[]): void => {
    for (const input of inputs) counts[input.id]++;
  };
  for (const block of graph.blocks) forEachInputList(block, count);
  return counts;
}
