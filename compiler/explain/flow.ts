/** How values flow through one operation: each operand's conversions, the operation, and the result's conversions. */
import type { Analysis } from "../analyze.ts";
import { evaluateConstant, isComparison } from "../check/constant.ts";
import { sitesOf } from "../check/sites.ts";
import type { Conversion, ConversionReason, Expression } from "../check/tree.ts";
import { asConverted, holdsExpression, isImplicit, outlineOf, type Visit } from "../check/tree-outline.ts";
import { typeName } from "../check/type-name.ts";
import type { Project } from "../project.ts";
import { joinSpans, type Span } from "../source/span.ts";
import { type Risk, riskOf, wrapRiskOf } from "./risk.ts";
import { type ShownType, type ShownValue, scalarOf, showType, showValue } from "./scalar.ts";
import { destinationOf, excerptOf, textOf } from "./wording.ts";

/** A value at one point of its way. */
interface Stage {
  readonly type: ShownType;
  /** Present when the value is known without running the program. */
  readonly constant?: ShownValue;
}

export interface Step extends Stage {
  readonly reason: ConversionReason;
  /** The id of the dialect rule that chose the type. */
  readonly rule?: string;
  /** How this step can change the value. */
  readonly risk?: Risk;
  /** The number under which a run records the value after this step. */
  readonly probe: number;
}

/** An expression as it was written, and the implicit conversions applied to it in order. */
export interface Chain extends Stage {
  readonly site: string;
  readonly span: Span;
  readonly text: string;
  readonly steps: readonly Step[];
}

export interface Operation {
  readonly symbol: string;
  /** "subtracts in unsigned int". */
  readonly summary: string;
  /** The type that the summary names. */
  readonly type?: ShownType;
  readonly operands: readonly Chain[];
  /** How the operation can give another number than the reader expects. */
  readonly risk?: Risk;
}

export interface Flow {
  /** Absent when a value is only converted, as a variable is that is passed to a function. */
  readonly operation?: Operation;
  readonly result: Chain;
  readonly destination?: string;
  /** What the user wrote, when that is short for this operation: `total += 2`. */
  readonly shorthand?: string;
  /** The text in which a cursor means this flow: for a value that is stored, the whole assignment. */
  readonly reach: Span;
}

/** Every expression that was written outside the system headers, in source order, with its chain. */
export function chainsOf({ checked }: Analysis, project: Project): Map<Visit<Expression>, Chain> {
  const sites = sitesOf(checked.unit);
  const chains = new Map<Visit<Expression>, Chain>();
  for (const visit of outlineOf(checked.unit).filter(holdsExpression)) {
    const { site, step } = sites.get(visit.node) ?? {};
    if (site === undefined || step !== 0) continue;
    const steps: Step[] = [];
    for (let around = visit.parent; around && isImplicit(around.node); around = around.parent) {
      steps.push(stepOf(around.node, steps.length + 1));
    }
    const { type, constant } = stageOf(visit.node);
    chains.set(visit, { site, span: visit.node.span, text: textOf(visit, project), type, constant, steps });
  }
  return chains;
}

export const typesAlong = (chain: Chain): ShownType[] => [chain.type, ...chain.steps.map(({ type }) => type)];

export const chainsIn = ({ operation, result }: Flow): Chain[] => [...(operation?.operands ?? []), result];

/** Every function is turned into a pointer to be called. Saying so at each call would bury the rest. */
export const isCalledFunction = (visit: Visit<Expression>): boolean =>
  visit.node.type.kind === "function" && asConverted(visit).role === "function";

export function flowsOf(chains: ReadonlyMap<Visit<Expression>, Chain>, project: Project): Flow[] {
  const byConverted = new Map([...chains].map(([visit, chain]) => [asConverted(visit).node, chain]));
  const drawnAsOperands = new Set<Chain>();
  const flows: Flow[] = [];
  for (const [visit, result] of chains) {
    if (result.type.name === "?" || isCalledFunction(visit)) continue;
    const operation = operationOf(visit.node, (operands) => operands.flatMap((node) => byConverted.get(node) ?? []));
    for (const operand of operation?.operands ?? []) drawnAsOperands.add(operand);
    if (!operation && (result.steps.length === 0 || drawnAsOperands.has(result)) && !isStoredConstant(visit)) continue;
    const destination = destinationOf(visit, project);
    flows.push({ operation, result, destination, shorthand: shorthandOf(visit, project), reach: reachOf(visit) });
  }
  return flows;
}

