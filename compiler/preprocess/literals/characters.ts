/** The values of character constants and string literals (manual 3.4.2, 3.4.3, 3.5). */
import { escapeCharacter, standardEscapes } from "../../dialect/rules/preprocessing.ts";
import { wideLiterals } from "../../dialect/rules/syntax.ts";
import { plainChar } from "../../dialect/rules/types.ts";
import type { Span } from "../../source/span.ts";
import type { FrontEndContext } from "../context.ts";
import { admitModern } from "../extensions.ts";
import { notTraditional } from "../messages/dialects.ts";
import {
  emptyCharacter,
  invalidEscape,
  longCharacter,
  multipleCharacters,
  unknownEscape,
} from "../messages/literals.ts";
import type { Encoding, Token } from "../token.ts";

/** The largest value of one element of a literal. */
function unitLimit(encoding: Encoding, { dialect }: FrontEndContext): number {
  if (encoding === "L") return dialect.abi.wideCharType === "int" ? 0xffffffff : 0xff;
  return { "": 0xff, u: 0xffff, U: 0xffffffff }[encoding];
}

// biome-ignore format: a table
const simpleEscapes: Readonly<Record<string, number>> = {
  a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, "?": 63, "\\": 92,
};

export function encodingOf(token: Token, context: FrontEndContext): Encoding {
  const { spelling, span, isSystem } = token;
  const prefix = spelling[0];
  if (prefix === "L") {
    if (!isSystem && context.dialect.apply(wideLiterals, span) === "error") {
      context.reporter.report(notTraditional, { span, what: "wide characters", surplus: part(token, 0, 1) });
    }
    return prefix;
  }
  if (prefix !== "u" && prefix !== "U") return "";
  admitModern(context, token, "A Unicode prefix on a literal", "C11");
  return spelling[1] === "8" ? "" : prefix;
}

/** Part of a token, if its characters stand in the text just as they are spelled. */
function part({ spelledAt, spelling }: Token, start: number, end: number): Span | undefined {
  if (spelledAt.end - spelledAt.start !== spelling.length) return undefined;
  return { file: spelledAt.file, start: spelledAt.start + start, end: spelledAt.start + end };
}

/** Appends what stands between the token's quotes to `units`. */
export function decodeUnits(token: Token, encoding: Encoding, units: number[], context: FrontEndContext): void {
  const { spelling } = token;
  const limit = unitLimit(encoding, context);
  const close = spelling.length - 1;
  let at = spelling.indexOf(spelling[close]) + 1;
  while (at < close) {
    const code = spelling.codePointAt(at) ?? 0;
    if (spelling[at] === "\\") at += decodeEscape(token, at, limit, units, context);
    else {
      encode(code, limit, units);
      at += code > 0xffff ? 2 : 1;
    }
  }
}

function encode(code: number, limit: number, units: number[]): void {
  const hasBytes = limit === 0xff;
  if (code < 0x80 || (!hasBytes && code <= limit)) units.push(code);
  else if (hasBytes) units.push(...new TextEncoder().encode(String.fromCodePoint(code)));
  else units.push(0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
}

/** Returns how many characters it read. After a backslash that means nothing, that is the backslash alone. */
function decodeEscape(token: Token, at: number, limit: number, units: number[], context: FrontEndContext): number {
  const { dialect, reporter } = context;
  const letter = token.spelling[at + 1];
  const spanOf = (length: number): Span => part(token, at, at + length) ?? token.span;
  const isTooNew =
    (letter === "a" || letter === "x") &&
    !token.isSystem &&
    dialect.apply(standardEscapes, spanOf(2)) === "plain letters";
  if (!isTooNew && letter in simpleEscapes) {
    units.push(simpleEscapes[letter]);
    return 2;
  }
  if (letter === "e" && !token.isSystem && dialect.apply(escapeCharacter, spanOf(2)) === "escape") {
    units.push(27);
    return 2;
  }
  const pattern = /\\(?:[0-7]{1,3}|x\p{AHex}*|u\p{AHex}{0,4}|U\p{AHex}{0,8})/uy;
  pattern.lastIndex = at;
  const sequence = isTooNew ? undefined : pattern.exec(token.spelling)?.[0];
  if (!sequence) {
    reporter.report(unknownEscape, { span: spanOf(2), letter, isTooNew });
    return 1;
  }
  const span = spanOf(sequence.length);
  const isUniversal = letter === "u" || letter === "U";
  const fault = isUniversal ? appendUniversal(sequence, limit, units) : appendCode(sequence, limit, units);
  if (fault) reporter.report(invalidEscape, { span, sequence, fault });
  else if (isUniversal) admitModern(context, { span, isSystem: token.isSystem }, "A universal character name", "C99");
  return sequence.length;
}

/** Returns what is wrong with the sequence, if anything. */
function appendCode(sequence: string, limit: number, units: number[]): string | undefined {
  const code = sequence[1] === "x" ? Number.parseInt(sequence.slice(2), 16) : Number.parseInt(sequence.slice(1), 8);
  const fits = code <= limit;
  units.push(fits ? code : 0);
  if (Number.isNaN(code)) return "needs hexadecimal digits after the x";
  return fits ? undefined : "is too large for one character";
}

function appendUniversal(sequence: string, limit: number, units: number[]): string | undefined {
  const digits = sequence[1] === "u" ? 4 : 8;
  const code = Number.parseInt(sequence.slice(2), 16);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  encode(isCharacter && sequence.length === digits + 2 ? code : 0, limit, units);
  if (sequence.length < digits + 2) return `needs ${digits} hexadecimal digits`;
  return isCharacter ? undefined : "is not a character of Unicode";
}

/** Undefined, after a message, if the constant has no value. */
export function decodeCharacter(token: Token, encoding: Encoding, context: FrontEndContext): number | undefined {
  const { dialect, reporter } = context;
  const units: number[] = [];
  decodeUnits(token, encoding, units, context);
  if (units.length === 0 || (units.length > 4 && encoding === "")) {
    reporter.report(units.length === 0 ? emptyCharacter : longCharacter, token);
    return undefined;
  }
  if (units.length > 1) reporter.report(multipleCharacters, token);
  if (encoding !== "") return units[0];
  if (units.length > 1) return units.reduce((packed, unit) => (packed << 8) | unit);
  const [code] = units;
  if (code < 0x80) return code;
  const valueIf = (sign: string): number => (sign === "signed" ? code - 0x100 : code);
  return valueIf(dialect.apply(plainChar, token.span, (sign) => `${token.spelling} is ${valueIf(sign)}.`));
}
