import { returnAddress } from "../../isa/registers.ts";
import type { Finding, NamedValue } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import { functionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { cursorAt } from "../../machine/unwind.ts";
import type { MemoryView } from "../../observe/check/memory-view.ts";
import { activations } from "../../os/crash/call-stack.ts";
import type { Outcome, RunMessage, StackFrame } from "../../os/run.ts";
import type { RunObserver } from "../../os/run-observer.ts";
import { isSameSpan, variableInSlot } from "../expression/variables.ts";
import type { Subject } from "../place.ts";
import type { Call } from "../stack.ts";
import { FaultyLine, hasBegun } from "./faulty-line.ts";
import { briefValue } from "./value-text.ts";

/** Once a checked run has stopped, adds to its finding the values of the line and the arguments of the calls. */
export class FindingDetails implements RunObserver {
  private machine: Machine | undefined;

  constructor(private readonly checker: { readonly view: MemoryView }) {}

  start(machine: Machine): void {
    this.machine = machine;
  }

  watch(): undefined {}

  conclude(outcome: Outcome, threads: readonly Thread[]): Outcome {
    const messages = outcome.messages.map((message) => {
      const subject = this.subjectFor(threads.find(({ id }) => id === (message.thread ?? 0)));
      return subject && this.machine && message.stack ? withDetails(message, this.machine, subject) : message;
    });
    return { ...outcome, messages };
  }

  /** For a thread whose innermost call of the user's stands at the address. */
  readonly valuesAt = (thread: Thread, address: number): NamedValue[] => {
    const subject = this.subjectFor(thread);
    const call = subject && callAt(subject, subject.view.depthOf(thread) - 1);
    if (!subject || !call || call.frame.info !== functionAt(subject.executable, address)) return [];
    return new FaultyLine(subject, call, address, spanAt(call.frame.info, address)).values();
  };

  private subjectFor(thread: Thread | undefined): Subject | undefined {
    return thread && this.machine && { ...this.machine, view: this.checker.view, thread };
  }
}

function callAt({ view, thread }: Subject, depth: number): Call | undefined {
  return depth >= 0 && depth < view.depthOf(thread)
    ? { thread, frame: view.frameOf(thread, depth), span: undefined }
    : undefined;
}

function withDetails(message: RunMessage, machine: Machine, subject: Subject): RunMessage {
  const { stack = [], span, id } = message;
  const call = callAt(subject, subject.view.depthOf(subject.thread) - 1);
  const address = call && addressIn(call, machine, span);
  if (!call || address === undefined) return message;
  const isInBody = hasBegun(call.frame.info, address);
  const detailed = { ...message, stack: withArguments(stack, subject, isInBody) };
  if (message.values || !isInBody) return detailed;
  const line = new FaultyLine(subject, call, address, span);
  const [innermost] = stack;
  const nullUser =
    id === "null-dereference" && innermost ? { library: innermost.span ? undefined : innermost.function } : undefined;
  const object = message.object ?? line.culprit(message, nullUser);
  const values = line.values(nullUser);
  return { ...detailed, ...(values.length > 0 && { values }), object, notes: timedNotes(message, object) };
}

/** The instruction at which a call stands. After a jump to nowhere, that is the jump. */
function addressIn({ thread, frame }: Call, machine: Machine, span: Finding["span"]): number | undefined {
  const start = functionAt(machine.executable, thread.pc) ? thread.pc : thread.get(returnAddress) - 8;
  for (const { info, at } of activations(machine, cursorAt(start, thread.words), 0)) {
    if (info.inLibrary) continue;
    return info === frame.info && (start === thread.pc || isSameSpan(spanAt(info, at), span)) ? at : undefined;
  }
  return undefined;
}

/** The origin of an unset value names no particular block, so its note has no time until the block is known. */
function timedNotes({ id, notes, object: known }: Finding, object: Finding["object"]): Finding["notes"] {
  const time = id === "uninitialized" && !known ? object?.allocatedAt : undefined;
  return time === undefined ? notes : notes?.map((note) => ({ ...note, time }));
}

/** The middle of a long stack is left out, so the frames after the gap are counted from the outer end. */
function withArguments(stack: readonly StackFrame[], subject: Subject, hasReceived: boolean): StackFrame[] {
  const total = subject.view.depthOf(subject.thread);
  const callsIn = (frames: readonly StackFrame[]): number =>
    frames.reduce((sum, { span, repeats = 1 }) => sum + (span ? repeats : 0), 0);
  const gap = stack.findIndex((frame) => frame.omitted);
  return stack.map((frame, index) => {
    const { span, repeats = 1 } = frame;
    const depth =
      gap >= 0 && index > gap ? callsIn(stack.slice(index)) - 1 : total - 1 - callsIn(stack.slice(0, index));
    const argumentsAt = (at: number): NamedValue[] | undefined => {
      const call = callAt(subject, at);
      return call?.frame.info.name === frame.function && (hasReceived || at < total - 1)
        ? argumentsOf(subject, call)
        : undefined;
    };
    const values = span && argumentsAt(depth);
    if (!values?.length) return frame;
    return { ...frame, arguments: values, ...(repeats > 1 && { firstArguments: argumentsAt(depth - repeats + 1) }) };
  });
}

function argumentsOf(subject: Subject, call: Call): NamedValue[] {
  return call.frame.info.slots.flatMap(({ variable }, slot) => {
    const found = variable?.isParameter ? variableInSlot(subject, call, slot) : undefined;
    if (!found) return [];
    const { declaration, type, address } = found;
    return [{ name: declaration.name, value: briefValue(subject, { type, place: { address, size: type.size } }) }];
  });
}
