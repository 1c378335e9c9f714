import type { Spread } from "../../runtime/isa/distribution.ts";
import type { Span } from "../source/span.ts";
import type { ArrayType, CType, VariableLength } from "./types.ts";

/** What an ordinary identifier names. All declarations of one entity in a translation unit share one symbol. */
export type OrdinarySymbol = ObjectSymbol | FunctionSymbol | TypedefSymbol | EnumeratorSymbol;

interface Named {
  readonly name: string;
  /** The name in the definition, or else in the first declaration. */
  span: Span;
  /** The composite of all declarations so far. */
  type: CType;
}

export type Linkage = "external" | "internal" | "none";

export interface ObjectSymbol extends Named {
  readonly kind: "object";
  readonly storage: "static" | "automatic";
  /** Only traditional C changes it, when a `static` declaration follows one without. */
  linkage: Linkage;
  readonly isParameter: boolean;
  readonly isRegister: boolean;
  /** A nested function uses it, so a call can change it. */
  isCaptured?: boolean;
  hasCleanup?: boolean;
  /** A parameter that was written as an array, and is a pointer. */
  readonly isArrayParameter?: boolean;
  /** For such a parameter, the length in its first brackets. */
  readonly writtenLength?: ArrayType["length"];
  /** From the placement pragmas. A regular array whose distribution may change has no shape. */
  placement?:
    | { readonly kind: "regular"; readonly shape?: Shape }
    | { readonly kind: "reshaped"; readonly shape: Shape };
  /** Each thread has its own: `declared` so by `_Thread_local` or `threadprivate`, or `linked` so by `-Xlocal`. */
  threadLocal?: "declared" | "linked";
  /** From `_Alignas`, when stricter than the type's. */
  alignment?: number;
  /** By the attribute: another file's definition prevails. */
  isWeak?: boolean;
}

/** How an array is spread over the threads. `chunk` is the k of `cyclic(k)`, or undefined if only a run can tell. */
export interface Shape {
  readonly elementSize: number;
  readonly spreads: readonly { readonly kind: Spread["kind"]; readonly chunk: number | undefined }[];
}

export interface FunctionSymbol extends Named {
  readonly kind: "function";
  linkage: Exclude<Linkage, "none">;
  /** `_Noreturn`, or the attribute of that name. */
  neverReturns: boolean;
  /** Present if it is defined inside another function. */
  readonly nesting?: Nesting;
  alignment?: number;
  isWeak?: boolean;
  /** Present if it runs before `main` or after it. Constructors run in rising order, and destructors in falling. */
  priorities?: ReadonlyMap<"constructor" | "destructor", number>;
  /** So far only a call has declared it (manual 6.3.2). */
  isImplicit?: boolean;
  /** The parameters as an old-style definition declares them. The type of the function does not say. */
  oldStyleParameters?: readonly CType[];
}

export interface Nesting {
  /** Tells it from others of its name. */
  readonly serial: number;
  /** What it needs of the functions around it, for itself or for those that it calls. */
  readonly variables: Set<ObjectSymbol>;
  readonly lengths: Set<VariableLength>;
}

export interface TypedefSymbol extends Named {
  readonly kind: "typedef";
}

export interface EnumeratorSymbol extends Named {
  readonly kind: "enumerator";
  readonly value: number;
}

export interface Label {
  readonly name: string;
  span: Span;
  /** The variables with a cleanup that are in scope there. */
  guarded?: readonly OrdinarySymbol[];
  isAddressed?: boolean;
}
