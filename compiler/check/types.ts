import type { Span } from "../source/span.ts";

/** Types are immutable plain data with their sizes for the ABI built in. Only a tag's definition is filled in later. */
export type CType =
  VoidType | IntegerType | FloatingType | ComplexType | PointerType | ArrayType | FunctionType | RecordType | ErrorType;

interface Qualified {
  readonly isConst?: boolean;
  readonly isVolatile?: boolean;
  readonly isRestrict?: boolean;
  /** Only a scalar that fits in a register. */
  readonly isAtomic?: boolean;
  /** The typedef name through which the type was written. It is for display and never affects compatibility. */
  readonly alias?: string;
  /** From the attribute `aligned` on a typedef. It places the objects and members that are declared with the type. */
  readonly requestedAlignment?: number;
}

export interface VoidType extends Qualified {
  readonly kind: "void";
}

/** The type of something already reported. It fits anywhere, so that one mistake draws one message. */
export interface ErrorType extends Qualified {
  readonly kind: "error";
}

export type IntegerName =
  | "_Bool"
  | "char"
  | "signed char"
  | "unsigned char"
  | "short"
  | "unsigned short"
  | "int"
  | "unsigned int"
  | "long"
  | "unsigned long"
  | "long long"
  | "unsigned long long";

export interface IntegerType extends Qualified {
  readonly kind: "integer";
  readonly name: IntegerName;
  readonly size: 1 | 2 | 4 | 8;
  readonly signed: boolean;
  /** An enumerated type is an `int` that remembers its definition. */
  readonly enumeration?: EnumDefinition;
}

export interface EnumDefinition {
  readonly tag: string | undefined;
  readonly span: Span;
  readonly enumerators: { readonly name: string; readonly value: number }[];
}

export type FloatingName = "float" | "double" | "long double";

export interface FloatingType extends Qualified {
  readonly kind: "floating";
  readonly name: FloatingName;
  readonly size: 4 | 8 | 16;
}

/** Laid out as two of `part`: the real part, then the imaginary one (C99 6.2.5). */
export interface ComplexType extends Qualified {
  readonly kind: "complex";
  readonly name: `${FloatingName} _Complex`;
  readonly part: FloatingType;
  readonly size: number;
}

export interface PointerType extends Qualified {
  readonly kind: "pointer";
  readonly target: CType;
  readonly size: 4 | 8;
}

/** Stands for the element count of one variable length array declarator; a `LengthBinding` gives it its value. */
export interface VariableLength {
  readonly id: number;
  /** The size expression as it was written, or `*`. */
  readonly text: string;
}

export interface ArrayType extends Qualified {
  readonly kind: "array";
  readonly element: CType;
  /** Undefined while the array is incomplete. */
  readonly length: number | VariableLength | undefined;
}

export interface Parameter {
  readonly name: string | undefined;
  /** Already adjusted: never an array or a function. */
  readonly type: CType;
}

export interface FunctionType extends Qualified {
  readonly kind: "function";
  readonly result: CType;
  /** Undefined without a prototype. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly variadic: boolean;
  /** Where a declarator has the parentheses that could have held a prototype. */
  readonly oldStyleList?: Span;
}

export interface RecordType extends Qualified {
  readonly kind: "record";
  readonly definition: RecordDefinition;
}

export interface RecordDefinition {
  readonly keyword: "struct" | "union";
  readonly tag: string | undefined;
  span: Span;
  /** Undefined until the closing brace. */
  layout: RecordLayout | undefined;
  /** How many aggregates lie inside one another in it, itself included. */
  depth?: number;
}

export interface RecordLayout {
  readonly members: readonly Member[];
  readonly size: number;
  readonly alignment: number;
}

export interface Member {
  /** Undefined for an anonymous struct or union, and for a bit-field that only pads. */
  readonly name: string | undefined;
  readonly span: Span;
  readonly type: CType;
  /** For a bit-field, the offset of its unit: the aligned object of its declared type that holds it. */
  readonly offset: number;
  readonly bits?: BitField;
  /** Packing has lowered its alignment below that of its type. */
  readonly isPacked?: boolean;
}

export interface BitField {
  readonly width: number;
  /** How many bits of the unit are allocated before the field: the most significant, or in little-endian order the least. */
  readonly start: number;
  /** Only in a packed field, whose unit is just the bytes that it touches: how many those are. */
  readonly unitSize?: number;
}
