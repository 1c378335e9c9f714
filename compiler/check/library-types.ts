/** The types of the library's functions, for a unit that calls one without its header. */
import { voidType } from "./basic-types.ts";
import type { Checker } from "./context.ts";
import { headerOf, isIsoName } from "./standard-names.ts";
import type { CType, FunctionType } from "./types.ts";

/** The same type in this unit. That of a record means nothing here, so a pointer to one becomes `void *`. */
function adopt(checker: Checker, type: CType): CType | undefined {
  const { types } = checker;
  if (type.kind === "integer" || type.kind === "floating") return { ...types[type.name], isConst: type.isConst };
  if (type.kind === "void" || type.kind === "complex") return type;
  if (type.kind === "pointer") return types.pointerTo(adopt(checker, type.target) ?? voidType);
  if (type.kind !== "function") return undefined;
  const result = adopt(checker, type.result);
  const parameters = type.parameters?.map((each) => ({ ...each, type: adopt(checker, each.type) ?? voidType }));
  if (!result || parameters?.some((each) => each.type.kind === "void")) return undefined;
  return { kind: "function", result, parameters, variadic: type.variadic };
}

export function libraryFunctionType(checker: Checker, name: string): FunctionType | undefined {
  const header = headerOf(name);
  const declared = header && checker.readHeader?.(header, name);
  const type = declared && adopt(checker, declared);
  return type && type.kind === "function" ? type : undefined;
}

function declaresAtFileScope({ syntax }: Checker, name: string): boolean {
  return syntax.items.some((item) =>
    item.kind === "declaration"
      ? item.declarators.some(({ declarator }) => declarator.name?.name === name)
      : item.kind === "function" && item.declarator.name?.name === name,
  );
}

/**
 * GCC knows the standard functions without their headers. Any other name may be that of a function in another of the
 * program's files, so its arguments are left as they are.
 */
export function typeKnownToGcc(checker: Checker, name: string): FunctionType | undefined {
  if (!checker.dialect.abi.followsGcc || !headerOf(name) || declaresAtFileScope(checker, name)) return undefined;
  const type = libraryFunctionType(checker, name);
  if (!type || isIsoName(name) || headerOf(name) === "math.h" || headerOf(name) === "complex.h") return type;
  return type.result.kind === "void" ? undefined : { ...type, parameters: undefined, variadic: false };
}
