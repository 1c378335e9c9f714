/** `pfor` and `omp for`: the loops that they govern, and their schedules. */
import { evaluateInteger } from "../../check/constant.ts";
import type { Checker } from "../../check/context.ts";
import { isInvalid } from "../../check/expressions/conversions.ts";
import { requireInteger } from "../../check/integer-constant.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, For, SharedLoop, Statement } from "../../check/tree.ts";
import { type CountedLoop, constantStep, nestOf, readCountedLoop } from "../counted-loop.ts";
import { iterateDisagrees, uncountedLoop } from "../messages/constructs.ts";
import { invalidClauseValue } from "../messages/syntax.ts";
import { findNode, mentions, storedVariable, variableOf } from "../patterns.ts";
import { type Clause, type ClauseOf, clauseOf, type WrittenDirective } from "../syntax/written.ts";
import { checkInteger } from "./values.ts";

type Range = Pick<SharedLoop, "indices" | "iterate">;
type Iterate = NonNullable<SharedLoop["iterate"]>;

/** `settings` are the clauses of `#pragma set` that are in force. */
export function checkSchedule(
  checker: Checker,
  clauses: readonly Clause[],
  settings: readonly Clause[],
): Pick<SharedLoop, "schedule" | "chunk"> {
  const all = [...settings, ...clauses];
  const stated = clauseOf(all, "schedule");
  const size = clauseOf(all, "chunk");
  const written = stated?.chunk ?? size?.value;
  const chunk = written && checkInteger(checker, written, size?.name ?? "schedule");
  return { schedule: stated?.schedule ?? (chunk ? "dynamic" : "simple"), chunk };
}

/** Undefined if the loops cannot be shared, which has then been reported. */
export function checkRange(checker: Checker, directive: WrittenDirective, body: Statement): Range | undefined {
  const { name, clauses } = directive;
  const depth = depthOf(checker, clauses);
  const loops = nestOf(body, depth);
  const innermost = loops[loops.length - 1];
  if (loops.length < depth)
    return void checker.reporter.report(uncountedLoop, { span: innermost.body.span, name, problem: "nest" });
  const range = readRange(checker, directive, loops);
  const change =
    range && findNode(innermost.body, (node) => range.indices.some((index) => storedVariable(node) === index));
  if (change) checker.reporter.report(uncountedLoop, { span: change.span, name, problem: "changed" });
  return range;
}

function depthOf(checker: Checker, clauses: readonly Clause[]): number {
  const collapse = clauseOf(clauses, "collapse");
  if (!collapse) return clauseOf(clauses, "nest")?.indices.length ?? 1;
  const depth = requireInteger(checker, checker.expression(collapse.value), "The number of loops to collapse") ?? 1n;
  if (depth < 1n) checker.reporter.report(invalidClauseValue, { ...collapse, needs: "a number of at least 1" });
  return Math.max(1, Number(depth));
}

function readRange(checker: Checker, { name, clauses }: WrittenDirective, loops: readonly For[]): Range | undefined {
  const { reporter } = checker;
  const clause = clauseOf(clauses, "iterate");
  const iterate = clause && checkIterate(checker, clause);
  const named = clauseOf(clauses, "nest")?.indices;
  const indices: ObjectSymbol[] = [];
  for (const loop of loops) {
    const header = readCountedLoop(loop);
    if (header.kind === "uncounted") {
      if (clause && iterate && loops.length === 1) return replaceHeader(checker, clause, iterate);
      const isDamaged = [loop.start, loop.condition, loop.step].some((part) => part && findNode(part, isMistake));
      return isDamaged ? undefined : void reporter.report(uncountedLoop, { ...header, name });
    }
    const expected = named?.[indices.length];
    if (expected && expected.name !== header.index.name)
      return void reporter.report(uncountedLoop, { span: expected.span, name, problem: "order" });
    const moving = [header.first, header.bound, header.step].find((part) =>
      indices.some((outer) => mentions(part, outer)),
    );
    if (moving || indices.includes(header.index))
      return void reporter.report(uncountedLoop, { span: (moving ?? header.first).span, name, problem: "rectangle" });
    if (clause && iterate && indices.length === 0) compareWithHeader(checker, clause, iterate, header);
    indices.push(header.index);
  }
  return { indices };
}

const isMistake = (node: Statement | Expression): boolean => "type" in node && isInvalid(node);

function checkIterate(checker: Checker, { first, count, step }: ClauseOf<"iterate">): Iterate {
  const integer = (node: typeof first): Expression => checkInteger(checker, node, "iterate");
  return { first: integer(first), count: integer(count), step: integer(step) };
}

function replaceHeader(checker: Checker, clause: ClauseOf<"iterate">, iterate: Iterate): Range | undefined {
  const named = checker.expression({ kind: "name", ...clause.index });
  const index = variableOf(named);
  if (index?.type.kind === "integer") return { indices: [index], iterate };
  if (!isInvalid(named))
    checker.reporter.report(invalidClauseValue, {
      span: named.span,
      name: "iterate",
      needs: "an integer variable here",
    });
  return undefined;
}

function compareWithHeader(
  { reporter }: Checker,
  clause: ClauseOf<"iterate">,
  iterate: Iterate,
  header: CountedLoop,
): void {
  const parts = [
    { part: "index", span: clause.index.span, stated: clause.index.name, actual: header.index.name },
    {
      part: "start",
      span: iterate.first.span,
      stated: evaluateInteger(iterate.first),
      actual: evaluateInteger(header.first),
    },
    { part: "step", span: iterate.step.span, stated: evaluateInteger(iterate.step), actual: constantStep(header) },
    { part: "count", span: iterate.count.span, stated: evaluateInteger(iterate.count), actual: constantCount(header) },
  ];
  const odd = parts.find(({ stated, actual }) => stated !== undefined && actual !== undefined && stated !== actual);
  if (odd) reporter.report(iterateDisagrees, { ...odd, stated: String(odd.stated), actual: String(odd.actual) });
}

function constantCount(header: CountedLoop): bigint | undefined {
  const [first, bound, step] = [evaluateInteger(header.first), evaluateInteger(header.bound), constantStep(header)];
  if (first === undefined || bound === undefined || step === undefined) return undefined;
  const [distance, stride] = step > 0n ? [bound - first, step] : [first - bound, -step];
  const reach = header.comparison === "<=" || header.comparison === ">=" ? distance : distance - 1n;
  return reach < 0n ? 0n : reach / stride + 1n;
}
