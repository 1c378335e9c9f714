/** What a table of a loop's passes shows, and how each value is read. */
import type { DebugExpression, ObjectExpression, SourceSpan } from "../../isa/debug-info.ts";
import { Evaluator, sourceOf, type Value } from "../expression/evaluate.ts";
import { attempt, ExpressionError } from "../expression/problem.ts";
import { contains, isSameSpan } from "../expression/variables.ts";
import type { ExpressionCompiler } from "../expression/watches.ts";
import { describeValue } from "../findings/value-text.ts";
import { isCharacter, stringAt } from "../picture/format.ts";
import { arrayOf, hasUnsetBits, readScalar, type Subject } from "../place.ts";
import { type Call, isInScope } from "../stack.ts";
import { type Loop, type Statement, statementsOf } from "./loops.ts";
import { shortValue } from "./short-values.ts";

export interface Column {
  readonly title: string;
  /** Or why what was typed is no expression. */
  readonly expression: DebugExpression | string;
  /** Otherwise it is shown only if its value turns out to change. */
  readonly isWanted: boolean;
  /** Whether it shows the array that a pointer points to. */
  readonly isIndexed?: boolean;
  /** For what is declared in the loop's body: a pass that does not reach this statement has no such thing. */
  readonly needs?: SourceSpan;
}

/** A text is undefined where the value is unset. */
export type Reading =
  | { readonly kind: "text"; readonly text: string | undefined }
  | { readonly kind: "elements"; readonly texts: readonly (string | undefined)[]; readonly more: number }
  | { readonly kind: "problem"; readonly text: string }
  | { readonly kind: "absent" };

const mostCandidates = 16;
const mostElements = 32;

/** The counters of the loops around it, then its own, then whatever else it names, and last what was typed. */
export function columnsOf(
  loop: Loop,
  all: readonly Loop[],
  typed: readonly string[],
  compiler: ExpressionCompiler,
): Column[] {
  const statements = statementsOf(loop.info);
  const body = statements.filter(({ span }) => contains(loop.body, span));
  const nest = all.filter(({ info, span }) => info === loop.info && contains(span, loop.span));
  const counters = nest.flatMap(({ advance, test }) =>
    statements.filter(({ span }) => contains(advance, span) || contains(test, span)),
  );
  const mentions = [
    ...counters.flatMap(({ note }) => note.mentions.filter(({ changedAt }) => changedAt)),
    ...statements.filter(({ span }) => contains(loop.test, span)).flatMap(({ note }) => note.mentions),
    ...body.flatMap(({ note }) => note.mentions),
  ];
  const indexed = new Set(
    mentions.map(({ expression }) => (expression.kind === "element" ? sourceOf(expression.pointer)?.text : undefined)),
  );
  const isBodyALoop = all.some(({ span }) => isSameSpan(span, loop.body));
  const columns = new Map<string, Column>();
  for (const { expression: mentioned, changedAt } of mentions) {
    const expression = wholeOf(mentioned);
    const variable = variableOf(expression);
    // What a pointer leads to is a column only if the loop assigns to it.
    if (!variable || (expression !== variable && !changedAt && !indexed.has(expression.text))) continue;
    const declared = variable.slot === undefined ? undefined : loop.info.slots[variable.slot].variable;
    const isInner = declared !== undefined && contains(loop.body, declared.span);
    // A variable of an inner loop or block, like a variable length array, has ended before the pass does.
    if (isInner && (declared.scope?.start !== loop.body.start || isBodyALoop || declared.isIndirect)) continue;
    const isMoved = mentions.some((other) => other.changedAt && other.expression.text === expression.text);
    const isIndexed = expression.type.kind === "pointer" && indexed.has(expression.text) && !isMoved;
    const title = isIndexed ? `${expression.text}[]` : expression.text;
    const needs = isInner ? body.find(({ span }) => isInScope(declared, span))?.span : undefined;
    const isWanted = changedAt !== undefined || isInner || (columns.get(title)?.isWanted ?? false);
    columns.set(title, { title, expression, isWanted, isIndexed, needs });
  }
  const candidates = [...columns.values()].filter(({ title }) => !typed.includes(title));
  const kept = candidates.toSorted((a, b) => Number(b.isWanted) - Number(a.isWanted)).slice(0, mostCandidates);
  return [
    ...candidates.filter((column) => kept.includes(column)),
    ...typed.map((text) => typedColumn(text, loop, body, compiler)),
  ];
}

function typedColumn(title: string, loop: Loop, body: readonly Statement[], compiler: ExpressionCompiler): Column {
  const atTest = compiler.compile(title, loop.test);
  for (const { span: needs } of typeof atTest === "string" ? body : []) {
    const expression = compiler.compile(title, needs);
    if (typeof expression !== "string") return { title, expression, isWanted: true, needs };
  }
  return { title, expression: atTest, isWanted: true };
}

/** `a[j]` is another object in each pass, so the column is for all of `a`. */
function wholeOf(expression: ObjectExpression): ObjectExpression {
  let whole = expression;
  for (let part: ObjectExpression | undefined = expression; part; part = ownerOf(part)) {
    if (part.kind === "element") whole = ownerOf(part) ?? whole;
  }
  return whole;
}

function ownerOf(part: ObjectExpression): ObjectExpression | undefined {
  return part.kind === "variable" ? undefined : sourceOf(part.kind === "member" ? part.owner : part.pointer);
}

function variableOf(part: ObjectExpression | undefined): Extract<ObjectExpression, { kind: "variable" }> | undefined {
  return !part || part.kind === "variable" ? part : variableOf(ownerOf(part));
}

export function readColumn(subject: Subject, call: Call, { expression, isIndexed }: Column): Reading {
  if (typeof expression === "string") return { kind: "absent" };
  const found = attempt(() => new Evaluator(subject, call).evaluate(expression));
  if (found instanceof ExpressionError) return { kind: "problem", text: found.message };
  const value = (isIndexed && arrayBehind(subject, found)) || found;
  const { type } = value;
  if (!("place" in value) || type.kind !== "array" || !type.length)
    return { kind: "text", text: textOf(subject, value) };
  if (isCharacter(type.element) && stringAt(subject, value.place.address, type.length))
    return { kind: "text", text: textOf(subject, value) };
  const { element, length } = type;
  const texts = Array.from({ length: Math.min(length, mostElements) }, (_, index) => {
    const part = { type: element, place: { address: value.place.address + index * element.size, size: element.size } };
    return textOf(subject, part);
  });
  return { kind: "elements", texts, more: length - texts.length };
}

function textOf(subject: Subject, value: Value): string | undefined {
  if (!("place" in value)) return shortValue(subject, value);
  if (value.type.kind === "pointer") return hasUnsetBits(subject, value.place) ? undefined : shortValue(subject, value);
  const { value: text, flaw } = describeValue(subject, value);
  return flaw === "unset" ? undefined : text;
}

/** From a pointer to the end of the object that it points into. */
function arrayBehind(subject: Subject, pointer: Value): Value | undefined {
  if (!("place" in pointer) || pointer.type.kind !== "pointer" || hasUnsetBits(subject, pointer.place))
    return undefined;
  const { target } = pointer.type;
  const address = Number(readScalar(subject.memory, pointer.place, pointer.type));
  const object = subject.view.pointeeOf(pointer.place.address);
  if (!object || object.ending || address < object.address || target.size === 0) return undefined;
  const length = Math.floor((object.address + object.size - address) / target.size);
  return length > 0 ? { type: arrayOf(target, length), place: { address, size: length * target.size } } : undefined;
}
