/** The basic blocks of a function, found from its machine code. */
import type { Executable, FunctionInfo } from "../../isa/executable.ts";
import { instructionTable } from "../../isa/instructions.ts";
import { returnAddress } from "../../isa/registers.ts";
import { instructionAt } from "../program.ts";
import { type Operation, stackChange, toOperation } from "./operation.ts";

/** A branch and its delay slot are the last two operations of their block; the exit says what follows from them. */
export type Exit =
  | { readonly kind: "goto"; readonly next: Block }
  | { readonly kind: "branch"; readonly taken: Block; readonly next: Block }
  /** By the code map's number of the target, from `firstCase` on. A gap is a case of another table. */
  | { readonly kind: "table"; readonly firstCase: number; readonly cases: readonly (Block | undefined)[] }
  /** A call through a register has no target. */
  | { readonly kind: "call"; readonly target: number | undefined; readonly next: Block }
  | { readonly kind: "system-call"; readonly address: number; readonly next: Block }
  | { readonly kind: "return"; readonly address: number }
  /** The code at the address lies outside the graph. */
  | { readonly kind: "leave"; readonly address: number }
  /** The instruction at the address is too odd to translate. */
  | { readonly kind: "interpret"; readonly address: number };

export interface Block {
  readonly address: number;
  readonly operations: Operation[];
  exit: Exit;
}

export interface FlowGraph {
  readonly info: FunctionInfo;
  readonly entry: Block;
  /** In reverse postorder: only the edge that closes a cycle goes to an earlier block. */
  readonly blocks: readonly Block[];
}

/** Of a longer function, only so many bytes around the entry are looked at, which bounds the time that it takes. */
const longestStretch = 4 * 6000;
const stretchBeforeEntry = 4 * 1000;
/** A larger table is left to the interpreter, as is one whose numbers do not fit in the code map. */
const mostCases = 2000;
const largestCaseNumber = 0xffff;

export function buildFlowGraph(executable: Executable, info: FunctionInfo, entryAddress: number): FlowGraph {
  const start = info.size <= longestStretch ? info.address : Math.max(info.address, entryAddress - stretchBeforeEntry);
  const builder = new GraphBuilder(executable, info, start, Math.min(info.address + info.size, start + longestStretch));
  const entry = builder.blockAt(entryAddress);
  const first = builder.blockAt(start === info.address ? start : entryAddress);
  builder.fillBlocks();
  const blocks = reversePostorder(first);
  return { info, entry, blocks: blocks.includes(entry) ? blocks : reversePostorder(entry) };
}

export function successors({ exit }: Block): readonly Block[] {
  if (exit.kind === "table") return exit.cases.filter((block) => block !== undefined);
  if (exit.kind === "branch") return [exit.taken, exit.next];
  return "next" in exit ? [exit.next] : [];
}

function reversePostorder(root: Block): Block[] {
  const finished: Block[] = [];
  const seen = new Set([root]);
  const path = [{ block: root, rest: successors(root).toReversed() }];
  for (let last = path.at(-1); last; last = path.at(-1)) {
    const block = last.rest.pop();
    if (block === undefined) {
      finished.push(last.block);
      path.pop();
    } else if (!seen.has(block)) {
      seen.add(block);
      path.push({ block, rest: successors(block).toReversed() });
    }
  }
  return finished.reverse();
}

/** Numbers, from 1, each address that a function's jump tables lead to. */
export function numberCases({ address, jumpTables }: FunctionInfo): Map<number, number> {
  const addresses = new Set(jumpTables.flatMap(({ targets }) => targets.map((offset) => address + offset)));
  return new Map([...addresses].map((target, index) => [target, index + 1]));
}

class GraphBuilder {
  private readonly blocks = new Map<number, Block>();
  private readonly operations = new Map<number, Operation>();
  private readonly caseNumbers: ReadonlyMap<number, number>;

  constructor(
    executable: Executable,
    private readonly info: FunctionInfo,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.caseNumbers = numberCases(info);
    for (let address = start; address < end; address += 4) {
      const instruction = instructionAt(executable, address);
      if (instruction) this.operations.set(address, toOperation(instruction, address, executable.abi));
    }
  }

