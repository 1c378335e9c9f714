import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Executable, FunctionInfo } from "../../isa/executable.ts";
import { type Instruction, instructionTable } from "../../isa/instructions.ts";
import { returnAddress } from "../../isa/registers.ts";
import { suspend } from "../../machine/fault.ts";
import type { Hook, Observer } from "../../machine/observer.ts";
import { functionAt, instructionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { isReturn } from "./flow-hooks.ts";

/** Where a step can begin: at a statement, or in the middle of one when a function of the user's has returned to it. */
export interface StepSite {
  readonly kind: "statement" | "return";
  readonly address: number;
  readonly span: SourceSpan;
  readonly line: number;
}

/** The latest step of one thread. */
export interface Step {
  readonly thread: Thread;
  number: number;
  site: StepSite;
  /** Whether it begins a visit to its line: a breakpoint stops once for each visit, not for each statement. */
  opensLine: boolean;
}

interface Track extends Step {
  /** The thread was suspended at `site`, whose hook will run again and must not count again. */
  isResuming: boolean;
  returningTo: number;
}

export type StepTest = (step: Step) => boolean;

export interface StepSnapshot {
  readonly count: number;
  readonly tracks: readonly Readonly<Track>[];
}

/** Numbers the steps of a run, and suspends it at the start of one. */
export class StepCounter implements Observer {
  count = 0;
  /** The run is suspended at the step with this number, and at any that passes `stopTest`. */
  stopNumber = 0;
  stopTest: StepTest | undefined;
  /** Set by a suspension. */
  stoppedBy: "number" | "test" | undefined;
  private tracks = new Map<Thread, Track>();
  private latest: Track | undefined;
  private readonly statements = new Map<number, SourceSpan>();

  constructor(
    private readonly executable: Executable,
    private readonly lineOf: (span: SourceSpan) => number,
  ) {
    for (const { address, probes } of executable.functions) {
      // The statements that one directive or one macro stands for have one span, and make one step.
      let previous: SourceSpan | undefined;
      for (const { note, offset, span } of probes) {
        if (note.kind !== "statement") continue;
        const isSame = span.file === previous?.file && span.start === previous.start && span.end === previous.end;
        if (!isSame) this.statements.set(address + offset, span);
        previous = span;
      }
    }
  }

  watch(instruction: Instruction, address: number): { before: Hook } | undefined {
    const info = functionAt(this.executable, address);
    if (!info || info.inLibrary) return undefined;
    const site = this.siteAt(info, address);
    if (!isReturn(instruction)) return site && { before: (thread) => this.arrive(site, thread) };
    return {
      before: (thread) => {
        if (site) this.arrive(site, thread);
        const track = this.trackOf(thread);
        if (track) track.returningTo = thread.get(returnAddress);
      },
    };
  }

  stepOf(thread: Thread): Step | undefined {
    return this.trackOf(thread);
  }

  /** The step that began last, in any thread. */
  newest(): Step | undefined {
    return [...this.tracks.values()].reduce<Step | undefined>(
      (newest, track) => (newest && newest.number > track.number ? newest : track),
      undefined,
    );
  }

  /** Whether a step will begin before the thread runs another instruction. */
  isAboutToStep(thread: Thread): boolean {
    const track = this.trackOf(thread);
    return (
      !track?.isResuming &&
      (this.statements.has(thread.pc) || (track?.returningTo === thread.pc && this.isInUserCode(thread.pc)))
    );
  }

  /** The lines on which a breakpoint can stop. */
  statementLines(): { file: string; line: number }[] {
    return [...this.statements.values()].map((span) => ({ file: span.file, line: this.lineOf(span) }));
  }

  snapshot(): StepSnapshot {
    return { count: this.count, tracks: [...this.tracks.values()].map((track) => ({ ...track })) };
  }

  restore({ count, tracks }: StepSnapshot): void {
    this.count = count;
    this.tracks = new Map(tracks.map((track) => [track.thread, { ...track }]));
    this.latest = undefined;
  }

  private isInUserCode(address: number): boolean {
    return functionAt(this.executable, address)?.inLibrary === false;
  }

  private siteAt(info: FunctionInfo, address: number): StepSite | undefined {
    const statement = this.statements.get(address);
    const span = statement ?? (this.followsCall(address) ? spanAt(info, address - 8) : undefined);
    return span && { kind: statement ? "statement" : "return", address, span, line: this.lineOf(span) };
  }

  private followsCall(address: number): boolean {
    const call = instructionAt(this.executable, address - 8);
    return call !== undefined && instructionTable[call.mnemonic].flow === "call";
  }

  private trackOf(thread: Thread): Track | undefined {
    if (this.latest?.thread !== thread) this.latest = this.tracks.get(thread);
    return this.latest;
  }

  private arrive(site: StepSite, thread: Thread): void {
    let track = this.trackOf(thread);
    if (track?.isResuming && track.site === site) {
      track.isResuming = false;
      return;
    }
    if (site.kind === "return" && track?.returningTo !== site.address) return;
    if (track) track.opensLine = opensLine(site, track);
    else {
      track = { thread, number: 0, site, opensLine: true, isResuming: false, returningTo: 0 };
      this.tracks.set(thread, track);
    }
    track.number = ++this.count;
    track.site = site;
    track.returningTo = 0;
    const isWanted = this.stopTest?.(track);
    track.isResuming = isWanted || this.count === this.stopNumber;
    if (!track.isResuming) return;
    this.stoppedBy = isWanted ? "test" : "number";
    suspend();
  }
}

/** A loop within one line visits it once a round. The two clauses that a `for` runs between rounds are one visit. */
function opensLine(site: StepSite, { site: previous, opensLine: hasJustOpened }: Step): boolean {
  if (site.kind === "return") return false;
  if (site.line !== previous.line || site.span.file !== previous.span.file) return true;
  return site === previous || (site.span.start < previous.span.start && !hasJustOpened);
}
