/** The calls in progress, and the variables that can be seen in each. */
import type { DebugType, DebugVariable, SourceSpan } from "../isa/debug-info.ts";
import type { Machine } from "../machine/machine.ts";
import { spanAt } from "../machine/program.ts";
import type { Thread } from "../machine/thread.ts";
import { cursorAt } from "../machine/unwind.ts";
import type { CallFrame, MemoryObject, MemoryView } from "../observe/check/memory-view.ts";
import { activations } from "../os/crash/call-stack.ts";
import { arrayOf, isReadable, pointerSizeOf, type Subject } from "./place.ts";
import type { Step } from "./replay/steps.ts";

/** A call of one of the user's functions, and where in the source it stands. */
export interface Call {
  readonly thread: Thread;
  readonly frame: CallFrame;
  readonly span: SourceSpan | undefined;
}

export interface Variable {
  readonly declaration: DebugVariable;
  readonly address: number;
  /** With the present lengths of variable length arrays. */
  readonly type: DebugType;
}

/** The calls at the given depths. `site` is that of the thread's latest step. */
export function callsOf(
  machine: Machine,
  view: MemoryView,
  { thread, site }: { readonly thread: Thread; readonly site: Step["site"] | undefined },
  depths: readonly number[],
): Call[] {
  const wanted = new Set(depths);
  const innermost = view.depthOf(thread) - 1;
  const spans = new Map<number, SourceSpan | undefined>();
  let depth = innermost;
  for (const { info, at } of activations(machine, cursorAt(thread.pc, thread.words), 0)) {
    if (depth < 0) break;
    if (info !== view.frameOf(thread, depth).info) continue;
    if (wanted.has(depth)) spans.set(depth, depth === innermost && at === site?.address ? site.span : spanAt(info, at));
    depth--;
  }
  return depths.map((each) => ({ thread, frame: view.frameOf(thread, each), span: spans.get(each) }));
}

/** The call in which a step is beginning. Unlike `callsOf`, this can be asked while the machine runs. */
export function callOfStep(view: MemoryView, { thread, site }: Step): Call {
  return { thread, frame: view.frameOf(thread, view.depthOf(thread) - 1), span: site.span };
}

/** Whether the source at `span` is a variable's name in its declaration, or lies after that and within its block. */
export function isInScope({ scope, span: declared }: DebugVariable, span: SourceSpan | undefined): boolean {
  if (!scope) return true;
  if (!span || span.file !== scope.file) return false;
  // Until its declaration has run, a variable's bytes are left over from something else.
  const isDeclared = declared.start < span.start || (declared.start === span.start && declared.end === span.end);
  return scope.start <= span.start && span.start < scope.end && isDeclared;
}

/** In the order of their declarations, so of two with one name the later hides the earlier. */
export function localsOf(subject: Subject, { thread, frame, span }: Call): Variable[] {
  return variablesAmong(subject.view.variablesOf(thread, frame.depth))
    .filter(({ declaration }) => declaration.isParameter || !span || isInScope(declaration, span))
    .map((variable) => ({ ...variable, type: withLengths(variable.type, frame, subject) }))
    .sort((a, b) => a.declaration.span.start - b.declaration.span.start);
}

/** The register that holds the distance from a thread-local variable's linked address to the thread's own copy. */
const threadOffset = 27;

export function globalsOf({ view, thread, executable: { threadData } }: Subject): Variable[] {
  const isThreadLocal = (address: number): boolean =>
    threadData !== undefined && address >= threadData.address && address < threadData.address + threadData.size;
  const own = (variable: Variable): Variable =>
    isThreadLocal(variable.address) ? { ...variable, address: variable.address + thread.get(threadOffset) } : variable;
  return variablesAmong(view.globals())
    .map(own)
    .sort(
      ({ declaration: { span: a } }, { declaration: { span: b } }) => a.file.localeCompare(b.file) || a.start - b.start,
    );
}

function variablesAmong(objects: readonly MemoryObject[]): Variable[] {
  return objects.flatMap(({ origin, address, type }) =>
    origin.kind === "variable" ? [{ declaration: origin.variable, address, type: type ?? origin.variable.type }] : [],
  );
}

export function withLengths(type: DebugType, frame: CallFrame, subject: Subject): DebugType {
  if (type.kind === "pointer" && type.target.kind === "array") {
    return { ...type, target: withLengths(type.target, frame, subject) };
  }
  if (type.kind !== "array" || type.size > 0) return type;
  const length = type.lengthSlot === undefined ? type.length : lengthIn(type.lengthSlot, frame, subject);
  return length === undefined ? type : arrayOf(withLengths(type.element, frame, subject), length);
}

function lengthIn(slot: number, { info, top }: CallFrame, { executable, memory, view }: Subject): number | undefined {
  const place = { address: memory.lowWordOf(top + info.slots[slot].offset, pointerSizeOf(executable)), size: 4 };
  const isKnown = isReadable(memory, place) && view.unsetBitsAt(place.address) === 0;
  return isKnown ? Math.max(0, memory.loadWord(place.address)) : undefined;
}
