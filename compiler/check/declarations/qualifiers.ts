import { repetition } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { qualified, qualifiersOf } from "../classify.ts";
import type { Checker } from "../context.ts";
import { enforce } from "../enforce.ts";
import { ignoredFeature, invalidSpecifiers } from "../messages/declarations.ts";
import type { CType } from "../types.ts";

const flags = { const: "isConst", volatile: "isVolatile", restrict: "isRestrict" } as const;

/** Manual 7.6. */
export function applyQualifiers(
  checker: Checker,
  base: CType,
  keywords: readonly Syntax.Keyword<Syntax.Qualifier>[],
): CType {
  let type = base;
  for (const { word, span, isSystem } of keywords) {
    if (word === "_Atomic") {
      checker.reporter.report(ignoredFeature, {
        span,
        feature: '"_Atomic"',
        consequence: "each access is an ordinary one",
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

function canBeRestricted(type: CType): boolean {
  if (type.kind === "array") return canBeRestricted(type.element);
  return type.kind === "error" || (type.kind === "pointer" && type.target.kind !== "function");
}
