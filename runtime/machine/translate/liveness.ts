/** Which halves of which registers the program may still read. Across calls, the calling convention says. */
import { abis, type ConventionName } from "../../isa/abi.ts";
import type { AbiName } from "../../isa/executable.ts";
import { firstFloatRegister, returnAddress, stackPointer } from "../../isa/registers.ts";
import { type Block, type FlowGraph, successors } from "./flow-graph.ts";
import { passesHighHalves } from "./operation.ts";
import { allRegisters, only, type RegisterSet, setOf } from "./register-set.ts";

export interface Live {
  readonly low: RegisterSet;
  /** Always among `low`. */
  readonly high: RegisterSet;
}

export interface Liveness {
  onEntry(block: Block): Live;
  /** After the block's operations, before its exit. */
  atExit(block: Block): Live;
}

const nothing: Live = { low: 0n, high: 0n };

function floats(numbers: readonly number[]): RegisterSet {
  return setOf(numbers.map((number) => firstFloatRegister + number));
}

const preservedIntegers = setOf([16, 17, 18, 19, 20, 21, 22, 23, 28, 30]);
const results = setOf([2, 3]) | floats([0, 2]);
const systemArguments = setOf([2, 4, 5, 6, 7]) | floats([12, 14]);
const newArguments = setOf([4, 5, 6, 7, 8, 9, 10, 11]) | floats([12, 13, 14, 15, 16, 17, 18, 19]);
const evenPreservedFloats = floats([20, 22, 24, 26, 28, 30]);

const conventions: Readonly<
  Record<ConventionName, { readonly arguments: RegisterSet; readonly preserved: RegisterSet }>
> = {
  o32: { arguments: setOf([4, 5, 6, 7]) | floats([12, 14]), preserved: preservedIntegers | evenPreservedFloats },
  n32: { arguments: newArguments, preserved: preservedIntegers | evenPreservedFloats },
  n64: { arguments: newArguments, preserved: preservedIntegers | floats([24, 25, 26, 27, 28, 29, 30, 31]) },
};

/** The stack pointer goes along with every exit, and a sound one is narrow. */
function whole(registers: RegisterSet): Live {
  return { low: registers | only(stackPointer), high: registers };
}

function union(left: Live, right: Live): Live {
  return { low: left.low | right.low, high: left.high | right.high };
}

export function analyzeLiveness({ blocks }: FlowGraph, abi: AbiName): Liveness {
  const { arguments: passed, preserved } = conventions[abis[abi].convention];
  const entries = new Map<Block, Live>();
  const onEntry = (block: Block): Live => entries.get(block) ?? nothing;
  const atExit = (block: Block): Live => {
    const { exit } = block;
    if (exit.kind === "call") return whole(passed | preserved | only(returnAddress));
    if (exit.kind === "return") return whole(results | preserved);
    if (exit.kind === "leave" || exit.kind === "interpret") return whole(allRegisters);
    const own = exit.kind === "system-call" ? whole(systemArguments | preserved) : whole(0n);
    return successors(block).map(onEntry).reduce(union, own);
  };
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const block of blocks.toReversed()) {
      const live = liveBefore(block, atExit(block));
      hasChanged ||= live.low !== onEntry(block).low || live.high !== onEntry(block).high;
      entries.set(block, live);
    }
  }
  // An entry in the middle of a block has a block of its own, which is not in the graph.
  return { onEntry: (block) => entries.get(block) ?? liveBefore(block, atExit(block)), atExit };
}

function liveBefore({ operations }: Block, after: Live): Live {
  let { low, high } = after;
  for (let index = operations.length - 1; index >= 0; index--) {
    const operation = operations[index];
    const { reads, writes, readsHigh } = operation;
    const isHighWanted = passesHighHalves(operation) && (high & writes) !== 0n;
    low = (low & ~writes) | reads;
    high = (high & ~writes) | (isHighWanted ? reads : readsHigh);
  }
  return { low, high };
}
