/** What the compiler tells observers about the source. Only a program compiled to be observed carries it. */

/** A stretch of a source file, in UTF-16 offsets. */
export interface SourceSpan {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  /** Set on code that the optimizer copied from `function` in place of the call at `callSite`. */
  readonly inlined?: { readonly function: string; readonly callSite: SourceSpan };
}

/** A C type, as much as is needed to show a value. Types refer to each other directly, so they may form cycles. */
export type DebugType = {
  /** As C spells it. */ readonly name: string /** 0 when not known. */;
  readonly size: number;
} & (
  | { readonly kind: "void" | "function" | "floating" }
  | {
      readonly kind: "integer";
      readonly signed: boolean;
      readonly style: "number" | "character" | "boolean";
      readonly enumerators?: readonly { readonly name: string; readonly value: number }[];
    }
  | { readonly kind: "pointer"; readonly target: DebugType }
  | {
      readonly kind: "array";
      readonly element: DebugType;
      readonly length: number | undefined;
      /** For a variable length array, the stack slot that holds its element count. */
      readonly lengthSlot?: number;
    }
  | { readonly kind: "struct" | "union"; readonly members: readonly DebugMember[] }
);

export interface DebugMember {
  readonly name: string | undefined;
  readonly type: DebugType;
  readonly offset: number;
  /** `start` counts from the most significant bit of the unit at `offset`. */
  readonly bits?: { readonly start: number; readonly width: number };
}

export interface DebugVariable {
  readonly name: string;
  readonly type: DebugType;
  /** Its name in the declaration. */
  readonly span: SourceSpan;
  /** The text in which it is visible; absent at file scope. */
  readonly scope?: SourceSpan;
  readonly isParameter?: boolean;
  /** A variable length array: its slot holds its address. */
  readonly isIndirect?: boolean;
}

/** What a probe says. Each kind lists the values that come with it. */
export type ProbeNote =
  /** A statement, or one of the expressions in a loop's header, is about to run. */
  | { readonly kind: "statement" }
  /** An expression has just been computed. Values: its own; for a 16-byte `long double`, its two doubles. */
  | {
      readonly kind: "value";
      readonly type: DebugType;
      /** How many implicit conversions have been applied to the expression at this span: 0 for the expression itself. */
      readonly step: number;
      /** Names the expression alike in every dialect, also among those of one macro expansion, which share a span. */
      readonly site: string;
    };
