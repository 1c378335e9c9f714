/** The attributes that speak to the linker. They hold for a name whichever of its declarations has them. */

import type * as Syntax from "../../parse/syntax.ts";
import type { Checker, LinkedSymbol } from "../context.ts";
import { requireInteger } from "../integer-constant.ts";
import { invalidAttribute } from "../messages/gnu.ts";
import { stricter } from "./attributes.ts";

const lastPriority = 65535;

export function applyLinkAttributes(
  checker: Checker,
  symbol: LinkedSymbol,
  attributes: readonly Syntax.Attribute[],
  alignment?: number,
): void {
  if (alignment) symbol.alignment = stricter(symbol.alignment, alignment);
  for (const attribute of attributes) {
    const { name, span } = attribute;
    const refuse = (needs: string): void => checker.reporter.report(invalidAttribute, { span, name, needs });
    if (name === "weak") {
      if (symbol.linkage === "external") symbol.isWeak = true;
      else refuse("a name that other files can see");
    } else if (name === "constructor" || name === "destructor") {
      const [operand] = attribute.arguments;
      const priority = Number(
        (operand && requireInteger(checker, checker.expression(operand), "A priority")) ?? lastPriority,
      );
      if (symbol.kind !== "function" || checker.function) refuse("a function that is declared at file scope");
      else if (priority < 0 || priority > lastPriority) refuse(`a priority from 0 to ${lastPriority}`);
      else {
        symbol.priorities = new Map(symbol.priorities).set(
          name,
          operand ? priority : (symbol.priorities?.get(name) ?? priority),
        );
        checker.unit.markedUnused.add(symbol);
      }
    }
  }
}
