/**
 * The intermediate representation: three-address code over virtual registers, in basic blocks.
 * A register has one type and may be assigned more than once. A pointer is an `i32` or an `i64`, as the ABI has it.
 * Integer arithmetic wraps, and a shift takes its count, an `i32`, modulo the width.
 */
import type { DebugVariable, ProbeNote } from "../../runtime/isa/debug-info.ts";
import type { ValueType } from "../../runtime/isa/executable.ts";
import type { Span } from "../source/span.ts";

export type { ValueType };

/** An index into the function's `registers`. */
export type Register = number;

/** An `i32` is a signed 32-bit number, an `i64` a signed bigint, and an `f32` a number already rounded. */
export type Constant =
  { readonly type: "i32" | "f32" | "f64"; readonly value: number } | { readonly type: "i64"; readonly value: bigint };

export type Operand = Register | Constant;

export type Address =
  | { readonly kind: "register"; readonly base: Register; readonly offset: number }
  | { readonly kind: "slot"; readonly slot: number; readonly offset: number }
  | { readonly kind: "symbol"; readonly symbol: string; readonly offset: number };

/** What a load or a store moves. The narrow ones extend to, and truncate from, an `i32`. */
export type MemoryType = "i8" | "u8" | "i16" | "u16" | ValueType;

/** `mulhs` and `mulhu` give the upper half of the double-width product. A zero divisor of an integer traps. */
export type BinaryOperator =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "udiv"
  | "rem"
  | "urem"
  | "mulhs"
  | "mulhu"
  | "and"
  | "or"
  | "xor"
  | "shl"
  | "shr"
  | "sar";

/** `abs` and `sqrt` are for floats. The last four extend the low bits of an `i32` to an `i32`. */
export type UnaryOperator = "neg" | "not" | "abs" | "sqrt" | "sext8" | "sext16" | "zext8" | "zext16";

/** On floats every condition but `ne` is false when an operand is NaN. */
export type Condition = "eq" | "ne" | "lt" | "le" | "gt" | "ge" | "ult" | "ule" | "ugt" | "uge";

/**
 * The types are those of the operand and the result. `truncate` and the two extensions go between `i64` and `i32`;
 * `float-to-int` rounds toward zero and gives the largest signed value for NaN or a value out of range;
 * `int-to-float` reads its operand as signed; `bits` reinterprets between an integer and a float of one size.
 */
export type ConversionOperator =
  "sign-extend" | "zero-extend" | "truncate" | "int-to-float" | "float-to-int" | "float-to-float" | "bits";

/** What the calling conventions need to know of a struct, a union or a 16-byte `long double`. */
export interface Aggregate {
  readonly size: number;
  readonly alignment: number;
  /** A struct's direct members of floating type; a 16-byte `long double` counts as two doubles. None for a union. */
  readonly floats: readonly { readonly offset: number; readonly type: "f32" | "f64" }[];
  /** Whether those are all the members that it has. */
  readonly onlyFloats: boolean;
}

export type Argument =
  | { readonly kind: "scalar"; readonly value: Operand }
  /** Copied from the address as the call is made. */
  | { readonly kind: "aggregate"; readonly address: Address; readonly shape: Aggregate };

export type CallResult =
  | { readonly kind: "scalar"; readonly register: Register }
  /** Written to a slot that nothing else refers to during the call. */
  | { readonly kind: "aggregate"; readonly slot: number; readonly shape: Aggregate };

export interface Call {
  readonly op: "call";
  readonly callee:
    | { readonly kind: "symbol"; readonly symbol: string }
    | { readonly kind: "pointer"; readonly value: Operand };
  readonly arguments: readonly Argument[];
  /** How many arguments a prototype names; those after them match `...`. Undefined without a prototype. */
  readonly namedCount: number | undefined;
  readonly variadic: boolean;
  readonly result: CallResult | undefined;
}

export interface MemoryAccess {
  readonly type: MemoryType;
  readonly address: Address;
  /** It must happen exactly once, and in order with other volatile accesses. */
  readonly isVolatile?: boolean;
  /** The named pointer that it goes through, if that is promised not to alias: different groups never overlap. */
  readonly aliasGroup?: number;
}

