/** Decides what starts here, when that takes more than one token: above all, whether a name is meant as a type. */
import { nearestName } from "../names/nearest-name.ts";
import type { Token } from "../preprocess/token.ts";
import { editableSpan } from "./layout.ts";
import { misspeltKeyword } from "./messages/statements.ts";
import type { Parser, Position } from "./parser.ts";
import { findClosing } from "./recovery.ts";

type SpecifierClass = "storage" | "qualifier" | "function" | "basic" | "tag" | "typeof" | "other";

const words: Readonly<Record<SpecifierClass, string>> = {
  storage: "typedef extern static auto register _Thread_local",
  qualifier: "const volatile restrict _Atomic",
  function: "inline _Noreturn",
  basic: "void char short int long float double signed unsigned _Bool _Complex",
  tag: "struct union enum",
  typeof: "typeof typeof_unqual",
  other: "_Alignas __attribute__ __auto_type _Imaginary __int128 fortran",
};

const classes: ReadonlyMap<string, SpecifierClass> = new Map(
  (Object.keys(words) as SpecifierClass[]).flatMap((name) =>
    words[name].split(" ").map((word) => [word, name] as const),
  ),
);

export const classOf = ({ kind, text }: Token): SpecifierClass | undefined =>
  kind === "keyword" ? classes.get(text) : undefined;

const isUnknown = (parser: Parser, { kind, text }: Token): boolean =>
  kind === "identifier" && !parser.scopes.isDeclared(text);

export const isTypedefName = (parser: Parser, { kind, text }: Token): boolean =>
  kind === "identifier" && parser.scopes.isType(text);

export const startsAttribute = (parser: Parser): boolean =>
  parser.at("__attribute__") || (parser.at("[") && parser.peek().text === "[");

/** Keywords of C23, or of another mode, that a program may also use as its own names: by spelling, what they mean. */
const softKeywords: ReadonlyMap<string, string> = new Map([
  ["inline", "inline"],
  ["restrict", "restrict"],
  ["fortran", "fortran"],
  ["thread_local", "_Thread_local"],
  ["typeof", "typeof"],
  ["typeof_unqual", "typeof_unqual"],
  ["alignas", "_Alignas"],
  ["alignof", "_Alignof"],
  ["static_assert", "_Static_assert"],
  ["asm", "asm"],
]);
export const softModifiers = ["inline", "restrict", "fortran", "_Thread_local", "_Alignas"];
export const softSpecifiers = [...softModifiers, "typeof", "typeof_unqual"];
const softStarters = [...softSpecifiers, "_Static_assert", "asm"];
const takesOperand = new Set(["typeof", "typeof_unqual", "alignas", "alignof", "static_assert"]);

/** The keyword that the name at `distance` stands for, if nothing declares it and it is used as that keyword is. */
function softKeywordAt(parser: Parser, distance: number): string | undefined {
  const token = parser.peek(distance);
  const keyword = softKeywords.get(token.text);
  if (!keyword || !isUnknown(parser, token)) return undefined;
  const next = parser.peek(distance + 1);
  if (takesOperand.has(token.text)) return next.text === "(" ? keyword : undefined;
  if (keyword === "asm")
    return next.kind === "keyword" || parser.peek(distance + 2).kind === "string" ? keyword : undefined;
  return next.kind === "identifier" || next.text === "*" || classOf(next) ? keyword : undefined;
}

/** `allowed` lists the keywords that can stand here, since a function may well be named `typeof` or `alignof`. */
export function promoteSoftKeyword(parser: Parser, allowed: readonly string[]): void {
  const keyword = parser.token.kind === "identifier" && softKeywordAt(parser, 0);
  if (keyword && allowed.includes(keyword)) parser.reinterpret("keyword", keyword);
}

