/**
 * The typed tree: what the checker made of a translation unit. Every implicit conversion is a node, and every operator's
 * operands already have the types that it works on. Reading an lvalue's value is the one step left unwritten.
 * Parentheses leave no node; they only widen the span of the expression around them.
 */
import type { Onto, Spread } from "../../runtime/isa/distribution.ts";
import type { Span } from "../source/span.ts";
import type { EnumeratorSymbol, FunctionSymbol, Label, ObjectSymbol, OrdinarySymbol, Shape } from "./symbols.ts";
import type { BitField, CType, FunctionType, Member, VariableLength } from "./types.ts";

interface Typed {
  readonly span: Span;
  readonly type: CType;
}

export type Expression =
  | IntegerConstant
  | FloatingConstant
  | ImaginaryConstant
  | StringLiteral
  | Name
  | Conversion
  | Unary
  | AddressOf
  | Dereference
  | Subscript
  | MemberAccess
  | Binary
  | PointerOffset
  | PointerDifference
  | Logical
  | Conditional
  | Comma
  | Assignment
  | Update
  | CurrentValue
  | TestedValue
  | LabelAddress
  | Call
  | BuiltinCall
  | AtomicCall
  | SizeOf
  | CompoundLiteral
  | StatementExpression
  | WithLengths
  | InvalidExpression;

/** An integer, character or enumeration constant, or what `_Alignof` and `offsetof` come to. */
export interface IntegerConstant extends Typed {
  readonly kind: "integer";
  /** Within the range of the type. */
  readonly value: bigint;
  readonly enumerator?: EnumeratorSymbol;
}

export interface FloatingConstant extends Typed {
  readonly kind: "floating";
  /** Already rounded to the type. */
  readonly value: number;
  /** The second double of a 16-byte `long double`; otherwise 0. */
  readonly low: number;
}

/** GNU C's `2.0i`, and the `I` of <complex.h>. Its type is complex, and its real part is zero. */
export interface ImaginaryConstant extends Typed, Pick<FloatingConstant, "value" | "low"> {
  readonly kind: "imaginary";
  /** It was written as an integer: `2i`. */
  readonly isWhole: boolean;
}

/** An lvalue of array type. */
export interface StringLiteral extends Typed {
  readonly kind: "string";
  /** With the terminating zero. */
  readonly bytes: Uint8Array;
  /** How the dialect stores it: one read-only copy for equal literals, a copy of its own, or a writable one. */
  readonly storage: "shared" | "distinct" | "writable";
}

export interface Name extends Typed {
  readonly kind: "name";
  readonly symbol: ObjectSymbol | FunctionSymbol;
}

/** Why a conversion happens. Each step is its own node: a `short` added to a `long` is promoted, then converted. */
export type ConversionReason =
  | "cast"
  | "array-decay"
  | "function-decay"
  | "integer-promotion"
  | "float-promotion"
  | "usual-arithmetic"
  | "complex-arithmetic"
  | "pointer-match"
  | "assignment"
  | "initialization"
  | "argument"
  | "default-argument"
  | "old-style-parameter"
  | "return"
  | "case-label";

export interface Conversion extends Typed {
  readonly kind: "conversion";
  readonly reason: ConversionReason;
  /** The id of the dialect rule that chose the type, when the modes differ on it. */
  readonly rule?: string;
  readonly operand: Expression;
}

export interface Unary extends Typed {
  readonly kind: "unary";
  /** The operand of `!` is any scalar; the others' has the type of the result. */
  readonly operator: "+" | "-" | "~" | "!";
  readonly operand: Expression;
}

export interface AddressOf extends Typed {
  readonly kind: "address";
  readonly operand: Expression;
}

export interface Dereference extends Typed {
  readonly kind: "dereference";
  readonly operand: Expression;
}

export interface Subscript extends Typed {
  readonly kind: "subscript";
  readonly pointer: Expression;
  /** Of any promoted integer type. */
  readonly index: Expression;
}

