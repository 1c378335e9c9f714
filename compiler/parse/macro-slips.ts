/** Mends the uses of `#define SIZE 8;` and `#define SIZE = 8`, and blames the definition, where the mistake is. */
import type { Reporter } from "../diagnostics/reporter.ts";
import type { MacroDefinition, Preprocessed, Token } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";
import { punctuationInMacro } from "./messages/punctuation.ts";

/** The marks that a statement can start with, or that end a block. */
const statementMarks = new Set(["(", "{", "}", "[", ";", "*", "&", "+", "-", "~", "!", "++", "--"]);

/** Only a mark that could not be valid C where it lands is dropped: `x = SIZE;` is left as it is. */
export function dropMacroSlips({ tokens, macros }: Preprocessed, reporter: Reporter): readonly Token[] {
  const suspects = findSuspects(macros);
  if (suspects.size === 0) return tokens;
  /** The open brackets, with `for` standing for the one after that keyword. */
  const open: string[] = [];
  return tokens.filter((token, index) => {
    const { text } = token;
    if (text === "(" || text === "[" || text === "{") open.push(tokens[index - 1]?.text === "for" ? "for" : text);
    else if (text === ")" || text === "]" || text === "}") open.pop();
    // A semicolon of the program's own ends a statement, whatever bracket another mistake has left open.
    else if (text === ";" && !token.origin) while (/^[([]$/.test(open.at(-1) ?? "")) open.pop();
    const macro = suspects.get(token.spelledAt);
    if (!macro || !(text === "=" ? lacksTarget(tokens[index - 1]) : cutsShort(tokens, index, open.at(-1)))) return true;
    reporter.report(punctuationInMacro, { token, macro });
    return false;
  });
}

function findSuspects(macros: readonly MacroDefinition[]): Map<Span, MacroDefinition> {
  const suspects = new Map<Span, MacroDefinition>();
  for (const macro of macros) {
    if (!macro.nameSpan || macro.body.length < 2) continue;
    const [first, last] = [macro.body[0], macro.body[macro.body.length - 1]];
    if (first.text === "=") suspects.set(first.spelledAt, macro);
    if (last.text === ";") suspects.set(last.spelledAt, macro);
  }
  return suspects;
}

const lacksTarget = (before: Token | undefined): boolean =>
  before?.kind === "keyword" || (before?.kind === "punctuator" && ![")", "]", "}", "++", "--"].includes(before.text));

function cutsShort(tokens: readonly Token[], index: number, bracket: string | undefined): boolean {
  if (bracket === "(" || bracket === "[") return true;
  if (bracket === "for") return countForSemicolons(tokens, index) > 2;
  const next = tokens[index + 1];
  if (next.text === "*") return tokens[index + 2].kind === "number";
  if (next.text === ";") return tokens[index + 2].text === "else";
  return next.kind === "punctuator" && !statementMarks.has(next.text);
}

/** Those of the header around `index`. No real header reaches further than this looks. */
function countForSemicolons(tokens: readonly Token[], index: number): number {
  const nearby = tokens.slice(Math.max(0, index - 100), index + 100);
  const start = nearby.findLastIndex(({ text }, at) => text === "for" && at < Math.min(index, 100));
  let count = 0;
  let depth = 0;
  for (const { text } of nearby.slice(start + 1)) {
    if (text === ";") count++;
    else if (text === "(") depth++;
    else if (text === ")" && --depth === 0) break;
  }
  return count;
}
