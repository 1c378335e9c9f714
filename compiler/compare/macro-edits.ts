/** Rewrites the two tricks of the traditional preprocessor (manual 2.1) with the operators that replaced them. */
import type { Analysis } from "../analyze.ts";
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import type { MacroDefinition, Token } from "../preprocess/token.ts";
import type { Project } from "../project.ts";
import { isSystemFile, type Span } from "../source/span.ts";

interface Rewrite {
  readonly name: string;
  readonly directive: Span;
  readonly before: string;
  readonly after: string;
}

/** `analyses` must be those of an ANSI mode. Traditional C has no # or ##, so it keeps the old definition. */
export function macroEdits(analyses: readonly Analysis[], project: Project): { title: string; edits: TextEdit[] }[] {
  const macros = analyses.flatMap(({ preprocessed }) => preprocessed.macros);
  const rewrites = macros.flatMap((macro) => rewriteOf(macro, project) ?? []);
  if (rewrites.length === 0) return [];
  const names = [...new Set(rewrites.map(({ name }) => name))].join(" and ");
  const operators = new Set(rewrites.flatMap(({ after }) => after.match(/##?/g)?.slice(1) ?? []));
  const edits = rewrites.map(({ directive, before, after }) => ({
    span: directive,
    text: ["#ifdef __STDC__", after, "#else", before, "#endif"].join("\n"),
  }));
  return [{ title: `Define ${names} with ${[...operators].join(" and ")} for ANSI C`, edits }];
}

function rewriteOf({ name, nameSpan, parameters = [], body }: MacroDefinition, project: Project): Rewrite | undefined {
  if (!nameSpan || isSystemFile(nameSpan.file) || body.length === 0) return undefined;
  const lines = project.lines(nameSpan.file);
  const start = lines.startOf(lines.lineOf(nameSpan.start));
  const lastLine = lines.lineOf(body[body.length - 1].spelledAt.end);
  const end = lines.startOf(lastLine) + lines.textOf(lastLine).length;
  let after = "";
  let copied = start;
  for (const [index, token] of body.entries()) {
    const gap = lines.text.slice(copied, token.spelledAt.start);
    const joins = index > 0 && /^\/\*.*\*\/$/s.test(gap) && isWord(body[index - 1]) && isWord(token);
    after +=
      (joins ? " ## " : gap) +
      (withStringizing(token, parameters) ?? lines.text.slice(token.spelledAt.start, token.spelledAt.end));
    copied = token.spelledAt.end;
  }
  after += lines.text.slice(copied, end);
  const before = lines.text.slice(start, end);
  return after === before ? undefined : { name, directive: { file: nameSpan.file, start, end }, before, after };
}

const isWord = ({ kind }: Token): boolean => kind === "identifier" || kind === "keyword" || kind === "number";

/** Undefined unless the token is a literal with a parameter inside. */
function withStringizing({ kind, spelling }: Token, parameters: readonly string[]): string | undefined {
  const inside = spelling.slice(1, -1);
  if (kind === "character") return parameters.includes(inside) ? `#${inside}[0]` : undefined;
  if (kind !== "string") return undefined;
  const pieces: string[] = [];
  let copied = 0;
  for (const { 0: word, index } of inside.matchAll(/\\.|\w+/g)) {
    if (!parameters.includes(word)) continue;
    pieces.push(`"${inside.slice(copied, index)}"`, `#${word}`);
    copied = index + word.length;
  }
  if (pieces.length === 0) return undefined;
  return [...pieces, `"${inside.slice(copied)}"`].filter((piece) => piece !== '""').join(" ");
}
