import type { Executable, FunctionInfo } from "../../isa/executable.ts";
import { type Instruction, instructionTable, registersWritten } from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import { stopWith } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Hook } from "../../machine/observer.ts";
import { functionAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import type { Outcome } from "../../os/run.ts";
import type { RunObserver } from "../../os/run-observer.ts";
import type { ThreadEvent } from "../../os/threads/events.ts";
import type { MemoryView } from "../check/memory-view.ts";
import { accessKinds, type Race } from "./access.ts";
import { CodeFacts, codeOf, isAtomic, isCall, isFrameBase } from "./code-facts.ts";
import { LibraryCalls } from "./library-calls.ts";
import { belongsToProgram, startsRegions, startsThreads } from "./library-roles.ts";
import { Recorder } from "./recorder.ts";
import { describeRace, forgottenAccesses } from "./wording/describe-race.ts";

type Hooks = ReturnType<RunObserver["watch"]>;

/**
 * Stops a run at its first data race. It changes nothing that the program can see, so a replay or a debugger's
 * snapshot can do without it. For a program that cannot start a thread, it watches nothing.
 */
export class RaceDetector implements RunObserver {
  private watcher: Watcher | undefined;
  private hasLooked = false;

  /** The checker knows the objects, once the run has started. */
  constructor(private readonly checker: { readonly view: MemoryView }) {}

  watch(instruction: Instruction, address: number, machine: Machine): Hooks {
    if (!this.hasLooked && links(machine.executable, startsThreads))
      this.watcher = new Watcher(machine, this.checker.view);
    this.hasLooked = true;
    return this.watcher?.watch(instruction, address);
  }

  threadEvent(event: ThreadEvent, thread: Thread): void {
    this.watcher?.hear(event, thread);
  }

  hostWrites(address: number, length: number): void {
    this.watcher?.hostWrites(address, length);
  }

  conclude(outcome: Outcome): Outcome {
    if (!this.watcher?.recorder.history.hasForgotten || outcome.kind !== "exit") return outcome;
    return { ...outcome, messages: [...outcome.messages, forgottenAccesses] };
  }
}

const links = ({ functions }: Executable, test: (name: string) => boolean): boolean =>
  functions.some(({ name, inLibrary }) => inLibrary && test(name));

class Watcher {
  readonly recorder: Recorder;
  private readonly calls: LibraryCalls;
  private readonly facts = new Map<FunctionInfo, CodeFacts>();
  private readonly threads = new Set<Thread>();
  /** Without regions, no thread runs work that another could have. */
  private readonly hasRegions: boolean;
  private inSystem: Thread | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly view: MemoryView,
  ) {
    this.recorder = new Recorder(machine.memory.size, (race) => this.report(race));
    this.calls = new LibraryCalls(this.recorder, view);
    this.hasRegions = links(machine.executable, startsRegions);
  }

  hear(event: ThreadEvent, thread: Thread): void {
    const { ordering, history } = this.recorder;
    if (event.kind === "thread-end") this.threads.delete(thread);
    else this.threads.add(thread);
    ordering.hear(event, thread);
    if (!ordering.isConcurrent) history.settle();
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
    const frame = registersWritten(instruction).includes(stackPointer) ? this.watchFrame() : undefined;
    const before = [
      finishedCall && isCall(finishedCall) ? (thread: Thread) => this.calls.leave(thread, address - 8) : undefined,
      this.watchAccess(instruction, address, facts, index),
      this.watchValues(instruction, info),
      frame?.before,
    ];
    const after = [frame?.after, call && isCall(call) ? this.watchCall(call, address - 4) : undefined];
    return { before: inTurn(before), after: inTurn(after) };
  }

  private watchAccess(instruction: Instruction, site: number, facts: CodeFacts, index: number): Hook | undefined {
    const kind = instructionTable[instruction.mnemonic].access && facts.kindOf(index);
    if (kind === undefined) return undefined;
    const { recorder } = this;
    const { ordering, dependence } = recorder;
    const [, , base] = instruction.operands;
    const locate = locator(instruction);
    const touch = { address: 0, size: 0, kind, site, isDependent: false };
    return (thread) => {
      if (!ordering.isConcurrent) return;
      const actor = ordering.actorOf(thread.id);
      locate(thread, touch);
      touch.isDependent = dependence.holds(actor, base);
      recorder.record(thread, actor, touch);
    };
  }

  private watchValues(instruction: Instruction, info: FunctionInfo): Hook | undefined {
    const { ordering, dependence } = this.recorder;
    const isInFrame = isFrameBase(info, instruction.operands[2]);
    const propagate = this.hasRegions && dependence.propagationFor(instruction, isInFrame);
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
        if (bottom < top && recorder.ordering.isConcurrent) recorder.forget(bottom, top);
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
      };
      return { before };
    }
    const { access } = instructionTable[instruction.mnemonic];
    if (!access || isAtomic(instruction) || isFrameBase(info, instruction.operands[2])) return undefined;
    const kind = access.kind === "load" ? accessKinds.read : accessKinds.write;
    const locate = locator(instruction);
    const place = { address: 0, size: 0 };
    const before: Hook = (thread) => {
      if (!ordering.isConcurrent) return;
      locate(thread, place);
      this.calls.touch(thread, place.address, place.size, kind);
    };
    return { before };
  }

  /** What has no name is the compiler's or the library's, such as the copy of a task's context. */
  private report(race: Race): void {
    const { machine, view, threads } = this;
    const object = view.objectAt(race.address);
    if (!object || !belongsToProgram(object)) return;
    const { membership } = this.recorder.ordering.actorOf(race.later.thread);
    stopWith(describeRace(race, { object, machine, view, threads: [...threads] }, membership ? "openmp" : "pthreads"));
  }
}

/** Gives a function that fills in the bytes that the load or store is about to touch. */
function locator({
  mnemonic,
  operands,
}: Instruction): (thread: Thread, place: { address: number; size: number }) => void {
  const [, offset, base] = operands;
  const size = instructionTable[mnemonic].access?.size ?? 0;
  const isLeftPart = mnemonic === "lwl" || mnemonic === "swl";
  const isRightPart = mnemonic === "lwr" || mnemonic === "swr";
  return (thread, place) => {
    const address = (thread.get(base) + offset) >>> 0;
    const intoWord = address & 3;
    place.address = isRightPart ? address - intoWord : address;
    place.size = isRightPart ? intoWord + 1 : isLeftPart ? 4 - intoWord : size;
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
