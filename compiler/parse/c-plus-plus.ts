import type { Token } from "../preprocess/token.ts";
import { joinSpans, type Span } from "../source/span.ts";

interface Evidence {
  readonly span: Span;
  readonly evidence: string;
}

/** The first run of tokens that is everyday C++ and can be no part of a C program. */
export function findCPlusPlus(tokens: readonly Token[]): Evidence | undefined {
  for (let index = 0; index + 3 < tokens.length; index++) {
    if (tokens[index].kind !== "identifier" || tokens[index].isSystem) continue;
    const evidence = evidenceAt(tokens, index);
    if (evidence) return { span: joinSpans(tokens[index].span, tokens[index + 1].span), evidence };
  }
  return undefined;
}

function evidenceAt(tokens: readonly Token[], index: number): string | undefined {
  const second = tokens[index + 1];
  const third = tokens[index + 2].text;
  const isBodyNamed = second.kind === "identifier" && third === "{";
  switch (tokens[index].text) {
    case "using":
      return second.text === "namespace" && tokens[index + 2].kind === "identifier" ? '"using namespace"' : undefined;
    case "namespace":
      return isBodyNamed ? "A namespace" : undefined;
    case "class":
      return isBodyNamed || (third === ":" && tokens[index + 3].text === "public") ? "A class" : undefined;
    case "template":
      return second.text === "<" &&
        (third === "typename" || third === "class") &&
        tokens[index + 3].kind === "identifier"
        ? "A template"
        : undefined;
    case "std":
      return second.text === ":" && third === ":" ? '"std::"' : undefined;
    case "cout":
      return second.text === "<<" && tokens[index + 2].kind === "string" ? '"cout"' : undefined;
    default:
      return undefined;
  }
}
