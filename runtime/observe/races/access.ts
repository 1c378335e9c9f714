export const accessKinds = {
  read: 0,
  write: 1,
  /** Also a plain read that polls a flag. */
  atomicRead: 2,
  atomicWrite: 3,
  /** A plain write in code that uses fences, which may be how it raises a flag. */
  fencedWrite: 4,
} as const;

export type AccessKind = (typeof accessKinds)[keyof typeof accessKinds];

const { read, write, atomicRead, atomicWrite, fencedWrite } = accessKinds;
const setOf = (...kinds: AccessKind[]): number => kinds.reduce<number>((set, kind) => set | (1 << kind), 0);

/** By kind, the set of kinds that it must not meet unordered. */
export const conflictsOf: readonly number[] = [
  setOf(write, atomicWrite, fencedWrite),
  setOf(read, write, atomicRead, atomicWrite, fencedWrite),
  setOf(write),
  setOf(read, write),
  setOf(read, write, fencedWrite),
];

export const isWrite = (kind: AccessKind): boolean => kind !== read && kind !== atomicRead;

/** What a thread can be running: its own code, or a piece of work that any member of its team could have taken. */
export const roles = ["thread", "iteration", "section", "single", "task"] as const;
export type Role = (typeof roles)[number];

/** What kept some other threads out while an access was made. */
export const guards = ["none", "lock", "reduction"] as const;
export type Guard = (typeof guards)[number];

/** Who made an access, and where. */
export interface Stamp {
  readonly thread: number;
  readonly role: Role;
  /** The number of the iteration, section or task. For a single, which of `singleKinds` it is. */
  readonly item: number;
  /** Which of its region's loops, sections and singles it is in or past, counting from 1. */
  readonly construct: number;
  readonly kind: AccessKind;
  readonly guard: Guard;
  /** The address of the user's instruction: the access itself, or the call of the library function that made it. */
  readonly site: number;
}

/** Two accesses that nothing puts in order. */
export interface Race {
  /** The first byte that both touch. */
  readonly address: number;
  readonly earlier: Stamp;
  readonly later: Stamp;
}
