/**
 * From the IR to a graph. A register that is read in a block which did not assign it gets a slot, like a variable,
 * so every value is used only in its own block until `promoteSlots` runs.
 */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type { SourceSpan } from "../../../runtime/isa/debug-info.ts";
import type {
  Address,
  Argument,
  Call,
  Instruction,
  BasicBlock as IrBlock,
  IrFunction,
  MemoryAccess,
  Operand,
  Register,
  Terminator,
} from "../ir.ts";
import { forEachUse, isRegister, resultOf, typeOf } from "../operands.ts";
import { sizeOfAccess } from "./alias.ts";
import { analyzeFlow } from "./flow.ts";
import {
  append,
  createBlock,
  createEdge,
  createExit,
  type Exit,
  type ExitOperation,
  Graph,
  plainAccess,
  type SsaBlock,
  type SystemOperator,
  type Value,
} from "./graph.ts";
import type { Operator } from "./operators.ts";

export function buildGraph(source: IrFunction, abi: Abi): Graph {
  const graph = new Graph(source, abi);
  new Builder(graph).build();
  analyzeFlow(graph);
  return graph;
}

function slotsForSharedRegisters(graph: Graph): Map<Register, Value> {
  const { blocks, registers, parameters } = graph.source;
  const slots = new Map<Register, Value>();
  const assignedIn = new Int32Array(registers.length).fill(-1);
  let current = blocks[0].id;
  const read = (register: Register): void => {
    if (assignedIn[register] === current || slots.has(register)) return;
    const size = sizeOfAccess(registers[register]);
    slots.set(register, graph.addSlot({ size, alignment: size }));
  };
  for (const parameter of parameters) if (parameter.kind === "scalar") assignedIn[parameter.register] = current;
  for (const block of blocks) {
    current = block.id;
    for (const instruction of block.instructions) {
      forEachUse(instruction, read);
      const result = resultOf(instruction);
      if (result !== undefined) assignedIn[result] = current;
    }
    forEachUse(block.terminator, read);
  }
  return slots;
}

class Builder {
  private readonly shared: Map<Register, Value>;
  private readonly contents: Value[];
  private readonly blocksById: SsaBlock[];
  private block: SsaBlock;
  private span: SourceSpan;

  constructor(private readonly graph: Graph) {
    const { source } = graph;
    this.shared = slotsForSharedRegisters(graph);
    this.contents = new Array(source.registers.length);
    this.blocksById = new Array(source.blockCount);
    graph.blocks = source.blocks.map(({ id, terminator }, rank) => {
      this.blocksById[id] = createBlock(rank, terminator.span);
      return this.blocksById[id];
    });
    this.block = graph.blocks[0];
    this.span = source.span;
  }

  build(): void {
    const { parameters, registers, blocks } = this.graph.source;
    for (const parameter of parameters) {
      if (parameter.kind !== "scalar") continue;
      this.assign(parameter.register, this.graph.addParameter(this.block, registers[parameter.register]));
    }
    for (const { id, instructions, terminator } of blocks) {
      this.block = this.blocksById[id];
      for (const instruction of instructions) {
        this.span = instruction.span;
        this.translate(instruction);
      }
      this.span = terminator.span;
      this.block.exit = this.translateExit(terminator);
    }
  }

  private translate(instruction: Instruction): void {
    switch (instruction.op) {
      case "copy":
        this.assign(instruction.result, this.read(instruction.value));
        break;
      case "unary":
      case "convert":
        this.compute(instruction.result, instruction.operator, [this.read(instruction.value)]);
        break;
      case "binary":
      case "compare": {
        const op = instruction.op === "binary" ? instruction.operator : instruction.condition;
        this.compute(instruction.result, op, [this.read(instruction.left), this.read(instruction.right)]);
        break;
      }
      case "address":
        this.assign(instruction.result, this.address(instruction.address));
        break;
      case "load":
        this.assign(instruction.result, this.access("load", instruction, instruction.result));
        break;
      case "store":
        this.access("store", instruction, instruction.value);
        break;
      case "call":
        this.call(instruction);
        break;
      case "syscall": {
        const inputs = [instruction.number, ...instruction.arguments].map((operand) => this.read(operand));
        this.compute(instruction.result, "syscall", inputs);
        break;
      }
      case "variadic-start":
      case "stack-save":
      case "thread-offset":
        this.compute(instruction.result, instruction.op, []);
        break;
      case "stack-allocate":
        this.compute(instruction.result, instruction.op, [this.read(instruction.size)]);
        break;
      case "stack-restore":
        append(this.block, this.graph.operate(instruction.op, "i32", [this.read(instruction.value)], this.span));
        break;
      case "load-linked":
        this.compute(instruction.result, instruction.op, [this.read(instruction.pointer)]);
        break;
      case "store-conditional": {
        const inputs = [this.read(instruction.pointer), this.read(instruction.value)];
        this.compute(instruction.result, instruction.op, inputs);
        break;
      }
      case "sync":
        append(this.block, this.graph.operate(instruction.op, "i32", [], this.span));
        break;
      case "probe":
        throw new Error("Code that is compiled to be observed cannot be optimized.");
    }
  }

