/** What would mend a race, in the program's own family of directives. */
import type { DebugVariable } from "../../../isa/debug-info.ts";
import { accessKinds, isWrite, type Race, type Stamp } from "../access.ts";
import type { Place } from "./place.ts";
import type { Usage } from "./usage.ts";

export type Family = "openmp" | "sgi" | "pthreads";

/**
 * Whether a clause of the region can name the variable. If not: whether it is a global that a called function uses,
 * that function's own static, or only reached through a pointer.
 */
export type Reach = "clause" | "global" | "static" | "beyond";

export interface Circumstances extends Race {
  readonly family: Family;
  readonly shape: Place["shape"];
  readonly usage: Usage;
  /** The variable that holds the place, if it is not on the heap. */
  readonly variable: DebugVariable | undefined;
  readonly reach: Reach;
  readonly isFreeing: boolean;
  /** A library function wrote it, as `strcpy` does. */
  readonly isBuffer: boolean;
}

const spellings = {
  openmp: {
    own: "private",
    nowait: ', or take out a "nowait"',
    critical: '"#pragma omp critical"',
    barrier: '"#pragma omp barrier"',
    atomic: '"#pragma omp atomic"',
    reduction: (name: string, operator: string): string => `"reduction(${operator}:${name})"`,
    threadLocal: (name: string): string => `"#pragma omp threadprivate(${name})"`,
  },
  sgi: {
    own: "local",
    nowait: "",
    critical: '"#pragma critical"',
    barrier: '"#pragma synchronize"',
    atomic: "an intrinsic such as __fetch_and_add",
    reduction: (name: string): string => `"reduction(${name})"`,
    threadLocal: (name: string): string => `the option "-Xlocal ${name}"`,
  },
};

type Spelling = (typeof spellings)[keyof typeof spellings];

export function adviceFor(race: Circumstances): string {
  if (race.isFreeing) return "Free the block only once every thread that uses it has finished with it.";
  if (race.shape === "bit-field") {
    return "Neighbouring bit-fields share a word, and changing one rewrites them all. Guard them with one lock, or make them ordinary members.";
  }
  const locked = [race.earlier, race.later].filter(({ guard }) => guard === "lock").length;
  if (locked === 2)
    return "Both hold a lock, but neither's keeps the other out. Use one and the same lock, or one name of critical section, for both.";
  if (locked === 1 && race.usage.kind !== "overwrites") {
    return "One of the two is under a lock and the other is outside it. A lock keeps out only those who ask for it, so take it for both, or wait until the other threads have finished.";
  }
  if (race.family === "pthreads") return adviceForThreads(race);
  const spelling = spellings[race.family];
  return adviceOnOrder(race, spelling) ?? adviceOnVariable(race, spelling) ?? adviceOnPart(race, spelling);
}

function adviceForThreads(race: Circumstances): string {
  const { earlier, later, usage } = race;
  if (earlier.thread !== 0 && later.thread !== 0) {
    return usage.kind === "overwrites" && isWrittenByAll(race)
      ? "Give each thread a variable of its own, or hold one mutex (pthread_mutex_lock) around every use of this one."
      : "Hold one mutex (pthread_mutex_lock) around every use of it.";
  }
  return "Wait for the thread with pthread_join first, give each thread a variable of its own, or hold one mutex around every use of this one.";
}

const isAtomic = ({ kind }: Stamp): boolean => kind === accessKinds.atomicWrite;

/** For accesses in different parts of the region, where one was meant to come first. */
function adviceOnOrder(race: Circumstances, spelling: Spelling): string | undefined {
  const { earlier, later, variable, shape } = race;
  const both = [earlier, later];
  if (both.some(({ guard }) => guard === "reduction")) {
    return `A reduction's result is there only when every thread has added its part. Use it after the region or after ${spelling.barrier}, and not straight after a "nowait".`;
  }
  if (both.some(isAtomic)) {
    return `An atomic access is safe only against other atomic ones. Make the other one atomic too, or put ${spelling.barrier} between them.`;
  }
  if (both.some(({ role }) => role === "task")) {
    const copy =
      variable && shape === "variable" ? `give each task a copy with "firstprivate(${variable.name})", ` : "";
    return `A task may run at any time until it is waited for. Put "#pragma omp taskwait" between the two, ${copy}or guard both with ${spelling.critical}.`;
  }
  if (earlier.construct !== later.construct || earlier.role !== later.role) {
    return `No thread waits between these two parts of the region. Put ${spelling.barrier} between them${spelling.nowait}.`;
  }
  if (later.role !== "section" || race.usage.kind !== "overwrites" || isWrittenByAll(race)) return undefined;
  return "Sections run side by side. If one needs another's result, make them one section, or use the result after them.";
}

function adviceOnVariable(race: Circumstances, spelling: Spelling): string | undefined {
  const { variable, shape, usage, later, reach } = race;
  const isScratch = usage.kind === "overwrites" && later.role === "iteration" && isWrittenByAll(race);
  if (!variable || (shape !== "variable" && !race.isBuffer && !(isScratch && shape === "member"))) return undefined;
  const { name } = variable;
  if (reach === "beyond") return undefined;
  if (reach !== "clause") {
    const copies =
      reach === "static"
        ? 'take out "static" if it need not last between calls'
        : `give each thread a copy with ${spelling.threadLocal(name)}`;
    return `All threads share the one "${name}", in whatever function. Put its uses under ${spelling.critical}, or ${copies}.`;
  }
  if (usage.kind === "accumulates") {
    return `Add ${spelling.reduction(name, usage.operator)} to the directive, so that each thread works on a copy and the copies are combined at the end. Or put the update under ${spelling.critical}, which is slower.`;
  }
  if (usage.kind === "revises") {
    return `Put the read and the write together under ${spelling.critical}. If it keeps the largest value so far, ${spelling.reduction(name, "max")} is faster, and likewise for the smallest.`;
  }
  const own = `Add "${spelling.own}(${name})" to the directive, or declare "${name}" inside it, so that each thread has its own.`;
  return later.role === "iteration"
    ? own
    : `${own} If one thread sets it for the others, put ${spelling.barrier} before they read it.`;
}

const isWrittenByAll = ({ earlier, later }: Race): boolean => isWrite(earlier.kind) && isWrite(later.kind);

function adviceOnPart(race: Circumstances, spelling: Spelling): string {
  const { usage, later, variable } = race;
  if (usage.kind === "accumulates")
    return `Make the update with ${spelling.atomic}, or put it under ${spelling.critical}.`;
  if (later.role !== "iteration") {
    return `If one must come first, put ${spelling.barrier} between them. Otherwise put both under ${spelling.critical}.`;
  }
  if (!isWrittenByAll(race)) {
    return "One iteration depends on another, but the iterations of a parallel loop run in any order. Write the results to a second array, or leave this loop serial.";
  }
  const scratch =
    variable && race.reach === "clause"
      ? ` If "${variable.name}" is scratch space, add "${spelling.own}(${variable.name})" to the directive.`
      : "";
  return `Several iterations write the same place. Give each a place of its own, or put the writes under ${spelling.critical}.${scratch}`;
}
