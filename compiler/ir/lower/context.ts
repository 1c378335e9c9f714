import type { Abi } from "../../../runtime/isa/abi.ts";
import type { ProbeNote } from "../../../runtime/isa/debug-info.ts";
import type { ObjectSymbol, OrdinarySymbol } from "../../check/symbols.ts";
import type { Declarator, Expression, Statement } from "../../check/tree.ts";
import type { BitField, CType } from "../../check/types.ts";
import type { CompileOptions } from "../../options/options.ts";
import type { Address, BasicBlock, MemoryAccess, Operand } from "../ir.ts";
import type { Builder } from "./builder.ts";
import type { TextOf } from "./expression-text.ts";
import type { Frame } from "./frame.ts";
import type { JumpTargets } from "./jump-targets.ts";
import { memoryTypeOf } from "./representation.ts";
import type { UnitData } from "./unit-data.ts";

export interface LowerSettings {
  readonly abi: Abi;
  /** Adds probes, and describes the variables. */
  readonly observe: boolean;
  /** Only describes the variables. */
  readonly describe?: boolean;
  readonly alias: CompileOptions["alias"];
  /** The source, for probes that quote it. */
  readonly textOf?: TextOf;
  /** The program may change the rounding and test the flags of <fenv.h>. */
  readonly followsFloatEnvironment?: boolean;
}

/** The names under which observed code reports the values of expressions. */
export type Sites = ReadonlyMap<Expression, { readonly site: string; readonly step: number }>;

/** A scalar is an operand, an aggregate is the address that holds it, and a void expression has no value. */
export type Value = Operand | Address | undefined;

/** Where an lvalue is. */
export interface Place {
  readonly type: CType;
  readonly address: Address;
  readonly bits?: BitField;
  readonly isVolatile: boolean;
  readonly aliasGroup?: number;
  /** It lies in a packed structure, where the machine's loads and stores would trap. */
  readonly isUnaligned?: boolean;
}

/** What observed code does with an expression, where that decides how it is checked. */
export type Use = "discarded" | "addressed" | "indexed";

/** A compound assignment in progress. */
export interface PendingUpdate {
  readonly place: Place;
  /** The target's old value, once it has been read. */
  current: Value;
  /** The right operand, if it has been lowered ahead of the rest. */
  right?: { readonly expression: Expression; readonly value: Value };
}

/** The state of one function's lowering. Its methods let the parts call each other without importing each other. */
export interface Lowering extends LowerSettings {
  readonly code: Builder;
  readonly frame: Frame;
  readonly targets: JumpTargets;
  readonly data: UnitData;
  readonly sites: Sites | undefined;
  readonly uses: Map<Expression, Use>;
  /** The probes for those of the present statement's lvalues that have rivals. */
  readonly rivals: Map<Expression, Extract<ProbeNote, { kind: "rival-access" }>>;
  /** The variables whose addresses the function takes. */
  readonly addressed: () => ReadonlySet<OrdinarySymbol>;
  readonly updates: PendingUpdate[];
  readonly aliasGroups: Map<ObjectSymbol, number>;
  readonly hasResult: boolean;
  /** What a `return` without a value gives: 0 in `main`. */
  readonly defaultResult: Operand | undefined;
  callsSetjmp: boolean;
  /** The variables in scope that have a cleanup, the oldest first. */
  readonly guarded: Declarator[];
  /** The condition of the `a ?: b` whose first arm is being lowered. */
  tested: Value;
  value(expression: Expression): Value;
  scalar(expression: Expression): Operand;
  aggregate(expression: Expression): Address;
  place(expression: Expression): Place;
  /** Goes one way or the other by whether the expression is nonzero. */
  branch(expression: Expression, whenTrue: BasicBlock, whenFalse: BasicBlock): void;
  statement(statement: Statement): void;
}

const isAddress = (value: Value): value is Address => typeof value === "object" && "kind" in value;

export function asOperand(value: Value): Operand {
  if (value === undefined || isAddress(value)) throw new Error("A scalar value was expected.");
  return value;
}

export function asAddress(value: Value): Address {
  if (!isAddress(value)) throw new Error("An aggregate value was expected.");
  return value;
}

export const accessTo = ({ type, address, isVolatile, aliasGroup }: Place): MemoryAccess => ({
  type: memoryTypeOf(type),
  address,
  isVolatile,
  aliasGroup,
});
