/** Entering names into scopes, and the clashes that this can cause (manual 4.1, 7). */
import { libraryRedeclaration } from "../../dialect/rules/linkage.ts";
import { labelNameSpace, parameterScope } from "../../dialect/rules/scope.ts";
import { repetition } from "../../dialect/rules/types.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { isVariablyModified } from "../classify.ts";
import { areCompatible } from "../compatibility.ts";
import { type Checker, noteSymbol } from "../context.ts";
import { enforce } from "../enforce.ts";
import { conflictingTypes, redeclaration } from "../messages/declarations.ts";
import { labelNameClash } from "../messages/names.ts";
import { isIsoName } from "../standard-names.ts";
import type { OrdinarySymbol } from "../symbols.ts";

/** Declares a typedef, an enum constant, a parameter or a local variable in the current scope. */
export function declareUnlinked(checker: Checker, symbol: OrdinarySymbol): void {
  const { name, span } = symbol;
  const { current } = checker.scopes;
  const earlier = current.symbols.get(name);
  if (earlier && !programPrevails(checker, earlier, symbol)) reportClash(checker, earlier, symbol);
  checkAgainstFunctionNames(checker, name, span);
  if (!earlier || !isSystemFile(span.file)) current.symbols.set(name, symbol);
  noteSymbol(checker, symbol, span, true);
}

export function reportClash(checker: Checker, earlier: OrdinarySymbol, later: OrdinarySymbol): void {
  const { name, span } = later;
  const other = earlier.span;
  if (earlier.type.kind === "error" || later.type.kind === "error") return;
  if (earlier.kind !== "typedef" || later.kind !== "typedef") {
    checker.reporter.report(redeclaration, { span, name, other, problem: "scope" });
  } else if (areCompatible(earlier.type, later.type) && !isVariablyModified(later.type)) {
    enforce(checker, repetition, `A second typedef of "${name}"`, redeclaration, {
      span,
      name,
      other,
      problem: "scope",
    });
  } else {
    checker.reporter.report(conflictingTypes, { earlier, later });
  }
}

/**
 * Whether a declaration in the program may overrule one in a header of the library, with which it clashes. A name that
 * ISO C does not reserve is the program's to take (manual 1.1.2).
 */
export function programPrevails({ dialect }: Checker, earlier: OrdinarySymbol, later: OrdinarySymbol): boolean {
  if (isSystemFile(earlier.span.file) === isSystemFile(later.span.file)) return false;
  const { name, span } = isSystemFile(later.span.file) ? earlier : later;
  if (!isIsoName(name)) return true;
  const reading = dialect.apply(libraryRedeclaration, span, (value) => {
    return `This declaration of "${name}" ${value === "error" ? "clashes with the header's" : value}.`;
  });
  return reading !== "error";
}

/** A name in the outermost block of a function may meet a parameter or a label. */
export function checkAgainstFunctionNames(checker: Checker, name: string, span: Span): void {
  const { kind, parent } = checker.scopes.current;
  if (kind !== "body") return;
  const parameter = parent?.symbols.get(name);
  if (parameter) {
    const reading = checker.dialect.apply(parameterScope, span, (value) => {
      return `This "${name}" ${value === "error" ? "clashes with the parameter" : value}.`;
    });
    if (reading === "error")
      checker.reporter.report(redeclaration, { span, name, other: parameter.span, problem: "parameter" });
  }
  const label = checker.function?.labels.get(name)?.label;
  if (label && labelClashes(checker, name, span))
    checker.reporter.report(labelNameClash, { span, name, other: label.span });
}

/** Whether a label clashes with a local name that is spelled alike, one of which is written at `span`. */
export function labelClashes({ dialect }: Checker, name: string, span: Span): boolean {
  const spaces = dialect.apply(labelNameSpace, span, (value) => {
    return `The label "${name}" ${value === "shared" ? "clashes with" : "is distinct from"} the variable.`;
  });
  return spaces === "shared";
}
