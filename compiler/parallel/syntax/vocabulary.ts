/** The directives that are understood, and the clauses that each takes. */

interface Entry {
  /** `governs`: applies to the next statement. `acts`: is a statement itself. `declares`: only tells the compiler. */
  readonly use: "governs" | "acts" | "declares";
  readonly clauses: readonly string[];
}

const entry = (use: Entry["use"], clauses = ""): Entry => ({ use, clauses: clauses.split(" ") });

const copies = "private firstprivate";
const vectorHints = "safelen simdlen aligned nontemporal order";

export const vocabulary = {
  parallel: entry("governs", "shared local byvalue if numthreads reduction lastlocal schedtype chunksize"),
  pfor: entry("governs", "iterate local lastlocal reduction schedtype chunksize nest affinity onto nowait"),
  "one processor": entry("governs", "local"),
  independent: entry("governs", "local"),
  critical: entry("governs"),
  synchronize: entry("acts"),
  "enter gate": entry("acts"),
  "exit gate": entry("acts"),
  copyin: entry("acts"),
  set: entry("declares"),

  distribute: entry("acts", "onto"),
  distribute_reshape: entry("acts", "onto"),
  redistribute: entry("acts", "onto"),
  dynamic: entry("acts"),
  page_place: entry("acts"),

  "no side effects": entry("declares"),
  "no concurrentize": entry("declares"),
  noconcurrentize: entry("declares"),
  concurrentize: entry("declares"),
  "concurrent call": entry("declares"),
  concurrent: entry("declares"),
  "prefer concurrent": entry("declares"),
  "prefer serial": entry("declares"),
  serial: entry("declares"),
  permutation: entry("declares"),
  ivdep: entry("declares"),

  "omp parallel": entry("governs", `if num_threads default shared copyin proc_bind reduction ${copies}`),
  "omp for": entry("governs", `${copies} lastprivate reduction schedule collapse ordered nowait ${vectorHints}`),
  "omp sections": entry("governs", `${copies} lastprivate reduction nowait`),
  "omp section": entry("governs"),
  "omp single": entry("governs", `${copies} copyprivate nowait`),
  "omp master": entry("governs"),
  "omp masked": entry("governs"),
  "omp critical": entry("governs", "hint"),
  "omp atomic": entry("governs", "read write update capture seq_cst acq_rel acquire release relaxed hint"),
  "omp ordered": entry("governs", "threads"),
  "omp task": entry("governs", `if final default shared depend untied mergeable priority ${copies}`),
  "omp taskgroup": entry("governs"),
  "omp barrier": entry("acts"),
  "omp flush": entry("acts", "seq_cst acq_rel acquire release"),
  "omp taskwait": entry("acts"),
  "omp taskyield": entry("declares"),
  "omp threadprivate": entry("declares"),
  "omp simd": entry("declares"),
  "omp declare simd": entry("declares"),
} as const;

export type DirectiveName = keyof typeof vocabulary;

/** The longest first, so that "concurrent call" is tried before "concurrent". */
export const directiveNames = (Object.keys(vocabulary) as DirectiveName[]).sort((a, b) => b.length - a.length);

export const familyOf = (name: DirectiveName): "sgi" | "openmp" => (name.startsWith("omp ") ? "openmp" : "sgi");

/** What can follow `omp parallel` in one directive. */
export const combinable: readonly DirectiveName[] = ["omp for", "omp sections", "omp master", "omp masked"];

/** Directives of later versions of OpenMP, with what can be done without them. */
export const missingDirectives: ReadonlyMap<string, string> = new Map([
  ["taskloop", "Use omp for, or create the tasks in a loop."],
  ["loop", "Use omp for."],
  ["cancel", "Set a shared flag, and skip the remaining work when it is set."],
  ["cancellation", "Set a shared flag, and skip the remaining work when it is set."],
  ["declare", "For a reduction of your own, merge private results in a critical section."],
  ...["target", "teams", "distribute"].map((name): [string, string] => [
    name,
    "This machine has no accelerator. Use omp parallel for.",
  ]),
  ...[
    "begin",
    "assumes",
    "dispatch",
    "interop",
    "nothing",
    "interchange",
    "reverse",
    "fuse",
    "split",
    "stripe",
    "scan",
    "scope",
    "tile",
    "unroll",
    "metadirective",
    "requires",
    "depobj",
    "allocate",
    "error",
    "assume",
  ].map((name): [string, string] => [name, "It belongs to OpenMP 5 or later."]),
]);
