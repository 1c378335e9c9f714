/** Compatible and composite types (manual 2.3.3, C99 6.2.7). */
import { hasAllQualifiers, qualifiersOf, unqualified } from "./classify.ts";
import type { CType, FunctionType } from "./types.ts";

export function areCompatible(a: CType, b: CType): boolean {
  if (a.kind === "error" || b.kind === "error") return true;
  const [first, second] = [qualifiersOf(a), qualifiersOf(b)];
  return hasAllQualifiers(first, second) && hasAllQualifiers(second, first) && areCompatibleUnqualified(a, b);
}

/** Ignores the outermost qualifiers only. */
export function areCompatibleUnqualified(a: CType, b: CType): boolean {
  if (a === b || b.kind === "error") return true;
  switch (a.kind) {
    case "error":
      return true;
    case "void":
      return b.kind === "void";
    case "integer":
      return (
        b.kind === "integer" &&
        a.name === b.name &&
        (!a.enumeration || !b.enumeration || a.enumeration === b.enumeration)
      );
    case "floating":
    case "complex":
      return b.kind === a.kind && a.name === b.name;
    case "pointer":
      return b.kind === "pointer" && areCompatible(a.target, b.target);
    case "record":
      return b.kind === "record" && a.definition === b.definition;
    case "array": {
      if (b.kind !== "array" || !areCompatibleUnqualified(a.element, b.element)) return false;
      return typeof a.length !== "number" || typeof b.length !== "number" || a.length === b.length;
    }
    case "function":
      return b.kind === "function" && areCompatibleUnqualified(a.result, b.result) && parametersAgree(a, b);
  }
}

/** Whether the default argument promotions leave the type as it is. */
export const survivesPromotion = (type: CType): boolean =>
  !(type.kind === "integer" && type.size < 4) && !(type.kind === "floating" && type.name === "float");

function parametersAgree(a: FunctionType, b: FunctionType): boolean {
  const [first, second] = [a.parameters, b.parameters];
  if (!first || !second) {
    return !a.variadic && !b.variadic && (first ?? second ?? []).every(({ type }) => survivesPromotion(type));
  }
  return (
    a.variadic === b.variadic &&
    first.length === second.length &&
    first.every(({ type }, index) => areCompatibleUnqualified(type, second[index].type))
  );
}

/** The type that knows all that either of two compatible types knows. Where both know, `later` is taken. */
export function compositeType(earlier: CType, later: CType): CType {
  if (earlier.kind === "pointer" && later.kind === "pointer") {
    const target = compositeType(earlier.target, later.target);
    return target === later.target ? later : { ...later, alias: undefined, target };
  }
  if (earlier.kind === "array" && later.kind === "array") {
    const element = compositeType(earlier.element, later.element);
    const length = typeof earlier.length === "number" ? earlier.length : (later.length ?? earlier.length);
    return element === later.element && length === later.length ? later : { kind: "array", element, length };
  }
  if (earlier.kind === "function" && later.kind === "function") return compositeFunction(earlier, later);
  return later;
}

function compositeFunction(earlier: FunctionType, later: FunctionType): FunctionType {
  const parameters = later.parameters?.map(({ name, type }, index) => {
    const known = earlier.parameters?.[index];
    return known ? { name: name ?? known.name, type: compositeType(known.type, type) } : { name, type };
  });
  return {
    kind: "function",
    result: compositeType(earlier.result, later.result),
    parameters: parameters ?? earlier.parameters,
    variadic: earlier.variadic || later.variadic,
    oldStyleList: later.oldStyleList,
  };
}

/** Whether two integer types of one size differ in no more than their sign, as `int` and `unsigned int` do. */
export function differOnlyInSign(a: CType, b: CType): boolean {
  const stem = (type: CType): string | undefined =>
    type.kind === "integer" ? type.name.replace(/^(un)?signed /, "") : undefined;
  return stem(a) !== undefined && stem(a) === stem(b) && !areCompatible(unqualified(a), unqualified(b));
}
