/** The colours that cannot be told from the text alone, because they depend on the dialect or on declarations. */
import { trigraphs } from "../dialect/rules/preprocessing.ts";
import type { TokenKind } from "../preprocess/token.ts";
import { type Span, spanContains } from "../source/span.ts";
import type { AssistContext } from "./context.ts";
import { mentionsOf } from "./mentions.ts";
import { readWritten, vocabularyOf } from "./written.ts";

export type Colour = "plain" | "keyword" | "type" | "number" | "string" | "macro" | "skipped";

export interface Coloured {
  readonly span: Span;
  readonly colour: Colour;
}

/** Some dialects reserve these, and others leave them to the program. */
const disputedWords: ReadonlySet<string> = new Set(["inline", "restrict", "fortran"]);

const tokenColours: Partial<Record<TokenKind, Colour>> = {
  keyword: "keyword",
  number: "number",
  string: "string",
  character: "string",
};

export function coloursOf(context: AssistContext): Coloured[] {
  const { analysis, file } = context;
  const names = mentionsOf(analysis).flatMap(({ kind, entity, span }): Coloured[] => {
    if (kind === "macro") return [{ span, colour: "macro" }];
    return kind === "tag" || (kind === "symbol" && entity.kind === "typedef") ? [{ span, colour: "type" }] : [];
  });
  const replaced = analysis.ruleUses
    .filter(({ rule, value }) => rule === trigraphs.id && value === "replaced")
    .map(({ span }): Coloured => ({ span, colour: "macro" }));
  return [...disputedTokens(context), ...names, ...replaced, ...skippedLines(context)].filter(
    ({ span }) => span.file === file.name,
  );
}

/** Without line comments, `//*` is a division sign and a block comment, and the rest of its line is code. */
function disputedTokens({ analysis: { options }, file }: AssistContext): Coloured[] {
  const { tokens, comments } = readWritten(file, options);
  const disputed = tokens.filter(({ spelling }) => disputedWords.has(spelling));
  for (const { kind, nextToken } of vocabularyOf(options).hasLineComments ? [] : comments) {
    if (kind !== "ambiguous") continue;
    for (let at = nextToken; at < tokens.length && (at === nextToken || !tokens[at].startsLine); at++) {
      disputed.push(tokens[at]);
    }
  }
  return disputed.map(({ span, kind }) => ({ span, colour: tokenColours[kind] ?? "plain" }));
}

/** A guarded header is skipped when it is included again. Lines that were compiled even once are not dimmed. */
function skippedLines({ analysis: { preprocessed }, file }: AssistContext): Coloured[] {
  const compiled = [
    ...preprocessed.tokens.map(({ span }) => span),
    ...preprocessed.macros.flatMap(({ nameSpan }) => nameSpan ?? []),
  ].filter((span) => span.file === file.name);
  const isUnit = file.name === preprocessed.file.name;
  return preprocessed.skipped
    .filter((lines) => lines.file === file.name && (isUnit || !compiled.some((span) => spanContains(lines, span))))
    .map((span) => ({ span, colour: "skipped" }));
}