/** Whether a name that is no typedef is nevertheless written where only a type makes sense, as in `Int count;`. */
export function isMeantAsType(parser: Parser, position: Position, distance = 0): boolean {
  const token = parser.peek(distance);
  const next = parser.peek(distance + 1);
  if (token.kind !== "identifier" || token.isDamaged) return false;
  const isKnown = parser.scopes.isDeclared(token.text);
  if (next.kind === "identifier") return !next.startsLine || (position === "file" && !isKnown);
  if (position === "parameter" || position === "type-name") return true;
  if (isKnown) return position !== "block" && next.text === "*";
  if (classOf(next) === "qualifier") return true;
  if (next.text === "[")
    return parser.peek(distance + 2).text === "]" && parser.peek(distance + 3).kind === "identifier";
  if (position !== "block") return next.text === "*" || (next.text === "(" && parser.peek(distance + 2).text === "*");
  const name = afterStars(parser, distance + 1);
  return name > distance + 1 && parser.peek(name).kind === "identifier" && /^[=;,[(]$/.test(parser.peek(name + 1).text);
}

function afterStars(parser: Parser, distance: number): number {
  let ahead = distance;
  while (parser.peek(ahead).text === "*") ahead++;
  return ahead;
}

/** Whether a type name starts at `distance`, which is just after a `(`. */
export function startsTypeName(parser: Parser, distance: number): boolean {
  const token = parser.peek(distance);
  if (token.kind !== "identifier") return classOf(token) !== undefined;
  if (parser.scopes.isDeclared(token.text)) return parser.scopes.isType(token.text);
  if (softKeywordAt(parser, distance)?.startsWith("typeof")) return true;
  const close = afterStars(parser, distance + 1);
  if (parser.peek(close).text !== ")") return false;
  const next = parser.peek(close + 1);
  const isOperand = ["identifier", "number", "string", "character"].includes(next.kind) && !next.startsLine;
  return close > distance + 1 || (isOperand && parser.peek(distance - 2).text !== "sizeof");
}

export function startsDeclaration(parser: Parser, position: Position): boolean {
  promoteSoftKeyword(parser, softStarters);
  const { token } = parser;
  if (token.kind !== "identifier") return classOf(token) !== undefined || startsAttribute(parser);
  if (position === "block" && parser.peek().text === ":") return false;
  return parser.scopes.isType(token.text) || isMeantAsType(parser, position);
}

function correctKeyword(parser: Parser, meant: string, keyword = meant): void {
  const { token } = parser;
  parser.mend(misspeltKeyword, { span: token.span, editAt: editableSpan(token), found: token.spelling, meant });
  parser.reinterpret("keyword", keyword);
}

/** Mends `unsinged int` and `strcut point`. A slip in a lone type, as in `itn x`, is the checker's to report. */
export function correctSpecifier(parser: Parser, hasType = false): void {
  const next = parser.peek();
  if (next.kind === "punctuator" && next.text !== "{") return;
  if (!isUnknown(parser, parser.token) || (next.startsLine && next.text !== "{")) return;
  const third = parser.peek(2);
  const isBeforeType =
    (classOf(next) && next.text !== "__attribute__") || (next.kind === "identifier" && third.kind === "identifier");
  const isBeforeTag = next.text === "{" || (next.kind === "identifier" && (third.text === "{" || third.text === "*"));
  if (!isBeforeType && (hasType || !isBeforeTag)) return;
  const meant = nearestName(parser.token.text, isBeforeType ? classes.keys() : words.tag.split(" "));
  if (meant) correctKeyword(parser, meant);
}

/** Mends a statement's first word, but only where no valid program could have a name. */
export function correctStatementKeyword(parser: Parser): void {
  if (!isUnknown(parser, parser.token)) return;
  const meant = nearestName(parser.token.text, keywordsThatFit(parser));
  if (meant) correctKeyword(parser, meant);
}

/** Mends the word after an `if` statement's first branch. Returns whether it stood for `else if`. */
export function correctElse(parser: Parser): boolean {
  const { token } = parser;
  if (!isUnknown(parser, token)) return false;
  const next = parser.peek();
  if (/^el(?:se?)?if$/i.test(token.text) && isControlHeader(parser)) {
    correctKeyword(parser, "else if", "if");
    return true;
  }
  const fits = next.text === "{" || next.kind === "keyword" || next.kind === "identifier";
  if (fits && nearestName(token.text, ["else"])) correctKeyword(parser, "else");
  return false;
}

function keywordsThatFit(parser: Parser): readonly string[] {
  const { kind, text } = parser.peek();
  if (text === "(") return isControlHeader(parser) ? ["if", "while", "for", "switch"] : [];
  if (text === "{") return ["do"];
  if (text === ";") return ["break", "continue", "return"];
  if (kind !== "punctuator" || text === "-" || text === "!")
    return parser.peek(2).text === ":" ? ["case"] : ["return", "goto"];
  return [];
}

/** Whether the parentheses after the current name are followed by a statement, which those of a call never are. */
function isControlHeader(parser: Parser): boolean {
  const close = parser.peek().text === "(" ? findClosing(parser, 1) : undefined;
  if (close === undefined) return false;
  const after = parser.peek(close + 1);
  return after.text === "{" || after.kind === "identifier" || after.kind === "keyword";
}
