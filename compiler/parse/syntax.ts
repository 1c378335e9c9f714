/**
 * The syntax tree: the program as it was written, before names and types mean anything. The parser always builds a
 * whole tree. An `invalid` node or an `isDamaged` flag marks a mistake that has been reported already.
 */
import type { Encoding, Pragma } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";

interface Placed {
  readonly span: Span;
}

/** `isSystem`: it was spelled in a system header, perhaps in a macro, and is free of the dialect's restrictions. */
interface Spelled extends Placed {
  readonly isSystem: boolean;
}

export interface Identifier extends Spelled {
  readonly name: string;
}

export type Expression =
  | IntegerLiteral
  | FloatingLiteral
  | CharacterLiteral
  | StringLiteral
  | NullPointer
  | Name
  | Parenthesized
  | Unary
  | Postfix
  | Binary
  | Assignment
  | Conditional
  | Cast
  | Call
  | Subscript
  | Member
  | Measure
  | CompoundLiteral
  | Generic
  | StatementExpression
  | VaArg
  | OffsetOf
  | TypesCompatible
  | LabelAddress
  | InvalidExpression;

export interface IntegerLiteral extends Spelled {
  readonly kind: "integer";
  readonly spelling: string;
  /** Exact, and so perhaps too large for any type. */
  readonly value: bigint;
  readonly radix: 2 | 8 | 10 | 16;
  readonly suffix: "" | "u" | "l" | "ul" | "ll" | "ull";
}

export interface FloatingLiteral extends Spelled {
  readonly kind: "floating";
  readonly spelling: string;
  /** In lower case, without suffix or separators: `1.5e-3`, `.5`, `0x1.8p3`. */
  readonly digits: string;
  readonly radix: 10 | 16;
  readonly suffix: "" | "f" | "l";
  /** Present with GNU C's suffix `i`: `2i` is whole, and `2.0i` is not. */
  readonly imaginary?: "whole" | "floating";
}

export interface CharacterLiteral extends Spelled {
  readonly kind: "character";
  readonly spelling: string;
  readonly encoding: Encoding;
  /** Final: several characters are packed, and the sign of plain `char` is applied. */
  readonly value: number;
}

/** Adjacent literals, joined. */
export interface StringLiteral extends Spelled {
  readonly kind: "string";
  readonly encoding: Encoding;
  /** Bytes of UTF-8, or the units of a wide string; without the terminating zero. */
  readonly units: readonly number[];
}

export interface NullPointer extends Placed {
  readonly kind: "nullptr";
}

/** Also `__func__`, and `true` or `false` when nothing defines them. */
export interface Name extends Identifier {
  readonly kind: "name";
}

export interface Parenthesized extends Placed {
  readonly kind: "parenthesized";
  readonly inner: Expression;
}