export type Instruction = { readonly span: Span } & (
  | { readonly op: "copy"; readonly result: Register; readonly value: Operand }
  | { readonly op: "unary"; readonly operator: UnaryOperator; readonly result: Register; readonly value: Operand }
  | {
      readonly op: "binary";
      readonly operator: BinaryOperator;
      readonly result: Register;
      readonly left: Operand;
      readonly right: Operand;
    }
  /** The result is an `i32`, 0 or 1. */
  | {
      readonly op: "compare";
      readonly condition: Condition;
      readonly result: Register;
      readonly left: Operand;
      readonly right: Operand;
    }
  | {
      readonly op: "convert";
      readonly operator: ConversionOperator;
      readonly result: Register;
      readonly value: Operand;
    }
  | { readonly op: "address"; readonly result: Register; readonly address: Address }
  | ({ readonly op: "load"; readonly result: Register } & MemoryAccess)
  | ({ readonly op: "store"; readonly value: Operand } & MemoryAccess)
  | Call
  /** The number goes in `$2`, integers in `$4` to `$7` and doubles in `$f12` and `$f14`. Only `$2` and `$f0` change. */
  | {
      readonly op: "syscall";
      readonly result: Register;
      readonly number: Operand;
      readonly arguments: readonly Operand[];
    }
  /** The address of the first argument that matches `...`. The rest follow it in argument slots. */
  | { readonly op: "variadic-start"; readonly result: Register }
  /** Lowers the stack pointer by at least `size` bytes, and gives the address of the room, at the stack's alignment. */
  | { readonly op: "stack-allocate"; readonly result: Register; readonly size: Operand }
  | { readonly op: "stack-save"; readonly result: Register }
  | { readonly op: "stack-restore"; readonly value: Operand }
  /** `ll`, of the result's type. */
  | { readonly op: "load-linked"; readonly result: Register; readonly pointer: Operand }
  /** `sc`. The result, of the value's type, is 1 if it stored and else 0. */
  | { readonly op: "store-conditional"; readonly result: Register; readonly pointer: Operand; readonly value: Operand }
  /** No load or store moves across it, in the compiler or in the processor. */
  | { readonly op: "sync" }
  /** How far this thread's copy of the thread-local data lies from the first thread's. */
  | { readonly op: "thread-offset"; readonly result: Register }
  /** Emits no code: the executable records where the values are at this point. Never present when optimizing. */
  | { readonly op: "probe"; readonly note: ProbeNote; readonly values: readonly Operand[] }
);

export type Terminator = { readonly span: Span } & (
  | { readonly op: "jump"; readonly target: BasicBlock }
  | {
      readonly op: "branch";
      readonly condition: Condition;
      readonly left: Operand;
      readonly right: Operand;
      readonly whenTrue: BasicBlock;
      readonly whenFalse: BasicBlock;
    }
  /** Case values are distinct, and signed like an `i32` or `i64` constant. */
  | {
      readonly op: "switch";
      readonly value: Operand;
      readonly cases: readonly { readonly value: bigint; readonly target: BasicBlock }[];
      readonly otherwise: BasicBlock;
    }
  /** Without a value, a function that has a result leaves it unspecified. */
  | { readonly op: "return"; readonly value: Argument | undefined }
);

export interface BasicBlock {
  /** Unique in the function, and below its `blockCount`. */
  readonly id: number;
  instructions: Instruction[];
  terminator: Terminator;
}

/** Room in the frame. Lowering gives one to every variable; the optimizer moves those it can into registers. */
export interface Slot {
  readonly size: number;
  readonly alignment: number;
  readonly variable?: DebugVariable;
}

export type Parameter =
  | { readonly kind: "scalar"; readonly register: Register }
  /** The argument is in the slot on entry. */
  | { readonly kind: "aggregate"; readonly slot: number; readonly shape: Aggregate };

/**
 * `global` is an ordinary external definition. `tentative` is an external object with no initializer, which the linker
 * treats by the dialect's ref/def model. A `weak` one gives way silently to any other. `local` is seen by this unit only.
 */
export type Binding = "global" | "tentative" | "weak" | "local";

export interface IrFunction {
  readonly name: string;
  readonly binding: Binding;
  /** The name in the definition. */
  readonly span: Span;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly result: ValueType | Aggregate | undefined;
  /** It calls `setjmp`, so its variables must stay in memory and it must keep a frame of its own. */
  readonly returnsTwice: boolean;
  /** When it is stricter than that of an instruction. */
  readonly alignment?: number;
  /** Another file may define it differently, so it is never inlined. */
  readonly isReplaceable?: boolean;
  readonly registers: ValueType[];
  readonly slots: Slot[];
  /** In the order of the code. The first is the entry, and nothing jumps to it. */
  blocks: BasicBlock[];
  blockCount: number;
}

export interface IrData {
  /** Names that the compiler makes up, for literals and the like, start with a dot. */
  readonly name: string;
  readonly binding: Binding;
  readonly span: Span;
  readonly size: number;
  readonly alignment: number;
  readonly readOnly: boolean;
  readonly isThreadLocal?: boolean;
  /** The leading bytes, in guest order; the rest is zero. */
  readonly bytes: Uint8Array;
  /** Pointers to fill in, each of the ABI's pointer size. */
  readonly pointers: readonly { readonly offset: number; readonly symbol: string; readonly addend: number }[];
  readonly variable?: DebugVariable;
}

export interface IrModule {
  readonly file: string;
  readonly functions: readonly IrFunction[];
  readonly data: readonly IrData[];
  /** Each external name that the unit uses without defining it, with its first use. */
  readonly imports: ReadonlyMap<string, Span>;
  /** The imports that must be defined, even if the optimizer removes their uses. */
  readonly required?: ReadonlySet<string>;
  /** The names with linkage that it takes to be thread-local. */
  readonly threadLocals?: ReadonlySet<string>;
}
