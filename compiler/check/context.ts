/** What the parts of the checker share. Expressions, types and statements nest in one another, and meet only here. */

import type { DeclaredDistribution } from "../../runtime/isa/distribution.ts";
import type { Severity } from "../diagnostics/diagnostic.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type * as Syntax from "../parse/syntax.ts";
import type { Preprocessed } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";
import type { TypeSystem } from "./promotion.ts";
import type { SourceText } from "./quote.ts";
import type { Occurrence, Scopes } from "./scopes.ts";
import type { FunctionSymbol, Label, ObjectSymbol, OrdinarySymbol } from "./symbols.ts";
import type {
  Case,
  CompoundStatement,
  Expression,
  FunctionDefinition,
  Initializer,
  InitializerStore,
  LengthBinding,
  Statement,
  TranslationUnit,
} from "./tree.ts";
import type { CType, Member, RecordDefinition } from "./types.ts";

export interface Checker extends TypeSystem, SourceText {
  readonly reporter: Reporter;
  readonly syntax: Syntax.SyntaxTree;
  readonly preprocessed: Preprocessed;
  readonly scopes: Scopes;
  readonly occurrences: Occurrence[];
  readonly unit: UnitState;
  readonly pragmas: PragmaChecks;
  /** What a header of the library, read on its own, declares a name to be. */
  readonly readHeader?: (header: string, name: string) => CType | undefined;
  /** The function whose body is being checked. */
  function: FunctionState | undefined;
  readonly expression: (node: Syntax.Expression) => Expression;
  readonly typeName: (node: Syntax.TypeName) => DeclaredType;
  readonly specifiers: (node: Syntax.Specifiers) => Specified;
  readonly initializer: (target: InitializerTarget, node: Syntax.Initializer) => Initialized;
  readonly labelAddress: (node: Syntax.LabelAddress) => Expression;
  readonly functionDefinition: (node: Syntax.FunctionDefinition) => FunctionDefinition | undefined;
  /** Checks the items in the current scope. */
  readonly blockItems: (node: Syntax.CompoundStatement, current: FunctionState) => CompoundStatement;
}

/** The pragmas are a language on top of C. Its checks are given to the checker, which calls them at these points. */
export interface PragmaChecks {
  /** Joins the pragmas among the items to the statements that they govern. `check` is for an item that is no pragma. */
  blockItems(
    checker: Checker,
    items: readonly Syntax.Statement[],
    check: (item: Syntax.Statement) => Statement[],
  ): Statement[];
  filePragma(checker: Checker, item: Syntax.PragmaItem): void;
  /** For a name that nothing in scope declares: a routine that needs no header. */
  findRoutine(checker: Checker, name: string): FunctionSymbol | undefined;
  /** Sets aside what is known of the pragmas around a nested function, while that is checked. */
  apart<Result>(check: () => Result): Result;
  /** `isSound` is false if the function holds an error. */
  finishFunction(checker: Checker, body: CompoundStatement, isSound: boolean): void;
  /** Reports the pragmas that stood where no item can. */
  reportLost(checker: Checker): void;
  finishUnit(
    checker: Checker,
    items: TranslationUnit["items"],
  ): Pick<TranslationUnit, "placement"> & { readonly distributions: readonly DeclaredDistribution[] };
}

export type InitializerTarget = Pick<ObjectSymbol, "name" | "type" | "storage">;

/** An initializer, and the type of its object, of which it may have settled the length. */
export interface Initialized {
  readonly type: CType;
  readonly initializer: Initializer;
}

/** A type, and the array sizes that must be evaluated to give it meaning. */
export interface DeclaredType {
  readonly type: CType;
  readonly lengths: readonly LengthBinding[];
}

/** What the specifiers of a declaration say. */
export interface Specified extends DeclaredType {
  readonly node: Syntax.Specifiers;
  readonly storage: Syntax.Keyword<Syntax.StorageClass> | undefined;
  /** The keyword `_Thread_local`, if it is there. */
  readonly threadLocal: Span | undefined;
  readonly alignment: number | undefined;
}

export type LinkedSymbol = ObjectSymbol | FunctionSymbol;

export interface ImplicitCall {
  readonly span: Span;
  /** The function that holds the call, before which a prototype could go. */
  readonly place: Span;
}

/** A name of the library that was used without its header. */
export interface LibraryUse {
  readonly name: string;
  readonly span: Span;
  readonly header: string;
  readonly severity: Severity;
}

