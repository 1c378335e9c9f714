/** Names in text that the checker never saw: lines that `#if` left out, pragmas, and macros that nothing uses. */
import type { Analysis } from "../analyze.ts";
import type { Token } from "../preprocess/token.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import { placeKey } from "./context.ts";
import { type Mention, mentionsOf, symbolsAt } from "./mentions.ts";
import { closingBracket, enclosingBracket, introducesTag, readWritten, selectsMember } from "./written.ts";

/** The places that would mention the same thing as `related`, as far as scope and the token before can tell. */
export function uncheckedMentions(analyses: readonly Analysis[], related: readonly Mention[]): Span[] {
  const [{ name, kind }] = related;
  const entities = new Set<object | undefined>(related.map(({ entity }) => entity));
  const namesakes = analyses.flatMap(mentionsOf).filter((mention) => mention.name === name);
  const checked = new Set(namesakes.map(({ span }) => placeKey(span)));
  const hasRival = namesakes.some((mention) => mention.kind === kind && !entities.has(mention.entity));

  const fits = (analysis: Analysis, { span }: Token, previous: Token | undefined): boolean => {
    if (kind === "macro") return true;
    if (selectsMember(previous)) return kind === "member" && !hasRival;
    if (introducesTag(previous)) return kind === "tag" && !hasRival;
    if (previous?.text === "goto") return kind === "label" && !hasRival;
    const meaning = symbolsAt(analysis, span.file, span.start).get(name);
    return entities.has(meaning ?? analysis.checked.scopes[0].symbols.get(name));
  };

  return analyses.flatMap((analysis) =>
    [...analysis.preprocessed.sources.values()]
      .filter((source) => !isSystemFile(source.name))
      .flatMap((source) => {
        const { code, directives } = readWritten(source, analysis.options);
        return [code, ...directives.map((directive) => namingPart(directive, name, kind === "macro"))];
      })
      .flatMap((tokens) =>
        tokens.filter(
          (token, index) =>
            token.text === name && !checked.has(placeKey(token.span)) && fits(analysis, token, tokens[index - 1]),
        ),
      )
      .map(({ span }) => span),
  );
}

const arrayPragmas: ReadonlySet<string> = new Set(["distribute", "distribute_reshape", "redistribute", "dynamic"]);

/** The tokens of a directive among which the name would mean what it means outside. */
function namingPart(directive: readonly Token[], name: string, isMacro: boolean): readonly Token[] {
  const [, word, ...operands] = directive;
  switch (word?.text) {
    case "pragma":
      // Outside brackets stand the pragma's own words, except in the few that are followed by a bare array.
      return operands.filter(
        (_, index) => enclosingBracket(operands, index) >= 0 || (index === 1 && arrayPragmas.has(operands[0].text)),
      );
    case "define": {
      const hasParameters = operands[1]?.text === "(" && !operands[1].followsSpace;
      const parameters = hasParameters ? operands.slice(1, closingBracket(operands, 1)) : [];
      return parameters.some(({ text }) => text === name) ? [] : operands.slice(isMacro ? 0 : 1);
    }
    case "if":
    case "elif":
    case "ifdef":
    case "ifndef":
    case "undef":
      return isMacro ? operands : [];
    default:
      return [];
  }
}
