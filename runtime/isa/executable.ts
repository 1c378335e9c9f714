import type { DebugType, DebugVariable, ProbeNote, SourceSpan } from "./debug-info.ts";

export const abiNames = ["o32", "n32", "64", "pc"] as const;
export type AbiName = (typeof abiNames)[number];

/**
 * The address space is flat, and the same in every ABI. From the bottom: unmapped, text, read-only data, data, zeroed
 * data, the heap up to the break, unmapped, and the stack.
 */
export const textAddress = 0x0040_0000;
/** Each segment starts on a boundary of this size. */
export const pageSize = 0x4000;

export interface Segment {
  readonly address: number;
  /** In order of address. */
  readonly bytes: Uint8Array;
}

/** A linked program: plain data that can be posted to a worker. */
export interface Executable {
  readonly abi: AbiName;
  /** The library's `__start(argc, argv, envp)`. */
  readonly entry: number;
  /** The instruction words, from `textAddress` on. */
  readonly text: Uint32Array;
  readonly readOnly: Segment;
  readonly data: Segment;
  /** The end of the zeroed data that follows `data`, where the heap begins. */
  readonly end: number;
  /** The first thread's copy of the thread-local objects, if any. Another's lies at these addresses plus its `$27`. */
  readonly threadData?: { readonly address: number; readonly size: number };
  /** Compiled with `-mp`. Otherwise the `mp_` and `omp_` routines behave as for one thread. */
  readonly isParallel?: boolean;
  /** Both in order of address. */
  readonly functions: readonly FunctionInfo[];
  readonly objects: readonly ObjectInfo[];
  /** Only in a program compiled to be described. */
  readonly arraySites?: readonly ArraySite[];
  readonly portability?: PortabilityFacts;
}

export interface PortabilityFacts {
  /** The program names `errno` or a limit of `long`, and so may well expect a number that `strtol` cannot hold. */
  readonly testsRange: boolean;
  /** Where it reads numbers of several bytes straight from a file, whose `path` is there if the source shows it. */
  readonly wideReads: readonly { readonly span: SourceSpan; readonly type: string; readonly path?: string }[];
}

/** The declaration of a variable length array, or a call whose result is assigned to a pointer. */
export interface ArraySite {
  readonly span: SourceSpan;
  /** Of the array or the pointer, without the values of subscripts: `m->rows[]`. */
  readonly name: string;
  /** What it holds or points to. */
  readonly target: DebugType;
}

/** A register by number: 0 to 31 are the integer registers, and 32 to 63 the floating ones. */
export type RegisterNumber = number;

/**
 * How to unwind a function's frame. Offsets count from the frame's top, the value that `$sp` had on entry.
 * A function has one prologue, at its start, which lowers `$sp` once and then saves the registers.
 */
export interface FrameInfo {
  readonly size: number;
  /** Whether `$30` holds top minus `size` throughout the body, because `$sp` moves again for arrays or `alloca`. */
  readonly usesFramePointer: boolean;
  /** The callee-saved registers that the function saves, `$31` among them unless it is a leaf. */
  readonly saved: readonly { readonly register: RegisterNumber; readonly offset: number; readonly size: 4 | 8 }[];
  /** Bytes from the function's start to the first instruction after the prologue. */
  readonly prologueSize: number;
}

/** What is known of a function wherever it is placed. All code offsets are in bytes from its start. */
export interface FunctionLayout {
  readonly frame: FrameInfo;
  /** For each `jr` that goes through a table, the offsets that it can reach. Any other `jr` is a return. */
  readonly jumpTables: readonly { readonly offset: number; readonly targets: readonly number[] }[];
  /** In order of offset; each entry holds up to the next. Empty in the library. */
  readonly lines: readonly { readonly offset: number; readonly span: SourceSpan }[];
  /** Only in a program compiled to be observed. In order of offset, then of firing. */
  readonly probes: readonly Probe[];
  /** Only if observed or described: each stack slot of the function, by the slot number that probes use, with its offset from the top. */
  readonly slots: readonly { readonly offset: number; readonly size: number; readonly variable?: DebugVariable }[];
}

export interface FunctionInfo extends FunctionLayout {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly inLibrary: boolean;
}

export interface ObjectInfo {
  /** The linker's name for it. Those of string literals and other unnamed objects start with a dot. */
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly inLibrary: boolean;
  /** Only in a program compiled to be observed or described. */
  readonly variable?: DebugVariable;
}

/** A fact about the source that holds just before the instruction at `offset` runs. A probe has no code. */
export interface Probe {
  readonly offset: number;
  readonly note: ProbeNote;
  readonly span: SourceSpan;
  readonly values: readonly ProbeValue[];
}

export type ValueType = "i32" | "i64" | "f32" | "f64";

export type ValueLocation =
  | { readonly kind: "register"; readonly register: RegisterNumber }
  /** A spilled value, at an offset from the frame's top. */
  | { readonly kind: "frame"; readonly offset: number }
  | { readonly kind: "constant"; readonly value: number | bigint }
  /** A 64-bit integer under o32. */
  | { readonly kind: "pair"; readonly high: ValueLocation; readonly low: ValueLocation };

export interface ProbeValue {
  readonly type: ValueType;
  readonly location: ValueLocation;
}