export class UnitState {
  /** Everything that has linkage, whether or not it is still in scope. */
  readonly linked = new Map<string, LinkedSymbol>();
  /** The objects with static storage that the unit defines. One without an initializer is tentative. */
  readonly objects = new Map<ObjectSymbol, Initializer | undefined>();
  readonly definedFunctions = new Set<FunctionSymbol>();
  /** Some declaration of these at file scope lacks `inline` or has `extern` (C99 6.7.4). */
  readonly notOnlyInline = new Set<FunctionSymbol>();
  /** The initializers of `const` objects and of integers. */
  readonly initialValues = new Map<ObjectSymbol, readonly InitializerStore[]>();
  /** The sizes of members that took a variable for its first value, which must then never change. */
  readonly assumedSizes = new Map<ObjectSymbol, Span>();
  /** For each name, the member that was last declared with it in any structure. */
  readonly latestMembers = new Map<string, Member>();
  /** From the opening brace to the closing one. */
  readonly openRecords = new Set<RecordDefinition>();
  /** Members of these were lost to a mistake. */
  readonly damagedRecords = new Set<RecordDefinition>();
  /** The names that have been sought in vain in each structure. */
  readonly missedMembers = new Map<RecordDefinition, Set<string>>();
  /** The calls that declared a function. They are reported last, once it is known what became of each name. */
  readonly implicitCalls = new Map<string, ImplicitCall>();
  /** Names that have been reported as unknown in this function, or outside any. */
  readonly unknownNames = new Set<string>();
  readonly libraryUses: LibraryUse[] = [];
  /** The tree keeps no parentheses, but lint takes them as a sign of intent. */
  readonly parenthesized = new Set<Expression>();
  /** What stands for the operator after an "=" and its operand, which are checked before the rest of the value. */
  readonly leadingOperands = new Map<Syntax.Unary, Expression>();
  /** The initializer of a variable with `__auto_type`, by that keyword and by its own syntax. */
  readonly checkedAhead = new Map<Syntax.TypeSpecifier | Syntax.Expression, Expression>();
  /** Defined without a result type. */
  readonly typelessFunctions = new Set<FunctionSymbol>();
  /** Their definitions hold an error, so a part of each may be missing from the tree. */
  readonly flawedFunctions = new Set<FunctionSymbol>();
  /** Declared with the attribute `unused` or `maybe_unused`. */
  readonly markedUnused = new Set<OrdinarySymbol>();
  /** Wherever in the unit they stand. */
  readonly oldStyleDefinitions = new Map<string, Syntax.FunctionDefinition>();
  /** Those of the function at file scope that is being checked. */
  readonly nestedDefinitions: FunctionDefinition[] = [];
  nestedCount = 0;
  variableLengthCount = 0;

  constructor({ items }: Syntax.SyntaxTree) {
    for (const item of items) {
      if (item.kind !== "function" || item.declarator.derivations[0].kind !== "old-style") continue;
      if (item.declarator.name) this.oldStyleDefinitions.set(item.declarator.name.name, item);
    }
  }
}

/** The names of variably modified type that are in scope at some point, innermost first. */
export interface VariableScope {
  readonly symbol: OrdinarySymbol;
  readonly outer: VariableScope | undefined;
}

export interface JumpPoint {
  readonly span: Span;
  readonly variableScope: VariableScope | undefined;
}

export interface LabelState {
  readonly label: Label;
  definition: (JumpPoint & { readonly isInSwitch: boolean }) | undefined;
  readonly gotos: JumpPoint[];
  /** Where its address is first taken. */
  addressedAt?: Span;
}

export interface SwitchState {
  readonly type: CType;
  readonly variableScope: VariableScope | undefined;
  readonly cases: Case[];
  /** Where each value has its label. */
  readonly taken: Map<bigint | "default", Span>;
}

export interface FunctionState {
  readonly node: Syntax.FunctionDefinition;
  readonly symbol: FunctionSymbol;
  readonly name: string;
  readonly result: CType;
  readonly isVariadic: boolean;
  readonly labels: Map<string, LabelState>;
  readonly addressedLabels: Map<Label, number>;
  hasCleanups: boolean;
  localLabelCount: number;
  loopDepth: number;
  switch: SwitchState | undefined;
  variableScope: VariableScope | undefined;
}

export function noteSymbol({ occurrences }: Checker, entity: OrdinarySymbol, span: Span, declares: boolean): void {
  occurrences.push({ kind: "symbol", entity, span, declares });
}
