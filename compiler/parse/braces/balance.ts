/**
 * Mends a file whose braces do not pair up, before it is parsed. Counting finds such a mistake only at the end of the
 * file, and pairing blames the outermost brace. The indentation shows where it really is.
 */
import type { Reporter } from "../../diagnostics/reporter.ts";
import { damaged, lexeme, makeToken } from "../../preprocess/make-token.ts";
import type { Token } from "../../preprocess/token.ts";
import { spanEnd } from "../../source/span.ts";
import { editableSpan, gapBetween, type Layout } from "../layout.ts";
import {
  extraClosingBrace,
  missingClosingBrace,
  missingOpeningBrace,
  wrongPunctuation,
} from "../messages/punctuation.ts";
import { Pairing } from "./pairing.ts";
import { explainSurplus, type Surplus } from "./surplus.ts";
import { findMissingClosing, type MissingClosing } from "./unclosed.ts";

/** Each repair takes a pass over the file. Past this many, the parser meets what is left. */
const maxRepairs = 12;

export function balanceBraces(tokens: readonly Token[], layout: Layout, reporter: Reporter): readonly Token[] {
  let current = tokens;
  for (let round = 0; round < maxRepairs && !isBalanced(current); round++) {
    const pairing = new Pairing(current, layout);
    const fault =
      pairing.surplus === undefined ? findMissingClosing(pairing) : explainSurplus(pairing, pairing.surplus);
    if (!isExplained(pairing, fault)) report(pairing, fault, layout, reporter);
    current = repair(pairing, fault, layout);
  }
  return current;
}

function isBalanced(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { text } of tokens) {
    if (text === "{") depth++;
    else if (text === "}" && --depth < 0) return false;
  }
  return depth === 0;
}

type Fault = MissingClosing | Surplus;

/** Text that an unclosed quote or comment has swallowed may well hold the missing brace. */
function isExplained(pairing: Pairing, fault: Fault): boolean {
  const { tokens } = pairing;
  const [first, last] =
    fault.kind === "closing"
      ? [fault.open, fault.before]
      : [fault.kind === "opening" ? fault.after : fault.close, fault.close];
  const nearby = tokens.slice(pairing.lineStartOf(first), last + 1);
  return nearby.some(
    ({ isDamaged, kind }) => isDamaged && (kind === "string" || kind === "character" || kind === "end"),
  );
}

function report(pairing: Pairing, fault: Fault, layout: Layout, reporter: Reporter): void {
  const { tokens } = pairing;
  if (fault.kind === "extra") {
    reporter.report(extraClosingBrace, { span: tokens[fault.close].span, editAt: editableSpan(tokens[fault.close]) });
  } else if (fault.kind === "mistyped") {
    const brace = tokens[fault.close];
    reporter.report(wrongPunctuation, { span: brace.span, editAt: editableSpan(brace), found: "}", meant: ")" });
  } else if (fault.kind === "opening") {
    const gap = gapBetween(tokens[fault.after], tokens[fault.after + 1]);
    reporter.report(missingOpeningBrace, { ...gap, closing: tokens[fault.close].span, certain: fault.certain });
  } else {
    const { open, before, certain } = fault;
    const [last, next] = [tokens[before - 1], tokens[before]];
    const isOwnLine = next.startsLine && pairing.lineStartOf(before - 1) > open;
    const text = isOwnLine ? `${layout.lineEndingOf(last)}${layout.marginOf(tokens[pairing.lineStartOf(open)])}}` : "}";
    const insertAt = gapBetween(last, next).insertAt && (isOwnLine ? layout.endOfLine(last) : spanEnd(last.span));
    reporter.report(missingClosingBrace, { span: tokens[open].span, insertAt, text, certain, end: last.span });
  }
}

function repair(pairing: Pairing, fault: Fault, layout: Layout): Token[] {
  const { tokens } = pairing;
  if (fault.kind === "mistyped") return tokens.with(fault.close, damaged({ ...tokens[fault.close], text: ")" }));
  if (fault.kind === "extra") {
    const [brace, next] = tokens.slice(fault.close, fault.close + 2);
    const neighbour = { ...next, startsLine: next.startsLine || brace.startsLine };
    return tokens.toSpliced(fault.close, 2, next.startsLine ? neighbour : damaged(neighbour));
  }
  const [text, index, header] =
    fault.kind === "closing" ? ["}", fault.before, fault.open] : ["{", fault.after + 1, fault.after];
  const startsLine = text === "}" && tokens[index].startsLine;
  const brace = damaged(makeToken(lexeme("punctuator", text), spanEnd(tokens[index - 1].span), false, startsLine));
  layout.alignWith(brace, tokens[pairing.lineStartOf(header)]);
  return tokens.toSpliced(index, 0, brace);
}
