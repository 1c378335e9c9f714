/**
 * The type of an expression in the middle of a statement that is still being typed. Such a statement seldom parses, so
 * the compiler is shown the text before it, then the expression alone, then the braces that close the function.
 */
import { asWritten, walk } from "../check/lint/walk.ts";
import type { CType } from "../check/types.ts";
import type { Token } from "../preprocess/token.ts";
import type { AssistContext } from "./context.ts";
import { analyzeVariant } from "./variant.ts";
import { closingBracket, enclosingBracket, selectsMember } from "./written.ts";

const endsOperand = (token: Token | undefined): boolean =>
  token?.kind === "identifier" || [")", "]", "++", "--"].includes(token?.text ?? "");

const headsStatement = (token: Token | undefined): boolean =>
  ["if", "while", "for", "switch"].includes(token?.text ?? "");

/** The index at which the postfix expression that ends the tokens starts, if one does. */
function operandStart(tokens: readonly Token[]): number | undefined {
  let start: number | undefined;
  for (let at = tokens.length - 1; endsOperand(tokens[at]); at--) {
    const { kind, text } = tokens[at];
    if (kind === "identifier") {
      start = at;
      if (!selectsMember(tokens[--at])) break;
    } else if (text === ")" || text === "]") {
      at = enclosingBracket(tokens, at);
      if (at < 0 || headsStatement(tokens[at - 1])) break;
      start = at;
    }
  }
  return start;
}

interface Surroundings {
  /** The index of the first token of the unfinished statement. */
  readonly statement: number;
  readonly openBlocks: number;
}

/** The braces of an initializer, like parentheses, belong to the statement around them. */
function surroundingsOf(tokens: readonly Token[]): Surroundings {
  const open: ("block" | "bracket")[] = [];
  let statement = 0;
  for (const [index, { text }] of tokens.entries()) {
    const isInBracket = open.at(-1) === "bracket";
    const isBlockBrace = !isInBracket && (text === "}" || (text === "{" && tokens[index - 1]?.text !== "="));
    if (text === "{" || text === "(" || text === "[") open.push(isBlockBrace ? "block" : "bracket");
    else if (text === "}" || (isInBracket && (text === ")" || text === "]"))) open.pop();
    if (isBlockBrace || (text === ";" && !isInBracket)) statement = index + 1;
  }
  return { statement, openBlocks: open.filter((kind) => kind === "block").length };
}

const spell = (tokens: readonly Token[]): string => tokens.map(({ spelling }) => spelling).join(" ");

/** The loops that the statement starts, with nothing but the variables that they declare. */
function loopHeads(statement: readonly Token[]): string {
  const heads = statement.flatMap(({ text }, index) => {
    if (text !== "for") return [];
    const head = statement.slice(index, closingBracket(statement, index + 1) + 1);
    const end = head.findIndex((token) => token.text === ";");
    return end < 0 ? [] : [`${spell(head.slice(0, end))};;) `];
  });
  return heads.join("");
}

function probe(
  context: AssistContext,
  before: readonly Token[],
  expression: readonly Token[],
  lead: (statement: readonly Token[]) => string,
): CType | undefined {
  const { statement, openBlocks } = surroundingsOf(before);
  const { name, text } = context.file;
  const kept = text.slice(0, (before[statement] ?? expression[0]).span.start);
  const prefix = `${kept}\n${openBlocks === 0 ? "void __probe() " : ""}{ ${lead(before.slice(statement))}`;
  const { checked } = analyzeVariant(
    context,
    `${prefix}${spell(expression)};${"}".repeat(Math.max(1, openBlocks + 1))}`,
  );
  let type: CType | undefined;
  for (const item of checked.unit.items) {
    if (item.kind !== "function" || item.span.file !== name) continue;
    walk(item.body, {
      enter: (node) => {
        if (node.kind === "expression" && node.span.start >= prefix.length) type ??= asWritten(node.expression).type;
        return node.span.end >= prefix.length;
      },
    });
  }
  return type;
}

/** The type of the postfix expression at the end of the tokens, which are the file's up to some place. */
export function typeOfOperand(context: AssistContext, tokens: readonly Token[]): CType | undefined {
  const start = operandStart(tokens);
  return start === undefined ? undefined : probe(context, tokens.slice(0, start), tokens.slice(start), loopHeads);
}

/** The type of the variable whose initializer's outer braces are open at the end of the tokens. */
export function typeBeingInitialized(context: AssistContext, tokens: readonly Token[]): CType | undefined {
  const brace = enclosingBracket(tokens, tokens.length);
  const name = tokens[brace - 2];
  if (tokens[brace]?.text !== "{" || tokens[brace - 1]?.text !== "=" || name?.kind !== "identifier") return undefined;
  return probe(context, tokens.slice(0, brace - 1), [name], (declaration) => `${spell(declaration)}; `);
}
