/** Names that nothing has declared: what the author may have meant, and which header is missing. */

import { booleanNames, implicitDeclaration, undeclaredLibraryFunction } from "../dialect/rules/scope.ts";
import type { Identifier } from "../parse/syntax.ts";
import { isSystemFile, type Span, spanContains } from "../source/span.ts";
import type { Checker } from "./context.ts";
import { judge } from "./enforce.ts";
import { notAType, undeclaredFunction, undeclaredIdentifier } from "./messages/names.ts";
import { noteLibraryUse } from "./missing-includes.ts";
import { headerOf, isoLibraryNames } from "./standard-names.ts";
import type { OrdinarySymbol } from "./symbols.ts";

const typeKeywords = [
  "void",
  "char",
  "short",
  "int",
  "long",
  "float",
  "double",
  "signed",
  "unsigned",
  "const",
  "struct",
];

/** A mistake that has been reported may have swallowed the declaration. */
const mayBeLost = ({ preprocessed, syntax }: Checker, name: string): boolean =>
  preprocessed.isIncomplete || syntax.skippedNames.has(name);

function isNews(checker: Checker, name: string): boolean {
  const { unknownNames } = checker.unit;
  if (unknownNames.has(name) || mayBeLost(checker, name)) return false;
  unknownNames.add(name);
  return true;
}

function* namesInScope(checker: Checker, accepts: (symbol: OrdinarySymbol) => boolean): Generator<string> {
  for (const symbol of checker.scopes.visibleSymbols()) {
    if (accepts(symbol) && !symbol.name.startsWith("_")) yield symbol.name;
  }
}

function* valueNames(checker: Checker): Generator<string> {
  yield* namesInScope(
    checker,
    ({ kind, span }) => kind !== "typedef" && !(kind === "function" && isSystemFile(span.file)),
  );
  for (const { name, nameSpan } of checker.preprocessed.macros) if (nameSpan && !name.startsWith("_")) yield name;
}

function* typeNames(checker: Checker): Generator<string> {
  yield* typeKeywords;
  yield* namesInScope(checker, ({ kind }) => kind === "typedef");
}

function* functionNames(checker: Checker): Generator<string> {
  yield* namesInScope(checker, (symbol) => symbol.kind === "function" && !symbol.isImplicit);
  yield* isoLibraryNames();
}

/** The declaration of this name in a block of the current function that has ended. */
function expiredDeclaration({ scopes, function: current }: Checker, name: string): Span | undefined {
  const holder = scopes.all.findLast(({ kind, symbols }) => kind === "block" && symbols.has(name));
  const span = holder?.symbols.get(name)?.span;
  return span && current && spanContains(current.node.span, span) ? span : undefined;
}

export function reportUndeclared(checker: Checker, { name, span }: Identifier): void {
  if (!isNews(checker, name) || noteLibraryUse(checker, name, span, "error")) return;
  checker.reporter.report(undeclaredIdentifier, {
    span,
    name,
    candidates: valueNames(checker),
    findExpired: () => expiredDeclaration(checker, name),
  });
}

export function reportUnknownType(checker: Checker, { name, span }: Identifier): void {
  const other = checker.scopes.find(name);
  if (!isNews(checker, name) || (!other && noteLibraryUse(checker, name, span, "error"))) return;
  const tagged = checker.scopes.findTag(name);
  const keyword = tagged && (tagged.kind === "record" ? tagged.definition.keyword : "enum");
  checker.reporter.report(notAType, {
    span,
    name,
    keyword,
    other: other?.span,
    isInRecord: checker.unit.openRecords.size > 0,
    candidates: typeNames(checker),
  });
}

/** Whether the mode understands `bool`, `true` or `false` although nothing has declared it. */
export function acceptsBooleanName(checker: Checker, { name, span }: Identifier): boolean {
  if (judge(checker, booleanNames, span, `"${name}" without its header`) === "error") return false;
  noteLibraryUse(checker, name, span, "warning");
  return true;
}

/** Traditional C leaves `round` and its like to the program. Taken to return `int`, the library's give nonsense. */
export const isHiddenMathematics = ({ preprocessed }: Checker, name: string): boolean =>
  headerOf(name) === "math.h" && preprocessed.includes.some((include) => include.name === "math.h");

export function reportImplicitCalls(checker: Checker): void {
  for (const [name, { span, place }] of checker.unit.implicitCalls) {
    if (mayBeLost(checker, name)) continue;
    const symbol = checker.unit.linked.get(name);
    const later =
      symbol?.kind === "function" && !symbol.isImplicit && !isSystemFile(symbol.span.file) ? symbol : undefined;
    if (!later && headerOf(name)) {
      const verdict = judge(checker, undeclaredLibraryFunction, span, `Calling "${name}" without its header`);
      const severity = isHiddenMathematics(checker, name) ? "warning" : "remark";
      noteLibraryUse(checker, name, span, verdict === "allowed" ? severity : verdict);
      continue;
    }
    const verdict = judge(checker, implicitDeclaration, span, `Calling "${name}" before any declaration`);
    const facts = { span, name, later, candidates: functionNames(checker), place };
    checker.reporter.report(undeclaredFunction, facts, verdict === "allowed" ? "remark" : verdict);
  }
}
