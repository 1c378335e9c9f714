/** Conversion as if by assignment (manual 6.17.1), which initializers, arguments and `return` use too. */
import type { Severity } from "../../diagnostics/diagnostic.ts";
import type { DialectRule } from "../../dialect/rule.ts";
import { stringLiteralStorage } from "../../dialect/rules/constants.ts";
import { pointerMixing, pointerSignedness } from "../../dialect/rules/conversions.ts";
import { prototypeWarnings } from "../../dialect/rules/types.ts";
import { multipleCharacters } from "../../preprocess/messages/literals.ts";
import type { Span } from "../../source/span.ts";
import { hasAllQualifiers, isBoolean, isNumber, qualifiersOf } from "../classify.ts";
import { areCompatibleUnqualified, differOnlyInSign } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { judge, noteGnuExtension, type Verdict } from "../enforce.ts";
import {
  type Destination,
  discardedQualifier,
  incompatiblePointer,
  incompatibleValue,
  type Mismatch,
  pointerIntegerMix,
} from "../messages/conversions.ts";
import { quoteSource } from "../quote.ts";
import { headerOf } from "../standard-names.ts";
import type { Expression } from "../tree.ts";
import { typeName } from "../type-name.ts";
import type { CType, PointerType } from "../types.ts";
import { asValue, convert, invalid, isInvalid, isNullPointerConstant } from "./conversions.ts";

export function convertForAssignment(
  checker: Checker,
  operand: Expression,
  to: CType,
  destination: Destination,
): Expression {
  const value = asValue(checker, operand);
  const from = value.type;
  if (isInvalid(value) || to.kind === "error") return value;
  const mismatch: Mismatch = { span: value.span, value, to, destination };
  if (to.kind === "pointer" && from.kind === "pointer") {
    if (destination.reason !== "argument" || !to.target.isConst) noteLiteralIdentity(checker, value);
    if (!isNullPointerConstant(value)) checkPointers(checker, from, to, mismatch);
  } else if (to.kind === "pointer" && from.kind === "integer") {
    if (!isNullPointerConstant(value)) reportPointerIntegerMix(checker, mismatch);
  } else if (to.kind === "integer" && from.kind === "pointer") {
    if (!isBoolean(to)) reportPointerIntegerMix(checker, mismatch);
  } else if (!(isNumber(to) && isNumber(from)) && !areCompatibleUnqualified(from, to)) {
    checker.reporter.report(incompatibleValue, mismatch);
    return invalid(value.span, value);
  }
  return convert(checker, value, to, destination.reason);
}

/** How a literal is stored matters once its address is kept, compared or passed on for writing. */
export function noteLiteralIdentity(checker: Checker, value: Expression): void {
  if (value.kind !== "conversion" || value.operand.kind !== "string") return;
  const storages = {
    shared: "is read-only, and shares its address with equal literals",
    distinct: "is read-only, and has an address of its own",
    writable: "may be changed, and has an address of its own",
  };
  checker.dialect.apply(stringLiteralStorage, value.span, (storage) => {
    return `${quoteSource(checker, value.span, "This literal")} ${storages[storage]}.`;
  });
}

function checkPointers(checker: Checker, from: PointerType, to: PointerType, mismatch: Mismatch): void {
  const isArgument = mismatch.destination.reason === "argument";
  if (!pointersMix(checker, from, to, mismatch.span)) {
    checker.reporter.report(
      incompatiblePointer,
      mismatch,
      mixingSeverity(checker, from, to, mismatch.span, isArgument),
    );
  } else if (dropsQualifier(from.target, to.target)) {
    checker.reporter.report(
      discardedQualifier,
      mismatch,
      isArgument ? prototypeSeverity(checker, mismatch.span) : "warning",
    );
  }
}

/** An atomic object has a type of its own, which "void *" stands for as it does for any other. */
const dropsQualifier = (from: CType, to: CType): boolean =>
  !hasAllQualifiers(to.kind === "void" ? { ...to, isAtomic: true } : qualifiersOf(to), qualifiersOf(from));

/** Whether two pointers may meet without a cast, leaving their qualifiers aside. */
export function pointersMix(checker: Checker, first: PointerType, second: PointerType, span: Span): boolean {
  const kinds = [first.target.kind, second.target.kind];
  if (!kinds.includes("void")) return areCompatibleUnqualified(first.target, second.target);
  if (kinds.includes("function")) noteGnuExtension(checker, span, 'Mixing a function pointer with "void *"');
  return true;
}

function reportPointerIntegerMix(checker: Checker, mismatch: Mismatch): void {
  const { span, value, to, destination } = mismatch;
  const severity = mixingSeverity(checker, value.type, to, span, destination.reason === "argument");
  if (severity === "error" || !(callsUndeclaredLibraryFunction(value) || isMisquotedString(checker, value))) {
    checker.reporter.report(pointerIntegerMix, mismatch, severity);
  }
}

/** As in `puts('hi')`, where the constant has had its own warning. */
const isMisquotedString = ({ reporter }: Checker, { span }: Expression): boolean =>
  reporter.hasReported(multipleCharacters, span);

/** The missing header has been reported, and is the whole mistake. */
function callsUndeclaredLibraryFunction(value: Expression): boolean {
  if (value.kind !== "call" || value.callee.kind !== "conversion" || value.callee.operand.kind !== "name") return false;
  const { symbol } = value.callee.operand;
  return symbol.kind === "function" && symbol.isImplicit === true && headerOf(symbol.name) !== undefined;
}

/** How gravely this mode takes a pointer that meets an integer, or a pointer to another type. */
export function mixingSeverity(
  checker: Checker,
  first: CType,
  second: CType,
  span: Span,
  isArgument = false,
): Severity {
  const isSignOnly =
    first.kind === "pointer" && second.kind === "pointer" && differOnlyInSign(first.target, second.target);
  const rule: DialectRule<Verdict> = isSignOnly ? pointerSignedness : pointerMixing;
  const verdict = judge(checker, rule, span, `Mixing "${typeName(first)}" with "${typeName(second)}"`);
  if (verdict !== "allowed") return verdict;
  return isArgument ? prototypeSeverity(checker, span) : "remark";
}

/** The class of a warning that only a prototype makes possible (manual 2.4). */
export function prototypeSeverity({ dialect }: Checker, span: Span): Severity {
  const warnings = dialect.apply(prototypeWarnings, span, (value) => `A warning about the prototype is ${value}.`);
  return warnings === "given" ? "warning" : "remark";
}
