/** What would mend a race, in the program's own family of directives. */
import type { DebugVariable } from "../../../isa/debug-info.ts";
import { accessKinds, isWrite, type Race, type Stamp } from "../access.ts";
import type { Place } from "./place.ts";
import type { Usage } from "./usage.ts";

export type Family = "openmp" | "sgi" | "pthreads";

export interface Circumstances extends Race {
  readonly family: Family;
  readonly shape: Place["shape"];
  readonly usage: Usage;
  /** The variable that holds the place, if it is not on the heap. */
  readonly variable: DebugVariable | undefined;
  /** The write is in the region's own text, which a clause reaches, and not in a function that it calls. */
  readonly isInReach: boolean;
  readonly isStatic: boolean;
  readonly isFreeing: boolean;
  /** A library function wrote it, as `strcpy` does. */
  readonly isBuffer: boolean;
}

const spellings = {
  openmp: {
    own: "private",
    critical: '"#pragma omp critical"',
    barrier: '"#pragma omp barrier"',
    atomic: '"#pragma omp atomic"',
    reduction: (name: string, operator: string): string => `"reduction(${operator}:${name})"`,
    threadLocal: (name: string): string => `"#pragma omp threadprivate(${name})"`,
  },
  sgi: {
    own: "local",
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
  if (race.family === "pthreads") return adviceForThreads(race);
  const spelling = spellings[race.family];
  return adviceOnOrder(race, spelling) ?? adviceOnVariable(race, spelling) ?? adviceOnPart(race, spelling);
}

function adviceForThreads({ earlier, later, usage }: Circumstances): string {
  if (earlier.thread !== 0 && later.thread !== 0) {
    return usage.kind === "overwrites"
      ? "Give each thread a variable of its own, or hold one mutex (pthread_mutex_lock) around every use of this one."
      : "Hold one mutex (pthread_mutex_lock) around every use of it.";
  }
  return "Wait for the thread with pthread_join first, give each thread a variable of its own, or hold one mutex around every use of this one.";
}

const isAtomic = ({ kind }: Stamp): boolean => kind === accessKinds.atomicWrite;

/** For accesses in different parts of the region, where one was meant to come first. */
function adviceOnOrder({ earlier, later, variable, shape }: Circumstances, spelling: Spelling): string | undefined {
  const both = [earlier, later];
  if (both.some(isAtomic)) {
    return `An atomic access is safe only against other atomic ones. Make the other one atomic too, or put ${spelling.barrier} between them.`;
  }
  if (both.some(({ role }) => role === "task")) {
    const copy =
      variable && shape === "variable" ? `give each task a copy with "firstprivate(${variable.name})", ` : "";
    return `A task may run at any time until it is waited for. Put "#pragma omp taskwait" between the two, ${copy}or guard both with ${spelling.critical}.`;
  }
  if (earlier.construct === later.construct && earlier.role === later.role) return undefined;
  return `No thread waits between these two parts of the region. Put ${spelling.barrier} between them, or take out a "nowait".`;
}

function adviceOnVariable(race: Circumstances, spelling: Spelling): string | undefined {
  const { variable, shape, usage, later } = race;
  const isScratch = usage.kind === "overwrites" && later.role === "iteration" && isWrittenByAll(race);
  if (!variable || (shape !== "variable" && !race.isBuffer && !(isScratch && shape === "member"))) return undefined;
  const { name } = variable;
  if (!race.isInReach && race.isStatic) {
    const copies = variable.scope
      ? 'take out "static" if it need not last between calls'
      : `give each thread a copy with ${spelling.threadLocal(name)}`;
    return `All threads share the one "${name}", in whatever function. Put its uses under ${spelling.critical}, or ${copies}.`;
  }
  if (!race.isInReach) return undefined;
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
  const own =
    variable && race.isInReach
      ? `If "${variable.name}" is scratch space, add "${spelling.own}(${variable.name})" to the directive. Otherwise`
      : "So";
  if (isWrittenByAll(race)) {
    return `Several iterations write the same place. ${own} give each a place of its own, or put the writes under ${spelling.critical}.`;
  }
  return `One iteration depends on another, and the iterations of a parallel loop run in any order. ${own} write the results to a second array, or leave this loop serial.`;
}
