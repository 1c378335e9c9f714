import type { CallArguments } from "../../machine/host-context.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Thread } from "../../machine/thread.ts";
import type { RunObserver } from "../run-observer.ts";
import { EventRecorder } from "./event-log.ts";
import { codeOf, decodeEvent, type RawEvent, type WaitReason, waitReasons } from "./events.ts";
import { SiteFinder } from "./site.ts";

export interface Audience {
  readonly observers: readonly RunObserver[];
  /** True for a log of its own, or the buffer of another worker's. */
  readonly log: boolean | ArrayBufferLike;
  /** Reporting costs the library instructions, so in a replayable run it must not depend on who listens. */
  readonly isReplayable: boolean;
}

const everyKind = -1;

/** Passes the events of one worker on to the log and to the observers. */
export class Reporter {
  readonly sites: SiteFinder;
  private readonly listeners: readonly RunObserver[];
  private madeRecorder: EventRecorder | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly audience: Audience,
  ) {
    this.sites = new SiteFinder(machine);
    this.listeners = audience.observers.filter((observer) => observer.threadEvent);
  }

  /** Made when it is first needed, so that a serial program does not pay for it. */
  get recorder(): EventRecorder | undefined {
    const { log } = this.audience;
    if (log === false) return undefined;
    this.madeRecorder ??= log === true ? EventRecorder.create(this.machine.memory.isShared) : new EventRecorder(log);
    return this.madeRecorder;
  }

  get hasRecorded(): boolean {
    return this.madeRecorder !== undefined;
  }

  private get isHeard(): boolean {
    return this.audience.log !== false || this.listeners.length > 0;
  }

  /** The system call `event`. Gives a bit for each kind that the library should go on reporting. */
  fromLibrary(call: CallArguments, thread: Thread, time: number): number {
    if (this.isHeard) {
      const { memory } = call;
      const values = call.pointer(1);
      const load = (at: number): number =>
        memory.loadWord(memory.highWordOf(at)) * 2 ** 32 + (memory.loadWord(memory.lowWordOf(at, 8)) >>> 0);
      const site = call.pointer(2) || this.sites.find(thread);
      const [first, second] = [load(values), load(values + 8)];
      this.send({ code: call.integer(0), thread: thread.id, time, site, first, second }, thread);
    }
    return this.audience.isReplayable || this.listeners.length > 0 ? everyKind : (this.recorder?.openKinds ?? 0);
  }

  /** For a thread at a system call; 0 if nobody listens. */
  siteOf(thread: Thread): number {
    return this.isHeard ? this.sites.find(thread) : 0;
  }

  wait(kind: "wait-begin" | "wait-end", thread: Thread, wait: ReportedWait): void {
    const { reason, address, site, time } = wait;
    if (!this.isHeard || reason === "library" || reason === "idle") return;
    const code = codeOf(kind, waitReasons.indexOf(reason));
    this.send({ code, thread: thread.id, time, site, first: address, second: 0 }, thread);
  }

  send(event: RawEvent, thread: Thread): void {
    this.recorder?.add(event);
    if (this.listeners.length === 0) return;
    const decoded = decodeEvent(event);
    for (const listener of this.listeners) listener.threadEvent?.(decoded, thread);
  }
}

interface ReportedWait {
  readonly reason: WaitReason;
  readonly address: number;
  readonly site: number;
  readonly time: number;
}
