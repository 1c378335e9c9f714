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
  /** The typedef name by which a system header declares it, however the program spells it. */
  readonly libraryName?: string;
} & (
  | { readonly kind: "void" | "function" | "floating" }
  | {
      readonly kind: "integer";
      readonly signed: boolean;
      /** Present for `long` and `unsigned long`, under any name: the target chooses their size. */
      readonly isLong?: true;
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
  | {
      readonly kind: "struct" | "union";
      readonly members: readonly DebugMember[];
      /** A complex number, which is passed and stored as a struct of its two parts would be. */
      readonly isComplex?: boolean;
    }
);

export interface DebugMember {
  readonly name: string | undefined;
  readonly type: DebugType;
  readonly offset: number;
  /** `start` counts the bits that are allocated before it in the unit at `offset`, which has the size of its type unless it is packed. */
  readonly bits?: { readonly start: number; readonly width: number; readonly unitSize?: number };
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

/** An array as the source reached it. A row is an element of another array. */
export interface ArrayDescription {
  readonly kind: "variable" | "member" | "row";
  readonly type: DebugType;
  /** Of the variable or the member; for a row, of the matrix. */
  readonly name?: string;
  readonly declared?: SourceSpan;
  /** Row 0, written as such: a pointer to it often stands for the whole matrix. */
  readonly isFirst?: boolean;
  /** The last member of a struct whose storage is not known, and may have been allocated with room for more. */
  readonly tail?: { readonly offset: number; readonly structSize: number };
}

export interface PassedArgument {
  /** After the conversions of the call. */
  readonly type: DebugType;
  readonly alignment: number;
  readonly span: SourceSpan;
  /** What a pointer pointed to before any cast or conversion. */
  readonly target?: DebugType;
}

/** An expression that can be computed in a stopped program. Every conversion is written out. */
export type DebugExpression =
  | ObjectExpression
  | ({ readonly type: DebugType } & (
      | { readonly kind: "constant"; readonly value: bigint | number }
      | { readonly kind: "function"; readonly text: string; readonly declared: SourceSpan }
      /** `size` measures a variable length array. */
      | { readonly kind: "conversion" | "decay" | "address" | "size"; readonly operand: DebugExpression }
      | { readonly kind: "unary"; readonly operator: string; readonly operand: DebugExpression }
      | {
          readonly kind: "binary";
          readonly operator: string;
          readonly left: DebugExpression;
          readonly right: DebugExpression;
        }
      | {
          readonly kind: "choice";
          readonly test: DebugExpression;
          readonly yes: DebugExpression;
          readonly no: DebugExpression;
        }
      /** Anything that cannot be known without running the program, such as the result of a call. */
      | { readonly kind: "opaque" }
    ));

/** An expression that names an object. `text` is how C writes it. */
export type ObjectExpression = { readonly type: DebugType; readonly text: string } & (
  | {
      readonly kind: "variable";
      readonly declared: SourceSpan;
      /** Another unit may define it. */
      readonly isLinked: boolean;
      /** Known if the expression was compiled with its function. */
      readonly slot?: number;
    }
  | { readonly kind: "dereference"; readonly pointer: DebugExpression }
  | {
      readonly kind: "element";
      readonly pointer: DebugExpression;
      readonly index: DebugExpression;
      /** The pointer is an array whose length the index must keep to. */
      readonly isBounded: boolean;
    }
  | ({ readonly kind: "member"; readonly owner: DebugExpression; readonly arrow: boolean } & Pick<
      DebugMember,
      "offset" | "bits"
    >)
);

/** An object that a statement names. */
export interface Mention {
  readonly expression: ObjectExpression;
  readonly span: SourceSpan;
  /** False where its value plays no part, as when it is only assigned to. */
  readonly isShown: boolean;
  /** The site of the value probe that follows its change, if the statement changes it here. */
  readonly changedAt?: string;
}

/** One of the accesses of a statement that no sequence point orders, and that may be to one object. */
export interface RivalAccess {
  readonly text: string;
  readonly span: SourceSpan;
  readonly isChange: boolean;
}

/** In one statement. */
export const mostRivalAccesses = 16;

/** The table in which the C library describes its types to the debugger. */
export const libraryFactsName = "__library_facts";

/** A place where a variable indexes an array, or what a pointer points to. */
export interface DebugSubscript {
  readonly span: SourceSpan;
  readonly pointer: DebugExpression;
  readonly index: DebugExpression;
  /** The index, as C writes it. */
  readonly text: string;
  /** Whether the index is an object, and not a sum or the like. */
  readonly isPlain: boolean;
  /** The `for` loop around it that starts a variable of the index. Elsewhere that variable means something else. */
  readonly within: SourceSpan | undefined;
  /** If it is in no such loop, the others. */
  readonly except: readonly SourceSpan[];
  /** Present if the array and the index are members of one struct, as in `q->items[q->front]`. */
  readonly members: { readonly record: DebugType; readonly array?: string; readonly index?: string } | undefined;
}

export interface DebugLoop {
  readonly span: SourceSpan;
  readonly body: SourceSpan;
  /** The third clause of a `for`. */
  readonly advance?: SourceSpan;
}

/** What a probe says. Each kind lists the values that come with it. */
export type ProbeNote =
  /** A statement, or one of the expressions in a loop's header, is about to run. */
  | {
      readonly kind: "statement";
      readonly mentions: readonly Mention[];
      /** The offset at which its line starts. */
      readonly lineStart: number;
      /** If it is one declarator of a declaration, the type that the declaration starts with. */
      readonly specifiers?: SourceSpan;
      /** If it is the test of a loop, that loop. */
      readonly loop?: DebugLoop;
    }
  /** The `for` or `while` at this span is about to go round. A test that is constant has no code, and so no step. */
  | { readonly kind: "repeat" }
  /** A statement with so many rival accesses is about to run. */
  | { readonly kind: "sequence"; readonly count: number }
  /** Values: the address of the access with this index, which must differ from those of its `rivals`; a pointer to be assigned. */
  | {
      readonly kind: "rival-access";
      readonly accesses: readonly RivalAccess[];
      readonly index: number;
      readonly rivals: number[];
    }
  /** Values: two pointers that are about to be ordered or subtracted. */
  | { readonly kind: "pointer-pair"; readonly operator: string }
  /** An expression has just been computed. Values: its own; for a 16-byte `long double`, its two doubles; for a complex, its parts. */
  | {
      readonly kind: "value";
      readonly type: DebugType;
      /** How many implicit conversions have been applied to the expression at this span: 0 for the expression itself. */
      readonly step: number;
      /** Names the expression alike in every dialect, also among those of one macro expansion, which share a span. */
      readonly site: string;
    }
  /** The function's body is about to run. The types are those in which the parameters are passed. */
  | {
      readonly kind: "entry";
      readonly parameters: readonly DebugType[];
      readonly variadic: boolean;
      readonly result: DebugType;
      /** Whether a `goto` or a `switch` could jump past a declaration. */
      readonly hasLabels: boolean;
      readonly subscripts: readonly DebugSubscript[];
    }
  /** A call is about to be made. Values: the callee if it is a pointer, else 0; each argument, with 0 for an aggregate. */
  | {
      readonly kind: "call";
      readonly arguments: readonly PassedArgument[];
      readonly result: DebugType;
      readonly usesResult: boolean;
      readonly hasPrototype: boolean;
    }
  /** A function that has a result is about to return without one. */
  | { readonly kind: "no-result" }
  /** `main` is about to return. Values: its result. */
  | { readonly kind: "exit-status" }
  /** Values: the address of the first argument that matches `...`. */
  | { readonly kind: "variadic-start" }
  /** `va_arg` is about to read. Values: the `va_list`. */
  | { readonly kind: "variadic-argument"; readonly type: DebugType }
  /** Control has reached a variable's declaration. It lies at the first multiple of `alignment` in its slot. */
  | { readonly kind: "declaration"; readonly slot: number; readonly alignment: number }
  /** Control may have left some blocks. These are the scopes that it is in now. */
  | { readonly kind: "scope"; readonly open: readonly SourceSpan[] }
  /** Values: the length that a variable length array type has just been given. */
  | { readonly kind: "length" }
  /** Room on the stack for the array whose address goes in `slot`, or else for `alloca`. Values: address, size. */
  | { readonly kind: "allocation"; readonly slot?: number }
  /** Values: a new pointer, `offset` bytes into the object. */
  | { readonly kind: "local-address"; readonly slot: number; readonly offset: number }
  | { readonly kind: "static-address"; readonly symbol: string; readonly offset: number }
  /** Values: a pointer to the start of a member or a row, and the size of that. */
  | { readonly kind: "part"; readonly array: ArrayDescription }
  /** An element is about to be used. Values: the index and the length, both as wide as a pointer. */
  | { readonly kind: "index"; readonly array: ArrayDescription }
  /** An integer operation that might be undefined is about to be done. Values: its operands. */
  | { readonly kind: "arithmetic"; readonly operator: "+" | "-" | "*" | "/" | "%"; readonly type: DebugType }
  | { readonly kind: "negation"; readonly type: DebugType }
  /** Values: the count by which a value of `type` is about to be shifted. */
  | { readonly kind: "shift"; readonly type: DebugType; readonly isCountSigned: boolean }
  /** Values: the floating number that has been converted to `type`. */
  | { readonly kind: "to-integer"; readonly type: DebugType }
  /** Values: the result of a conversion. */
  | { readonly kind: "to-pointer"; readonly target: DebugType; readonly fromInteger: boolean }
  /** Values: the 32 bits that are left of something as wide as a 64-bit pointer. */
  | { readonly kind: "narrowing"; readonly type: DebugType };