  blockAt(address: number): Block {
    const block = this.blocks.get(address) ?? { address, operations: [], exit: { kind: "leave", address } };
    this.blocks.set(address, block);
    return block;
  }

  /** Finding every exit first makes every block known, so that none is run into the middle of. */
  fillBlocks(): void {
    const endings = new Map<number, Pick<Block, "operations" | "exit">>();
    for (let address = this.start; address < this.end; address += 4) {
      const ending = this.endingAt(address);
      if (ending) endings.set(address, ending);
    }
    for (const block of this.blocks.values()) {
      if (block.address < this.start || block.address >= this.end) continue;
      let { address } = block;
      for (
        let next = this.operations.get(address);
        next && !endings.has(address);
        next = this.operations.get(address)
      ) {
        block.operations.push(next);
        address += 4;
        if (this.blocks.has(address)) break;
      }
      const ending = address === block.address || !this.blocks.has(address) ? endings.get(address) : undefined;
      block.operations.push(...(ending?.operations ?? []));
      block.exit = ending?.exit ?? { kind: "goto", next: this.blockAt(address) };
    }
  }

  /** How a block ends if it comes to this address, unless an ordinary instruction stands there. */
  private endingAt(address: number): Pick<Block, "operations" | "exit"> | undefined {
    const tooOdd = { operations: [], exit: { kind: "interpret", address } satisfies Exit };
    const jump = this.operations.get(address);
    if (jump === undefined) return tooOdd;
    if (jump.mnemonic === "syscall") {
      return { operations: [], exit: { kind: "system-call", address, next: this.blockAt(address + 4) } };
    }
    const { flow } = instructionTable[jump.mnemonic];
    if (flow === undefined) return undefined;
    const after = this.operations.get(address + 4);
    if (after === undefined || after.mnemonic === "syscall" || instructionTable[after.mnemonic].flow) return tooOdd;
    const exit = this.exitOf(jump);
    if (exit === undefined || (exit.kind !== "return" && stackChange(after) !== "safe")) return tooOdd;
    const slot = { ...after, isInSlot: true };
    if (flow !== "likely" || exit.kind !== "branch") return { operations: [jump, slot], exit };
    // The slot gets a block of its own on the taken side. It repeats the branch, to keep alive what that reads.
    const taken: Block = {
      address,
      operations: [{ ...jump, cost: 0 }, slot],
      exit: { kind: "goto", next: exit.taken },
    };
    return { operations: [jump], exit: { ...exit, taken } };
  }

  private exitOf({ mnemonic, operands, address }: Operation): Exit | undefined {
    const target = operands[operands.length - 1];
    if (mnemonic === "j" || (mnemonic === "beq" && operands[0] === operands[1])) {
      return { kind: "goto", next: this.blockAt(target) };
    }
    if (mnemonic === "jr") {
      const table = this.info.jumpTables.find(({ offset }) => this.info.address + offset === address);
      if (table === undefined) return target === returnAddress ? { kind: "return", address } : undefined;
      return this.tableExit(table.targets.map((offset) => this.info.address + offset));
    }
    const next = this.blockAt(address + 8);
    if (mnemonic === "jal" || mnemonic === "jalr")
      return { kind: "call", target: mnemonic === "jal" ? target : undefined, next };
    return { kind: "branch", taken: this.blockAt(target), next };
  }

  private tableExit(targets: readonly number[]): Exit | undefined {
    const byNumber = new Map(targets.map((address) => [this.caseNumbers.get(address) ?? 0, address]));
    if (byNumber.size > mostCases) return undefined;
    const [firstCase, lastCase] = [Math.min(...byNumber.keys()), Math.max(...byNumber.keys())];
    if (lastCase - firstCase >= mostCases || lastCase > largestCaseNumber) return undefined;
    const addresses = Array.from({ length: lastCase - firstCase + 1 }, (_, index) => byNumber.get(firstCase + index));
    return {
      kind: "table",
      firstCase,
      cases: addresses.map((address) => (address ? this.blockAt(address) : undefined)),
    };
  }
}
