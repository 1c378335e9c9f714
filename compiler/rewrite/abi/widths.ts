/** Replaces `long` and `long double`, whose widths the ABI chooses, with types that have the kept width in every ABI. */

import { abis } from "../../../runtime/isa/abi.ts";
import type { Analysis } from "../../analyze.ts";
import type { TextEdit } from "../../diagnostics/diagnostic.ts";
import type { Token } from "../../preprocess/token.ts";
import type { Project } from "../../project.ts";
import { isSystemFile, type Span, sameSpan } from "../../source/span.ts";
import { inOrder, type Readings, type Rewrite, spanKey, textAt } from "../rewrite.ts";

const longSize = "abi-long-size";

/** What stands for each of the library's names for `long`, at 32 bits and at 64. */
const counterparts: ReadonlyMap<string, readonly [string | undefined, string]> = new Map([
  ["LONG_MAX", ["INT_MAX", "LLONG_MAX"]],
  ["LONG_MIN", ["INT_MIN", "LLONG_MIN"]],
  ["ULONG_MAX", ["UINT_MAX", "ULLONG_MAX"]],
  ["labs", ["abs", "llabs"]],
  ["atol", ["atoi", "atoll"]],
  ["strtol", [undefined, "strtoll"]],
  ["strtoul", [undefined, "strtoull"]],
]);

export interface Retyping extends Rewrite {
  /** It changes only what a `sizeof` or a limit measures. */
  readonly onlyMeasures?: boolean;
}

export function widthRewrites({ project, kept, other }: Readings): Retyping[] {
  const [ours, theirs] = [kept, other].map(([analysis]) => abis[analysis.options.abi]);
  const isWide = ours.longSize === 8;
  const found = kept.flatMap((analysis) => {
    const { tokens } = analysis.preprocessed;
    const longs = tokens.flatMap((token, index) =>
      token.text === "long" && isOwn(token, project) ? longAt(tokens, index) : [],
    );
    const doubles =
      ours.longDoubleSize < theirs.longDoubleSize ? longs.filter(({ words }) => words.includes("double")) : [];
    const plain = longs.filter(({ words }) => words.filter((word) => /^(long|double|float)$/.test(word)).length === 1);
    return [
      ...doubles.map((each) => retyping(each, "abi-long-double-size", "", project)),
      ...(ours.longSize === theirs.longSize
        ? []
        : [
            ...plain.map((each) => retyping(each, longSize, isWide ? "long long" : narrowWord(each), project)),
            ...suffixes(tokens, isWide, project),
            ...libraryNames(analysis, isWide, project),
          ]),
    ];
  });
  return joined(found);
}

const isOwn = ({ spelledAt, spelling, isSystem }: Token, project: Project): boolean =>
  !isSystem && !isSystemFile(spelledAt.file) && textAt(project, spelledAt) === spelling;

interface Long {
  readonly span: Span;
  /** The keywords of its type. */
  readonly words: readonly string[];
  /** What it declares. Empty in a cast or a `sizeof`. */
  readonly names: readonly string[];
  /** The function among whose parameters it stands. */
  readonly owner?: string;
  readonly isMeasured: boolean;
}

const narrowWord = ({ words }: Long): string => (words.includes("int") || words.includes("unsigned") ? "" : "int");

const typeWords: ReadonlySet<string> = new Set(["long", "int", "signed", "unsigned", "double", "float"]);

function longAt(tokens: readonly Token[], index: number): Long {
  let [first, end] = [index, index + 1];
  while (typeWords.has(tokens[first - 1]?.text)) first--;
  while (typeWords.has(tokens[end].text)) end++;
  const opening = enclosingParenthesis(tokens, first);
  const before = opening === undefined ? undefined : tokens[opening - 1];
  const isParameter = before?.kind === "identifier" && !before.isSystem;
  return {
    span: tokens[index].spelledAt,
    words: tokens.slice(first, end).map(({ text }) => text),
    names: namesFrom(tokens, end),
    owner: isParameter ? before.text : undefined,
    isMeasured: before?.text === "sizeof",
  };
}

