/** What the threads of a run do, as the library and the kernel report it. The library's side is src/thread/events.h. */

/** The order of each list gives the numbers that the library uses. */
export const lockKinds = [
  "critical",
  "omp-lock",
  "mp-lock",
  "mutex",
  "read-lock",
  "write-lock",
  "atomic",
  "ordered",
  "reduction",
  "semaphore",
  "condition",
  "once",
] as const;
export const waitReasons = [
  ...lockKinds,
  "barrier",
  "region-end",
  "gate",
  "one-processor",
  "tasks",
  "pthread-barrier",
  "join",
  "library",
  "idle",
  "sleep",
  "input",
] as const;
export const schedules = ["simple", "interleave", "dynamic", "gss", "runtime", "affinity"] as const;
export const singleKinds = ["single", "one-processor", "independent"] as const;
/** Where a team's size came from. A false `if` counts as requested. */
const teamCauses = ["default", "requested", "nested"] as const;

export type LockKind = (typeof lockKinds)[number];
export type WaitReason = (typeof waitReasons)[number];

/**
 * Whatever orders two threads is reported by the first before it lets the second go, and by the second after it has
 * been let go. So on one worker the order of the reports is an order in which they could have happened.
 */
export type Happening =
  /** The first thread has no start. Slaves are threads too: the first region that needs them creates them. */
  | { readonly kind: "thread-create"; readonly child: number }
  | { readonly kind: "thread-start" | "thread-end" }
  /** Comes after the child's end. */
  | { readonly kind: "thread-join"; readonly child: number }
  /** The thread really stopped, and went on. The library's own locks and idle slaves are not reported. */
  | { readonly kind: "wait-begin" | "wait-end"; readonly reason: WaitReason; readonly address: number }
  /** Regions are numbered from 1. The join comes after the end of every member and every task. */
  | {
      readonly kind: "region-fork";
      readonly region: number;
      readonly size: number;
      readonly cause: (typeof teamCauses)[number];
    }
  | { readonly kind: "region-join"; readonly region: number }
  /** The master is member 0. After its end, a member may still run tasks of the region. */
  | { readonly kind: "member-begin" | "member-end"; readonly region: number; readonly member: number }
  /**
   * `barrier` is the address of a pthread barrier, or 0 for that of the innermost team, and `round` is the same for
   * all who meet. A team's barrier is left after the end of all its tasks, which the members run while they wait.
   */
  | { readonly kind: "barrier-arrive" | "barrier-leave"; readonly barrier: number; readonly round: number }
  | { readonly kind: "gate-enter" | "gate-exit"; readonly round: number }
  /** Reported by each member. The schedule is never "runtime". In `sections`, iteration k is section k. */
  | {
      readonly kind: "loop-begin";
      readonly count: number;
      readonly schedule: (typeof schedules)[number];
      readonly chunkSize: number;
      readonly isOpenMp: boolean;
      readonly isOrdered: boolean;
      readonly isSections: boolean;
    }
  /** It lasts until the thread's next chunk or `chunks-done`. Iterations are numbered from 0. */
  | { readonly kind: "chunk"; readonly first: number; readonly count: number }
  /** Only in a program compiled to be observed, and never in the log. */
  | { readonly kind: "iteration"; readonly number: number }
  /** Last values and reductions lie between these two, and any barrier after the second. Affinity loops lack the first. */
  | { readonly kind: "chunks-done" | "loop-end" }
  /** `single-skip` is reported by the other members; for `one processor`, after the end of the same round. */
  | {
      readonly kind: "single-begin" | "single-end" | "single-skip";
      readonly construct: (typeof singleKinds)[number];
      readonly round: number;
    }
  /**
   * A release comes before the later acquires of the same address. A semaphore's post and a condition's signal are
   * releases, and the end of a wait for either is an acquire. Only the outermost taking of a recursive lock counts.
   */
  | { readonly kind: "acquire" | "release"; readonly lock: LockKind; readonly address: number }
  /** `isUndeferred` is what the program asked for. The library also runs other tasks at once when it sees fit. */
  | { readonly kind: "task-create"; readonly task: number; readonly isUndeferred: boolean }
  | { readonly kind: "task-begin" | "task-end"; readonly task: number }
  /** `taskwait` and `taskgroup-end` come when the tasks in question have ended. */
  | { readonly kind: "taskwait" | "taskgroup-begin" | "taskgroup-end" };

