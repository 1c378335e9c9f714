/**
 * A difference inside an expression only matters if it gets out. A result is an expression whose value does: one that is
 * stored, passed, returned or tested.
 */

import { abis } from "../../runtime/isa/abi.ts";
import type { Analysis } from "../analyze.ts";
import { evaluateConstant } from "../check/constant.ts";
import type { Expression } from "../check/tree.ts";
import { asConverted, holdsExpression, isImplicit, type Visit } from "../check/tree-outline.ts";
import { asWritten } from "../check/walk.ts";
import { type Chain, chainsOf } from "../explain/flow.ts";
import { type Scalar, scalarOf } from "../explain/scalar.ts";
import { destinationOf } from "../explain/wording.ts";
import type { Project } from "../project.ts";
import { isSystemFile } from "../source/span.ts";

/** One expression within a result. */
export interface Term {
  readonly visit: Visit<Expression>;
  readonly chain: Chain;
}

export interface Result {
  readonly whole: Term;
  /** The whole and its subexpressions, except those that are results themselves. */
  readonly terms: readonly Term[];
  readonly destination: string;
  /** What the receiver sees of the value. A function reads an argument's bits, whatever type the caller had. */
  readonly judgedBy: "number" | "bits" | "truth";
  /** It initializes an object with static storage, so the compiler computes it and no code does. */
  readonly isStatic: boolean;
}

/** By the site of the whole expression. */
export function resultsOf(analyses: readonly Analysis[], project: Project): Map<string, Result> {
  const results = new Map<string, Result>();
  for (const analysis of analyses) {
    const owners = new Map<Visit, Term[]>();
    for (const [visit, chain] of chainsOf(analysis, project)) {
      const term = { visit, chain };
      const { parent } = asConverted(visit);
      const judgedBy = judgementOf(visit, analysis);
      const terms = judgedBy ? [] : parent && owners.get(parent);
      if (!terms) continue;
      terms.push(term);
      owners.set(visit, terms);
      if (!judgedBy) continue;
      const destination = destinationOf(visit, project) ?? "used";
      results.set(chain.site, { whole: term, terms, destination, judgedBy, isStatic: initializesStatic(parent) });
    }
  }
  return results;
}

const initializesStatic = (parent: Visit | undefined): boolean =>
  parent?.node.kind === "declarator" && parent.node.symbol.kind === "object" && parent.node.symbol.storage === "static";

function judgementOf(visit: Visit<Expression>, { options }: Analysis): Result["judgedBy"] | undefined {
  const { role, parent } = asConverted(visit);
  if (isInsideSizeOf(visit)) return undefined;
  if (role === "condition" || parent?.node.kind === "logical") return "truth";
  if (role.startsWith("argument")) return "bits";
  // A 32-bit address wraps around, so there an index of 4294967295 finds the same element as one of -1.
  if (role === "index") return abis[options.abi].pointerSize === 4 ? "bits" : "number";
  return ["value", "initializer", "length", "subject"].includes(role) ? "number" : undefined;
}

function isInsideSizeOf(visit: Visit): boolean {
  let around = visit.parent;
  while (around && holdsExpression(around) && around.node.kind !== "sizeof") around = around.parent;
  return around?.node.kind === "sizeof";
}

const computedKinds: ReadonlySet<Expression["kind"]> = new Set([
  "integer",
  "floating",
  "sizeof",
  "conversion",
  "unary",
  "binary",
  "conditional",
  "comma",
  "pointer-difference",
]);

/** Whether the term's value comes from elsewhere, as that of a variable, a call or an enumerator does. */
export const isInput = ({ visit: { node } }: Term): boolean =>
  (!computedKinds.has(node.kind) && !makesLongInLibrary(node)) ||
  (node.kind === "integer" && node.enumerator !== undefined);

const isLong = ({ type }: Expression): boolean => type.kind === "integer" && /^(unsigned )?long$/.test(type.name);

/** As strtol does: how much fits is settled inside the library, so the difference starts at the call. */
function makesLongInLibrary(node: Expression): boolean {
  if (node.kind !== "call" || !isLong(node) || node.arguments.some(isLong)) return false;
  const callee = asWritten(node.callee);
  return callee.kind === "name" && isSystemFile(callee.symbol.span.file);
}

/** The term's value after this many of its conversions, if it is constant. */
export function constantAt({ visit }: Term, step: number): Scalar | undefined {
  let { node, parent } = visit;
  for (let taken = 0; taken < step && parent && isImplicit(parent.node); taken++) {
    node = parent.node;
    parent = parent.parent;
  }
  return scalarOf(evaluateConstant(node));
}
