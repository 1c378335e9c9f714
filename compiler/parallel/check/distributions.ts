/** `distribute`, `distribute_reshape`, `redistribute`, `dynamic` and `page_place` (manual, chapter 12). */
import type { Onto } from "../../../runtime/isa/distribution.ts";
import { evaluateInteger } from "../../check/constant.ts";
import type { Checker } from "../../check/context.ts";
import { decay, isInvalid } from "../../check/expressions/conversions.ts";
import { addressOf } from "../../check/expressions/unary.ts";
import type { ObjectSymbol, Shape } from "../../check/symbols.ts";
import type { Construct, Distribution } from "../../check/tree.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import { type DistributionProblem, invalidDistribution, placementNeedsNewAbi } from "../messages/placement.ts";
import { variableOf } from "../patterns.ts";
import { elementSizeOf, extentsOf, mostDimensions, spellShape } from "../placement/arrays.ts";
import { type ClauseOf, clauseOf, type WrittenDirective } from "../syntax/written.ts";
import type { ParallelState } from "./state.ts";
import { checkInteger } from "./values.ts";

/** That of the Origin's pages, unless the environment sets another. */
const pageSize = 0x4000;

export const placementIsOn = ({ dialect }: Checker): boolean =>
  dialect.options.placement.dsm && dialect.abi.hasDistributedArrays;

/** Undefined if the pragma is wrong or ignored, or has nothing to do at run time. */
export function checkPlacement(
  checker: Checker,
  parallel: ParallelState,
  directive: WrittenDirective,
): Construct | undefined {
  const { name, span, operands, clauses } = directive;
  if (!placementIsOn(checker)) {
    if (checker.dialect.options.placement.dsm) checker.reporter.report(placementNeedsNewAbi, { span });
    return undefined;
  }
  if (name === "page_place") return checkPagePlace(checker, operands);
  const spread = clauseOf(clauses, "spread");
  if (spread) return checkDistribution(checker, parallel, directive, spread);
  for (const operand of operands) {
    const array = findArray(checker, operand);
    if (array?.placement?.kind === "reshaped") refuse(checker, array, operand.span, "fixed");
    else if (array) array.placement = { kind: "regular" };
  }
  return undefined;
}

function checkPagePlace(checker: Checker, [object, size, thread]: readonly Syntax.Expression[]): Construct {
  const named = decay(checker, checker.expression(object));
  return {
    kind: "page-place",
    address: named.type.kind === "pointer" ? named : addressOf(checker, named, named.span),
    size: checkInteger(checker, size, "page_place"),
    thread: checkInteger(checker, thread, "page_place"),
  };
}

function refuse(
  { reporter }: Checker,
  { name }: { name: string },
  span: Span,
  problem: DistributionProblem,
): undefined {
  const isMended = problem === "stars" || problem === "chunk";
  reporter.report(invalidDistribution, { span, name, problem }, isMended ? "warning" : "error");
  return undefined;
}

function findArray(checker: Checker, node: Syntax.Expression): ObjectSymbol | undefined {
  if (node.kind === "member") return refuse(checker, { name: checker.textOf(node.object.span) }, node.span, "member");
  const named = checker.expression(node);
  const array = variableOf(named);
  if (array && extentsOf(array).length > 0) return array;
  return isInvalid(named)
    ? undefined
    : refuse(checker, array ?? { name: checker.textOf(node.span) }, node.span, "notArray");
}

function checkDistribution(
  checker: Checker,
  parallel: ParallelState,
  directive: WrittenDirective,
  clause: ClauseOf<"spread">,
): Distribution | undefined {
  const array = findArray(checker, clause.array);
  if (!array) return undefined;
  const { span } = clause.array;
  const spreads = clause.spreads.map(({ kind, chunk }) => ({
    kind,
    chunk: chunk && checkInteger(checker, chunk, "cyclic"),
  }));
  const spreadCount = spreads.filter(({ kind }) => kind !== "star").length;
  const action =
    directive.name === "redistribute" ? "redistribute" : directive.name === "distribute" ? "distribute" : "reshape";
  const problem = findProblem(checker, array, action, spreads.length, span);
  if (problem) return refuse(checker, array, span, problem);
  if (action === "reshape" && spreadCount === 0) return refuse(checker, array, span, "stars");
  const written = clauseOf(directive.clauses, "onto");
  const onto = written && checkOnto(checker, written, spreadCount);
  if (written && !onto) return refuse(checker, array, written.span, "onto");

  const shape: Shape = {
    elementSize: elementSizeOf(array),
    spreads: spreads.map(({ kind, chunk }) => {
      const value = chunk ? evaluateInteger(chunk) : 1n;
      if (chunk && value !== undefined && value < 1n) refuse(checker, array, chunk.span, "chunk");
      return { kind, chunk: value === undefined ? undefined : Math.max(1, Number(value)) };
    }),
  };
  const { placement } = array;
  const isRepeat =
    placement?.kind === "reshaped" && spellShape(placement.shape) === spellShape(shape) && array.linkage !== "none";
  if (placement?.shape && action !== "redistribute" && !(action === "reshape" && isRepeat))
    return refuse(checker, array, span, "twice");
  adopt(array, action, shape);
  const extents = extentsOf(array);
  parallel.distributions.push({
    name: array.name,
    span: directive.span,
    isReshaped: action === "reshape",
    elementSize: shape.elementSize,
    dimensions: shape.spreads.map((spread, axis) => ({
      ...spread,
      extent: typeof extents[axis] === "number" ? extents[axis] : undefined,
    })),
    onto,
  });
  return { kind: "distribution", action, array, spreads, onto };
}

function adopt(array: ObjectSymbol, action: Distribution["action"], shape: Shape): void {
  array.placement =
    action === "reshape"
      ? { kind: "reshaped", shape }
      : { kind: "regular", shape: action === "distribute" ? shape : undefined };
  // Whole pages are placed, so the first thread's part should begin one.
  if (action !== "reshape" && !array.isParameter) array.alignment = pageSize;
}

function findProblem(
  checker: Checker,
  array: ObjectSymbol,
  action: Distribution["action"],
  rank: number,
  span: Span,
): DistributionProblem | undefined {
  const extents = extentsOf(array);
  if (extents.length !== rank) return "rank";
  if (rank > mostDimensions) return "deep";
  if (extents.includes(undefined) && !(array.isParameter && action === "reshape")) return "size";
  if (action === "redistribute") return array.placement?.kind === "reshaped" ? "fixed" : undefined;
  const { current } = checker.scopes;
  const home = array.isParameter && current.kind === "body" ? current.parent : current;
  if (home?.symbols.get(array.name) !== array) return "scope";
  if (action === "distribute") return undefined;
  if (array.placement?.kind === "regular") return "twice";
  if (array.threadLocal) return "threadLocal";
  const isUsed = checker.occurrences.some(
    ({ entity, declares, span: at }) => entity === array && !declares && at !== span,
  );
  return isUsed && array.linkage === "none" ? "used" : undefined;
}

/** Undefined unless it has so many entries, all positive constants but for one `*` at most. */
export function checkOnto(checker: Checker, { weights }: ClauseOf<"onto">, count: number): Onto | undefined {
  const onto = weights.map((weight) => (weight ? Number(evaluateInteger(checker.expression(weight)) ?? 0) : "*"));
  const stars = onto.filter((entry) => entry === "*").length;
  return onto.length === count && stars <= 1 && onto.every((entry) => entry === "*" || (entry > 0 && entry < 2 ** 31))
    ? onto
    : undefined;
}
