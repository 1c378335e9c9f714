/** Compares each call with the definition in another file. A real linker sees only names, and lets them disagree. */

import { calledFunction } from "../check/expressions/calls.ts";
import { LintComments } from "../check/lint/comments.ts";
import { sizeOf } from "../check/measure.ts";
import type { Call, FunctionDefinition, TranslationUnit } from "../check/tree.ts";
import type { CType } from "../check/types.ts";
import { asWritten, type Node, walk } from "../check/walk.ts";
import { prototypeWarnings } from "../dialect/rules/types.ts";
import type { LintComment } from "../preprocess/token.ts";
import { callDisagrees } from "./messages.ts";
import type { LinkContext } from "./unit.ts";

export interface CheckedUnit {
  readonly unit: TranslationUnit;
  readonly lintComments: readonly LintComment[];
}

interface Callee {
  readonly unit: TranslationUnit;
  readonly definition: FunctionDefinition;
  /** The types of the arguments that every call must give. */
  readonly expected: readonly CType[];
  readonly takesMore: boolean;
}

type Disagreement = Parameters<typeof callDisagrees.describe>[0]["disagreement"];

export function checkCallsAcrossFiles(units: readonly CheckedUnit[], { dialect, reporter }: LinkContext): void {
  if (units.length < 2) return;
  const callees = new Map(units.flatMap(calleesOf).map((callee) => [callee.definition.symbol.name, callee]));
  const isLenient = dialect.value(prototypeWarnings) === "withheld";
  for (const { unit } of units) {
    const own = new Set(definitionsOf(unit).map(({ symbol }) => symbol));
    // One wrong declaration spoils every call, and is one mistake.
    const reported = new Set<Callee>();
    const enter = (node: Node, ancestors: readonly Node[]): boolean => {
      if (node.kind !== "call") return node.kind !== "sizeof";
      const symbol = calledFunction(node);
      const callee = symbol?.linkage === "external" && !own.has(symbol) ? callees.get(symbol.name) : undefined;
      if (!callee || reported.has(callee)) return true;
      const disagreement = compareArguments(node, callee) ?? compareResult(node, callee, ancestors);
      if (!disagreement) return true;
      const isHabit = isLenient && disagreement.kind === "count" && isOldHabit(node, callee);
      const { name, span: definedAt } = callee.definition.symbol;
      const facts = { span: node.span, name, file: callee.unit.file, definedAt, disagreement };
      reporter.report(callDisagrees, facts, isHabit ? "remark" : "warning");
      if (!isHabit) reported.add(callee);
      return true;
    };
    for (const { body } of definitionsOf(unit)) walk(body, { enter });
  }
}

const definitionsOf = ({ items }: TranslationUnit): FunctionDefinition[] =>
  items.filter((item) => item.kind === "function");

function calleesOf({ unit, lintComments }: CheckedUnit): Callee[] {
  const comments = new LintComments(lintComments, unit);
  return definitionsOf(unit)
    .filter(({ symbol, isInlineDefinition }) => symbol.linkage === "external" && !isInlineDefinition)
    .map((definition) => {
      const varargs = comments.on(definition.symbol, "VARARGS");
      const expected = definition.parameters.slice(0, varargs && (varargs.count ?? 0)).map(({ passedAs }) => passedAs);
      return { unit, definition, expected, takesMore: definition.type.variadic || varargs !== undefined };
    });
}

function compareArguments({ arguments: given }: Call, { expected, takesMore }: Callee): Disagreement | undefined {
  const isCountWrong = given.length < expected.length || (given.length > expected.length && !takesMore);
  if (isCountWrong) return { kind: "count", given: given.length, wanted: expected.length };
  const index = expected.findIndex((wanted, at) => !sameBits(given[at].type, wanted));
  if (index < 0) return undefined;
  return { kind: "argument", position: index + 1, given: given[index].type, wanted: expected[index] };
}

function compareResult(call: Call, { definition }: Callee, ancestors: readonly Node[]): Disagreement | undefined {
  const { result } = definition.type;
  // The caller makes room for a structure whether or not it wants it.
  const hasRecord = [call.type, result].some(({ kind }) => kind === "record" || kind === "complex");
  if (sameBits(call.type, result) || (!hasRecord && isDiscarded(call, ancestors))) return undefined;
  return { kind: "result", given: result, wanted: call.type };
}

/** Each unit has types of its own, so only their shapes can be compared. A narrow integer travels as a word. */
function sameBits(first: CType, second: CType): boolean {
  const isWord = ({ kind }: CType): boolean => kind === "integer" || kind === "pointer";
  const [one, other] = [sizeOf(first) ?? 0, sizeOf(second) ?? 0];
  if (isWord(first) && isWord(second)) return Math.max(one, 4) === Math.max(other, 4);
  return first.kind === second.kind && one === other;
}

function isDiscarded(call: Call, ancestors: readonly Node[]): boolean {
  if (call.type.kind === "void") return true;
  let node: Node = call;
  for (const parent of ancestors.toReversed()) {
    if (parent.kind === "expression" || (parent.kind === "conversion" && parent.type.kind === "void")) return true;
    if (parent.kind === "for") return node !== parent.condition;
    if (parent.kind === "comma" && node === parent.left) return true;
    const passesOn = parent.kind === "comma" || (parent.kind === "conditional" && node !== parent.condition);
    if (!passesOn) return false;
    node = parent;
  }
  return false;
}

/** Traditional programs give surplus arguments, and leave out those that a function only hands on to printf. */
function isOldHabit({ arguments: given }: Call, { definition, expected }: Callee): boolean {
  if (definition.type.parameters) return false;
  if (given.some(({ type }, index) => index < expected.length && !sameBits(type, expected[index]))) return false;
  const missing = new Set<unknown>(definition.parameters.slice(given.length).map(({ symbol }) => symbol));
  const handedOn = new Set<Node>();
  let isNeeded = false;
  walk(definition.body, {
    enter: (node) => {
      if (node.kind === "call") for (const argument of node.arguments.slice(1)) handedOn.add(asWritten(argument));
      isNeeded ||= node.kind === "name" && missing.has(node.symbol) && !handedOn.has(node);
      return !isNeeded;
    },
  });
  return !isNeeded;
}
