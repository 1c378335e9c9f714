import type { ByteOrder } from "../../isa/byte-order.ts";
import type { FunctionInfo } from "../../isa/executable.ts";
import { type Instruction, instructionTable, registersWritten } from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Hook, Observer } from "../../machine/observer.ts";
import { functionAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import type { MemoryView } from "../check/memory-view.ts";
import { type AccessKind, accessKinds } from "./access.ts";
import { CodeFacts, codeOf, isAtomic, isCall, isFrameBase } from "./code-facts.ts";
import { LibraryCalls } from "./library-calls.ts";
import { hasRegions } from "./library-roles.ts";
import type { Recorder } from "./recorder.ts";
import type { ReshapedArrays } from "./reshaped-arrays.ts";

type Hooks = ReturnType<Observer["watch"]>;

/** Makes the hooks that tell the recorder what the instructions do. In serial code, each returns at once. */
export class Watcher {
  private readonly calls: LibraryCalls;
  private readonly facts = new Map<FunctionInfo, CodeFacts>();
  /** Without regions, no thread runs work that another could have. */
  private readonly hasRegions: boolean;
  private inSystem: Thread | undefined;

  constructor(
    private readonly machine: Machine,
    view: MemoryView,
    private readonly recorder: Recorder,
    private readonly reshaped: ReshapedArrays,
  ) {
    this.calls = new LibraryCalls(recorder, view);
    this.hasRegions = hasRegions(machine.executable);
  }

  hostWrites(address: number, length: number): void {
    if (this.inSystem) this.calls.touch(this.inSystem, address, length, accessKinds.write);
  }

  watch(instruction: Instruction, address: number): Hooks {
    const info = functionAt(this.machine.executable, address);
    if (!info) return undefined;
    if (info.inLibrary) return this.watchLibrary(instruction, info);
    const facts = this.facts.get(info) ?? new CodeFacts(info, codeOf(this.machine.executable, info));
    this.facts.set(info, facts);
    const index = (address - info.address) / 4;
    const [call, finishedCall] = [1, 2].map((back) => facts.code[index - back]);
    const kind = instructionTable[instruction.mnemonic].access && facts.kindOf(index);
    const frame = registersWritten(instruction).includes(stackPointer) ? this.watchFrame() : undefined;
    const before = [
      finishedCall && isCall(finishedCall) ? (thread: Thread) => this.calls.leave(thread, address - 8) : undefined,
      kind === undefined ? undefined : this.watchAccess(instruction, address, kind),
      this.watchValues(instruction, kind === undefined),
      frame?.before,
    ];
    const after = [frame?.after, call && isCall(call) ? this.watchCall(call, address - 4) : undefined];
    return { before: inTurn(before), after: inTurn(after) };
  }

  private watchAccess(instruction: Instruction, site: number, kind: AccessKind): Hook {
    const { recorder } = this;
    const { ordering, dependence } = recorder;
    const [, , base] = instruction.operands;
    const locate = locator(instruction, this.machine.memory.byteOrder);
    const touch = { address: 0, size: 0, kind, site, isDependent: false, isLinked: isAtomic(instruction) };
    return (thread) => {
      if (!ordering.isConcurrent) return;
      const actor = ordering.actorOf(thread.id);
      locate(thread, touch);
      touch.isDependent = dependence.use(actor, base);
      recorder.record(thread, actor, touch);
    };
  }

  private watchValues(instruction: Instruction, isPrivate: boolean): Hook | undefined {
    const { ordering, dependence } = this.recorder;
    const propagate = this.hasRegions && dependence.propagationFor(instruction, isPrivate);
    if (!propagate) return undefined;
    return (thread) => {
      if (ordering.isConcurrent) propagate(thread, ordering.actorOf(thread.id));
    };
  }

  private watchFrame(): { before: Hook; after: Hook } {
    const { recorder } = this;
    let top = 0;
    return {
      before: (thread) => {
        top = thread.get(stackPointer);
      },
      after: (thread) => {
        const bottom = Math.max(thread.get(stackPointer), thread.stack.limit);
        if (bottom < top && recorder.ordering.isConcurrent) recorder.addFrame(thread, bottom, top);
      },
    };
  }

  /** The hook is for the delay slot, after which the arguments are in place. */
  private watchCall({ mnemonic, operands }: Instruction, site: number): Hook | undefined {
    const { executable } = this.machine;
    const target = operands[operands.length - 1];
    if (mnemonic === "jal") {
      const callee = functionAt(executable, target);
      return callee?.inLibrary ? (thread) => this.calls.enter(thread, callee, site) : undefined;
    }
    return (thread) => {
      const callee = functionAt(executable, thread.get(target));
      if (callee?.inLibrary) this.calls.enter(thread, callee, site);
    };
  }

  private watchLibrary(instruction: Instruction, info: FunctionInfo): Hooks {
    const { ordering } = this.recorder;
    if (instruction.mnemonic === "syscall") {
      const before: Hook = (thread) => {
        this.inSystem = ordering.isConcurrent ? thread : undefined;
        this.reshaped.hear(thread);
      };
      return { before };
    }
    const { access } = instructionTable[instruction.mnemonic];
    if (!access || isAtomic(instruction) || isFrameBase(info, instruction.operands[2])) return undefined;
    const kind = access.kind === "load" ? accessKinds.read : accessKinds.write;
    const locate = locator(instruction, this.machine.memory.byteOrder);
    const place = { address: 0, size: 0 };
    const before: Hook = (thread) => {
      if (!ordering.isConcurrent) return;
      locate(thread, place);
      this.calls.touch(thread, place.address, place.size, kind);
    };
    return { before };
  }
}

/** Gives a function that fills in the bytes that the load or store is about to touch. */
function locator(
  { mnemonic, operands }: Instruction,
  order: ByteOrder,
): (thread: Thread, place: { address: number; size: number }) => void {
  const [, offset, base] = operands;
  const size = instructionTable[mnemonic].access?.size ?? 0;
  const parts = [mnemonic === "lwl" || mnemonic === "swl", mnemonic === "lwr" || mnemonic === "swr"];
  const [reachesUp, reachesDown] = order === "big" ? parts : parts.reverse();
  return (thread, place) => {
    const address = (thread.get(base) + offset) >>> 0;
    const intoWord = address & 3;
    place.address = reachesDown ? address - intoWord : address;
    place.size = reachesDown ? intoWord + 1 : reachesUp ? 4 - intoWord : size;
  };
}

function inTurn(hooks: readonly (Hook | undefined)[]): Hook | undefined {
  const [first, ...rest] = hooks.filter((hook) => hook !== undefined);
  const next = rest.length > 0 ? inTurn(rest) : undefined;
  if (!next) return first;
  return (thread) => {
    first(thread);
    next(thread);
  };
}
