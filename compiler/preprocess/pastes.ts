/** Finds what slides, web pages and chat windows do to a program, and the edits that undo it. */
import type { Replacement } from "./edited-text.ts";

type PasteCause =
  | "curly quotes"
  | "long dashes"
  | "non-breaking spaces"
  | "invisible characters"
  | "full-width characters"
  | "typeset symbols"
  | "Markdown fences"
  | "line numbers";

export interface PasteRepair extends Replacement {
  readonly cause: PasteCause;
}

/** In order, and without overlaps. Strings and comments are left alone. */
export function findPasteRepairs(text: string): PasteRepair[] {
  const repairs = lineNumbers(text);
  const all = /[^\0-\x7f]|```|^~~~/m.test(text) ? repairs.concat(foreignText(text)) : repairs;
  let end = 0;
  return all
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((repair) => {
      if (repair.start < end) return false;
      end = repair.end;
      return true;
    });
}

/** No C file starts with a number, so a run of rising ones from the first line on must be a listing's margin. */
function lineNumbers(text: string): PasteRepair[] {
  if (!/^\d/.test(text.trimStart().replace(/^```.*\s*/, ""))) return [];
  const repairs: PasteRepair[] = [];
  let expected: number | undefined;
  for (const { index, 0: margin, 1: digits } of text.matchAll(/^[ \t\xa0]*(\d+)(?:[.:)]| ?\|)?[ \t]?/gm)) {
    if (expected !== undefined && Number(digits) !== expected) continue;
    expected = Number(digits) + 1;
    repairs.push({ start: index, end: index + margin.length, text: "", cause: "line numbers" });
  }
  return repairs.length > 1 ? repairs : [];
}

const curlyDouble = "“”„‟″＂«»";
const curlySingle = "‘’‚‛′＇´";

function foreignText(text: string): PasteRepair[] {
  const repairs: PasteRepair[] = [];
  const fences: PasteRepair[] = [];
  const landmark =
    /\/\/.*|\/\*|#[ \t]*(?:error|warning)\b.*|```.*|^~~~+(?:c|C|cpp)?[ \t]*$|\b\d+(?:[xXbB]\w*)?(?:'\w+)+|["']|[^\0-\x7f]/gm;
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    const { index: start, 0: found } = match;
    if (found === "/*") landmark.lastIndex = endOfComment(text, start);
    else if (/^(```|~~~)/.test(found))
      fences.push({ start, end: start + found.length, text: "", cause: "Markdown fences" });
    else if (`"'${curlyDouble}${curlySingle}`.includes(found)) landmark.lastIndex = readLiteral(text, start, repairs);
    else if (found.length === 1) repairs.push(...plainForm(text, start));
  }
  return repairs.concat(fences, proseAround(fences, text));
}

function endOfComment(text: string, start: number): number {
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? text.length : close + 2;
}

/** A straight quote closes a literal that a straight one opened, if there is any; else the first of either kind does. */
function readLiteral(text: string, open: number, repairs: PasteRepair[]): number {
  const isDouble = `"${curlyDouble}`.includes(text[open]);
  const [straight, curly] = isDouble ? ['"', curlyDouble] : ["'", curlySingle];
  const straighten = (start: number): void => {
    if (text[start] !== straight) repairs.push({ start, end: start + 1, text: straight, cause: "curly quotes" });
  };
  const close =
    (text[open] === straight ? findQuote(text, open, straight) : undefined) ?? findQuote(text, open, straight + curly);
  straighten(open);
  if (close === undefined) return endOfLine(text, open);
  straighten(close);
  return close + 1;
}

function endOfLine(text: string, start: number): number {
  const ending = /[\r\n]|$/g;
  ending.lastIndex = start;
  return ending.exec(text)?.index ?? text.length;
}

function findQuote(text: string, open: number, marks: string): number | undefined {
  for (let at = open + 1; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
    if (marks.includes(text[at])) return at;
    if (text[at] === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return undefined;
}

// biome-ignore format: a table
const typesetSymbols: Readonly<Record<string, string>> = {
  "×": "*", "∗": "*", "÷": "/", "⁄": "/", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "…": "...", "ˆ": "^", "˜": "~",
  "∼": "~", "\u037e": ";", "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl",
};
const ideographicMarks: Readonly<Record<string, string>> = {
  "。": ".",
  "、": ",",
  "【": "[",
  "】": "]",
  "《": "<",
  "》": ">",
};

function plainForm(text: string, start: number): PasteRepair[] {
  const character = text[start];
  const as = (plain: string, cause: PasteCause): PasteRepair[] => [{ start, end: start + 1, text: plain, cause }];
  if (/[\u2010-\u2015\u2212]/.test(character)) return as(isDecrement(text, start) ? "--" : "-", "long dashes");
  if (/[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/.test(character)) return as("", "invisible characters");
  if (/[\x85\u2028\u2029]/.test(character)) return as("\n", "invisible characters");
  if (/[\u3000\uff01-\uff5e]/.test(character)) return as(character.normalize("NFKC"), "full-width characters");
  if (/\s/.test(character)) return as(" ", "non-breaking spaces");
  if (character in ideographicMarks) return as(ideographicMarks[character], "full-width characters");
  return character in typesetSymbols ? as(typesetSymbols[character], "typeset symbols") : [];
}

/** Word processors turn `i--` into one dash. It cannot be a minus sign if no operand follows, or it starts a statement. */
const isDecrement = (text: string, dash: number): boolean =>
  /^ *[;),\]]/.test(text.slice(dash + 1, dash + 9)) || /[;{}]\s*$/.test(text.slice(Math.max(0, dash - 40), dash));

/** The sentences before, between and after fenced code become comments, so that the fix loses nothing. */
function proseAround(fences: readonly PasteRepair[], text: string): PasteRepair[] {
  if (fences.length === 0 || fences.length % 2 === 1) return [];
  const repairs: PasteRepair[] = [];
  for (let index = 0; index <= fences.length; index += 2) {
    const from = index === 0 ? 0 : fences[index - 1].end;
    const outside = text.slice(from, fences[index]?.start);
    const prose = outside.trim();
    if (prose === "" || /[;{}]$|^#[a-z]|\*\/|^\/\//m.test(prose)) continue;
    const start = from + outside.indexOf(prose);
    repairs.push({ start, end: start + prose.length, text: `/* ${prose} */`, cause: "Markdown fences" });
  }
  return repairs;
}