export interface Unary extends Placed {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "~" | "!" | "*" | "&" | "++" | "--" | "__real__" | "__imag__";
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

export interface Postfix extends Placed {
  readonly kind: "postfix";
  readonly operator: "++" | "--";
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type BinaryOperator = ArithmeticOperator | "<" | ">" | "<=" | ">=" | "==" | "!=" | "&&" | "||" | ",";

export interface Binary extends Placed {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Assignment extends Placed {
  readonly kind: "assignment";
  readonly operator: "=" | `${ArithmeticOperator}=`;
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
  readonly reversal?: Reversal;
}

/** An "=" that touches the unary operator after it, as in `n =* 2`. Only types tell whether `*=` was meant. */
export interface Reversal {
  /** Where the two are spelled. */
  readonly span: Span;
  readonly operator: ArithmeticOperator;
  /** The part of the assignment's value that starts with the operator. */
  readonly prefix: Unary;
  readonly hasSpaceBefore: boolean;
  readonly hasSpaceAfter: boolean;
}

export interface Conditional extends Placed {
  readonly kind: "conditional";
  readonly condition: Expression;
  /** Undefined in GNU C's `a ?: b`. */
  readonly whenTrue: Expression | undefined;
  readonly whenFalse: Expression;
}

export interface Cast extends Placed {
  readonly kind: "cast";
  readonly type: TypeName;
  readonly operand: Expression;
}

/** A call whose arguments could not be read is wrapped in an `invalid` node, as its callee and arguments. */
export interface Call extends Placed {
  readonly kind: "call";
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
}

export interface Subscript extends Placed {
  readonly kind: "subscript";
  readonly array: Expression;
  readonly index: Expression;
}

export interface Member extends Placed {
  readonly kind: "member";
  readonly object: Expression;
  readonly arrow: boolean;
  readonly operatorSpan: Span;
  readonly member: Identifier;
}

export interface Measure extends Placed {
  readonly kind: "sizeof" | "alignof";
  readonly operand: Expression | TypeName;
}

export interface CompoundLiteral extends Placed {
  readonly kind: "compound-literal";
  readonly type: TypeName;
  readonly initializer: InitializerList;
}

export interface Generic extends Placed {
  readonly kind: "generic";
  readonly subject: Expression;
  readonly associations: readonly GenericAssociation[];
}

export interface GenericAssociation extends Placed {
  /** Undefined for `default`. */
  readonly type: TypeName | undefined;
  readonly value: Expression;
}

export interface StatementExpression extends Placed {
  readonly kind: "statement-expression";
  readonly body: CompoundStatement;
}

/** `__builtin_va_arg(list, type)`. Every other built-in is an ordinary call. */
export interface VaArg extends Placed {
  readonly kind: "va-arg";
  readonly list: Expression;
  readonly type: TypeName;
}

/** `__builtin_offsetof(type, a.b[2])`. The path starts with a member. */
export interface OffsetOf extends Placed {
  readonly kind: "offsetof";
  readonly type: TypeName;
  readonly path: readonly Designator[];
}

/** `__builtin_types_compatible_p(type, type)`. */
export interface TypesCompatible extends Placed {
  readonly kind: "types-compatible";
  readonly types: readonly [TypeName, TypeName];
}

/** GNU C's `&&label`. */
export interface LabelAddress extends Placed {
  readonly kind: "label-address";
  readonly label: Identifier;
}

export interface InvalidExpression extends Placed {
  readonly kind: "invalid";
  /** The pieces that could be read. */
  readonly parts: readonly Expression[];
  /** The pieces may not be what the author meant: they are shown, but not judged. */
  readonly isDoubtful?: boolean;
}

export type Initializer = Expression | InitializerList;

export interface InitializerList extends Placed {
  readonly kind: "initializer-list";
  readonly items: readonly InitializerItem[];
  readonly isDamaged: boolean;
}

export interface InitializerItem {
  readonly designators: readonly Designator[];
  readonly value: Initializer;
}

export type Designator =
  | { readonly kind: "member"; readonly span: Span; readonly member: Identifier }
  /** `last` is for GNU C's range, `[1 ... 5]`. */
  | { readonly kind: "index"; readonly span: Span; readonly index: Expression; readonly last: Expression | undefined };

export type StorageClass = "typedef" | "extern" | "static" | "auto" | "register" | "_Thread_local";
export type Qualifier = "const" | "volatile" | "restrict" | "_Atomic";
export type FunctionSpecifier = "inline" | "_Noreturn";
export type TypeKeyword =
  "void" | "char" | "short" | "int" | "long" | "float" | "double" | "signed" | "unsigned" | "_Bool" | "_Complex";

export interface Keyword<Word extends string> extends Spelled {
  readonly word: Word;
}

/** From `__attribute__((name(arguments)))` or `[[name]]`. The name has no prefix and no surrounding underscores. */
export interface Attribute extends Placed {
  readonly name: string;
  /** Read only for the attributes whose arguments matter here; otherwise empty. */
  readonly arguments: readonly Expression[];
}

/** Sorted by class, each in source order. Whether they go together is for the checker to say. All may be empty. */
export interface Specifiers extends Placed {
  readonly storage: readonly Keyword<StorageClass>[];
  readonly qualifiers: readonly Keyword<Qualifier>[];
  readonly functionSpecifiers: readonly Keyword<FunctionSpecifier>[];
  readonly types: readonly TypeSpecifier[];
  /** The operands of `_Alignas`. */
  readonly alignments: readonly (Expression | TypeName)[];
  readonly attributes: readonly Attribute[];
}

export type TypeSpecifier =
  BasicType | TypedefName | RecordSpecifier | EnumSpecifier | TypeOf | InferredType | InvalidType;

export interface BasicType extends Keyword<TypeKeyword> {
  readonly kind: "basic";
}

/** The name may be unknown, or not a type (`Int x;`, `bool b;`): the parser leaves that for the checker to report. */
export interface TypedefName extends Identifier {
  readonly kind: "typedef-name";
}

export interface RecordSpecifier extends Placed {
  readonly kind: "struct" | "union";
  readonly tag: Identifier | undefined;
  /** Undefined without braces. */
  readonly members: readonly (MemberDeclaration | StaticAssertion)[] | undefined;
  readonly attributes: readonly Attribute[];
  /** The limit that `#pragma pack` sets on the alignment of the members. */
  readonly packing: number | undefined;
  /** Members may have been lost. */
  readonly isDamaged: boolean;
}

/** With no declarators, it is an anonymous struct or union, or declares nothing. */
export interface MemberDeclaration extends Placed {
  readonly kind: "member-declaration";
  readonly specifiers: Specifiers;
  readonly declarators: readonly MemberDeclarator[];
}

export interface MemberDeclarator extends Placed {
  readonly declarator: Declarator;
  readonly width: Expression | undefined;
}

export interface EnumSpecifier extends Placed {
  readonly kind: "enum";
  readonly tag: Identifier | undefined;
  /** Undefined without braces. */
  readonly enumerators: readonly Enumerator[] | undefined;
  readonly attributes: readonly Attribute[];
}

export interface Enumerator extends Placed {
  readonly name: Identifier;
  readonly value: Expression | undefined;
}

export interface TypeOf extends Placed {
  readonly kind: "typeof";
  readonly operand: Expression | TypeName;
  /** `typeof_unqual`. */
  readonly dropsQualifiers: boolean;
}

/** `__auto_type`. */
export interface InferredType extends Placed {
  readonly kind: "inferred";
}

export interface InvalidType extends Placed {
  readonly kind: "invalid";
}

export interface Declarator extends Placed {
  /** Undefined in a type name, an unnamed parameter or bit-field, or a damaged declarator. */
  readonly name: Identifier | undefined;
  /** In the order of English, from the name outwards: `*a[3]` is an array, then a pointer. */
  readonly derivations: readonly Derivation[];
  readonly attributes: readonly Attribute[];
  /** The type may not be what the author meant. */
  readonly isDamaged: boolean;
}

export type Derivation = PointerDerivation | ArrayDerivation | PrototypeDerivation | OldStyleDerivation;

export interface PointerDerivation extends Placed {
  readonly kind: "pointer";
  readonly qualifiers: readonly Keyword<Qualifier>[];
}

export interface ArrayDerivation extends Placed {
  readonly kind: "array";
  readonly length: Expression | undefined;
  /** The last three belong in parameters only: `[const 3]`, `[static 3]` and `[*]`. */
  readonly qualifiers: readonly Keyword<Qualifier>[];
  readonly isStatic: boolean;
  readonly isStar: boolean;
}

/** `(void)` is one parameter, as written. */
export interface PrototypeDerivation extends Placed {
  readonly kind: "prototype";
  readonly parameters: readonly Parameter[];
  readonly isVariadic: boolean;
}

/** `()` or `(a, b)`. */
export interface OldStyleDerivation extends Placed {
  readonly kind: "old-style";
  readonly names: readonly Identifier[];
}

export interface Parameter extends Placed {
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
}

export interface TypeName extends Placed {
  readonly kind: "type-name";
  readonly specifiers: Specifiers;
  readonly declarator: Declarator;
}

export interface Declaration extends Placed {
  readonly kind: "declaration";
  readonly specifiers: Specifiers;
  readonly declarators: readonly InitDeclarator[];
  readonly isDamaged: boolean;
}

export interface InitDeclarator extends Placed {
  readonly declarator: Declarator;
  readonly initializer: Initializer | undefined;
}

export interface StaticAssertion extends Placed {
  readonly kind: "static-assertion";
  readonly condition: Expression;
  readonly message: StringLiteral | undefined;
}

/** Among the items of a block or file, a pragma stands alone, and the item that it may govern comes next. */
export interface PragmaItem extends Placed {
  readonly kind: "pragma";
  readonly pragma: Pragma;
}

/**
 * Declarations, functions and pragmas occur only as items of a block. Where one statement is due, as after `if (x)`, pragmas and
 * the statement that follows them are wrapped in a block.
 */
export type Statement =
  | CompoundStatement
  | Declaration
  | StaticAssertion
  | PragmaItem
  | ExpressionStatement
  | If
  | While
  | DoWhile
  | For
  | Switch
  | Labeled
  | Goto
  | ComputedGoto
  | LocalLabels
  | EmptyAssembly
  | FunctionDefinition
  | Jump
  | Return
  | Empty
  | InvalidStatement;

export interface CompoundStatement extends Placed {
  readonly kind: "block";
  readonly items: readonly Statement[];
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
  readonly subject: Expression;
  readonly body: Statement;
}

/** All the labels in a row, of which there may be thousands. Before a declaration or `}`, the body is `empty`. */
export interface Labeled extends Placed {
  readonly kind: "labeled";
  readonly labels: readonly Label[];
  readonly body: Statement;
}

export type Label =
  | { readonly kind: "named"; readonly span: Span; readonly name: Identifier }
  /** `last` is for GNU C's range, `case 1 ... 5:`. */
  | { readonly kind: "case"; readonly span: Span; readonly value: Expression; readonly last: Expression | undefined }
  | { readonly kind: "default"; readonly span: Span };

export interface Goto extends Placed {
  readonly kind: "goto";
  readonly label: Identifier;
}

/** GNU C's `goto *pointer;`. */
export interface ComputedGoto extends Placed {
  readonly kind: "computed-goto";
  readonly target: Expression;
}

/** GNU C's `__label__ a, b;`, whose labels belong to the block. */
export interface LocalLabels extends Placed {
  readonly kind: "local-labels";
  readonly names: readonly Identifier[];
}

/** An `asm` statement with no instructions. */
export interface EmptyAssembly extends Placed {
  readonly kind: "assembly";
  readonly outputs: readonly AssemblyOperand[];
  readonly inputs: readonly AssemblyOperand[];
}

export interface AssemblyOperand {
  /** As in `+r`. An input that shares its place with an output has that output's number. */
  readonly constraint: string;
  readonly value: Expression;
}

export interface Jump extends Placed {
  readonly kind: "break" | "continue";
}

export interface Return extends Placed {
  readonly kind: "return";
  readonly value: Expression | undefined;
}

export interface Empty extends Placed {
  readonly kind: "empty";
  /** As in `[[fallthrough]];`. */
  readonly attributes: readonly Attribute[];
}

export interface InvalidStatement extends Placed {
  readonly kind: "invalid";
}

export interface FunctionDefinition extends Placed {
  readonly kind: "function";
  readonly specifiers: Specifiers;
  /** It has a name, and its first derivation is `prototype` or `old-style`. */
  readonly declarator: Declarator;
  /** Those between the `)` and the `{` of an old-style definition. */
  readonly parameterDeclarations: readonly Declaration[];
  readonly body: CompoundStatement;
  /** It held a syntax error, so findings about flow, unused names, labels and stray jumps would be guesses. */
  readonly isDamaged: boolean;
}

export type ExternalItem = FunctionDefinition | Declaration | StaticAssertion | PragmaItem;

export interface SyntaxTree {
  readonly file: string;
  readonly items: readonly ExternalItem[];
  /** The names in text that recovery skipped. One of them that seems undeclared or unused is not worth a message. */
  readonly skippedNames: ReadonlySet<string>;
  /** An operator such as `=|` has been reported, so `n =- 1` in the same unit is one too. */
  readonly hasEarlyOperators?: boolean;
}
