/** Labels, `case` labels and the jumps to them (manual 8.3.2, 8.5.1, 8.6). */

import { gnuTypeExtensions } from "../../dialect/rules/types.ts";
import { nearestName } from "../../names/nearest-name.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import { wrapInteger } from "../arithmetic.ts";
import { evaluateInteger } from "../constant.ts";
import type { Checker, FunctionState, LabelState, SwitchState, VariableScope } from "../context.ts";
import { labelClashes } from "../declarations/names.ts";
import { judge } from "../enforce.ts";
import { convert } from "../expressions/conversions.ts";
import { requireInteger } from "../integer-constant.ts";
import { isShallow, withKnownValues } from "../known-values.ts";
import { redeclaration } from "../messages/declarations.ts";
import { constAsCase } from "../messages/gnu.ts";
import { misspeltLabel } from "../messages/lint-slips.ts";
import { labelNameClash, undefinedLabel } from "../messages/names.ts";
import { duplicateCase, invalidCaseRange, jumpPastVariableLength, misplacedStatement } from "../messages/statements.ts";
import type { Label } from "../symbols.ts";
import type { Case, Expression, Goto, Statement } from "../tree.ts";

/** A range becomes one label for each of its values. */
const longestCaseRange = 65536n;

export function labelState(
  checker: Checker,
  { labels }: FunctionState,
  { name, span }: Syntax.Identifier,
  declares: boolean,
): LabelState {
  const known = labels.get(name);
  const state = known ?? { label: { name, span }, definition: undefined, gotos: [] };
  labels.set(name, state);
  checker.occurrences.push({ kind: "label", entity: state.label, span, declares });
  const local = checker.scopes.findLocal(name);
  if (local && labelClashes(checker, name, span) && !known)
    checker.reporter.report(labelNameClash, { span, name, other: local.span });
  return state;
}

export function checkGoto(checker: Checker, current: FunctionState, node: Syntax.Goto): Goto {
  const { label, gotos } = labelState(checker, current, node.label, false);
  gotos.push({ span: node.label.span, variableScope: current.variableScope });
  return { kind: "goto", span: node.span, label };
}

function defineLabel(checker: Checker, current: FunctionState, identifier: Syntax.Identifier): Label {
  const { name, span } = identifier;
  const state = labelState(checker, current, identifier, true);
  if (state.definition) {
    checker.reporter.report(redeclaration, { span, name, other: state.definition.span, problem: "label" });
  } else {
    state.definition = { span, variableScope: current.variableScope, isInSwitch: current.switch !== undefined };
    state.label.span = span;
    if (current.hasCleanups)
      state.label.guarded = [...checker.scopes.visibleSymbols()].filter(
        (symbol) => symbol.kind === "object" && symbol.hasCleanup,
      );
  }
  return state.label;
}

/** Within the block, these names mean labels of its own. */
export function withLocalLabels<Result>(
  current: FunctionState,
  names: readonly Syntax.Identifier[],
  checkBlock: () => Result,
): Result {
  const { labels } = current;
  const hidden = new Map(names.map(({ name }) => [name, labels.get(name)]));
  for (const name of hidden.keys()) labels.delete(name);
  const result = checkBlock();
  for (const [name, outer] of hidden) {
    const own = labels.get(name);
    // It stays to be checked with the rest, under a key that is no name.
    if (own) labels.set(`${name} ${current.localLabelCount++}`, own);
    if (outer) labels.set(name, outer);
    else labels.delete(name);
  }
  return result;
}

/** At the end of a function, when all its labels are known. */
export function checkGotos(checker: Checker, { labels, node }: FunctionState): void {
  if (node.isDamaged) return;
  const candidates = [...labels.values()].filter(({ definition }) => definition).map(({ label }) => label.name);
  for (const {
    label: { name },
    definition,
    gotos,
    addressedAt,
  } of labels.values()) {
    const span = gotos.at(0)?.span ?? addressedAt;
    if (!definition) {
      if (span) checker.reporter.report(undefinedLabel, { span, name, candidates });
    } else if (definition.isInSwitch && !span) checkSpelling(checker, name, definition.span);
    else
      for (const { span, variableScope } of gotos) checkEntry(checker, span, variableScope, definition.variableScope);
  }
}

