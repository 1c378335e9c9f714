/** `#define` and `#undef`. */
import type { Severity } from "../diagnostics/diagnostic.ts";
import { isSameDefinition, readMacro } from "./macro.ts";
import { damaged, isWord } from "./make-token.ts";
import { extraTokens } from "./messages/directives.ts";
import { invalidMacro, macroRedefined } from "./messages/macros.ts";
import type { Directive } from "./open-file.ts";
import type { Token } from "./token.ts";
import type { Unit } from "./unit.ts";

/** The directive's first operand. Undefined, after a message, if that is not a name. */
export function macroNameOf({ name, operands, span }: Directive, unit: Unit): Token | undefined {
  const first = operands.at(0);
  if (first && isWord(first) && first.text !== "defined") return first;
  unit.reporter.report(invalidMacro, { span: first?.span ?? span, problem: `#${name} needs the name of a macro.` });
  return undefined;
}

export function warnOfExtraTokens(
  { name, operands }: Directive,
  expected: number,
  unit: Unit,
  severity?: Severity,
): void {
  if (operands.length > expected)
    unit.reporter.report(extraTokens, { name, tokens: operands.slice(expected) }, severity);
}

export function define(directive: Directive, unit: Unit): void {
  const name = macroNameOf(directive, unit);
  if (!name) return;
  const { text } = unit.file.scanned.source;
  // A macro that cannot be read stands for its own name, marked so that its uses draw no further messages.
  const macro =
    readMacro(name, directive.operands.slice(1), text, unit) ?? readMacro(name, [damaged(name)], text, unit);
  if (!macro) return;
  const earlier = unit.macros.get(name.spelling);
  if (earlier && (earlier.compute || !isSameDefinition(earlier.definition, macro.definition))) {
    unit.reporter.report(macroRedefined, { name, earlier: earlier.definition.nameSpan });
  }
  unit.define(macro);
}

export function undefine(directive: Directive, unit: Unit): void {
  const name = macroNameOf(directive, unit);
  if (!name) return;
  warnOfExtraTokens(directive, 1, unit);
  const macro = unit.macros.get(name.spelling);
  if (macro) unit.noteUse(macro, name);
  unit.macros.delete(name.spelling);
}
