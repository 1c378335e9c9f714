/** The lists of variables in a directive's clauses. */
import { isNumber, qualifiersOf } from "../../check/classify.ts";
import type { Checker } from "../../check/context.ts";
import { isComplete } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { DataItem, Expression, ReductionOperator, Statement } from "../../check/tree.ts";
import { asWritten } from "../../check/walk.ts";
import { isSystemFile } from "../../source/span.ts";
import { conflictingSharing, type ItemProblem, invalidReduction, partialResultUsed } from "../messages/data.ts";
import { areAlike, innermostElement, variableOf } from "../patterns.ts";
import { findReductionUses } from "../reductions.ts";
import type { ClauseOf, ListItem } from "../syntax/written.ts";
import { checkInteger, refuseItem, subjectOf } from "./values.ts";

type List = ClauseOf<"list">;

/** A reduction whose operator is still to be read off the statement. */
interface OpenReduction {
  readonly item: DataItem;
  readonly target: Expression;
}

export class DataLists {
  readonly items: DataItem[] = [];
  private readonly openReductions: OpenReduction[] = [];

  /** `siblings` are the items of the other half of a combined directive. */
  constructor(
    private readonly checker: Checker,
    lists: readonly List[],
    private readonly siblings: readonly DataItem[],
  ) {
    for (const list of lists) for (const item of list.items) this.add(list, item);
  }

  /** Gives the items, each reduction with its operator. */
  settle(body: Statement, isSound: boolean): DataItem[] {
    return this.items.map((item) => {
      const target = this.openReductions.find((open) => open.item === item)?.target;
      if (!target || !isSound || item.role !== "reduction") return item;
      return { ...item, operator: readOperator(this.checker, body, target) ?? item.operator };
    });
  }

  private add(list: List, written: ListItem): void {
    const { checker } = this;
    const target = checker.expression(written.expression);
    if (isStandardStream(target)) return;
    const item =
      list.role === "reduction" ? reductionItem(checker, list, written, target) : plainItem(list, written, target);
    if (typeof item === "string") {
      refuseItem(checker, target, list.name, item);
      return;
    }
    const earlier = [...this.siblings, ...this.items].filter((other) => overlap(other, item));
    if (earlier.some((other) => areSame(other, item))) return;
    const rival = earlier.find((other) => !canCombine(other, item));
    if (rival)
      checker.reporter.report(conflictingSharing, { span: item.span, name: item.symbol.name, other: rival.span });
    else this.items.push(item);
    if (item.role === "reduction" && !list.operator) this.openReductions.push({ item, target });
  }
}

/** GCC wants `stderr` listed under `default(none)`. Here it is a constant address, which no clause can change. */
function isStandardStream(item: Expression): boolean {
  const stream = item.kind === "address" ? variableOf(item.operand) : undefined;
  return stream !== undefined && isSystemFile(stream.span.file);
}

const elementOf = (item: DataItem): Expression | undefined => (item.role === "reduction" ? item.element : undefined);

function overlap(first: DataItem, second: DataItem): boolean {
  const [a, b] = [elementOf(first), elementOf(second)];
  return first.symbol === second.symbol && (a && b ? areAlike(a, b) : !a && !b);
}

const areSame = (first: DataItem, second: DataItem): boolean =>
  first.role === "reduction" && second.role === "reduction"
    ? first.operator === second.operator
    : first.role === second.role;

const canCombine = (...pair: DataItem[]): boolean =>
  pair.every(({ role }) => role === "firstprivate" || role === "lastprivate");

function plainItem({ role, name }: List, { section }: ListItem, target: Expression): DataItem | ItemProblem {
  const symbol = target.kind === "name" ? variableOf(target) : undefined;
  if (!symbol || section || role === "reduction") return "part";
  const { span } = target;
  if (role === "copyin") return symbol.threadLocal ? { role, symbol, span } : "notThreadLocal";
  if (role === "shared" || (name === "byvalue" && symbol.type.kind === "array"))
    return { role: "shared", symbol, span };
  if (!isComplete(symbol.type)) return "size";
  if (role !== "copyprivate" && symbol.threadLocal === "declared") return "threadLocal";
  return role !== "firstprivate" && qualifiersOf(symbol.type).isConst ? "const" : { role, symbol, span };
}

/** The array or pointer of which the expression is an element. */
function arrayOf(expression: Expression): ObjectSymbol | undefined {
  let inner = expression;
  while (inner.kind === "subscript") inner = asWritten(inner.pointer);
  return variableOf(inner);
}

/** A section of an array is reduced as the whole array, whose other elements the construct may not use. */
function reductionItem(
  checker: Checker,
  list: List,
  { section }: ListItem,
  target: Expression,
): DataItem | ItemProblem {
  const symbol = arrayOf(target);
  if (!symbol) return "part";
  const { type, span } = target;
  const { operator = "+" } = list;
  const [start, length] = [section?.start, section?.length].map(
    (part) => part && checkInteger(checker, part, list.name),
  );
  const isBehindPointer = type.kind === "pointer" && length !== undefined;
  const scalar = innermostElement(isBehindPointer ? type.target : type);
  if (section && type.kind !== "array" && type.kind !== "pointer") return "notArray";
  if (type.kind === "array" && (!list.operator || target.kind !== "name")) return "wholeArray";
  if (!isComplete(isBehindPointer ? type.target : type)) return "size";
  if (!isNumber(scalar)) return "arithmetic";
  if (scalar.kind === "complex" && (operator === "min" || operator === "max")) return "complex";
  if (scalar.isConst) return "const";
  if (symbol.threadLocal === "declared") return "threadLocal";
  if (/^[&|^]$/.test(operator) && scalar.kind !== "integer") return "integer";
  const element = target.kind === "name" ? undefined : target;
  return {
    role: "reduction",
    symbol,
    span,
    operator,
    element,
    section: isBehindPointer ? { start, length } : undefined,
  };
}

function readOperator(checker: Checker, body: Statement, target: Expression): ReductionOperator | undefined {
  const { reporter } = checker;
  const subject = subjectOf(checker, target);
  const { updates, otherUses } = findReductionUses(body, target);
  const operator = updates.at(0)?.operator;
  const odd = updates.find((update) => !update.operator || update.operator !== operator);
  if (updates.length === 0) reporter.report(invalidReduction, { span: target.span, subject, problem: "none" });
  else if (odd)
    reporter.report(invalidReduction, { span: odd.span, subject, problem: odd.operator ? "mixed" : "form" });
  else if (otherUses.length > 0) reporter.report(partialResultUsed, { span: otherUses[0], subject });
  return operator;
}