/** For a label in a switch that no `goto` names. */
function checkSpelling({ reporter }: Checker, name: string, span: Span): void {
  const meant = /^case./.test(name) ? `case ${name.slice("case".length)}` : nearestName(name, ["default"]);
  if (meant) reporter.report(misspeltLabel, { span, name, meant });
}

/** A jump may leave the scope of a variable length array, but not enter it. */
function checkEntry(
  { reporter }: Checker,
  span: Span,
  from: VariableScope | undefined,
  to: VariableScope | undefined,
): void {
  let reached = from;
  while (reached && reached !== to) reached = reached.outer;
  if (to && !reached) reporter.report(jumpPastVariableLength, { span, symbol: to.symbol });
}

/**
 * The labels of one statement come out side by side, each with an empty body but the last, so that ten thousand of
 * them do not nest ten thousand deep.
 */
export function checkLabeled(
  checker: Checker,
  current: FunctionState,
  node: Syntax.Labeled,
  checkBody: () => Statement,
): Statement[] {
  const heads = node.labels.flatMap((label): Head[] => {
    if (label.kind === "named")
      return [{ kind: "labeled", span: label.span, label: defineLabel(checker, current, label.name) }];
    return caseMatches(checker, current, label).map((match) => ({ kind: "case", span: label.span, match }));
  });
  const cases = current.switch?.cases;
  const body = checkBody();
  const statements = heads.map((head, index): Statement => {
    const isLast = index === heads.length - 1;
    const span = isLast && head.span.file === node.span.file ? { ...head.span, end: node.span.end } : head.span;
    const statement = { ...head, span, body: isLast ? body : ({ kind: "empty", span } as const) };
    if (statement.kind === "case") cases?.push(statement);
    return statement;
  });
  return statements.length > 0 ? statements : [body];
}

type Head = Omit<Case, "body"> | { readonly kind: "labeled"; readonly span: Span; readonly label: Label };

type CaseLabel = Exclude<Syntax.Label, { kind: "named" }>;

function caseMatches(checker: Checker, current: FunctionState, label: CaseLabel): Case["match"][] {
  const { span } = label;
  const state = current.switch;
  if (!state) {
    if (!current.node.isDamaged) checker.reporter.report(misplacedStatement, { span, word: label.kind });
    return [];
  }
  checkEntry(checker, span, state.variableScope, current.variableScope);
  if (label.kind === "default") return claim(checker, state, "default", span) ? [undefined] : [];
  const first = caseValue(checker, state, label.value);
  const last = label.last ? caseValue(checker, state, label.last) : first;
  if (!first || !last) return [];
  const covered = BigInt(state.taken.size) + last.value - first.value;
  if (label.last && (last.value < first.value || covered >= longestCaseRange)) {
    checker.reporter.report(invalidCaseRange, { span, longest: longestCaseRange });
    return [];
  }
  const matches: Case["match"][] = [];
  for (let { value } = first; value <= last.value && claim(checker, state, value, first.expression.span); value++) {
    matches.push({ expression: first.expression, value });
  }
  return matches;
}

function caseValue(checker: Checker, { type }: SwitchState, node: Syntax.Expression): Case["match"] {
  const written = asCaseConstant(checker, checker.expression(node));
  if (type.kind !== "integer") return undefined;
  const value = requireInteger(checker, written, "A case label");
  if (value === undefined) return undefined;
  return { expression: convert(checker, written, type, "case-label"), value: wrapInteger(value, type) };
}

function asCaseConstant(checker: Checker, label: Expression): Expression {
  const { span, type } = label;
  if (type.kind !== "integer" || evaluateInteger(label) !== undefined || !isShallow(label)) return label;
  const value = evaluateInteger(withKnownValues(checker, label));
  if (value === undefined || judge(checker, gnuTypeExtensions, span, "A const variable in a case label") === "error")
    return label;
  checker.reporter.report(constAsCase, { span });
  return { kind: "integer", span, type, value };
}

function claim({ reporter }: Checker, { taken }: SwitchState, value: bigint | "default", span: Span): boolean {
  const other = taken.get(value);
  if (other) reporter.report(duplicateCase, { span, value, other });
  else taken.set(value, span);
  return !other;
}
