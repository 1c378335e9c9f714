import type { FunctionInfo } from "../../isa/executable.ts";
import { firstFloatRegister, stackPointer } from "../../isa/registers.ts";
import { resultRegister } from "../../machine/host-context.ts";
import type { Thread } from "../../machine/thread.ts";
import { variableInSlot } from "../expression/variables.ts";
import type { Step } from "../replay/steps.ts";
import { resultOf, resultTypeOf } from "../returned.ts";
import { Recorder } from "./recorder.ts";
import { shortValue } from "./short-values.ts";

export interface Argument {
  readonly name: string;
  readonly value: string;
}

export interface RecordedCall {
  /** Its place in the record, which has the calls in the order in which they were made. */
  readonly index: number;
  readonly info: FunctionInfo;
  readonly thread: number;
  readonly top: number;
  readonly parent: RecordedCall | undefined;
  readonly children: RecordedCall[];
  /** Its first step. Absent, like the arguments, if it was made before the record begins. */
  start?: number;
  arguments?: readonly Argument[];
  /** The last step that began while it was in progress. */
  end?: number;
  /** Not so if `longjmp` has left it. */
  hasReturned?: boolean;
  result?: string;
}

export const mostCalls = 20_000;

/** The calls of the user's functions, from some moment on. */
export class CallRecord extends Recorder {
  readonly calls: RecordedCall[] = [];
  /** The step from which it has every call. */
  readonly from = this.reach.step;
  private made = 0;
  private readonly stacks = new Map<number, RecordedCall[]>();

  get isFull(): boolean {
    return this.made >= mostCalls;
  }

  entering(thread: Thread, info: FunctionInfo): void {
    const stack = this.stackOf(thread);
    const top = thread.get(stackPointer);
    while (stack.length > 0 && stack[stack.length - 1].top <= top) this.abandon(stack);
    this.push(stack, thread, info, top).start = this.replay.steps.count + 1;
    this.made++;
  }

  leaving(thread: Thread): void {
    this.noteArguments(thread, this.replay.steps.count + 1);
  }

  left(thread: Thread): void {
    const call = this.stacks.get(thread.id)?.pop();
    if (!call) return;
    const subject = this.replay.subjectFor(thread);
    const type = resultTypeOf(call.info);
    const value = type && resultOf(type, subject);
    call.end = this.replay.steps.count;
    call.hasReturned = true;
    if (!type || type.kind === "void") return;
    const register = type.kind === "floating" ? firstFloatRegister : resultRegister;
    if (value === undefined) call.result = "{…}";
    else call.result = subject.view.isRegisterUnset(thread, register) ? "unset" : shortValue(subject, { type, value });
  }

  protected step({ thread, number }: Step): void {
    this.noteArguments(thread, number);
  }

  /** The arguments are in their variables by a call's first step, or by its return if it has no step. */
  private noteArguments(thread: Thread, step: number): void {
    const stack = this.stackOf(thread);
    const call = stack.at(-1);
    if (call?.start === undefined || call.arguments) return;
    const subject = this.replay.subjectFor(thread);
    const frame = subject.view.frameOf(thread, stack.length - 1);
    call.start = step;
    call.arguments = frame.info.slots.flatMap(({ variable }, slot) => {
      const found = variable?.isParameter && variableInSlot(subject, { thread, frame, span: undefined }, slot);
      if (!found) return [];
      const { declaration, type, address } = found;
      return { name: declaration.name, value: shortValue(subject, { type, place: { address, size: type.size } }) };
    });
  }

  /** Agrees with the checker's stack, which knows of `longjmp` and of the calls from before the record. */
  private stackOf(thread: Thread): RecordedCall[] {
    const { view } = this.replay.checker;
    const stack = this.stacks.get(thread.id) ?? [];
    this.stacks.set(thread.id, stack);
    const depth = view.depthOf(thread);
    while (stack.length > depth) this.abandon(stack);
    while (stack.length < depth) {
      const { info, top } = view.frameOf(thread, stack.length);
      this.push(stack, thread, info, top);
    }
    return stack;
  }

  private push(stack: RecordedCall[], thread: Thread, info: FunctionInfo, top: number): RecordedCall {
    const call = { index: this.calls.length, info, thread: thread.id, top, parent: stack.at(-1), children: [] };
    call.parent?.children.push(call);
    this.calls.push(call);
    stack.push(call);
    return call;
  }

  private abandon(stack: RecordedCall[]): void {
    const call = stack.pop();
    if (call) call.end = this.replay.steps.count - 1;
  }
}