  private translateExit(terminator: Terminator): Exit {
    switch (terminator.op) {
      case "jump":
        return this.exit({ op: "jump", detail: undefined }, [], [terminator.target]);
      case "branch": {
        const { condition, left, right, whenTrue, whenFalse } = terminator;
        const inputs = [this.read(left), this.read(right)];
        return this.exit({ op: "branch", detail: condition }, inputs, [whenTrue, whenFalse]);
      }
      case "switch": {
        const edgeIndexes = new Map([[terminator.otherwise, 0]]);
        const cases = new Map<bigint, number>();
        for (const { value, target } of terminator.cases) {
          const index = edgeIndexes.get(target) ?? edgeIndexes.size;
          edgeIndexes.set(target, index);
          cases.set(value, index);
        }
        return this.exit({ op: "switch", detail: cases }, [this.read(terminator.value)], [...edgeIndexes.keys()]);
      }
      case "return": {
        const { value } = terminator;
        const detail = value?.kind === "aggregate" ? value.shape : undefined;
        return this.exit({ op: "return", detail }, value ? [this.argument(value)] : [], []);
      }
    }
  }

  private exit(operation: ExitOperation, inputs: Value[], targets: IrBlock[]): Exit {
    const edges = targets.map(({ id }) => createEdge(this.block, this.blocksById[id], []));
    return createExit(operation, inputs, edges, this.span);
  }

  private call(call: Call): void {
    const { callee, result } = call;
    const inputs = [callee.kind === "symbol" ? this.graph.addressOf(callee.symbol) : this.read(callee.value)];
    for (const argument of call.arguments) inputs.push(this.argument(argument));
    if (result?.kind === "aggregate") inputs.push(this.graph.addressOf(result.slot));
    const type = result?.kind === "scalar" ? this.graph.source.registers[result.register] : "i32";
    const value = append(this.block, this.graph.create({ op: "call", detail: call }, type, inputs, this.span));
    if (result?.kind === "scalar") this.assign(result.register, value);
  }

  private access(op: "load" | "store", { type, address, isVolatile, aliasGroup }: MemoryAccess, data: Operand): Value {
    const detail = { type, offset: address.offset, isVolatile: isVolatile === true, aliasGroup };
    const inputs = op === "load" ? [this.base(address)] : [this.base(address), this.read(data)];
    const valueType = typeOf(data, this.graph.source.registers);
    return append(this.block, this.graph.create({ op, detail }, valueType, inputs, this.span));
  }

  private argument(argument: Argument): Value {
    return argument.kind === "scalar" ? this.read(argument.value) : this.address(argument.address);
  }

  private base(address: Address): Value {
    if (address.kind === "register") return this.read(address.base);
    return this.graph.addressOf(address.kind === "slot" ? address.slot : address.symbol);
  }

  private address(address: Address): Value {
    const base = this.base(address);
    if (address.offset === 0) return base;
    const inputs = [base, this.graph.constant(base.type, address.offset)];
    return append(this.block, this.graph.operate("add", base.type, inputs, this.span));
  }

  private compute(result: Register, op: Operator | SystemOperator, inputs: Value[]): void {
    const value = this.graph.operate(op, this.graph.source.registers[result], inputs, this.span);
    this.assign(result, append(this.block, value));
  }

  private read(operand: Operand): Value {
    if (!isRegister(operand)) return this.graph.constant(operand.type, operand.value);
    const slot = this.shared.get(operand);
    return slot ? this.accessShared("load", operand, [slot]) : this.contents[operand];
  }

  private assign(register: Register, value: Value): void {
    const slot = this.shared.get(register);
    if (slot) this.accessShared("store", register, [slot, value]);
    else this.contents[register] = value;
  }

  private accessShared(op: "load" | "store", register: Register, inputs: Value[]): Value {
    const type = this.graph.source.registers[register];
    return append(this.block, this.graph.create({ op, detail: plainAccess(type, 0) }, type, inputs, this.span));
  }
}