/** `__real__ z` and `__imag__ z` are members of a complex object. */
export interface MemberAccess extends Typed {
  readonly kind: "member";
  /** With `arrow`, a pointer; otherwise the object itself, which need not be an lvalue. */
  readonly object: Expression;
  readonly arrow: boolean;
  readonly member: Member;
  /** From the start of `object`: more than the member's own offset when anonymous members lie between. */
  readonly offset: number;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "<" | ">" | "<=" | ">=" | "==" | "!=";

/**
 * Both operands have one arithmetic type, or are pointers being compared. A shift's count keeps its promoted type,
 * and a real operand beside a complex one has the type of that one's parts.
 */
export interface Binary extends Typed {
  readonly kind: "binary";
  readonly operator: ArithmeticOperator | ComparisonOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface PointerOffset extends Typed {
  readonly kind: "pointer-offset";
  readonly operator: "+" | "-";
  readonly pointer: Expression;
  /** Of any promoted integer type, in elements. */
  readonly index: Expression;
}

export interface PointerDifference extends Typed {
  readonly kind: "pointer-difference";
  readonly left: Expression;
  readonly right: Expression;
}

/** Here and wherever a condition is tested, any scalar is compared with zero in its own type. */
export interface Logical extends Typed {
  readonly kind: "logical";
  readonly operator: "&&" | "||";
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
  /** GNU C's `a ?: b`: `whenTrue` is a `TestedValue`, perhaps converted. */
  readonly reusesCondition?: boolean;
}

export interface Comma extends Typed {
  readonly kind: "comma";
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Typed {
  readonly kind: "assignment";
  readonly target: Expression;
  /** Already converted to the target's type. */
  readonly value: Expression;
}

/** A compound assignment, `++` or `--`. */
export interface Update extends Typed {
  readonly kind: "update";
  readonly operator: `${ArithmeticOperator}=` | "++" | "--";
  readonly postfix: boolean;
  readonly target: Expression;
  /** The value to store, with every conversion written out: for `c += 1`, `(char)((int)current + 1)`. */
  readonly value: Expression;
}

/** The value that the target of the nearest enclosing `Update` had. */
export interface CurrentValue extends Typed {
  readonly kind: "current";
  /** Present when the target is a bit-field, whose width decides how it is promoted. */
  readonly bits?: BitField;
}

/** The value of the condition in `a ?: b`, which is evaluated only once. */
export interface TestedValue extends Typed {
  readonly kind: "tested";
  readonly bits?: BitField;
}

/** GNU C's `&&label`. Its value is a place in the function that stands for the label, so the code is free to move. */
export interface LabelAddress extends Typed {
  readonly kind: "label-address";
  readonly label: Label;
  readonly owner: FunctionSymbol;
  /** In bytes, from the start of the function. */
  readonly offset: number;
}

export interface Call extends Typed {
  readonly kind: "call";
  /** A pointer to a function. */
  readonly callee: Expression;
  /** The callee's type as it was known at the call. */
  readonly signature: FunctionType;
  readonly arguments: readonly Expression[];
}

/**
 * The operations that are not calls. Arguments are converted to the parameter types, except where noted.
 * - `va_start(list)` and `va_arg(list)` take the `va_list`, a `char *`, as an lvalue; `va_arg` has the type that it reads.
 * - `complex(real, imaginary)` joins two parts.
 * - `high_multiply` has two operands of the result's type.
 * - `add_overflow` and its kin take any two integers, and a pointer to the result or else a value of its type.
 * - `asm` has no instructions. Its arguments are worked out, and no access to memory moves across it.
 * - `syscall(number, ...)` has up to four `long` arguments and gives a `long`.
 * - `host_math(number, x, y)` is the system call that takes and gives doubles.
 * - `thread_address(pointer)` moves the linked address of a thread-local object to the running thread's copy.
 */
export type Builtin =
  | "va_start"
  | "va_arg"
  | "alloca"
  | "sqrt"
  | "fsqrt"
  | "fabs"
  | "dabs"
  | "cast_f2i"
  | "cast_i2f"
  | "cast_d2ll"
  | "cast_ll2d"
  | "copy_dhi2i"
  | "copy_dlo2i"
  | "copy_i2dhi"
  | "copy_i2dlo"
  | "high_multiply"
  | "add_overflow"
  | "sub_overflow"
  | "mul_overflow"
  | "complex"
  | "syscall"
  | "host_math"
  | "synchronize"
  | "asm"
  | "thread_offset"
  | "thread_address";

export interface BuiltinCall extends Typed {
  readonly kind: "builtin";
  readonly builtin: Builtin;
  readonly arguments: readonly Expression[];
}

export type AtomicOperator = "add" | "sub" | "or" | "and" | "xor" | "nand" | "mpy" | "min" | "max" | "swap";

export type AtomicOperation =
  | { readonly kind: "update"; readonly operator: AtomicOperator; readonly gives: "old" | "new" }
  /** Compares bits. Its operands are the expected value and the new one. */
  | { readonly kind: "compare-and-swap"; readonly gives: "old" | "success" }
  /** Likewise, but it is given the address of the expected value, and puts there the one that it found. */
  | { readonly kind: "compare-and-exchange" }
  | { readonly kind: "load" }
  /** Waits until the object is 0, and sets it to 1. */
  | { readonly kind: "lock" };

/** The first argument points to a scalar of at most 8 bytes, and the others have that scalar's type. */
export interface AtomicCall extends Typed {
  readonly kind: "builtin";
  readonly builtin: "atomic";
  readonly operation: AtomicOperation;
  readonly barrier: "none" | "acquire" | "release" | "full";
  readonly arguments: readonly Expression[];
}

export interface SizeOf extends Typed {
  readonly kind: "sizeof";
  readonly measured: CType;
  /** Evaluated only when `measured` has a variable size. */
  readonly operand: Expression | undefined;
}

/** An lvalue. One with static storage is also among the unit's `objects`. */
export interface CompoundLiteral extends Typed {
  readonly kind: "compound-literal";
  readonly symbol: ObjectSymbol;
  readonly initializer: Initializer;
}

/** GNU C's `({ ... })`. `result` is its last expression statement, which `body` leaves out. */
export interface StatementExpression extends Typed {
  readonly kind: "statement-expression";
  readonly body: CompoundStatement;
  readonly result: Expression | undefined;
}

export interface LengthBinding {
  readonly length: VariableLength;
  /** Of any promoted integer type. */
  readonly value: Expression;
}

/** Evaluates the array sizes in the type name of a cast or `sizeof`, then the operand. */
export interface WithLengths extends Typed {
  readonly kind: "with-lengths";
  readonly lengths: readonly LengthBinding[];
  readonly operand: Expression;
}

/** Something already reported. It keeps the parts that did make sense, for the panels. */
export interface InvalidExpression extends Typed {
  readonly kind: "invalid";
  readonly parts: readonly Expression[];
}

/** Braces and designators resolved into stores. Whatever no store covers is zero, and a later store wins. */
export interface Initializer {
  readonly span: Span;
  readonly stores: readonly InitializerStore[];
}

export interface InitializerStore {
  readonly offset: number;
  readonly type: CType;
  readonly bits?: BitField;
  /** Of `type`. For a character array it is a string literal, which is cut or padded to fit. */
  readonly value: Expression;
}

interface Placed {
  readonly span: Span;
}

export type Statement =
  | CompoundStatement
  | Declaration
  | ExpressionStatement
  | If
  | While
  | DoWhile
  | For
  | Switch
  | Case
  | Labeled
  | Goto
  | ComputedGoto
  | Jump
  | Return
  | Directive
  | Empty;

export interface CompoundStatement extends Placed {
  readonly kind: "block";
  readonly body: readonly Statement[];
}

/** One declaration as it was written, at any scope. */
export interface Declaration extends Placed {
  readonly kind: "declaration";
  /** The type that the specifiers name, which may define a struct, union or enum. */
  readonly base: CType;
  readonly declarators: readonly Declarator[];
  /** A function that is defined here. It is among the unit's items too, where walks find it. */
  readonly nested?: FunctionDefinition;
}

export interface Declarator extends Placed {
  readonly symbol: OrdinarySymbol;
  /** Evaluated in order when control reaches the declarator. */
  readonly lengths: readonly LengthBinding[];
  readonly initializer: Initializer | undefined;
  /** The call that the attribute `cleanup` asks for, whenever control leaves the scope. */
  readonly cleanup?: Expression;
}

export interface ExpressionStatement extends Placed {
  readonly kind: "expression";
  readonly expression: Expression;
}

export interface If extends Placed {
  readonly kind: "if";
  readonly condition: Expression;
  readonly consequent: Statement;
  readonly alternative: Statement | undefined;
}

export interface While extends Placed {
  readonly kind: "while";
  readonly condition: Expression;
  readonly body: Statement;
}

export interface DoWhile extends Placed {
  readonly kind: "do";
  readonly body: Statement;
  readonly condition: Expression;
}

export interface For extends Placed {
  readonly kind: "for";
  readonly start: Declaration | ExpressionStatement | undefined;
  readonly condition: Expression | undefined;
  readonly step: Expression | undefined;
  readonly body: Statement;
}

export interface Switch extends Placed {
  readonly kind: "switch";
  /** Promoted. */
  readonly subject: Expression;
  readonly body: Statement;
  /** The same nodes that stand somewhere inside `body`. */
  readonly cases: readonly Case[];
}

export interface Case extends Placed {
  readonly kind: "case";
  /** Undefined for `default`. The value is in the type of the switch's subject. */
  readonly match: { readonly expression: Expression; readonly value: bigint } | undefined;
  readonly body: Statement;
}

export interface Labeled extends Placed {
  readonly kind: "labeled";
  readonly label: Label;
  readonly body: Statement;
}

export interface Goto extends Placed {
  readonly kind: "goto";
  readonly label: Label;
}

export interface ComputedGoto extends Placed {
  readonly kind: "computed-goto";
  readonly target: Expression;
  readonly owner: FunctionSymbol;
  /** Every label of the function whose address is taken, with the offset that stands for it. */
  readonly labels: ReadonlyMap<Label, number>;
}

export interface Jump extends Placed {
  readonly kind: "break" | "continue";
}

export interface Return extends Placed {
  readonly kind: "return";
  /** Converted to the function's result type. */
  readonly value: Expression | undefined;
}

/** A lone semicolon, a static assertion, or a statement that could not be read. */
export interface Empty extends Placed {
  readonly kind: "empty";
}

/** A parallel construct. A combined directive, such as `parallel for`, is two of these, one inside the other. */
export interface Directive extends Placed {
  readonly kind: "directive";
  readonly family: "sgi" | "openmp" | "auto";
  /** As in "pfor" and "omp for". */
  readonly name: string;
  /** The pragma, with the lines of clauses that follow it. */
  readonly pragma: Span;
  /** Each clause as it was written, from its name to its closing parenthesis. */
  readonly clauses: readonly { readonly name: string; readonly span: Span }[];
  readonly construct: Construct;
  /** The variables in its lists. */
  readonly data: readonly DataItem[];
  /** Empty if it governs no statement. */
  readonly body: Statement;
}

export type Construct =
  | Region
  | SharedLoop
  | Task
  | Distribution
  | {
      readonly kind: "page-place";
      readonly address: Expression;
      readonly size: Expression;
      readonly thread: Expression;
    }
  /** The body is a block of `section` directives. */
  | { readonly kind: "sections"; readonly waits: boolean }
  | { readonly kind: "single"; readonly style: "openmp" | "one processor" | "independent"; readonly waits: boolean }
  /** SGI's has a variable for a lock, and OpenMP's a name. */
  | { readonly kind: "critical"; readonly lock?: Expression; readonly name?: string }
  | { readonly kind: "atomic"; readonly form: AtomicForm; readonly ordersMemory: boolean }
  | { readonly kind: "copyin"; readonly items: readonly Expression[] }
  | { readonly kind: "section" | "master" | "ordered" | "taskgroup" }
  | { readonly kind: "barrier" | "taskwait" | "flush" | "enter gate" | "exit gate" };

export type AtomicForm = "read" | "write" | "update" | "capture";

export type DefaultSharing = "shared" | "none" | "private" | "firstprivate";

export interface Region {
  readonly kind: "region";
  readonly condition?: Expression;
  readonly team?: TeamSize;
  readonly defaultSharing?: DefaultSharing;
}

export type TeamSize<Value = Expression> =
  | { readonly kind: "exactly" | "percent"; readonly value: Value }
  | { readonly kind: "between"; readonly least?: Value; readonly most?: Value };

export type Schedule = "simple" | "interleave" | "dynamic" | "gss" | "runtime";

/** The body is a perfect nest of `for` loops, one for each index, that `readCountedLoop` understands. */
export interface SharedLoop {
  readonly kind: "loop";
  /** Outermost first. They are private without being listed. */
  readonly indices: readonly ObjectSymbol[];
  /** Stands in for the header of a single loop that does not count plainly. */
  readonly iterate?: { readonly first: Expression; readonly count: Expression; readonly step: Expression };
  readonly schedule: Schedule;
  readonly chunk?: Expression;
  /** It overrides the schedule. */
  readonly affinity?: Affinity;
  readonly isOrdered?: boolean;
  /** Whether a barrier ends it. */
  readonly waits: boolean;
}

export type Affinity =
  | { readonly kind: "thread"; readonly value: Expression }
  | { readonly kind: "data"; readonly array: Expression; readonly subscripts: readonly AffinitySubscript[] }
  /** Each loop is split into blocks. */
  | { readonly kind: "grid"; readonly onto: Onto };

export type AffinitySubscript =
  /** `scale * index + offset`, with the index of the loop at `level`. */
  | { readonly kind: "moving"; readonly level: number; readonly scale: number; readonly offset: number }
  /** It has no value in a dimension that is not spread. */
  | { readonly kind: "fixed"; readonly value?: Expression };

export interface Distribution {
  readonly kind: "distribution";
  readonly action: "distribute" | "reshape" | "redistribute";
  readonly array: ObjectSymbol;
  readonly spreads: readonly { readonly kind: Spread["kind"]; readonly chunk?: Expression }[];
  readonly onto?: Onto;
}

/** A function that is also needed for these reshaped arguments. */
export interface Clone {
  readonly function: FunctionSymbol;
  readonly passing: readonly (Shape | undefined)[];
}

export interface Placement {
  /** They take effect before `main`. */
  readonly atFileScope: readonly Directive[];
  readonly clones: readonly Clone[];
  /** `-MP:check_reshape=on` */
  readonly checksArguments: boolean;
}

export interface Task {
  readonly kind: "task";
  readonly condition?: Expression;
  readonly final?: Expression;
  /** A task with a `depend` clause runs at once, which honours any dependence on an earlier one. */
  readonly hasDependences: boolean;
  readonly defaultSharing?: DefaultSharing;
}

export type ReductionOperator = "+" | "*" | "&" | "|" | "^" | "&&" | "||" | "min" | "max";

/** SGI's `local`, `byvalue` and `lastlocal` are `private`, `firstprivate` and `lastprivate`. */
export type DataItem = { readonly symbol: ObjectSymbol; readonly span: Span } & (
  | { readonly role: "shared" | "private" | "firstprivate" | "lastprivate" | "copyin" | "copyprivate" }
  | {
      readonly role: "reduction";
      readonly operator: ReductionOperator;
      /** Present if only this element of the array is reduced. */
      readonly element?: Expression;
      /** For a pointer: the range of elements that is reduced. */
      readonly section?: { readonly start?: Expression; readonly length: Expression };
    }
);

export interface ParameterDefinition {
  readonly symbol: ObjectSymbol;
  /** What the caller passes: in an old-style definition, the promoted form of the symbol's type. */
  readonly passedAs: CType;
  /** The symbol is a variable of an enclosing function, and the caller passes its address. */
  readonly isCaptured?: boolean;
}

export interface FunctionDefinition extends Placed {
  readonly kind: "function";
  readonly symbol: FunctionSymbol;
  readonly type: FunctionType;
  readonly parameters: readonly ParameterDefinition[];
  /** The array sizes in the parameters' types, evaluated on entry. */
  readonly lengths: readonly LengthBinding[];
  readonly body: CompoundStatement;
  /** A C99 inline definition: it serves this unit, and does not clash with a definition in another. */
  readonly isInlineDefinition: boolean;
}

/** An object with static storage that this unit defines, at file scope, in a block or as a compound literal. */
export interface StaticObject {
  readonly symbol: ObjectSymbol;
  /** Every value in it is constant. Undefined for a tentative definition. */
  readonly initializer: Initializer | undefined;
  /** Every unit that needs it defines it, and the linker keeps one. */
  readonly isWeak?: boolean;
}

export interface TranslationUnit {
  readonly file: string;
  /** In source order, those from headers included. A nested function comes before the one that holds it. */
  readonly items: readonly (FunctionDefinition | Declaration)[];
  readonly objects: readonly StaticObject[];
  /** Present if it has distributed arrays. */
  readonly placement?: Placement;
}
