import type { SourceSpan } from "../isa/debug-info.ts";
import type { OptionFix } from "../isa/pc-switch.ts";

export type Access = "load" | "store" | "fetch";

export interface FindingNote {
  readonly span: SourceSpan;
  readonly message: string;
  /** When that happened: how many instructions had run, in all threads. The debugger can seek to it. */
  readonly time?: number;
}

/** A variable, a member or an element, as it was at a fault. */
export interface NamedValue {
  /** Both as C writes them: `head->next` and `NULL`. What was never given a value is `unset`. */
  readonly name: string;
  readonly value: string;
  /** What else there is to say, such as that a pointer's block has been freed. */
  readonly note?: string;
  /** Present if something is wrong with it. "null" is only for the pointer that was followed, or passed to the library. */
  readonly flaw?: "unset" | "null" | "dangling" | "outside";
}

/** A mistake that an observer found. The system adds the call stack. */
export interface Finding {
  readonly id: string;
  readonly message: string;
  readonly why?: string;
  readonly fix?: OptionFix;
  /** Absent means where the user's innermost call stands. */
  readonly span?: SourceSpan;
  readonly notes?: readonly FindingNote[];
  /** The memory that it is about. */
  readonly object?: {
    readonly address: number;
    readonly size: number;
    /** For a block: times, like a note's. */
    readonly allocatedAt?: number;
    readonly freedAt?: number;
  };
  /** Those that its line uses. */
  readonly values?: readonly NamedValue[];
}

export type FaultCause =
  | {
      readonly kind: "unmapped" | "read-only" | "misaligned";
      readonly access: Access;
      /** Rounded if it needs more than 53 bits. */
      readonly address: number;
      readonly size: number;
    }
  | { readonly kind: "trap"; readonly code: number }
  | { readonly kind: "illegal-instruction" }
  /** The instruction has run, and has moved `$sp` off a stack that has another below it. */
  | { readonly kind: "stack-overflow" }
  | { readonly kind: "suspended" }
  | { readonly kind: "finding"; readonly finding: Finding };

/** Thrown when the guest does something that the hardware refuses. It is no `Error`: a host stack would only cost time. */
export class Fault {
  constructor(readonly cause: FaultCause) {}
}

/** For an observer's hook: ends the run at this instruction, which is not counted. */
export function stopWith(finding: Finding): never {
  throw new Fault({ kind: "finding", finding });
}

/** For an observer's `before` hook: ends the slice at this instruction, with which the next one starts. */
export function suspend(): never {
  throw new Fault({ kind: "suspended" });
}