function enclosingParenthesis(tokens: readonly Token[], index: number): number | undefined {
  let depth = 0;
  for (let at = index - 1; at >= 0 && !";{}".includes(tokens[at].text); at--) {
    if (tokens[at].text === ")") depth++;
    if (tokens[at].text === "(" && depth-- === 0) return at;
  }
  return undefined;
}

function namesFrom(tokens: readonly Token[], start: number): string[] {
  const names: string[] = [];
  let [depth, isDue] = [0, true];
  for (let at = start; depth >= 0 && at < tokens.length; at++) {
    const { kind, text } = tokens[at];
    const endsHead = depth === 0 && tokens[at - 1].text === ")" && (text === "{" || kind !== "punctuator");
    if (text === ";" || endsHead || (isDue && typeWords.has(text))) break;
    if (isDue && kind === "identifier") names.push(text);
    if (kind === "punctuator") depth += Number("([{".includes(text)) - Number(")]}".includes(text));
    isDue = (text === "," && depth === 0) || (isDue && (text === "*" || text === "("));
  }
  return names;
}

/** With `group`, it is made together with the others of that name, as a prototype is with its definition. */
type Grouped = Retyping & { readonly group?: string };

function retyping(
  { span, words, names, owner, isMeasured }: Long,
  rule: string,
  text: string,
  project: Project,
): Grouped {
  const type = words
    .map((word) => (word === "long" ? text : word))
    .filter(Boolean)
    .join(" ");
  const after = textAt(project, { ...span, start: span.end, end: span.end + 1 });
  const before = textAt(project, { ...span, start: Math.max(0, span.start - 1), end: span.start });
  const removed =
    words.at(-1) === "long" && before === " "
      ? { ...span, start: span.start - 1 }
      : after === " "
        ? { ...span, end: span.end + 1 }
        : span;
  const edits: TextEdit[] = [{ span: text === "" ? removed : span, text }];
  const change = `${type} instead of ${words.join(" ")}`;
  if (owner) return { rule, span, edits, title: `Give ${owner} parameters of ${change}`, group: `${owner}()` };
  if (names.length > 0)
    return { rule, span, edits, title: `Declare ${names.join(", ")} with ${change}`, group: names.join() };
  return { rule, span, edits, title: `${isMeasured ? "Measure" : "Cast to"} ${change}`, onlyMeasures: isMeasured };
}

function joined(found: readonly Grouped[]): Retyping[] {
  const groups = new Map<string, Retyping>();
  for (const { group, ...rewrite } of new Map(found.map((each) => [spanKey(each.span), each])).values()) {
    const key = group ? `${rewrite.rule} ${group}` : spanKey(rewrite.span);
    const first = groups.get(key);
    groups.set(key, first ? { ...first, edits: [...first.edits, ...rewrite.edits] } : rewrite);
  }
  return inOrder([...groups.values()]);
}

function suffixes(tokens: readonly Token[], isWide: boolean, project: Project): Retyping[] {
  return tokens.flatMap((token) => {
    const [, digits, letter, rest] = /^((?:0x[\da-f]+|\d+)u?)(l)(u?)$/i.exec(token.spelling) ?? [];
    if (token.kind !== "number" || !digits || !isOwn(token, project)) return [];
    return replacement(token.spelledAt, token.spelling, `${digits}${isWide ? letter + letter : ""}${rest}`);
  });
}

function libraryNames({ preprocessed, checked }: Analysis, isWide: boolean, project: Project): Retyping[] {
  const macros = preprocessed.macroUses.filter(({ macro }) => isSystemFile(macro.nameSpan?.file ?? ""));
  const functions = checked.occurrences.filter(
    (each) => each.kind === "symbol" && !sameSpan(each.span, each.entity.span) && isSystemFile(each.entity.span.file),
  );
  return [...macros, ...functions].flatMap(({ span }) => {
    const name = isSystemFile(span.file) ? "" : textAt(project, span);
    const text = counterparts.get(name)?.[isWide ? 1 : 0];
    return text ? { ...replacement(span, name, text), onlyMeasures: name.includes("LONG") } : [];
  });
}

const replacement = (span: Span, before: string, text: string): Retyping => ({
  rule: longSize,
  span,
  title: `Write ${before} as ${text}`,
  edits: [{ span, text }],
});
