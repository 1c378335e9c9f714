/** Function calls (manual 6.3.2). */
import { surplusArgument } from "../../dialect/rules/types.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { unqualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { isComplete } from "../measure.ts";
import { argumentCount, notAFunction } from "../messages/functions.ts";
import { incompleteType } from "../messages/types.ts";
import { quoteSource } from "../quote.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { Call, Expression } from "../tree.ts";
import type { FunctionType } from "../types.ts";
import { convertForAssignment, prototypeSeverity } from "./assignability.ts";
import { asValue, invalid, promoteArgument } from "./conversions.ts";

export function call(checker: Checker, target: Expression, given: readonly Expression[], span: Span): Expression {
  const callee = asValue(checker, target);
  const signature = callee.type.kind === "pointer" ? callee.type.target : callee.type;
  const name = target.kind === "name" ? `"${target.symbol.name}"` : "the function";
  if (signature.kind !== "function") {
    const subject = quoteSource(checker, target.span);
    if (signature.kind !== "error")
      checker.reporter.report(notAFunction, { span: target.span, subject, type: target.type });
    return invalid(span, callee, ...given);
  }
  const declared = target.kind === "name" ? target.symbol.span : undefined;
  const values = convertArguments(checker, { name, signature, declared }, given, span);
  if (!values) return invalid(span, callee, ...given);
  const type = unqualified(signature.result);
  if (type.kind === "void" || isComplete(type))
    return { kind: "call", span, type, callee, signature, arguments: values };
  checker.reporter.report(incompleteType, { span, subject: "The result of this call", type });
  return invalid(span, callee, ...values);
}

export interface Callee {
  /** As a message names it. */
  readonly name: string;
  readonly signature: FunctionType;
  readonly declared?: Span;
}

/** Undefined when their number is wrong. */
export function convertArguments(
  checker: Checker,
  { name, signature, declared }: Callee,
  given: readonly Expression[],
  span: Span,
): Expression[] | undefined {
  const { parameters, variadic } = signature;
  if (parameters && (given.length < parameters.length || (given.length > parameters.length && !variadic))) {
    const facts = { name, signature, declared, expected: parameters.length, given: given.length };
    const surplus = given.at(parameters.length)?.span;
    const isTolerated = surplus && declared && isSystemFile(declared.file) && toleratesSurplus(checker, name, surplus);
    const severity = isTolerated ? prototypeSeverity(checker, surplus) : "error";
    checker.reporter.report(argumentCount, { ...facts, span: surplus ?? span }, severity);
    if (!isTolerated) return undefined;
  }
  return given.map((argument, index) => {
    const parameter = parameters?.[index];
    if (!parameter) return promoteArgument(checker, asValue(checker, argument));
    return convertForAssignment(checker, argument, parameter.type, {
      reason: "argument",
      callee: name,
      position: index + 1,
    });
  });
}

function toleratesSurplus({ dialect }: Checker, name: string, span: Span): boolean {
  const effect = (value: string): string =>
    `The surplus argument of ${name} is ${value === "error" ? "an error" : value}.`;
  return dialect.apply(surplusArgument, span, effect) === "ignored";
}

/** The function that a call names, unless it goes through a pointer. */
export function calledFunction({ callee }: Call): FunctionSymbol | undefined {
  const named = callee.kind === "conversion" ? callee.operand : callee;
  return named.kind === "name" && named.symbol.kind === "function" ? named.symbol : undefined;
}
