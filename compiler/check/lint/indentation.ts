/** Statements whose layout tells the reader something else than the grammar tells the compiler. */
import type { TextEdit } from "../../diagnostics/diagnostic.ts";
import { type Span, spanStart } from "../../source/span.ts";
import { danglingElse, macroOfSeveralStatements, misleadingIndentation } from "../messages/lint-layout.ts";
import type { CompoundStatement, If, Statement } from "../tree.ts";
import type { Linter } from "./context.ts";
import { closingBrace, isAligned, isDeeper, marginOf, openingBrace, startsLine, textBetween } from "./source-lines.ts";

/** A keyword with the statement that it governs. */
interface Guard {
  readonly keyword: string;
  readonly span: Span;
  readonly body: Statement;
}

const commentsAndBlanks = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;

/** Undefined if a macro supplied the keyword. */
function keywordAt({ textOf }: Linter, { file, start }: Span, keyword: string): Span | undefined {
  const text = textOf({ file, start, end: start + keyword.length + 1 });
  return text.startsWith(keyword) && /\W$/.test(text) ? { file, start, end: start + keyword.length } : undefined;
}

function elseOf(linter: Linter, { consequent, alternative }: If): Span | undefined {
  if (!alternative || alternative.span.file !== consequent.span.file) return undefined;
  const skipped = commentsAndBlanks.exec(textBetween(linter, consequent.span, alternative.span))?.[0] ?? "";
  return keywordAt(linter, { ...consequent.span, start: consequent.span.end + skipped.length }, "else");
}

/** The guards whose bodies end where the statement ends, outermost first. */
function trailingGuards(linter: Linter, statement: Statement): Guard[] {
  const guards: Guard[] = [];
  for (let node = statement; ; ) {
    if (node.kind === "case" || node.kind === "labeled" || node.kind === "directive") {
      node = node.body;
      continue;
    }
    if (node.kind !== "if" && node.kind !== "for" && node.kind !== "while") return guards;
    const body = node.kind === "if" ? (node.alternative ?? node.consequent) : node.body;
    const isElse = node.kind === "if" && node.alternative !== undefined;
    const span = node.kind === "if" && isElse ? elseOf(linter, node) : keywordAt(linter, node.span, node.kind);
    if (!span || span.file !== body.span.file) return guards;
    guards.push({ keyword: isElse ? "else" : node.kind, span, body });
    node = body;
  }
}

const hasDirective = (text: string): boolean => /^\s*#/m.test(text);

/** Braces would end the life of a declared name, and a label's meaning lies outside them. */
const canBeEnclosed = ({ kind }: Statement): boolean => !["declaration", "case", "labeled", "directive"].includes(kind);

export function lintIndentation(linter: Linter, { body: statements }: CompoundStatement): void {
  for (let index = 1; index < statements.length; index++) {
    const next = statements[index];
    if (next.kind === "empty" || next.kind === "case" || next.kind === "labeled") continue;
    for (const guard of trailingGuards(linter, statements[index - 1]).reverse()) {
      if (guard.body.kind === "block" || guard.body.kind === "empty" || guard.span.file !== next.span.file) continue;
      if (lintFollower(linter, guard, statements, index)) break;
    }
  }
}

/** Gives whether the statement at the index seems to belong to the guard. */
function lintFollower(linter: Linter, guard: Guard, statements: readonly Statement[], index: number): boolean {
  const { keyword, body } = guard;
  const next = statements[index];
  const guardMargin = marginOf(linter, guard.span);
  const bracesWhile = (belongs: (statement: Statement) => boolean): TextEdit[] | undefined => {
    let end = index;
    while (end < statements.length && belongs(statements[end])) end++;
    const last = statements[end - 1].span;
    const isSafe =
      statements.slice(index, end).every(canBeEnclosed) && !hasDirective(textBetween(linter, guard.span, last));
    return isSafe && linter.textOf(last).at(-1)?.match(/[;}]/)
      ? [openingBrace(linter, body.span), closingBrace(linter, last, guardMargin)]
      : undefined;
  };
  if (next.span.start < body.span.end) {
    if (next.span.start < body.span.start) return false;
    const braces = bracesWhile(({ span }) => span.start < body.span.end);
    linter.reporter.report(macroOfSeveralStatements, { span: body.span, keyword, braces });
    return true;
  }
  if (hasDirective(textBetween(linter, guard.span, next.span))) return false;
  const isOnLastLine = ({ span }: Statement): boolean => !/[\r\n]/.test(textBetween(linter, body.span, span));
  const hasOwnLine = startsLine(linter, body.span);
  const facts = { span: next.span, keyword };
  if (isOnLastLine(next)) {
    // In a function that is all on one line, nothing is suggested by it.
    if (!hasOwnLine && (!startsLine(linter, guard.span) || body.kind === "if")) return false;
    const braces = bracesWhile(isOnLastLine);
    linter.reporter.report(misleadingIndentation, { ...facts, braces }, hasOwnLine ? "warning" : "fussy");
    return true;
  }
  const margin = marginOf(linter, body.span);
  const isUnderBody = ({ span }: Statement): boolean => isAligned(marginOf(linter, span), margin);
  if (!hasOwnLine || !startsLine(linter, next.span) || !isUnderBody(next)) return false;
  if (!isDeeper(margin, guardMargin) || !isDeeper(marginOf(linter, next.span), guardMargin)) return false;
  // After a blank line or a jump, and at a closing `return`, the layout is more often wrong than the code.
  const isLast = next.kind === "return" && index === statements.length - 1;
  const isApart = isLast || /\n\s*\n/.test(textBetween(linter, body.span, next.span));
  const isJump = ["return", "break", "continue", "goto"].includes(body.kind);
  const braces = isJump ? undefined : bracesWhile(isUnderBody);
  linter.reporter.report(misleadingIndentation, { ...facts, braces }, isApart || isJump ? "fussy" : "warning");
  return true;
}

export function lintDanglingElse(linter: Linter, outer: If): void {
  const keyword = outer.alternative ? undefined : keywordAt(linter, outer.span, "if");
  if (!keyword) return;
  const outerMargin = marginOf(linter, keyword);
  let first: { span: Span; owner: Span } | undefined;
  for (let node: Statement | undefined = outer.consequent; node; ) {
    if (node.kind === "for" || node.kind === "while") {
      node = node.body;
      continue;
    }
    if (node.kind !== "if") break;
    const [span, owner] = [elseOf(linter, node), keywordAt(linter, node.span, "if")];
    if (!span || !owner || span.file !== keyword.file || hasDirective(textBetween(linter, keyword, span))) break;
    const margin = marginOf(linter, span);
    const isInnerApart =
      isDeeper(marginOf(linter, owner), margin) || !/[\r\n]/.test(textBetween(linter, keyword, owner));
    if (startsLine(linter, span) && isAligned(margin, outerMargin) && isInnerApart) {
      const braces = [openingBrace(linter, outer.consequent.span), { span: spanStart(span), text: "} " }];
      linter.reporter.report(danglingElse, { span, owner, braces, isMisaligned: true });
      return;
    }
    first ??= { span, owner };
    node = node.alternative;
  }
  if (!first) return;
  const { span } = outer.consequent;
  const braces = [openingBrace(linter, span), closingBrace(linter, span, outerMargin)];
  linter.reporter.report(danglingElse, { ...first, braces, isMisaligned: false }, "fussy");
}