/** A constant's own type can differ by mode, so it has a flow even in the mode that need not convert it. */
const isStoredConstant = (visit: Visit<Expression>): boolean =>
  (visit.node.kind === "integer" || visit.node.kind === "floating") && /^(value|initializer|argument)/.test(visit.role);

function stageOf(expression: Expression): Stage {
  const type = showType(expression.type);
  const value = type.class === "other" ? undefined : scalarOf(evaluateConstant(expression));
  return { type, constant: value === undefined ? undefined : showValue(value, type) };
}

function stepOf(conversion: Conversion, probe: number): Step {
  const { type, constant } = stageOf(conversion);
  return { type, constant, reason: conversion.reason, rule: conversion.rule, risk: riskOf(conversion), probe };
}

const verbs: Readonly<Record<string, string>> = {
  "+": "adds",
  "-": "subtracts",
  "*": "multiplies",
  "/": "divides",
  "%": "takes the remainder",
  "<<": "shifts",
  ">>": "shifts",
};

function operationOf(node: Expression, chainsFor: (operands: Expression[]) => Chain[]): Operation | undefined {
  const make = (symbol: string, summary: string, ...operands: Expression[]): Operation => ({
    symbol,
    summary,
    operands: chainsFor(operands),
  });
  switch (node.kind) {
    case "binary": {
      const type = workingTypeOf(node.right.type.kind === "complex" ? node.right : node.left);
      const verb = isComparison(node.operator) ? "compares" : (verbs[node.operator] ?? "combines bits");
      const dropsFraction = node.operator === "/" && node.type.kind === "integer";
      const summary = `${verb} in ${type.name}${dropsFraction ? ", dropping the fraction" : ""}`;
      const risk = node.operator === "-" ? wrapRiskOf(node) : undefined;
      return { ...make(node.operator, summary, node.left, node.right), type, risk };
    }
    case "unary": {
      if (node.operator === "!") return make("!", "tests for zero", node.operand);
      const type = workingTypeOf(node);
      const verb = { "+": "keeps the", "-": "negates in", "~": type.isComplex ? "conjugates in" : "flips bits in" }[
        node.operator
      ];
      const risk = node.operator === "-" ? wrapRiskOf(node) : undefined;
      return { ...make(node.operator, `${verb} ${type.name}`, node.operand), type, risk };
    }
    case "logical":
      return make(node.operator, "tests each side against zero", node.left, node.right);
    case "conditional": {
      const type = workingTypeOf(node);
      return { ...make("?:", `chooses one, as ${type.name}`, node.whenTrue, node.whenFalse), type };
    }
    case "conversion":
      return { ...make(`(${typeName(node.type)})`, "casts", node.operand), risk: riskOf(node) };
    case "subscript":
      return make("[ ]", "finds the element", node.pointer, node.index);
    case "pointer-offset":
      return make(node.operator, "steps by whole elements", node.pointer, node.index);
    case "pointer-difference":
      return make("-", "counts the elements between", node.left, node.right);
    default:
      return undefined;
  }
}

/** An enumerated type is not converted to be worked on, since it is an integer type already. */
const workingTypeOf = ({ type }: Expression): ShownType =>
  type.kind === "integer" ? { ...showType(type), name: type.name } : showType(type);

/** The text of the compound assignment, `++` or `--` whose new value this is. */
function shorthandOf(visit: Visit<Expression>, project: Project): string | undefined {
  const { parent, role } = asConverted(visit);
  return parent?.node.kind === "update" && role === "value" ? excerptOf(parent.node.span, project) : undefined;
}

function reachOf(visit: Visit<Expression>): Span {
  const { parent, role } = asConverted(visit);
  if (!parent) return visit.node.span;
  const isOnlyInitializer = parent.node.kind === "declarator" && parent.node.initializer?.stores.length === 1;
  return role === "value" || isOnlyInitializer ? joinSpans(visit.node.span, parent.node.span) : visit.node.span;
}
