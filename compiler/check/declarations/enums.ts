/** Enumerations (manual 7.5). */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { wrapInteger } from "../arithmetic.ts";
import { errorType } from "../basic-types.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { requireInteger } from "../integer-constant.ts";
import { redeclaration } from "../messages/declarations.ts";
import { enumeratorOutOfRange } from "../messages/records.ts";
import type { TaggedType } from "../scopes.ts";
import type { CType, EnumDefinition } from "../types.ts";
import { declareUnlinked } from "./names.ts";
import { resolveTag } from "./tags.ts";

export function enumType(checker: Checker, { tag, enumerators, span }: Syntax.EnumSpecifier): CType {
  const create = (): TaggedType => ({
    ...checker.types.int,
    enumeration: { tag: tag?.name, span: tag?.span ?? span, enumerators: [] },
  });
  const type = tag
    ? resolveTag(checker, tag, { keyword: "enum", declares: enumerators !== undefined }, create)
    : create();
  if (type?.kind !== "integer") return errorType;
  const { enumeration } = type;
  const isDefined = enumeration.enumerators.length > 0;
  if (!enumerators) {
    if (!isDefined) noteGnuExtension(checker, span, "Naming an enum before its list of constants");
  } else if (isDefined && tag) {
    checker.reporter.report(redeclaration, {
      span: tag.span,
      name: `enum ${tag.name}`,
      other: enumeration.span,
      problem: "defined",
    });
    const unseen = enumerators.filter(({ name }) => !checker.scopes.current.symbols.has(name.name));
    declareEnumerators(checker, enumeration, unseen);
  } else {
    declareEnumerators(checker, enumeration, enumerators);
    // The tag had to be declared before the constants that settle its type.
    if (isUnsignedEnum(enumeration, checker.dialect.abi)) Object.assign(type, checker.types["unsigned int"]);
  }
  return type;
}

export const isUnsignedEnum = ({ enumerators }: EnumDefinition, abi: Abi): boolean =>
  abi.followsGcc && enumerators.every(({ value }) => value >= 0);

function declareEnumerators(
  checker: Checker,
  definition: EnumDefinition,
  enumerators: readonly Syntax.Enumerator[],
): void {
  const { int, "unsigned int": unsigned } = checker.types;
  let next = 0n;
  for (const { name: identifier, value: written } of enumerators) {
    const { name, span } = identifier;
    const exact =
      (written && requireInteger(checker, checker.expression(written), "The value of an enum constant")) ?? next;
    const type = checker.dialect.abi.followsGcc && exact >= 2n ** 31n ? unsigned : int;
    const wrapped = wrapInteger(exact, type);
    if (wrapped !== exact) {
      // A mask such as 0x80000000 keeps all its bits, and is common.
      const severity = written && wrapInteger(exact, unsigned) === exact ? "warning" : "error";
      checker.reporter.report(enumeratorOutOfRange, { span: written?.span ?? span, name, value: exact }, severity);
    }
    const value = Number(wrapped);
    definition.enumerators.push({ name, value });
    declareUnlinked(checker, { kind: "enumerator", name, span, type, value });
    next = wrapped + 1n;
  }
}
