/** The compiler's side of compiler-interface.h in runtime/libc/src/mp and in runtime/libc/src/dsm. */
import type { Onto } from "../../../runtime/isa/distribution.ts";
import type { Schedule } from "../../check/tree.ts";

export type RuntimeType = "void" | "int" | "wide" | "size" | "pointer";

/** The result, then the parameters. */
export const routines = {
  __mp_parallel: ["void", "pointer", "pointer", "int", "int", "int"],
  __mp_team_size: ["int"],
  __mp_team_member: ["int"],
  __mp_loop_begin: ["void", "pointer", "wide", "int", "wide", "int"],
  __mp_loop_next: ["int", "pointer"],
  __mp_loop_take: ["void", "pointer", "wide", "wide"],
  __mp_loop_end: ["void", "pointer", "int"],
  __mp_iteration: ["void", "wide"],
  __mp_ordered_begin: ["void"],
  __mp_ordered_end: ["void"],
  __mp_reduce_begin: ["void"],
  __mp_reduce_end: ["void"],
  __mp_single_begin: ["int", "int"],
  __mp_single_end: ["void", "int"],
  __mp_broadcast: ["pointer", "pointer"],
  __mp_barrier: ["void"],
  __mp_enter_gate: ["void"],
  __mp_exit_gate: ["void"],
  __mp_critical_begin: ["void", "pointer"],
  __mp_critical_end: ["void", "pointer"],
  __mp_atomic_begin: ["void"],
  __mp_atomic_end: ["void"],
  __mp_copy_from_master: ["void", "pointer", "size"],
  __mp_copy_to_slaves: ["void", "pointer", "size"],
  __mp_task: ["void", "pointer", "pointer", "size", "int"],
  __mp_taskwait: ["void"],
  __mp_taskgroup_begin: ["void"],
  __mp_taskgroup_end: ["void"],
  __dsm_distribute: ["void", "pointer", "pointer", "pointer", "pointer"],
  __dsm_forget: ["void", "pointer"],
  __dsm_reshape_static: ["void", "pointer", "pointer", "pointer"],
  __dsm_reshape_automatic: ["size", "pointer", "pointer", "pointer", "pointer"],
  __dsm_settle: ["pointer", "pointer", "pointer"],
  __dsm_check_index: ["wide", "pointer", "wide", "int"],
  __dsm_check_extent: ["wide", "pointer", "wide", "int"],
  __dsm_check_part: ["pointer", "pointer", "pointer", "size"],
  __dsm_place: ["void", "pointer", "size", "int"],
  __dsm_loop_begin: ["void", "pointer", "pointer"],
  __dsm_loop_next: ["int", "pointer", "pointer"],
  __copy_bytes: ["void", "pointer", "pointer", "size"],
} as const satisfies Record<string, readonly RuntimeType[]>;

export type Routine = keyof typeof routines;

export const teamRequests = { default: 0, exactly: 1, between: 2, percent: 3 } as const;
export const largestTeam = 64;

export const schedules: Readonly<Record<Schedule | "affinity", number>> = {
  simple: 0,
  interleave: 1,
  dynamic: 2,
  gss: 3,
  runtime: 4,
  affinity: 5,
};
export const loopFlags = { openmp: 1, ordered: 2, sections: 4 } as const;
/** A `struct loop_share` is this many `long long`, of which the first two bound the current chunk. */
export const loopShareLength = 16;

export const singleKinds = { openmp: 0, "one processor": 1, independent: 2 } as const;
export const taskFlags = { undeferred: 1, final: 2 } as const;

export const requestFlags = { unlessKnown: 1, replaces: 2 } as const;
export const ontoCode = (entry: Onto[number] | undefined): number => (entry === "*" ? -1 : (entry ?? 0));
/** A `struct affinity` is this many `long long`. */
export const affinityLength = 98;
