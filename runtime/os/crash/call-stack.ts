import type { SourceSpan } from "../../isa/debug-info.ts";
import type { FunctionInfo } from "../../isa/executable.ts";
import { instructionTable } from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import { Fault } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import { instructionAt, spanAt } from "../../machine/program.ts";
import { type Cursor, type Site, siteAt, unwind } from "../../machine/unwind.ts";
import { leaveHandler } from "../contexts.ts";
import type { StackFrame } from "../run.ts";

/** Of a longer stack, so many frames are shown from each end. */
const framesAtEachEnd = 16;
const leastCut = 4;
const runsBetweenCuts = 1024;

export function isCallAt({ executable }: Machine, address: number): boolean {
  const instruction = instructionAt(executable, address);
  return instruction !== undefined && instructionTable[instruction.mnemonic].flow === "call";
}

/**
 * Where each call that has not returned stands: innermost first, through signal handlers, and no further than the
 * stack makes sense. Uses the cursor up.
 */
export function* activations(machine: Machine, cursor: Cursor, trampoline: number): Generator<Site> {
  // A stack that overflowed has millions of frames, at a few sites.
  const calls = new Map<number, Site | undefined>();
  let lowest = -Infinity;
  for (let site = siteAt(machine, cursor.pc); site; ) {
    yield site;
    if (!unwind(machine, cursor, site) || cursor.words[2 * stackPointer] <= lowest) return;
    lowest = cursor.words[2 * stackPointer];
    if (cursor.pc === trampoline && trampoline !== 0) {
      site = tryLeavingHandler(machine, cursor) ? siteAt(machine, cursor.pc) : undefined;
    } else {
      const at = cursor.pc - 8;
      if (!calls.has(at)) calls.set(at, isCallAt(machine, at) ? siteAt(machine, at) : undefined);
      site = calls.get(at);
    }
  }
}

function tryLeavingHandler({ memory }: Machine, cursor: Cursor): boolean {
  try {
    leaveHandler(memory, cursor);
    return true;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

/**
 * The stack as a student wrote it: inlined calls are restored, recursion is folded, and of the library only the
 * functions that the program itself called remain.
 */
export function describeStack(stack: Iterable<Pick<Site, "info" | "at">>): StackFrame[] {
  const folded = new FoldedStack();
  let libraryEntry: FunctionInfo | undefined;
  for (const { info, at } of stack) {
    if (info.inLibrary) {
      libraryEntry = info;
      continue;
    }
    if (libraryEntry) folded.push(libraryEntry.name, undefined);
    libraryEntry = undefined;
    let span = spanAt(info, at);
    for (; span?.inlined; span = span.inlined.callSite) folded.push(span.inlined.function, span);
    folded.push(info.name, span);
  }
  return folded.frames();
}

interface Run {
  readonly name: string;
  readonly span: SourceSpan | undefined;
  count: number;
}

/** Keeps both ends of a stack of any depth. */
class FoldedStack {
  private readonly runs: Run[] = [];
  private omitted = 0;

  push(name: string, span: SourceSpan | undefined): void {
    const last: Run | undefined = this.runs[this.runs.length - 1];
    if (last?.name === name && last.span?.start === span?.start && last.span?.file === span?.file) last.count++;
    else if (this.runs.push({ name, span, count: 1 }) >= runsBetweenCuts) this.cutMiddle();
  }

  frames(): StackFrame[] {
    this.cutMiddle();
    const gap = this.cutCycle() ?? framesAtEachEnd;
    const frames: StackFrame[] = this.runs.map(({ name, span, count }) => ({
      function: name,
      ...(span && { span: { file: span.file, start: span.start, end: span.end } }),
      ...(count > 1 && { repeats: count }),
    }));
    if (this.omitted > 0) frames.splice(gap, 0, { function: `(${this.omitted} more calls)`, omitted: this.omitted });
    return frames;
  }

  /** Of functions that call each other, two rounds are kept at the inner end and one at the outer. Gives the gap's place. */
  private cutCycle(): number | undefined {
    const sites = this.runs.map(({ name, span }) => `${name} ${span?.file} ${span?.start}`);
    const start = sites.findIndex((site, index) => sites.slice(0, index).filter((each) => each === site).length > 1);
    if (start < 0) return undefined;
    const round = start - sites.lastIndexOf(sites[start], start - 1);
    const shown = new Set(sites.slice(0, start));
    const next = sites.findIndex((site, index) => index > start && !shown.has(site));
    const end = (next < 0 ? sites.length : next) - round;
    // A stack has one gap at the most.
    const fits = this.omitted === 0 || (start <= framesAtEachEnd && end >= framesAtEachEnd);
    if (!fits || end - start < leastCut) return undefined;
    for (const { count } of this.runs.splice(start, end - start)) this.omitted += count;
    return start;
  }

  private cutMiddle(): void {
    const middle = this.runs.splice(framesAtEachEnd, this.runs.length - 2 * framesAtEachEnd);
    for (const { count } of middle) this.omitted += count;
  }
}
