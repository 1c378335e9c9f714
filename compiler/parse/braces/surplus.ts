/** Explains a `}` that has nothing to close: either a `{` is missing, or some `}` is one too many. */
import { isWord } from "../../preprocess/make-token.ts";
import { classOf } from "../lookahead.ts";
import { isStatementKeyword } from "../recovery.ts";
import type { Pairing } from "./pairing.ts";

export type Surplus =
  | { readonly kind: "opening"; readonly after: number; readonly close: number; readonly certain: boolean }
  | { readonly kind: "extra"; readonly close: number }
  /** It stands where a `)` is due. */
  | { readonly kind: "mistyped"; readonly close: number };

export function explainSurplus(pairing: Pairing, surplus: number): Surplus {
  const mistyped = findMistyped(pairing, surplus);
  if (mistyped !== undefined) return { kind: "mistyped", close: mistyped };
  const after = endOfBracelessHeader(pairing, surplus);
  if (after !== undefined) return { kind: "opening", after, close: surplus, certain: false };
  const byLayout = explainByLayout(pairing, surplus);
  const byGrammar = explainStrayStatement(pairing, surplus);
  const placeOf = (fault: Surplus): number => (fault.kind === "opening" ? fault.after : fault.close);
  return byGrammar && placeOf(byGrammar) < placeOf(byLayout) ? byGrammar : byLayout;
}

/** C lets the body of a `switch` or a `do` go without braces, but hardly anyone writes it so. */
function endOfBracelessHeader(pairing: Pairing, surplus: number): number | undefined {
  for (let index = surplus - 1; index > 0 && !endsSoundFunction(pairing, index); index--) {
    const [text, next] = [pairing.textAt(index), pairing.textAt(index + 1)];
    if ((text === "do" && next !== "{") || (text === ")" && next === "case")) return index;
  }
  return undefined;
}

const endsSoundFunction = (pairing: Pairing, index: number): boolean =>
  pairing.textAt(index) === "}" && pairing.indentAt(index) === 0 && classOf(pairing.tokens[index + 1]) !== undefined;

/** However the code is laid out, the mistake comes before the first statement that is outside every function. */
function explainStrayStatement(pairing: Pairing, surplus: number): Surplus | undefined {
  let fault: Surplus | undefined;
  for (let index = 0; index < surplus; index++) {
    const token = pairing.tokens[index];
    const next = pairing.tokens[index + 1];
    if (isStatementKeyword(token) || (token.text === "(" && next.kind === "string")) return fault;
    if (token.text === "{") {
      const isBody = /^[);]$/.test(pairing.textAt(index - 1));
      index = pairing.partnerOf(index) ?? surplus;
      if (isBody) fault = { kind: "extra", close: index };
    } else if (token.text === ")" && next.startsLine && isWord(next)) {
      fault = { kind: "opening", after: index, close: surplus, certain: false };
    }
  }
  return undefined;
}

function explainByLayout(pairing: Pairing, surplus: number): Surplus {
  const close = firstOutOfPlace(pairing, surplus);
  if (!pairing.startsLine(close)) {
    const after = endOfHeaderInLine(pairing, close);
    return after === undefined ? { kind: "extra", close } : { kind: "opening", after, close, certain: false };
  }
  let header = close - 1;
  while (header > 0 && pairing.indentAt(header) > pairing.indentAt(close)) header--;
  const endsEarly =
    pairing.textAt(header) === "}" && header < close - 1 && pairing.indentAt(header) === pairing.indentAt(close);
  if (endsEarly) return { kind: "extra", close: header };
  const after = endOfHeaderAbove(pairing, header, close);
  return after === undefined ? { kind: "extra", close } : { kind: "opening", after, close, certain: true };
}

/** The first `}` whose innermost open bracket is a `(` on its own line. */
function findMistyped({ tokens }: Pairing, surplus: number): number | undefined {
  const open: string[] = [];
  for (let index = 0; index <= surplus; index++) {
    const { text, startsLine } = tokens[index];
    if (startsLine) open.length = 0;
    if (text === "}" && open.at(-1) === "(") return index;
    if (text === "(" || text === "{") open.push(text);
    else if (text === ")" || text === "}") open.pop();
  }
  return undefined;
}

/** The first `}` since the last sound function that stands further right than the `{` that it closes. */
function firstOutOfPlace(pairing: Pairing, surplus: number): number {
  let found = surplus;
  for (let index = surplus - 1; index >= 0; index--) {
    const open = pairing.partnerOf(index);
    if (open === undefined || open > index) continue;
    const isList = pairing.opensList(open);
    const isAlone = pairing.startsLine(index);
    if (
      isList &&
      !isAlone &&
      pairing.textAt(index + 1) === "," &&
      pairing.textAt(open - 1) === "=" &&
      pairing.textAt(index + 2) === "{"
    )
      found = index;
    else if (pairing.isWellPaired(index) && pairing.indentAt(index) === 0) break;
    else if ((isAlone || !isList) && pairing.indentAt(index) > pairing.indentAt(open)) found = index;
  }
  return found;
}

/** The last token of the line that seems to introduce the block. The search goes up from the token `from`. */
function endOfHeaderAbove(pairing: Pairing, from: number, close: number): number | undefined {
  // In unindented code, and among case labels, the header's line is as far left as the others.
  for (let index = from; index >= 0; index--) {
    const text = pairing.textAt(index);
    if (text === "{" || text === "}") return undefined;
    if (!pairing.startsLine(index + 1)) continue;
    if (pairing.indentAt(index) <= pairing.indentAt(close) && !";:,".includes(text)) return index;
    if (text === ";" && index === from && from < close - 1) return undefined;
  }
  return undefined;
}

/** For a block or list that is written on one line. */
function endOfHeaderInLine(pairing: Pairing, close: number): number | undefined {
  const { tokens } = pairing;
  let listStart: number | undefined;
  for (let index = pairing.lineStartOf(close); index < close - 1; index++) {
    const [before, text, next] = [pairing.textAt(index - 1), pairing.textAt(index), tokens[index + 1]];
    if (next.text === "{" || next.text === "if") continue;
    if ((text === ")" && isWord(next)) || text === "else" || text === "do") return index;
    if ((/^(struct|union)$/.test(text) || /^(struct|union)$/.test(before)) && classOf(next)) return index;
    if (before === "enum" && next.kind === "identifier") return index;
    if ((text === "," && before === "}") || (text === "=" && listStart === undefined)) listStart = index;
  }
  return /^[;}]$/.test(pairing.textAt(close - 1)) ? undefined : listStart;
}
