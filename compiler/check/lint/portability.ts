/** Code that takes a PC for granted. Each test asks the table of targets, so none of them speaks under -pc. */

import { type Abi, abis } from "../../../runtime/isa/abi.ts";
import { rangeOf } from "../classify.ts";
import { evaluateConstant, evaluateInteger } from "../constant.ts";
import { constantComparison } from "../messages/lint-expressions.ts";
import {
  fileByteOrder,
  narrowWideString,
  negativeChar,
  noUnicodeLocale,
  pointerInWideInteger,
  randScale,
  yearPastTime,
} from "../messages/portability.ts";
import { quoteSource } from "../quote.ts";
import type { Assignment, Binary, Call, Conversion, StringLiteral, Switch, TranslationUnit } from "../tree.ts";
import { asWritten, type Node } from "../walk.ts";
import type { Linter } from "./context.ts";
import {
  formatMentioned,
  formatOfPath,
  libraryCallee,
  mindsByteOrder,
  transfersIn,
  withoutCasts,
} from "./transfers.ts";

const abiOf = ({ dialect }: Linter): Abi => abis[dialect.options.abi];

const mentions = ({ preprocessed }: Linter, names: RegExp): boolean =>
  preprocessed.tokens.some(({ text, isSystem }) => !isSystem && names.test(text));

export function lintPortability(linter: Linter, node: Node, ancestors: readonly Node[]): void {
  switch (node.kind) {
    case "conversion":
      if (node.reason === "cast") lintPointerHolder(linter, node);
      else if (node.operand.kind === "unary" && !isForBitField(node, ancestors.at(-1))) lintNegativeChar(linter, node);
      break;
    case "binary":
      lintRandScale(linter, node);
      break;
    case "assignment":
      lintYear(linter, node);
      break;
    case "call":
      lintLocale(linter, node, ancestors.at(-1));
      break;
    case "switch":
      lintNegativeCases(linter, node);
      break;
    case "string":
      lintWideString(linter, node, ancestors);
      break;
  }
}

function isForBitField(value: Conversion, parent: Node | undefined): boolean {
  if (value.type.kind !== "integer" || value.type.name !== "char") return false;
  if (parent?.kind === "assignment") return parent.target.kind === "member" && parent.target.member.bits !== undefined;
  const initializers = parent?.kind === "declaration" ? parent.declarators.map((each) => each.initializer) : [];
  return initializers.some((each) => each?.stores.some((store) => store.bits && store.value === value));
}

/** Only where it is stored: a mask such as `~0x20`, or an argument, is most often meant as a byte. */
function lintNegativeChar({ reporter }: Linter, { span, type, operand, reason }: Conversion): void {
  if (type.kind !== "integer" || type.name !== "char" || type.signed) return;
  if (operand.kind !== "unary" || operand.operator !== "-" || reason === "argument") return;
  const value = evaluateInteger(operand);
  if (value !== undefined && value < 0n && value >= -128n) reporter.report(negativeChar, { span, value });
}

/** `case EOF`, where the subject is a plain char. */
function lintNegativeCases(linter: Linter, { subject: promoted, cases }: Switch): void {
  const { type, span } = asWritten(promoted);
  if (type.kind !== "integer" || type.name !== "char" || type.signed) return;
  const facts = { outcome: false, subject: quoteSource(linter, span, "The subject"), type, range: rangeOf(type) };
  for (const { match } of cases)
    if (match && match.value < 0n)
      linter.reporter.report(constantComparison, { ...facts, span: match.expression.span });
}

function lintPointerHolder({ reporter }: Linter, { span, type, operand }: Conversion): void {
  if (type.kind !== "pointer" || type.target.kind !== "pointer" || operand.kind !== "address") return;
  const holder = operand.operand.type;
  if (holder.kind === "integer" && holder.size > type.size)
    reporter.report(pointerInWideInteger, { span, type: holder });
}

function lintRandScale(linter: Linter, { span, operator, left, right }: Binary): void {
  if (operator !== "/" || abiOf(linter).library !== "irix" || libraryCallee(withoutCasts(left)) !== "rand") return;
  const divisor = evaluateConstant(right);
  if (divisor && "value" in divisor && [2 ** 31 - 1, 2 ** 31].includes(Number(divisor.value)))
    linter.reporter.report(randScale, { span });
}

const lastYear = 2038n;

function lintYear(linter: Linter, { span, target, value }: Assignment): void {
  if (target.kind !== "member" || target.member.name !== "tm_year" || abiOf(linter).longSize > 4) return;
  const year = 1900n + (evaluateInteger(value) ?? 0n);
  if (year > lastYear && mentions(linter, /^mktime$/)) linter.reporter.report(yearPastTime, { span, year });
}

/** These tell letters apart, or count them. Text that is only printed comes out right. */
const letterFunctions = /^(wcs(n?len|r?chr|c?spn|pbrk|width)|tow(upper|lower)|isw[a-z]+|mb(r?len|r?towc|sr?towcs))$/;

function lintWideString(linter: Linter, { span, bytes }: StringLiteral, ancestors: readonly Node[]): void {
  if (abiOf(linter).wideCharType === "int" || !linter.textOf(span).startsWith('L"')) return;
  if (!bytes.some((byte) => byte > 127) || /\\[x0-7]/.test(linter.textOf(span))) return;
  const receiver = libraryCallee(ancestors.findLast(({ kind }) => kind !== "conversion"));
  const isTakenApart = receiver === undefined ? mentions(linter, letterFunctions) : letterFunctions.test(receiver);
  if (isTakenApart) linter.reporter.report(narrowWideString, { span });
}

/** A program that tests the result has allowed for a system without that locale. */
function lintLocale(linter: Linter, call: Call, parent: Node | undefined): void {
  if (parent?.kind !== "expression" || libraryCallee(call) !== "setlocale" || call.arguments.length !== 2) return;
  const name = withoutCasts(call.arguments[1]);
  const isUnicode = name.kind === "string" && /utf-?8/i.test(new TextDecoder().decode(name.bytes));
  if (isUnicode && abiOf(linter).wideCharType !== "int" && mentions(linter, letterFunctions))
    linter.reporter.report(noUnicodeLocale, call);
}

/** One message for reading and one for writing: a header is often moved in a dozen calls. */
export function lintFileFormats(linter: Linter, unit: TranslationUnit): void {
  const { preprocessed, reporter } = linter;
  const transfers = abiOf(linter).byteOrder === "big" ? transfersIn(unit, preprocessed) : [];
  if (transfers.length === 0 || mindsByteOrder(preprocessed)) return;
  const mentioned = formatMentioned(preprocessed);
  const ofFormats = transfers.flatMap((transfer) => {
    const format = transfer.path === undefined ? mentioned : formatOfPath(transfer.path);
    return format ? { ...transfer, format } : [];
  });
  for (const isRead of [true, false]) {
    const first = ofFormats.find((transfer) => transfer.isRead === isRead);
    if (first) reporter.report(fileByteOrder, first);
  }
}
