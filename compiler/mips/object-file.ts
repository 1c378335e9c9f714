/** What the code generator makes of one translation unit: its definitions, each of which can be placed on its own. */
import type { DebugVariable } from "../../runtime/isa/debug-info.ts";
import type { FunctionLayout } from "../../runtime/isa/executable.ts";
import type { Binding } from "../ir/ir.ts";
import type { Span } from "../source/span.ts";

/**
 * In code, `jump` fills in a `j` or a `jal`, and `high` and `low` the two halves of an address.
 * In data, an address takes a `word` or a `doubleword`.
 */
export const relocationKinds = ["jump", "high", "low", "word", "doubleword"] as const;
export type RelocationKind = (typeof relocationKinds)[number];

/** A place, in bytes from the start of a definition, that is to receive the address `symbol + addend`. */
export interface Relocation {
  readonly offset: number;
  readonly kind: RelocationKind;
  readonly symbol: string;
  readonly addend: number;
}

interface Defined {
  readonly name: string;
  readonly binding: Binding;
  /** The name in the source. Absent in an archive. */
  readonly span?: Span;
  readonly relocations: readonly Relocation[];
}

export interface FunctionDefinition extends Defined {
  readonly kind: "function";
  readonly words: Uint32Array;
  readonly alignment?: number;
  readonly layout: FunctionLayout;
}

export interface DataDefinition extends Defined {
  readonly kind: "data";
  readonly size: number;
  readonly alignment: number;
  readonly readOnly: boolean;
  readonly isThreadLocal?: boolean;
  /** The leading bytes, in guest order; the rest is zero. */
  readonly bytes: Uint8Array;
  readonly variable?: DebugVariable;
}

export type Definition = FunctionDefinition | DataDefinition;

export interface ObjectFile {
  readonly file: string;
  readonly definitions: readonly Definition[];
  /** Each external name that the source uses without defining it, with its first use. */
  readonly imports: ReadonlyMap<string, Span>;
  /** The imports that must be defined, even if the optimizer has removed their uses. */
  readonly required?: ReadonlySet<string>;
  /** The names with linkage that it takes to be thread-local. */
  readonly threadLocals?: ReadonlySet<string>;
}

/** Whether a data object needs no room in the executable, only in memory. After `[1000000] = 1` the last byte tells. */
export const isZeroed = ({ readOnly, bytes, relocations }: DataDefinition): boolean =>
  !readOnly && relocations.length === 0 && bytes.findLastIndex((byte) => byte !== 0) < 0;
