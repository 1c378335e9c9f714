/** What the checker knows about a program's memory, for other observers and for drawing it. */
import type { DebugType, DebugVariable, SourceSpan } from "../../isa/debug-info.ts";
import type { FunctionInfo } from "../../isa/executable.ts";
import type { Thread } from "../../machine/thread.ts";

/** A call that the user's code made to the library. */
export interface LibraryCall {
  readonly function: string;
  readonly span: SourceSpan | undefined;
}

export type ObjectOrigin =
  /** `owner` is the function whose frame holds it; a variable with static storage has none. */
  | { readonly kind: "variable"; readonly variable: DebugVariable; readonly owner?: FunctionInfo }
  | { readonly kind: "heap" | "alloca"; readonly call: LibraryCall }
  | { readonly kind: "literal" }
  /** One of the library's variables, or the arguments that the program was started with. */
  | { readonly kind: "system"; readonly name: string };

export type Ending = { readonly kind: "freed"; readonly call: LibraryCall } | { readonly kind: "return" | "scope" };

export interface MemoryObject {
  readonly address: number;
  readonly size: number;
  readonly origin: ObjectOrigin;
  /** A variable's type. For a block, that of one element, once its address has been converted to a typed pointer. */
  readonly type: DebugType | undefined;
  /** Absent while it lives. */
  readonly ending: Ending | undefined;
  /** For a block: how many instructions had run at the calls that allocated and freed it. */
  readonly allocatedAt?: number;
  readonly freedAt?: number;
}

/** A call of one of the user's functions that has not returned. */
export interface CallFrame {
  readonly info: FunctionInfo;
  /** The value that `$sp` had on entry. */
  readonly top: number;
  /** 0 for a thread's outermost. */
  readonly depth: number;
}

/** Each answer is about the present moment of the run. */
export interface MemoryView {
  /** How many of the user's calls are in progress. It costs next to nothing. */
  depthOf(thread: Thread): number;
  frameOf(thread: Thread, depth: number): CallFrame;
  /** Whether in scope or not. A variable length array is there once it is allocated, and so is each `alloca`. */
  variablesOf(thread: Thread, depth: number): MemoryObject[];
  /** The user's variables with static storage. */
  globals(): MemoryObject[];
  /** In order of address. A freed block stays until its first bytes are used again. */
  heapBlocks(): Iterable<MemoryObject>;
  /** The variable, literal or block, live or freed, that holds the address. */
  objectAt(address: number): MemoryObject | undefined;
  /**
   * The object that the pointer stored at `address` was made from, wherever it points now. It dangles if that has an
   * `ending`. For a pointer whose history is lost, the object at its value.
   */
  pointeeOf(address: number): MemoryObject | undefined;
  /** The bits of a byte that were never given a value. */
  unsetBitsAt(address: number): number;
  /** Whether any bit in the low half of a register was never given a value. */
  isRegisterUnset(thread: Thread, register: number): boolean;
  /** The live blocks that the program can no longer reach. All registers of the threads that are given count. */
  leakedBlocks(midStatement?: readonly Thread[]): MemoryObject[];
}
