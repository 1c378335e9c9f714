/** The macros of <tgmath.h> (C99 7.22). Each names its arguments once, so nested calls stay small. */
import { complexOf } from "../basic-types.ts";
import type { Checker } from "../context.ts";
import { noComplexForm } from "../messages/complex.ts";
import { builtinMisuse } from "../messages/functions.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { CType, FloatingType, FunctionType } from "../types.ts";
import { call } from "./calls.ts";
import { realTypeOf, widestPrecision } from "./complex.ts";
import { invalid } from "./conversions.ts";
import type { BuiltinChecker } from "./intrinsics.ts";

const suffixes = { float: "f", double: "", "long double": "l" } as const;

const withComplexForm = /^(a?(sin|cos|tan)h?|exp|log|log10|pow|sqrt|fabs)$/;

/** In the `double` form of a function, the types that vary with the arguments. */
function isGeneric(type: CType): boolean {
  const real = realTypeOf(type);
  return real.kind === "floating" && real.name === "double";
}

/** `__generic_call(function, arguments...)` calls the form of a `double` function that suits the arguments. */
export const typeGenericCall: BuiltinChecker = (checker, { name, given: [target, ...given], span }) => {
  if (target.kind !== "name" || target.symbol.kind !== "function" || target.type.kind !== "function") {
    checker.reporter.report(builtinMisuse, { span, name, needs: "a function of <math.h> or <complex.h>" });
    return invalid(span, target, ...given);
  }
  const { symbol, type: signature } = target;
  const { parameters = [] } = signature;
  const deciding = given.filter((_, index) => index < parameters.length && isGeneric(parameters[index].type));
  const complex = parameters[0]?.type.kind !== "complex" && deciding.find(({ type }) => type.kind === "complex");
  if (complex && !withComplexForm.test(symbol.name)) {
    checker.reporter.report(noComplexForm, { span: complex.span, name: symbol.name, type: complex.type });
    return invalid(span, ...given);
  }
  const types = deciding.map(({ type }) => (type.kind === "integer" ? checker.types.double : type));
  const chosen = formOf(checker, { ...symbol, type: signature }, widestPrecision(checker, types), Boolean(complex));
  return call(checker, { ...target, type: chosen.type, symbol: chosen }, given, span);
};

/** It is made from the `double` form and not looked up, since a program may have a variable named `logf` or `clog`. */
function formOf(
  { scopes }: Checker,
  symbol: FunctionSymbol & { readonly type: FunctionType },
  part: FloatingType,
  isComplex: boolean,
): FunctionSymbol {
  const isModulus = isComplex && symbol.name === "fabs";
  const name = (isModulus ? "cabs" : isComplex ? `c${symbol.name}` : symbol.name) + suffixes[part.name];
  const vary = (type: CType): CType =>
    !isGeneric(type) ? type : isComplex || type.kind === "complex" ? complexOf(part) : part;
  const parameters = symbol.type.parameters?.map((parameter) => ({ ...parameter, type: vary(parameter.type) }));
  const type = { ...symbol.type, result: isModulus ? part : vary(symbol.type.result), parameters };
  const declared = scopes.file.symbols.get(name);
  return declared?.kind === "function" ? declared : { ...symbol, name, type };
}
