/** `#if` and its family: which groups of lines are kept. */
import { isSystemFile, spanEnd } from "../source/span.ts";
import { evaluateCondition, isDefined } from "./condition.ts";
import { macroNameOf, warnOfExtraTokens } from "./define.ts";
import { admitModern } from "./extensions.ts";
import { unbalancedConditional } from "./messages/directives.ts";
import type { Conditional, Directive, OpenFile } from "./open-file.ts";
import type { Unit } from "./unit.ts";

const openers = new Set(["if", "ifdef", "ifndef"]);
const continuations = new Set(["elif", "elifdef", "elifndef", "else", "endif"]);

export const conditionalDirectives = [...openers, ...continuations];

/** Carries out one of the family, and passes over lines until it reaches some that are kept. */
export function runConditional(first: Directive, unit: Unit): void {
  const { file } = unit;
  if (openers.has(first.name))
    file.conditionals.push({ opening: first, latest: first, wasTaken: false, hasElse: false });
  const conditional = file.conditionals.at(-1);
  if (!conditional) {
    unit.reporter.report(unbalancedConditional, {
      span: first.span,
      problem: `This #${first.name} has no #if before it.`,
    });
    return;
  }
  let directive: Directive | undefined = first;
  while (directive && !keepsLines(directive, conditional, unit)) directive = skipGroup(file);
}

function keepsLines(directive: Directive, conditional: Conditional, unit: Unit): boolean {
  const { name, span } = directive;
  // Before the standard it was usual to repeat the macro's name after these two.
  if (name === "else" || name === "endif") warnOfExtraTokens(directive, 0, unit, "remark");
  if (name === "endif") {
    const { opening, wasTaken } = conditional;
    // A guard that leaves out a header's second reading is no choice among systems.
    const isGuard = opening.name === "ifndef";
    if (!wasTaken && !isGuard && !isSystemFile(span.file))
      unit.emptyConditionals.push({ ...span, start: opening.span.start });
    closeConditional(conditional, unit);
    return true;
  }
  if (conditional.hasElse) {
    unit.reporter.report(unbalancedConditional, { span, problem: `This #${name} comes after the #else of its #if.` });
  }
  conditional.latest = directive;
  conditional.hasElse ||= name === "else";
  if (conditional.wasTaken) return false;
  const holds = name === "else" || test(directive, unit);
  unit.isIncomplete ||= holds === undefined;
  conditional.wasTaken = holds !== undefined && settle(directive, holds, unit);
  return conditional.wasTaken;
}

function settle({ name, span, operands }: Directive, holds: boolean, { dialect }: Unit): boolean {
  const whole = { ...span, end: operands.at(-1)?.span.end ?? span.end };
  return name === "else" || dialect.settle("condition", whole, `${holds}`) === "true";
}

function test(directive: Directive, unit: Unit): boolean | undefined {
  const { name, hash, span } = directive;
  if (name === "if" || name === "elif") return evaluateCondition(directive, unit);
  if (name.startsWith("elif")) admitModern(unit, { span, isSystem: hash.isSystem }, `#${name}`, "C23");
  const macro = macroNameOf(directive, unit);
  if (!macro) return undefined;
  warnOfExtraTokens(directive, 1, unit);
  return isDefined(macro, unit) !== name.endsWith("ndef");
}

function closeConditional({ opening, latest }: Conditional, unit: Unit): void {
  const { file } = unit;
  file.conditionals.pop();
  const enclosesFile = opening.hash === file.tokens[0] && file.isSpent && latest === opening;
  if (enclosesFile && opening.name === "ifndef" && opening.operands.length === 1) {
    unit.guards.set(file.scanned.source.name, opening.operands[0].spelling);
  }
}

/** Returns the directive that ends the group, unless the file ends first. */
function skipGroup(file: OpenFile): Directive | undefined {
  const start = spanEnd(file.tokens[file.index - 1].span);
  const ending = findEndOfGroup(file);
  if (isSystemFile(start.file)) return ending;
  const { lines } = file;
  const first = lines.startOf(lines.lineOf(start.start) + 1);
  const end = ending ? lines.startOf(lines.lineOf(ending.span.start)) : lines.text.length;
  if (first < end) file.skipped.push({ file: start.file, start: first, end });
  return ending;
}

function findEndOfGroup(file: OpenFile): Directive | undefined {
  let depth = 0;
  while (!file.isSpent) {
    if (!file.isAtDirective) {
      file.index++;
      continue;
    }
    const directive = file.takeDirective();
    if (depth === 0 && continuations.has(directive.name)) return directive;
    if (openers.has(directive.name)) depth++;
    else if (directive.name === "endif") depth--;
  }
  return undefined;
}
