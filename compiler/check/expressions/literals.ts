/** The types and values of constants and string literals (manual 3.4, 3.5). */

import { shiftOfField } from "../../../runtime/isa/byte-order.ts";
import {
  floatingSuffix,
  largeDecimalConstant,
  stringLiteralStorage,
  unsignedSuffix,
  wordSizedConstant,
} from "../../dialect/rules/constants.ts";
import { modernSyntax } from "../../dialect/rules/syntax.ts";
import { longLong } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Encoding } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";
import { wrapInteger } from "../arithmetic.ts";
import { complexOf } from "../basic-types.ts";
import type { Checker } from "../context.ts";
import { enforce } from "../enforce.ts";
import { parseFloating } from "../floating.ts";
import { constantOutOfRange, suffixNotTraditional } from "../messages/constants.ts";
import { unsignedDecimal } from "../messages/gnu.ts";
import { longLongNotAnsi } from "../messages/types.ts";
import type { Expression, StringLiteral } from "../tree.ts";
import type { IntegerName, IntegerType } from "../types.ts";
import { invalid } from "./conversions.ts";

/** The first of these that can hold the value is the type (C89 3.1.3.2), unless a dialect rule steps in. */
const candidateTypes: Readonly<Record<Syntax.IntegerLiteral["suffix"], readonly IntegerName[]>> = {
  "": ["int", "unsigned int", "long", "unsigned long", "long long", "unsigned long long"],
  l: ["long", "unsigned long", "long long", "unsigned long long"],
  ll: ["long long", "unsigned long long"],
  u: ["unsigned int", "unsigned long", "unsigned long long"],
  ul: ["unsigned long", "unsigned long long"],
  ull: ["unsigned long long"],
};

const largestInt = 0x7fffffffn;

export function integerLiteral(checker: Checker, node: Syntax.IntegerLiteral): Expression {
  const { span, spelling, suffix, value, isSystem } = node;
  if (suffix === "" && value <= largestInt) return { kind: "integer", span, type: checker.types.int, value };
  const type = integerLiteralType(checker, node);
  if (!type) {
    checker.reporter.report(constantOutOfRange, { span, spelling, problem: "integer" }, "error");
    return invalid(span);
  }
  if (!isSystem && suffix.startsWith("u")) {
    enforce(checker, unsignedSuffix, `The suffix of ${spelling}`, suffixNotTraditional, {
      span,
      spelling,
      suffix: "u",
    });
  }
  if (!isSystem && type.name.endsWith("long long")) {
    enforce(checker, longLong, `The long long constant ${spelling}`, longLongNotAnsi, { span });
  }
  return { kind: "integer", span, type, value: wrapInteger(value, type) };
}

function integerLiteralType(checker: Checker, node: Syntax.IntegerLiteral): IntegerType | undefined {
  const { dialect, types } = checker;
  const { span, spelling, suffix, value, radix } = node;
  const hasUnsignedSuffix = suffix.startsWith("u");
  const type = candidateTypes[suffix]
    .filter((name) => name !== "unsigned int" || radix !== 10 || hasUnsignedSuffix)
    .map((name) => types[name])
    .find((candidate) => wrapInteger(value, candidate) === value);
  if (!type || type.signed || hasUnsignedSuffix || node.isSystem) return type;
  const effect = (chosen: IntegerType): string =>
    `${spelling} has type ${chosen.name} and the value ${wrapInteger(value, chosen)}.`;
  if (radix !== 10) {
    const signed =
      type.name === "unsigned int" ? types.int : type.name === "unsigned long" ? types.long : types["long long"];
    const readings = { signed, unsigned: type };
    return readings[dialect.apply(wordSizedConstant, span, (reading) => effect(readings[reading]))];
  }
  if (type.size === 4) {
    const chosen = types[dialect.apply(largeDecimalConstant, span, (name) => effect(types[name]))];
    // A mode that takes modern C is where its rule is expected.
    if (chosen.size === 4 && dialect.value(modernSyntax) === "allowed")
      checker.reporter.report(unsignedDecimal, { span, spelling, isSpelledHere: checker.textOf(span) === spelling });
    return chosen;
  }
  checker.reporter.report(constantOutOfRange, { span, spelling, problem: "signed" });
  return type;
}

export function floatingLiteral(checker: Checker, node: Syntax.FloatingLiteral): Expression {
  const { span, spelling, suffix, digits } = node;
  const type = checker.types[suffix === "f" ? "float" : suffix === "l" ? "long double" : "double"];
  if (suffix !== "" && !node.isSystem) {
    enforce(checker, floatingSuffix, `The suffix of ${spelling}`, suffixNotTraditional, { span, spelling, suffix });
  }
  const { value, low } = parseFloating(digits, type.size);
  const hasNonzeroDigit = node.radix === 16 ? /^0x[0.]*[1-9a-f]/.test(digits) : /^[0.]*[1-9]/.test(digits);
  if (value === Infinity || (value === 0 && hasNonzeroDigit)) {
    checker.reporter.report(constantOutOfRange, { span, spelling, problem: value === 0 ? "tiny" : "huge" });
  }
  if (node.imaginary)
    return { kind: "imaginary", span, type: complexOf(type), value, low, isWhole: node.imaginary === "whole" };
  return { kind: "floating", span, type, value, low };
}

function unitType({ dialect, types }: Checker, encoding: Encoding): IntegerType {
  const names = { "": "char", L: dialect.abi.wideCharType, u: "unsigned short", U: "unsigned int" } as const;
  return types[names[encoding]];
}

export function characterLiteral(checker: Checker, { span, encoding, value }: Syntax.CharacterLiteral): Expression {
  const type = encoding === "" ? checker.types.int : unitType(checker, encoding);
  return { kind: "integer", span, type, value: wrapInteger(BigInt(value), type) };
}

export function stringLiteral(
  checker: Checker,
  encoding: Encoding,
  units: readonly number[],
  span: Span,
): StringLiteral {
  const { dialect } = checker;
  const element = unitType(checker, encoding);
  const { size } = element;
  const length = units.length + 1;
  const bytes = new Uint8Array(length * size);
  units.forEach((unit, index) => {
    for (let byte = 0; byte < size; byte++)
      bytes[index * size + byte] =
        unit >>> shiftOfField(dialect.abi.byteOrder, 8 * size, { start: 8 * byte, width: 8 });
  });
  const storage = dialect.value(stringLiteralStorage, span);
  return { kind: "string", span, type: { kind: "array", element, length }, bytes, storage };
}
