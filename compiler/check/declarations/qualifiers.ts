import { repetition } from "../../dialect/rules/types.ts";
import { unsupportedFeature } from "../../parse/messages/statements.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { isScalar, qualified, qualifiersOf } from "../classify.ts";
import type { Checker } from "../context.ts";
import { enforce } from "../enforce.ts";
import { invalidSpecifiers } from "../messages/declarations.ts";
import { typeName } from "../type-name.ts";
import type { CType } from "../types.ts";

const flags = { const: "isConst", volatile: "isVolatile", restrict: "isRestrict", _Atomic: "isAtomic" } as const;

/** Manual 7.6. */
export function applyQualifiers(
  checker: Checker,
  base: CType,
  keywords: readonly Syntax.Keyword<Syntax.Qualifier>[],
): CType {
  let type = base;
  for (const { word, span, isSystem } of keywords) {
    if (word === "_Atomic" && !canBeAtomic(type)) {
      checker.reporter.report(unsupportedFeature, {
        span,
        what: `"_Atomic" on "${typeName(type)}"`,
        instead: "Only a scalar of at most 8 bytes can be atomic. Guard a larger object with a mutex.",
      });
    } else if (word === "restrict" && !canBeRestricted(type)) {
      checker.reporter.report(invalidSpecifiers, { span, word, problem: "restrict" });
    } else {
      if (qualifiersOf(type)[flags[word]] && !isSystem) {
        enforce(checker, repetition, `A second "${word}"`, invalidSpecifiers, { span, word, problem: "repeated" });
      }
      type = qualified(type, { [flags[word]]: true });
    }
  }
  return type;
}

const canBeAtomic = (type: CType): boolean => type.kind === "error" || (isScalar(type) && type.size <= 8);

function canBeRestricted(type: CType): boolean {
  if (type.kind === "array") return canBeRestricted(type.element);
  return type.kind === "error" || (type.kind === "pointer" && type.target.kind !== "function");
}