export interface EventStamp {
  /** Threads are numbered from 0 in order of creation, and no number is used twice. */
  readonly thread: number;
  /** In cycles, on the thread's own clock: see `cyclesOf` in kernel.ts. */
  readonly time: number;
  /** An address in the program's own code, for `spanOfSite`, or 0. */
  readonly site: number;
}

export type ThreadEvent = Happening & EventStamp;

/** The log gives each group its own room, so that a busy lock cannot crowd out the regions. */
export const eventGroups = ["structure", "waits", "chunks", "locks", "tasks", "iterations"] as const;
export type EventGroup = (typeof eventGroups)[number];

/** In the order of their numbers. There may be 32 at most, as the library keeps a bit for each. */
export const groupOfKind = {
  "thread-create": "structure",
  "thread-start": "structure",
  "thread-end": "structure",
  "thread-join": "structure",
  "wait-begin": "waits",
  "wait-end": "waits",
  "region-fork": "structure",
  "region-join": "structure",
  "member-begin": "structure",
  "member-end": "structure",
  "barrier-arrive": "structure",
  "barrier-leave": "structure",
  "gate-enter": "structure",
  "gate-exit": "structure",
  "loop-begin": "structure",
  chunk: "chunks",
  iteration: "iterations",
  "chunks-done": "structure",
  "loop-end": "structure",
  "single-begin": "structure",
  "single-end": "structure",
  "single-skip": "structure",
  acquire: "locks",
  release: "locks",
  "task-create": "tasks",
  "task-begin": "tasks",
  "task-end": "tasks",
  taskwait: "tasks",
  "taskgroup-begin": "tasks",
  "taskgroup-end": "tasks",
} as const satisfies Record<Happening["kind"], EventGroup>;

export const eventKinds = Object.keys(groupOfKind) as Happening["kind"][];

/** An event as it is reported and stored. `code` is the number of its kind, with a detail from bit 8 on. */
export interface RawEvent extends EventStamp {
  readonly code: number;
  readonly first: number;
  readonly second: number;
}

export function codeOf(kind: Happening["kind"], detail = 0): number {
  return eventKinds.indexOf(kind) | (detail << 8);
}

export function decodeEvent({ code, first, second, thread, time, site }: RawEvent): ThreadEvent {
  const kind = eventKinds[code & 0xff];
  const detail = code >> 8;
  switch (kind) {
    case "thread-create":
    case "thread-join":
      return { kind, thread, time, site, child: first };
    case "wait-begin":
    case "wait-end":
      return { kind, thread, time, site, reason: waitReasons[detail], address: first };
    case "region-fork":
      return { kind, thread, time, site, region: first, size: second, cause: teamCauses[detail] };
    case "region-join":
      return { kind, thread, time, site, region: first };
    case "member-begin":
    case "member-end":
      return { kind, thread, time, site, region: first, member: second };
    case "barrier-arrive":
    case "barrier-leave":
      return { kind, thread, time, site, barrier: first, round: second };
    case "gate-enter":
    case "gate-exit":
      return { kind, thread, time, site, round: first };
    case "loop-begin": {
      const flags = { isOpenMp: (detail & 8) !== 0, isOrdered: (detail & 16) !== 0, isSections: (detail & 32) !== 0 };
      return { kind, thread, time, site, count: first, chunkSize: second, schedule: schedules[detail & 7], ...flags };
    }
    case "chunk":
      return { kind, thread, time, site, first, count: second };
    case "iteration":
      return { kind, thread, time, site, number: first };
    case "single-begin":
    case "single-end":
    case "single-skip":
      return { kind, thread, time, site, construct: singleKinds[detail], round: first };
    case "acquire":
    case "release":
      return { kind, thread, time, site, lock: lockKinds[detail], address: first };
    case "task-create":
      return { kind, thread, time, site, task: first, isUndeferred: detail !== 0 };
    case "task-begin":
    case "task-end":
      return { kind, thread, time, site, task: first };
    default:
      return { kind, thread, time, site };
  }
}
