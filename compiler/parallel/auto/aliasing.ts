/** Whether accesses from different bases can meet (manual 7.7.2.1 and 7.7.2.2). */
import type { CType } from "../../check/types.ts";
import type { CompileOptions } from "../../options/options.ts";
import { type Access, isScalarVariable } from "./accesses.ts";
import type { FunctionFacts } from "./function-facts.ts";

export interface AliasRules {
  readonly facts: FunctionFacts;
  readonly alias: CompileOptions["alias"];
}

export const mayOverlap = (first: Access, second: Access, rules: AliasRules): boolean =>
  !staysClearOf(first, second, rules) && !staysClearOf(second, first, rules);

function staysClearOf(access: Access, other: Access, { facts, alias }: AliasRules): boolean {
  const { base } = access;
  if (base.kind === "variable") {
    if (other.base.kind === "variable") return true;
    return (
      isScalarVariable(access) &&
      (alias !== "any" || !facts.isExposed(base.symbol) || !couldHold(access.type, other.type))
    );
  }
  if (!base.symbol || !other.base.symbol) return false;
  if (other.base.kind !== "variable" && alias !== "any") {
    return base.symbol !== other.base.symbol || (alias === "disjoint" && base.kind !== other.base.kind);
  }
  if (base.kind !== "pointer" || other.base.kind === "anywhere") return false;
  const isIndependent = other.base.kind === "variable" || facts.ownsItsBlock(other.base.symbol);
  if (facts.ownsItsBlock(base.symbol)) return isIndependent || facts.isAsPassed(other.base.symbol);
  // A pointer that was made from a restricted one may still reach what that one points to.
  const isRestricted = base.symbol.type.isRestrict === true;
  return (
    isRestricted && (isIndependent || facts.isAsPassed(other.base.symbol) || other.base.symbol.type.isRestrict === true)
  );
}

/** A lone scalar is only ever reached as its own kind of type, or byte by byte. */
function couldHold(variable: CType, accessed: CType): boolean {
  if (!("size" in variable) || !("size" in accessed) || accessed.size === 1) return true;
  return variable.kind === accessed.kind && variable.size >= accessed.size;
}
